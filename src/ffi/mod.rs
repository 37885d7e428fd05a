//! The C ABI: validate, convert, call, map errors. Its comments are the text of `artres.h`.
#![allow(unsafe_code, non_camel_case_types)]

mod boundary;
mod elimination;
mod extension;
mod host;
mod ideal;
mod library;
mod number_field;
mod one_call;
mod options;
mod output;
mod padic;
mod pointers;
mod resultant;
mod ring;
mod status;
mod toolkit;

pub use boundary::{compute, enter};
pub use status::{ARTRES_MAX_LENGTH, ARTRES_MAX_MODULUS_LIMBS};

/// For the tests that call the C functions from Rust.
#[cfg(any(test, fuzzing))]
#[cfg_attr(fuzzing, allow(unused_imports))]
pub mod exports {
    pub use super::boundary::reduced;
    pub use super::{elimination::*, ideal::*, options::*, output::*, padic::*};
    pub use super::{library::*, resultant::*, ring::*, status::*, toolkit::*};
}
