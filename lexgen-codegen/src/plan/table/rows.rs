//! The transitions: full rows for some states, and for the others their exceptions to one of those.

use super::numbering::{DEAD, Numbering};
use super::packing::pack;
use super::stored::Stored;
use crate::check::{RowForm, differences};

/// The cells of the full rows, by class and then by state.
pub fn full_rows(stored: &Stored<'_>, states: &Numbering) -> Vec<u8> {
    let column = 2 * states.full_rows;
    let mut bytes = vec![0; column * stored.column_classes.len()].into_boxed_slice();
    let mut ranges = Vec::new();
    for (dfa, ids, _) in states.parts(stored) {
        let is_full = |&(_, &id): &(_, &u16)| usize::from(id) < states.full_rows;
        for (state, &id) in dfa.states().zip(ids).filter(is_full) {
            dfa.transitions(state, &mut ranges);
            for &(first, len, target) in &ranges {
                let [low, high] = ids[target.index()].to_le_bytes();
                let (columns, mut class) = (&stored.columns[..], first.index());
                // A `while` over a slice, since this runs unoptimized for every cell.
                let end = class + len;
                while class < end {
                    let at = columns[class] * column + 2 * usize::from(id);
                    (bytes[at], bytes[at + 1]) = (low, high);
                    class += 1;
                }
            }
        }
    }
    bytes.into()
}

/// What the states after the full rows have, in the order of their ids.
pub struct Exceptions {
    pub models: Vec<usize>,
    pub displacements: Vec<u32>,
    /// A state and its target. The dead state, whose row is full, holds the places that are free.
    pub pairs: Vec<[u16; 2]>,
}

impl Exceptions {
    pub fn new(stored: &Stored<'_>, states: &Numbering) -> Self {
        let count = states.first_dead_end - states.full_rows;
        let mut models = vec![0; count];
        let (mut classes, mut pairs_of) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        let (mut row, mut model_row) = (Vec::new(), Vec::new());
        for (dfa, ids, forms) in states.parts(stored) {
            for ((state, &id), form) in dfa.states().zip(ids).zip(forms) {
                let index = usize::from(id)
                    .checked_sub(states.full_rows)
                    .filter(|&index| index < count);
                let (Some(index), &RowForm::Like { model, .. }) = (index, form) else {
                    continue;
                };
                dfa.transitions(state, &mut row);
                model_row.clear();
                if let Some(model) = model {
                    dfa.transitions(model, &mut model_row);
                    models[index] = ids[model.index()].into();
                }
                differences(&row, &model_row, |range, target| {
                    let target = target.map_or(DEAD, |target| ids[target.index()]);
                    for class in range {
                        let column = stored.columns[class];
                        if stored.column_classes[column].index() == class {
                            classes[index].push(column);
                            pairs_of[index].push([id, target]);
                        }
                    }
                });
            }
        }

        let (mut displacements, mut pairs) = (Vec::new(), Vec::new());
        for ((place, classes), own) in pack(&classes).into_iter().zip(&classes).zip(pairs_of) {
            let first = classes.first().copied().unwrap_or(0);
            displacements.push((place as u32).wrapping_sub(first as u32));
            for (class, pair) in classes.iter().zip(own) {
                let at = place + class - first;
                pairs.resize(pairs.len().max(at + 1), [DEAD; 2]);
                pairs[at] = pair;
            }
        }
        Self {
            models,
            displacements,
            pairs,
        }
    }
}
