//! What is asked of each frozen lexer.

use crate::inputs::{FromBytes, unescape};
use crate::items::ShowError;
use lexgen_runtime::Lexer;
use lexgen_tokens::__private::{Method, Threads, Use, Vectors, refill_by};
use lexgen_tokens::{Document, Owned, Text, Tokens};
use std::fmt::Debug;

/// Each of its stored inputs many times over, and then all of them together.
pub fn texts(lines: &str) -> Vec<Vec<u8>> {
    let long = |input: &Vec<u8>, len: usize| input.repeat(len / input.len() + 1);
    let inputs = Vec::from_iter(lines.lines().filter(|line| !line.is_empty()).map(unescape));
    let texts = inputs.iter().map(|input| long(input, 400));
    texts.chain([long(&inputs.join(&b' '), 10_000)]).collect()
}

/// Compares the items and the extras.
pub fn assert_agrees<'s, T>(texts: &'s [Vec<u8>])
where
    T: Lexer<'s, Source: FromBytes, Error: ShowError + Clone, Extras: Default + PartialEq + Debug>
        + Clone
        + Debug,
{
    let mut followed = 0;
    for text in texts {
        let source = T::Source::from_bytes(text).expect("the input is text");
        let (mut scanner, mut expected) = (T::lexer(source), Vec::new());
        while let Some(item) = scanner.next() {
            expected.push((shown(item), scanner.span()));
        }
        let threads = [Threads::One, Threads::Pieces(1500)].into_iter().cycle();
        for (vectors, threads) in Vectors::available().zip(threads) {
            let method = Method {
                lanes: Use::Always,
                vectors: Some(vectors),
                threads,
            };
            let mut tokens = Tokens::<T>::default();
            let (extras, tally) =
                refill_by(&mut tokens, source, Default::default(), method).unwrap();
            assert_eq!((tokens.len(), &extras), (expected.len(), &scanner.extras));
            for ((item, span), expected) in tokens.iter().zip(&expected) {
                assert_eq!(&(shown(item), span), expected, "{method:?}");
            }
            followed += tally.followed_items;
        }
    }
    let each = followed / Vectors::available().count();
    assert!(each >= 70, "the lanes gave {each} items");
}

fn shown<T: Debug>(item: Result<T, impl ShowError>) -> String {
    item.map_or_else(|error| error.show(), |token| format!("{token:?}"))
}

/// Moves each text's middle third to its front, in a document, and compares the items after both edits.
pub fn assert_document_agrees<T>(lines: &str)
where
    T: Owned<Text: FromBytes + Text<T::Text>, Failure: ShowError + Clone, State: Default>
        + Clone
        + Debug,
{
    for text in texts(lines) {
        let mut cuts =
            (text.len() / 3..).filter(|&at| text.get(at).is_none_or(|byte| byte & 0xC0 != 0x80));
        let start = cuts.next().unwrap().min(text.len());
        let end = cuts.find(|&at| at >= 2 * start).unwrap().min(text.len());
        let cut = [&text[..start], &text[end..]].concat();
        let moved = [&text[start..end], &cut].concat();
        let mut document = Document::<T>::new(T::Text::from_bytes(&text).unwrap()).unwrap();
        for (text, replaced, new_len) in [(&cut, start..end, 0), (&moved, 0..0, end - start)] {
            let text = T::Text::from_bytes(text).unwrap();
            document.edit(text, replaced, new_len).unwrap();
            let show = |(item, span)| (shown(item), span);
            assert!(
                document
                    .iter()
                    .map(show)
                    .eq(T::lexer(text).spanned().map(show))
            );
        }
    }
}
