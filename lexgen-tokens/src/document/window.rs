//! The part of a text that a scanner is shown. It is borrowed where one chunk has it, and else copied.

use super::error::DocumentError;
use super::reading::Reading;
use super::text::{Piece, Text};
use crate::unchecked::Once;
use core::ops::Range;
use core::panic::AssertUnwindSafe;
use lexgen_runtime::__private::arrays::empty_source;
use lexgen_runtime::__private::documents::WholeText;

pub struct Windows<'t, S: Piece + ?Sized> {
    text: &'t Reading<'t, S>,
    copy: S::Joined,
    /// Where the copy starts in the text.
    copied_from: usize,
}

impl<'t, S: Piece + ?Sized> Windows<'t, S> {
    pub fn new(text: &'t Reading<'t, S>) -> Self {
        Self {
            text,
            copy: Default::default(),
            copied_from: 0,
        }
    }

    /// One that ends where `range` does, and has the symbol before it; and the offset at which it starts.
    pub fn around(&mut self, range: Range<usize>) -> Result<(&S, usize), DocumentError> {
        if range.end == 0 {
            return Ok((empty_source(), 0));
        }
        let (first, of_first) = self.text.chunk(range.start.saturating_sub(1))?;
        if range.end <= of_first.end {
            return Ok((&first[0..range.end - of_first.start], of_first.start));
        }
        let behind = if range.start == 0 {
            0
        } else {
            self.text.symbol_before(range.start)?
        };
        // The copy goes on from where it was unless most of it is past, so that a long token is copied once.
        let copied = self.copied_from..self.copied_from + self.copy.as_ref().len();
        if !copied.contains(&behind) || behind - copied.start > copied.end - behind {
            S::clear(&mut self.copy);
            self.copied_from = behind;
        }
        self.text.for_each_part(
            self.copied_from + self.copy.as_ref().len()..range.end,
            |part| {
                S::push(&mut self.copy, part);
                true
            },
        )?;
        Ok((
            &self.copy[0..range.end - self.copied_from],
            self.copied_from,
        ))
    }
}

/// All of a text, for the callbacks that ask for it. One in several chunks is copied then, once.
pub struct Whole<'t, S: Piece + ?Sized>(AssertUnwindSafe<(&'t dyn Text<S>, Once<S::Joined>)>);

impl<'t, S: Piece + ?Sized> Whole<'t, S> {
    pub fn new(text: &'t dyn Text<S>) -> Self {
        Self(AssertUnwindSafe((text, Once::new())))
    }
}

impl<S: Piece + ?Sized> WholeText<S> for Whole<'_, S> {
    fn whole(&self) -> &S {
        let (text, copy) = &*self.0;
        if let Some(copy) = copy.get() {
            return copy;
        }
        let text = Reading::new(*text);
        if let Ok((only, range)) = text.chunk(0)
            && range.end == text.len
        {
            return only;
        }
        let mut joined = S::Joined::default();
        let all = text.for_each_part(0..text.len, |part| {
            S::push(&mut joined, part);
            true
        });
        // A callback is under way, which has no use for an error.
        all.unwrap_or_else(|error| panic!("{error}"));
        copy.get_or_set(joined)
    }
}
