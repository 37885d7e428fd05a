//! Elements of quotient rings, to carry them in and out.

use super::integer::Integer;
use std::fmt;

/// An element of a [`QuotientRing`](crate::QuotientRing), as its integer coordinates.
///
/// In (Z/n)\[t\]/(m) they are the coefficients of 1, t, t², and so on. In a tower the earliest generator
/// runs fastest: 1, t, s, t s. Those that are left out at the end are 0, so an integer stands for itself.
///
/// ```
/// use artres::Coordinates;
///
/// let a = Coordinates::from([2, 5, 0]); // 2 + 5t
/// assert_eq!(a.as_slice(), [2.into(), 5.into()]);
/// assert_eq!(a.to_string(), "[2, 5]");
/// assert_eq!(Coordinates::from(7), [7].into_iter().collect());
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Coordinates(Vec<Integer>);

impl Coordinates {
    /// The coordinates, up to the last that is not 0.
    pub fn as_slice(&self) -> &[Integer] {
        &self.0
    }
}

impl<T: Into<Integer>> FromIterator<T> for Coordinates {
    fn from_iter<I: IntoIterator<Item = T>>(coordinates: I) -> Self {
        let mut all: Vec<Integer> = coordinates.into_iter().map(Into::into).collect();
        while all.pop_if(|c| c.is_zero()).is_some() {}
        Self(all)
    }
}

impl<T: Into<Integer>, const N: usize> From<[T; N]> for Coordinates {
    fn from(coordinates: [T; N]) -> Self {
        coordinates.into_iter().collect()
    }
}

impl<T: Into<Integer>> From<T> for Coordinates {
    fn from(integer: T) -> Self {
        std::iter::once(integer).collect()
    }
}

impl From<&Coordinates> for Coordinates {
    fn from(value: &Self) -> Self {
        value.clone()
    }
}

impl fmt::Display for Coordinates {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:?}", self.0)
    }
}

impl fmt::Debug for Coordinates {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
