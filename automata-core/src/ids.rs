//! Dense indices, a type for each thing counted, so that one cannot stand in for another.

macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// The id with this index.
            ///
            /// # Panics
            ///
            /// If the index is `u32::MAX` or more. The constructions report [`TooLarge`](crate::TooLarge)
            /// long before that.
            pub const fn new(index: usize) -> Self {
                assert!(index < u32::MAX as usize, "id out of range");
                Self(index as u32)
            }

            /// The position of this id, counted from zero.
            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

id!(
    /// A state of an [`Nfa`](crate::Nfa).
    NfaStateId
);
id!(
    /// A state of a [`Dfa`](crate::Dfa).
    DfaStateId
);
id!(
    /// What an accepting state accepts: a pattern, numbered in the order they were added.
    PatternId
);
id!(
    /// A class of an [`Alphabet`](crate::Alphabet).
    ClassId
);
id!(
    /// A set of symbols that labels an edge of an [`Nfa`](crate::Nfa).
    SetId
);
id!(
    /// One of the ways into a [`Dfa`](crate::Dfa). A lexer has one for each mode.
    EntryId
);

impl EntryId {
    /// The only entry of an ordinary automaton.
    pub const FIRST: Self = Self(0);
}
