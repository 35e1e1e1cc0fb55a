//! The effective length and the slenderness about one axis, by the approach that governs.

use super::{input::Column, plane::Plane, wood};
use crate::codes::Axis;
use crate::codes::strut_length::{Approach, Ends};
use crate::error::Result;
use crate::quantity::{Rounded, units::*};
use crate::trace::Calc;

/// No end fixity gives a smaller factor.
pub const LEAST_FACTOR: f64 = 0.5;

/// Records `K_x`, `L_Ex` and `lambda_x`, or the same for y, and the factors that need working to be compared.
pub fn record(calc: &mut Calc, column: &Column, plane: &Plane, is_strut: bool) -> Result<()> {
    let axis = plane.axis.letter();
    calc.subheading(&format!("About {}", plane.letter));
    let mut length = "L".to_owned();
    if !plane.is_whole_length {
        length = format!("L_{axis}");
        calc.input(&length, "Length between restraints", &plane.length).unit(SPAN).record()?;
    }
    if let Some(joints) = &plane.joints {
        if plane.approach != Approach::Wood {
            calc.text("Wood's factor is worked for comparison only.");
        }
        wood::record(calc, column, plane, joints, &length)?;
    }
    if let Some(factor) = &plane.factor {
        let name = if plane.approach == Approach::Given { "Effective length factor" } else { "Factor to compare" };
        calc.input(&plane.factor_id(Approach::Given), name, factor).source("given").record()?;
    }
    if let Some((ends, factor)) = plane.tabulated(plane.approach) {
        let default = if plane.are_ends_default { " by default" } else { "" };
        let sway = if plane.ends.is_none() { " with sway" } else { "" };
        let source = format!("{}, {}{sway}{default}", plane.approach.name(), ends.name());
        calc.looked_up(&format!("K_{axis}"), "Effective length factor", factor, &source)
            .cite(plane.approach.table())?;
    }
    calc.step(&format!("L_E{axis}"), "Effective length", &format!("K_{axis} * {length}"))
        .unit(SPAN)
        .cite(column.design.facts.strut_length)?;
    let slenderness = column.design.record_slenderness(calc, plane.axis)?;
    if let Some(limit) = column.design.facts.doubtful_slenderness.filter(|limit| is_strut && slenderness > *limit) {
        let axis = plane.letter;
        calc.warn(format!(
            "The slenderness about {axis} is over {limit}. Check its stiffness in handling and service."
        ));
    }
    // A tie's lateral-torsional buckling takes its length from the minor axis.
    if is_strut || (plane.axis == Axis::Minor && plane.approach == Approach::Given) {
        warn(calc, column, plane)
    } else {
        Ok(())
    }
}

/// The factor under each approach that applies, once `record` has run.
pub fn factors(calc: &Calc, plane: &Plane) -> Vec<(Approach, f64)> {
    let factor = |approach: Approach| match approach {
        Approach::Wood | Approach::Given => calc.find(&plane.factor_id(approach)).map(|step| step.value),
        _ if plane.approach != approach && !approach.is_compared(plane.ends.is_some()) => None,
        _ => plane.tabulated(approach).map(|(_, factor)| factor),
    };
    Approach::ALL.into_iter().filter_map(|approach| Some((approach, factor(approach)?))).collect()
}

fn warn(calc: &mut Calc, column: &Column, plane: &Plane) -> Result<()> {
    let (axis, facts) = (plane.letter, &column.design.facts);
    let governing = calc.value(&format!("K_{}", plane.axis.letter()))?;
    if plane.approach != facts.approach {
        plane.approach.caveat(&facts.name).into_iter().for_each(|caveat| calc.warn(caveat));
    }
    let is_own_length = plane.sways && !plane.is_cantilever() && plane.approach == Approach::Given && governing == 1.0;
    if is_own_length && column.design.ask(calc, |code, _| code.allows_for_sway()) {
        if plane.axis == Axis::Minor {
            calc.assume("The top of the column is held against twist. If it is free, give ends = \"fixed-free\".");
        }
        let has_reaction = column.loads.reactions.iter().any(|reaction| reaction.axis == plane.axis);
        if has_reaction || !column.loads.is_bent(plane.axis) {
            calc.warn(format!(
                "K = 1 with sway needs the moments of a direct analysis, with its notional loads, but those about {axis} \
                 are missing or are worked out here. If the column is braced that way, give that axis sway = false."
            ));
        }
        return Ok(());
    }
    // With no ends given, the best that there could be.
    let ends = plane.ends.or(plane.swaying_ends).unwrap_or(Ends::FIXED);
    let usual =
        (plane.sways && !plane.is_sway_inferred).then(|| ends.usual_in_sway()).or(facts.approach.tabulated(ends));
    if let Some(usual) = usual.filter(|usual| plane.approach == Approach::Given && governing < 0.98 * usual) {
        calc.warn(format!("The factor about {axis} is given as {governing}, but the code's table gives {usual} for a {} column. The given value is used.", ends.name()));
    }
    match plane.approach {
        Approach::Euler if plane.ends.is_some_and(|ends| ends.has_fixity()) => {
            calc.warn("Euler's factor governs. It assumes perfect fixity, which no real joint or base gives.");
        }
        Approach::Given if governing < LEAST_FACTOR => calc.warn(format!(
            "The factor given about {axis} is under {LEAST_FACTOR}, which no end fixity gives. It needs restraints within the length."
        )),
        _ => {}
    }
    if let Some(ends) = plane.ends_at_odds_with(governing) {
        let (ends, sway) = (ends.name(), if plane.swaying_ends.is_some() { " when it sways" } else { "" });
        calc.warn(format!(
            "The factor about {axis} is less than even a perfect {ends} column has{sway}. Check it against the ends."
        ));
    }
    let is_short_for_sway = |ends: &Ends| !ends.has_fixity() || governing < ends.least_in_sway();
    if let Some(ends) = plane.ends.filter(|ends| plane.is_sway_inferred && plane.sways && is_short_for_sway(ends)) {
        calc.warn(format!(
            "The factor about {axis} is over 1, which suggests sway, but is too small for a {} column that sways. If \
             the column is braced, set sway = false.",
            ends.name()
        ));
    }
    if !plane.is_whole_length && governing < 1.0 {
        calc.warn(format!(
            "The factor about {axis} is under 1, so the length between restraints needs ends that resist rotation. A \
             restraint part of the way up rarely does, and every other length of the column needs its own check."
        ));
    }
    for (approach, factor) in factors(calc, plane) {
        let whose = match approach {
            Approach::Wood => "Wood's factor",
            Approach::Given => "The given factor",
            _ => continue,
        };
        if factor > governing * (1.0 + 1e-9) {
            let [factor, governing] = [factor, governing].map(|value| Rounded::new(value, 4));
            calc.warn(format!(
                "{whose} about {axis}, {factor}, is only compared. The check uses the smaller {governing}, and so a higher resistance."
            ));
        }
    }
    Ok(())
}
