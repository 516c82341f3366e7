//! Counts the bytes that are allocated. It uses no atomics, which would show in the timings.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static LIVE: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn count(taken: usize, freed: usize) {
    LIVE.set(LIVE.get().wrapping_add(taken).wrapping_sub(freed));
}

// SAFETY: every call goes to `System` as it came, and counting neither allocates nor panics.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size(), 0);
        // SAFETY: the caller has the same duties to us.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(0, layout.size());
        // SAFETY: likewise, and the block is from `System`.
        unsafe { System.dealloc(block, layout) }
    }

    // The default would copy each time, and so slow a growing `Vec`.
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(size, layout.size());
        // SAFETY: as for `dealloc`.
        unsafe { System.realloc(block, layout, size) }
    }
}

/// How many bytes of the heap a value holds, which is what dropping it frees.
pub fn held_by<T>(value: T) -> usize {
    let before = LIVE.get();
    drop(value);
    before.wrapping_sub(LIVE.get())
}
