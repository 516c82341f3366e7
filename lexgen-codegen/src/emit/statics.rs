//! The data that a hot path reads, each distinct piece written once.

use crate::plan::{ByteSet, Bytes, KeywordTable, Test};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

#[derive(Default)]
pub struct Statics<'p> {
    sets: Vec<&'p Bytes>,
    runs: Vec<&'p Bytes>,
    keywords: Vec<&'p KeywordTable>,
    pub items: TokenStream,
}

/// The names of a table of keywords.
pub struct KeywordItems {
    /// The constant that holds it.
    pub table: Ident,
    /// A function that looks a lexeme up near the end of the input.
    pub in_rest: Ident,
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
    /// A function `(input, offset) -> Stop` that passes over these bytes. It is optimized once,
    /// however many states share it.
    pub fn run(&mut self, members: &'p Bytes) -> Ident {
        let (index, is_new) = intern(&mut self.runs, members);
        let (name, set) = (
            format_ident!("__lexgen_run_{index}"),
            self.byte_set(members),
        );
        if is_new {
            self.items.extend(quote! {
                #[inline]
                fn #name(__input: __lexgen::Input<'_>, __offset: ::core::primitive::usize) -> __lexgen::Stop {
                    #set.run(__input, __offset)
                }
            });
        }
        name
    }

    /// A constant that holds these bytes.
    pub fn byte_set(&mut self, members: &'p Bytes) -> Ident {
        let (index, is_new) = intern(&mut self.sets, members);
        let name = format_ident!("__LEXGEN_SET_{index}");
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
                const #name: __lexgen::ByteSet<'static> =
                    __lexgen::ByteSet { members: #members, tests: &[#(__lexgen::Test::#tests),*], tests_stop: #tests_stop, is_short: #is_short };
            });
        }
        name
    }

    pub fn keywords(&mut self, table: &'p KeywordTable) -> KeywordItems {
        let (index, is_new) = intern(&mut self.keywords, table);
        let name = format_ident!("__LEXGEN_KEYWORDS_{index}");
        let in_rest = format_ident!("__lexgen_last_keyword_{index}");
        if is_new {
            let mut data = [[0; 16], [0xFF; 16]].concat();
            let keys = || table.slots.iter();
            data.extend(keys().flat_map(|key| key.bytes.to_le_bytes()));
            if table.is_case_blind {
                data.extend(keys().flat_map(|key| key.case_bits.to_le_bytes()));
            }
            let cells = keys().map(|key| &key.action.0).chain(&table.displacements);
            data.extend(cells.flat_map(|cell| cell.to_le_bytes()));
            let data = Literal::byte_string(&data);
            let (slots, buckets) = (table.slots.len(), table.displacements.len());
            let usize = quote!(::core::primitive::usize);
            let (multiplier, is_case_blind) = (table.multiplier, table.is_case_blind);
            let rotation = table
                .rotation
                .map_or(quote!(None), |bits| quote!(Some(#bits)));
            self.items.extend(quote! {
                const #name: __lexgen::Keywords<'static> = __lexgen::Keywords {
                    rotation: ::core::option::Option::#rotation,
                    multiplier: #multiplier,
                    slots: #slots,
                    buckets: #buckets,
                    is_case_blind: #is_case_blind,
                    data: #data,
                };

                #[inline(never)]
                fn #in_rest(__bytes: &[::core::primitive::u8], __start: #usize, __end: #usize, __otherwise: ::core::primitive::u32) -> __lexgen::Found {
                    #name.find_in_rest(__bytes, __start, __end, __otherwise)
                }
            });
        }
        KeywordItems {
            table: name,
            in_rest,
        }
    }
}
