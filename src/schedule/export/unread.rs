//! A member's forces that lie outside every table that is read: above it, under another's title, or on another sheet.

use super::Export;
use super::cases::{Case, Loading};
use super::layout::{Layout, Role};
use crate::input::grid::Row;
use std::collections::{BTreeMap, HashMap};

/// By member, then by the title of a loading: where its first such row is.
pub type Unread = HashMap<usize, BTreeMap<String, String>>;

pub fn is_number(cell: &str) -> bool {
    cell.trim_start_matches(['-', '−', '+', '.', ',']).starts_with(|c: char| c.is_ascii_digit())
}

impl Export {
    /// Tries each row against every table's columns, and against any headings among these rows themselves.
    pub(super) fn search<'a>(
        &self,
        rows: impl Iterator<Item = &'a Row>,
        place: impl Fn(&Row) -> String,
        unread: &mut Unread,
    ) {
        let (mut own, mut is_of_something_else, mut seen) = (None, false, HashMap::new());
        for row in rows {
            if !row.cells().any(is_number) {
                own = self.dialect.key(row).map(|_| self.dialect.without_units(row)).or(own);
                let has_headings = row.cells().filter(|cell| !cell.is_empty()).count() > 2;
                is_of_something_else = own.is_none() && (is_of_something_else || has_headings);
                continue;
            }
            let layouts = self.parts.iter().map(|part| &part.layout).chain(&own);
            for layout in layouts.flat_map(|layout| [Some(layout.clone()), layout.moved_to(row)]).flatten() {
                for member in self.loaded_by(&layout, row) {
                    let title = Loading::of(&layout, row).title();
                    // A table of properties or of nodes has one row for each, where forces have one a station.
                    let (line, first) = seen.entry((*member, title.clone())).or_insert_with(|| (row.line, place(row)));
                    if !is_of_something_else || *line != row.line {
                        unread.entry(*member).or_default().entry(title).or_insert_with(|| first.clone());
                    }
                }
            }
        }
    }

    /// The members that this row gives forces to, if they may be for strength.
    fn loaded_by(&self, layout: &Layout, row: &Row) -> &[usize] {
        // A zero may be left blank, or written as a dash.
        let cells = Role::numbers().filter_map(|role| layout.column(role)).map(|column| row.cell(column));
        let cells: Vec<&str> = cells.filter(|cell| !["", "-"].contains(cell)).collect();
        if cells.len() < 2 || !cells.into_iter().all(is_number) {
            return &[];
        }
        let case = Case::of(layout, row);
        let matters = self.cases.is_chosen(&case.name) || (!case.name.is_empty() && case.may_be_for_strength());
        if matters { self.members.named_in(layout, row) } else { &[] }
    }
}
