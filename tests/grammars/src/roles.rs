//! The roles of variants and `after`, as the tests know them.

use crate::model::{Grammar, Rule, mode_name};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// In this mode. Such a variant can be trivia as well.
    Unmatched {
        mode: u8,
        is_trivia: bool,
    },
    End,
    Trivia,
    Newline,
    Opens,
    Closes,
    Indent,
    Dedent,
}

impl Role {
    pub fn is_trivia(self) -> bool {
        matches!(
            self,
            Self::Trivia
                | Self::Unmatched {
                    is_trivia: true,
                    ..
                }
        )
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::Unmatched { mode, is_trivia } = *self else {
            return f.write_str(&format!("{self:?}").to_lowercase());
        };
        f.write_str(if is_trivia { "trivia, " } else { "" })?;
        match mode {
            0 => f.write_str("unmatched"),
            _ => write!(f, "unmatched(mode = {})", mode_name(mode)),
        }
    }
}

/// `after`, or `not_after`.
#[derive(Clone, Debug)]
pub struct After {
    pub is_negated: bool,
    /// These count back from the last variant that can be listed, and wrap, so that they still name
    /// some when rules are dropped.
    pub picks: Vec<usize>,
}

impl After {
    fn variants(&self, grammar: &Grammar) -> Vec<usize> {
        let can_be_listed = |&variant: &usize| {
            grammar
                .role(variant)
                .is_none_or(|role| role != Role::End && !role.is_trivia())
        };
        let all = 0..grammar.variant_count() + grammar.added.len();
        let wrapped = all.rev().filter(can_be_listed).cycle();
        let mut variants = Vec::from_iter(
            self.picks
                .iter()
                .flat_map(|&pick| wrapped.clone().nth(pick)),
        );
        variants.sort_unstable();
        variants.dedup();
        variants
    }

    pub(crate) fn to_rust(&self, grammar: &Grammar) -> Option<String> {
        let names = Vec::from_iter(
            self.variants(grammar)
                .iter()
                .map(|variant| format!("V{variant}")),
        );
        let key = if self.is_negated {
            "not_after"
        } else {
            "after"
        };
        (!names.is_empty()).then(|| format!("{key} = [{}]", names.join(", ")))
    }
}

impl Grammar {
    pub fn role(&self, variant: usize) -> Option<Role> {
        match variant.checked_sub(self.variant_count()) {
            Some(index) => Some(self.added[index]),
            None => {
                self.rules
                    .iter()
                    .find(|rule| rule.variant == Some(variant))?
                    .role
            }
        }
    }

    /// The first variant whose role passes the test.
    pub fn find_role(&self, test: impl Fn(Role) -> bool) -> Option<usize> {
        (0..self.variant_count() + self.added.len())
            .find(|&variant| self.role(variant).is_some_and(&test))
    }

    pub fn with_role(&self, wanted: Role) -> Option<usize> {
        self.find_role(|role| role == wanted)
    }

    /// Whether a rule is active after this variant, or at the start and after an error.
    pub fn lets_follow(&self, rule: &Rule, last: Option<usize>) -> bool {
        rule.after.as_ref().is_none_or(|after| {
            let variants = after.variants(self);
            variants.is_empty()
                || last.is_some_and(|last| variants.contains(&last)) != after.is_negated
        })
    }
}
