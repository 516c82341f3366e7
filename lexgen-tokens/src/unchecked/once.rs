//! A value that is set once, by any thread, without the standard library.

use alloc::boxed::Box;
use core::marker::PhantomData;
use core::ptr::null_mut;
use core::sync::atomic::AtomicPtr;
use core::sync::atomic::Ordering::{AcqRel, Acquire};

pub struct Once<T: Send + Sync>(AtomicPtr<T>, PhantomData<Box<T>>);

impl<T: Send + Sync> Drop for Once<T> {
    fn drop(&mut self) {
        let value = *self.0.get_mut();
        // SAFETY: it is null, or a box that is this one's alone, and nothing borrows from it any more.
        if !value.is_null() {
            drop(unsafe { Box::from_raw(value) });
        }
    }
}

impl<T: Send + Sync> Once<T> {
    pub const fn new() -> Self {
        Self(AtomicPtr::new(null_mut()), PhantomData)
    }

    pub fn get(&self) -> Option<&T> {
        // SAFETY: it is null, or a box that `get_or_set` has given it, after writing it.
        unsafe { self.0.load(Acquire).as_ref() }
    }

    /// If another thread was first, `value` is dropped.
    pub fn get_or_set(&self, value: T) -> &T {
        let own = Box::into_raw(Box::new(value));
        let set = self.0.compare_exchange(null_mut(), own, AcqRel, Acquire);
        // SAFETY: the box that won lives as long as this, and one that lost has been shown to no one.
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
