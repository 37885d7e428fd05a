//! Allocation that fails with a status, and a pool of aligned work buffers.

use crate::error::{Error, raise};
use std::alloc::{self, Layout};
use std::cell::RefCell;
use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut};

/// A vector with room for `capacity` items, from this allocating function.
#[inline(always)]
fn allocate<T>(capacity: usize, function: unsafe fn(Layout) -> *mut u8) -> Vec<T> {
    let layout = Layout::array::<T>(capacity).unwrap_or_else(|_| raise(Error::OutOfMemory));
    if layout.size() == 0 {
        return Vec::new();
    }
    // SAFETY: the layout is not empty.
    let start = unsafe { function(layout) };
    if start.is_null() {
        raise(Error::OutOfMemory);
    }
    // SAFETY: the global allocator gave room for exactly that many items.
    unsafe { Vec::from_raw_parts(start.cast(), 0, capacity) }
}

/// An empty vector with room for `capacity` items.
#[inline]
pub fn with_capacity<T>(capacity: usize) -> Vec<T> {
    allocate(capacity, alloc::alloc)
}

/// `len` zero words.
#[inline]
pub fn zeros(len: usize) -> Vec<u64> {
    let mut words = allocate(len, alloc::alloc_zeroed);
    // SAFETY: all those words are initialised.
    unsafe { words.set_len(len) };
    words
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
    let mut result = with_capacity(words.len());
    result.extend_from_slice(words);
    result
}

/// Zeroed work space, on a cache line and on the stack while it is small.
#[repr(C, align(64))]
pub struct Scratch {
    small: [MaybeUninit<u64>; 192],
    large: Option<Buffer>,
}

impl Scratch {
    #[inline(always)]
    pub fn new() -> Self {
        Self { small: [const { MaybeUninit::uninit() }; _], large: None }
    }

    #[inline(always)]
    pub fn zeros(&mut self, len: usize) -> &mut [u64] {
        let Some(small) = self.small.get_mut(..len) else {
            let large = self.large.insert(Buffer::new(len));
            large.fill(0);
            return large;
        };
        small.fill(MaybeUninit::new(0));
        // SAFETY: those words were just initialised.
        unsafe { std::slice::from_raw_parts_mut(small.as_mut_ptr().cast(), len) }
    }
}

/// Words in a cache line.
pub const LINE: usize = 8;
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

/// A kernel's work space, on a cache line and on the stack while it is small. It is not initialised.
#[repr(C, align(64))]
pub(super) struct Workspace {
    small: [MaybeUninit<u64>; 1024],
    large: Option<Buffer>,
}

impl Workspace {
    #[inline(always)]
    pub fn new() -> Self {
        Self { small: [const { MaybeUninit::uninit() }; _], large: None }
    }

    #[inline(always)]
    pub fn words(&mut self, len: usize) -> *mut u64 {
        if len <= self.small.len() {
            self.small.as_mut_ptr().cast()
        } else {
            self.large.insert(Buffer::new(len)).as_mut_ptr()
        }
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
