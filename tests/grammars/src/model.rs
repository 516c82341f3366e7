//! A grammar as the tests know it, apart from anything that lexgen reads, and its Rust source.

use crate::roles::{After, Role};
use std::fmt;

/// What a lexer reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Text,
    Bytes,
}

/// Whose conventions a grammar follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Lexgen,
    Logos,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeAction {
    Push(u8),
    Pop,
    Switch(u8),
}

/// `until`, or `nested_until`.
#[derive(Clone, Debug)]
pub struct Closer {
    /// Its `\k` names the group `k`.
    pub pattern: String,
    pub nests: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Rule {
    pub pattern: String,
    pub is_literal: bool,
    /// The index of its variant, or none for a skip. Neighbours with the same index share one.
    pub variant: Option<usize>,
    pub priority: Option<i32>,
    pub ignore_case: bool,
    pub followed_by: Option<String>,
    pub not_followed_by: Option<String>,
    pub modes: Vec<u8>,
    pub mode_action: Option<ModeAction>,
    /// Whether it has a callback that does nothing, which still changes the generated code.
    pub has_callback: bool,
    pub closer: Option<Closer>,
    pub after: Option<After>,
    /// The role of its variant, which it must not share.
    pub role: Option<Role>,
    /// The groups whose spans its variant holds.
    pub captures: Vec<String>,
}

impl Rule {
    pub fn skip(pattern: &str) -> Self {
        Self {
            pattern: pattern.to_owned(),
            modes: vec![0],
            ..Self::default()
        }
    }

    pub fn regex(pattern: &str) -> Self {
        Self {
            variant: Some(usize::MAX),
            ..Self::skip(pattern)
        }
    }

    pub fn token(text: &str) -> Self {
        Self {
            is_literal: true,
            ..Self::regex(text)
        }
    }

    pub fn followed_by(mut self, context: &str) -> Self {
        self.followed_by = Some(context.to_owned());
        self
    }

    pub fn not_followed_by(mut self, context: &str) -> Self {
        self.not_followed_by = Some(context.to_owned());
        self
    }

    pub fn in_modes(mut self, modes: &[u8]) -> Self {
        self.modes = modes.to_vec();
        self
    }

    pub fn then(mut self, action: ModeAction) -> Self {
        self.mode_action = Some(action);
        self
    }

    /// The pattern as a regular expression with its flags.
    pub fn as_regex(&self) -> String {
        let flags = if self.ignore_case { "(?i)" } else { "" };
        if self.is_literal {
            format!("{flags}{}", regex_syntax::escape(&self.pattern))
        } else {
            format!("{flags}{}", self.pattern)
        }
    }

    fn arguments(&self, grammar: &Grammar) -> String {
        let modes = Vec::from_iter(self.modes.iter().map(|&mode| mode_name(mode))).join(", ");
        let context =
            |key, context: &Option<String>| Some(format!("{key} = {:?}", context.as_ref()?));
        let arguments = [
            Some(format!("{:?}", self.pattern)),
            self.has_callback.then(|| "|_| ()".to_owned()),
            self.priority
                .map(|priority| format!("priority = {priority}")),
            self.ignore_case.then(|| "ignore(case)".to_owned()),
            (grammar.dialect == Dialect::Logos && !self.is_literal)
                .then(|| "allow_greedy = true".to_owned()),
            context("followed_by", &self.followed_by),
            context("not_followed_by", &self.not_followed_by),
            self.closer.as_ref().map(|closer| {
                let key = if closer.nests {
                    "nested_until"
                } else {
                    "until"
                };
                format!("{key} = {:?}", closer.pattern)
            }),
            self.after.as_ref().and_then(|after| after.to_rust(grammar)),
            (!self.captures.is_empty())
                .then(|| format!("capture = [{}]", self.captures.join(", "))),
            (self.modes != [0]).then(|| format!("mode({modes})")),
            self.mode_action.map(|action| match action {
                ModeAction::Push(mode) => format!("push = {}", mode_name(mode)),
                ModeAction::Pop => "pop".to_owned(),
                ModeAction::Switch(mode) => format!("switch = {}", mode_name(mode)),
            }),
        ];
        Vec::from_iter(arguments.into_iter().flatten()).join(", ")
    }
}

pub(crate) fn mode_name(mode: u8) -> String {
    match mode {
        0 => "Main".to_owned(),
        _ => format!("M{mode}"),
    }
}

#[derive(Clone, Debug)]
pub struct Grammar {
    pub source: Source,
    pub dialect: Dialect,
    /// `Main` included.
    pub mode_count: u8,
    /// The skips, then the other rules: the order that breaks ties.
    pub rules: Vec<Rule>,
    /// The variants that have a role and no rule. They come last.
    pub added: Vec<Role>,
    pub tab: Option<usize>,
}

impl Grammar {
    pub fn new(source: Source, mut rules: Vec<Rule>) -> Self {
        rules.sort_by_key(|rule| rule.variant.is_some());
        let last_mode = rules.iter().flat_map(|rule| {
            let entered = match rule.mode_action {
                Some(ModeAction::Push(mode) | ModeAction::Switch(mode)) => Some(mode),
                _ => None,
            };
            rule.modes.iter().copied().chain(entered)
        });
        let mut grammar = Self {
            source,
            dialect: Dialect::Lexgen,
            mode_count: last_mode.max().unwrap_or(0) + 1,
            rules,
            added: Vec::new(),
            tab: None,
        };
        grammar.number_variants();
        grammar
    }

    /// Numbers the variants from zero, with no gaps.
    pub(crate) fn number_variants(&mut self) {
        let (mut count, mut previous) = (0, None);
        for variant in self
            .rules
            .iter_mut()
            .filter_map(|rule| rule.variant.as_mut())
        {
            count += usize::from(*variant == usize::MAX || previous != Some(*variant));
            previous = Some(std::mem::replace(variant, count - 1));
        }
    }

    /// Of those that have rules.
    pub fn variant_count(&self) -> usize {
        let last = self.rules.last().and_then(|rule| rule.variant);
        last.map_or(0, |last| last + 1)
    }

    /// An enum with one rule to a line, and these further settings.
    pub fn to_rust(&self, name: &str, settings: &[&str]) -> String {
        let modes = Vec::from_iter((1..self.mode_count).map(mode_name)).join(", ");
        let own = [
            (self.source == Source::Bytes).then(|| "utf8 = false".to_owned()),
            (self.mode_count > 1).then(|| format!("modes({modes})")),
            self.tab.map(|tab| format!("tab = {tab}")),
        ];
        let skips = self.rules.iter().filter(|rule| rule.variant.is_none());
        let settings = (settings.iter().map(|&setting| setting.to_owned()))
            .chain(own.into_iter().flatten())
            .chain(skips.map(|rule| format!("skip({})", rule.arguments(self))));

        let is_copy = self.rules.iter().all(|rule| rule.captures.is_empty());
        let copy = if is_copy { ", Copy" } else { "" };
        let mut rust = format!("#[derive(Lexer, Clone{copy})]\n");
        rust.extend(settings.map(|setting| format!("#[lexer({setting})]\n")));
        rust += &format!("pub enum {name} {{");
        for rules in self.rules.chunk_by(|a, b| a.variant == b.variant) {
            let Some(variant) = rules[0].variant else {
                continue;
            };
            for rule in rules {
                let attribute = if rule.is_literal { "token" } else { "regex" };
                rust += &format!("\n    #[{attribute}({})]", rule.arguments(self));
            }
            rust.extend(rules[0].role.map(|role| format!(" #[lexer({role})]")));
            rust += &match vec!["Option<Span>"; rules[0].captures.len()].join(", ") {
                fields if fields.is_empty() => format!(" V{variant},"),
                fields => format!(" V{variant}({fields}),"),
            };
        }
        for (role, variant) in self.added.iter().zip(self.variant_count()..) {
            rust += &format!("\n    #[lexer({role})] V{variant},");
        }
        rust + "\n}\n"
    }
}

impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Logos refuses a tie, so `repair` has to hear of it.
        let settings: &[&str] = match self.dialect {
            Dialect::Lexgen => &[],
            Dialect::Logos => &["compat = logos", "deny_overlap"],
        };
        f.write_str(&self.to_rust("Token", settings))
    }
}
