//! Telling more rows of forces, which have lost their headings, from a table of something else.

use super::layout::{Layout, Role};
use super::unread::is_number;
use crate::input::grid::{Grid, Row};

const TITLE: &str = "table:";
/// Of the rows under a title, or at the top of a sheet.
pub const FIRST_ROWS: usize = 50;

pub fn has_station(row: &Row, layout: &Layout) -> bool {
    layout.cell(row, Role::At).contains(|c: char| c.is_ascii_digit())
}

/// The first of these rows to look like more of the last table: its numbers, under no headings or nearly its own.
pub fn more_of<'a>(rows: &[&'a Row], last: &Layout, headings: &Row) -> Option<&'a Row> {
    let has_force = |row: &Row| last.numbers().any(|(role, column, _)| role != Role::At && is_number(row.cell(column)));
    let first =
        rows.iter().position(|row| (has_station(row, last) || last.column(Role::At).is_none()) && has_force(row))?;
    let filled = |row: &Row| row.cells().filter(|cell| !cell.is_empty()).count();
    // A page's heading is shorter than a table's, whose corner may be blank, and CSI's row of units starts with `Text`.
    let is_headings = |row: &&&Row| row.cell(0) != "Text" && filled(row) + 1 >= filled(rows[first]);
    // A table of links has nearly the same headings, but for the one that names the member.
    let is_nearly_same = |own: &Row| {
        let lacks = |heading: &&str| own.cells().all(|cell| cell != *heading);
        let is_of_others = lacks(&last.cell(headings, Role::Member)) && last.column(Role::Member).is_some();
        headings.cells().filter(lacks).count() <= if is_of_others { 1 } else { 2 }
    };
    match rows[..first].iter().find(is_headings) {
        Some(own) => is_nearly_same(own).then_some(own),
        None => Some(rows[first]),
    }
}

/// What follows `TABLE:`, if the row is a title.
pub fn title(row: &Row) -> Option<&str> {
    let (start, rest) = row.cell(0).split_at_checked(TITLE.len())?;
    start.eq_ignore_ascii_case(TITLE).then(|| rest.trim())
}

/// Whether a row gives again the title that a table of forces has, with or without more words.
pub fn repeats_title(row: &Row, grid: &Grid) -> bool {
    let own = grid.titles.iter().rev().find_map(title).filter(|own| !own.is_empty());
    title(row).zip(own).is_some_and(|(next, own)| next.to_lowercase().starts_with(&own.to_lowercase()))
}
