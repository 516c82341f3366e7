//! What messages call each token, and the text of the fixed ones.

use super::own_name;
use crate::grammar::{Grammar, Notation, Rule};
use crate::parse::Rust;
use proc_macro2::TokenStream;
use quote::quote;

/// What `describe` and `fixed_text` give for a variant.
#[derive(Clone, Default)]
pub struct Naming {
    pub description: String,
    pub fixed_text: Option<String>,
}

/// One for each variant.
pub fn namings(grammar: &Grammar) -> Vec<Naming> {
    let mut fixed_texts = vec![None; grammar.variants.len()];
    let of_variants = Vec::from_iter(grammar.rules.iter().filter(|rule| rule.variant.is_some()));
    for rules in of_variants.chunk_by(|a, b| a.variant == b.variant) {
        if let [
            Rule {
                variant: Some(variant),
                notation: Notation::Token,
                closer: None,
                pattern,
                ..
            },
        ] = rules
        {
            fixed_texts[variant.0] = std::str::from_utf8(&pattern.value).ok();
        }
    }
    grammar
        .variants
        .iter()
        .zip(fixed_texts)
        .map(|(variant, text)| {
            // Blanks and control characters make poor names, even between backticks.
            let is_visible = |text: &&str| {
                !text.contains(|c: char| c.is_control() || c == '`') && text.trim() == *text
            };
            let quoted = text.filter(is_visible).map(|text| format!("`{text}`"));
            let description = variant
                .description
                .clone()
                .or(quoted)
                .unwrap_or_else(|| words(&variant.name.text));
            Naming {
                description,
                fixed_text: text.map(str::to_owned),
            }
        })
        .collect()
}

/// `Lexer::__names`.
pub fn names(rust: &Rust, namings: &[Naming]) -> TokenStream {
    let names = namings.iter().map(|naming| match &naming.fixed_text {
        Some(text) => format!("{}\0{text}", naming.description),
        None => naming.description.clone(),
    });
    let (name, variants) = (
        own_name(&rust.name),
        rust.variants.iter().map(|(variant, _)| own_name(variant)),
    );
    quote! {
        #[inline]
        fn __names(&self) -> &'static ::core::primitive::str {
            match *self { #(#name::#variants { .. } => #names,)* }
        }
    }
}

/// `StringLiteral` as "string literal", and `XMLTag` as "xml tag".
fn words(name: &str) -> String {
    let chars: Vec<char> = name.chars().collect();
    let mut words = String::new();
    for (index, &c) in chars.iter().enumerate() {
        let ends_capitals = chars.get(index + 1).is_some_and(|next| next.is_lowercase());
        if c == '_'
            || (index > 0
                && c.is_uppercase()
                && (!chars[index - 1].is_uppercase() || ends_capitals))
        {
            words.push(' ');
        }
        words.extend(c.to_lowercase().filter(|&c| c != '_'));
    }
    words.split_whitespace().collect::<Vec<_>>().join(" ")
}
