//! A grammar's worst case in steps a byte, and the rules behind it.
//!
//! lexgen-runtime's `carried` has the method whose cost this is. At most one attempt starts at a byte,
//! so what an attempt can cost is also what a byte can. The figure is the sum of:
//!
//! - the token itself, with the contexts that it asks, and the symbol that ends it;
//! - the longest overshoot through states that are not carried;
//! - for overshoot without bound, a read for each search, or else the cost of the carried states;
//! - for contexts without bound, the reading that each does until it is seen to meet a carried state.

mod attempts;
mod contexts;
mod meetings;
mod paths;
mod shares;

use crate::check::Automata;
use crate::grammar::RuleId;
use attempts::Attempts;
use contexts::Contexts;
use shares::Shares;

/// The runtime's `SHORT`: an overshoot of up to so many bytes is not remembered.
const SHORT: u64 = 16;

/// A state that is carried is overshot, stepped along the input, and stepped again for checks.
const STEPS_A_CARRIED_STATE: u64 = 3;

/// What the worst input costs a grammar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WorstCase {
    /// The figure. See [`at_most`](Self::at_most) for the bound.
    pub steps_a_byte: u64,
    /// The rules behind a large figure, costliest first. A small figure has none.
    pub rules: Vec<CostlyRule>,
}

/// A rule's part in a large figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CostlyRule {
    /// The rule.
    pub rule: RuleId,
    /// Its share. Shares need not add up: of several bounded overshoots, only the longest counts.
    pub steps_a_byte: u64,
    /// What most of the share comes from.
    pub cause: Cause,
}

/// Why a rule is costly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    /// It overshoots a limited distance, which every attempt reads afresh.
    BoundedOvershoot,
    /// It overshoots any distance, in a search or in carried states.
    UnboundedOvershoot,
    /// Its trailing context reads far.
    TrailingContext,
}

impl WorstCase {
    /// What the figure leaves out: the hot path reads before the table does, an overshoot is read
    /// again to be remembered, and checks come only at doubled distances.
    pub const MARGIN: u64 = 4;

    /// From this figure on, rules are named.
    pub const LARGE: u64 = 50;

    /// Takes time near-linear in the size of the automata.
    pub fn new(automata: &Automata) -> Self {
        let contexts = Contexts::new(automata);
        let attempts = Attempts::new(automata, &contexts);
        let carried = attempts.most_at_one_offset + contexts.most_at_one_offset;
        let mut shares = Shares::new(automata);
        let weights = contexts.state_weights(carried, &mut shares);
        let token = 1 + weights.iter().max().unwrap_or(&1);
        let steps_a_byte = token
            + attempts.bounded_cost(&weights, &mut shares)
            + attempts.unbounded_cost(&weights, &mut shares)
            + contexts.meeting_cost(carried, &mut shares);
        let rules = if steps_a_byte >= Self::LARGE {
            shares.costliest()
        } else {
            Vec::new()
        };
        Self {
            steps_a_byte,
            rules,
        }
    }

    /// The bound on the steps a byte of a long input.
    pub fn at_most(&self) -> u64 {
        Self::MARGIN * self.steps_a_byte
    }
}
