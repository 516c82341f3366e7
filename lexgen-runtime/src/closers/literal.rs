//! A closer that is a fixed text, with perhaps a `\k` inside and assertions at its ends, and whose
//! opener is a fixed text if it nests. Vector code finds each first byte.

use super::bytes::find_either;
use super::{Closer, Found};

use crate::core::source::{Extent, Window};
use crate::count::{Event, count};
use crate::encoding::{take, take_section};
use crate::layer::Layer;
use crate::program::Surroundings;
use crate::unchecked::is_continuation;

/// Its sections are the fields, in order.
#[derive(Clone, Copy)]
pub struct Literal<'t> {
    /// Where the assertions at its start and at its end hold, as two `u64`.
    holds: [Surroundings; 2],
    before_reference: &'t [u8],
    after_reference: &'t [u8],
    /// It is empty unless the closer nests.
    opener: &'t [u8],
}

impl<'t> Literal<'t> {
    /// Finds the sections.
    pub const fn read(mut bytes: &'t [u8]) -> Self {
        let holds = &mut take_section(&mut bytes);
        Self {
            holds: [
                Surroundings(u64::from_le_bytes(take(holds))),
                Surroundings(u64::from_le_bytes(take(holds))),
            ],
            before_reference: take_section(&mut bytes),
            after_reference: take_section(&mut bytes),
            opener: take_section(&mut bytes),
        }
    }

    /// The end of the closer that starts at `offset`.
    #[inline(always)]
    fn end(&self, window: Window<'_>, reference: &[u8], offset: usize) -> Result<usize, Miss> {
        holds(self.holds[0], window, offset)?;
        let offset = pass(window, offset, self.before_reference)?;
        let offset = pass(window, offset, reference)?;
        let end = pass(window, offset, self.after_reference)?;
        holds(self.holds[1], window, end).map(|()| end)
    }
}

enum Miss {
    Differs,
    /// A partial window ends too soon to tell.
    Undecided,
}

#[inline(always)]
fn holds(holds: Surroundings, window: Window<'_>, offset: usize) -> Result<(), Miss> {
    if holds == Surroundings::ALL {
        return Ok(());
    }
    // No assertion of this form tells the characters beyond ASCII apart, so a byte will do for each.
    let byte = |offset: usize| window.bytes.get(offset).map(|&byte| u32::from(byte));
    let mut actual = Surroundings::of(&[], byte(offset.wrapping_sub(1)), byte(offset));
    if offset >= window.bytes.len() && window.extent == Extent::Partial {
        actual = actual.with_any_ahead();
    }
    holds
        .verdict(actual)
        .ok_or(Miss::Undecided)?
        .then_some(())
        .ok_or(Miss::Differs)
}

#[inline(always)]
fn pass(window: Window<'_>, mut offset: usize, text: &[u8]) -> Result<usize, Miss> {
    for byte in text {
        count(Event::HotStep);
        match window.bytes.get(offset) {
            Some(other) if other == byte => offset += 1,
            None if window.extent == Extent::Partial => return Err(Miss::Undecided),
            _ => return Err(Miss::Differs),
        }
    }
    Ok(offset)
}

impl Closer for Literal<'_> {
    #[inline(always)]
    fn find(
        &mut self,
        window: Window<'_>,
        reference: &[u8],
        mut offset: usize,
        _: &mut impl Layer,
    ) -> Found {
        count(Event::LiteralCloser);
        let first =
            (self.before_reference.first().or(reference.first())).or(self.after_reference.first());
        let second = *self
            .before_reference
            .get(1)
            .filter(|_| self.opener.is_empty())
            .unwrap_or(&0);
        loop {
            if let Some(&first) = first {
                offset = find_either(
                    window.bytes,
                    offset,
                    [first, *self.opener.first().unwrap_or(&first)],
                    second,
                );
            }
            let is_inside_character = window.is_text
                && first.is_none()
                && window
                    .bytes
                    .get(offset)
                    .is_some_and(|&byte| is_continuation(byte));
            match self.end(window, reference, offset) {
                _ if is_inside_character => {}
                Ok(end) => return Found::Closer(offset, end),
                Err(Miss::Undecided) => return Found::Nothing(offset),
                Err(Miss::Differs) if self.opener.is_empty() => {}
                Err(Miss::Differs) => match pass(window, offset, self.opener) {
                    Ok(end) => return Found::Opener(end),
                    Err(Miss::Undecided) => return Found::Nothing(offset),
                    Err(Miss::Differs) => {}
                },
            }
            if offset >= window.bytes.len() {
                return Found::Nothing(offset);
            }
            offset += 1;
        }
    }
}
