//! Items written as one line, so that a case and its result can be read together.

use lexgen_runtime::{LexError, Lexer, Scanner};
use std::fmt::Debug;

/// Each item and its span, as in `Word 0..2, NoMatch 2..3`.
pub fn items<'s, T: Lexer<'s, Error = LexError> + Debug>(scanner: Scanner<'s, T>) -> String {
    let show = |(item, span)| match item {
        Ok(token) => format!("{token:?} {span:?}"),
        Err(LexError {
            kind, span: own, ..
        }) => {
            assert_eq!(own, span, "an error carries the scanner's span");
            format!("{kind:?} {span:?}")
        }
    };
    scanner.spanned().map(show).collect::<Vec<_>>().join(", ")
}

/// Derives a grammar under both backends, and checks the [`items`] of each input.
macro_rules! lexes {
    ($(#[$setting:meta])* { $($variants:tt)* } $($input:expr => $items:expr),+ $(,)?) => {{
        #[derive(lexgen_runtime::Lexer, Debug)]
        $(#[$setting])*
        enum Hot { $($variants)* }

        #[derive(lexgen_runtime::Lexer, Debug)]
        #[lexer(backend = table)]
        $(#[$setting])*
        enum Table { $($variants)* }

        use lexgen_runtime::Scanner;
        $(
            assert_eq!($crate::support::items(Scanner::<Hot>::new($input)), $items, "hot path");
            assert_eq!($crate::support::items(Scanner::<Table>::new($input)), $items, "table");
        )+
    }};
}
pub(crate) use lexes;
