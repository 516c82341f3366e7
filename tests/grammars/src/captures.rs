//! Patterns with groups. Each has a mode to itself, so that none hides another.

use crate::tiny::Writer;
use crate::{Grammar, Rule, layered};
use fastrand::Rng;

/// Parts that end where the next one starts, as in most real patterns, and some that match nothing.
const PARTS: &[&str] = &[
    "[a-c]+",
    "[0-9]*",
    "=",
    ":?",
    "a{2}",
    "(?:ab|cd)",
    "[^=]*",
    "",
    "(?:|a)",
    "a*",
    "(?:a|ab)",
    "[^ =]+",
];

/// `count` is the number of patterns.
pub fn grammar(rng: &mut Rng, count: u8) -> Grammar {
    let mut writer = Writer::new(rng);
    (
        writer.has_assertions,
        writer.has_lazy_repeats,
        writer.has_rare_atoms,
    ) = (true, true, true);
    let source = writer.source;
    let sound_rule = |mode| loop {
        let rule = rule(&mut writer);
        let alone = Grammar::new(source, vec![rule.clone()]);
        // A grammar of one pattern is drawn again if that is refused, so there is no need to ask twice.
        let is_sound = || count == 1 || alone.analyze().diagnostics.is_empty();
        if !rule.captures.is_empty() && rule.pattern.len() < 120 && is_sound() {
            break rule.in_modes(&[mode]);
        }
    };
    Grammar::new(source, (0..count).map(sound_rule).collect())
}

fn rule(writer: &mut Writer<'_>) -> Rule {
    if writer.rng.u8(..10) == 0 {
        let mut rule = layered::with_closer(writer);
        rule.captures
            .extend(rule.pattern.contains("<k>").then(|| "k".to_owned()));
        rule.captures.push("inside".to_owned());
        rule.variant = Some(usize::MAX);
        return rule;
    }
    let (mut names, depth) = (Vec::new(), [1, 1, 2, 2, 2, 3][writer.rng.usize(..6)]);
    let pattern = writer.flagged(|writer| sequence(writer, depth, &mut names));
    // A group that is not asked for, and the order of those that are, must change nothing.
    names.retain(|_| writer.rng.u8(..8) > 0);
    writer.rng.shuffle(&mut names);
    Rule {
        captures: names,
        ignore_case: writer.rng.u8(..12) == 0,
        ..Rule::regex(&pattern)
    }
}

fn sequence(writer: &mut Writer<'_>, depth: u8, names: &mut Vec<String>) -> String {
    (0..writer.rng.u8(1..4))
        .map(|_| part(writer, depth, names))
        .collect()
}

fn part(writer: &mut Writer<'_>, depth: u8, names: &mut Vec<String>) -> String {
    let Some(inner) = depth.checked_sub(1) else {
        return match writer.rng.u8(..3) {
            0 => writer.pick(PARTS).to_owned(),
            depth => writer.factor(depth - 1),
        };
    };
    match writer.rng.u8(..10) {
        0..5 => {
            let name = format!("g{}", names.len());
            names.push(name.clone());
            let repeat = if writer.rng.u8(..4) == 0 {
                writer.repeat()
            } else {
                String::new()
            };
            format!("(?<{name}>{}){repeat}", sequence(writer, inner, names))
        }
        5 => format!(
            "(?:{}|{})",
            sequence(writer, inner, names),
            part(writer, inner, names)
        ),
        6 | 7 => format!("(?:{}){}", part(writer, depth, names), writer.repeat()),
        _ => part(writer, 0, names),
    }
}
