//! One pattern, compiled by regex-automata and by nothing of ours.
//!
//! That crate's searches give one end of a match. The contract also needs every other end, and how
//! far a match stayed possible, so those are read off its NFA.

use lexgen_test_grammars::Source;
use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::nfa::thompson::{self, NFA, State, WhichCaptures};
use regex_automata::util::look::Look;
use regex_automata::util::primitives::StateID;
use regex_automata::{Anchored, Input};
use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{Class, Hir, HirKind};
use std::cell::RefCell;
use std::collections::BTreeSet;

pub struct Walker {
    pub hir: Hir,
    pub is_lazy: bool,
    source: Source,
    engine: PikeVM,
    cache: RefCell<Cache>,
    first_bytes: [bool; 256],
}

/// What a pattern does from one offset.
#[derive(Default)]
pub struct Walk {
    /// Where it can end, nearest first.
    pub ends: Vec<usize>,
    /// The end of each symbol that it read, and its states there.
    trail: Vec<(usize, Vec<StateID>)>,
}

impl Walker {
    pub fn new(pattern: &str, source: Source) -> Self {
        let is_text = source == Source::Text;
        let mut parser = regex_syntax::ParserBuilder::new().utf8(is_text).build();
        let hir = parser.parse(pattern).unwrap();
        let config = thompson::Config::new()
            .utf8(is_text)
            .which_captures(WhichCaptures::Implicit);
        let nfa = NFA::compiler()
            .configure(config)
            .build_from_hir(&hir)
            .unwrap();
        let engine = PikeVM::new_from_nfa(nfa).unwrap();
        let mut walker = Self {
            hir,
            is_lazy: has_lazy_repeat(&ast::parse::Parser::new().parse(pattern).unwrap()),
            source,
            cache: engine.create_cache().into(),
            engine,
            first_bytes: [false; 256],
        };
        let (starts, _) = walker.close(&[walker.nfa().start_anchored()], |_| true);
        walker.first_bytes =
            std::array::from_fn(|byte| !walker.step(&starts, byte as u8).is_empty());
        walker
    }

    fn nfa(&self) -> &NFA {
        self.engine.get_nfa()
    }

    /// The end of the match that the `regex` crate finds at `start`.
    pub fn find(&self, input: &[u8], start: usize) -> Option<usize> {
        let search = Input::new(input).range(start..).anchored(Anchored::Yes);
        let found = self.engine.find(&mut self.cache.borrow_mut(), search);
        found.map(|found| found.end())
    }

    pub fn can_start_with(&self, byte: u8) -> bool {
        self.first_bytes[usize::from(byte)]
    }

    pub fn walk(&self, input: &[u8], start: usize) -> Walk {
        let mut walk = Walk::default();
        let (mut seeds, mut offset) = (vec![self.nfa().start_anchored()], start);
        while !seeds.is_empty() {
            let (states, matches) = self.close_at(&seeds, input, offset);
            walk.ends.extend(matches.then_some(offset));
            if offset > start && is_boundary(self.source, input, offset) {
                walk.trail.push((offset, seeds));
            }
            let Some(&byte) = input.get(offset) else {
                break;
            };
            (seeds, offset) = (self.step(&states, byte), offset + 1);
        }
        if self.is_lazy && !walk.ends.is_empty() {
            walk.ends = Vec::from_iter(self.find(input, start));
        }
        walk
    }

    /// The end of the longest part of a walk that some other input could complete to a match.
    pub fn viable_end(&self, walk: &Walk, input: &[u8]) -> Option<usize> {
        let is_viable = |(end, seeds): &&(usize, Vec<StateID>)| {
            let last = (0..*end)
                .rfind(|&offset| is_boundary(self.source, input, offset))
                .unwrap();
            self.nfa().look_set_any().is_empty() || self.can_match(seeds, &input[last..*end])
        };
        walk.trail.iter().rfind(is_viable).map(|&(end, _)| end)
    }

    /// Searches for a way from these states to a match, on which every assertion holds.
    fn can_match(&self, seeds: &[StateID], previous: &[u8]) -> bool {
        let mut symbols =
            BTreeSet::from(["", "a", "b", "_", "0", " ", "\n", "\r", "~"].map(Vec::from));
        symbols.extend(match self.source {
            Source::Text => ["é", "€"].map(Vec::from),
            Source::Bytes => [vec![0x80], vec![0xFF]],
        });
        self.add_symbols(&self.hir, &mut symbols);
        let mut open = Vec::from_iter(seeds.iter().map(|&seed| (seed, previous)));
        let mut seen = BTreeSet::new();
        while let Some((seed, previous)) = open.pop() {
            for symbol in &symbols {
                let (states, matches) =
                    self.close_at(&[seed], &[previous, symbol].concat(), previous.len());
                if matches {
                    return true;
                }
                let Some((&first, rest)) = symbol.split_first() else {
                    continue;
                };
                let mut seeds = self.step(&states, first);
                for &byte in rest {
                    seeds = self.step(&self.close(&seeds, |_| false).0, byte);
                }
                let next = seeds.into_iter().map(|seed| (seed, &symbol[..]));
                open.extend(next.filter(|&pair| seen.insert(pair)));
            }
        }
        false
    }

    /// Adds a symbol that gets past each literal and class.
    fn add_symbols(&self, hir: &Hir, symbols: &mut BTreeSet<Vec<u8>>) {
        let bytes = match hir.kind() {
            HirKind::Literal(literal) => literal.0.to_vec(),
            HirKind::Class(Class::Bytes(class)) => {
                class.iter().map(|range| range.start()).collect()
            }
            HirKind::Class(Class::Unicode(class)) => {
                String::from_iter(class.iter().take(4).map(|range| range.start())).into()
            }
            kind => {
                return kind
                    .subs()
                    .iter()
                    .for_each(|sub| self.add_symbols(sub, symbols));
            }
        };
        let continues = |_: &u8, &byte: &u8| !is_boundary(self.source, &[byte], 0);
        symbols.extend(bytes.chunk_by(continues).map(Vec::from));
    }

    fn close_at(&self, seeds: &[StateID], input: &[u8], offset: usize) -> (Vec<StateID>, bool) {
        self.close(seeds, |look| {
            self.nfa().look_matcher().matches(look, input, offset)
        })
    }

    /// The states that `seeds` reach without reading, best first, and whether one is a match.
    fn close(&self, seeds: &[StateID], holds: impl Fn(Look) -> bool) -> (Vec<StateID>, bool) {
        let (mut states, mut matches) = (Vec::new(), false);
        let mut stack = seeds.to_vec();
        stack.reverse();
        while let Some(id) = stack.pop() {
            if states.contains(&id) {
                continue;
            }
            states.push(id);
            match self.nfa().state(id) {
                State::Look { look, next } => stack.extend(holds(*look).then_some(next)),
                State::Union { alternates } => stack.extend(alternates.iter().rev()),
                State::BinaryUnion { alt1, alt2 } => stack.extend([alt2, alt1]),
                State::Capture { next, .. } => stack.push(*next),
                State::Match { .. } if self.is_lazy => return (states, true),
                State::Match { .. } => matches = true,
                _ => {}
            }
        }
        (states, matches)
    }

    fn step(&self, states: &[StateID], byte: u8) -> Vec<StateID> {
        let mut next = Vec::new();
        for &id in states {
            next.extend(match self.nfa().state(id) {
                State::ByteRange { trans } => trans.matches_byte(byte).then_some(trans.next),
                State::Sparse(sparse) => sparse.matches_byte(byte),
                State::Dense(dense) => dense.matches_byte(byte),
                _ => continue,
            });
        }
        next
    }
}

pub fn is_boundary(source: Source, input: &[u8], offset: usize) -> bool {
    match input.get(offset) {
        Some(byte) => source == Source::Bytes || byte & 0xC0 != 0x80,
        None => offset == input.len(),
    }
}

fn has_lazy_repeat(ast: &Ast) -> bool {
    match ast {
        Ast::Repetition(repeat) => !repeat.greedy || has_lazy_repeat(&repeat.ast),
        Ast::Group(group) => has_lazy_repeat(&group.ast),
        Ast::Alternation(choice) => choice.asts.iter().any(has_lazy_repeat),
        Ast::Concat(sequence) => sequence.asts.iter().any(has_lazy_repeat),
        _ => false,
    }
}
