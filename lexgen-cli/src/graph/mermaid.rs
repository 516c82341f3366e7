//! A picture as a Mermaid flowchart.

use super::picture::{Edge, Picture};
use std::io::{self, Write};

pub fn write(picture: &Picture, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "flowchart LR")?;
    writeln!(out, "  classDef entry fill:none,stroke:none")?;
    for (index, node) in picture.nodes.iter().enumerate() {
        let label = Vec::from_iter(node.lines().map(escape)).join("<br>");
        let (open, close) = if node.accepts {
            ("(((", ")))")
        } else {
            ("((", "))")
        };
        writeln!(out, "  s{index}{open}\"{label}\"{close}")?;
    }
    for (index, start) in picture.starts.iter().enumerate() {
        let label = if start.label.is_empty() {
            "start"
        } else {
            &start.label
        };
        writeln!(out, "  start{index}[\"{}\"]:::entry", escape(label))?;
        for target in &start.targets {
            writeln!(out, "  start{index} --> s{target}")?;
        }
    }
    for Edge { from, to, label } in &picture.edges {
        writeln!(out, "  s{from} -->|\"{}\"| s{to}", escape(label))?;
    }
    Ok(())
}

/// Even between quotes a label is read as Markdown, HTML and TeX, so nearly all punctuation goes as
/// an entity.
fn escape(text: &str) -> String {
    let escape = |(offset, c): (usize, char)| match c {
        '[' | ']' | '^' | ',' => c.to_string(),
        '-' if offset > 0 => c.to_string(),
        _ if c.is_ascii_punctuation() => format!("#{};", u32::from(c)),
        _ => c.to_string(),
    };
    text.char_indices().map(escape).collect()
}
