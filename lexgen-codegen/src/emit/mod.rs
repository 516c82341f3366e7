//! From a plan to Rust tokens. Nothing here can fail, and nothing emitted is `unsafe`.
//!
//! The output must compile beside anything: it names all by absolute path or through the alias
//! `__lexgen`, prefixes its own names, calls no method of a trait that might be out of scope, and
//! has no `allow`, which a user's `forbid` would refuse.

mod actions;
mod branches;
mod calls;
mod facts;
mod front;
mod hot;
mod kind;
mod logos;
mod mistakes;
mod modes;
mod names;
mod parts;
mod roles;
#[cfg(feature = "generate")]
mod standalone;
mod statics;
mod table;

pub use mistakes::{compile_error, logos_trap, warnings};
#[cfg(feature = "generate")]
pub use standalone::standalone;

use crate::Diagnostic;
use crate::check::Automata;
use crate::grammar::{Derive, Dialect, Grammar, ModeAction};
use crate::parse::{Rust, replace_lifetime};
use crate::plan::Plan;
use automata_core::Universe;
use modes::Stack;
use names::Naming;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use statics::Statics;
use syn::{GenericParam, Lifetime};

/// The lexer.
pub fn emit(grammar: &Grammar, mut rust: Rust, automata: &Automata, plan: &Plan) -> TokenStream {
    let callbacks =
        (rust.derive == Derive::Logos).then(|| logos::callbacks(grammar, &mut rust, &plan.parts));
    let rust = &rust;
    let has_callbacks = rust.error_callback.is_some()
        || plan.parts.may_wait()
        || grammar
            .rules
            .iter()
            .any(|rule| rule.has_callback || rule.extends());
    let pushes = grammar
        .rules
        .iter()
        .any(|rule| matches!(rule.mode_action, Some(ModeAction::Push(_))));
    // With modes declared, a callback or a parser may push too.
    let stack = if pushes || grammar.modes.len() > 1 {
        Stack::Full
    } else {
        Stack::None
    };
    let (mut statics, extras) = (Statics::default(), extras_type(rust));
    let table = table::members(&mut statics, plan, &extras);
    let facts = facts::members(&mut statics, grammar, rust, plan);
    let roles = roles::members(&mut statics.items, rust, plan);
    statics.items.extend(parts::items(&plan.parts));
    let numbers = &plan.table.non_ascii_numbers;
    let scan = hot::function(&mut statics, &plan.hot_path, numbers, &source_type(rust));
    let namings = names::namings(grammar);
    let (statics, names) = (statics.finish(), names::names(rust, &namings));
    let (mode_action, act) = (
        modes::mode_action(grammar, rust, &plan.actions),
        actions::act(grammar, rust, plan),
    );
    let error = match rust.derive {
        Derive::Lexer => actions::error(rust),
        Derive::Logos => logos::error(rust, automata),
    };
    let items = quote!(#statics #callbacks);
    let plain_errors = (has_callbacks && rust.error_callback.is_none()).then(|| {
        quote!(
            const __HAS_ERROR_CALLBACK: ::core::primitive::bool = false;
        )
    });
    let members = quote! {
        const __HAS_CALLBACKS: ::core::primitive::bool = #has_callbacks;
        #plain_errors
        #table #facts #roles #scan #mode_action #act #error #names
    };
    frame(
        rust,
        stack,
        &roles::carried(grammar, plan),
        &namings,
        &items,
        &members,
    )
}

/// The errors, and an impl with the right types, so that code which uses the lexer adds no more.
pub fn stub(mut rust: Rust, errors: &[Diagnostic]) -> TokenStream {
    let (mut calls, mut items) = (TokenStream::new(), TokenStream::new());
    for error in errors {
        let (first, last) = rust.spans(error.place);
        let call = compile_error(error, first, last);
        if rust.error_variant == Some(error.place) {
            // Each use of an item has the wrong type too. The compiler says nothing more of a type
            // that holds an error, as an array's length can.
            items = quote!(type __LexgenError = [(); #call];);
            rust.error = Some(quote!(__LexgenError));
        } else {
            calls.extend(call);
        }
    }
    let rust = &rust;
    let (scanner, error, extras) = (scanner_type(rust), error_type(rust), extras_type(rust));
    let members = quote! {
        fn __table<'__lexgen>(_: &'__lexgen #extras) -> &'__lexgen __lexgen::Table<'__lexgen> { ::core::unreachable!() }
        fn __act(_: &mut #scanner, _: __lexgen::Action) -> __lexgen::Flow<Self, #error> { ::core::unreachable!() }
        fn __error(_: &mut #scanner, _: __lexgen_runtime::LexError) -> #error { ::core::unreachable!() }
        fn __names(&self) -> &'static ::core::primitive::str { "" }
    };
    let namings = vec![Naming::default(); rust.variants.len()];
    let stub = frame(
        rust,
        Stack::None,
        &quote!(__lexgen::NothingCarried),
        &namings,
        &items,
        &members,
    );
    quote!(#calls #stub)
}

/// The enums of modes and kinds, and the impls, around the private `items` and the `members` of the `Lexer` impl.
fn frame(
    rust: &Rust,
    stack: Stack,
    carried: &TokenStream,
    namings: &[Naming],
    items: &TokenStream,
    members: &TokenStream,
) -> TokenStream {
    let runtime = runtime_path(rust);
    let modes::ModeType {
        name: mode,
        declaration,
        implementation,
    } = modes::mode_type(rust, stack);
    let kind::KindType {
        declaration: kinds,
        implementation: kind_methods,
        member: variant,
    } = kind::kind_type(rust, namings);
    let (name, arguments, lifetime) = (
        own_name(&rust.name),
        &rust.signature.arguments,
        rust.signature.source(),
    );
    let (generics, _, where_clause) = rust.signature.generics.split_for_impl();
    let (source, extras) = (source_type(rust), extras_type(rust));
    let error = rust.error.clone().unwrap_or_else(|| match rust.dialect {
        Dialect::Lexgen => quote!(__lexgen_runtime::LexError),
        Dialect::Logos => quote!(()),
    });
    let borrows = replace_lifetime(
        arguments.to_token_stream(),
        &lifetime,
        &Lifetime::new("'_", Span::call_site()),
    )
    .to_string()
        != arguments.to_token_stream().to_string();
    let carried = if borrows {
        quote!(__lexgen::Borrowing<#carried>)
    } else {
        carried.clone()
    };
    let streamable = stream_header(rust).map(|(header, token)| {
        quote! {
            #[automatically_derived]
            #header {
                type Token<'__lexgen_buffer> = #token;
                type Input = #source;
                type State = #extras;
                type StreamMode = #mode;
                type __StreamCarried = #carried;
            }
        }
    });
    let logos = (rust.derive == Derive::Logos).then(|| logos::implementation(rust));
    quote! {
        #declaration
        #kinds
        const _: () = {
            // All else is named through this, so a runtime that lacks it gives no second error.
            use #runtime::__private::version_2_needs_a_later_lexgen_runtime as __lexgen;
            use __lexgen::runtime as __lexgen_runtime;
            #items
            #implementation
            #kind_methods

            #[automatically_derived]
            impl #generics __lexgen_runtime::Lexer<#lifetime> for #name<#arguments> #where_clause {
                type Source = #source;
                type Extras = #extras;
                type Error = #error;
                type Mode = #mode;
                type __Carried = #carried;
                #members
                #variant
            }

            #streamable
            #logos
        };
    }
}

/// The header of the `Streamable` impl and the enum over the buffer's lifetime, if nothing but the
/// enum's payloads and errors can borrow from the source.
fn stream_header(rust: &Rust) -> Option<(TokenStream, TokenStream)> {
    let (name, arguments, source) = (
        own_name(&rust.name),
        &rust.signature.arguments,
        rust.signature.source(),
    );
    let buffer = Lifetime::new("'__lexgen_buffer", Span::call_site());
    let over_buffer =
        |tokens: &dyn ToTokens| replace_lifetime(tokens.to_token_stream(), &source, &buffer);
    let names_source =
        |tokens: &dyn ToTokens| over_buffer(tokens).to_string().contains("__lexgen_buffer");
    let borrows = names_source(arguments);
    let is_source_bound = |tokens: &dyn ToTokens| {
        names_source(tokens) || (borrows && names_self(tokens.to_token_stream()))
    };

    let mut generics = rust.signature.generics.clone();
    let is_tied = generics
        .lifetimes()
        .any(|param| param.lifetime != source || !param.bounds.is_empty())
        || generics.type_params().any(|param| is_source_bound(param))
        || is_source_bound(&generics.where_clause)
        || is_source_bound(&rust.extras);
    if is_tied {
        return None;
    }
    for param in &mut generics.params {
        if let GenericParam::Type(param) = param {
            param
                .bounds
                .push(syn::TypeParamBound::Lifetime(Lifetime::new(
                    "'static",
                    Span::call_site(),
                )));
        }
    }
    if !borrows {
        generics.params = generics.params.into_iter().skip(1).collect();
    }
    let ((generics, _, where_clause), borrowed) =
        (generics.split_for_impl(), over_buffer(arguments));
    Some((
        quote!(impl #generics __lexgen_runtime::Streamable for #name<#arguments> #where_clause),
        quote!(#name<#borrowed>),
    ))
}

fn names_self(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => names_self(group.stream()),
        token => token.to_string() == "Self",
    })
}

/// A name of the user's, as if the derive had written it, so that using a deprecated one is silent.
fn own_name(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(Span::call_site());
    name
}

fn runtime_path(rust: &Rust) -> TokenStream {
    match (rust.derive, &rust.crate_path) {
        (Derive::Lexer, None) => quote!(::lexgen_runtime),
        (Derive::Lexer, Some(path)) => path.to_token_stream(),
        (Derive::Logos, _) => {
            let logos = logos::crate_path(rust);
            quote!(#logos::lexgen_runtime)
        }
    }
}

fn source_type(rust: &Rust) -> TokenStream {
    match rust.universe {
        Universe::Bytes => quote!([::core::primitive::u8]),
        _ => quote!(::core::primitive::str),
    }
}

fn extras_type(rust: &Rust) -> TokenStream {
    rust.extras.clone().unwrap_or_else(|| quote!(()))
}

fn scanner_type(rust: &Rust) -> TokenStream {
    let lifetime = rust.signature.source();
    quote!(__lexgen_runtime::Scanner<#lifetime, Self>)
}

/// By its full path, since `Self::Error` is ambiguous beside a variant `Error`.
fn error_type(rust: &Rust) -> TokenStream {
    let lifetime = rust.signature.source();
    quote!(<Self as __lexgen_runtime::Lexer<#lifetime>>::Error)
}
