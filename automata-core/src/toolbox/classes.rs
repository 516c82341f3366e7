//! Moving between alphabets, for automata that were not built over the same one.

use crate::{Alphabet, CharSet, ClassId, Symbol};

impl Alphabet {
    /// The members of each class.
    pub(super) fn sets(&self) -> impl Iterator<Item = &CharSet> {
        self.classes().map(|class| self.members(class))
    }

    /// A symbol that stands for its class.
    pub(super) fn lowest(&self, class: ClassId) -> Symbol {
        self.members(class).ranges()[0].0
    }

    /// For each class, the class of a coarser alphabet that holds it.
    pub(super) fn within(&self, coarser: &Self) -> Vec<ClassId> {
        assert_eq!(
            self.universe(),
            coarser.universe(),
            "characters are mixed with bytes"
        );
        self.classes()
            .filter_map(|class| coarser.class_of(self.lowest(class)))
            .collect()
    }
}
