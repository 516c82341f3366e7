//! Questions about a pattern that its tree answers.

use automata_core::{CharSet, Regex, Symbol, Universe};

pub fn children(regex: &Regex) -> &[Regex] {
    match regex {
        Regex::Concat(parts) | Regex::Alternation(parts) => parts,
        Regex::Repeat { inner, .. } | Regex::Group { inner, .. } => std::slice::from_ref(inner),
        _ => &[],
    }
}

/// The names of its groups, in order.
pub fn group_names(regex: &Regex) -> Vec<&str> {
    let own = match regex {
        Regex::Group { name, .. } => Some(name.as_str()),
        _ => None,
    };
    own.into_iter()
        .chain(children(regex).iter().flat_map(group_names))
        .collect()
}

/// Its parts in turn, with concatenations and groups opened up. `visit` is also shown each group before
/// and after its parts, as `Err` of its name and of 0 or 1.
pub fn in_turn<'r>(regex: &'r Regex, visit: &mut dyn FnMut(Result<&'r Regex, (&'r str, usize)>)) {
    match regex {
        Regex::Concat(parts) => parts.iter().for_each(|part| in_turn(part, visit)),
        Regex::Group { name, inner } => {
            visit(Err((name, 0)));
            in_turn(inner, visit);
            visit(Err((name, 1)));
        }
        Regex::Empty => {}
        _ => visit(Ok(regex)),
    }
}

/// The length in bytes that all of its matches have.
pub fn fixed_len(regex: &Regex, universe: Universe) -> Option<usize> {
    let mut lens = children(regex).iter().map(|part| fixed_len(part, universe));
    match regex {
        Regex::Set(set) if universe == Universe::Chars => {
            let len = |symbol: Symbol| Some(char::from_u32(symbol)?.len_utf8());
            let shortest = len(set.ranges().first()?.0)?;
            (len(set.ranges().last()?.1)? == shortest).then_some(shortest)
        }
        Regex::Set(_) => Some(1),
        Regex::Alternation(_) => lens
            .next()?
            .filter(|&first| lens.all(|len| len == Some(first))),
        Regex::Repeat { min, max, .. } => lens
            .next()?
            .filter(|_| *max == Some(*min))
            .map(|len| len * *min as usize),
        _ => lens.sum(),
    }
}

/// Its shortest match that has only symbols of `allowed`, and takes no group called `avoided`.
/// Assertions are taken to hold.
pub fn shortest(
    regex: &Regex,
    universe: Universe,
    allowed: &CharSet,
    avoided: &str,
) -> Option<Vec<Symbol>> {
    let mut parts = children(regex)
        .iter()
        .map(|part| shortest(part, universe, allowed, avoided));
    match regex {
        Regex::Set(set) => Some(vec![set.intersection(allowed).example(universe)?]),
        Regex::Group { name, .. } if name == avoided => None,
        Regex::Alternation(_) => parts.flatten().min_by_key(Vec::len),
        Regex::Repeat { min: 0, .. } => Some(Vec::new()),
        Regex::Repeat { min, .. } => Some(parts.next()??.repeat(*min as usize)),
        _ => Some(parts.collect::<Option<Vec<_>>>()?.concat()),
    }
}

/// The ranges of the symbols that it can take.
pub fn symbols(regex: &Regex) -> Vec<(Symbol, Symbol)> {
    match regex {
        Regex::Set(set) => set.ranges().to_vec(),
        _ => children(regex).iter().flat_map(symbols).collect(),
    }
}

/// The same for those that it can start with.
pub fn first_symbols(regex: &Regex) -> Vec<(Symbol, Symbol)> {
    let parts = match regex {
        Regex::Set(set) => return set.ranges().to_vec(),
        Regex::Concat(parts) => {
            &parts[..parts
                .iter()
                .position(|part| !part.is_nullable())
                .map_or(parts.len(), |last| last + 1)]
        }
        _ => children(regex),
    };
    parts.iter().flat_map(first_symbols).collect()
}

pub fn complement(set: &CharSet, universe: Universe) -> CharSet {
    let starts = [0]
        .into_iter()
        .chain(set.ranges().iter().map(|range| range.1 + 1));
    let ends = (set.ranges().iter().map(|range| range.0)).chain([Symbol::from(char::MAX) + 1]);
    let gaps = starts
        .zip(ends)
        .filter(|(start, end)| start < end)
        .map(|(start, end)| (start, end - 1));
    CharSet::from_ranges(gaps).intersection(&universe.all())
}
