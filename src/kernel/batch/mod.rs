//! Many small problems of one shape at once, with one prime, or one point, in each lane.
//!
//! A *table* has a row for each coefficient, and in it a reduced word for each lane.

mod euclid;
mod groups;
mod integers;

pub use euclid::{FAILED, Pairs, break_even, resultants};
pub use groups::Moduli;
pub use integers::{invert, reduce_integers};

/// Calls a kernel whose constant parameter says whether the moduli are roomy.
macro_rules! by_room {
    ($choice:expr, $function:ident($($argument:expr),*)) => {
        match $choice {
            (level, true) => $function::<1>(level, $($argument),*),
            (level, false) => $function::<0>(level, $($argument),*),
        }
    };
}
pub(super) use by_room;
