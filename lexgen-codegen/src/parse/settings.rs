//! `#[lexer(..)]` on the enum.

use super::attribute::{Entry, Value, hides_our_attribute, is_our_attribute};
use super::roles::is_role;
use super::rule::OPTIONS;
use super::signature::TypeSettings;
use super::{Parsed, Parser};
use crate::diagnostic::nearest;
use crate::grammar::{Backend, Dialect, Grammar, Name, Notation, Subpattern};
use automata_core::Universe;
use proc_macro2::{Ident, TokenStream};
use syn::parse::{ParseStream, Parser as _};
use syn::{DeriveInput, Token, Type};

const SETTINGS: &[&str] = &[
    "skip",
    "subpattern",
    "modes",
    "kind",
    "tab",
    "deny_overlap",
    "extras",
    "error",
    "utf8",
    "lifetime",
    "crate",
    "backend",
    "compat",
];

fn is_setting(key: &Ident) -> bool {
    let mut names = SETTINGS.iter().chain(&["type", "export_dir"]);
    names.any(|name| key == name)
}

/// Whether an entry is an option of the bare skip before it. The attribute's entries start at `first`.
fn is_stray_option(key: &Ident, value: &Value, before: &[Entry], first: usize) -> bool {
    let follows_skip = matches!(before[first..].last(), Some(Entry::Keyed(key, Value::Spaced(_))) if key == "skip");
    let may_be_modes = key == "mode"
        && matches!(value, Value::List(_))
        && !before.iter().any(|entry| entry.is("modes"));
    follows_skip && !may_be_modes && OPTIONS.iter().any(|option| key == option)
}

/// Whether a setting says what the source is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SourceType {
    Stated,
    Unstated,
}

impl Parser<'_> {
    pub(super) fn settings(&mut self, item: &DeriveInput) -> SourceType {
        let mut source = SourceType::Unstated;
        let errors_before = self.errors.len();
        self.left_over_attributes(item);
        let (mut all, mut misspelt) = (Vec::new(), Vec::new());
        for attribute in &item.attrs {
            if attribute.path().is_ident("lexer") {
                let entries = self.attribute_entries(attribute, "setting, ..");
                let earlier = all.len();
                for entry in self.report(entries).into_iter().flatten() {
                    match entry {
                        Entry::Keyed(key, value)
                            if is_stray_option(&key, &value, &all, earlier) =>
                        {
                            let error = self.misuse(
                                &key,
                                format!("`{key}` is an option of a rule, and not a setting"),
                            );
                            self.errors.push(error.help(
                                r#"a skip with options takes parentheses: `skip("..", options)`"#,
                            ));
                        }
                        Entry::Keyed(key, value) if key == "source" => {
                            source = SourceType::Stated;
                            self.source_setting(&key, &value)
                        }
                        Entry::Keyed(key, value) if !is_setting(&key) => {
                            misspelt.extend(self.unknown_setting(&key, value));
                        }
                        entry => all.push(entry),
                    }
                }
            } else if is_our_attribute(attribute) {
                let error = self.misuse(attribute, "a rule must be on a variant");
                self.errors
                    .push(error.help(r#"to drop its matches, write `#[lexer(skip "..")]`"#));
            } else if hides_our_attribute(attribute, self.grammar.derive) {
                self.grammar.conditional = Some(self.place(attribute));
            }
        }

        // The dialect decides how the others read, and a mistaken `compat` can only mean the one that there is.
        if self.is_logos() || all.iter().chain(&misspelt).any(|entry| entry.is("compat")) {
            self.grammar.dialect = Dialect::Logos;
        }
        // Skips name modes, so they are read last.
        let (skips, others): (Vec<_>, Vec<_>) = all.into_iter().partition(|entry| entry.is("skip"));
        let (mut types, mut seen) = (TypeSettings::default(), Vec::new());
        for entry in &others {
            let setting = self.setting(item, entry, &mut types, &mut seen);
            self.report(setting);
        }
        for entry in &misspelt {
            _ = self.setting(item, entry, &mut types, &mut seen);
        }
        self.grammar.has_bad_setting = self.errors[errors_before..]
            .iter()
            .any(|error| error.is_error());
        if others.iter().any(|entry| entry.is("utf8")) {
            source = SourceType::Stated;
        }

        self.rust.signature = self.signature(item, &types);
        self.rust.extras = types
            .extras
            .map(|extras| self.rust.signature.resolve(&extras));
        self.rust.error = types.error.map(|error| self.rust.signature.resolve(&error));
        if let Some(callback) = self.rust.error_callback.take() {
            let callback = self
                .callback(callback)
                .and_then(|callback| self.check_parameters(&callback, &[]).map(|()| callback));
            self.rust.error_callback = self.report(callback);
        }
        for skip in skips {
            match skip {
                Entry::Keyed(_, Value::Spaced(pattern)) => {
                    self.rule(&[Entry::Other(pattern)], None, Notation::Regex)
                }
                Entry::Keyed(_, Value::List(list)) if !list.stream().is_empty() => {
                    self.rule(&self.entries(list.stream()), None, Notation::Regex);
                }
                _ => {
                    let error = self.misuse(&skip, "malformed `skip`");
                    self.errors
                        .push(error.help(r#"write it as `skip ".."` or `skip("..", options)`"#));
                    self.grammar.has_bad_rule = true;
                }
            }
        }
        source
    }

    /// Reports an unknown setting. A misspelt one is still read as what was meant, so that the code
    /// which uses the lexer finds the types that it expects.
    fn unknown_setting(&mut self, key: &Ident, value: Value) -> Option<Entry> {
        let name = key.to_string();
        if is_role(key) {
            let error = self.misuse(
                key,
                format!("`{key}` is the role of a variant, and not a setting"),
            );
            self.errors
                .push(error.help(format!("put `#[lexer({key})]` on the variant")));
            self.has_bad_role = true;
            return None;
        }
        let error = self.misuse(key, format!("unknown setting `{key}`"));
        self.errors.push(error.suggest(&name, "settings", SETTINGS));
        let meant = nearest(&name, SETTINGS).filter(|&meant| meant != "skip")?;
        Some(Entry::Keyed(Ident::new(meant, key.span()), value))
    }

    fn setting(
        &mut self,
        item: &DeriveInput,
        entry: &Entry,
        types: &mut TypeSettings,
        seen: &mut Vec<Ident>,
    ) -> Parsed<()> {
        let Entry::Keyed(key, value) = entry else {
            return Err(self
                .misuse(entry, "expected the name of a setting")
                .suggest("", "settings", SETTINGS)
                .into());
        };
        let name = key.to_string();
        if SETTINGS.contains(&name.as_str()) && !matches!(name.as_str(), "subpattern" | "modes") {
            self.once(key, seen)?;
        }
        match (name.as_str(), value) {
            ("subpattern", _) => self.subpattern(key, value)?,
            ("modes", _) => self.modes(key, value)?,
            ("kind", _) => self.kind(item, key, value)?,
            ("tab", _) => {
                let width = self.assigned::<syn::LitInt>(key, value, "4")?;
                let Ok(tab @ 1..) = width.base10_parse() else {
                    return Err(self
                        .misuse(&width, "a tab is from 1 to 255 wide")
                        .help("write `tab = 4`, say")
                        .into());
                };
                (self.grammar.tab, self.tab_place) = (tab, Some(self.place(key)));
            }
            ("deny_overlap", Value::None) => self.grammar.deny_overlap = true,
            ("deny_overlap", _) => return Err(self.expected(key, value, "deny_overlap")),
            ("extras", _) => types.extras = Some(self.assigned(key, value, "Type")?),
            ("error", Value::List(list)) => {
                let (error, callback) = error_with_callback
                    .parse2(list.stream())
                    .map_err(|_| self.expected(key, value, "error(Type, callback)"))?;
                let callback = callback.map(|tokens| syn::parse2(self.as_logos_reads(tokens)));
                self.rust.error_callback = (callback.transpose())
                    .map_err(|_| self.expected(key, value, "error(Type, callback)"))?;
                types.error = Some(error);
            }
            ("error", _) => types.error = Some(self.assigned(key, value, "Type")?),
            ("utf8", _) => {
                let is_text = self.assigned::<syn::LitBool>(key, value, "false")?.value;
                self.grammar.universe = if is_text {
                    Universe::Chars
                } else {
                    Universe::Bytes
                };
            }
            ("lifetime", _) => types.lifetime = Some(self.assigned(key, value, "'source")?),
            ("crate", _) => {
                self.rust.crate_path =
                    Some(self.assigned(key, value, "path::to::lexgen_runtime")?)
            }
            ("backend", _) => {
                self.grammar.backend = self.word(key, value, "table", Backend::Table)?
            }
            ("compat", _) => {
                self.grammar.dialect = self.word(key, value, "logos", Dialect::Logos)?
            }
            ("type", _) => {
                self.logos_only(
                    entry,
                    "remove it: the lexer is generic over the enum's type parameters",
                )?;
                let (parameter, concrete) = self.definition(key, value, "type T = Type")?;
                let concrete = syn::parse2(concrete)
                    .map_err(|_| self.expected(key, value, "type T = Type"))?;
                types.substitutes.push((parameter, concrete));
            }
            // `export_dir`, with which Logos too does nothing, unless it is built for debugging.
            _ => self.logos_only(entry, "remove it: `lexgen graph` draws a grammar")?,
        }
        Ok(())
    }

    /// Refuses a spelling of Logos's, unless the grammar has asked for them.
    pub(super) fn logos_only(&mut self, entry: &Entry, instead: &str) -> Parsed<()> {
        if self.grammar.dialect == Dialect::Logos || self.grammar.has_bad_setting {
            return Ok(());
        }
        let error = self.misuse(
            entry,
            "this is Logos's spelling, which needs `#[lexer(compat = logos)]`",
        );
        Err(error.help(instead).into())
    }

    /// `key = word`, where only one word will do.
    fn word<T>(&mut self, key: &Ident, value: &Value, word: &str, meaning: T) -> Parsed<T> {
        if self.assigned::<Ident>(key, value, word)? == word {
            return Ok(meaning);
        }
        Err(self.expected(key, value, &format!("{key} = {word}")))
    }

    /// The two sides of `key name = ..`.
    fn definition(
        &mut self,
        key: &Ident,
        value: &Value,
        example: &str,
    ) -> Parsed<(Ident, TokenStream)> {
        let sides = |input: ParseStream<'_>| {
            let name = input.call(syn::ext::IdentExt::parse_any)?;
            input.parse::<Token![=]>()?;
            Ok((name, input.parse::<TokenStream>()?))
        };
        match value {
            Value::Spaced(tokens) => sides
                .parse2(tokens.clone())
                .ok()
                .filter(|sides| !sides.1.is_empty()),
            _ => None,
        }
        .ok_or_else(|| self.expected(key, value, example))
    }

    fn subpattern(&mut self, key: &Ident, value: &Value) -> Parsed<()> {
        let (name, pattern) = self.definition(key, value, r#"subpattern name = "..""#)?;
        let subpattern = Subpattern {
            name: self.name(&name),
            pattern: self.literal(&pattern, Notation::Regex)?,
        };
        let Name { text, place } = subpattern.name.clone();
        let first = *self.subpattern_places.entry(text).or_insert(place);
        if first != place {
            let error = self.misuse(&name, format!("the subpattern `{name}` is declared twice"));
            return Err(error
                .label(first, "first declared here")
                .help("remove or rename one of them")
                .into());
        }
        self.grammar.subpatterns.push(subpattern);
        Ok(())
    }

    fn modes(&mut self, key: &Ident, value: &Value) -> Parsed<()> {
        for mode in self.identifiers(key, value, "modes(A, B)")? {
            let name = self.name(&mode);
            let message = match self
                .grammar
                .modes
                .iter()
                .position(|known| known.text == name.text)
            {
                Some(0) => "`Main` is always a mode, and is not declared".to_owned(),
                Some(_) => format!("the mode `{mode}` is declared twice"),
                None if self.grammar.modes.len() == Grammar::MAX_MODES => {
                    let message = format!("a lexer can have at most {} modes", Grammar::MAX_MODES);
                    return Err(self.misuse(&mode, message).into());
                }
                None => {
                    self.grammar.modes.push(name);
                    self.rust.modes.push(mode);
                    continue;
                }
            };
            let error = self.misuse(&mode, message);
            self.errors.push(error.help("remove it"));
        }
        Ok(())
    }
}

/// `Type`, `Type, callback` or `Type, callback = callback`.
fn error_with_callback(input: ParseStream<'_>) -> syn::Result<(Type, Option<TokenStream>)> {
    let error = input.parse()?;
    if input.parse::<Option<Token![,]>>()?.is_none() || input.is_empty() {
        return Ok((error, None));
    }
    if input
        .cursor()
        .ident()
        .is_some_and(|(key, _)| key == "callback")
        && input.peek2(Token![=])
    {
        input.parse::<Ident>()?;
        input.parse::<Token![=]>()?;
    }
    let mut callback = Vec::from_iter(input.parse::<TokenStream>()?);
    callback.pop_if(|last| last.to_string() == ",");
    Ok((error, Some(callback.into_iter().collect())))
}
