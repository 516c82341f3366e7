//! Finding a token enum in a Rust file, for what runs without the compiler.

mod imports;

use super::Spans;
use super::attribute::{is_our_attribute, meant_raw};
use crate::Diagnostic;
use crate::diagnostic::list;
use crate::grammar::Derive;
use crate::grammar_text::normalize;
use imports::Imports;
use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{DeriveInput, ImplItemFn, ItemEnum, ItemFn, ItemMod, ItemUse, Path, Token};

/// Whether a path in `#[derive(..)]` is this derive.
pub fn is_derive(path: &Path, derive: Derive) -> bool {
    (path.segments.last()).is_some_and(|last| last.ident == derive.name())
}

/// An error of syn's, as a diagnostic.
pub fn syntax_error(error: &syn::Error) -> Diagnostic {
    at(error.span(), format!("this is not valid Rust: {error}"))
}

fn not_rust(source: &str, error: &syn::Error) -> Diagnostic {
    let span = error.span();
    // By line and column, since the span's bytes do not count a shebang.
    let start = span.start();
    let lines_before = source
        .split_inclusive('\n')
        .take(start.line.saturating_sub(1));
    let mut rest = source[lines_before.map(str::len).sum()..].chars();
    rest.by_ref().take(start.column).for_each(drop);
    match meant_raw(rest.as_str()) {
        Some(_) => at(
            span,
            "this string has an escape that Rust does not know".to_owned(),
        )
        .help(r#"a regex's escapes need a raw string: `r".."`"#),
        None => match rest.next().filter(|&c| is_stray(c)) {
            Some(c) => syntax_error(error).note(format!(
                "the character here is U+{:04X}, which Rust allows only in a literal or a comment",
                u32::from(c)
            )),
            None => syntax_error(error),
        },
    }
}

/// Whether it is what pasting leaves in a file, and is hard to see: a curly quote, or a control.
fn is_stray(c: char) -> bool {
    !c.is_ascii_graphic() && !c.is_alphanumeric() && !c.is_whitespace()
}

fn at(span: Span, message: String) -> Diagnostic {
    Diagnostic::misuse(Spans::default().place(span, span), message)
}

/// The token enum of a file, or the one called `wanted`. A derive that the file has renamed is
/// `Lexer` again in it. One that derives `Logos` is taken if there is no other, or it is named.
pub fn find_enum(
    source: &str,
    wanted: Option<&str>,
) -> Result<(DeriveInput, Derive), Box<Diagnostic>> {
    let source = &normalize(source);
    let file = syn::parse_file(source).map_err(|error| not_rust(source, &error))?;
    let mut search = Search::default();
    search.visit_file(&file);
    let mut enums = search.token_enums();
    let is_wanted = |path: &str| {
        wanted.is_none_or(|wanted| path == wanted || path.ends_with(&format!("::{wanted}")))
    };
    let is_lexer = |item: &ItemEnum| derive_of(item) == Some(Derive::Lexer);
    if (enums.iter()).any(|(path, item)| is_lexer(item) && is_wanted(path)) {
        enums.retain(|(_, item)| is_lexer(item));
    }
    let found = Vec::from_iter(enums.iter().map(|(path, item)| (path.clone(), item)));
    let paths = |enums: &[(String, &ItemEnum)]| {
        list(enums.iter().map(|(path, _)| format!("`{path}`")).collect())
    };

    let mut chosen = found.clone();
    if let Some(wanted) = wanted {
        let is_exact = found.iter().any(|(path, _)| path == wanted);
        chosen.retain(|(path, _)| {
            path == wanted || (!is_exact && path.ends_with(&format!("::{wanted}")))
        });
    }
    Err(Box::new(match (&chosen[..], wanted) {
        ([(_, item)], _) => return Ok(((*item).clone().into(), derive_of(item).unwrap_or(Derive::Lexer))),
        ([_, (_, second), ..], _) => at(
            second.ident.span(),
            format!("the file has several token enums: {}", paths(&chosen)),
        )
        .help(match wanted {
            Some(_) => "name the one to use with its module, as it is written here",
            None => "name the one to use: `--enum` on the command line, or `enum_name` in a build script",
        }),
        ([], Some(wanted)) if !found.is_empty() => at(
            Span::call_site(),
            format!("the file has no token enum `{wanted}`"),
        )
        .help(format!("it has {}", paths(&found))),
        ([], _) => at(
            Span::call_site(),
            "the file has no enum with `#[derive(Lexer)]`".to_owned(),
        ),
    }))
}

/// Finds every enum and import, with the modules and functions around it.
#[derive(Default)]
struct Search<'f> {
    prefix: String,
    enums: Vec<(String, &'f ItemEnum)>,
    imports: Imports,
}

impl Search<'_> {
    /// The token enums, each with its path.
    fn token_enums(&self) -> Vec<(String, ItemEnum)> {
        let enums = self.enums.iter().map(|&(ref scope, item)| {
            let mut item = item.clone();
            for attribute in &mut item.attrs {
                self.imports.restore_derive(scope, attribute);
            }
            (format!("{scope}{}", item.ident.unraw()), item)
        });
        enums
            .filter(|(_, item)| derive_of(item).is_some())
            .collect()
    }

    fn inside(&mut self, name: &Ident, search: impl FnOnce(&mut Self)) {
        let len = self.prefix.len();
        self.prefix += &format!("{}::", name.unraw());
        search(self);
        self.prefix.truncate(len);
    }
}

impl<'f> Visit<'f> for Search<'f> {
    fn visit_item_enum(&mut self, item: &'f ItemEnum) {
        self.enums.push((self.prefix.clone(), item));
    }

    fn visit_item_use(&mut self, item: &'f ItemUse) {
        self.imports.add(&self.prefix, &item.tree);
    }

    fn visit_item_mod(&mut self, item: &'f ItemMod) {
        self.inside(&item.ident, |search| visit::visit_item_mod(search, item));
    }

    fn visit_item_fn(&mut self, item: &'f ItemFn) {
        self.inside(&item.sig.ident, |search| search.visit_block(&item.block));
    }

    fn visit_impl_item_fn(&mut self, item: &'f ImplItemFn) {
        self.inside(&item.sig.ident, |search| search.visit_block(&item.block));
    }
}

/// The derive of a token enum. One that has our attributes and shows neither is taken for `Lexer`'s.
fn derive_of(item: &ItemEnum) -> Option<Derive> {
    let derives = item
        .attrs
        .iter()
        .filter(|attribute| attribute.path().is_ident("derive"));
    let derived: Vec<Path> = derives
        .flat_map(|attribute| {
            attribute.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated)
        })
        .flatten()
        .collect();
    let mut attributes = item
        .attrs
        .iter()
        .chain(item.variants.iter().flat_map(|variant| &variant.attrs));
    let mut shown = [Derive::Lexer, Derive::Logos].into_iter();
    (shown.find(|&derive| derived.iter().any(|path| is_derive(path, derive))))
        .or_else(|| attributes.any(is_our_attribute).then_some(Derive::Lexer))
}
