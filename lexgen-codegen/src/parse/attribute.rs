//! The comma-separated entries of an attribute, and the kinds of value that they take.
//!
//! Entries are cut apart before any is understood, so that a mistake in one does not hide the rest.

use super::{Parsed, Parser};
use crate::grammar::{Derive, Literal, Notation};
use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::ToTokens;
use syn::buffer::Cursor;
use syn::parse::{Parse, ParseBuffer, ParseStream, Parser as _};
use syn::{Attribute, Expr, Lit, Meta, Token, Type};

const OURS: [&str; 3] = ["lexer", "token", "regex"];

/// Whether this is `#[lexer]`, `#[token]` or `#[regex]`.
pub fn is_our_attribute(attribute: &Attribute) -> bool {
    OURS.iter().any(|name| attribute.path().is_ident(name))
}

/// Whether this is a `cfg_attr` with one of our attributes, or our derive, in it.
pub(super) fn hides_our_attribute(attribute: &Attribute, derive: Derive) -> bool {
    let Meta::List(list) = &attribute.meta else {
        return false;
    };
    let is_ours = |token| match token {
        TokenTree::Ident(ident) => {
            OURS.iter().any(|name| ident == name) || (derive == Derive::Logos && ident == "logos")
        }
        TokenTree::Group(derives) => {
            (derives.stream().into_iter()).any(|token| token.to_string() == derive.name())
        }
        _ => false,
    };
    list.path.is_ident("cfg_attr") && list.tokens.clone().into_iter().any(is_ours)
}

/// One entry of an attribute.
pub enum Entry {
    /// It starts with a single identifier.
    Keyed(Ident, Value),
    /// A literal, a longer path, a closure, or something wrong.
    Other(TokenStream),
}

/// What follows a key.
pub enum Value {
    /// `key`
    None,
    /// `key = ..`
    Assigned(TokenStream),
    /// `key(..)`
    List(Group),
    /// `key ..`
    Spaced(TokenStream),
}

impl Entry {
    /// Whether it has this key.
    pub fn is(&self, name: &str) -> bool {
        matches!(self, Self::Keyed(key, _) if key == name)
    }
}

/// For spans and for paths only: the `=` of an assignment is left out.
impl ToTokens for Entry {
    fn to_tokens(&self, out: &mut TokenStream) {
        match self {
            Self::Other(tokens) => tokens.to_tokens(out),
            Self::Keyed(key, value) => {
                key.to_tokens(out);
                match value {
                    Value::None => {}
                    Value::Assigned(tokens) | Value::Spaced(tokens) => tokens.to_tokens(out),
                    Value::List(group) => group.to_tokens(out),
                }
            }
        }
    }
}

/// Cuts a list at its commas. Those in a closure's parameters or in generic arguments do not count.
pub fn entries(tokens: TokenStream) -> Vec<Entry> {
    let split = |input: ParseStream<'_>| {
        let mut entries = Vec::new();
        while !input.is_empty() {
            entries.push(entry(take_entry(input)?));
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(entries)
    };
    split
        .parse2(tokens.clone())
        .unwrap_or_else(|_| vec![Entry::Other(tokens)])
}

fn take_entry(input: ParseStream<'_>) -> syn::Result<Vec<TokenTree>> {
    let mut tokens = Vec::new();
    while !input.is_empty() && !input.peek(Token![,]) {
        // A comma can only be hidden after `|` or `<`, and syn knows how far those reach.
        let is_value = match tokens.last() {
            None => !input.peek2(Token![=]),
            Some(last) => matches!(last, TokenTree::Punct(p) if p.as_char() == '='),
        };
        let end = (is_value && !input.peek(Lit))
            .then(|| end_of::<Type>(input).or_else(|| end_of::<Expr>(input)))
            .flatten();
        tokens.push(input.parse()?);
        while end.is_some_and(|end| input.cursor() < end) {
            tokens.push(input.parse()?);
        }
    }
    Ok(tokens)
}

/// Where a `T` ends, if it is all that is left of the entry.
fn end_of<'a, T: Parse>(input: &ParseBuffer<'a>) -> Option<Cursor<'a>> {
    let fork = input.fork();
    let is_whole = fork.parse::<T>().is_ok() && (fork.is_empty() || fork.peek(Token![,]));
    is_whole.then(|| fork.cursor())
}

fn entry(mut tokens: Vec<TokenTree>) -> Entry {
    // What `macro_rules!` passes as `$meta` or `$path` arrives in an invisible group.
    while let [TokenTree::Group(group)] = &tokens[..]
        && group.delimiter() == Delimiter::None
    {
        tokens = group.stream().into_iter().collect();
    }
    let stream = |tokens: &[TokenTree]| tokens.iter().cloned().collect();
    let value = match &tokens[..] {
        [TokenTree::Ident(key), rest @ ..] if key != "move" => match rest {
            [] => Some(Value::None),
            [TokenTree::Punct(p), value @ ..] if p.as_char() == '=' => {
                Some(Value::Assigned(stream(value)))
            }
            [TokenTree::Punct(p), ..] if p.as_char() == ':' && p.spacing() == Spacing::Joint => {
                None
            }
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                Some(Value::List(group.clone()))
            }
            _ => Some(Value::Spaced(stream(rest))),
        },
        _ => None,
    };
    match (tokens.first(), value) {
        (Some(TokenTree::Ident(key)), Some(value)) => Entry::Keyed(key.clone(), value),
        _ => Entry::Other(stream(&tokens)),
    }
}

/// The text of the string literal that `source` starts with, if it has an escape that Rust does not
/// know, as `"\d+"` does. Its author has left out the `r`.
pub fn meant_raw(source: &str) -> Option<&str> {
    let body = source
        .strip_prefix('b')
        .unwrap_or(source)
        .strip_prefix('"')?;
    let (mut chars, mut is_wrong) = (body.char_indices(), false);
    loop {
        match chars.next()? {
            (end, '"') => return is_wrong.then(|| &body[..end]),
            (_, '\\') => is_wrong |= !"nrt0xu\\'\"\r\n".contains(chars.next()?.1),
            _ => {}
        }
    }
}

/// The string literal that matches one character.
fn as_pattern(c: char, notation: Notation) -> String {
    match notation {
        Notation::Regex if regex_syntax::is_meta_character(c) => format!(r#"r"\{c}""#),
        _ => format!("{:?}", c.to_string()),
    }
}

impl Parser<'_> {
    /// The entries of `#[name(..)]`. `example` is what the parentheses might hold.
    pub(super) fn attribute_entries(
        &mut self,
        attribute: &Attribute,
        example: &str,
    ) -> Parsed<Vec<Entry>> {
        match &attribute.meta {
            Meta::List(list) if !list.tokens.is_empty() => Ok(self.entries(list.tokens.clone())),
            meta => {
                let name = meta.path().to_token_stream();
                let error = self.misuse(meta, format!("malformed `{name}` attribute"));
                Err(error
                    .help(format!("write it as `#[{name}({example})]`"))
                    .into())
            }
        }
    }

    /// The error for a key whose value is not of the form `expected`.
    pub(super) fn expected(
        &mut self,
        key: &Ident,
        value: &Value,
        expected: &str,
    ) -> Box<crate::Diagnostic> {
        let message = format!("malformed `{key}`");
        let error = match value {
            Value::Assigned(tokens) | Value::Spaced(tokens) if !tokens.is_empty() => {
                self.misuse(tokens, message)
            }
            Value::List(group) => self.misuse(group, message),
            _ => self.misuse(key, message),
        };
        Box::new(error.help(format!("write it as `{expected}`")))
    }

    /// The `T` of `key = T`. `example` is what it might be.
    pub(super) fn assigned<T: Parse>(
        &mut self,
        key: &Ident,
        value: &Value,
        example: &str,
    ) -> Parsed<T> {
        match value {
            Value::Assigned(tokens) => syn::parse2(tokens.clone()).ok(),
            _ => None,
        }
        .ok_or_else(|| self.expected(key, value, &format!("{key} = {example}")))
    }

    /// The identifiers of `key(A, B)`.
    pub(super) fn identifiers(
        &mut self,
        key: &Ident,
        value: &Value,
        example: &str,
    ) -> Parsed<Vec<Ident>> {
        let list = syn::punctuated::Punctuated::<Ident, Token![,]>::parse_terminated;
        match value {
            Value::List(group) => list
                .parse2(group.stream())
                .ok()
                .filter(|list| !list.is_empty()),
            _ => None,
        }
        .map(|list| list.into_iter().collect())
        .ok_or_else(|| self.expected(key, value, example))
    }

    /// A pattern, which must be a string or a byte string.
    pub(super) fn literal(&mut self, tokens: &dyn ToTokens, notation: Notation) -> Parsed<Literal> {
        let tokens = tokens.to_token_stream();
        let (value, is_byte_string, token) = match syn::parse2(tokens.clone()) {
            Ok(Lit::Str(text)) if text.suffix().is_empty() => {
                (text.value().into_bytes(), false, text.token())
            }
            Ok(Lit::ByteStr(bytes)) if bytes.suffix().is_empty() => {
                (bytes.value(), true, bytes.token())
            }
            other => 'recovered: {
                // rustc has reported this one already, and a second error would only mislead.
                if let Ok(token) = syn::parse2::<proc_macro2::Literal>(tokens.clone())
                    && let written = token.to_string()
                    && let Some(text) = meant_raw(&written)
                {
                    break 'recovered (text.into(), written.starts_with('b'), token);
                }
                let mut trees = tokens.clone().into_iter();
                if let (Some(TokenTree::Literal(_)), Some(next)) = (trees.next(), trees.next()) {
                    return Err(self.misuse(&next, "expected `,` after the pattern").into());
                }
                let error = self.misuse(&tokens, "a pattern must be a string literal");
                return Err(Box::new(match (other, syn::parse2(tokens)) {
                    (Ok(Lit::Char(c)), _) => error.help(format!("use double quotes: `{}`", as_pattern(c.value(), notation))),
                    (_, Ok(Expr::Path(_) | Expr::Macro(_) | Expr::Group(_))) => error
                        .note("a derive runs before constants and macros have values")
                        .help(r#"to share a pattern, declare `#[lexer(subpattern name = "..")]` and write "(?&name)""#),
                    (_, Ok(Expr::Assign(_) | Expr::Closure(_) | Expr::Call(_))) => {
                        error.help("the pattern comes first, and the options after it")
                    }
                    _ => error,
                }));
            }
        };
        let place = self.rust.spans.place(token.span(), token.span());
        Ok(Literal {
            value,
            is_byte_string,
            written: token.to_string(),
            place,
        })
    }

    /// Refuses a key that is already in `seen`, and adds one that is not.
    pub(super) fn once(&mut self, key: &Ident, seen: &mut Vec<Ident>) -> Parsed<()> {
        let Some(first) = seen.iter().find(|earlier| *earlier == key) else {
            seen.push(key.clone());
            return Ok(());
        };
        let first = self.place(first);
        let error = self
            .misuse(key, format!("`{key}` is given twice"))
            .label(first, "first given here");
        Err(error.help("remove one of them").into())
    }
}
