//! What the lanes need to know of a lexer, so that the code which builds them is not generic.

use lexgen_runtime::__private::arrays::{Automaton, Outcome};
use lexgen_runtime::__private::{Action, Facts, Found, ModeAction};

pub struct Grammar<'a> {
    pub automaton: Automaton<'a>,
    pub facts: Facts,
    pub outcome: fn(Action) -> Outcome,
    pub mode_action: &'a dyn Fn(Action) -> Option<ModeAction>,
    /// `Lexer::__keyword`.
    pub keyword: fn(&[u8], u8, usize, Found) -> u32,
}
