//! A lexer as items that need no macro.

use crate::parse::{is_our_attribute, is_our_derive};
use proc_macro2::TokenStream;
use quote::quote;
use syn::punctuated::Punctuated;
use syn::{Attribute, Data, DeriveInput, File, Path, Token, parse_quote};

/// The enum without our attributes, and then its lexer: a file for each item, to be spaced apart.
pub fn standalone(mut item: DeriveInput, lexer: TokenStream) -> syn::Result<Vec<File>> {
    item.attrs = item.attrs.into_iter().filter_map(without_ours).collect();
    if let Data::Enum(data) = &mut item.data {
        data.variants
            .iter_mut()
            .for_each(|variant| variant.attrs.retain(|a| !is_our_attribute(a)));
    }
    let conditions: Vec<_> = item
        .attrs
        .iter()
        .filter(|attribute| attribute.path().is_ident("cfg"))
        .collect();
    let mut files = vec![syn::parse2(quote!(#item))?];
    // Lints pass over what a derive writes, but not over a file. Clippy's restrictions are named one
    // by one, since users forbid those that this code has no need of.
    let lints = quote! {
        #[allow(
            unused, deprecated, clippy::all, clippy::pedantic, clippy::nursery,
            clippy::arithmetic_side_effects, clippy::as_conversions, clippy::indexing_slicing, clippy::unreachable
        )]
    };
    for generated in syn::parse2::<File>(lexer)?.items {
        // rustfmt obeys this, and rustc need not resolve it, which it could not without a prelude.
        files.push(syn::parse2(
            quote!(#(#conditions)* #[cfg_attr(false, rustfmt::skip)] #lints #generated),
        )?);
    }
    Ok(files)
}

fn without_ours(attribute: Attribute) -> Option<Attribute> {
    let derived = attribute.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated);
    match derived {
        Ok(paths) if attribute.path().is_ident("derive") => {
            let others: Vec<_> = paths.iter().filter(|path| !is_our_derive(path)).collect();
            (!others.is_empty()).then(|| parse_quote!(#[derive(#(#others),*)]))
        }
        _ => (!is_our_attribute(&attribute)).then_some(attribute),
    }
}
