//! A frame program's table of member forces, which fills each member's `[[forces]]`. See `docs/forces.md`.

mod cases;
mod caveats;
mod fill;
mod layout;
mod members;
mod sizes;
mod strays;
mod unread;

use crate::error::{Error, Result, counted, quoted};
use crate::input::grid::{self, Book, Grid, Row};
use crate::input::{Mark, Source, Table, squeezed};
use crate::quantity::{Decimal, Unit};
use cases::{Cases, Loading, listed};
use layout::{Dialect, Layout, Role};
use members::Members;
use std::path::Path;
use std::sync::OnceLock;
use strays::{FIRST_ROWS, has_station, more_of, repeats_title, title};
use unread::{Unread, is_number};

/// Of cases and combinations, since each member's are compared with them all.
const MOST_CASES: usize = 5000;
const MOST_TABLES: usize = 50;
const STRAY: &str = "looks like more of the table of forces, but its headings are missing or changed";

pub struct Export {
    /// One for each sheet that has forces.
    pub grids: Vec<Grid>,
    parts: Vec<Part>,
    dialect: Dialect,
    members: Members,
    cases: Cases,
    is_mostly_in_tension: OnceLock<bool>,
    /// The titles of the tables, and the names of the sheets, that are not of forces.
    passed_over: Vec<String>,
    unread: Unread,
    /// By member: whether the schedule has asked for it.
    is_used: Vec<Mark>,
}

/// One table. A sheet may have several, one below another.
struct Part {
    grid: usize,
    layout: Layout,
    width: usize,
    decimal: Decimal,
}

/// The refusal of a table of forces from SAP2000 or ETABS that was given as the schedule, if this file is one.
pub fn in_place_of_schedule(path: &Path) -> Option<Error> {
    Book::open(path).ok()?.all(|row: &Row| Dialect::CSI.key(row), "").ok()?.first()?;
    Some(Error::new(format!("no column of {} is headed `member`: it is a frame program's table of forces", path.display())).help(
        "list the members in a schedule of their own, and give this file after --forces. [export] in the base input can map its columns",
    ))
}

impl Export {
    /// `root` is the top level of `base`.
    pub fn read(path: &Path, base: &Source, root: &Table) -> Result<Self> {
        let in_base = |error| base.blame(error);
        if root.has("forces") {
            return Err(in_base(
                root.error_at("forces", "the export gives these").help("remove them, or leave out --forces"),
            ));
        }
        let settings = root.table("export").map_err(in_base)?;
        let dialect = Dialect::read(&settings).map_err(in_base)?;
        let (mut book, key) = (Book::open(path)?, |row: &Row| dialect.key(row));
        let sheet = settings.text("sheet").map_err(in_base)?;
        let grids = match sheet {
            Some(_) if book.sheets() == [""] => {
                return Err(in_base(settings.error_at("sheet", "the export is not a workbook").help("remove it")));
            }
            Some(sheet) => vec![book.only(Some(sheet), key, &dialect.needed())?],
            None => book.all(key, "name it with `sheet`, under [export] in the base input")?,
        };
        let mut export = Self {
            grids: Vec::new(),
            parts: Vec::new(),
            dialect,
            members: Members::default(),
            cases: Cases::default(),
            is_mostly_in_tension: OnceLock::new(),
            passed_over: Vec::new(),
            unread: Unread::new(),
            is_used: Vec::new(),
        };
        let mut skipped = Vec::new();
        for grid in grids {
            skipped.push(export.take(&grid).map_err(|error| grid.blame(error))?);
            export.grids.push(grid);
        }
        if export.members.all.is_empty() {
            let fault = if export.grids.is_empty() {
                "has no table of member forces"
            } else {
                "has headings, but no rows of forces"
            };
            return Err(Error::new(format!("{} {fault}", path.display())).help(export.dialect.needed()));
        }
        for (name, is_hidden, rows) in book.others() {
            if sheet.is_none() && !is_hidden {
                export.refuse_stray_sheet(name, &rows.take(FIRST_ROWS).collect::<Vec<_>>())?;
            }
            export.passed_over.push(name.into());
        }
        export.cases.choose(&settings).map_err(in_base)?;
        let mut unread = Unread::new();
        for (grid, skipped) in export.grids.iter().zip(skipped) {
            let rows = grid.titles.iter().chain(skipped.into_iter().map(|index| &grid.rows[index]));
            export.search(rows, |row| grid.place(row), &mut unread);
        }
        for (name, _, rows) in book.others() {
            export.search(rows, |_| format!("sheet {name}"), &mut unread);
        }
        export.unread = unread;
        export.is_used.resize_with(export.members.all.len(), Mark::default);
        Ok(export)
    }

    /// Notes each row under its member. Its numbers are read only if the schedule asks for them.
    ///
    /// Returns the indices of the rows of other tables.
    fn take(&mut self, grid: &Grid) -> Result<Vec<usize>> {
        let part = |layout: Layout, header: &Row| {
            let decimal = grid.decimal(&layout.numbers().map(|(_, column, _)| column).collect::<Vec<_>>());
            Part { grid: self.grids.len(), layout, width: header.cells().len(), decimal }
        };
        self.parts.push(part(self.dialect.layout(&grid.header, |column| grid.unit(column))?, &grid.header));
        let (mut rows, mut is_of_forces) = (grid.rows.iter().enumerate().peekable(), true);
        let (mut headings, mut skipped) = (&grid.header, Vec::new());
        while let Some((index, row)) = rows.next() {
            let layout = &self.parts[self.parts.len() - 1].layout;
            let is_plain = is_of_forces && has_station(row, layout);
            if let Some(name) = title(row) {
                is_of_forces = false;
                let below = grid.rows[index + 1..].iter().take_while(|row| title(row).is_none()).take(FIRST_ROWS);
                let unread: Vec<&Row> = below.clone().take_while(|row| self.dialect.key(row).is_none()).collect();
                let is_read = unread.len() < below.count();
                let repeated = unread.first().copied().filter(|_| !is_read && repeats_title(row, grid));
                if let Some(stray) = more_of(&unread, layout, headings).or(repeated) {
                    return Err(stray
                        .error(format!("this {STRAY}"))
                        .help("repeat the headings here, or remove the title above"));
                } else if !is_read {
                    self.passed_over.push(name.into());
                }
            } else if !is_plain && self.dialect.key(row).is_some() {
                let units = rows.next_if(|(_, next)| !next.cells().any(is_number)).map(|(_, units)| units);
                // The same headings again are those of a new page.
                if units.is_none() && is_of_forces && row.cells().eq(headings.cells()) {
                    continue;
                }
                let next = part(self.dialect.layout(row, |column| grid::unit_in(units?.cell(column)))?, row);
                if (&next.layout, next.width) != (layout, headings.cells().len()) {
                    if self.parts.len() >= MOST_TABLES {
                        return Err(row
                            .error(format!("an export may have {MOST_TABLES} tables"))
                            .help("export the forces as one table"));
                    }
                    self.parts.push(next);
                }
                (is_of_forces, headings) = (true, row);
            } else if !is_of_forces {
                skipped.push(index);
            } else if !squeezed(row.cell(0)).starts_with("endtable") {
                self.members.add(self.parts.len() - 1, layout, row, index)?;
                if !is_plain && !row.cells().any(is_number) {
                    return Err(row
                        .error("this row has no forces")
                        .help("if it gives units, repeat the headings above it; otherwise remove it"));
                }
                self.cases.add(layout, row);
                if self.cases.all.len() > MOST_CASES {
                    let fault = format!(
                        "an export may have {MOST_CASES} cases and combinations, and {} is one more",
                        quoted(layout.cell(row, Role::Combination))
                    );
                    return Err(row.error(fault).help("export only those that are to be checked"));
                }
            }
        }
        Ok(skipped)
    }

    /// `rows` are its first. There must be a table already.
    fn refuse_stray_sheet(&self, name: &str, rows: &[&Row]) -> Result<()> {
        let is_more_of = |part: &Part| {
            let grid = &self.grids[part.grid];
            let is_of_members = rows.iter().any(|row| !self.members.named_in(&part.layout, row).is_empty());
            (is_of_members && more_of(rows, &part.layout, &grid.header).is_some())
                || rows.iter().any(|row| repeats_title(row, grid))
        };
        if self.parts.iter().any(is_more_of) {
            return Err(Error::new(format!("sheet {} of {} {STRAY}", quoted(name), self.file_name()))
                .help("repeat the headings there; or name the one sheet to read with `sheet`, under [export] in the base input"));
        }
        Ok(())
    }

    /// A cell's number, and its own unit or else its column's.
    fn read_cell(&self, part: &Part, row: &Row, column: usize, unit: &Unit) -> Result<(f64, Unit)> {
        let reading = self.grids[part.grid].reading(row, column, part.decimal)?;
        Ok((reading.number, if reading.unit.is_none() { unit.clone() } else { reading.unit }))
    }

    /// A member's table, and all its rows in it.
    fn rows_of(&self, member: usize) -> (&Part, impl Iterator<Item = (&Row, Loading<'_>)>) {
        let member = &self.members.all[member];
        let part = &self.parts[member.table];
        let rows = member.rows.iter().map(|row| &self.grids[part.grid].rows[*row]);
        (part, rows.map(|row| (row, Loading::of(&part.layout, row))))
    }

    /// Without its folder, which must not reach a sheet.
    fn file_name(&self) -> String {
        let name = &self.grids[0].source.name;
        Path::new(name).file_name().map_or(name.clone(), |name| name.to_string_lossy().into_owned())
    }

    /// What the run should say, once every member has been filled.
    pub fn notes(&self) -> Vec<String> {
        let unused = self.members.all.iter().zip(&self.is_used).filter(|(_, is_used)| !is_used.get());
        let unused: Vec<String> = unused.map(|(member, _)| member.title()).collect();
        let members = format!(
            "{} has {}, of which {} not in the schedule{}{}",
            self.file_name(),
            counted(self.members.all.len(), "member"),
            if unused.len() == 1 { "1 is".into() } else { format!("{} are", unused.len()) },
            if unused.is_empty() { "" } else { ": " },
            listed(unused.iter().map(|title| &**title))
        );
        let cases = [("checked", true), ("passed over", false)]
            .map(|(what, is_chosen)| (what, self.cases.names(|case| case.is_chosen == is_chosen)));
        let cases = cases
            .into_iter()
            .filter(|(_, names)| !names.is_empty())
            .map(|(what, names)| format!("cases {what}: {names}"));
        let tables = listed(self.passed_over.iter().map(|title| &**title));
        let tables = (!tables.is_empty()).then(|| format!("tables passed over: {tables}"));
        self.grids.iter().flat_map(Grid::notes).chain(tables).chain(cases).chain([members]).collect()
    }
}
