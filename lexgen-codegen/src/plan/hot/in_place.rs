//! Which callbacks, payloads and mode actions are worth a copy wherever `next` is called. The others
//! are behind a call, and their item comes back through memory.

use super::path::HotPath;
use crate::grammar::Grammar;
use crate::plan::actions::{ActionId, Actions};

/// It bounds the code at each call.
const MOST_IN_PLACE: usize = 12;

/// Those of the tokens that the front finds, and then those that only change the mode.
pub fn actions_in_place(grammar: &Grammar, actions: &Actions, hot_path: &HotPath) -> Vec<ActionId> {
    let Some(main) = &hot_path.modes[0] else {
        return Vec::new();
    };
    let mode_changes = actions.non_unit.iter().filter_map(|&(action, rule)| {
        let rule = grammar.rule(rule);
        (rule.mode_action.is_some() && !rule.has_callback).then_some(action)
    });
    let likeliest = (main.run_tokens.iter().map(|token| token.action))
        .chain(main.layout.single_byte_tokens())
        .chain(mode_changes);
    let mut chosen = Vec::new();
    for action in likeliest {
        let found = (actions.non_unit).binary_search_by_key(&action, |non_unit| non_unit.0);
        // One that extends its match may have to stop, and `Stop` means there that it has not begun.
        let can_be = found.is_ok_and(|index| !grammar.rule(actions.non_unit[index].1).extends());
        if can_be && !chosen.contains(&action) && chosen.len() < MOST_IN_PLACE {
            chosen.push(action);
        }
    }
    chosen
}
