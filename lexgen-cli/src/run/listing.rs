//! Items as a table for people. It is written as they come, so the grammar sets the widths.

use super::excerpt::Excerpt;
use super::trace;
use crate::grammar::token_name;
use crate::lexing::retrace::Tracer;
use crate::lexing::{Item, Kind, Totals};
use crate::notation;
use crate::terminal::{BAD, FAINT, NAME, count, pad, paint, width};
use lexgen_codegen::tools::Grammar;
use std::io::{self, Write};

pub struct Listing<'g> {
    grammar: &'g Grammar,
    excerpt: Excerpt,
    tracer: Option<Tracer<'g>>,
    token_width: usize,
    /// None if there is only `Main`.
    mode_width: Option<usize>,
}

impl<'g> Listing<'g> {
    pub fn new(grammar: &'g Grammar, path: &str, tracer: Option<Tracer<'g>>) -> Self {
        let added = grammar
            .variants
            .iter()
            .filter(|variant| variant.role.is_some());
        let tokens = grammar
            .rule_ids()
            .map(|rule| token_name(grammar, rule))
            .chain(added.map(|variant| variant.name.text.as_str()))
            .chain(["error"]);
        let modes = grammar.modes.iter().map(|mode| width(&mode.text));
        Self {
            grammar,
            excerpt: Excerpt::new(path),
            tracer,
            token_width: tokens.map(width).max().unwrap_or(0),
            mode_width: modes.max().filter(|_| grammar.modes.len() > 1),
        }
    }

    /// An item that is not shown is still part of its line.
    pub fn item(&mut self, out: &mut dyn Write, item: &Item<'_>, is_shown: bool) -> io::Result<()> {
        if is_shown {
            self.row(out, item)?;
        }
        if let Some(tracer) = &self.tracer {
            trace::write(out, tracer, item)?;
        }
        self.excerpt.add(out, item)
    }

    fn row(&self, out: &mut dyn Write, item: &Item<'_>) -> io::Result<()> {
        let (style, token) = match item.kind {
            Kind::Token(rule) => (NAME, token_name(self.grammar, rule)),
            Kind::Added(variant) => (NAME, self.grammar.variants[variant.0].name.text.as_str()),
            Kind::Skip(_) => (FAINT, "skip"),
            Kind::Error(_) => (BAD, "error"),
        };
        write!(
            out,
            "{FAINT}{:>5}:{:<3}{FAINT:#}  ",
            item.location.line, item.location.column
        )?;
        if let Some(width) = self.mode_width {
            write!(
                out,
                "{}  ",
                paint(
                    FAINT,
                    pad(&self.grammar.modes[usize::from(item.mode.0)].text, width)
                )
            )?;
        }
        let universe = self.grammar.universe;
        let quote = |text| notation::quote_input(&notation::symbols(text, universe), universe);
        let mut text = quote(item.text);
        for (name, group) in item.named_groups(self.grammar) {
            text += &format!(
                "  {} {}",
                paint(FAINT, format!("{name}:")),
                group.map_or("none".to_owned(), quote)
            );
        }
        writeln!(
            out,
            "{}  {text}",
            paint(style, pad(token, self.token_width))
        )
    }

    /// There is no total for an input that could not be read to its end.
    pub fn finish(mut self, out: &mut dyn Write, totals: Option<&Totals>) -> io::Result<()> {
        self.excerpt.flush(out)?;
        let Some(totals) = totals else { return Ok(()) };
        match totals.errors {
            0 => writeln!(out, "{}", paint(FAINT, count(totals.tokens, "token"))),
            errors => writeln!(
                out,
                "{}, {}",
                count(totals.tokens, "token"),
                paint(BAD, count(errors, "error item"))
            ),
        }
    }
}
