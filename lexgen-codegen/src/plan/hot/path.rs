//! Planning each mode in turn, within one budget of states.

use super::blanks::Blanks;
use super::front::{RunToken, run_tokens};
use super::hot_dfa::HotDfa;
use super::layout::{Layout, lay_out};
use super::moves::Moves;
use super::pending_contexts::PendingContexts;
use crate::grammar::{Backend, Grammar, StartId};
use crate::plan::actions::Actions;
use crate::plan::keywords::{AllKeywords, KeywordTable};
use crate::plan::table::{Stored, Table};

/// How many states get code, in one mode and in all. It keeps build time flat as grammars grow.
const STATES_IN_A_MODE: usize = 128;
const STATES_IN_ALL: usize = 384;

#[derive(Debug)]
pub struct HotPath {
    /// With the table as the backend, only the front of `Main` becomes code.
    pub backend: Backend,
    /// For each mode; `None` leaves it to the table.
    pub modes: Vec<Option<HotMode>>,
    /// The lists of candidates that are left to decide once the hot path has returned.
    pub pending_contexts: Vec<u16>,
}

#[derive(Debug)]
pub struct HotMode {
    pub blanks: Option<Blanks>,
    pub keywords: Option<KeywordTable>,
    pub run_tokens: Vec<RunToken>,
    pub layout: Layout,
    /// For the tokens that `layout` leaves by `Exit::NonAscii`.
    pub non_ascii_layout: Option<Layout>,
}

impl HotPath {
    pub fn new(
        grammar: &Grammar,
        stored: &Stored<'_>,
        table: &Table,
        actions: &Actions,
        keywords: &AllKeywords,
    ) -> Self {
        let automata = stored.automata;
        let (mut spare, pending_contexts) = (STATES_IN_ALL, PendingContexts::default());
        let plan_mode = |mode: StartId| {
            // The modes declared first get most, but leave some for the next few.
            let modes_left = grammar.starts.all.len() - usize::from(mode.0);
            let most_states = (spare / modes_left.min(3)).min(STATES_IN_A_MODE);
            if most_states == 0 || (grammar.backend == Backend::Table && mode != StartId::MAIN) {
                return None;
            }
            let keywords = keywords.by_mode[usize::from(mode.0)].as_ref();
            let hot = HotDfa::new(
                grammar,
                automata,
                actions,
                &pending_contexts,
                mode,
                keywords,
            )?;
            let searches = hot.searches(mode, &stored.dfa, &table.searches);
            let moves = Moves::new(&hot, &searches, most_states);
            spare -= moves.rows.len().max(1);
            let blanks = Blanks::new(automata, actions, mode, keywords.is_some());
            let (layout, non_ascii_layout) = lay_out(&hot, &moves, blanks.as_ref());
            Some(HotMode {
                run_tokens: run_tokens(&hot, &moves, blanks.as_ref()),
                blanks,
                keywords: keywords.map(|keywords| keywords.table.clone()),
                layout,
                non_ascii_layout,
            })
        };
        Self {
            backend: grammar.backend,
            modes: grammar.start_ids().map(plan_mode).collect(),
            pending_contexts: pending_contexts.into_cells(),
        }
    }
}
