//! `AtomicUsize` on a target that has it, and a `Cell` in its place on one that has not.
//!
//! No stable `cfg` tells a target that can only load and store (thumbv6m) from one with no atomics
//! at all (msp430), and a `Cell` on the first would stop a scanner from being `Send`. So the choice
//! is left to name resolution: the glob below hides the stand-in only if `core` has the name.

pub(crate) type AtomicUsize = <() as Choice>::Chosen;

pub(crate) trait Choice {
    type Chosen;
}

mod stand_in {
    #![allow(dead_code, unused_imports, reason = "a target uses one of the two")]

    use core::cell::Cell;
    use core::sync::atomic::Ordering;

    const _: () = {
        use core::sync::atomic::*;
        impl super::Choice for () {
            type Chosen = AtomicUsize;
        }
    };

    pub(crate) struct AtomicUsize(Cell<usize>);

    impl AtomicUsize {
        pub fn new(value: usize) -> Self {
            Self(Cell::new(value))
        }

        pub fn load(&self, _: Ordering) -> usize {
            self.0.get()
        }

        pub fn store(&self, value: usize, _: Ordering) {
            self.0.set(value);
        }

        pub fn get_mut(&mut self) -> &mut usize {
            self.0.get_mut()
        }
    }
}
