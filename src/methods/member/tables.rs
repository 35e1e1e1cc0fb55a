//! The tables of ratios, by combination and by segment.

use super::Combination;
use crate::codes::Segment;
use crate::quantity::{FIGURES, Rounded, Unit, ratio_text};
use crate::trace::{Align, Calc, Finding, Span, Survey, Table, Text, plain};

/// Tabulates a survey, unless it has neither combinations nor segments to show. `how` ends the words "Each check is
/// made". `combination_of` gives the index of each loading's combination.
pub fn ratios(
    calc: &mut Calc,
    survey: &Survey,
    how: &str,
    combinations: &[Combination],
    combination_of: impl Fn(usize) -> usize,
    segments: &[Segment],
) {
    if !calc.is_full() {
        return;
    }
    let governing = survey.governing();
    let cell = |finding: Option<&Finding>| {
        let Some(finding) = finding else { return vec![Span::Text("–".into())] };
        let is_worst = governing.iter().any(|worst| std::ptr::eq(*worst, finding));
        vec![if is_worst { Span::Strong } else { Span::Text }(ratio_text(finding.ratio))]
    };
    // The one that is worked out stands for any that equal it.
    let worst = |is_among: &dyn Fn(&Finding) -> bool| {
        let greatest = survey
            .findings
            .iter()
            .rev()
            .filter(|finding| is_among(finding))
            .max_by(|a, b| a.ratio.total_cmp(&b.ratio))?;
        Some(
            governing
                .iter()
                .copied()
                .find(|finding| is_among(finding) && finding.ratio >= greatest.ratio * (1.0 - 1e-8))
                .unwrap_or(greatest),
        )
    };
    let mut checks: Vec<&Finding> = Vec::new();
    for finding in &survey.findings {
        if checks.iter().all(|known| known.id != finding.id) {
            checks.push(finding);
        }
    }
    let in_segment = |segment: &Segment| worst(&|finding| finding.place == segment.name && !finding.steps.is_empty());
    let rows: Vec<&Finding> =
        segments.iter().filter(|segment| !segment.name.is_empty()).filter_map(in_segment).collect();
    if combinations.is_empty() && rows.is_empty() {
        return;
    }
    calc.heading("Ratios");
    calc.text(&format!("Each check is made {how}. The worst of each is in bold, and is worked out below."));
    if !combinations.is_empty() {
        calc.subheading("Ratios by combination");
        let row = |(index, combination): (usize, &Combination)| {
            let ratios = checks.iter().map(|check| {
                cell(worst(&|finding| finding.id == check.id && combination_of(finding.loading) == index))
            });
            [plain(Combination::label(index)), plain(combination.title())].into_iter().chain(ratios).collect()
        };
        let head = ["No.", "Combination"].into_iter().chain(checks.iter().map(|check| &*check.name));
        calc.table(|_| Table {
            head: head.map(plain).collect(),
            align: [vec![Align::Left; 2], vec![Align::Right; checks.len()]].concat(),
            rows: combinations.iter().enumerate().map(row).collect(),
        });
    }
    let Some(fullest) = rows.iter().max_by_key(|finding| finding.steps.len()) else { return };
    calc.subheading("Buckling, segment by segment, each at its worst");
    calc.table(|_| {
        let titles = fullest.steps.iter().map(|step| {
            let unit = (!step.unit.is_none()).then(|| Span::Text(format!("\n{}", step.unit.label())));
            [Span::Symbol(step.symbol().into())].into_iter().chain(unit).collect()
        });
        let number = (!combinations.is_empty()).then_some(());
        let row = |finding: &&Finding| {
            let values = fullest.steps.iter().map(|column| {
                let step = finding.steps.iter().find(|step| step.id == column.id);
                plain(step.map_or("–".into(), |step| step.rounded_in(&step.unit).to_string()))
            });
            let combination = number.map(|()| plain(Combination::label(combination_of(finding.loading))));
            [plain(&finding.place)].into_iter().chain(combination).chain(values).chain([cell(Some(finding))]).collect()
        };
        let head: Vec<Text> = [plain("Segment")]
            .into_iter()
            .chain(number.map(|()| plain("No.")))
            .chain(titles)
            .chain([plain("Ratio")])
            .collect();
        Table { align: labelled(head.len()), head, rows: rows.iter().map(row).collect() }
    });
}

/// Rows of a name and numbers, which are in the row's unit. The names may be users' text.
pub fn number_table(calc: &mut Calc, title: &str, columns: &[String], rows: &[(String, Unit, Vec<f64>)]) {
    calc.table(|calc| {
        let row = |(name, unit, values): &(String, Unit, Vec<f64>)| {
            let unit = calc.units().counterpart(unit.clone());
            let numbers = values.iter().map(|value| plain(Rounded::new(value / unit.scale, FIGURES).to_string()));
            [plain(format!("{name}, {}", unit.label()))].into_iter().chain(numbers).collect()
        };
        Table {
            head: [plain(title)].into_iter().chain(columns.iter().map(plain)).collect(),
            align: labelled(columns.len() + 1),
            rows: rows.iter().map(row).collect(),
        }
    });
}

fn labelled(columns: usize) -> Vec<Align> {
    [vec![Align::Left], vec![Align::Right; columns - 1]].concat()
}
