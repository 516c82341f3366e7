//! An enum may have other derives, whose attributes look like those left over from a port.

#![forbid(unused_imports, clippy::wildcard_imports)]

extern crate real_logos as logos;

use lexgen_runtime::{Lexer, Scanner};
use logos::Logos;

#[derive(Logos, Lexer, Debug, PartialEq)]
#[logos(skip " ")]
#[lexer(skip "_")]
enum Both {
    #[token("a")]
    A,
}

#[derive(Lexer, Debug, PartialEq)]
#[cfg_attr(test, derive(logos::Logos))]
#[logos(skip " ")]
enum OnlyLogosSkips {
    #[token("a")]
    A,
}

#[test]
fn each_derive_reads_its_own_settings() {
    fn tokens<T, E>(items: impl Iterator<Item = Result<T, E>>) -> Vec<bool> {
        items.map(|item| item.is_ok()).collect()
    }
    assert_eq!(tokens(logos::Lexer::<Both>::new(" a_")), [true, false]);
    assert_eq!(tokens(Scanner::<Both>::new(" a_")), [false, true]);
    assert_eq!(tokens(logos::Lexer::<OnlyLogosSkips>::new(" a")), [true]);
    assert_eq!(tokens(Scanner::<OnlyLogosSkips>::new(" a")), [false, true]);
}

mod renamed {
    pub use lexgen_runtime as runtime;
    pub use real_logos as logos;

    #[derive(runtime::Lexer, logos::Logos, Debug, PartialEq)]
    #[lexer(crate = runtime)]
    #[logos(skip " ")]
    pub enum Token {
        #[token("a")]
        A,
    }
}

#[test]
fn either_crate_may_be_exported_beside_the_enum() {
    use renamed::{Token, logos, runtime};
    assert_eq!(logos::Lexer::new(" a").next(), Some(Ok(Token::A)));
    assert_eq!(runtime::Scanner::new("a").next(), Some(Ok(Token::A)));
}

#[test]
fn thiserror_keeps_its_attribute() {
    #[derive(Lexer, Debug, thiserror::Error)]
    enum Token {
        #[token("a")]
        #[error("an a")]
        A,
    }
    let token = Token::lexer("a").flatten().next().unwrap();
    assert_eq!(token.to_string(), "an a");
}
