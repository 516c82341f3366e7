//! A rule: its pattern, then its options in any order.

use super::attribute::{Entry, Value};
use super::plain_callbacks::{only_skips, only_slices};
use super::roles::Listed;
use super::{Parsed, Parser};
use crate::diagnostic::Declaration;
use crate::grammar::{
    After, Case, Dialect, Literal, ModeAction, ModeId, Name, Nesting, Notation, Priority, Rule,
    RuleCloser, RuleId, Shape, VariantId,
};
use proc_macro2::{Ident, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser as _};
use syn::{Attribute, Expr};

/// The keys that a rule's options have.
pub const OPTIONS: &[&str] = &[
    "callback",
    "priority",
    "ignore",
    "followed_by",
    "not_followed_by",
    "mode",
    "push",
    "pop",
    "switch",
    "capture",
    "until",
    "nested_until",
    "after",
    "not_after",
];

/// A rule whose options are being read.
struct Draft {
    rule: Rule,
    callback: Option<Expr>,
    seen: Vec<Ident>,
    /// `capture`, with its key.
    captured: Option<(Ident, Vec<Name>)>,
    listed: Option<Listed>,
}

/// The key and the right form, if a callback has the name of an option that takes a value.
fn bare_option(callback: &Expr) -> Option<(&Ident, &'static str)> {
    let Expr::Path(path) = callback else {
        return None;
    };
    let key = path.path.get_ident()?;
    let form = match key.to_string().as_str() {
        "push" => "push = Mode",
        "switch" => "switch = Mode",
        "mode" => "mode = Mode",
        "priority" => "priority = 1",
        "capture" => "capture = group",
        "until" => r#"until = "..""#,
        "nested_until" => r#"nested_until = "..""#,
        "after" => "after = [A, B]",
        "not_after" => "not_after = [A, B]",
        "followed_by" => r#"followed_by = "..""#,
        "not_followed_by" => r#"not_followed_by = "..""#,
        _ => return None,
    };
    Some((key, form))
}

impl Parser<'_> {
    pub(super) fn rule_attribute(
        &mut self,
        attribute: &Attribute,
        variant: VariantId,
        notation: Notation,
    ) {
        let entries = self.attribute_entries(attribute, r#""..""#);
        match self.report(entries) {
            Some(entries) => self.rule(&entries, Some(variant), notation),
            None => self.grammar.has_bad_rule = true,
        }
    }

    pub(super) fn rule(
        &mut self,
        entries: &[Entry],
        variant: Option<VariantId>,
        notation: Notation,
    ) {
        let pattern = entries.first().map(|pattern| match pattern {
            Entry::Keyed(key, Value::Assigned(value)) => {
                self.literal(&quote::quote!(#key = #value), notation)
            }
            _ => self.literal(pattern, notation),
        });
        let Some(pattern) = pattern.and_then(|pattern| self.report(pattern)) else {
            self.grammar.has_bad_rule = true;
            return;
        };
        let mut draft = Draft {
            rule: Rule::new(variant, pattern, notation),
            captured: None,
            listed: None,
            callback: None,
            seen: Vec::new(),
        };
        for entry in &entries[1..] {
            let option = self.option(entry, &mut draft);
            draft.rule.has_bad_option |= self.report(option).is_none();
        }
        if !draft.rule.has_bad_option {
            let whole = self.check_options(&mut draft);
            draft.rule.has_bad_option = self.report(whole).is_none();
        }
        self.listed.extend(draft.listed);
        let takes_slice = |variant: &VariantId| {
            self.grammar.variants[variant.0].shape == Shape::Payload
                && draft.rule.captures.is_empty()
        };
        let slice_payload = variant
            .filter(takes_slice)
            .and_then(|variant| self.rust.variants[variant.0].1.clone());
        if let Some(payload) = &slice_payload {
            draft.callback = draft.callback.or_else(|| self.slice_callback(payload));
        }
        if self.is_logos()
            && draft
                .callback
                .take_if(|callback| only_skips(callback, "logos"))
                .is_some()
        {
            draft.rule.variant = None;
        }
        self.grammar.has_bad_rule |= draft.rule.has_bad_option;
        // With a payload, such a callback is a mistake for the compiler to report.
        let payload = variant.and_then(|variant| self.rust.variants[variant.0].1.as_ref());
        self.grammar.rules.push(Rule {
            has_callback: draft.callback.is_some(),
            only_skips: payload.is_none()
                && (draft.callback.as_ref())
                    .is_some_and(|callback| only_skips(callback, "lexgen_runtime")),
            only_slices: (draft.callback.as_ref().zip(slice_payload.as_ref())).is_some_and(
                |(callback, payload)| only_slices(callback, payload, &self.rust.signature.source()),
            ),
            ..draft.rule
        });
        self.rust.callbacks.push(draft.callback);
    }

    /// What can be told only once all options have been read.
    fn check_options(&mut self, draft: &mut Draft) -> Parsed<()> {
        let rule = &mut draft.rule;
        rule.has_callback = draft.callback.is_some();
        rule.captures = self.captures(rule, draft.captured.take())?;
        if let Some(callback) = &draft.callback {
            self.check_parameters(
                callback,
                &Vec::from_iter(
                    rule.captures
                        .iter()
                        .map(|capture| capture.group.text.as_str()),
                ),
            )?;
        }
        let nests = rule
            .closer
            .as_ref()
            .is_some_and(|closer| closer.nesting == Nesting::Nested);
        match rule.followed_by.as_ref().or(rule.not_followed_by.as_ref()) {
            Some(context) if nests => {
                let error = crate::Diagnostic::misuse(
                    context.place,
                    "a rule with `nested_until` cannot have a trailing context",
                );
                Err(error
                    .help("remove it, or nest with modes, by `push` and `pop`")
                    .into())
            }
            _ => Ok(()),
        }
    }

    /// A closure has to take the scanner, and these groups.
    pub(super) fn check_parameters(&mut self, callback: &Expr, groups: &[&str]) -> Parsed<()> {
        if !matches!(callback, Expr::Closure(closure) if closure.inputs.len() != 1 + groups.len()) {
            return Ok(());
        }
        Err(Box::new(match groups {
            [] => self
                .misuse(callback, "a callback takes one parameter, the scanner")
                .help("write `|scanner| ..`, or `|_| ..`; for groups, list them in `capture`"),
            _ => self
                .misuse(
                    callback,
                    "this callback has to take the scanner, and then each group of `capture`",
                )
                .help(format!("write `|scanner, {}| ..`", groups.join(", "))),
        }))
    }

    /// The names of `key = A` or `key = [A, B]`.
    fn names(&mut self, key: &Ident, value: &Value, example: &str) -> Parsed<Vec<Name>> {
        let list = |input: ParseStream<'_>| {
            if !input.peek(syn::token::Bracket) {
                return Ok(vec![Ident::parse_any(input)?]);
            }
            let inside;
            syn::bracketed!(inside in input);
            Ok(Vec::from_iter(
                inside.parse_terminated(Ident::parse_any, syn::Token![,])?,
            ))
        };
        let names = match value {
            Value::Assigned(tokens) => list.parse2(tokens.clone()).unwrap_or_default(),
            _ => Vec::new(),
        };
        if names.is_empty() {
            return Err(self.expected(key, value, &format!("{key} = {example}")));
        }
        Ok(names.iter().map(|name| self.name(name)).collect())
    }

    fn only_one(&mut self, key: &Ident, has_other: bool, keys: &str, help: &str) -> Parsed<()> {
        if has_other {
            return Err(self
                .misuse(key, format!("a rule can have only one of {keys}"))
                .help(help)
                .into());
        }
        Ok(())
    }

    fn option(&mut self, entry: &Entry, draft: &mut Draft) -> Parsed<()> {
        let (key, value) = match entry {
            // Of the options only `pop` is a bare word, so a callback may be called `ignore` or `push`.
            Entry::Keyed(key, value) if key == "pop" || !matches!(value, Value::None) => {
                (key, value)
            }
            _ => return self.bare_callback(entry, draft),
        };
        let name = key.to_string();
        if OPTIONS.contains(&name.as_str()) {
            self.once(key, &mut draft.seen)?;
        }
        let rule = &mut draft.rule;
        match (name.as_str(), value) {
            ("callback", Value::Assigned(tokens)) => {
                let value = Value::Assigned(self.as_logos_reads(tokens.clone()));
                let callback = self.assigned(key, &value, "path_or_closure")?;
                self.set_callback(callback, draft)?;
            }
            ("priority", _) => rule.priority = Some(self.priority(entry, key, value)?),
            ("ignore", _) => self.ignore(key, value, rule)?,
            ("followed_by", _) => rule.followed_by = Some(self.context(key, value)?),
            ("not_followed_by", _) => rule.not_followed_by = Some(self.context(key, value)?),
            ("capture", _) => {
                draft.captured = Some((
                    key.clone(),
                    self.names(key, value, "group` or `capture = [a, b]")?,
                ))
            }
            ("until" | "nested_until", _) => {
                self.only_one(
                    key,
                    rule.closer.is_some(),
                    "`until` and `nested_until`",
                    "remove one of them",
                )?;
                let nesting = if name == "until" {
                    Nesting::Flat
                } else {
                    Nesting::Nested
                };
                rule.closer = Some(RuleCloser {
                    pattern: self.context(key, value)?,
                    nesting,
                });
            }
            ("after" | "not_after", _) => {
                self.only_one(
                    key,
                    draft.listed.is_some(),
                    "`after` and `not_after`",
                    "keep `after`, with only the variants that may come before",
                )?;
                let condition = if name == "after" {
                    After::OneOf
                } else {
                    After::NoneOf
                };
                let (rule, names) = (
                    RuleId(self.grammar.rules.len()),
                    self.names(key, value, "[A, B]")?,
                );
                draft.listed = Some(Listed {
                    rule,
                    names,
                    condition,
                });
            }
            ("mode", _) => rule.modes = self.active_modes(key, value)?,
            ("push" | "switch", _) => {
                let mode = self.assigned(key, value, "Mode")?;
                let action = if name == "push" {
                    ModeAction::Push
                } else {
                    ModeAction::Switch
                };
                let action = action(self.mode(&mode)?);
                self.set_mode_action(key, action, rule)?;
            }
            ("pop", Value::None)
                if self.grammar.dialect == Dialect::Logos && self.grammar.modes.len() == 1 =>
            {
                if self.is_logos() {
                    self.odd(key, "this `pop` is a callback, as in Logos, but once the enum has modes it pops one", "write `callback = pop`");
                    return self.bare_callback(entry, draft);
                }
                let error = self.misuse(
                    key,
                    "in Logos this `pop` is a callback, but here it would pop a mode",
                );
                return Err(error.help("write `callback = pop`").into());
            }
            ("pop", Value::None) => self.set_mode_action(key, ModeAction::Pop, rule)?,
            ("pop", _) => return Err(self.expected(key, value, "pop")),
            ("allow_greedy", Value::Assigned(_)) => {
                self.logos_only(entry, "remove it: a greedy `.*` needs no permission")?;
                self.assigned::<syn::LitBool>(key, value, "true")?;
            }
            ("callback", _) => return Err(self.expected(key, value, "callback = path_or_closure")),
            _ => {
                return Err(self
                    .misuse(key, format!("unknown option `{key}`"))
                    .suggest(&name, "options", OPTIONS)
                    .into());
            }
        }
        Ok(())
    }

    fn bare_callback(&mut self, entry: &Entry, draft: &mut Draft) -> Parsed<()> {
        let message = "expected an option, or a callback: a path or a closure";
        match syn::parse2(self.as_logos_reads(entry.to_token_stream())) {
            Ok(Expr::Lit(_)) => {
                let error = self.misuse(entry, message);
                Err(error
                    .help("for a second pattern, write a second attribute")
                    .into())
            }
            Ok(callback) => self.set_callback(callback, draft),
            Err(_) if entry.to_token_stream().is_empty() => Err(crate::Diagnostic::misuse(
                draft.rule.pattern.place,
                "this rule has a comma too many",
            )
            .into()),
            Err(error) if entry.to_token_stream().to_string().starts_with('|') => Err(self
                .misuse(entry, format!("this closure is not valid Rust: {error}"))
                .into()),
            Err(_) => Err(self.misuse(entry, message).into()),
        }
    }

    /// A rule's callback or the error's, unless it cannot be called as it is written.
    pub(super) fn callback(&mut self, mut callback: Expr) -> Parsed<Expr> {
        while let Expr::Group(group) = callback {
            callback = *group.expr;
        }

        if let Expr::Closure(closure) = &callback
            && self.grammar.dialect == Dialect::Logos
            && !self.is_logos()
            && let [TokenTree::Group(_), _, ..] = Vec::from_iter(closure.body.to_token_stream())[..]
        {
            let error = self.misuse(&closure.body, "Logos runs only the first bracketed part of this closure, and lexgen would run all of it");
            return Err(error
                .help("remove the rest to keep Logos's tokens, or put braces around the whole body")
                .into());
        }
        if self.grammar.dialect == Dialect::Logos {
            let renamed = self
                .rust
                .signature
                .resolve_lifetimes(callback.to_token_stream());
            callback = syn::parse2(renamed).unwrap_or(callback);
        }
        Ok(callback)
    }

    fn set_callback(&mut self, callback: Expr, draft: &mut Draft) -> Parsed<()> {
        let callback = self.callback(callback)?;
        if let Some(first) = &draft.callback {
            // As in `push, Text`, or `push, |_| ..`.
            if let Some((key, form)) = [first, &callback].into_iter().find_map(bare_option) {
                return Err(self.expected(key, &Value::None, form));
            }
            let error = self.misuse(&callback, "a rule can have one callback only");
            return Err(error.help("call one from the other").into());
        }
        draft.callback = Some(callback);
        Ok(())
    }

    fn set_mode_action(&mut self, key: &Ident, action: ModeAction, rule: &mut Rule) -> Parsed<()> {
        if rule.mode_action.replace(action).is_some() {
            let error = self.misuse(
                key,
                "a rule can have only one of `push`, `pop` and `switch`",
            );
            return Err(error
                .help("a callback can change the modes any number of times")
                .into());
        }
        Ok(())
    }

    fn priority(&mut self, entry: &Entry, key: &Ident, value: &Value) -> Parsed<Priority> {
        let number = self.assigned::<syn::LitInt>(key, value, "1` or `priority = -1")?;
        match (number.base10_parse::<i32>(), number.base10_parse::<u64>()) {
            (Ok(priority), _) => Ok(priority.into()),
            (_, Ok(priority)) if self.is_logos() => {
                self.odd(
                    entry,
                    "Logos takes this priority, but `#[derive(Lexer)]` takes only an `i32`",
                    "write a smaller one: only their order counts",
                );
                Ok(priority.into())
            }
            _ => Err(self.misuse(entry, "a priority must fit an `i32`").into()),
        }
    }

    fn ignore(&mut self, key: &Ident, value: &Value, rule: &mut Rule) -> Parsed<()> {
        const FORMS: &str = "ignore(case)` or `ignore(ascii_case)";
        let mut flags = self.identifiers(key, value, FORMS)?;
        if self.is_logos() {
            flags.dedup();
        }
        let case = match &flags[..] {
            [flag] if flag == "case" => Case::Ignore,
            [flag] if flag == "ascii_case" => Case::IgnoreAscii,
            _ => return Err(self.expected(key, value, FORMS)),
        };
        // No version of Logos takes `ascii_case` on a skip, so there it cannot mean anything else.
        if self.grammar.dialect == Dialect::Logos && rule.variant.is_none() && case == Case::Ignore
        {
            if self.is_logos() {
                self.odd(
                    key,
                    "`ignore(case)` does nothing on a skip, as in Logos",
                    "remove it, or start the pattern with `(?i)`",
                );
                return Ok(());
            }
            let error = self.misuse(
                key,
                "Logos does not apply `ignore(case)` to a skip, and lexgen would",
            );
            return Err(error
                .help("remove it to keep Logos's tokens, or start the pattern with `(?i)`")
                .into());
        }
        rule.case = case;
        Ok(())
    }

    fn context(&mut self, key: &Ident, value: &Value) -> Parsed<Literal> {
        match value {
            Value::Assigned(pattern) if !pattern.is_empty() => {
                self.literal(pattern, Notation::Regex)
            }
            _ => Err(self.expected(key, value, &format!(r#"{key} = "..""#))),
        }
    }

    pub(super) fn active_modes(&mut self, key: &Ident, value: &Value) -> Parsed<Vec<ModeId>> {
        let names = match value {
            Value::List(list) if syn::parse2::<syn::Token![*]>(list.stream()).is_ok() => {
                return Ok(self.grammar.mode_ids().collect());
            }
            Value::List(_) => self.identifiers(key, value, "mode(A, B)` or `mode(*)")?,
            _ => vec![self.assigned(key, value, "A`, `mode(A, B)` or `mode(*)")?],
        };
        names.iter().map(|name| self.mode(name)).collect()
    }

    fn mode(&mut self, ident: &Ident) -> Parsed<ModeId> {
        let name = ident.unraw().to_string();
        let found = self
            .grammar
            .mode_ids()
            .zip(&self.grammar.modes)
            .find(|(_, mode)| mode.text == name);
        match found {
            Some((id, _)) => Ok(id),
            // The setting that could not be read may have declared it. Conflicts go unchecked then.
            None if self.grammar.has_bad_setting => Ok(ModeId::MAIN),
            None => {
                let error = self
                    .misuse(ident, format!("unknown mode `{name}`"))
                    .for_lack_of(Declaration::Mode(name.clone()));
                let known: Vec<_> = self
                    .grammar
                    .modes
                    .iter()
                    .map(|mode| mode.text.as_str())
                    .collect();
                Err(Box::new(match known[..] {
                    [_] => error.help(format!("declare it on the enum: `#[lexer(modes({name}))]`")),
                    _ => error.suggest(&name, "modes", &known),
                }))
            }
        }
    }
}
