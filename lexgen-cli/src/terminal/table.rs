//! Columns that line up, whatever the width of their characters.

use super::{FAINT, pad, paint, width};
use std::io::{self, Write};

pub struct Table {
    rows: Vec<Vec<String>>,
    indent: &'static str,
}

impl Table {
    pub fn new(headings: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let headings = headings
            .into_iter()
            .map(|heading| paint(FAINT, heading.as_ref()));
        Self {
            rows: vec![headings.collect()],
            indent: "  ",
        }
    }

    pub fn indented(self, indent: &'static str) -> Self {
        Self { indent, ..self }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.rows.push(cells.into_iter().collect());
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut widths = Vec::new();
        for row in &self.rows {
            widths.resize(widths.len().max(row.len()), 0);
            for (widest, cell) in widths.iter_mut().zip(row) {
                *widest = width(cell).max(*widest);
            }
        }
        for row in &self.rows {
            let cells = row
                .iter()
                .zip(&widths)
                .map(|(cell, &widest)| pad(cell, widest));
            writeln!(
                out,
                "{}{}",
                self.indent,
                Vec::from_iter(cells).join("  ").trim_end()
            )?;
        }
        Ok(())
    }
}
