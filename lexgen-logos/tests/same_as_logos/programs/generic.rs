use logos::{Lexer, Logos, Source, Span, SpannedIter};
use std::fmt::Debug;

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(crate = logos, skip " ")]
enum Word {
    #[regex("[a-z]+")]
    Word,
}

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(crate = logos, utf8 = false, error = u8)]
enum Bytes<'s> {
    #[regex(b"[a-z\xC3]+")]
    Run(&'s [u8]),
}

/// It asks nothing of the error or of the slice.
fn slices<'s, T>(source: &'s T::Source) -> String
where
    T: Logos<'s> + Debug,
    T::Extras: Default,
{
    let mut lexer = T::lexer(source);
    let mut seen = Vec::new();
    while let Some(item) = lexer.next() {
        let slice: <T::Source as Source>::Slice<'s> = lexer.slice();
        assert_eq!(source.slice(lexer.span()), Some(lexer.slice()));
        let is_default = item.as_ref().err().cloned() == Some(<T as Logos<'s>>::Error::default());
        seen.push((item, slice, is_default, lexer.remainder(), source.len()));
    }
    format!("{seen:?}")
}

struct Parser<'s, T: Logos<'s>> {
    tokens: std::iter::Peekable<SpannedIter<'s, T>>,
}

impl<'s, T: Logos<'s, Source = str, Extras = ()> + Clone> Parser<'s, T> {
    fn new(lexer: &Lexer<'s, T>) -> Self {
        let rest: &'s str = lexer.remainder();
        assert_eq!(rest, lexer.source());
        let tokens = lexer.clone().spanned().peekable();
        Self { tokens }
    }

    fn error(&mut self) -> Option<(T::Error, Span)> {
        self.tokens
            .find_map(|(item, span)| Some((item.err()?, span)))
    }
}

fn count_owned<T>(text: String) -> usize
where
    T: for<'s> Logos<'s, Source = str, Extras = ()>,
{
    T::lexer(&text).count()
}

fn is_shareable<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe>(
    _: &T,
) {
}

fn boxed<'s, T>(lexer: Lexer<'s, T>) -> Box<dyn Iterator<Item = bool> + Send + Sync + 's>
where
    T: Logos<'s, Source = str, Extras = ()> + 's,
{
    Box::new(lexer.map(|item| item.is_ok()))
}

pub fn observe() -> Vec<String> {
    let text = "ab é? c";
    is_shareable(&Word::lexer(text));
    vec![
        slices::<Word>(text),
        slices::<Bytes>(text.as_bytes()),
        format!("{:?}", Parser::new(&<Word as Logos>::lexer(text)).error()),
        format!("{:?}", Vec::from_iter(boxed(Word::lexer(text)))),
        count_owned::<Word>(text.to_owned()).to_string(),
    ]
}
