//! A value that is set once, by any thread, without the standard library.

use alloc::boxed::Box;
use core::ptr::null_mut;
use core::sync::atomic::AtomicPtr;
use core::sync::atomic::Ordering::{AcqRel, Acquire};

/// What it holds is never dropped.
pub struct Once<T: Sync + 'static>(AtomicPtr<T>);

impl<T: Sync> Once<T> {
    pub const fn new() -> Self {
        Self(AtomicPtr::new(null_mut()))
    }

    pub fn get(&self) -> Option<&'static T> {
        // SAFETY: it is null, or a box that `get_or_set` has leaked, after writing it.
        unsafe { self.0.load(Acquire).as_ref() }
    }

    /// If another thread was first, `value` is dropped.
    pub fn get_or_set(&self, value: T) -> &'static T {
        let own = Box::into_raw(Box::new(value));
        let set = self.0.compare_exchange(null_mut(), own, AcqRel, Acquire);
        // SAFETY: the box that won is leaked, and one that lost has been shown to no one.
        unsafe {
            &*set.map_or_else(
                |winner| {
                    drop(Box::from_raw(own));
                    winner
                },
                |_| own,
            )
        }
    }
}
