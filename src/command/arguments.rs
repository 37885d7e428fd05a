//! The command line. Its comments are the text of `--help`.

use crate::output::Format;
use artres::text::MAX_DEGREE;
use clap::{Args, Parser, Subcommand};

const EXAMPLES: &str = "Examples:
  artres resultant -n 2^64 'x^3+2*x+1' 'x^2+5'
  artres gcd -n 3^40 @f.txt @g.txt
  echo 'Mod(3, 12)*x^2 + x + 1' | artres discriminant";

/// Resultants, Bézout coefficients and gcds of polynomials over Z/nZ, for any n
#[derive(Parser)]
#[command(version, after_help = EXAMPLES, subcommand_value_name = "OPERATION")]
#[command(subcommand_help_heading = "Operations")]
pub struct Arguments {
    #[command(subcommand)]
    pub operation: Operation,
    /// The modulus, such as 1000, 2^127-1 or @FILE [default: the first that the input names]
    #[arg(short = 'n', long, value_name = "N", global = true, allow_negative_numbers = true)]
    pub modulus: Option<String>,
    /// How to print the result
    #[arg(long, value_enum, default_value_t = Format::Plain, global = true)]
    pub format: Format,
    /// The most threads that share a large computation
    #[arg(long, value_name = "COUNT", default_value_t = 1, global = true)]
    pub threads: usize,
}

impl Arguments {
    /// Since an operand may start with a minus, clap would take `-n12` for one.
    pub fn read() -> Self {
        let mut are_options = true;
        Self::parse_from(std::env::args_os().map(|argument| {
            are_options &= argument != "--";
            let attached = argument.to_str().and_then(|text| text.strip_prefix("-n"));
            let is_modulus =
                |rest: &&str| rest.starts_with(|c: char| c.is_ascii_digit() || "=@(".contains(c));
            match attached.filter(is_modulus) {
                Some(n) if are_options => format!("--modulus={}", n.trim_start_matches('=')).into(),
                _ => argument,
            }
        }))
    }
}

#[derive(Args)]
pub struct One {
    /// A polynomial, @FILE, or - for standard input [default: -]
    #[arg(allow_hyphen_values = true, value_parser = operand)]
    f: Option<String>,
}

#[derive(Args)]
pub struct Two {
    #[command(flatten)]
    first: One,
    /// Likewise [default: the second polynomial in F's file, or else -]
    #[arg(allow_hyphen_values = true, value_parser = operand)]
    g: Option<String>,
}

#[derive(Subcommand)]
pub enum Operation {
    /// The resultant of F and G
    Resultant {
        #[command(flatten)]
        operands: Two,
        /// Take F and G at these formal degrees, not at those that remain modulo n
        #[arg(long, value_name = "D,E", value_parser = degrees)]
        degrees: Option<(usize, usize)>,
    },
    /// The resultant of F and G, which have two variables, as a polynomial in one of them
    ResultantBivariate {
        #[command(flatten)]
        operands: Two,
        /// The variable that goes
        #[arg(long, value_name = "NAME", default_value = "y")]
        eliminate: String,
    },
    /// The divisor of n that generates the same ideal as the resultant
    ResultantIdeal(Two),
    /// [r, u, v] with u F + v G = r, the resultant
    ResultantCofactors(Two),
    /// The discriminant of F
    Discriminant(One),
    /// The divisor of n that generates the constants in the ideal (F, G)
    ReducedResultant(Two),
    /// [r, u, v] with u F + v G = r, the reduced resultant
    Bezout(Two),
    /// A generator of the ideal (F, G), if it has one
    Gcd(Two),
    /// [d, u, v] with u F + v G = d, the gcd
    Xgcd(Two),
    /// The reduced strong Gröbner basis of the ideal (F, G)
    IdealBasis(Two),
    /// The number of polynomials modulo (F, G), and 0 if it is infinite
    QuotientOrder(Two),
    /// The inverse of F modulo G
    Invmod(Two),
    /// The determinant of multiplication by F modulo G
    Norm(Two),
    /// The characteristic polynomial of multiplication by F modulo G
    Charpoly(Two),
    /// The product F G
    Mul(Two),
    /// [q, r] with F = q G + r, for a primitive G
    Divrem(Two),
    /// The divisor of n that generates the same ideal as F's coefficients
    Content(One),
    /// The polynomial whose product with F is 1
    Inverse(One),
    /// [u, m] with F = u m, u invertible and m monic
    FactorUnitMonic(One),
}

impl Operation {
    /// The second variable that its polynomials may have.
    pub fn eliminated(&self) -> Option<&str> {
        if let Self::ResultantBivariate { eliminate, .. } = self { Some(eliminate) } else { None }
    }

    /// An entry for each polynomial that it takes.
    pub fn operands(&self) -> Vec<Option<&str>> {
        match self {
            Self::Discriminant(one)
            | Self::Content(one)
            | Self::Inverse(one)
            | Self::FactorUnitMonic(one) => {
                vec![one.f.as_deref()]
            }
            Self::Resultant { operands: two, .. }
            | Self::ResultantBivariate { operands: two, .. }
            | Self::ResultantIdeal(two)
            | Self::ResultantCofactors(two)
            | Self::ReducedResultant(two)
            | Self::Bezout(two)
            | Self::Gcd(two)
            | Self::Xgcd(two)
            | Self::IdealBasis(two)
            | Self::QuotientOrder(two)
            | Self::Invmod(two)
            | Self::Norm(two)
            | Self::Charpoly(two)
            | Self::Mul(two)
            | Self::Divrem(two) => vec![two.first.f.as_deref(), two.g.as_deref()],
        }
    }
}

/// A polynomial may start with a minus, but a mistyped option must not pass for one.
fn operand(text: &str) -> Result<String, &'static str> {
    if text.starts_with("--") { Err("there is no such option") } else { Ok(text.to_owned()) }
}

fn degrees(text: &str) -> Result<(usize, usize), String> {
    let degree = |text: &str| text.trim().parse().ok().filter(|&degree| degree <= MAX_DEGREE);
    text.split_once(',')
        .and_then(|(d, e)| degree(d).zip(degree(e)))
        .ok_or_else(|| format!("expected two degrees up to {MAX_DEGREE}, as in 3,1"))
}
