//! What only `#[derive(Logos)]` accepts: what Logos ignores or reads oddly, with a warning, and the
//! spellings of its older versions.

use super::Parser;
use super::attribute::{Entry, Value, entries};
use crate::grammar::{Derive, Literal, Notation, RuleId};
use automata_core::Universe;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::Parser as _;
use syn::{Attribute, Block, Data, DeriveInput, Expr, Meta, Type};

/// The attributes that `#[derive(Logos)]` claims, besides those of `#[derive(Lexer)]`.
#[cfg(feature = "generate")]
pub const LOGOS_ATTRIBUTES: [&str; 3] = ["logos", "extras", "end"];

/// Where an attribute stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Site {
    Enum,
    Variant,
    Field,
}

/// Whether an `#[allow]` silences the warnings. The compiler would apply it to the enum alone, and
/// not to what a derive writes.
pub fn allows_oddities(allow: &Attribute) -> bool {
    let Meta::List(list) = &allow.meta else {
        return false;
    };
    let lints = entries(list.tokens.clone());
    (lints.iter()).any(|lint| lint.is("deprecated") || lint.is("warnings"))
}

impl Parser<'_> {
    pub(super) fn is_logos(&self) -> bool {
        self.grammar.derive == Derive::Logos
    }

    pub(super) fn odd(&mut self, tokens: &dyn ToTokens, message: &str, help: &str) {
        let warning = self.misuse(tokens, message).help(help).odd();
        self.errors.push(warning);
    }

    /// The item without the attributes that Logos ignores, and with `#[lexer]` for each `#[logos]`.
    pub(super) fn in_our_spelling(&mut self, item: &DeriveInput) -> DeriveInput {
        let mut item = item.clone();
        self.respell(&mut item.attrs, Site::Enum);
        if let Data::Enum(data) = &mut item.data {
            for variant in &mut data.variants {
                let is_error =
                    |a: &&Attribute| matches!(&a.meta, Meta::Path(p) if p.is_ident("error"));
                if let Some(attribute) = variant.attrs.iter().find(is_error) {
                    self.error_variant(attribute, &variant.ident);
                }
                self.respell(&mut variant.attrs, Site::Variant);
                for field in &mut variant.fields {
                    self.respell(&mut field.attrs, Site::Field);
                }
            }
        }
        item
    }

    fn respell(&mut self, attributes: &mut Vec<Attribute>, site: Site) {
        attributes.retain_mut(|attribute| {
            let name = attribute.path().get_ident().map(ToString::to_string);
            let help = match (name.as_deref(), site, &mut attribute.meta) {
                (Some("logos"), Site::Enum, Meta::List(list)) if list.tokens.is_empty() => {
                    "remove it"
                }
                (Some("logos"), Site::Enum, Meta::List(list)) => {
                    list.path.segments[0].ident =
                        syn::Ident::new("lexer", list.path.segments[0].ident.span());
                    return true;
                }
                (Some("logos"), Site::Enum, _) => {
                    let error = self.misuse(&attribute.meta, "malformed `logos` attribute");
                    self.errors
                        .push(error.help("write it as `#[logos(setting, ..)]`"));
                    return false;
                }
                (Some("logos"), Site::Variant, Meta::List(list)) if starts_with_role(list) => {
                    "for a role, write `#[lexer(..)]`"
                }
                (Some("logos"), ..) => "put it on the enum, or remove it",
                (Some("token" | "regex"), Site::Enum | Site::Field, _) => {
                    "put it on a variant, or remove it"
                }
                (Some("extras"), ..) => "write `#[logos(extras = Type)]` on the enum, or remove it",
                (Some("end"), ..) => "remove it: at the end, `next` returns `None`",
                _ => return true,
            };
            self.odd(
                attribute,
                "this attribute does nothing here, as in Logos",
                help,
            );
            false
        });
    }

    fn error_variant(&mut self, attribute: &Attribute, variant: &syn::Ident) {
        let name = self.grammar.name.text.clone();
        let error = self
            .misuse(attribute, "`#[error]` is from Logos 0.12, and since 0.13 each item is a `Result`")
            .help(format!(
                "remove `#[error]`, and write `item.unwrap_or({name}::{variant})` wherever an item is read; add `.ok()` to a callback that returns a `Result`"
            ));
        self.rust.error_variant = Some(error.place);
        self.errors.push(error);
    }

    /// The entries of a list. Logos takes no comma after `ignore(..)`, `skip(..)` or `error(..)`.
    pub(super) fn entries(&self, tokens: TokenStream) -> Vec<Entry> {
        let mut all = entries(tokens);
        let mut index = 0;
        while self.is_logos() && index < all.len() {
            if let Entry::Keyed(key, Value::Spaced(rest)) = &all[index]
                && ["ignore", "skip", "error"].iter().any(|name| key == name)
                && let [TokenTree::Group(list), rest @ ..] = &Vec::from_iter(rest.clone())[..]
                && list.delimiter() == Delimiter::Parenthesis
            {
                let first = Entry::Keyed(key.clone(), Value::List(list.clone()));
                let others = entries(rest.iter().cloned().collect());
                all.splice(index..=index, [first].into_iter().chain(others));
            }
            index += 1;
        }
        all
    }

    /// A callback as Rust. In a closure Logos takes statements without braces, and of a body that
    /// starts with a bracket only what is inside it.
    pub(super) fn as_logos_reads(&mut self, callback: TokenStream) -> TokenStream {
        let tokens = Vec::from_iter(callback.clone());
        let is_bar = |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == '|');
        let (head, body) = match &tokens[..] {
            [open, TokenTree::Ident(_), close, _, ..]
                if self.is_logos() && is_bar(open) && is_bar(close) =>
            {
                tokens.split_at(3)
            }
            _ => return callback,
        };
        let is_block = |tokens: TokenStream| Block::parse_within.parse2(tokens).is_ok();
        let whole = quote!(#(#body)*);
        let statements = match body {
            [TokenTree::Group(first), rest @ ..] if is_block(first.stream()) => {
                if !rest.is_empty() {
                    self.odd(
                        &quote!(#(#rest)*),
                        "this never runs: as in Logos, the closure ends with its first bracketed part",
                        "remove it, or put braces around the whole body",
                    );
                }
                first.stream()
            }
            _ if syn::parse2::<Expr>(whole.clone()).is_err() && is_block(whole.clone()) => {
                self.odd(
                    &whole,
                    "Logos takes statements as a closure's body, and Rust does not",
                    "put braces around them",
                );
                whole
            }
            _ => return callback,
        };
        let mut block = Group::new(Delimiter::Brace, statements);
        block.set_span(body[0].span());
        quote!(#(#head)* #block)
    }

    /// The callback that makes a payload as Logos does, if it is a reference for another lifetime
    /// than the source's, which only a coercion can make.
    pub(super) fn slice_callback(&self, payload: &TokenStream) -> Option<Expr> {
        let Ok(Type::Reference(reference)) = syn::parse2(payload.clone()) else {
            return None;
        };
        let lifetime = reference.lifetime.filter(|_| self.is_logos())?;
        (lifetime != self.rust.signature.source() && lifetime.ident != "static")
            .then(|| syn::parse_quote!(|__lexer| __lexer.slice()))
    }

    /// Up to Logos 0.15, a byte string is what makes the source `[u8]`. In 0.16 the source is `str`
    /// all the same, so this holds only for a pattern or a payload that 0.16 would refuse.
    pub(super) fn infer_bytes(&mut self) {
        let takes_bytes = self.grammar.rule_ids().any(|id| self.takes_bytes(id));
        let grammar = &mut self.grammar;
        let rules = grammar
            .rules
            .iter()
            .map(|rule| (&rule.pattern, rule.notation));
        let subpatterns = (grammar.subpatterns.iter()).map(|sub| (&sub.pattern, Notation::Regex));
        if (rules.chain(subpatterns))
            .any(|found| needs_bytes(found) || (takes_bytes && found.0.is_byte_string))
        {
            grammar.universe = Universe::Bytes;
        }
    }

    /// Whether the rule's payload is the slice itself, as a `&[u8]`.
    fn takes_bytes(&self, id: RuleId) -> bool {
        let variant = self.grammar.rule(id).variant;
        let payload = variant.and_then(|variant| self.rust.variants[variant.0].1.clone());
        let Some(Ok(Type::Reference(reference))) = payload.map(syn::parse2) else {
            return false;
        };
        let is_slice = |callback: &Expr| {
            matches!(callback, Expr::Closure(closure) if matches!(&*closure.body,
                Expr::MethodCall(call) if call.method == "slice" && matches!(*call.receiver, Expr::Path(_))))
        };
        matches!(*reference.elem, Type::Slice(_))
            && self.rust.callbacks[id.0].as_ref().is_none_or(is_slice)
    }
}

fn needs_bytes((pattern, notation): (&Literal, Notation)) -> bool {
    let is_text = |regex: &str| {
        let mut parser = regex_syntax::ParserBuilder::new();
        // To the parser, a subpattern's name is then the text of a group.
        let parsed =
            (parser.unicode(false).utf8(false).build()).parse(&regex.replace("(?&", "(?:"));
        parsed.map_or(true, |hir| hir.properties().is_utf8())
    };
    pattern.is_byte_string
        && str::from_utf8(&pattern.value)
            .map_or(true, |text| notation == Notation::Regex && !is_text(text))
}

fn starts_with_role(list: &syn::MetaList) -> bool {
    let first = list.tokens.clone().into_iter().next();
    matches!(first, Some(TokenTree::Ident(word)) if super::roles::is_role(&word))
}
