//! The fieldless twin that `#[lexer(kind = Name)]` declares.

use super::names::Naming;
use super::own_name;
use crate::parse::{Kind, Rust};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use syn::Visibility;
use syn::ext::IdentExt;

/// All empty without the setting.
#[derive(Default)]
pub struct KindType {
    pub declaration: TokenStream,
    pub implementation: TokenStream,
    /// `Lexer::__variant`.
    pub member: TokenStream,
}

pub fn kind_type(rust: &Rust, namings: &[Naming]) -> KindType {
    let Some(kind) = &rust.kind else {
        return KindType::default();
    };
    // As the derive's own, it is never called dead code. It still points at the setting.
    let mut name = kind.name.clone();
    name.set_span(Span::call_site().located_at(name.span()));
    let variants = Vec::from_iter(rust.variants.iter().map(|(variant, _)| own_name(variant)));
    let of_twin = twin_methods(rust, &name, &variants, namings);
    let of_token = token_methods(rust, kind, &name, &variants);
    KindType {
        declaration: declaration(rust, kind, &name, &variants),
        implementation: quote!(#of_twin #of_token),
        member: quote! {
            #[inline(always)]
            fn __variant(&self) -> ::core::option::Option<::core::primitive::u16> {
                ::core::option::Option::Some(self.kind() as ::core::primitive::u16)
            }
        },
    }
}

fn declaration(rust: &Rust, kind: &Kind, name: &Ident, variants: &[Ident]) -> TokenStream {
    let (visibility, lints, token) = (own_visibility(rust), &rust.allowed_lints, rust.name.unraw());
    let (non_exhaustive, variant_lints) = (&kind.non_exhaustive, &kind.allowed_lints);
    let doc = format!(" The variants of `{token}`, without their payloads.");
    let docs = variants
        .iter()
        .map(|variant| format!(" The kind of `{token}::{}`.", variant.unraw()));
    quote! {
        #[doc = #doc]
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::cmp::PartialEq, ::core::cmp::Eq,
            ::core::cmp::PartialOrd, ::core::cmp::Ord, ::core::hash::Hash
        )]
        #(#lints)*
        #non_exhaustive
        #visibility enum #name { #(#[doc = #docs] #(#variant_lints)* #variants,)* }
    }
}

/// `describe` and `fixed_text`.
fn twin_methods(rust: &Rust, name: &Ident, variants: &[Ident], namings: &[Naming]) -> TokenStream {
    let visibility = own_visibility(rust);
    let descriptions = namings.iter().map(|naming| &naming.description);
    let texts = namings.iter().map(|naming| match &naming.fixed_text {
        Some(text) => quote!(::core::option::Option::Some(#text)),
        None => quote!(::core::option::Option::None),
    });
    quote! {
        impl #name {
            /// What to call this kind of token in a message.
            #[inline]
            #visibility const fn describe(self) -> &'static ::core::primitive::str {
                match self { #(Self::#variants => #descriptions,)* }
            }

            /// The text of a variant whose only rule is a `#[token("..")]`, as written there.
            #[inline]
            #visibility const fn fixed_text(self) -> ::core::option::Option<&'static ::core::primitive::str> {
                match self { #(Self::#variants => #texts,)* }
            }
        }
    }
}

/// `kind`, as the enum's own method and through `HasKind`.
fn token_methods(rust: &Rust, kind: &Kind, name: &Ident, variants: &[Ident]) -> TokenStream {
    let (visibility, token) = (own_visibility(rust), own_name(&rust.name));
    let (generics, arguments, where_clause) = kind.generics.split_for_impl();
    let indices = (0..variants.len()).map(Literal::usize_unsuffixed);
    let body = match variants {
        // An empty `match` would be a second error in the stub of a struct.
        [] => quote!(::core::unreachable!()),
        _ => quote!(match *self { #(#token::#variants { .. } => #name::#variants,)* }),
    };
    quote! {
        impl #generics #token #arguments #where_clause {
            /// Which variant this is.
            #[inline]
            #visibility const fn kind(&self) -> #name { #body }
        }

        #[automatically_derived]
        impl #generics __lexgen_runtime::HasKind for #token #arguments #where_clause {
            type Kind = #name;

            #[inline]
            fn kind(&self) -> #name {
                // The method above, which comes before any trait's.
                self.kind()
            }

            #[inline]
            fn __kind_at(__index: ::core::primitive::u16) -> ::core::option::Option<#name> {
                match __index {
                    #(#indices => ::core::option::Option::Some(#name::#variants),)*
                    _ => ::core::option::Option::None,
                }
            }
        }
    }
}

/// The enum's visibility. An item that starts with the user's own `pub` can be called dead code.
fn own_visibility(rust: &Rust) -> Visibility {
    let mut visibility = rust.visibility.clone();
    match &mut visibility {
        Visibility::Public(keyword) => keyword.span = Span::call_site(),
        Visibility::Restricted(restricted) => restricted.pub_token.span = Span::call_site(),
        Visibility::Inherited => {}
    }
    visibility
}
