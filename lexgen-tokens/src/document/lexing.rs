//! Lexing one chunk after another, in windows that end a little past each.
//!
//! What a scanner decides in a partial window depends on nothing beyond it, so the end of the window is the
//! chunk's reach. Where a match needs more, the window grows, and afterwards it shrinks again.

use super::Owned;
use super::chunk::{Chunk, Code, Snapshot, Writer};
use super::error::DocumentError;
use super::text::{Text, boundary, chunk, for_each_part};
use super::watch::{Outcome, Watch};
use super::window::{Whole, Windows};
use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::any::Any;
use lexgen_runtime::__private::documents::{
    Action, Flow, Host, Passing, Reads, Resting, Step, Waypoint, is_between_items, step, unit_of,
};
use lexgen_runtime::{LexError, Lexer, Scanner, Span};

/// How many bytes a chunk should have. A keystroke lexes one, and each takes about a hundred bytes besides its items.
pub const CHUNK: usize = 448;
/// How far a window goes past the end that its chunk should have.
const MARGIN: usize = 48;
/// The distance between the waypoints of a long attempt.
const STRIDE: usize = 4096;
/// A window that ends further ahead than this is shrunk.
const FAR: usize = 1024;

type Lexed<T> = (
    Resting<<T as Owned>::__Mode, <T as Owned>::__Memory>,
    <T as Owned>::State,
);

pub struct Lexing<'t, T: Owned> {
    text: &'t dyn Text<T::Text>,
    whole: Whole<'t, T::Text>,
    windows: Windows<'t, T::Text>,
    /// Where the window ends.
    limit: usize,
    /// How many more bytes may be read and then forgotten. A scanner that keeps what it has learnt stays
    /// linear, but all of its chunks reach as far as that does.
    budget: usize,
    scanner: Option<Lexed<T>>,
    /// Where the next chunk starts, and the scanner there.
    pub offset: usize,
    pub snapshot: Arc<Snapshot<T::State>>,
    pub has_ended: bool,
    draft: Draft<T>,
    words: Vec<u32>,
}

/// The chunk that is being made.
struct Draft<T: Owned> {
    writer: Writer,
    stored: Vec<Result<T, T::Failure>>,
    /// An offset in the text, or `usize::MAX`.
    reach: usize,
    is_placed: bool,
    watch: Option<Box<Watch>>,
}

/// Why a scanner has left its window.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Left {
    /// It has come far enough, and is between items.
    AtGoal,
    /// It has taken the one match that was asked for, with this action.
    AfterMatch(Action),
    /// A callback has moved it to all of the text.
    Widened,
    Stalled,
    /// A callback has lexed ahead, and met the end of the window. What it has done cannot be undone.
    Spoilt,
    AtEnd,
}

impl<'t, T: Owned> Lexing<'t, T> {
    pub fn new(
        text: &'t dyn Text<T::Text>,
        offset: usize,
        snapshot: Arc<Snapshot<T::State>>,
    ) -> Self {
        Self {
            text,
            whole: Whole::new(text),
            windows: Windows::new(text),
            limit: 0,
            budget: text.byte_len().saturating_mul(4),
            scanner: None,
            offset,
            snapshot,
            has_ended: false,
            draft: Draft {
                writer: Writer::default(),
                stored: Vec::new(),
                reach: 0,
                is_placed: false,
                watch: None,
            },
            words: Vec::new(),
        }
    }

    /// Goes on from another place.
    pub fn jump(&mut self, offset: usize, snapshot: &Arc<Snapshot<T::State>>) {
        (self.offset, self.snapshot, self.scanner, self.limit) =
            (offset, snapshot.clone(), None, 0);
    }

    /// Whether it knows of the text far ahead, which going on from another place would lose.
    pub fn is_far_sighted(&self) -> bool {
        self.limit > self.offset + FAR
    }

    /// The next chunk, which ends at `goal` or at the first place after it that will do.
    pub fn chunk(&mut self, goal: usize) -> Result<Chunk<T>, DocumentError> {
        let (start, mut margin) = (self.offset, MARGIN);
        let (mut resting, extras) = loop {
            match self.try_chunk(goal, margin)? {
                Some(scanner) => break scanner,
                None => margin = margin.max(self.limit - start).saturating_mul(2),
            }
        };
        self.offset = if self.has_ended {
            self.text.byte_len()
        } else {
            resting.offset()
        };
        self.words.clear();
        resting.save::<T>(&extras, &mut self.words);
        let before = self.snapshot.clone();
        if before.words[..] != self.words[..] || before.extras != extras {
            self.snapshot = Arc::new(Snapshot {
                words: self.words[..].into(),
                extras: extras.clone(),
            });
        }
        self.scanner = Some((resting, extras));
        let Draft {
            writer,
            stored,
            reach,
            is_placed,
            watch,
        } = &mut self.draft;
        Ok(Chunk {
            len: self.offset - start,
            reach: if *reach == usize::MAX {
                *reach
            } else {
                *reach - start
            },
            is_placed: *is_placed,
            start: before,
            words: writer.words(),
            stored: stored.drain(..).collect(),
            watch: watch.take(),
        })
    }

    /// It gives up if a callback needs a wider margin.
    fn try_chunk(&mut self, goal: usize, margin: usize) -> Result<Option<Lexed<T>>, DocumentError> {
        let (start, draft) = (self.offset, &mut self.draft);
        draft.writer.restart(start);
        draft.stored.clear();
        (draft.reach, draft.is_placed, draft.watch) = (start, false, None);
        let restored = || {
            (
                Resting::restore(start, &self.snapshot.words),
                self.snapshot.extras.clone(),
            )
        };
        let (mut scanner, mut long) = (self.scanner.take().unwrap_or_else(restored), None::<Watch>);
        let mut wanted = goal.saturating_add(margin);
        loop {
            let (from, near) = (scanner.0.offset(), self.draft.reach);
            self.limit = self.limit.max(boundary(self.text, wanted.max(from + 1))?);
            let left;
            (scanner, left) =
                self.lex_window(scanner, goal, self.limit > from + FAR && long.is_some())?;
            let (here, is_between) = (scanner.0.offset(), left == Left::AtGoal);
            wanted = goal.max(here).saturating_add(margin);
            match left {
                Left::Spoilt => return Ok(None),
                Left::AtEnd => self.has_ended = true,
                Left::Stalled => {
                    (wanted, long) =
                        self.grow(&scanner, from, long.filter(|_| here == from), near)?
                }
                Left::AfterMatch(action) => {
                    let ends_chunk = long
                        .take()
                        .is_some_and(|watch| self.keep_watch(watch, action, here));
                    self.shrink(&mut scanner, margin);
                    if ends_chunk {
                        return Ok(Some(scanner));
                    }
                }
                Left::AtGoal | Left::Widened => {}
            }
            if is_between || self.has_ended {
                self.shrink(&mut scanner, margin);
                return Ok(Some(scanner));
            }
            if left != Left::Stalled {
                long = None;
            }
        }
    }

    fn shrink(&mut self, (resting, _): &mut Lexed<T>, margin: usize) {
        let ahead = self.limit.saturating_sub(resting.offset());
        if ahead > FAR.max(margin) && ahead <= self.budget {
            (self.budget, self.limit) = (self.budget - ahead, 0);
            resting.forget();
        }
    }

    /// Where the window should end after a stall, and the watch of the attempt if that has turned out long.
    fn grow(
        &mut self,
        (resting, extras): &Lexed<T>,
        from: usize,
        long: Option<Watch>,
        near: usize,
    ) -> Result<(usize, Option<Watch>), DocumentError> {
        let (here, len) = (resting.offset(), self.text.byte_len());
        let pending = self.limit - here;
        let Some(mut now) = resting
            .waypoint()
            .filter(|_| pending >= FAR / 2 && Waypoint::say_all::<T>(extras))
        else {
            // The match is read again from its start, so the window has to grow by a share of that.
            return Ok((
                self.limit
                    + MARGIN.max(if pending < STRIDE {
                        pending
                    } else {
                        pending / 4
                    }),
                None,
            ));
        };
        // It is followed to its end by itself, and then read once more.
        let near = self.draft.reach.max(if here == from && long.is_some() {
            near
        } else {
            0
        });
        let mut watch = Watch {
            near,
            waypoints: Vec::from([now]),
            outcome: Outcome::FellBack,
        };
        loop {
            let (end, mut next) = (boundary(self.text, now.offset + STRIDE)?, Some(now));
            for_each_part(self.text, now.offset..end, |part| {
                next = next.and_then(|next| next.walk::<T>(extras, part, Passing::Matches));
                next.is_some()
            })?;
            watch.waypoints.extend(next.filter(|_| end > now.offset));
            match next {
                Some(next) if end < len => now = next,
                // The depth of a line depends on its blanks, whatever takes them.
                _ => {
                    let (first, range) = chunk(self.text, here)?;
                    let is_blank =
                        matches!(first.as_ref()[here - range.start], b' ' | b'\t' | b'\x0C');
                    return Ok((end + MARGIN, Some(watch).filter(|_| !is_blank)));
                }
            }
        }
    }

    /// Gives the chunk the watch of an attempt whose match has ended at `end`, if that is of use. It says whether
    /// the chunk has to end there.
    fn keep_watch(&mut self, mut watch: Watch, action: Action, end: usize) -> bool {
        let (start, is_unit) = (
            self.offset,
            action.0 < <T as Lexer<'static>>::__UNIT_ACTIONS,
        );
        watch.outcome = match action {
            _ if self.draft.watch.is_some() || self.draft.is_placed => None,
            _ if action == Action::END => None,
            _ if end <= watch.waypoints[0].offset => Some(Outcome::FellBack),
            Action::SKIP => Some(Outcome::Skip),
            Action::NO_MATCH if !<T as Lexer<'static>>::__HAS_CALLBACKS => Some(Outcome::Error),
            _ => is_unit.then_some(Outcome::Token),
        }
        .unwrap_or_else(|| {
            watch.waypoints.clear();
            Outcome::FellBack
        });
        if watch.outcome != Outcome::FellBack {
            watch.waypoints.retain(|point| point.offset <= end);
        }
        if watch.waypoints.len() < 2 || watch.near == usize::MAX {
            // The chunk's reach is then beyond what an earlier watch accounts for.
            self.draft.watch = None;
            return false;
        }
        watch.near -= start;
        watch
            .waypoints
            .iter_mut()
            .for_each(|point| point.offset -= start);
        watch.waypoints.shrink_to_fit();
        self.draft.watch = Some(Box::new(watch));
        true
    }

    /// Lexes on toward `goal`, or with `is_single` takes one match.
    fn lex_window(
        &mut self,
        (resting, extras): Lexed<T>,
        goal: usize,
        is_single: bool,
    ) -> Result<(Lexed<T>, Left), DocumentError> {
        let is_whole = self.limit == self.text.byte_len();
        let (window, base) = self.windows.around(resting.offset()..self.limit)?;
        let host = Host::new(Some(&self.whole));
        let mut scanner = resting.wake::<T>(extras, (window, base, is_whole), &host);
        let draft = &mut self.draft;
        draft.reach = if is_whole {
            usize::MAX
        } else {
            draft.reach.max(self.limit)
        };
        let left = match draft.fill(&mut scanner, &host, goal, is_single) {
            Left::Stalled if is_whole => Left::AtEnd,
            left => left,
        };
        let mut lexed = Resting::of(scanner);
        if left == Left::Widened {
            lexed.0.forget();
        }
        Ok((lexed, left))
    }
}

impl<T: Owned> Draft<T> {
    #[inline(never)]
    fn fill<'s>(
        &mut self,
        scanner: &mut Scanner<'s, T>,
        host: &Host<'s, T::Text>,
        goal: usize,
        is_single: bool,
    ) -> Left {
        // No end is past this, so one match is all that it takes.
        let (goal, has_callbacks) = (
            if is_single { 0 } else { goal },
            <T as Lexer<'s>>::__HAS_CALLBACKS,
        );
        loop {
            let (action, end) = match step(scanner) {
                Step::Unit(variant, span) => {
                    self.writer.push(Code::unit(variant), span.clone());
                    (Action(variant.into()), span.end)
                }
                Step::Other(_, Flow::Stop, _) => return Left::Stalled,
                Step::Other(..) if has_callbacks && host.has_demand() => return Left::Spoilt,
                Step::Other(action, flow, span) => {
                    let (reads, end) = (host.take_reads(), span.end);
                    if let Flow::Emit(item) = flow {
                        self.push(scanner, item, (action, reads), span);
                    }
                    self.is_placed |= matches!(reads, Some(Reads::Place | Reads::All));
                    if matches!(reads, Some(Reads::Ahead | Reads::All)) {
                        self.reach = usize::MAX;
                        return Left::Widened;
                    }
                    (action, end)
                }
            };
            if end >= goal {
                match (is_single, is_between_items(scanner)) {
                    (true, true) => return Left::AfterMatch(action),
                    (true, false) => return Left::AfterMatch(Action::END),
                    (false, true) => return Left::AtGoal,
                    (false, false) => {}
                }
            }
        }
    }

    #[inline(always)]
    fn push<'s>(
        &mut self,
        scanner: &Scanner<'s, T>,
        item: Result<T, T::Failure>,
        (action, reads): (Action, Option<Reads>),
        span: Span,
    ) {
        let mut takes_span = false;
        if let Some(variant) = item
            .as_ref()
            .ok()
            .and_then(|token| unit_of(scanner, action, token))
        {
            return self.writer.push(Code::unit(variant), span);
        }
        if let Err(error) = &item {
            takes_span = (error as &dyn Any)
                .downcast_ref::<LexError>()
                .is_some_and(|error| error.span == span);
            // Any other error may hold an offset.
            self.is_placed |= !takes_span && size_of::<T::Failure>() > 0;
        }
        let is_of_text =
            reads.is_none() && size_of::<T::State>() == 0 && (takes_span || item.is_ok());
        // No other action is as low as those of the variants without a payload.
        let action = if action == Action::NO_MATCH && <T as Lexer<'s>>::__UNIT_ACTIONS > 0 {
            0
        } else {
            action.0
        };
        self.writer.push(
            Code::stored(Some(action).filter(|_| is_of_text), takes_span),
            span,
        );
        self.stored.push(item);
    }
}
