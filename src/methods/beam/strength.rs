//! Putting each ultimate loading before the code, and showing the worst.

use super::analysis::Analysis;
use super::elastic::{Guard, Then};
use super::load::{Action, Extent};
use super::loadings::Loadings;
use super::term::Term;
use crate::codes::{Bearing, Flange, Force, Hold, Loaded, Member, Restraint, Seating, SegmentEnd};
use crate::error::Result;
use crate::mechanics::BeamLoad;
use crate::methods::member;
use crate::quantity::ratio_text;
use crate::trace::{Calc, Survey};

/// The checks times the loadings.
const MOST_TRIALS: usize = 400_000;

pub fn is_over_the_limit(loadings: &Loadings, member: &Member) -> bool {
    loadings.count() * (member.segments.len() + member.supports.len()) > MOST_TRIALS
}

pub fn require_within_limit(loadings: &Loadings, member: &Member) -> Result<()> {
    if is_over_the_limit(loadings, member) {
        return Err(loadings
            .beam
            .table
            .error(format!(
                "{} loadings of {} segments are over the limit of {MOST_TRIALS} checks",
                loadings.count(),
                member.segments.len()
            ))
            .help("use fewer cases, alternatives or restraints, or list the [[combination]] tables that matter"));
    }
    Ok(())
}

/// `check` makes the code's checks on a member under one of the loadings.
pub fn record(
    calc: &mut Calc,
    loadings: &Loadings,
    member: &Member,
    check: impl Fn(&mut Calc, &Member, usize) -> Result<()> + Sync,
) -> Result<()> {
    let beam = loadings.beam;
    let has_bearing = beam.table.has("bearing") || beam.loads.iter().any(|load| load.bearing.is_some());
    if beam.combinations.is_none() && member.segments.len() == 1 && !has_bearing {
        check(calc, member, 0)?;
        guard(calc, loadings, member)?;
        return doubt_short_length(calc, 1, member, check);
    }
    let one = |calc: &mut Calc, loading: usize| {
        let [label, title] = loadings.names(loading);
        check(calc, member, loading)
            .map_err(|error| if label.is_empty() { error } else { error.within(format_args!("under {title}")) })
    };
    let survey = calc.survey_at_once(loadings.count(), one)?;
    let how = "under every loading and in every place";
    member::ratios(
        calc,
        &survey,
        how,
        loadings.combinations,
        |loading| loadings.combination_of(loading),
        &member.segments,
    );
    let names = |loading: usize| {
        let [label, title] = loadings.names(loading);
        let heading = if label.is_empty() { title } else { format!("{label}: {title}") };
        [label, heading]
    };
    calc.work_worst(&survey, names, one)?;
    guard(calc, loadings, member)?;
    doubt_short_length(calc, loadings.count(), member, check)
}

fn guard(calc: &mut Calc, loadings: &Loadings, member: &Member) -> Result<()> {
    let beam = loadings.beam;
    let terms = loadings.loads.of(Action::Vertical);
    let is_weight = |term: &Term| {
        !matches!(term.extent, Extent::Couple(_) | Extent::End(_)) && term.sizes.iter().all(|size| *size >= 0.0)
    };
    let is_prop = |term: &Term| matches!(term.extent, Extent::Point(_)) && term.sizes[0] < 0.0 && term.height <= 0.0;
    let under = &|member: &Member, loading: usize, then: Then| {
        with_loaded(&Analysis::solve(beam, &loadings.loads(loading)), member, then)
    };
    let title = &|loading: usize| loadings.names(loading)[1].clone();
    Guard {
        beam,
        count: loadings.count(),
        heights: terms.iter().filter(|term| term.is_towards_centre()).map(|term| term.height).collect(),
        is_propped: terms.iter().any(|term| is_prop(term))
            && terms.iter().any(|term| is_weight(term) && term.height > 0.0),
        may_hog: !member.is_simple_or_cantilever[0] || !terms.iter().all(|term| is_weight(term)),
        has_gaps: false,
        under,
        title,
    }
    .record(calc, member)
}

/// Makes the code's checks under one loading.
pub fn check(calc: &mut Calc, analysis: &Analysis, member: &Member) -> Result<()> {
    if let Some(torsion) = &analysis.torsion {
        torsion.fail_if_large(calc, analysis.breaks())?;
    }
    with_loaded(analysis, member, |loaded| analysis.beam.design.check(calc, loaded))
}

/// Calls `then` with the member under one loading, as a code sees it.
fn with_loaded(analysis: &Analysis, member: &Member, then: impl FnOnce(&Loaded) -> Result<()>) -> Result<()> {
    let (beam, effects) = (analysis.beam, &analysis.effects());
    let continuous = beam.layout.beam(beam.layout.supports);
    let (mut forces, mut couples) = (Vec::new(), Vec::new());
    for (term, height) in analysis.planes[0].terms.iter().map(|term| (term, term.height)) {
        for load in term.on(&continuous, super::term::Level::Factored) {
            match load {
                BeamLoad::Point { z, size } => forces.push(Force { from: z, to: z, sizes: [size; 2], height }),
                BeamLoad::Spread { from, to, sizes } => forces.push(Force { from, to, sizes, height }),
                BeamLoad::Couple { z, .. } => couples.push(z),
            }
        }
    }
    let loaded = Loaded {
        member,
        effects,
        axial: analysis.axial_force(),
        is_bent: [effects.samples().any(|(_, at)| at.m_x != 0.0), analysis.has_minor()],
        has_torsion: analysis.torsion.is_some(),
        bearings: bearings(analysis, member)?,
        forces,
        couples,
        statics: analysis,
    };
    then(&loaded)
}

fn bearings(analysis: &Analysis, member: &Member) -> Result<Vec<Bearing>> {
    let (beam, layout, terms) = (analysis.beam, &analysis.beam.layout, &analysis.planes[0].terms);
    let from_end = |z: f64, length: f64| (z.min(beam.length() - z) - length / 2.0).max(0.0);
    let mut bearings = Vec::new();
    if let Some(length) = beam.table.given("bearing")? {
        for (node, support) in layout.supported().zip(&member.supports) {
            let z = support.z;
            let is_at_end = z == 0.0 || z == beam.length();
            bearings.push(Bearing {
                z,
                load: None,
                end_distance: if is_at_end {
                    beam.table.given_or("bearing_end_distance", 0.0)?.value
                } else {
                    from_end(z, length.value)
                },
                length: length.clone(),
                flange: Flange::Bottom,
                is_held: support.end.seating == Seating::Held
                    || (member.holds(Flange::Top, z, z) && beam.lateral.root_seating() == Seating::Held),
                is_through: terms.iter().any(|term| term.extent == Extent::Point(z)),
                name: format!("support {}", layout.letter(node)),
            });
        }
    }
    // A bearing serves every point load at its place, whether or not its own load is in this combination.
    for (number, load) in (1..).zip(&beam.loads) {
        let (Some(length), Extent::Point(at)) = (&load.bearing, &load.extent) else { continue };
        let own = terms.iter().find(|term| term.number == number);
        let z = own.map_or(at.value, |term| term.reach(beam.length())[0]);
        if terms.iter().all(|term| term.extent != Extent::Point(z)) {
            continue;
        }
        let flange = load.flange().unwrap_or(Flange::Top);
        bearings.push(Bearing {
            z,
            load: Some(number),
            length: length.clone(),
            end_distance: from_end(z, length.value),
            flange,
            is_held: load.is_flange_held.unwrap_or_else(|| member.holds(flange, z, z)),
            is_through: member.supports.iter().any(|support| support.z == z),
            name: format!("load {number}"),
        });
    }
    Ok(bearings)
}

/// A short effective length is most often the spacing of purlins or joists, which hold only the top flange.
pub fn doubt_short_length(
    calc: &mut Calc,
    loadings: usize,
    member: &Member,
    check: impl Fn(&mut Calc, &Member, usize) -> Result<()>,
) -> Result<()> {
    let is_short = |segment: &crate::codes::Segment| segment.has_unplaced_restraints && !segment.is_cantilever;
    if !member.segments.iter().any(is_short) {
        return Ok(());
    }
    let mut unheld = member.clone();
    unheld.restraints.push(Restraint { flange: Flange::Top, from: 0.0, to: member.length });
    unheld.segments.retain(is_short);
    for segment in &mut unheld.segments {
        (segment.flange, segment.hold, segment.has_unplaced_restraints) =
            (Flange::Bottom, Hold::Ends([SegmentEnd::default(); 2]), false);
    }
    let survey: Survey = calc.apart(|calc| calc.survey(loadings, |calc, loading| check(calc, &unheld, loading)))?;
    let shown = calc.checks().iter().find(|check| check.id == "buckling").map_or(0.0, |check| check.utilisation);
    if let Some(worst) =
        survey.governing().iter().find(|finding| finding.id == "buckling" && finding.ratio > 1.02 * shown)
    {
        calc.warn(format!(
            "The bottom flange is in compression where the moment is hogging, and the short effective length is taken to hold it too. \
             Purlins or a floor on the top flange do not. If it is held only at the supports, the buckling ratio is {}, not {}: \
             place each [[restraint]] on its flange.",
            ratio_text(worst.ratio),
            ratio_text(shown)
        ));
    }
    Ok(())
}
