//! Hints to the optimizer, which emit no instruction.

/// Something that the optimizer can neither drop nor look into.
#[inline(always)]
fn opaque() {
    #[cfg(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri)))]
    // SAFETY: it is empty. Unlike `black_box`, it lets values in memory stay in registers.
    unsafe {
        core::arch::asm!("", options(nomem, nostack, preserves_flags));
    }
    #[cfg(not(all(any(target_arch = "x86_64", target_arch = "aarch64"), not(miri))))]
    core::hint::black_box(());
}

/// Is too heavy for the optimizer to copy into each path that leads here.
///
/// A `match` from one constant to another becomes a look-up, or nothing at all, only if its arms
/// meet before anything else joins them. Otherwise it stays a jump that is as hard to predict as the
/// tokens. That goes for the `match` that makes a token, and for the user's own on the item.
#[inline(always)]
pub(crate) fn join_paths() {
    opaque();
    opaque();
    opaque();
    opaque();
}

/// Marks the path that calls it as unlikely.
#[cold]
#[inline]
pub const fn unlikely() {}
