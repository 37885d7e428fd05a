//! Moduli and polynomials from text, as GP, Sage, Python and FLINT print them.
//!
//! Nothing here reads a file or prints, and any bytes give a value or a [`ParseError`] in bounded
//! time, memory and stack. [`read`] goes through every stage, so it is the function to fuzz.

mod degrees;
mod flint;
mod grammar;
mod integers;
mod lexer;
mod polynomials;
mod source;
mod split;

pub use source::{ParseError, Source};
pub use split::Piece;

use crate::api::contained;
use crate::runtime::memory::{copy, with_capacity, zeros};
use crate::{Poly, Zmod};
use degrees::Degrees;
use grammar::Parser;
use integers::Integers;
use lexer::Kind;
use polynomials::Polynomials;

/// The most bytes in one source.
pub const MAX_BYTES: usize = 1 << 28;
/// The deepest nesting of parentheses and exponents, which bounds the parser's recursion.
pub const MAX_NESTING: usize = 100;
/// The highest degree, and the highest exponent.
pub const MAX_DEGREE: usize = 1 << 24;
/// The highest degree in the variable that a resultant eliminates.
pub const MAX_ELIMINATED_DEGREE: usize = 1 << 16;
/// The most words in a polynomial: its coefficients times the limbs of n.
pub const MAX_WORDS: usize = 1 << 26;
/// The most digits in a number.
pub const MAX_DIGITS: usize = 1_000_000;
/// The words that multiplying out may produce, beyond one for each byte of the text.
pub const MAX_WORK: usize = 1 << 22;

/// A fault, and its offset in the text of a [`Source`].
struct Fault {
    at: usize,
    message: String,
}

fn fault<T>(at: usize, message: impl Into<String>) -> Result<T, Fault> {
    Err(Fault { at, message: message.into() })
}

impl<'a> Piece<'a> {
    /// Runs a stage of parsing, and gives its fault a line and a column.
    fn located<T>(self, stage: impl FnOnce() -> Result<T, Fault>) -> Result<T, ParseError> {
        contained(|| Ok(stage()))
            .unwrap_or_else(|error| fault(self.start, error.to_string()))
            .map_err(|fault| self.source.locate(fault))
    }

    fn parser(self) -> Result<Parser<'a>, Fault> {
        Parser::new(self.lexer(), self.end - self.start)
    }

    /// Z/n, for a piece that is an integer expression.
    pub fn modulus(self) -> Result<Zmod, ParseError> {
        self.located(|| {
            let mut parser = self.parser()?;
            let at = parser.token.at;
            let n = parser.whole(|parser| parser.sum(&mut Integers))?;
            Zmod::new(n).or_else(|error| fault(at, error.to_string()))
        })
    }

    /// The ring that the polynomial names, in FLINT's form or in its first `Mod`.
    pub fn named_ring(self) -> Result<Option<Zmod>, ParseError> {
        self.located(|| {
            let named = match flint::header(self) {
                Some(header) => header.modulus,
                None => self.parser()?.first_modulus()?,
            };
            named.map(|(at, n)| Zmod::new(n).or_else(|error| fault(at, error.to_string()))).transpose()
        })
    }

    /// The polynomial. `variable` is the name that the earlier pieces used, or becomes this one's.
    pub fn polynomial(self, ring: &Zmod, variable: &mut Option<String>) -> Result<Poly, ParseError> {
        self.located(|| Ok(ring.wrap(self.coefficients(Polynomials::new(ring, variable, None))?)))
    }

    /// The coefficients of the powers of `outer`, which are polynomials in one other `variable`.
    /// There is at least one.
    pub fn rows(
        self,
        ring: &Zmod,
        outer: &str,
        variable: &mut Option<String>,
    ) -> Result<Vec<Poly>, ParseError> {
        self.located(|| {
            // With `outer` as a high power of the other variable, the rows lie one after another.
            let mut stride = MAX_DEGREE + 1;
            if flint::header(self).is_none() && self.parser()?.token.kind != Kind::Symbol('[') {
                stride = self.parser()?.whole(|parser| parser.sum(&mut Degrees(outer)))?.min(MAX_DEGREE) + 1;
            }
            let words = self.coefficients(Polynomials::new(ring, variable, Some((outer, stride))))?;
            let words = if words.is_empty() { zeros(ring.ring.width()) } else { words };
            let rows = words.chunks(stride * ring.ring.width());
            if rows.len() > MAX_ELIMINATED_DEGREE + 1 {
                return fault(
                    self.start,
                    format!("the degree in `{outer:.40}` is above {MAX_ELIMINATED_DEGREE}"),
                );
            }
            let mut polys = with_capacity(rows.len());
            polys.extend(rows.map(|row| ring.wrap(copy(row))));
            Ok(polys)
        })
    }

    fn coefficients(self, mut algebra: Polynomials) -> Result<Vec<u64>, Fault> {
        if let Some(header) = flint::header(self) {
            return flint::coefficients(self, &header, &algebra);
        }
        let terms = self.parser()?.whole(|parser| match parser.token.kind {
            Kind::Symbol('[') => algebra.list(parser),
            _ => parser.sum(&mut algebra),
        })?;
        if let Some(at) = self.cut_number().filter(|_| !algebra.is_in_order(&terms)) {
            return fault(at, "this may be a second polynomial, or the rest of a number; join the lines");
        }
        Ok(algebra.dense(&terms))
    }
}

/// Reads `count` polynomials from `bytes`, over the first ring that they name, or else over `fallback`.
pub fn read(bytes: &[u8], count: usize, fallback: &Zmod) -> Result<Vec<Poly>, ParseError> {
    let source = Source::decode("input", bytes)?;
    let pieces = source.split(count)?;
    let named = pieces.iter().find_map(|piece| piece.named_ring().transpose()).transpose()?;
    let mut variable: Option<String> = None;
    pieces.iter().map(|piece| piece.polynomial(named.as_ref().unwrap_or(fallback), &mut variable)).collect()
}
