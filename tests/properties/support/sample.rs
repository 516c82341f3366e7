//! Random inputs that look like a grammar's language: its tokens, whole, cut short and run together.

use super::reference::{BYTE_ORDER_MARK, Patterns, Reference, is_boundary};
use fastrand::Rng;
use lexgen_test_grammars::{ModeAction, Role, Source};
use regex_syntax::hir::{Class, Hir, HirKind};

/// Among them the characters that fold to `s` and `k`, and the neighbours of the letters' ranges.
const NOISE: &[&str] = &[
    " ",
    " ",
    " ",
    "  ",
    "\n",
    "\r",
    "\r\n",
    "\t",
    "\0",
    "\x7F",
    "a",
    "b",
    "c",
    "A",
    "_",
    "0",
    ".",
    "@",
    "[",
    "`",
    "{",
    "\\",
    "\"",
    "é",
    "ſ",
    "\u{212A}",
    "€",
    "😀",
    "\u{FEFF}",
    "\u{80}",
    "\u{10FFFF}",
];

const INDENTS: &[&str] = &[
    "",
    "",
    " ",
    " ",
    "  ",
    "   ",
    "    ",
    "\t",
    " \t",
    "  \x0C ",
    "         ",
];

/// Up to `pieces` tokens and scraps.
pub fn input(reference: &Reference, rng: &mut Rng, pieces: usize) -> Vec<u8> {
    input_in(reference, 0, rng, pieces)
}

/// The same for a lexer that starts in this mode.
pub fn input_in(reference: &Reference, mode: u8, rng: &mut Rng, pieces: usize) -> Vec<u8> {
    let (mut input, mut modes) = (Vec::new(), vec![mode]);
    if rng.u8(..12) == 0 {
        input.extend(BYTE_ORDER_MARK);
    }
    for _ in 0..rng.usize(1..=pieces) {
        let mode = modes.last().copied().unwrap_or(0);
        let active = reference
            .rules
            .iter()
            .filter(|patterns| patterns.rule.modes.contains(&mode));
        let patterns = rng.choice(Vec::from_iter(active)).unwrap();
        let start = input.len();
        write(&patterns.own.hir, rng, &mut input);
        close(reference.source, patterns, start, rng, &mut input);
        match patterns.rule.mode_action {
            Some(ModeAction::Push(mode) | ModeAction::Switch(mode)) => modes.push(mode),
            Some(ModeAction::Pop) => _ = modes.pop(),
            None => {}
        }
        for context in patterns.followed_by.iter().chain(&patterns.not_followed_by) {
            if rng.bool() {
                write(&context.hir, rng, &mut input);
            }
        }
        let cut = boundary(reference.source, &input, start, rng);
        match rng.u8(..12) {
            0 | 1 => input.truncate(cut),
            2 => _ = input.splice(cut..cut, noise(reference.source, rng)),
            3 => input[cut..].make_ascii_uppercase(),
            4..7 => input.extend(noise(reference.source, rng)),
            7 | 8 => input.push(b' '),
            _ => {}
        }
        let is_newline = |patterns: &&Patterns| patterns.rule.role == Some(Role::Newline);
        if let Some(newline) = reference.rules.iter().find(is_newline)
            && rng.bool()
        {
            write(&newline.own.hir, rng, &mut input);
            input.extend(rng.choice(INDENTS).unwrap().bytes());
        }
    }
    input
}

/// If the rule has a closer, appends that to its opener at `start`, after parts of both and scraps.
fn close(source: Source, patterns: &Patterns, start: usize, rng: &mut Rng, output: &mut Vec<u8>) {
    let Some(Ok(closer)) = patterns.parts.closer(output, start..output.len()) else {
        return;
    };
    let mut depth = 1;
    while depth > 0 {
        let start = output.len();
        match rng.u8(..12) {
            0 => {
                write(&patterns.own.hir, rng, output);
                depth += 1;
            }
            1 | 2 => {
                write(&closer.hir, rng, output);
                output.truncate(boundary(source, output, start, rng));
            }
            3..7 => output.extend(noise(source, rng)),
            // Long enough for a vector search.
            7 => output.extend(b"x".repeat(rng.usize(..40))),
            _ => {
                write(&closer.hir, rng, output);
                depth -= 1;
            }
        }
    }
}

/// A short input many times over, between two others. Scans then read far and fail, again and again.
pub fn repetitive_input(reference: &Reference, rng: &mut Rng) -> Vec<u8> {
    let unit = unit(reference, rng);
    let middle = unit.repeat(rng.usize(40..100) / unit.len());
    let before = if rng.bool() {
        input(reference, rng, 2)
    } else {
        Vec::new()
    };
    [before, middle, input(reference, rng, 2)].concat()
}

/// The first few symbols of an input.
pub fn unit(reference: &Reference, rng: &mut Rng) -> Vec<u8> {
    loop {
        let mut unit = input(reference, rng, 3);
        let len =
            (rng.usize(1..7)..unit.len()).find(|&len| is_boundary(reference.source, &unit, len));
        unit.truncate(len.unwrap_or(usize::MAX));
        if !unit.is_empty() {
            return unit;
        }
    }
}

/// Short, long and repetitive inputs in turn.
pub fn inputs(reference: &Reference, mut rng: Rng, count: usize) -> impl Iterator<Item = Vec<u8>> {
    (0..count).map(move |index| match index % 4 {
        0 => repetitive_input(reference, &mut rng),
        1 => input(reference, &mut rng, 16),
        _ => input(reference, &mut rng, 3),
    })
}

/// An offset between symbols, from `first` to the end.
pub fn boundary(source: Source, input: &[u8], first: usize, rng: &mut Rng) -> usize {
    (rng.usize(first..=input.len())..)
        .find(|&offset| is_boundary(source, input, offset))
        .unwrap()
}

fn noise(source: Source, rng: &mut Rng) -> Vec<u8> {
    match source {
        Source::Bytes if rng.u8(..3) == 0 => vec![[0xFF, 0x80, rng.u8(..)][rng.usize(..3)]],
        _ => NOISE[rng.usize(..NOISE.len())].into(),
    }
}

/// Appends a string that the pattern matches, assertions aside.
fn write(hir: &Hir, rng: &mut Rng, output: &mut Vec<u8>) {
    match hir.kind() {
        HirKind::Literal(literal) => output.extend(&literal.0),
        HirKind::Class(Class::Bytes(class)) => {
            output.extend(
                rng.choice(class.ranges())
                    .map(|range| member(range.start().into(), range.end().into(), rng) as u8),
            );
        }
        HirKind::Class(Class::Unicode(class)) => {
            let ascii = class
                .ranges()
                .partition_point(|range| range.start().is_ascii());
            // Characters that are not ASCII come in runs, as they do in real text.
            let is_wide = rng.u8(..12) < if output.last() >= Some(&0x80) { 9 } else { 1 };
            let ranges = match class.ranges().split_at(ascii) {
                ([], _) | (_, []) => class.ranges(),
                (_, wide) if is_wide => wide,
                (ascii, _) => ascii,
            };
            if let Some(range) = rng.choice(ranges) {
                let symbol = char::from_u32(member(range.start().into(), range.end().into(), rng));
                output.extend(symbol.unwrap_or(range.start()).to_string().bytes());
            }
        }
        HirKind::Repetition(repeat) => {
            // Long enough, now and then, for two blocks of a vector run.
            let is_long = output.len() < 200 && rng.u8(..6) == 0;
            let count = repeat.min + rng.u32(..if is_long { 45 } else { 4 });
            for _ in 0..count.min(repeat.max.unwrap_or(u32::MAX)) {
                write(&repeat.sub, rng, output);
            }
        }
        HirKind::Alternation(choices) => write(&choices[rng.usize(..choices.len())], rng, output),
        kind => kind.subs().iter().for_each(|sub| write(sub, rng, output)),
    }
}

/// A member of a range: mostly ASCII if it has any, and often one of its ends.
pub fn member(first: u32, last: u32, rng: &mut Rng) -> u32 {
    let last = if first < 0x80 && rng.u8(..12) > 0 {
        last.min(0x7F)
    } else {
        last
    };
    match rng.u8(..6) {
        0 => first,
        1 => last,
        2 | 3 if first <= 'a'.into() && last >= 'c'.into() => rng.char('a'..='c').into(),
        _ => rng.u32(first..=last),
    }
}
