//! A picture as SVG, with no other program's help.
//!
//! The dagre crate puts states and labels in columns, and orders each column so that few edges
//! cross (`layers`). It only gives coordinates, so the shapes (`shape`), the curves (`drawing`) and
//! the markup (`markup`) are ours.

mod drawing;
mod layers;
mod markup;
mod shape;

use super::picture::Picture;
use crate::outcome::Outcome;
use crate::terminal::{Report, count};
use drawing::Drawing;
use std::io::Write;

pub fn write(picture: &Picture, out: &mut impl Write) -> Outcome<()> {
    let (states, edges) = (picture.nodes.len(), picture.edges.len());
    let (shapes, arrows) = shape::of(picture);
    let layers = layers::arrange(&shapes, &arrows, states + edges).map_err(|reason| {
        let (states, edges) = (count(states, "state"), count(edges, "edge"));
        Report::error(format!("cannot draw {states} and {edges} as SVG: {reason}"))
            .help("`--format dot` has no limit: pipe it to Graphviz's `dot -Tsvg`")
    })?;
    Ok(markup::write(&Drawing::new(shapes, &arrows, &layers), out)?)
}
