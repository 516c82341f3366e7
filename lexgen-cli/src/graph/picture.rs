//! What is drawn, in plain text, apart from the language that it is drawn in.

use crate::notation;
use automata_core::{
    CharSet, ClassId, Dfa, DfaStateId, Label, Neighbor, Nfa, NfaStateId, PatternId,
};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Picture {
    pub nodes: Vec<Node>,
    pub starts: Vec<Start>,
    pub edges: Vec<Edge>,
}

pub struct Node {
    pub name: String,
    pub accepts: bool,
    /// What it accepts, a line each.
    pub captions: Vec<String>,
}

/// Arrows that come from no state.
pub struct Start {
    pub label: String,
    pub targets: Vec<usize>,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

/// What to call each entry and each pattern. A name may be empty.
pub struct Names<'n> {
    pub entries: Vec<String>,
    pub pattern: &'n dyn Fn(PatternId) -> String,
}

impl Node {
    fn new(index: usize, mut accepted: Vec<String>) -> Self {
        let accepts = !accepted.is_empty();
        accepted.retain(|caption| !caption.is_empty());
        accepted.dedup();
        Self {
            name: index.to_string(),
            accepts,
            captions: accepted,
        }
    }

    /// The name, then the captions.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        [&self.name]
            .into_iter()
            .chain(&self.captions)
            .map(String::as_str)
    }
}

impl Picture {
    pub fn of_nfa(nfa: &Nfa, entries: &[Vec<NfaStateId>], names: &Names<'_>) -> Self {
        let mut picture = Self::default();
        for (states, name) in entries.iter().zip(&names.entries) {
            let targets = states.iter().map(|state| state.index()).collect();
            picture.starts.push(Start {
                label: name.clone(),
                targets,
            });
        }
        // Many edges share a set, and the label for a Unicode class is slow to work out.
        let mut labels = BTreeMap::new();
        let mut label = |label| match label {
            Label::Set(set) => labels
                .entry(set)
                .or_insert_with(|| notation::label(label, nfa))
                .clone(),
            _ => notation::label(label, nfa),
        };
        for state in nfa.states() {
            let name = || (names.pattern)(nfa.owner(state));
            picture.nodes.push(Node::new(
                state.index(),
                Vec::from_iter(nfa.accepts(state).then(name)),
            ));
            picture
                .edges
                .extend(nfa.edges(state).iter().map(|edge| Edge {
                    from: state.index(),
                    to: edge.to.index(),
                    label: label(edge.label),
                }));
        }
        picture
    }

    pub fn of_dfa(dfa: &Dfa, names: &Names<'_>) -> Self {
        let mut picture = Self::default();
        for (entry, name) in dfa.entries().zip(&names.entries) {
            for (state, condition) in
                by_neighbor(dfa, "after", "start", |behind| dfa.start(entry, behind))
            {
                let label = format!("{name} {condition}").trim().to_owned();
                picture.starts.push(Start {
                    label,
                    targets: vec![state.index()],
                });
            }
        }
        let mut labels: BTreeMap<Vec<ClassId>, String> = BTreeMap::new();
        for state in dfa.states() {
            let accepted = by_neighbor(dfa, "before", "end", |ahead| {
                dfa.accepts(state, ahead).iter().copied()
            });
            let captions = accepted.into_iter().map(|(pattern, condition)| {
                format!("{} {condition}", (names.pattern)(pattern))
                    .trim()
                    .to_owned()
            });
            picture
                .nodes
                .push(Node::new(state.index(), captions.collect()));
            for (target, classes) in by_target(dfa, state) {
                let label = labels.entry(classes).or_insert_with_key(|classes| {
                    let ranges = classes
                        .iter()
                        .flat_map(|&class| dfa.alphabet().members(class).ranges());
                    notation::set(
                        &CharSet::from_ranges(ranges.copied()),
                        dfa.alphabet().universe(),
                    )
                });
                picture.edges.push(Edge {
                    from: state.index(),
                    to: target.index(),
                    label: label.clone(),
                });
            }
        }
        picture
    }
}

fn by_target(dfa: &Dfa, state: DfaStateId) -> BTreeMap<DfaStateId, Vec<ClassId>> {
    let mut classes: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for class in dfa.alphabet().classes() {
        if let Some(target) = dfa.next(state, class) {
            classes.entry(target).or_default().push(class);
        }
    }
    classes
}

/// Each answer that `ask` gives for some neighbor, and the condition, unless it holds for all.
fn by_neighbor<T: Ord, I: IntoIterator<Item = T>>(
    dfa: &Dfa,
    side: &str,
    edge: &str,
    ask: impl Fn(Neighbor) -> I,
) -> Vec<(T, String)> {
    let mut answers: BTreeMap<T, Vec<Neighbor>> = BTreeMap::new();
    for &neighbor in dfa.neighbors() {
        for answer in ask(neighbor) {
            answers.entry(answer).or_default().push(neighbor);
        }
    }
    let condition = |kinds: Vec<Neighbor>| {
        let others: Vec<_> = dfa
            .neighbors()
            .iter()
            .copied()
            .filter(|kind| !kinds.contains(kind))
            .collect();
        match others.len() {
            0 => String::new(),
            fewer if fewer < kinds.len() => {
                format!("(not {side} {})", notation::neighbors(&others, edge))
            }
            _ => format!("({side} {})", notation::neighbors(&kinds, edge)),
        }
    };
    answers
        .into_iter()
        .map(|(answer, kinds)| (answer, condition(kinds)))
        .collect()
}
