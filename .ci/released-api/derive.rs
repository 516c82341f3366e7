//! What the derive declares, and the auto traits of the types that hold a derived lexer.

use crate::Auto;
use lexgen_runtime::{
    LexError, Lexer, Lookahead, MainOnly, Mode, Modes, Scanner, Spanned, Stream, Streamable,
    Triples,
};
use std::fmt::Debug;
use std::hash::Hash;
use std::panic::RefUnwindSafe;

#[derive(Lexer)]
enum Plain {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(modes(Inner), extras = u32, utf8 = false)]
enum Modal {
    #[token("a", push = Inner)]
    A,
    #[regex("a+b", mode(*))]
    Far,
}

fn lexers() {
    implements!(Plain: for<'s> Lexer<'s, Source = str, Extras = (), Error = LexError, Mode = MainOnly>);
    implements!(Modal: for<'s> Lexer<'s, Source = [u8], Extras = u32, Mode = ModalMode>);
    implements!(Modal: Streamable<Input = [u8], State = u32, StreamMode = ModalMode>);
}

fn modes(mode: ModalMode) {
    implements!(ModalMode: Auto + Mode + Clone + Copy + Debug + PartialEq + Eq + Hash);
    match mode {
        ModalMode::Main | ModalMode::Inner => {}
    }
}

fn auto_traits() {
    implements!(Modes<ModalMode>: Auto);
    implements!(Scanner<'_, Plain>: Auto);
    implements!(Scanner<'_, Modal>: Auto);
    implements!(Spanned<'_, Modal>: Auto);
    implements!(Lookahead<'_, Modal>: Auto);
    implements!(Triples<'_, Modal>: Auto);
    implements!(Stream<'_, Modal>: Send + Sync + Unpin + RefUnwindSafe);
    #[cfg(feature = "all")]
    implements!(lexgen_runtime::Reader<Plain, std::fs::File>: Send + Sync + Unpin + RefUnwindSafe);
}
