//! Payloads that the derive makes from the text. `Byte(u8)` on `300` is an error item there, and so
//! it must be here.

use lexgen_codegen::tools::{Grammar, Rule};
use std::str::FromStr;

#[derive(Clone, Copy)]
pub enum Payload {
    /// None, the bytes themselves, or whatever a callback returns.
    Unchecked,
    /// Text or a primitive type, and whether UTF-8 parses as one.
    Parsed(fn(&str) -> bool),
    /// A type of the user's, or an alias.
    Unknown,
}

impl Payload {
    pub fn of(rule: &Rule, grammar: &Grammar) -> Self {
        let variant = rule.variant.filter(|_| !rule.has_callback);
        let written = variant.and_then(|variant| grammar.variants[variant.0].payload.as_deref());
        written.map_or(Self::Unchecked, Self::of_type)
    }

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
                    name if name.starts_with('&') || ["Cow", "Box", "Rc", "Arc", "Vec"].contains(&name) => {
                        if holds_text { Self::Parsed(|_| true) } else { Self::Unchecked }
                    }
                    _ => Self::Unknown,
                }
            };
        }
        by_name!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char)
    }

    pub fn rejects(self, text: &[u8]) -> bool {
        matches!(self, Self::Parsed(parses) if !str::from_utf8(text).is_ok_and(parses))
    }
}
