//! Python with its layout tokens: by roles, and by a wrapper around Logos.

use crate::Case;

pub const CASE: Case = Case {
    name: "layout",
    input: "python-stdlib",
    declared: declared::SIDE,
    by_hand: by_hand::SIDE,
};

macro_rules! observed {
    () => {
        impl lexgen_bench_peers::harness::Observe for Token {
            #[inline(always)]
            fn observe(self) -> (u32, u64) {
                (self as u32, 0)
            }
        }
    };
}

mod declared {

    include!(concat!(env!("OUT_DIR"), "/declared.rs"));

    observed!();

    type Tokens<'s> = lexgen_runtime::Spanned<'s, Token>;

    fn tokens(text: &str) -> Tokens<'_> {
        Token::lexer(text).spanned()
    }

    crate::side!();
}

mod by_hand {
    use logos::{Logos, Span};

    #[allow(clippy::all, reason = "generated")]
    mod grammar {
        include!(concat!(env!("OUT_DIR"), "/logos.rs"));
    }
    use grammar::Token;

    observed!();

    type Item = (Result<Token, ()>, Span);

    /// It has one test for a token inside a line, and allocates only for its stack of depths.
    pub struct Tokens<'s> {
        lexer: logos::Lexer<'s, Token>,
        brackets: usize,
        /// Where the line starts, until it has had a token.
        line: Option<usize>,
        depths: Vec<usize>,
        /// The line's first token and its depth, while indents or dedents come.
        waiting: Option<(Option<Item>, usize)>,
    }

    fn tokens(text: &str) -> Tokens<'_> {
        Tokens {
            lexer: Token::lexer(text),
            brackets: 0,
            line: Some(0),
            depths: Vec::new(),
            waiting: None,
        }
    }

    fn depth(line: &[u8]) -> usize {
        let mut depth = 0;
        for byte in line {
            depth = match byte {
                b' ' => depth + 1,
                b'\t' => (depth / 8 + 1) * 8,
                b'\x0C' => 0,
                _ => break,
            };
        }
        depth
    }

    impl Tokens<'_> {
        fn shift(&mut self, item: Option<Item>, depth: usize) -> Option<Item> {
            let block = self.depths.last().copied().unwrap_or(0);
            let token = if depth > block {
                self.depths.push(depth);
                Token::Indent
            } else if depth < block {
                self.depths.pop();
                Token::Dedent
            } else {
                return item;
            };
            let at = item
                .as_ref()
                .map_or(self.lexer.source().len(), |(_, span)| span.start);
            self.waiting = Some((item, depth));
            Some((Ok(token), at..at))
        }
    }

    impl Iterator for Tokens<'_> {
        type Item = Item;

        #[inline]
        fn next(&mut self) -> Option<Item> {
            if let Some((item, depth)) = self.waiting.take() {
                return self.shift(item, depth);
            }
            loop {
                let Some(token) = self.lexer.next() else {
                    let end = self.lexer.source().len();
                    return match self.line.replace(end) {
                        None => Some((Ok(Token::Newline), end..end)),
                        Some(_) => self.shift(None, 0),
                    };
                };
                let span = self.lexer.span();
                match token {
                    Ok(Token::Newline)
                        if self.brackets == 0 && self.line.replace(span.end).is_none() =>
                    {
                        return Some((token, span));
                    }
                    Ok(Token::Newline) => continue,
                    Ok(Token::OpenParen | Token::OpenBracket | Token::OpenBrace) => {
                        self.brackets += 1
                    }
                    Ok(Token::CloseParen | Token::CloseBracket | Token::CloseBrace) => {
                        self.brackets = self.brackets.saturating_sub(1)
                    }
                    _ => {}
                }
                return match self.line.take() {
                    None => Some((token, span)),
                    Some(line) => self.shift(
                        Some((token, span)),
                        depth(&self.lexer.source().as_bytes()[line..]),
                    ),
                };
            }
        }
    }

    crate::side!();
}
