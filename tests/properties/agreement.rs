//! The hot path, the table, the NFA and a reference built on regex-automata give the same items.

use crate::support::case::{self, Case};
use crate::support::engine::Start;
use crate::support::reference::{BYTE_ORDER_MARK, is_boundary};
use crate::support::{compiled, edges, sample};
use automata_core::PatternId;
use lexgen_runtime::__private::{Event, take_counts};
use lexgen_test_grammars::{Family, Grammar, ModeAction, Rule, Source};

fn assert_agrees_on_random_inputs(case: &Case, count: usize) {
    for input in sample::inputs(&case.reference, case.rng(), count) {
        case.assert_lexes(&input, Start::default(), usize::MAX);
    }
}

fn assert_agrees_on_every_edge(case: &Case) {
    edges::for_each(case, |input, start| case.assert_lexes(input, start, 1));
}

#[test]
fn compiled_lexers_agree_on_random_inputs_and_take_every_shortcut() {
    take_counts();
    compiled::cases().for_each(|case| assert_agrees_on_random_inputs(&case, 300));
    let counts = take_counts();
    for event in [
        Event::TableScan,
        Event::AdvanceStep,
        Event::HotToken,
        Event::VectorRun,
        Event::ScalarRun,
        Event::SpaceStep,
        Event::SingleSpace,
        Event::KeywordHit,
        Event::KeywordMiss,
        Event::SingleByte,
        Event::SingleByteInMode,
        Event::NonAsciiChar,
        Event::NonAsciiRun,
        Event::StepBack,
        Event::SingleByteError,
        Event::LookBehind,
        Event::ShortContext,
        Event::Exception,
        Event::ModelRow,
        Event::RunToken,
        Event::OneByteRun,
        Event::TableRun,
    ] {
        println!("{event:?}: {}", counts.of(event));
        assert!(counts.of(event) >= 50, "{event:?} is hardly tested");
    }
}

#[test]
fn compiled_lexers_agree_on_every_edge() {
    compiled::cases().for_each(|case| assert_agrees_on_every_edge(&case));
}

#[test]
fn interpreted_lexers_agree() {
    for case in case::interpreted(Family::Tiny, 600) {
        assert_agrees_on_random_inputs(&case, 24);
        assert_agrees_on_every_edge(&case);
    }
    for case in case::interpreted(Family::Realistic, 20) {
        assert_agrees_on_random_inputs(&case, 60);
    }
}

#[test]
fn the_nfa_ends_each_rule_where_the_reference_does() {
    for case in case::compiled_and_interpreted(100) {
        for input in sample::inputs(&case.reference, case.rng(), 12) {
            assert_nfa_agrees(&case, &input);
        }
    }
}

/// Compares every end of every rule at each item's start. The choice among them is not the NFA's.
fn assert_nfa_agrees(case: &Case, input: &[u8]) {
    let (mut offsets, symbols): (Vec<usize>, Vec<u32>) = match case.grammar.source {
        Source::Bytes => input
            .iter()
            .map(|&byte| u32::from(byte))
            .enumerate()
            .unzip(),
        Source::Text => str::from_utf8(input)
            .unwrap()
            .char_indices()
            .map(|(at, c)| (at, u32::from(c)))
            .unzip(),
    };
    offsets.push(input.len());
    let nfa = &case.automata.nfa;
    for item in case
        .reference
        .lex(input, Start::default())
        .filter(|item| !item.span.is_empty())
    {
        let active = (0..case.grammar.rules.len())
            .filter(|&rule| case.grammar.rules[rule].modes.contains(&item.mode));
        let starts = Vec::from_iter(active.map(|rule| nfa.start(PatternId::new(rule))));
        let mut found = Vec::new();
        for found_end in nfa.simulate(
            &starts,
            &symbols,
            offsets.binary_search(&item.span.start).unwrap(),
        ) {
            for rule in found_end.patterns.iter().map(|pattern| pattern.index()) {
                found.retain(|&(earlier, _)| {
                    earlier != rule || !case.reference.rules[rule].own.is_lazy
                });
                found.push((rule, offsets[found_end.end]));
            }
        }
        found.sort_unstable();
        let walks = case.reference.walks(input, item.span.start, item.mode);
        let expected = walks
            .iter()
            .flat_map(|(rule, walk)| walk.ends.iter().map(|&end| (*rule, end)));
        case.assert_same(&found, &Vec::from_iter(expected), input, || {
            format!("the NFA at {item:?}")
        });
    }
}

#[test]
fn items_and_skips_tile_the_input() {
    for case in case::interpreted(Family::Tiny, 100) {
        let rules = case.grammar.rules.iter().map(|rule| Rule {
            variant: Rule::regex("").variant,
            ..rule.clone()
        });
        let with_visible_skips = Case::new(Grammar::new(case.grammar.source, rules.collect()));
        for input in sample::inputs(&case.reference, case.rng(), 20) {
            let mut tiles = Vec::new();
            with_visible_skips.for_each_engine(|_, engine| tiles.extend(engine.scanner(&input)));
            let mut end = tiles.first().map_or(input.len(), |tile| tile.span.start);
            assert!(end == 0 || input[..end] == *BYTE_ORDER_MARK);
            for tile in &tiles {
                let is_empty = tile.span.is_empty() && end < input.len();
                if tile.span.start != end
                    || is_empty
                    || !is_boundary(case.grammar.source, &input, tile.span.end)
                {
                    case.fail(&input, &format!("{tile:?} after {end}"));
                }
                end = tile.span.end;
            }
            assert_eq!(end, input.len());

            tiles.retain(|tile| {
                !tile
                    .kind
                    .is_ok_and(|rule| case.grammar.rules[rule].variant.is_none())
            });
            let expected = Vec::from_iter(tiles.into_iter().map(|tile| tile.span));
            case.for_each_engine(|name, engine| {
                let found = Vec::from_iter(engine.scanner(&input).map(|item| item.span));
                case.assert_same(&found, &expected, &input, || name.to_owned());
            });
        }
    }
}

#[test]
fn a_byte_order_mark_that_a_rule_takes_is_not_the_start_in_the_next_mode() {
    let rules = vec![
        Rule::token("\u{FEFF}").then(ModeAction::Switch(1)),
        Rule::regex("^a").in_modes(&[1]),
        Rule::token("a").in_modes(&[1]),
    ];
    let case = Case::new(Grammar::new(Source::Text, rules));
    case.assert_lexes("\u{FEFF}a".as_bytes(), Start::default(), usize::MAX);
}

#[test]
fn a_full_mode_stack_agrees() {
    let rules = vec![
        Rule::skip("<").then(ModeAction::Push(0)),
        Rule::token("(").in_modes(&[0, 1]).then(ModeAction::Push(1)),
        Rule::token(")").in_modes(&[0, 1]).then(ModeAction::Pop),
    ];
    let case = Case::new(Grammar::new(Source::Text, rules));
    for (opener, closers) in [("<", 3), ("(", 3), ("(", 300)] {
        let input = opener.repeat(260) + &")".repeat(closers);
        case.assert_lexes(input.as_bytes(), Start::default(), usize::MAX);
    }
}
