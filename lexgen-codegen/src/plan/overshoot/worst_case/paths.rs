//! Measures of a part of a DFA: what it reaches, how long its paths are, and how many run side by side.

use automata_core::Dfa;
use std::collections::BTreeMap;
use std::ops::Range;

/// The nodes that are `first`, and all that they lead to.
pub fn reached(edges: &[Vec<usize>], first: impl Fn(usize) -> bool) -> Vec<bool> {
    let mut seen = Vec::from_iter((0..edges.len()).map(first));
    let mut stack = Vec::from_iter(members(&seen));
    while let Some(node) = stack.pop() {
        let is_new = |&&next: &&usize| !std::mem::replace(&mut seen[next], true);
        stack.extend(edges[node].iter().filter(is_new));
    }
    seen
}

pub fn members(set: &[bool]) -> impl Iterator<Item = usize> {
    (0..set.len()).filter(|&node| set[node])
}

pub fn reversed(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut sources = vec![Vec::new(); edges.len()];
    for (node, targets) in edges.iter().enumerate() {
        for &target in targets {
            sources[target].push(node);
        }
    }
    sources
}

/// For each node, the weight of the heaviest path from it, unless it reaches a cycle.
pub fn heaviest(edges: &[Vec<usize>], weight: impl Fn(usize) -> u64) -> Vec<Option<u64>> {
    let sources = reversed(edges);
    let mut open = Vec::from_iter(edges.iter().map(Vec::len));
    let mut ended = Vec::from_iter((0..edges.len()).filter(|&node| open[node] == 0));
    let mut paths = vec![None; edges.len()];
    while let Some(node) = ended.pop() {
        let rest = edges[node].iter().filter_map(|&next| paths[next]).max();
        paths[node] = Some(weight(node) + rest.unwrap_or(0));
        for &source in &sources[node] {
            open[source] -= 1;
            ended.extend((open[source] == 0).then_some(source));
        }
    }
    paths
}

/// For each state in `to`, the classes on which it is entered, once for each state in `from`.
pub fn entrances(dfa: &Dfa, from: &[bool], to: &[bool]) -> Vec<Vec<Range<usize>>> {
    let (mut entrances, mut ranges) = (vec![Vec::new(); to.len()], Vec::new());
    for state in dfa.states().filter(|state| from[state.index()]) {
        dfa.transitions(state, &mut ranges);
        for &(first, len, target) in ranges.iter().filter(|range| to[range.2.index()]) {
            entrances[target.index()].push(first.index()..first.index() + len);
        }
    }
    entrances
}

/// The most weight that states can have at one offset: all of them were entered on the same class.
pub fn most_side_by_side(entrances: &[Vec<Range<usize>>], weight: impl Fn(usize) -> u64) -> u64 {
    let mut weighted = Vec::new();
    for (state, ranges) in entrances.iter().enumerate() {
        let mut ranges = ranges.clone();
        ranges.sort_by_key(|range| range.start);
        let mut covered = 0;
        for range in ranges {
            let start = range.start.max(covered);
            covered = range.end.max(covered);
            weighted.push((start..covered, weight(state)));
        }
    }
    deepest(weighted)
}

/// The most weight of ranges that share a class.
pub fn deepest(ranges: impl IntoIterator<Item = (Range<usize>, u64)>) -> u64 {
    let mut changes = BTreeMap::<usize, (u64, u64)>::new();
    for (range, weight) in ranges {
        changes.entry(range.start).or_default().0 += weight;
        changes.entry(range.end).or_default().1 += weight;
    }
    let depths = changes.into_values().scan(0, |depth, (opened, closed)| {
        *depth = *depth + opened - closed;
        Some(*depth)
    });
    depths.max().unwrap_or(0)
}

/// The `wanted` nodes, in groups with no edge between them.
pub fn components(edges: &[Vec<usize>], wanted: &[bool]) -> Vec<Vec<usize>> {
    let (sources, mut left, mut groups) = (reversed(edges), wanted.to_vec(), Vec::new());
    for first in members(wanted) {
        let (mut group, mut stack) = (Vec::new(), vec![first]);
        while let Some(node) = stack.pop() {
            if std::mem::take(&mut left[node]) {
                group.push(node);
                stack.extend(edges[node].iter().chain(&sources[node]));
            }
        }
        groups.extend((!group.is_empty()).then_some(group));
    }
    groups
}
