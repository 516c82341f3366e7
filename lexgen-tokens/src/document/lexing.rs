//! Lexing one chunk after another, in windows that end a little past each.
//!
//! What a scanner decides in a partial window depends on nothing beyond it, so the end of the window is the
//! chunk's reach. Where a match needs more, the window grows, and afterwards it shrinks again.

use super::Owned;
use super::chunk::{Chunk, Snapshot};
use super::draft::{Draft, Left};
use super::error::DocumentError;
use super::reading::Reading;
use super::sizes::Sizes;
use super::watch::{Trail, Watch};
use super::window::{Whole, Windows};
use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec::Vec;
use lexgen_runtime::__private::documents::{Ending, Host, Resting};

/// A scanner that has no window, and its extras.
type Parked<T> = (
    Resting<<T as Owned>::__Mode, <T as Owned>::__Memory>,
    <T as Owned>::State,
);

pub struct Lexing<'t, T: Owned> {
    text: &'t Reading<'t, T::Text>,
    sizes: Sizes,
    whole: Whole<'t, T::Text>,
    windows: Windows<'t, T::Text>,
    /// Where the window ends.
    limit: usize,
    /// How many more bytes may be read and then forgotten. A scanner that keeps what it has learnt stays
    /// linear, but all of its chunks reach as far as that does.
    budget: usize,
    scanner: Option<Parked<T>>,
    /// Where the next chunk starts, and the scanner there.
    pub offset: usize,
    pub snapshot: Arc<Snapshot<T::State>>,
    pub has_ended: bool,
    draft: Draft<T>,
    watch: Option<Box<Watch>>,
    words: Vec<u32>,
}

impl<'t, T: Owned> Lexing<'t, T> {
    pub fn new(
        text: &'t Reading<'t, T::Text>,
        sizes: Sizes,
        offset: usize,
        snapshot: Arc<Snapshot<T::State>>,
    ) -> Self {
        Self {
            text,
            sizes,
            whole: Whole::new(text.text),
            windows: Windows::new(text),
            limit: 0,
            budget: text.len.saturating_mul(4),
            scanner: None,
            offset,
            snapshot,
            has_ended: false,
            draft: Draft::new(sizes.chunk),
            watch: None,
            words: Vec::new(),
        }
    }

    /// Goes on from a later place.
    pub fn jump(&mut self, offset: usize, snapshot: &Arc<Snapshot<T::State>>) {
        (self.offset, self.snapshot, self.limit) = (offset, snapshot.clone(), 0);
        if let Some((earlier, _)) = self.scanner.take() {
            let mut scanner = self.restored();
            scanner.0.keep_lines_of(earlier);
            self.scanner = Some(scanner);
        }
    }

    fn restored(&self) -> Parked<T> {
        (
            Resting::restore(self.offset, &self.snapshot.words),
            self.snapshot.extras.clone(),
        )
    }

    /// Whether it knows of the text far ahead, which going on from another place would lose.
    pub fn is_far_sighted(&self) -> bool {
        self.limit > self.offset + self.far()
    }

    fn far(&self) -> usize {
        2 * self.sizes.long + self.sizes.margin
    }

    /// The next chunk, which ends at `goal` or at the first place after it that will do. It ends sooner at a
    /// long attempt, which gets a chunk of its own.
    pub fn chunk(&mut self, goal: usize) -> Result<Chunk<T>, DocumentError> {
        let (start, mut margin) = (self.offset, self.sizes.margin);
        let (mut resting, extras) = loop {
            match self.try_chunk(goal, margin)? {
                Some(scanner) => break scanner,
                None => margin = margin.max(self.limit - start).saturating_mul(2),
            }
        };
        self.offset = if self.has_ended {
            self.text.len
        } else {
            resting.offset()
        };
        let ahead = self.limit.saturating_sub(self.offset);
        if self.is_far_sighted() && ahead <= self.budget {
            (self.budget, self.limit) = (self.budget - ahead, 0);
            resting.forget();
        }
        self.words.clear();
        resting.save::<T>(&extras, &mut self.words);
        let before = self.snapshot.clone();
        if !before.words.iter().eq(&self.words) || before.extras != extras {
            self.snapshot = Arc::new(Snapshot {
                words: self.words[..].into(),
                extras: extras.clone(),
            });
        }
        self.scanner = Some((resting, extras));
        let draft = &mut self.draft;
        let mut chunk = Chunk {
            len: self.offset - start,
            reach: if draft.reach == usize::MAX {
                usize::MAX
            } else {
                draft.reach - start
            },
            is_placed: draft.is_placed,
            has_strays: false,
            start: before,
            words: draft.writer.words(),
            stored: match draft.stored.is_empty() {
                true => Box::default(),
                false => draft.stored.drain(..).collect(),
            },
            watch: self.watch.take().filter(|_| !draft.is_placed),
        };
        chunk.has_strays = chunk.is_placed
            && (chunk.entries(start)).any(|(_, span)| span.start < start || span.end > self.offset);
        Ok(chunk)
    }

    /// It gives up if a callback needs a wider margin.
    fn try_chunk(
        &mut self,
        goal: usize,
        margin: usize,
    ) -> Result<Option<Parked<T>>, DocumentError> {
        let start = self.offset;
        self.draft.restart(start);
        let mut scanner = self.scanner.take().unwrap_or_else(|| self.restored());
        let (mut wanted, mut trail) = (goal.saturating_add(margin), None::<Trail>);
        loop {
            self.limit = self.limit.max(self.text.boundary(wanted)?);
            let (left, ending);
            (scanner, left, ending) = self.lex_window(scanner, goal, trail.is_some())?;
            let (here, followed) = (scanner.0.offset(), trail.take());
            let pending = self.limit.saturating_sub(here);
            wanted = match left {
                Left::Spoilt => return Ok(None),
                Left::Widened => goal.max(here).saturating_add(margin),
                Left::AtGoal => {
                    if let Some((trail, ending)) = followed.zip(ending) {
                        self.keep_watch(trail, ending, here)?;
                    }
                    return Ok(Some(scanner));
                }
                Left::Stalled(_) if self.limit == self.text.len => {
                    self.has_ended = true;
                    return Ok(Some(scanner));
                }
                Left::Stalled(Some(first))
                    if pending >= self.sizes.long && followed.is_none() && here >= start =>
                {
                    if here > start {
                        return Ok(Some(scanner));
                    }
                    let trail = trail.insert(Trail::follow::<T>(
                        self.text,
                        &scanner.1,
                        first,
                        self.sizes.stride,
                    )?);
                    trail.end().saturating_add(margin)
                }
                // The match may be read again from its start, so the window has to grow by a share of that.
                Left::Stalled(_) => self.limit.saturating_add(margin.max(pending)),
            };
        }
    }

    /// Has the chunk that ends at `end` keep the trail of its one attempt, if that is all that it depends on.
    fn keep_watch(
        &mut self,
        trail: Trail,
        ending: Ending,
        end: usize,
    ) -> Result<(), DocumentError> {
        let (stop, len) = (trail.end(), self.text.len);
        self.watch = trail.into_watch(ending, end, len);
        // Without the margin, typing just after a long match leaves it alone.
        if self.watch.is_some() && matches!(ending, Ending::Match(_)) && stop < len {
            self.draft.reach = self.text.boundary(stop + 1)?;
        }
        Ok(())
    }

    /// Lexes on toward `goal`, or with `is_long` takes one attempt.
    fn lex_window(
        &mut self,
        (resting, extras): Parked<T>,
        goal: usize,
        is_long: bool,
    ) -> Result<(Parked<T>, Left, Option<Ending>), DocumentError> {
        let is_whole = self.limit == self.text.len;
        let (window, base) = self.windows.around(resting.offset()..self.limit)?;
        let (host, draft) = (Host::new(Some(&self.whole)), &mut self.draft);
        let mut scanner = resting.wake::<T>(extras, (window, base, is_whole), &host);
        draft.reach = if is_whole {
            usize::MAX
        } else {
            draft.reach.max(self.limit)
        };
        let (left, ending) = match is_long {
            true => draft.take_attempt(&mut scanner, &host),
            false => (draft.fill(&mut scanner, &host, goal), None),
        };
        let mut parked = Resting::of(scanner);
        // Only a scanner that was moved can know of text past the limit. Any other needs its memory to stay linear.
        if !is_whole && parked.0.has_seen_end() {
            parked.0.forget();
        }
        Ok((parked, left, ending))
    }
}
