//! Payloads that the derive makes from the text. `Byte(u8)` on `300` is an error item there, and so
//! it must be here.

use lexgen_codegen::tools::{Grammar, Rule};
use std::ops::Range;
use std::str::FromStr;

/// How a rule's fields are made.
pub enum Payloads {
    Whole(Payload),
    /// One for each group.
    Groups(Vec<Payload>),
}

impl Payloads {
    pub fn of(rule: &Rule, grammar: &Grammar) -> Self {
        let Some(variant) = rule
            .variant
            .filter(|_| !rule.has_callback)
            .map(|variant| &grammar.variants[variant.0])
        else {
            return Self::Whole(Payload::Unchecked);
        };
        if rule.captures.is_empty() {
            return Self::Whole(
                variant
                    .payload
                    .as_deref()
                    .map_or(Payload::Unchecked, Payload::of_type),
            );
        }
        Self::Groups(
            variant
                .fields
                .iter()
                .map(|field| Payload::of_type(&field.made))
                .collect(),
        )
    }

    pub fn has_unknown(&self) -> bool {
        let all = match self {
            Self::Whole(payload) => std::slice::from_ref(payload),
            Self::Groups(payloads) => payloads,
        };
        all.iter()
            .any(|payload| matches!(payload, Payload::Unknown))
    }

    pub fn can_be_made(&self, text: &[u8], groups: &[Option<Range<usize>>]) -> bool {
        match self {
            Self::Whole(payload) => !payload.rejects(text),
            Self::Groups(payloads) => !payloads.iter().zip(groups).any(|(payload, group)| {
                group
                    .clone()
                    .is_some_and(|group| payload.rejects(&text[group]))
            }),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Payload {
    /// None, the bytes themselves, a span, or whatever a callback returns.
    Unchecked,
    /// Text or a primitive type, and whether UTF-8 parses as one.
    Parsed(fn(&str) -> bool),
    /// A type of the user's, or an alias.
    Unknown,
}

impl Payload {
    fn of_type(written: &str) -> Self {
        fn parses<T: FromStr>(text: &str) -> bool {
            text.parse::<T>().is_ok()
        }
        let path = written.split('<').next().unwrap_or_default();
        let holds_text = written.trim_end_matches([' ', '>']).ends_with(" str");
        macro_rules! by_name {
            ($($primitive:ty)*) => {
                match path.rsplit("::").next().unwrap_or_default().trim() {
                    $(stringify!($primitive) => Self::Parsed(parses::<$primitive>),)*
                    "String" => Self::Parsed(|_| true),
                    "Span" | "Range" => Self::Unchecked,
                    name if name.starts_with('&') || ["Cow", "Box", "Rc", "Arc", "Vec"].contains(&name) => {
                        if holds_text { Self::Parsed(|_| true) } else { Self::Unchecked }
                    }
                    _ => Self::Unknown,
                }
            };
        }
        by_name!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char)
    }

    fn rejects(self, text: &[u8]) -> bool {
        matches!(self, Self::Parsed(parses) if !str::from_utf8(text).is_ok_and(parses))
    }
}
