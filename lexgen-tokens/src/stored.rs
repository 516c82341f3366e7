//! The items that cannot be made again from the text: errors, parsed payloads, and what callbacks gave.

use crate::arrays::Code;
use alloc::vec::Vec;

/// How many codes share a count.
const GROUP: usize = 32;

#[derive(Clone)]
pub struct Stored<I> {
    /// In the order of their codes.
    pub items: Vec<I>,
    /// For each group of codes but the first, how many items are stored before it. Without any item
    /// it is empty.
    counts: Vec<u32>,
}

impl<I> Stored<I> {
    pub const fn new() -> Self {
        Self {
            items: Vec::new(),
            counts: Vec::new(),
        }
    }

    pub fn clear(&mut self) {
        self.items.clear();
        self.counts.clear();
    }

    /// To be called once all of the codes are known.
    pub fn count(&mut self, codes: &[Code]) {
        if !self.items.is_empty() {
            count_groups(codes, &mut self.counts);
        }
    }

    /// How many items are stored before the code at `index`.
    #[inline]
    pub fn before(&self, codes: &[Code], index: usize) -> usize {
        let group = (index / GROUP).min(self.counts.len());
        let counted = group.checked_sub(1).map_or(0, |last| self.counts[last]);
        counted as usize + usize::from(stored_among(&codes[group * GROUP..index]))
    }
}

fn count_groups(codes: &[Code], counts: &mut Vec<u32>) {
    let mut sum = 0;
    counts.extend(codes.as_chunks::<GROUP>().0.iter().map(|group| {
        sum += u32::from(stored_among(group));
        sum
    }));
}

#[inline]
fn stored_among(codes: &[Code]) -> u16 {
    codes.iter().map(|code| u16::from(code.has_top_bit())).sum()
}
