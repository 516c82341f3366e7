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
#[cfg(feature = "generate")]
mod interpreter;
mod keywords;
mod overshoot;
mod parts;
mod roles;
mod sections;
mod table;

pub use actions::{ActionId, Actions};
pub use hot::{
    Arm, Blanks, ByteSet, Bytes, Exit, HotMode, HotPath, Layout, Next, Node, RunToken, Space,
    StopByte, Test, Usually,
};
#[cfg(feature = "generate")]
pub use interpreter::interpreter_table;
pub use keywords::{KeywordTable, LookUpAfterTable};
pub use overshoot::{Cause, CostlyRule, WorstCase};
pub use parts::{AllParts, Form, Move, OnePass, Parts, Thread};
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
    pub parts: AllParts,
    /// Encoded, if the grammar has any.
    pub roles: Option<Vec<u8>>,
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
        parts: AllParts::new(grammar, automata),
        roles: grammar
            .has_roles()
            .then(|| roles::of_variants(grammar, &actions)),
        actions,
        table,
        hot_path,
    }
}
