//! A guard on the codes that have effective lengths and moment factors in place of an analysis. Under a raised load, on
//! a cantilever or with unequal flanges, those can give a beam more than its elastic buckling load.

use super::analysis::Analysis;
use super::loadings::Loadings;
use super::strength::with_loaded;
use crate::codes::elastic::{CLOSE, Model, Reading};
use crate::codes::{Hold, Loaded, Member, Root, Seating};
use crate::error::Result;
use crate::mechanics::{Mode, Stability};
use crate::quantity::{ratio_text, units::KNM};
use crate::references::OUR_RULE;
use crate::section::Shape;
use crate::trace::Calc;

/// The checks that a code makes on major-axis bending.
const BENDING: [&str; 5] = ["capacity", "cross_section", "buckling", "lateral_buckling", "interaction"];
/// Under this share of its elastic buckling load, no imperfection would fail a beam that passes its other checks.
const HARMLESS: f64 = 0.5;
/// What brings working loads to the level at which stability is judged, as AISC 360 has it.
const TO_STRENGTH_LEVEL: f64 = 1.6;
/// The best that the input could mean, so that a beam that buckles in this model buckles in steel.
const AT_BEST: Reading = Reading { close: CLOSE, is_partial_fixity_full: true };

/// It follows the code's checks, and leaves nothing on the sheet unless their resistance is over the elastic load.
pub fn guard(calc: &mut Calc, loadings: &Loadings, member: &Member) -> Result<()> {
    let beam = loadings.beam;
    // A given length may stand for restraints that the input does not place.
    let is_described =
        !beam.lateral.is_restrained && member.segments.iter().all(|it| !matches!(it.hold, Hold::Given(_)));
    let is_unusual = member.section.shape == Shape::UnequalI || member.root_and_tip.is_some();
    let has_raised_load = loadings.loads.0.iter().any(|term| term.sizes.iter().any(|size| size * term.height > 0.0));
    if beam.design.facts.analyses_buckling
        || member.section.is_hollow()
        || !is_described
        || !(is_unusual || has_raised_load)
    {
        return Ok(());
    }
    let level = if beam.design.code.is_at_working_load() { TO_STRENGTH_LEVEL } else { 1.0 };
    let bending = calc.checks().iter().filter(|check| BENDING.contains(&&*check.id));
    let shown = bending.map(|check| check.utilisation).fold(0.0, f64::max);
    // A sheet that passes must be told of any excess, and one that fails only of a real one.
    let floor = if why_no_check(member).is_some() { 1.0 } else { HARMLESS };
    let least = if shown <= 1.0 { (1.02 * shown).clamp(floor, 1.0) } else { 1.02 * shown };
    let under = |calc: &mut Calc, loading: usize, then: &mut dyn FnMut(&mut Calc, &Loaded) -> Result<()>| {
        let loads = loadings.loads(loading);
        with_loaded(&Analysis::solve(beam, &loads), member, |loaded| then(calc, loaded))
    };
    let worst = calc.trial(|calc| -> Result<_> {
        record_properties(calc, loadings)?;
        let (mut worst, mut ceiling) = (None, level / least);
        for loading in 0..loadings.count() {
            under(calc, loading, &mut |calc, loaded| {
                if let Some(mode) = lowest_mode(calc, loaded, ceiling)? {
                    (worst, ceiling) = (Some(loading), mode.factor * (1.0 - 1e-6));
                }
                Ok(())
            })?;
        }
        Ok(worst)
    })?;
    let Some(loading) = worst else { return Ok(()) };
    calc.apart(|calc| {
        calc.heading("Elastic buckling of the whole member");
        let [_, title] = loadings.names(loading);
        calc.text(&format!(
            "The code's rules give this beam more than its elastic buckling load. An eigenvalue analysis finds that \
             load{}, with each load at its height and each restraint rigid. It allows for no imperfection.",
            if title.is_empty() { "" } else { " in the worst combination" }
        ));
        record_properties(calc, loadings)?;
        under(calc, loading, &mut |calc, loaded| match lowest_mode(calc, loaded, level / least)? {
            Some(mode) => record(calc, loaded, &mode, level, &title),
            None => Ok(()),
        })
    })
}

fn record_properties(calc: &mut Calc, loadings: &Loadings) -> Result<()> {
    let design = &loadings.beam.design;
    design.ask(calc, |code, calc| code.record_shear_modulus(calc))?;
    design.section.derive(calc, &["I_y", "J", "Gamma"])?;
    if design.section.shape == Shape::UnequalI {
        design.section.derive(calc, &["I_x", "y_1", "y_2", "h_1"])?;
    }
    Ok(())
}

/// The analysis leaves out axial force, and so would be unfair to a beam in tension.
fn lowest_mode(calc: &mut Calc, loaded: &Loaded, ceiling: f64) -> Result<Option<Mode>> {
    if !loaded.is_bent[0] || loaded.axial < 0.0 {
        return Ok(None);
    }
    let mut model = Model::bare(calc, loaded)?;
    model.restrain(calc, AT_BEST);
    Ok(if let Stability::Buckles(mode) = model.buckle(ceiling) { Some(mode) } else { None })
}

fn record(calc: &mut Calc, loaded: &Loaded, mode: &Mode, level: f64, title: &str) -> Result<()> {
    let (member, (_, greatest)) = (loaded.member, loaded.effects.greatest(|effects| effects.m_x.abs()));
    loaded.draw(calc, mode);
    let source = if title.is_empty() { "by search along the span" } else { title };
    calc.solved("M_whole", "Greatest moment", greatest, source).unit(KNM).record()?;
    calc.solved("M_elastic", "The same, when it buckles", mode.factor * greatest, "by eigenvalue analysis")
        .unit(KNM)
        .cite(OUR_RULE)?;
    let finding = format!(
        "The code's rules overstate this beam's buckling resistance: its loads are {} times the elastic buckling load, \
         before any allowance for imperfection.",
        ratio_text(level / mode.factor)
    );
    if let Some(doubt) = why_no_check(member) {
        calc.warn(format!("{finding} {doubt}"));
        return Ok(());
    }
    calc.warn(format!("{finding} Restrain it further, or see what Eurocode 3 gives with `calcsheet compare`."));
    let effect = if level == 1.0 { "M_whole".into() } else { format!("{level} * M_whole") };
    calc.check("elastic_buckling", "Elastic buckling", &format!("{effect} <= M_elastic")).cite(OUR_RULE).map(drop)
}

/// A support that may be stiffer in steel than it is in the model.
fn why_no_check(member: &Member) -> Option<&'static str> {
    if member.supports.iter().any(|support| support.end.seating != Seating::Held) {
        Some(
            "That rests on our own stiffness for a support that lets the beam twist, so it is not made a check. Hold the beam against twist there.",
        )
    } else if member.bays.len() == 1 && member.root_and_tip.is_some_and(|(root, _)| root != Root::BuiltIn) {
        Some(
            "That takes the root as free to warp, so it is not made a check. Describe the back span by `span` and `overhang_right`.",
        )
    } else {
        None
    }
}
