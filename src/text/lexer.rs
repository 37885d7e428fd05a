//! Numbers, names and symbols.

use super::source::JOINT;
use super::{Fault, MAX_DIGITS, fault};
use crate::Integer;
use crate::kernel::decimal::from_digits;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(PartialEq)]
pub enum Kind {
    Number(Integer),
    /// An exponent in raised digits.
    Superscript(Integer),
    Name(String),
    /// Any other character, and `^` for `**`.
    Symbol(char),
    End,
}

pub struct Token {
    pub kind: Kind,
    pub at: usize,
    pub starts_line: bool,
}

#[derive(Clone, Copy)]
pub struct Lexer<'a> {
    text: &'a str,
    at: usize,
    /// Whether a [`JOINT`] is nothing, or a line break like any other.
    pub joins: bool,
}

fn superscript(c: char) -> Option<u32> {
    SUPERSCRIPTS.iter().position(|&raised| raised == c).map(|digit| digit as u32)
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, at: usize) -> Self {
        Self { text, at, joins: true }
    }

    /// Takes the next character of a token, if `accept` makes something of it.
    fn take<T>(&mut self, accept: impl Fn(char) -> Option<T>) -> Option<T> {
        let rest = &self.text[self.at..];
        let rest = rest.strip_prefix(JOINT).filter(|_| self.joins).unwrap_or(rest);
        let c = rest.chars().next()?;
        let value = accept(c)?;
        self.at = self.text.len() - rest.len() + c.len_utf8();
        Some(value)
    }

    fn take_one_of(&mut self, choices: &str) -> bool {
        self.take(|c| choices.contains(c).then_some(())).is_some()
    }

    fn digits(&mut self, base: u8, value: impl Fn(char) -> Option<u32>) -> Result<Integer, Fault> {
        let at = self.at;
        let digits: Vec<u8> =
            std::iter::from_fn(|| self.take(&value)).map(|digit| digit as u8).take(MAX_DIGITS + 1).collect();
        match digits.len() {
            ..16 => Ok(digits.iter().fold(0, |sum, &digit| sum * u64::from(base) + u64::from(digit)).into()),
            16..=MAX_DIGITS => Ok(Integer::from_limbs(&from_digits(&digits, base))),
            _ => fault(at, format!("a number has more than {MAX_DIGITS} digits")),
        }
    }

    fn number(&mut self) -> Result<Integer, Fault> {
        let (at, mut ahead) = (self.at, *self);
        if ahead.take_one_of("0") && ahead.take_one_of("xX") && { ahead }.take(|c| c.to_digit(16)).is_some() {
            *self = ahead;
            return self.digits(16, |c| c.to_digit(16));
        }
        let number = self.digits(10, |c| c.to_digit(10))?;
        // These would otherwise pass for a product with a variable such as `e5` or `_000`.
        let mut ahead = *self;
        if ahead.take_one_of("eE_.") {
            ahead.take_one_of("+-");
            if ahead.take_one_of("0123456789") {
                return fault(at, "write a whole number in plain digits, or with a power as in 5*10^6");
            }
        }
        Ok(number)
    }

    pub fn token(&mut self) -> Result<Token, Fault> {
        let rest = self.text[self.at..].trim_start();
        let at = self.text.len() - rest.len();
        let starts_line = self.text[self.at..at].contains(['\n', JOINT]);
        self.at = at;
        let kind = match rest.chars().next() {
            None => Kind::End,
            Some('0'..='9') => Kind::Number(self.number()?),
            Some(c) if c.is_alphabetic() || c == '_' => {
                let letter = |c: char| (c.is_alphanumeric() || c == '_') && superscript(c).is_none();
                Kind::Name(std::iter::from_fn(|| self.take(|c| letter(c).then_some(c))).collect())
            }
            Some(c) if !c.is_ascii() && superscript(c).is_some() => {
                Kind::Superscript(self.digits(10, superscript)?)
            }
            Some(c) => {
                self.at += c.len_utf8();
                Kind::Symbol(if c == '*' && self.take_one_of("*") { '^' } else { c })
            }
        };
        Ok(Token { kind, at, starts_line })
    }
}
