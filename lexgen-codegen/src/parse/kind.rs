//! `#[lexer(kind = Name)]`, which declares the enum's fieldless twin.

use super::attribute::Value;
use super::{Parsed, Parser, allows};
use proc_macro2::Ident;
use quote::format_ident;
use syn::ext::IdentExt;
use syn::{Attribute, Data, DeriveInput, Generics, LitStr};

/// What the twin needs of the enum.
pub struct Kind {
    pub name: Ident,
    /// The enum's own. Unlike the lexer's, they ask nothing more of a payload.
    pub generics: Generics,
    /// The enum's, if it has one: a new variant is a new kind too.
    pub non_exhaustive: Option<Attribute>,
    /// Each variant's `allow` attributes, which its name may need.
    pub allowed_lints: Vec<Vec<Attribute>>,
}

impl Parser<'_> {
    /// After a mistake there is still a twin, so that the code which uses it adds no errors.
    pub(super) fn kind(&mut self, item: &DeriveInput, key: &Ident, value: &Value) -> Parsed<()> {
        let meant = meant_name(value).unwrap_or_else(|| self.usual_kind_name());
        let allowed_lints = match &item.data {
            Data::Enum(data) => data.variants.iter().map(|v| allows(&v.attrs)).collect(),
            _ => Vec::new(),
        };
        let is_non_exhaustive =
            |attribute: &&Attribute| attribute.path().is_ident("non_exhaustive");
        self.rust.kind = Some(Kind {
            name: meant.clone(),
            generics: item.generics.clone(),
            non_exhaustive: item.attrs.iter().find(is_non_exhaustive).cloned(),
            allowed_lints,
        });
        match self.assigned::<Ident>(key, value, &meant.to_string()) {
            Ok(_) => Ok(()),
            Err(error) => Err(error
                .note("the setting declares a new enum beside this one, so it takes a plain name")
                .into()),
        }
    }

    /// Refuses a name that is taken. Whether the modes take one is known only after the last rule.
    pub(super) fn check_kind_name(&mut self) {
        let Some(mut kind) = self.rust.kind.take() else {
            return;
        };
        let (name, token) = (kind.name.unraw(), &self.grammar.name.text);
        let mut parameters = kind.generics.type_params();
        let owner = if name == token {
            Some("the enum itself")
        } else if !self.rust.modes.is_empty() && name == format!("{token}Mode") {
            Some("the enum of the lexer's modes")
        } else if parameters.any(|parameter| parameter.ident.unraw() == name) {
            Some("a type parameter of the enum")
        } else {
            None
        };
        if let Some(owner) = owner {
            let usual = self.usual_kind_name();
            let error = self.misuse(
                &kind.name,
                format!("`{name}` is already the name of {owner}"),
            );
            let help = format!("give the kinds a name of their own: `kind = {usual}`");
            self.errors.push(error.help(help));
            kind.name = usual;
        }
        self.rust.kind = Some(kind);
    }

    fn usual_kind_name(&self) -> Ident {
        format_ident!("{}Kind", self.rust.name)
    }
}

/// The name in `kind = Name`, or in a near miss such as `kind(Name)` or `kind = "Name"`.
fn meant_name(value: &Value) -> Option<Ident> {
    let tokens = match value {
        Value::Assigned(tokens) | Value::Spaced(tokens) => tokens.clone(),
        Value::List(list) => list.stream(),
        Value::None => return None,
    };
    match syn::parse2::<LitStr>(tokens.clone()) {
        Ok(text) => text.parse().ok(),
        Err(_) => syn::parse2(tokens).ok(),
    }
}
