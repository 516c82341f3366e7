//! A DFA's transitions, as ranges of classes.
//!
//! Thousands of keywords in a large script make thousands of classes and of states, but each state
//! treats nearly all classes alike. A cell for each pair would take the product, and ranges take the sum.

/// The target of a missing transition: the dead state, which is not stored.
pub(crate) const DEAD: u32 = u32::MAX;

/// The classes `first..end` lead to `target`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Transition {
    pub first: u32,
    pub end: u32,
    pub target: u32,
}

/// For each state its transitions: ascending, each as wide as it can be, and none to `DEAD`. So equal
/// automata have equal rows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rows {
    pub all: Vec<Transition>,
    /// A state's transitions are `all[bounds[state]..bounds[state + 1]]`.
    pub bounds: Vec<usize>,
}

impl Rows {
    pub fn new() -> Self {
        Self {
            all: Vec::new(),
            bounds: vec![0],
        }
    }

    #[inline(always)]
    pub fn of(&self, state: usize) -> &[Transition] {
        let bounds = self.bounds.as_slice();
        &self.all.as_slice()[bounds[state]..bounds[state + 1]]
    }

    pub fn target(&self, state: usize, class: u32) -> u32 {
        let row = self.of(state);
        let (mut low, mut high) = (0, row.len());
        while low < high {
            let middle = (low + high) / 2;
            if class < row[middle].first {
                high = middle;
            } else if class >= row[middle].end {
                low = middle + 1;
            } else {
                return row[middle].target;
            }
        }
        DEAD
    }

    /// Appends a row, from transitions in ascending order.
    pub fn push(&mut self, row: &[Transition]) {
        let (mut open, mut index): (Option<Transition>, _) = (None, 0);
        while index < row.len() {
            let next = row[index];
            index += 1;
            match &mut open {
                _ if next.target == DEAD => {}
                Some(open) if open.end == next.first && open.target == next.target => {
                    open.end = next.end;
                }
                Some(open) => {
                    self.all.push(*open);
                    *open = next;
                }
                None => open = Some(next),
            }
        }
        if let Some(last) = open {
            self.all.push(last);
        }
        self.bounds.push(self.all.len());
    }

    /// Appends a row, from a target for each class.
    #[cfg(feature = "toolbox")]
    pub fn push_cells(&mut self, targets: impl IntoIterator<Item = u32>) {
        let cell = |(first, target)| Transition {
            first,
            end: first + 1,
            target,
        };
        self.push(&Vec::from_iter((0..).zip(targets).map(cell)));
    }
}
