//! Following one long attempt by itself, so that an edit in its path can be seen to change nothing.

use super::resting::Resting;
use crate::core::lexer::Lexer;
use crate::core::source::{Extent, Sealed as _, Window};
use crate::core::table::memory::Carried;
use crate::core::table::parts::StateId;
use crate::core::table::walker::{Matches, Place, Walker};
use crate::modes::stack::Mode;

/// Where an attempt has been.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Waypoint {
    /// In the text.
    pub offset: usize,
    state: StateId,
}

/// Whether a walk may go past states that accept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passing {
    /// Those on the way to a later match do not count.
    Matches,
    /// Any would change what comes of the attempt.
    NoMatch,
}

impl<M: Mode, C: Carried> Resting<M, C> {
    /// Where the attempt stood when the window ended, if that is why it has stopped.
    #[inline]
    pub fn waypoint(&self) -> Option<Waypoint> {
        let place = self.0.suspended?;
        Some(Waypoint {
            offset: self.0.base as usize + place.offset,
            state: place.state,
        })
    }
}

impl Waypoint {
    /// Whether an attempt's waypoints say all about it. A trailing context reads on by itself.
    pub fn say_all<'s, T: Lexer<'s>>(extras: &T::Extras) -> bool {
        T::__table(extras).candidates.is_empty()
    }

    /// Goes on through `text`, which starts here. It gives where that ends, unless it has to stop before.
    pub fn walk<'s, T: Lexer<'s>>(
        self,
        extras: &T::Extras,
        text: &T::Source,
        passing: Passing,
    ) -> Option<Self> {
        let window = Window {
            bytes: text.as_ref(),
            base: self.offset as u64,
            extent: Extent::Partial,
            is_text: T::Source::IS_TEXT,
        };
        let walker = Walker::<crate::core::driver::ShapeOf<'s, T>> {
            holder: extras,
            window,
        };
        let matches = if passing == Passing::Matches {
            Matches::Passed
        } else {
            Matches::StoppedBefore
        };
        let last = walker.advance_to(
            Place {
                state: self.state,
                offset: 0,
            },
            usize::MAX,
            matches,
        );
        (last.offset == window.bytes.len()).then_some(Self {
            offset: self.offset + last.offset,
            state: last.state,
        })
    }
}
