//! The generics of the impl: which lifetime is the source's, and what the enum's type is.

use super::Parser;
use crate::grammar::Dialect;
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{
    DeriveInput, GenericParam, Generics, Lifetime, LifetimeParam, Type, TypeParamBound,
    WherePredicate,
};

/// The header of the generated impls.
#[derive(Default)]
pub struct Signature {
    /// The impl's parameters, the source's lifetime among them, and its where-clause.
    pub generics: Generics,
    /// The enum's arguments, without the angle brackets.
    pub arguments: TokenStream,
    source: Option<Lifetime>,
    /// Logos calls the source's lifetime `'s` in settings, whatever the enum calls it.
    s_is_source: bool,
    substitutes: Vec<(Ident, TokenStream)>,
}

/// The settings that bear on the impl's generics, which are worked out once all are known.
#[derive(Default)]
pub struct TypeSettings {
    pub lifetime: Option<SourceLifetime>,
    /// Logos's `type T = Concrete`.
    pub substitutes: Vec<(Ident, Type)>,
    pub extras: Option<Type>,
    pub error: Option<Type>,
}

/// `lifetime = 'source`, or `lifetime = none` if no payload borrows from the source.
pub enum SourceLifetime {
    Named(Lifetime),
    None,
}

impl Parse for SourceLifetime {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        match input.parse::<Option<Ident>>()? {
            Some(word) if word == "none" => Ok(Self::None),
            Some(word) => Err(syn::Error::new(word.span(), "expected a lifetime")),
            None => input.parse().map(Self::Named),
        }
    }
}

impl Signature {
    /// The lifetime of the source.
    pub fn source(&self) -> Lifetime {
        self.source
            .clone()
            .unwrap_or_else(|| Lifetime::new("'s", Span::call_site()))
    }

    /// Lets a payload that is a bare type parameter be parsed from the text, unless a trait that
    /// bounds it takes a lifetime, as `From<&'s str>` does: that is taken to be how it is made.
    pub(super) fn allow_parsing(&mut self, payload: &TokenStream) {
        let (generics, payload) = (&mut self.generics, payload.to_string());
        let is_from = |bound: &TypeParamBound| matches!(bound, TypeParamBound::Trait(bound) if bound.to_token_stream().to_string().contains('\''));
        let mut predicates = generics
            .where_clause
            .iter()
            .flat_map(|clause| &clause.predicates);
        let is_converted = predicates.any(|predicate| {
            matches!(predicate, WherePredicate::Type(on) if on.bounded_ty.to_token_stream().to_string() == payload && on.bounds.iter().any(is_from))
        });
        if let Some(param) = generics.type_params_mut().find(|p| p.ident == payload)
            && !is_converted
            && !param.bounds.iter().any(is_from)
        {
            param.bounds.push(syn::parse_quote!(::core::str::FromStr));
        }
    }

    /// A type from the enum or its settings, as the impl must spell it.
    pub fn resolve(&self, ty: &dyn ToTokens) -> TokenStream {
        let substitute = |ident: &Ident, before: Option<char>| {
            let found = self
                .substitutes
                .iter()
                .find(|(parameter, _)| parameter == ident);
            found
                .filter(|_| !matches!(before, Some('\'' | ':')))
                .map(|(_, concrete)| concrete.clone())
        };
        let mut tokens = ty.to_token_stream();
        if !self.substitutes.is_empty() {
            tokens = replace_idents(tokens, &substitute);
        }
        self.resolve_lifetimes(tokens)
    }

    /// A type or a callback, with the source's lifetime as the impl calls it.
    pub(super) fn resolve_lifetimes(&self, tokens: TokenStream) -> TokenStream {
        let logos = Lifetime::new("'s", Span::call_site());
        if !self.s_is_source || self.source() == logos {
            return tokens;
        }
        replace_lifetime(tokens, &logos, &self.source())
    }
}

/// The tokens with one lifetime in place of another.
pub fn replace_lifetime(tokens: TokenStream, from: &Lifetime, to: &Lifetime) -> TokenStream {
    replace_idents(tokens, &|ident, before| {
        (before == Some('\'') && *ident == from.ident).then(|| to.ident.to_token_stream())
    })
}

/// A type with `'_` after each `&` that has no lifetime, except among a function's parameters.
fn mark_elided(tokens: TokenStream) -> TokenStream {
    let is = |token: Option<&TokenTree>, c| matches!(token, Some(TokenTree::Punct(p)) if p.as_char() == c);
    let (tokens, mut marked) = (Vec::from_iter(tokens), TokenStream::new());
    for (index, token) in tokens.iter().enumerate() {
        let before = tokens[..index].last().map(ToString::to_string);
        let is_parameters = matches!(before.as_deref(), Some("fn" | "Fn" | "FnMut" | "FnOnce"));
        match token {
            TokenTree::Group(group) if !is_parameters => {
                Group::new(group.delimiter(), mark_elided(group.stream())).to_tokens(&mut marked);
            }
            _ if is(Some(token), '&') && !is(tokens.get(index + 1), '\'') => {
                marked.extend(quote!(&'_))
            }
            _ => token.to_tokens(&mut marked),
        }
    }
    marked
}

/// `replace` sees each identifier with the punctuation before it.
fn replace_idents(
    tokens: TokenStream,
    replace: &dyn Fn(&Ident, Option<char>) -> Option<TokenStream>,
) -> TokenStream {
    let mut before = None;
    let replaced = tokens.into_iter().map(|token| {
        let replacement = match &token {
            TokenTree::Ident(ident) => replace(ident, before),
            TokenTree::Group(group) => {
                let mut inner =
                    Group::new(group.delimiter(), replace_idents(group.stream(), replace));
                inner.set_span(group.span());
                Some(inner.into_token_stream())
            }
            _ => None,
        };
        before = if let TokenTree::Punct(punct) = &token {
            Some(punct.as_char())
        } else {
            None
        };
        replacement.unwrap_or_else(|| token.into())
    });
    replaced.collect()
}

impl Parser<'_> {
    pub(super) fn signature(&mut self, item: &DeriveInput, types: &TypeSettings) -> Signature {
        let lifetimes: Vec<_> = item
            .generics
            .lifetimes()
            .map(|param| &param.lifetime)
            .collect();
        let named = self.source_lifetime(&lifetimes, types.lifetime.as_ref());
        let mut signature = Signature {
            generics: item.generics.clone(),
            s_is_source: self.grammar.dialect == Dialect::Logos
                && lifetimes.iter().all(|l| l.ident != "s"),
            source: named.clone(),
            ..Signature::default()
        };
        if named.is_none() {
            let mut fresh = "'s".to_owned();
            while lifetimes
                .iter()
                .any(|lifetime| lifetime.to_string() == fresh)
            {
                fresh.push('_');
            }
            let fresh = Lifetime::new(&fresh, Span::call_site());
            signature
                .generics
                .params
                .insert(0, GenericParam::Lifetime(LifetimeParam::new(fresh.clone())));
            signature.source = Some(fresh);
        }

        for (parameter, concrete) in &types.substitutes {
            if item
                .generics
                .type_params()
                .all(|declared| declared.ident != *parameter)
            {
                let error = self.misuse(
                    parameter,
                    format!("`{parameter}` is not a type parameter of the enum"),
                );
                self.errors.push(error);
            }
            // In a concrete type, Logos takes a bare `&` and `'_` for the source's lifetime, and
            // without a `lifetime` setting any other too.
            let source = signature.source().ident;
            let concrete = replace_idents(
                mark_elided(signature.resolve(concrete)),
                &|ident, before| {
                    let is_source =
                        before == Some('\'') && (ident == "_" || types.lifetime.is_none());
                    is_source.then(|| source.to_token_stream())
                },
            );
            signature.substitutes.push((parameter.clone(), concrete));
        }
        let arguments = item.generics.params.iter().map(|param| match param {
            GenericParam::Lifetime(param) => param.lifetime.to_token_stream(),
            GenericParam::Type(param) => signature.resolve(&param.ident),
            GenericParam::Const(param) => param.ident.to_token_stream(),
        });
        signature.arguments = quote!(#(#arguments),*);
        if !types.substitutes.is_empty() {
            let is_kept = |param: &GenericParam| match param {
                GenericParam::Type(param) => types
                    .substitutes
                    .iter()
                    .all(|(name, _)| *name != param.ident),
                _ => true,
            };
            signature.generics.params = signature
                .generics
                .params
                .iter()
                .filter(|p| is_kept(p))
                .cloned()
                .collect();
            let clause = signature.resolve(&signature.generics.where_clause);
            signature.generics.where_clause = syn::parse2(clause).ok();
        }
        signature
    }

    /// The lifetime of the enum's that is the source's, if any is.
    fn source_lifetime(
        &mut self,
        lifetimes: &[&Lifetime],
        setting: Option<&SourceLifetime>,
    ) -> Option<Lifetime> {
        match (setting, lifetimes) {
            (Some(SourceLifetime::None), _) => return None,
            (Some(SourceLifetime::Named(named)), _) if lifetimes.contains(&named) => {
                return Some(named.clone());
            }
            (Some(SourceLifetime::Named(named)), _) => {
                let error = self.misuse(named, format!("`{named}` is not a lifetime of the enum"));
                self.errors.push(
                    error.help("name the one for which payloads borrow from the source, or `none`"),
                );
            }
            (None, [first, second, ..]) if !self.grammar.has_bad_setting => {
                let error = self.misuse(
                    second,
                    "with several lifetimes, it is not clear which is the source's",
                );
                self.errors.push(error.help(format!(
                    "name it on the enum: `#[lexer(lifetime = {first})]`"
                )));
            }
            (None, _) => {}
        }
        lifetimes.first().copied().cloned()
    }
}
