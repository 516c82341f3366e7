//! lexgen's own twins. The example is compiled again beside its consumers, as the peers are.

use quote::quote;

use crate::{Grammar, observe};

/// Which of lexgen's scanners to generate.
#[derive(Clone, Copy)]
pub enum Backend {
    /// What users get unless they ask.
    Default,
    /// `backend = table`.
    Table,
    /// The default, through `Reader`.
    Stream,
}

/// The body of a module with the example's `Token`, which is `Over<'s>` for a source that lives for `'s`.
pub fn definition(grammar: &Grammar) -> String {
    let (support, token_enum) = (&grammar.support, &grammar.token_enum);
    let (observe, token) = (
        observe::implementation(token_enum),
        observe::over_source(token_enum),
    );
    quote!(#(#support)* #token_enum #observe pub type Over<'s> = #token;).to_string()
}

/// The body of a module with the example's `Token`, a `drive` that feeds a consumer, and parsers.
pub fn module(grammar: &Grammar, backend: Backend) -> String {
    let mut token_enum = grammar.token_enum.clone();
    if let Backend::Table = backend {
        let setting = syn::parse_quote!(#[lexer(backend = table)]);
        token_enum.attrs.push(setting);
    }
    let (support, observe) = (&grammar.support, observe::implementation(&token_enum));
    let lex_all = match backend {
        Backend::Stream => quote! {
            let mut reader = lexgen_runtime::Reader::<Token, _>::new(text.as_bytes());
            while let Some((item, lexeme)) = reader.next_token().expect("the text is in memory") {
                let span = lexeme.span();
                consumer.item(item, span.start as usize..span.end as usize);
            }
        },
        _ => quote! {
            let mut scanner = Token::lexer(text);
            while let Some(item) = scanner.next() {
                consumer.item(item, scanner.span());
            }
        },
    };
    let token = observe::over_source(&token_enum);
    let parsers = (!matches!(backend, Backend::Stream)).then(|| {
        quote! {
            type Tokens<'s> = lexgen_runtime::Spanned<'s, #token>;

            fn tokens(text: &str) -> Tokens<'_> {
                Token::lexer(text).spanned()
            }

            lexgen_bench_peers::parser_consumers!(#token);
        }
    });
    let module = quote! {
        #(#support)*
        #token_enum
        #observe
        #parsers

        #[inline(always)]
        pub fn drive(text: &str, consumer: &mut impl harness::Consumer) {
            #lex_all
        }
    };
    module.to_string()
}
