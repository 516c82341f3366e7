//! The table, and the look-up of the keywords that it lacks.

use super::statics::Statics;
use crate::plan::{ActionId, Plan};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The members of `Lexer` that give the table and finish its matches.
pub fn members<'p>(statics: &mut Statics<'p>, plan: &'p Plan, extras: &TokenStream) -> TokenStream {
    let bytes = Literal::byte_string(&plan.table.bytes);
    statics.items.extend(
        quote!(static __LEXGEN_TABLE: __lexgen::Table<'static> = __lexgen::Table::read(#bytes);),
    );
    let arms = Vec::from_iter(plan.look_ups_after_table.iter().map(|look_up| {
        let (mode, actions) = (look_up.mode.0, &look_up.actions);
        let find = statics.keywords(&look_up.table).find;
        quote!((#mode, #(#actions)|*) => #find(__bytes, __start, __end, __action).0,)
    }));
    let (u32, undecided) = (quote!(::core::primitive::u32), ActionId::UNDECIDED);
    let keyword = (!arms.is_empty()).then(|| {
        quote! {
            #[inline(always)]
            fn __keyword(
                __bytes: &[::core::primitive::u8],
                __mode: ::core::primitive::u8,
                __start: ::core::primitive::usize,
                (__action, __end): __lexgen::Found,
            ) -> #u32 {
                let __keyword = match (__mode, __action) { #(#arms)* _ => __action };
                if __keyword == #undecided { __action } else { __keyword }
            }
        }
    });
    quote! {
        const __USES: __lexgen::Uses = __lexgen::Uses::of(&__LEXGEN_TABLE);

        #[inline]
        fn __table<'__lexgen>(_: &'__lexgen #extras) -> &'__lexgen __lexgen::Table<'__lexgen> {
            &__LEXGEN_TABLE
        }

        #keyword
    }
}
