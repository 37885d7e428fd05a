//! Allocation that fails with a status, and a pool of aligned work buffers.

use crate::error::{Error, raise};
use std::alloc::{self, Layout};
use std::cell::RefCell;
use std::ops::{Deref, DerefMut};

/// An empty vector with room for `capacity` items.
#[inline]
pub fn with_capacity<T>(capacity: usize) -> Vec<T> {
    let mut items = Vec::new();
    if items.try_reserve_exact(capacity).is_err() {
        raise(Error::OutOfMemory);
    }
    items
}

/// `len` zero words.
#[inline]
pub fn zeros(len: usize) -> Vec<u64> {
    // For short vectors `calloc` is slower than `malloc` and a fill.
    if len <= 128 {
        let mut words = with_capacity(len);
        words.resize(len, 0);
        return words;
    }
    let layout = Layout::array::<u64>(len).unwrap_or_else(|_| raise(Error::OutOfMemory));
    // SAFETY: the layout is not empty.
    let start = unsafe { alloc::alloc_zeroed(layout) }.cast::<u64>();
    if start.is_null() {
        raise(Error::OutOfMemory);
    }
    // SAFETY: the global allocator gave exactly `len` words, all initialised.
    unsafe { Vec::from_raw_parts(start, len, len) }
}

/// A copy of `words`, cut or padded with zeros to `len`.
#[inline]
pub fn resized(words: &[u64], len: usize) -> Vec<u64> {
    let mut result = with_capacity(len);
    result.extend_from_slice(&words[..len.min(words.len())]);
    result.resize(len, 0);
    result
}

/// A copy of `words`.
#[inline]
pub fn copy(words: &[u64]) -> Vec<u64> {
    resized(words, words.len())
}

/// Words in a cache line.
const LINE: usize = 8;
/// The most words that a thread's pool holds during a call, and between calls.
const POOL_BUSY: usize = 1 << 23;
const POOL_IDLE: usize = 1 << 19;

/// Spare buffers by the bit length of their size. Fresh pages cost as much as a transform.
struct Pool {
    classes: [Vec<Vec<u64>>; POOL_BUSY.ilog2() as usize],
    words: usize,
}

thread_local! {
    static POOL: RefCell<Pool> =
        const { RefCell::new(Pool { classes: [const { Vec::new() }; _], words: 0 }) };
}

impl Pool {
    fn take(&mut self, len: usize) -> Option<Vec<u64>> {
        let words = self.classes.get_mut(len.ilog2() as usize)?.pop()?;
        self.words -= words.len();
        (words.len() >= len).then_some(words)
    }

    fn give(&mut self, words: Vec<u64>) {
        if let Some(class) = self.classes.get_mut(words.len().ilog2() as usize)
            && self.words + words.len() <= POOL_BUSY
            && class.try_reserve(1).is_ok()
        {
            self.words += words.len();
            class.push(words);
        }
    }
}

/// Frees this thread's largest spare buffers, down to what may stay between calls.
#[inline]
pub fn trim_pool() {
    // The pool is gone only while the thread ends, and then there is nothing to trim.
    let _ = POOL.try_with(|pool| {
        let Pool { classes, words } = &mut *pool.borrow_mut();
        for class in classes.iter_mut().rev() {
            if *words <= POOL_IDLE {
                break;
            }
            *words -= class.drain(..).map(|spare| spare.len()).sum::<usize>();
        }
    });
}

/// Work space that starts on a cache line. Its first contents are arbitrary.
pub struct Buffer {
    words: Vec<u64>,
    start: usize,
    len: usize,
}

impl Buffer {
    pub fn new(len: usize) -> Self {
        let spare = POOL.try_with(|pool| pool.borrow_mut().take(len + LINE));
        let words = spare.ok().flatten().unwrap_or_else(|| zeros(len + LINE));
        let start = (words.as_ptr().addr() / size_of::<u64>()).wrapping_neg() % LINE;
        Self { words, start, len }
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        let words = std::mem::take(&mut self.words);
        // Without a pool, the closure drops the words.
        let _ = POOL.try_with(|pool| pool.borrow_mut().give(words));
    }
}

impl Deref for Buffer {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        &self.words[self.start..self.start + self.len]
    }
}

impl DerefMut for Buffer {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u64] {
        &mut self.words[self.start..self.start + self.len]
    }
}

/// A pointer through which several threads write to disjoint places.
#[derive(Clone, Copy)]
pub(super) struct Shared(*mut u64);

// SAFETY: only unsafe code can use the pointer, and it answers for the disjointness.
unsafe impl Sync for Shared {}

impl Shared {
    pub fn new(words: &mut [u64]) -> Self {
        Self(words.as_mut_ptr())
    }

    pub fn at(&self, offset: usize) -> *mut u64 {
        self.0.wrapping_add(offset)
    }
}
