//! Appendix 8.1: the second-order moment in a member that does not sway.

use super::{Job, slender_elements};
use crate::codes::Axis;
use crate::error::Result;
use crate::mechanics::Place;
use crate::quantity::units::{KN, KNM, MM2, SPAN};
use crate::references::aisc::*;
use crate::trace::{Calc, Notation};

/// The clauses are written for the major axis.
const ABOUT_MINOR: Notation = Notation(&[
    ("I_x", "I_y"),
    ("L_c1x", "L_c1y"),
    ("P_e1x", "P_e1y"),
    ("M_1x", "M_1y"),
    ("M_2x", "M_2y"),
    ("C_mx", "C_my"),
    ("B_1x", "B_1y"),
]);

/// Records `M_rx` or `M_ry`, from the first-order moment with this id.
pub fn record_required(calc: &mut Calc, job: Job, axis: Axis, moment: &str) -> Result<f64> {
    let (id, name) = axis.pick(("M_rx", "Required flexural strength"), ("M_ry", "Required strength, minor axis"));
    match record_factor(calc, job, axis)? {
        Some(factor) => {
            calc.step(id, name, &format!("{factor} * {}", calc.size(moment))).unit(KNM).cite(at("Eq. A-8-1"))
        }
        None => calc.step(id, name, &calc.size(moment)).unit(KNM).cite(at("B2")),
    }
}

/// The id of B1, unless the moment needs none, or the member buckles outright: `unstable` tells those apart.
pub fn record_factor(calc: &mut Calc, job: Job, axis: Axis) -> Result<Option<&'static str>> {
    if job.loaded.axial <= 0.0 {
        return Ok(None);
    }
    let is_second_order = job.table.flag("second_order")?;
    if is_second_order && !job.loaded.statics.is_first_order(axis) {
        calc.assume("The forces given are from a second-order analysis, with both P-Δ and P-δ, and are not amplified.");
        if job.loaded.statics.is_combined() {
            calc.warn("`second_order` is set, but the load cases are factored and added here, and second-order moments do not add so. Give each combination's forces from the analysis, as [[forces]].");
        }
        return doubt_moment_between_ends(calc, job, axis).map(|()| None);
    }
    if is_second_order {
        calc.warn(
            "`second_order` is set, but the moments are worked here from the loads, to first order. B1 is applied.",
        );
    } else if job.member.sways[axis as usize] {
        let fault =
            format!("the member sways about its {} axis, and B2 for its moments needs the whole story", axis.name());
        return Err(job.table.error(fault).help(match job.member.is_column {
            true => "give the forces from a second-order analysis, and add second_order = true; or if it is braced, sway = false",
            false => "include in the loads the sway of whatever leans on it, and add second_order = true",
        }));
    }
    record_multiplier(calc, job, axis)
}

/// An analysis that reports the ends alone misses a greater moment between them.
fn doubt_moment_between_ends(calc: &mut Calc, job: Job, axis: Axis) -> Result<()> {
    let is_greater = calc.trial(|calc| -> Result<bool> {
        let [start, end] =
            [0.0, job.member.length].map(|z| job.loaded.effects.at(Place { z, is_past: z == 0.0 }).moment(axis));
        let is_single_curvature = job.loaded.is_straight(axis) && start * end > 0.0;
        Ok(!job.loaded.statics.is_given_as_greatest(axis)
            && (is_single_curvature || end_moments(calc, job, axis)?.is_ok())
            && record_multiplier(calc, job, axis)?.map_or(Ok(true), |id| calc.holds(&format!("{id} > 1.02")))?)
    })?;
    if is_greater {
        let name = axis.name();
        calc.warn(format!(
            "P-δ makes the {name}-axis moment greater between the ends than at them, but with `second_order` the end \
             moments are not amplified. Give the greatest moment along the member."
        ));
    }
    Ok(())
}

fn record_multiplier(calc: &mut Calc, job: Job, axis: Axis) -> Result<Option<&'static str>> {
    let force = job.loaded.axial_force(calc)?;
    job.section.derive(calc, &[axis.pick("I_x", "I_y")])?;
    job.record_alpha(calc)?;
    let stiffness = stiffness(calc, job, &force)?;
    let ends = end_moments(calc, job, axis)?;
    // A column's factor is not counted on if it is under 1, and is kept if it is over 1 with no sway to explain it.
    let (effective, braced) = axis.pick(("L_cx", "L_x"), ("L_cy", "L_y"));
    let braced = if calc.has(braced) { braced } else { "L" };
    let is_sway_analysed = job.member.sways[axis as usize] && !job.loaded.statics.is_first_order(axis);
    let is_braced_length = is_sway_analysed || calc.holds(&format!("{braced} >= {effective}"))?;
    let length = if job.member.is_column && is_braced_length { braced } else { effective };
    calc.speaking(axis.pick(Notation::AS_WRITTEN, ABOUT_MINOR), |calc| {
        calc.step("L_c1x", "Length in the plane of bending", length).unit(SPAN).cite(at("App. 8.1.2"))?;
        calc.step("P_e1x", "Elastic critical load", &format!("pi^2 * {stiffness} * I_x / L_c1x^2"))
            .unit(KN)
            .cite(at("Eq. A-8-5"))?;
        if calc.holds(&format!("alpha * {force} >= P_e1x"))? {
            return Ok(None);
        }
        record_moment_factor(calc, ends)?;
        calc.step("B_1x", "Multiplier for P-δ", &format!("max(C_mx / (1 - alpha * {force} / P_e1x), 1)"))
            .cite(at("Eq. A-8-3"))?;
        Ok(Some(axis.pick("B_1x", "B_1y")))
    })
}

/// The id of a critical load that the compression reaches, after `record_factor`.
pub fn unstable(calc: &Calc) -> Option<&'static str> {
    [["P_e1x", "B_1x"], ["P_e1y", "B_1y"]]
        .into_iter()
        .find(|[load, factor]| calc.has(load) && !calc.has(factor))
        .map(|[load, _]| load)
}

/// The formula for the modulus in EI*.
fn stiffness(calc: &mut Calc, job: Job, force: &str) -> Result<&'static str> {
    if !job.table.flag("direct_analysis")? {
        calc.assume("B1 takes the full stiffness EI, as in the effective length method (Appendix 7).");
        return Ok("E");
    }
    if !calc.has("tau_b") {
        let area = calc.trial(|calc| {
            let at_yield = Notation(&[
                ("A_e", "A_es"),
                ("lambda_r*", "lambda_s*"),
                ("F_el*", "F_s*"),
                ("b_e*", "b_s*"),
                ("h_e", "h_s"),
            ]);
            let is_slender =
                calc.speaking(at_yield, |calc| slender_elements::effective_area(calc, job.section, "F_y"))?;
            calc.value(if is_slender { "A_es" } else { "A_g" })
        })?;
        calc.solved("A_es", "Area effective at yield", area, "Section E7, with Fn = Fy").unit(MM2).cite(at("C2.3"))?;
        calc.step("q", "Share of the section's strength", &format!("alpha * {force} / (F_y * A_es)"))
            .cite(at("C2.3"))?;
        let (formula, equation) = match calc.holds("q <= 0.5")? {
            true => ("1", "Eq. C2-2a"),
            // Past the squash load no stiffness is left, and a trace of it keeps the ratio finite.
            false => ("max(4 * q * (1 - q), 0.001)", "Eq. C2-2b"),
        };
        calc.step("tau_b", "Stiffness reduction", formula).cite(at(equation))?;
    }
    Ok("0.8 * tau_b * E")
}

/// The ids of the end moments where they alone bend the member, and otherwise why Cm is 1.
type Ends = std::result::Result<[String; 2], &'static str>;

fn end_moments(calc: &mut Calc, job: Job, axis: Axis) -> Result<Ends> {
    let member = job.member;
    let is_straight = (member.is_column && job.loaded.is_straight(axis))
        || (axis == Axis::Major && job.loaded.has_end_moments_alone(0.0, member.length));
    Ok(if member.is_simple_construction {
        Err("nominal moments")
    } else if member.sways[axis as usize] && (!member.is_column || job.loaded.statics.is_first_order(axis)) {
        Err("an end that sways")
    } else if member.bays.len() > 1 || !member.is_braced_at_ends_only[axis as usize] {
        Err("braces other than at the ends")
    } else if !is_straight {
        Err("load between the ends")
    } else {
        Ok(job.loaded.end_moments(calc, axis, 0.0, member.length)?)
    })
}

fn record_moment_factor(calc: &mut Calc, ends: Ends) -> Result<f64> {
    let name = "Equivalent uniform moment factor";
    let [mut smaller, mut larger] = match ends {
        Ok(ends) => ends,
        Err(reason) => return calc.looked_up("C_mx", name, 1.0, reason).cite(at("App. 8.1.2")),
    };
    if calc.value(&smaller)?.abs() > calc.value(&larger)?.abs() {
        std::mem::swap(&mut smaller, &mut larger);
    }
    let (sign, curvature) = match calc.value(&smaller)? * calc.value(&larger)? > 0.0 {
        true => ("-", "Smaller, in single curvature"),
        false => ("", "Smaller, in reverse curvature"),
    };
    calc.step("M_2x", "Larger end moment", &calc.size(&larger)).unit(KNM).cite(at("App. 8.1.2"))?;
    calc.step("M_1x", curvature, &format!("{sign}{}", calc.size(&smaller))).unit(KNM).cite(at("App. 8.1.2"))?;
    calc.step("C_mx", name, "0.6 - 0.4 * (M_1x / M_2x)").cite(at("Eq. A-8-4"))
}
