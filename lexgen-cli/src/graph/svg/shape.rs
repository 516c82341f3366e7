//! What there is to place, and the room that each thing takes, in pixels.

use crate::graph::picture::{Node, Picture};
use unicode_width::UnicodeWidthStr;

pub const FONT_SIZE: f64 = 13.0;
pub const LINE_HEIGHT: f64 = 16.0;
/// How far a self-loop rises above its state.
pub const LOOP_HEIGHT: f64 = 22.0;
/// The radius of the smallest state, and of a box's corners.
const RADIUS: f64 = 17.0;

/// The viewer picks the font, and only a monospaced one has a width that can be told beforehand.
pub fn text_width(text: &str) -> f64 {
    text.width() as f64 * FONT_SIZE * 0.61
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Bare text, where the arrows of a start begin.
    Start,
    State,
    Accepting,
}

/// A box with round corners, which at its smallest is a circle.
pub struct Shape<'p> {
    pub kind: Kind,
    pub lines: Vec<&'p str>,
    /// The labels of its edges to itself.
    pub loops: Vec<&'p str>,
    pub width: f64,
    pub height: f64,
    pub radius: f64,
}

/// An edge between two different shapes.
pub struct Arrow<'p> {
    pub from: usize,
    pub to: usize,
    pub label: &'p str,
}

/// The starts come first, so that the layout searches from them and points most arrows away from them.
pub fn of(picture: &Picture) -> (Vec<Shape<'_>>, Vec<Arrow<'_>>) {
    let starts = picture.starts.iter().map(|it| Shape::start(&it.label));
    let mut shapes = Vec::from_iter(starts.chain(picture.nodes.iter().map(Shape::state)));
    let shape_of = |state: usize| picture.starts.len() + state;
    let mut arrows = Vec::new();
    for (from, start) in picture.starts.iter().enumerate() {
        arrows.extend(start.targets.iter().map(|&target| Arrow {
            from,
            to: shape_of(target),
            label: "",
        }));
    }
    for edge in &picture.edges {
        let (from, to, label) = (shape_of(edge.from), shape_of(edge.to), &edge.label[..]);
        if from == to {
            shapes[from].loops.push(label);
        } else {
            arrows.push(Arrow { from, to, label });
        }
    }
    (shapes, arrows)
}

impl<'p> Shape<'p> {
    fn start(label: &'p str) -> Self {
        Self {
            kind: Kind::Start,
            lines: Vec::from_iter((!label.is_empty()).then_some(label)),
            loops: Vec::new(),
            width: text_width(label) + 8.0,
            height: LINE_HEIGHT,
            radius: 0.0,
        }
    }

    fn state(node: &'p Node) -> Self {
        let lines = Vec::from_iter(node.lines());
        let text = widest(&lines);
        let (kind, padding) = match node.accepts {
            true => (Kind::Accepting, 18.0),
            false => (Kind::State, 12.0),
        };
        let (width, height, radius) = if node.captions.is_empty() {
            let diameter = (text + padding).max(2.0 * RADIUS);
            (diameter, diameter, diameter / 2.0)
        } else {
            let height = lines.len() as f64 * LINE_HEIGHT + 14.0;
            ((text + 24.0).max(height), height, RADIUS)
        };
        Self {
            kind,
            lines,
            loops: Vec::new(),
            width,
            height,
            radius,
        }
    }

    /// The width and the height to keep clear. The loops' room above is matched below, so that the
    /// shape stays in the middle.
    pub fn room(&self) -> (f64, f64) {
        let above = match self.loops.len() {
            0 => 0.0,
            loops => LOOP_HEIGHT + loops as f64 * LINE_HEIGHT,
        };
        (
            self.width.max(widest(&self.loops)),
            self.height + 2.0 * above,
        )
    }

    /// How far the outline is from the centre across, at `dy` above or below it.
    pub fn half_width_at(&self, dy: f64) -> f64 {
        self.width / 2.0 - self.rounding(dy.abs() - self.height / 2.0)
    }

    /// How far the outline is above the centre, at `dx` beside it.
    pub fn half_height_at(&self, dx: f64) -> f64 {
        self.height / 2.0 - self.rounding(dx.abs() - self.width / 2.0)
    }

    /// How much a corner takes off a side, at `offset` from the side's end, which is negative.
    fn rounding(&self, offset: f64) -> f64 {
        let into_corner = (offset + self.radius).clamp(0.0, self.radius);
        self.radius - (self.radius.powi(2) - into_corner.powi(2)).sqrt()
    }
}

fn widest(lines: &[&str]) -> f64 {
    lines.iter().copied().map(text_width).fold(0.0, f64::max)
}
