//! The forms that a choice on one byte takes in a hot path.

use crate::plan::ActionId;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The arms of a `match` on a byte.
pub type ByteArms = Vec<(Vec<u8>, TokenStream)>;

/// Leaves the hot path with this action.
pub fn found(action: ActionId) -> TokenStream {
    quote!(break '__found #action)
}

/// A `match` that names each byte, which makes one jump table with no look-up before it.
pub fn jump(arms: &ByteArms) -> TokenStream {
    let default = found(ActionId::UNDECIDED);
    let bodies = arms.iter().map(|(_, body)| body);
    let patterns = arms
        .iter()
        .map(|(bytes, _)| Vec::from_iter(bytes.iter().copied().map(Literal::byte_character)));
    quote!(match __byte { #(#(#patterns)|* => { #bodies })* _ => { #default } })
}

/// A `match` on a few ranges of `__byte`, or else on its entry in a table. A byte that is in no arm
/// cannot come, so ranges may cover it.
pub fn branch(mut arms: ByteArms) -> TokenStream {
    const MOST_RANGES: usize = 4;
    let mut possible: Vec<u8> = arms.iter().flat_map(|(bytes, _)| bytes).copied().collect();
    possible.sort_unstable();
    // The widest arm is the default. After a run of all bytes there is no arm, and no byte either.
    let widest = (0..arms.len()).max_by_key(|&arm| arms[arm].0.len());
    let default = widest.map_or_else(|| found(ActionId::UNDECIDED), |arm| arms.remove(arm).1);
    let mut arm_of = [0; 256];
    for (number, (bytes, _)) in (1..=u8::MAX).zip(&arms) {
        bytes
            .iter()
            .for_each(|&byte| arm_of[usize::from(byte)] = number);
    }
    let number = |byte: &u8| usize::from(arm_of[usize::from(*byte)]);
    let ranges: Vec<&[u8]> = possible
        .chunk_by(|a, b| number(a) == number(b))
        .filter(|bytes| number(&bytes[0]) != 0)
        .collect();
    let bodies = arms.iter().map(|(_, body)| body);
    if ranges.len() > MOST_RANGES {
        let (arm_of, numbers) = (
            Literal::byte_string(&arm_of),
            (1..=arms.len()).map(Literal::usize_unsuffixed),
        );
        return quote!(match #arm_of[__byte as ::core::primitive::usize] { #(#numbers => { #bodies })* _ => { #default } });
    }
    let pattern = |bytes: &&[u8]| {
        let (first, last) = (
            Literal::byte_character(bytes[0]),
            Literal::byte_character(bytes[bytes.len() - 1]),
        );
        if bytes.len() == 1 {
            quote!(#first)
        } else {
            quote!(#first..=#last)
        }
    };
    let patterns = (1..=arms.len()).map(|arm| {
        Vec::from_iter(
            ranges
                .iter()
                .filter(|bytes| number(&bytes[0]) == arm)
                .map(pattern),
        )
    });
    quote!(match __byte { #(#(#patterns)|* => { #bodies })* _ => { #default } })
}
