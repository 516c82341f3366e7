//! A variant's fields, and which groups of a rule fill them.

use super::{Parsed, Parser};
use crate::Diagnostic;
use crate::grammar::{Capture, Field, Name, Rule, Shape, VariantId};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Fields, GenericArgument, Ident, PathArguments, Type};

/// The Rust side of a [`Field`].
pub struct RustField {
    pub name: Option<Ident>,
    /// What a group is made into: the type, without any `Option` around it.
    pub made: TokenStream,
}

/// The `T` of an `Option<T>`. A macro cannot see through an alias.
fn inside_option(ty: &Type) -> Option<&Type> {
    let path = match ty {
        Type::Group(group) => return inside_option(&group.elem),
        Type::Paren(paren) => return inside_option(&paren.elem),
        Type::Path(path) => &path.path,
        _ => return None,
    };
    match &path
        .segments
        .last()
        .filter(|last| last.ident == "Option")?
        .arguments
    {
        PathArguments::AngleBracketed(list) => match list.args.first()? {
            GenericArgument::Type(inner) => Some(inner),
            _ => None,
        },
        _ => None,
    }
}

impl Parser<'_> {
    /// Notes the fields' Rust side, and gives the rest, with the payload that a callback has to make.
    pub(super) fn fields(&mut self, fields: &Fields) -> (Shape, Vec<Field>, Option<TokenStream>) {
        let types = Vec::from_iter(
            fields
                .iter()
                .map(|field| self.rust.signature.resolve(&field.ty)),
        );
        let (shape, payload) = match (fields, &types[..]) {
            (Fields::Unit, _) => (Shape::Unit, None),
            (_, []) => (Shape::Other, None),
            (Fields::Unnamed(_), [one]) => (Shape::Payload, Some(one.clone())),
            (_, [one]) => (Shape::Fields, Some(one.clone())),
            (_, several) => (Shape::Fields, Some(quote!((#(#several),*)))),
        };
        let (mut plain, mut rust) = (Vec::new(), Vec::new());
        for field in fields {
            let inner = inside_option(&field.ty);
            let made = self.rust.signature.resolve(inner.unwrap_or(&field.ty));
            plain.push(Field {
                name: field.ident.as_ref().map(|name| self.name(name)),
                made: made.to_string(),
                is_option: inner.is_some(),
                place: self.place(&field.ty),
            });
            rust.push(RustField {
                name: field.ident.clone(),
                made,
            });
        }
        self.rust.fields.push(rust);
        (shape, plain, payload)
    }

    /// The groups that a rule has to find. `listed` is its `capture`, with the key.
    pub(super) fn captures(
        &mut self,
        rule: &Rule,
        listed: Option<(Ident, Vec<Name>)>,
    ) -> Parsed<Vec<Capture>> {
        let variant = rule
            .variant
            .map(|variant| self.grammar.variants[variant.0].clone());
        let fields = variant.as_ref().map_or(&[][..], |variant| &variant.fields);
        let of_fields = |names: Vec<Name>| {
            (0..)
                .zip(names)
                .map(|(index, group)| Capture {
                    group,
                    field: Some(index),
                })
                .collect()
        };
        let named = Vec::from_iter(fields.iter().filter_map(|field| field.name.clone()));
        let Some((key, names)) = listed else {
            return Ok(if rule.has_callback {
                Vec::new()
            } else {
                of_fields(named)
            });
        };
        let error = match (fields.len(), names.len()) {
            _ if rule.has_callback => {
                return Ok(names
                    .into_iter()
                    .map(|group| Capture { group, field: None })
                    .collect());
            }
            (0, _) => self
                .misuse(&key, "nothing takes the groups of this `capture`")
                .help(match variant {
                    Some(_) => "give the variant a field for each, or the rule a callback",
                    None => "remove it, or give the skip a callback",
                }),
            _ if !named.is_empty() => self
                .misuse(&key, "named fields need no `capture`")
                .help("remove it: each takes the group of its name"),
            (fields, groups) if fields == groups => return Ok(of_fields(names)),
            (fields, groups) => {
                let count =
                    |count, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
                let message = format!(
                    "`capture` lists {}, and the variant has {}",
                    count(groups, "group"),
                    count(fields, "field")
                );
                self.misuse(&key, message)
                    .help("list one group for each field, in order")
            }
        };
        Err(error.into())
    }

    /// Checks that the variant's rules, which start at this index, can fill its fields.
    pub(super) fn check_fields(
        &mut self,
        variant: &syn::Variant,
        id: VariantId,
        first_rule: usize,
    ) {
        let rules = &self.grammar.rules[first_rule..];
        let plain = || {
            rules
                .iter()
                .filter(|rule| !rule.has_callback && !rule.has_bad_option)
        };
        let (takes_all, takes_groups) = (
            plain().any(|rule| rule.captures.is_empty()),
            plain().any(|rule| !rule.captures.is_empty()),
        );
        let shape = self.grammar.variants[id.0].shape;
        let help = match shape {
            Shape::Other if !rules.is_empty() => Some("remove the empty brackets"),
            Shape::Fields if takes_all => Some(
                "name a group for each, as in `(?<key>..)`, and list them: `capture = [key, value]`",
            ),
            _ => None,
        };
        if let Some(help) = help {
            let message = format!("a rule cannot fill the fields of `{}`", variant.ident);
            let error = self.misuse(&variant.fields, message);
            self.errors.push(error.help(help));
        }
        let whole = self.rust.variants[id.0]
            .1
            .clone()
            .filter(|_| takes_all && shape == Shape::Payload);
        let parts = self.rust.fields[id.0]
            .iter()
            .filter(|_| takes_groups)
            .map(|field| field.made.clone());
        let mut types = Vec::from_iter(whole.into_iter().chain(parts));
        types.dedup_by_key(|made| made.to_string());
        for made in types {
            self.rust.signature.allow_parsing(&made);
            let error = self.static_borrow(&made);
            self.errors.extend(error);
        }
    }

    /// The compiler's own error for this speaks of the generated code.
    fn static_borrow(&mut self, made: &TokenStream) -> Option<Diagnostic> {
        let Ok(Type::Reference(reference)) = syn::parse2(made.to_token_stream()) else {
            return None;
        };
        reference
            .lifetime
            .filter(|lifetime| lifetime.ident == "static")?;
        let error = self.misuse(
            made,
            "a payload that borrows from the source cannot be `'static`",
        );
        let name = &self.grammar.name.text;
        Some(error.help(format!(
            "declare `enum {name}<'s>` and borrow for `'s`, or use an owned type such as `String`"
        )))
    }
}
