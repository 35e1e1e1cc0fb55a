//! Tables as people save them, in CSV files and workbooks. `docs/tables.md` gives the rules.

mod book;
mod csv;
mod heading;
mod ods;
mod package;
mod page;
mod row;
mod write;
mod xls;
mod xlsx;

pub use book::Book;
pub use heading::unit_in;
pub use row::Row;
pub use write::{Entry, Saved};

use super::Source;
use crate::error::{Error, Result, quoted};
use crate::quantity::{Decimal, Reading};
use page::Page;
use row::{Held, letters};
use std::{borrow::Cow, sync::Arc};

const MOST_BYTES: u64 = 64 << 20;
const MOST_ROWS: usize = 500_000;
const MOST_COLUMNS: usize = 200;
/// How far down the header may be, under titles.
const HEADER_WITHIN: usize = 50;
/// The rows or columns that a note names.
const MOST_NOTED: usize = 10;

/// Accepts a row as the header, by giving the column whose cells name the rows below.
pub trait Key: Fn(&Row) -> Option<usize> {}
impl<F: Fn(&Row) -> Option<usize>> Key for F {}

pub struct Grid {
    pub source: Arc<Source>,
    /// The usual one for this kind of file, whatever it is called.
    pub extension: &'static str,
    /// The rows above the header that are not blank.
    pub titles: Vec<Row>,
    pub header: Row,
    /// Those below the header and its units that are not blank.
    pub rows: Vec<Row>,
    /// The column that names each row.
    pub key: usize,
    units: Option<Row>,
    /// `None` for a CSV file.
    sheet: Option<String>,
    delimiter: u8,
    notes: Vec<String>,
}

impl Grid {
    /// The text of a cell that is to be used. One that failed, or that is shared between columns, is an error.
    pub fn value<'a>(&self, row: &'a Row, column: usize) -> Result<&'a str> {
        let (fault, cure) = match row.held(column) {
            Held::Text | Held::Number | Held::Date => return Ok(row.cell(column)),
            Held::Error => (format!("holds the error {}", quoted(row.cell(column))), "mend its formula"),
            Held::Uncalculated => (
                "holds a formula with no stored value".into(),
                "open the workbook in a spreadsheet, recalculate, and save it",
            ),
            Held::Covered => {
                ("is merged with the cell to its left".into(), "unmerge them, and give each column its own value")
            }
        };
        Err(row.error(format!("{} {fault}", self.cell_name(row, column))).help(cure))
    }

    /// A cell's number, and the unit if the cell itself has one.
    pub fn reading(&self, row: &Row, column: usize, decimal: Decimal) -> Result<Reading> {
        let text = self.value(row, column)?;
        if row.held(column) == Held::Date {
            let fault = format!("{} holds a date or a time, {}", self.cell_name(row, column), quoted(text));
            return Err(row.error(fault).help("format the cell as a number, and type its value again"));
        }
        let decimal = if row.held(column) == Held::Number { Decimal::Unknown } else { decimal };
        Reading::parse(text, decimal).map_err(|error| self.in_cell(row, column, error))
    }

    /// Whether the cell that names this row is merged with that of the row above or below.
    pub fn shares_key(&self, row: &Row) -> bool {
        let next = self.rows.get(self.rows.partition_point(|other| other.line <= row.line));
        [row].into_iter().chain(next).any(|row| row.is_repeated(self.key))
    }

    pub fn is_workbook(&self) -> bool {
        self.sheet.is_some()
    }

    pub fn is_date(&self, row: &Row, column: usize) -> bool {
        row.held(column) == Held::Date
    }

    /// Points an error at the row and, in a workbook, names the cell.
    pub fn in_cell(&self, row: &Row, column: usize, error: Error) -> Error {
        if self.sheet.is_some() { error.within(self.cell_name(row, column)) } else { error }.at(row.span.clone())
    }

    fn cell_name(&self, row: &Row, column: usize) -> String {
        match self.sheet {
            Some(_) => format!("cell {}{}", letters(column), row.line),
            None => format!("the cell under {}", quoted(self.header.cell(column))),
        }
    }

    /// `line 5` of a CSV file, or `row 5` of a sheet.
    pub fn place(&self, row: &Row) -> String {
        format!("{} {}", if self.sheet.is_some() { "row" } else { "line" }, row.line)
    }

    /// The file, and the sheet if it has them.
    pub fn name(&self) -> String {
        let sheet = self.sheet.as_ref().map(|sheet| format!(", sheet {}", quoted(sheet)));
        format!("{}{}", self.source.name, sheet.unwrap_or_default())
    }

    /// Makes an error point into this table.
    pub fn blame(&self, error: Error) -> Error {
        if self.sheet.is_none() {
            return self.source.blame(error);
        }
        let line = error.span().map(|span| span.start);
        let is_placed = |line: &usize| {
            let mut words = error.message().split([' ', ':', ',']).skip_while(|word| !matches!(*word, "row" | "cell"));
            words.nth(1).is_some_and(|name| name.trim_start_matches(char::is_alphabetic) == line.to_string())
        };
        let row = line.filter(|line| !is_placed(line)).map(|line| format!(", row {line}"));
        error.in_file(&(self.name() + &row.unwrap_or_default()), "")
    }

    /// What the user should be told of how the file was read.
    pub fn notes(&self) -> Vec<String> {
        let legacy = format!("{} is not UTF-8, and was read as Windows-1252", self.source.name);
        self.source.is_legacy.then_some(legacy).into_iter().chain(self.notes.iter().cloned()).collect()
    }

    /// For a fingerprint: a CSV file's text, or a sheet's cells with a tab between each two. Saving a workbook again
    /// changes its bytes, but not this.
    pub fn text(&self) -> Cow<'_, str> {
        if self.sheet.is_none() {
            return Cow::Borrowed(&self.source.text);
        }
        let rows = self.titles.iter().chain([&self.header]).chain(&self.units).chain(&self.rows);
        rows.map(|row| row.cells().collect::<Vec<_>>().join("\t") + "\n").collect::<String>().into()
    }

    /// Refuses a row with a cell under no heading, which in a CSV file is most often a number split at its comma.
    pub fn check_width(&self, row: &Row) -> Result<()> {
        let Some((column, _)) = row.filled().find(|(column, _)| self.header.cell(*column).is_empty()) else {
            return Ok(());
        };
        Err(match self.sheet {
            Some(_) => row
                .error(format!("{} has no heading of its own above it", self.cell_name(row, column)))
                .help("add the heading, which may be `notes`"),
            None => row
                .error("this row has a cell with no heading above it")
                .help("put quotes round a value that has a comma in it, or add the heading"),
        })
    }

    /// The decimal mark of the text in these columns: a comma if the cells or the semicolons between them show it, and
    /// nothing shows otherwise.
    pub fn decimal(&self, columns: &[usize]) -> Decimal {
        let shows = |mark: char| {
            let in_row = |row: &Row| {
                columns.iter().any(|&column| row.held(column) == Held::Text && shows_decimal(row.cell(column), mark))
            };
            self.rows.iter().any(in_row)
        };
        if (self.delimiter == b';' || shows(',')) && !shows('.') { Decimal::Comma } else { Decimal::Unknown }
    }

    fn note_hidden(&mut self, page: &Page) {
        let mut hidden = page.hidden_rows.clone();
        hidden.sort_by_key(|rows| *rows.start());
        let is_hidden = |row: &&Row| {
            let above = &hidden[..hidden.partition_point(|rows| *rows.start() < row.line)];
            above.last().is_some_and(|rows| rows.contains(&(row.line - 1)))
        };
        let rows = self.rows.iter().filter(is_hidden).map(|row| row.line.to_string()).collect();
        self.note("row", rows, "hidden, and read all the same");
        let is_hidden = |column: &usize| page.hidden_columns.iter().any(|columns| columns.contains(column));
        let headed = (0..self.header.cells().len()).filter(|column| !self.header.cell(*column).is_empty());
        self.note("column", headed.filter(is_hidden).map(letters).collect(), "hidden, and read all the same");
    }

    pub fn note(&mut self, noun: &str, names: Vec<String>, what: &str) {
        let which = match &names[..] {
            [] => return,
            [one] => format!("{noun} {one} is"),
            few if few.len() <= MOST_NOTED => format!("{noun}s {} are", few.join(", ")),
            many => format!("{noun}s {} and {} more are", many[..MOST_NOTED].join(", "), many.len() - MOST_NOTED),
        };
        self.notes.push(format!("{}: {which} {what}", self.name()));
    }
}

/// Whether `mark` in this cell can only be a decimal mark.
fn shows_decimal(cell: &str, mark: char) -> bool {
    let figures = cell.trim_start_matches(['-', '−', '+']);
    let figures = &figures[..figures.find(|c: char| !c.is_ascii_digit() && !".,".contains(c)).unwrap_or(figures.len())];
    figures.rsplit_once(mark).is_some_and(|(whole, fraction)| {
        let is_last_mark =
            !fraction.is_empty() && fraction.bytes().all(|byte| byte.is_ascii_digit()) && !whole.contains(mark);
        is_last_mark && (fraction.len() != 3 || whole.len() > 3 || whole.starts_with('0'))
    })
}
