//! A lexer with its arrays, behind a type that is the same for every grammar.

use std::hint::black_box;

use lexgen_bench_peers::harness::{Consumer, List, Observe};
use lexgen_runtime::Lexer;
use lexgen_tokens::__private::{Method, Tally, refill_by};
use lexgen_tokens::Tokens;

/// Makes the subject of one grammar.
pub type Open = for<'s> fn(&'s str) -> Box<dyn Subject<'s> + 's>;

macro_rules! open {
    ($module:ident) => {{
        fn open<'s>(_: &'s str) -> Box<dyn $crate::subject::Subject<'s> + 's> {
            Box::new(lexgen_tokens::Tokens::<$module::Over<'s>>::default())
        }
        open
    }};
}
pub(crate) use open;

/// Each method is one call, as a user makes it.
pub trait Subject<'s> {
    fn collect(&self, text: &'s str);
    fn lex(&self, text: &'s str);
    fn lex_parallel(&self, text: &'s str);
    fn refill(&mut self, text: &'s str);
    fn refill_parallel(&mut self, text: &'s str);
    fn refill_by(&mut self, text: &'s str, method: Method) -> Tally;
    fn list(&self) -> List;
}

const SHORT_ENOUGH: &str = "every input is far below 4 GiB";

impl<'s, T> Subject<'s> for Tokens<'s, T>
where
    T: Lexer<'s, Source = str, Extras = (), Error: Clone> + Observe + Clone,
{
    fn collect(&self, text: &'s str) {
        black_box(Vec::from_iter(T::lexer(text).spanned()));
    }

    fn lex(&self, text: &'s str) {
        black_box(Self::lex(text).expect(SHORT_ENOUGH));
    }

    fn lex_parallel(&self, text: &'s str) {
        black_box(Self::lex_parallel(text).expect(SHORT_ENOUGH));
    }

    fn refill(&mut self, text: &'s str) {
        Tokens::refill(self, text).expect(SHORT_ENOUGH);
    }

    fn refill_parallel(&mut self, text: &'s str) {
        Tokens::refill_parallel(self, text).expect(SHORT_ENOUGH);
    }

    fn refill_by(&mut self, text: &'s str, method: Method) -> Tally {
        refill_by(self, text, (), method).expect(SHORT_ENOUGH).1
    }

    fn list(&self) -> List {
        let mut list = List::default();
        self.iter().for_each(|(item, span)| list.item(item, span));
        list
    }
}
