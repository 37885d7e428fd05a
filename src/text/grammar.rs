//! Expressions, by recursive descent, computed as they are read.
//!
//! ```text
//! sum     = product (("+" | "-") product)*
//! product = signed (("*" | "/") signed | power)*      a bare power starts with a name or "("
//! signed  = ("+" | "-")* power
//! power   = atom ("^" signed | superscript)?          the exponent is an integer
//! atom    = number | name | "(" sum ")" | "Mod(" sum "," sum ")"
//! ```

use super::integers::Integers;
use super::lexer::{Kind, Lexer, Token};
use super::{Fault, MAX_DEGREE, MAX_NESTING, MAX_WORK, fault};
use crate::Integer;

/// A value, or why there is none. The parser adds the position.
pub type Outcome<T> = Result<T, String>;

/// The words that arithmetic may still produce. An operation pays before it starts.
pub struct Budget(pub usize);

impl Budget {
    pub fn spend(&mut self, words: usize) -> Outcome<()> {
        self.0 = self.0.checked_sub(words).ok_or("the expression is too large to multiply out")?;
        Ok(())
    }
}

/// What an expression can stand for.
pub trait Algebra {
    type Value;

    fn number(&mut self, number: Integer) -> Self::Value;
    fn variable(&mut self, name: String) -> Outcome<Self::Value>;
    /// Checks the m of a `Mod(a, m)`.
    fn check_modulus(&self, m: &Integer) -> Outcome<()>;
    fn negate(&self, a: Self::Value) -> Self::Value;
    fn add(&mut self, a: Self::Value, b: Self::Value, budget: &mut Budget) -> Outcome<Self::Value>;
    fn multiply(&self, a: Self::Value, b: Self::Value, budget: &mut Budget) -> Outcome<Self::Value>;
    fn divide(&self, a: Self::Value, b: Self::Value, budget: &mut Budget) -> Outcome<Self::Value>;
    fn power(&self, a: Self::Value, exponent: usize, budget: &mut Budget) -> Outcome<Self::Value>;
}

pub struct Parser<'a> {
    lexer: Lexer<'a>,
    /// The next token.
    pub token: Token,
    depth: usize,
    budget: Budget,
}

fn located<T>(at: usize, outcome: Outcome<T>) -> Result<T, Fault> {
    outcome.or_else(|message| fault(at, message))
}

impl<'a> Parser<'a> {
    /// Starts on a text of so many bytes, past any label such as `f =` or GP's `%1 =`.
    pub fn new(mut lexer: Lexer<'a>, bytes: usize) -> Result<Self, Fault> {
        let mut ahead = lexer;
        let is_label = match ahead.token()?.kind {
            Kind::Symbol('%') => matches!(ahead.token()?.kind, Kind::Number(_)),
            kind => matches!(kind, Kind::Name(_)),
        };
        if is_label && ahead.token()?.kind == Kind::Symbol('=') {
            lexer = ahead;
        }
        Ok(Self { token: lexer.token()?, lexer, depth: 0, budget: Budget(MAX_WORK + bytes) })
    }

    fn advance(&mut self) -> Result<Token, Fault> {
        Ok(std::mem::replace(&mut self.token, self.lexer.token()?))
    }

    /// Takes the next token if it is this symbol.
    pub fn accept(&mut self, symbol: char) -> Result<bool, Fault> {
        Ok(self.token.kind == Kind::Symbol(symbol) && self.advance().map(|_| true)?)
    }

    pub fn expect(&mut self, symbol: char) -> Result<(), Fault> {
        if self.accept(symbol)? { Ok(()) } else { self.unexpected(&format!("an operator or `{symbol}`")) }
    }

    fn unexpected<T>(&self, wanted: &str) -> Result<T, Fault> {
        let found = match self.token.kind {
            Kind::End => "the end".to_owned(),
            Kind::Number(_) => "a number".to_owned(),
            Kind::Superscript(_) => "an exponent".to_owned(),
            Kind::Name(_) => "a name".to_owned(),
            Kind::Symbol(char::REPLACEMENT_CHARACTER) => "bytes that are not UTF-8 or UTF-16".to_owned(),
            Kind::Symbol(c) => format!("`{}`", c.escape_debug()),
        };
        let is_row = self.depth == 0 && matches!(self.token.kind, Kind::Number(_) | Kind::Symbol(','));
        let hint = if is_row { "; a list of coefficients is written [c0, c1, ...]" } else { "" };
        fault(self.token.at, format!("expected {wanted}, found {found}{hint}"))
    }

    /// Runs a `rule` that must reach the end of the text.
    pub fn whole<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        let value = rule(self)?;
        if self.token.kind == Kind::End { Ok(value) } else { self.unexpected("an operator") }
    }

    /// Every recursion of the grammar passes through here.
    pub fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        if self.depth == MAX_NESTING {
            return fault(self.token.at, format!("the nesting is deeper than {MAX_NESTING}"));
        }
        self.depth += 1;
        let value = rule(self)?;
        self.depth -= 1;
        Ok(value)
    }

    /// The m of the first `Mod(a, m)` that is not inside a, and its offset.
    pub fn first_modulus(&mut self) -> Result<Option<(usize, Integer)>, Fault> {
        let mut depth: Option<i64> = None;
        loop {
            match (self.advance()?.kind, &mut depth) {
                (Kind::End, _) => return Ok(None),
                (Kind::Name(name), None) if name == "Mod" => depth = Some(0),
                (Kind::Symbol('('), Some(depth)) => *depth += 1,
                (Kind::Symbol(')'), Some(depth)) => *depth -= 1,
                (Kind::Symbol(','), Some(1)) => return Ok(Some((self.token.at, self.sum(&mut Integers)?))),
                _ => {}
            }
        }
    }

    pub fn sum<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value, Fault> {
        let mut sum = self.product(algebra)?;
        // The sign belongs to the next product.
        while let Token { kind: Kind::Symbol('+' | '-'), at, .. } = self.token {
            let term = self.product(algebra)?;
            sum = located(at, algebra.add(sum, term, &mut self.budget))?;
        }
        Ok(sum)
    }

    fn product<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value, Fault> {
        let (mut product, mut is_quotient) = (self.signed(algebra)?, false);
        loop {
            let at = self.token.at;
            match self.token.kind {
                Kind::Symbol(operator @ ('*' | '/')) => {
                    self.advance()?;
                    is_quotient = operator == '/';
                }
                Kind::Name(_) | Kind::Symbol('(') if is_quotient => {
                    return fault(at, "a product after `/` is ambiguous; write `*` or parentheses");
                }
                // A new line might be another polynomial.
                Kind::Name(_) | Kind::Symbol('(') if !self.token.starts_line => {}
                _ => return Ok(product),
            }
            let factor = self.signed(algebra)?;
            let operation = if is_quotient { A::divide } else { A::multiply };
            product = located(at, operation(algebra, product, factor, &mut self.budget))?;
        }
    }

    fn signed<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value, Fault> {
        let mut is_negative = false;
        while matches!(self.token.kind, Kind::Symbol('+' | '-')) {
            is_negative ^= self.advance()?.kind == Kind::Symbol('-');
        }
        let value = self.power(algebra)?;
        Ok(if is_negative { algebra.negate(value) } else { value })
    }

    fn power<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value, Fault> {
        let (base, at) = (self.atom(algebra)?, self.token.at);
        let exponent = if let Kind::Superscript(exponent) = &self.token.kind {
            let exponent = exponent.clone();
            self.advance().map(|_| exponent)?
        } else if self.accept('^')? {
            self.nested(|parser| parser.signed(&mut Integers))?
        } else {
            return Ok(base);
        };
        let size = Integer::from_limbs(exponent.limbs()).to_u64().filter(|&size| size <= MAX_DEGREE as u64);
        let Some(size) = size else { return fault(at, format!("the exponent is above {MAX_DEGREE}")) };
        let power = located(at, algebra.power(base, size as usize, &mut self.budget))?;
        if !exponent.is_negative() {
            return Ok(power);
        }
        let one = algebra.number(1.into());
        located(at, algebra.divide(one, power, &mut self.budget))
    }

    fn atom<A: Algebra>(&mut self, algebra: &mut A) -> Result<A::Value, Fault> {
        if !matches!(self.token.kind, Kind::Number(_) | Kind::Name(_) | Kind::Symbol('(')) {
            return self.unexpected("a number, a variable or `(`");
        }
        let Token { kind, at, .. } = self.advance()?;
        match kind {
            Kind::Number(number) => Ok(algebra.number(number)),
            Kind::Name(name) if !self.accept('(')? => located(at, algebra.variable(name)),
            Kind::Name(name) if name != "Mod" => {
                fault(at, "the only function is `Mod`; a product is written x*(...)")
            }
            _ => self.nested(|parser| {
                let value = parser.sum(algebra)?;
                if matches!(kind, Kind::Name(_)) {
                    parser.expect(',')?;
                    let (at, m) = (parser.token.at, parser.sum(&mut Integers)?);
                    located(at, algebra.check_modulus(&m))?;
                }
                parser.expect(')').map(|()| value)
            }),
        }
    }
}
