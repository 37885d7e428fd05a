//! The two shells around every call, from C or from Rust.

use super::error::{Error, catch};
use super::memory::{prepare_pool, trim_pool};
use super::parallel::{self, PARALLEL_CALL_WORDS};
use super::{allocator, host, progress};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Runs `job` the first time. Nobody waits for it, since its thread may be missing after a `fork`.
#[inline]
fn once(is_done: &AtomicBool, job: fn()) {
    if !is_done.load(Relaxed) && !std::thread::panicking() && !is_done.swap(true, Relaxed) {
        job();
    }
}

/// Keeps our own panics from printing, which is for callers from C. Those of a Rust host go to its hook
/// as before. A build for testing shows where it failed.
#[inline]
pub fn silence_panics() {
    static IS_SILENCED: AtomicBool = AtomicBool::new(cfg!(debug_assertions));
    once(&IS_SILENCED, || {
        let host_hook = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |info| {
            if !host::is_borrowed() {
                host_hook(info);
            }
        }));
    });
}

/// The outer shell, around everything that a call does. Nothing unwinds from `body`, and it sees
/// neither the host's floating-point mode nor the threads and the progress of a call whose callback this is.
#[inline]
pub fn contain<T>(body: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    static IS_GMP_SERVED: AtomicBool = AtomicBool::new(false);
    once(&IS_GMP_SERVED, allocator::serve_gmp);
    prepare_pool();
    host::borrow_thread(|| parallel::alone(|| progress::unwatched(|| catch(body))))
}

/// The inner shell, around the mathematics. It gives `job`, which has about so many `words` of input,
/// its threads and its progress callback.
#[inline]
pub fn supervise<T: Send>(
    threads: usize,
    listener: Option<progress::Callback>,
    words: usize,
    job: impl Fn() -> Result<T, Error> + Sync,
) -> Result<T, Error> {
    let threads = if words < PARALLEL_CALL_WORDS { 1 } else { threads };
    let result = catch(|| progress::watched(listener, || parallel::with_threads(threads, job)));
    trim_pool();
    result
}
