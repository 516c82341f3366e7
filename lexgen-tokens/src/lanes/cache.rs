//! Building each lexer's lanes once, and not before they will repay it.

use super::grammar::Grammar;
use super::table::LaneTable;
use alloc::boxed::Box;
use core::ops::Deref;
use lexgen_runtime::__private::arrays::{Outcome, automaton};
use lexgen_runtime::{Lexer, Scanner};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Patience {
    /// Until the lexer has been given enough text, in this source and earlier ones.
    Wait,
    BuildNow,
}

pub enum Handle {
    #[cfg(target_has_atomic = "ptr")]
    Shared(&'static LaneTable, &'static shared::Entry),
    Own(Box<LaneTable>),
}

/// How the lanes have fared against the scanner, on a lexer's last texts.
#[derive(Clone, Copy, Default)]
pub struct History {
    /// What they have gained.
    pub credit: u32,
    /// How often they have lost since they last had all the credit that they can.
    pub losses: u32,
    /// The bytes that are left of the scanner's turn.
    pub turn: u32,
    /// How many items of the last sample could not be foreseen.
    pub surprises: u32,
    /// The bytes until the next sample.
    pub until_sample: u32,
}

impl Handle {
    pub fn history(&self) -> History {
        match self {
            #[cfg(target_has_atomic = "ptr")]
            Self::Shared(_, entry) => entry.history(),
            Self::Own(_) => History::default(),
        }
    }

    #[allow(unused_variables, reason = "without atomics it is not kept")]
    pub fn set_history(&self, history: History) {
        #[cfg(target_has_atomic = "ptr")]
        if let Self::Shared(_, entry) = self {
            entry.set_history(history);
        }
    }
}

impl Deref for Handle {
    type Target = LaneTable;

    fn deref(&self) -> &LaneTable {
        match self {
            #[cfg(target_has_atomic = "ptr")]
            Self::Shared(table, _) => table,
            Self::Own(table) => table,
        }
    }
}

/// The lanes for a scanner, unless it is too early for them.
pub fn lane_table<'s, T: Lexer<'s>>(
    scanner: &Scanner<'s, T>,
    patience: Patience,
) -> Option<Handle> {
    let len = scanner.source().as_ref().len();
    let is_due = |lexed| patience == Patience::BuildNow || lexed >= price(scanner);
    #[cfg(target_has_atomic = "ptr")]
    if T::__IS_COMPILED {
        // A linker may fold the equal tables of two lexers. Their code then still differs, if they do.
        let code: fn(&Scanner<'s, T>) -> LaneTable = build;
        let entry = shared::entry([automaton(scanner).address(), code as usize]);
        let table = entry.table.get().or_else(|| {
            is_due(entry.add_lexed(len)).then(|| entry.table.get_or_set(build(scanner)))
        });
        return table.map(|table| Handle::Shared(table, entry));
    }
    is_due(len).then(|| Handle::Own(Box::new(build(scanner))))
}

/// How many bytes the lanes have to lex, to save the time that building them takes.
fn price<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> usize {
    const BYTES_A_STATE: usize = 2048;
    const STATES_A_SLOT: usize = 2;
    const FIXED: usize = 64;
    let slots: usize = T::__FACTS
        .keywords
        .iter()
        .map(|(_, table)| table.slots)
        .sum();
    let automaton = automaton(scanner);
    let states = (automaton.states() + STATES_A_SLOT * slots) * automaton.neighbors().len();
    (FIXED + states.min(super::nodes::MOST_NODES)).saturating_mul(BYTES_A_STATE)
}

#[inline(never)]
fn build<'s, T: Lexer<'s>>(scanner: &Scanner<'s, T>) -> LaneTable {
    LaneTable::new(&Grammar {
        automaton: automaton(scanner),
        facts: T::__FACTS,
        outcome: Outcome::of::<T>,
        mode_action: &|action| T::__mode_action(&scanner.extras, action),
        keyword: T::__keyword,
    })
}

/// A generic function can have no static of its own, so all lexers share one list. It only grows.
#[cfg(target_has_atomic = "ptr")]
mod shared {
    use super::{History, LaneTable};
    use crate::unchecked::Once;
    use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    pub struct Entry {
        key: [usize; 2],
        lexed: AtomicUsize,
        /// Threads may mix theirs, which only makes for another choice.
        history: [AtomicUsize; 5],
        pub table: Once<LaneTable>,
        next: Once<Entry>,
    }

    impl Entry {
        pub fn history(&self) -> History {
            let [credit, losses, turn, surprises, until_sample] = self
                .history
                .each_ref()
                .map(|number| number.load(Relaxed) as u32);
            History {
                credit,
                losses,
                turn,
                surprises,
                until_sample,
            }
        }

        pub fn set_history(&self, history: History) {
            let History {
                credit,
                losses,
                turn,
                surprises,
                until_sample,
            } = history;
            for (slot, number) in
                self.history
                    .iter()
                    .zip([credit, losses, turn, surprises, until_sample])
            {
                slot.store(number as usize, Relaxed);
            }
        }

        /// Returns the sum. If two threads add at once, one may be lost, which only delays the lanes.
        pub fn add_lexed(&self, len: usize) -> usize {
            let sum = self.lexed.load(Relaxed).saturating_add(len);
            self.lexed.store(sum, Relaxed);
            sum
        }
    }

    pub fn entry(key: [usize; 2]) -> &'static Entry {
        static FIRST: Once<Entry> = Once::new();
        let mut link = &FIRST;
        loop {
            let entry = link.get().unwrap_or_else(|| {
                link.get_or_set(Entry {
                    key,
                    lexed: AtomicUsize::new(0),
                    history: Default::default(),
                    table: Once::new(),
                    next: Once::new(),
                })
            });
            if entry.key == key {
                return entry;
            }
            link = &entry.next;
        }
    }
}
