//! Takes a lexer out of its crate's source, leaving behind what needs heavy dependencies.

use anyhow::{Result, ensure};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Item, Meta, Path, Token, Type, UseTree, parse_quote};

/// Derives that a lexer doesn't use. Their hand-written impls are left behind too.
const UNUSED_TRAITS: [&str; 3] = ["Serialize", "Deserialize", "Error"];

/// Some of a file's items.
///
/// An item goes by its name, and an impl by its type's and its trait's, or else as `impl Type`. An
/// import goes by its first word, alone or as `use word`.
pub enum Items {
    Only(&'static [&'static str]),
    Except(&'static [&'static str]),
}

/// A change that a newer Logos asks for, and that leaves the tokens as they were.
#[derive(Clone, Copy)]
pub enum Port {
    /// Since 0.13 an error is no variant.
    DropErrorAttribute,
    /// Since 0.16 a pattern such as `[^\n]*` must say that it is meant.
    AllowGreedy,
    /// Settles a tie that the older Logos did not see, for a variant's rule.
    Priority(&'static str, u8),
}

/// The chosen items of a source file, ported.
pub fn extract(source: &str, items: &Items, ports: &[Port]) -> Result<syn::File> {
    let mut file = syn::parse_file(source)?;
    let (Items::Only(listed) | Items::Except(listed)) = items;
    for name in *listed {
        let found = file.items.iter().any(|item| goes_by(item, &[name]));
        ensure!(found, "no item goes by `{name}`");
    }
    file.items.retain(|item| match items {
        Items::Only(names) => goes_by(item, names) && !implements_unused_trait(item),
        Items::Except(names) => !goes_by(item, names),
    });
    Editor { ports }.visit_file_mut(&mut file);
    Ok(file)
}

/// An item to a line. A pretty-printer joins `|lex| &` into `|lex|&`, which Logos 0.15 refuses.
pub fn print(file: &syn::File) -> String {
    let lines = (file.items.iter()).map(|item| format!("{}\n", item.to_token_stream()));
    lines.collect()
}

fn last_word(path: &Path) -> String {
    (path.segments.last()).map_or(String::new(), |segment| segment.ident.to_string())
}

fn goes_by(item: &Item, wanted: &[&str]) -> bool {
    let names = match item {
        Item::Enum(item) => vec![item.ident.to_string()],
        Item::Fn(item) => vec![item.sig.ident.to_string()],
        Item::Mod(item) => vec![item.ident.to_string()],
        Item::Struct(item) => vec![item.ident.to_string()],
        Item::Type(item) => vec![item.ident.to_string()],
        Item::Use(item) => match &item.tree {
            UseTree::Path(path) => vec![path.ident.to_string(), format!("use {}", path.ident)],
            _ => vec![],
        },
        Item::Impl(item) => match (&*item.self_ty, &item.trait_) {
            (Type::Path(ty), Some((path, _))) => vec![last_word(&ty.path), last_word(path)],
            (Type::Path(ty), None) => {
                vec![last_word(&ty.path), format!("impl {}", last_word(&ty.path))]
            }
            _ => vec![],
        },
        _ => vec![],
    };
    names.iter().any(|name| wanted.contains(&name.as_str()))
}

fn implements_unused_trait(item: &Item) -> bool {
    let Item::Impl(item) = item else { return false };
    (item.trait_.iter()).any(|(path, _)| UNUSED_TRAITS.contains(&last_word(path).as_str()))
}

struct Editor<'a> {
    ports: &'a [Port],
}

impl VisitMut for Editor<'_> {
    fn visit_variant_mut(&mut self, variant: &mut syn::Variant) {
        // `#[error("..")]` is thiserror's, and `#[error]` is Logos's.
        let is_error = |attribute: &Attribute| attribute.path().is_ident("error");
        (variant.attrs).retain(|found| !is_error(found) || matches!(found.meta, Meta::Path(_)));
        for &port in self.ports {
            match port {
                Port::DropErrorAttribute => variant.attrs.retain(|found| !is_error(found)),
                Port::AllowGreedy => add_to_regexes(variant, quote!(allow_greedy = true)),
                Port::Priority(name, priority) if variant.ident == name => {
                    let priority = syn::Index::from(usize::from(priority));
                    add_to_regexes(variant, quote!(priority = #priority));
                }
                Port::Priority(..) => {}
            }
        }
        visit_mut::visit_variant_mut(self, variant);
    }

    fn visit_attribute_mut(&mut self, attribute: &mut Attribute) {
        let allows_greedy = (self.ports.iter()).any(|port| matches!(port, Port::AllowGreedy));
        if attribute.path().is_ident("derive") {
            drop_unused_derives(attribute);
        } else if attribute.path().is_ident("logos") && allows_greedy {
            allow_greedy_skips(attribute);
        }
    }
}

fn drop_unused_derives(attribute: &mut Attribute) {
    if let Ok(paths) = attribute.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated) {
        let used = (paths.iter()).filter(|path| !UNUSED_TRAITS.contains(&last_word(path).as_str()));
        *attribute = parse_quote!(#[derive(#(#used),*)]);
    }
}

fn add_to_regexes(variant: &mut syn::Variant, argument: impl ToTokens) {
    for attribute in &mut variant.attrs {
        if let Meta::List(list) = &mut attribute.meta
            && list.path.is_ident("regex")
        {
            list.tokens.extend(quote!(, #argument));
        }
    }
}

/// Turns `skip ".."` into `skip("..", allow_greedy = true)`.
fn allow_greedy_skips(attribute: &mut Attribute) {
    let Meta::List(list) = &mut attribute.meta else {
        return;
    };
    let mut trees = std::mem::take(&mut list.tokens).into_iter();
    while let Some(tree) = trees.next() {
        tree.to_tokens(&mut list.tokens);
        if tree.to_string() == "skip" {
            let pattern = trees.next();
            list.tokens.extend(quote!((#pattern, allow_greedy = true)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn assert_extracts(source: &str, items: Items, ports: &[Port], expected: &str) {
        assert_eq!(
            print(&extract(source, &items, ports).unwrap()),
            print(&syn::parse_file(expected).unwrap())
        );
    }

    const SOURCE: &str =
        "use heavy::Tree; struct A; impl A {} impl Serialize for A {} impl Copy for A {} fn f() {}";

    #[test]
    fn a_type_is_taken_with_the_impls_that_a_lexer_can_use() {
        let expected = "struct A; impl A {} impl Copy for A {}";
        assert_extracts(SOURCE, Items::Only(&["A"]), &[], expected);
    }

    #[test]
    fn imports_and_impls_are_left_behind_by_name() {
        let items = Items::Except(&["use heavy", "impl A", "Serialize"]);
        let expected = "struct A; impl Copy for A {} fn f() {}";
        assert_extracts(SOURCE, items, &[], expected);
    }

    #[test]
    fn a_name_that_matches_nothing_is_an_error() {
        let error = extract(SOURCE, &Items::Only(&["B"]), &[]).err().unwrap();
        assert_eq!(error.to_string(), "no item goes by `B`");
    }

    #[test]
    fn only_thiserrors_attribute_goes_with_its_derive() {
        assert_extracts(
            r#"#[derive(thiserror::Error, Logos)] enum T { #[error("a")] A, #[error] B }"#,
            Items::Except(&[]),
            &[],
            "#[derive(Logos)] enum T { A, #[error] B }",
        );
    }

    #[test]
    fn ports_reach_nested_modules() {
        assert_extracts(
            r#"mod m { #[logos(extras = E, skip "-.*")]
                enum T { #[regex("a")] A, #[regex("b", f)] B, #[token("c")] C, #[error] D } }"#,
            Items::Except(&[]),
            &[
                Port::DropErrorAttribute,
                Port::AllowGreedy,
                Port::Priority("A", 1),
            ],
            r#"mod m { #[logos(extras = E, skip("-.*", allow_greedy = true))]
                enum T { #[regex("a", allow_greedy = true, priority = 1)] A,
                    #[regex("b", f, allow_greedy = true)] B, #[token("c")] C, D } }"#,
        );
    }
}
