//! Writing one member's rows into its input.

use super::cases::{Loading, listed};
use super::layout::Role;
use super::{Export, Part};
use crate::error::{Error, Result, quoted};
use crate::input::{Document, grid::Row, squeezed};
use crate::methods::{self, MOST_FORCES};
use std::collections::HashSet;

const AXES: &str = "By the conventions of SAP2000 and ETABS, P is negative in compression, M3 and V2 are about the major \
                    axis, and stations run from end I. The model's local 2 axis is taken to lie along the web, towards \
                    the top flange.";

const IN_TENSION: &str = "This member is always in tension, and so is nearly all of the export. Check the sign of the \
                          axial force: a column that is taken for a tie is not checked for buckling.";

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
        let part = &self.parts[member.table];
        let grid = &self.grids[part.grid];
        let all = member.rows.iter().map(|row| (&grid.rows[*row], Loading::of(&part.layout, &grid.rows[*row])));
        let rows: Vec<_> = all.filter(|(_, loading)| self.cases.is_chosen(loading.name)).collect();
        if rows.is_empty() || rows.len() > MOST_FORCES {
            let count = if rows.is_empty() { "no rows".into() } else { format!("over {MOST_FORCES} rows") };
            return Err(Error::new(format!("the export has {count} of combinations for {}", quoted(&member.title())))
                .help("check the export, and `combinations` under [export]"));
        }
        document.retain(&[""; 0], |key| squeezed(key) != "export");
        let mut senses = HashSet::new();
        for (row, loading) in &rows {
            let place = |error: Error| error.within(format_args!("{} of {}", grid.place(row), grid.name())).at(None);
            let entries = self.entries(part, row, loading).map_err(place)?;
            senses.extend(entries.iter().map(|(key, _)| *key));
            document.push("forces", entries);
        }
        let is_tie = senses.contains("tension") && !senses.contains("axial");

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
        let present: HashSet<String> = rows.iter().map(|(_, loading)| loading.title()).collect();
        let sign = (root.has("column") && is_tie && self.is_mostly_in_tension()).then_some(IN_TENSION);
        let additions = [
            ("source", ", ", vec![own]),
            ("note", " ", notes.into_iter().flatten().collect()),
            ("caveat", " ", self.caveats(part, index, &present).into_iter().chain(sign.map(String::from)).collect()),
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
            let reading = grid.reading(row, column, part.decimal)?;
            let unit = if reading.unit.is_none() { unit } else { &reading.unit };
            let (key, number) = match (role, reading.number * self.dialect.signs[0]) {
                (Role::Axial, compression) => (if compression < 0.0 { "tension" } else { "axial" }, compression.abs()),
                (Role::MajorMoment, _) => (role.key(), reading.number * self.dialect.signs[1] + 0.0),
                _ => (role.key(), reading.number),
            };
            entries.push((key, format!("{number:?} {}", unit.name())));
        }
        Ok(entries)
    }

    /// `present` are the titles of the member's own loadings.
    fn caveats(&self, part: &Part, member: usize, present: &HashSet<String>) -> Vec<String> {
        let unread = self.unread.get(&member).into_iter().flatten().filter(|(title, _)| !present.contains(*title));
        let unread: Vec<String> = unread.map(|(title, place)| format!("{title} ({place})")).collect();
        let lacking: Vec<String> = [Role::Axial, Role::MajorMoment, Role::MinorMoment, Role::Torque]
            .into_iter()
            .filter(|role| self.dialect.is_csi() && part.layout.column(*role).is_none())
            .map(Role::csi_heading)
            .collect();
        let caveats = [
            ("The export has no column for #, which is taken as zero.", listed(lacking.iter().map(|name| &**name))),
            (
                "The export calls # a load case, and not a combination. It is checked as factored, since the input names it.",
                self.cases.names(|case| case.is_chosen && case.is_combination == Some(false)),
            ),
            (
                "The export calls # a load case, so it is not checked, though it may be factored. If it is, give its whole name in `combinations`.",
                self.cases
                    .names(|case| !case.is_chosen && case.is_combination == Some(false) && case.may_be_for_strength()),
            ),
            (
                "`combinations` leaves out #, which may be for strength. If it is, add it.",
                self.cases
                    .names(|case| !case.is_chosen && case.is_combination != Some(false) && case.may_be_for_strength()),
            ),
            (
                "The export has no rows of # for this member, though it has for others. It may have been cut short or filtered.",
                self.cases.names(|case| case.is_chosen && case.titles.is_disjoint(present)),
            ),
            (
                "The export has fewer steps of # for this member than for others. It may have been cut short or filtered.",
                self.cases.names(|case| {
                    case.is_chosen && !case.titles.is_subset(present) && !case.titles.is_disjoint(present)
                }),
            ),
            (
                "This member has rows of # that are NOT checked, since they lie outside the table that is read. If they count, move them into it.",
                listed(unread.iter().map(|name| &**name)),
            ),
            (
                "A unit in the export is not known, so it is taken from [export.units]: #.",
                listed(part.layout.assumed_units.iter().map(|name| &**name)),
            ),
        ];
        caveats
            .into_iter()
            .filter(|(_, names)| !names.is_empty())
            .map(|(text, names)| text.replace('#', &names))
            .collect()
    }
}
