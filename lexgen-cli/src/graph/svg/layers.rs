//! Asks dagre for the column and the height of each shape, and of each arrow on its way.

use super::shape::{Arrow, LINE_HEIGHT, Shape, text_width};
use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

/// The most states and edges, together.
const MOST_PARTS: usize = 2000;
/// An edge takes memory in each column that it crosses, and a few edges can cross very many.
const MOST_CROSSED: usize = 25_000;
/// The time to untangle the edges can't be told beforehand. This is ample, so that load does not decide.
const MOST_TIME: Duration = Duration::from_secs(60);
/// The layout recurses as deep as the longest path.
const STACK: usize = 64 << 20;
const FAILED: &str = "the layout failed";

#[derive(Clone, Copy)]
pub struct Place {
    pub column: usize,
    pub y: f64,
}

/// An arrow's place in each column between its ends. There is always at least one.
pub struct Route {
    pub places: Vec<Place>,
    /// The place that has room above it for the label.
    pub label: Place,
}

pub struct Layers {
    pub shapes: Vec<Place>,
    pub routes: Vec<Route>,
}

/// An arrow without its borrowed text, for another thread.
struct Link {
    from: usize,
    to: usize,
    label_width: f64,
}

/// An error says which limit was passed. `parts` is the count of states and edges.
pub fn arrange(shapes: &[Shape<'_>], arrows: &[Arrow<'_>], parts: usize) -> Result<Layers, String> {
    if parts > MOST_PARTS {
        return Err(format!(
            "the limit is {MOST_PARTS} states and edges together"
        ));
    }
    let rooms = Vec::from_iter(shapes.iter().map(Shape::room));
    let links = Vec::from_iter(arrows.iter().map(|arrow| Link {
        from: arrow.from,
        to: arrow.to,
        label_width: text_width(arrow.label),
    }));
    within(MOST_TIME, move || {
        if columns_crossed(rooms.len(), &links) > MOST_CROSSED {
            return Err(format!(
                "its edges cross more than the limit of {MOST_CROSSED} columns in all"
            ));
        }
        lay_out(&rooms, &links).ok_or(FAILED.to_owned())
    })
}

/// The work can't be interrupted, so if it is late it goes on until the program exits.
fn within<T: Send + 'static>(
    limit: Duration,
    work: impl FnOnce() -> Result<T, String> + Send + 'static,
) -> Result<T, String> {
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new()
        .stack_size(STACK)
        .spawn(move || drop(sender.send(work())))
        .map_err(|error| format!("{FAILED}: {error}"))?;
    receiver.recv_timeout(limit).map_err(|error| match error {
        RecvTimeoutError::Timeout => format!(
            "its layout takes more than the limit of {} seconds",
            limit.as_secs()
        ),
        RecvTimeoutError::Disconnected => FAILED.to_owned(),
    })?
}

fn name(index: usize) -> String {
    format!("n{index:04}")
}

fn graph(rooms: &[(f64, f64)], links: &[Link]) -> Graph<NodeLabel, EdgeLabel> {
    let mut graph = Graph::with_options(GraphOptions {
        directed: true,
        multigraph: true,
        compound: false,
    });
    for (index, &(width, height)) in rooms.iter().enumerate() {
        let node = NodeLabel {
            width,
            height,
            ..NodeLabel::default()
        };
        graph.set_node(name(index), Some(node));
    }
    for (index, link) in links.iter().enumerate() {
        // The line runs through the middle of this box, and the text takes the upper half.
        let edge = EdgeLabel {
            width: link.label_width,
            height: 1.5 * LINE_HEIGHT,
            labelpos: LabelPos::Center,
            ..EdgeLabel::default()
        };
        graph.set_edge(
            name(link.from),
            name(link.to),
            Some(edge),
            Some(&name(index)),
        );
    }
    graph
}

/// An estimate. A shape's column is taken to be the length of the longest path from it, cycles aside.
fn columns_crossed(shapes: usize, links: &[Link]) -> usize {
    fn visit(shape: usize, links: &[Link], seen: &mut [bool], columns: &mut [Option<usize>]) {
        if std::mem::replace(&mut seen[shape], true) {
            return;
        }
        let mut column = 0;
        for link in links.iter().filter(|link| link.from == shape) {
            visit(link.to, links, seen, columns);
            column = column.max(columns[link.to].map_or(0, |next| next + 1));
        }
        columns[shape] = Some(column);
    }
    let (mut seen, mut columns) = (vec![false; shapes], vec![None; shapes]);
    (0..shapes).for_each(|shape| visit(shape, links, &mut seen, &mut columns));
    let crossed = |link: &Link| Some(columns[link.from]?.abs_diff(columns[link.to]?));
    links.iter().filter_map(crossed).sum()
}

fn lay_out(rooms: &[(f64, f64)], links: &[Link]) -> Option<Layers> {
    let mut graph = graph(rooms, links);
    let options = LayoutOptions {
        rankdir: RankDir::LR,
        nodesep: 16.0,
        edgesep: 10.0,
        tie_keep_first: true,
        ..LayoutOptions::default()
    };
    dagre::layout(&mut graph, Some(options));

    let place = |index| {
        let node = graph.node(&name(index))?;
        let column = usize::try_from(node.rank?).ok()?;
        Some(Place { column, y: node.y? })
    };
    let shapes: Vec<_> = (0..rooms.len()).map(place).collect::<Option<_>>()?;
    let route = |(index, link): (usize, &Link)| {
        let edge = graph.edge(&name(link.from), &name(link.to), Some(&name(index)))?;
        route(edge, shapes[link.from].column, shapes[link.to].column)
    };
    let routes = links.iter().enumerate().map(route).collect::<Option<_>>()?;
    Some(Layers { shapes, routes })
}

fn route(edge: &EdgeLabel, from: usize, to: usize) -> Option<Route> {
    // The first and the last point are on the shapes.
    let points = edge.points.get(1..from.abs_diff(to))?;
    let places = Vec::from_iter(points.iter().zip(1..).map(|(point, step)| Place {
        column: if from < to { from + step } else { from - step },
        y: point.y,
    }));
    let labelled = points.iter().position(|point| Some(point.x) == edge.x);
    let label = *places.get(labelled.unwrap_or(places.len() / 2))?;
    Some(Route { places, label })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_that_is_late_is_not_waited_for() {
        let (_held, never) = mpsc::channel::<()>();
        let late = within(Duration::ZERO, move || Ok(never.recv()));
        assert!(late.unwrap_err().contains("limit of 0 seconds"));
    }
}
