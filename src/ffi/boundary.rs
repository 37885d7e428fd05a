//! The one way into the library: it checks arguments, and no panic passes it.

use super::options::artres_options;
use super::output::Output;
use super::pointers::{array, modulus, reference};
use super::ring::artres_ring;
use super::status::{artres_status, status_of};
use crate::context::{Context, Report};
use crate::error::{Error, catch};
use crate::kernel::allocator;
use crate::kernel::memory::{copy, prepare_pool, trim_pool};
use crate::kernel::parallel;
use crate::kernel::simd::DefaultFloatMode;
use crate::kernel::thresholds::{PARALLEL_CALL_WORDS, Tuning};
use crate::poly::{Poly, PolyRing};
use crate::progress;
use crate::ring::Ring;
use crate::ring::zmod::{self, WordRing};
use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

thread_local! {
    static IS_IN_CALL: Cell<bool> = const { Cell::new(false) };
}

/// Keeps our own panics from printing. Those of a Rust host go to its hook as before.
fn silence_panics() {
    let host_hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |info| {
        if !IS_IN_CALL.get() && !parallel::is_worker() {
            host_hook(info);
        }
    }));
}

/// Runs `job` the first time. Nobody waits for it, since its thread may be missing after a `fork`.
#[inline]
fn once(is_done: &AtomicBool, job: fn()) {
    if !is_done.load(Relaxed) && !std::thread::panicking() && !is_done.swap(true, Relaxed) {
        job();
    }
}

/// Runs the body of a call from C or Rust. Nothing unwinds from it.
#[inline]
pub fn enter<T>(body: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    static IS_GMP_SERVED: AtomicBool = AtomicBool::new(false);
    once(&IS_GMP_SERVED, allocator::serve_gmp);
    prepare_pool();
    progress::apart(|| catch(body))
}

/// Runs the body of a fallible C function.
#[inline]
pub fn guard(body: impl FnOnce() -> Result<(), Error>) -> artres_status {
    static IS_SILENCED: AtomicBool = AtomicBool::new(false);
    // A build for testing shows where it failed.
    if !cfg!(debug_assertions) {
        once(&IS_SILENCED, silence_panics);
    }
    let was_in_call = IS_IN_CALL.replace(true);
    let result = enter(body);
    IS_IN_CALL.set(was_in_call);
    status_of(result)
}

/// The ways in which a caller names a ring.
#[derive(Clone, Copy)]
pub enum Over {
    Handle(*const artres_ring),
    Word(u64),
    Limbs(*const u64, usize),
}

/// A polynomial argument: its coefficients and their number.
pub type Input = (*const u64, usize);

/// A reduced copy of a caller's polynomial.
#[inline]
pub fn reduced(px: PolyRing, words: &[u64]) -> Poly {
    let mut poly = copy(words);
    progress::slices(poly.len(), px.width).for_each(|range| px.ring.reduce(&mut poly[range]));
    poly
}

/// Runs the computation of a call from C or Rust, which has about so many `words` of input.
#[inline]
pub fn compute<T: Send>(
    px: PolyRing,
    threads: usize,
    listener: Option<progress::Callback>,
    words: usize,
    job: impl Fn(PolyRing) -> Result<T, Error> + Sync,
) -> Result<T, Error> {
    let threads = if words < PARALLEL_CALL_WORDS { 1 } else { threads };
    let result = catch(|| {
        // Threads inherit the mode from the one that starts them.
        let _mode = DefaultFloatMode::enter();
        progress::watched(listener, || parallel::with_threads(threads, || job(px)))
    });
    trim_pool();
    result
}

/// Runs `job` under the options, given about how many `words` of input it has, and writes its result.
///
/// # Safety
/// `out` has been checked, and is valid for the result.
#[inline]
pub unsafe fn run<O: Output>(
    out: O,
    (ring, options): (&dyn Ring, &artres_options),
    words: usize,
    job: impl Fn(PolyRing) -> Result<O::Value, Error> + Sync,
) -> Result<(), Error> {
    let report = options.report.map(|_| Report::default());
    let share = if options.progress.is_some() { 1.0 } else { 0.0 };
    let context =
        Context { algorithm: options.algorithm(), report: report.as_ref(), in_factor: false, share };
    let px = PolyRing::new(ring, context);
    let result =
        catch(|| O::prepare(px, compute(px, options.threads as usize, options.listener(), words, job)?));
    if let Some(report) = report {
        options.deliver(report, ring.width());
    }
    // SAFETY: the caller vouches for the place. The inputs, which it may overlap, are done with.
    result.map(|ready| unsafe { out.write(ready) })
}

/// Runs `job` on reduced copies of the inputs, at the lengths that the caller gave.
///
/// # Safety
/// Each pointer is NULL, misaligned, or valid for what the header says of it.
#[inline]
pub unsafe fn call_formal<O: Output, const N: usize>(
    out: O,
    inputs: [Input; N],
    over: Over,
    job: impl Fn(PolyRing, [Poly; N]) -> Result<O::Value, Error> + Sync,
) -> artres_status {
    // SAFETY: each pointer is checked before its use, and the caller vouches for the rest.
    guard(|| unsafe {
        out.check()?;
        let (word_ring, limb_ring);
        let (ring, options): (&dyn Ring, _) = match over {
            Over::Handle(handle) => reference(handle).map(|handle| (&*handle.ring, &handle.options))?,
            Over::Word(0) => return Err(Error::ZeroModulus),
            Over::Word(n) => {
                word_ring = WordRing::new(n, None, Tuning::measured());
                (&word_ring, &artres_options::DEFAULT)
            }
            Over::Limbs(n, limbs) => {
                limb_ring = zmod::new(modulus(n, limbs)?, Tuning::measured());
                (&*limb_ring, &artres_options::DEFAULT)
            }
        };
        let mut slices: [&[u64]; N] = [&[]; N];
        for (slice, (start, len)) in slices.iter_mut().zip(inputs) {
            *slice = array(start, len, ring.width())?;
        }
        let words = slices.iter().map(|slice| slice.len()).sum();
        run(out, (ring, options), words, |px| job(px, slices.map(|slice| reduced(px, slice))))
    })
}

/// As [`call_formal`], without high zero coefficients.
///
/// # Safety
/// The same.
#[inline]
pub unsafe fn call<O: Output, const N: usize>(
    out: O,
    inputs: [Input; N],
    over: Over,
    job: impl Fn(PolyRing, [Poly; N]) -> Result<O::Value, Error> + Sync,
) -> artres_status {
    // SAFETY: the conditions are the same.
    unsafe { call_formal(out, inputs, over, |px, polys| job(px, polys.map(|poly| px.normalised(poly)))) }
}
