//! What passes between the two halves of a lexer: the one that finds a match, and the one that
//! makes an item of it.

/// The number of a match's action, and where the match ends. Two values come back in registers.
pub type Found = (u32, usize);

/// Added to the action of a match that more input could have changed.
pub const AT_END: u32 = 0x1_0000;

/// What to do with a match. The generator numbers a grammar's actions from zero: first the unit
/// actions, each of which is the index of the variant that it makes, and then the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Action(pub u32);

impl Action {
    /// The grammar's own actions are below this.
    pub(crate) const FIRST_RESERVED: u32 = 0x7FFB;

    /// Drop the match.
    pub const SKIP: Self = Self(Self::FIRST_RESERVED);
    /// Nothing matched.
    pub const NO_MATCH: Self = Self(0x7FFC);
    /// The input has run out, or what is left of it cannot be decided without more.
    pub const END: Self = Self(0x7FFD);
    /// The rule's push found the stack full.
    pub const OVERFLOW: Self = Self(0x7FFE);
    /// The hot path has given up: ask the table.
    pub const UNDECIDED: Self = Self(0x7FFF);
}

/// What came of an action.
// With a tag of its own, the optimizer can see which variant each path gives.
#[repr(u8)]
pub enum Flow<T, E> {
    /// An item for the user.
    Emit(Result<T, E>),
    /// Nothing: scan again.
    Skip,
    /// Nothing more can be scanned.
    Stop,
}

impl<T, E> Flow<T, E> {
    #[inline(always)]
    pub(crate) fn item(self) -> Option<Result<T, E>> {
        match self {
            Self::Emit(item) => Some(item),
            Self::Skip | Self::Stop => None,
        }
    }
}
