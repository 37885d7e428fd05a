//! The floating-point mode of a thread. Kernels need rounding to nearest and masked exceptions.

pub use processor::FloatMode;

impl FloatMode {
    /// Makes this the thread's mode. Writing the register is slow, so it is read first.
    #[inline]
    pub fn set(self) {
        if Self::current() != self {
            self.write();
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod processor {
    /// The control bits of MXCSR.
    #[derive(Clone, Copy, PartialEq)]
    pub struct FloatMode(u32);

    /// The bits that only record past exceptions.
    const FLAGS: u32 = 0x3f;

    #[inline]
    fn register() -> u32 {
        let mut value = 0u32;
        // SAFETY: the instruction writes four bytes to `value`.
        unsafe { std::arch::asm!("stmxcsr [{}]", in(reg) &raw mut value, options(nostack)) };
        value
    }

    impl FloatMode {
        pub const DEFAULT: Self = Self(0x1f80);

        #[inline]
        pub fn current() -> Self {
            Self(register() & !FLAGS)
        }

        pub(super) fn write(self) {
            let value = self.0 | register() & FLAGS;
            // SAFETY: this sets the mode that Rust assumes, or the host's own for the host's code.
            unsafe { std::arch::asm!("ldmxcsr [{}]", in(reg) &raw const value, options(nostack)) };
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod processor {
    /// FPCR.
    #[derive(Clone, Copy, PartialEq)]
    pub struct FloatMode(u64);

    impl FloatMode {
        pub const DEFAULT: Self = Self(0);

        #[inline]
        pub fn current() -> Self {
            let value;
            // SAFETY: the instruction only reads the register.
            unsafe { std::arch::asm!("mrs {}, fpcr", out(reg) value, options(nostack)) };
            Self(value)
        }

        pub(super) fn write(self) {
            // SAFETY: this sets the mode that Rust assumes, or the host's own for the host's code.
            unsafe { std::arch::asm!("msr fpcr, {}", in(reg) self.0, options(nostack)) };
        }
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod processor {
    /// Room for any `fenv_t`.
    type Environment = [u64; 8];

    unsafe extern "C" {
        fn fegetenv(to: *mut Environment) -> libc::c_int;
        fn fesetenv(from: *const Environment) -> libc::c_int;
    }

    /// A whole environment, or none for the default.
    #[derive(Clone, Copy, PartialEq)]
    pub struct FloatMode(Option<Environment>);

    impl FloatMode {
        pub const DEFAULT: Self = Self(None);

        pub fn current() -> Self {
            let mut environment = Environment::default();
            // SAFETY: there is room for it.
            unsafe { fegetenv(&mut environment) };
            Self(Some(environment))
        }

        pub(super) fn write(self) {
            // `FE_DFL_ENV` is this address in glibc and in musl.
            let default = std::ptr::without_provenance(usize::MAX);
            // SAFETY: the environment is the default, or came from `fegetenv`.
            unsafe { fesetenv(self.0.as_ref().map_or(default, std::ptr::from_ref)) };
        }
    }
}
