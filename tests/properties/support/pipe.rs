//! An `io::Read` that gives its bytes in chosen pieces.

use std::io::{self, Read};

pub struct Pipe<'a> {
    /// Last first.
    chunks: Vec<&'a [u8]>,
}

impl<'a> Pipe<'a> {
    pub fn new(chunks: &[&'a [u8]]) -> Self {
        let chunks = chunks
            .iter()
            .rev()
            .copied()
            .filter(|chunk| !chunk.is_empty());
        Self {
            chunks: chunks.collect(),
        }
    }
}

impl Read for Pipe<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        assert!(!buffer.is_empty(), "a read into no room looks like the end");
        let mut chunk = self.chunks.pop().unwrap_or_default();
        let len = chunk.read(buffer)?;
        self.chunks.extend((!chunk.is_empty()).then_some(chunk));
        Ok(len)
    }
}
