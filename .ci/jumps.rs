//! The program whose jumps `.ci/jumps` counts. It lexes, and with `--cfg matches` it also maps each
//! token to a constant. Each lexer has one caller, as most do.

#![allow(dead_code)]

use lexgen_runtime::{Lexer, Scanner};
use std::hint::black_box;

/// Declares a lexer, and `weigh`, which gives the tokens of a source a sum by a `match`.
macro_rules! lexer {
    ($module:ident { $($more:tt)* }) => {
        mod $module {
            use super::*;

            #[derive(Lexer)]
            #[lexer(skip " +")]
            enum Token {
                #[token("(")] Open,
                #[token(")")] Close,
                #[token(",")] Comma,
                #[token(";")] Semicolon,
                #[token("*")] Star,
                #[token("~")] Tilde,
                #[token("=")] Assign,
                #[token("==")] Equals,
                #[token("if")] If,
                #[token("else")] Else,
                #[regex("[a-z]+")] Name,
                #[regex("[0-9]+")] Number,
                $($more)*
            }

            #[inline(never)]
            pub fn weigh(source: &str) -> usize {
                let mut scanner = Scanner::<Token>::new(source);
                let mut sum = 0_usize;
                while let Some(item) = scanner.next() {
                    let weight = match item {
                        _ if !cfg!(matches) => 1,
                        Ok(Token::Open) => 17,
                        Ok(Token::Close) => 3,
                        Ok(Token::Comma) => 29,
                        Ok(Token::Semicolon) => 5,
                        Ok(Token::Star) => 41,
                        Ok(Token::Tilde) => 7,
                        Ok(Token::Assign) => 53,
                        Ok(Token::Equals) => 11,
                        Ok(Token::If) => 67,
                        Ok(Token::Else) => 13,
                        Ok(Token::Name) => 79,
                        Ok(Token::Number) => 19,
                        Ok(Token::Other { .. }) => 83,
                        Err(_) => 0,
                    };
                    sum = sum.wrapping_mul(31).wrapping_add(weight + scanner.span().end);
                }
                sum
            }
        }
    };
}

lexer!(plain {
    #[regex("'[^']*'")]
    Other
});
lexer!(payload { #[regex("#[0-9]+")] Other(u32) });
lexer!(callback {
    #[token("'", |scanner| scanner.bump(1))]
    Other
});

fn main() {
    let arguments = Vec::from_iter(std::env::args());
    let source = arguments[2].repeat(arguments[3].parse().unwrap());
    let weigh = match &*arguments[1] {
        "plain" => plain::weigh,
        "payload" => payload::weigh,
        "callback" => callback::weigh,
        other => panic!("no lexer is called {other}"),
    };
    black_box(weigh(&source));
}
