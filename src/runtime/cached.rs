//! Values that are computed on first use.

use once_cell::race::OnceBox;

/// Like `OnceLock`, but nobody waits: threads that race each compute the value, and one is kept.
///
/// Waiting could last for ever, in the child of a `fork` or in a call made from a callback.
pub struct Cached<T>(OnceBox<T>);

impl<T> Cached<T> {
    pub const fn new() -> Self {
        Self(OnceBox::new())
    }

    #[inline(always)]
    pub fn get(&self) -> Option<&T> {
        self.0.get()
    }

    #[inline]
    pub fn get_or_init(&self, compute: impl FnOnce() -> T) -> &T {
        self.0.get_or_init(|| Box::new(compute()))
    }
}

impl<T> Default for Cached<T> {
    fn default() -> Self {
        Self::new()
    }
}
