//! Telling a table's titles, headings and units from its rows.

use super::row::{Held, Row};
use super::{Grid, HEADER_WITHIN, Key};
use crate::input::{Source, squeezed};
use crate::quantity::Unit;
use std::sync::Arc;

/// What a row of units says under a column that has none. SAP2000 writes the first three.
const NO_UNIT: [&str; 6] = ["text", "unitless", "yesno", "unit", "units", ""];

impl Grid {
    pub(super) fn of(source: Arc<Source>, sheet: Option<String>, mut rows: Vec<Row>, key: impl Key) -> Option<Self> {
        let (at, key) = rows.iter().take(HEADER_WITHIN).enumerate().find_map(|(at, row)| Some((at, key(row)?)))?;
        let mut titles: Vec<Row> = rows.drain(..=at).collect();
        let mut header = titles.pop()?;
        let mut rows = rows.into_iter().peekable();
        // The key's heading is merged down over a second tier of headings.
        while let Some(mut lower) = rows.next_if(|row| row.is_repeated(key) && !is_units(row, key)) {
            for (column, heading) in header.cells().enumerate() {
                if lower.cell(column).is_empty() {
                    lower.set(column, header.held(column), heading);
                }
            }
            titles.push(std::mem::replace(&mut header, lower));
        }
        let units = rows.next_if(|row| is_units(row, key));
        let is_band = |row: &Row| {
            let is_headed_and_covered = |column| row.held(column) == Held::Covered && !header.cell(column).is_empty();
            row.filled().count() == 1 && (0..row.cells().len()).any(is_headed_and_covered)
        };
        let (bands, rows): (Vec<Row>, Vec<Row>) = rows.partition(is_band);
        let mut grid = Self {
            source,
            sheet,
            titles,
            header,
            units,
            rows,
            key,
            extension: "csv",
            delimiter: b',',
            notes: Vec::new(),
        };
        let bands = bands.iter().map(|row| row.line.to_string()).collect();
        grid.note("row", bands, "merged across the table, and passed over as a subheading");
        let is_like_a_row = |row: &&Row| {
            let is_number = |(column, cell): (usize, &str)| column != key && cell.parse::<f64>().is_ok();
            !row.cell(key).is_empty() && row.filled().any(is_number) && row.cells().len() <= grid.header.cells().len()
        };
        let above = grid.titles.iter().filter(is_like_a_row).map(|row| row.line.to_string()).collect();
        grid.note("row", above, "above the header, and passed over as a title");
        Some(grid)
    }

    /// From the row of units, without brackets.
    pub fn unit(&self, column: usize) -> Option<&str> {
        self.units.as_ref().filter(|units| !units.is_repeated(column)).and_then(|units| unit_in(units.cell(column)))
    }

    /// Whether the row of units has `Text` under the key, as in the tables of SAP2000.
    pub fn has_exported_units(&self) -> bool {
        self.units.as_ref().is_some_and(|units| units.cell(self.key) == "Text")
    }

    /// The heading that stands over this column's own, perhaps merged across several.
    pub fn group(&self, column: usize) -> Option<&str> {
        let above = self.titles.last().filter(|_| !self.header.is_repeated(column))?;
        let first = (0..=column).rfind(|column| above.held(*column) != Held::Covered)?;
        Some(above.cell(first)).filter(|group| !group.is_empty())
    }
}

/// What a cell in a row of units says, without brackets.
pub fn unit_in(cell: &str) -> Option<&str> {
    let inner = cell.strip_prefix(['(', '[']).and_then(|rest| rest.strip_suffix([')', ']'])).unwrap_or(cell).trim();
    (inner.contains(['%', '‰', '°']) || !NO_UNIT.contains(&&*squeezed(inner))).then_some(inner)
}

/// It has no name under the key, where `M2` is a member and not an area, and it has units but no numbers.
fn is_units(row: &Row, key: usize) -> bool {
    let is_unit =
        |cell: &str| unit_in(cell).map_or(cell.contains(char::is_alphabetic), |name| Unit::parse(name).is_ok());
    let is_number =
        |cell: &str| cell.trim_start_matches(['-', '−', '+', '.']).starts_with(|c: char| c.is_ascii_digit());
    (row.is_repeated(key) || unit_in(row.cell(key)).is_none())
        && row.filled().any(|(_, cell)| is_unit(cell))
        && row.filled().all(|(_, cell)| is_unit(cell) || !is_number(cell))
}
