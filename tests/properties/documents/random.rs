//! Random grammars.

use super::editor::{Of, Subject, edit_at_random, hash, small_sizes};
use crate::support::case::{self, Case};
use crate::support::sample;
use lexgen_runtime::__private::{Interpreted, Interpreter};
use lexgen_runtime::{LexError, Span};
use lexgen_test_grammars::{Family, Source};

type Make = fn() -> Box<dyn Subject>;

include!(concat!(env!("OUT_DIR"), "/documents.rs"));

fn key(item: Result<u64, LexError>, span: &Span) -> u64 {
    hash(item.map_err(|error| {
        assert_eq!(error.span, *span);
        error.kind as usize
    }))
}

fn assert_exact(case: &Case, subject: &mut dyn Subject, texts: usize) {
    let rng = &mut case.rng();
    let scraps = Vec::from_iter((0..30).map(|_| sample::input(&case.reference, rng, 3)));
    for _ in 0..texts {
        let text = (0..rng.usize(..20))
            .flat_map(|_| rng.choice(&scraps).unwrap().clone())
            .collect();
        if let Err(fault) = edit_at_random(subject, (text, &scraps), (small_sizes(rng), 25), rng) {
            case.fail(b"", &fault);
        }
    }
}

fn assert_interpreted(family: Family, count: u64) {
    fn of<S: ?Sized>(item: Result<Interpreted<'_, S>, LexError>, span: &Span) -> u64 {
        key(item.map(|token| hash((token.rule, token.groups))), span)
    }
    for case in case::interpreted(family, count) {
        let grammar = &Interpreter::read(&case.table);
        match case.grammar.source {
            Source::Text => assert_exact(&case, &mut Of::new(grammar, of::<str>), 2),
            Source::Bytes => assert_exact(&case, &mut Of::new(grammar, of::<[u8]>), 2),
        }
    }
}

#[test]
fn rules_that_get_in_each_others_way() {
    assert_interpreted(Family::Tiny, 150);
}

#[test]
fn comments_and_strings() {
    assert_interpreted(Family::Delimited, 60);
}

#[test]
fn closers_and_roles() {
    assert_interpreted(Family::Layered, 150);
}

#[test]
fn compiled_lexers() {
    for &(family, seed, make) in GENERATED {
        assert_exact(&Case::random(family, seed, Vec::new()), &mut *make(), 8);
    }
}
