//! What the generated program hands to the runner.

use std::fs;

use anyhow::{Context, Result};

/// What a crate's `logos` dependency stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Engine {
    /// `lexgen-logos`.
    Lexgen,
    /// The Logos that the crate was written for.
    Own,
    /// The newest Logos.
    Newest,
}

/// Each engine with its name on the command line.
pub const ENGINES: [(Engine, &str); 3] = [
    (Engine::Lexgen, "lexgen"),
    (Engine::Own, "own"),
    (Engine::Newest, "newest"),
];

/// What takes the tokens.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Consumer {
    /// Takes a token a call, and branches on the kind.
    Parser,
    /// The same, through an adapter that maps each item.
    Adapter,
    /// Puts kinds, spans and payloads into arrays that are kept.
    Arrays,
    /// The crate's own parser.
    WholeParse,
}

/// Each consumer with its name on the command line.
pub const CONSUMERS: [(Consumer, &str); 4] = [
    (Consumer::Parser, "parser"),
    (Consumer::Adapter, "adapter"),
    (Consumer::Arrays, "arrays"),
    (Consumer::WholeParse, "whole"),
];

/// Consumes a text, and returns a checksum. Arrays that are kept may go on borrowing the text.
pub type Run = fn(&'static str) -> u64;

/// A line for each token or node that is found in a text, or for each error.
pub type Describe = fn(&'static str) -> Vec<Result<String, String>>;

/// lexgen-tokens, which is timed beside the iterators of [`Consumer::Arrays`].
pub struct Refill {
    /// What is timed.
    pub run: Run,
    /// What that leaves in the arrays.
    pub describe: Describe,
}

/// A crate's code, compiled with one engine.
pub struct Side {
    /// Both Logos engines, where the crate was written for the newest.
    pub engines: &'static [Engine],
    /// What it finds.
    pub describe: Describe,
    /// What is timed.
    pub runs: &'static [(Consumer, Run)],
    /// Only lexgen has it.
    pub refill: Option<Refill>,
}

/// A crate's lexer or whole parser, with its input.
pub struct Subject {
    /// The crate's name.
    pub name: &'static str,
    /// The version of the Logos that it was written for.
    pub own_logos: &'static str,
    /// A file that holds the texts, each followed by [`Self::END_OF_TEXT`].
    pub input: &'static str,
    /// Why it has no [`Consumer::Arrays`], if it has none.
    pub no_arrays: Option<&'static str>,
    /// In the order of [`Engine`].
    pub sides: &'static [Side],
}

impl Subject {
    /// ASCII's file separator.
    pub const END_OF_TEXT: char = '\x1c';

    /// Tells a crate's whole parse from its lexer.
    pub(crate) fn title(&self) -> String {
        let mut runs = self.sides.iter().flat_map(|side| side.runs);
        if runs.any(|(consumer, _)| *consumer == Consumer::WholeParse) {
            format!("{}, whole parse", self.name)
        } else {
            self.name.into()
        }
    }

    pub(crate) fn read_input(&self) -> Result<Vec<&'static str>> {
        let input = fs::read_to_string(self.input)
            .with_context(|| format!("cannot read {}", self.input))?;
        Ok(input.leak().split_terminator(Self::END_OF_TEXT).collect())
    }
}
