//! The hot path as code.
//!
//! ```text
//! 'token: loop {
//!     let action = 'found: {
//!         'table: {
//!             'keyword: { 'shared: { the dispatch } a shared state } the look-up
//!         }
//!         return the table's action;
//!     };
//!     return action;
//! }
//! ```

use super::scanner_type;
use super::statics::{Statics, cells};
use crate::parse::Rust;
use crate::plan::{ActionId, Arm, Exit, HotMode, HotPath, Next, Node};
use automata_core::DfaStateId;
use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;
use syn::Lifetime;

/// `Lexer::__scan`, and the items that it uses.
pub fn scan(rust: &Rust, hot_path: &HotPath) -> (TokenStream, TokenStream) {
    let mut writer = Writer {
        statics: Statics::default(),
        uses_keywords: false,
    };
    let mut modes = Vec::new();
    for (index, mode) in hot_path.modes.iter().enumerate() {
        modes.extend(
            mode.as_ref()
                .map(|mode| (Literal::usize_unsuffixed(index), writer.mode(mode))),
        );
    }
    if modes.is_empty() {
        return Default::default();
    }
    let (indices, modes): (Vec<_>, Vec<_>) = modes.into_iter().unzip();
    let scanner = scanner_type(rust);
    let scan = quote! {
        #[inline(always)]
        fn __scan(__scanner: &mut #scanner) -> __lexgen::Action {
            let __bytes = __lexgen::bytes(__scanner);
            let mut __end = __lexgen::position(__scanner);
            '__token: loop {
                let mut __start = __end;
                let __action = '__found: {
                    '__table: {
                        match __lexgen::mode_index(__scanner) { #(#indices => { #modes })* _ => break '__table }
                    }
                    return __lexgen::scan_table(__scanner, __start);
                };
                __lexgen::found(__scanner, __start, __end);
                return __lexgen::Action(__action);
            }
        }
    };
    (scan, writer.statics.items)
}

struct Writer<'p> {
    statics: Statics<'p>,
    /// Whether the mode being written has come to a state in which a keyword can end.
    uses_keywords: bool,
}

fn label(kind: &str, state: DfaStateId) -> Lifetime {
    Lifetime::new(&format!("'__{kind}_{}", state.index()), Span::call_site())
}

impl<'p> Writer<'p> {
    fn mode(&mut self, mode: &'p HotMode) -> TokenStream {
        self.uses_keywords = false;
        let space = mode
            .steps_over_space
            .then(|| quote!(__start = __lexgen::step_over_space(__bytes, __start);));
        let (branch, end) = (self.branch(&mode.layout.dispatch, true), ActionId::END);
        let mut code = quote! {
            #space
            __end = __start;
            let ::core::option::Option::Some(__byte) = __lexgen::byte_at(__bytes, __end) else { break '__found #end };
            #branch
        };
        for (state, node) in &mode.layout.shared {
            let (label, node) = (label("state", *state), self.node(node));
            code = quote!(#label: { #code } #node);
        }
        let Some(table) = mode.keywords.as_ref().filter(|_| self.uses_keywords) else {
            return code;
        };
        let (keywords, undecided) = (self.statics.keywords(table), ActionId::UNDECIDED);
        let has_long_keywords = table.slots.iter().any(|key| key.action == undecided);
        let long_keywords =
            has_long_keywords.then(|| quote!(if __action == #undecided { break '__table }));
        quote! {
            let __otherwise = '__keyword: { #code };
            let __action = #keywords.find(__bytes, __start, __end, __lexgen::Action(__otherwise)).0;
            #long_keywords
            break '__found __action
        }
    }

    fn node(&mut self, node: &'p Node) -> TokenStream {
        let check = node.checks_carried_runs.then(|| {
            quote!(if __lexgen::carries_runs(__scanner) {
                break '__table;
            })
        });
        let run = node
            .run
            .as_ref()
            .map(|members| self.statics.run(members))
            .into_iter();
        let (at_end, branch) = (self.exit(node.at_end), self.branch(node, false));
        let partial = (node.at_end != Exit::Table).then(|| {
            quote!(if __lexgen::is_partial(__scanner) {
                break '__table;
            })
        });
        let body = quote! {
            #(__end = #run(__bytes, __end);)*
            let ::core::option::Option::Some(__byte) = __lexgen::byte_at(__bytes, __end) else { #partial #at_end };
            #branch
        };
        match node.loop_label.map(|state| label("loop", state)) {
            Some(label) => quote!(#check #label: loop { #body }),
            None => quote!(#check #body),
        }
    }

    /// A `match` on `__byte`.
    fn branch(&mut self, node: &'p Node, is_dispatch: bool) -> TokenStream {
        /// The most bytes to compare one by one. With more, a table sorts them into arms.
        const MOST_COMPARED: usize = 8;
        let mut arms: Vec<(Vec<u8>, TokenStream)> = Vec::new();
        let short_token = |arm: &Arm<u8>| match arm.next {
            Next::Last(Exit::Match {
                action,
                may_be_keyword: false,
                ..
            }) if is_dispatch && action != ActionId::SKIP => Some(action),
            _ => None,
        };
        let (mut short_actions, mut short_bytes) = ([0; 256], Vec::new());
        for arm in &node.arms {
            match short_token(arm) {
                Some(action) => {
                    arm.symbols
                        .iter()
                        .for_each(|&byte| short_actions[usize::from(byte)] = action.0);
                    short_bytes.extend(&arm.symbols);
                }
                None => arms.push((
                    arm.symbols.clone(),
                    self.next(&arm.next, &quote!(__end += 1;)),
                )),
            }
        }
        if !short_bytes.is_empty() {
            let actions = cells(short_actions.into_iter());
            arms.push((
                short_bytes,
                quote!(__end += 1; break '__found __lexgen::short_token(#actions, __byte).0),
            ));
        }
        if !node.wide_arms.is_empty() {
            arms.push(((0x80..=0xFF).collect(), self.wide_branch(node)));
        }

        // The arm with the most bytes is the default. After a run of all bytes, there is no arm.
        let widest = (0..arms.len()).max_by_key(|&arm| arms[arm].0.len());
        let default = widest.map_or_else(|| quote!(break '__table), |arm| arms.remove(arm).1);
        let bodies = arms.iter().map(|(_, body)| body);
        if arms.iter().map(|(bytes, _)| bytes.len()).sum::<usize>() <= MOST_COMPARED {
            let patterns = arms.iter().map(|(bytes, _)| {
                bytes
                    .iter()
                    .map(|&byte| Literal::byte_character(byte))
                    .collect::<Vec<_>>()
            });
            return quote!(match __byte { #(#(#patterns)|* => { #bodies })* _ => { #default } });
        }
        let mut arm_of = [0; 256];
        for (number, (bytes, _)) in (1..=u8::MAX).zip(&arms) {
            bytes
                .iter()
                .for_each(|&byte| arm_of[usize::from(byte)] = number);
        }
        let (arm_of, numbers) = (
            Literal::byte_string(&arm_of),
            (1..=arms.len()).map(Literal::usize_unsuffixed),
        );
        quote!(match #arm_of[__byte as ::core::primitive::usize] { #(#numbers => { #bodies })* _ => { #default } })
    }

    /// A `match` on the class of a character that is not ASCII.
    fn wide_branch(&mut self, node: &'p Node) -> TokenStream {
        let widest = (0..node.wide_arms.len()).max_by_key(|&arm| node.wide_arms[arm].symbols.len());
        let mut arms = Vec::new();
        for (index, arm) in node.wide_arms.iter().enumerate() {
            let classes = arm
                .symbols
                .iter()
                .map(|class| Literal::usize_unsuffixed(class.index()));
            let body = self.next(&arm.next, &quote!(__end = __after;));
            if Some(index) == widest {
                arms.push(quote!(_ => { #body }));
            } else {
                arms.insert(0, quote!(#(#classes)|* => { #body }));
            }
        }
        quote! {
            let (__class, __after) = __lexgen::wide_char(&__LEXGEN_TABLE, __bytes, __end);
            match __class { #(#arms)* }
        }
    }

    fn next(&mut self, next: &'p Next, consume: &TokenStream) -> TokenStream {
        let rest = match next {
            Next::Stop(exit) => return self.exit(*exit),
            Next::Last(exit) => self.exit(*exit),
            Next::Enter(node) => self.node(node),
            Next::Continue(state) => {
                let label = label("loop", *state);
                quote!(continue #label)
            }
            Next::Shared(state) => {
                let label = label("state", *state);
                quote!(break #label)
            }
        };
        quote!(#consume #rest)
    }

    fn exit(&mut self, exit: Exit) -> TokenStream {
        let Exit::Match {
            action,
            back,
            may_be_keyword,
        } = exit
        else {
            return quote!(break '__table);
        };
        let back = (back > 0).then(|| quote!(__end = __lexgen::step_back(__end, #back);));
        self.uses_keywords |= may_be_keyword;
        match action {
            _ if may_be_keyword => quote!(#back break '__keyword #action),
            ActionId::SKIP => quote!(#back continue '__token),
            _ => quote!(#back break '__found #action),
        }
    }
}
