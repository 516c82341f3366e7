//! Stopping the search for an item's end at the end of a stream's window, and taking it up again.
//! The stream treats that as it does a callback that asks for more.

use crate::core::action::{Action, Flow};
use crate::core::lexer::{Lexer, Scanner};
use crate::host::Host;
use crate::layer::{Layer, Paused};

/// While no more than so many bytes would be read again, one more byte is worth a try.
const LITTLE: usize = 256;

impl<'s, T: Lexer<'s>> Scanner<'s, T> {
    #[inline(always)]
    pub(crate) fn in_input(&self, offset: usize) -> u64 {
        self.state.base + offset as u64
    }

    #[inline(always)]
    fn item_key(&self, action: Action) -> (u32, u64, u64) {
        (
            action.0,
            self.in_input(self.state.start),
            self.in_input(self.state.end),
        )
    }

    /// The offset and the depth at which to search for the end of the last match's item.
    #[inline(always)]
    pub(crate) fn resumed(&mut self, action: Action) -> (usize, usize) {
        let key = self.item_key(action);
        match *self.state.layer.parts().paused {
            Some(paused) if paused.item == key => {
                ((paused.offset - self.state.base) as usize, paused.depth)
            }
            _ => (self.state.end, 0),
        }
    }

    /// Goes back to the start of the last match, to wait for more input.
    #[cold]
    pub(crate) fn pause(
        &mut self,
        action: Action,
        (offset, depth): (usize, usize),
    ) -> Flow<T, T::Error> {
        let paused = Paused {
            item: self.item_key(action),
            offset: self.in_input(offset),
            depth,
        };
        *self.state.layer.parts().paused = Some(paused);
        let again =
            self.state.end - self.state.start + self.source.as_ref().len().saturating_sub(offset);
        self.wait_for(if again <= LITTLE { 1 } else { again / 4 });
        Flow::Stop
    }

    /// Goes back to the start of the last match, until so many more bytes have come.
    #[cold]
    pub(crate) fn wait_for(&mut self, len: usize) {
        self.need_more(len);
        self.state.end = self.state.start;
    }

    /// Whether the stream will drop the item that has just been made, and have it made again.
    #[inline(always)]
    pub(crate) fn is_starved(&self) -> bool {
        T::__HAS_CALLBACKS && self.host.is_some_and(Host::has_demand)
    }
}
