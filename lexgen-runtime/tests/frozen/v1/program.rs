//! The callbacks and types that the grammars name, as a program of that release had them.

use crate::items::ShowError;
use lexgen_runtime::{Filter, FilterResult, LexError, Lexer, Scanner};

pub use lexgen_runtime::{self as renamed, Skip};

pub enum Fault {
    Lex(LexError),
    At(usize),
}

impl From<LexError> for Fault {
    fn from(error: LexError) -> Self {
        Self::Lex(error)
    }
}

impl From<usize> for Fault {
    fn from(offset: usize) -> Self {
        Self::At(offset)
    }
}

impl ShowError for Fault {
    fn show(&self) -> String {
        match self {
            Self::Lex(error) => error.show(),
            Self::At(offset) => format!("the program's own at {offset}"),
        }
    }
}

/// A match that ends in `+` passes, one in `-` fails, and one in `?` is dropped.
pub fn passes<'s, T: Lexer<'s, Source = str>>(scanner: &Scanner<'s, T>) -> bool {
    scanner.slice().ends_with('+')
}

pub fn result<'s, T, V>(scanner: &Scanner<'s, T>, value: V) -> Result<V, usize>
where
    T: Lexer<'s, Source = str>,
{
    passes(scanner).then_some(value).ok_or(scanner.span().start)
}

pub fn filter<'s, T: Lexer<'s, Source = str>, V>(scanner: &Scanner<'s, T>, value: V) -> Filter<V> {
    result(scanner, value).map_or(Filter::Skip, Filter::Emit)
}

pub fn filter_result<'s, T, V>(scanner: &Scanner<'s, T>, value: V) -> FilterResult<V, usize>
where
    T: Lexer<'s, Source = str>,
{
    if scanner.slice().ends_with('?') {
        return FilterResult::Skip;
    }
    result(scanner, value).map_or_else(FilterResult::Error, FilterResult::Emit)
}

/// A callback that is neither a path nor a closure.
pub fn constant<S>(value: u8) -> impl Fn(&mut S) -> u8 {
    move |_| value
}

pub fn up_to_closer<'s, T>(scanner: &mut Scanner<'s, T>) -> Option<&'s str>
where
    T: Lexer<'s, Source = str>,
{
    let Some((inside, _)) = scanner.remainder().split_once('>') else {
        scanner.need_more(1);
        return None;
    };
    scanner.bump(inside.len() + 1);
    Some(inside)
}
