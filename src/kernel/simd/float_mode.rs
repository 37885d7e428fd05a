//! The floating-point mode. Kernels need rounding to nearest and masked exceptions, whatever the
//! host has set.

/// Holds the default mode on this thread, and restores the host's when dropped.
///
/// Only x86-64 has kernels that need exact rounding. Elsewhere floats only estimate quotients,
/// with margins that hold in every mode.
pub struct DefaultFloatMode {
    #[cfg(target_arch = "x86_64")]
    host: u32,
}

#[cfg(not(target_arch = "x86_64"))]
impl DefaultFloatMode {
    pub fn enter() -> Self {
        Self {}
    }
}

#[cfg(target_arch = "x86_64")]
impl DefaultFloatMode {
    const DEFAULT: u32 = 0x1f80;
    /// The bits of MXCSR that only record past exceptions.
    const FLAGS: u32 = 0x3f;

    #[inline]
    pub fn enter() -> Self {
        let mut host = 0u32;
        // SAFETY: the instruction writes four bytes to `host`.
        unsafe { std::arch::asm!("stmxcsr [{}]", in(reg) &raw mut host, options(nostack)) };
        let mode = Self { host };
        mode.set_if_unusual(Self::DEFAULT);
        mode
    }

    #[inline]
    fn set_if_unusual(&self, value: u32) {
        if self.host & !Self::FLAGS != Self::DEFAULT {
            // SAFETY: this sets the mode that Rust assumes, or the host's own on the way back.
            unsafe { std::arch::asm!("ldmxcsr [{}]", in(reg) &raw const value, options(nostack)) };
        }
    }
}

#[cfg(target_arch = "x86_64")]
impl Drop for DefaultFloatMode {
    #[inline]
    fn drop(&mut self) {
        self.set_if_unusual(self.host);
    }
}
