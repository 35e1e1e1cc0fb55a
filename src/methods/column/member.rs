//! The column as a code sees it, once its effective lengths are known.

use super::{effective_length::LEAST_FACTOR, input::Column, plane::Plane};
use crate::codes::strut_length::{Approach, End};
use crate::codes::{Axis, Bay, Flange, Hold, Length, Member, Segment, SegmentEnd, Support};
use crate::error::Result;
use crate::quantity::units::SPAN;
use crate::trace::Calc;

/// Records `L_E` if the column is bent about its major axis.
pub fn describe<'a>(calc: &mut Calc, column: &'a Column) -> Result<Member<'a>> {
    let (length, planes) = (column.length.value, &column.planes);
    let has_unplaced_restraints = column.loads.is_bent(Axis::Major) && record_lateral_length(calc, column)?;
    let is_free = planes.iter().all(Plane::is_cantilever);
    let sways = planes.each_ref().map(|plane| plane.sways);
    let support =
        |z: f64, is_built_in: bool| Support { z, is_built_in, end: SegmentEnd::default(), is_warping_fixed: false };
    let [bottom, top] = planes[0].ends.map_or([false; 2], |ends| [ends.bottom, ends.top].map(|end| end == End::Fixed));
    let lateral_length = calc.find("L_E").map(|step| step.value);
    let is_held_at_each_level = sways == [false; 2]
        && planes
            .iter()
            .map(|plane| plane.length.value)
            .chain(lateral_length)
            .all(|between| between <= length * (1.0 + 1e-9));
    Ok(Member {
        section: &column.design.section,
        is_column: true,
        is_simple_construction: column.loads.has_nominal_moments_alone() && is_held_at_each_level,
        length,
        bays: vec![Bay { from: 0.0, to: length, tip: is_free.then_some(1), name: String::new() }],
        supports: [support(0.0, bottom)].into_iter().chain((!is_free).then(|| support(length, top))).collect(),
        restraints: Vec::new(),
        root_and_tip: None,
        segments: vec![Segment {
            from: 0.0,
            to: length,
            flange: Flange::Both,
            hold: Hold::Given(Length::Recorded),
            bay: 0,
            is_cantilever: false,
            has_unplaced_restraints,
            runs_past_its_ends: lateral_length.is_some_and(|given| {
                given > longest_by_ends(column) || (given > 1.02 * length && runs_past_its_ends(calc, &planes[1]))
            }),
            has_uncounted_restraints: false,
            name: String::new(),
        }],
        is_destabilising: false,
        is_simple_or_cantilever: planes.each_ref().map(Plane::is_cantilever),
        sways,
        is_braced_at_ends_only: planes
            .each_ref()
            .map(|plane| is_held_only_at_its_ends(calc, plane) && !runs_past_its_ends(calc, plane)),
        unbraced_lengths: planes.each_ref().map(|plane| plane.length.value),
        twist_length: planes[1].length.value.max(length) * if planes[1].is_cantilever() { 2.0 } else { 1.0 },
        is_compressed_by_wind_alone: false,
        net_area: None,
    })
}

/// Records `L_E`, and returns whether the length that buckles is other than the one between the ends.
fn record_lateral_length(calc: &mut Calc, column: &Column) -> Result<bool> {
    calc.subheading("For lateral-torsional buckling");
    if let Some(length) = column.table.given("lateral_torsional_length")? {
        calc.input("L_E", "Effective length", &length).unit(SPAN).source("given").record()?;
    } else {
        calc.text(
            "What holds the column about its minor axis need not hold it against twist or warping, so the effective \
             length is taken as no less than the whole length.",
        );
        // A direct analysis allows for sway in its planes, and not for a free top's twist.
        let has_free_top = column.planes[1].is_cantilever() && column.design.code.allows_for_sway();
        let formula = if has_free_top { "max(L_Ey, 2 * L)" } else { "max(L_Ey, L)" };
        calc.step("L_E", "Effective length", formula).unit(SPAN).record()?;
    }
    // No fixity of the ends gives under 0.7L.
    let minor = &column.planes[1];
    let by_ends = if is_held_only_at_its_ends(calc, minor) { "min(max(L_Ey, 0.7 * L), L)" } else { "L" };
    let needs_inner_restraints = calc.holds(&format!("L_E < {by_ends}"))?;
    if needs_inner_restraints {
        calc.warn(
            "The effective length given for lateral-torsional buckling is shorter than the ends alone give. It \
             needs the compression flange held sideways, or the section held against twist, within the length.",
        );
    } else if calc.holds("L_E < 0.98 * L_Ey")? {
        let [given, minor] = [calc.value("L_E")?, calc.value("L_Ey")?].map(|length| calc.shown(length, SPAN));
        calc.warn(format!("The effective length given for lateral-torsional buckling, {given}, is shorter than that about the minor axis, {minor}."));
    }
    if calc.value("L_E")? > longest_by_ends(column)
        && calc.holds("L_Ey <= 1.02 * L")?
        && !minor.sways
        && !column.loads.is_tie()
    {
        calc.warn("The effective length for lateral-torsional buckling runs past the ends, but as a strut the column is taken as held sideways at them. If it is not, give the minor axis its own `length`.");
    }
    Ok(needs_inner_restraints || minor.length.value > column.length.value * (1.0 + 1e-9))
}

fn longest_by_ends(column: &Column) -> f64 {
    Segment::longest_by_ends(column.length.value, column.design.section.plates.depth)
}

/// With no sway, a factor over 1 means that an end is not held at all.
fn runs_past_its_ends(calc: &Calc, plane: &Plane) -> bool {
    !plane.sways && calc.value(&format!("K_{}", plane.axis.letter())).is_ok_and(|factor| factor > 1.02)
}

/// A given factor that the ends cannot explain must come from restraints within the length.
fn is_held_only_at_its_ends(calc: &Calc, plane: &Plane) -> bool {
    let factor = calc.value(&format!("K_{}", plane.axis.letter())).unwrap_or(1.0);
    let is_unexplained =
        if plane.ends.is_some() { plane.ends_at_odds_with(factor).is_some() } else { factor <= LEAST_FACTOR };
    plane.is_whole_length && !(plane.approach == Approach::Given && is_unexplained)
}
