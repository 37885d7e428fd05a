//! Finding where one polynomial of a source ends and the next begins.

use super::lexer::Lexer;
use super::source::{JOINT, ParseError, Source};
use super::{Fault, fault, flint};

/// The text of one modulus or polynomial.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub(super) source: &'a Source,
    pub(super) start: usize,
    pub(super) end: usize,
}

/// How sure it is that a line break ends a polynomial.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    /// The next line starts with a sign and a space, as a wrapped sum does.
    Slight,
    Fair,
    /// The next line starts FLINT's form.
    Strong,
}

impl Source {
    /// The text as `count` pieces, one or two. A `;` parts them, or else the one line break that can.
    pub fn split(&self, count: usize) -> Result<Vec<Piece<'_>>, ParseError> {
        let whole = Piece { source: self, start: 0, end: self.text.len() };
        whole.located(|| whole.parts(count))
    }
}

impl<'a> Piece<'a> {
    pub(super) fn text(self) -> &'a str {
        &self.source.text[self.start..self.end]
    }

    pub(super) fn lexer(self) -> Lexer<'a> {
        Lexer::new(&self.source.text[..self.end], self.start)
    }

    /// The first line that was taken to continue a number.
    pub(super) fn cut_number(self) -> Option<usize> {
        let is_cut =
            |bytes: &[u8]| bytes[1] == JOINT as u8 && bytes[0].is_ascii_digit() && bytes[2].is_ascii_digit();
        self.text().as_bytes().windows(3).position(is_cut).map(|before| self.start + before + 2)
    }

    /// The part between two offsets, without the space around it.
    fn within(self, start: usize, end: usize) -> Self {
        let text = self.source.text[start..end].trim_end();
        Self { start: start + text.len() - text.trim_start().len(), end: start + text.len(), ..self }
    }

    fn parts(self, count: usize) -> Result<Vec<Self>, Fault> {
        let (mut parts, mut start) = (Vec::new(), self.start);
        for text in self.text().split(';') {
            let part = self.within(start, start + text.len());
            start += text.len() + 1;
            if !part.text().is_empty() {
                if parts.len() == count {
                    return fault(part.start, format!("too many polynomials: expected {count} here"));
                }
                parts.push(part);
            }
        }
        match parts[..] {
            [] => fault(self.start, "the input is empty"),
            [both] if count == 2 => {
                let cut = both.boundary()?;
                Ok(vec![both.within(both.start, cut), both.within(cut, both.end)])
            }
            [.., last] if parts.len() < count => fault(last.end, format!("expected {count} polynomials")),
            _ => Ok(parts),
        }
    }

    /// The start of the line on which the second polynomial begins.
    fn boundary(self) -> Result<usize, Fault> {
        let mut candidates: Vec<(usize, Evidence, bool)> = Vec::new();
        let (mut start, mut depth, mut previous): (usize, i64, Option<&str>) = (self.start, 0, None);
        let mut joints: usize = 0;
        for line in self.text().split_inclusive(['\n', JOINT]) {
            let code = line.trim();
            if let Some(previous) = previous.filter(|_| depth <= 0 && !code.is_empty())
                && !previous.trim_end().ends_with(['+', '-', '*', '/', '^', '=', ','])
                && !code.starts_with(['*', '/', '^', '=', ',', '~'])
            {
                let evidence = match code {
                    _ if flint::starts_form(code) => Evidence::Strong,
                    _ if code.starts_with('+') || code.starts_with("- ") || code == "-" => Evidence::Slight,
                    _ => Evidence::Fair,
                };
                candidates.push((start, evidence, previous.ends_with(JOINT)));
            }
            if !code.is_empty() {
                depth += code.matches(['(', '[']).count() as i64 - code.matches([')', ']']).count() as i64;
                joints += usize::from(line.ends_with(JOINT));
                previous = Some(line);
            }
            start += line.len();
        }
        let best = candidates.iter().map(|&(_, evidence, _)| evidence).max();
        candidates.retain(|&(_, evidence, _)| Some(evidence) == best);
        // Several full lines show that the text was cut at a fixed width, so a polynomial ends on a short one.
        if joints > 1 && candidates.iter().any(|&(.., is_joint)| !is_joint) {
            candidates.retain(|&(.., is_joint)| !is_joint);
        }
        match candidates[..] {
            [(cut, ..)] => Ok(cut),
            [] => fault(self.end, "expected a second polynomial, on a new line or after `;`"),
            [_, (cut, ..), ..] => {
                fault(cut, "cannot tell where the second of two polynomials starts; put `;` between them")
            }
        }
    }
}
