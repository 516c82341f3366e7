//! What a port from Logos may leave behind: `#[logos]`, `#[error]` and `source = ..`.
//!
//! The attributes are no mistake on an enum that derives `Logos` too, and a derive is not shown the
//! others in its list. So they are refused here only in a file, where that list can be read.

use super::attribute::Value;
use super::{Parser, Rust};
use crate::Diagnostic;
use crate::grammar::Derive;
use automata_core::Universe;
use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{Attribute, Data, DeriveInput, Meta, Path, Token};

/// The derives that are known to read neither attribute.
const BYSTANDERS: [&str; 9] = [
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "Eq",
    "Hash",
    "Ord",
    "PartialEq",
    "PartialOrd",
];

/// The attributes of an enum that are known not to bring in another derive.
const INERT: [&str; 12] = [
    "allow",
    "cfg",
    "deny",
    "derive",
    "doc",
    "error",
    "expect",
    "lexer",
    "logos",
    "must_use",
    "non_exhaustive",
    "repr",
];

fn is(attribute: &Attribute, name: &str) -> bool {
    attribute.path().is_ident(name)
}

/// Whether the item shows all of its derives, and none of them is for Logos's attributes.
fn is_ours_alone(item: &DeriveInput) -> bool {
    let mut derives = Vec::new();
    for attribute in item.attrs.iter().filter(|a| is(a, "derive")) {
        match attribute.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated) {
            Ok(paths) => derives.extend(paths),
            Err(_) => return false,
        }
    }
    let is_ours = |path: &Path| path.segments.last().is_some_and(|s| s.ident == "Lexer");
    let is_known = |path: &Path| is_ours(path) || BYSTANDERS.iter().any(|name| path.is_ident(name));
    derives.iter().any(is_ours)
        && derives.iter().all(is_known)
        && (item.attrs.iter()).all(|attribute| INERT.iter().any(|name| is(attribute, name)))
}

/// Whether the item has a `#[logos]` that the compiler will look up unless a derive has claimed it.
/// Before a `derive`, it is looked up in any case.
pub fn may_have_stray_logos(item: &DeriveInput) -> bool {
    let mut rest = item.attrs.iter().skip_while(|a| !is(a, "logos")).peekable();
    rest.peek().is_some() && !rest.any(|attribute| is(attribute, "derive"))
}

/// If all of an enum's settings are still in `#[logos]`: what the enum was meant to be, and the error
/// that explains any other.
pub fn unported(item: &DeriveInput) -> Option<(Rust, Diagnostic)> {
    let logos = item.attrs.iter().find(|a| is(a, "logos"))?;
    if item.attrs.iter().any(|attribute| is(attribute, "lexer")) {
        return None;
    }
    let mut meant = item.clone();
    for attribute in meant.attrs.iter_mut().filter(|a| is(a, "logos")) {
        if let Meta::List(list) = &mut attribute.meta {
            list.path = syn::parse_quote!(lexer);
        }
    }
    meant
        .attrs
        .push(syn::parse_quote!(#[lexer(compat = logos)]));
    let (grammar, rust) = super::parse(&meant, Derive::Lexer, &mut Vec::new());
    let errors = &mut Vec::new();
    let mut parser = Parser::new(grammar, rust, errors);
    let error = parser.stray_logos(logos);
    Some((parser.rust, error))
}

/// What the attribute macro `logos` expands to: the error, and the item without Logos's attributes.
pub fn refuse_logos(settings: TokenStream, item: TokenStream) -> TokenStream {
    let mut spans = super::Spans::default();
    let place = spans.of(&settings);
    let (first, last) = spans.0[place.span];
    let mut output = crate::emit::compile_error(&stray_logos(place), first, last);
    match syn::parse2::<DeriveInput>(item.clone()) {
        Ok(mut item) => {
            item.attrs.retain(|attribute| !is(attribute, "logos"));
            item.to_tokens(&mut output);
        }
        Err(_) => output.extend(item),
    }
    output
}

fn stray_logos(place: crate::Place) -> Diagnostic {
    Diagnostic::misuse(place, "`Lexer` does not read `#[logos]`").help(
        "write `#[lexer(..)]` for each, and add `#[lexer(compat = logos)]` to keep Logos's tokens",
    )
}

impl Parser<'_> {
    /// At the settings, as from [`refuse_logos`], so that the compiler shows the two as one.
    fn stray_logos(&mut self, attribute: &Attribute) -> Diagnostic {
        stray_logos(match &attribute.meta {
            Meta::List(list) if !list.tokens.is_empty() => self.place(&list.tokens),
            _ => self.place(attribute),
        })
    }

    pub(super) fn left_over_attributes(&mut self, item: &DeriveInput) {
        let Data::Enum(data) = &item.data else {
            return;
        };
        if self.is_logos() || !is_ours_alone(item) {
            return;
        }
        if let Some(logos) = item.attrs.iter().find(|a| is(a, "logos")) {
            let error = self.stray_logos(logos);
            self.errors.push(error);
        }
        let attributes = data.variants.iter().flat_map(|variant| &variant.attrs);
        for attribute in attributes.filter(|a| is(a, "error")) {
            let error = self.misuse(attribute, "`Lexer` has no `#[error]` variant");
            self.errors.push(
                error.help("remove the attribute: input that gives no token is an `Err` item"),
            );
        }
    }

    /// Reads `source = ..` as what was meant. Only `#[derive(Logos)]` lets it pass.
    pub(super) fn source_setting(&mut self, key: &Ident, value: &Value) {
        let source = match value {
            Value::Assigned(tokens) => tokens.to_string().replace([' ', '&'], ""),
            _ => String::new(),
        };
        if source == "[u8]" {
            self.grammar.universe = Universe::Bytes;
        }
        if self.is_logos() && matches!(source.as_str(), "[u8]" | "str") {
            return;
        }
        let error = self.misuse(key, "`source` is a setting of older versions of Logos");
        self.errors.push(error.help(match source.as_str() {
            "[u8]" => "write `utf8 = false`",
            "str" => "remove it: the source is text by default",
            _ => "remove it to lex `&str`, or write `utf8 = false` to lex `&[u8]`: there is no other source",
        }));
    }
}
