//! Numbering what there is to do with a match.

use crate::grammar::{Grammar, RuleId, Shape};
use std::fmt;

/// The runtime's `Action`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct ActionId(pub u16);

impl ActionId {
    pub const SKIP: Self = Self(0x7FFB);
    pub const NO_MATCH: Self = Self(0x7FFC);
    pub const END: Self = Self(0x7FFD);
    pub const UNDECIDED: Self = Self(0x7FFF);

    /// `Grammar::MAX_RULES` keeps indices below the actions above.
    fn new(index: usize) -> Self {
        Self(u16::try_from(index).expect("the rules have been counted"))
    }
}

impl fmt::Debug for ActionId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::SKIP => f.write_str("SKIP"),
            Self::NO_MATCH => f.write_str("NO_MATCH"),
            Self::END => f.write_str("END"),
            Self::UNDECIDED => f.write_str("UNDECIDED"),
            Self(number) => write!(f, "Action({number})"),
        }
    }
}

/// A rule that only makes a unit variant has a *unit action*, that variant's index, so that where no
/// variant has a payload the action is already the token. The others come after those.
#[derive(Debug)]
pub struct Actions {
    by_rule: Vec<ActionId>,
    /// The actions after the variants', each with a rule that has it.
    pub non_unit: Vec<(ActionId, RuleId)>,
}

impl Actions {
    pub fn new(grammar: &Grammar) -> Self {
        let mut non_unit: Vec<(ActionId, RuleId)> = Vec::new();
        let mut action_of = |id: RuleId| {
            let rule = grammar.rule(id);
            match rule.variant {
                _ if rule.has_parts() || rule.unmatched.is_some() => {}
                _ if rule.only_skips && rule.mode_action.is_none() => return ActionId::SKIP,
                _ if rule.has_callback || rule.mode_action.is_some() => {}
                None => return ActionId::SKIP,
                Some(variant) if grammar.variants[variant.0].shape == Shape::Unit => {
                    return ActionId::new(variant.0);
                }
                Some(_) => {}
            }
            let is_alike = |&&(_, other): &&(ActionId, RuleId)| {
                let other = grammar.rule(other);
                [rule, other]
                    .iter()
                    .all(|rule| !rule.has_callback && !rule.has_parts())
                    && rule.unmatched.is_some() == other.unmatched.is_some()
                    && (other.variant, other.mode_action) == (rule.variant, rule.mode_action)
            };
            non_unit
                .last()
                .filter(is_alike)
                .map(|&(action, _)| action)
                .unwrap_or_else(|| {
                    let action = ActionId::new(grammar.variants.len() + non_unit.len());
                    non_unit.push((action, id));
                    action
                })
        };
        let by_rule = grammar.rule_ids().map(&mut action_of).collect();
        Self { by_rule, non_unit }
    }

    #[cfg(feature = "generate")]
    pub fn one_for_each_rule(grammar: &Grammar) -> Self {
        Self {
            by_rule: (0..grammar.rules.len()).map(ActionId::new).collect(),
            non_unit: Vec::new(),
        }
    }

    pub fn of(&self, rule: RuleId) -> ActionId {
        self.by_rule[rule.0]
    }
}

/// What each rule does, as the runtime's interpreter reads it.
#[cfg(feature = "generate")]
pub fn effects(grammar: &Grammar) -> Vec<u8> {
    use crate::grammar::ModeAction;
    let effects = grammar.rules.iter().flat_map(|rule| {
        let (change, mode) = match rule.mode_action {
            None => (0, 0),
            Some(ModeAction::Push(mode)) => (1, mode.0),
            Some(ModeAction::Pop) => (2, 0),
            Some(ModeAction::Switch(mode)) => (3, mode.0),
        };
        [u8::from(rule.variant.is_none()), change, mode]
    });
    effects.collect()
}
