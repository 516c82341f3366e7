//! From columns to coordinates.
//!
//! An arrow runs level through each column, where the layout kept room for it, and bends only in
//! the gaps between columns. So it never crosses a state or a label.

use super::layers::{Layers, Place};
use super::shape::{Arrow, LINE_HEIGHT, Shape, text_width};
use std::collections::BTreeMap;

const MARGIN: f64 = 12.0;
/// The level stretch beside a shape that holds an arrow's head.
const HEAD_ROOM: f64 = 9.0;
/// The most that two arrows are apart where they meet a shape.
const PORT_SPACING: f64 = 10.0;

pub type Point = (f64, f64);

pub struct Drawing<'p> {
    pub width: f64,
    pub height: f64,
    /// Each with its centre.
    pub shapes: Vec<(Shape<'p>, Point)>,
    pub curves: Vec<Curve<'p>>,
}

pub struct Curve<'p> {
    pub from: usize,
    pub to: usize,
    /// From tail to head. A bend joins each to the next.
    pub stretches: Vec<Stretch>,
    pub label: &'p str,
    /// The point on the curve under the middle of the label.
    pub label_at: Point,
}

/// A level part of a curve.
pub struct Stretch {
    pub start: f64,
    pub end: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Default)]
struct Column {
    x: f64,
    width: f64,
    /// The most that an arrow rises or falls between the column before and this one.
    climb: f64,
}

impl<'p> Drawing<'p> {
    pub fn new(shapes: Vec<Shape<'p>>, arrows: &[Arrow<'p>], layers: &Layers) -> Self {
        let columns = columns(&shapes, arrows, layers);
        let (top, bottom) = extent(&shapes, layers);
        let point = |place: Place| (columns[place.column].x, place.y - top);
        let ports = ports(&shapes, arrows, layers);
        let curve = |(index, arrow): (usize, &Arrow<'p>)| {
            let (from, to) = (layers.shapes[arrow.from], layers.shapes[arrow.to]);
            let sign = if from.column < to.column { 1.0 } else { -1.0 };
            let across = |place: Place| {
                let ((x, y), half) = (point(place), columns[place.column].width / 2.0);
                let (start, end) = (x - sign * half, x + sign * half);
                Stretch { start, end, y }
            };
            let [out, into] = ports[index];
            let tail = Stretch {
                start: point(from).0 + sign * shapes[arrow.from].half_width_at(out),
                y: point(from).1 + out,
                ..across(from)
            };
            let head = Stretch {
                end: point(to).0 - sign * shapes[arrow.to].half_width_at(into),
                y: point(to).1 + into,
                ..across(to)
            };
            let route = &layers.routes[index];
            let between = route.places.iter().copied().map(across);
            Curve {
                from: arrow.from,
                to: arrow.to,
                stretches: [tail].into_iter().chain(between).chain([head]).collect(),
                label: arrow.label,
                label_at: point(route.label),
            }
        };
        let curves = arrows.iter().enumerate().map(curve).collect();
        let centres = layers.shapes.iter().copied().map(point);
        Self {
            width: columns.last().map_or(0.0, |last| last.x + last.width / 2.0) + MARGIN,
            height: bottom - top,
            shapes: shapes.into_iter().zip(centres).collect(),
            curves,
        }
    }
}

/// A gap grows with the climb across it, or the arrows of a wide fan would merge into one line.
fn columns(shapes: &[Shape<'_>], arrows: &[Arrow<'_>], layers: &Layers) -> Vec<Column> {
    let count = layers.shapes.iter().map(|place| place.column + 1).max();
    let mut columns = vec![Column::default(); count.unwrap_or(0)];
    let mut widen = |place: Place, width: f64| {
        let column = &mut columns[place.column];
        column.width = column.width.max(width);
    };
    for (shape, &place) in shapes.iter().zip(&layers.shapes) {
        widen(place, shape.room().0.max(shape.width + 2.0 * HEAD_ROOM));
    }
    for (arrow, route) in arrows.iter().zip(&layers.routes) {
        widen(route.label, text_width(arrow.label));
    }
    for (arrow, route) in arrows.iter().zip(&layers.routes) {
        let mut last = layers.shapes[arrow.from];
        for &next in route.places.iter().chain([&layers.shapes[arrow.to]]) {
            let column = &mut columns[last.column.max(next.column)];
            column.climb = column.climb.max((next.y - last.y).abs());
            last = next;
        }
    }
    let mut right = 0.0;
    for column in &mut columns {
        column.x = right + 8.0 + 3.0 * column.climb.sqrt() + column.width / 2.0;
        right = column.x + column.width / 2.0;
    }
    columns
}

/// The top and the bottom of the page.
fn extent(shapes: &[Shape<'_>], layers: &Layers) -> (f64, f64) {
    let shapes = shapes
        .iter()
        .zip(&layers.shapes)
        .flat_map(|(shape, at)| [at.y - shape.room().1 / 2.0, at.y + shape.height / 2.0]);
    let routes = layers.routes.iter().flat_map(|route| {
        let places = route.places.iter().map(|place| place.y);
        places.chain([route.label.y - LINE_HEIGHT])
    });
    let heights = Vec::from_iter(shapes.chain(routes));
    let most = |pick: fn(f64, f64) -> f64| heights.iter().copied().reduce(pick).unwrap_or(0.0);
    (most(f64::min) - MARGIN, most(f64::max) + MARGIN)
}

/// For each arrow, how far below its shapes' centres it leaves and arrives. Those on one side of a
/// shape are spread out in the order that they go off in, so that a head is on its own line.
fn ports(shapes: &[Shape<'_>], arrows: &[Arrow<'_>], layers: &Layers) -> Vec<[f64; 2]> {
    let mut sides: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (index, (arrow, route)) in arrows.iter().zip(&layers.routes).enumerate() {
        let ends = [(arrow.from, 0), (arrow.to, route.places.len() - 1)];
        for (end, (shape, nearest)) in ends.into_iter().enumerate() {
            let Place { column, y } = route.places[nearest];
            let side = sides.entry((shape, column)).or_default();
            side.push((y, index, end));
        }
    }
    let mut ports = vec![[0.0; 2]; arrows.len()];
    for ((shape, _), mut side) in sides {
        side.sort_by(|a, b| a.0.total_cmp(&b.0));
        let gaps = (side.len() - 1) as f64;
        let spacing = PORT_SPACING.min(0.7 * shapes[shape].height / gaps.max(1.0));
        for (position, (_, index, end)) in side.into_iter().enumerate() {
            ports[index][end] = (position as f64 - gaps / 2.0) * spacing;
        }
    }
    ports
}
