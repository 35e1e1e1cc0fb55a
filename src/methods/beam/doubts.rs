//! Inputs that are allowed, but are more likely to be a slip that would give a wrong O.K.

use super::bending::Bending;
use super::input::Beam;
use super::load::{Action, Extent};
use super::term::{Level, Loads, Term};
use crate::codes::{Axis, Case, Flange, LimitState, Member, Seating};
use crate::error::Result;
use crate::mechanics::Profile;
use crate::methods::member::{doubt_sign, guess_case};
use crate::quantity::units::{M, MM};
use crate::trace::Calc;

/// In mm. A deeper beam may have one as long as it is deep.
const LONGEST_BEARING: f64 = 450.0;

pub fn raise(calc: &mut Calc, beam: &Beam, member: &Member, loads: &Loads) -> Result<()> {
    refuse_contradicted_heights(beam, member, loads)?;
    lengths(calc, beam, member);
    bearings(calc, beam)?;
    for term in loads.0.iter().filter(|term| !term.is_derived && term.number <= beam.loads.len()) {
        idle_load(calc, beam, member, term);
        let sense = match term.action {
            Action::Axial if term.sizes[0] < 0.0 => "tension",
            Action::Axial => "compression",
            Action::Vertical if !term.extent.is_moment() && term.sizes.iter().all(|size| *size >= 0.0) => "downward",
            _ => continue,
        };
        doubt_sign(calc, term.number, name_of(beam, term), term.tag.as_ref(), sense);
    }
    match &beam.combinations {
        Some(combinations) => {
            combinations.warn(calc);
            cases(calc, beam, loads);
        }
        None => factors(calc, beam, loads),
    }
    Ok(())
}

fn refuse_contradicted_heights(beam: &Beam, member: &Member, loads: &Loads) -> Result<()> {
    let forces: Vec<&Term> = loads
        .of(Action::Vertical)
        .into_iter()
        .filter(|term| !term.extent.is_moment() && term.number <= beam.loads.len())
        .collect();
    let acts_inwards = |term: &&Term| term.is_towards_centre();
    let is_free = |term: &&Term| {
        let [from, to] = term.reach(beam.length());
        !member.holds(if term.height > 0.0 { Flange::Top } else { Flange::Bottom }, from, to)
    };
    let fault = match beam.lateral.is_destabilising {
        Some(true) if !forces.is_empty() && !forces.iter().any(acts_inwards) => {
            "every load has a `height` at which it does not destabilise"
        }
        Some(false) if forces.iter().any(|term| acts_inwards(term) && is_free(term)) => {
            "a load has a `height` from which it acts towards the shear centre, on a flange that is not held there"
        }
        _ => return Ok(()),
    };
    Err(beam
        .table
        .error_at("destabilising", fault)
        .help("remove `destabilising`; the heights and the restraints settle it"))
}

pub fn lengths(calc: &mut Calc, beam: &Beam, member: &Member) {
    let depth = member.section.plates.depth;
    for bay in member.bays.iter().filter(|bay| bay.to - bay.from < if bay.tip.is_some() { 0.25 } else { 1.0 } * depth) {
        calc.warn(format!(
            "A span or overhang of {} is shorter than beam theory needs, for a section this deep. Check its unit.",
            calc.shown(bay.to - bay.from, MM)
        ));
    }
    let is_tiny = |length: &crate::codes::Length| match length {
        crate::codes::Length::Outright(length) => length.value < depth,
        crate::codes::Length::Factor(factor) => factor.value * beam.length() < depth,
        crate::codes::Length::Recorded => false,
    };
    if beam.lateral.given.iter().flatten().any(is_tiny) {
        calc.warn("The effective length is less than the section's depth. Check its unit, or write restrained = true if the flange is held throughout.");
    }
    for number in &beam.lateral.idle {
        calc.warn(format!("Restraint {number} has no effect: it is nowhere but at the supports."));
    }
}

fn bearings(calc: &mut Calc, beam: &Beam) -> Result<()> {
    let depth = beam.design.section.plates.depth;
    let bearings = beam.loads.iter().filter_map(|load| load.bearing.clone()).chain(beam.table.given("bearing")?);
    for bearing in bearings.filter(|bearing| bearing.value > depth.max(LONGEST_BEARING)) {
        calc.warn(format!(
            "A stiff bearing of {} is unusually long. Only the length that cannot bend counts, not the whole seat.",
            calc.shown(bearing.value, MM)
        ));
    }
    Ok(())
}

/// A load that does next to nothing has probably lost a unit or a key.
fn idle_load(calc: &mut Calc, beam: &Beam, member: &Member, term: &Term) {
    let (layout, number) = (&beam.layout, term.number);
    let [from, to] = term.reach(beam.length());
    let nearest = layout
        .supported()
        .min_by(|a, b| (layout.nodes[*a] - from).abs().total_cmp(&(layout.nodes[*b] - from).abs()))
        .unwrap_or_default();
    let (gap, letter, little) =
        ((layout.nodes[nearest] - from).abs(), layout.letter(nearest), (0.01 * beam.length()).min(50.0));
    let is_built_in =
        [0.0, beam.length()].iter().zip(layout.supports.built_in()).any(|(z, is_built_in)| *z == from && is_built_in);
    let is_on_seat = member.supports.iter().any(|support| support.z == from && support.end.seating != Seating::Held)
        && (beam.lateral.root_seating() != Seating::Held || !member.holds(Flange::Top, from, to));
    let doubt = match term.extent {
        _ if term.sizes == [0.0; 2] => "is zero, so it has no effect".into(),
        Extent::Point(_) if gap == 0.0 && is_on_seat => {
            format!(
                "stands over support {letter} and does not bend the beam, but can tip it over, since it is not held against twist there"
            )
        }
        Extent::Point(_) if gap == 0.0 => {
            format!("stands over support {letter} and goes straight into it, so it does not bend or twist the beam")
        }
        Extent::Point(_) if gap < little => format!(
            "is only {} from support {letter}, so nearly all of it goes into that. Check the unit of `at`",
            calc.shown(gap, MM)
        ),
        Extent::Couple(_) if is_built_in => {
            format!("is at the built-in end {letter}, and goes straight into the support")
        }
        Extent::Part(..) | Extent::Varying(..) if to - from < little => {
            format!("covers only {}. Check the units of `from` and `to`", calc.shown(to - from, MM))
        }
        _ => return,
    };
    calc.warn(format!("Load {number} {doubt}."));
}

fn name_of<'a>(beam: &'a Beam, term: &Term) -> &'a str {
    beam.loads.get(term.number - 1).map_or("self weight", |load| load.name.as_deref().unwrap_or_default())
}

fn cases(calc: &mut Calc, beam: &Beam, loads: &Loads) {
    for (index, term) in loads.0.iter().enumerate().filter(|(_, term)| !term.is_derived) {
        let Some(tag) = &term.tag else { continue };
        tag.doubt_name(calc, term.number, name_of(beam, term));
        let [from, to] = term.reach(beam.length());
        let cancels = |other: &&Term| {
            let [start, end] = other.reach(beam.length());
            let is_together = other.tag.as_ref().is_some_and(|own| own.varies_with(tag));
            let overlaps = (start < to && from < end) || (start, end) == (from, to);
            is_together
                && overlaps
                && other.action == term.action
                && !other.is_derived
                && other.extent.is_moment() == term.extent.is_moment()
                && (other.sizes[0] + other.sizes[1]) * (term.sizes[0] + term.sizes[1]) < 0.0
        };
        if let Some(other) = loads.0[..index].iter().find(cancels) {
            tag.warn_of_opposed(calc, &format!("Loads {} and {}", other.number, term.number));
        }
    }
}

/// With no cases the user has chosen the factors, and one combination has to do for all.
fn factors(calc: &mut Calc, beam: &Beam, loads: &Loads) {
    let named: Vec<Case> = Case::ALL[1..]
        .iter()
        .copied()
        .filter(|case| loads.0.iter().any(|term| guess_case(name_of(beam, term)) == Some(*case)))
        .collect();
    let all = beam.design.code.combine(LimitState::Ultimate, &[Case::Imposed, Case::Wind]);
    let is_factor_given = |term: &Term| beam.loads.get(term.number - 1).is_none_or(|load| load.gamma_f.unit.is_some());
    let is_working = |term: &Term| beam.loads.get(term.number - 1).is_none_or(|load| load.is_working);
    let has_service_check = beam.deflection_limits[0].is_some() || beam.has_torsion();
    for (term, relieves) in roles(beam, loads) {
        let (number, factor, case) = (term.number, term.gamma_f, guess_case(name_of(beam, term)));
        let what = if number > beam.loads.len() { "The self weight".into() } else { format!("Load {number}") };
        // A load whose name says nothing may be of any case, in any combination.
        let is_all_named = loads.0.iter().all(|term| guess_case(name_of(beam, term)).is_some());
        let combinations = if is_all_named {
            beam.design.code.combine(LimitState::Ultimate, &named)
        } else {
            [&all[..], &beam.design.code.combine(LimitState::Ultimate, &[Case::Imposed])].concat()
        };
        let on = |case: Case| combinations.iter().map(move |factors| factors.on(case));
        let high_dead = on(Case::Dead).filter(|factor| *factor > 1.0).reduce(f64::min).unwrap_or(1.0);
        let least = case
            .filter(|case| *case != Case::Dead)
            .and_then(|case| on(case).filter(|factor| *factor > 0.0).reduce(f64::min))
            .unwrap_or(high_dead);
        let low_dead = on(Case::Dead).fold(1.0, f64::min);
        let usual = on(Case::Dead).fold(1.0, f64::max);
        let is_foreign = case.is_none_or(|case| case == Case::Dead)
            && Case::ALL.into_iter().flat_map(on).all(|own| (factor / own - 1.0).abs() > 0.02);
        if relieves && is_factor_given(term) && (factor > low_dead || case.is_some_and(|case| case != Case::Dead)) {
            calc.warn(format!(
                "{what} relieves the others, yet is factored up by {factor}. A dead load that does so, as in resisting uplift, takes {low_dead:?}, \
                 and a variable one is left out. Give each load a `case`, and the code's combinations are all checked."
            ));
        } else if !relieves && is_working(term) && factor < 0.98 * least {
            calc.warn(format!("{what} has a factor of {factor}, where the code puts at least {least} on such a load. The given factor is used."));
        } else if !relieves && is_working(term) && factor < usual && is_foreign {
            calc.warn(format!("{what} has a factor of {factor}, which is not one of the code's: it puts {usual} on dead load. The given factor is used."));
        } else if relieves && !is_factor_given(term) && term.action != Action::Torque {
            calc.warn(format!(
                "{what} relieves the others, and has no load factor to show that it is not factored up. A dead load that does so, as in resisting uplift, \
                 takes {low_dead:?}, and a variable one is left out. Give its gamma_f, or give each load a `case`."
            ));
        }
        if relieves && !is_factor_given(term) && has_service_check {
            calc.warn("A load with no load factor opposes another. It is taken in full at working load, which can understate the deflection or the twist: give its gamma_f.");
        }
        let most = beam
            .design
            .code
            .combine(LimitState::Ultimate, &[Case::Imposed])
            .iter()
            .map(|factors| factors.on(Case::Imposed))
            .fold(1.0, f64::max);
        let most = if case == Some(Case::Dead) { beam.design.facts.dead_load_factor } else { most };
        if !is_working(term) && has_service_check && factor > 1.02 * most {
            calc.warn(format!("{what} is divided by {factor} for service, where the code's factor is at most {most}. That understates the deflection and the twist."));
        }
    }
    if !beam.layout.is_one_bay() && !beam.loads.is_empty() {
        calc.warn(format!("The loads have no cases, so they all act together over the whole {}. Leaving imposed load off a span may be worse: give each load a `case`.", calc.shown(beam.length(), M)));
    }
}

/// Each load, and whether it acts against others of its kind that outweigh it.
fn roles<'a>(beam: &Beam, loads: &'a Loads) -> Vec<(&'a Term, bool)> {
    let mut roles = Vec::new();
    for action in [Action::Vertical, Action::Lateral, Action::Torque, Action::Axial] {
        let terms: Vec<&Term> = loads.of(action);
        let total = |term: &Term| {
            let [from, to] = term.reach(beam.length());
            (term.sizes[0] + term.sizes[1]) * if from < to && action != Action::Axial { to - from } else { 1.0 }
        };
        let is_opposed = |term: &Term| {
            !term.extent.is_moment()
                && terms.iter().any(|other| !other.extent.is_moment() && total(other) * total(term) < 0.0)
        };
        let axis = [(Action::Vertical, Axis::Major), (Action::Lateral, Axis::Minor)]
            .into_iter()
            .find(|(own, _)| *own == action);
        // What each does at the greatest moment, or else in all.
        let effects: Vec<f64> = match axis.filter(|_| terms.iter().any(|term| is_opposed(term))) {
            Some((_, axis)) => {
                let whole = Bending::solve(beam, axis, loads, Level::Factored);
                let (place, _) = Profile::new(loads.breaks(&beam.layout), 0.0, |place| whole.at(place).moment)
                    .greatest(|moment| moment.abs());
                terms
                    .iter()
                    .map(|term| {
                        Bending::solve(beam, axis, &Loads(vec![(*term).clone()]), Level::Factored).at(place).moment
                    })
                    .collect()
            }
            None => terms.iter().map(|term| total(term)).collect(),
        };
        let net: f64 = effects.iter().sum();
        let role = |(term, effect): (&&'a Term, &f64)| (*term, is_opposed(term) && effect * net <= 0.0);
        roles.extend(terms.iter().zip(&effects).map(role).filter(|(term, relieves)| !term.is_derived || *relieves));
    }
    roles
}
