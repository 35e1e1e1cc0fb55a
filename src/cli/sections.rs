//! `calcsheet sections`

use super::Answer;
use super::output::{columns, print};
use crate::error::Result;
use crate::quantity::{FIGURES, Rounded, System, units::*};
use crate::section::catalogue::{self, FAMILIES, Family, Listing};
use crate::section::{Section, key_for};
use crate::trace::{Calc, Detail, Origin, Step};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  calcsheet sections UB\n  calcsheet sections UB 457\n  calcsheet sections UB 457x191x67"
)]
pub struct Arguments {
    /// A family, the start of a name, or a whole name
    query: Vec<String>,
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    let query = arguments.query.join(" ");
    let lists: Vec<_> = Family::named(&query).into_iter().map(|family| list(family.listings().collect())).collect();
    let text = if query.trim().is_empty() {
        families()
    } else if !lists.is_empty() {
        lists.join("\n")
    } else {
        match (catalogue::section(&query, None), catalogue::starting_with(&query)) {
            (Ok(section), _) => properties(&section)?,
            (Err(error), listings) if listings.is_empty() => return Err(error),
            (_, listings) => list(listings),
        }
    };
    print(text).map(|()| Answer::Yes)
}

fn families() -> String {
    let row = |family: &'static Family| {
        vec![
            family.name().into(),
            family.listings().count().to_string(),
            family.description.into(),
            family.standard.source.label.into(),
        ]
    };
    columns(&FAMILIES.iter().map(row).collect::<Vec<_>>(), &[1])
}

/// The US shapes are listed in their own units and letters.
fn list(listings: Vec<&'static Listing>) -> String {
    let is_american = listings.iter().all(|listing| listing.family.is_american());
    let (system, mass, [elastic, plastic]) = if is_american {
        (System::US, "Weight (lb/ft)", ["Sx", "Zx"])
    } else {
        (System::SI, "Mass (kg/m)", ["Zx", "Zpx"])
    };
    let shown = [
        ("A", "A", CM2),
        ("I_x", "Ix", CM4),
        ("I_y", "Iy", CM4),
        ("Z_x", elastic, CM3),
        ("Z_px", plastic, CM3),
        ("J", "J", CM4),
    ]
    .map(|(id, name, unit)| (id, name, system.counterpart(unit)));
    let head = shown.iter().map(|(_, name, unit)| format!("{name} ({})", unit.label()));
    let mut rows = vec![["Section".into(), mass.into()].into_iter().chain(head).collect::<Vec<String>>()];
    let figure = |value: f64| Rounded::new(value, FIGURES).value().to_string();
    for listing in listings {
        let mass = figure(if is_american { listing.lb_per_ft() } else { listing.kg_per_m });
        let cells = shown
            .iter()
            .map(|(id, _, unit)| listing.property(id).map_or(String::new(), |value| figure(value / unit.scale)));
        rows.push([listing.designation.into(), mass].into_iter().chain(cells).collect());
    }
    columns(&rows, &[1, 2, 3, 4, 5, 6, 7])
}

fn properties(section: &Section) -> Result<String> {
    let is_american = section.listing.is_some_and(|listing| listing.family.is_american());
    let mut calc = Calc::new(if is_american { System::Feet } else { System::SI }, Detail::Results);
    section.record(&mut calc)?;
    let usual = ["m_s", "A", "I_x", "I_y", "r_x", "r_y", "Z_x", "Z_y", "Z_px", "Z_py", "J", "C", "e_0", "Gamma"];
    let printed = ["k_des", "h", "r_ts", "e_b", "r_o", "H", "W_nwfs", "S_wms", "Q_f", "Q_w"];
    let wanted: Vec<_> = (usual.into_iter().filter(|id| section.has_property(id)))
        .chain(printed.into_iter().filter(|id| section.tabulated(id).is_some()))
        .collect();
    section.derive(&mut calc, &wanted)?;
    let trace = calc.finish();
    let row = |step: &Step| {
        // AISC's letters are not the house's, so its moduli go by their keys.
        let id = if is_american && step.id.starts_with('Z') { key_for(&step.id) } else { &step.id };
        let source = step.source.as_ref().or(step.formula.as_ref()).filter(|source| source.len() < 60);
        vec![step.name.clone(), id.into(), step.shown(), source.map_or("from the dimensions".into(), String::clone)]
    };
    let steps = trace.steps.iter().filter(|step| step.origin != Origin::Formula || wanted.contains(&&*step.id));
    let table = columns(&steps.map(row).collect::<Vec<_>>(), &[]);
    Ok(match section.listing {
        Some(listing) => {
            let standard = listing.family.standard.source;
            format!("{}\n\n{table}\n{}: {}\n", listing.designation, standard.label, standard.title)
        }
        None => format!("{}\n\n{table}\n{}\n", section.title(System::SI), trace.warnings.join("\n")),
    })
}
