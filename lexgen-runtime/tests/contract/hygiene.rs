//! Generated code compiles beside any names, and is silent under any lints.

use crate::support::items;
use lexgen_runtime::Lexer;

/// A grammar that needs every part of the generated code.
macro_rules! whole_grammar {
    ($(#[$attribute:meta])*) => {
        /// A token.
        #[derive(::lexgen_runtime::Lexer, ::core::fmt::Debug, ::core::cmp::PartialEq, ::core::cmp::Eq)]
        #[lexer(skip " +", modes(Ok, Error), extras = ::core::primitive::u8)]
        $(#[$attribute])*
        pub enum Token<'s> {
            /// A keyword.
            #[token("ok")]
            #[token("okay", ignore(case))]
            Ok,
            /// A mode action.
            #[token("(", push = Error)]
            #[token(")", mode(Ok, Error), pop)]
            Err,
            /// A payload from the text.
            #[regex("[a-zA-Z]+")]
            Some(&'s ::core::primitive::str),
            /// A parsed payload.
            #[regex("[0-9]+", not_followed_by = "x")]
            Item(::core::primitive::u8),
            /// A callback.
            #[token("!", |scanner| scanner.extras)]
            Error(::core::primitive::u8),
            /// The name of an associated type.
            #[token("?", |_| true)]
            Mode,
            /// Another.
            #[token(".")]
            Source,
        }
    };
}

const SOURCE: &str = "ok a()7!?.";
const ITEMS: &str = "Ok 0..2, Some(\"a\") 3..4, Err 4..5, Err 5..6, Item(7) 6..7, Error(0) 7..8, Mode 8..9, Source 9..10";

mod without_prelude {
    #![no_implicit_prelude]
    whole_grammar!(#[lexer(kind = Kind)]);
}

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]
mod shadowed {
    macro_rules! types { ($($name:ident)*) => { $(struct $name;)* } }
    macro_rules! constants { ($($name:ident)*) => { $(const $name: () = ();)* } }
    macro_rules! unreachable {
        () => {};
    }
    macro_rules! matches {
        () => {};
    }
    types!(Result Option Ok Err Some None From Into Default Iterator Lexer Scanner Table Action Flow);
    types!(u8 u16 u32 u64 usize bool str);
    constants!(pos position start end bytes byte action token value error index state);
    mod core {}
    mod std {}
    mod lexgen_runtime {}
    whole_grammar!(#[lexer(kind = Kind)]);
}

#[forbid(
    warnings,
    missing_docs,
    unsafe_code,
    unused,
    rust_2018_idioms,
    unused_qualifications
)]
#[forbid(
    unused_results,
    trivial_casts,
    trivial_numeric_casts,
    missing_debug_implementations
)]
#[deny(clippy::all, clippy::pedantic, clippy::nursery)]
mod strict {
    whole_grammar!(#[lexer(kind = Kind)]);
}

mod behind_a_facade {
    pub mod facade {
        pub use lexgen_runtime as lex;
    }
    whole_grammar!(#[lexer(crate = facade::lex, kind = Kind)]);
}

#[test]
fn it_compiles_in_any_surroundings() {
    assert_eq!(items(without_prelude::Token::lexer(SOURCE)), ITEMS);
    assert_eq!(items(shadowed::Token::lexer(SOURCE)), ITEMS);
    assert_eq!(items(strict::Token::lexer(SOURCE)), ITEMS);
    assert_eq!(items(behind_a_facade::Token::lexer(SOURCE)), ITEMS);
}

#[forbid(deprecated)]
mod retired {
    #[derive(lexgen_runtime::Lexer)]
    #[lexer(kind = Kind)]
    #[deprecated]
    pub enum Token {
        #[token("a")]
        #[deprecated]
        Unit,
        #[regex("[0-9]")]
        #[token("b", |_| 0)]
        #[deprecated]
        Payload(u8),
    }
}

#[test]
#[allow(deprecated)]
fn deprecated_names_warn_only_where_the_user_writes_them() {
    assert!(matches!(
        retired::Token::lexer("7").next(),
        Some(Ok(retired::Token::Payload(7)))
    ));
}

#[test]
fn a_callback_sees_the_users_items_and_not_our_locals() {
    fn __scanner() -> u8 {
        1
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a", |_| __scanner())]
        A(u8),
    }
    assert_eq!(items(Token::lexer("a")), "A(1) 0..1");
}

#[test]
#[deny(non_camel_case_types)]
fn what_the_enum_allows_its_modes_may_do() {
    #[derive(Lexer)]
    #[allow(non_camel_case_types)]
    #[lexer(modes(IN_STRING))]
    enum Token {
        #[token("'", mode(*), switch = IN_STRING)]
        Quote,
    }
    let mut scanner = Token::lexer("'");
    scanner.next();
    assert_eq!(scanner.mode(), TokenMode::IN_STRING);
}

/// Declaring the modes in a module, to import them from there, would be ambiguous here.
mod twice {
    whole_grammar!();

    pub mod inner {
        #[allow(unused_imports)]
        use super::*;
        whole_grammar!();
    }
}

#[test]
fn the_modes_shadow_those_of_a_glob_import() {
    assert_eq!(twice::Token::lexer("").mode(), twice::TokenMode::Main);
    assert_eq!(
        twice::inner::Token::lexer("").mode(),
        twice::inner::TokenMode::Main
    );
}
