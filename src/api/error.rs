//! The failures that a Rust caller can meet.

use crate::apps::elimination::MAX_TERMS;
use crate::poly::MAX_LENGTH;
use crate::ring::zmod::MAX_LIMBS;
use crate::runtime::error::Error as Cause;
use std::fmt;

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// A string is not a decimal integer.
    InvalidInteger,
    /// The modulus is 0 or negative.
    ModulusNotPositive,
    /// The modulus has more than 2^20 bits.
    ModulusTooLarge,
    /// A polynomial has more than 2^27 coefficients, or a result would be far longer still.
    TooLong,
    /// A polynomial was made for another modulus.
    OtherModulus,
    /// A formal degree is below the polynomial's degree.
    DegreeTooLow,
    /// The ideal (f, g) has no single generator.
    NotPrincipal,
    /// The polynomial has no inverse.
    NotInvertible,
    /// The polynomial's content is not 1.
    NotPrimitive,
    /// The polynomial is primitive, but not a unit times a monic polynomial.
    NoMonicFactor,
    /// Two constants have resultant 1, and no cofactors within the degree bounds.
    NoCofactors,
    /// The polynomial to divide by is 0, or its leading coefficient is not a unit.
    LeadNotUnit,
    /// A result could have more than 2^26 coefficients.
    ResultTooLarge,
    /// The progress closure cancelled the call.
    Cancelled,
    /// Memory was refused.
    OutOfMemory,
    /// The library caught a fault of its own.
    Internal,
}

impl Error {
    /// Not `From`, which would publish the cause's type.
    pub(super) fn of(cause: Cause) -> Self {
        match cause {
            Cause::TooLong => Self::TooLong,
            Cause::NotPrincipal => Self::NotPrincipal,
            Cause::NotInvertible => Self::NotInvertible,
            Cause::NotPrimitive => Self::NotPrimitive,
            Cause::NoMonicFactor => Self::NoMonicFactor,
            Cause::NoCofactors => Self::NoCofactors,
            Cause::LeadNotUnit => Self::LeadNotUnit,
            Cause::ResultTooLarge => Self::ResultTooLarge,
            Cause::Cancelled => Self::Cancelled,
            Cause::OutOfMemory => Self::OutOfMemory,
            // The rest concern C's pointers and options, or rings other than Z/n.
            _ => Self::Internal,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::InvalidInteger => "the text is not a decimal integer",
            Self::ModulusNotPositive => "the modulus must be at least 1",
            Self::ModulusTooLarge => {
                return write!(out, "the modulus has more than {} bits", 64 * MAX_LIMBS);
            }
            Self::TooLong => {
                return write!(out, "a polynomial has more than {MAX_LENGTH} coefficients");
            }
            Self::OtherModulus => "the polynomial was made for another modulus",
            Self::DegreeTooLow => "a formal degree is below the polynomial's degree",
            Self::NotPrincipal => "the ideal (f, g) is not principal, so there is no gcd",
            Self::NotInvertible => "the polynomial is not invertible",
            Self::NotPrimitive => "the polynomial is not primitive: its content is not 1",
            Self::NoMonicFactor => "the polynomial is not a unit times a monic one",
            Self::NoCofactors => "two constants have resultant 1, and no cofactors within the degree bounds",
            Self::LeadNotUnit => "the polynomial to divide by does not lead with a unit",
            Self::ResultTooLarge => {
                return write!(out, "the result could have more than {MAX_TERMS} coefficients");
            }
            Self::Cancelled => "the progress closure cancelled the call",
            Self::OutOfMemory => "out of memory",
            Self::Internal => "internal error in artres; please report the input",
        })
    }
}

impl std::error::Error for Error {}
