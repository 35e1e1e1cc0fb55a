//! Telling more rows of forces, which have lost their headings, from a table of something else.

use super::layout::{Layout, Role};
use crate::input::grid::Row;

/// Of the rows under a title, or at the top of a sheet.
pub const FIRST_ROWS: usize = 50;

fn is_number(cell: &str) -> bool {
    cell.replace(',', ".").parse::<f64>().is_ok()
}

pub fn has_station(row: &Row, layout: &Layout) -> bool {
    layout.cell(row, Role::At).contains(|c: char| c.is_ascii_digit())
}

/// The first of these rows to look like more of the last table: its numbers, under no headings or nearly its own.
pub fn more_of<'a>(rows: &[&'a Row], last: &Layout, headings: &Row) -> Option<&'a Row> {
    let has_force = |row: &Row| last.numbers().any(|(role, column, _)| role != Role::At && is_number(row.cell(column)));
    let first =
        rows.iter().position(|row| (has_station(row, last) || last.column(Role::At).is_none()) && has_force(row))?;
    let filled = |row: &Row| row.cells().filter(|cell| !cell.is_empty()).count();
    // A page's heading is shorter than a table's, and CSI's row of units starts with `Text`.
    let is_headings = |row: &&&Row| row.cell(0) != "Text" && filled(row) >= filled(rows[first]);
    let changed = |own: &Row| headings.cells().enumerate().filter(|(column, cell)| own.cell(*column) != *cell).count();
    match rows[..first].iter().find(is_headings) {
        Some(own) => (changed(own) <= 2).then_some(own),
        None => Some(rows[first]),
    }
}
