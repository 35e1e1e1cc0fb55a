//! Lateral-torsional buckling, clause 6.3.2, and the member checks that rest on it.

mod analysis;
mod critical;
mod formula;
mod reduction;

use super::checks::Design;
use super::{interaction, torsion};
use crate::codes::{Axis, Hold, Length, Segment, Stressed};
use crate::error::Result;
use crate::quantity::units::KNM;
use crate::references::eurocode::*;
use crate::section::Shape;
use crate::trace::Calc;
use analysis::Analysis;

const TABULATED: &[&str] = &["M_cr", "lambda_bar_LT", "M_b_Rd"];
/// The share of the critical moment under which 6.3.2.2(4) ignores buckling.
const NEGLIGIBLE: f64 = 0.16;

pub(super) fn check(calc: &mut Calc, design: &Design) -> Result<()> {
    let Design { loaded, section, code, .. } = *design;
    let is_unsymmetric_strut = design.is_strut() && !design.is_doubly_symmetric();
    let design = &Design { class: if is_unsymmetric_strut { 3 } else { design.class }, ..*design };
    if !loaded.is_bent[0] && !loaded.has_torsion {
        return if design.is_strut() {
            calc.part("", |calc| interaction::check(calc, design, None, false))
        } else {
            Ok(())
        };
    }
    let is_stocky =
        section.shape == Shape::Chs || (section.is_hollow() && section.plates.depth <= section.plates.widths[0]);
    let mut stressed = if is_stocky || !loaded.is_bent[0] { Vec::new() } else { loaded.segments()? };
    // A bare overhang has no moment to buckle under, but one segment must stay for the member's other checks.
    let is_any_bent = stressed.iter().any(|it| it.moment() > 0.0);
    stressed.retain(|it| it.moment() > 0.0 || !is_any_bent);
    let can_tip = stressed.iter().all(|it| it.segment.is_held())
        && (loaded.can_tip(calc) || is_tipped_from_within(calc, design, &stressed)?);
    let (held, free): (Vec<Stressed>, Vec<Stressed>) =
        stressed.into_iter().partition(|it| it.segment.is_held() && !can_tip);
    let has_more_checks = design.is_strut() || loaded.is_bent[1] || loaded.has_torsion;
    if free.is_empty() && !is_stocky && !has_more_checks {
        calc.text("The compression flange is held sideways throughout, so there is no lateral-torsional buckling.");
        return Ok(());
    } else if free.is_empty() {
        let why = if is_stocky { "this shape does not buckle so" } else { "no free flange is in compression" };
        return calc.part("", |calc| unreduced(calc, design, why));
    }

    let analysis = Analysis::of(design, &free);
    let mut has_given_length = false;
    for stressed in &free {
        has_given_length |= design.has_given_length(calc, stressed.segment)?;
    }
    if can_tip || code.table.has("M_cr") || !(has_given_length || code.table.has("C1")) {
        let place = calc.trial(|calc| critical::place(calc, design, &analysis))?;
        return calc.part(place, |calc| {
            calc.heading("Lateral-torsional buckling");
            if can_tip {
                calc.text("The compression flange is held sideways throughout, but a load or a reaction could tip the beam over about it.");
            }
            let moment = critical::of_member(calc, design, &analysis)?;
            finish(calc, design, &analysis, &moment)
        });
    }
    for stressed in &free {
        calc.part(&stressed.segment.name, |calc| {
            calc.heading("Lateral-torsional buckling");
            let moment = critical::of_segment(calc, design, &analysis, stressed)?;
            finish(calc, design, &analysis, &moment)
        })?;
    }
    if has_more_checks && !held.is_empty() {
        calc.part("", |calc| unreduced(calc, design, "its flange is held sideways"))?;
    }
    Ok(())
}

/// The other loads often outweigh one that pushes on the held flange, so only the analysis can tell.
fn is_tipped_from_within(calc: &mut Calc, design: &Design, held: &[Stressed]) -> Result<bool> {
    if held.is_empty() || !design.loaded.pushes_on_held_flange(calc) {
        return Ok(false);
    }
    let analysis = Analysis::of(design, held);
    calc.trial(|calc| Ok(analysis.buckling(calc)?.is_some_and(|buckling| 1.0 / buckling.mode.factor > NEGLIGIBLE)))
}

fn unreduced(calc: &mut Calc, design: &Design, why: &str) -> Result<()> {
    calc.heading("Lateral-torsional buckling");
    let moment = design.loaded.greatest_moment(calc, Axis::Major)?;
    calc.looked_up("chi_LT", "Reduction factor", 1.0, why).cite(EN_1993_1_1.at("6.3.2.1(2)"))?;
    check_member(calc, design, &moment, "chi_LT")
}

/// It follows `M_cr`, which is missing if the member cannot buckle.
fn finish(calc: &mut Calc, design: &Design, analysis: &Analysis, moment: &str) -> Result<()> {
    let chi = if calc.has("M_cr") {
        reduction::record(calc, design, analysis)?
    } else {
        calc.solved("chi_LT", "Reduction factor", 1.0, "the analysis finds no mode")
            .cite(EN_1993_1_1.at("6.3.2.1(2)"))?;
        "chi_LT"
    };
    check_member(calc, design, moment, chi)
}

fn check_member(calc: &mut Calc, design: &Design, moment: &str, chi: &str) -> Result<()> {
    let (loaded, moment, clause) = (design.loaded, calc.size(moment), EN_1993_1_1.at("6.3.2.1"));
    if let Some(rule) =
        design.code.annex.unsymmetric_columns.filter(|_| design.is_strut() && !design.is_doubly_symmetric())
    {
        calc.looked_up("class_b", "Class for the member checks", 3.0, "not doubly symmetric").cite(rule)?;
    }
    let formula = format!("{chi} * {} * f_y / gamma_M1", design.modulus(calc, Axis::Major)?);
    calc.step("M_b_Rd", "Buckling resistance moment", &formula).unit(KNM).cite(clause)?;
    calc.tabulate(TABULATED);
    if loaded.has_torsion {
        return torsion::check_buckling(calc, design, &moment);
    }
    calc.check("buckling", "Lateral-torsional buckling", &format!("{moment} <= M_b_Rd")).cite(clause)?;
    if design.is_strut() || loaded.is_bent[1] {
        interaction::check(calc, design, Some(&moment), calc.value(chi)? < 1.0)?;
    }
    Ok(())
}

impl Design<'_> {
    /// Whether only a length describes a segment. A column whose own length it is, is a span between its ends.
    fn has_given_length(&self, calc: &Calc, segment: &Segment) -> Result<bool> {
        Ok(match segment.hold {
            Hold::Given(Length::Recorded) => {
                self.why_no_lateral_factor().is_some()
                    || self.loaded.member.is_simple_construction
                    || (calc.value("L_cr_LT / L")? - 1.0).abs() > 1e-9
            }
            Hold::Given(_) => true,
            _ => false,
        })
    }

    /// Why the member's whole diagram is not the one between its lateral restraints, if it is not.
    pub fn why_no_lateral_factor(&self) -> Option<&'static str> {
        let member = self.loaded.member;
        match &member.segments[..] {
            [segment] if segment.is_cantilever || member.sways[1] => Some("an end can move sideways"),
            [Segment { hold: Hold::Given(Length::Factor(_) | Length::Outright(_)), .. }] => {
                Some("only a length is given")
            }
            [segment] if segment.runs_past_its_ends => Some("a length that runs past the ends"),
            [segment] if member.restraints.is_empty() && !segment.has_unplaced_restraints => None,
            _ => Some("restraints other than at the ends"),
        }
    }
}
