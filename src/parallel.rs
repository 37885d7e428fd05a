//! Optional threads. Work is shared only inside [`with_threads`]; elsewhere these are plain loops.

use rayon::prelude::*;
use std::cell::Cell;
use std::ops::Range;

thread_local! {
    /// Set on our own workers, so that a host's rayon pool is never used unasked.
    static IS_WORKER: Cell<bool> = const { Cell::new(false) };
}

/// Runs `job` with `threads` threads to share its work, or alone if they cannot start.
///
/// The threads have ended on return, so none outlives a call.
pub fn with_threads<T: Send>(threads: usize, job: impl Fn() -> T + Sync) -> T {
    if threads <= 1 {
        return job();
    }
    let work = |thread: rayon::ThreadBuilder| {
        IS_WORKER.set(true);
        thread.run();
    };
    let builder = rayon::ThreadPoolBuilder::new().num_threads(threads);
    builder.build_scoped(work, |pool| pool.install(&job)).unwrap_or_else(|_| job())
}

/// Whether other threads stand by.
pub fn is_available() -> bool {
    IS_WORKER.get()
}

/// Maps `items` in order, on several threads if they stand by and the work is `heavy`.
pub fn map<T: Send, U: Send>(heavy: bool, items: Vec<T>, job: impl Fn(T) -> U + Sync) -> Vec<U> {
    if heavy && is_available() {
        items.into_par_iter().with_max_len(1).map(&job).collect()
    } else {
        items.into_iter().map(job).collect()
    }
}

/// Runs two jobs, side by side if threads stand by and the work is `heavy`.
#[inline]
pub fn join<A: Send, B: Send>(
    heavy: bool,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    if heavy && is_available() { rayon::join(first, second) } else { (first(), second()) }
}

/// Covers `0..len` with disjoint ranges that start at multiples of `grain`.
pub fn for_ranges(len: usize, grain: usize, job: impl Fn(Range<usize>) + Sync) {
    if len > grain && is_available() {
        let pieces = (0..len.div_ceil(grain)).into_par_iter();
        pieces.for_each(|i| job(i * grain..len.min((i + 1) * grain)));
    } else {
        job(0..len);
    }
}

/// Runs `job` on each chunk of `len` words, with its index.
pub fn for_chunks(words: &mut [u64], len: usize, job: impl Fn(usize, &mut [u64]) + Sync) {
    if is_available() {
        words.par_chunks_mut(len).enumerate().for_each(|(i, chunk)| job(i, chunk));
    } else {
        words.chunks_mut(len).enumerate().for_each(|(i, chunk)| job(i, chunk));
    }
}
