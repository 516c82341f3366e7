//! The system's allocator, counting what each thread asks of it, and refusing what is too large.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

#[derive(Clone, Copy, Debug)]
pub struct Usage {
    /// How often memory was asked for.
    pub requests: usize,
    /// How many more bytes are held than before.
    pub held: isize,
}

const NOTHING: Usage = Usage {
    requests: 0,
    held: 0,
};

thread_local! {
    static USAGE: Cell<Usage> = const { Cell::new(NOTHING) };
    static LARGEST: Cell<usize> = const { Cell::new(usize::MAX) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn note(old: usize, new: usize) {
    let Usage { requests, held } = USAGE.get();
    USAGE.set(Usage {
        requests: requests + usize::from(new > 0),
        held: held.wrapping_add(new as isize - old as isize),
    });
}

// SAFETY: each method hands its arguments on to `System` or fails, and `note` does not allocate.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note(0, layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        note(0, layout.size());
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        note(layout.size(), 0);
        unsafe { System.dealloc(pointer, layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        if size > LARGEST.get() {
            return std::ptr::null_mut();
        }
        note(layout.size(), size);
        unsafe { System.realloc(pointer, layout, size) }
    }
}

pub fn measure<R>(work: impl FnOnce() -> R) -> (R, Usage) {
    USAGE.set(NOTHING);
    (work(), USAGE.get())
}

/// During `work`, no allocation of this thread can grow beyond `largest` bytes.
pub fn with_limit<R>(largest: usize, work: impl FnOnce() -> R) -> R {
    LARGEST.set(largest);
    let result = work();
    LARGEST.set(usize::MAX);
    result
}
