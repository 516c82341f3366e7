//! The textbook's worked examples, set by set.

use super::{language, thompson, written};
use crate::support;
use crate::textbook::MINIMAL_SIZES;
use automata_core::toolbox::{DfaBuilder, Difference, PairTable, Positions};
use automata_core::{Dfa, DfaStateId, Neighbor, NfaStateId, SubsetOptions, Subsets, Universe};

const DRAGON: &str = "(a|b)*abb";

fn set<T: ToString>(members: impl IntoIterator<Item = T>) -> String {
    Vec::from_iter(members.into_iter().map(|member| member.to_string())).join(",")
}

fn numbers(states: &[NfaStateId]) -> String {
    set(states.iter().map(|state| state.index()))
}

fn letters(states: impl IntoIterator<Item = DfaStateId>) -> String {
    states
        .into_iter()
        .map(|state| char::from(b'A' + state.index() as u8))
        .collect()
}

fn whole_subsets(text: &str) -> Subsets {
    let mut options = SubsetOptions::default();
    options.whole_closures = true;
    support::subsets(&thompson(text), &options).unwrap()
}

fn direct(text: &str) -> Dfa {
    let regex = written(text);
    let direct = Positions::new(&regex)
        .unwrap()
        .to_dfa(Universe::Chars, &SubsetOptions::default());
    direct.unwrap().dfa().clone()
}

#[test]
fn thompson_and_the_subsets() {
    let (nfa, subsets) = (thompson(DRAGON), whole_subsets(DRAGON));
    assert_eq!(nfa.state_count(), 11);
    let dfa = subsets.dfa();
    let sets = dfa
        .states()
        .map(|state| numbers(&subsets.members(&nfa, state, Neighbor::Edge)));
    assert_eq!(
        Vec::from_iter(sets),
        [
            "0,1,2,4,7",
            "1,2,3,4,6,7,8",
            "1,2,4,5,6,7",
            "1,2,4,5,6,7,9",
            "1,2,4,5,6,7,10"
        ]
    );
    let column = |symbol: char| {
        let class = dfa.alphabet().class_of(symbol.into()).unwrap();
        letters(dfa.states().map(|state| dfa.next(state, class).unwrap()))
    };
    assert_eq!([column('a'), column('b')], ["BBBBB", "CDCEC"]);
}

#[test]
fn partition_rounds() {
    let dfa = whole_subsets(DRAGON).into_dfa();
    let rounds = dfa
        .partition_rounds()
        .map(|round| set(round.blocks().into_iter().map(letters)));
    assert_eq!(Vec::from_iter(rounds), ["ABCD,E", "ABC,D,E", "AC,B,D,E"]);
}

#[test]
fn traces() {
    let symbols = |text| Universe::Chars.symbols(text);
    let trace = thompson(DRAGON).trace(&symbols("abxb"));
    assert_eq!(
        Vec::from_iter(trace.iter().map(|states| numbers(states))),
        ["0,1,2,4,7", "1,2,3,4,6,7,8", "1,2,4,5,6,7,9"]
    );
    let dfa = whole_subsets(DRAGON).into_dfa();
    assert_eq!(letters(dfa.trace(&symbols("babb"))), "ACBDE");
    assert_eq!(letters(dfa.trace(&symbols("abxb"))), "ABD");
}

#[test]
fn followpos() {
    for (text, expected, states) in [
        (DRAGON, &["1,2,3", "1,2,3", "4", "5", "6", ""][..], 4),
        (
            "a*(aa|bb)b*",
            &["1,2,4", "3", "6,7", "5", "6,7", "6,7", ""],
            6,
        ),
        ("(a|b)(a|b)", &["3,4", "3,4", "5", "5", ""], 3),
    ] {
        let regex = written(text);
        let positions = Positions::new(&regex).unwrap();
        let table = positions
            .positions()
            .map(|position| set(positions.followpos(position)));
        assert_eq!(Vec::from_iter(table), expected, "{text}");
        assert_eq!(direct(text).state_count(), states, "{text}");
    }
}

#[test]
fn nullable_firstpos_and_lastpos() {
    let regex = written(DRAGON);
    let positions = Positions::new(&regex).unwrap();
    let nodes = positions.nodes().iter();
    let rows = nodes.map(|n| format!("{} {} {}", n.nullable, set(&n.firstpos), set(&n.lastpos)));
    assert_eq!(
        Vec::from_iter(rows).join("; "),
        "false 1 1; false 2 2; false 1,2 1,2; true 1,2 1,2; \
         false 3 3; false 4 4; false 5 5; false 1,2,3 5"
    );
}

#[test]
fn minimal_sizes_by_every_route() {
    for &(size, texts) in MINIMAL_SIZES {
        for text in texts {
            for dfa in [direct(text), whole_subsets(text).into_dfa()] {
                let filled = PairTable::new(&dfa).unwrap().minimal_dfa();
                let all = [dfa.minimize(), dfa.minimize_by_rounds(), filled];
                assert_eq!(all.map(|dfa| dfa.state_count()), [size; 3], "{text}");
            }
        }
    }
}

#[test]
fn table_filling() {
    let mut builder = DfaBuilder::new("01");
    let q = [(); 5].map(|()| builder.state());
    for (from, [zero, one]) in q.into_iter().zip([[1, 3], [2, 4], [3, 4], [2, 4], [4, 4]]) {
        builder.edge(from, '0', q[zero]).unwrap();
        builder.edge(from, '1', q[one]).unwrap();
    }
    builder.accept(q[2]).unwrap();
    builder.accept(q[4]).unwrap();
    let dfa = builder.build(q[0]).unwrap();
    let table = PairTable::new(&dfa).unwrap();
    let pairs = (0..5).flat_map(|second| (0..second).map(move |first| (first, second)));
    let unmarked = pairs.filter(|&(first, second)| table.marked_in(q[first], q[second]).is_none());
    assert_eq!(Vec::from_iter(unmarked), [(1, 3)]);
    assert_eq!(table.marked_in(q[0], q[2]), Some(0));
    assert_eq!(table.marked_in(q[4], q[2]), Some(1));
    assert_eq!(table.minimal_dfa().state_count(), 4);
}

#[test]
fn equivalent_regexes() {
    for texts in [
        &["(ab)*a", "a(ba)*"][..],
        &["(a+)*", "a*"],
        &["(a|b)*", "(a*b*)*", "a*(ba*)*", "(a*b)*a*"],
        &["(ab*a|b)*", "(b*ab*ab*|b)*", "(b*ab*ab*)*b*"],
        &["(ba|a)*(b|)", "(b|)(ab|a)*"],
    ] {
        for other in &texts[1..] {
            assert_eq!(
                language(texts[0]).compare(&language(other)),
                Ok(None),
                "{other}"
            );
        }
    }
}

#[test]
fn different_regexes() {
    for (larger, smaller, witness) in [
        ("(ab*a|b)*", "(b*ab*ab*)*", "b"),
        ("(ab*a|b)*", "b*ab*ab*", ""),
        ("a*", "(aa)*", "a"),
    ] {
        let (larger, smaller) = (language(larger), language(smaller));
        let witness = Universe::Chars.symbols(witness);
        assert_eq!(
            larger.compare(&smaller),
            Ok(Some(Difference::OnlyLeft(witness.clone())))
        );
        assert_eq!(
            smaller.compare(&larger),
            Ok(Some(Difference::OnlyRight(witness)))
        );
    }
}
