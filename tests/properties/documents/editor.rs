//! Making random edits, and checking all that a document promises after each.

use crate::support::engine::FromBytes;
use fastrand::Rng;
use lexgen_runtime::Span;
use lexgen_tokens::__private::{Sizes, document_by};
use lexgen_tokens::{Document, Owned, Text};
use std::fmt::Debug;
use std::hash::{DefaultHasher, Hash, Hasher};

/// What tells an item from any other, but for its place; and its span.
pub type Entry = (u64, Span);

/// A text in chunks of at most `longest` bytes, or of one character.
pub struct Pieces<'t> {
    bytes: &'t [u8],
    starts: Vec<usize>,
}

impl<'t> Pieces<'t> {
    fn new(bytes: &'t [u8], longest: usize, rng: &mut Rng) -> Self {
        let mut starts = vec![0];
        while let Some(&last) = starts.last().filter(|&&last| last < bytes.len()) {
            starts.push(boundary(bytes, last.saturating_add(rng.usize(1..=longest))));
        }
        Self { bytes, starts }
    }
}

impl<S: FromBytes + ?Sized> Text<S> for Pieces<'_> {
    fn byte_len(&self) -> usize {
        self.bytes.len()
    }

    fn chunk_at(&self, offset: usize) -> (&S, usize) {
        let next = self.starts.partition_point(|&start| start <= offset);
        let range = self.starts[next - 1]..self.starts[next];
        (S::from_bytes(&self.bytes[range.clone()]), range.start)
    }
}

/// The first offset from this one on that is inside no character, or else the end.
fn boundary(bytes: &[u8], offset: usize) -> usize {
    (offset..bytes.len())
        .find(|&at| !matches!(bytes[at], 0x80..0xC0))
        .unwrap_or(bytes.len())
}

/// A lexer and its document, so that the editor is compiled once for them all.
pub trait Subject {
    fn open(&mut self, text: &Pieces<'_>, sizes: Sizes);
    fn edit(&mut self, text: &Pieces<'_>, replaced: Span, new_len: usize) -> Span;
    fn tokens_in(&self, range: Span) -> Vec<Entry>;
    fn fresh(&self, text: &[u8]) -> Vec<Entry>;
}

pub struct Of<T: Owned> {
    extras: T::State,
    key: fn(Result<T, T::Failure>, &Span) -> u64,
    document: Option<Document<T>>,
}

impl<T: Owned> Of<T> {
    pub fn new(extras: T::State, key: fn(Result<T, T::Failure>, &Span) -> u64) -> Self {
        Self {
            extras,
            key,
            document: None,
        }
    }
}

/// A key for any item that can be printed.
pub fn printed(item: Result<impl Debug, impl Debug>, span: &Span) -> u64 {
    hash(format!("{item:?}").replace(&format!("span: {span:?}"), ""))
}

pub fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

impl<T: Owned<Text: FromBytes, Failure: Clone> + Clone> Subject for Of<T> {
    fn open(&mut self, text: &Pieces<'_>, sizes: Sizes) {
        self.document = Some(document_by(text, self.extras.clone(), sizes).unwrap());
    }

    fn edit(&mut self, text: &Pieces<'_>, replaced: Span, new_len: usize) -> Span {
        self.document
            .as_mut()
            .unwrap()
            .edit(text, replaced, new_len)
            .unwrap()
    }

    fn tokens_in(&self, range: Span) -> Vec<Entry> {
        let items = self.document.as_ref().unwrap().tokens_in(range);
        items
            .map(|(item, span)| ((self.key)(item, &span), span))
            .collect()
    }

    fn fresh(&self, text: &[u8]) -> Vec<Entry> {
        let items = T::lexer_with_extras(T::Text::from_bytes(text), self.extras.clone()).spanned();
        items
            .map(|(item, span)| ((self.key)(item, &span), span))
            .collect()
    }
}

/// Lengths that give a text of some hundred bytes a deep tree, and long attempts.
pub fn small_sizes(rng: &mut Rng) -> Sizes {
    Sizes {
        chunk: rng.choice([1, 4, 12, 40]).unwrap(),
        margin: rng.usize(1..8),
        long: rng.usize(2..20),
        stride: rng.usize(1..20),
    }
}

fn is_in((_, span): &Entry, range: &Span) -> bool {
    let is_empty_in = span.is_empty() && range.start <= span.start && span.start <= range.end;
    is_empty_in || (span.start < range.end && range.start < span.end)
}

/// An edit near the last one, or anywhere. What it inserts is a scrap, or comes from the text.
fn draw(text: &[u8], last: usize, scraps: &[Vec<u8>], rng: &mut Rng) -> (Span, Vec<u8>) {
    let stretch = |from: usize, rng: &mut Rng| {
        let (start, longest) = (
            boundary(text, from),
            rng.choice([1, 1, 1, 4, 12, 60]).unwrap(),
        );
        start..boundary(text, start + rng.usize(..=longest))
    };
    let from = match rng.u8(..12) {
        0 => rng.usize(..4),
        1 => text.len().saturating_sub(rng.usize(..4)),
        2..6 => (last + rng.usize(..8)).saturating_sub(4),
        _ => rng.usize(..=text.len()),
    };
    let mut replaced = stretch(from, rng);
    if rng.u8(..100) == 0 {
        replaced.end = boundary(text, rng.usize(replaced.start..=text.len()));
    }
    let scrap = rng.choice(scraps).unwrap();
    let inserted = match rng.u8(..8) {
        0 => Vec::new(),
        1 => scrap[..boundary(scrap, rng.usize(..3))].to_vec(),
        2 => text[stretch(from.saturating_sub(2), rng)].repeat(rng.usize(1..8)),
        3 | 4 => scrap.clone(),
        _ => text[stretch(rng.usize(..=text.len()), rng)].to_vec(),
    };
    (replaced, inserted)
}

/// Makes so many edits, and describes the first promise that is broken.
pub fn edit_at_random(
    subject: &mut dyn Subject,
    (mut text, scraps): (Vec<u8>, &[Vec<u8>]),
    (sizes, count): (Sizes, usize),
    rng: &mut Rng,
) -> Result<(), String> {
    let longest = rng.choice([3, 40, usize::MAX]).unwrap();
    subject.open(&Pieces::new(&text, longest, rng), sizes);
    let (mut old, mut last) = (subject.fresh(&text), 0);
    same(&subject.tokens_in(0..usize::MAX), &old).map_err(|fault| {
        format!(
            "when made, {fault}\nof \"{}\"\nby {sizes:?}",
            text.escape_ascii()
        )
    })?;
    for _ in 0..count {
        let (replaced, inserted) = draw(&text, last, scraps, rng);
        let removed = Vec::from_iter(text.splice(replaced.clone(), inserted.iter().copied()));
        let changed = subject.edit(
            &Pieces::new(&text, longest, rng),
            replaced.clone(),
            inserted.len(),
        );
        let new = subject.fresh(&text);
        last = replaced.start + inserted.len();
        let part = (rng.usize(..=text.len()), rng.usize(..30));
        check(subject, [&old, &new], (&replaced, last), &changed, part.0..part.0 + part.1).map_err(|fault| {
            let [removed, inserted, text] = [&removed, &inserted, &text].map(|bytes| bytes.escape_ascii());
            format!("{fault}\nafter {replaced:?} went from \"{removed}\" to \"{inserted}\", with {changed:?} changed,\nin \"{text}\"\nby {sizes:?}")
        })?;
        old = new;
    }
    Ok(())
}

fn check(
    subject: &dyn Subject,
    [old, new]: [&[Entry]; 2],
    (replaced, new_end): (&Span, usize),
    changed: &Span,
    part: Span,
) -> Result<(), String> {
    let those_in =
        |range: &Span| Vec::from_iter(new.iter().filter(|entry| is_in(entry, range)).cloned());
    same(&subject.tokens_in(0..usize::MAX), new)?;
    for range in [changed, &part] {
        same(&subject.tokens_in(range.clone()), &those_in(range))
            .map_err(|fault| format!("in {range:?}, {fault}"))?;
    }
    if changed.start > replaced.start || changed.end < new_end {
        return Err("the range lacks the edit".to_owned());
    }
    let before = changed.start..changed.end - new_end + replaced.end;
    let moved = |offset: usize| offset + new_end - replaced.end;
    let kept = old
        .iter()
        .filter(|entry| !is_in(entry, &before))
        .map(|(key, span)| {
            let is_after = span.end > before.start;
            (
                *key,
                if is_after {
                    moved(span.start)..moved(span.end)
                } else {
                    span.clone()
                },
            )
        });
    let outside = Vec::from_iter(new.iter().filter(|entry| !is_in(entry, changed)).cloned());
    same(&outside, &Vec::from_iter(kept)).map_err(|fault| format!("outside the range, {fault}"))
}

fn same(found: &[Entry], expected: &[Entry]) -> Result<(), String> {
    let index =
        (0..found.len().max(expected.len())).find(|&index| found.get(index) != expected.get(index));
    index.map_or(Ok(()), |index| {
        Err(format!(
            "item {index} is {:?}, and not {:?}",
            found.get(index),
            expected.get(index)
        ))
    })
}

/// Edits texts that are strung together from `scraps`: short ones in small chunks, and a long one as users would.
pub fn edit_scraps(subject: &mut dyn Subject, scraps: &[&str], rounds: u64) {
    let scraps = Vec::from_iter(scraps.iter().map(|scrap| scrap.as_bytes().to_vec()));
    for seed in lexgen_test_grammars::seeds(rounds) {
        let rng = &mut Rng::with_seed(seed);
        let (sizes, count) = if seed % 16 == 0 {
            (Sizes::TUNED, 200)
        } else {
            (small_sizes(rng), 20)
        };
        let text = (0..count)
            .flat_map(|_| rng.choice(&scraps).unwrap().clone())
            .collect();
        if let Err(fault) = edit_at_random(subject, (text, &scraps), (sizes, 30), rng) {
            panic!("{fault}\nwith seed {seed}");
        }
    }
}
