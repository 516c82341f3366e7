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
    /// The crate's own parser.
    WholeParse,
}

/// Each consumer with its name on the command line.
pub const CONSUMERS: [(Consumer, &str); 3] = [
    (Consumer::Parser, "parser"),
    (Consumer::Adapter, "adapter"),
    (Consumer::WholeParse, "whole"),
];

/// Consumes a text, and returns a checksum.
pub type Run = fn(&str) -> u64;

/// A crate's code, compiled with one engine.
pub struct Side {
    /// Both Logos engines, where the crate was written for the newest.
    pub engines: &'static [Engine],
    /// A line for each token or node that it finds in a text, or for each error.
    pub describe: fn(&str) -> Vec<Result<String, String>>,
    /// What is timed.
    pub runs: &'static [(Consumer, Run)],
}

/// A crate's lexer or whole parser, with its input.
pub struct Subject {
    /// The crate's name.
    pub name: &'static str,
    /// The version of the Logos that it was written for.
    pub own_logos: &'static str,
    /// A file that holds the texts, each followed by [`Self::END_OF_TEXT`].
    pub input: &'static str,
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

    pub(crate) fn read_input(&self) -> Result<Vec<String>> {
        let input = fs::read_to_string(self.input)
            .with_context(|| format!("cannot read {}", self.input))?;
        let texts = input.split_terminator(Self::END_OF_TEXT);
        Ok(texts.map(String::from).collect())
    }
}
