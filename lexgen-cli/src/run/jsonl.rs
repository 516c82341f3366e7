//! Items as lines of JSON.

use crate::grammar::token_name;
use crate::json;
use crate::lexing::line_ends::advice;
use crate::lexing::{Item, Kind};
use lexgen_codegen::tools::Grammar;
use serde_json::json;
use std::io::{self, Write};

pub fn write(out: &mut dyn Write, grammar: &Grammar, item: &Item<'_>) -> io::Result<()> {
    let mut object = json!({
        "token": null,
        "text": String::from_utf8_lossy(item.text),
        "line": item.location.line,
        "column": item.location.column,
        "start": item.span.start,
        "end": item.span.end,
    });
    match item.kind {
        Kind::Token(rule) => object["token"] = token_name(grammar, rule).into(),
        Kind::Added(variant) => {
            object["token"] = grammar.variants[variant.0].name.text.as_str().into()
        }
        Kind::Skip(_) => object["skip"] = true.into(),
        Kind::Error(kind) => object["error"] = kind.to_string().into(),
    }
    for (name, text) in item.named_groups(grammar) {
        object["groups"][name] = text.map(String::from_utf8_lossy).into();
    }
    if let Some(advice) = advice(item) {
        object["help"] = advice.into();
    }
    if grammar.modes.len() > 1 {
        object["mode"] = grammar.modes[usize::from(item.mode.0)].text.as_str().into();
    }
    if str::from_utf8(item.text).is_err() {
        object["bytes"] = item.text.into();
    }
    writeln!(out, "{}", json::text(&object))
}
