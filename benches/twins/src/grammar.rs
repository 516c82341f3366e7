//! An example's enum as plain data.

use std::path::Path;

use quote::ToTokens;
use syn::parse::ParseStream;
use syn::{Attribute, Expr, Ident, Item, ItemEnum, LitStr, Token};

/// No peer has lazy repeats, so each that the examples use has its classic greedy spelling here.
const GREEDY_SPELLINGS: &[(&str, &str)] = &[
    (r"(?s:.*?)\*/", r"[^*]*\*+([^*/][^*]*\*+)*/"),
    (r##"(?s:.*?)"#"##, r##"[^"]*"+([^"#][^"]*"+)*#"##),
    (r"(?s:.*?)-->", r"([^-]|-[^-]|--+[^->])*--+>"),
    (r"(?s:.*?)\]\]>", r"([^\]]|\][^\]]|\]\]+[^\]>])*\]\]+>"),
    (
        r#"([^\\]|(?&escape))*?""""#,
        r#"("{0,2}([^"\\]|(?&escape)))*""""#,
    ),
    (
        r"([^\\]|(?&escape))*?'''",
        r"('{0,2}([^'\\]|(?&escape)))*'''",
    ),
];

/// A token enum, and the rest of its file.
pub struct Grammar {
    pub(crate) token_enum: ItemEnum,
    /// The callbacks and their imports.
    pub(crate) support: Vec<Item>,
    /// `Main` first.
    pub(crate) modes: Vec<String>,
    /// Earlier rules win ties.
    pub(crate) rules: Vec<Rule>,
    subpatterns: Vec<(String, String)>,
}

#[derive(Default)]
pub(crate) struct Rule {
    /// None for a skip.
    pub variant: Option<Ident>,
    /// The text of a `#[token]`.
    pub literal: Option<String>,
    /// Greedy, and with no subpatterns left in it.
    pub regex: String,
    pub ignore_case: bool,
    pub not_followed_by: Option<String>,
    pub modes: Vec<String>,
    pub action: Option<Action>,
    pub callback: Option<Expr>,
}

#[derive(PartialEq)]
pub(crate) enum Action {
    Push(String),
    Pop,
}

impl Grammar {
    /// Reads the file at `path`.
    pub fn read(path: &Path) -> Self {
        std::fs::read_to_string(path)
            .map_err(|error| error.to_string())
            .and_then(|source| Self::parse(&source).map_err(|error| error.to_string()))
            .unwrap_or_else(|error| panic!("{}: {error}", path.display()))
    }

    /// Reads a file that holds an `enum Token`.
    pub fn parse(source: &str) -> syn::Result<Self> {
        let mut support = syn::parse_file(source)?.items;
        let position = support
            .iter()
            .position(|item| matches!(item, Item::Enum(item) if item.ident == "Token"));
        let Some(Item::Enum(token_enum)) = position.map(|index| support.remove(index)) else {
            return Err(syn::Error::new_spanned("", "there is no `enum Token`"));
        };
        let mut grammar = Self {
            token_enum: token_enum.clone(),
            support,
            modes: vec!["Main".into()],
            rules: Vec::new(),
            subpatterns: Vec::new(),
        };
        for attribute in &token_enum.attrs {
            if attribute.path().is_ident("lexer") {
                attribute.parse_args_with(|input: ParseStream| grammar.add_setting(input))?;
            }
        }
        for variant in &token_enum.variants {
            for attribute in &variant.attrs {
                grammar.add_variant_rule(&variant.ident, attribute)?;
            }
        }
        for rule in &mut grammar.rules {
            rule.regex = plain_regex(&rule.regex, &grammar.subpatterns);
        }
        Ok(grammar)
    }

    /// Whether a variant carries a value.
    pub fn has_payloads(&self) -> bool {
        let mut variants = self.token_enum.variants.iter();
        variants.any(|variant| !variant.fields.is_empty())
    }

    /// The number by which every engine reports a variant.
    pub(crate) fn kind(&self, name: &Ident) -> usize {
        let mut variants = self.token_enum.variants.iter();
        let position = variants.position(|variant| variant.ident == *name);
        position.expect("a rule belongs to a variant")
    }

    pub(crate) fn mode_number(&self, name: &str) -> usize {
        let position = self.modes.iter().position(|mode| mode == name);
        position.unwrap_or_else(|| panic!("there is no mode `{name}`"))
    }

    fn add_setting(&mut self, input: ParseStream) -> syn::Result<()> {
        let setting: Ident = input.parse()?;
        let arguments;
        match setting.to_string().as_str() {
            "skip" if input.peek(LitStr) => self.rules.push(parse_rule(input)?),
            "skip" => {
                syn::parenthesized!(arguments in input);
                self.rules.push(parse_rule(&arguments)?);
            }
            "modes" => {
                syn::parenthesized!(arguments in input);
                let modes = arguments.parse_terminated(|mode| mode.parse::<Ident>(), Token![,])?;
                self.modes.extend(modes.iter().map(Ident::to_string));
            }
            "subpattern" => {
                let name: Ident = input.parse()?;
                input.parse::<Token![=]>()?;
                let pattern = input.parse::<LitStr>()?.value();
                self.subpatterns.push((name.to_string(), pattern));
            }
            _ => return Err(untranslatable(setting)),
        }
        Ok(())
    }

    fn add_variant_rule(&mut self, variant: &Ident, attribute: &Attribute) -> syn::Result<()> {
        let is_literal = attribute.path().is_ident("token");
        if is_literal || attribute.path().is_ident("regex") {
            let mut rule = attribute.parse_args_with(parse_rule)?;
            rule.variant = Some(variant.clone());
            if is_literal {
                rule.literal = Some(rule.regex.clone());
                rule.regex = regex_syntax::escape(&rule.regex);
            }
            self.rules.push(rule);
        }
        Ok(())
    }
}

fn parse_rule(input: ParseStream) -> syn::Result<Rule> {
    let mut rule = Rule {
        regex: input.parse::<LitStr>()?.value(),
        modes: vec!["Main".into()],
        ..Rule::default()
    };
    while input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty() {
        match input.parse()? {
            Expr::Assign(option) => match text(&option.left).as_str() {
                "mode" => rule.modes = vec![text(&option.right)],
                "push" => rule.action = Some(Action::Push(text(&option.right))),
                "not_followed_by" => {
                    let context: LitStr = syn::parse2(option.right.to_token_stream())?;
                    rule.not_followed_by = Some(context.value());
                }
                _ => return Err(untranslatable(option)),
            },
            Expr::Call(option) => match text(&option.func).as_str() {
                "mode" => rule.modes = option.args.iter().map(text).collect(),
                "ignore" => rule.ignore_case = true,
                _ => return Err(untranslatable(option)),
            },
            option if text(&option) == "pop" => rule.action = Some(Action::Pop),
            callback => rule.callback = Some(callback),
        }
    }
    Ok(rule)
}

fn plain_regex(pattern: &str, subpatterns: &[(String, String)]) -> String {
    let mut regex = pattern.to_owned();
    for (lazy, greedy) in GREEDY_SPELLINGS {
        regex = regex.replace(lazy, greedy);
    }
    // Last first, since a subpattern may use those before it.
    for (name, body) in subpatterns.iter().rev() {
        regex = regex.replace(&format!("(?&{name})"), &format!("(?:{body})"));
    }
    regex
}

pub(crate) fn text(tokens: &impl ToTokens) -> String {
    tokens.to_token_stream().to_string()
}

fn untranslatable(tokens: impl ToTokens) -> syn::Error {
    let message = format!("the benchmark cannot translate `{}`", text(&tokens));
    syn::Error::new_spanned(tokens, message)
}
