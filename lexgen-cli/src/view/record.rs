//! What is kept of a file for its page: its first part item by item, and counts of all of it.

use super::rows::Rows;
use super::verdict::Verdict;
use crate::decode::unreadable;
use crate::lexing::retrace::{MOST_OVERSHOOT, Tracer};
use crate::lexing::{Input, Item, Lexer, Totals};
use crate::outcome::Outcome;
use serde_json::Value;
use std::collections::BTreeMap;
use std::io::Read;

/// How many bytes of a file a page shows at most.
const MOST_TEXT: usize = 4_000_000;
/// How many its data may take, which keeps it under 20 MB.
const MOST_DATA: usize = 19_000_000;
/// How many line ends. A browser cannot scroll past some millions of pixels, fewer on a dense screen.
const MOST_LINE_ENDS: usize = 500_000;

/// Where scan after scan reads far in vain, as in `/* /* /* `, to follow each would multiply the time.
/// So the traces share an allowance of symbols, which grows with each byte of the text.
const ALLOWANCE: usize = 200_000;
const ALLOWANCE_PER_BYTE: usize = 4;
/// How many symbols past an item a trace follows while that is spent.
const SHORT_OVERSHOOT: usize = 16;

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
    /// How many symbols past their items the traces have followed in all.
    overshoot: usize,
    line_ends: usize,
    pub totals: Totals,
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
            json_len: crate::json::in_html(&rows.json()).len(),
            rows,
            text: Vec::new(),
            items: Vec::new(),
            verdicts: Vec::new(),
            indices: BTreeMap::new(),
            overshoot: 0,
            line_ends: 0,
            totals: Totals::default(),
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
        self.len = item.span.end;
        self.totals.add(item);
        let row = self.rows.count(item.kind);
        if self.cut_line.is_some() {
            return;
        }
        self.line_ends += line_ends(self.text.last().copied(), item.text);
        let text_len = self.text.len() + item.text.len();
        let data_len = (text_len + self.items.len()) / 3 * 4 + self.json_len;
        if text_len > MOST_TEXT || data_len > MOST_DATA || self.line_ends > MOST_LINE_ENDS {
            self.cut_line = Some(item.location.line);
            return;
        }
        let most_overshoot = match self.overshoot < ALLOWANCE + ALLOWANCE_PER_BYTE * text_len {
            true => MOST_OVERSHOOT,
            false => SHORT_OVERSHOOT,
        };
        let trace = tracer.retrace_within(item, most_overshoot);
        let verdict = Verdict::of(item, row, trace, &self.rows);
        self.overshoot += verdict.overshoot();
        let index = *self.indices.entry(verdict).or_insert_with_key(|verdict| {
            let json = verdict.json(tracer.grammar);
            self.json_len += crate::json::in_html(&json).len() + 1;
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

/// How many lines end in a text that comes after the byte `before`. `\r\n` is one end.
fn line_ends(mut before: Option<u8>, text: &[u8]) -> usize {
    let ends_line = |&&byte: &&u8| {
        let is_after_return = before.replace(byte) == Some(b'\r');
        byte == b'\r' || (byte == b'\n' && !is_after_return)
    };
    text.iter().filter(ends_line).count()
}
