//! The names that a file's `use` items give, by which a renamed derive is known.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use syn::{Attribute, Meta, UseTree};

#[derive(Default)]
pub struct Imports(Vec<Import>);

struct Import {
    /// The modules and functions around it, each followed by `::`.
    scope: String,
    name: Ident,
    /// The last segment of its path.
    original: Ident,
    origin: Origin,
}

/// Where the path of a `use` starts.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    /// At `crate`, `self` or `super`.
    ThisCrate,
    Elsewhere,
}

impl Imports {
    pub fn add(&mut self, scope: &str, tree: &UseTree) {
        self.add_from(Origin::Elsewhere, scope, tree);
    }

    fn add_from(&mut self, origin: Origin, scope: &str, tree: &UseTree) {
        let (name, original) = match tree {
            UseTree::Path(path) if ["crate", "self", "super"].iter().any(|it| path.ident == it) => {
                return self.add_from(Origin::ThisCrate, scope, &path.tree);
            }
            UseTree::Path(path) => return self.add_from(origin, scope, &path.tree),
            UseTree::Group(group) => {
                return group
                    .items
                    .iter()
                    .for_each(|tree| self.add_from(origin, scope, tree));
            }
            UseTree::Name(plain) => (&plain.ident, &plain.ident),
            UseTree::Rename(renamed) => (&renamed.rename, &renamed.ident),
            UseTree::Glob(_) => return,
        };
        self.0.push(Import {
            scope: scope.to_owned(),
            name: name.clone(),
            original: original.clone(),
            origin,
        });
    }

    /// Writes `Lexer` for each other name of our derive, in an attribute of an item in `scope`.
    pub fn restore_derive(&self, scope: &str, attribute: &mut Attribute) {
        if let Meta::List(list) = &mut attribute.meta
            && let Some(name) = list.path.get_ident()
        {
            list.tokens = self.restored(scope, name, std::mem::take(&mut list.tokens));
        }
    }

    fn restored(&self, scope: &str, attribute: &Ident, arguments: TokenStream) -> TokenStream {
        let mut tokens = Vec::from_iter(arguments);
        for index in 0..tokens.len() {
            let TokenTree::Ident(name) = tokens[index].clone() else {
                continue;
            };
            match tokens.get(index + 1) {
                Some(TokenTree::Group(group)) if attribute == "cfg_attr" => {
                    let inner = self.restored(scope, &name, group.stream());
                    let mut restored = Group::new(group.delimiter(), inner);
                    restored.set_span(group.span());
                    tokens[index + 1] = restored.into();
                }
                Some(TokenTree::Punct(next)) if next.as_char() == ':' => {}
                _ if attribute == "derive" && self.is_lexer(scope, &name) => {
                    tokens[index] = Ident::new("Lexer", name.span()).into();
                }
                _ => {}
            }
        }
        TokenStream::from_iter(tokens)
    }

    fn is_lexer(&self, scope: &str, name: &Ident) -> bool {
        // A rename may be renamed. The bound is for names that go round in a circle.
        std::iter::successors(Some((scope, name)), |&(scope, name)| {
            let import = self.rename(scope, name)?;
            Some((&import.scope, &import.original))
        })
        .take(self.0.len() + 1)
        .any(|(_, name)| name == "Lexer")
    }

    /// The rename that gives `name` its meaning: the innermost, or else one that a path or a glob
    /// may have brought from elsewhere in the file.
    fn rename(&self, scope: &str, name: &Ident) -> Option<&Import> {
        let named = || self.0.iter().filter(|import| import.name == *name);
        let is_rename = |import: &&Import| import.original != *name;
        let in_scope = named().filter(|import| scope.starts_with(&import.scope));
        match in_scope.max_by_key(|import| import.scope.len()) {
            Some(import) if is_rename(&import) => Some(import),
            Some(import) if import.origin == Origin::Elsewhere => None,
            _ => named().find(is_rename),
        }
    }
}
