//! Seeded lists of keystrokes. They are made before any timing, and every engine gets the same.

use std::iter;
use std::ops::Range;

use fastrand::Rng;
use lexgen_runtime::Lexer;

use crate::c::Token;

/// How many keystrokes the typing run has at least.
const RUN: usize = 50_000;
/// A passage of the run has at most so many statements, and so many bytes.
const PASSAGE: (usize, usize) = (6, 600);
/// One character in so many comes after a slip.
const SLIPS: u32 = 30;

/// An edit, in the offsets of the text as the earlier ones have left it.
pub struct Key {
    pub replaced: Range<usize>,
    pub typed: String,
}

impl Key {
    fn insert(at: usize, typed: char) -> Self {
        Self {
            replaced: at..at,
            typed: typed.into(),
        }
    }

    fn backspace(at: usize) -> Self {
        Self {
            replaced: at - 1..at,
            typed: String::new(),
        }
    }
}

/// Offsets of ASCII letters, drawn evenly from the whole text, comments and all.
pub fn letters(text: &str, count: usize, rng: &mut Rng) -> Vec<usize> {
    iter::repeat_with(|| rng.usize(..text.len()))
        .filter(|&at| text.as_bytes()[at].is_ascii_alphabetic())
        .take(count)
        .collect()
}

/// Offsets of the first letters of identifiers.
pub fn identifiers(text: &str, count: usize, rng: &mut Rng) -> Vec<usize> {
    let starts: Vec<_> = Token::lexer(text)
        .spanned()
        .filter(|(item, span)| {
            *item == Ok(Token::Identifier) && text.as_bytes()[span.start].is_ascii()
        })
        .map(|(_, span)| span.start)
        .collect();
    iter::repeat_with(|| starts[rng.usize(..starts.len())])
        .take(count)
        .collect()
}

/// A letter in place of the one at each place.
pub fn overtyping(places: &[usize], rng: &mut Rng) -> Vec<Key> {
    let key = |&at| Key {
        replaced: at..at + 1,
        typed: rng.lowercase().into(),
    };
    places.iter().map(key).collect()
}

/// A letter before each of these places of the first text.
pub fn inserting(places: &[usize], rng: &mut Rng) -> Vec<Key> {
    let mut earlier = Vec::new();
    let key = |&at: &usize| {
        let shift = earlier.partition_point(|&other| other <= at);
        earlier.insert(shift, at);
        Key::insert(at + shift, rng.lowercase())
    };
    places.iter().map(key).collect()
}

/// `words`, a character at a time.
pub fn spelling(at: usize, words: &str) -> Vec<Key> {
    let key = |(offset, typed)| Key::insert(at + offset, typed);
    words.char_indices().map(key).collect()
}

/// Passages of the text, each typed after a statement somewhere else in it, with slips that are taken back.
pub fn typing_run(text: &str, seed: u64) -> Vec<Key> {
    let (ends, mut rng) = (statement_ends(text), Rng::with_seed(seed));
    let (mut keys, mut earlier) = (Vec::new(), Vec::<(usize, usize)>::new());
    while keys.len() < RUN {
        let first = rng.usize(..ends.len() - PASSAGE.0);
        let passage = &text[ends[first]..ends[first + rng.usize(1..=PASSAGE.0)]];
        if passage.len() > PASSAGE.1 || !stands_alone(passage) {
            continue;
        }
        let place = ends[rng.usize(..ends.len())];
        let before = earlier.iter().filter(|(other, _)| *other <= place);
        let shift: usize = before.map(|(_, len)| len).sum();
        earlier.push((place, passage.len()));
        for key in spelling(place + shift, passage) {
            if rng.u32(..SLIPS) == 0 {
                let slip = key.replaced.start..key.replaced.start + rng.usize(1..=3);
                keys.extend(slip.clone().map(|at| Key::insert(at, rng.lowercase())));
                keys.extend(slip.rev().map(|at| Key::backspace(at + 1)));
            }
            keys.push(key);
        }
    }
    keys
}

/// The ends of the lines that end in the token `;`, and so not in a comment.
fn statement_ends(text: &str) -> Vec<usize> {
    Token::lexer(text)
        .spanned()
        .filter(|(item, span)| *item == Ok(Token::Semicolon) && text[span.end..].starts_with('\n'))
        .map(|(_, span)| span.end)
        .collect()
}

/// Whether its braces pair up and it has no directive. Others would pile up errors for a parser.
fn stands_alone(passage: &str) -> bool {
    let mut items = Token::lexer(passage).spanned();
    let depth = items.try_fold(0_usize, |depth, (item, _)| match item {
        Ok(Token::OpenBrace) => Some(depth + 1),
        Ok(Token::CloseBrace) => depth.checked_sub(1),
        Ok(Token::Hash) => None,
        _ => Some(depth),
    });
    depth == Some(0)
}
