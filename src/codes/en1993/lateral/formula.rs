//! The critical moment of a length on fork supports: NCCI SN003.

use crate::codes::elastic;
use crate::codes::en1993::diagram::{Diagram, Load, Span};
use crate::codes::en1993::{checks::Design, twisting::shear_centre};
use crate::codes::{Axis, Code, Flange, Stressed};
use crate::error::Result;
use crate::quantity::units::{KN, KNM, MM};
use crate::references::{GEOMETRY, eurocode::*};
use crate::section::Shape;
use crate::trace::{Calc, Given};

/// Records `G`, `I_z`, `I_T` and `I_w`, and for unequal flanges `z_j` with the top flange in compression.
pub(super) fn record_properties(calc: &mut Calc, design: &Design) -> Result<()> {
    let section = design.section;
    design.code.record_shear_modulus(calc)?;
    section.derive(calc, if section.is_hollow() { &["I_y", "J"] } else { &["I_y", "J", "Gamma"] })?;
    design.modulus(calc, Axis::Major)?;
    if section.shape != Shape::UnequalI || calc.has("z_j") {
        return Ok(());
    }
    section.derive(calc, &["I_x", "y_2", "I_1", "I_2"])?;
    shear_centre(calc, design)?;
    calc.step("z_f1", "Top flange, from the centroid", "z_top - t_f1 / 2").unit(MM).cite(GEOMETRY)?;
    calc.step("z_f2", "Bottom flange, from the centroid", "z_bot - t_f2 / 2").unit(MM).cite(GEOMETRY)?;
    let formula = "z_0 - (z_f1 * (I_z1 + A_1 * z_f1^2) - z_f2 * (I_z2 + A_2 * z_f2^2) \
                   + t_w * ((z_top - t_f1)^4 - (z_bot - t_f2)^4) / 4) / (2 * I_y)";
    let z_j = calc.step("z_j", "Monosymmetry, in sagging", formula).unit(MM).cite(GEOMETRY)?;
    debug_assert!(calc.has_pins() || (z_j - elastic::monosymmetry(calc, section)).abs() < 1e-6, "z_j is {z_j}");
    Ok(())
}

/// Records `P_z`, with `ending`, and returns the formula for the critical moment with C1 = 1. `z_d` is C2·zg − C3·zj.
fn formula(calc: &mut Calc, design: &Design, [ending, length]: [&str; 2]) -> Result<String> {
    let p = format!("P_z{ending}");
    calc.step(&p, "Euler load", &format!("pi^2 * E * I_z / {length}^2")).unit(KN).cite(SN003)?;
    let root = format!("{}G * I_T / {p}", if design.section.is_hollow() { "" } else { "I_w / I_z + " });
    Ok(if calc.has("z_d") { format!("{p} * (sqrt({root} + z_d^2) - z_d)") } else { format!("{p} * sqrt({root})") })
}

/// Records `M_cr`, with `ending`, under a uniform moment that compresses the segment's flange.
pub(super) fn uniform(
    calc: &mut Calc,
    design: &Design,
    stressed: &Stressed,
    [ending, length]: [&str; 2],
) -> Result<f64> {
    if design.section.shape == Shape::UnequalI && !calc.has("z_d") {
        calc.step("z_d", "Offset for unequal flanges", ["-z_j", "z_j"][stressed.sense()]).unit(MM).cite(SN003)?;
    }
    let formula = formula(calc, design, [ending, length])?;
    calc.step(&format!("M_cr{ending}"), "Critical uniform moment", &formula).unit(KNM).cite(SN003)
}

/// Records `C_1` and the critical moment, as `id`, where there is no analysis.
pub(super) fn by_factors(
    calc: &mut Calc,
    design: &Design,
    stressed: &Stressed,
    [id, length]: [&str; 2],
    c_1: Option<&Given>,
) -> Result<f64> {
    record_properties(calc, design)?;
    match c_1 {
        Some(given) => calc.input("C_1", "Moment factor", given).source("given").record()?,
        None => calc.looked_up("C_1", "Moment factor", 1.0, "the restraints are known only by a length").cite(OURS)?,
    };
    let mut offset = String::new();
    if stressed.is_destabilised && !design.loaded.member.is_column {
        load_height(calc, design, stressed)?;
        offset += "C_2 * z_g";
    }
    if design.section.shape == Shape::UnequalI {
        offset += monosymmetry(calc, design, stressed)?;
    }
    let offset = offset.trim_start_matches(" + ").trim_start();
    if !offset.is_empty() {
        calc.step("z_d", "Offset", offset).unit(MM).cite(SN003)?;
    }
    let formula = formula(calc, design, ["", length])?;
    calc.step(id, "Elastic critical moment", &format!("C_1 * {formula}")).unit(KNM).cite(SN003)
}

/// Records `z_g` and `C_2`.
fn load_height(calc: &mut Calc, design: &Design, stressed: &Stressed) -> Result<f64> {
    let (member, name) = (design.loaded.member, "Factor on the load's height");
    match stressed.load_height {
        0.0 => calc.step("z_g", "Height of the load", "h / 2").unit(MM).cite(OURS)?,
        height => {
            calc.solved("z_g", "Height of the load", height, "the greatest that destabilises").unit(MM).record()?
        }
    };
    let is_one_length = member.segments.len() == 1;
    let diagram = Diagram::of(design.loaded, Axis::Major)
        .filter(|_| is_one_length && calc.value("C_1").is_ok_and(|c_1| c_1 > 1.0));
    if let Some(diagram) = diagram
        && let Some(span @ (Span::Simple | Span::BuiltIn)) = diagram.span()
    {
        let factors = if span == Span::Simple { [0.454, 0.630] } else { [1.554, 1.645] };
        return calc
            .looked_up("C_2", name, factors[usize::from(diagram.load == Load::Central)], &diagram.name(span))
            .cite(SN003);
    }
    // In SN003's tables C2 is under half of C1 for a simple span, and under C1 for any.
    let is_simple = member.bays.len() == 1
        && !stressed.segment.is_cantilever
        && !design.loaded.compressed_flanges().iter().all(|it| *it);
    calc.step("C_2", name, if is_simple { "0.5 * C_1" } else { "C_1" }).cite(OURS)
}

/// The term for zj. The larger flange's help falls as the moment varies, so only a uniform moment counts on it.
fn monosymmetry(calc: &mut Calc, design: &Design, stressed: &Stressed) -> Result<&'static str> {
    let smaller = usize::from(calc.value("z_j")? > 0.0);
    let flange = [Flange::Top, Flange::Bottom][smaller];
    let [(_, sagging), (_, hogging)] = stressed.extremes;
    let sense = if stressed.segment.flange.includes(flange) && stressed.extremes[smaller].1 > 0.0 {
        smaller
    } else if (sagging + hogging).abs() <= 1e-6 * stressed.moment() && design.loaded.member.segments.len() == 1 {
        stressed.sense()
    } else {
        calc.text("The larger flange is in compression. By our rule that is not counted on, as the moment varies.");
        return Ok("");
    };
    Ok([" - z_j", " + z_j"][sense])
}
