//! Markdown, as GitHub reads it.

use super::{Dialect, Pictures, data_address, percent_encoded, printable, script::left_to_right, tex, web_address};
use crate::drawing::Drawing;
use crate::input::markdown::{Group, Node};
use crate::render::{math::Math, svg::svg};
use crate::trace::{Align, Picture};
use base64::{Engine, prelude::BASE64_STANDARD};

pub struct Markdown<'a> {
    /// What starts the names of the files beside the sheet. Without it, pictures are written into the sheet.
    pub stem: Option<&'a str>,
    pub companions: &'a mut Vec<(String, Vec<u8>)>,
}

impl Dialect for Markdown<'_> {
    fn text(&self, text: &str) -> String {
        let text = &*left_to_right(text);
        // A list or a rule can only begin at the start of a block.
        let lead = text.chars().take_while(char::is_ascii_digit).count();
        let opens_block = |index: usize, c: char| {
            let ends_word = text.chars().nth(index + 1).is_none_or(|next| next == ' ' || next == c);
            ends_word && if lead == 0 { matches!(c, '-' | '+' | '=') } else { matches!(c, '.' | ')') }
        };
        let mut escaped = String::with_capacity(text.len());
        for (index, c) in printable(text).enumerate() {
            match c {
                '\n' => escaped.push_str("<br>"),
                '<' => escaped.push_str("&lt;"),
                '>' => escaped.push_str("&gt;"),
                '&' => escaped.push_str("&amp;"),
                '\\' | '`' | '*' | '_' | '[' | ']' | '#' | '|' | '$' | '~' | '!' => escaped.extend(['\\', c]),
                c if index == lead && opens_block(index, c) => escaped.extend(['\\', c]),
                c => escaped.push(c),
            }
        }
        escaped
    }

    fn strong(&self, marked_up: &str) -> String {
        format!("**{marked_up}**")
    }

    fn math(&self, math: &Math) -> String {
        format!("${}$", tex::write(math))
    }

    /// GitHub sees a `$` as mathematics only at the edge of a word.
    fn math_between(&self, before: Option<char>, math: &Math, after: Option<char>) -> String {
        let gap = |beside: Option<char>, edges: &str| if beside.is_some_and(|c| !edges.contains(c)) { " " } else { "" };
        format!("{}{}{}", gap(before, " ("), self.math(math), gap(after, " ).,;:"))
    }

    fn figure(&mut self, number: usize, caption: &str, drawing: &Drawing) -> String {
        let svg = svg(drawing, caption);
        let address = match self.stem {
            Some(stem) => self.beside(format!("{stem}-figure-{number}.svg"), svg.into_bytes()),
            None => format!("data:image/svg+xml;base64,{}", BASE64_STANDARD.encode(svg)),
        };
        format!("![{}]({address})", self.text(caption))
    }

    fn picture(&mut self, picture: &Picture, description: &str, _: [f64; 2]) -> String {
        let address = match (self.stem, BASE64_STANDARD.decode(&*picture.base64)) {
            (Some(stem), Ok(bytes)) => {
                let number =
                    1 + self.companions.iter().filter(|(name, _)| name[stem.len()..].starts_with("-picture")).count();
                self.beside(format!("{stem}-picture-{number}.{}", picture.extension()), bytes)
            }
            _ => data_address(picture),
        };
        format!("![{}]({address})", self.text(description))
    }

    fn prose(&mut self, nodes: &[Node], pictures: &Pictures) -> String {
        self.nodes(nodes, pictures).trim_matches('\n').to_owned()
    }
}

impl Markdown<'_> {
    fn beside(&mut self, name: String, bytes: Vec<u8>) -> String {
        let address = percent_encoded(&name, "-._");
        self.companions.push((name, bytes));
        address
    }

    /// Each block opens with a blank line.
    fn nodes(&mut self, nodes: &[Node], pictures: &Pictures) -> String {
        let node = |node: &Node| match node {
            Node::Text(text) => self.text(text),
            Node::Math { marked_up, .. } => marked_up.clone(),
            Node::Code(code) if code.contains(['`', '|', '\\']) => self.text(code),
            Node::Code(code) => format!("`{code}`"),
            Node::CodeBlock(code) => {
                let fence = "`".repeat(3 + code.split(|c| c != '`').map(str::len).max().unwrap_or(0));
                format!("\n\n{fence}\n{code}\n{fence}")
            }
            Node::LineBreak => "<br>".into(),
            Node::Rule => "\n\n---".into(),
            Node::Group(Group::Picture(name), description) => self.illustration(pictures.get(name), description),
            Node::Group(Group::List(first), items) => self.list(*first, items, pictures),
            Node::Group(Group::Table(align), rows) => self.table(align, rows, pictures),
            Node::Group(group, children) => {
                let inner = self.prose(children, pictures);
                match group {
                    Group::Paragraph => format!("\n\n{}", inner.trim_start()),
                    Group::Heading(_) => format!("\n\n### {inner}"),
                    Group::Quote => format!("\n\n> {}", inner.replace('\n', "\n> ")),
                    Group::Emphasis => format!("*{inner}*"),
                    Group::Strong => self.strong(&inner),
                    Group::Struck => format!("~~{inner}~~"),
                    Group::Link(target) => format!("[{inner}]({})", web_address(target)),
                    _ => inner,
                }
            }
        };
        nodes.iter().map(node).collect()
    }

    fn list(&mut self, first: Option<u64>, items: &[Node], pictures: &Pictures) -> String {
        let item = |(index, item): (u64, &Node)| {
            let marker = first.map_or("- ".into(), |first| format!("{}. ", first + index));
            format!(
                "\n{marker}{}",
                self.prose(item.children(), pictures).replace('\n', &format!("\n{}", " ".repeat(marker.len())))
            )
        };
        format!("\n{}", (0..).zip(items).map(item).collect::<String>())
    }

    fn table(&mut self, align: &[Align], rows: &[Node], pictures: &Pictures) -> String {
        let mut table = String::from("\n");
        for (index, row) in rows.iter().enumerate() {
            table += "\n|";
            row.children().iter().for_each(|cell| table += &format!(" {} |", self.prose(cell.children(), pictures)));
            if index == 0 {
                table += "\n|";
                table.extend(align.iter().map(|align| [":--|", ":-:|", "--:|"][*align as usize]));
            }
        }
        table
    }
}
