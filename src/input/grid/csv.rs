//! CSV as spreadsheets save it, and as they can safely open it.

use super::row::{Held, Row};
use super::{HEADER_WITHIN, Key, MOST_COLUMNS, MOST_ROWS, page::MOST_CELLS};
use crate::error::{Error, Result};
use crate::input::Source;

/// The delimiter that gives the widest header, and the rows that are not blank. `None` if there is no header.
pub fn read(source: &Source, key: &impl Key) -> Result<Option<(u8, Vec<Row>)>> {
    let header_by = |delimiter: u8| {
        let mut top = rows(&source.text, delimiter).take(HEADER_WITHIN);
        top.find(|(row, _)| key(row).is_some()).map(|(header, _)| (delimiter, header))
    };
    let Some((delimiter, header)) =
        b"|\t;,".iter().copied().filter_map(header_by).max_by_key(|(_, header)| header.cells().len())
    else {
        return Ok(None);
    };
    let is_spaced = source.text[header.span.clone()].contains(&format!("{} ", char::from(delimiter)));
    let hides_row = |cell: &String| holds_a_row(cell, delimiter.into(), header.cells().len(), is_spaced);
    let (mut kept, mut cells, mut ends_long, mut swallowing) = (Vec::new(), 0, false, None);
    for (row, long_cells) in rows(&source.text, delimiter).filter(|(row, _)| row.cells().len() > 0) {
        cells += row.cells().len();
        if kept.len() == MOST_ROWS || cells > MOST_CELLS || header.cells().len() > MOST_COLUMNS {
            let millions = MOST_CELLS / 1_000_000;
            let limits = format!("{MOST_ROWS} rows, {MOST_COLUMNS} columns and {millions} million cells");
            return Err(source.blame(Error::new(format!("a CSV file may have {limits}")).help("split it")));
        }
        if swallowing.is_none() && row.line >= header.line && long_cells.iter().any(hides_row) {
            swallowing = Some(kept.len());
        }
        ends_long = row.line > header.line && !long_cells.is_empty();
        kept.push(row);
    }
    // An open quote runs to the end of the file, and would take the rows below it along unseen.
    let is_open = |row: &&Row| ends_long && source.text[row.span.start..].matches('"').count() % 2 == 1;
    if let Some(last) = kept.last().filter(is_open) {
        return Err(
            source.blame(last.error("a quote is opened in this row and never closed").help("close it, or remove it"))
        );
    }
    if let Some(index) = swallowing {
        return Err(source.blame(
            kept[index]
                .error("a quote is opened in this row, and takes the next row into its cell")
                .help("close or remove the quote. A ditto mark is read as a quote: write the value out instead"),
        ));
    }
    Ok(Some((delimiter, kept)))
}

/// Each row, with those of its cells that run over more than one line, untrimmed.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = (Row, Vec<String>)> {
    let reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let (mut counted_to, mut line) = (0, 1);
    // The text is valid UTF-8 and rows may be any length, so reading cannot fail.
    reader.into_records().flatten().map(move |record| {
        let after_last = record.position().map_or(0, |position| position.byte() as usize);
        let start = text.len() - text[after_last..].trim_start_matches('\n').len();
        line += text[counted_to..start].matches('\n').count();
        counted_to = start;
        let span = start..start + text[start..].find('\n').unwrap_or(text.len() - start);
        let mut row = Row::new(line, span, record.len());
        // Files that have been joined end to end each bring their byte order mark.
        let cells = record.iter().map(|cell| unguarded(cell.trim_start_matches('\u{feff}').trim()));
        cells.enumerate().for_each(|(column, cell)| row.set(column, Held::Text, cell));
        (row, record.iter().filter(|cell| cell.contains('\n')).map(str::to_owned).collect())
    })
}

/// Whether a cell of several lines is really the text between two stray quotes, with the end of one row and the start
/// of another in it. `is_spaced` says that this file's rows have a space after each delimiter, as prose does.
fn holds_a_row(cell: &str, delimiter: char, columns: usize, is_spaced: bool) -> bool {
    let is_ditto = cell.trim_start_matches(' ').starts_with([delimiter, '\n']) && cell.contains(delimiter);
    let partings = cell.split(delimiter).skip(1).filter(|after| is_spaced || !after.starts_with(' ')).count();
    is_ditto || partings + 1 >= columns
}

const STARTS_A_FORMULA: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

/// Without the apostrophe or `="…"` that keeps a cell as text in a spreadsheet, or quotes that followed a space.
fn unguarded(cell: &str) -> &str {
    let quoted = cell
        .strip_prefix('=')
        .unwrap_or(cell)
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .filter(|inner| !inner.contains('"'));
    quoted.or(cell.strip_prefix('\'').filter(|rest| rest.starts_with(STARTS_A_FORMULA))).unwrap_or(cell)
}

/// Rows as CSV in which no cell can run as a formula.
pub fn write(rows: impl IntoIterator<Item = Vec<String>>) -> Result<Vec<u8>> {
    let failed = |error: &dyn std::fmt::Display| Error::new(format!("the CSV cannot be written: {error}"));
    let guarded =
        |cell: String| if cell.trim_start().starts_with(STARTS_A_FORMULA) { format!("'{cell}") } else { cell };
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.into_iter().map(guarded)).map_err(|error| failed(&error))?;
    }
    let bytes = writer.into_inner().map_err(|error| failed(&error))?;
    // Without the mark, Excel reads anything past ASCII in the wrong encoding.
    Ok(if bytes.is_ascii() { bytes } else { ["\u{feff}".as_bytes(), &bytes].concat() })
}
