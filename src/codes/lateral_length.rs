//! The effective lengths for lateral-torsional buckling that BS 5950-1:2000 and IS 800 tabulate alike.

use super::{Flange, Force, Hold, Loaded, OnPlan, Restraint, Root, Seating, Segment, SegmentEnd, Stressed, Tip};
use crate::error::Result;
use crate::mechanics::Place;
use crate::quantity::units::{KNM, MM, SPAN};
use crate::references::{BS_2000, OUR_RULE};
use crate::section::Shape;
use crate::trace::{Calc, Reference};

/// By root, then by tip: normal and destabilising.
const CANTILEVERS: [[[f64; 2]; 4]; 4] = [
    [[3.0, 7.5], [2.7, 7.5], [2.4, 4.5], [2.1, 3.6]],
    [[2.0, 5.0], [1.8, 5.0], [1.6, 3.0], [1.4, 2.4]],
    [[1.0, 2.5], [0.9, 2.5], [0.8, 1.5], [0.7, 1.2]],
    [[0.8, 1.4], [0.7, 1.4], [0.6, 0.6], [0.5, 0.5]],
];

/// Depth over width, and the slenderness below which a box of 275 N/mm² steel does not buckle, by BS 5950.
pub const STABLE_BOXES: &[(f64, f64)] =
    &[(1.25, 770.0), (1.5, 515.0), (2.0, 340.0), (2.5, 275.0), (3.0, 225.0), (4.0, 170.0)];

/// The factor for a span with such ends: normal and destabilising.
pub fn of_end(end: SegmentEnd) -> [f64; 2] {
    match (end.seating, end.on_plan.unwrap_or_default()) {
        (Seating::Resting, _) => [1.2, 1.4],
        (Seating::BottomFlangeFixed, _) | (_, OnPlan::Free) => [1.0, 1.2],
        (_, OnPlan::CompressionFlangePartlyFixed) => [0.85, 1.0],
        (_, OnPlan::PartlyFixed) => [0.8, 0.95],
        (_, OnPlan::CompressionFlangeFixed) => [0.75, 0.9],
        (_, OnPlan::Fixed) => [0.7, 0.85],
    }
}

/// Records whichever of an end's two `factors` the loading takes.
pub fn look_up_end(
    calc: &mut Calc,
    [id, name]: [&str; 2],
    end: SegmentEnd,
    factors: [f64; 2],
    stressed: &Stressed,
    table: Reference,
) -> Result<f64> {
    let row = match (end.seating, end.on_plan) {
        (Seating::Held, None) => "default: flanges free on plan".into(),
        (Seating::Held, Some(on_plan @ (OnPlan::Free | OnPlan::PartlyFixed | OnPlan::Fixed))) => {
            format!("flanges {} on plan", on_plan.name())
        }
        (Seating::Held, Some(on_plan)) => format!("{} on plan", on_plan.name()),
        (seating, _) => format!("{} on its support", seating.name()),
    };
    look_up(calc, [id, name], &row, factors, stressed, table)
}

/// Records `k_E`.
pub fn look_up_cantilever(calc: &mut Calc, root: Root, tip: Tip, stressed: &Stressed, table: Reference) -> Result<f64> {
    let row = format!("root {}, tip {}", root.name(), if tip == Tip::Both { "held both ways" } else { tip.name() });
    look_up(calc, ["k_E", "Effective length factor"], &row, CANTILEVERS[root as usize][tip as usize], stressed, table)
}

fn look_up(
    calc: &mut Calc,
    [id, name]: [&str; 2],
    row: &str,
    [normal, destabilising]: [f64; 2],
    stressed: &Stressed,
    table: Reference,
) -> Result<f64> {
    let (factor, load) = if stressed.is_destabilised { (destabilising, ", destabilising load") } else { (normal, "") };
    calc.looked_up(id, name, factor, &format!("{row}{load}")).cite(table)
}

/// The house id and the name of the length from the table or the input, which `finish` may add to.
pub fn first_step(loaded: &Loaded, segment: &Segment) -> [&'static str; 2] {
    if has_tip_moment(loaded, segment) {
        ["L_E0", "Effective length, before that"]
    } else {
        ["L_E", "Effective length"]
    }
}

fn has_tip_moment(loaded: &Loaded, segment: &Segment) -> bool {
    let tip = loaded.member.bays[segment.bay].tip.filter(|_| segment.is_cantilever);
    tip.is_some_and(|tip| loaded.effects.at(Place { z: [segment.from, segment.to][tip], is_past: tip == 0 }).m_x != 0.0)
}

/// Records the length that the input gives, and warns of one that is shorter than the tables'.
pub fn record_given(calc: &mut Calc, loaded: &Loaded, stressed: &Stressed, clause: Reference) -> Result<()> {
    let [id, name] = first_step(loaded, stressed.segment);
    loaded.given_length(calc, stressed.segment, [id, name], clause)?;
    doubt_given(calc, loaded, stressed, calc.value(&loaded.own(id))? / stressed.segment.length());
    Ok(())
}

/// Adds for a moment at a cantilever's tip, and warns of what the tables do not allow for.
pub fn finish(calc: &mut Calc, loaded: &Loaded, stressed: &Stressed) -> Result<()> {
    loaded.in_house_ids(calc, |calc| finish_in_house_ids(calc, loaded, stressed))
}

fn finish_in_house_ids(calc: &mut Calc, loaded: &Loaded, stressed: &Stressed) -> Result<()> {
    let segment = stressed.segment;
    loaded.doubt_fixed_flange(calc, "The effective length takes that flange as fixed too.");
    if has_tip_moment(loaded, segment) {
        let length = loaded.statics.length(calc, segment.from, segment.to)?;
        calc.text("A moment at the tip lengthens it.");
        calc.step("L_E", "Effective length", &format!("L_E0 + 0.3 * max(L_E0, {length})"))
            .unit(SPAN)
            .cite(BS_2000.at("4.3.5.4"))?;
    }
    if segment.has_uncounted_restraints {
        let rule = "Restraints along a cantilever count only if its tip is held both ways, its root against twist, and any flange with a destabilising load along it. They are not counted.";
        let is_stay = |held: &Restraint| held.flange != Flange::Top && held.from < segment.to && segment.from < held.to;
        // Purlins that merely run on over an overhang were not put there to brace it.
        if loaded.member.bays.len() == 1 || loaded.member.restraints.iter().any(is_stay) {
            calc.warn(rule)
        } else {
            calc.assume(rule)
        }
    }
    let section = loaded.member.section;
    let has_free_tip = match segment.hold {
        Hold::Cantilever(_, Tip::HeldAgainstTwist | Tip::Both) => false,
        Hold::Cantilever(Root::BuiltIn, Tip::TopFlangeHeld) => stressed.sense() == 0,
        _ => true,
    };
    if section.shape == Shape::UnequalI && segment.is_cantilever && has_free_tip && stressed.is_destabilised {
        record_tipping_moment(calc, loaded, stressed)?;
    }
    let is_clear = |force: &Force| {
        force.height.abs() == stressed.load_height && loaded.member.is_clear_of_flange(calc, force.height)
    };
    if !section.is_hollow() && loaded.forces_within(segment.from, segment.to).any(is_clear) {
        calc.warn("A destabilising load stands clear of the flange. The code's effective lengths are for one on the flange, so the buckling resistance is overstated.");
    }
    Ok(())
}

/// Records `M_tip`, to which the code must hold its critical moment. A small top flange stands far from the shear centre,
/// and the tables' length can then give five times the elastic buckling load.
fn record_tipping_moment(calc: &mut Calc, loaded: &Loaded, stressed: &Stressed) -> Result<()> {
    let segment = stressed.segment;
    loaded.member.section.derive(calc, &["J", "Gamma", "h_1"])?;
    let length = loaded.statics.length(calc, segment.from, segment.to)?;
    calc.text("The effective length is for equal flanges. So the critical moment is also held to that at which the load would tip the cantilever over by twist alone.");
    let height = if stressed.load_height > 0.0 { stressed.load_height } else { calc.value("h_1")? };
    calc.looked_up("y_tip", "Load, from the shear centre", height, "the highest that is free to move")
        .unit(MM)
        .record()?;
    let formula = match (&segment.hold, loaded.member.back_span(segment)) {
        (Hold::Cantilever(Root::BuiltIn, _), _) => format!("E * (J / 2.6 + 3 * Gamma / {length}^2) / y_tip"),
        (Hold::Cantilever(Root::HeldAgainstTwist, _), Some(back)) => {
            calc.looked_up("L_back", "Back span", back, "it resists warping").unit(SPAN).record()?;
            format!("E * (J / 2.6 + 3 * Gamma / ({length} * ({length} + L_back))) / y_tip")
        }
        _ => "E * J / (2.6 * y_tip)".into(),
    };
    calc.step("M_tip", "Moment that tips it over", &formula).unit(KNM).cite(OUR_RULE).map(drop)
}

fn doubt_given(calc: &mut Calc, loaded: &Loaded, stressed: &Stressed, factor: f64) {
    let is_overhang = loaded.member.bays.len() > 1;
    let root = if is_overhang { Root::HeldAgainstTwist } else { Root::BuiltIn };
    let [normal, destabilising] =
        if stressed.segment.is_cantilever { CANTILEVERS[root as usize][0] } else { [0.0, 1.2] };
    if stressed.segment.is_cantilever && factor < 0.5 {
        calc.warn("The effective length is under half the length, which no detail at the root and the tip gives. It needs restraints along the cantilever.");
    } else if stressed.is_destabilised && factor < 0.98 * destabilising {
        calc.warn(format!("The load is destabilising, and the effective length given is under {destabilising} times the span. It is used as it stands, so it must already allow for that."));
    } else if factor < 0.98 * normal {
        calc.warn(format!("The effective length given is {factor:.2} times the cantilever's length, but the best root gives {normal} with a free tip. It needs the tip held: give `root` and `tip` instead."));
    }
}
