//! What the roles make of the matches: which are dropped, and which items are added.

use super::{BYTE_ORDER_MARK, Cursor, Reference};
use crate::support::engine::{Item, Start};
use lexgen_runtime::{LexErrorKind, MAX_INDENT_DEPTH};
use lexgen_test_grammars::{Grammar, Role};
use std::collections::BTreeMap;
use std::ops::Range;

type Kind = Result<usize, LexErrorKind>;

/// How often each thing has happened, so that a test can tell what its inputs reach.
pub type Seen = BTreeMap<String, usize>;

struct Lexer<'a> {
    grammar: &'a Grammar,
    cursor: Cursor<'a>,
    items: Vec<Item>,
    seen: &'a mut Seen,
    brackets: usize,
    line_start: usize,
    /// Whether the line has had an item that is not trivia.
    is_open: bool,
    /// The depth outside any block, and then that of each open one.
    blocks: Vec<usize>,
}

impl Reference {
    /// All items of an input, and how many of them come before those that its end adds.
    pub fn items(&self, input: &[u8], seen: &mut Seen) -> (Vec<Item>, usize) {
        let cursor = self.lex(input, Start::default());
        let mut lexer = Lexer {
            grammar: &self.grammar,
            line_start: usize::from(cursor.has_mark) * BYTE_ORDER_MARK.len(),
            cursor,
            items: Vec::new(),
            seen,
            brackets: 0,
            is_open: false,
            blocks: vec![0],
        };
        while lexer.cursor.offset < input.len() {
            lexer.step();
        }
        let count = lexer.items.len();
        lexer.end();
        (lexer.items, count)
    }
}

impl Lexer<'_> {
    fn note(&mut self, what: &str) {
        *self.seen.entry(what.to_owned()).or_default() += 1;
    }

    fn role(&self, kind: Kind) -> Option<Role> {
        self.grammar.role(kind.ok()?)
    }

    fn give(&mut self, kind: Kind, span: Range<usize>) {
        let role = self.role(kind);
        match (kind, role) {
            (Err(error), _) => self.note(&format!("{error:?}")),
            (_, Some(Role::Unmatched { .. })) => self.note("unmatched"),
            (_, Some(role)) => self.note(&role.to_string()),
            _ => {}
        }
        if !role.is_some_and(Role::is_trivia) {
            self.cursor.last = kind.ok();
        }
        let (mode, depth) = (self.cursor.mode, self.cursor.stack.len());
        self.items.push(Item {
            kind,
            span,
            mode,
            depth,
        });
    }

    fn step(&mut self) {
        let before = self.cursor.clone();
        let (outcome, span) = self.cursor.advance();
        let Some(kind) = outcome.transpose() else {
            return;
        };
        match self.role(kind) {
            Some(role) if role.is_trivia() => {}
            Some(Role::Newline) if self.brackets > 0 => return self.note("newline in brackets"),
            Some(Role::Newline) => {
                self.line_start = span.end;
                if !std::mem::take(&mut self.is_open) {
                    return self.note("blank line");
                }
            }
            _ if !self.is_open && !self.open_line(before, (kind, span.clone())) => return,
            Some(Role::Opens) => self.brackets += 1,
            Some(Role::Closes) => self.brackets = self.brackets.saturating_sub(1),
            _ => {}
        }
        self.give(kind, span);
    }

    /// Gives the items of the line's indentation, and says whether its first match still stands.
    fn open_line(&mut self, before: Cursor<'_>, first: (Kind, Range<usize>)) -> bool {
        self.is_open = true;
        let (added, start) = (self.indentation(), first.1.start);
        let stands = added.is_empty() || self.cursor.has_called_back;
        if !stands {
            (self.cursor.offset, self.cursor.mode, self.cursor.stack) =
                (start, before.mode, before.stack);
        }
        added
            .into_iter()
            .for_each(|kind| self.give(kind, start..start));
        if !stands && self.cursor.clone().advance() != (first.0.map(Some), first.1) {
            self.note("first item lexed otherwise");
        }
        stands
    }

    fn indentation(&mut self) -> Vec<Kind> {
        let [Some(indent), Some(dedent)] =
            [Role::Indent, Role::Dedent].map(|role| self.grammar.with_role(role))
        else {
            return Vec::new();
        };
        let (depth, mut added) = (self.depth(), Vec::new());
        if depth > *self.blocks.last().unwrap() {
            if self.blocks.len() > MAX_INDENT_DEPTH {
                return vec![Err(LexErrorKind::IndentOverflow)];
            }
            self.blocks.push(depth);
            return vec![Ok(indent)];
        }
        while self.blocks.len() > 1 && self.blocks.pop_if(|block| *block > depth).is_some() {
            added.push(Ok(dedent));
        }
        if depth > std::mem::replace(self.blocks.last_mut().unwrap(), depth) {
            added.push(Err(LexErrorKind::BadIndent));
        }
        added
    }

    fn depth(&self) -> usize {
        let (tab, mut depth) = (self.grammar.tab.unwrap_or(8), 0_usize);
        for byte in &self.cursor.input[self.line_start..] {
            depth = match byte {
                b' ' => depth + 1,
                b'\t' => (depth + 1).next_multiple_of(tab),
                b'\x0C' => 0,
                _ => break,
            };
        }
        depth
    }

    fn end(&mut self) {
        let token = |role| self.grammar.with_role(role).map(Ok);
        let mut added = Vec::from_iter(token(Role::Newline).filter(|_| self.is_open));
        added.extend(self.blocks[1..].iter().flat_map(|_| token(Role::Dedent)));
        added.extend((!self.cursor.stack.is_empty()).then_some(Err(LexErrorKind::UnclosedMode)));
        added.extend(token(Role::End));
        let end = self.cursor.offset;
        added.into_iter().for_each(|kind| self.give(kind, end..end));
    }
}
