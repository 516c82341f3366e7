//! The matches that a hot path leaves open, because a trailing context has to read on.
//!
//! It returns the number of a list of candidates in place of an action, so that its code needs no
//! call. The runtime's `decide_contexts` then tests the contexts, and picks the first that holds.

use crate::check::ContextId;
use crate::plan::actions::ActionId;
use crate::plan::table::{CANDIDATES, NO_CONTEXT};
use std::cell::RefCell;
use std::collections::BTreeMap;

/// A candidate's action, and the context that must hold for it.
pub type CandidateAction = (Option<ContextId>, ActionId);

/// The lists of candidates, each stored when it is first asked for.
#[derive(Default)]
pub struct PendingContexts(RefCell<Lists>);

#[derive(Default)]
struct Lists {
    known: BTreeMap<Vec<CandidateAction>, ActionId>,
    /// In the format of the table's candidates.
    cells: Vec<u16>,
}

impl PendingContexts {
    /// The number of a list that ends in a candidate with no context, unless there are too many.
    pub fn action(&self, candidates: Vec<CandidateAction>) -> Option<ActionId> {
        let Lists { known, cells } = &mut *self.0.borrow_mut();
        if let Some(&action) = known.get(&candidates) {
            return Some(action);
        }
        let action = ActionId(u16::try_from(CANDIDATES + cells.len() / 2).ok()?);
        let context =
            |context: Option<ContextId>| u16::try_from(context.map_or(NO_CONTEXT, |id| id.0));
        let pairs = candidates
            .iter()
            .map(|&(id, action)| Some([context(id).ok()?, action.0]));
        cells.extend(pairs.collect::<Option<Vec<_>>>()?.as_flattened());
        known.insert(candidates, action);
        Some(action)
    }

    pub fn into_cells(self) -> Vec<u16> {
        self.0.into_inner().cells
    }
}
