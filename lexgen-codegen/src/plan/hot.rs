//! The hot path: for each mode, code for its commonest states.

use super::front::{RunToken, run_tokens};
use super::hot_dfa::HotDfa;
use super::layout::{Layout, lay_out};
use super::moves::Moves;
use super::questions::Questions;
use super::{Actions, Blanks, KeywordTable, keywords};
use crate::check::Automata;
use crate::grammar::{Grammar, ModeId};

/// How many states get code, in one mode and in all. It keeps build time flat as grammars grow.
const STATES_IN_A_MODE: usize = 128;
const STATES_IN_ALL: usize = 384;

pub struct HotPath {
    /// For each mode; `None` leaves it to the table.
    pub modes: Vec<Option<HotMode>>,
    /// The candidates that the modes' questions point into.
    pub questions: Vec<u16>,
}

pub struct HotMode {
    pub blanks: Option<Blanks>,
    pub keywords: Option<KeywordTable>,
    pub run_tokens: Vec<RunToken>,
    pub layout: Layout,
    /// For the tokens that `layout` leaves by `Exit::Wide`.
    pub wide_layout: Option<Layout>,
}

impl HotPath {
    pub fn new(grammar: &Grammar, automata: &Automata, actions: &Actions) -> Self {
        let (mut spare, questions) = (STATES_IN_ALL, Questions::default());
        let plan_mode = |mode: ModeId| {
            // The modes declared first get most, but leave some for the next few.
            let modes_left = grammar.modes.len() - usize::from(mode.0);
            let most_states = (spare / modes_left.min(3)).min(STATES_IN_A_MODE);
            if most_states == 0 {
                return None;
            }
            let keywords = keywords::lift(grammar, automata, actions, mode);
            let hot = HotDfa::new(
                grammar,
                automata,
                actions,
                &questions,
                mode,
                keywords.as_ref(),
            )?;
            let moves = Moves::new(&hot, most_states);
            spare -= moves.rows.len().max(1);
            let blanks = Blanks::new(automata, actions, mode, keywords.is_some());
            let (layout, wide_layout) = lay_out(&hot, &moves, blanks.as_ref());
            Some(HotMode {
                run_tokens: run_tokens(&hot, &moves, blanks.as_ref()),
                blanks,
                keywords: keywords.map(|keywords| keywords.table),
                layout,
                wide_layout,
            })
        };
        Self {
            modes: grammar.mode_ids().map(plan_mode).collect(),
            questions: questions.into_cells(),
        }
    }
}
