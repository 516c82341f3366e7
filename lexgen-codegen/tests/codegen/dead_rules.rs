//! Dead rules against brute force: every short input is tried on every rule, by a matcher that
//! shares nothing with the automata.

use fastrand::Rng;
use lexgen_codegen::tools::analyze;
use lexgen_codegen::{Diagnostic, DiagnosticKind};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// Long enough for patterns this small: a live rule with no shorter witness would fail the test.
const LONGEST_INPUT: usize = 8;
const MODES: [&str; 2] = ["Main", "Other"];

enum Pattern {
    AnyOf(&'static str),
    Then(Box<Self>, Box<Self>),
    Or(Box<Self>, Box<Self>),
    Repeated(Box<Self>),
    ThenMaybe(Box<Self>, Box<Self>),
}

impl Pattern {
    fn random(rng: &mut Rng, depth: usize) -> Box<Self> {
        let kind = if depth == 0 { 0 } else { rng.u8(..5) };
        if kind == 0 {
            return Box::new(Self::AnyOf(["a", "b", "ab"][rng.usize(..3)]));
        }
        let (a, b) = (Self::random(rng, depth - 1), Self::random(rng, depth - 1));
        Box::new(match kind {
            1 => Self::Then(a, b),
            2 => Self::Or(a, b),
            3 => Self::Repeated(a),
            _ => Self::ThenMaybe(a, b),
        })
    }

    fn text(&self) -> String {
        match self {
            Self::AnyOf(letters) => format!("[{letters}]"),
            Self::Then(a, b) => a.text() + &b.text(),
            Self::Or(a, b) => format!("({}|{})", a.text(), b.text()),
            Self::Repeated(a) => format!("({})+", a.text()),
            Self::ThenMaybe(a, b) => format!("{}({})?", a.text(), b.text()),
        }
    }

    /// Where a match can end, from any of `starts`. Both are sets of offsets, a bit for each.
    fn ends(&self, input: &str, starts: u32) -> u32 {
        match self {
            Self::AnyOf(letters) => {
                let fits = input.char_indices().filter(|&(_, c)| letters.contains(c));
                (starts & fits.map(|(at, _)| 1 << at).sum::<u32>()) << 1
            }
            Self::Then(a, b) => b.ends(input, a.ends(input, starts)),
            Self::Or(a, b) => a.ends(input, starts) | b.ends(input, starts),
            Self::Repeated(_) if starts == 0 => 0,
            Self::Repeated(a) => {
                let once = a.ends(input, starts);
                once | self.ends(input, once & !starts)
            }
            Self::ThenMaybe(a, b) => {
                let first = a.ends(input, starts);
                first | b.ends(input, first)
            }
        }
    }
}

struct Rule {
    pattern: Box<Pattern>,
    priority: i8,
    modes: &'static [&'static str],
    has_context: bool,
    /// The inputs that it matches in full, by index.
    matches: Vec<bool>,
}

struct Grammar<'i> {
    inputs: &'i [String],
    /// One to a line, from the first; the first few are skips.
    rules: Vec<Rule>,
    skips: usize,
}

impl<'i> Grammar<'i> {
    fn random(rng: &mut Rng, inputs: &'i [String]) -> Self {
        let (count, skips) = (rng.usize(3..7), rng.usize(..3));
        let rule = |index| {
            let pattern = Pattern::random(rng, 2);
            let matches = inputs
                .iter()
                .map(|input| pattern.ends(input, 1) >> input.len() == 1);
            Rule {
                matches: matches.collect(),
                pattern,
                priority: [0, 0, 0, 1, -1][rng.usize(..5)],
                modes: [&MODES[..], &MODES[..1], &MODES[1..]]
                    [if index == 0 { 0 } else { rng.usize(..3) }],
                has_context: rng.u8(..6) == 0,
            }
        };
        Self {
            inputs,
            rules: (0..count).map(rule).collect(),
            skips,
        }
    }

    fn source(&self) -> String {
        let line = |(index, rule): (usize, &Rule)| {
            let (text, modes) = (rule.pattern.text(), rule.modes.join(", "));
            let context = if rule.has_context {
                r#"followed_by = "c""#
            } else {
                ""
            };
            let rule = format!(
                "({text:?}, priority = {}, mode({modes}), {context})",
                rule.priority
            );
            match index.cmp(&self.skips) {
                std::cmp::Ordering::Less => format!("#[lexer(skip{rule})]\n"),
                std::cmp::Ordering::Equal => {
                    format!("#[lexer(modes(Other))] enum T {{ #[regex{rule}] V{index},\n")
                }
                std::cmp::Ordering::Greater => format!("#[regex{rule}] V{index},\n"),
            }
        };
        self.rules.iter().enumerate().map(line).collect::<String>() + "}"
    }

    /// Who gets each input that `rule` matches, in each of its modes, shortest input first.
    fn contests(&self, rule: usize) -> Vec<(&'static str, &str, usize)> {
        let mut contests = Vec::new();
        for input in (0..self.inputs.len()).filter(|&input| self.rules[rule].matches[input]) {
            for mode in self.rules[rule].modes {
                let rivals = self.rules.iter().enumerate().filter(|&(index, rival)| {
                    rival.matches[input]
                        && rival.modes.contains(mode)
                        && (index == rule || !rival.has_context)
                });
                let winner = rivals
                    .min_by_key(|(_, rival)| Reverse(rival.priority))
                    .unwrap()
                    .0;
                contests.push((*mode, self.inputs[input].as_str(), winner));
            }
        }
        contests
    }
}

/// The rules that an error calls dead, and those that it says take their input.
pub fn roles(error: &Diagnostic) -> (BTreeSet<usize>, BTreeSet<usize>) {
    let labelled = |text: &str| -> BTreeSet<_> {
        let labels = error.labels.iter().filter(|label| label.text == text);
        labels.map(|label| label.place.start.line - 1).collect()
    };
    let (mut dead, mut takers) = (
        labelled("this can never match"),
        labelled("this takes the input"),
    );
    if takers.is_empty() {
        &mut takers
    } else {
        &mut dead
    }
    .insert(error.place.start.line - 1);
    (dead, takers)
}

/// The mode, the input and the rule of a note that gives an example.
fn example(note: &str) -> Option<(&str, &str, usize)> {
    let (mode, rest) = note.strip_prefix("in the mode `")?.split_once("`, \"")?;
    let (input, rest) = rest.split_once('"')?;
    let line: usize = rest
        .split_once("(line ")?
        .1
        .split_once(')')?
        .0
        .parse()
        .ok()?;
    Some((mode, input, line - 1))
}

#[test]
fn a_rule_is_reported_exactly_when_it_is_dead() {
    let spell = |len| {
        (0..1usize << len)
            .map(move |bits: usize| (0..len).map(|at| ['a', 'b'][bits >> at & 1]).collect())
    };
    let inputs: Vec<String> = (1..=LONGEST_INPUT).flat_map(spell).collect();
    let (mut dead_count, mut live_count, mut shared_count) = (0, 0, 0);
    for seed in 0..500 {
        let grammar = Grammar::random(&mut Rng::with_seed(seed), &inputs);
        let (source, mut reported, mut blamed) = (grammar.source(), Vec::new(), BTreeSet::new());
        for error in analyze(&source, None).unwrap().diagnostics {
            assert_eq!(error.kind, DiagnosticKind::DeadRule, "{source}\n{error}");
            let (dead, takers) = roles(&error);
            for &rule in &dead {
                let winners = grammar
                    .contests(rule)
                    .iter()
                    .map(|contest| contest.2)
                    .collect();
                assert_eq!(takers, winners, "{source}\n{error}");
            }
            let contests = grammar.contests(*dead.first().unwrap());
            let examples: Vec<_> = error
                .notes
                .iter()
                .filter_map(|note| example(note))
                .collect();
            assert_eq!(examples.len(), takers.len(), "{source}\n{error}");
            for example in examples {
                assert!(contests.contains(&example), "{source}\n{error}");
                let shortest = contests
                    .iter()
                    .find(|contest| contest.2 == example.2)
                    .unwrap();
                assert_eq!(example.1.len(), shortest.1.len(), "{source}\n{error}");
            }
            shared_count += usize::from(takers.len() > 1);
            assert!(
                blamed.insert(takers),
                "two errors for one mistake in\n{source}"
            );
            reported.extend(dead);
        }
        let is_dead = |&rule: &usize| {
            grammar
                .contests(rule)
                .iter()
                .all(|contest| contest.2 != rule)
        };
        let dead: Vec<_> = (0..grammar.rules.len()).filter(is_dead).collect();
        reported.sort();
        assert_eq!(reported, dead, "{source}");
        dead_count += dead.len();
        live_count += grammar.rules.len() - dead.len();
    }
    assert!(dead_count > 200 && live_count > 200 && shared_count > 20);
}

#[test]
fn an_identifier_above_six_hundred_keywords_is_one_short_error() {
    let keywords: String = (0..600)
        .map(|n| format!("#[token(\"k{n}\")] K{n},\n"))
        .collect();
    let source = format!("enum T {{ #[regex(\"[a-z0-9]+\")] Name,\n{keywords} }}");
    let errors = analyze(&source, None).unwrap().diagnostics;
    assert_eq!(errors.len(), 1);
    let text = errors[0].to_string();
    assert!(
        text.starts_with("600 rules can never match") && text.contains("move `Name` below them")
    );
    assert!(text.len() < 320, "{text}");
}
