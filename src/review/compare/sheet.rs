//! The comparison as a sheet.

use super::tables::Cell;
use super::{Comparison, Listing, chart};
use crate::trace::{Align, Calc, Detail, Span, Table, Text, Trace, plain};

const READING_RATIOS: &str = "Each is at its worst combination and place. A dash means that the code makes no such \
    check here, or makes it within another.";
const READING_FORCES: &str = "Each force goes with the resistance below it. A code may allow for the shape of the \
    moment diagram in either, and for safety more in one than in the other, so only the ratios compare like with like.";

impl Comparison {
    /// It has no verdict of its own.
    pub fn sheet(&self) -> Trace {
        let mut calc = Calc::new(self.front.units, Detail::Full);
        for (index, listing) in self.listings().iter().enumerate() {
            calc.heading(listing.title);
            if let Some(text) = [READING_RATIOS, READING_FORCES].get(index) {
                calc.text(text);
            }
            calc.table(|_| self.table(listing));
            if index == 0 && !self.checks().is_empty() {
                calc.figure(chart::CAPTION, |_| chart::ratios(self));
            }
        }
        calc.heading("Carrying the member over");
        calc.table(|_| Table {
            head: ["Code", "What was done"].map(plain).into(),
            align: vec![Align::Left; 2],
            rows: self
                .accounts()
                .iter()
                .map(|row| row.iter().map(|text| plain(text.replace('`', ""))).collect())
                .collect(),
        });
        self.warnings().into_iter().for_each(|warning| calc.warn(warning));
        self.assumptions.iter().for_each(|assumption| calc.assume(assumption));
        let names: Vec<&str> = self.checked().map(|(_, checked)| &*checked.basis.name).collect();
        calc.assume(format!("The codes are {}.", names.join("; ")));
        calc.assume("The working, and all else that a code assumes, is on the member's own sheet under that code.");

        let mut references = Vec::new();
        for work in self.checked().flat_map(|(_, checked)| &checked.trace.references) {
            if !references.contains(work) {
                references.push(work.clone());
            }
        }
        let Trace { fingerprint, pictures, included, sheet, .. } = self.front.clone();
        Trace {
            method: "compare".into(),
            finding: self.finding(),
            sheet: sheet.unsigned("Codes compared"),
            unchecked: self.unchecked(),
            not_checked: self.of_traces(|trace| &trace.not_checked, |text, codes| format!("Under {codes}: {text}")),
            fingerprint,
            pictures,
            included,
            references,
            ..calc.finish()
        }
    }

    pub fn unchecked(&self) -> Vec<String> {
        self.of_traces(|trace| &trace.unchecked, |name, codes| format!("{name} under {codes}"))
    }

    fn finding(&self) -> Text {
        let verdicts = self.verdicts().into_iter();
        let verdicts =
            verdicts.flat_map(|(lead, codes)| [Span::Strong(lead.into()), Span::Text(format!(" {codes}. "))]);
        let subject = Span::Text(format!("{}. ", self.subject().trim_end_matches(',')));
        [subject].into_iter().chain(verdicts).chain([Span::Text(self.spread())]).collect()
    }

    fn table(&self, listing: &Listing) -> Table {
        let unbroken = |text: &str| text.replace(' ', "\u{a0}");
        let heading = |[name, details]: [String; 2]| plain(format!("{}\n{details}", unbroken(&name)).trim_end());
        let cell =
            |cell: &Cell| if cell.is_fault { vec![Span::Strong(unbroken(&cell.text))] } else { plain(&cell.text) };
        let head: Vec<Text> = [plain("")].into_iter().chain(self.headings().into_iter().map(heading)).collect();
        let rows = listing.rows.iter().map(|row| [plain(&row.name)].into_iter().chain(row.cells.iter().map(cell)));
        Table {
            align: [vec![Align::Left], vec![Align::Right; head.len() - 1]].concat(),
            rows: rows.map(Iterator::collect).collect(),
            head,
        }
    }
}
