//! The C functions, called from Rust on a ring with any tuning.
#![allow(unsafe_code)]

use crate::ffi::exports::*;
use crate::poly::Poly;
use crate::ring::Ring;
use std::sync::Arc;

pub fn handle(ring: &Arc<dyn Ring>, algorithm: u32) -> artres_ring {
    artres_ring {
        options: artres_options { algorithm, ..artres_options::DEFAULT },
        ..artres_ring::new(ring.clone())
    }
}

/// A kind of output, for a ring whose elements have `width` words.
pub trait Place: Sized {
    fn room(_width: usize) -> Vec<Self>;

    /// Reads the output as words, and frees it.
    ///
    /// # Safety
    /// It is as `room` made it, or as the library wrote it.
    unsafe fn take(room: Vec<Self>, width: usize) -> Poly;
}

/// An element, or one word followed by zeros.
impl Place for u64 {
    fn room(width: usize) -> Vec<Self> {
        let mut words = vec![0; width];
        words[0] = u64::MAX;
        words
    }

    unsafe fn take(room: Vec<Self>, _: usize) -> Poly {
        room
    }
}

impl Place for i32 {
    fn room(_: usize) -> Vec<Self> {
        vec![-1]
    }

    unsafe fn take(room: Vec<Self>, _: usize) -> Poly {
        vec![room[0] as u64]
    }
}

/// # Safety
/// There are `len` items at `start`, which may be NULL for none.
unsafe fn items<'a, T>(start: *const T, len: usize) -> &'a [T] {
    // SAFETY: the conditions are the same.
    if len == 0 { &[] } else { unsafe { std::slice::from_raw_parts(start, len) } }
}

/// Implements [`Place`] for a struct that is empty when zeroed, given how to read and to free it.
macro_rules! owned {
    ($type:ty, |$value:ident, $width:ident| $read:expr, $free:ident) => {
        impl Place for $type {
            fn room(_: usize) -> Vec<Self> {
                // SAFETY: it holds only pointers and numbers.
                vec![unsafe { std::mem::zeroed() }]
            }

            unsafe fn take(mut room: Vec<Self>, $width: usize) -> Poly {
                let $value = &mut room[0];
                // SAFETY: it is empty, or a result of the library.
                unsafe {
                    let words = $read;
                    $free($value);
                    words
                }
            }
        }
    };
}

owned!(artres_poly, |p, width| items(p.coeffs, p.len * width).to_vec(), artres_poly_free);
owned!(artres_int, |z, _width| items(z.limbs, z.len).to_vec(), artres_int_free);
// The members in a row, each followed by its length.
owned!(
    artres_poly_list,
    |list, width| items(list.polys, list.len)
        .iter()
        .flat_map(|p| [items(p.coeffs, p.len * width), &[p.len as u64]].concat())
        .collect(),
    artres_poly_list_free
);

/// `call!(handle, function(outputs; inputs))` gives an array of the outputs' words, or the status of
/// a failure. An output is any new name. An input is a polynomial, or `polynomial => rows` in two variables.
macro_rules! call {
    ($handle:expr, $function:ident($($out:ident),*; $($input:expr $(=> $rows:expr)?),*)) => {{
        use $crate::tests::exported::Place;
        let handle: &artres_ring = $handle;
        let width = handle.ring.width();
        $(let mut $out = Place::room(width);)*
        // SAFETY: each output has its room, and each input its length.
        #[allow(unsafe_code)]
        let (status, outputs) = unsafe {
            let status = $function(
                $($out.as_mut_ptr(),)* $($input.as_ptr(), $($rows,)? $input.len() / width $(/ $rows)?,)* handle,
            );
            (status, [$(Place::take($out, width)),*])
        };
        assert_ne!(status, ARTRES_INTERNAL_ERROR, stringify!($function));
        if status == ARTRES_OK { Ok(outputs) } else { Err(status) }
    }};
}
pub(super) use call;
