//! Short ways from the text of patterns to their automata.

use automata_core::{
    Dfa, EntryId, Neighbor, Nfa, NfaStateId, Pattern, PatternId, SubsetOptions, Subsets, Symbol,
    Syntax, TooLarge, Universe, determinize,
};

/// Where a run matched, and which patterns did.
pub type Ends = Vec<(usize, Vec<PatternId>)>;

pub fn syntax(universe: Universe) -> Syntax {
    let mut syntax = Syntax::default();
    syntax.universe = universe;
    syntax
}

pub fn parse(text: &str, universe: Universe) -> Pattern {
    Pattern::parse(text, &syntax(universe)).unwrap_or_else(|error| panic!("`{text}`: {error}"))
}

pub fn nfa_of(patterns: &[Pattern], universe: Universe) -> Result<Nfa, TooLarge> {
    let mut nfa = Nfa::new(universe);
    for pattern in patterns {
        nfa.add(pattern)?;
    }
    Ok(nfa)
}

pub fn nfa(texts: &[impl AsRef<str>], universe: Universe) -> Nfa {
    let patterns: Vec<_> = texts
        .iter()
        .map(|text| parse(text.as_ref(), universe))
        .collect();
    nfa_of(&patterns, universe).unwrap()
}

pub fn subsets(nfa: &Nfa, options: &SubsetOptions) -> Result<Subsets, TooLarge> {
    determinize(nfa, &[nfa.starts()], options)
}

pub fn dfa(nfa: &Nfa) -> Dfa {
    subsets(nfa, &SubsetOptions::default()).unwrap().into_dfa()
}

pub fn minimal(text: &str) -> Dfa {
    dfa(&nfa(&[text], Universe::Chars)).minimize()
}

pub fn nfa_ends(nfa: &Nfa, starts: &[NfaStateId], input: &[Symbol], from: usize) -> Ends {
    let matches = nfa.simulate(starts, input, from);
    matches
        .into_iter()
        .map(|found| (found.end, found.patterns))
        .collect()
}

pub fn dfa_ends(dfa: &Dfa, entry: EntryId, input: &[Symbol], from: usize) -> Ends {
    let kind = |symbol: Option<&Symbol>| Neighbor::of(symbol.copied(), dfa.alphabet().universe());
    let mut ends = Vec::new();
    let mut next = dfa.start(entry, kind(input[..from].last()));
    for position in from..=input.len() {
        let Some(state) = next else { break };
        let accepted = dfa.accepts(state, kind(input.get(position)));
        if !accepted.is_empty() {
            ends.push((position, accepted.to_vec()));
        }
        let class = input
            .get(position)
            .and_then(|&symbol| dfa.alphabet().class_of(symbol));
        next = class.and_then(|class| dfa.next(state, class));
    }
    ends
}
