//! A beam under axial force: its net area, and its effective lengths as a strut.

use super::input::Beam;
use crate::codes::{Axis, Hold, Member, Root, Tip};
use crate::error::Result;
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

fn record_strut_length(calc: &mut Calc, beam: &Beam, member: &Member, axis: Axis) -> Result<f64> {
    let (key, id, name) = (
        format!("strut_length_{}", axis.name()),
        format!("L_E{}", axis.letter()),
        format!("About the {} axis", axis.name()),
    );
    let layout = &beam.layout;
    let longest = member.bays.iter().map(|bay| bay.to - bay.from).fold(0.0, f64::max);
    let is_free_on_plan = member.restraints.is_empty() && !matches!(member.root_and_tip, Some((_, Tip::Both)));
    let (usual, source) = match axis {
        _ if layout.is_cantilever() => (2.0 * longest, "twice the cantilever"),
        _ if layout.has_overhang != [false; 2] && (axis == Axis::Major || is_free_on_plan) => {
            (layout.beam(axis.pick(layout.supports, beam.minor_supports)).strut_length(), "")
        }
        Axis::Major => (longest, "the longest span, with pinned ends"),
        Axis::Minor => (member.twist_length, "the longest length between restraints to both flanges"),
    };
    let Some(given) = beam.table.given(&key)? else {
        if layout.has_overhang != [false; 2] {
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
