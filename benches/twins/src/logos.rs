//! A grammar as a Logos user would write it: explicit priorities, and an enum for each mode.
//!
//! Logos has no trailing context, and its skips cannot change the enum in use. Such rules are
//! left out, and a file in `peers/logos` adds the callbacks that its users write instead.

use std::path::PathBuf;

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use syn::{Ident, Item, ItemEnum};

use crate::grammar::{Action, Rule, text};
use crate::{Grammar, benches_folder, example_path, observe};

/// A grammar that Logos can express.
pub struct Twin(Grammar);

impl Twin {
    /// The twin of a grammar that needs no additions.
    pub fn new(grammar: Grammar) -> Self {
        assert!(
            grammar.rules.iter().all(is_expressible),
            "this grammar needs additions in benches/peers/logos"
        );
        Self(grammar)
    }

    /// The twin of an example.
    pub fn of_example(name: &str) -> Self {
        Self::with_additions(Grammar::read(&example_path(name)), name)
    }

    /// The twin of a grammar that is like the example of this name.
    pub fn with_additions(mut grammar: Grammar, name: &str) -> Self {
        let path = additions_folder().join(format!("{name}.rs"));
        if path.exists() {
            let additions = Grammar::read(&path);
            grammar.support.extend(additions.support);
            let is_replaced = |rule: &Rule| {
                let mut added = additions.rules.iter();
                rule.variant.is_some() && added.any(|added| added.variant == rule.variant)
            };
            grammar
                .rules
                .retain(|rule| is_expressible(rule) && !is_replaced(rule));
            grammar.rules.splice(..0, additions.rules);
            let rules = &grammar.rules;
            grammar.modes.retain(|mode| {
                let enters = |rule: &Rule| rule.action == Some(Action::Push(mode.clone()));
                mode == "Main" || rules.iter().any(enters)
            });
        }
        Self::new(grammar)
    }

    /// The enums and their callbacks. Without modes, they need only the `logos` crate.
    pub fn definition(&self) -> String {
        let is_lexgen_import =
            |item: &&Item| matches!(item, Item::Use(_)) && text(item).contains("lexgen_runtime");
        let support = self.0.support.iter().filter(|item| !is_lexgen_import(item));
        let enums = self.enums();
        let definition = quote! {
            use logos::{Lexer as Scanner, Logos as Lexer};

            #[allow(dead_code)]
            trait WholeInput {
                fn need_more(&mut self, _: usize) -> bool { false }
            }
            impl<'s, T: Lexer<'s>> WholeInput for Scanner<'s, T> {}

            #(#support)*
            #(#enums)*
        };
        definition.to_string()
    }

    /// The body of a module with the definition, a `drive` that feeds a consumer, and parsers.
    pub fn module(&self) -> String {
        let enums = self.enums();
        let observers = enums.iter().map(observe::implementation);
        let lex_all = if self.has_modes() {
            lex_by_mode(&enums)
        } else {
            quote! {
                while let Some(item) = lexer.next() {
                    consumer.item(item, lexer.span());
                }
            }
        };
        let token = observe::over_source(&enums[0]);
        let parsers = if self.has_modes() {
            tokens_by_mode(&enums)
        } else {
            quote! {
                type Tokens<'s> = logos::SpannedIter<'s, #token>;

                fn tokens(text: &str) -> Tokens<'_> {
                    Token::lexer(text).spanned()
                }

                crate::parser_consumers!(#token);
            }
        };
        let driver = quote! {
            #(#observers)*
            #parsers

            #[inline(always)]
            pub fn drive(text: &str, consumer: &mut impl harness::Consumer) {
                let mut lexer = Token::lexer(text);
                #lex_all
            }
        };
        format!("{}\n{driver}", self.definition())
    }

    fn has_modes(&self) -> bool {
        self.0.modes.len() > 1
    }

    fn enums(&self) -> Vec<ItemEnum> {
        self.0
            .modes
            .iter()
            .map(|mode| self.mode_enum(mode))
            .collect()
    }

    /// Every mode's enum has all the variants, so that their kinds need no mapping.
    fn mode_enum(&self, mode: &String) -> ItemEnum {
        let mut token_enum = self.0.token_enum.clone();
        if mode != "Main" {
            token_enum.ident = format_ident!("{mode}Token");
        }
        let attributes = &mut token_enum.attrs;
        attributes.retain(|attribute| attribute.path().is_ident("derive"));
        if self.has_modes() {
            attributes.push(syn::parse_quote!(#[logos(extras = crate::ModeStack)]));
        }
        for (_, arguments) in self.rules_of(None, mode) {
            attributes.push(syn::parse_quote!(#[logos(skip(#arguments))]));
        }
        for variant in &mut token_enum.variants {
            variant.attrs = self
                .rules_of(Some(&variant.ident), mode)
                .map(|(rule, arguments)| match rule.literal {
                    Some(_) => syn::parse_quote!(#[token(#arguments)]),
                    None => syn::parse_quote!(#[regex(#arguments)]),
                })
                .collect();
        }
        token_enum
    }

    fn rules_of(
        &self,
        variant: Option<&Ident>,
        mode: &String,
    ) -> impl Iterator<Item = (&Rule, TokenStream)> {
        let rules = self.0.rules.iter().zip((1..=self.0.rules.len()).rev());
        rules
            .filter(move |(rule, _)| rule.variant.as_ref() == variant && rule.modes.contains(mode))
            .map(|(rule, priority)| (rule, self.arguments(rule, priority)))
    }

    fn arguments(&self, rule: &Rule, priority: usize) -> TokenStream {
        let pattern = rule.literal.as_ref().unwrap_or(&rule.regex);
        let priority = Literal::usize_unsuffixed(priority);
        let ignore_case = rule.ignore_case.then(|| quote!(, ignore(case)));
        let greedy = rule
            .literal
            .is_none()
            .then(|| quote!(, allow_greedy = true));
        let callback = match (&rule.callback, &rule.action) {
            (None, None) => quote!(),
            (Some(callback), None) => quote!(, #callback),
            (None, Some(Action::Pop)) => quote!(, |lexer| lexer.extras.pop()),
            (None, Some(Action::Push(mode))) => {
                let mode = Literal::usize_unsuffixed(self.0.mode_number(mode));
                quote!(, |lexer| lexer.extras.push(#mode))
            }
            (Some(_), Some(_)) => panic!("`{pattern}` has both a callback and a mode action"),
        };
        quote!(#pattern #callback, priority = #priority #greedy #ignore_case)
    }
}

/// Where the hand-written parts of the twins are.
pub fn additions_folder() -> PathBuf {
    benches_folder().join("peers/logos")
}

fn is_expressible(rule: &Rule) -> bool {
    let is_modal_skip = rule.variant.is_none() && rule.action.is_some();
    rule.not_followed_by.is_none() && !is_modal_skip
}

/// Morphs only when the mode changes, and gives each mode a loop of its own.
fn lex_by_mode(enums: &[ItemEnum]) -> TokenStream {
    let arms = enums.iter().zip(0_u8..).map(|(token_enum, mode)| {
        let name = &token_enum.ident;
        quote! {
            #mode => {
                let mut inner = lexer.morph::<#name>();
                while inner.extras.current == #mode {
                    let Some(item) = inner.next() else { return };
                    consumer.item(item, inner.span());
                }
                inner.morph()
            }
        }
    });
    quote! {
        loop {
            lexer = match lexer.extras.current {
                #(#arms)*
                _ => unreachable!(),
            };
        }
    }
}

/// For a token a call: a lexer for each mode, of which the next takes over where the mode changes.
fn tokens_by_mode(enums: &[ItemEnum]) -> TokenStream {
    let types = enums.iter().map(observe::over_source);
    let fields = Vec::from_iter((0..enums.len()).map(|mode| format_ident!("mode_{mode}")));
    let modes = Vec::from_iter((0_u8..).take(enums.len()));
    quote! {
        pub struct Tokens<'s> {
            mode: u8,
            #(#fields: logos::Lexer<'s, #types>,)*
        }

        fn tokens(text: &str) -> Tokens<'_> {
            Tokens { mode: 0, #(#fields: logos::Lexer::new(text),)* }
        }

        impl Tokens<'_> {
            fn hand_over(&mut self, stack: crate::ModeStack, offset: usize) {
                self.mode = stack.current;
                match self.mode {
                    #(#modes => {
                        self.#fields.bump(offset - self.#fields.span().end);
                        self.#fields.extras = stack;
                    })*
                    _ => unreachable!(),
                }
            }
        }

        impl Iterator for Tokens<'_> {
            type Item = (Result<(u32, u64), ()>, std::ops::Range<usize>);

            fn next(&mut self) -> Option<Self::Item> {
                match self.mode {
                    #(#modes => {
                        let item = self.#fields.next()?.map(harness::Observe::observe);
                        let span = self.#fields.span();
                        if self.#fields.extras.current != #modes {
                            let stack = std::mem::take(&mut self.#fields.extras);
                            self.hand_over(stack, span.end);
                        }
                        Some((item, span))
                    })*
                    _ => unreachable!(),
                }
            }
        }

        crate::parser_consumers!((u32, u64));
    }
}
