//! The lexers of release 0.1.0. None derives `Clone`, which reading the arrays needs, so it is added here.

#[allow(dead_code, unused_imports)]
#[path = "../../../lexgen-runtime/tests/frozen/v1/program.rs"]
mod program;

use program::Fault;

macro_rules! file_of {
    ($name:ident, $file:literal) => {
        concat!(
            "../../../lexgen-runtime/tests/frozen/v1/",
            stringify!($name),
            "/",
            $file
        )
    };
}

macro_rules! lexers {
    ($($name:ident)*) => {$(
        #[allow(dead_code, unused_imports)]
        mod $name {
            use super::program::*;
            include!(file_of!($name, "lexer.rs"));

            #[test]
            fn agrees_with_its_scanner() {
                let texts = crate::check::texts(include_str!(file_of!($name, "inputs.txt")));
                crate::check::assert_agrees::<Token>(&texts);
            }
        }
    )*};
}

lexers! {
    actions blanks blocks bytes callbacks carried classes contexts keywords logos logos_error mixed
    modes ranges runs table
}

#[test]
fn those_that_do_not_borrow_work_in_documents() {
    macro_rules! check {
        ($($name:ident)*) => {$(
            crate::check::assert_document_agrees::<$name::Token>(include_str!(file_of!($name, "inputs.txt")));
        )*};
    }
    check!(actions blanks blocks carried classes contexts keywords logos logos_error ranges runs table);
}

macro_rules! copied {
    ($($token:ty),*) => {$(
        impl Copy for $token {}

        impl Clone for $token {
            fn clone(&self) -> Self {
                *self
            }
        }
    )*};
}

copied! {
    actions::Token, blanks::Token, blocks::Token, carried::Token, classes::Token, contexts::Token,
    keywords::Token, logos::Token, logos_error::Token, modes::Token<'_>, ranges::Token, runs::Token,
    table::Token
}

/// `Clone`, from the variants with a payload and those without.
macro_rules! cloned {
    ($token:ty: $($with:ident)*; $($without:ident)*) => {
        impl Clone for $token {
            fn clone(&self) -> Self {
                match self {
                    $(Self::$with(payload) => Self::$with(Clone::clone(payload)),)*
                    $(Self::$without => Self::$without,)*
                }
            }
        }
    };
}

cloned!(Fault: Lex At;);
cloned!(bytes::Token<'_>: Slice Decoded Parsed High; Get Put Before AtLineStart Zero Greek);
cloned! {
    callbacks::Token<'_>: Payload PayloadOption PayloadResult PayloadFilter PayloadFilterResult Computed
    Extras Bumped Slice Converted Parsed Generic;
    Unit UnitOption UnitResult UnitFilter UnitFilterResult Bool Skipped SkippedResult Other OtherResult
    OtherFilter OtherFilterResult Made
}
cloned!(mixed::Token<'_>: Name Number Line; Keyword Real Sign Quote Text);
