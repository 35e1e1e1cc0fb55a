//! A drawing as SVG.

use super::dialect::escape_xml;
use crate::drawing::{Anchor, Drawing, Fill, Label, Mark, Point, Run, Stroke, TEXT_SIZE};
use crate::formula::Symbol;
use compact_str::CompactString;
use std::fmt::Write;

const SUBSCRIPT_DROP: f64 = 1.8;

pub fn svg(drawing: &Drawing, title: &str) -> String {
    let Drawing { width, top, height, marks } = drawing;
    // The white ground keeps it legible on a dark page.
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' role='img' width='{width}pt' height='{height}pt' viewBox='0 {top} {width} {height}' \
         font-family='Libertinus Serif, Sheet Text, Times New Roman, serif' font-size='{TEXT_SIZE}' stroke-linejoin='round'>\
         <title>{}</title><rect y='{top}' width='{width}' height='{height}' fill='#fff'/>\n",
        escape_xml(title)
    );
    for mark in marks {
        _ = match mark {
            Mark::Line { points, stroke } => {
                writeln!(svg, "<polyline points='{}' fill='none'{}/>", listed(points), stroked(*stroke))
            }
            Mark::Area { points, stroke, fill } => {
                writeln!(svg, "<polygon points='{}' fill='{}'{}/>", listed(points), shade(*fill), stroked(*stroke))
            }
            Mark::Circle { centre: [x, y], radius, fill } => {
                let [x, y] = [x, y].map(|length| number(*length));
                writeln!(
                    svg,
                    "<circle cx='{x}' cy='{y}' r='{radius}' fill='{}'{}/>",
                    shade(*fill),
                    stroked(Stroke::Solid)
                )
            }
            Mark::Text { at: [x, y], anchor, vertical, label } => {
                let anchor = match anchor {
                    Anchor::Start => "start",
                    Anchor::Middle => "middle",
                    Anchor::End => "end",
                };
                let [x, y] = [x, y].map(|length| number(*length));
                let turn = if *vertical { format!(" transform='rotate(-90 {x} {y})'") } else { String::new() };
                writeln!(svg, "<text x='{x}' y='{y}' text-anchor='{anchor}'{turn}>{}</text>", spans(label))
            }
        };
    }
    svg + "</svg>"
}

/// A diagram has hundreds, and `Display` for a float would be most of the work of it.
fn number(length: f64) -> CompactString {
    let mut buffer = zmij::Buffer::new();
    let digits = buffer.format(length);
    digits.strip_suffix(".0").unwrap_or(digits).into()
}

fn listed(points: &[Point]) -> String {
    let mut text = String::with_capacity(14 * points.len());
    for (length, gap) in points.as_flattened().iter().zip([',', ' '].into_iter().cycle()) {
        text.push_str(&number(*length));
        text.push(gap);
    }
    text.pop();
    text
}

/// In points.
pub struct Pen {
    pub colour: &'static str,
    pub width: f64,
    /// The length of each dash, and of the gap after it.
    pub dashes: &'static [f64],
}

pub fn pen(stroke: Stroke) -> Option<Pen> {
    let (width, dashes): (f64, &[f64]) = match stroke {
        Stroke::None => return None,
        Stroke::Faint => (0.35, &[]),
        Stroke::Thin => (0.4, &[]),
        Stroke::Solid => (0.7, &[]),
        Stroke::Heavy => (1.2, &[]),
        Stroke::Dashed => (0.7, &[4.0, 2.0]),
        Stroke::Dotted => (0.8, &[0.9, 1.8]),
        Stroke::Chain => (0.45, &[7.0, 1.8, 1.2, 1.8]),
    };
    Some(Pen { colour: if stroke == Stroke::Faint { "#ccc" } else { "#000" }, width, dashes })
}

fn stroked(stroke: Stroke) -> String {
    let Some(Pen { colour, width, dashes }) = pen(stroke) else { return String::new() };
    let dashes: Vec<CompactString> = dashes.iter().copied().map(number).collect();
    let dashes = if dashes.is_empty() { String::new() } else { format!(" stroke-dasharray='{}'", dashes.join(" ")) };
    format!(" stroke='{colour}' stroke-width='{}'{dashes}", number(width))
}

pub fn shade(fill: Fill) -> &'static str {
    match fill {
        Fill::White => "#fff",
        Fill::Light => "#e6e6e6",
        Fill::Grey => "#bbb",
        Fill::Black => "#000",
    }
}

/// Subscripts drop by `dy`, since not every browser honours `baseline-shift`.
fn spans(label: &Label) -> String {
    let mut spans = String::new();
    let mut is_dropped = false;
    for run in &label.0 {
        let rise = if std::mem::take(&mut is_dropped) { format!(" dy='-{SUBSCRIPT_DROP}'") } else { String::new() };
        match run {
            Run::Text(text) => spans += &format!("<tspan{rise}>{}</tspan>", escape_xml(text)),
            Run::Symbol(text) => {
                let symbol = Symbol::parse(text);
                spans += &format!("<tspan{rise} font-style='italic'>{}</tspan>", symbol.head());
                if !symbol.subscript.is_empty() {
                    spans += &format!("<tspan dy='{SUBSCRIPT_DROP}' font-size='6.4'>{}</tspan>", symbol.subscript);
                    is_dropped = true;
                }
            }
        }
    }
    spans
}
