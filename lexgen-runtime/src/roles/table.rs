//! A grammar's roles, as the byte string that lexgen-codegen's `plan::roles` writes.
//!
//! It has four sections, each after its length (`u32`, little-endian): the numbers of [`Roles`] as `u16`s,
//! with `0xFFFF` for none, and then `variants`, `actions` and `starts`.
//!
//! Variants that no `after` tells apart are in one *class*. That of the start and of errors is zero.

use crate::core::action::Action;
use crate::core::table::numbers::{byte, cell};
use crate::encoding::take_section;

/// What the layer knows of a grammar.
pub struct Roles<'t> {
    modes: usize,
    pub(crate) tab: u32,
    pub(crate) has_unmatched: bool,
    /// The actions that make these tokens.
    pub(crate) newline: Option<Action>,
    pub(crate) indent: Option<Action>,
    pub(crate) dedent: Option<Action>,
    pub(crate) end: Option<Action>,
    /// By `Lexer::__variant`: the fields of [`Variant`].
    variants: &'t [[u8; 3]],
    /// By action: the bits of [`Expected`], and for `unmatched` the class of its variant.
    actions: &'t [[u8; 2]],
    /// By class, then by mode: the table's entry. Without `after` it is empty, and that is the mode.
    starts: &'t [u8],
}

#[derive(Clone, Copy)]
pub(crate) struct Variant {
    flags: u8,
    pub class: u8,
    /// 1 if it opens a bracket, and -1 if it closes one.
    pub brackets: i8,
}

impl Variant {
    #[inline(always)]
    pub fn is_trivia(self) -> bool {
        self.flags & 1 != 0
    }

    #[inline(always)]
    pub fn is_newline(self) -> bool {
        self.flags & 2 != 0
    }

    /// Whether its index is its unit action.
    #[inline(always)]
    pub fn is_unit(self) -> bool {
        self.flags & 4 != 0
    }

    /// Whether its payload is always that of a rule without a callback, made of all of the item's text.
    #[inline(always)]
    pub fn is_made_of_text(self) -> bool {
        self.flags & 8 != 0
    }
}

/// What can be told of an action before it is carried out.
#[derive(Clone, Copy)]
pub(crate) struct Expected {
    flags: u8,
    pub class: u8,
}

impl Expected {
    /// Whether it may give a skip, trivia or a newline, none of which opens a line.
    #[inline(always)]
    pub fn may_be_quiet(self) -> bool {
        self.flags & 1 != 0
    }

    #[inline(always)]
    pub fn is_unmatched(self) -> bool {
        self.flags & 2 != 0
    }
}

impl<'t> Roles<'t> {
    /// For a grammar that has none.
    pub const NONE: Self = Self {
        modes: 0,
        tab: 1,
        has_unmatched: false,
        newline: None,
        indent: None,
        dedent: None,
        end: None,
        variants: &[],
        actions: &[],
        starts: &[],
    };

    /// Finds the sections.
    pub const fn read(mut bytes: &'t [u8]) -> Self {
        const fn action(number: usize) -> Option<Action> {
            if number == 0xFFFF {
                None
            } else {
                Some(Action(number as u32))
            }
        }
        let head = take_section(&mut bytes).as_chunks().0;
        Self {
            modes: cell(head, 0),
            tab: cell(head, 1) as u32,
            has_unmatched: cell(head, 2) != 0,
            newline: action(cell(head, 3)),
            indent: action(cell(head, 4)),
            dedent: action(cell(head, 5)),
            end: action(cell(head, 6)),
            variants: take_section(&mut bytes).as_chunks().0,
            actions: take_section(&mut bytes).as_chunks().0,
            starts: take_section(&mut bytes),
        }
    }

    #[inline(always)]
    pub(crate) fn has_after(&self) -> bool {
        !self.starts.is_empty()
    }

    #[inline(always)]
    pub(crate) fn start(&self, mode: u8, class: u8) -> u8 {
        if self.has_after() {
            byte(
                self.starts,
                usize::from(class) * self.modes + usize::from(mode),
            ) as u8
        } else {
            mode
        }
    }

    #[inline(always)]
    pub(crate) fn variant(&self, index: Option<u16>) -> Variant {
        let [flags, class, brackets] = index
            .and_then(|index| self.variants.get(usize::from(index)).copied())
            .unwrap_or_default();
        Variant {
            flags,
            class,
            brackets: brackets as i8,
        }
    }

    /// An error's action has no entry, and surely gives an item.
    #[inline(always)]
    pub(crate) fn expected(&self, action: Action) -> Expected {
        let [flags, class] = self
            .actions
            .get(action.0 as usize)
            .copied()
            .unwrap_or_default();
        Expected { flags, class }
    }
}
