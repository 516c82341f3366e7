//! Compiled lexers: those that the build script wrote, and a way to write more by hand.

use super::case::Case;
use super::engine::Engine;
use lexgen_test_grammars::Family;

/// A grammar's compiled lexers, by name.
pub type Backends = Vec<(&'static str, Box<dyn Engine>)>;

pub type Lexers = fn() -> Backends;

/// The engine of a derived enum whose variants hold nothing.
macro_rules! engine {
    ($token:ty) => {
        Box::new($crate::support::engine::Typed::<$token> {
            extras: (),
            variant: Box::new(|token| token as usize),
        }) as Box<dyn $crate::support::engine::Engine>
    };
}

macro_rules! backends {
    ($hot:ty, $table:ty) => {
        vec![
            ("the hot path", engine!($hot)),
            ("the table", engine!($table)),
        ]
    };
}

/// Both backends of an enum.
macro_rules! lexers {
    ($(#[$setting:meta])* { $($variants:tt)* }) => {{
        #[derive(lexgen_runtime::Lexer, Clone)]
        $(#[$setting])*
        enum Hot { $($variants)* }
        #[derive(lexgen_runtime::Lexer, Clone)]
        #[lexer(backend = table)]
        $(#[$setting])*
        enum Plain { $($variants)* }
        backends!(Hot, Plain)
    }};
}

include!(concat!(env!("OUT_DIR"), "/compiled.rs"));

pub fn cases() -> impl Iterator<Item = Case> {
    GENERATED
        .iter()
        .map(|&(family, seed, lexers)| Case::random(family, seed, lexers()))
}

pub fn cases_of(wanted: Family) -> impl Iterator<Item = Case> {
    let of_family = GENERATED.iter().filter(move |entry| entry.0 == wanted);
    of_family.map(|&(family, seed, lexers)| Case::random(family, seed, lexers()))
}

pub fn lexers() -> impl Iterator<Item = Backends> {
    GENERATED.iter().map(|(_, _, lexers)| lexers())
}
