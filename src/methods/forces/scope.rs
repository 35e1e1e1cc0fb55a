//! What rows of forces do not tell: the warnings, the assumptions, and what is left unchecked.

use super::keys::SHEARS;
use super::{Forces, diagram::Doubt, loading::Loading, rows::Set};
use crate::codes::{Axis, Member};
use crate::input::squeezed;
use crate::mechanics::Place;
use crate::quantity::units::M;
use crate::trace::Calc;

const MOST_NAMED: usize = 3;

/// "ULS1, ULS2, ULS3 and 4 more", or nothing if none is such.
fn named(forces: &Forces, is_such: impl Fn(&Set, &Loading) -> bool) -> Option<String> {
    let such = forces.loadings.iter().filter(|loading| is_such(&forces.sets[loading.set], loading));
    let mut names: Vec<&str> = such.map(|loading| &*forces.sets[loading.set].name).collect();
    names.dedup();
    names.iter_mut().filter(|name| **name == super::rows::UNNAMED).for_each(|name| *name = "the forces given");
    let more = if names.len() > MOST_NAMED { format!(" and {} more", names.len() - MOST_NAMED) } else { String::new() };
    (!names.is_empty()).then(|| names[..names.len().min(MOST_NAMED)].join(", ") + &more)
}

pub fn record(calc: &mut Calc, forces: &Forces, member: &Member) {
    calc.assume("The forces are factored for the ultimate limit state. They include the member's own weight, and whatever allowance the frame needs for sway, imperfections and second-order effects.");
    calc.not_checked(
        "deflection and the frame's second-order effects, which are the analysis's",
        "Deflection, the frame's stability and second-order effects, and the choice of combinations. Those are the analysis's.",
    );
    if named(forces, |set, loading| set.rows.iter().any(|row| row.axial != loading.axial)).is_some() {
        calc.assume("Where the axial force varies, its greatest is taken all along. Compression and tension are checked in turn, and in bending so is the least of a tension.");
    }
    if named(forces, |set, _| {
        set.has_stations && (set.rows[0].z > 0.0 || set.rows[set.rows.len() - 1].z < member.length)
    })
    .is_some()
    {
        calc.assume("The stations stop short of an end. A diagram is carried on to it, unless the moment is nil at the last station. An envelope is taken at its stations.");
    }
    without_diagrams(calc, forces);
    Axis::BOTH.into_iter().for_each(|axis| between_stations(calc, forces, member, axis));
    let is_all_service = forces.sets.iter().all(|set| is_named_as_case(&set.name) || is_named_as_service(&set.name));
    if let Some(names) = named(forces, |set, _| is_all_service || is_named_as_case(&set.name)) {
        calc.warn(format!("By their names, these forces are unfactored or for service: {names}. They are checked as they are, with no load factor."));
    }
    let is_mirrored = |set: &Set, _: &Loading| matches!(&set.rows[..], [first, last] if !set.is_envelope() && (first.axial + last.axial).abs() < 0.2 * first.axial.abs());
    if let Some(names) = named(forces, is_mirrored) {
        calc.warn(format!("Under {names}, the axial forces at the two ends are opposite, as in a table of forces on the ends. The rows must be internal forces, or single curvature is taken for double."));
    }
}

/// `Wind` and `Snow` are as often the names of combinations.
fn is_named_as_case(name: &str) -> bool {
    let cases = ["dead", "live", "imposed", "dl", "ll", "sdl", "wl", "gk", "qk", "selfweight"];
    cases.contains(&&*squeezed(name))
}

pub fn is_named_as_service(name: &str) -> bool {
    // Whole words, since `Services` and `Charging` are loads.
    let openings = ["serv", "service", "serviceability", "char", "characteristic", "dstld", "udstld"];
    let words: Vec<String> =
        name.split(|c: char| !c.is_alphabetic()).filter(|it| !it.is_empty()).map(squeezed).collect();
    let opens = |word: &String| openings.contains(&&**word) || word.starts_with("sls") || word.starts_with("els");
    words.first().is_some_and(opens) || words.iter().any(|word| word == "sls")
}

fn without_diagrams(calc: &mut Calc, forces: &Forces) {
    let is_bent = |loading: &Loading| loading.diagrams.iter().any(|diagram| diagram.is_bent());
    if let Some(names) = named(forces, |set, loading| set.is_envelope() && is_bent(loading)) {
        calc.warn(format!(
            "An envelope's forces do not act together, and give no moment diagram: {names}. The greatest of each force is taken with the others, all along the member. Separate combinations may give lower ratios."
        ));
    }
    if let Some(names) = named(forces, |set, loading| !set.is_envelope() && loading.is_level && is_bent(loading)) {
        calc.warn(format!(
            "One row gives no moment diagram: {names}. It is taken all along the member, so it must hold the greatest forces anywhere. A moment of the other sign needs a combination of its own."
        ));
    }
}

fn between_stations(calc: &mut Calc, forces: &Forces, member: &Member, axis: Axis) {
    let (index, plane) = (axis as usize, axis.name());
    let is_bent = |loading: &Loading| loading.diagrams[index].is_bent();
    let is_loaded = |loading: &Loading| {
        !loading.is_level
            && loading.diagrams[index].loads().iter().any(|load| load.to > 0.0 && load.from < member.length)
    };
    let lacks_shears = |set: &Set, loading: &Loading| !set.has_shears[index] && is_bent(loading);
    // A column has no load between its ends, unless its rows show some.
    if let Some(names) =
        named(forces, |set, loading| lacks_shears(set, loading) && (!member.is_column || is_loaded(loading)))
    {
        calc.warn(format!(
            "No {} is given for {names}, so the {plane}-axis moment is taken as straight between any stations. A load between them gives a higher peak, and a higher shear, than is checked.",
            SHEARS[index]
        ));
    } else if named(forces, lacks_shears).is_some() {
        calc.assume(format!(
            "No {} is given, so no load is taken to bend the column between its stations.",
            SHEARS[index]
        ));
    }
    if named(forces, |set, loading| set.has_shears[index] && is_loaded(loading)).is_some() {
        calc.assume("Between stations, the moment is recovered from the shears. A load is taken as spread where the next stations show the same load, and otherwise as a point load.");
        if member.is_column {
            calc.assume("The load between the column's ends acts at its shear centre.");
        }
    }
    let (sign, doubt) = &forces.shear_signs[index];
    doubt.iter().for_each(|doubt| calc.warn(doubt));
    if *sign < 0.0 && named(forces, |set, loading| set.has_shears[index] && is_bent(loading)).is_some() {
        calc.assume(format!(
            "{} is minus the slope of its moment. The tables have it as given, and the working has the slope.",
            SHEARS[index]
        ));
    }
    let doubts = || {
        forces
            .loadings
            .iter()
            .flat_map(|loading| loading.diagrams[index].doubts.iter().map(|doubt| (loading.set, *doubt)))
    };
    for is_peak in [true, false] {
        let is_such = |doubt: &Doubt| matches!(doubt, Doubt::Peak(_)) == is_peak;
        let Some((set, Doubt::Peak(ends) | Doubt::Misfit(ends))) = doubts().find(|(_, doubt)| is_such(doubt)) else {
            continue;
        };
        let others = if doubts().any(|(other, doubt)| other != set && is_such(&doubt)) { " and others" } else { "" };
        let [from, to] = ends.map(|z| calc.shown(z, M));
        let place = format!("between the stations at {from} and {to}, under {}{others}", forces.sets[set].name);
        calc.warn(match is_peak {
            true => format!("The {plane}-axis moment peaks {place}. The shears do not show how the load lies there, so what the next stations do not show as spread is taken as a point load. Add a station at the peak."),
            false => format!("The {plane}-axis shears do not agree with the moments {place}, so a peak there may be missed. Check their signs, units and axes, or add stations."),
        });
    }
    let exceeds = |set: &Set, loading: &Loading| {
        let ends = |z: f64| [false, true].map(|is_past| loading.diagrams[index].at(Place { z, is_past }));
        let checked =
            |effect: usize| set.greatest(|row| ends(row.z).iter().map(|at| at[effect].abs()).fold(0.0, f64::max));
        !loading.is_level
            && (set.greatest(|row| row.moments[index].abs()) > 1.01 * checked(0)
                || set.greatest(|row| row.shears[index].abs()) > 1.01 * checked(1))
    };
    if let Some(names) = named(forces, exceeds) {
        calc.warn(format!(
            "Under {names}, a row has a greater {plane}-axis force than is checked. Of several rows at one station, only the first and the last are used, and at an end only the inner one."
        ));
    }
}
