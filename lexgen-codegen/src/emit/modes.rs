//! The mode enum, and what each action does to the modes.

use super::extras_type;
use crate::grammar::{Grammar, ModeAction, ModeId};
use crate::parse::Rust;
use crate::plan::Actions;
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;

/// How much room the mode stack needs.
#[derive(Clone, Copy)]
pub enum Stack {
    None,
    Full,
}

pub struct ModeType {
    pub name: TokenStream,
    pub declaration: TokenStream,
    pub implementation: TokenStream,
}

pub fn mode_type(rust: &Rust, stack: Stack) -> ModeType {
    if rust.modes.is_empty() {
        return ModeType {
            name: quote!(__lexgen_runtime::MainOnly),
            declaration: quote!(),
            implementation: quote!(),
        };
    }
    let Rust {
        visibility,
        allowed_lints,
        modes,
        ..
    } = rust;
    let name = format_ident!("{}Mode", rust.name, span = Span::call_site());
    let doc = format!(" The modes of the lexer for `{}`.", rust.name.unraw());
    let docs = modes
        .iter()
        .map(|mode| format!(" The mode `{}`.", mode.unraw()));
    let declaration = quote! {
        #[doc = #doc]
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash)]
        #(#allowed_lints)*
        #visibility enum #name { #(#[doc = #docs] #modes,)* }
    };
    let depth = match stack {
        Stack::None => quote!(0),
        Stack::Full => quote!(__lexgen_runtime::MAX_MODE_DEPTH),
    };
    let (indices, others) = ((1..modes.len()).map(Literal::usize_unsuffixed), &modes[1..]);
    let implementation = quote! {
        #[automatically_derived]
        impl __lexgen_runtime::Mode for #name {
            type __Stack = [::core::primitive::u8; #depth];
            const __EMPTY_STACK: Self::__Stack = [0; #depth];

            #[inline]
            fn __index(self) -> ::core::primitive::u8 {
                self as ::core::primitive::u8
            }

            #[inline]
            fn __from_index(__index: ::core::primitive::u8) -> Self {
                match __index { #(#indices => Self::#others,)* _ => Self::Main }
            }
        }
    };
    ModeType {
        name: quote!(#name),
        declaration,
        implementation,
    }
}

/// `Lexer::__mode_action`, if any rule has one.
pub fn mode_action(grammar: &Grammar, rust: &Rust, actions: &Actions) -> Option<TokenStream> {
    let arms = actions.non_unit.iter().filter_map(|&(action, rule)| {
        let change = match grammar.rule(rule).mode_action? {
            ModeAction::Push(ModeId(mode)) => quote!(Push(#mode)),
            ModeAction::Pop => quote!(Pop),
            ModeAction::Switch(ModeId(mode)) => quote!(Switch(#mode)),
        };
        Some(quote!(#action => ::core::option::Option::Some(__lexgen::ModeAction::#change),))
    });
    let (arms, extras) = (Vec::from_iter(arms), extras_type(rust));
    (!arms.is_empty()).then(|| {
        quote! {
            #[inline(always)]
            fn __mode_action(_: &#extras, __action: __lexgen::Action) -> ::core::option::Option<__lexgen::ModeAction> {
                match __action.0 { #(#arms)* _ => ::core::option::Option::None }
            }
        }
    })
}
