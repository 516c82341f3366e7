//! A grammar with all that a property needs: its lexers, its reference and its automata.

use super::compiled::Backends;
use super::engine::{Engine, Item, Start, Typed};
use super::reference::Reference;
use fastrand::Rng;
use lexgen_codegen::tools::{Analysis, Automata};
use lexgen_runtime::__private::{Interpreted, Interpreter};
use lexgen_test_grammars::{Family, Grammar, Source, seeds};
use std::fmt::Debug;

pub struct Case {
    name: String,
    seed: u64,
    pub grammar: Grammar,
    pub automata: Automata,
    pub reference: Reference,
    pub table: Vec<u8>,
    /// By the number that the interpreter gives a token. A skip has none.
    variants: Vec<Option<usize>>,
    backends: Backends,
}

/// Grammars that are not compiled, and so cost little.
pub fn interpreted(family: Family, count: u64) -> impl Iterator<Item = Case> {
    const PAST_THE_COMPILED: u64 = 1 << 32;
    seeds(count).map(move |seed| Case::random(family, PAST_THE_COMPILED + seed, Vec::new()))
}

/// The compiled grammars, then this many small ones to interpret.
pub fn compiled_and_interpreted(count: u64) -> impl Iterator<Item = Case> {
    super::compiled::cases().chain(interpreted(Family::Tiny, count))
}

impl Case {
    pub fn random(family: Family, seed: u64, backends: Backends) -> Self {
        let (mut grammar, analysis) = family.grammar(seed);
        for rule in &mut grammar.rules {
            // The interpreter runs none.
            rule.has_callback &= !backends.is_empty();
        }
        Self {
            name: format!("{family:?} {seed}"),
            seed,
            backends,
            ..Self::analyzed(grammar, analysis)
        }
    }

    /// A grammar to interpret.
    pub fn new(grammar: Grammar) -> Self {
        let analysis = grammar.analyze();
        Self::analyzed(grammar, analysis)
    }

    fn analyzed(grammar: Grammar, analysis: Analysis) -> Self {
        assert_eq!(analysis.diagnostics, [], "{grammar}");
        let of_rules = analysis
            .grammar
            .rules
            .iter()
            .map(|rule| Some(rule.variant?.0));
        let added = (0..analysis.grammar.variants.len()).map(Some);
        Self {
            variants: of_rules.chain(added).collect(),
            name: "a grammar".to_owned(),
            seed: 0,
            reference: Reference::new(&grammar),
            grammar,
            table: analysis.interpreter_table().unwrap(),
            automata: analysis.automata.unwrap(),
            backends: Vec::new(),
        }
    }

    pub fn rng(&self) -> Rng {
        Rng::with_seed(!self.seed)
    }

    /// Calls `check` with each compiled lexer, or with the interpreter if there is none.
    pub fn for_each_engine(&self, mut check: impl FnMut(&str, &dyn Engine)) {
        for (name, engine) in &self.backends {
            check(name, &**engine);
        }
        if !self.backends.is_empty() {
            return;
        }
        let extras = &Interpreter::read(&self.table);
        let variant = |rule: usize| self.variants[rule].unwrap();
        let name = "the interpreter";
        match self.grammar.source {
            Source::Text => {
                let variant = Box::new(|token: Interpreted<str>| variant(token.rule));
                check(name, &Typed { extras, variant });
            }
            Source::Bytes => {
                let variant = Box::new(|token: Interpreted<[u8]>| variant(token.rule));
                check(name, &Typed { extras, variant });
            }
        }
    }

    /// Checks every lexer's first `count` items against the reference.
    pub fn assert_lexes(&self, input: &[u8], start: Start, count: usize) {
        let expected: Vec<Item> = self.reference.lex(input, start).take(count).collect();
        self.for_each_engine(|name, engine| {
            let found: Vec<Item> = engine
                .lex(input, start)
                .take(count.min(input.len() + 2))
                .collect();
            self.assert_same(&found, &expected, input, || {
                format!("{name} from {start:?}")
            });
        });
    }

    /// Fails at the first difference, with all that is needed to repeat it.
    #[track_caller]
    pub fn assert_same<T: PartialEq + Debug>(
        &self,
        found: &[T],
        expected: &[T],
        input: &[u8],
        what: impl Fn() -> String,
    ) {
        if found != expected {
            let index = (0..)
                .find(|&index| found.get(index) != expected.get(index))
                .unwrap();
            let (found, expected) = (found.get(index), expected.get(index));
            self.fail(
                input,
                &format!(
                    "{}, item {index}:\n   found {found:?}\nexpected {expected:?}",
                    what()
                ),
            );
        }
    }

    #[track_caller]
    pub fn fail(&self, input: &[u8], message: &str) -> ! {
        let input = match str::from_utf8(input) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("b\"{}\"", input.escape_ascii()),
        };
        panic!("{message}\non {input}\nin {}:\n{}", self.name, self.grammar)
    }
}
