//! The data that a hot path reads, each distinct piece written once.

use crate::intern::intern;
use crate::plan::{ByteSet, Bytes, KeywordTable, Test};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

#[derive(Default)]
pub struct Statics<'p> {
    /// Eight of them share a table.
    sets: Vec<Bytes>,
    run_constants: Vec<(&'p Bytes, Option<u8>)>,
    data: Vec<Vec<u8>>,
    runs: Vec<(&'p Bytes, Option<u8>)>,
    keywords: Vec<&'p KeywordTable>,
    pub items: TokenStream,
}

/// The names of a table of keywords.
pub struct KeywordItems {
    /// The constant that holds it.
    pub table: Ident,
    /// A function that looks a lexeme up.
    pub find: Ident,
}

fn bytes_item(name: &Ident, bytes: &[u8]) -> TokenStream {
    let (len, bytes) = (
        Literal::usize_unsuffixed(bytes.len()),
        Literal::byte_string(bytes),
    );
    quote!(static #name: [::core::primitive::u8; #len] = *#bytes;)
}

impl<'p> Statics<'p> {
    /// A function `(input, offset) -> Stop` that passes over these bytes. It is optimized once,
    /// however many states share it.
    pub fn run(&mut self, members: &'p Bytes, closing_byte: Option<u8>) -> Ident {
        let (index, is_new) = intern(&mut self.runs, (members, closing_byte));
        let (name, set) = (
            format_ident!("__lexgen_run_{index}"),
            self.run_constant(members, closing_byte),
        );
        if is_new {
            self.items.extend(quote! {
                #[inline]
                fn #name(__input: __lexgen::Input<'_>, __offset: ::core::primitive::usize) -> __lexgen::Stop {
                    #set.pass(__input, __offset)
                }
            });
        }
        name
    }

    /// All that has been asked for.
    pub fn finish(mut self) -> TokenStream {
        for (index, sets) in self.sets.chunks(8).enumerate() {
            let bits = |byte: usize| {
                (0..)
                    .zip(sets)
                    .map(move |(bit, set)| u8::from(set[byte]) << bit)
                    .sum()
            };
            let (name, bytes) = (
                format_ident!("__LEXGEN_SETS_{index}"),
                Vec::from_iter((0..256).map(bits)),
            );
            self.items.extend(bytes_item(&name, &bytes));
        }
        self.items
    }

    /// A reference to an array of these bytes. A literal would be copied into each unit of the build.
    pub fn bytes(&mut self, bytes: Vec<u8>) -> TokenStream {
        let (index, is_new) = intern(&mut self.data, bytes);
        let name = format_ident!("__LEXGEN_DATA_{index}");
        self.items
            .extend(is_new.then(|| bytes_item(&name, &self.data[index])));
        quote!(&#name)
    }

    /// The same for little-endian numbers.
    pub fn cells(&mut self, values: impl Iterator<Item = u16>) -> TokenStream {
        self.bytes(values.flat_map(u16::to_le_bytes).collect())
    }

    /// A table of sets that has this one, and its bit there.
    pub fn set(&mut self, set: Bytes) -> (Ident, u8) {
        let (index, _) = intern(&mut self.sets, set);
        (
            format_ident!("__LEXGEN_SETS_{}", index / 8),
            1 << (index % 8),
        )
    }

    /// An expression for whether the `byte` is in the set.
    pub fn contains(&mut self, set: Bytes, byte: &TokenStream) -> TokenStream {
        let (sets, bit) = self.set(set);
        quote!(#sets[#byte as ::core::primitive::usize] & #bit != 0)
    }

    /// A constant for the run over these bytes.
    pub fn run_constant(&mut self, members: &'p Bytes, closing_byte: Option<u8>) -> Ident {
        let (index, is_new) = intern(&mut self.run_constants, (members, closing_byte));
        let name = format_ident!("__LEXGEN_RUN_{index}");
        if is_new {
            let ByteSet { tests, tests_stop } = ByteSet::new(members);
            let ((sets, bit), closing_byte) =
                (self.set(members.clone()), closing_byte.unwrap_or(0));
            let tests = tests.iter().map(|test| match test {
                Test::Byte(byte) => quote!(Byte(#byte)),
                Test::Range(first, last) => quote!(Range(#first, #last)),
                Test::Folded(first, last) => quote!(Folded(#first, #last)),
            });
            self.items.extend(quote! {
                const #name: __lexgen::Run<'static> =
                    __lexgen::Run { sets: &#sets, bit: #bit, tests: &[#(__lexgen::Test::#tests),*], tests_stop: #tests_stop, closing_byte: #closing_byte };
            });
        }
        name
    }

    pub fn keywords(&mut self, table: &'p KeywordTable) -> KeywordItems {
        let (index, is_new) = intern(&mut self.keywords, table);
        let name = format_ident!("__LEXGEN_KEYWORDS_{index}");
        let find = format_ident!("__lexgen_keyword_{index}");
        if is_new {
            let mut data = [[0; 16], [0xFF; 16]].concat();
            let keys = || table.slots.iter();
            data.extend(keys().flat_map(|key| key.bytes.to_le_bytes()));
            if table.is_case_blind {
                data.extend(keys().flat_map(|key| key.case_bits.to_le_bytes()));
            }
            let cells = keys().map(|key| &key.action.0).chain(&table.displacements);
            data.extend(cells.flat_map(|cell| cell.to_le_bytes()));
            let data = self.bytes(data);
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
                fn #find(__bytes: &[::core::primitive::u8], __start: #usize, __end: #usize, __otherwise: ::core::primitive::u32) -> __lexgen::Found {
                    #name.find_anywhere(__bytes, __start, __end, __otherwise)
                }
            });
        }
        KeywordItems { table: name, find }
    }
}
