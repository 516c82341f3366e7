//! Stepping an automaton with no bounds check: three loads and a store for each byte.

use alloc::vec::Vec;

/// How many steps are under way at once. More would not fit the registers of x86-64.
pub const LANES: usize = 8;

/// A state of the lanes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct State(pub u16);

impl State {
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// By column, then by state, so that finding the column does not wait for the last step.
pub struct Transitions {
    /// For each byte, the start of `states` cells, each of which is below `states`.
    columns: [*const State; 256],
    states: usize,
    _cells: Vec<State>,
}

// SAFETY: the pointers lead into its own vector, which is never changed.
unsafe impl Send for Transitions {}
// SAFETY: likewise.
unsafe impl Sync for Transitions {}

impl Transitions {
    pub fn new(cells: Vec<State>, states: usize, column_of_byte: &[u8; 256]) -> Self {
        assert!(
            cells.iter().fold(0, |most, cell| cell.0.max(most)) < states.try_into().unwrap_or(0)
        );
        let columns =
            column_of_byte.map(|column| cells[usize::from(column) * states..][..states].as_ptr());
        Self {
            columns,
            states,
            _cells: cells,
        }
    }

    /// # Safety
    ///
    /// `state` is below `states`. So is the result.
    #[inline(always)]
    unsafe fn next(&self, state: usize, byte: u8) -> State {
        // SAFETY: each column has `states` cells.
        unsafe { *self.columns[usize::from(byte)].add(state) }
    }

    /// Writes the state after each byte, and returns the last.
    #[inline(always)]
    pub fn step<const N: usize>(
        &self,
        mut state: State,
        bytes: &[u8; N],
        after: &mut [State; N],
    ) -> State {
        assert!(state.index() < self.states);
        for (&byte, slot) in bytes.iter().zip(after) {
            // SAFETY: the first state has been checked, and the others are cells.
            state = unsafe { self.next(state.index(), byte) };
            *slot = state;
        }
        state
    }

    /// Whether each of the bytes leads back to `state`.
    #[inline(always)]
    pub fn loops_on<const N: usize>(&self, state: State, bytes: &[u8; N]) -> bool {
        assert!(state.index() < self.states);
        // SAFETY: the state has been checked.
        (bytes.iter()).all(|&byte| unsafe { self.next(state.index(), byte) } == state)
    }

    /// [`step`](Self::step) for lanes of `LEN` bytes: the first from `first`, and the others from `guess`.
    #[inline(never)]
    pub fn step_lanes<const LEN: usize>(
        &self,
        text: &[u8],
        [first, guess]: [State; 2],
        after: &mut [State],
    ) {
        assert!(first.index() < self.states && guess.index() < self.states);
        let (text, after) = (&text[..LANES * LEN], &mut after[..LANES * LEN]);
        let mut states = [guess.index(); LANES];
        states[0] = first.index();
        for offset in 0..LEN {
            for (lane, state) in states.iter_mut().enumerate() {
                let at = lane * LEN + offset;
                // SAFETY: the first states have been checked, and the others are cells.
                let next = unsafe { self.next(*state, text[at]) };
                after[at] = next;
                *state = next.index();
            }
        }
    }
}
