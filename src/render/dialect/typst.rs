//! Typst. Text goes in as string literals, in which no mark-up has any effect.

use super::script::{is_other_script, left_to_right};
use super::{Dialect, Pictures, data_address, printable, typst_math};
use crate::drawing::Drawing;
use crate::input::markdown::{Group, LONGEST_RUN, Node};
use crate::render::svg::svg;
use crate::render::{Pack, math::Math};
use crate::trace::Picture;

/// What stands a unit square upright, for each Exif orientation.
const UPRIGHT: [&str; 8] = [
    "1 0 0 1 0 0",
    "-1 0 0 1 1 0",
    "-1 0 0 -1 1 1",
    "1 0 0 -1 0 1",
    "0 1 1 0 0 0",
    "0 1 -1 0 1 0",
    "0 -1 -1 0 1 1",
    "0 -1 1 0 0 1",
];

pub struct Typst;

fn literal(characters: impl Iterator<Item = char>) -> String {
    let mut literal = String::from('"');
    for c in characters {
        match c {
            '"' | '\\' => literal.extend(['\\', c]),
            '\n' => literal.push_str("\\n"),
            c if c.is_control() => literal.push_str(&format!("\\u{{{:x}}}", u32::from(c))),
            c => literal.push(c),
        }
    }
    literal + "\""
}

/// A string literal.
pub fn quoted(text: &str) -> String {
    literal(printable(text))
}

fn svg_image(svg: &str, description: &str) -> String {
    format!("#image(bytes({}), format: \"svg\", alt: {});", literal(svg.chars()), quoted(description))
}

/// A PNG or JPEG inside an SVG, since Typst cannot decode base64 itself and the source must need no other file.
fn wrapped(picture: &Picture, bytes: &[u8], [width, height]: [f64; 2]) -> String {
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{width}pt' height='{height}pt' viewBox='0 0 {width} {height}'>\
         <image width='1' height='1' preserveAspectRatio='none' transform='scale({width} {height}) matrix({})' href='{}'/></svg>",
        UPRIGHT[Picture::orientation(bytes) - 1],
        data_address(picture)
    )
}

impl Typst {
    /// What the template needs besides the document.
    pub fn context(pack: &Pack) -> tera::Context {
        let bytes = |file: &[u8]| match std::str::from_utf8(file) {
            Ok(text) => format!("bytes({})", literal(text.chars())),
            Err(_) => format!("bytes(({}))", file.iter().map(|byte| format!("{byte},")).collect::<String>()),
        };
        let media_type = |name: &str| match name.rsplit('.').next() {
            Some("xlsx") => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Some("xls") => "application/vnd.ms-excel",
            Some("ods") => "application/vnd.oasis.opendocument.spreadsheet",
            _ => "text/plain",
        };
        let attachments: Vec<_> =
            pack.attachments.iter().map(|(name, file)| [quoted(name), bytes(file), quoted(media_type(name))]).collect();
        let mut context = tera::Context::new();
        context.insert("attachments", &attachments);
        context
    }
}

impl Dialect for Typst {
    fn text(&self, text: &str) -> String {
        if text.is_empty() {
            return String::new();
        }
        // Letters that join, or run from the right, would be garbled if they were set one by one.
        let is_long =
            |run: &str| run.chars().count() > LONGEST_RUN && !run.contains(|c| c == '\u{a0}' || is_other_script(c));
        let mut typst = String::new();
        let mut plain = String::new();
        for run in left_to_right(text).split_inclusive([' ', '-', '/', '\n']) {
            if is_long(run.trim_end_matches([' ', '-', '/', '\n', '.', ',', ':', ')'])) {
                typst += &format!("#{};#anywhere({});", quoted(&std::mem::take(&mut plain)), quoted(run));
            } else {
                plain += run;
            }
        }
        typst + &format!("#{};", quoted(&plain))
    }

    fn metadata(&self, text: &str) -> String {
        quoted(text)
    }

    fn strong(&self, marked_up: &str) -> String {
        format!("#strong[{marked_up}];")
    }

    fn math(&self, math: &Math) -> String {
        format!("#box($display({})$);", typst_math::write(math))
    }

    fn figure(&mut self, _: usize, caption: &str, drawing: &Drawing) -> String {
        svg_image(&svg(drawing, caption), caption)
    }

    fn picture(&mut self, picture: &Picture, description: &str, size: [f64; 2]) -> String {
        // An SVG inside another would lose its lettering.
        let svg = String::from_utf8(picture.bytes()).unwrap_or_else(|raster| wrapped(picture, raster.as_bytes(), size));
        format!(
            "#box(layout(room => image(bytes({}), format: \"svg\", alt: {}, width: calc.min({}pt, room.width))));",
            literal(svg.chars()),
            quoted(description),
            size[0]
        )
    }

    fn mention_logo(&self, number: usize, _: &Picture) -> Option<String> {
        Some(format!("#pack-logo-{number};"))
    }

    /// On the first line, so that Typst's line numbers are still the template's.
    fn define_logos(&mut self, text: &mut String, logos: &[Picture]) {
        for (number, picture) in logos.iter().enumerate() {
            text.insert_str(0, &format!("#let pack-logo-{number} = [{}];", self.logo(picture)));
        }
    }

    fn prose(&mut self, nodes: &[Node], pictures: &Pictures) -> String {
        let node = |node: &Node| match node {
            Node::Text(text) => self.text(text),
            Node::Math { marked_up, .. } => marked_up.clone(),
            Node::Code(code) => format!("#code[{}];", self.text(code)),
            Node::CodeBlock(code) => format!("#block(code[{}]);\n", self.text(code)),
            Node::LineBreak => "#linebreak();".into(),
            Node::Rule => "#line(length: 100%, stroke: 0.4pt);\n".into(),
            Node::Group(Group::Picture(name), description) => self.illustration(pictures.get(name), description),
            Node::Group(group, children) => {
                let inner = self.prose(children, pictures);
                match group {
                    Group::Paragraph => format!("#parbreak();{inner}#parbreak();\n"),
                    Group::Heading(_) => format!("#heading(depth: 2)[{inner}];\n"),
                    Group::Quote => {
                        format!("#block(stroke: (left: 1pt + gray), inset: (left: 8pt, y: 2pt))[{inner}];\n")
                    }
                    Group::List(None) => format!("#list({inner});\n"),
                    Group::List(Some(first)) => format!("#enum(start: {first}, {inner});\n"),
                    Group::Table(align) => {
                        format!(
                            "#data(({}), {inner});\n",
                            align.iter().map(|align| format!("{},", align.name())).collect::<String>()
                        )
                    }
                    Group::Item | Group::Cell => format!("[{inner}], "),
                    Group::Emphasis => format!("#emph[{inner}];"),
                    Group::Strong => self.strong(&inner),
                    Group::Struck => format!("#strike[{inner}];"),
                    Group::Link(target) => format!("#link({})[{inner}];", quoted(target)),
                    _ => inner,
                }
            }
        };
        nodes.iter().map(node).collect()
    }
}
