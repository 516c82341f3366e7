//! Calls the scanners that re2c and flex generate.

#![allow(dead_code, unused_macros, reason = "both tools may be missing")]

use std::ffi::c_void;

use crate::harness::{Consumer, List};

pub(crate) type Add = unsafe extern "C" fn(*mut c_void, u32, usize, usize);

/// # Safety
///
/// `list` points to a `List` that nothing else is using.
pub(crate) unsafe extern "C" fn add(list: *mut c_void, kind: u32, start: usize, end: usize) {
    // SAFETY: the caller's promise.
    unsafe { &mut *list.cast::<List>() }.token(kind, 0, start..end);
}

/// The `Engine` over the functions that `CONSUMERS(prefix)` defines in `c/harness.h`.
macro_rules! c_engine {
    ($tool:ident, $grammar:literal, $prefix:literal) => {{
        use std::ffi::c_void;
        use $crate::harness::{Engine, List, Text, Tool};

        unsafe extern "C" {
            #[link_name = concat!($prefix, "_sum")]
            fn c_sum(text: *mut u8, length: usize) -> u64;
            #[link_name = concat!($prefix, "_branch")]
            fn c_branch(text: *mut u8, length: usize) -> u64;
            #[link_name = concat!($prefix, "_parser")]
            fn c_parser(text: *mut u8, length: usize) -> u64;
            #[link_name = concat!($prefix, "_list")]
            fn c_list(text: *mut u8, length: usize, list: *mut c_void, add: $crate::ffi::Add);
        }
        fn sum(text: &mut Text) -> u64 {
            // SAFETY: `terminated` lends `len` writable bytes, and the two NULs that end a scan.
            unsafe { c_sum(text.terminated(), text.as_str().len()) }
        }
        fn branch(text: &mut Text) -> u64 {
            // SAFETY: as in `sum`.
            unsafe { c_branch(text.terminated(), text.as_str().len()) }
        }
        fn parser(text: &mut Text) -> u64 {
            // SAFETY: as in `sum`.
            unsafe { c_parser(text.terminated(), text.as_str().len()) }
        }
        fn list(text: &mut Text) -> List {
            let mut list = List::default();
            let (pointer, add) = ((&raw mut list).cast(), $crate::ffi::add);
            // SAFETY: as in `sum`, and `pointer` goes only to `add`, during this call.
            unsafe { c_list(text.terminated(), text.as_str().len(), pointer, add) };
            list
        }
        Engine {
            tool: Tool::$tool,
            grammar: $grammar,
            sum,
            branch,
            parser: Some(parser),
            adapter: None,
            fill: None,
            list,
        }
    }};
}
