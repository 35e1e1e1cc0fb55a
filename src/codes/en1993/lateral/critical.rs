//! The elastic critical moment of clause 6.3.2.2(2): by analysis, by formula for a given length, or as given.

use super::analysis::{Analysis, Buckling};
use super::formula;
use crate::codes::elastic::is_fixed_on_plan;
use crate::codes::en1993::checks::Design;
use crate::codes::{Axis, Hold, Stressed, Tip};
use crate::error::Result;
use crate::mechanics::Place;
use crate::quantity::units::{KNM, NONE};
use crate::references::eurocode::*;
use crate::trace::{Calc, Given, Reference};

const CLAUSE: Reference = EN_1993_1_1.at("6.3.2.2(2)");
const NAME: &str = "Elastic critical moment";
const BY_ANALYSIS: &str = "by eigenvalue analysis";
/// A given value may be this much over our own with no warning.
pub const ROUNDING: f64 = 1.02;

/// The name of the segment that buckles, where there are several and the analysis gives `M_cr`.
pub(super) fn place<'a>(calc: &mut Calc, design: &Design, analysis: &Analysis<'a>) -> Result<&'a str> {
    if design.loaded.member.segments.len() == 1 || design.code.table.has("M_cr") {
        return Ok("");
    }
    let buckling = analysis.buckling(calc)?.filter(|_| !analysis.free[0].segment.is_held());
    Ok(buckling.map_or("", |buckling| &buckling.stressed.segment.name))
}

/// Records `M_cr` for the member's greatest moment, unless it cannot buckle, and returns the id of that moment.
pub(super) fn of_member(calc: &mut Calc, design: &Design, analysis: &Analysis) -> Result<String> {
    let loaded = design.loaded;
    let (stressed, moment) = if let Some(given) = design.code.table.given("M_cr")? {
        let moment = loaded.greatest_moment(calc, Axis::Major)?;
        let own = own_factor(calc, design, analysis);
        doubt_moment(calc, design, analysis, &given, own.as_ref().ok().map(|(factor, _)| *factor));
        calc.input("M_cr", NAME, &given).unit(KNM).source("given").record()?;
        formula::record_properties(calc, design)?;
        (own.map_or(&analysis.free[0], |(_, stressed)| stressed), moment)
    } else {
        let how = match loaded.member.is_column {
            true => "with its ends held against twist and free to warp",
            false => "with each load at its height and each restraint at its flange's centre",
        };
        calc.text(&format!(
            "An eigenvalue analysis of the whole member, {how}, finds its lowest buckling load. $M_cr$ is the \
             greatest moment on it at that load."
        ));
        let Some(&Buckling { ref mode, stressed, .. }) = analysis.buckling(calc)? else {
            return loaded.greatest_moment(calc, Axis::Major);
        };
        let moment = loaded.greatest_moment(calc, Axis::Major)?;
        loaded.draw(calc, mode);
        let has_tip_moment = has_tip_moment(design);
        let id = if has_tip_moment { "M_cr_a" } else { "M_cr" };
        calc.solved(id, NAME, mode.factor * analysis.greatest_moment, BY_ANALYSIS).unit(KNM).cite(CLAUSE)?;
        if has_tip_moment {
            limit_for_tip_moment(calc, design, stressed, &moment)?;
        }
        (stressed, moment)
    };
    let segment = stressed.segment;
    if segment.is_held() {
        return Ok(moment);
    }
    let place = if segment.name.is_empty() { String::new() } else { format!(" ({})", segment.name) };
    calc.text(&format!(
        "For comparison, the length that buckles{place} is taken alone, on forks and under a uniform moment."
    ));
    let length = loaded.length(calc, segment.from, segment.to)?;
    formula::uniform(calc, design, stressed, ["_0", &length])?;
    calc.step("C_1", "Their ratio", "M_cr / M_cr_0").cite(SN003)?;
    Ok(moment)
}

/// Whether a couple stands on a tip that can twist, with no restraint along the cantilever.
fn has_tip_moment(design: &Design) -> bool {
    let (loaded, member) = (design.loaded, design.loaded.member);
    let is_free =
        matches!(member.root_and_tip, Some((_, Tip::Free | Tip::TopFlangeHeld))) && member.restraints.is_empty();
    is_free && member.supports.len() == 1 && loaded.effects.at(Place { z: member.length, is_past: false }).m_x != 0.0
}

/// Records `M_cr`, from the analysis's `M_cr_a`. `greatest` is the id of the member's greatest moment.
fn limit_for_tip_moment(calc: &mut Calc, design: &Design, stressed: &Stressed, greatest: &str) -> Result<f64> {
    calc.text(
        "How a moment at the tip turns as the beam buckles is not known. By our rule it is held to the critical \
         uniform moment of twice the length.",
    );
    let [_, tip] = design.loaded.end_moments(calc, Axis::Major, 0.0, design.loaded.member.length)?;
    formula::uniform(calc, design, stressed, ["_2L", "(2 * L)"])?;
    calc.step("M_cr", NAME, &format!("min(M_cr_a, M_cr_2L * abs({greatest} / {tip}))")).unit(KNM).cite(OURS)
}

/// The same as `of_member` for one segment, where the input gives a length or C1.
pub(super) fn of_segment(calc: &mut Calc, design: &Design, analysis: &Analysis, stressed: &Stressed) -> Result<String> {
    let (table, c_1) = (&design.code.table, design.code.table.given("C1")?);
    if c_1.is_some() && stressed.segment.is_cantilever {
        return Err(table
            .error_at("C1", "a span's C1 does not apply to a cantilever or an overhang")
            .help("remove `C1`, or give `M_cr` in its place"));
    }
    let mut supports = design.loaded.member.supports.iter();
    if c_1.is_some() && supports.any(|support| support.is_warping_fixed || is_fixed_on_plan(support)) {
        calc.warn(
            "With C1 given, the ends' fixity on plan or against warping does not count towards the critical moment. \
             Remove C1, and the analysis counts it.",
        );
    }
    let own = c_1.as_ref().map(|_| own_factor(calc, design, analysis)).transpose()?;
    let moment = design.loaded.segment_moment(calc, stressed)?;
    let critical = segment_critical(calc, design, analysis, stressed, c_1.as_ref())?;
    if let (Some(c_1), Some((factor, governing))) = (c_1, own)
        && std::ptr::eq(governing.segment, stressed.segment)
        && critical > ROUNDING * factor * stressed.moment()
    {
        calc.warn(format!(
            "C1 is given as {}, for a critical moment of {}, but the member as it is described has only {}. The given value is used.",
            NONE.show(c_1.value),
            calc.shown(critical, KNM),
            calc.shown(factor * stressed.moment(), KNM)
        ));
    }
    Ok(moment)
}

/// Records `M_cr` and returns it. It is infinite, and not recorded, if the member cannot buckle.
fn segment_critical(
    calc: &mut Calc,
    design: &Design,
    analysis: &Analysis,
    stressed: &Stressed,
    c_1: Option<&Given>,
) -> Result<f64> {
    let (loaded, segment) = (design.loaded, stressed.segment);
    let is_given = design.has_given_length(calc, segment)?;
    let needs_analysis = if is_given { segment.is_cantilever && !loaded.member.is_column } else { c_1.is_none() };
    let mode = if needs_analysis { analysis.buckling(calc)?.map(|buckling| &buckling.mode) } else { None };
    let by_analysis = |calc: &mut Calc, id: &str| {
        let Some(mode) = mode else { return Ok(f64::INFINITY) };
        loaded.draw(calc, mode);
        calc.solved(id, NAME, mode.factor * stressed.moment(), BY_ANALYSIS).unit(KNM).cite(CLAUSE)
    };
    if !is_given && c_1.is_none() {
        return by_analysis(calc, "M_cr");
    }
    let length = if is_given {
        loaded.given_length(calc, segment, ["L_E", "Effective length"], SN003)?;
        "L_cr_LT".to_owned()
    } else {
        loaded.length(calc, segment.from, segment.to)?
    };
    if mode.is_none() {
        return formula::by_factors(calc, design, stressed, ["M_cr", &length], c_1);
    }
    calc.warn(
        "An effective length can overstate a cantilever's critical moment. By our rule it is held to that with a free \
         tip, and a root that is held against twist. Give `root` and `tip` instead.",
    );
    formula::by_factors(calc, design, stressed, ["M_cr_L", &length], c_1)?;
    by_analysis(calc, "M_cr_free")?;
    calc.step("M_cr", "The lesser", "min(M_cr_L, M_cr_free)").unit(KNM).cite(OURS)
}

/// With neither C1 nor Mcr given: the factor on the loads at which the member would buckle, and where.
fn own_factor<'a>(calc: &mut Calc, design: &Design, analysis: &Analysis<'a>) -> Result<(f64, &'a Stressed<'a>)> {
    let mut least = (f64::INFINITY, &analysis.free[0]);
    for stressed in analysis.free.iter().filter(|stressed| stressed.moment() > 0.0) {
        let found = calc.trial(|calc| -> Result<_> {
            if design.has_given_length(calc, stressed.segment)? {
                return Ok((segment_critical(calc, design, analysis, stressed, None)? / stressed.moment(), stressed));
            }
            Ok(analysis.buckling(calc)?.map_or(least, |buckling| (buckling.mode.factor, buckling.stressed)))
        })?;
        least = if found.0 < least.0 { found } else { least };
    }
    Ok(least)
}

fn doubt_moment(calc: &mut Calc, design: &Design, analysis: &Analysis, given: &Given, own_factor: Option<f64>) {
    let used = calc.shown(given.value, KNM);
    match own_factor.map(|factor| factor * analysis.greatest_moment) {
        Some(own) if given.value <= ROUNDING * own => {}
        Some(own) => calc.warn(format!(
            "M_cr is given as {used}, but the member as it is described has only {}. The given value is used.",
            calc.shown(own, KNM)
        )),
        None => calc.warn(format!("M_cr is given as {used}, but the member as it is described could roll over.")),
    }
    if !design.loaded.member.is_column && analysis.free.iter().any(|it| matches!(it.segment.hold, Hold::Given(_))) {
        calc.warn("Given in the input but not used, since M_cr is given: effective_length.");
    }
}
