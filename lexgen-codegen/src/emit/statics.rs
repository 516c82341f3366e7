//! The data that a hot path reads, each distinct piece written once.

use crate::plan::{ByteSet, KeywordTable, Test};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

#[derive(Default)]
pub struct Statics<'p> {
    runs: Vec<&'p [bool; 256]>,
    keywords: Vec<&'p KeywordTable>,
    pub items: TokenStream,
}

/// The index of `item` in `known`, and whether it had to be added.
fn intern<T: PartialEq>(known: &mut Vec<T>, item: T) -> (usize, bool) {
    let index = known.iter().position(|other| *other == item);
    known.extend(index.is_none().then_some(item));
    (index.unwrap_or(known.len() - 1), index.is_none())
}

/// Little-endian, as one literal.
pub fn cells(values: impl Iterator<Item = u16>) -> Literal {
    Literal::byte_string(&values.flat_map(u16::to_le_bytes).collect::<Vec<_>>())
}

impl<'p> Statics<'p> {
    /// A function `(bytes, offset) -> offset` that passes over these bytes. It is optimized once,
    /// however many states share it.
    pub fn run(&mut self, members: &'p [bool; 256]) -> Ident {
        let (index, is_new) = intern(&mut self.runs, members);
        let name = format_ident!("__lexgen_run_{index}");
        if is_new {
            let ByteSet {
                tests,
                tests_stop,
                is_short,
            } = ByteSet::new(members);
            let members = Literal::byte_string(&members.map(u8::from));
            let tests = tests.iter().map(|test| match test {
                Test::Byte(byte) => quote!(Byte(#byte)),
                Test::Range(first, last) => quote!(Range(#first, #last)),
                Test::Folded(first, last) => quote!(Folded(#first, #last)),
            });
            self.items.extend(quote! {
                #[inline]
                fn #name(__input: __lexgen::Input<'_>, __offset: ::core::primitive::usize) -> ::core::primitive::usize {
                    const __SET: __lexgen::ByteSet<'static> =
                        __lexgen::ByteSet { members: #members, tests: &[#(__lexgen::Test::#tests),*], tests_stop: #tests_stop, is_short: #is_short };
                    __SET.run(__input, __offset)
                }
            });
        }
        name
    }

    /// A constant that holds the table.
    pub fn keywords(&mut self, table: &'p KeywordTable) -> Ident {
        let (index, is_new) = intern(&mut self.keywords, table);
        let name = format_ident!("__LEXGEN_KEYWORDS_{index}");
        if is_new {
            let [low, high] = table.multipliers;
            let (mut keys, mut case_bits) = (Vec::new(), Vec::new());
            for key in &table.slots {
                keys.extend_from_slice(&key.bytes.to_le_bytes());
                case_bits.extend_from_slice(&key.case_bits.to_le_bytes());
            }
            let case_bits =
                Literal::byte_string(if table.is_case_blind { &case_bits } else { &[] });
            let (keys, actions) = (
                Literal::byte_string(&keys),
                cells(table.slots.iter().map(|key| key.action.0)),
            );
            let displacements = cells(table.displacements.iter().copied());
            self.items.extend(quote! {
                const #name: __lexgen::Keywords<'static> = __lexgen::Keywords {
                    multipliers: [#low, #high],
                    displacements: #displacements,
                    keys: #keys,
                    case_bits: #case_bits,
                    actions: #actions,
                };
            });
        }
        name
    }
}
