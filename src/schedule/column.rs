//! A schedule's columns, each of which overrides one key of the base input.

use crate::error::{Error, Result, nearest, quoted};
use crate::input::grid::{Grid, Row};
use crate::input::{Document, Key, Kind, squeezed};
use crate::methods::{Method, SHARED_KEYS};
use crate::quantity::{Decimal, Reading, Unit};
use crate::section;
use std::num::NonZeroUsize;

/// Keys that stand for one another, so that a cell for either replaces both.
const ALTERNATIVES: [[&str; 2]; 5] = [
    ["span", "spans"],
    ["axial", "tension"],
    ["factored", "working"],
    ["grade", "fy"],
    ["effective_length", "ends_on_plan"],
];

/// Headings of columns that are for people. Any other must be a key, so that a misspelt one is never passed over.
const IGNORED: [&str; 7] = ["note", "notes", "comment", "comments", "remark", "remarks", "description"];

pub struct Column {
    pub index: usize,
    /// Each key by its usual name.
    pub path: Vec<String>,
    pub is_numeric: bool,
    /// From the heading or the row of units, for cells that have none.
    unit: Option<Unit>,
    /// Whether its forces are compressions that a frame program wrote as negative.
    pub is_negated: bool,
}

/// The key that a heading stands for in a schedule that has an export, if it is one of the export's own headings.
fn in_export(heading: &str) -> Option<&'static str> {
    match &*squeezed(heading) {
        "storey" | "story" => Some("export.storey"),
        "frame" | "label" | "uniquename" => Some("export.member"),
        _ => None,
    }
}

pub fn read_all(grid: &Grid, method: &Method, has_export: bool) -> Result<Vec<Column>> {
    let mut columns: Vec<Column> = Vec::new();
    for (index, heading) in grid.header.cells().enumerate().filter(|(index, heading)| {
        *index != grid.key && !(heading.is_empty() || IGNORED.contains(&&*squeezed(heading)))
    }) {
        let in_heading =
            |error: Error| grid.in_cell(&grid.header, index, error.within(format_args!("column {}", quoted(heading))));
        grid.value(&grid.header, index)?;
        let grouped = |error| {
            let path = grid.group(index).map(|group| format!("{}.{heading}", group.replace(' ', ".")));
            path.and_then(|path| read(index, &path, method).ok()).ok_or(error)
        };
        let path = in_export(heading).filter(|_| has_export).unwrap_or(heading);
        let mut column = read(index, path, method).or_else(grouped).map_err(in_heading)?;
        let is_shared = column.path[0] == "export" && !matches!(&*column.path[1], "member" | "storey");
        if has_export && (is_shared || column.path[0] == "forces") {
            return Err(in_heading(
                Error::new("the export is read in one way for every member").help("remove the column"),
            ));
        }
        column.take_unit(grid).map_err(in_heading)?;
        if columns.iter().any(|other| other.path.iter().zip(&column.path).all(|(a, b)| a == b)) {
            return Err(in_heading(Error::new("another column sets the same key").help("keep one")));
        }
        columns.push(column);
    }
    // In this order, load 3 exists before load 4 is added.
    columns.sort_by_key(|column| column.path.iter().filter_map(|part| part.parse().ok()).collect::<Vec<usize>>());
    Ok(columns)
}

fn read(index: usize, heading: &str, method: &Method) -> Result<Column> {
    let (path, unit) = match heading.split_once(['(', '[', '（']) {
        Some((path, unit)) => (path, Some(Unit::parse(unit.trim_end_matches([')', ']', '）']))?)),
        None => (heading, None),
    };
    let mut keys: Vec<&Key> =
        SHARED_KEYS.iter().chain((method.keys)()).filter(|key| !matches!(key.name(), "method" | "expected")).collect();
    let mut parts = path.split('.').map(str::trim);
    let mut path = Vec::new();
    let incomplete =
        || Error::new("this is not the path of one value").help("write it like beam.span or load.1.factored");
    loop {
        let part = parts.next().ok_or_else(incomplete)?;
        if path == ["calc"] && part != "text" {
            // `calc.F` is short for `calc.set.F`.
            let id = match parts.next() {
                Some(id) if part == "set" && parts.next().is_none() => id,
                Some(_) => return Err(Error::new("this is not an input line").help("write its id like calc.F")),
                None => part,
            };
            return Ok(Column {
                index,
                path: ["calc", "set", id].map(String::from).into(),
                is_numeric: true,
                unit,
                is_negated: false,
            });
        }
        let key = *keys.iter().find(|key| key.answers_to(part)).ok_or_else(|| unknown(part, &keys, &path))?;
        path.push(key.name().to_owned());
        keys = match &key.kind {
            Kind::Table(inner) => inner.iter().collect(),
            Kind::Tables(inner) => {
                let number = parts.next().and_then(|number| number.parse::<usize>().ok()).filter(|number| *number > 0);
                path.push(
                    number
                        .ok_or_else(|| {
                            Error::new(format!("say which {part}, counting from 1"))
                                .help(format!("write it like {part}.1.name"))
                        })?
                        .to_string(),
                );
                inner.iter().collect()
            }
            kind => {
                // One of a list, as in `beam.spans.2`, or of a table of the user's own keys.
                let is_factor = matches!(kind, Kind::OpenTable);
                match (parts.next(), parts.next()) {
                    (None, _) => {}
                    (Some(name), None) if is_factor => path.push(name.to_lowercase()),
                    (Some(number), None) if matches!(kind, Kind::List(_) | Kind::Mixed) => {
                        path.push(number.parse::<NonZeroUsize>().map_err(|_| incomplete())?.to_string())
                    }
                    _ => return Err(incomplete()),
                }
                return Ok(Column {
                    index,
                    path,
                    is_numeric: is_factor
                        || matches!(kind, Kind::Number | Kind::Quantity(_) | Kind::List(_) | Kind::Mixed),
                    unit,
                    is_negated: false,
                });
            }
        };
    }
}

fn unknown(part: &str, keys: &[&Key], path: &[String]) -> Error {
    let inner = |key: &&Key| match &key.kind {
        Kind::Table(inner) => inner.iter().map(|inner| format!("{}.{}", key.name(), inner.name())).collect(),
        _ => Vec::new(),
    };
    let below: Vec<String> =
        keys.iter().flat_map(inner).filter(|path| path.ends_with(&format!(".{}", part.to_lowercase()))).collect();
    let closest =
        below.into_iter().next().unwrap_or_else(|| nearest(part, keys.iter().map(|key| key.name()), 1).concat());
    Error::new(format!("there is no key {}", quoted(part))).help(format!(
        "did you mean `{}`? An input line of [calc] is headed `calc.ID`, and a column headed `notes` is passed over",
        [path, &[closest]].concat().join(".")
    ))
}

impl Column {
    fn take_unit(&mut self, grid: &Grid) -> Result<()> {
        let Some(unit) = grid.unit(self.index).filter(|_| self.is_numeric).map(Unit::parse).transpose()? else {
            return Ok(());
        };
        if self.unit.as_ref().is_some_and(|own| !own.is_same_as(&unit)) {
            return Err(Error::new(format!("the row of units says {}", unit.name())).help("give the unit in one place"));
        }
        self.unit = Some(unit);
        // `axial` refuses a negative force, so no row that could be calculated changes its meaning here.
        let is_compression = |cell: &str| cell.starts_with(['-', '−']) || !cell.contains(|c| ('1'..='9').contains(&c));
        self.is_negated = self.path == ["column", "axial"]
            && grid.has_exported_units()
            && grid.rows.iter().all(|row| is_compression(row.cell(self.index)));
        Ok(())
    }

    /// The cell as the input would have it: with a decimal point, and with the column's unit if it has none.
    pub fn value(&self, grid: &Grid, row: &Row, decimal: Decimal) -> Result<String> {
        let cell = grid.value(row, self.index)?;
        if !self.is_numeric {
            return Ok(cell.to_owned());
        }
        match grid.reading(row, self.index, decimal) {
            Ok(Reading { number, unit, .. }) => {
                let unit = self.unit.as_ref().filter(|_| unit.is_none()).unwrap_or(&unit);
                let number = if self.is_negated { number.abs() } else { number };
                Ok(format!("{number} {}", unit.name()).trim_end().to_owned())
            }
            // Read again without the file's decimal mark, 1.250 would lose its doubt.
            Err(error) if grid.is_date(row, self.index) || Reading::parse(cell, Decimal::Unknown).is_ok() => {
                Err(error.within(format_args!("`{}`", self.path.join("."))))
            }
            Err(_) => Ok(cell.to_owned()),
        }
    }
}

/// Removes from the base whatever would contradict these columns. Above all, one section's properties must never
/// pass under another's name or dimensions.
pub fn clear_what_is_replaced(document: &mut Document, filled: &[&Column]) {
    let sets = |key: &str| filled.iter().any(|column| column.path == ["section", key]);
    let is_dimension = |key: &Key| key.name() == "shape" || section::DIMENSIONS.contains(&key.name());
    let sets_dimension = section::KEYS.iter().any(|key| is_dimension(key) && sets(key.name()));
    if sets_dimension || sets("name") {
        // Without `cold_formed`, a row's tube would turn into a stronger one.
        let is_kept = |typed: &str| {
            squeezed(typed) == "coldformed"
                || (sets_dimension && section::KEYS.iter().any(|key| is_dimension(key) && key.answers_to(typed)))
        };
        document.retain(&["section"], is_kept);
    }
    for column in filled {
        let Some(depth) = column.path.iter().rposition(|part| part.parse::<usize>().is_err()) else { continue };
        let (table, last, is_item) = (&column.path[..depth], &column.path[depth], depth + 1 < column.path.len());
        if let Some(pair) = ALTERNATIVES.iter().find(|pair| pair.contains(&&**last)) {
            // The other items of a list stay.
            let is_replaced = |key: &&&str| !is_item || **key != last;
            document.retain(table, |typed| !pair.iter().filter(is_replaced).any(|key| key.eq_ignore_ascii_case(typed)));
        }
    }
}
