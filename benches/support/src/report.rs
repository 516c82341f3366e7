//! Results as Markdown that also reads well in a terminal.

/// Prints each part as it is added, and keeps the whole for a file.
#[derive(Default)]
pub struct Report {
    markdown: String,
}

impl Report {
    /// Adds a heading.
    pub fn heading(&mut self, title: &str) {
        self.paragraph(&format!("### {title}"));
    }

    /// Adds a paragraph.
    pub fn paragraph(&mut self, text: &str) {
        println!("{text}\n");
        self.markdown += &format!("{text}\n\n");
    }

    /// Adds a table whose first row is its header, and whose first column holds the labels.
    /// A column with no figure in it is left out.
    pub fn table(&mut self, rows: &[Vec<String>]) {
        let mut lines = vec![String::from("|"); rows.len() + 1];
        for column in 0..rows[0].len() {
            let cells = rows.iter().map(|row| &row[column]);
            if cells.clone().skip(1).all(String::is_empty) {
                continue;
            }
            let width = cells
                .clone()
                .map(|cell| cell.chars().count())
                .fold(3, usize::max);
            let rule = format!(
                "{}{}",
                "-".repeat(width - 1),
                if column == 0 { '-' } else { ':' }
            );
            let mut cells: Vec<_> = cells.collect();
            cells.insert(1, &rule);
            for (line, cell) in lines.iter_mut().zip(cells) {
                *line += &match column {
                    0 => format!(" {cell:<width$} |"),
                    _ => format!(" {cell:>width$} |"),
                };
            }
        }
        self.paragraph(&lines.join("\n"));
    }

    /// All that was added.
    pub fn markdown(&self) -> String {
        format!("{}\n", self.markdown.trim_end())
    }
}

/// A figure with so many decimals, or an empty cell.
pub fn cell(figure: Option<f64>, decimals: usize) -> String {
    figure.map_or_else(String::new, |figure| format!("{figure:.decimals$}"))
}

/// A row of a table.
pub fn row(label: &str, cells: impl IntoIterator<Item = impl Into<String>>) -> Vec<String> {
    let cells = cells.into_iter().map(Into::into);
    [label.to_owned()].into_iter().chain(cells).collect()
}
