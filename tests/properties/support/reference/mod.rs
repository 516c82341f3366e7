//! The rules of matching, written as plainly as they are stated, with no care for speed.

mod parts;
mod roles;

use super::engine::{Item, Start};
use super::walker::{Walk, Walker};
use lexgen_runtime::{LexErrorKind, MAX_MODE_DEPTH};
use lexgen_test_grammars::{Grammar, ModeAction, Role, Rule, Source};
use parts::Parts;
use std::ops::Range;

pub use super::walker::is_boundary;
pub use parts::Group;
pub use roles::Seen;

pub const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

pub struct Patterns {
    pub rule: Rule,
    pub own: Walker,
    pub followed_by: Option<Walker>,
    pub not_followed_by: Option<Walker>,
    pub parts: Parts,
}

pub struct Reference {
    grammar: Grammar,
    pub source: Source,
    pub rules: Vec<Patterns>,
}

impl Reference {
    pub fn new(grammar: &Grammar) -> Self {
        let walker = |pattern: &String| Walker::new(pattern, grammar.source);
        let rules = grammar.rules.iter().map(|rule| Patterns {
            rule: rule.clone(),
            own: walker(&rule.as_regex()),
            followed_by: rule.followed_by.as_ref().map(walker),
            not_followed_by: rule.not_followed_by.as_ref().map(walker),
            parts: Parts::new(rule, grammar.source),
        });
        Self {
            grammar: grammar.clone(),
            source: grammar.source,
            rules: rules.collect(),
        }
    }

    /// The matches and the errors. Only [`items`](Self::items) knows what `after` and the roles make of them.
    pub fn lex<'a>(&'a self, input: &'a [u8], start: Start) -> Cursor<'a> {
        let has_mark = self.source == Source::Text && input.starts_with(BYTE_ORDER_MARK);
        Cursor {
            reference: self,
            input,
            has_mark,
            offset: start.offset,
            mode: start.mode,
            stack: Vec::new(),
            has_ended: false,
            last: None,
            has_called_back: false,
            groups: Vec::new(),
        }
    }

    /// Each rule of the mode that reads anything at `start`, by its index.
    pub fn walks(&self, input: &[u8], start: usize, mode: u8) -> Vec<(usize, Walk)> {
        let mut walks = Vec::new();
        for (index, patterns) in self.rules.iter().enumerate() {
            if patterns.own.can_start_with(input[start]) && patterns.rule.modes.contains(&mode) {
                walks.push((index, patterns.own.walk(input, start)));
            }
        }
        walks
    }

    /// The rule that wins at `start`, if any, and the end of the token or the error.
    fn scan(
        &self,
        input: &[u8],
        start: usize,
        mode: u8,
        last: Option<usize>,
    ) -> (Option<&Patterns>, usize) {
        let mut walks = self.walks(input, start, mode);
        walks.retain(|(index, _)| self.grammar.lets_follow(&self.rules[*index].rule, last));
        let matches = walks.iter().filter_map(|(index, walk)| {
            let patterns = &self.rules[*index];
            let holds = |end: &&usize| {
                let follows = |context: &Walker| context.find(input, **end).is_some();
                patterns.followed_by.as_ref().is_none_or(follows)
                    && !patterns.not_followed_by.as_ref().is_some_and(follows)
            };
            Some((patterns, *walk.ends.iter().rfind(holds)?))
        });
        // Of equal keys this takes the last, so the order is reversed.
        let best = matches
            .rev()
            .max_by_key(|&(patterns, end)| (end, patterns.rule.priority.unwrap_or(0)));
        if let Some((patterns, end)) = best {
            return (Some(patterns), end);
        }
        let viable = walks
            .iter()
            .filter_map(|(index, walk)| self.rules[*index].own.viable_end(walk, input));
        let one_symbol = (start + 1..).find(|&end| is_boundary(self.source, input, end));
        (None, viable.max().or(one_symbol).unwrap())
    }
}

/// The reference's scanner.
#[derive(Clone)]
pub struct Cursor<'a> {
    reference: &'a Reference,
    input: &'a [u8],
    has_mark: bool,
    pub offset: usize,
    pub mode: u8,
    pub stack: Vec<u8>,
    pub has_ended: bool,
    /// The variant that `after` sees.
    last: Option<usize>,
    /// Whether a callback made the last token.
    has_called_back: bool,
    /// What the last token's rule captures.
    pub groups: Vec<Group>,
}

impl Cursor<'_> {
    /// The next match or error: a variant, or none for a skip.
    fn advance(&mut self) -> (Result<Option<usize>, LexErrorKind>, Range<usize>) {
        let (start, mark) = (self.offset, BYTE_ORDER_MARK.len());
        let is_unmatched = |mode| self.reference.scan(self.input, 0, mode, None).0.is_none();
        if self.has_mark && start == 0 && is_unmatched(self.mode) {
            self.offset = mark;
            return (Ok(None), 0..mark);
        }
        // Lexing starts in `Main`, so that is the mode which takes the mark or leaves it.
        let hidden = if self.has_mark && start > 0 && is_unmatched(0) {
            mark
        } else {
            0
        };
        let (reference, text) = (self.reference, &self.input[hidden..]);
        let (patterns, mut end) = reference.scan(text, start - hidden, self.mode, self.last);
        self.has_called_back = false;
        let outcome = match patterns {
            Some(patterns) => self.apply(&patterns.rule).and_then(|variant| {
                let groups =
                    patterns
                        .parts
                        .finish(&patterns.own, text, start - hidden, &mut end)?;
                let shown = |group: Range<usize>| group.start + hidden..group.end + hidden;
                self.groups = groups.into_iter().map(|group| group.map(shown)).collect();
                self.has_called_back = patterns.rule.has_callback;
                Ok(variant)
            }),
            None => self.unmatched(text, start - hidden, &mut end).map(Some),
        };
        self.offset = end + hidden;
        (outcome, start..self.offset)
    }

    /// The mode's variant for text that no rule matches, which then takes all up to the next match.
    fn unmatched(&self, text: &[u8], start: usize, end: &mut usize) -> Result<usize, LexErrorKind> {
        let (reference, grammar) = (self.reference, &self.reference.grammar);
        let is_it = |role| matches!(role, Role::Unmatched { mode, .. } if mode == self.mode);
        let variant = grammar.find_role(is_it).ok_or(LexErrorKind::NoMatch)?;
        let is_trivia = grammar.role(variant).is_some_and(Role::is_trivia);
        let last = if is_trivia { self.last } else { Some(variant) };
        let has_match = |&at: &usize| {
            is_boundary(reference.source, text, at)
                && reference.scan(text, at, self.mode, last).0.is_some()
        };
        *end = (start + 1..text.len())
            .find(has_match)
            .unwrap_or(text.len());
        Ok(variant)
    }

    fn apply(&mut self, rule: &Rule) -> Result<Option<usize>, LexErrorKind> {
        match rule.mode_action {
            Some(ModeAction::Push(_)) if self.stack.len() == MAX_MODE_DEPTH => {
                return Err(LexErrorKind::ModeOverflow);
            }
            Some(ModeAction::Push(mode)) => {
                self.stack.push(std::mem::replace(&mut self.mode, mode))
            }
            Some(ModeAction::Pop) => self.mode = self.stack.pop().unwrap_or(self.mode),
            Some(ModeAction::Switch(mode)) => self.mode = mode,
            None => {}
        }
        Ok(rule.variant)
    }
}

impl Iterator for Cursor<'_> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        let (kind, span) = loop {
            if self.offset == self.input.len() {
                if self.stack.is_empty() || std::mem::replace(&mut self.has_ended, true) {
                    return None;
                }
                break (Err(LexErrorKind::UnclosedMode), self.offset..self.offset);
            }
            let (outcome, span) = self.advance();
            if let Some(kind) = outcome.transpose() {
                break (kind, span);
            }
        };
        Some(Item {
            kind,
            span,
            mode: self.mode,
            depth: self.stack.len(),
        })
    }
}
