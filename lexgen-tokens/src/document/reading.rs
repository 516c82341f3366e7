//! Finding places in a text, and checking what it hands out.

use super::error::DocumentError;
use super::text::{Piece, Text};
use core::cell::Cell;
use core::ops::Range;
use lexgen_runtime::__private::arrays::empty_source;

pub struct Reading<'t, S: ?Sized> {
    pub text: &'t dyn Text<S>,
    pub len: usize,
    /// The two chunks that it gave last, with their starts. A rope searches its tree for each.
    recent: Cell<[(&'t S, usize); 2]>,
}

impl<'t, S: Piece + ?Sized> Reading<'t, S> {
    pub fn new(text: &'t dyn Text<S>) -> Self {
        Self {
            text,
            len: text.byte_len(),
            recent: Cell::new([(empty_source(), 0); 2]),
        }
    }

    /// The chunk that has a byte, and its range.
    #[inline]
    pub fn chunk(&self, offset: usize) -> Result<(&'t S, Range<usize>), DocumentError> {
        let holding = |(chunk, start): (&'t S, usize)| {
            let range = start..start.saturating_add(chunk.as_ref().len());
            (range.contains(&offset) && range.end <= self.len).then_some((chunk, range))
        };
        let [last, earlier] = self.recent.get();
        if let Some(found) = holding(last).or_else(|| holding(earlier)) {
            return Ok(found);
        }
        let new = self.text.chunk_at(offset);
        self.recent.set([new, last]);
        holding(new).ok_or(DocumentError::BadChunk { offset })
    }

    /// The first offset from this one on at which a symbol starts, or else the end.
    #[inline]
    pub fn boundary(&self, offset: usize) -> Result<usize, DocumentError> {
        if offset >= self.len {
            return Ok(self.len);
        }
        let (chunk, range) = self.chunk(offset)?;
        Ok((offset..range.end)
            .find(|&at| chunk.starts_symbol(at - range.start))
            .unwrap_or(range.end))
    }

    /// Where the symbol starts that ends at this offset, which is not zero.
    pub fn symbol_before(&self, offset: usize) -> Result<usize, DocumentError> {
        let (chunk, range) = self.chunk(offset - 1)?;
        Ok((range.start..offset)
            .rfind(|&at| chunk.starts_symbol(at - range.start))
            .unwrap_or(range.start))
    }

    /// Shows `visit` the parts of a range in turn, for as long as it agrees to go on.
    pub fn for_each_part(
        &self,
        mut range: Range<usize>,
        mut visit: impl FnMut(&S) -> bool,
    ) -> Result<(), DocumentError> {
        while !range.is_empty() {
            let (chunk, of_chunk) = self.chunk(range.start)?;
            let part = range.start - of_chunk.start..range.end.min(of_chunk.end) - of_chunk.start;
            if let Some(offset) = [part.start, part.end]
                .into_iter()
                .find(|&offset| !chunk.starts_symbol(offset))
            {
                return Err(DocumentError::InsideCharacter {
                    offset: of_chunk.start + offset,
                });
            }
            range.start = if visit(&chunk[part]) {
                of_chunk.end
            } else {
                range.end
            };
        }
        Ok(())
    }
}
