//! An SVG bar chart of the parser consumer's speeds, relative to Logos.

use crate::engines::{self, Tool};
use crate::speed::{Consumer, Measured};

/// Colours that colour-blind readers can tell apart.
const BARS: [(Tool, &str); 4] = [
    (Tool::Lexgen, "#0072b2"),
    (Tool::Logos, "#e69f00"),
    (Tool::Re2c, "#009e73"),
    (Tool::Flex, "#999999"),
];
const WIDTH: f64 = 760.0;
const LEFT: f64 = 140.0;
const LONGEST_BAR: f64 = 500.0;
const TOP: f64 = 64.0;
const BAR_HEIGHT: f64 = 12.0;

/// The chart. Workloads that Logos did not run are left out.
pub fn svg(results: &[Measured]) -> String {
    let relative = |result: &Measured, tool| result.ratio(Consumer::Parser, tool, Tool::Logos);
    let ratios = results
        .iter()
        .flat_map(|result| BARS.map(|(tool, _)| relative(result, tool)));
    let scale = LONGEST_BAR / ratios.flatten().fold(1.0, f64::max);

    let title = "Lexing speed relative to Logos (longer is faster)";
    let mut shapes = vec![text(
        LEFT,
        22.0,
        r#"font-size="15" font-weight="bold""#,
        title,
    )];
    for ((tool, colour), x) in BARS
        .iter()
        .zip((0..).map(|place| LEFT + 90.0 * f64::from(place)))
    {
        shapes.push(bar(x, 36.0, BAR_HEIGHT, colour));
        shapes.push(text(
            x + 17.0,
            46.0,
            r#"font-size="13""#,
            engines::name(*tool),
        ));
    }
    let mut y = TOP;
    for result in results
        .iter()
        .filter(|result| relative(result, Tool::Logos).is_some())
    {
        let style = r#"font-size="13" text-anchor="end""#;
        shapes.push(text(LEFT - 8.0, y + 16.0, style, result.workload.name));
        for (tool, colour) in BARS {
            if let Some((ratio, speed)) =
                relative(result, tool).zip(result.speed(Consumer::Parser, tool))
            {
                let label = format!("{ratio:.2} ({speed:.0} MB/s)");
                shapes.push(bar(LEFT, y, ratio * scale, colour));
                shapes.push(text(
                    LEFT + ratio * scale + 5.0,
                    y + 9.5,
                    r#"font-size="10""#,
                    &label,
                ));
                y += BAR_HEIGHT;
            }
        }
        y += BAR_HEIGHT;
    }
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{y}" viewBox="0 0 {WIDTH} {y}" font-family="sans-serif" fill="#222" role="img">
<title>{title}</title>
<rect width="100%" height="100%" fill="white"/>
{}
</svg>
"##,
        shapes.join("\n")
    )
}

fn bar(x: f64, y: f64, width: f64, colour: &str) -> String {
    let height = BAR_HEIGHT - 1.0;
    format!(r#"<rect x="{x}" y="{y}" width="{width:.1}" height="{height}" fill="{colour}"/>"#)
}

fn text(x: f64, y: f64, style: &str, words: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y}" {style}>{words}</text>"#)
}
