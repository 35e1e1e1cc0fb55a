//! Lateral-torsional buckling: Sections F2.2, F4.2, F5.2 and F7.4.

use super::{Clause, Unbraced, i_section::has_small_compression_flange};
use crate::codes::aisc360::{Job, basis::record_shear_modulus};
use crate::error::Result;
use crate::quantity::units::{KNM, MM, MPA, SPAN};
use crate::references::aisc::*;
use crate::section::{Section, Shape};
use crate::trace::Calc;

/// A formula, and where it is from.
type Equation = (&'static str, &'static str);

struct Equations {
    plastic_length: Equation,
    elastic_length: Equation,
    inelastic: Equation,
    /// `F_cr`, where the elastic moment is written with it.
    critical_stress: Option<Equation>,
    elastic: Equation,
}

const F2: Equations = Equations {
    plastic_length: ("1.76 * r_y * sqrt(E / F_y)", "Eq. F2-5"),
    elastic_length: ("1.95 * r_ts * E / (0.7 * F_y) * sqrt(j + sqrt(j^2 + 6.76 * (0.7 * F_y / E)^2))", "Eq. F2-6"),
    inelastic: ("C_b * (M_p - (M_p - 0.7 * F_y * S_x) * ((L_b - L_p) / (L_r - L_p)))", "Eq. F2-2"),
    critical_stress: Some(("C_b * pi^2 * E / (L_b / r_ts)^2 * sqrt(1 + 0.078 * j * (L_b / r_ts)^2)", "Eq. F2-4")),
    elastic: ("F_cr * S_x", "Eq. F2-3"),
};
const F4: Equations = Equations {
    plastic_length: ("1.1 * r_t * sqrt(E / F_y)", "Eq. F4-7"),
    elastic_length: ("1.95 * r_t * E / F_L * sqrt(j + sqrt(j^2 + 6.76 * (F_L / E)^2))", "Eq. F4-8"),
    inelastic: ("C_b * (R_pc * M_yc - (R_pc * M_yc - F_L * S_xc) * ((L_b - L_p) / (L_r - L_p)))", "Eq. F4-2"),
    critical_stress: Some(("C_b * pi^2 * E / (L_b / r_t)^2 * sqrt(1 + 0.078 * j * (L_b / r_t)^2)", "Eq. F4-5")),
    elastic: ("F_cr * S_xc", "Eq. F4-3"),
};
const F5: Equations = Equations {
    plastic_length: F4.plastic_length,
    elastic_length: ("pi * r_t * sqrt(E / (0.7 * F_y))", "Eq. F5-5"),
    inelastic: ("R_pg * C_b * (F_y - 0.3 * F_y * ((L_b - L_p) / (L_r - L_p))) * S_xc", "Eq. F5-3"),
    critical_stress: Some(("C_b * pi^2 * E / (L_b / r_t)^2", "Eq. F5-4")),
    elastic: ("R_pg * F_cr * S_xc", "Eq. F5-2"),
};
const F7: Equations = Equations {
    plastic_length: ("0.13 * E * r_y * sqrt(J * A_g) / M_p", "Eq. F7-10"),
    elastic_length: ("2 * E * r_y * sqrt(J * A_g) / (0.7 * F_y * S_x)", "Eq. F7-11"),
    inelastic: (F2.inelastic.0, "Eq. F7-8"),
    critical_stress: None,
    elastic: ("2 * E * C_b * sqrt(J * A_g) / (L_b / r_y)", "Eq. F7-9"),
};

fn equations(clause: Clause) -> Equations {
    match clause {
        Clause::F2 | Clause::F3 => F2,
        Clause::F4 => F4,
        Clause::F5 => F5,
        Clause::F7 | Clause::F8 => F7,
    }
}

/// The ids of the moments at which the length buckles. There are none if it is short enough.
pub fn limit_states(calc: &mut Calc, job: Job, length: Unbraced, clause: Clause) -> Result<Vec<&'static str>> {
    let Equations { plastic_length, elastic_length, inelastic, elastic, .. } = equations(clause);
    length.record_length(calc, job)?;
    record_constants(calc, job.section, clause)?;
    calc.step("L_p", "Limiting length for yielding", plastic_length.0).unit(SPAN).cite(at(plastic_length.1))?;
    let mut limit_states = Vec::new();
    let (name, cited) = ("Unbraced length", at(clause.name()));
    if !calc.branch(name, "L_b <= L_p", ["no lateral-torsional buckling", "it can buckle"]).cite(cited)? {
        calc.step("L_r", "Limit of inelastic buckling", elastic_length.0).unit(SPAN).cite(at(elastic_length.1))?;
        let is_inelastic = calc.branch(name, "L_b <= L_r", ["inelastic buckling", "elastic buckling"]).cite(cited)?;
        length.record_factor(calc, job)?;
        if !is_inelastic {
            record_critical_stress(calc, job, length, clause)?;
        }
        let (formula, equation) = if is_inelastic { inelastic } else { elastic };
        calc.step("M_n_LTB", "Lateral-torsional buckling", formula).unit(KNM).cite(at(equation))?;
        limit_states.push("M_n_LTB");
    }
    if length.stressed.is_destabilised && !job.section.is_hollow() {
        limit_for_load_height(calc, job, length, clause)?;
        limit_states.push("M_n_top");
    }
    Ok(limit_states)
}

/// The id of the elastic buckling stress of an open section, after `limit_states`.
pub fn elastic_stress(calc: &mut Calc, job: Job, length: Unbraced, clause: Clause) -> Result<&'static str> {
    if calc.has("M_n_top") {
        return Ok(if calc.has("F_cr_y") && calc.holds("F_cr_y < F_cr_top")? { "F_cr_y" } else { "F_cr_top" });
    }
    record_critical_stress(calc, job, length, clause).map(|()| "F_cr")
}

fn record_critical_stress(calc: &mut Calc, job: Job, length: Unbraced, clause: Clause) -> Result<()> {
    if let Some((formula, equation)) = equations(clause).critical_stress.filter(|_| !calc.has("F_cr")) {
        length.record_factor(calc, job)?;
        calc.step("F_cr", "Elastic buckling stress", formula).unit(MPA).cite(at(equation))?;
    }
    Ok(())
}

fn record_constants(calc: &mut Calc, section: &Section, clause: Clause) -> Result<()> {
    let name = "Torsional term";
    match clause {
        Clause::F2 | Clause::F3 if section.shape == Shape::Channel => {
            section.derive(calc, &["r_y", "r_ts", "J", "h", "I_y", "Gamma"])?;
            calc.step("c", "Coefficient for a channel", "h_o / 2 * sqrt(I_y / C_w)").cite(at("Eq. F2-8b"))?;
            calc.step("j", name, "J * c / (S_x * h_o)").cite(at("F2.2"))?;
        }
        Clause::F2 | Clause::F3 => {
            section.derive(calc, &["r_y", "r_ts", "J", "h"])?;
            calc.step("j", name, "J / (S_x * h_o)").cite(at("F2.2"))?;
        }
        Clause::F4 | Clause::F5 => {
            let radius = "b_fc / sqrt(12 * (1 + a_w / 6))";
            calc.step("r_t", "Effective radius of gyration", radius).unit(MM).cite(at("Eq. F4-11"))?;
            if clause == Clause::F4 && has_small_compression_flange(calc)? {
                calc.looked_up("j", name, 0.0, "J is taken as zero").cite(at("F4.2"))?;
            } else if clause == Clause::F4 {
                section.derive(calc, &["J", "h"])?;
                calc.step("j", name, "J / (S_xc * h_o)").cite(at("F4.2"))?;
            }
        }
        Clause::F7 | Clause::F8 => section.derive(calc, &["r_y", "J"])?,
    }
    Ok(())
}

/// Records `M_n_top`. Chapter F takes the load at the centroid, and its Commentary drops the root from Equation F2-4
/// for one on the top flange. That is not enough at a free tip, or above the flange, where the load can tip the
/// section over by twist alone: Dunkerley's sum of that mode and lateral buckling bounds those.
fn limit_for_load_height(calc: &mut Calc, job: Job, length: Unbraced, clause: Clause) -> Result<f64> {
    let (radius, modulus) = if matches!(clause, Clause::F2 | Clause::F3) { ("r_ts", "S_x") } else { ("r_t", "S_xc") };
    calc.text("Load on an unbraced flange lowers the strength. The Commentary to Section F1 drops the root from Equation F2-4 for it.");
    calc.step("F_cr_top", "Buckling stress, load on the flange", &format!("pi^2 * E / (L_b / {radius})^2"))
        .unit(MPA)
        .cite(OUR_RULE)?;
    let (half_depth, height) = (job.section.plates.depth / 2.0, length.stressed.load_height);
    let mut stress = "F_cr_top";
    if length.has_free_tip() || height > 1.02 * half_depth {
        job.section.derive(calc, &["J", "Gamma"])?;
        record_shear_modulus(calc, job.steel)?;
        record_critical_stress(calc, job, length, clause)?;
        let height = if height > 0.0 { height } else { half_depth };
        calc.solved("y_q", "Load, from the shear center", height, "the farthest in the segment").unit(MM).record()?;
        let warping = match job.member.back_span(length.stressed.segment).filter(|_| length.has_free_tip()) {
            Some(back) => {
                calc.looked_up("L_back", "Back span", back, "it resists warping").unit(SPAN).record()?;
                "3 * E * C_w / (L_b * (L_b + L_back))"
            }
            None if length.has_free_tip() => "3 * E * C_w / L_b^2",
            None => "12 * E * C_w / L_b^2",
        };
        let tipping = format!("(G * J + {warping}) / (y_q * {modulus})");
        calc.step("F_cr_z", "Stress to tip it by twist alone", &tipping).unit(MPA).cite(OUR_RULE)?;
        calc.step("F_cr_y", "With lateral buckling", "1 / (1 / F_cr + 1 / F_cr_z)").unit(MPA).cite(OUR_RULE)?;
        stress = "min(F_cr_top, F_cr_y)";
    }
    calc.step("M_n_top", "Limit for the load's height", &format!("{stress} * {modulus}")).unit(KNM).cite(OUR_RULE)
}
