//! The state of a thread that the library borrows from the host, and lends back to its callbacks.

use super::float_mode::FloatMode;
use libc::c_int;
use std::cell::Cell;
use std::mem::MaybeUninit;

/// What a call has to give back.
#[derive(Clone, Copy)]
pub struct Borrowed {
    mode: FloatMode,
    /// The thread's state for `pthread_cancel`, if the call has had to disable that.
    cancel_state: Option<c_int>,
}

thread_local! {
    /// It is empty while the host's code runs.
    static BORROWED: Cell<Option<Borrowed>> = const { Cell::new(None) };
}

const PTHREAD_CANCEL_DISABLE: c_int = if cfg!(target_vendor = "apple") { 0 } else { 1 };

unsafe extern "C" {
    fn pthread_setcancelstate(state: c_int, old: *mut c_int) -> c_int;
}

fn replace_cancel_state(state: c_int) -> c_int {
    let mut old = 0;
    // SAFETY: the state is a valid one. With deferred cancelling, this is no cancellation point.
    unsafe { pthread_setcancelstate(state, &mut old) };
    old
}

impl Borrowed {
    fn defer_cancelling(&mut self) {
        self.cancel_state.get_or_insert_with(|| replace_cancel_state(PTHREAD_CANCEL_DISABLE));
    }
}

/// Runs `job`, which does not unwind, in the default floating-point mode, and then gives the thread back
/// as it was.
#[inline]
pub fn borrow_thread<T>(job: impl FnOnce() -> T) -> T {
    let mode = FloatMode::current();
    let is_unusual = mode != FloatMode::DEFAULT;
    BORROWED.with(|borrowed| {
        let outer = borrowed.replace(Some(Borrowed { mode, cancel_state: None }));
        if is_unusual {
            FloatMode::DEFAULT.set();
        }
        // The compiler may move arithmetic on floats across a change of mode, but not out of this call.
        let result = opaque_call(job);
        if is_unusual {
            mode.set();
        }
        if let Some(Borrowed { cancel_state: Some(state), .. }) = borrowed.replace(outer) {
            replace_cancel_state(state);
        }
        result
    })
}

#[inline(never)]
fn opaque_call<T>(job: impl FnOnce() -> T) -> T {
    job()
}

/// Whether this thread is in the library's own code.
pub fn is_borrowed() -> bool {
    BORROWED.get().is_some()
}

/// Makes `pthread_cancel` wait until the call has returned, since it would unwind through us and abort.
/// It must come before any cancellation point. Returns what a worker of this call [`inherit`]s.
pub fn defer_cancelling() -> Option<Borrowed> {
    let mut borrowed = BORROWED.get()?;
    borrowed.defer_cancelling();
    BORROWED.set(Some(borrowed));
    Some(borrowed)
}

/// Lets a new thread of ours run callbacks as the caller's thread would.
pub fn inherit(borrowed: Option<Borrowed>) {
    BORROWED.set(borrowed);
}

/// Runs the host's code, which does not unwind, in the floating-point mode in which the host called.
/// Whatever it does to the mode is undone.
#[inline]
pub fn call_back<T>(callback: impl FnOnce() -> T) -> T {
    let Some(mut borrowed) = BORROWED.take() else { return callback() };
    borrowed.defer_cancelling();
    if borrowed.mode != FloatMode::DEFAULT {
        borrowed.mode.set();
    }
    let result = opaque_call(callback);
    FloatMode::DEFAULT.set();
    BORROWED.set(Some(borrowed));
    result
}

/// While it lives, this thread and those that it starts do not take the signals that are sent to the
/// process as a whole. A host's handler, which may jump, must never run on a worker.
pub struct BlockedSignals(libc::sigset_t);

impl BlockedSignals {
    /// Faults stay with the thread that made them, and collectors and profilers keep their signals.
    const BLOCKED: [c_int; 10] = {
        use libc::*;
        [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGVTALRM, SIGCHLD, SIGTSTP, SIGWINCH, SIGIO]
    };

    pub fn new() -> Self {
        let (mut set, mut old) = (MaybeUninit::uninit(), MaybeUninit::zeroed());
        // SAFETY: the set is initialised before it is read, and zeros are a valid set.
        unsafe {
            libc::sigemptyset(set.as_mut_ptr());
            for signal in Self::BLOCKED {
                libc::sigaddset(set.as_mut_ptr(), signal);
            }
            libc::pthread_sigmask(libc::SIG_BLOCK, set.as_ptr(), old.as_mut_ptr());
            Self(old.assume_init())
        }
    }
}

impl Drop for BlockedSignals {
    fn drop(&mut self) {
        // SAFETY: this is the mask that the thread had.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.0, std::ptr::null_mut()) };
    }
}
