//! Stepping an automaton with no bounds check: two loads and a store for each byte.
//!
//! Each state has a row with a cell for every byte. Looking up a byte's class first would make the table
//! smaller, but that third load makes a step half as slow again. A cell holds the place of the next row,
//! above an event of twelve bits. Rows lie at multiples of sixteen, so a cell's low half is its event.

use crate::arrays::Code;
use alloc::vec::Vec;

/// How many steps are under way at once. More would not fit the registers of x86-64.
pub const LANES: usize = 8;

/// A lane notes its state after every so many bytes.
pub const LEG: usize = 16;

/// The cells of a row. With the padding, the cells of one byte do not all fall into a few sets of the cache.
const ROW: usize = 256 + 16;
const EVENT_BITS: u32 = 12;

/// A state of the lanes: the place of its row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State(usize);

impl State {
    pub const fn new(index: u16) -> Self {
        Self((index as usize).wrapping_mul(ROW))
    }

    pub const fn index(self) -> usize {
        self.0 / ROW
    }
}

/// What a step tells: nothing, or the code of the token that has ended before its byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Event(pub(super) u16);

impl Event {
    pub const NONE: Self = Self(0);

    /// What is added to a code, wrapping. So the highest codes fit an event, and the lowest.
    pub(super) const BIAS: u16 = 1 << (EVENT_BITS - 1);

    /// The event of a code, if it has one.
    pub fn of(code: Code) -> Option<Self> {
        let event = code.0.wrapping_add(Self::BIAS);
        (1..1 << EVENT_BITS).contains(&event).then_some(Self(event))
    }
}

/// A transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell(u32);

impl Cell {
    #[inline(always)]
    pub fn new(target: State, event: Event) -> Self {
        Self((target.0 as u32) << EVENT_BITS | u32::from(event.0))
    }

    #[inline(always)]
    fn target(self) -> State {
        State((self.0 >> EVENT_BITS) as usize)
    }

    #[inline(always)]
    fn event(self) -> Event {
        Event(self.0 as u16)
    }
}

/// An automaton. At least 256 cells follow each of its targets.
pub struct Transitions {
    cells: Vec<Cell>,
}

impl Transitions {
    /// The most states that there can be.
    pub const MOST: usize = match usize::BITS {
        16 => isize::MAX as usize / size_of::<[Cell; ROW]>(),
        _ => (1_u32 << (u32::BITS - EVENT_BITS)) as usize / ROW,
    };

    /// `row` writes the cells of the state with an index, by symbol.
    pub fn new(
        count: usize,
        symbol_of_byte: &[u8; 256],
        mut row: impl FnMut(usize, &mut [Cell; 256]),
    ) -> Self {
        assert!((1..=Self::MOST).contains(&count));
        let mut cells = Vec::with_capacity(count * ROW);
        let (mut by_symbol, last) = ([Cell(0); 256], State::new(count as u16 - 1));
        let symbols = ..=usize::from(
            symbol_of_byte
                .iter()
                .fold(0, |most, &symbol| symbol.max(most)),
        );
        for index in 0..count {
            row(index, &mut by_symbol);
            assert!(
                by_symbol[symbols]
                    .iter()
                    .fold(true, |all, cell| all & (cell.target().0 <= last.0))
            );
            cells.extend(
                symbol_of_byte
                    .iter()
                    .map(|&symbol| by_symbol[usize::from(symbol)]),
            );
            cells.resize((index + 1) * ROW, Cell(0));
        }
        Self { cells }
    }

    fn assert_has(&self, state: State) {
        assert!(state.0 <= self.cells.len() - 256);
    }

    /// # Safety
    ///
    /// The state is a target, or has passed `assert_has`.
    #[inline(always)]
    unsafe fn cell(&self, state: State, byte: u8) -> Cell {
        // SAFETY: 256 cells follow such a state.
        unsafe { *self.cells.as_ptr().add(byte.into()).add(state.0) }
    }

    /// Steps through `text` in lanes of `LEN` bytes: the first from `first`, and the others from `guess`.
    /// It writes each byte's event, and the state after each leg. Meanwhile it fetches as much of `next`.
    #[inline(never)]
    pub fn step_lanes<const LEN: usize>(
        &self,
        [text, next]: [&[u8]; 2],
        [first, guess]: [State; 2],
        events: &mut [Event],
        noted: &mut [State],
    ) {
        const { assert!(LEN.is_multiple_of(LEG)) };
        self.assert_has(first);
        self.assert_has(guess);
        let (text, events) = (&text[..LANES * LEN], &mut events[..LANES * LEN]);
        let noted = &mut noted[..LANES * LEN / LEG];
        let mut states = [guess; LANES];
        states[0] = first;
        for pair in 0..LEN / 2 {
            for (lane, state) in states.iter_mut().enumerate() {
                // Two stores to one line of the cache cost as much as one.
                for at in [lane * LEN + 2 * pair, lane * LEN + 2 * pair + 1] {
                    // SAFETY: the state has been checked, or is a target.
                    let cell = unsafe { self.cell(*state, text[at]) };
                    (events[at], *state) = (cell.event(), cell.target());
                }
            }
            if (2 * pair + 2).is_multiple_of(LEG) {
                prefetch(next, LANES * (2 * pair + 2 - LEG));
                prefetch(next, LANES * (2 * pair + 2 - LEG) + 64);
                for (lane, &state) in states.iter().enumerate() {
                    noted[lane * LEN / LEG + 2 * pair / LEG] = state;
                }
            }
        }
    }

    /// Steps through whole legs of `text` again from `state`, until one ends in the state that was
    /// noted for it. It returns how many bytes that took.
    pub fn stitch(
        &self,
        mut state: State,
        text: &[u8],
        events: &mut [Event],
        noted: &mut [State],
    ) -> usize {
        self.assert_has(state);
        // SAFETY: a state is the one that has been checked, or a target.
        let cell = |state, &byte| unsafe { self.cell(state, byte) };
        let (mut is_looping, mut done) = (false, 0);
        let legs = text
            .as_chunks::<LEG>()
            .0
            .iter()
            .zip(events.as_chunks_mut::<LEG>().0);
        for ((bytes, events), noted) in legs.zip(noted) {
            let (before, stay) = (state, Cell::new(state, Event::NONE));
            // In a comment or a string no step has to wait for the last.
            if is_looping && bytes.iter().all(|byte| cell(before, byte) == stay) {
                *events = [Event::NONE; LEG];
            } else {
                let mut last = stay;
                for (byte, event) in bytes.iter().zip(events) {
                    last = cell(state, byte);
                    (*event, state) = (last.event(), last.target());
                }
                is_looping = last == stay;
            }
            done += LEG;
            if core::mem::replace(noted, state) == state {
                break;
            }
        }
        done
    }
}

/// A hint, which may be past the end.
#[inline(always)]
#[allow(unused_variables, reason = "only x86-64 has a stable way to give it")]
fn prefetch(bytes: &[u8], offset: usize) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    // SAFETY: it reads nothing, whatever the address.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T1>(bytes.as_ptr().wrapping_add(offset).cast());
    }
}
