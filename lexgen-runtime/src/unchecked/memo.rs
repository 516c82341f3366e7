//! A `Cell` that threads can share, for a value that only saves work.

use core::cell::UnsafeCell;
use flag::Flag;

/// Invariant: `value` is reached through `&self` only by the caller that has set `is_busy`.
pub(crate) struct Memo<T> {
    is_busy: Flag,
    value: UnsafeCell<T>,
}

// SAFETY: the invariant, which the atomic swap upholds across threads.
#[cfg(target_has_atomic = "8")]
unsafe impl<T: Send> Sync for Memo<T> {}

// A panic during `update` leaves the old value, and `is_busy` set.
impl<T> core::panic::RefUnwindSafe for Memo<T> {}

impl<T: Copy> Memo<T> {
    #[inline]
    pub const fn new(value: T) -> Self {
        Self {
            is_busy: Flag::new(),
            value: UnsafeCell::new(value),
        }
    }

    /// Calls `change` on the value. It never waits: if the value is in use, `spare` stands in for it.
    #[inline]
    pub fn update<R>(&self, mut spare: T, change: impl FnOnce(&mut T) -> R) -> R {
        let is_ours = self.is_busy.claim();
        if is_ours {
            // SAFETY: the invariant. This call has set `is_busy`.
            spare = unsafe { *self.value.get() };
        }
        let result = change(&mut spare);
        if is_ours {
            // SAFETY: as above, since only this call clears it.
            unsafe { *self.value.get() = spare };
            self.is_busy.release();
        }
        result
    }
}

#[cfg(target_has_atomic = "8")]
mod flag {
    use core::sync::atomic::{AtomicBool, Ordering};

    pub struct Flag(AtomicBool);

    impl Flag {
        pub const fn new() -> Self {
            Self(AtomicBool::new(false))
        }

        #[inline]
        pub fn claim(&self) -> bool {
            !self.0.swap(true, Ordering::Acquire)
        }

        #[inline]
        pub fn release(&self) {
            self.0.store(false, Ordering::Release);
        }
    }
}

/// Without a swap the memo is not `Sync`, so no atomic is needed.
#[cfg(not(target_has_atomic = "8"))]
mod flag {
    pub struct Flag(core::cell::Cell<bool>);

    impl Flag {
        pub const fn new() -> Self {
            Self(core::cell::Cell::new(false))
        }

        #[inline]
        pub fn claim(&self) -> bool {
            !self.0.replace(true)
        }

        #[inline]
        pub fn release(&self) {
            self.0.set(false);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Memo;

    #[test]
    fn a_value_in_use_is_left_to_its_user() {
        let memo = Memo::new(1);
        let inner = memo.update(0, |value| {
            *value += 1;
            memo.update(10, |spare| core::mem::replace(spare, 20))
        });
        assert_eq!((inner, memo.update(0, |value| *value)), (10, 2));
    }
}
