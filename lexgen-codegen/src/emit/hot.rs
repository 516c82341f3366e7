//! The hot path as code.
//!
//! The commonest tokens of `Main` are found in place, by the [`front`]. Anything else goes to a
//! function that finds one match: one for `Main`, and one for the other modes. It has no loop around
//! it, out of which constants would be hoisted and loaded for every token:
//!
//! ```text
//! let action = 'found: {
//!     let otherwise = 'keyword: {
//!         'state: { dispatch on the first byte }
//!         a shared state
//!     };
//!     look the lexeme up
//! };
//! ```

use super::branches::{ByteArms, branch, found, jump};
use super::front::{first_byte, front, read_after_run, read_byte};
use super::statics::Statics;
use crate::grammar::Backend;
use crate::plan::{ActionId, Arm, Bytes, Exit, HotMode, HotPath, Layout, Next, Node};
use automata_core::{ClassId, DfaStateId};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Lifetime;

/// `Lexer::__hot_path`. `numbers` has the table's number for each class beyond ASCII.
pub fn function<'p>(
    statics: &mut Statics<'p>,
    hot_path: &'p HotPath,
    numbers: &'p [usize],
    source: &TokenStream,
) -> TokenStream {
    if hot_path.backend == Backend::Table {
        let undecided = ActionId::UNDECIDED;
        let undecided = quote!((#undecided, __end));
        let main = (hot_path.modes[0].as_ref())
            .map_or(undecided.clone(), |main| front(statics, main, &undecided));
        return members(
            &quote!(FrontAtMost),
            &quote!(match __state.mode { 0 => #main, _ => #undecided }),
        );
    }
    let mut writer = Writer {
        statics,
        numbers,
        uses_keywords: false,
        non_ascii_function: format_ident!("__lexgen_non_ascii"),
        non_ascii_count: 0,
    };
    let (undecided, usize) = (ActionId::UNDECIDED, quote!(::core::primitive::usize));
    let (mut front, mut items) = (quote!((#undecided, __end)), TokenStream::new());
    if let Some(main) = &hot_path.modes[0] {
        let call = quote!(__lexgen_main(
            __bytes,
            __end,
            __state.is_carrying,
            __state.failed_searches,
            __byte
        ));
        front = self::front(writer.statics, main, &call);
        let code = writer.mode(main, Start::AfterFront);
        items.extend(finder(
            &quote!(#[inline(never)] fn __lexgen_main),
            &quote!(__byte: ::core::primitive::u8),
            &quote!(let (__start, __early) = (&mut { __end }, __end + 1); #code),
        ));
    }
    let mut modes = Vec::from_iter(hot_path.modes[1..].iter().map(|mode| match mode {
        Some(mode) => writer.mode(mode, Start::AtBlanks),
        None => quote!(#undecided),
    }));
    if let Some(last) = modes.pop() {
        let indices = (1..=modes.len()).map(Literal::usize_unsuffixed);
        items.extend(finder(
            &quote!(#[inline(never)] fn __lexgen_other_modes),
            &quote!(__start: &mut #usize, __mode: ::core::primitive::u8),
            &quote!(match __mode { #(#indices => { #modes })* _ => { #last } }),
        ));
        front = quote! {
            match __state.mode {
                0 => #front,
                __mode => __lexgen_other_modes(__bytes, __end, __state.is_carrying, __state.failed_searches, __start, __mode),
            }
        };
    }
    if !hot_path.pending_contexts.is_empty() {
        let candidates = writer
            .statics
            .cells(hot_path.pending_contexts.iter().copied());
        front = quote!(__lexgen::decide_contexts::<#source>(&__LEXGEN_TABLE, #candidates, __bytes, #front));
    }
    writer.statics.items.extend(items);
    members(&quote!(Full), &front)
}

fn members(kind: &TokenStream, body: &TokenStream) -> TokenStream {
    let usize = quote!(::core::primitive::usize);
    quote! {
        const __HOT_PATH: __lexgen::HotPath = __lexgen::HotPath::#kind;

        #[inline(always)]
        fn __hot_path(
            __bytes: &[::core::primitive::u8],
            __end: #usize,
            __start: &mut #usize,
            __state: __lexgen::HotPathState,
        ) -> __lexgen::Found {
            #body
        }
    }
}

/// A function that finds a match, around code that yields its action.
fn finder(header: &TokenStream, more_parameters: &TokenStream, code: &TokenStream) -> TokenStream {
    quote! {
        #header(
            __bytes: &[::core::primitive::u8],
            mut __end: ::core::primitive::usize,
            __is_carrying: ::core::primitive::bool,
            __failed_searches: ::core::primitive::u32,
            #more_parameters
        ) -> __lexgen::Found {
            let __input = __lexgen::Input::new(__bytes);
            let __action = '__found: { #code };
            (__action, __end)
        }
    }
}

struct Writer<'s, 'p> {
    statics: &'s mut Statics<'p>,
    numbers: &'p [usize],
    /// Whether the mode being written has come to a state in which a keyword can end.
    uses_keywords: bool,
    /// The function that decodes non-ASCII characters for the mode being written.
    non_ascii_function: Ident,
    non_ascii_count: usize,
}

fn label(kind: &str, state: DfaStateId) -> Lifetime {
    Lifetime::new(&format!("'__{kind}_{}", state.index()), Span::call_site())
}

/// What has been done before a layout's code.
#[derive(Clone, Copy, PartialEq)]
enum Start {
    /// Nothing.
    AtBlanks,
    /// Any blanks have been passed.
    AtToken,
    /// The first byte has been read too, and is no whole token.
    AfterFront,
}

impl<'p> Writer<'_, 'p> {
    fn mode(&mut self, mode: &'p HotMode, start: Start) -> TokenStream {
        if let Some(layout) = &mode.non_ascii_layout {
            self.non_ascii_function = format_ident!("__lexgen_non_ascii_{}", self.non_ascii_count);
            self.non_ascii_count += 1;
            let (name, body) = (
                self.non_ascii_function.clone(),
                self.layout(mode, layout, Start::AtToken),
            );
            // It passes no blanks, so its caller knows the start already.
            let body = quote!(let __start = &mut 0; #body);
            let function = finder(&quote!(#[inline(never)] fn #name), &quote!(), &body);
            self.statics.items.extend(function);
        }
        self.layout(mode, &mode.layout, start)
    }

    fn layout(&mut self, mode: &'p HotMode, layout: &'p Layout, start: Start) -> TokenStream {
        self.uses_keywords = false;
        let blanks = mode.blanks.as_ref().filter(|_| start == Start::AtBlanks);
        let first_byte = (start != Start::AfterFront).then(|| first_byte(self.statics, blanks));
        let dispatch = self.dispatch(layout, start);
        let mut code = quote!(#first_byte *__start = __end; #dispatch);
        for (state, node) in &layout.shared {
            let (label, node) = (label("state", *state), self.node(node));
            code = quote!(#label: { #code } #node);
        }
        let Some(table) = mode.keywords.as_ref().filter(|_| self.uses_keywords) else {
            return code;
        };
        let find = self.statics.keywords(table).find;
        quote! {
            let __otherwise = '__keyword: { #code };
            let __action;
            (__action, __end) = #find(__bytes, *__start, __end, __otherwise);
            __action
        }
    }

    /// The jump on a token's first byte. The tokens of one byte share an arm and a look-up, since
    /// fewer targets are easier to predict.
    fn dispatch(&mut self, layout: &'p Layout, start: Start) -> TokenStream {
        let node = &layout.dispatch;
        // An error is worth the look-up in front, but no place in the jump.
        let tokens = (node.arms.iter()).filter(|arm| arm.next != Next::Last(Exit::NO_MATCH));
        let (single_bytes, others): (Vec<_>, Vec<_>) =
            tokens.partition(|arm| arm.single_byte_token().is_some());
        let (words, others): (Vec<_>, Vec<_>) = others
            .into_iter()
            .partition(|arm| layout.run_takes_first_byte(arm));
        let mut arms = self.byte_arms(node, others);
        for arm in words {
            arms.push((
                arm.symbols.clone(),
                self.next(&arm.next, &quote!(__end = __early;)),
            ));
        }
        if !single_bytes.is_empty() && start != Start::AfterFront {
            let actions = self.statics.cells(
                layout
                    .single_byte_tokens()
                    .into_iter()
                    .map(|action| action.0),
            );
            let bytes = single_bytes
                .iter()
                .flat_map(|arm| &arm.symbols)
                .copied()
                .collect();
            arms.push((
                bytes,
                quote!(__end += 1; break '__found __lexgen::single_byte_action(#actions, __byte)),
            ));
        }
        if start == Start::AtToken {
            // Few first bytes come here, and most that do are beyond ASCII.
            let named = Bytes::from(
                &arms
                    .iter()
                    .flat_map(|arm| arm.0.clone())
                    .collect::<Vec<_>>()[..],
            );
            let others = Vec::from_iter((0..=u8::MAX).filter(|&byte| !named[usize::from(byte)]));
            arms.extend((!others.is_empty()).then(|| (others, found(ActionId::UNDECIDED))));
            return branch(self.statics, arms);
        }
        jump(&arms)
    }

    fn node(&mut self, node: &'p Node) -> TokenStream {
        let give_up = found(ActionId::UNDECIDED);
        let check = node
            .checks_carried_states
            .then(|| quote!(if __is_carrying { #give_up }));
        let at_end = self.exit_at_end(node.at_end);
        let read = match &node.run {
            Some(members) => read_after_run(
                &self.statics.run(members, node.closing_byte),
                &quote!(__end),
                &at_end,
            ),
            None => read_byte(&at_end),
        };
        let arms = self.byte_arms(node, node.arms.iter().collect());
        let branch = branch(self.statics, arms);
        match node.loop_label.map(|state| label("loop", state)) {
            Some(label) => quote!(#check #label: loop { #read #branch }),
            None => quote!(#check #read #branch),
        }
    }

    /// The code for these arms of a node, and for its non-ASCII characters.
    fn byte_arms(&mut self, node: &'p Node, arms: Vec<&'p Arm<u8>>) -> ByteArms {
        let consume = quote!(__end += 1;);
        let mut arms: ByteArms = arms
            .into_iter()
            .map(|arm| (arm.symbols.clone(), self.next(&arm.next, &consume)))
            .collect();
        if !node.non_ascii_arms.is_empty() {
            arms.push(((0x80..=0xFF).collect(), self.non_ascii_branch(node)));
        }
        arms
    }

    /// What to do with a character that is not ASCII.
    fn non_ascii_branch(&mut self, node: &'p Node) -> TokenStream {
        let consume = quote!(__end = __after;);
        let is_loop = |arm: &&Arm<ClassId>| matches!(arm.next, Next::Continue(state) if node.loop_label == Some(state));
        let (looping, mut others): (Vec<_>, Vec<_>) = node.non_ascii_arms.iter().partition(is_loop);
        others.sort_by_key(|arm| arm.symbols.len());
        let mut bodies = Vec::from_iter(others.iter().map(|arm| self.next(&arm.next, &consume)));
        let default = bodies.pop();
        let number = |class: &ClassId| Literal::usize_unsuffixed(self.numbers[class.index()]);
        let classes = others
            .iter()
            .map(|arm| Vec::from_iter(arm.symbols.iter().map(number)));
        let decode = quote!(let (__number, __after) = __lexgen::non_ascii_char(&__LEXGEN_TABLE, __input, __end););
        let branch = quote!(match __number { #(#(#classes)|* => { #bodies })* _ => { #default } });
        let Some(arm) = looping.first() else {
            return quote!(#decode #branch);
        };
        let mut members = Vec::new();
        for number in arm.symbols.iter().map(|class| self.numbers[class.index()]) {
            members.resize(members.len().max(number / 64 + 1), 0_u64);
            members[number / 64] |= 1 << (number % 64);
        }
        let again = self.next(&arm.next, &TokenStream::new());
        quote! {
            let (__number, __after) = loop {
                #decode
                if !__lexgen::has_number(&[#(#members),*], __number) {
                    break (__number, __after);
                }
                #consume
                if !__lexgen::is_non_ascii_at(__input, __end) { #again }
            };
            #branch
        }
    }

    fn next(&mut self, next: &'p Next, consume: &TokenStream) -> TokenStream {
        let rest = match next {
            Next::Stop(exit) => return self.exit(*exit),
            Next::Behind(arms) => {
                let arms = arms
                    .iter()
                    .map(|arm| (arm.symbols.clone(), self.next(&arm.next, consume)));
                let arms = arms.collect();
                let (branch, give_up) = (branch(self.statics, arms), found(ActionId::UNDECIDED));
                return quote! {
                    let ::core::option::Option::Some(__byte) = __lexgen::byte_before(__input, __end) else { #give_up };
                    #branch
                };
            }
            Next::Search(search, exit, next) => {
                let (index, exit, next) = (search.0, self.exit(*exit), self.next(next, consume));
                return quote!(if __lexgen::has_failed(__failed_searches, #index) { #exit } #next);
            }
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
        if exit == Exit::NonAscii {
            let function = &self.non_ascii_function;
            return quote!(return #function(__bytes, *__start, __is_carrying, __failed_searches));
        }
        let Exit::Match {
            action,
            back,
            may_be_keyword,
        } = exit
        else {
            return found(ActionId::UNDECIDED);
        };
        let back = (back > 0).then(|| quote!(__end = __lexgen::step_back(__end, #back);));
        let leave = self.leave(&quote!(#action), may_be_keyword);
        quote!(#back #leave)
    }

    fn exit_at_end(&mut self, exit: Exit) -> TokenStream {
        match exit {
            // A match whose context is pending cannot be marked.
            Exit::Match {
                action,
                may_be_keyword,
                ..
            } if action < ActionId::UNDECIDED => {
                self.leave(&quote!(#action | __lexgen::AT_END), may_be_keyword)
            }
            _ => found(ActionId::UNDECIDED),
        }
    }

    fn leave(&mut self, action: &TokenStream, may_be_keyword: bool) -> TokenStream {
        self.uses_keywords |= may_be_keyword;
        if may_be_keyword {
            quote!(break '__keyword #action)
        } else {
            quote!(break '__found #action)
        }
    }
}
