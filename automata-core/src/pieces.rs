//! Cutting the classes into pieces that no edge of one DFA state divides.

use crate::ClassId;

/// The classes `first..end`.
pub(crate) type ClassRange = (u32, u32);

/// The places between classes at which to cut, as bits, which come out in order without a sort.
pub(crate) struct Pieces {
    /// Both ends, and the cuts that every state makes.
    fixed: Box<[u64]>,
    cuts: Box<[u64]>,
    /// For each cut of the last `finish`, the number of pieces before it.
    before: Box<[usize]>,
}

impl Pieces {
    pub fn new(class_count: usize, always_before: impl Iterator<Item = ClassId>) -> Self {
        let mut fixed = vec![0; class_count / 64 + 1].into_boxed_slice();
        for place in always_before.map(ClassId::index).chain([0, class_count]) {
            fixed[place / 64] |= 1 << (place % 64);
        }
        Self {
            cuts: fixed.clone(),
            fixed,
            before: vec![0; class_count + 1].into(),
        }
    }

    /// Cuts at both ends of each range of classes.
    #[inline(always)]
    pub fn cut(&mut self, ranges: &[ClassRange]) {
        let mut index = 0;
        while index < ranges.len() {
            let (first, end) = ranges[index];
            self.cuts[first as usize / 64] |= 1 << (first % 64);
            self.cuts[end as usize / 64] |= 1 << (end % 64);
            index += 1;
        }
    }

    /// The first class of each piece, and then the number of classes. The next cuts start afresh.
    pub fn finish(&mut self) -> Box<[u32]> {
        let (mut bounds, mut word) = (Vec::with_capacity(32), 0);
        while word < self.cuts.len() {
            let mut bits = self.cuts[word];
            self.cuts[word] = self.fixed[word];
            while bits != 0 {
                let place = 64 * word + bits.trailing_zeros() as usize;
                bits &= bits - 1;
                self.before[place] = bounds.len();
                bounds.push(place as u32);
            }
            word += 1;
        }
        bounds.into()
    }

    /// The pieces `first..end` that make up a range that was cut.
    #[inline(always)]
    pub fn of(&self, (first, end): ClassRange) -> (usize, usize) {
        (self.before[first as usize], self.before[end as usize])
    }
}
