//! What `#[derive(Logos)]` writes beside the lexer: the `Logos` impl, and the callbacks.
//!
//! Each callback gets a function of its own, which the lexer calls as it would the user's. That is
//! outside the runtime's `Lexer` impl, where `Other::lexer(..)` in a closure would be ambiguous.

use super::calls::{call, local};
use super::{error_type, extras_type, own_name, parts, scanner_type, source_type};
use crate::check::{Automata, stand_ins};
use crate::grammar::{Grammar, RuleId};
use crate::parse::Rust;
use crate::plan::AllParts;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, parse_quote};

/// The path of lexgen-logos.
pub fn crate_path(rust: &Rust) -> TokenStream {
    (rust.crate_path.as_ref()).map_or_else(|| quote!(::logos), ToTokens::to_token_stream)
}

/// The impls of `Logos` and its supertrait.
pub fn implementation(rust: &Rust) -> TokenStream {
    let (logos, lifetime) = (crate_path(rust), rust.signature.source());
    let (generics, _, where_clause) = rust.signature.generics.split_for_impl();
    let (token, scanner) = (token_type(rust), scanner_type(rust));
    let (source, extras, error) = (source_type(rust), extras_type(rust), error_type(rust));
    let span = rust.error.as_ref().map_or_else(Span::call_site, |error| {
        Span::call_site().located_at(error.span())
    });
    let own_error = rust.error.clone().unwrap_or_else(|| quote!(()));
    let own_error = quote_spanned!(span=> type Error = #own_error;);
    quote! {
        // Logos's closures can use the trait without importing it.
        use #logos::{Logos as __LexgenLogos, __private as __lexgen_logos};

        #[automatically_derived]
        impl #generics __lexgen_logos::Derived for #token #where_clause {}

        #[automatically_derived]
        impl #generics __LexgenLogos<#lifetime> for #token #where_clause {
            type Extras = #extras;
            type Source = #source;
            #own_error
            type __Token = Self;

            #[inline(always)]
            fn __next(__scanner: &mut #scanner) -> ::core::option::Option<::core::result::Result<Self, #error>> {
                ::core::iter::Iterator::next(__scanner)
            }
        }
    }
}

/// The callbacks' functions. Their paths take the callbacks' places in `rust`.
pub fn callbacks(grammar: &Grammar, rust: &mut Rust, all_parts: &AllParts) -> TokenStream {
    let scanner = local("__scanner");
    let (scanner_type, error) = (scanner_type(rust), error_type(rust));
    let mut functions = Vec::new();
    let mut define = |types: &[TokenStream], returns: TokenStream, body: TokenStream| -> Expr {
        let groups = parts::locals(types.len());
        let name = format_ident!("__lexgen_callback_{}", functions.len());
        functions.push(quote! {
            #[inline(always)]
            fn #name(#scanner: &mut #scanner_type #(, #groups: #types)*) -> #returns { #body }
        });
        parse_quote!(Self::#name)
    };

    for (id, rule) in grammar.rules.iter().enumerate() {
        let Some(callback) = rust.callbacks[id].take() else {
            continue;
        };
        let span = Span::call_site().located_at(callback.span());
        let types = parts::parameter_types(rust, all_parts.by_rule.get(&RuleId(id)));
        let (mut bound, returned) = bind(&callback, &scanner, &parts::locals(types.len()));
        let settled = |value: &dyn ToTokens, verdict: TokenStream| {
            let returns = quote!(__lexgen_runtime::FilterResult<#value, #error>);
            (returns, quote!(#verdict.settle(#scanner)))
        };
        let (returns, finish) = match rule.variant.map(|variant| &rust.variants[variant.0]) {
            None => (
                quote!(::core::result::Result<(), #error>),
                quote_spanned!(span=> __lexgen_logos::SkipReturn::<#error>::skipped(#returned)),
            ),
            Some((variant, None)) => {
                let (name, variant) = (own_name(&rust.name), own_name(variant));
                if matches!(callback, Expr::Closure(_)) {
                    bound.extend(quote!(__lexgen_logos::guess::<_, Self, #error>(&#returned).__lexgen_take();));
                }
                let verdict = quote_spanned!(span=> __lexgen_logos::UnitReturn::<Self>::token(#returned, |()| #name::#variant));
                settled(&quote!(Self), verdict)
            }
            Some((_, Some(payload))) => settled(
                payload,
                quote_spanned!(span=> __lexgen_logos::PayloadReturn::<#payload, #error>::payload(#returned)),
            ),
        };
        rust.callbacks[id] = Some(define(&types, returns, quote!(#bound #finish)));
    }
    if let Some(callback) = rust.error_callback.take() {
        let (bound, returned) = bind(&callback, &scanner, &[]);
        let body = quote!(#bound ::core::convert::Into::into(#returned));
        rust.error_callback = Some(define(&[], error.clone(), body));
    }

    let (generics, _, where_clause) = rust.signature.generics.split_for_impl();
    let token = token_type(rust);
    if functions.is_empty() {
        return TokenStream::new();
    }
    quote!(impl #generics #token #where_clause { #(#functions)* })
}

/// `Lexer::__error`, once the error's callback has its function.
pub fn error(rust: &Rust, automata: &Automata) -> TokenStream {
    let (scanner_type, error_type) = (scanner_type(rust), error_type(rust));
    let stand_ins = stand_ins(automata);
    let (extras, usize) = (extras_type(rust), quote!(::core::primitive::usize));
    let extended = (!stand_ins.is_empty()).then(|| {
        quote! {
            #[inline(always)]
            fn __error_end(__extras: &#extras, __window: __lexgen::Window<'_>, __mode: ::core::primitive::u8, __start: #usize, __end: #usize) -> #usize {
                __lexgen::take_begun_character::<Self>(__extras, __window, __mode, (__start, __end), #stand_ins)
            }
        }
    });
    let made = match &rust.error_callback {
        Some(callback) => quote!(#callback(__scanner)),
        None => quote!(__lexgen_logos::default_error::<Self>()),
    };
    quote! {
        #[inline]
        fn __error(__scanner: &mut #scanner_type, __error: __lexgen_runtime::LexError) -> #error_type {
            #made
        }

        #extended
    }
}

/// A statement that calls the callback, and an expression for its value. That reaches from the
/// callback's first token to its last, where a wrong type is reported.
fn bind(callback: &Expr, scanner: &Ident, groups: &[Ident]) -> (TokenStream, TokenStream) {
    let span = Span::call_site().located_at(callback.span());
    let lexer = quote_spanned!(span=> __lexgen_logos::as_lexer::<Self>(#scanner));
    let called = call(callback, "__lexgen_logos", &lexer, groups);
    let last = callback.to_token_stream().into_iter().last();
    let last = Span::mixed_site().located_at(last.map_or(callback.span(), |token| token.span()));
    let value = Ident::new("__value", Span::mixed_site().located_at(callback.span()));
    // Logos's closures can use the trait's name without importing it.
    let import = (matches!(callback, Expr::Closure(_)) && names_trait(callback.to_token_stream()))
        .then(|| {
            quote!(
                use __LexgenLogos as Logos;
            )
        });
    (
        quote!(#import let #value = (#called,);),
        quote_spanned!(last=> #value.0),
    )
}

/// Whether a path starts with `Logos`. In checked-in code, an import that is not used would warn.
fn names_trait(tokens: TokenStream) -> bool {
    let mut colons = 0;
    tokens.into_iter().any(|token| {
        let is_start = colons < 2;
        colons = match &token {
            TokenTree::Punct(punct) if punct.as_char() == ':' => colons + 1,
            _ => 0,
        };
        match token {
            TokenTree::Group(group) => names_trait(group.stream()),
            TokenTree::Ident(ident) => is_start && ident == "Logos",
            _ => false,
        }
    })
}

fn token_type(rust: &Rust) -> TokenStream {
    let (name, arguments) = (own_name(&rust.name), &rust.signature.arguments);
    quote!(#name<#arguments>)
}
