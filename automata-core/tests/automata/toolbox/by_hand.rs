//! The builders, and the operations that only automata built by hand have much use for.

use super::{language, strings};
use crate::random::seeds;
use automata_core::toolbox::{BuildError, DfaBuilder, Language, NfaBuilder, PairTable};
use automata_core::{CharSet, Dfa, DfaStateId, NfaStateId};

#[test]
fn an_nfa_with_a_cycle_of_epsilons() -> Result<(), BuildError> {
    let mut builder = NfaBuilder::new("ab");
    let [start, twin, seen, end] = [(); 4].map(|()| builder.state());
    builder.epsilon(start, twin)?;
    builder.epsilon(twin, start)?;
    for (from, on, to) in [
        (start, 'a', twin),
        (twin, 'b', twin),
        (twin, 'a', seen),
        (seen, 'b', end),
    ] {
        builder.edge(from, on, to)?;
    }
    builder.accept(end)?;
    let nfa = builder.build(start)?;
    assert_eq!(
        nfa.trace(&['a'.into()]),
        [vec![start, twin], vec![start, twin, seen]]
    );
    for nfa in [nfa.without_epsilons(), nfa] {
        assert_eq!(
            Language::of_nfa(&nfa)
                .unwrap()
                .compare(&language("[ab]*ab")),
            Ok(None)
        );
    }
    Ok(())
}

#[test]
fn the_nfa_builder_rejects_a_bad_state_or_symbol() {
    let mut builder = NfaBuilder::new("ab");
    let (known, unknown) = (builder.state(), NfaStateId::new(1));
    for result in [
        builder.edge(known, 'a', unknown),
        builder.edge(unknown, 'a', known),
        builder.epsilon(known, unknown),
        builder.epsilon(unknown, known),
        builder.accept(unknown),
        builder.build(unknown).map(drop),
    ] {
        assert_eq!(result, Err(BuildError::UnknownState(1)));
    }
    assert_eq!(
        builder.edge(known, 'c', known),
        Err(BuildError::UnknownSymbol('c'))
    );
    assert!(builder.build(known).unwrap().edges(known).is_empty());
}

#[test]
fn the_dfa_builder_rejects_a_second_target_too() {
    let mut builder = DfaBuilder::new("ab");
    let (first, second, unknown) = (builder.state(), builder.state(), DfaStateId::new(2));
    for result in [
        builder.edge(first, 'a', unknown),
        builder.edge(unknown, 'a', first),
        builder.accept(unknown),
        builder.build(unknown).map(drop),
    ] {
        assert_eq!(result, Err(BuildError::UnknownState(2)));
    }
    assert_eq!(
        builder.edge(first, 'c', first),
        Err(BuildError::UnknownSymbol('c'))
    );
    assert_eq!(builder.edge(first, 'a', second), Ok(()));
    assert_eq!(builder.edge(first, 'a', second), Ok(()));
    let error = builder.edge(first, 'a', first).unwrap_err();
    assert_eq!(error.to_string(), "state 0 already leads elsewhere on 'a'");
    assert_eq!(
        builder.build(first).unwrap().trace(&['a'.into()]),
        [first, second]
    );
}

/// A DFA over `a` and `b` that is likely to have missing transitions and useless states.
fn random_dfa(rng: &mut fastrand::Rng) -> Dfa {
    let mut builder = DfaBuilder::new("ab");
    let states: Vec<_> = (0..rng.u8(1..7)).map(|_| builder.state()).collect();
    for &state in &states {
        for symbol in ['a', 'b'] {
            if rng.u8(..5) > 0 {
                builder
                    .edge(state, symbol, *rng.choice(&states).unwrap())
                    .unwrap();
            }
        }
        if rng.u8(..3) == 0 {
            builder.accept(state).unwrap();
        }
    }
    builder.build(*rng.choice(&states).unwrap()).unwrap()
}

#[test]
fn trimming_keeps_exactly_the_states_that_strings_show_to_be_useful() {
    let all = strings("ab", 10);
    for mut rng in seeds(40) {
        let dfa = random_dfa(&mut rng);
        let visited = |texts: &mut dyn Iterator<Item = &String>| {
            let trace = |text: &String| dfa.trace(&Vec::from_iter(text.chars().map(u32::from)));
            std::collections::BTreeSet::from_iter(texts.flat_map(trace)).len()
        };
        let reachable = dfa.without_unreachable();
        assert_eq!(reachable.state_count(), visited(&mut all.iter()));
        let useful = reachable.without_dead();
        let mut accepted = all.iter().filter(|text| !dfa.matches(text).is_empty());
        assert_eq!(useful.state_count(), visited(&mut accepted));
        assert_eq!(useful.minimize(), dfa.minimize());
    }
}

#[test]
fn the_minimizers_agree_despite_useless_states() {
    for mut rng in seeds(300) {
        let dfa = random_dfa(&mut rng);
        assert_eq!(dfa.minimize_by_rounds(), dfa.minimize());
        assert_eq!(PairTable::new(&dfa).unwrap().minimal_dfa(), dfa.minimize());
    }
}

#[test]
fn completion_adds_one_trap_where_it_is_needed() {
    let symbols = |last: char| CharSet::from_ranges([('a'.into(), last.into())]);
    let total = language("[ab]*ab");
    assert_eq!(total.dfa().completed(&symbols('b')).state_count(), 3);
    for partial in [total, language("ab"), language("[a&&b]")] {
        let complete = partial.dfa().completed(&symbols('c'));
        assert_eq!(complete.state_count(), partial.dfa().state_count() + 1);
        for text in strings("abc", 3) {
            let input = Vec::from_iter(text.chars().map(u32::from));
            assert_eq!(complete.trace(&input).len(), input.len() + 1);
        }
        assert_eq!(complete.trace(&['d'.into()]).len(), 1);
        assert_eq!(Language::of_dfa(&complete).compare(&partial), Ok(None));
    }
}
