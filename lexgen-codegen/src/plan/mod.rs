//! From the automata to all that `emit` writes down: a table, and a hot path in front of it.
//!
//! With the hash of its keywords, the table can lex anything. But a step of it waits on the step before, and it loses to
//! straight-line code. Code for every state, on the other hand, takes long to compile once there are
//! many. So the table is always there, and a bounded amount of code handles what is common. Each
//! shortcut is taken only where the automaton proves that it gives the table's answer; where the
//! code cannot tell, it has the table scan the token from its start.

mod actions;
mod closing_pair;
mod hot;
mod keywords;
mod overshoot;
mod table;

pub use actions::{ActionId, Actions};
pub use hot::{
    Arm, Blanks, ByteSet, Bytes, Exit, HotMode, HotPath, Layout, Next, Node, RunToken, Space,
    StopByte, Test, Usually,
};
pub use keywords::{KeywordTable, LookUpAfterTable};
pub use overshoot::{Cause, CostlyRule, WorstCase};
pub use table::Table;

use crate::check::Automata;
use crate::grammar::Grammar;
use keywords::AllKeywords;
use table::Stored;

/// What `emit` writes down.
#[derive(Debug)]
pub struct Plan {
    pub actions: Actions,
    /// The non-unit actions that are carried out wherever `next` is called.
    pub in_place: Vec<ActionId>,
    pub table: Table,
    pub look_ups_after_table: Vec<LookUpAfterTable>,
    pub hot_path: HotPath,
}

pub fn plan(grammar: &Grammar, automata: &Automata) -> Plan {
    let actions = Actions::new(grammar);
    let keywords = AllKeywords::new(grammar, automata, &actions);
    let stored = Stored::new(automata, &keywords.left_out_of_table);
    let table = Table::new(grammar, &stored, &actions, &[]);
    let hot_path = HotPath::new(grammar, &stored, &table, &actions, &keywords);
    Plan {
        look_ups_after_table: keywords.look_ups_after_table(grammar, &actions),
        in_place: hot::actions_in_place(grammar, &actions, &hot_path),
        actions,
        table,
        hot_path,
    }
}

/// The table for a lexer that has no generated code: each rule is an action, and says what it does.
#[cfg(feature = "generate")]
pub fn interpreter_table(grammar: &Grammar, automata: &Automata) -> Vec<u8> {
    Table::new(
        grammar,
        &Stored::new(automata, &Default::default()),
        &Actions::one_for_each_rule(grammar),
        &actions::effects(grammar),
    )
    .bytes
}
