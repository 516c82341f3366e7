//! The Rust engines all hand their tokens to a consumer in the same way.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ItemEnum;

/// The enum's type, for a source that lives for `'s`.
pub(crate) fn over_source(token_enum: &ItemEnum) -> TokenStream {
    let name = &token_enum.ident;
    match token_enum.generics.lifetimes().next() {
        Some(_) => quote!(#name<'s>),
        None => quote!(#name),
    }
}

/// Implements `Observe` for a token enum: its kind is the variant's position.
pub(crate) fn implementation(token_enum: &ItemEnum) -> TokenStream {
    let (name, generics) = (&token_enum.ident, &token_enum.generics);
    let arms = token_enum
        .variants
        .iter()
        .zip(0_u32..)
        .map(|(variant, kind)| {
            let name = &variant.ident;
            if variant.fields.is_empty() {
                quote!(Self::#name => (#kind, 0))
            } else {
                quote!(Self::#name(value) => (#kind, harness::Payload::digest(value)))
            }
        });
    quote! {
        impl #generics harness::Observe for #name #generics {
            #[inline(always)]
            fn observe(self) -> (u32, u64) {
                match self { #(#arms,)* }
            }
        }
    }
}
