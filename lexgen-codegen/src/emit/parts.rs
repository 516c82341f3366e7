//! Finding a match's groups and its closer, and making fields of the groups.

use super::calls::{local, located};
use super::{own_name, source_type};
use crate::check::{Group, Mark};
use crate::grammar::{Grammar, RuleId, VariantId};
use crate::parse::Rust;
use crate::plan::{AllParts, Form, Move, OnePass, Parts, Thread};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;

fn name(what: &str, rule: RuleId) -> Ident {
    format_ident!("{what}_{}", rule.0)
}

fn number(number: usize) -> Literal {
    Literal::usize_unsuffixed(number)
}

/// The constants and the functions that [`find`] names.
pub fn items(all: &AllParts) -> TokenStream {
    let mut items = TokenStream::new();
    for (&rule, parts) in &all.by_rule {
        if let Some(search) = &parts.search {
            items.extend(
                search
                    .one_pass
                    .as_ref()
                    .map(|pass| one_pass(&name("__lexgen_marks", rule), pass, search.marks)),
            );
            if !search.one_pass.as_ref().is_some_and(OnePass::is_complete) {
                let (name, bytes) = (
                    name("__LEXGEN_PROGRAM", rule),
                    Literal::byte_string(&search.program),
                );
                items.extend(quote!(const #name: __lexgen::Program<'static> = __lexgen::Program::read(#bytes);));
            }
        }
        if let Some(closer) = &parts.closer {
            let (name, bytes) = (
                name("__LEXGEN_CLOSER", rule),
                Literal::byte_string(&closer.bytes),
            );
            let form = match closer.form {
                Form::Literal => quote!(__lexgen::Literal),
                Form::General => quote!(__lexgen::General),
            };
            items.extend(quote!(const #name: #form<'static> = #form::read(#bytes);));
        }
    }
    items
}

fn one_pass(name: &Ident, pass: &OnePass, marks: usize) -> TokenStream {
    // The marks of a thread, with those of `last` at the end of the text.
    let of = |thread: Thread, last: u64| {
        let source = number(thread.source);
        let mark =
            |index: usize| match (last >> index & 1, thread.marks >> index & 1, number(index)) {
                (1, ..) => quote!(__text.len()),
                (_, 1, _) => quote!(__at),
                (.., index) => quote!(__marks[#source][#index]),
            };
        let marks = (0..marks).map(mark);
        quote!([#(#marks),*])
    };
    let finish = |thread, last| {
        let marks = of(thread, last);
        quote!(return __lexgen::after_one_pass(#marks))
    };
    let give_up = quote!(return ::core::option::Option::None);
    let steps = pass.steps.iter().enumerate().map(|(index, step)| {
        let at_end = step
            .at_end
            .map_or(give_up.clone(), |thread| finish(thread, 0));
        // Clippy would ask the user for the `?`.
        let read = match step.at_end {
            Some(_) => quote!(let ::core::option::Option::Some(__byte) = __text.get(__at) else { #at_end };),
            None => quote!(let __byte = __text.get(__at)?;),
        };
        let mut moves = Vec::new();
        for (_, to) in &step.moves {
            moves.extend((!moves.contains(&to)).then_some(to));
        }
        let arms = moves.into_iter().map(|to| {
            let ranges = step
                .moves
                .iter()
                .filter(|(_, other)| other == to)
                .map(|(range, _)| {
                    let (first, last) = (
                        Literal::u8_unsuffixed(*range.start()),
                        Literal::u8_unsuffixed(*range.end()),
                    );
                    quote!(#first..=#last)
                });
            let body = match to {
                Move::Stay => quote!(__at += 1),
                Move::GiveUp => give_up.clone(),
                &Move::Finish(thread, last) => finish(thread, last),
                Move::Go(threads, next) => {
                    let idle =
                        (threads.len()..pass.threads).map(|source| Thread { source, marks: 0 });
                    let marks = threads
                        .iter()
                        .copied()
                        .chain(idle)
                        .map(|thread| of(thread, 0));
                    let next = number(*next);
                    quote!({ __marks = [#(#marks),*]; __at += 1; __step = #next; break })
                }
            };
            quote!(#(#ranges)|* => #body,)
        });
        let index = number(index);
        quote! {
            if __step == #index {
                loop {
                    #read
                    match *__byte { #(#arms)* }
                }
            }
        }
    });
    let (marks, threads, usize) = (
        number(marks),
        number(pass.threads),
        quote!(::core::primitive::usize),
    );
    quote! {
        #[inline]
        fn #name(__text: &[::core::primitive::u8]) -> ::core::option::Option<[#usize; #marks]> {
            let (mut __marks, mut __at, mut __step) = ([[__lexgen::NO_MARK; #marks]; #threads], 0_usize, 0_usize);
            loop { #(#steps)* }
        }
    }
}

fn marks(group: Group) -> TokenStream {
    let (len, found, inside) = (local("__len"), local("__found"), local("__inside"));
    let marks = group.marks.map(|mark| match mark {
        Mark::FromStart(distance) => quote!(#distance),
        Mark::FromEnd(0) => quote!(#len),
        Mark::FromEnd(distance) => quote!(#len - #distance),
        Mark::Found(index) => quote!(#found[#index]),
        Mark::Inside(end) => quote!(#inside[#end]),
    });
    quote!([#(#marks),*])
}

/// Statements that find the marks, and extend the match to its closer.
pub fn find(rule: RuleId, parts: &Parts, scanner: &Ident, action: &Ident) -> TokenStream {
    let (len, found, inside) = (local("__len"), local("__found"), local("__inside"));
    let has_groups = !parts.captured.is_empty() || parts.referenced.is_some();
    let (text, program) = (local("__text"), name("__LEXGEN_PROGRAM", rule));
    let mut code = TokenStream::new();
    code.extend(
        has_groups.then(|| quote!(let #text = __lexgen::lexeme(#scanner); let #len = #text.len();)),
    );
    if let Some(search) = &parts.search {
        let (pass, marks) = (name("__lexgen_marks", rule), number(search.marks));
        let simulated = quote!(__lexgen::simulate_groups::<Self, #marks, { __lexgen::room_for_groups(&#program, #marks) }>(#scanner, &#program));
        // A simulation may have to wait for more of a stream.
        let or_stop = |value| quote!(let ::core::option::Option::Some(#found) = #value else { return __lexgen::Flow::Stop };);
        code.extend(match &search.one_pass {
            Some(whole) if whole.is_complete() => {
                quote!(let #found = #pass(#text).unwrap_or([0; #marks]);)
            }
            Some(_) => or_stop(quote!(#pass(#text).or_else(|| #simulated))),
            None => or_stop(simulated),
        });
    }
    if let Some(closer) = &parts.closer {
        let (name, flow) = (name("__LEXGEN_CLOSER", rule), local("__flow"));
        let closer = match closer.form {
            Form::Literal => quote!(#name),
            Form::General => quote!(__lexgen::Simulated(&#name, &mut [0; #name.room()])),
        };
        let reference = parts.referenced.map_or(quote!([0; 2]), marks);
        code.extend(quote! {
            let #inside = match __lexgen::close(#scanner, #action, #closer, #reference) {
                ::core::result::Result::Ok(#inside) => #inside,
                ::core::result::Result::Err(#flow) => return #flow,
            };
        });
    }
    code
}

/// The arguments that a callback gets after the scanner.
pub fn arguments(parts: Option<&Parts>, scanner: &Ident) -> Vec<TokenStream> {
    let argument = |&group: &Group| {
        let marks = marks(group);
        if group.is_optional {
            quote!(__lexgen::optional_group(#scanner, #marks).map(|__group| __group.0))
        } else {
            quote!(__lexgen::group(#scanner, #marks).0)
        }
    };
    parts
        .iter()
        .flat_map(|parts| &parts.captured)
        .map(argument)
        .collect()
}

/// The types of those.
pub fn parameter_types(rust: &Rust, parts: Option<&Parts>) -> Vec<TokenStream> {
    let (lifetime, source) = (rust.signature.source(), source_type(rust));
    let slice = quote!(&#lifetime #source);
    let groups = parts.iter().flat_map(|parts| &parts.captured);
    groups
        .map(|group| {
            if group.is_optional {
                quote!(::core::option::Option<#slice>)
            } else {
                slice.clone()
            }
        })
        .collect()
}

/// The locals that hold so many arguments or fields.
pub fn locals(count: usize) -> Vec<Ident> {
    (0..count)
        .map(|index| local(&format!("__part_{index}")))
        .collect()
}

/// A variant, made of its fields.
pub fn construct(rust: &Rust, id: VariantId, values: &[Ident]) -> TokenStream {
    let (name, variant) = (own_name(&rust.name), own_name(&rust.variants[id.0].0));
    let members = Vec::from_iter(
        rust.fields[id.0]
            .iter()
            .filter_map(|field| field.name.as_ref().map(own_name)),
    );
    if members.is_empty() {
        quote!(#name::#variant(#(#values),*))
    } else {
        quote!(#name::#variant { #(#members: #values),* })
    }
}

/// The flow of a rule whose groups fill its variant's fields.
pub fn fill(
    grammar: &Grammar,
    rust: &Rust,
    id: VariantId,
    parts: &Parts,
    scanner: &Ident,
) -> TokenStream {
    let (lifetime, source, option) = (
        rust.signature.source(),
        source_type(rust),
        quote!(::core::option::Option),
    );
    let (values, found) = (locals(parts.captured.len()), local("__group"));
    let fields = rust.fields[id.0].iter().zip(&grammar.variants[id.0].fields);
    let statements = fields.zip(&parts.captured).zip(&values).map(|(((field, plain), &group), value)| {
        let (made, marks) = (&field.made, marks(group));
        let span = Span::call_site().located_at(made.span());
        let located = located(&found, span);
        let of = quote_spanned!(span=> __lexgen::Field::<&#lifetime #source, #made>::NEW.of(#located));
        let is_span = quote!(__lexgen::Field::<&#lifetime #source, #made>::NEW.is_span());
        let made = match (plain.is_option, group.is_optional) {
            (_, true) => quote!(__lexgen::optional_group(#scanner, #marks).map_or(#option::Some(#option::None), |#found| #of.map(#option::Some))),
            (true, false) => quote!({ let #found = __lexgen::group(#scanner, #marks); #of.map(#option::Some) }),
            (false, false) => quote!({ let #found = __lexgen::group(#scanner, #marks); #of }),
        };
        quote! {
            __lexgen::note_field(#scanner, #is_span);
            let #value = #made;
            let #option::Some(#value) = #value else { return __lexgen::invalid_field(#scanner) };
        }
    });
    let token = construct(rust, id, &values);
    quote!(#(#statements)* __lexgen::Flow::Emit(::core::result::Result::Ok(#token)))
}
