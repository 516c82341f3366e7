//! A match's groups are those of the `regex` crate, by each way of finding them.

use crate::support::case::{self, Case};
use crate::support::engine::{FromBytes, Start};
use crate::support::pipe::Pipe;
use crate::support::reference::{BYTE_ORDER_MARK, Group, is_boundary};
use crate::support::sample;
use lexgen_runtime::__private::{Event, Interpreted, Interpreter, take_counts};
use lexgen_runtime::{LexError, LexErrorKind, Lexer, Mode, Reader, Span, Streamable};
use lexgen_test_grammars::{Family, Grammar, ModeAction, Rule, Source};

type Check = fn(&Case) -> Ways;

/// How many matches had their groups at constant offsets, found in one pass, and found by simulation.
type Ways = [u64; 3];

type Entry = (Result<Vec<Group>, LexErrorKind>, Span);

include!(concat!(env!("OUT_DIR"), "/captures.rs"));

fn expected(case: &Case, input: &[u8], mode: u8) -> Vec<Entry> {
    let mut cursor = case.reference.lex(input, Start { offset: 0, mode });
    let next = || {
        cursor
            .next()
            .map(|item| (item.kind.map(|_| cursor.groups.clone()), item.span))
    };
    std::iter::from_fn(next).collect()
}

/// Lexes each input in its mode, in memory and from a reader. `groups` is given a token's start.
fn check<T, S, X>(
    case: &Case,
    inputs: &[(u8, Vec<u8>)],
    extras: X,
    groups: impl Fn(T, usize) -> Vec<Group>,
) -> Ways
where
    T: for<'s> Lexer<'s, Source = S, Extras = X, Error = LexError>,
    T: for<'b> Streamable<Token<'b> = T, Input = S, State = X>,
    S: FromBytes + ?Sized,
    X: Clone,
{
    let entry = |item: Result<T, LexError>, span: Span| {
        (
            item.map(|token| groups(token, span.start))
                .map_err(|error| error.kind),
            span,
        )
    };
    take_counts();
    for (mode, input) in inputs {
        let expected = expected(case, input, *mode);
        let mut scanner = T::lexer_with_extras(S::from_bytes(input), extras.clone());
        scanner.switch_mode(Mode::__from_index(*mode));
        let found = Vec::from_iter(scanner.spanned().map(|(item, span)| entry(item, span)));
        case.assert_same(&found, &expected, input, || {
            format!("a scanner in mode {mode}")
        });

        let pipe = Pipe::new(&Vec::from_iter(input.chunks(3)));
        let (mut reader, mut found) = (
            Reader::<T, _>::with_extras(pipe, extras.clone()),
            Vec::new(),
        );
        reader.switch_mode(Mode::__from_index(*mode));
        while let Some((item, lexeme)) = reader.next_token().unwrap() {
            found.push(entry(
                item,
                lexeme.span().start as usize..lexeme.span().end as usize,
            ));
        }
        case.assert_same(&found, &expected, input, || {
            format!("a reader in mode {mode}")
        });
    }
    let counts = take_counts();
    let [all, one_pass, simulated] =
        [Event::Groups, Event::OnePassGroups, Event::SimulatedGroups].map(|event| counts.of(event));
    [all - one_pass - simulated, one_pass, simulated]
}

fn inputs(case: &Case, count: usize) -> Vec<(u8, Vec<u8>)> {
    let rng = &mut case.rng();
    let modes = (0..case.grammar.mode_count).flat_map(|mode| vec![mode; count]);
    let input = |mode| {
        let mut input = sample::input_in(&case.reference, mode, rng, 3);
        // It is `Main` that takes a leading mark or leaves it.
        while mode > 0 && input.starts_with(BYTE_ORDER_MARK) {
            input.drain(..BYTE_ORDER_MARK.len());
        }
        // The reference is slow to find the end of a long error.
        let len = (40..input.len()).find(|&len| is_boundary(case.grammar.source, &input, len));
        input.truncate(len.unwrap_or(usize::MAX));
        (mode, input)
    };
    modes.map(input).collect()
}

fn check_compiled<T, S>(case: &Case, groups: fn(T) -> Vec<Group>) -> Ways
where
    T: for<'s> Lexer<'s, Source = S, Extras = (), Error = LexError>,
    T: for<'b> Streamable<Token<'b> = T, Input = S, State = ()>,
    S: FromBytes + ?Sized,
{
    check(case, &inputs(case, 12), (), |token, _| groups(token))
}

fn check_interpreted(case: &Case, inputs: &[(u8, Vec<u8>)]) -> Ways {
    fn groups<S: ?Sized>(token: Interpreted<'_, S>, start: usize) -> Vec<Group> {
        let in_input = |group: Span| start + group.start..start + group.end;
        token
            .groups
            .into_iter()
            .map(|group| group.map(in_input))
            .collect()
    }
    let interpreter = &Interpreter::read(&case.table);
    match case.grammar.source {
        Source::Text => check(case, inputs, interpreter, groups::<str>),
        Source::Bytes => check(case, inputs, interpreter, groups::<[u8]>),
    }
}

fn sum(ways: impl Iterator<Item = Ways>) -> Ways {
    let total = ways.fold([0; 3], |sum, ways| {
        std::array::from_fn(|way| sum[way] + ways[way])
    });
    println!("constant, one pass, simulated: {total:?}");
    total
}

#[test]
fn compiled_lexers_find_the_groups_of_the_regex_crate() {
    let ways = GENERATED
        .iter()
        .map(|&(family, seed, check)| check(&Case::random(family, seed, Vec::new())));
    assert!(sum(ways).iter().all(|&count| count > 500));
}

#[test]
fn so_does_the_interpreter() {
    let cases = case::interpreted(Family::Captures(1), 400);
    let [constant, _, simulated] =
        sum(cases.map(|case| check_interpreted(&case, &inputs(&case, 6))));
    assert!(constant > 1000 && simulated > 1000);
}

fn capturing(pattern: &str, names: &[&str]) -> Rule {
    Rule {
        captures: names.iter().map(|&name| name.to_owned()).collect(),
        ..Rule::regex(pattern)
    }
}

#[test]
fn a_group_sees_the_start_of_the_text_after_a_byte_order_mark_only_if_that_is_skipped() {
    let either = capturing("^(?<first>x)|(?<other>x)", &["first", "other"]);
    for rules in [
        vec![either.clone()],
        vec![either, capturing(r"(?<mark>\u{FEFF})", &["mark"])],
    ] {
        let case = Case::new(Grammar::new(Source::Text, rules));
        check_interpreted(&case, &[(0, "\u{FEFF}xx".into())]);
    }
}

/// The match's mode action must not be applied twice, though the grammar has no callback.
#[test]
fn a_stream_waits_for_the_symbol_that_decides_the_groups_of_a_finished_match() {
    #[derive(Lexer)]
    #[lexer(modes(Inner))]
    enum Token {
        #[regex("(?<last>x)$|x", switch = Inner)]
        X { last: Option<Span> },
        #[token("y", mode = Inner, switch = Main)]
        Y,
    }
    let rules = vec![
        capturing("(?<last>x)$|x", &["last"]).then(ModeAction::Switch(1)),
        Rule::token("y").in_modes(&[1]).then(ModeAction::Switch(0)),
    ];
    let groups = |token, _| match token {
        Token::X { last } => vec![last],
        Token::Y => Vec::new(),
    };
    let case = Case::new(Grammar::new(Source::Text, rules));
    check(&case, &[(0, "xyxyx".into())], (), groups);
}
