//! `#[lexer(..)]` on a variant, and `after`.

use super::attribute::{Entry, Value};
use super::{Parsed, Parser};
use crate::grammar::{
    After, Literal, ModeId, Name, Notation, Priority, Role, Rule, RuleId, Shape, Starts, Unmatched,
    VariantId,
};
use crate::{Diagnostic, DiagnosticKind, Place};
use proc_macro2::Ident;

/// The list of an `after` or a `not_after`, which may name variants that come later.
pub(super) struct Listed {
    pub rule: RuleId,
    pub names: Vec<Name>,
    pub condition: fn(Vec<VariantId>) -> After,
}

fn words() -> Vec<&'static str> {
    Vec::from_iter(
        ["name", "unmatched"]
            .into_iter()
            .chain(Role::ALL.map(|(_, word)| word)),
    )
}

/// Whether a word that was meant for the enum is a role.
pub(super) fn is_role(key: &Ident) -> bool {
    words()[1..].iter().any(|word| key == word)
}

impl Parser<'_> {
    pub(super) fn variant_setting(&mut self, attribute: &syn::Attribute, id: VariantId) {
        let entries = self.attribute_entries(attribute, r#"name = "..""#);
        for entry in self.report(entries).into_iter().flatten() {
            let setting = self.variant_entry(&entry, id);
            self.has_bad_role |= self.report(setting).is_none();
        }
    }

    fn variant_entry(&mut self, entry: &Entry, id: VariantId) -> Parsed<()> {
        let role = Role::ALL.into_iter().find(|(_, word)| entry.is(word));
        match (entry, role) {
            (Entry::Keyed(key, Value::None), Some((role, _))) => self.role(key, role, id),
            (Entry::Keyed(key, value), Some((_, word))) => Err(self.expected(key, value, word)),
            (Entry::Keyed(key, value), _) if key == "unmatched" => self.unmatched(key, value, id),
            (Entry::Keyed(key, value), _) if key == "name" => {
                let text: syn::LitStr = self.assigned(key, value, r#""..""#)?;
                match self.grammar.variants[id.0]
                    .description
                    .replace(text.value().replace('\0', r"\0"))
                {
                    Some(_) => Err(self
                        .misuse(entry, "`name` is given twice")
                        .help("remove one of them")
                        .into()),
                    None => Ok(()),
                }
            }
            _ => {
                let error = self.misuse(
                    entry,
                    r#"on a variant, `#[lexer]` takes only a role or `name = ".."`"#,
                );
                Err(Box::new(match entry {
                    Entry::Keyed(key, Value::None) if key != "pop" && key != "deny_overlap" => {
                        error.suggest(&key.to_string(), "roles", &words()[1..])
                    }
                    _ => error
                        .help("settings go on the enum, and options in `#[token]` or `#[regex]`"),
                }))
            }
        }
    }

    fn role(&mut self, key: &Ident, role: Role, id: VariantId) -> Parsed<()> {
        let (variant, word) = (self.grammar.variants[id.0].clone(), role.word());
        let name = &variant.name.text;
        if let Some(other) = variant.role {
            let message = if other == role {
                format!("`{word}` is given twice")
            } else {
                format!("`{name}` cannot be both `{}` and `{word}`", other.word())
            };
            return Err(self.misuse(key, message).help("remove one of them").into());
        }
        let is_single = !matches!(role, Role::Trivia | Role::Opens | Role::Closes);
        if let Some(first) = self.grammar.with_role(role).filter(|_| is_single) {
            return Err(self.second(key, format!("only one variant can be `{word}`"), first));
        }
        if is_single && variant.shape != Shape::Unit {
            let error = self.misuse(
                key,
                format!("`{name}` is `{word}`, and so cannot have a payload"),
            );
            return Err(error
                .note("it is made where there is no text")
                .help("remove its fields")
                .into());
        }
        self.grammar.variants[id.0].role = Some(role);
        let place = self.place(key);
        self.role_places.push((id, role, place));
        Ok(())
    }

    fn second(&mut self, key: &Ident, message: String, first: VariantId) -> Box<Diagnostic> {
        let first = self.grammar.variants[first.0].name.clone();
        let error = self
            .misuse(key, message)
            .label(first.place, "this is the first");
        Box::new(error.help(format!(
            "remove it here, or from {}",
            first.place.after(&format!("`{}`", first.text))
        )))
    }

    fn unmatched(&mut self, key: &Ident, value: &Value, id: VariantId) -> Parsed<()> {
        const FORMS: &str = "unmatched` or `unmatched(mode = A)";
        let modes = match value {
            Value::None => vec![ModeId::MAIN],
            Value::List(list) => match &self.entries(list.stream())[..] {
                [Entry::Keyed(key, value)] if key == "mode" => self.active_modes(key, value)?,
                _ => return Err(self.expected(key, value, FORMS)),
            },
            _ => return Err(self.expected(key, value, FORMS)),
        };
        let variant = &self.grammar.variants[id.0];
        if !matches!(variant.shape, Shape::Unit | Shape::Payload) {
            let error = self.misuse(key, "`unmatched` cannot fill these fields");
            return Err(error
                .help("give the variant no field, or one unnamed field for the text")
                .into());
        }
        for &mode in modes.iter().filter(|_| !self.grammar.has_bad_setting) {
            let takes = |rule: &&Rule| rule.unmatched.is_some() && rule.modes.contains(&mode);
            if let Some(first) = self
                .grammar
                .rules
                .iter()
                .find(takes)
                .and_then(|rule| rule.variant)
            {
                let message = format!(
                    "only one variant can be `unmatched` in the mode `{}`",
                    self.grammar.modes[usize::from(mode.0)].text
                );
                return Err(self.second(key, message, first));
            }
        }
        let pattern = Literal {
            value: Vec::new(),
            is_byte_string: false,
            written: "unmatched".to_owned(),
            place: self.place(key),
        };
        for mode in modes {
            for part in [Unmatched::Symbol, Unmatched::Run] {
                self.grammar.rules.push(Rule {
                    modes: vec![mode],
                    priority: Some(Priority::MIN / 2),
                    unmatched: Some(part),
                    ..Rule::new(Some(id), pattern.clone(), Notation::Regex)
                });
                self.rust.callbacks.push(None);
            }
        }
        Ok(())
    }

    /// What can be told only once every variant has been read.
    pub(super) fn finish_roles(&mut self) {
        for (id, role, place) in std::mem::take(&mut self.role_places) {
            let checked = self.check_role(id, role, place);
            self.has_bad_role |= self.report(checked).is_none();
        }
        if let Some(place) = self
            .tab_place
            .filter(|_| self.grammar.with_role(Role::Indent).is_none() && !self.has_bad_role)
        {
            let error =
                Diagnostic::misuse(place, "`tab` does nothing without `indent` and `dedent`");
            self.errors
                .push(error.help("remove it, or give two variants those roles"));
        }
        for Listed {
            rule,
            names,
            condition,
        } in std::mem::take(&mut self.listed)
        {
            let variants = Vec::from_iter(names.iter().map(|name| self.listed_variant(name)));
            let variants = Vec::from_iter(variants.into_iter().map(|variant| self.report(variant)));
            match variants.into_iter().collect() {
                Some(variants) => self.grammar.rules[rule.0].after = Some(condition(variants)),
                None => {
                    (
                        self.grammar.rules[rule.0].has_bad_option,
                        self.grammar.has_bad_rule,
                    ) = (true, true)
                }
            }
        }
        self.grammar.starts = Starts::new(&self.grammar).unwrap_or_else(|| self.too_many_starts());
    }

    fn check_role(&self, id: VariantId, role: Role, place: Place) -> Parsed<()> {
        let (grammar, word) = (&self.grammar, role.word());
        let name = &grammar.variants[id.0].name.text;
        let rules = || grammar.rules.iter().filter(|rule| rule.variant == Some(id));
        if role != Role::Trivia
            && let Some(rule) = rules().find(|rule| rule.unmatched.is_some())
        {
            let error = Diagnostic::misuse(
                rule.pattern.place,
                format!("`{name}` cannot be both `{word}` and `unmatched`"),
            );
            return Err(error.help("remove one of them").into());
        }
        if let (Role::End | Role::Indent | Role::Dedent, Some(rule)) = (role, rules().next()) {
            let error = Diagnostic::misuse(
                rule.pattern.place,
                format!("`{name}` is `{word}`, and so cannot have a pattern"),
            );
            return Err(error
                .help("remove the rule, or give it a variant of its own")
                .into());
        }
        let needs: &[Role] = match role {
            _ if self.has_bad_role => &[],
            Role::Indent => &[Role::Dedent, Role::Newline],
            Role::Dedent => &[Role::Indent],
            _ => &[],
        };
        if let Some(needed) = needs
            .iter()
            .find(|&&needed| grammar.with_role(needed).is_none())
        {
            let error = Diagnostic::misuse(
                place,
                format!("`{word}` needs a variant that is `{}`", needed.word()),
            );
            return Err(error
                .help(format!("put `#[lexer({})]` on one", needed.word()))
                .into());
        }
        let can_be_made = grammar.has_bad_rule
            || rules().next().is_some()
            || grammar.rules.iter().any(|rule| rule.has_callback);
        if role == Role::Newline && !can_be_made {
            let error =
                Diagnostic::misuse(place, format!("`{name}` is `newline`, and has no pattern"));
            return Err(error
                .help(r#"give it one, such as `#[regex(r"\r?\n")]`"#)
                .into());
        }
        Ok(())
    }

    fn listed_variant(&self, name: &Name) -> Parsed<VariantId> {
        let variants = &self.grammar.variants;
        let error = |message| Diagnostic::misuse(name.place, message);
        let Some(index) = variants
            .iter()
            .position(|variant| variant.name.text == name.text)
        else {
            let known = Vec::from_iter(variants.iter().map(|variant| variant.name.text.as_str()));
            return Err(error(format!("unknown variant `{}`", name.text))
                .suggest(&name.text, "variants", &known)
                .into());
        };
        match variants[index].role {
            Some(role @ (Role::Trivia | Role::End)) => {
                let message = format!(
                    "`{}` is `{}`, and so is never the token before a match",
                    name.text,
                    role.word()
                );
                Err(error(message).help("remove it from the list").into())
            }
            _ => Ok(VariantId(index)),
        }
    }

    /// Reports that, and goes on without the conditions.
    fn too_many_starts(&mut self) -> Starts {
        let message = format!(
            "the grammar is too large: its modes and its `after` lists make more than {} sets of active rules",
            Starts::MOST
        );
        let error = Diagnostic::new(DiagnosticKind::TooLarge, self.grammar.name.place, message);
        self.errors
            .push(error.help("let more rules share one list"));
        for rule in &mut self.grammar.rules {
            rule.has_bad_option |= rule.after.take().is_some();
        }
        Starts::new(&self.grammar).unwrap_or_default()
    }
}
