//! FLINT's forms: `len n  c0 c1 ...` over Z/n, and `len  c0 c1 ...` over Z.

use super::grammar::Algebra;
use super::lexer::{Kind, Lexer, Token};
use super::polynomials::Polynomials;
use super::{Fault, Piece, fault};
use crate::Integer;
use crate::runtime::memory::with_capacity;

pub struct Header<'a> {
    len: Integer,
    /// The modulus and its offset.
    pub modulus: Option<(usize, Integer)>,
    rest: Lexer<'a>,
}

/// Whether a line starts with one or two numbers and then the double space of these forms.
pub fn starts_form(line: &str) -> bool {
    line.split_once("  ").is_some_and(|(head, tail)| {
        head.matches(' ').count() <= 1
            && head.chars().all(|c| c == ' ' || c.is_ascii_digit())
            && tail.starts_with(|c: char| c == '-' || c.is_ascii_digit())
    })
}

/// The header, if the piece is in one of these forms. No expression starts with two numbers.
pub fn header(piece: Piece<'_>) -> Option<Header<'_>> {
    let mut lexer = piece.lexer();
    let Kind::Number(len) = lexer.token().ok()?.kind else { return None };
    let Token { kind, at, starts_line } = { lexer }.token().ok()?;
    let gap = piece.source.text[piece.start..at].trim_start_matches(|c: char| c.is_ascii_digit());
    // Unlike a difference, a row has nothing but numbers, and no space after a sign.
    let is_row = || {
        let is_number = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-');
        !piece.text().contains("- ") && piece.text().split_whitespace().all(is_number)
    };
    let has_modulus = match kind {
        Kind::Number(_) | Kind::Symbol('-') if gap == "  " && is_row() => false,
        Kind::Number(_) if !starts_line => true,
        _ => return None,
    };
    // The stated length tells whether wrapping has cut numbers in two.
    let words = piece.text().split_whitespace().count().saturating_sub(1 + usize::from(has_modulus));
    lexer.joins = len != words.into();
    if !has_modulus {
        return Some(Header { len, modulus: None, rest: lexer });
    }
    let Kind::Number(n) = lexer.token().ok()?.kind else { return None };
    // Without its double space, a header cannot be told from a bare row of coefficients.
    let next = { lexer }.token().ok()?;
    let is_marked = next.starts_line || piece.source.text[..next.at].ends_with("  ");
    let is_zero = next.kind == Kind::End && len.limbs().is_empty();
    (is_marked || is_zero).then_some(Header { len, modulus: Some((at, n)), rest: lexer })
}

/// The coefficients that follow the header, as elements.
pub fn coefficients(piece: Piece, header: &Header, algebra: &Polynomials) -> Result<Vec<u64>, Fault> {
    if let Some((at, n)) = &header.modulus {
        algebra.check_modulus(n).or_else(|message| fault(*at, message))?;
    }
    let len = header.len.to_u64().map_or(usize::MAX, |len| len as usize);
    algebra.check_size(len).or_else(|message| fault(piece.start, message))?;
    let (mut lexer, mut words): (Lexer, Vec<u64>) =
        (header.rest, with_capacity(len * algebra.ring.ring.width()));
    for count in 0..len {
        let first = lexer.token()?;
        let is_negative = first.kind == Kind::Symbol('-');
        let token = if is_negative { lexer.token()? } else { first };
        let Kind::Number(c) = token.kind else {
            return fault(token.at, format!("FLINT's form announces {len} coefficients, and has {count}"));
        };
        words.extend(algebra.ring.residue(&if is_negative { -c } else { c }));
    }
    match lexer.token()? {
        token if token.kind == Kind::End => Ok(words),
        token => fault(token.at, format!("FLINT's form announces {len} coefficients, and has more")),
    }
}
