//! A lexer as a parser calls it: a token a call, from several places.

/// Defines `fn $name(text: &str) -> u64`, which gives what [`Branch`](crate::harness::Branch) makes of
/// the tokens. `$tokens` is an iterator over items with their spans, and `$open` makes one of a text.
///
/// It is a macro so that the parser is plain code in the lexer's own module, as a user's is.
#[macro_export]
macro_rules! parser_consumer {
    ($name:ident, $tokens:ident, $open:path) => {
        #[inline(never)]
        pub fn $name(text: &str) -> u64 {
            use $crate::harness::{Branch, Consumer, Item};

            struct Parser<'s> {
                tokens: $tokens<'s>,
            }

            impl<'s> Parser<'s> {
                #[inline(never)]
                fn advance(&mut self) -> Option<<$tokens<'s> as Iterator>::Item> {
                    self.tokens.next()
                }

                #[inline(never)]
                fn expect(&mut self, kind: u32) -> bool {
                    self.tokens
                        .next()
                        .is_some_and(|item| item.parts().0 == kind)
                }

                #[inline(never)]
                fn recover_at(&mut self, kind: u32) {
                    while let Some(item) = self.tokens.next() {
                        if item.parts().0 == kind {
                            return;
                        }
                    }
                }

                #[inline(never)]
                fn next_offset(&mut self) -> Option<usize> {
                    Some(self.tokens.next()?.parts().2.start)
                }
            }

            let mut parser = Parser {
                tokens: $open(text),
            };
            // The other calls are never made, but the optimizer has to provide for them.
            if let Some(kind) = std::hint::black_box(None) {
                std::hint::black_box((parser.expect(kind), parser.next_offset()));
                parser.recover_at(kind);
            }
            let mut consumer = Branch::default();
            while let Some(item) = parser.advance() {
                let (kind, payload, span) = item.parts();
                consumer.token(kind, payload, span);
            }
            consumer.result()
        }
    };
}

/// Defines `parse` and `parse_adapted` over the module's `Tokens<'s>` and `tokens(text)`. The second
/// goes through an adapter that maps each item, as the users of LALRPOP write one.
#[macro_export]
macro_rules! parser_consumers {
    ($token:ty) => {
        pub struct Adapter<'s>(Tokens<'s>);

        impl<'s> Iterator for Adapter<'s> {
            type Item = Result<(usize, $token, usize), $crate::harness::Unexpected>;

            fn next(&mut self) -> Option<Self::Item> {
                self.0.next().map(|(item, span)| match item {
                    Ok(token) => Ok((span.start, token, span.end)),
                    Err(_) => Err($crate::harness::Unexpected(span)),
                })
            }
        }

        fn adapted(text: &str) -> Adapter<'_> {
            Adapter(tokens(text))
        }

        $crate::parser_consumer!(parse, Tokens, tokens);
        $crate::parser_consumer!(parse_adapted, Adapter, adapted);
    };
}
