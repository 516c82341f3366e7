//! Which states the table stores in full, and which as exceptions to another's row.
//!
//! Partway through a keyword, a state does what the identifier's does on all classes but one or two.
//! Storing only those makes a table's size follow the keywords' total length, where full rows would
//! multiply it by the number of classes. It is decided here because the size has a limit.

use automata_core::{ClassId, Dfa, DfaStateId};
use std::collections::BTreeMap;

/// Up to this many cells, exceptions would save too little to pay for their look-up.
const SMALL_TABLE: usize = 1024;

/// Up to this many classes, the rows that most steps start from are full whatever that costs.
const SHORT_ROW: usize = 256;

/// How many rows are tried as a model among states that are alike.
const MOST_MODELS: usize = 4;

/// How a state's transitions are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowForm {
    /// A cell for each class.
    Full,
    /// As those of a state that is stored in full, or of the dead state, but for so many classes.
    Like {
        model: Option<DfaStateId>,
        exceptions: usize,
    },
}

impl RowForm {
    /// What it takes in the table, before packing.
    pub fn bytes(self, class_count: usize) -> usize {
        match self {
            Self::Full => 2 * class_count,
            Self::Like { exceptions, .. } => 6 + 4 * exceptions,
        }
    }
}

/// As [`Dfa::transitions`] gives them.
type Row = [(ClassId, usize, DfaStateId)];

/// The form of each state's row.
pub fn share_rows(dfa: &Dfa) -> Vec<RowForm> {
    let class_count = dfa.alphabet().class_count();
    let mut forms = vec![RowForm::Full; dfa.state_count()];
    if dfa.state_count() * class_count <= SMALL_TABLE {
        return forms;
    }
    let mut is_start = vec![false; forms.len()];
    for entry in dfa.entries() {
        for start in dfa.neighbors().iter().filter_map(|&b| dfa.start(entry, b)) {
            is_start[start.index()] = true;
        }
    }

    // States are alike if most of their classes lead to the same state.
    let mut alike: BTreeMap<DfaStateId, Vec<Member>> = BTreeMap::new();
    let (mut row, mut tally) = (Vec::new(), vec![0; forms.len()].into_boxed_slice());
    for state in dfa.states() {
        dfa.transitions(state, &mut row);
        let (mut live, mut loops, mut commonest) = (0, false, None);
        for &(_, len, target) in &row {
            (live, loops) = (live + len, loops || target == state);
            tally[target.index()] += len;
            if commonest.is_none_or(|best: DfaStateId| tally[target.index()] > tally[best.index()])
            {
                commonest = Some(target);
            }
        }
        row.iter().for_each(|range| tally[range.2.index()] = 0);
        let is_fixed = class_count <= SHORT_ROW && (loops || is_start[state.index()]);
        if !is_fixed {
            improve(&mut forms[state.index()], None, live, class_count);
        }
        if let Some(target) = commonest {
            alike.entry(target).or_default().push(Member {
                is_fixed,
                rank: (target != state, row.len()),
                state,
            });
        }
    }
    for members in alike.into_values().filter(|members| members.len() > 1) {
        share_among(dfa, members, &mut forms);
    }
    forms
}

struct Member {
    state: DfaStateId,
    /// Whether it stays full.
    is_fixed: bool,
    /// The lowest makes the best model: the state that loops, or else the one with the plainest row.
    rank: (bool, usize),
}

/// Stores the best model in full if that saves enough on the others, and goes on with those it missed.
fn share_among(dfa: &Dfa, mut members: Vec<Member>, forms: &mut [RowForm]) {
    let class_count = dfa.alphabet().class_count();
    let (mut model_row, mut row) = (Vec::new(), Vec::new());
    for _ in 0..MOST_MODELS {
        let Some(best) = (0..members.len()).min_by_key(|&index| members[index].rank) else {
            return;
        };
        let model = members.remove(best).state;
        dfa.transitions(model, &mut model_row);
        let (mut saved, mut improved) = (0, Vec::new());
        for member in members.iter().filter(|member| !member.is_fixed) {
            dfa.transitions(member.state, &mut row);
            let mut exceptions = 0;
            differences(&row, &model_row, |classes, _| exceptions += classes.len());
            let mut form = forms[member.state.index()];
            saved += improve(&mut form, Some(model), exceptions, class_count);
            improved.push((member.state, form));
        }
        if forms[model.index()].bytes(class_count) + saved > RowForm::Full.bytes(class_count) {
            forms[model.index()] = RowForm::Full;
            for (state, form) in improved {
                forms[state.index()] = form;
            }
        }
        const FEW: usize = 4;
        members.retain(|member| {
            !matches!(
                forms[member.state.index()],
                RowForm::Like {
                    exceptions: ..=FEW,
                    ..
                }
            )
        });
    }
}

/// Takes this model if it makes the row smaller, and returns by how much.
fn improve(
    form: &mut RowForm,
    model: Option<DfaStateId>,
    exceptions: usize,
    class_count: usize,
) -> usize {
    let shared = RowForm::Like { model, exceptions };
    // Many exceptions pack badly, so they have to be well below a full row.
    if 2 * shared.bytes(class_count) > RowForm::Full.bytes(class_count) {
        return 0;
    }
    let saved = (form.bytes(class_count)).saturating_sub(shared.bytes(class_count));
    if saved > 0 {
        *form = shared;
    }
    saved
}

/// Shows `visit` the ranges of classes on which `row` differs from `model`, each with `row`'s target.
pub fn differences(
    row: &Row,
    model: &Row,
    mut visit: impl FnMut(std::ops::Range<usize>, Option<DfaStateId>),
) {
    // The target of a class, and the first class after it that may have another.
    let at = |rest: &mut &Row, class: usize| loop {
        match **rest {
            [] => return (None, usize::MAX),
            [(first, ..), ..] if class < first.index() => return (None, first.index()),
            [(first, len, target), ..] if class < first.index() + len => {
                return (Some(target), first.index() + len);
            }
            _ => *rest = &rest[1..],
        }
    };
    let (mut row, mut model, mut class) = (row, model, 0);
    while class != usize::MAX {
        let (own, other) = (at(&mut row, class), at(&mut model, class));
        let end = own.1.min(other.1);
        if own.0 != other.0 {
            visit(class..end, own.0);
        }
        class = end;
    }
}
