//! What generated code says of its actions and its keywords.

use crate::core::action::Action;
use crate::core::keywords::Keywords;
use crate::core::lexer::Lexer;

/// A constant that nothing but lexgen-tokens reads, so that no other program links it.
pub struct Facts {
    /// The action that `actions` starts with.
    pub first_action: u32,
    /// What each action from `first_action` on does. The unit actions lie below.
    pub actions: &'static [Does],
    /// For each mode that has them, its index and the keywords that the table may lack.
    pub keywords: &'static [(u8, &'static Keywords<'static>)],
}

/// What an action does, its mode action aside. A number is the index of a variant.
#[derive(Clone, Copy)]
pub enum Does {
    /// It makes a variant that has no payload.
    Unit(u16),
    /// It makes the payload from the text, or has a callback that does no more.
    Payload(u16),
    /// It makes no item.
    Skip,
    /// It has a callback, on a variant that has no payload.
    UnitCallback(u16),
    /// It has any other callback.
    Callback,
}

impl Facts {
    #[inline(always)]
    pub(crate) fn of(&self, action: Action) -> Option<Does> {
        let index = action.0.wrapping_sub(self.first_action);
        self.actions.get(index as usize).copied()
    }

    /// For a lexer that says nothing: each action has to be carried out, and the table has every keyword.
    pub const NONE: Self = Self {
        first_action: 0,
        actions: &[],
        keywords: &[],
    };

    /// The keywords of a mode. Some come more than once.
    pub fn keywords_of(&self, mode: u8) -> impl Iterator<Item = Keyword> {
        let tables = self.keywords.iter().filter(move |&&(of, _)| of == mode);
        tables.flat_map(|&(_, table)| (0..table.slots).map(move |slot| Keyword::at(table, slot)))
    }
}

/// What comes of an action, as far as can be told without carrying it out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The variant with this index, which [`token`](super::token) can make at any time.
    Variant(u16),
    /// No item.
    Skip,
    /// There is a callback, a payload that may not parse, or an error.
    Unknown,
}

impl Outcome {
    /// That of an action of `T`.
    #[inline(always)]
    pub fn of<'s, T: Lexer<'s>>(action: Action) -> Self {
        if action.0 < T::__UNIT_ACTIONS {
            return Self::Variant(action.0 as u16);
        }
        match T::__FACTS.of(action) {
            None if action == Action::SKIP => Self::Skip,
            Some(Does::Skip) => Self::Skip,
            Some(Does::Unit(variant)) => Self::Variant(variant),
            Some(Does::Payload(variant)) if T::__from_text(variant, None).is_some() => {
                Self::Variant(variant)
            }
            _ => Self::Unknown,
        }
    }
}

/// A key of the hash.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Keyword {
    letters: &'static [u8],
    case_bits: &'static [u8],
    action: u16,
}

impl Keyword {
    fn at(table: &Keywords<'static>, slot: usize) -> Self {
        let (key, case_bits, action) = table.entry(slot);
        let len = key.iter().take_while(|&&byte| byte != 0xFF).count();
        Self {
            letters: &key[..len],
            case_bits,
            action,
        }
    }

    /// Its first sixteen bytes at most, in lowercase where case does not count.
    pub fn letters(&self) -> &'static [u8] {
        self.letters
    }

    /// Its action, or `UNDECIDED` if it has sixteen bytes or more, so that the table has to tell.
    pub fn action(&self) -> Action {
        Action(self.action.into())
    }

    /// The bytes that can stand at `index`: the same one twice, unless it is a case-blind letter.
    pub fn spellings(&self, index: usize) -> Option<[u8; 2]> {
        let letter = *self.letters.get(index)?;
        Some([letter, letter & !self.case_bits.get(index).unwrap_or(&0)])
    }
}
