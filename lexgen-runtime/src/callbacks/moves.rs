//! Moving a scanner by hand, which callbacks and parsers do.

use crate::core::lexer::{Lexer, Scanner};
use crate::core::source::Sealed as _;
use crate::core::state::State;
use crate::host::{Host, Reads};
use crate::layer::Layer as _;

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    /// The start of [`remainder`](Self::remainder): `len` bytes, up to the end of the character there, or
    /// fewer at the end of the input. A callback that reads no more than this asks a stream for what it
    /// lacks, as by [`need_more`](Self::need_more), and a document need not run it again for an edit further on.
    #[inline]
    pub fn remainder_up_to(&mut self, len: usize) -> &'s T::Source {
        let (start, all) = (self.state.end, self.source.as_ref().len());
        let wanted = start.saturating_add(len);
        self.note(Reads::Near);
        if wanted > all {
            self.need_more(wanted - all);
        }
        let end = (wanted..all).find(|&end| self.source.is_boundary(end));
        self.source.between(start, end.unwrap_or(all))
    }

    /// Extends the last item by `n` bytes.
    ///
    /// # Panics
    ///
    /// If it would end past the input or inside a character. Nothing has moved then.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        if self.state.end.saturating_add(n) > self.source.as_ref().len() {
            self.widen(Reads::Ahead);
        }
        self.state.end = self.boundary(self.state.end.saturating_add(n), "bump");
    }

    /// Shortens the last item by `n` bytes, which are lexed again.
    ///
    /// # Panics
    ///
    /// If it would end inside a character, or nothing would be left of it. Nothing has moved then.
    #[inline]
    #[track_caller]
    pub fn give_back(&mut self, n: usize) {
        let len = self.state.end.saturating_sub(self.state.start);
        assert!(
            n < len,
            "`give_back({n})` leaves nothing of an item whose length is {len}"
        );
        self.state.end = self.boundary(self.state.end - n, "give_back");
        self.note(Reads::Near);
    }

    /// Restarts at `offset`, in the same modes, even after the end.
    ///
    /// # Panics
    ///
    /// If `offset` is past the input or inside a character. Nothing has moved then. In a stream's
    /// callback, also if it is no longer buffered, as anything before the match may be.
    #[inline]
    #[track_caller]
    pub fn seek(&mut self, offset: usize) {
        self.widen(Reads::All);
        let offset = self.boundary(offset.wrapping_sub(self.base()), "seek");
        (self.state.start, self.state.end, self.state.ended) = (offset, offset, false);
        self.state.layer.restart(self.line_start());
    }

    /// The scanner's offset in the input, if that is its start or follows a line feed.
    #[inline(always)]
    fn line_start(&self) -> Option<u64> {
        let before = self.source.as_ref().get(self.state.end.wrapping_sub(1));
        Some(self.in_input(self.state.end)).filter(|&offset| offset == 0 || before == Some(&b'\n'))
    }

    /// Goes on from here with another token enum, in `Main` with an empty stack.
    pub fn morph<U>(self) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// [`morph`](Self::morph), for extras that do not convert by `Into`.
    pub fn morph_map_extras<U>(self, map: impl FnOnce(T::Extras) -> U::Extras) -> Scanner<'s, U>
    where
        U: Lexer<'s, Source = T::Source>,
    {
        let line_start = self.line_start();
        let State {
            start,
            end,
            lines,
            base,
            extent,
            ..
        } = self.state;
        let mut state: State<U::Mode, U::__Carried> = State {
            start,
            end,
            lines,
            base,
            ..State::new(extent)
        };
        state.layer.take_over(line_start);
        Scanner {
            extras: map(self.extras),
            source: self.source,
            host: self.host,
            state,
        }
    }

    /// Checks an offset into the window. One before the window has wrapped.
    #[inline]
    #[track_caller]
    pub(crate) fn boundary(&self, offset: usize, method: &str) -> usize {
        if !self.source.is_boundary(offset) {
            let (len, is_stream) = (
                self.source.as_ref().len(),
                self.host.is_some_and(Host::is_stream),
            );
            not_a_boundary(method, offset, len, self.state.base, is_stream);
        }
        offset
    }
}

#[cold]
#[track_caller]
fn not_a_boundary(method: &str, in_window: usize, len: usize, base: u64, is_stream: bool) -> ! {
    let end = base + len as u64;
    let (offset, dropped) = match method {
        // It takes a length, which saturates, where the others take an offset, which wraps.
        "bump" => (in_window.saturating_add(base as usize), None),
        _ => (
            in_window.wrapping_add(base as usize),
            base.checked_sub(in_window.wrapping_neg() as u64),
        ),
    };
    match dropped {
        _ if in_window <= len => panic!("`{method}` to offset {offset} is inside a character"),
        Some(offset) => panic!(
            "`{method}` to offset {offset} is before the bytes {base}..{end} that the stream holds: \
             it drops what precedes the match, so keep what you need of that in the extras"
        ),
        None if is_stream => panic!(
            "`{method}` to offset {offset} is past the bytes {base}..{end} that the stream holds: \
             ask `need_more` first"
        ),
        None => {
            panic!("`{method}` to offset {offset} is outside the source, which has {len} bytes")
        }
    }
}
