//! A file of tables: a workbook's sheets, or the one table of a CSV file.

use super::package::Package;
use super::page::Page;
use super::{Grid, HEADER_WITHIN, Key, MOST_BYTES, MOST_COLUMNS, Row, csv, ods, xls, xlsx};
use crate::error::{Error, Result, quoted};
use crate::input::{Source, read_at_most};
use std::{path::Path, sync::Arc};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub struct Book {
    /// A workbook's has no text.
    source: Arc<Source>,
    /// `None` for a CSV file, whose cells cannot be parted until its header is known.
    pages: Option<Vec<Page>>,
    extension: &'static str,
}

pub(super) fn not_a_table() -> Error {
    Error::new("this is not a kind of workbook that can be read").help("save it as .xlsx, .xls, .ods or .csv")
}

impl Book {
    /// The kind of file is told by its content, since programs put `.xls` on anything.
    pub fn open(path: &Path) -> Result<Self> {
        let (name, bytes) = (path.display().to_string(), read_at_most(path, MOST_BYTES)?);
        let read = if bytes.starts_with(ZIP) {
            Package::open(&bytes).and_then(|package| match package {
                _ if package.has(xlsx::WORKBOOK) => Ok((xlsx::read(&bytes, package)?, "xlsx")),
                _ if package.has(ods::CONTENT) => Ok((ods::read(package)?, "ods")),
                _ if package.has("encrypted-package") => Err(super::page::locked()),
                _ => Err(not_a_table()),
            })
        } else if bytes.starts_with(COMPOUND_FILE) {
            xls::read(&bytes).map(|pages| (pages, "xls"))
        } else {
            return Ok(Self { source: Source::decode(name, bytes)?.into(), pages: None, extension: "csv" });
        };
        let source = Source { name, bytes, text: String::new(), is_legacy: false };
        let (pages, extension) = read.map_err(|error| source.blame(error))?;
        Ok(Self { source: source.into(), pages: Some(pages), extension })
    }

    /// In order, the hidden ones too. A CSV file has one, with no name.
    pub fn sheets(&self) -> Vec<&str> {
        self.pages.as_ref().map_or(vec![""], |pages| pages.iter().map(|page| &*page.name).collect())
    }

    /// Takes the table out of one of the sheets, if `key` accepts a row near its top as the header.
    fn grid(&mut self, sheet: usize, key: impl Key) -> Result<Option<Grid>> {
        let Some(pages) = &mut self.pages else {
            let Some((delimiter, rows)) = csv::read(&self.source, &key)? else { return Ok(None) };
            return Ok(Grid::of(self.source.clone(), None, rows, key).map(|grid| Grid { delimiter, ..grid }));
        };
        let Some(page) = pages.get_mut(sheet).filter(|page| has_header(page, &key)) else { return Ok(None) };
        if page.is_too_wide {
            let fault = format!("sheet {} has cells beyond the limit of {MOST_COLUMNS} columns", quoted(&page.name));
            return Err(self.source.blame(Error::new(fault).help("delete those columns")));
        }
        let rows = std::mem::take(&mut page.rows).into_values().collect();
        let Some(mut grid) = Grid::of(self.source.clone(), Some(page.name.clone()), rows, key) else { return Ok(None) };
        grid.note_hidden(page);
        Ok(Some(Grid { extension: self.extension, ..grid }))
    }

    /// The table on each sheet that has one and is not hidden. `cure` says how to read a hidden one.
    pub fn all(&mut self, key: impl Key, cure: &str) -> Result<Vec<Grid>> {
        let is_hidden = |index: &usize| self.pages.as_ref().is_some_and(|pages| pages[*index].is_hidden);
        let shown: Vec<usize> = (0..self.sheets().len()).filter(|index| !is_hidden(index)).collect();
        let hidden = listed(self.pages.iter().flatten().filter(|page| page.is_hidden && has_header(page, &key)));
        let mut grids: Vec<Grid> =
            shown.into_iter().filter_map(|index| self.grid(index, &key).transpose()).collect::<Result<_>>()?;
        match grids.first_mut() {
            _ if hidden.is_empty() => {}
            Some(grid) => grid.notes.push(format!("{}: hidden sheets are passed over: {hidden}", self.source.name)),
            None => {
                let refusal = Error::new(format!("only a hidden sheet has such a table: {hidden}")).help(cure);
                return Err(self.source.blame(refusal));
            }
        }
        Ok(grids)
    }

    /// Of each sheet whose table has not been taken: its name, whether it is hidden, and its rows.
    pub fn others(&self) -> impl Iterator<Item = (&str, bool, impl Iterator<Item = &Row>)> {
        let left = self.pages.iter().flatten().filter(|page| !page.rows.is_empty());
        left.map(|page| (&*page.name, page.is_hidden, page.rows.values()))
    }

    /// The table on the named sheet, or else on the only sheet that has one. `needed` says what `key` looks for.
    pub fn only(&mut self, sheet: Option<&str>, key: impl Key, needed: &str) -> Result<Grid> {
        let index = self.choose(sheet, &key).map_err(|error| self.source.blame(error))?;
        let mut grid = index.map(|index| self.grid(index, key)).transpose()?.flatten();
        let others = listed(self.pages.iter().flatten().filter(|page| sheet.is_none() && !page.rows.is_empty()));
        if let Some(grid) = grid.as_mut().filter(|_| !others.is_empty()) {
            grid.notes.push(format!("{} is read, and these sheets are not: {others}", grid.name()));
        }
        grid.ok_or_else(|| {
            let place = match (sheet, &self.pages) {
                (Some(sheet), _) => format!(" on sheet {}", quoted(sheet)),
                (None, Some(pages)) => format!(" on any sheet: {}", listed(pages.iter())),
                (None, None) => String::new(),
            };
            let cure = format!("start with a row that names the columns: {needed}");
            self.source.blame(Error::new(format!("there is no header row{place}")).help(cure))
        })
    }

    fn choose(&self, sheet: Option<&str>, key: &impl Key) -> Result<Option<usize>> {
        let Some(pages) = &self.pages else {
            let refusal = |_| Err(Error::new("this is not a workbook, so it has no sheets").help("leave out --sheet"));
            return sheet.map_or(Ok(Some(0)), refusal);
        };
        if let Some(name) = sheet {
            let names = self.sheets();
            let alike = || names.iter().position(|own| own.trim().to_lowercase() == name.trim().to_lowercase());
            return names.iter().position(|own| *own == name).or_else(alike).map(Some).ok_or_else(|| {
                Error::new(format!("there is no sheet {}", quoted(name)))
                    .help(format!("the sheets are {}", listed(pages.iter())))
            });
        }
        // A hidden sheet is most often an old one, so it is read only by name.
        let fitting: Vec<usize> = (0..pages.len()).filter(|index| has_header(&pages[*index], key)).collect();
        let shown: Vec<usize> = fitting.iter().copied().filter(|index| !pages[*index].is_hidden).collect();
        let (fault, among) = match shown[..] {
            [index] => return Ok(Some(index)),
            [] if fitting.is_empty() => return Ok(None),
            [] => ("only a hidden sheet has such a table", fitting),
            _ => ("more than one sheet has such a table", shown),
        };
        let names = listed(among.iter().map(|index| &pages[*index]));
        Err(Error::new(format!("{fault}: {names}")).help("name the one to read with --sheet"))
    }
}

fn has_header(page: &Page, key: &impl Key) -> bool {
    page.rows.values().take(HEADER_WITHIN).any(|row| key(row).is_some())
}

fn listed<'a>(pages: impl Iterator<Item = &'a Page>) -> String {
    pages.take(30).map(|page| quoted(&page.name)).collect::<Vec<_>>().join(", ")
}
