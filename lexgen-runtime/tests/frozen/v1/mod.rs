//! The lexers of release 0.1.0, commit d7dfe3a. Between them they name every item of `__private`
//! that it could emit, and fill every part of table format 1 that a generated lexer reads.

mod program;

use lexgen_runtime::Lexer;
use std::time::{Duration, Instant};

// By `include!`, so that rustfmt leaves the files alone.
macro_rules! lexers {
    ($($name:ident)*) => {$(
        #[allow(dead_code, unused_imports)]
        mod $name {
            pub mod frozen {
                use crate::v1::program::*;
                include!(concat!(stringify!($name), "/lexer.rs"));
            }

            // Clippy takes the modes that two skips share for a repeated attribute.
            #[allow(clippy::duplicated_attributes)]
            #[cfg(feature = "derive")]
            mod derived {
                use crate::v1::program::*;
                include!(concat!(stringify!($name), "/grammar.rs"));
            }

            crate::checks::tests!();
        }
    )*};
}

lexers! {
    actions blanks blocks bytes callbacks carried classes contexts keywords logos logos_error modes
    ranges runs table
}

/// This one stands in files of its own, with no prelude, and under a lint that users forbid.
#[allow(dead_code)]
mod mixed {
    #[cfg(feature = "derive")]
    #[path = "grammar.rs"]
    #[rustfmt::skip]
    mod derived;

    #[no_implicit_prelude]
    #[forbid(clippy::unwrap_used)]
    #[path = "lexer.rs"]
    #[rustfmt::skip]
    mod frozen;

    crate::checks::tests!();
}

/// Carried states change no item, so only time shows that they are lost. Unoptimized, an input takes
/// under a second with them, and many minutes without.
#[test]
fn carried_states_keep_the_time_linear() {
    const LEN: usize = 100_000;
    for letter in ["a", "c"] {
        let (source, start) = (letter.repeat(LEN), Instant::now());
        let in_time = carried::frozen::Token::lexer(&source)
            .take_while(|item| item.is_ok() && start.elapsed() < Duration::from_secs(60));
        assert_eq!(in_time.count(), LEN, "on {letter:?}");
    }
}
