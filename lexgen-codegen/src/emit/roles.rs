//! What a lexer with roles or closers tells the runtime, and what its scanner has to hold.

use super::{extras_type, own_name};
use crate::grammar::{Grammar, Role};
use crate::parse::Rust;
use crate::plan::Plan;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// `Lexer::__Carried`.
pub fn carried(grammar: &Grammar, plan: &Plan) -> TokenStream {
    let words = |count| {
        let count = Literal::usize_unsuffixed(count);
        quote!([::core::primitive::u64; #count])
    };
    let carried = match plan.table.carried_words {
        0 => quote!(__lexgen::NothingCarried),
        count => words(count),
    };
    if plan.roles.is_none() && grammar.rules.iter().all(|rule| rule.closer.is_none()) {
        return carried;
    }
    let depths = match grammar.with_role(Role::Indent) {
        Some(_) => quote!({ __lexgen_runtime::MAX_INDENT_DEPTH + 1 }),
        None => quote!(0),
    };
    let memory = words(plan.parts.memory_words);
    quote!(__lexgen::Layered<#carried, #memory, #depths>)
}

/// The members of `Lexer` for roles. It adds what they read to `items`.
pub fn members(items: &mut TokenStream, rust: &Rust, plan: &Plan) -> Option<TokenStream> {
    let (bytes, extras) = (
        Literal::byte_string(plan.roles.as_ref()?),
        extras_type(rust),
    );
    items.extend(
        quote!(static __LEXGEN_ROLES: __lexgen::Roles<'static> = __lexgen::Roles::read(#bytes);),
    );
    // The kinds bring their own.
    let variant = rust.kind.is_none().then(|| {
        let (name, indices) = (own_name(&rust.name), (0..rust.variants.len()).map(Literal::usize_unsuffixed));
        let variants = rust.variants.iter().map(|(variant, _)| own_name(variant));
        quote! {
            #[inline(always)]
            fn __variant(&self) -> ::core::option::Option<::core::primitive::u16> {
                ::core::option::Option::Some(match *self { #(#name::#variants { .. } => #indices,)* })
            }
        }
    });
    Some(quote! {
        const __HAS_ROLES: ::core::primitive::bool = true;

        #[inline(always)]
        fn __roles<'__lexgen>(_: &'__lexgen #extras) -> &'__lexgen __lexgen::Roles<'__lexgen> {
            &__LEXGEN_ROLES
        }

        #variant
    })
}
