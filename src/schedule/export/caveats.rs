//! What a member's first page must say of the export that its forces came from.

use super::Export;
use super::cases::{Case, listed};
use super::layout::Role;
use super::sizes::{Standing, Usage};
use std::collections::HashSet;

const IN_TENSION: &str = "This member is chiefly in tension, and so is nearly all of the export. Check the sign of the \
                          axial force: a strut that is taken for a tie is not checked for buckling.";

impl Export {
    pub(super) fn caveats(&self, member: usize, usage: Usage) -> Vec<String> {
        let (part, rows) = self.rows_of(member);
        let rows: Vec<_> = rows.collect();
        let checked = rows.iter().filter(|(_, loading)| self.cases.is_chosen(loading.name));
        let present: &HashSet<String> = &checked.map(|(_, loading)| loading.title()).collect();
        let standings = self.standings(part, &rows, usage);
        // One that this member has no rows of may have been cut short.
        let standing = |case: &Case| standings.get(&*case.name).copied().unwrap_or(Standing::Open);
        let may_govern =
            |case: &Case| !case.is_chosen && case.may_be_for_strength() && standing(case) > Standing::Covered;
        let unread = self.unread.get(&member).into_iter().flatten().filter(|(title, _)| !present.contains(*title));
        let unread: Vec<String> = unread.map(|(title, place)| format!("{title} ({place})")).collect();
        let lacking: Vec<String> = [Role::Axial, Role::MajorMoment, Role::MinorMoment, Role::Torque]
            .into_iter()
            .filter(|role| self.dialect.is_csi() && part.layout.column(*role).is_none())
            .map(Role::csi_heading)
            .collect();
        let is_filled =
            |column: &usize| rows.iter().any(|(row, _)| row.cell(*column).contains(|c| matches!(c, '1'..='9')));
        let unmapped = part.layout.unmapped_forces.iter().filter(|(column, _)| is_filled(column));
        let caveats = [
            ("The export has no column for #, which is taken as zero.", listed(lacking.iter().map(|name| &**name))),
            (
                "The export has forces under # that are NOT checked. If they count, name them under [export.columns] in place of \"none\".",
                listed(unmapped.map(|(_, heading)| &**heading)),
            ),
            (
                "The export calls # a load case, and not a combination. It is checked as factored, since the input names it.",
                self.cases.names(|case| case.is_chosen && case.is_combination == Some(false)),
            ),
            (
                "The export calls # a load case, so it is not checked, though it may be factored. If it is, give its whole name in `combinations`.",
                self.cases.names(|case| may_govern(case) && case.is_combination == Some(false)),
            ),
            (
                "`combinations` leaves out #, which may be for strength. If it is, add it.",
                self.cases.names(|case| may_govern(case) && case.is_combination != Some(false)),
            ),
            (
                "Under #, which is not checked, this member has a greater force than in any combination that is, or a large one in the other sense. Check that no combination is missing.",
                self.cases.names(|case| standing(case) == Standing::Greater && !case.is_mode && !may_govern(case)),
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
        let caveats = caveats.into_iter().filter(|(_, names)| !names.is_empty());
        let sign = self.may_have_signs_reversed(member, usage).then(|| IN_TENSION.into());
        caveats.map(|(text, names)| text.replace('#', &names)).chain(sign).collect()
    }
}
