//! The front of the hot path as code, which is copied to wherever `next` is called:
//!
//! ```text
//! pass over blanks; look the first byte up
//! if it is a whole token, that is the match
//! if it starts a run token, pass over the run, and look the lexeme up
//! otherwise call the function that finds any match
//! ```

use super::branches::found;
use super::statics::Statics;
use crate::plan::{ActionId, Blanks, HotMode, RunToken, Space, StopByte, Usually};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

/// In the table of first bytes, the run tokens are numbered from here. No pending context is in it.
const FIRST_RUN_TOKEN: u16 = ActionId::UNDECIDED.0 + 1;

/// An expression for the next match in `Main`. `otherwise` is that of a token that it does not find.
pub fn front<'p>(
    statics: &mut Statics<'p>,
    mode: &'p HotMode,
    otherwise: &TokenStream,
) -> TokenStream {
    let mut kinds = mode.layout.single_byte_tokens().map(|action| action.0);
    let mut run_tokens = Vec::new();
    for (kind, token) in (FIRST_RUN_TOKEN..).zip(&mode.run_tokens) {
        for &byte in &token.firsts {
            kinds[usize::from(byte)] = kind;
        }
        let (kind, code) = (u32::from(kind), run_token(statics, mode, token));
        run_tokens
            .push(quote!(else if __kind == #kind { '__run: { #code } __lexgen::unlikely(); }));
    }
    let (kinds, undecided) = (statics.cells(kinds.into_iter()), ActionId::UNDECIDED);
    let first_byte = first_byte(statics, mode.blanks.as_ref());
    quote!({
        let (__input, mut __end) = (__lexgen::Input::new(__bytes), __end);
        let __action = '__found: {
            #first_byte
            *__start = __end;
            let __kind = __lexgen::first_byte_kind(#kinds, __byte);
            if __kind < #undecided { __end += 1; break '__found __kind } #(#run_tokens)*
            let __action;
            (__action, __end) = #otherwise;
            __action
        };
        (__action, __end)
    })
}

/// Leaves `'__found` with the token, or else `'__run`.
fn run_token<'p>(statics: &mut Statics<'p>, mode: &'p HotMode, token: &'p RunToken) -> TokenStream {
    let matched = found(token.action);
    let one_byte = (token.usually != Usually::Long).then(|| {
        let (sets, bit) = statics.set(token.stops.clone());
        quote!(if __lexgen::stops_at(__input, __end + 1, &#sets, #bit) { __end += 1; #matched })
    });
    if token.usually == Usually::OneByte {
        return quote!(#one_byte break '__run;);
    }
    let carried = (token.checks_carried_states).then(|| {
        quote!(if __state.is_carrying {
            break '__run;
        })
    });
    let set = statics.run_constant(&token.members, None);
    let from = if token.takes_first_byte() {
        quote!(__early)
    } else {
        quote!(__end + 1)
    };
    let is_known = |byte: usize| token.stops[byte] || token.members[byte];
    let check = if (0..=0xFF).all(is_known) {
        None
    } else if (0..0x80).all(is_known) && !token.stops[0x80..].contains(&true) {
        Some(quote!(if __stop > 0x7F {
            break '__run;
        }))
    } else {
        let stops = statics.contains(token.stops.clone(), &quote!(__stop));
        Some(quote!(if #stops {} else { break '__run }))
    };
    let keywords = mode.keywords.as_ref().filter(|_| token.may_be_keyword);
    let finish = match (token.stop, keywords) {
        (StopByte::Taken, _) => quote!(__end = __after + 1; #matched),
        (StopByte::Left, None) => quote!(__end = __after; #matched),
        (StopByte::Left, Some(table)) => {
            let (keywords, otherwise) = (statics.keywords(table).table, token.action);
            quote! {
                if let ::core::option::Option::Some(__action) = #keywords.find_in_block(__input, __end, __after, #otherwise) {
                    __end = __after;
                    break '__found __action
                }
            }
        }
    };
    quote! {
        #one_byte
        #carried
        if let ::core::option::Option::Some((__after, __stop)) = #set.pass_in_blocks(__input, #from) { #check #finish }
    }
}

/// Passes over any blanks, and reads `__byte`. It also sets `__early` to the token's start or the
/// byte after it, without waiting to see whether there is a space.
pub fn first_byte<'p>(statics: &mut Statics<'p>, blanks: Option<&'p Blanks>) -> TokenStream {
    let end = found(ActionId::END);
    let at_end = quote!(*__start = __end; #end);
    let read = read_byte(&at_end);
    let Some(blanks) = blanks else {
        return quote!(#read let __early = __end + 1;);
    };
    let first = if blanks.space == Space::Stepped {
        quote!(let ::core::option::Option::Some(__byte) = __lexgen::byte_after_space(__input, &mut __end) else { #at_end };)
    } else {
        read.clone()
    };
    let (run, highest) = (
        statics.run(&blanks.members, None),
        Literal::byte_character(Blanks::HIGHEST),
    );
    let pass = read_after_run(&run, &quote!(__before), &at_end);
    let mut pass = quote!(#pass (__byte, __end + 1));
    if blanks.space == Space::Predicted {
        pass = quote!(if __lexgen::is_single_space(__input, __end) { __end += 1; #read (__byte, __end + 1) } else { #pass });
    }
    quote! {
        let __before = __end;
        #first
        let (__byte, __early) = if __byte <= #highest {
            __lexgen::unlikely();
            #pass
        } else {
            (__byte, __before + 1)
        };
    }
}

/// Reads the `__byte` at `__end`.
pub fn read_byte(at_end: &TokenStream) -> TokenStream {
    quote!(let ::core::option::Option::Some(__byte) = __lexgen::byte_at(__input, __end) else { #at_end };)
}

/// Moves `__end` over a run that starts at `from`, and reads the `__byte` that stops it.
pub fn read_after_run(run: &Ident, from: &TokenStream, at_end: &TokenStream) -> TokenStream {
    quote! {
        let __byte;
        (__end, __byte) = #run(__input, #from);
        let ::core::option::Option::Some(__byte) = __byte else { #at_end };
    }
}
