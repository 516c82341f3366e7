//! The forms that a choice on one byte takes in a hot path.

use super::statics::Statics;
use crate::plan::{ActionId, Bytes};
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
    let is_upper_half =
        |(bytes, _): &&(Vec<u8>, TokenStream)| bytes.iter().copied().eq(0x80..=0xFF);
    let (upper_half, arms): (Vec<_>, Vec<_>) = arms.iter().partition(is_upper_half);
    // As a range it is tested after the jump table, which is then less than half as long.
    let upper_half = upper_half
        .first()
        .map(|(_, body)| quote!(0x80..=0xFF => { #body }));
    let default = found(ActionId::UNDECIDED);
    let bodies = arms.iter().map(|(_, body)| body);
    let patterns = arms
        .iter()
        .map(|(bytes, _)| Vec::from_iter(bytes.iter().copied().map(Literal::byte_character)));
    quote!(match __byte { #(#(#patterns)|* => { #bodies })* #upper_half _ => { #default } })
}

/// A `match` on a few ranges of `__byte`. Where there are more, the widest arm is first taken out by a
/// look-up. A byte that is in no arm cannot come, so ranges may cover it.
pub fn branch(statics: &mut Statics<'_>, mut arms: ByteArms) -> TokenStream {
    const MOST_RANGES: usize = 4;
    // Beyond so many look-ups, one jump is quicker.
    const MOST_ARMS: usize = 12;
    let mut possible: Vec<u8> = arms.iter().flat_map(|(bytes, _)| bytes).copied().collect();
    possible.sort_unstable();
    // The widest arm is the default. After a run of all bytes there is no arm, and no byte either.
    let Some(widest) = (0..arms.len()).max_by_key(|&arm| arms[arm].0.len()) else {
        return found(ActionId::UNDECIDED);
    };
    let (default_bytes, default) = arms.remove(widest);
    let mut arm_of = [None; 256];
    for (arm, (bytes, _)) in arms.iter().enumerate() {
        bytes
            .iter()
            .for_each(|&byte| arm_of[usize::from(byte)] = Some(arm));
    }
    let arm_of = |byte: &u8| arm_of[usize::from(*byte)];
    let ranges: Vec<&[u8]> = possible
        .chunk_by(|a, b| arm_of(a) == arm_of(b))
        .filter(|bytes| arm_of(&bytes[0]).is_some())
        .collect();
    if ranges.len() > MOST_RANGES && arms.len() <= MOST_ARMS {
        let is_default = statics.contains(Bytes::from(&default_bytes[..]), &quote!(__byte));
        let others = branch(statics, arms);
        return quote!(if #is_default { #default } else { #others });
    }
    let pattern = |bytes: &&[u8]| match (Literal::byte_character(bytes[0]), bytes) {
        (first, [_, .., last]) => {
            let last = Literal::byte_character(*last);
            quote!(#first..=#last)
        }
        (only, _) => quote!(#only),
    };
    let patterns = (0..arms.len()).map(|arm| {
        let own = ranges.iter().filter(|bytes| arm_of(&bytes[0]) == Some(arm));
        Vec::from_iter(own.map(pattern))
    });
    let bodies = arms.iter().map(|(_, body)| body);
    quote!(match __byte { #(#(#patterns)|* => { #bodies })* _ => { #default } })
}
