//! The `artres` command. docs/command.md is its manual.
//!
//! It writes no file and handles no signal, so Ctrl-C ends it at once.

mod arguments;
mod input;
mod output;
mod progress;

use arguments::{Arguments, Operation};
use artres::text::ParseError;
use artres::{Error, Integer, Poly, Zmod};
use output::Value;
use std::io::{self, Write};
use std::process::ExitCode;

/// The exit statuses. clap too ends with 2 on bad usage.
const NO_ANSWER: u8 = 1;
const BAD_INPUT: u8 = 2;
const TROUBLE: u8 = 3;
/// What a shell reports for a command that SIGPIPE ended.
const CLOSED_PIPE: u8 = 141;

struct Failure {
    status: u8,
    message: String,
}

impl Failure {
    fn bad_input(message: impl ToString) -> Self {
        Self { status: BAD_INPUT, message: message.to_string() }
    }
}

impl From<ParseError> for Failure {
    fn from(error: ParseError) -> Self {
        Self::bad_input(error)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let (status, hint) = match error {
            Error::NotPrincipal => (NO_ANSWER, "; `artres ideal-basis` gives its generators"),
            Error::NotInvertible | Error::NotPrimitive | Error::NoMonicFactor | Error::NoCofactors => {
                (NO_ANSWER, "")
            }
            Error::OutOfMemory | Error::Internal => (TROUBLE, ""),
            _ => (BAD_INPUT, ""),
        };
        Self { status, message: format!("{error}{hint}") }
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "artres: {message}");
}

/// The result for f and g. They are the same for an operation on one polynomial.
fn compute(operation: &Operation, ring: &Zmod, operands: [&[Poly]; 2]) -> Result<Value, Error> {
    let [f, g] = operands.map(|rows| &rows[0]);
    let polys = |polys: Vec<Poly>| Value::Vector(polys.into_iter().map(Value::Poly).collect());
    let identity = |(r, u, v): (Integer, Poly, Poly)| {
        Value::Vector(vec![Value::Element(r), Value::Poly(u), Value::Poly(v)])
    };
    Ok(match operation {
        Operation::Resultant { degrees: None, .. } => Value::Element(ring.resultant(f, g)?),
        Operation::Resultant { degrees: Some((d, e)), .. } => {
            Value::Element(ring.resultant_formal(f, *d, g, *e)?)
        }
        Operation::ResultantBivariate { .. } => {
            Value::Poly(ring.resultant_bivariate(operands[0], operands[1])?)
        }
        Operation::ResultantIdeal(_) => Value::Element(ring.resultant_ideal(f, g)?),
        Operation::ResultantCofactors(_) => identity(ring.resultant_cofactors(f, g)?),
        Operation::Discriminant(_) => Value::Element(ring.discriminant(f)?),
        Operation::ReducedResultant(_) => Value::Element(ring.reduced_resultant(f, g)?),
        Operation::Bezout(_) => identity(ring.bezout(f, g)?),
        Operation::Gcd(_) => Value::Poly(ring.gcd(f, g)?),
        Operation::Xgcd(_) => polys(<[Poly; 3]>::from(ring.xgcd(f, g)?).into()),
        Operation::IdealBasis(_) => polys(ring.ideal_basis(f, g)?),
        Operation::QuotientOrder(_) => Value::Count(ring.quotient_order(f, g)?),
        Operation::Invmod(_) => Value::Poly(ring.invmod(f, g)?),
        Operation::Norm(_) => Value::Element(ring.norm(f, g)?),
        Operation::Charpoly(_) => Value::Poly(ring.charpoly(f, g)?),
        Operation::Mul(_) => Value::Poly(ring.mul(f, g)?),
        Operation::Divrem(_) => polys(<[Poly; 2]>::from(ring.divrem(f, g)?).into()),
        Operation::Content(_) => Value::Element(ring.content(f)?),
        Operation::Inverse(_) => Value::Poly(ring.inverse(f)?),
        Operation::FactorUnitMonic(_) => polys(<[Poly; 2]>::from(ring.factor_unit_monic(f)?).into()),
    })
}

fn run(arguments: &Arguments) -> Result<ExitCode, Failure> {
    let input::Problem { ring, operands, variable } =
        input::read(arguments.modulus.as_deref(), &arguments.operation)?;
    let value = progress::shown(&ring.with_threads(arguments.threads), |ring| {
        compute(&arguments.operation, ring, [&operands[0], &operands[operands.len() - 1]])
    })?;
    let style = output::Style::new(arguments.format, ring.modulus(), variable.as_deref());
    match style.print(&value) {
        Ok(()) => Ok(ExitCode::SUCCESS),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(CLOSED_PIPE.into()),
        Err(error) => Err(Failure { status: TROUBLE, message: format!("cannot write the result: {error}") }),
    }
}

fn main() -> ExitCode {
    run(&Arguments::read()).unwrap_or_else(|failure| {
        tell(&failure.message);
        failure.status.into()
    })
}
