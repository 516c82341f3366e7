//! What generated code says of its actions and its keywords.

use crate::core::action::Action;
use crate::core::keywords::Keywords;
use crate::core::lexer::Lexer;

/// A constant that nothing but lexgen-tokens reads, so that no other program links it.
pub struct Facts {
    /// The action that `outcomes` starts with.
    pub first_action: u32,
    /// For each action that is no unit action, unless it has a callback: the index of its variant, with
    /// the top bit if that has a payload, or `Action::SKIP`. With a callback it is `Action::UNDECIDED`.
    pub outcomes: &'static [u16],
    /// For each mode that has them, its index and the keywords that the table may lack.
    pub keywords: &'static [(u8, &'static Keywords<'static>)],
}

impl Facts {
    /// For a lexer that says nothing: each action has to be carried out, and the table has every keyword.
    pub const NONE: Self = Self {
        first_action: 0,
        outcomes: &[],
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
        const HAS_PAYLOAD: u16 = 0x8000;
        if action.0 < T::__UNIT_ACTIONS {
            return Self::Variant(action.0 as u16);
        }
        let index = action.0.wrapping_sub(T::__FACTS.first_action) as usize;
        let outcome = T::__FACTS.outcomes.get(index).copied();
        match outcome.map(|outcome| (outcome, Action(outcome.into()))) {
            None if action == Action::SKIP => Self::Skip,
            Some((_, Action::SKIP)) => Self::Skip,
            None | Some((_, Action::UNDECIDED)) => Self::Unknown,
            Some((variant @ ..HAS_PAYLOAD, _)) => Self::Variant(variant),
            Some((variant, _)) => match T::__from_text(variant - HAS_PAYLOAD, None) {
                Some(_) => Self::Variant(variant - HAS_PAYLOAD),
                None => Self::Unknown,
            },
        }
    }
}

/// A key of the hash.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Keyword {
    letters: &'static [u8],
    case_bits: &'static [u8],
}

impl Keyword {
    fn at(table: &Keywords<'static>, slot: usize) -> Self {
        let (key, case_bits) = table.key(slot);
        let len = key.iter().take_while(|&&byte| byte != 0xFF).count();
        Self {
            letters: &key[..len],
            case_bits,
        }
    }

    /// Its first sixteen bytes at most, in lowercase where case does not count.
    pub fn letters(&self) -> &'static [u8] {
        self.letters
    }

    /// The bytes that can stand at `index`: the same one twice, unless it is a case-blind letter.
    pub fn spellings(&self, index: usize) -> Option<[u8; 2]> {
        let letter = *self.letters.get(index)?;
        Some([letter, letter & !self.case_bits.get(index).unwrap_or(&0)])
    }
}
