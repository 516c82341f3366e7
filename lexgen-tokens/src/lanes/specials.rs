//! The matches that the scanner has to have a part in. Their codes count down from the highest.

use crate::arrays::Code;
use crate::unchecked::Event;
use alloc::vec::Vec;
use lexgen_runtime::__private::arrays::Outcome;
use lexgen_runtime::__private::{Action, ModeAction};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Special {
    pub effect: Effect,
    pub mode_action: Option<ModeAction>,
    /// The mode in which the lanes have gone on. After a pop or a callback it is a guess.
    pub next_mode: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    /// The match has this code. It is special for its mode action, or because the code is too high for an event.
    Code(Code),
    /// The item has to be made now.
    Make(Action),
    /// The lanes could not tell.
    Trouble,
}

/// The first are those of trouble, by their next mode.
pub struct Specials(Vec<Special>);

impl Specials {
    pub fn new(modes: usize) -> Self {
        let trouble = |next_mode| Special {
            effect: Effect::Trouble,
            mode_action: None,
            next_mode,
        };
        Self((0..=u8::MAX).take(modes).map(trouble).collect())
    }

    #[inline(always)]
    pub fn get(&self, code: Code) -> &Special {
        &self.0[usize::from(!code.0)]
    }

    /// The event of a match, or without an action, of trouble. Once the events have run out, all is trouble.
    pub fn event(
        &mut self,
        action: Option<(Action, Outcome)>,
        mode_action: Option<ModeAction>,
        next_mode: u8,
    ) -> Event {
        let of_index = |index: usize| Event::of(Code(!(index as u16)));
        let trouble = of_index(next_mode.into()).expect("there are more events than modes");
        let effect = match action {
            None => return trouble,
            Some((_, Outcome::Variant(variant))) => Effect::Code(Code::of_variant(variant)),
            Some((_, Outcome::Skip)) => Effect::Code(Code::SKIP),
            Some((action, Outcome::Unknown)) => Effect::Make(action),
        };
        if let (Effect::Code(code), None) = (effect, mode_action)
            && let Some(event) = Event::of(code)
        {
            return event;
        }
        let special = Special {
            effect,
            mode_action,
            next_mode,
        };
        let known = self.0.iter().position(|&other| other == special);
        let event = of_index(known.unwrap_or(self.0.len()));
        self.0.extend(event.and(known.is_none().then_some(special)));
        event.unwrap_or(trouble)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn special(specials: &Specials, event: Event) -> Special {
        let mut codes = (0xF801..=0xFFFF).map(Code);
        let code = codes.find(|&code| Event::of(code) == Some(event));
        *specials.get(code.expect("it is a special's"))
    }

    #[test]
    fn a_variant_beyond_the_events_is_a_special() {
        let mut specials = Specials::new(1);
        let mut event = |index| specials.event(Some((Action(0), Outcome::Variant(index))), None, 0);
        let [last, beyond] = [0x7FE, 0x7FF].map(&mut event);
        assert_eq!(Some(last), Event::of(Code::of_variant(0x7FE)));
        assert!(special(&specials, beyond).effect == Effect::Code(Code::of_variant(0x7FF)));
    }

    #[test]
    fn specials_beyond_the_events_are_trouble_in_their_next_mode() {
        let mut specials = Specials::new(2);
        // The second time, each is known.
        for action in (0..2100).chain(0..2100).map(Action) {
            let event = specials.event(Some((action, Outcome::Unknown)), None, 1);
            let effect = match action.0 {
                ..2045 => Effect::Make(action),
                _ => Effect::Trouble,
            };
            let found = special(&specials, event);
            assert!(found.effect == effect && found.next_mode == 1, "{action:?}");
        }
    }
}
