//! The current mode, and the stack of saved ones.

use core::fmt;

/// How many modes the stack can hold. A further push is an error item.
pub const MAX_MODE_DEPTH: usize = 256;

/// For what is kept about each open mode, the first sixteen levels have a slot each, and all deeper
/// ones share the last.
pub(crate) const SLOTS: usize = 17;

/// The type of a mode stack. Public in name only.
pub trait Stack: Copy + AsRef<[u8]> + AsMut<[u8]> + Send + Sync + Unpin {
    type Slots<T: Copy + Send + Sync + Unpin>: Copy + AsRef<[T]> + AsMut<[T]> + Send + Sync + Unpin;

    fn slots<T: Copy + Send + Sync + Unpin>(value: T) -> Self::Slots<T>;
}

impl Stack for [u8; 0] {
    type Slots<T: Copy + Send + Sync + Unpin> = [T; 0];

    #[inline]
    fn slots<T: Copy + Send + Sync + Unpin>(_: T) -> [T; 0] {
        []
    }
}

impl Stack for [u8; MAX_MODE_DEPTH] {
    type Slots<T: Copy + Send + Sync + Unpin> = [T; SLOTS];

    #[inline]
    fn slots<T: Copy + Send + Sync + Unpin>(value: T) -> [T; SLOTS] {
        [value; SLOTS]
    }
}

/// A `T` for each slot.
pub(crate) type Slots<M, T> = <<M as Mode>::__Stack as Stack>::Slots<T>;

/// The modes of a lexer. The derive declares such an enum beside a token enum that has modes.
pub trait Mode: Copy + Eq + fmt::Debug + 'static {
    /// `[u8; MAX_MODE_DEPTH]`, or `[u8; 0]` for a grammar that cannot push.
    #[doc(hidden)]
    type __Stack: Stack;
    #[doc(hidden)]
    const __EMPTY_STACK: Self::__Stack;
    #[doc(hidden)]
    fn __index(self) -> u8;
    #[doc(hidden)]
    fn __from_index(index: u8) -> Self;
}

/// The [`Mode`] of a lexer that has no modes. Its stack holds nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MainOnly {
    /// The mode in which lexing starts.
    Main,
}

impl Mode for MainOnly {
    type __Stack = [u8; 0];
    const __EMPTY_STACK: [u8; 0] = [];

    #[inline]
    fn __index(self) -> u8 {
        0
    }

    #[inline]
    fn __from_index(_: u8) -> Self {
        Self::Main
    }
}

/// A lexer's current mode and its stack of saved ones.
///
/// It borrows nothing, so an editor can keep one for each line: restore it with
/// [`Scanner::set_modes`](crate::Scanner::set_modes) to lex from that line, and stop where the
/// modes come out equal to those it had kept. The default is `Main` with an empty stack.
#[derive(Clone)]
pub struct Modes<M: Mode> {
    current: M,
    depth: u16,
    stack: M::__Stack,
}

/// What a match does to the modes, each given by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeAction {
    /// Saves the current mode, and enters this one.
    Push(u8),
    /// Returns to the saved mode.
    Pop,
    /// Enters this mode, and leaves the stack alone.
    Switch(u8),
}

pub(crate) struct Overflow;

/// All of the modes that one [`ModeAction`] can spoil: what it overwrites is above the stack's top.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Top {
    current: u8,
    depth: u16,
}

impl<M: Mode> Modes<M> {
    pub(crate) const HAS_STACK: bool = size_of::<M::__Stack>() > 0;
    pub(crate) const CAN_CHANGE: bool = Self::HAS_STACK || size_of::<M>() > 0;

    /// The mode whose rules are active.
    #[inline]
    pub fn current(&self) -> M {
        self.current
    }

    /// How many modes are saved.
    #[inline]
    pub fn depth(&self) -> usize {
        self.depth.into()
    }

    /// The saved modes, oldest first.
    pub fn saved(&self) -> impl DoubleEndedIterator<Item = M> + ExactSizeIterator + '_ {
        self.saved_indices()
            .iter()
            .map(|&index| M::__from_index(index))
    }

    fn saved_indices(&self) -> &[u8] {
        &self.stack.as_ref()[..self.depth()]
    }

    #[inline]
    pub(crate) fn apply(&mut self, action: ModeAction) -> Result<(), Overflow> {
        let (depth, stack) = (self.depth(), self.stack.as_mut());
        match action {
            ModeAction::Push(mode) => {
                *stack.get_mut(depth).ok_or(Overflow)? = self.current.__index();
                self.depth += 1;
                self.current = M::__from_index(mode);
            }
            ModeAction::Pop => {
                if let Some(&saved) = stack.get(depth.wrapping_sub(1)) {
                    self.depth -= 1;
                    self.current = M::__from_index(saved);
                }
            }
            ModeAction::Switch(mode) => self.current = M::__from_index(mode),
        }
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn top(&self) -> Top {
        Top {
            current: self.current.__index(),
            depth: if Self::HAS_STACK { self.depth } else { 0 },
        }
    }

    /// Undoes the action that has been applied since `top`.
    pub(crate) fn restore(&mut self, top: Top) {
        (self.current, self.depth) = (M::__from_index(top.current), top.depth);
    }

    /// `clone_from`, if `other` is no deeper than `N`.
    #[inline]
    pub(crate) fn copy_shallow<const N: usize>(&mut self, other: &Self) {
        (self.current, self.depth) = (other.current, other.depth);
        if Self::HAS_STACK {
            self.stack.as_mut()[..N].copy_from_slice(&other.stack.as_ref()[..N]);
        }
    }
}

impl<M: Mode> Default for Modes<M> {
    #[inline]
    fn default() -> Self {
        Self {
            current: M::__from_index(0),
            depth: 0,
            stack: M::__EMPTY_STACK,
        }
    }
}

// By hand, because what lies above the top of the stack must not count.
impl<M: Mode> PartialEq for Modes<M> {
    fn eq(&self, other: &Self) -> bool {
        self.current == other.current && self.saved_indices() == other.saved_indices()
    }
}

impl<M: Mode> Eq for Modes<M> {}

impl<M: Mode> core::hash::Hash for Modes<M> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        (self.current.__index(), self.saved_indices()).hash(state);
    }
}

impl<M: Mode> fmt::Debug for Modes<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list()
            .entries(self.saved())
            .entry(&self.current)
            .finish()
    }
}
