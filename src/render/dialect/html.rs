//! HTML.

use super::{Dialect, LOGO, Pictures, data_address, fitted, mathml, printable, script::left_to_right};
use crate::drawing::Drawing;
use crate::input::markdown::{Group, LONGEST_RUN, Node, longest_run};
use crate::render::{math::Math, svg::svg};
use crate::trace::{Align, Picture};
use base64::engine::{Engine, Simd, general_purpose::PAD};
use std::collections::BTreeMap;
use std::sync::LazyLock;

/// With these in the file, a sheet looks the same and breaks its lines alike on any machine.
const FONTS: [(&str, &[u8]); 5] = [
    ("text", include_bytes!("../../../templates/fonts/text.woff2")),
    ("text_bold", include_bytes!("../../../templates/fonts/text-bold.woff2")),
    ("text_italic", include_bytes!("../../../templates/fonts/text-italic.woff2")),
    ("math", include_bytes!("../../../templates/fonts/math.woff2")),
    ("math_bold", include_bytes!("../../../templates/fonts/math-bold.woff2")),
];

pub struct Html;

pub fn escape_xml(text: &str) -> String {
    escaped(text, "\n")
}

fn escaped(text: &str, line_break: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~') && !b"&<>\"".contains(&byte)) {
        return text.into();
    }
    let mut escaped = String::with_capacity(text.len());
    for c in printable(text) {
        match c {
            '\n' => escaped.push_str(line_break),
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            c => escaped.push(c),
        }
    }
    escaped
}

impl Html {
    /// What the template needs besides the document.
    pub fn context() -> tera::Context {
        static CONTEXT: LazyLock<tera::Context> = LazyLock::new(|| {
            let base64 = Simd::standard(PAD);
            let fonts: BTreeMap<_, _> =
                FONTS.iter().map(|(name, bytes)| (*name, tera::Value::from(base64.encode(bytes)))).collect();
            let mut context = tera::Context::new();
            context.insert_value("fonts", fonts.into());
            context
        });
        CONTEXT.clone()
    }
}

impl Dialect for Html {
    fn text(&self, text: &str) -> String {
        escaped(&left_to_right(text), "<br>")
    }

    fn strong(&self, marked_up: &str) -> String {
        format!("<strong>{marked_up}</strong>")
    }

    fn math(&self, math: &Math) -> String {
        mathml::write(math)
    }

    fn figure(&mut self, _: usize, caption: &str, drawing: &Drawing) -> String {
        svg(drawing, caption)
    }

    fn picture(&mut self, picture: &Picture, description: &str, [width, _]: [f64; 2]) -> String {
        format!("<img alt=\"{}\" style=\"width:{width}pt\" src=\"{}\">", escape_xml(description), data_address(picture))
    }

    fn mention_logo(&self, number: usize, picture: &Picture) -> Option<String> {
        let [width, height] = fitted(picture, LOGO, f64::INFINITY);
        Some(format!(
            "<svg role=\"img\" aria-label=\"Logo\" style=\"width:{width}pt\" viewBox=\"0 0 {width} {height}\"><use href=\"#logo-{number}\"/></svg>"
        ))
    }

    fn define_logos(&mut self, text: &mut String, logos: &[Picture]) {
        for (number, picture) in logos.iter().enumerate() {
            let ([width, height], address) = (fitted(picture, LOGO, f64::INFINITY), data_address(picture));
            let definition = format!(
                "<svg aria-hidden=\"true\" style=\"position:absolute;top:0;width:0;height:0\"><defs>\
                 <image id=\"logo-{number}\" width=\"{width}\" height=\"{height}\" href=\"{address}\"/></defs></svg>\n"
            );
            // At the end it would take the place of the last sheet, for rules that look for that one.
            let body = text.find("<body").and_then(|start| Some(start + text[start..].find('>')? + 1));
            text.insert_str(body.unwrap_or(text.len()), &definition);
        }
    }

    fn prose(&mut self, nodes: &[Node], pictures: &Pictures) -> String {
        let node = |node: &Node| match node {
            Node::Text(text) => self.text(text),
            Node::Math { marked_up, .. } => marked_up.clone(),
            Node::Code(code) => format!("<code>{}</code>", escape_xml(code)),
            Node::CodeBlock(code) => format!("<pre>{}</pre>\n", escape_xml(code)),
            Node::LineBreak => "<br>".into(),
            Node::Rule => "<hr>\n".into(),
            Node::Group(Group::Picture(name), description) => self.illustration(pictures.get(name), description),
            Node::Group(Group::Table(align), rows) => self.table(align, rows, pictures),
            Node::Group(group, children) => {
                let inner = self.prose(children, pictures);
                match group {
                    Group::Paragraph => format!("<p>{inner}</p>\n"),
                    Group::Heading(_) => format!("<h3>{inner}</h3>\n"),
                    Group::Quote => format!("<blockquote>{inner}</blockquote>\n"),
                    Group::List(None) => format!("<ul>{inner}</ul>\n"),
                    Group::List(Some(first)) => format!("<ol start=\"{first}\">{inner}</ol>\n"),
                    Group::Item => format!("<li>{inner}</li>"),
                    Group::Emphasis => format!("<em>{inner}</em>"),
                    Group::Strong => self.strong(&inner),
                    Group::Struck => format!("<s>{inner}</s>"),
                    Group::Link(target) => format!("<a href=\"{}\">{inner}</a>", escape_xml(target)),
                    _ => inner,
                }
            }
        };
        nodes.iter().map(node).collect()
    }
}

impl Html {
    fn table(&mut self, align: &[Align], rows: &[Node], pictures: &Pictures) -> String {
        let mut html = String::from("<table class=\"data\">");
        for (index, row) in rows.iter().enumerate() {
            let tag = if index == 0 { "th" } else { "td" };
            html += if index == 0 { "<thead><tr>" } else { "<tr>" };
            for (cell, align) in row.children().iter().zip(align) {
                // A squeezed column would otherwise split its numbers.
                let wrap = if longest_run(cell) > LONGEST_RUN { "anywhere" } else { "normal" };
                let inner = self.prose(cell.children(), pictures);
                html += &format!("<{tag} class=\"{}\" style=\"overflow-wrap:{wrap}\">{inner}</{tag}>", align.name());
            }
            html += if index == 0 { "</tr></thead>" } else { "</tr>" };
        }
        html + "</table>\n"
    }
}
