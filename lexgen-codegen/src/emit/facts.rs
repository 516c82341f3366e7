//! What lexgen-tokens asks of a lexer. No other program links any of it.

use super::statics::Statics;
use super::{own_name, source_type};
use crate::grammar::{Grammar, Rule, Shape};
use crate::parse::Rust;
use crate::plan::{ActionId, Plan};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use std::collections::BTreeSet;
use syn::spanned::Spanned;

/// In an outcome, beside the index of the variant.
const HAS_PAYLOAD: u16 = 0x8000;

/// `Lexer::__FACTS` and `Lexer::__from_text`, where their defaults will not do.
pub fn members<'p>(
    statics: &mut Statics<'p>,
    grammar: &Grammar,
    rust: &Rust,
    plan: &'p Plan,
) -> TokenStream {
    let rules = plan.actions.non_unit.iter();
    let outcomes = Vec::from_iter(rules.map(|&(_, rule)| outcome(grammar, grammar.rule(rule))));
    let keywords = Vec::from_iter(plan.look_ups_after_table.iter().map(|look_up| {
        let (mode, table) = (look_up.mode.0, statics.keywords(&look_up.table).table);
        quote!((#mode, &#table))
    }));
    if keywords.is_empty() && (outcomes.iter()).all(|&outcome| outcome == ActionId::UNDECIDED.0) {
        return TokenStream::new();
    }
    let first_action = Literal::usize_unsuffixed(grammar.variants.len());
    let payloads = outcomes
        .iter()
        .filter_map(|outcome| outcome.checked_sub(HAS_PAYLOAD));
    let from_text = from_text(rust, payloads.collect());
    let outcomes = outcomes.into_iter().map(Literal::u16_unsuffixed);
    quote! {
        const __FACTS: __lexgen::Facts =
            __lexgen::Facts { first_action: #first_action, outcomes: &[#(#outcomes),*], keywords: &[#(#keywords),*] };
        #from_text
    }
}

fn outcome(grammar: &Grammar, rule: &Rule) -> u16 {
    match rule.variant {
        _ if rule.has_callback => ActionId::UNDECIDED.0,
        None => ActionId::SKIP.0,
        Some(variant) if grammar.variants[variant.0].shape == Shape::Unit => variant.0 as u16,
        Some(variant) => variant.0 as u16 | HAS_PAYLOAD,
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
