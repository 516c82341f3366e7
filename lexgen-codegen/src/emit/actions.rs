//! Making an item of a match: tokens, payloads, callbacks and errors.

use super::calls::{self, local, located};
use super::{error_type, own_name, parts, scanner_type, source_type};
use crate::grammar::{Dialect, Grammar, Role, RuleId, Shape, VariantId};
use crate::parse::Rust;
use crate::plan::{ActionId, Parts, Plan};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;
use syn::spanned::Spanned;

impl ToTokens for ActionId {
    fn to_tokens(&self, out: &mut TokenStream) {
        Literal::u16_unsuffixed(self.0).to_tokens(out);
    }
}

/// `Lexer::__unit`, `Lexer::__act_in_place` and `Lexer::__act`.
pub fn act(grammar: &Grammar, rust: &Rust, plan: &Plan) -> TokenStream {
    let (scanner, action) = (local("__scanner"), local("__action"));
    let (scanner_type, error) = (scanner_type(rust), error_type(rust));

    let unit = unit_function(grammar, rust, &action);
    let arm = |&(id, rule): &(ActionId, RuleId)| {
        let parts = plan.parts.by_rule.get(&rule);
        let flow = flow(grammar, rust, (rule, parts), &scanner);
        match parts.map(|parts| parts::find(rule, parts, &scanner, &action)) {
            Some(find) => quote!(#id => { #find #flow }),
            None => quote!(#id => #flow,),
        }
    };
    let (in_place, others): (Vec<_>, Vec<_>) =
        (plan.actions.non_unit.iter()).partition(|(id, _)| plan.in_place.contains(id));
    let only_unit = plan.actions.non_unit.is_empty();
    let function = |header: TokenStream, actions: Vec<_>, otherwise: TokenStream| {
        let arms = actions.into_iter().map(arm);
        quote! {
            #header(#scanner: &mut #scanner_type, #action: __lexgen::Action) -> __lexgen::Flow<Self, #error> {
                match #action.0 { #(#arms)* _ => #otherwise }
            }
        }
    };
    let (lifetime, stop) = (rust.signature.source(), quote!(__lexgen::Flow::Stop));
    let (in_place, otherwise) = if in_place.is_empty() {
        (None, stop)
    } else {
        (
            Some(function(
                quote!(#[inline(always)] fn __act_in_place),
                in_place,
                stop,
            )),
            quote!(<Self as __lexgen_runtime::Lexer<#lifetime>>::__act_in_place(#scanner, #action)),
        )
    };
    let act = function(quote!(#[inline] fn __act), others, otherwise);
    quote! {
        const __ONLY_UNIT_ACTIONS: ::core::primitive::bool = #only_unit;
        #unit #in_place #act
    }
}

/// `Lexer::__unit`. Apart from the other actions, its `match` becomes a look-up. With no payloads it
/// becomes nothing at all, as long as the number matched is as wide as the enum's tag.
fn unit_function(grammar: &Grammar, rust: &Rust, action: &Ident) -> Option<TokenStream> {
    let is_unit = |&index: &usize| grammar.variants[index].shape == Shape::Unit;
    let last = (0..grammar.variants.len()).rfind(is_unit)?;
    let name = own_name(&rust.name);
    let arms = (0..=last).map(|index| {
        // A variant with a payload has no unit action, and its arm only fills the gap.
        let variant = own_name(&rust.variants[Some(index).filter(is_unit).unwrap_or(last)].0);
        let index = Literal::usize_unsuffixed(index);
        quote!(#index => #name::#variant,)
    });
    let tag = if grammar.variants.len() < 256 {
        quote!(u8)
    } else {
        quote!(u16)
    };
    let count = Literal::usize_unsuffixed(last + 1);
    Some(quote! {
        const __UNIT_ACTIONS: ::core::primitive::u32 = #count;

        #[inline(always)]
        fn __unit(#action: __lexgen::Action) -> ::core::option::Option<Self> {
            ::core::option::Option::Some(match #action.0 as ::core::primitive::#tag {
                #(#arms)*
                _ => ::core::unreachable!(),
            })
        }
    })
}

/// What a rule with a callback, a payload or a mode action makes of its match.
fn flow(
    grammar: &Grammar,
    rust: &Rust,
    (rule, parts): (RuleId, Option<&Parts>),
    scanner: &Ident,
) -> TokenStream {
    let id = grammar.rule(rule).variant;
    let variant = id.map(|id| {
        (
            constructor(grammar, rust, id),
            rust.variants[id.0].1.as_ref(),
        )
    });
    let Some(callback) = &rust.callbacks[rule.0] else {
        if let Some((id, parts)) = id
            .zip(parts)
            .filter(|(_, parts)| !parts.captured.is_empty())
        {
            return parts::fill(grammar, rust, id, parts, scanner);
        }
        return match variant {
            None => quote!(__lexgen::Flow::Skip),
            Some((variant, None)) => {
                quote!(__lexgen::Flow::Emit(::core::result::Result::Ok(#variant)))
            }
            Some((variant, Some(payload))) => {
                let (lifetime, source) = (rust.signature.source(), source_type(rust));
                let span = Span::call_site().located_at(payload.span());
                let scanner = located(scanner, span);
                quote_spanned!(span=> __lexgen::Payload::<&#lifetime #source, #payload>::NEW.make(#scanner, #variant))
            }
        };
    };
    let arguments = parts::arguments(parts, scanner);
    let groups = parts::locals(arguments.len());
    let (called, value) = (call(callback, scanner, &groups), local("__value"));
    // An expression from the callback's first token to its last, where a wrong type is reported.
    let last = callback.to_token_stream().into_iter().last();
    let last = value
        .span()
        .located_at(last.map_or(callback.span(), |token| token.span()));
    let (first, span) = (
        located(&value, callback.span()),
        Span::call_site().located_at(callback.span()),
    );
    let (returned, scanner) = (quote_spanned!(last=> #first.0), located(scanner, span));
    let finish = match variant {
        None => quote_spanned!(span=> __lexgen::SkipReturn::<Self>::finish(#returned, #scanner)),
        Some((variant, None)) => {
            quote_spanned!(span=> __lexgen::UnitReturn::<Self>::finish(#returned, #scanner, |()| #variant))
        }
        Some((variant, Some(payload))) => {
            quote_spanned!(span=> __lexgen::PayloadReturn::<Self, #payload>::finish(#returned, #scanner, #variant))
        }
    };
    let settled = (rust.error_callback.is_some() && rust.dialect == Dialect::Lexgen).then(|| {
        let error = error_type(rust);
        quote!(let #value = (__lexgen::Returned::<_, #error>::of(&#value.0).settle(#value.0, #scanner),);)
    });
    let mut body = quote!(#(let #groups = #arguments;)* let #value = (#called,); #settled);
    if id.is_some_and(|id| may_wait(grammar, id)) {
        // At the same place as the value, so that the compiler reports a wrong type once.
        let returns = located(&local("__returns"), callback.span());
        let probe = quote_spanned!(last=> #returns.0);
        body = quote_spanned! {span=>
            let #returns = (__lexgen::Returns::NEW,);
            if __lexgen::Returns::waits::<Self>(#probe, #scanner) {
                return __lexgen::Flow::Stop;
            }
            #body
            #probe.is_type_of(&#value.0);
        };
    }
    body.extend(finish);
    if parts.is_some() {
        body
    } else {
        quote!({ #body })
    }
}

/// Whether the type of a callback on this variant decides if it runs after its line's indentation.
fn may_wait(grammar: &Grammar, id: VariantId) -> bool {
    let variant = &grammar.variants[id.0];
    variant.shape == Shape::Unit
        && !matches!(variant.role, Some(Role::Trivia | Role::Newline))
        && grammar.with_role(Role::Indent).is_some()
}

/// The variant, or for one that has fields, a function from their tuple.
fn constructor(grammar: &Grammar, rust: &Rust, id: VariantId) -> TokenStream {
    let (name, variant) = (own_name(&rust.name), own_name(&rust.variants[id.0].0));
    if grammar.variants[id.0].shape != Shape::Fields {
        return quote!(#name::#variant);
    }
    let values = parts::locals(rust.fields[id.0].len());
    let token = parts::construct(rust, id, &values);
    match &values[..] {
        [one] => quote!(|#one| #token),
        several => quote!(|(#(#several),*)| #token),
    }
}

fn call(callback: &Expr, scanner: &Ident, groups: &[Ident]) -> TokenStream {
    let span = Span::call_site().located_at(callback.span());
    let scanner = located(scanner, span);
    calls::call(callback, "__lexgen", &quote!(#scanner), groups)
}

/// `Lexer::__error`.
pub fn error(rust: &Rust) -> TokenStream {
    let (scanner, error) = (local("__scanner"), local("__error"));
    let (scanner_type, error_type) = (scanner_type(rust), error_type(rust));
    let span = rust.error.as_ref().map_or_else(Span::call_site, |error| {
        Span::call_site().located_at(error.span())
    });
    let cause = located(&error, span);
    let made = match (&rust.error_callback, rust.dialect) {
        (Some(callback), _) => {
            let made = call(callback, &scanner, &[]);
            quote!(::core::convert::Into::into(#made))
        }
        (None, Dialect::Logos) if rust.error.is_none() => {
            quote!(::core::default::Default::default())
        }
        (None, Dialect::Lexgen) if rust.error.is_none() => {
            quote!(::core::convert::From::from(#cause))
        }
        (None, Dialect::Logos) => quote_spanned!(span=> __lexgen::DefaultError::default_error()),
        (None, Dialect::Lexgen) => {
            quote_spanned!(span=> __lexgen::FromLexError::from_lex_error(#cause))
        }
    };
    quote! {
        #[inline]
        fn __error(#scanner: &mut #scanner_type, #error: __lexgen_runtime::LexError) -> #error_type {
            #made
        }
    }
}
