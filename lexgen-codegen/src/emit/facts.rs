//! What lexgen-tokens asks of a lexer. No other program links any of it.

use super::statics::Statics;
use super::{own_name, source_type};
use crate::grammar::{Grammar, Rule, Shape};
use crate::parse::Rust;
use crate::plan::Plan;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use std::collections::BTreeSet;
use syn::spanned::Spanned;

/// `Lexer::__FACTS` and `Lexer::__from_text`, where their defaults will not do.
pub fn members<'p>(
    statics: &mut Statics<'p>,
    grammar: &Grammar,
    rust: &Rust,
    plan: &'p Plan,
) -> TokenStream {
    let rules = plan
        .actions
        .non_unit
        .iter()
        .map(|&(_, rule)| grammar.rule(rule));
    let mut payloads = BTreeSet::new();
    let actions = Vec::from_iter(rules.map(|rule| does(grammar, rule, &mut payloads)));
    let keywords = Vec::from_iter(plan.look_ups_after_table.iter().map(|look_up| {
        let (mode, table) = (look_up.mode.0, statics.keywords(&look_up.table).table);
        quote!((#mode, &#table))
    }));
    if keywords.is_empty() && actions.is_empty() {
        return TokenStream::new();
    }
    let first_action = Literal::usize_unsuffixed(grammar.variants.len());
    let from_text = from_text(rust, payloads);
    quote! {
        const __FACTS: __lexgen::Facts =
            __lexgen::Facts { first_action: #first_action, actions: &[#(__lexgen::Does::#actions),*], keywords: &[#(#keywords),*] };
        #from_text
    }
}

/// A variant of the runtime's `Does`. It notes the variants whose payloads may wait.
fn does(grammar: &Grammar, rule: &Rule, payloads: &mut BTreeSet<u16>) -> TokenStream {
    if rule.has_parts() || rule.unmatched.is_some() {
        let unit = rule
            .variant
            .filter(|variant| grammar.variants[variant.0].shape == Shape::Unit)
            .map(|variant| variant.0 as u16);
        return unit.map_or(quote!(Callback), |index| quote!(UnitCallback(#index)));
    }
    let Some(variant) = rule.variant else {
        return if rule.has_callback {
            quote!(Callback)
        } else {
            quote!(Skip)
        };
    };
    let (index, is_unit) = (
        variant.0 as u16,
        grammar.variants[variant.0].shape == Shape::Unit,
    );
    match (is_unit, rule.has_callback) {
        _ if rule.only_skips => quote!(Skip),
        (true, false) => quote!(Unit(#index)),
        (true, true) => quote!(UnitCallback(#index)),
        (false, true) if !rule.only_slices => quote!(Callback),
        (false, _) => {
            payloads.insert(index);
            quote!(Payload(#index))
        }
    }
}

fn from_text(rust: &Rust, variants: BTreeSet<u16>) -> Option<TokenStream> {
    let (name, lifetime, source) = (
        own_name(&rust.name),
        rust.signature.source(),
        source_type(rust),
    );
    let text = quote!(__text);
    let arms = variants.iter().filter_map(|&index| {
        let (variant, payload) = &rust.variants[usize::from(index)];
        let (variant, payload) = (own_name(variant), payload.as_ref()?);
        let span = Span::call_site().located_at(payload.span());
        Some(quote_spanned! {span=>
            #index => __lexgen::Payload::<&#lifetime #source, #payload>::NEW.convert(#text, #name::#variant),
        })
    });
    let option = quote!(::core::option::Option);
    (!variants.is_empty()).then(|| {
        quote! {
            #[inline(always)]
            fn __from_text(__variant: ::core::primitive::u16, #text: #option<&#lifetime #source>) -> #option<#option<Self>> {
                match __variant { #(#arms)* _ => #option::None }
            }
        }
    })
}
