//! The vector level: its detection, its cap, and the dispatch on it.

use super::Portable;
#[cfg(target_arch = "x86_64")]
use super::{Avx2, Avx512};
use crate::cached::Cached;
use std::ffi::CStr;

/// The names of the levels, from the lowest.
const NAMES: [&CStr; 3] = [c"portable", c"avx2", c"avx512ifma"];

/// An instruction set that this CPU has.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    Portable(Portable),
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(Avx512),
}

impl Level {
    /// The levels of this CPU, from the lowest.
    pub fn available() -> impl Iterator<Item = Self> {
        let levels = [
            Some(Self::Portable(Portable)),
            #[cfg(target_arch = "x86_64")]
            Avx2::detect().map(Self::Avx2),
            #[cfg(target_arch = "x86_64")]
            Avx512::detect().map(Self::Avx512),
        ];
        levels.into_iter().flatten()
    }

    /// The highest level that `ARTRES_VECTOR_LEVEL` allows. The variable is read once.
    pub fn current() -> Self {
        static CURRENT: Cached<Level> = Cached::new();
        *CURRENT.get_or_init(|| {
            let cap = std::env::var("ARTRES_VECTOR_LEVEL").unwrap_or_default();
            let is_cap = |name: &&CStr| name.to_bytes().eq_ignore_ascii_case(cap.trim().as_bytes());
            let rank = NAMES.iter().position(is_cap).unwrap_or(NAMES.len());
            let allowed = Self::available().filter(|level| level.rank() <= rank);
            allowed.last().unwrap_or(Self::Portable(Portable))
        })
    }

    /// 0 for portable, 1 for AVX2 and 2 for AVX-512 IFMA.
    pub fn rank(self) -> usize {
        match self {
            Self::Portable(_) => 0,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => 1,
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => 2,
        }
    }

    pub fn name(self) -> &'static CStr {
        NAMES[self.rank()]
    }

    /// Whether digits and residues are floats. Otherwise they are integers, and the [`Field`]
    /// operations that say so divide by powers of 2^52.
    ///
    /// [`Field`]: super::Field
    pub fn uses_floats(self) -> bool {
        self.rank() == 1
    }

    /// One lane of [`Lanes::digit`](super::Lanes::digit).
    #[inline]
    pub fn digit(self, a: u64) -> u64 {
        if self.uses_floats() { (a as i64 as f64).to_bits() } else { a }
    }
}

/// `dispatch!(name = kernel(arguments))` defines `unsafe fn name(level, arguments)`, which runs
/// the unsafe generic function `kernel(simd, arguments)` compiled for that level. Both have the
/// same safety conditions, and may have one constant parameter.
macro_rules! dispatch {
    ($name:ident $(<$c:ident>)? = $kernel:ident($($arg:ident: $type:ty),* $(,)?)) => {
        #[inline]
        unsafe fn $name $(<const $c: usize>)? (level: $crate::kernel::simd::Level, $($arg: $type),*) {
            use $crate::kernel::simd;

            #[inline(never)]
            unsafe fn portable $(<const $c: usize>)? (s: simd::Portable, $($arg: $type),*) {
                // SAFETY: the caller meets the kernel's conditions.
                unsafe { $kernel::<_ $(, $c)?>(s, $($arg),*) }
            }
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx2,fma,bmi1,bmi2")]
            unsafe fn avx2 $(<const $c: usize>)? (s: simd::Avx2, $($arg: $type),*) {
                // SAFETY: the caller meets the kernel's conditions.
                unsafe { $kernel::<_ $(, $c)?>(s, $($arg),*) }
            }
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx512f,avx512dq,avx512vl,avx512ifma,bmi1,bmi2")]
            unsafe fn avx512 $(<const $c: usize>)? (s: simd::Avx512, $($arg: $type),*) {
                // SAFETY: the caller meets the kernel's conditions.
                unsafe { $kernel::<_ $(, $c)?>(s, $($arg),*) }
            }
            // SAFETY: each token proves its features, and the caller meets the kernel's conditions.
            unsafe {
                match level {
                    simd::Level::Portable(s) => portable $(::<$c>)? (s, $($arg),*),
                    #[cfg(target_arch = "x86_64")]
                    simd::Level::Avx2(s) => avx2 $(::<$c>)? (s, $($arg),*),
                    #[cfg(target_arch = "x86_64")]
                    simd::Level::Avx512(s) => avx512 $(::<$c>)? (s, $($arg),*),
                }
            }
        }
    };
}
pub(in crate::kernel) use dispatch;
