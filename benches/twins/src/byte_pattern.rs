//! A rule as a pattern over bytes, in the syntax that re2c and flex share.

use std::collections::BTreeMap;

use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};
use regex_syntax::utf8::{Utf8Range, Utf8Sequences};

use crate::grammar::Rule;

/// Lexers in C let any non-ASCII byte into an identifier, and so do these. It spares them work,
/// and gcc takes minutes over a scanner that has the exact classes.
const IDENTIFIER_CLASSES: [&str; 4] = ["XID_Start", "XID_Continue", "ID_Start", "ID_Continue"];

pub(crate) fn of_rule(rule: &Rule) -> String {
    let widen = |regex: String, name| {
        regex.replace(
            &format!(r"\p{{{name}}}"),
            &format!(r"[\p{{{name}}}[^\x00-\x7F]]"),
        )
    };
    let regex = IDENTIFIER_CLASSES
        .into_iter()
        .fold(rule.regex.clone(), widen);
    let mut pattern = print(&parse(&regex, rule.ignore_case), Place::Once);
    if let Some(context) = &rule.not_followed_by {
        // flex's fast tables need a context of fixed length, so only ASCII counts as allowed.
        let allowed = parse(&format!(r"[\x00-\x7F--{context}]"), false);
        pattern = format!("{pattern}/{}", print(&allowed, Place::Once));
    }
    pattern
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Once,
    InLoop,
}

fn parse(regex: &str, ignore_case: bool) -> Hir {
    let mut parser = ParserBuilder::new().case_insensitive(ignore_case).build();
    parser
        .parse(regex)
        .unwrap_or_else(|error| panic!("{error}"))
}

fn print(hir: &Hir, place: Place) -> String {
    let each = |parts: &[Hir]| -> Vec<_> { parts.iter().map(|part| print(part, place)).collect() };
    match hir.kind() {
        HirKind::Literal(literal) => literal.0.iter().map(|&b| set(&[(b, b)])).collect(),
        HirKind::Class(Class::Unicode(characters)) => class(characters, place),
        HirKind::Capture(group) => print(&group.sub, place),
        HirKind::Concat(parts) => each(parts).concat(),
        HirKind::Alternation(parts) => format!("({})", each(parts).join("|")),
        HirKind::Repetition(repeat) if repeat.greedy => {
            let place = repeat.max.map_or(Place::InLoop, |_| place);
            let times = match (repeat.min, repeat.max) {
                (0, None) => "*".into(),
                (1, None) => "+".into(),
                (0, Some(1)) => "?".into(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            format!("({}){times}", print(&repeat.sub, place))
        }
        _ => panic!("re2c and flex cannot express `{hir}`"),
    }
}

/// The input is valid UTF-8, so a class like `[^"]` need not check it again, and inside a loop
/// need not even count characters. That is how these tools are used when speed matters.
fn class(characters: &ClassUnicode, place: Place) -> String {
    let mut missing = ClassUnicode::new([ClassUnicodeRange::new('\u{80}', char::MAX)]);
    missing.difference(characters);
    let ranges = characters.iter();
    let sequences: Vec<_> = ranges
        .flat_map(|range| Utf8Sequences::new(range.start(), range.end()))
        .collect();
    let mut sequences: Vec<_> = sequences.iter().map(|bytes| bytes.as_slice()).collect();
    if !missing.ranges().is_empty() {
        return trie(&sequences);
    }
    sequences.retain(|bytes| bytes.len() == 1);
    let mut ascii: Vec<_> = sequences.iter().map(|s| (s[0].start, s[0].end)).collect();
    if place == Place::InLoop {
        ascii.push((0x80, 0xFF));
        return set(&ascii);
    }
    format!(r"({}|[\xc2-\xf4][\x80-\xbf]+)", set(&ascii))
}

/// Shares both heads and tails, which keeps `\p{L}` within what flex accepts.
fn trie(sequences: &[&[Utf8Range]]) -> String {
    let mut heads_by_tail = BTreeMap::<String, Vec<(u8, u8)>>::new();
    for group in sequences.chunk_by(|a, b| a[0] == b[0]) {
        let tails = group.iter().map(|bytes| &bytes[1..]);
        let tails: Vec<_> = tails.filter(|tail| !tail.is_empty()).collect();
        let head = group[0][0];
        let heads = heads_by_tail.entry(trie(&tails)).or_default();
        heads.push((head.start, head.end));
    }
    let branches = heads_by_tail.iter().map(|(tail, heads)| set(heads) + tail);
    let branches: Vec<_> = branches.collect();
    match branches.len() {
        0 | 1 => branches.concat(),
        _ => format!("({})", branches.join("|")),
    }
}

/// Never holds NUL, which is the end of the input to these scanners.
fn set(ranges: &[(u8, u8)]) -> String {
    let ranges = ranges.iter();
    let ranges = ranges.map(|&(first, last)| format!(r"\x{:02x}-\x{last:02x}", first.max(1)));
    format!("[{}]", ranges.collect::<String>())
}
