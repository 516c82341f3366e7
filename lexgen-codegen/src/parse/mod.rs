//! From an enum's tokens to a plain [`Grammar`]. Types, callbacks and spans, which only `emit`
//! needs, go into a [`Rust`] beside it. A mistake is reported and reading goes on.

mod attribute;
mod fields;
#[cfg(feature = "generate")]
mod file;
mod kind;
mod left_over;
mod logos;
mod plain_callbacks;
mod roles;
mod rule;
mod settings;
mod signature;

pub use attribute::is_our_attribute;
pub use fields::RustField;
#[cfg(feature = "generate")]
pub use file::{find_enum, is_derive, syntax_error};
pub use kind::Kind;
pub use left_over::{may_have_stray_logos, refuse_logos, unported};
#[cfg(feature = "generate")]
pub use logos::LOGOS_ATTRIBUTES;
pub use rule::OPTIONS;
pub use signature::{Signature, replace_lifetime};

use crate::grammar::{
    Backend, Derive, Dialect, Grammar, Name, Notation, Role, Starts, Variant, VariantId,
};
use crate::{Diagnostic, Place, Position};

use automata_core::Universe;
use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use settings::SourceType;
use std::collections::BTreeMap;
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Expr};

/// The Rust side of a grammar.
pub struct Rust {
    pub name: Ident,
    pub visibility: syn::Visibility,
    /// The enum's `allow` attributes, which the names of its modes and kinds may need too.
    pub allowed_lints: Vec<syn::Attribute>,
    pub signature: Signature,
    /// `crate = ..`: the runtime, or lexgen-logos for its derive.
    pub crate_path: Option<syn::Path>,
    pub derive: Derive,
    pub universe: Universe,
    pub dialect: Dialect,
    pub extras: Option<TokenStream>,
    pub error: Option<TokenStream>,
    /// That of `error(Type, callback)`.
    pub error_callback: Option<Expr>,
    /// `Main` and the declared modes; or none, if the grammar never speaks of modes.
    pub modes: Vec<Ident>,
    /// `kind = ..`.
    pub kind: Option<Kind>,
    /// Each variant's name, and the type of its payload. That of several fields is their tuple.
    pub variants: Vec<(Ident, Option<TokenStream>)>,
    /// For each variant.
    pub fields: Vec<Vec<RustField>>,
    /// For each rule.
    pub callbacks: Vec<Option<Expr>>,
    /// Where Logos 0.12's `#[error]` is, which is a mistake.
    pub error_variant: Option<Place>,
    spans: Spans,
}

impl Rust {
    /// The spans of the first and the last token of a place.
    pub fn spans(&self, place: Place) -> (Span, Span) {
        self.spans.0[place.span]
    }
}

#[derive(Default)]
struct Spans(Vec<(Span, Span)>);

impl Spans {
    fn of(&mut self, tokens: &dyn ToTokens) -> Place {
        let mut spans = tokens
            .to_token_stream()
            .into_iter()
            .map(|token| token.span());
        let first = spans.next().unwrap_or_else(Span::call_site);
        self.place(first, spans.last().unwrap_or(first))
    }

    fn place(&mut self, first: Span, last: Span) -> Place {
        let position = |at: proc_macro2::LineColumn| Position {
            line: at.line,
            column: at.column + 1,
        };
        self.0.push((first, last));
        Place {
            start: position(first.start()),
            end: position(last.end()),
            span: self.0.len() - 1,
        }
    }
}

/// Reads an item, and adds its mistakes to `errors`.
pub fn parse(item: &DeriveInput, derive: Derive, errors: &mut Vec<Diagnostic>) -> (Grammar, Rust) {
    let mut spans = Spans::default();
    let place = spans.place(item.ident.span(), item.ident.span());
    let allowed_lints = allows(&item.attrs);
    let grammar = Grammar {
        name: Name {
            text: item.ident.unraw().to_string(),
            place,
        },
        universe: Universe::Chars,
        backend: Backend::HotPath,
        derive,
        dialect: Dialect::Lexgen,
        allows_oddities: allowed_lints.iter().any(logos::allows_oddities),
        deny_overlap: false,
        modes: vec![Name {
            text: "Main".to_owned(),
            place,
        }],
        subpatterns: Vec::new(),
        variants: Vec::new(),
        rules: Vec::new(),
        starts: Starts::default(),
        tab: 8,
        has_bad_setting: false,
        has_bad_rule: false,
        conditional: None,
    };
    let rust = Rust {
        name: item.ident.clone(),
        visibility: item.vis.clone(),
        allowed_lints,
        signature: Signature::default(),
        crate_path: None,
        derive,
        universe: Universe::Chars,
        dialect: Dialect::Lexgen,
        extras: None,
        error: None,
        error_callback: None,
        modes: Vec::new(),
        kind: None,
        variants: Vec::new(),
        fields: Vec::new(),
        callbacks: Vec::new(),
        error_variant: None,
        spans,
    };
    let mut parser = Parser::new(grammar, rust, errors);
    let respelled = parser.is_logos().then(|| parser.in_our_spelling(item));
    let item = respelled.as_ref().unwrap_or(item);
    let source = parser.settings(item);
    match &item.data {
        Data::Enum(data) => data
            .variants
            .iter()
            .for_each(|variant| parser.variant(variant)),
        Data::Struct(data) => parser.not_an_enum(&data.struct_token, "a struct"),
        Data::Union(data) => parser.not_an_enum(&data.union_token, "a union"),
    }
    parser.finish_roles();
    if parser.is_logos() && source == SourceType::Unstated {
        parser.infer_bytes();
    }
    let Parser { grammar, rust, .. } = &mut parser;
    if !rust.modes.is_empty() || grammar.rules.iter().any(|rule| rule.mode_action.is_some()) {
        rust.modes.insert(0, Ident::new("Main", Span::call_site()));
    }
    (rust.universe, rust.dialect) = (grammar.universe, grammar.dialect);
    parser.check_kind_name();
    (parser.grammar, parser.rust)
}

fn allows(attributes: &[syn::Attribute]) -> Vec<syn::Attribute> {
    let is_allow = |attribute: &&syn::Attribute| attribute.path().is_ident("allow");
    attributes.iter().filter(is_allow).cloned().collect()
}

struct Parser<'e> {
    grammar: Grammar,
    rust: Rust,
    errors: &'e mut Vec<Diagnostic>,
    /// Where each subpattern is first declared.
    subpattern_places: BTreeMap<String, Place>,
    role_places: Vec<(VariantId, Role, Place)>,
    tab_place: Option<Place>,
    /// Whether one could not be read, so that another's need of it goes unreported.
    has_bad_role: bool,
    listed: Vec<roles::Listed>,
}

/// Diagnostics are large, and nearly every result here is `Ok`.
type Parsed<T> = Result<T, Box<Diagnostic>>;

impl<'e> Parser<'e> {
    fn new(grammar: Grammar, rust: Rust, errors: &'e mut Vec<Diagnostic>) -> Self {
        Self {
            grammar,
            rust,
            errors,
            subpattern_places: BTreeMap::new(),
            role_places: Vec::new(),
            tab_place: None,
            has_bad_role: false,
            listed: Vec::new(),
        }
    }
    fn place(&mut self, tokens: &dyn ToTokens) -> Place {
        self.rust.spans.of(tokens)
    }

    fn name(&mut self, ident: &Ident) -> Name {
        Name {
            text: ident.unraw().to_string(),
            place: self.rust.spans.place(ident.span(), ident.span()),
        }
    }

    fn misuse(&mut self, tokens: &dyn ToTokens, message: impl Into<String>) -> Diagnostic {
        Diagnostic::misuse(self.place(tokens), message)
    }

    /// Reports the mistake, if it is one.
    fn report<T>(&mut self, result: Parsed<T>) -> Option<T> {
        result.map_err(|error| self.errors.push(*error)).ok()
    }

    fn not_an_enum(&mut self, keyword: &dyn ToTokens, what: &str) {
        let error = self.misuse(
            keyword,
            format!(
                "`{}` can be derived for an enum only, and this is {what}",
                self.grammar.derive.name()
            ),
        );
        self.errors
            .push(error.help("write an enum with one variant for each kind of token"));
        self.grammar.has_bad_rule = true;
    }

    fn variant(&mut self, variant: &syn::Variant) {
        let id = VariantId(self.grammar.variants.len());
        let (shape, fields, payload) = self.fields(&variant.fields);
        let name = self.name(&variant.ident);
        self.grammar.variants.push(Variant {
            name,
            shape,
            payload: payload.as_ref().map(ToString::to_string),
            fields,
            role: None,
            description: None,
            conditional: None,
        });
        self.rust.variants.push((variant.ident.clone(), payload));

        let rules_before = self.grammar.rules.len();
        for attribute in &variant.attrs {
            let Some(name) = attribute.path().get_ident() else {
                continue;
            };
            match name.to_string().as_str() {
                "token" => self.rule_attribute(attribute, id, Notation::Token),
                "regex" => self.rule_attribute(attribute, id, Notation::Regex),
                "lexer" => self.variant_setting(attribute, id),
                "cfg" => self.grammar.variants[id.0].conditional = Some(self.place(attribute)),
                _ if attribute::hides_our_attribute(attribute, self.grammar.derive) => {
                    self.grammar.variants[id.0].conditional = Some(self.place(attribute));
                }
                _ => {}
            }
        }
        for attribute in variant.fields.iter().flat_map(|field| &field.attrs) {
            if is_our_attribute(attribute) {
                let error = self.misuse(attribute, "this attribute does nothing on a field");
                self.errors.push(error.help("put it on the variant"));
                self.grammar.has_bad_rule = true;
            } else if attribute.path().is_ident("cfg") {
                self.grammar.variants[id.0].conditional = Some(self.place(attribute));
            }
        }
        self.check_fields(variant, id, rules_before);
    }
}
