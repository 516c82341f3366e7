//! Streaming from chunks, which needs neither `std` nor an allocator.

use super::error::{StreamError, StreamErrorKind};
use super::item::{Lexeme, StreamItem, Streamable};
use super::resume::{Resumed, resume};
use crate::atomic::AtomicUsize;
use crate::core::action::{Action, Flow};
use crate::core::driver::unit_token;
use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::Extent;
use crate::core::state::State;
use crate::core::table::memory::Memory as _;
use crate::host::Host;
use crate::location::lines::Location;
use crate::modes::stack::{Mode, Slots, Stack as _, Top};
use crate::unchecked::{Buffer, Parked, join_paths, unlikely};
use core::fmt;
use core::sync::atomic::Ordering;

/// Lexes input that is pushed to it in chunks, in a buffer that the caller provides.
///
/// However the input is cut, even inside a character, the items are those of the whole.
///
/// ```
/// use lexgen_runtime::{Lexer, Step, Stream};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// enum Token {
///     #[regex("[0-9]+")]
///     Int,
///     #[regex(r"[0-9]+\.[0-9]+")]
///     Real,
/// }
///
/// let mut buffer = [0; 64];
/// let mut stream = Stream::<Token>::new(&mut buffer);
/// for chunk in ["7.", "25"] {
///     assert_eq!(stream.push(chunk.as_bytes()), chunk.len());
///     assert!(matches!(stream.next_token()?, Step::NeedMore));
/// }
/// stream.finish();
/// let Step::Item(token, lexeme) = stream.next_token()? else { panic!() };
/// assert_eq!((token, lexeme.span()), (Ok(Token::Real), 0..4));
/// # Ok::<(), lexgen_runtime::StreamError>(())
/// ```
///
/// # Changing modes
///
/// Straight after an item, a change of mode is what it is on a [`Scanner`]. After
/// [`Step::NeedMore`], the match that was waiting, or whose callback was, is lexed again in the new
/// mode, and its own mode action is undone first. Skips that were passed before it stay passed, and
/// a pushed mode counts as opened where that match starts.
pub struct Stream<'m, T: Streamable> {
    pub(super) buffer: Buffer<'m, T::Input>,
    pub(super) scanner: Parked<T>,
    pub(super) progress: Progress,
    pub(super) host: Host<'static, T::Input>,
    /// The locations of those of the scanner's openings whose text has been dropped.
    pub(super) opened: Slots<T::StreamMode, Location<u64>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Progress {
    Flowing,
    /// The last step got no item, so the next must first see whether it can go on.
    Stalled,
    /// The callback of this match has asked for more input.
    Repeating(Unmade),
    Failed,
}

/// A match that has had its mode action, and has yet to become an item.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Unmade {
    action: Action,
    pub modes_before: Top,
}

/// What [`Stream::next_token`] found.
#[derive(Debug)]
#[non_exhaustive]
pub enum Step<I, L> {
    /// An item, and its [`Lexeme`].
    Item(I, L),
    /// More input could change the next item: [`push`](Stream::push) or [`finish`](Stream::finish).
    NeedMore,
    /// The input is finished and every item has been given, or an error has ended the stream.
    End,
}

type StateOf<T> = State<<T as Streamable>::StreamMode, <T as Streamable>::__StreamCarried>;

pub(super) type Stepped<'b, T> = Step<StreamItem<'b, T>, Lexeme<'b, <T as Streamable>::Input>>;

impl<'m, T: Streamable> Stream<'m, T> {
    /// The bytes of a buffer that a token cannot count on: they hold the character before it, and
    /// the one that ends it.
    pub const OVERHEAD: usize = 8;

    /// A stream at the start of its input. The buffer must hold the longest token with its
    /// look-ahead, and [`OVERHEAD`](Self::OVERHEAD) more.
    pub fn new(buffer: &'m mut [u8]) -> Self
    where
        T::State: Default,
    {
        Self::with_extras(buffer, T::State::default())
    }

    /// [`new`](Self::new), with this user state.
    pub fn with_extras(buffer: &'m mut [u8], extras: T::State) -> Self {
        Self {
            buffer: Buffer::borrowed(buffer),
            scanner: Parked::new(extras),
            progress: Progress::Flowing,
            host: Host::new(None),
            opened: <T::StreamMode as Mode>::__Stack::slots(Location::START),
        }
    }

    /// Takes as much of `chunk` as fits, and returns how much that was. Push the rest after the next
    /// [`Step::NeedMore`]. Once the input has ended, or has turned out invalid, nothing is taken.
    #[must_use = "the rest of the chunk has to be pushed later"]
    pub fn push(&mut self, chunk: &[u8]) -> usize {
        if self.scanner.state.extent == Extent::Whole {
            return 0;
        }
        if self.buffer.is_full() {
            self.make_room();
        }
        let spare = self.buffer.spare();
        let len = chunk.len().min(spare.len());
        spare[..len].copy_from_slice(&chunk[..len]);
        self.commit(len);
        len
    }

    /// Says that the input has ended.
    pub fn finish(&mut self) {
        self.scanner.state.extent = Extent::Whole;
        // What follows is not the end of the text, so an open mode is not a mistake of its own.
        self.scanner.state.ended |= self.buffer.has_unchecked_bytes();
    }

    /// The next item, if the input so far decides it.
    ///
    /// # Errors
    ///
    /// On invalid UTF-8, or a token that does not fit the buffer. Later calls give [`Step::End`].
    #[inline(always)]
    pub fn next_token(
        &mut self,
    ) -> Result<Step<StreamItem<'_, T>, Lexeme<'_, T::Input>>, StreamError> {
        self.step(0)
    }

    /// The user's state.
    pub fn extras(&mut self) -> &mut T::State {
        &mut self.scanner.extras
    }

    /// [`next_token`](Self::next_token), for an owner that will grow the buffer to `max_capacity`.
    #[inline(always)]
    pub(super) fn step(&mut self, max_capacity: usize) -> Result<Stepped<'_, T>, StreamError> {
        let mut unmade = None;
        let mut can_go_on = true;
        if self.progress != Progress::Flowing {
            unlikely();
            (can_go_on, unmade) = self.resume();
        }
        let Self {
            buffer,
            scanner,
            progress,
            host,
            ..
        } = self;
        let source = buffer.source();
        if can_go_on {
            match advance(scanner, source, host, unmade) {
                Ok(item) => {
                    let state = &scanner.state;
                    let lexeme = Lexeme {
                        source,
                        window: state.window(source),
                        start: state.start,
                        end: state.end,
                        lines: &state.lines,
                    };
                    return Ok(Step::Item(item, lexeme));
                }
                Err(stopped) => {
                    *progress = stopped;
                    Self::cap_demand(buffer, &scanner.state, &host.demand, max_capacity);
                }
            }
        }
        Ok(
            if Self::wants_more(buffer, &scanner.state, progress, max_capacity)? {
                Step::NeedMore
            } else {
                Step::End
            },
        )
    }

    /// Whether enough has arrived to go on after a stop, and the match to take up if there is one.
    #[inline(never)]
    fn resume(&mut self) -> (bool, Option<Unmade>) {
        let Scanner { state, extras, .. } = &mut *self.scanner;
        let window = state.window(self.buffer.source());
        let is_short = window.bytes.len() < *self.host.demand.get_mut();
        if self.progress == Progress::Failed || (is_short && window.extent == Extent::Partial) {
            return (false, None);
        }
        let walker = state.walker::<T::Token<'_>>(self.buffer.source(), extras);
        let unmade = match (
            resume(&walker, &mut state.suspended, state.end),
            self.progress,
        ) {
            (Resumed::Undecided, _) => return (false, None),
            (Resumed::Match(action, end), _) => {
                let mode = state.entry::<T::Token<'_>>(extras);
                let action =
                    <T::Token<'_>>::__keyword(window.bytes, mode, state.end, (action.0, end));
                let action = Action(action);
                state.end = end;
                Some(Unmade {
                    modes_before: state.modes.top(),
                    action: state.apply_mode_action::<T::Token<'_>>(extras, action),
                })
            }
            (Resumed::ScanAgain, Progress::Repeating(unmade)) => Some(unmade),
            (Resumed::ScanAgain, _) => None,
        };
        (*self.host.demand.get_mut(), self.progress) = (0, Progress::Flowing);
        (true, unmade)
    }

    /// A callback may ask for more than can ever be buffered. It still gets a last try with all that can.
    #[cold]
    fn cap_demand(
        buffer: &Buffer<'_, T::Input>,
        state: &StateOf<T>,
        demand: &AtomicUsize,
        max_capacity: usize,
    ) {
        const LONGEST_PARTIAL_CHAR: usize = 3;
        let most = Self::droppable(buffer.source(), state)
            .saturating_add(buffer.capacity().max(max_capacity));
        let most = most
            .saturating_sub(LONGEST_PARTIAL_CHAR)
            .max(buffer.bytes().len() + 1);
        demand.store(demand.load(Ordering::Relaxed).min(most), Ordering::Relaxed);
    }

    /// When there is no item: whether more input can help, or else the stream has ended.
    #[cold]
    fn wants_more(
        buffer: &Buffer<'_, T::Input>,
        state: &StateOf<T>,
        progress: &mut Progress,
        max_capacity: usize,
    ) -> Result<bool, StreamError> {
        let is_stuck = || {
            buffer.is_full()
                && buffer.capacity() >= max_capacity
                && Self::droppable(buffer.source(), state) == 0
        };
        let (kind, offset) = match state.extent {
            _ if *progress == Progress::Failed => return Ok(false),
            Extent::Whole if !buffer.has_unchecked_bytes() => return Ok(false),
            Extent::Whole => (StreamErrorKind::InvalidUtf8, buffer.bytes().len()),
            Extent::Partial if is_stuck() => (StreamErrorKind::TooLong, state.start),
            Extent::Partial => return Ok(true),
        };
        *progress = Progress::Failed;
        Err(StreamError {
            kind,
            offset: state.base + offset as u64,
        })
    }

    pub(super) fn commit(&mut self, len: usize) {
        self.buffer.commit(len);
        if self.buffer.is_invalid() {
            self.finish();
        }
    }

    /// How many bytes are no longer needed. Assertions look at one symbol before the token.
    pub(super) fn droppable(source: &T::Input, state: &StateOf<T>) -> usize {
        state.window(source).previous(state.start).unwrap_or(0)
    }

    /// Drops the bytes that are no longer needed.
    pub(super) fn make_room(&mut self) {
        self.scanner.state.start = self.unlexed_start();
        let len = Self::droppable(self.buffer.source(), &self.scanner.state);
        if len == 0 {
            return;
        }
        self.locate_openings(len);
        let (buffer, state) = (&mut self.buffer, &mut self.scanner.state);
        let window = state.window(buffer.source());
        state.lines.discard(window, len);
        state.memory.discard(len);
        if let Some(place) = &mut state.suspended {
            place.offset -= len;
        }
        *self.host.demand.get_mut() = self.host.demand.get_mut().saturating_sub(len);
        (state.start, state.end, state.base) =
            (state.start - len, state.end - len, state.base + len as u64);
        buffer.discard(len);
    }

    /// Where in the buffer the text begins that no item or skip has taken.
    pub(super) fn unlexed_start(&self) -> usize {
        match self.progress {
            Progress::Flowing => self.scanner.state.end,
            _ => self.scanner.state.start,
        }
    }

    /// The offset of the next byte to arrive.
    #[cfg(feature = "std")]
    pub(super) fn received(&self) -> u64 {
        self.scanner.state.base + self.buffer.filled() as u64
    }
}

impl<T: Streamable<State: fmt::Debug>> fmt::Debug for Stream<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let offset = self.scanner.state.base + self.unlexed_start() as u64;
        f.debug_struct("Stream")
            .field("offset", &offset)
            .field("modes", self.modes())
            .field("extras", &self.scanner.extras)
            .finish_non_exhaustive()
    }
}

/// `Scanner::next`, but able to stop at a callback that asks for more input, and to take up there.
#[inline(always)]
fn advance<'b, T: Streamable>(
    parked: &mut Parked<T>,
    source: &'b T::Input,
    host: &'b Host<'b, T::Input>,
    mut unmade: Option<Unmade>,
) -> Result<StreamItem<'b, T>, Progress> {
    let has_callbacks = <T::Token<'b>>::__HAS_CALLBACKS;
    loop {
        let Scanner { state, extras, .. } = &mut **parked;
        let found @ Unmade { action, .. } = match unmade.take() {
            Some(unmade) => unmade,
            None => Unmade {
                modes_before: state.modes.top(),
                action: if <T::Token<'b>>::__HAS_ROLES {
                    state.find_with_roles::<T::Token<'b>>(source, extras)
                } else {
                    let action = state.try_hot_path::<T::Token<'b>>(source, extras);
                    state.settle::<T::Token<'b>>(source, extras, action)
                },
            },
        };
        if !has_callbacks {
            join_paths();
        }
        if !<T::Token<'b>>::__HAS_ROLES
            && let Some(token) = unit_token(action)
        {
            return Ok(Ok(token));
        }
        let span = (state.start, state.end);
        let flow = parked.lend(
            source,
            host,
            #[inline(always)]
            |scanner| {
                // The constant itself, or a debug build would link both ways.
                if <T::Token<'b>>::__HAS_ROLES {
                    scanner.act_with_roles(action, found.modes_before)
                } else {
                    scanner.act(action)
                }
            },
        );
        if has_callbacks && host.has_demand() {
            (parked.state.start, parked.state.end) = span;
            parked.state.suspended = None;
            return Err(Progress::Repeating(found));
        }
        match flow {
            Flow::Emit(item) => return Ok(item),
            Flow::Skip => {}
            Flow::Stop => return Err(Progress::Stalled),
        }
    }
}
