//! How far an error item of Logos's reaches into a character that is not ASCII.
//!
//! Logos reads bytes. In `"é` against `"[à-è]"`, it takes the first byte of `é`, which `à` shares,
//! fails on the second, and rounds up: the error includes `é`. lexgen's stops before it. The runtime
//! makes up the difference by trying `à` in the place of `é`.

use super::automata::Automata;
use automata_core::{ClassId, DfaStateId, Universe};
use std::collections::{BTreeMap, BTreeSet};

/// For each state in which an error can end, and each first byte with which some characters go on
/// from there and some do not: one that does. Most grammars have none.
pub fn stand_ins(automata: &Automata) -> String {
    let dfa = &automata.minimal;
    if dfa.alphabet().universe() != Universe::Chars {
        return String::new();
    }
    let mut by_lead: BTreeMap<u8, BTreeMap<ClassId, char>> = BTreeMap::new();
    for &(first, last, class) in dfa.alphabet().ranges() {
        let later = first_characters().filter(|&c| (first..=last).contains(&c.into()));
        for c in char::from_u32(first)
            .into_iter()
            .chain(later)
            .filter(|c| !c.is_ascii())
        {
            let lead = c.encode_utf8(&mut [0; 4]).as_bytes()[0];
            by_lead.entry(lead).or_default().entry(class).or_insert(c);
        }
    }
    by_lead.retain(|_, classes| classes.len() > 1);
    if by_lead.is_empty() {
        return String::new();
    }

    let mut chosen = BTreeSet::new();
    for state in before_any_match(automata) {
        for classes in by_lead.values() {
            let goes_on = |class: ClassId| dfa.next(state, class).is_some();
            if !classes.keys().all(|&class| goes_on(class)) {
                chosen.extend(
                    classes
                        .iter()
                        .find(|(class, _)| goes_on(**class))
                        .map(|(_, &c)| c),
                );
            }
        }
    }
    chosen.into_iter().collect()
}

/// The least character for each first byte beyond ASCII.
fn first_characters() -> impl Iterator<Item = char> {
    let of_two = (0x80..0x800).step_by(0x40);
    let of_three = [0x800].into_iter().chain((0x1000..0x10000).step_by(0x1000));
    let of_four = [0x10000, 0x40000, 0x80000, 0xC0000, 0x100000];
    of_two
        .chain(of_three)
        .chain(of_four)
        .filter_map(char::from_u32)
}

/// The states that one or more characters lead to, with no match on the way that is certain.
fn before_any_match(automata: &Automata) -> BTreeSet<DfaStateId> {
    let dfa = &automata.minimal;
    let is_certain = |state| {
        dfa.neighbors().iter().all(|&ahead| {
            let last = dfa.accepts(state, ahead).last();
            last.is_some_and(|&last| automata.rules[automata.rule_of(last).0].context.is_none())
        })
    };
    let starts = dfa.entries().flat_map(|entry| {
        (dfa.neighbors().iter()).filter_map(move |&behind| dfa.start(entry, behind))
    });
    let (mut pending, mut found, mut moves) = (Vec::from_iter(starts), BTreeSet::new(), Vec::new());
    while let Some(state) = pending.pop() {
        moves.clear();
        dfa.transitions(state, &mut moves);
        let targets = moves.iter().map(|&(.., target)| target);
        pending.extend(targets.filter(|&target| !is_certain(target) && found.insert(target)));
    }
    found
}
