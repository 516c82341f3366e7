//! A drawing as XML. It has attributes in place of a style sheet, which some viewers drop and which
//! would leak into a page that the picture is pasted in.

use super::drawing::{Curve, Drawing, Point, Stretch};
use super::shape::{FONT_SIZE, Kind, LINE_HEIGHT, LOOP_HEIGHT, Shape};
use crate::terminal::visible;
use std::io::{self, Write};

const FONTS: &str = "Menlo, Consolas, 'DejaVu Sans Mono', monospace";
const INK: &str = "#263238";
const LINE: &str = "#546e7a";
const ACCEPTING: &str = "#e3f2fd";
/// The picture brings its own background, since it can't know the colour of the page.
const PAPER: &str = "#ffffff";
/// From the middle of a line of text down to its baseline.
const BASELINE: f64 = 0.35 * FONT_SIZE;

pub fn write(drawing: &Drawing<'_>, out: &mut impl Write) -> io::Result<()> {
    let (width, height) = (drawing.width.ceil(), drawing.height.ceil());
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONTS}" font-size="{FONT_SIZE}" text-anchor="middle" fill="{INK}">
<marker id="lexgen-head" markerUnits="userSpaceOnUse" markerWidth="8" markerHeight="7" refX="8" refY="3.5" orient="auto"><path d="M0 0L8 3.5L0 7z" fill="{LINE}"/></marker>
<rect width="{width}" height="{height}" rx="6" fill="{PAPER}"/>"#
    )?;
    let name = |shape: usize| name(&drawing.shapes[shape].0);
    for curve in &drawing.curves {
        let ends = [name(curve.from), name(curve.to)];
        edge(out, ends, &path(curve), &[curve.label], curve.label_at)?;
    }
    for (shape, centre) in &drawing.shapes {
        if !shape.loops.is_empty() {
            self_loop(out, shape, *centre)?;
        }
        node(out, shape, *centre)?;
    }
    writeln!(out, "</svg>")
}

fn name<'p>(shape: &Shape<'p>) -> &'p str {
    shape.lines.first().copied().unwrap_or("start")
}

fn node(out: &mut impl Write, shape: &Shape<'_>, (x, y): Point) -> io::Result<()> {
    let (class, fill, insets): (_, _, &[f64]) = match shape.kind {
        Kind::Start => ("start", PAPER, &[]),
        Kind::State => ("state", PAPER, &[0.0]),
        Kind::Accepting => ("state accepting", ACCEPTING, &[0.0, 3.0]),
    };
    write!(out, r#"<g class="{class}">"#)?;
    for inset in insets {
        let (width, height) = (shape.width - 2.0 * inset, shape.height - 2.0 * inset);
        let (left, top, radius) = (x - width / 2.0, y - height / 2.0, shape.radius - inset);
        write!(
            out,
            r#"<rect x="{left:.1}" y="{top:.1}" width="{width:.1}" height="{height:.1}" rx="{radius:.1}" fill="{fill}" stroke="{INK}"/>"#
        )?;
    }
    let bottom = y + shape.lines.len() as f64 * LINE_HEIGHT / 2.0;
    text(out, &shape.lines, (x, bottom))?;
    writeln!(out, "</g>")
}

fn self_loop(out: &mut impl Write, shape: &Shape<'_>, (x, y): Point) -> io::Result<()> {
    let (foot, top) = (
        y - shape.half_height_at(7.0),
        y - shape.height / 2.0 - LOOP_HEIGHT,
    );
    // A cubic curve gets three quarters of the way to its control points.
    let control = foot + (top - foot) / 0.75;
    let [a, b, c, d] = [-7.0, -16.0, 16.0, 7.0].map(|dx| x + dx);
    let path =
        format!("M{a:.1} {foot:.1}C{b:.1} {control:.1} {c:.1} {control:.1} {d:.1} {foot:.1}");
    edge(out, [name(shape); 2], &path, &shape.loops, (x, top))
}

/// The title shows under the pointer, which helps with an edge whose ends are far away.
fn edge(
    out: &mut impl Write,
    ends: [&str; 2],
    path: &str,
    labels: &[&str],
    (x, y): Point,
) -> io::Result<()> {
    let [from, to] = ends.map(escape);
    write!(
        out,
        r#"<g class="edge"><title>{from} → {to}</title><path d="{path}" fill="none" stroke="{LINE}" marker-end="url(#lexgen-head)"/>"#
    )?;
    text(out, labels, (x, y - 1.0))?;
    writeln!(out, "</g>")
}

fn path(curve: &Curve<'_>) -> String {
    let mut path = String::new();
    let mut last = None;
    for &Stretch { start, end, y } in &curve.stretches {
        match last {
            None => path += &format!("M{start:.1} {y:.1}"),
            Some((_, last_y)) if last_y == y => {}
            Some((last_x, last_y)) => {
                let x = f64::midpoint(last_x, start);
                path += &format!("C{x:.1} {last_y:.1} {x:.1} {y:.1} {start:.1} {y:.1}");
            }
        }
        path += &format!("H{end:.1}");
        last = Some((end, y));
    }
    path
}

/// Lines of text that stand on this point.
fn text(out: &mut impl Write, lines: &[&str], (x, bottom): Point) -> io::Result<()> {
    for (index, line) in lines.iter().enumerate().filter(|(_, it)| !it.is_empty()) {
        let y = bottom - ((lines.len() - index) as f64 - 0.5) * LINE_HEIGHT + BASELINE;
        let line = escape(line);
        write!(
            out,
            r#"<text x="{x:.1}" y="{y:.1}" xml:space="preserve">{line}</text>"#
        )?;
    }
    Ok(())
}

/// For the content of an element: no text of the user's goes in an attribute.
fn escape(text: &str) -> String {
    visible(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
