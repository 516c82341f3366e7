//! A lexer as items that need no macro.

use crate::grammar::Derive;
use crate::parse::{LOGOS_ATTRIBUTES, is_derive, is_our_attribute};
use proc_macro2::TokenStream;
use quote::quote;
use syn::punctuated::Punctuated;
use syn::{Attribute, Data, DeriveInput, File, Path, Token, parse_quote};

/// The enum without our attributes, and then its lexer: a file for each item, to be spaced apart.
pub fn standalone(
    mut item: DeriveInput,
    derive: Derive,
    lexer: TokenStream,
) -> syn::Result<Vec<File>> {
    item.attrs = item
        .attrs
        .into_iter()
        .filter_map(|attribute| without_ours(attribute, derive))
        .collect();
    if let Data::Enum(data) = &mut item.data {
        for variant in &mut data.variants {
            let fields = variant.fields.iter_mut().map(|field| &mut field.attrs);
            for attributes in fields.chain([&mut variant.attrs]) {
                attributes.retain(|attribute| !is_claimed(attribute, derive));
            }
        }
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

fn is_claimed(attribute: &Attribute, derive: Derive) -> bool {
    let is_logos = || {
        LOGOS_ATTRIBUTES
            .iter()
            .any(|name| attribute.path().is_ident(name))
    };
    is_our_attribute(attribute) || (derive == Derive::Logos && is_logos())
}

fn without_ours(attribute: Attribute, derive: Derive) -> Option<Attribute> {
    let derived = attribute.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated);
    match derived {
        Ok(paths) if attribute.path().is_ident("derive") => {
            let others: Vec<_> = paths
                .iter()
                .filter(|path| !is_derive(path, derive))
                .collect();
            (!others.is_empty()).then(|| parse_quote!(#[derive(#(#others),*)]))
        }
        _ => (!is_claimed(&attribute, derive)).then_some(attribute),
    }
}
