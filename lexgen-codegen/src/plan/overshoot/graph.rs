//! A DFA as a graph, and the nodes of it from which a path can go on for ever.

use automata_core::Dfa;

/// The edges of a DFA into the states that are `wanted`.
pub fn successors(dfa: &Dfa, wanted: &[bool]) -> Vec<Vec<usize>> {
    let mut ranges = Vec::new();
    let of = |state| {
        dfa.transitions(state, &mut ranges);
        let mut targets = Vec::new();
        for &(_, _, target) in &ranges {
            if wanted[target.index()] {
                targets.push(target.index());
            }
        }
        targets
    };
    dfa.states().map(of).collect()
}

/// Peels off the nodes whose every path ends. What is left can go on for ever.
pub fn reach_a_cycle(edges: &[Vec<usize>]) -> Vec<bool> {
    let mut sources = vec![Vec::new(); edges.len()];
    for (node, targets) in edges.iter().enumerate() {
        targets
            .iter()
            .for_each(|&target| sources[target].push(node));
    }
    let mut open: Vec<usize> = edges.iter().map(Vec::len).collect();
    let mut ended: Vec<usize> = (0..edges.len()).filter(|&node| open[node] == 0).collect();
    while let Some(node) = ended.pop() {
        for &source in &sources[node] {
            open[source] -= 1;
            ended.extend((open[source] == 0).then_some(source));
        }
    }
    open.into_iter().map(|edges| edges > 0).collect()
}
