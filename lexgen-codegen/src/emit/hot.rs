//! The hot path as code.
//!
//! A token of one byte is looked up in place, wherever `next` is called. Anything else goes to a
//! function that finds one match: one for `Main`, and one for the other modes. It has no loop around
//! it, out of which constants would be hoisted and loaded for every token:
//!
//! ```text
//! let action = 'found: {
//!     let otherwise = 'keyword: {
//!         'state: { pass over blanks; dispatch on the first byte }
//!         a shared state
//!     };
//!     look the lexeme up
//! };
//! ```

use super::branches::{ByteArms, branch, found, jump};
use super::statics::{Statics, cells};
use crate::plan::{ActionId, Arm, Blanks, Exit, HotMode, HotPath, Layout, Next, Node, Space};
use automata_core::{ClassId, DfaStateId};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};
use syn::Lifetime;

/// `Lexer::__hot_path`, and the items that it uses.
pub fn function(hot_path: &HotPath, source: &TokenStream) -> (TokenStream, TokenStream) {
    let mut writer = Writer {
        statics: Statics::default(),
        uses_keywords: false,
        wide_function: format_ident!("__lexgen_wide"),
        wide_count: 0,
    };
    let undecided = ActionId::UNDECIDED;
    let mut modes: Vec<_> = (hot_path.modes.iter())
        .map(|mode| {
            mode.as_ref()
                .map_or_else(|| quote!(#undecided), |mode| writer.mode(mode))
        })
        .collect();
    let mut items = writer.statics.items;
    let usize = quote!(::core::primitive::usize);
    items.extend(finder(
        &quote!(#[inline] fn __lexgen_main),
        &quote!(__start: &mut #usize),
        &modes.remove(0),
    ));
    let main = hot_path.modes[0].as_ref().map(|mode| &mode.layout.dispatch);
    let short_tokens = cells(short_tokens(main).into_iter());
    let mut front = quote! {
        match __lexgen::lone_byte(#short_tokens, __bytes, __end) {
            ::core::option::Option::Some(__found) => __found,
            ::core::option::Option::None => __lexgen_main(__bytes, __end, __situation.is_carrying, __start),
        }
    };
    if let Some(last) = modes.pop() {
        let indices = (1..=modes.len()).map(Literal::usize_unsuffixed);
        items.extend(finder(
            &quote!(#[inline] fn __lexgen_other_modes),
            &quote!(__start: &mut #usize, __mode: ::core::primitive::u8),
            &quote!(match __mode { #(#indices => { #modes })* _ => { #last } }),
        ));
        front = quote! {
            match __situation.mode {
                0 => #front,
                __mode => __lexgen_other_modes(__bytes, __end, __situation.is_carrying, __start, __mode),
            }
        };
    }
    if !hot_path.questions.is_empty() {
        let candidates = cells(hot_path.questions.iter().copied());
        front = quote!(__lexgen::decide::<#source>(&__LEXGEN_TABLE, #candidates, __bytes, #front));
    }
    let function = quote! {
        #[inline(always)]
        fn __hot_path(
            __bytes: &[::core::primitive::u8],
            __end: #usize,
            __start: &mut #usize,
            __situation: __lexgen::Situation,
        ) -> __lexgen::Found {
            #front
        }
    };
    (function, items)
}

/// For each byte that is a whole token, which nothing extends, its action.
fn short_tokens(dispatch: Option<&Node>) -> [u16; 256] {
    let mut actions = [ActionId::UNDECIDED.0; 256];
    for arm in dispatch.iter().flat_map(|node| &node.arms) {
        if let Some(action) = short_token(arm) {
            arm.symbols
                .iter()
                .for_each(|&byte| actions[usize::from(byte)] = action.0);
        }
    }
    actions
}

fn short_token(arm: &Arm<u8>) -> Option<ActionId> {
    match arm.next {
        Next::Last(Exit::Match {
            action,
            may_be_keyword: false,
            ..
        }) => Some(action),
        _ => None,
    }
}

/// A function that finds a match, around code that yields its action.
fn finder(header: &TokenStream, more_parameters: &TokenStream, code: &TokenStream) -> TokenStream {
    quote! {
        #header(
            __bytes: &[::core::primitive::u8],
            mut __end: ::core::primitive::usize,
            __is_carrying: ::core::primitive::bool,
            #more_parameters
        ) -> __lexgen::Found {
            let __input = __lexgen::Input::new(__bytes);
            let __action = '__found: { #code };
            (__action, __end)
        }
    }
}

struct Writer<'p> {
    statics: Statics<'p>,
    /// Whether the mode being written has come to a state in which a keyword can end.
    uses_keywords: bool,
    /// The function that decodes wide characters for the mode being written.
    wide_function: Ident,
    wide_count: usize,
}

fn label(kind: &str, state: DfaStateId) -> Lifetime {
    Lifetime::new(&format!("'__{kind}_{}", state.index()), Span::call_site())
}

fn read_byte(at_end: &TokenStream) -> TokenStream {
    quote!(let ::core::option::Option::Some(__byte) = __lexgen::byte_at(__input, __end) else { #at_end };)
}

/// Moves `__end` over a run that starts at `from`, and reads the `__byte` that stops it.
fn read_after_run(run: &Ident, from: &TokenStream, at_end: &TokenStream) -> TokenStream {
    quote! {
        let __byte;
        (__end, __byte) = #run(__input, #from);
        let ::core::option::Option::Some(__byte) = __byte else { #at_end };
    }
}

impl<'p> Writer<'p> {
    fn mode(&mut self, mode: &'p HotMode) -> TokenStream {
        if let Some(layout) = &mode.wide_layout {
            self.wide_function = format_ident!("__lexgen_wide_{}", self.wide_count);
            self.wide_count += 1;
            let (name, body) = (self.wide_function.clone(), self.layout(mode, layout, None));
            // It passes no blanks, so its caller knows the start already.
            let body = quote!(let __start = &mut 0; #body);
            let function = finder(&quote!(#[inline(never)] fn #name), &quote!(), &body);
            self.statics.items.extend(function);
        }
        self.layout(mode, &mode.layout, mode.blanks.as_ref())
    }

    fn layout(
        &mut self,
        mode: &'p HotMode,
        layout: &'p Layout,
        blanks: Option<&'p Blanks>,
    ) -> TokenStream {
        self.uses_keywords = false;
        let (first_byte, dispatch) = (self.first_byte(blanks), self.dispatch(layout));
        let mut code = quote!(#first_byte *__start = __end; #dispatch);
        for (state, node) in &layout.shared {
            let (label, node) = (label("state", *state), self.node(node));
            code = quote!(#label: { #code } #node);
        }
        let Some(table) = mode.keywords.as_ref().filter(|_| self.uses_keywords) else {
            return code;
        };
        let keywords = self.statics.keywords(table);
        quote! {
            let __otherwise = '__keyword: { #code };
            #keywords.find(__input, *__start, __end, __otherwise)
        }
    }

    /// Passes over any blanks, and reads `__byte`. It also sets `__early` to the token's start or the
    /// byte after it, without waiting to see whether there is a space.
    fn first_byte(&mut self, blanks: Option<&'p Blanks>) -> TokenStream {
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
            self.statics.run(&blanks.members),
            Literal::byte_character(Blanks::HIGHEST),
        );
        let pass = read_after_run(&run, &quote!(__before), &at_end);
        let mut pass = quote!(#pass (__byte, __end + 1));
        if blanks.space == Space::Predicted {
            pass = quote!(if __lexgen::is_lone_space(__input, __end) { __end += 1; #read (__byte, __end + 1) } else { #pass });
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

    /// The jump on a token's first byte. The tokens of one byte share an arm and a look-up, since
    /// fewer targets are easier to predict.
    fn dispatch(&mut self, layout: &'p Layout) -> TokenStream {
        let node = &layout.dispatch;
        // An error is worth the look-up in front, but no place in the jump.
        let tokens = (node.arms.iter()).filter(|arm| arm.next != Next::Last(Exit::NO_MATCH));
        let (short, others): (Vec<_>, Vec<_>) = tokens.partition(|arm| short_token(arm).is_some());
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
        if !short.is_empty() {
            let actions = cells(short_tokens(Some(node)).into_iter());
            let bytes = short.iter().flat_map(|arm| &arm.symbols).copied().collect();
            arms.push((
                bytes,
                quote!(__end += 1; break '__found __lexgen::short_token(#actions, __byte)),
            ));
        }
        jump(&arms)
    }

    fn node(&mut self, node: &'p Node) -> TokenStream {
        let give_up = found(ActionId::UNDECIDED);
        let check = node
            .checks_carried_runs
            .then(|| quote!(if __is_carrying { #give_up }));
        let at_end = self.exit(node.at_end);
        let read = match &node.run {
            Some(members) => read_after_run(&self.statics.run(members), &quote!(__end), &at_end),
            None => read_byte(&at_end),
        };
        let branch = branch(self.byte_arms(node, node.arms.iter().collect()));
        match node.loop_label.map(|state| label("loop", state)) {
            Some(label) => quote!(#check #label: loop { #read #branch }),
            None => quote!(#check #read #branch),
        }
    }

    /// The code for these arms of a node, and for its wide characters.
    fn byte_arms(&mut self, node: &'p Node, arms: Vec<&'p Arm<u8>>) -> ByteArms {
        let consume = quote!(__end += 1;);
        let mut arms: ByteArms = arms
            .into_iter()
            .map(|arm| (arm.symbols.clone(), self.next(&arm.next, &consume)))
            .collect();
        if !node.wide_arms.is_empty() {
            arms.push(((0x80..=0xFF).collect(), self.wide_branch(node)));
        }
        arms
    }

    /// What to do with a character that is not ASCII.
    fn wide_branch(&mut self, node: &'p Node) -> TokenStream {
        let consume = quote!(__end = __after;);
        let is_loop = |arm: &&Arm<ClassId>| matches!(arm.next, Next::Continue(state) if node.loop_label == Some(state));
        let run = node.wide_arms.iter().find(is_loop).map(|arm| {
            let mut members = vec![0; arm.symbols.last().map_or(0, |class| class.index() + 1)];
            arm.symbols
                .iter()
                .for_each(|class| members[class.index()] = 1);
            let (members, again) = (
                Literal::byte_string(&members),
                self.next(&arm.next, &consume),
            );
            quote! {
                let __after = __lexgen::wide_run(&__LEXGEN_TABLE, __input, __end, #members);
                if __after != __end { #again }
            }
        });
        let mut others: Vec<_> = node.wide_arms.iter().filter(|arm| !is_loop(arm)).collect();
        others.sort_by_key(|arm| arm.symbols.len());
        let mut bodies: Vec<_> = others
            .iter()
            .map(|arm| self.next(&arm.next, &consume))
            .collect();
        let default = bodies.pop();
        if let [
            Arm {
                next: Next::Stop(_),
                ..
            },
        ] = others[..]
        {
            return quote!(#run #default);
        }
        let number = |class: &ClassId| Literal::usize_unsuffixed(class.index());
        let classes = others
            .iter()
            .map(|arm| Vec::from_iter(arm.symbols.iter().map(number)));
        quote! {
            #run
            let (__class, __after) = __lexgen::wide_char(&__LEXGEN_TABLE, __input, __end);
            match __class { #(#(#classes)|* => { #bodies })* _ => { #default } }
        }
    }

    fn next(&mut self, next: &'p Next, consume: &TokenStream) -> TokenStream {
        let rest = match next {
            Next::Stop(exit) => return self.exit(*exit),
            Next::Behind(arms) => {
                let arms = arms
                    .iter()
                    .map(|arm| (arm.symbols.clone(), self.next(&arm.next, consume)));
                let (branch, give_up) = (branch(arms.collect()), found(ActionId::UNDECIDED));
                return quote! {
                    let ::core::option::Option::Some(__byte) = __lexgen::byte_before(__input, __end) else { #give_up };
                    #branch
                };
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
        if exit == Exit::Wide {
            let function = &self.wide_function;
            return quote!(return #function(__bytes, *__start, __is_carrying));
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
        self.uses_keywords |= may_be_keyword;
        let leave = if may_be_keyword {
            quote!(break '__keyword #action)
        } else {
            found(action)
        };
        quote!(#back #leave)
    }
}
