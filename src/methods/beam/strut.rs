//! A beam under axial force: its net area, and its effective lengths as a strut.

use super::input::Beam;
use crate::codes::{Axis, Hold, Member, Restraint, Root, Tip};
use crate::error::Result;
use crate::mechanics::{Continuous, Fixity};
use crate::quantity::units::{M, SPAN};
use crate::section::Shape;
use crate::trace::Calc;

/// Records what the checks with each loading's axial force need, and returns the member with its net area.
pub fn prepare_for_axial<'a>(
    calc: &mut Calc,
    beam: &Beam,
    forces: &[f64],
    mut member: Member<'a>,
) -> Result<Member<'a>> {
    if forces.iter().any(|force| *force < 0.0) {
        member.net_area = beam.table.given("net_area")?;
        beam.design.record_net_area(calc, member.net_area.as_ref())?;
    }
    if forces.iter().any(|force| *force > 0.0) {
        if member.section.shape == Shape::Channel {
            calc.warn("The compression is taken through the channel's centroid. One that is connected by its web alone is loaded eccentrically: give that as end moments about the minor axis.");
        }
        calc.heading("Effective lengths in compression");
        for axis in Axis::BOTH {
            let length = record_strut_length(calc, beam, &member, axis)?;
            member.is_braced_at_ends_only[axis as usize] &=
                member.bays.iter().any(|bay| bay.to - bay.from <= length / 0.69);
            // Only an end that moves sideways makes a strut longer than its bay.
            let is_long = member.bays.iter().all(|bay| length > 1.02 * (bay.to - bay.from));
            member.sways[axis as usize] |= is_long;
            if is_long && axis == Axis::Minor && member.segments.iter().all(|it| matches!(it.hold, Hold::Ends(_))) {
                calc.warn("The minor-axis strut length is over the span, but lateral-torsional buckling takes the supports as held sideways. If they are not, give `effective_length`.");
            }
            if !is_long
                && axis == Axis::Minor
                && member.segments.iter().any(|it| it.runs_past_its_ends && !it.is_cantilever)
            {
                calc.warn("The effective length for lateral-torsional buckling runs past the supports, but as a strut the beam is taken as held sideways at them. If it is not, give `strut_length_minor`.");
            }
            beam.design.record_slenderness(calc, axis)?;
        }
    }
    Ok(member)
}

/// The beam with a support wherever both flanges are held sideways.
fn on_plan(beam: &Beam, member: &Member) -> Continuous {
    let mut plan = beam.layout.beam(beam.minor_supports);
    let along = |it: &Restraint| [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| it.from + share * (it.to - it.from));
    let depth = member.section.plates.depth;
    for z in beam.lateral.restraints.iter().flat_map(along).filter(|z| member.holds_both(*z, *z)) {
        // A restraint beside another does not fix the beam on plan.
        if plan.nodes.iter().all(|node| (node - z).abs() > depth) {
            plan.nodes.insert(plan.bay_at(z) + 1, z);
        }
    }
    for (end, z) in plan.ends.iter_mut().zip([0.0, member.length]).filter(|(end, _)| **end == Fixity::Free) {
        if matches!(member.root_and_tip, Some((_, Tip::Both)))
            || (!beam.lateral.is_restrained && member.holds_both(z, z))
        {
            *end = Fixity::Pinned;
        }
    }
    plan
}

/// The effective length that the supports and restraints give, and the rule for it if there is a short one.
pub fn usual_length(beam: &Beam, member: &Member, axis: Axis) -> (f64, &'static str) {
    let layout = &beam.layout;
    let longest = member.bays.iter().map(|bay| bay.to - bay.from).fold(0.0, f64::max);
    let has_overhang = layout.has_overhang != [false; 2];
    match axis {
        _ if layout.is_cantilever() => (2.0 * longest, "twice the cantilever"),
        Axis::Major if has_overhang => (layout.beam(layout.supports).strut_length(), ""),
        Axis::Minor if has_overhang => (on_plan(beam, member).strut_length(), ""),
        Axis::Major => (longest, "the longest span, with pinned ends"),
        Axis::Minor => (member.twist_length, "the longest length between restraints to both flanges"),
    }
}

fn record_strut_length(calc: &mut Calc, beam: &Beam, member: &Member, axis: Axis) -> Result<f64> {
    let (key, id, name) = (
        format!("strut_length_{}", axis.name()),
        format!("L_E{}", axis.letter()),
        format!("About the {} axis", axis.name()),
    );
    let has_overhang = beam.layout.has_overhang != [false; 2];
    let (usual, source) = usual_length(beam, member, axis);
    let Some(given) = beam.table.given(&key)? else {
        if has_overhang {
            return Err(beam.table.missing(&key).help(format!(
                "an overhang in compression buckles with the span behind it, at over twice its own length: give both strut \
                 lengths. As it is held, this one is {}",
                calc.shown(usual, M)
            )));
        }
        if axis == Axis::Minor && beam.lateral.cantilever.is_some_and(|(root, _)| root != Root::BuiltIn) {
            return Err(beam.table.missing(&key).help("a root that is not built in can turn on plan, so the cantilever buckles at over twice its length: give that length"));
        }
        return calc.looked_up(&id, &name, usual, source).unit(SPAN).cite(beam.design.facts.strut_length);
    };
    if given.value < 0.98 * usual {
        let [given, usual] = [given.value, usual].map(|length| calc.shown(length, M));
        calc.warn(format!("The strut length about the {} axis is given as {given}, but the supports and restraints give {usual}. The given value is used.", axis.name()));
    }
    calc.input(&id, &name, &given).unit(SPAN).record()
}
