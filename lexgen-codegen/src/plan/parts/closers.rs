//! A closer, in the quicker of the forms that the runtime's `closers` describes.

use super::program::{encode, first_bytes};
use crate::check::{Closer, Label, REFERENCE, Surroundings, in_turn};
use crate::plan::sections::{cells, sections};
use automata_core::{Neighbor, Regex, Universe};

#[derive(Debug)]
pub struct PlannedCloser {
    pub form: Form,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Literal,
    General,
}

/// It takes what it has to remember from `memory_words` on.
pub fn plan(closer: &Closer, universe: Universe, memory_words: &mut usize) -> PlannedCloser {
    match literal(closer, universe) {
        Some(bytes) => PlannedCloser {
            form: Form::Literal,
            bytes,
        },
        None => PlannedCloser {
            form: Form::General,
            bytes: general(closer, universe, memory_words),
        },
    }
}

/// A pattern that has one match, but for `\k`.
struct Text {
    /// At its start and at its end.
    holds: [Surroundings; 2],
    /// Before `\k`, and after it.
    parts: Vec<Vec<u8>>,
}

impl Text {
    fn of(regex: &Regex, universe: Universe) -> Option<Self> {
        let (mut text, mut is_text) = (
            Self {
                holds: [Surroundings::ALL; 2],
                parts: vec![Vec::new()],
            },
            true,
        );
        in_turn(regex, &mut |part| {
            is_text &= text.add(part, universe).is_some()
        });
        let is_plain = !text.holds.iter().any(|holds| holds.needs_words());
        (is_text && is_plain && !text.is_empty()).then_some(text)
    }

    fn is_empty(&self) -> bool {
        self.parts == [[]]
    }

    fn add(&mut self, part: Result<&Regex, (&str, usize)>, universe: Universe) -> Option<()> {
        let is_over = self.holds[1] != Surroundings::ALL;
        match part {
            Ok(&Regex::Look(look)) => {
                let end = usize::from(!self.is_empty());
                self.holds[end] = self.holds[end].with(look);
            }
            Err((name, end)) if name != REFERENCE || end == 1 => {}
            _ if is_over => return None,
            Err(_) => self.parts.push(Vec::new()),
            Ok(Regex::Set(set)) => match (set.ranges(), self.parts.last_mut()?) {
                (&[(first, last)], _) if first != last => return None,
                (&[(byte, _)], part) if universe == Universe::Bytes => part.push(byte as u8),
                (&[(symbol, _)], part) => part.extend(char::from_u32(symbol)?.to_string().bytes()),
                _ => return None,
            },
            Ok(Regex::Repeat {
                inner, min, max, ..
            }) if *max == Some(*min) && matches!(**inner, Regex::Set(_)) => {
                (0..*min).try_for_each(|_| self.add(Ok(inner), universe))?;
            }
            Ok(_) => return None,
        }
        Some(())
    }
}

fn literal(closer: &Closer, universe: Universe) -> Option<Vec<u8>> {
    let Text { holds, mut parts } = Text::of(&closer.regex, universe)?;
    let opener = match &closer.opener {
        Some((opener, _)) => Text::of(opener, universe)
            .filter(|text| text.holds == [Surroundings::ALL; 2])?
            .parts
            .concat(),
        None => Vec::new(),
    };
    parts.resize(2, Vec::new());
    let holds = holds
        .iter()
        .flat_map(|holds| holds.0.to_le_bytes())
        .collect();
    Some(sections([holds].into_iter().chain(parts).chain([opener])))
}

fn general(closer: &Closer, universe: Universe, memory_words: &mut usize) -> Vec<u8> {
    let program = &closer.program;
    let opener = closer.opener.as_ref().map(|(_, start)| start.0);
    let loops = closer.regex.is_unbounded()
        || closer
            .opener
            .as_ref()
            .is_some_and(|(regex, _)| regex.is_unbounded());
    let memory = loops.then_some(*memory_words);
    *memory_words += usize::from(loops) * (1 + program.states.len().div_ceil(64));
    let before_reference = program.reaching(|edge| matches!(edge.label, Label::Reference(_)));

    let is_text = universe == Universe::Chars;
    let neighbors = |byte: usize| match byte {
        0x80.. => vec![Neighbor::UnicodeWord, Neighbor::Other],
        _ => vec![Neighbor::of(Some(byte as u32), universe)],
    };
    let (mut starts, mut starts_with_reference) = (vec![0_u8; 256], false);
    let mut firsts = Vec::from_iter(
        [Some(0), opener]
            .into_iter()
            .flatten()
            .flat_map(|state| &program.states[state])
            .map(|&edge| (edge, true)),
    );
    while let Some((edge, is_first)) = firsts.pop() {
        let bytes = match edge.label {
            Label::Symbol(set, _) => first_bytes(&program.sets[set], is_text),
            Label::Accept => first_bytes(&universe.all(), is_text),
            // Its text may be empty.
            Label::Reference(target) => {
                starts_with_reference = true;
                firsts.extend(program.states[target.0].iter().map(|&edge| (edge, false)));
                [false; 256]
            }
        };
        for (byte, flags) in starts.iter_mut().enumerate() {
            let with_any = |holds: &dyn Fn(Neighbor, Neighbor) -> bool| {
                neighbors(byte)
                    .into_iter()
                    .any(|this| Neighbor::ALL.iter().any(|&other| holds(this, other)))
            };
            *flags |=
                u8::from(bytes[byte] && with_any(&|ahead, behind| edge.holds.has(behind, ahead)));
            *flags |=
                u8::from(is_first && with_any(&|behind, ahead| edge.holds.has(behind, ahead))) << 1;
        }
    }
    let needles = |flag: u8| {
        let bytes =
            Vec::from_iter((0..=u8::MAX).filter(|&byte| starts[usize::from(byte)] & flag != 0));
        (1..=2)
            .contains(&bytes.len())
            .then(|| vec![bytes[0], bytes[bytes.len() - 1], flag >> 1])
    };
    let needles = needles(1)
        .filter(|_| !starts_with_reference)
        .or(needles(2))
        .unwrap_or_default();
    let is_lasting = before_reference
        .iter()
        .map(|&is_before| u8::from(!is_before))
        .collect();
    sections([
        cells([opener, memory]),
        is_lasting,
        starts,
        vec![starts_with_reference.into()],
        needles,
        encode(program),
    ])
}
