//! The ring Z/n with its options, and the way from it into a computation.

use super::{Error, Integer, Poly};
use crate::kernel::gmp;
use crate::poly::MAX_LENGTH;
use crate::poly::PolyRing;
use crate::ring::cutoffs::Tuning;
use crate::ring::zmod::MAX_LIMBS;
use crate::ring::{Ring, zmod};
use crate::runtime::call::{contain, supervise};
use crate::runtime::context::Context;
use crate::runtime::error::Error as Cause;
use crate::runtime::memory::{copy, resized};
use crate::runtime::progress;
use std::cell::Cell;
use std::fmt;
use std::ops::ControlFlow;
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;
use std::sync::Arc;

type Progress = dyn Fn(f64) -> ControlFlow<()> + Send + Sync;

/// The ring Z/n, for any n ≥ 1, with options. Clones are cheap, and threads may share one.
///
/// Keep it for all the calls with one modulus: it holds tables that the first call builds. Every
/// operation refuses a polynomial of another modulus.
///
/// ```
/// use artres::{Error, Zmod};
///
/// let f = Zmod::new(12)?.poly([1, 1])?;
/// assert_eq!(Zmod::new(13)?.discriminant(&f), Err(Error::OtherModulus));
/// assert_eq!(Zmod::new(0).err(), Some(Error::ModulusNotPositive));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone)]
pub struct Zmod {
    pub(crate) ring: Arc<dyn Ring>,
    modulus: Arc<Integer>,
    threads: usize,
    progress: Option<Arc<Progress>>,
}

impl Zmod {
    /// Makes Z/n, for n of at most 2^20 bits. Z/1 is the zero ring.
    pub fn new(n: impl Into<Integer>) -> Result<Self, Error> {
        let n: Integer = n.into();
        if n.is_negative() || n.limbs().is_empty() {
            return Err(Error::ModulusNotPositive);
        }
        if n.limbs().len() > MAX_LIMBS {
            return Err(Error::ModulusTooLarge);
        }
        let ring = contained(|| Ok(zmod::new(n.limbs(), Tuning::measured())))?;
        Ok(Self { ring, modulus: Arc::new(n), threads: 1, progress: None })
    }

    /// The n of Z/n.
    pub fn modulus(&self) -> &Integer {
        &self.modulus
    }

    /// The same ring, whose large calls share their work among at most this many threads. The
    /// threads end with each call, and results do not depend on them. With 0 or 1 none is started.
    #[must_use]
    pub fn with_threads(&self, threads: usize) -> Self {
        Self { threads, ..self.clone() }
    }

    /// The same ring, whose calls run `progress` on the caller's thread every 20 ms or so, with a rough
    /// estimate of the fraction that is done. `Break` ends the call with [`Error::Cancelled`]. A panic
    /// in the closure ends the call too, and passes on to the caller.
    ///
    /// ```
    /// use artres::{Error, Zmod};
    /// use std::ops::ControlFlow;
    ///
    /// let ring = Zmod::new(u128::MAX)?.with_progress(|_fraction| ControlFlow::Break(()));
    /// let f = ring.poly((0..200_000u64).map(|i| i * i * i % 65_537))?;
    /// assert_eq!(ring.discriminant(&f), Err(Error::Cancelled));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn with_progress(&self, progress: impl Fn(f64) -> ControlFlow<()> + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(progress)), ..self.clone() }
    }

    /// The polynomial with these coefficients, constant term first. They may have any sign and size.
    pub fn poly(&self, coefficients: impl IntoIterator<Item: Into<Integer>>) -> Result<Poly, Error> {
        let (coefficients, width) = (coefficients.into_iter(), self.ring.width());
        if coefficients.size_hint().0 > MAX_LENGTH {
            return Err(Error::TooLong);
        }
        let mut words: Vec<u64> = Vec::new();
        for (i, c) in coefficients.enumerate() {
            if i == MAX_LENGTH {
                return Err(Error::TooLong);
            }
            let c: Integer = c.into();
            words.try_reserve(width).map_err(|_| Error::OutOfMemory)?;
            words.extend(contained(|| Ok(self.residue(&c)))?);
        }
        Ok(self.wrap(words))
    }

    /// An integer as an element. It may raise an error.
    pub(crate) fn residue(&self, c: &Integer) -> Vec<u64> {
        let (limbs, n) = (c.limbs(), self.modulus.limbs());
        let mut element = match limbs.len() > n.len() {
            true => resized(&gmp::div_rem(limbs, n).1, n.len()),
            false => resized(limbs, n.len()),
        };
        self.ring.reduce(&mut element);
        if c.is_negative() {
            self.ring.negate(&mut element);
        }
        element
    }

    /// The polynomial with these reduced coefficients.
    pub(crate) fn wrap(&self, words: Vec<u64>) -> Poly {
        Poly::new(self.modulus.clone(), words)
    }

    /// Runs `job` under the options, on copies of the polynomials.
    pub(super) fn call<T: Send, const N: usize>(
        &self,
        polys: [&Poly; N],
        job: impl Fn(PolyRing, [Vec<u64>; N]) -> Result<T, Cause> + Sync,
    ) -> Result<T, Error> {
        let words = self.words_in(polys)?;
        self.run(words, |poly_ring| job(poly_ring, polys.map(|poly| copy(poly.words()))))
    }

    /// How many words these polynomials have, if all are of this ring.
    pub(super) fn words_in<'a>(&self, polys: impl IntoIterator<Item = &'a Poly>) -> Result<usize, Error> {
        let words = |poly: &Poly| (poly.modulus() == self.modulus()).then(|| poly.words().len());
        polys.into_iter().map(words).sum::<Option<usize>>().ok_or(Error::OtherModulus)
    }

    /// Runs `job`, which works on about so many words, under the options.
    pub(super) fn run<T: Send>(
        &self,
        words: usize,
        job: impl Fn(PolyRing) -> Result<T, Cause> + Sync,
    ) -> Result<T, Error> {
        let payload = Rc::new(Cell::new(None));
        let listener = self.progress.clone().map(|closure| -> progress::Callback {
            let payload = payload.clone();
            Box::new(move |fraction| {
                panic::catch_unwind(AssertUnwindSafe(|| closure(fraction).is_break())).unwrap_or_else(
                    |panic| {
                        payload.set(Some(panic));
                        true
                    },
                )
            })
        });
        let share = if listener.is_some() { 1.0 } else { 0.0 };
        let poly_ring = PolyRing::new(&*self.ring, Context { share, ..Context::default() });
        let result = contained(|| supervise(self.threads, listener, words, || job(poly_ring)));
        payload.take().map_or(result, |panic| panic::resume_unwind(panic))
    }
}

/// Runs `job`, from which no error unwinds. Unlike a C caller, a Rust one keeps its panic hook.
pub(crate) fn contained<T>(job: impl FnOnce() -> Result<T, Cause>) -> Result<T, Error> {
    contain(job).map_err(Error::of)
}

impl fmt::Debug for Zmod {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Z/{}", self.modulus)
    }
}
