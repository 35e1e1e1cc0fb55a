//! Working set compactly: short steps side by side, and a source that several share given once.

use super::blocks::Writer;
use super::rows::{Entry, Row};
use crate::render::layout::GUTTER;
use crate::render::text::{BODY, tidy};
use serde::Serialize;

/// The ems between columns.
pub const COLUMN_GAP: f64 = 1.0;
const FEWEST_SHARING_A_SOURCE: usize = 3;

/// One row, or up to three that stand side by side and have the same reference.
#[derive(Serialize)]
pub struct Band {
    /// What is said above it of the source of the steps that start here.
    pub note: String,
    /// The equal columns that it is parted into. The last may be empty.
    pub columns: usize,
    pub rows: Vec<Row>,
    pub ascent: f64,
    pub keep_with_next: bool,
    pub reference: Vec<String>,
}

impl Writer<'_> {
    pub(super) fn bands(&self, mut entries: Vec<Entry>) -> Vec<Band> {
        // Each stretch is a count of entries, and the source that they share, if they do.
        let mut stretches: Vec<(usize, &str)> = Vec::new();
        for run in entries.chunk_by_mut(|a, b| a.source == b.source) {
            let shared = if run.len() >= FEWEST_SHARING_A_SOURCE { run[0].source } else { "" };
            run.iter_mut().filter(|_| !shared.is_empty()).for_each(|entry| entry.source = "");
            match stretches.last_mut() {
                Some((count, "")) if shared.is_empty() => *count += run.len(),
                _ => stretches.push((run.len(), shared)),
            }
        }
        let mut rows = self.rows(entries).into_iter();
        let mut bands = Vec::new();
        for (count, source) in stretches {
            let first = bands.len();
            bands.extend(side_by_side(rows.by_ref().take(count).collect()));
            if !source.is_empty() {
                bands[first].note = self.dialect.text(&format!("The next {count} values: {source}"));
            }
        }
        bands
    }
}

pub fn column_width(columns: usize) -> f64 {
    (BODY + COLUMN_GAP) / columns as f64 - COLUMN_GAP
}

fn side_by_side(rows: Vec<Row>) -> Vec<Band> {
    let runs = rows.chunk_by(|a, b| a.fits(2) && b.fits(2) && a.reference == b.reference);
    let columns = |run: &[Row]| match run.len() {
        1 => 1,
        count if count.div_ceil(3) < count.div_ceil(2) && run.iter().all(|row| row.fits(3)) => 3,
        _ => 2,
    };
    let shapes: Vec<(usize, usize)> = runs.map(|run| (run.len(), columns(run))).collect();
    let mut rows = rows.into_iter();
    let mut bands = Vec::new();
    for (count, columns) in shapes {
        let mut run: Vec<Row> = rows.by_ref().take(count).collect();
        if columns > 1 {
            line_up(&mut run, columns);
        }
        let mut run = run.into_iter();
        bands.extend((0..count.div_ceil(columns)).map(|_| band(run.by_ref().take(columns).collect(), columns)));
    }
    bands
}

/// The equals signs of each column stand one above another, except where a long name or value pushes one aside.
fn line_up(run: &mut [Row], columns: usize) {
    let room = column_width(columns);
    for column in 0..columns {
        let widest = run.iter().skip(column).step_by(columns).map(Row::working).fold(0.45 * room, f64::max);
        let label = run.iter().skip(column).step_by(columns).map(Row::label).fold(0.0, f64::max);
        let usual = if widest + label <= room { widest } else { (room - label).max(0.4 * room) };
        for row in run.iter_mut().skip(column).step_by(columns) {
            row.width = tidy(usual.min(room - row.label()).max(row.working()));
        }
    }
}

fn band(mut rows: Vec<Row>, columns: usize) -> Band {
    Band {
        note: String::new(),
        columns,
        ascent: rows.iter().map(|row| row.ascent).fold(0.0, f64::max),
        keep_with_next: rows.iter().any(|row| row.keep_with_next),
        reference: rows.iter_mut().filter_map(|row| row.reference.take()).last().unwrap_or_default(),
        rows,
    }
}

impl Row {
    fn label(&self) -> f64 {
        self.room.name + GUTTER + self.room.symbol
    }

    fn working(&self) -> f64 {
        self.room.last_line + self.room.trailer
    }

    /// Checks and branches always have a line to themselves.
    fn fits(&self, columns: usize) -> bool {
        let is_short_step = self.lines.len() == 1 && self.verdict.is_none() && self.outcome.is_empty();
        is_short_step && !self.wide && self.remark.is_none() && self.label() + self.working() <= column_width(columns)
    }
}
