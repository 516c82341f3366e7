//! What is kept of a file for its page: its first part item by item, and counts of all of it.

use super::rows::Rows;
use super::verdict::Verdict;
use crate::decode::unreadable;
use crate::lexing::retrace::{MOST_OVERSHOOT, Tracer};
use crate::lexing::{Input, Item, Kind, Lexer};
use crate::outcome::Outcome;
use serde_json::Value;
use std::collections::BTreeMap;
use std::io::Read;

/// How many bytes of a file a page shows at most.
const MOST_TEXT: usize = 4_000_000;
/// How many its data may take, which keeps it under 20 MB.
const MOST_DATA: usize = 19_000_000;

pub struct Record<'l> {
    pub rows: Rows<'l>,
    /// That of the items that are shown.
    pub text: Vec<u8>,
    /// For each of those, its length and the index of its verdict, in LEB128.
    pub items: Vec<u8>,
    pub verdicts: Vec<Value>,
    indices: BTreeMap<Verdict, usize>,
    /// What the rows and the verdicts take as JSON.
    json_len: usize,
    pub tokens: usize,
    pub errors: usize,
    len: u64,
    /// The first line that is not shown whole.
    cut_line: Option<u64>,
}

impl<'l> Record<'l> {
    pub fn of(lexer: &'l Lexer, mut input: Input) -> Outcome<Self> {
        // The tracer sees past the last item that is shown, so that it takes no cut for the end.
        let (mut head, traced) = (Vec::new(), MOST_TEXT + 4 * (MOST_OVERSHOOT + 2));
        (input.text.by_ref().take(traced as u64))
            .read_to_end(&mut head)
            .map_err(|error| unreadable(&input.name, &error))?;
        let tracer = Tracer::new(&lexer.analysis, &head).expect("a lexer has automata");
        let rows = Rows::new(&lexer.analysis.grammar);
        let mut record = Self {
            json_len: super::page::inert(&rows.json()).len(),
            rows,
            text: Vec::new(),
            items: Vec::new(),
            verdicts: Vec::new(),
            indices: BTreeMap::new(),
            tokens: 0,
            errors: 0,
            len: 0,
            cut_line: None,
        };
        lexer.lex(
            head.chain(input.text),
            input.start,
            &input.name,
            &mut |item| {
                record.add(item, &tracer);
                Ok(())
            },
        )?;
        Ok(record)
    }

    fn add(&mut self, item: &Item<'_>, tracer: &Tracer<'_>) {
        self.tokens += usize::from(matches!(item.kind, Kind::Token(_) | Kind::Added(_)));
        self.errors += usize::from(matches!(item.kind, Kind::Error(_)));
        self.len = item.span.end;
        let row = self.rows.count(item.kind);
        let text_len = self.text.len() + item.text.len();
        let data_len = (text_len + self.items.len()) / 3 * 4 + self.json_len;
        if self.cut_line.is_some() || text_len > MOST_TEXT || data_len > MOST_DATA {
            self.cut_line.get_or_insert(item.location.line);
            return;
        }
        let verdict = Verdict::of(item, row, tracer, &self.rows);
        let index = *self.indices.entry(verdict).or_insert_with_key(|verdict| {
            let json = verdict.json(tracer.grammar);
            self.json_len += super::page::inert(&json).len() + 1;
            self.verdicts.push(json);
            self.verdicts.len() - 1
        });
        self.text.extend(item.text);
        for mut number in [item.text.len(), index] {
            while number >= 0x80 {
                self.items.push(number as u8 | 0x80);
                number >>= 7;
            }
            self.items.push(number as u8);
        }
    }

    /// What the page lacks, in words.
    pub fn left_out(&self) -> Option<String> {
        let (line, shown) = (self.cut_line?, self.text.len());
        Some(format!(
            "the page shows the first {shown} of {} bytes, and stops in line {line}; the counts are of the whole file",
            self.len
        ))
    }
}
