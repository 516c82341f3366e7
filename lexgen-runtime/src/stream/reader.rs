//! A stream that fills itself from an `io::Read`.

use super::chunks::{Step, Stream};
use super::error::StreamError;
use super::item::{Lexeme, StreamItem, Streamable};
use crate::core::error::LexError;
use crate::location::lines::Location;
use crate::modes::stack::Modes;
use crate::unchecked::{Lender, retry};
use core::fmt;
use std::io;
use std::vec::Vec;

/// Lexes any [`io::Read`], in memory that follows the longest token and not the input. It does its
/// own buffering, and reads only when the next item is undecided.
///
/// ```
/// use lexgen_runtime::{Lexer, Reader};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut reader = Reader::<Token, _>::new("one\n  two".as_bytes());
/// let mut seen = Vec::new();
/// while let Some((token, lexeme)) = reader.next_token()? {
///     seen.push(format!("{} {:?}", lexeme.location(), token?));
/// }
/// assert_eq!(seen, [r#"1:1 Word("one")"#, r#"2:3 Word("two")"#]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Reader<T: Streamable, R> {
    stream: Stream<'static, T>,
    input: R,
    max_capacity: usize,
}

/// Why a [`Reader`] gave no item. It comes after all the items before it.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadError {
    /// The input failed. Nothing is lost: the next call reads again.
    #[non_exhaustive]
    Io {
        /// The input's own error.
        error: io::Error,
        /// How many bytes had been read.
        offset: u64,
    },
    /// The input cannot be lexed any further.
    Stream(StreamError),
}

impl ReadError {
    /// Where it happened, in bytes from the start of the input.
    pub fn offset(&self) -> u64 {
        match self {
            Self::Io { offset, .. } | Self::Stream(StreamError { offset, .. }) => *offset,
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io { error, offset } => write!(f, "reading failed at byte {offset}: {error}"),
            Self::Stream(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for ReadError {}

impl From<ReadError> for io::Error {
    fn from(error: ReadError) -> Self {
        let kind = match &error {
            ReadError::Io { error, .. } => error.kind(),
            ReadError::Stream(_) => io::ErrorKind::InvalidData,
        };
        Self::new(kind, error)
    }
}

impl<T: Streamable, R: io::Read> Reader<T, R> {
    /// The default [`limit`](Self::limit): 64 MiB.
    pub const DEFAULT_LIMIT: usize = 64 << 20;

    /// The most that is read at once, and the step by which the buffer grows. The table walks what
    /// one read brings of a long token, and then leaves the rest to a quicker loop.
    const BLOCK: usize = 64 << 10;

    /// A reader at the start of `input`.
    pub fn new(input: R) -> Self
    where
        T::State: Default,
    {
        Self::with_extras(input, T::State::default())
    }

    /// [`new`](Self::new), with this user state.
    pub fn with_extras(input: R, extras: T::State) -> Self {
        let stream = Stream::with_extras(&mut [], extras);
        Self {
            stream,
            input,
            max_capacity: 0,
        }
        .limit(Self::DEFAULT_LIMIT)
    }

    /// Sets how many bytes one token may take, with what must be read to decide it. The buffer
    /// grows to that and [`Stream::OVERHEAD`] more, and a token that does not fit is an error.
    #[must_use]
    pub fn limit(self, bytes: usize) -> Self {
        Self {
            max_capacity: bytes.saturating_add(Stream::<T>::OVERHEAD),
            ..self
        }
    }

    /// The next item and its place, or `None` at the end. Both may borrow until the next call.
    ///
    /// # Errors
    ///
    /// If the input fails, is not UTF-8, or has a token past the [`limit`](Self::limit).
    #[inline(always)]
    #[expect(
        clippy::type_complexity,
        reason = "an alias would hide the shape from the reader"
    )]
    pub fn next_token(
        &mut self,
    ) -> Result<Option<(StreamItem<'_, T>, Lexeme<'_, T::Input>)>, ReadError> {
        retry(self)?.map_err(ReadError::Stream)
    }

    /// The user's state.
    pub fn extras(&mut self) -> &mut T::State {
        self.stream.extras()
    }

    /// The current mode and the stack.
    pub fn modes(&self) -> &Modes<T::StreamMode> {
        self.stream.modes()
    }

    /// The same as [`Stream::set_modes`].
    pub fn set_modes(&mut self, modes: Modes<T::StreamMode>) {
        self.stream.set_modes(modes);
    }

    /// The same as [`Stream::push_mode`].
    ///
    /// # Errors
    ///
    /// If the stack is full.
    pub fn push_mode(&mut self, mode: T::StreamMode) -> Result<(), LexError> {
        self.stream.push_mode(mode)
    }

    /// The same as [`Stream::pop_mode`].
    pub fn pop_mode(&mut self) {
        self.stream.pop_mode();
    }

    /// The same as [`Stream::switch_mode`].
    pub fn switch_mode(&mut self, mode: T::StreamMode) {
        self.stream.switch_mode(mode);
    }

    /// The same as [`Stream::mode_opened_at`].
    pub fn mode_opened_at(&self) -> Option<(u64, Location<u64>)> {
        self.stream.mode_opened_at()
    }

    /// Ends the lexing. It returns the input, and the bytes that were read from it but that no item
    /// or skip has taken: they come before what the input still holds.
    pub fn into_inner(self) -> (R, Vec<u8>) {
        let start = self.stream.unlexed_start();
        (self.input, self.stream.buffer.into_tail(start))
    }
}

impl<T: Streamable<State: fmt::Debug>, R> fmt::Debug for Reader<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader")
            .field("stream", &self.stream)
            .finish_non_exhaustive()
    }
}

impl<T: Streamable, R: io::Read> Lender for Reader<T, R> {
    type Loan<'b>
        = Result<Option<(StreamItem<'b, T>, Lexeme<'b, T::Input>)>, StreamError>
    where
        Self: 'b;
    type Error = ReadError;

    #[inline(always)]
    fn attempt(&mut self) -> Option<Self::Loan<'_>> {
        match self.stream.step(self.max_capacity) {
            Ok(Step::Item(item, lexeme)) => Some(Ok(Some((item, lexeme)))),
            Ok(Step::NeedMore) => None,
            Ok(Step::End) => Some(Ok(None)),
            Err(error) => Some(Err(error)),
        }
    }

    #[cold]
    fn refill(&mut self) -> Result<(), ReadError> {
        let stream = &mut self.stream;
        if stream.buffer.is_full() {
            let (source, capacity) = (stream.buffer.source(), stream.buffer.capacity());
            // Moving fewer bytes than are dropped bounds how often a byte is moved.
            if Stream::<T>::droppable(source, &stream.scanner.state) > capacity / 2
                || capacity >= self.max_capacity
            {
                stream.make_room();
            } else {
                stream.buffer.grow(Self::BLOCK, self.max_capacity);
            }
        }
        let spare = stream.buffer.spare();
        let len = spare.len().min(Self::BLOCK);
        match self.input.read(&mut spare[..len]) {
            Ok(0) => self.stream.finish(),
            Ok(len) => self.stream.commit(len),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => {
                return Err(ReadError::Io {
                    error,
                    offset: self.stream.received(),
                });
            }
        }
        Ok(())
    }
}
