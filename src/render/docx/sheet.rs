//! The body of the document: each sheet's summary, blocks and closing lists.

use super::{title, working};
use crate::render::dialect::word::xml::{data_table, field, leading, paragraph, runs, styled};
use crate::render::view::{Block, Document, Entry, Outcome, Sheet};
use crate::trace::Align::{Left, Right};

/// The bookmark on the last page.
pub const END: &str = "last_sheet";

/// Gives each bookmark its own id.
#[derive(Default)]
pub struct Bookmarks(usize);

impl Bookmarks {
    pub fn around(&mut self, name: &str, runs: &str) -> String {
        self.0 += 1;
        format!("<w:bookmarkStart w:id=\"{0}\" w:name=\"{name}\"/>{runs}<w:bookmarkEnd w:id=\"{0}\"/>", self.0)
    }
}

pub fn body(document: &Document) -> String {
    let mut bookmarks = Bookmarks::default();
    let mut body = String::new();
    for (index, sheet) in document.sheets.iter().enumerate() {
        let mut xml = summary(sheet) + &blocks(sheet, &mut bookmarks) + &closing(sheet);
        if document.is_pack {
            // Each member's headings go one level down, under its name.
            let demoted = |xml: String, level: u8| {
                xml.replace(
                    &format!("<w:pStyle w:val=\"Heading{level}"),
                    &format!("<w:pStyle w:val=\"Heading{}", level + 1),
                )
            };
            xml = paragraph("Heading1", &bookmarks.around(&format!("sheet_{index}"), &sheet.name))
                + &demoted(demoted(xml, 2), 1);
        }
        let section = title::section(document, index + 1);
        body += &xml;
        body += &match index + 1 == document.sheets.len() {
            true => paragraph("Gap", &bookmarks.around(END, "")) + &section,
            false => format!("<w:p><w:pPr><w:pStyle w:val=\"Gap\"/>{section}</w:pPr></w:p>"),
        };
    }
    body
}

fn words(text: &str) -> String {
    runs(text, "")
}

fn unless_empty(style: &str, runs: &str) -> String {
    if runs.is_empty() { String::new() } else { paragraph(style, runs) }
}

fn numbered_heading(number: usize, text: &str) -> String {
    paragraph("Heading1", &(words(&format!("{number}\u{2002}")) + text))
}

/// The name as a link, and the sheet's number. Word fills that in when it updates fields, as it does for printing.
fn linked(anchor: &str, name: &str) -> [String; 2] {
    if anchor.is_empty() {
        return [name.into(), String::new()];
    }
    [format!("<w:hyperlink w:anchor=\"{anchor}\">{name}</w:hyperlink>"), field(&format!("PAGEREF {anchor} \\h"), "→")]
}

fn stamp(verdict: &str) -> String {
    match verdict {
        "pass" => words("O.K."),
        "none" => words("No check"),
        "fail" => styled(&words("NOT\u{a0}O.K."), "Alarm"),
        _ => styled(&words("ERROR"), "Alarm"),
    }
}

fn summary(sheet: &Sheet) -> String {
    let member = |entry: &Entry| {
        let [name, number] =
            linked(&if entry.index > 0 { format!("sheet_{}", entry.index) } else { String::new() }, &entry.name);
        let description =
            entry.description.clone() + &words(if entry.has_warnings { "; see its warnings" } else { "" });
        vec![name, description, entry.governing.clone(), entry.ratio.clone(), stamp(entry.verdict), number]
    };
    let check = |check: &Outcome| {
        let [name, number] = linked(&check.anchor, &check.name);
        let verdict = stamp(if check.ok { "pass" } else { "fail" });
        vec![name, check.effect.clone(), check.limit.clone(), check.ratio.clone(), verdict, number]
    };
    let listed = |head: [&str; 3], [a, b, c]: [f64; 3], middle, rows: Vec<Vec<String>>| {
        if rows.is_empty() {
            return String::new();
        }
        let head = head.into_iter().chain(["Ratio", "", "Sheet"]).map(words).collect();
        data_table(
            &[a, b, c, 4.8, 5.3, 3.2],
            &[Left, middle, middle, Right, Right, Right],
            &[vec![head], rows].concat(),
        )
    };
    let warning = |text: &String| paragraph("Warning", &(styled(&words("Warning. "), "Strong") + text));
    let notes =
        if sheet.notes.is_empty() { String::new() } else { paragraph("Heading1", &words("Notes")) + &sheet.notes };
    [
        paragraph("Heading1", &words("Summary")),
        paragraph("BodyText", &sheet.statement),
        unless_empty("BodyText", &sheet.unchecked),
        listed(
            ["Member", "Description", "Governing"],
            [7.5, 12.5, 8.0],
            Left,
            sheet.contents.iter().map(member).collect(),
        ),
        listed(
            ["Check", sheet.check_headings[0], sheet.check_headings[1]],
            [14.0, 7.0, 7.0],
            Right,
            sheet.checks.iter().map(check).collect(),
        ),
        sheet.warnings.iter().map(warning).collect(),
        unless_empty("Aside", &sheet.aside),
        notes,
    ]
    .concat()
}

fn blocks(sheet: &Sheet, bookmarks: &mut Bookmarks) -> String {
    let block = |block: &Block| match block {
        Block::Heading { number, text } => numbered_heading(*number, text),
        Block::Subheading { text } => paragraph("Heading2", text),
        Block::Text { text } => leading("BodyText", text),
        Block::Prose { text } => text.clone(),
        Block::Working { bands } => working::table(bands, bookmarks),
        Block::Rows { .. } | Block::ForTera(_) => unreachable!("only a template gets these"),
        Block::Table(table) => {
            data_table(&table.widths, &table.align, &[std::slice::from_ref(&table.head), &table.rows].concat())
        }
        Block::Figure { number, caption, image, .. } => {
            paragraph("Figure", image)
                + &paragraph("Caption", &(styled(&words(&format!("Figure {number}. ")), "Strong") + caption))
        }
    };
    sheet.blocks.iter().map(block).collect()
}

fn closing(sheet: &Sheet) -> String {
    if !sheet.contents.is_empty() {
        return String::new();
    }
    let headed = |heading: &str, items: String| {
        if items.is_empty() { items } else { paragraph("Heading2", &words(heading)) + &items }
    };
    let bullets = |items: &[String]| items.iter().map(|item| paragraph("ListBullet", item)).collect();
    // They stay together, so that the last page is never one line with no heading.
    let work = |([label, title], number): (&[String; 2], usize)| {
        let write = if number < sheet.references.len() { leading } else { paragraph };
        write("Bibliography", &format!("{label}<w:r><w:tab/></w:r>{title}"))
    };
    [
        numbered_heading(sheet.conclusion_number, &words("Conclusion")),
        paragraph("BodyText", &sheet.conclusion),
        headed("Assumptions", bullets(&sheet.assumptions)),
        headed("Not checked", bullets(&sheet.not_checked)),
        headed("References", sheet.references.iter().zip(1..).map(work).collect()),
    ]
    .concat()
}
