//! One long attempt of a chunk, such as that of a comment, closed or not.
//!
//! Every edit in its path is within the chunk's reach, and lexing it again would read all of it. So its
//! state is kept every few thousand bytes. If it goes from the waypoint before an edit to the state that it
//! had at the one after, the rest is as it was.

use super::Owned;
use super::chunk::{Chunk, Writer};
use super::error::DocumentError;
use super::relex::Edit;
use super::text::{Text, for_each_part};
use alloc::vec::Vec;
use lexgen_runtime::__private::documents::{Passing, Waypoint};

/// Its offsets count from the start of its chunk.
#[derive(Clone)]
pub struct Watch {
    /// The chunk's reach without it.
    pub near: usize,
    pub waypoints: Vec<Waypoint>,
    pub outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    /// It has fallen back to a match before its waypoints.
    FellBack,
    /// It goes on past its waypoints to the chunk's end, as a skip.
    Skip,
    /// The same, as the last item, which has no payload.
    Token,
    /// The same, as an error, which any match would have kept it from being.
    Error,
}

impl Watch {
    /// The index of the first waypoint that an edit moves, if it changes nothing else of the attempt, and so
    /// of its chunk, which starts at `start`.
    pub fn passes<T: Owned>(
        &self,
        text: &dyn Text<T::Text>,
        extras: &T::State,
        start: usize,
        edit: &Edit,
    ) -> Result<Option<usize>, DocumentError> {
        let Some(first) = edit
            .old
            .start
            .checked_sub(start)
            .filter(|&first| first >= self.near)
        else {
            return Ok(None);
        };
        let after = self
            .waypoints
            .partition_point(|point| start + point.offset < edit.old.end);
        let before = self.waypoints[..after]
            .partition_point(|point| point.offset <= first)
            .checked_sub(1);
        let Some((mut from, mut to)) = before
            .map(|before| self.waypoints[before])
            .zip(self.waypoints.get(after).copied())
        else {
            return Ok(None);
        };
        (from.offset, to.offset) = (start + from.offset, edit.moved(start + to.offset));
        let passing = if matches!(self.outcome, Outcome::Skip | Outcome::Token) {
            Passing::Matches
        } else {
            Passing::NoMatch
        };
        let mut now = Some(from);
        for_each_part(text, from.offset..to.offset, |part| {
            now = now.and_then(|now| now.walk::<T>(extras, part, passing));
            now.is_some()
        })?;
        Ok((now == Some(to)).then_some(after))
    }
}

impl<T: Owned> Chunk<T> {
    /// Takes an edit that its watch has passed, from the waypoint with this index on.
    pub fn stretch(&mut self, first: usize, edit: &Edit) {
        let Some(watch) = &mut self.watch else { return };
        for point in &mut watch.waypoints[first..] {
            point.offset = edit.moved(point.offset);
        }
        let outcome = watch.outcome;
        if self.reach != usize::MAX {
            self.reach = edit.moved(self.reach);
        }
        if outcome != Outcome::FellBack {
            self.len = edit.moved(self.len);
        }
        if matches!(outcome, Outcome::Token | Outcome::Error) {
            let (mut writer, mut entries) = (Writer::default(), self.entries(0).peekable());
            while let Some((code, span)) = entries.next() {
                writer.push(
                    code,
                    span.start..if entries.peek().is_some() {
                        span.end
                    } else {
                        self.len
                    },
                );
            }
            self.words = writer.words();
        }
    }
}
