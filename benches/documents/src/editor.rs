//! A text and its document, as an editor holds them.

use std::borrow::Cow;
use std::hint::black_box;
use std::ops::Range;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use lexgen_runtime::Lexer;
use lexgen_tokens::{Document, Text};
use ropey::Rope;

use crate::c::Token;
use crate::script::Key;
use crate::times::Times;

/// What holds the text.
pub trait Buffer: Text<str> + for<'t> From<&'t str> {
    const NAME: &str;

    fn replace(&mut self, range: Range<usize>, new: &str);
    fn contents(&self) -> Cow<'_, str>;
}

impl Buffer for String {
    const NAME: &str = "&str";

    fn replace(&mut self, range: Range<usize>, new: &str) {
        self.replace_range(range, new);
    }

    fn contents(&self) -> Cow<'_, str> {
        self.into()
    }
}

impl Buffer for Rope {
    const NAME: &str = "Rope";

    fn replace(&mut self, range: Range<usize>, new: &str) {
        let [start, end] = [range.start, range.end].map(|offset| self.byte_to_char(offset));
        self.remove(start..end);
        self.insert(start, new);
    }

    fn contents(&self) -> Cow<'_, str> {
        self.into()
    }
}

pub struct Editor<B> {
    pub buffer: B,
    pub document: Document<Token>,
}

impl<B: Buffer> Editor<B> {
    pub fn open(text: &str) -> Result<Self> {
        let buffer = B::from(text);
        let document = Document::new(&buffer)?;
        Ok(Self { buffer, document })
    }

    /// Changes the text, and then times `Document::edit` alone.
    pub fn press(&mut self, key: &Key) -> Result<Duration> {
        let replaced = key.replaced.clone();
        self.buffer.replace(replaced.clone(), &key.typed);
        let start = Instant::now();
        let changed = black_box(self.document.edit(&self.buffer, replaced, key.typed.len()));
        let time = start.elapsed();
        changed?;
        Ok(time)
    }

    pub fn press_all(&mut self, keys: &[Key]) -> Result<Times> {
        keys.iter().map(|key| self.press(key)).collect()
    }

    /// Fails unless the items are a fresh scanner's.
    pub fn check(&self) -> Result<()> {
        let text = self.buffer.contents();
        let (mut kept, mut fresh) = (self.document.iter(), Token::lexer(&text).spanned());
        loop {
            let (kept, fresh) = (kept.next(), fresh.next());
            ensure!(
                kept == fresh,
                "the document of a {} has {kept:?} where a scanner has {fresh:?}",
                B::NAME
            );
            if fresh.is_none() {
                return Ok(());
            }
        }
    }
}
