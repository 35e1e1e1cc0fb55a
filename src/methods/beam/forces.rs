//! A beam whose forces come from a frame analysis.

use super::elastic::{Guard, Then};
use super::load::{self, Height};
use super::{doubts, figures, input::Beam, loading, member, scope, statement, strength, strut};
use crate::codes::{Axis, Member};
use crate::error::Result;
use crate::input::Table;
use crate::methods::forces::{Checker, Forces};
use crate::quantity::units::MM;
use crate::trace::Calc;

pub fn calculate(root: &Table, calc: &mut Calc) -> Result<()> {
    let mut beam = Beam::read(root)?;
    let mut of_loads = vec!["deflection_limit", "imposed_deflection_limit", "twist_limit"];
    of_loads.extend(beam.has_self_weight.then_some("self_weight"));
    let forces = Forces::read(root, beam.length(), [(root, &["load", "combination"]), (&beam.table, &of_loads)])?;
    if forces.is_bent(Axis::Minor) {
        beam.minor_supports = beam.lateral.minor_supports(&beam.table, &beam.layout)?;
    }
    beam.design.record(calc, |calc| record(calc, &beam, &forces))
}

fn record(calc: &mut Calc, beam: &Beam, forces: &Forces) -> Result<()> {
    let member = member::describe(calc, beam)?;
    statement::problem(calc, beam, &member);
    let problem_figures = calc.place();
    loading::record(calc, beam)?;
    forces.record(calc)?;
    statement::section(calc, beam)?;
    if forces.is_bent(Axis::Minor) {
        beam.design.section.derive(calc, &["Z_y", "I_y"])?;
    }
    calc.back_at(problem_figures, |calc| figures::unloaded(calc, beam));
    doubts::lengths(calc, beam, &member);
    beam.design.record_steel(calc)?;
    let member = &strut::prepare_for_axial(calc, beam, &forces.axial(), member)?;
    let checker = &Checker {
        design: &beam.design,
        heights: heights(calc, beam, forces)?,
        bay_lengths: (0..member.bays.len()).map(|bay| beam.layout.length_id(bay)).collect(),
    };
    forces.check_all(calc, checker, member)?;
    let under = &|member: &Member, loading: usize, then: Then| forces.with_diagram(checker, member, loading, then);
    let title = &|loading: usize| forces.names(loading)[0].clone();
    let (heights, has_gaps) = (forces.heights_towards_centre(checker, member), forces.lacks_a_diagram());
    let may_hog = forces.hogs(member);
    Guard { beam, count: forces.count(), heights, is_propped: false, may_hog, has_gaps, under, title }
        .record(calc, member)?;
    strength::doubt_short_length(calc, forces.count(), member, |calc, member, loading| {
        forces.check(calc, checker, member, loading)
    })?;

    scope::restraint(calc, beam, member, may_hog);
    calc.assume(
        "Sagging moments are positive and compress the top flange, and positions are measured from the left end.",
    );
    if !beam.table.has("supports") {
        calc.assume("Neither end is built in or free (default). That bears on the resistances alone, since the moments are given.");
    }
    calc.not_checked(
        "web bearing and buckling",
        "Web bearing and buckling, since the forces do not say what bears on the web.",
    );
    scope::always_unchecked(calc, member, forces.is_bent(Axis::Minor));
    Ok(())
}

/// Of a downward load above the shear centre, then of an upward one.
fn heights(calc: &mut Calc, beam: &Beam, forces: &Forces) -> Result<[f64; 2]> {
    let [top, bottom] = [Height::Top, Height::Bottom].map(|height| loading::height_of(calc, beam, &height));
    let Some(field) = forces.analysis.get("load_height") else {
        if beam.lateral.is_destabilising.is_none() && !beam.lateral.is_restrained {
            calc.assume("Forces do not show where the loads act. They are taken at the level of the shear centre, and not as destabilising (default).");
        }
        return Ok(if beam.lateral.is_destabilising == Some(true) { [top, bottom] } else { [0.0; 2] });
    };
    if beam.lateral.is_destabilising.is_some() {
        return Err(field
            .error("`destabilising` is given too")
            .help("remove that; the height and the restraints settle it"));
    }
    let height = loading::height_of(calc, beam, &load::height(&field)?);
    let side = if height < 0.0 { "below" } else { "above" };
    calc.assume(format!(
        "Every load that the shears imply acts {} {side} the shear centre.",
        calc.shown(height.abs(), MM)
    ));
    Ok([height; 2])
}
