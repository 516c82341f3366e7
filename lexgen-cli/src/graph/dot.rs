//! A picture in Graphviz's language.

use super::picture::{Edge, Picture};
use std::io::{self, Write};

const PREAMBLE: &str = r##"digraph automaton {
  graph [rankdir=LR, ranksep=0.4, pad=0.2]
  node [shape=circle, width=0.4, margin=0.03, fontname="Helvetica", fontsize=11, color="#37474f"]
  edge [fontname="Courier", fontsize=12, arrowsize=0.7, color="#546e7a"]"##;

const ACCEPTING: &str = r##"peripheries=2, style=filled, fillcolor="#e3f2fd""##;
const CAPTIONED: &str = r##"peripheries=2, shape=box, style="rounded,filled", fillcolor="#e3f2fd", height=0.4, margin="0.1,0.05""##;

pub fn write(picture: &Picture, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "{PREAMBLE}")?;
    for (index, node) in picture.nodes.iter().enumerate() {
        let label = Vec::from_iter(node.lines().map(escape)).join(r"\n");
        match (node.accepts, node.captions.is_empty()) {
            (false, _) => writeln!(out, "  {index} [label=\"{label}\"]")?,
            (true, true) => writeln!(out, "  {index} [label=\"{label}\", {ACCEPTING}]")?,
            (true, false) => writeln!(out, "  {index} [label=\"{label}\", {CAPTIONED}]")?,
        }
    }
    for (index, start) in picture.starts.iter().enumerate() {
        writeln!(
            out,
            "  start{index} [label=\"{}\", shape=none, width=0, height=0]",
            escape(&start.label)
        )?;
        for target in &start.targets {
            writeln!(out, "  start{index} -> {target}")?;
        }
    }
    for Edge { from, to, label } in &picture.edges {
        writeln!(out, "  {from} -> {to} [label=\"{}\"]", escape(label))?;
    }
    writeln!(out, "}}")
}

/// Graphviz reads escapes such as `\N`, and HTML entities, even between quotes.
fn escape(text: &str) -> String {
    text.replace('\\', r"\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}
