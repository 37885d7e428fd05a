//! What the Rust API adds to the library: conversions, limits and the progress closure.

use artres::{Error, Integer, Poly, Zmod};
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};

#[test]
fn integers_keep_their_values() {
    for value in [0, 1, -1, i128::from(u64::MAX), 1 << 64, -(1 << 64), i128::MAX, i128::MIN] {
        assert_eq!(Integer::from(value).to_string(), value.to_string());
        assert_eq!(value.to_string().parse(), Ok(Integer::from(value)));
        assert_eq!(Integer::from(value).to_u64(), value.try_into().ok());
    }
    for digits in [19, 20, 21, 39, 40, 5000] {
        for text in ["9".repeat(digits), format!("1{}", "0".repeat(digits))] {
            assert_eq!(format!("+000{text}").parse::<Integer>().unwrap().to_string(), text);
        }
    }
    assert_eq!("-000".parse(), Ok(Integer::from(0)));
    for text in ["", "-", "--1", " 1", "1.0", "١"] {
        assert_eq!(text.parse::<Integer>(), Err(Error::InvalidInteger));
    }
}

#[test]
fn coefficients_of_any_sign_and_size_are_reduced() {
    let values = [i128::MIN, -(1 << 64), -13, -1, 0, 1, 12, 1 << 64, i128::MAX, 5];
    for n in [1, 12, (1 << 64) - 1, 1 << 64, (1 << 100) + 7] {
        let mut expected: Vec<Integer> = values.iter().map(|value| value.rem_euclid(n).into()).collect();
        expected.truncate(if n == 1 { 0 } else { values.len() });
        let poly = Zmod::new(n).unwrap().poly(values.into_iter().chain([n, -n])).unwrap();
        assert_eq!(poly.coefficients().collect::<Vec<_>>(), expected);
    }
}

#[test]
fn limits_are_kept() {
    assert_eq!(Zmod::new(-5).err(), Some(Error::ModulusNotPositive));
    assert!(Zmod::new(Integer::from_limbs(&[u64::MAX; 16_384])).is_ok());
    assert_eq!(Zmod::new(Integer::from_limbs(&[1; 16_385])).err(), Some(Error::ModulusTooLarge));
    let ring = Zmod::new(5).unwrap();
    assert_eq!(ring.poly(std::iter::repeat(1)), Err(Error::TooLong));
    let f = ring.poly([1, 1]).unwrap();
    assert_eq!(ring.resultant_formal(&f, usize::MAX, &f, 1), Err(Error::TooLong));
}

fn long_problem() -> (Zmod, Poly) {
    let ring = Zmod::new((1u128 << 127) - 1).unwrap();
    let f = ring.poly((0..100_000u64).map(|i| i * i * i % 65_537)).unwrap();
    (ring, f)
}

#[test]
fn progress_runs_on_the_callers_thread_until_it_cancels() {
    let (ring, f) = long_problem();
    for threads in [1, 2] {
        let (seen, caller) = (Arc::new(Mutex::new(Vec::new())), std::thread::current().id());
        let fractions = seen.clone();
        let watched = ring.with_threads(threads).with_progress(move |fraction| {
            assert_eq!(std::thread::current().id(), caller);
            fractions.lock().unwrap().push(fraction);
            if fraction > 0.0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        assert_eq!(watched.discriminant(&f), Err(Error::Cancelled));
        assert_eq!(seen.lock().unwrap().iter().filter(|&&fraction| fraction > 0.0).count(), 1);
    }
}

#[test]
fn a_panic_in_the_closure_reaches_the_caller() {
    let (ring, f) = long_problem();
    for threads in [1, 2] {
        let ring = ring.with_threads(threads).with_progress(|_| std::panic::resume_unwind(Box::new(17)));
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| ring.discriminant(&f)));
        assert_eq!(outcome.unwrap_err().downcast_ref(), Some(&17));
    }
}

#[test]
fn threads_may_share_every_type() {
    let ring = Zmod::new(9).unwrap();
    let f = ring.poly([1, 1, 0, 1]).unwrap();
    let result = std::thread::scope(|scope| scope.spawn(|| ring.discriminant(&f)).join().unwrap());
    assert_eq!(result, Ok(5.into()));
}
