//! A lexer whose grammar is loaded at run time, for the command line and for tests. It is the
//! ordinary scanner, with the table in its extras and no hot path.

use crate::core::action::{Action, Flow};
use crate::core::error::LexError;
use crate::core::lexer::{HotPath, Lexer, Scanner};
use crate::core::source::Source;
use crate::core::table::parts::Table;
use crate::modes::stack::{MAX_MODE_DEPTH, Mode, ModeAction};
use crate::stream::item::Streamable;
use core::marker::PhantomData;
use std::vec::Vec;

/// A token of a source of type `S`. Its extras are the table, from lexgen-codegen's
/// `Analysis::interpreter_table`.
pub struct Interpreted<'t, S: ?Sized = str> {
    /// The index of the rule that matched.
    pub rule: usize,
    marker: PhantomData<fn(&'t (), &S)>,
}

// A derive would ask `Clone` of the source.
impl<S: ?Sized> Clone for Interpreted<'_, S> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

/// A mode, by its index in the grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AnyMode(pub u8);

impl Mode for AnyMode {
    type __Stack = [u8; MAX_MODE_DEPTH];
    const __EMPTY_STACK: Self::__Stack = [0; MAX_MODE_DEPTH];

    fn __index(self) -> u8 {
        self.0
    }

    fn __from_index(index: u8) -> Self {
        Self(index)
    }
}

impl<'s, 't, S: Source + ?Sized> Lexer<'s> for Interpreted<'t, S> {
    type Source = S;
    type Extras = &'t Table<'t>;
    type Error = LexError;
    type Mode = AnyMode;
    type __Carried = Vec<u64>;

    const __HOT_PATH: HotPath = HotPath::FrontAtMost;
    const __IS_COMPILED: bool = false;

    fn __names(&self) -> &'static str {
        "token"
    }

    fn __table<'e>(table: &'e &'t Table<'t>) -> &'e Table<'e> {
        table
    }

    fn __mode_action(table: &Self::Extras, action: Action) -> Option<ModeAction> {
        match *table.effects.get(action.0 as usize)? {
            [_, 1, mode] => Some(ModeAction::Push(mode)),
            [_, 2, _] => Some(ModeAction::Pop),
            [_, 3, mode] => Some(ModeAction::Switch(mode)),
            _ => None,
        }
    }

    fn __act(scanner: &mut Scanner<'s, Self>, action: Action) -> Flow<Self, LexError> {
        let rule = action.0 as usize;
        match scanner.extras.effects.get(rule) {
            Some([0, ..]) => Flow::Emit(Ok(Self {
                rule,
                marker: PhantomData,
            })),
            Some(_) => Flow::Skip,
            None => Flow::Stop,
        }
    }

    fn __error(_: &mut Scanner<'s, Self>, error: LexError) -> LexError {
        error
    }
}

impl<'t, S: Source + ?Sized> Streamable for Interpreted<'t, S> {
    type Token<'b> = Self;
    type Input = S;
    type State = &'t Table<'t>;
    type StreamMode = AnyMode;
    type __StreamCarried = Vec<u64>;
}
