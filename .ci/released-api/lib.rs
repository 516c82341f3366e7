//! Uses every documented item of release 0.1.0's libraries, by its exact signature. It is only
//! compiled, by `.ci/api`. If it stops compiling, so do programs of others: mend the library.

#![allow(dead_code)]

use std::panic::{RefUnwindSafe, UnwindSafe};

/// Compiles if the type has these bounds.
macro_rules! implements {
    ($type:ty: $($bounds:tt)+) => {{
        fn check<Checked: ?Sized + $($bounds)+>() {}
        check::<$type>();
    }};
}

mod automata;
mod codegen;
#[cfg(feature = "defaults")]
mod derive;
#[cfg(feature = "defaults")]
mod generate;
#[cfg(feature = "all")]
mod reader;
mod runtime;
#[cfg(feature = "all")]
mod toolbox;

/// The auto traits, which a private field can take away.
trait Auto: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Auto for T {}

/// Compiles if the value has this type.
fn is<T>(_: T) {}
