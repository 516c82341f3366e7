#![no_std]
#![no_main]

extern crate alloc;

use core::alloc::{GlobalAlloc, Layout};
use core::hint::black_box;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

/// The Rust grammar's callbacks allocate. The optimizer cannot see through this, and it weighs
/// next to nothing. These programs are weighed, and never run.
struct Opaque;

unsafe impl GlobalAlloc for Opaque {
    unsafe fn alloc(&self, _: Layout) -> *mut u8 {
        black_box(core::ptr::null_mut())
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

#[global_allocator]
static ALLOCATOR: Opaque = Opaque;

#[unsafe(no_mangle)]
unsafe extern "C" fn _start(text: *const u8, length: usize) -> usize {
    checksum(unsafe { core::str::from_utf8_unchecked(core::slice::from_raw_parts(text, length)) })
}
