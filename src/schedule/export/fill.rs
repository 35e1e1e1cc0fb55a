//! Writing one member's rows into its input.

use super::cases::{Loading, listed};
use super::layout::Role;
use super::sizes::Usage;
use super::{Export, Part};
use crate::error::{Error, Result, quoted};
use crate::input::{Document, grid::Row, squeezed};
use crate::methods::{self, MOST_FORCES};
use std::collections::HashSet;

const AXES: &str = "By the conventions of SAP2000 and ETABS, P is negative in compression, M3 and V2 are about the major \
                    axis, and stations run from end I. The model's local 2 axis is taken to lie along the web, towards \
                    the top flange.";

impl Export {
    /// Puts `[[forces]]` in place of `[export]`, so that the input then stands alone.
    pub fn fill(&self, document: &mut Document, name: &str) -> Result<()> {
        // Reading marks a key as used, which only the method may do.
        let copy = document.clone();
        let root = methods::open(&copy)?.1;
        let (export, analysis) = (root.table("export")?, root.table("analysis")?);
        let index = self.members.find(export.text("member")?.unwrap_or(name), export.text("storey")?)?;
        self.is_used[index].set(true);
        let member = &self.members.all[index];
        let (part, all) = self.rows_of(index);
        let grid = &self.grids[part.grid];
        let rows: Vec<_> = all.filter(|(_, loading)| self.cases.is_chosen(loading.name)).collect();
        if rows.is_empty() || rows.len() > MOST_FORCES {
            let count = if rows.is_empty() { "no rows".into() } else { format!("over {MOST_FORCES} rows") };
            return Err(Error::new(format!("the export has {count} of combinations for {}", quoted(&member.title())))
                .help("check the export, and `combinations` under [export]"));
        }
        refuse_lone_bound(&rows)?;
        document.retain(&[""; 0], |key| squeezed(key) != "export");
        for (row, loading) in &rows {
            let place = |error: Error| error.within(format_args!("{} of {}", grid.place(row), grid.name())).at(None);
            document.push("forces", self.entries(part, row, loading).map_err(place)?);
        }

        let own = format!("member {} of {}", member.title(), self.file_name());
        let unchosen = |kind: &str, is_case: bool| {
            let names = self.cases.names(|case| !case.is_chosen && (case.is_combination == Some(false)) == is_case);
            (!names.is_empty()).then(|| format!("These {kind} of the export are not checked: {names}."))
        };
        let tables = listed(self.passed_over.iter().map(|title| &**title));
        let notes = [
            self.dialect.is_csi().then(|| AXES.to_owned()),
            unchosen("combinations", false),
            unchosen("load cases", true),
            (!tables.is_empty()).then(|| format!("These tables of the export are not read: {tables}.")),
        ];
        let is_at_working_load = root.has("design") && matches!(root.choice("design"), Ok(Some("ASD")));
        let usage = Usage { is_column: root.has("column"), is_at_working_load };
        let additions = [
            ("source", ", ", vec![own]),
            ("note", " ", notes.into_iter().flatten().collect()),
            ("caveat", " ", self.caveats(index, usage)),
        ];
        for (key, joint, added) in additions.into_iter().filter(|(.., added)| !added.is_empty()) {
            let all: Vec<String> = analysis.text(key)?.map(String::from).into_iter().chain(added).collect();
            document.set(&["analysis", key], &all.join(joint))?;
        }
        for key in ["V_major_is", "V_minor_is"].into_iter().filter(|key| self.dialect.is_csi() && !analysis.has(key)) {
            document.set(&["analysis", key], "minus slope")?;
        }
        Ok(())
    }

    fn entries(&self, part: &Part, row: &Row, loading: &Loading) -> Result<Vec<(&'static str, String)>> {
        let grid = &self.grids[part.grid];
        if !grid.is_workbook() && row.cells().len() > part.width {
            return Err(Error::new("it has more cells than there are headings")
                .help("put quotes round a value that has a comma in it"));
        }
        let mut entries = vec![("combination", loading.title())];
        entries.extend(loading.bound.map(|bound| ("envelope", bound.to_owned())));
        for (role, column, unit) in part.layout.numbers() {
            if grid.value(row, column)?.is_empty() {
                return Err(
                    Error::new(format!("it has no value for `{}`", role.key())).help("export the table again, whole")
                );
            }
            let (read, unit) = self.read_cell(part, row, column, unit)?;
            let (key, number) = match (role, read * self.dialect.signs[0]) {
                (Role::Axial, compression) => (if compression < 0.0 { "tension" } else { "axial" }, compression.abs()),
                (Role::MajorMoment, _) => (role.key(), read * self.dialect.signs[1] + 0.0),
                _ => (role.key(), read),
            };
            entries.push((key, format!("{number:?} {}", unit.name())));
        }
        Ok(entries)
    }
}

/// A name such as `ULS Snow max` is read as a bound, so the error must say that it was.
fn refuse_lone_bound(rows: &[(&Row, Loading)]) -> Result<()> {
    let bounds: HashSet<_> = rows.iter().filter_map(|(_, loading)| Some((loading.name, loading.bound?))).collect();
    let is_lone = |loading: &&Loading| ["max", "min"].iter().any(|bound| !bounds.contains(&(loading.name, *bound)));
    let lone = rows.iter().map(|(_, loading)| loading).filter(|loading| loading.has_bound_in_name).find(is_lone);
    lone.map_or(Ok(()), |Loading { name, bound, .. }| {
        let name = quoted(&format!("{name} {}", bound.unwrap_or_default()));
        Err(Error::new(format!("by its last word, {name} is one bound of an envelope, but the other is missing"))
            .help("export both bounds; or, if it is an ordinary combination, end its name with another word"))
    })
}
