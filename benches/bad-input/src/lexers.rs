//! The lexers of this build, and the check that two backends agree.

use std::ops::Range;

use anyhow::{Result, bail};
use lexgen_runtime::LexError;

/// A variant's number or an error, with its span.
pub type Item = (Result<usize, LexError>, Range<usize>);

#[derive(Clone, Copy)]
pub struct Lexer {
    /// What is timed.
    pub checksum: fn(&str) -> usize,
    pub items: fn(&str) -> Vec<Item>,
}

/// A macro, so that the loops are plain code in the lexer's own module, as a user's are.
macro_rules! consumers {
    () => {
        pub const LEXER: crate::lexers::Lexer = crate::lexers::Lexer {
            checksum: |text| {
                let mut sum = 0;
                for (item, span) in Token::lexer(text).spanned() {
                    sum += item.map_or(span.start, |token| token as usize + span.len());
                }
                sum
            },
            items: |text| {
                let items = Token::lexer(text).spanned();
                items
                    .map(|(item, span)| (item.map(|token| token as usize), span))
                    .collect()
            },
        };
    };
}

#[allow(clippy::all, dead_code, reason = "generated")]
mod generated {
    include!(concat!(env!("OUT_DIR"), "/lexers.rs"));
}

/// A grammar's lexers, if they were built: the default backend, then the table.
pub fn of_grammar(grammar: &str) -> Option<[Lexer; 2]> {
    let found = generated::ALL.iter().find(|(name, _)| *name == grammar);
    found.map(|(_, lexers)| *lexers)
}

/// The items of `text`, once both backends have given the same.
pub fn agreed_items(lexers: [Lexer; 2], text: &str) -> Result<Vec<Item>> {
    let [default, table] = lexers.map(|lexer| (lexer.items)(text));
    if default != table {
        let pairs = default.iter().zip(&table);
        let at = pairs.take_while(|(one, other)| one == other).count();
        let (default, table) = (default.get(at), table.get(at));
        bail!("item {at} differs: the default backend gives {default:?}, and the table {table:?}");
    }
    Ok(default)
}
