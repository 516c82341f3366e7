//! The core of streaming, which needs neither `std` nor an allocator.

use super::{Lexeme, StreamItem, Streamable};
use crate::action::{Action, Flow};
use crate::scanner::State;
use crate::source::{Extent, Sealed as _};
use crate::unchecked::Buffer;
use crate::{Lexer, Modes, Scanner};
use core::fmt;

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
pub struct Stream<'m, T: Streamable> {
    pub(super) buffer: Buffer<'m>,
    state: State<T::StreamMode, T::__StreamCarried>,
    /// Lent to the scanner during a call, and lost if a callback panics.
    extras: Option<T::State>,
    /// The action whose callback asked for more input.
    repeat: Option<Action>,
    /// Whether the last step got no item, so that the next must first see whether it can go on.
    stalled: bool,
    failed: bool,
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

/// Why a stream cannot go on. It comes after all the items before it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StreamError {
    /// What went wrong.
    pub kind: StreamErrorKind,
    /// Where, in bytes from the start of the stream.
    pub offset: u64,
}

/// The kinds of [`StreamError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StreamErrorKind {
    /// The bytes at the offset are not UTF-8, or the input ends inside a character. The text before
    /// them has been lexed as if the input ended there.
    InvalidUtf8,
    /// The token at the offset, with what must be read to decide it, does not fit the buffer.
    TooLong,
}

impl fmt::Display for StreamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind {
            StreamErrorKind::InvalidUtf8 => write!(f, "invalid UTF-8 at byte {}", self.offset),
            StreamErrorKind::TooLong => {
                write!(
                    f,
                    "the token at byte {} is longer than the stream's limit",
                    self.offset
                )
            }
        }
    }
}

impl core::error::Error for StreamError {}

pub(super) type Stepped<'b, T> = Step<StreamItem<'b, T>, Lexeme<'b, <T as Streamable>::Input>>;

const PANICKED: &str = "a callback panicked in an earlier call, and the extras were lost";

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
            buffer: Buffer::borrowed(buffer, T::Input::IS_TEXT),
            state: State::new(Extent::Partial),
            extras: Some(extras),
            repeat: None,
            stalled: false,
            failed: false,
        }
    }

    /// Takes as much of `chunk` as fits, and returns how much that was. Push the rest after the next
    /// [`Step::NeedMore`]. Once the input has ended, or has turned out invalid, nothing is taken.
    #[must_use = "the rest of the chunk has to be pushed later"]
    pub fn push(&mut self, chunk: &[u8]) -> usize {
        if self.state.extent == Extent::Whole {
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
        self.state.extent = Extent::Whole;
        // What follows is not the end of the text, so an open mode is not a mistake of its own.
        self.state.ended |= self.buffer.has_unchecked_bytes();
    }

    /// The next item, if the input so far decides it.
    ///
    /// # Errors
    ///
    /// On invalid UTF-8, or a token that does not fit the buffer. Later calls give [`Step::End`].
    ///
    /// # Panics
    ///
    /// If a callback panicked in an earlier call.
    #[inline]
    pub fn next_token(
        &mut self,
    ) -> Result<Step<StreamItem<'_, T>, Lexeme<'_, T::Input>>, StreamError> {
        self.step(Growth::Fixed)
    }

    /// The user's state.
    ///
    /// # Panics
    ///
    /// If a callback has panicked.
    pub fn extras(&mut self) -> &mut T::State {
        self.extras.as_mut().expect(PANICKED)
    }

    /// The current mode and the stack.
    pub fn modes(&self) -> &Modes<T::StreamMode> {
        &self.state.modes
    }

    #[inline(always)]
    pub(super) fn step<'b>(&'b mut self, growth: Growth) -> Result<Stepped<'b, T>, StreamError> {
        let Self {
            buffer,
            state,
            extras,
            repeat,
            stalled,
            failed,
        } = self;
        let buffer = &*buffer;
        let source = T::Input::in_buffer(buffer).expect("the buffer was made for this source");
        if !*stalled || Self::can_go_on(source, state, extras, *failed) {
            let lent = extras.take().expect(PANICKED);
            let mut scanner = Scanner::<T::Token<'b>> {
                extras: lent,
                source,
                state: state.clone(),
            };
            let item = advance(&mut scanner, repeat);
            (*extras, *state, *stalled) = (Some(scanner.extras), scanner.state, item.is_none());
            if let Some(item) = item {
                let State {
                    start,
                    end,
                    ref lines,
                    ..
                } = *state;
                let window = state.window(source);
                return Ok(Step::Item(
                    item,
                    Lexeme {
                        source,
                        window,
                        start,
                        end,
                        lines,
                    },
                ));
            }
        }
        if *failed {
            return Ok(Step::End);
        }
        let (kind, offset) = match state.extent {
            Extent::Whole if !buffer.has_unchecked_bytes() => return Ok(Step::End),
            Extent::Whole => (StreamErrorKind::InvalidUtf8, buffer.bytes().len()),
            Extent::Partial
                if growth == Growth::Fixed
                    && buffer.is_full()
                    && Self::droppable(source, state) == 0 =>
            {
                (StreamErrorKind::TooLong, state.start)
            }
            Extent::Partial => return Ok(Step::NeedMore),
        };
        *failed = true;
        Err(StreamError {
            kind,
            offset: state.base + offset as u64,
        })
    }

    #[cold]
    fn can_go_on(
        source: &T::Input,
        state: &mut State<T::StreamMode, T::__StreamCarried>,
        extras: &Option<T::State>,
        failed: bool,
    ) -> bool {
        let window = state.window(source);
        let table = <T::Token<'_> as Lexer<'_>>::__table(extras.as_ref().expect(PANICKED));
        let is_short = state
            .wanted
            .is_some_and(|len| window.bytes.len() < len.get());
        if failed || (is_short && window.extent == Extent::Partial) {
            return false;
        }
        state.wanted = None;
        !state.memory.resume(table, &window)
    }

    pub(super) fn commit(&mut self, len: usize) {
        self.buffer.commit(len);
        if self.buffer.is_invalid() {
            self.finish();
        }
    }

    /// How many bytes are no longer needed. Assertions look at one symbol before the token.
    fn droppable(source: &T::Input, state: &State<T::StreamMode, T::__StreamCarried>) -> usize {
        state.window(source).previous(state.start).unwrap_or(0)
    }

    /// Drops the bytes that are no longer needed.
    pub(super) fn make_room(&mut self) {
        let Self { buffer, state, .. } = self;
        let source = T::Input::in_buffer(buffer).expect("the buffer was made for this source");
        if self.repeat.is_none() {
            state.start = state.end;
        }
        let (len, window) = (Self::droppable(source, state), state.window(source));
        if len == 0 {
            return;
        }
        state.lines.discard(window, len);
        state.memory.discard(len);
        state.wanted = state
            .wanted
            .and_then(|wanted| wanted.get().saturating_sub(len).try_into().ok());
        (state.start, state.end, state.base) =
            (state.start - len, state.end - len, state.base + len as u64);
        buffer.discard(len);
    }

    /// The offset of the next byte to arrive.
    #[cfg(feature = "std")]
    pub(super) fn received(&self) -> u64 {
        self.state.base + self.buffer.filled() as u64
    }
}

/// Whether the owner of a stream will enlarge a buffer that is full.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Growth {
    Fixed,
    #[cfg(feature = "std")]
    Possible,
}

/// `Scanner::next`, but able to stop at a callback that asks for more input, and to take up there.
#[inline(always)]
fn advance<'b, T: Lexer<'b>>(
    scanner: &mut Scanner<'b, T>,
    repeat: &mut Option<Action>,
) -> Option<Result<T, T::Error>> {
    loop {
        let action = match repeat.take_if(|_| T::__HAS_CALLBACKS) {
            Some(action) => action,
            None => scanner.find(),
        };
        let span = (scanner.state.start, scanner.state.end);
        let flow = T::__act(scanner, action);
        if T::__HAS_CALLBACKS && scanner.state.wanted.is_some() {
            (scanner.state.start, scanner.state.end) = span;
            scanner.state.memory.suspended = None;
            *repeat = Some(action);
            return None;
        }
        match flow {
            Flow::Emit(item) => return Some(item),
            Flow::Skip => {}
            Flow::Stop => return None,
        }
    }
}
