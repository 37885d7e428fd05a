//! From arguments, files and standard input to a ring and its polynomials.

use crate::arguments::Operation;
use crate::{Failure, tell};
use artres::text::{MAX_BYTES, Piece, Source};
use artres::{Poly, Zmod};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

pub struct Problem {
    pub ring: Zmod,
    /// For each operand, its coefficients in the eliminated variable, or else the one polynomial.
    pub operands: Vec<Vec<Poly>>,
    pub variable: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Origin<'a> {
    Argument { name: &'a str, text: &'a str },
    File(&'a str),
    StandardInput,
}

impl<'a> Origin<'a> {
    fn of(name: &'a str, text: &'a str) -> Self {
        let is_file = Path::new(text).metadata().is_ok_and(|found| !found.is_dir());
        // No expression has a dot or starts with a slash.
        let is_path = text.starts_with('/') || text.contains('.');
        match text.strip_prefix('@') {
            Some(path) => Self::File(path),
            None if text == "-" => Self::StandardInput,
            None if is_file && is_path => Self::File(text),
            None => {
                if is_file {
                    tell(&format!("warning: `{text}` is read as an expression; the file is @{text}"));
                }
                Self::Argument { name, text }
            }
        }
    }

    fn load(self) -> Result<Source, Failure> {
        let (name, bytes) = match self {
            Self::Argument { name, text } => (name, Ok(text.into())),
            Self::File(path) => (path, File::open(path).and_then(bounded)),
            Self::StandardInput => {
                if io::stdin().is_terminal() {
                    tell("reading from the terminal, one polynomial a line; end with Ctrl-D");
                }
                ("standard input", bounded(io::stdin()))
            }
        };
        let bytes = bytes.map_err(|error| Failure::bad_input(format!("cannot read {name}: {error}")))?;
        Ok(Source::decode(name, &bytes)?)
    }
}

/// Reads to the end, or just past the limit.
fn bounded(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes: Vec<u8> = Vec::new();
    reader.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Each place to read, and the number of polynomials in it.
fn origins<'a>(operands: &[Option<&'a str>]) -> Vec<(Origin<'a>, usize)> {
    let f = operands[0].map_or(Origin::StandardInput, |text| Origin::of("F", text));
    match operands.get(1).map(|g| g.map(|text| Origin::of("G", text))) {
        None => vec![(f, 1)],
        Some(None) if matches!(f, Origin::Argument { .. }) => vec![(f, 1), (Origin::StandardInput, 1)],
        Some(None) => vec![(f, 2)],
        Some(Some(Origin::StandardInput)) if f == Origin::StandardInput => vec![(f, 2)],
        Some(Some(g)) => vec![(f, 1), (g, 1)],
    }
}

pub fn read(modulus: Option<&str>, operation: &Operation) -> Result<Problem, Failure> {
    let mut ring: Option<Zmod> = None;
    if let Some(text) = modulus {
        ring = Some(Origin::of("the modulus", text).load()?.split(1)?[0].modulus()?);
    }
    let mut sources: Vec<(Source, usize)> = Vec::new();
    for (origin, count) in origins(&operation.operands()) {
        sources.push((origin.load()?, count));
    }
    let mut pieces: Vec<Piece> = Vec::new();
    for (source, count) in &sources {
        pieces.extend(source.split(*count)?);
    }
    let ring = (ring.map(Ok))
        .or_else(|| pieces.iter().find_map(|piece| piece.named_ring().transpose()))
        .ok_or_else(|| Failure::bad_input("the input names no modulus; give one with -n"))??;
    let mut variable: Option<String> = None;
    let parse = |piece: &Piece| match operation.eliminated() {
        Some(outer) => piece.rows(&ring, outer, &mut variable),
        None => piece.polynomial(&ring, &mut variable).map(|poly| vec![poly]),
    };
    let operands = pieces.iter().map(parse).collect::<Result<_, _>>()?;
    Ok(Problem { ring, operands, variable })
}
