//! What holds the text of a scanner that is shown only a window of it: a stream, or a document.

use crate::atomic::AtomicUsize;
use core::panic::RefUnwindSafe;
use core::sync::atomic::Ordering::Relaxed;

/// All of a document's text in one piece, which may have to be put together first.
pub trait WholeText<S: ?Sized>: Sync + RefUnwindSafe {
    /// It is the same on every call.
    fn whole(&self) -> &S;
}

/// How much more than its match an item has depended on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reads {
    /// All that follows it.
    Ahead = 1,
    /// Its offset.
    Place = 2,
    /// Both, and all that comes before.
    All = 3,
    /// None of those, but text in the window that the item may not cover.
    Near = 4,
}

/// What a scanner can ask of it.
pub struct Host<'h, S: ?Sized> {
    /// How long the window must be before a callback that asked for more is called again, or zero.
    pub(crate) demand: AtomicUsize,
    /// The bits of [`Reads`].
    reads: AtomicUsize,
    /// A stream has none.
    text: Option<&'h dyn WholeText<S>>,
}

impl<'h, S: ?Sized> Host<'h, S> {
    /// That of a document, or else of a stream.
    #[inline]
    pub fn new(text: Option<&'h dyn WholeText<S>>) -> Self {
        Self {
            demand: AtomicUsize::new(0),
            reads: AtomicUsize::new(0),
            text,
        }
    }

    #[inline]
    pub(crate) fn is_stream(&self) -> bool {
        self.text.is_none()
    }

    /// Whether a callback or a closer has asked for more than the window has.
    #[inline]
    pub fn has_demand(&self) -> bool {
        self.demand.load(Relaxed) != 0
    }

    #[inline]
    pub(crate) fn note(&self, reads: Reads) {
        self.reads
            .store(self.reads.load(Relaxed) | reads as usize, Relaxed);
    }

    /// All that has been noted since the last call.
    #[inline]
    pub fn take_reads(&self) -> Option<Reads> {
        let bits = self.reads.load(Relaxed);
        (bits != 0).then(|| {
            self.reads.store(0, Relaxed);
            [Reads::Near, Reads::Ahead, Reads::Place, Reads::All][bits % 4]
        })
    }

    /// A document's text, of which it notes that so much is read.
    #[cold]
    pub(crate) fn whole(&self, reads: Reads) -> Option<&'h S> {
        self.note(reads);
        Some(self.text?.whole())
    }
}
