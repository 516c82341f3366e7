//! Grammars of arbitrary patterns over a few characters.

use crate::{Grammar, ModeAction, Rule, Source};
use fastrand::Rng;

const ATOMS: &[&str] = &[
    "a", "a", "a", "b", "b", "c", " ", "A", "[ab]", "[ab]", "[a-c]", "[^a]", "[^b ]", "[a ]", ".",
    r"\n",
];
const TEXT_ATOMS: &[&str] = &[
    "é",
    "[aé]",
    "€",
    "😀",
    "(?i:k)",
    r"\u{FEFF}",
    r"[\r\n]",
    "(?s:.)",
];
const BYTE_ATOMS: &[&str] = &[
    r"\xFF",
    r"[\x80-\xFF]",
    r"\x00",
    r"[a\xFF]",
    "(?i:k)",
    r"[\r\n]",
];
const ASSERTIONS: &[&str] = &[
    "^",
    "$",
    "(?m:^)",
    "(?m:$)",
    "(?mR:^)",
    "(?mR:$)",
    r"\b",
    r"\b",
    r"\B",
    r"(?-u:\b)",
    r"\b{start}",
    r"\b{end}",
    r"\b{end-half}",
];
const REPEATS: &[&str] = &["*", "*", "+", "+", "+", "?", "{2}", "{1,3}", "{2,}"];

/// Each feature is in some grammars only, since it turns off shortcuts that the others should reach.
pub struct Writer<'r> {
    pub rng: &'r mut Rng,
    pub source: Source,
    pub mode_count: u8,
    has_contexts: bool,
    pub has_rare_atoms: bool,
    pub has_assertions: bool,
    pub has_lazy_repeats: bool,
}

pub fn grammar(rng: &mut Rng) -> Grammar {
    let mut writer = Writer::new(rng);
    let count = writer.rng.u8(2..7) + writer.mode_count;
    Grammar::new(writer.source, (0..count).map(|_| writer.rule()).collect())
}

impl<'r> Writer<'r> {
    pub fn new(rng: &'r mut Rng) -> Self {
        Self {
            source: if rng.u8(..5) == 0 {
                Source::Bytes
            } else {
                Source::Text
            },
            has_contexts: rng.u8(..5) < 2,
            mode_count: if rng.u8(..4) == 0 { rng.u8(2..4) } else { 1 },
            has_rare_atoms: rng.bool(),
            has_assertions: rng.u8(..3) == 0,
            has_lazy_repeats: rng.u8(..3) == 0,
            rng,
        }
    }

    pub fn rule(&mut self) -> Rule {
        let depth = self.rng.u8(1..4);
        let mut rule = match self.rng.u8(..10) {
            0 => Rule::skip(self.pick(&[" ", " +", "[ a]+", r"[ \n]+", " +b?"])),
            1 => Rule::skip(&self.pattern(depth)),
            2 => Rule::token(self.pick(&["a", "b", "ab", "aa", "abc", "aab", "A", "k", " a"])),
            3 => Rule::regex(self.pick(&["[a-c]+", "[a-kA-K]+", "a+", "[ab]+c?"])),
            _ => Rule::regex(&self.pattern(depth)),
        };
        rule.ignore_case = self.rng.u8(..10) == 0;
        rule.priority = (self.rng.u8(..5) == 0).then(|| self.rng.i32(-2..3));
        if self.has_contexts {
            rule.followed_by = (self.rng.u8(..3) == 0).then(|| self.context());
            rule.not_followed_by = (self.rng.u8(..4) == 0).then(|| self.context());
        }
        self.place(&mut rule);
        rule
    }

    /// Gives a rule its modes, and perhaps a mode action.
    pub fn place(&mut self, rule: &mut Rule) {
        let mode_count = self.mode_count;
        if mode_count > 1 {
            let modes = self.rng.u8(1..1 << mode_count);
            rule.modes = (0..mode_count)
                .filter(|mode| modes >> mode & 1 == 1)
                .collect();
            let mode = self.rng.u8(..mode_count);
            let actions = [
                ModeAction::Push(mode),
                ModeAction::Pop,
                ModeAction::Switch(mode),
            ];
            rule.mode_action = actions.get(self.rng.usize(..6)).copied();
        }
    }

    fn context(&mut self) -> String {
        match self.rng.u8(..3) {
            0 => self.flagged(|writer| format!("{}*{}", writer.atom(), writer.atom())),
            depth => self.pattern(depth),
        }
    }

    pub fn one_of(&mut self, patterns: &[&'static str]) -> String {
        self.flagged(|writer| writer.pick(patterns).to_owned())
    }

    pub fn repeat(&mut self) -> String {
        let is_lazy = self.has_lazy_repeats && self.rng.u8(..4) == 0;
        format!("{}{}", self.pick(REPEATS), if is_lazy { "?" } else { "" })
    }

    pub fn pattern(&mut self, depth: u8) -> String {
        self.flagged(|writer| writer.expression(depth))
    }

    pub fn flagged(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        let flags = if self.source == Source::Bytes {
            "(?-u)"
        } else {
            ""
        };
        format!("{flags}{}", write(self))
    }

    fn expression(&mut self, depth: u8) -> String {
        let Some(inner) = depth.checked_sub(1) else {
            return self.atom().to_owned();
        };
        match self.rng.u8(..10) {
            0 => self.atom().to_owned(),
            1 | 2 => format!("(?:{}|{})", self.expression(inner), self.expression(inner)),
            3..6 => {
                let is_lazy = self.has_lazy_repeats && self.rng.bool();
                let (body, repeat) = (self.expression(inner), self.pick(REPEATS));
                format!("(?:{body}){repeat}{}", if is_lazy { "?" } else { "" })
            }
            _ => (0..self.rng.u8(2..4)).map(|_| self.factor(inner)).collect(),
        }
    }

    pub fn factor(&mut self, depth: u8) -> String {
        if self.has_assertions && self.rng.u8(..5) == 0 {
            self.pick(ASSERTIONS).to_owned()
        } else {
            self.expression(depth)
        }
    }

    fn atom(&mut self) -> &'static str {
        let is_rare = self.has_rare_atoms && self.rng.u8(..4) == 0;
        self.pick(match self.source {
            Source::Text if is_rare => TEXT_ATOMS,
            Source::Bytes if is_rare => BYTE_ATOMS,
            _ => ATOMS,
        })
    }

    pub fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.usize(..choices.len())]
    }
}
