//! Steps, checks and branches as rows.

use super::blocks::Writer;
use crate::error::{Error, Result};
use crate::render::equation::Equation;
use crate::render::layout::{self, INDENT, Setting};
use crate::render::math::Math;
use crate::render::text::{self, tidy};
use crate::trace::{Block, Remark, Verdict};
use serde::Serialize;

/// The ems that "∴ O.K." and "∴ NOT O.K." take in their boxes.
const STAMPS: [f64; 2] = [4.2, 6.5];
const LEAST_ASCENT: f64 = 0.9;

#[derive(Serialize, Default)]
pub struct Row {
    pub name: String,
    pub symbol: String,
    pub lines: Vec<Line>,
    /// The first line's height above its baseline, in ems, for levelling the name and the reference with it.
    pub ascent: f64,
    pub wide: bool,
    /// The working's, in ems.
    pub width: f64,
    /// Whether a check follows, which should not open a page alone.
    pub keep_with_next: bool,
    pub source: String,
    pub outcome: String,
    /// Only a check has these two. The summary links to the anchor.
    pub verdict: Option<Verdict>,
    pub anchor: String,
    /// On a comparison sheet, their value.
    pub remark: Option<Remark>,
    /// The work, then the clause. A band takes it from its rows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reference: Option<Vec<String>>,
    #[serde(skip)]
    pub room: Room,
}

#[derive(Serialize)]
pub struct Line {
    pub math: String,
    /// In ems.
    pub indent: f64,
}

/// The ems that the parts of a row take.
#[derive(Default)]
pub struct Room {
    pub name: f64,
    pub symbol: f64,
    pub last_line: f64,
    pub trailer: f64,
}

/// A step, check or branch as the trace has it.
pub struct Entry<'a> {
    name: &'a str,
    equation: Equation,
    reference: &'a str,
    pub source: &'a str,
    outcome: &'a str,
    verdict: Option<Verdict>,
    anchor: String,
    remark: Option<&'a Remark>,
}

impl<'a> Entry<'a> {
    fn new(name: &'a str, equation: Equation, reference: &'a str) -> Self {
        Self { name, equation, reference, source: "", outcome: "", verdict: None, anchor: String::new(), remark: None }
    }

    fn trailer(&self) -> f64 {
        let source = if self.source.is_empty() { 0.0 } else { 1.1 + 0.85 * text::width(self.source) };
        let outcome = if self.outcome.is_empty() { 0.0 } else { 1.6 + text::width(self.outcome) };
        source + outcome + self.verdict.map_or(0.0, |verdict| STAMPS[usize::from(verdict == Verdict::Fail)])
    }
}

impl<'a> Writer<'a> {
    pub(super) fn entry(&self, block: &'a Block, anchor: String) -> Result<Option<Entry<'a>>> {
        let absent = |id: &str| Error::new(format!("the trace shows `{id}` but does not hold it"));
        Ok(Some(match block {
            Block::Step { id } => {
                let step = self.typesetter.find(id).ok_or_else(|| absent(id))?;
                Entry {
                    source: step.source.as_deref().unwrap_or_default(),
                    remark: self.trace.remarks.get(id),
                    ..Entry::new(&step.name, self.typesetter.step(step)?, &step.reference)
                }
            }
            Block::Check { id } => {
                let check = self.trace.check(id).ok_or_else(|| absent(id))?;
                let equation = self.typesetter.comparison(&check.comparison, check.ok)?;
                Entry {
                    verdict: Some(check.verdict()),
                    anchor,
                    remark: self.trace.remarks.get(id).filter(|_| self.typesetter.find(id).is_none()),
                    ..Entry::new(&check.name, equation, &check.comparison.reference)
                }
            }
            Block::Branch(branch) => {
                let equation = self.typesetter.comparison(&branch.comparison, branch.holds)?;
                Entry { outcome: &branch.outcome, ..Entry::new(&branch.name, equation, &branch.comparison.reference) }
            }
            _ => return Ok(None),
        }))
    }

    pub(super) fn rows(&self, entries: Vec<Entry>) -> Vec<Row> {
        let mut rows: Vec<Row> = entries.into_iter().map(|entry| self.row(entry)).collect();
        for next in 1..rows.len() {
            rows[next - 1].keep_with_next = rows[next - 1].verdict.is_none() && rows[next].verdict.is_some();
        }
        rows
    }

    fn row(&self, entry: Entry) -> Row {
        let dialect = &*self.dialect;
        let (trailer, scale) = (entry.trailer(), dialect.math_scale());
        let layout = match self.place.has_bands {
            true => entry.equation.at_least_depth(&Setting { name: entry.name, trailer, scale }),
            false => entry.equation.in_fixed_columns(trailer),
        };
        let line = |line: &layout::Line| Line {
            math: dialect.math(&line.math),
            indent: if line.is_continuation { INDENT } else { 0.0 },
        };
        let work = self
            .trace
            .references
            .iter()
            .find_map(|work| Some([&*work.label, entry.reference.strip_prefix(&work.label)?.strip_prefix(' ')?]));
        let reference = work.unwrap_or([entry.reference, ""]).into_iter().filter(|part| !part.is_empty());
        Row {
            name: dialect.text(entry.name),
            symbol: layout.symbol.as_ref().map(|symbol| dialect.math(symbol)).unwrap_or_default(),
            lines: layout.lines.iter().map(line).collect(),
            ascent: tidy(layout.lines.first().map_or(0.0, |line| line.size.ascent).max(LEAST_ASCENT)),
            wide: layout.is_wide,
            width: layout.width,
            keep_with_next: false,
            source: dialect.text(entry.source),
            outcome: dialect.text(entry.outcome),
            verdict: entry.verdict,
            anchor: entry.anchor,
            remark: entry.remark.map(|remark| Remark { text: dialect.text(&remark.text), ..*remark }),
            reference: Some(reference.map(|part| dialect.text(part)).collect()),
            room: Room {
                name: text::width(entry.name),
                symbol: scale * layout.symbol.as_ref().map_or(0.0, Math::width),
                last_line: scale * layout.lines.last().map_or(0.0, |line| line.size.width),
                trailer,
            },
        }
    }
}
