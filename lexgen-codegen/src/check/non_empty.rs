//! A pattern without its empty match, which is how Logos read one up to 0.15.

use automata_core::{CharSet, Greed, Regex};

/// The result can be as large as the square of the pattern.
const MAX_SIZE: usize = 1000;

/// All the other matches, unless the empty one rests on an assertion, or the pattern is very large.
pub fn non_empty(regex: &Regex) -> Option<Regex> {
    (regex.size() <= MAX_SIZE).then(|| rest(regex))?
}

fn rest(regex: &Regex) -> Option<Regex> {
    let branches = match regex {
        _ if !regex.is_nullable() => return Some(regex.clone()),
        Regex::Empty | Regex::Repeat { max: Some(0), .. } => Vec::new(),
        Regex::Alternation(branches) => branches.iter().map(rest).collect::<Option<_>>()?,
        // One branch for each part that can be the first to take some text.
        Regex::Concat(parts) => (0..parts.len())
            .map(|first| {
                let sequence = [&[rest(&parts[first])?], &parts[first + 1..]].concat();
                Some(Regex::Concat(sequence))
            })
            .collect::<Option<_>>()?,
        Regex::Repeat { inner, max, .. } => vec![Regex::Repeat {
            inner: Box::new(rest(inner)?),
            min: 1,
            max: *max,
            greed: Greed::Greedy,
        }],
        _ => return None,
    };
    Some(if branches.is_empty() {
        Regex::Set(CharSet::from_ranges([]))
    } else {
        Regex::Alternation(branches)
    })
}
