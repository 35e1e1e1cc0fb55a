//! Members in compression and bending: clause 9.3.2.2, and Table 18.

use super::{bending, checks::Design, notation::letter};
use crate::codes::{Axis, Stressed};
use crate::error::Result;
use crate::references::is800::{OUR_RULE, at};
use crate::trace::{Calc, Reference};

const CLAUSE: Reference = at("9.3.2.2");
const TABLE_18: Reference = at("Table 18");

/// `major` is the segment and the id of its moment, if it is bent about z. Its `M_d`, by 8.2.2, is then recorded.
pub(super) fn check(calc: &mut Calc, design: Design, major: Option<(&Stressed, &str)>) -> Result<()> {
    let loaded = design.loaded;
    calc.heading("Compression with bending");
    let force = loaded.axial_force(calc)?;
    calc.step("n_y", "Axial ratio about y", &format!("{force} / P_dy")).cite(CLAUSE)?;
    calc.step("n_z", "Axial ratio about z", &format!("{force} / P_dz")).cite(CLAUSE)?;
    let (mut first, mut second) = ("n_y".to_owned(), "n_z".to_owned());
    if loaded.is_bent[1] {
        let m_y = loaded.greatest_moment(calc, Axis::Minor).map(|id| calc.size(&id))?;
        bending::record_strength(calc, design, Axis::Minor)?;
        record_flexural_factor(calc, design, Axis::Minor, None)?;
        calc.step("K_y", "Amplification about y", "min(1 + (lambda_y - 0.2) * n_y, 1 + 0.8 * n_y)").cite(CLAUSE)?;
        first += &format!(" + K_y * C_my * {m_y} / M_dy");
        second += &format!(" + 0.6 * K_y * C_my * {m_y} / M_dy");
    }
    if let Some((stressed, moment)) = major {
        let m_z = calc.size(moment);
        record_flexural_factor(calc, design, Axis::Major, Some(stressed))?;
        calc.step("K_z", "Amplification about z", "min(1 + (lambda_z - 0.2) * n_z, 1 + 0.8 * n_z)").cite(CLAUSE)?;
        record_lateral_factor(calc, design, stressed)?;
        first += &format!(" + K_LT * {m_z} / M_d");
        second += &format!(" + K_z * C_mz * {m_z} / M_d");
    }
    calc.check("lateral_buckling", "Member buckling about y", &format!("{first} <= 1")).cite(CLAUSE)?;
    calc.check("flexural_buckling", "Member buckling about z", &format!("{second} <= 1")).cite(CLAUSE).map(drop)
}

/// Records `C_mz` or `C_my`.
fn record_flexural_factor(calc: &mut Calc, design: Design, axis: Axis, stressed: Option<&Stressed>) -> Result<f64> {
    let (loaded, member, plane) = (design.loaded, design.loaded.member, axis as usize);
    let (id, name) = (format!("C_m{}", letter(axis)), format!("Moment factor about {}", letter(axis)));
    let bay = &member.bays[stressed.map_or(0, |stressed| stressed.segment.bay)];
    let is_whole_bay = stressed.is_none_or(|own| (own.segment.from, own.segment.to) == (bay.from, bay.to));
    let is_linear = (member.is_column && loaded.is_straight(axis))
        || (axis == Axis::Major && loaded.has_end_moments_alone(bay.from, bay.to));
    let reasons = [
        (!is_linear || (!member.is_column && bay.tip.is_some()), "load in the span"),
        (member.is_simple_construction, "nominal moments"),
        (!member.is_braced_at_ends_only[plane] || !is_whole_bay, "restraints other than at the ends"),
    ];
    if let Some((_, reason)) = reasons.into_iter().find(|(applies, _)| *applies) {
        return calc.looked_up(&id, &name, 1.0, reason).cite(OUR_RULE);
    }
    let ratio = |calc: &mut Calc| record_ratio_of_ends(calc, design, axis, [bay.from, bay.to]);
    // Sway cannot make a nearly uniform moment less severe than it is in a braced member.
    if member.sways[plane] && calc.trial(|calc| ratio(calc).and_then(|psi| calc.value(&psi)))? <= 0.75 {
        return calc.looked_up(&id, &name, 0.9, "a sway plane").cite(TABLE_18);
    }
    let psi = ratio(calc)?;
    calc.step(&id, &name, &format!("max(0.6 + 0.4 * {psi}, 0.4)")).cite(if member.sways[plane] {
        OUR_RULE
    } else {
        TABLE_18
    })
}

/// Records `K_LT`.
fn record_lateral_factor(calc: &mut Calc, design: Design, stressed: &Stressed) -> Result<f64> {
    let (loaded, member, segment) = (design.loaded, design.loaded.member, stressed.segment);
    let (id, name) = ("K_LT", "Factor for lateral buckling");
    if !calc.has("lambda_LT") {
        return calc.looked_up(id, name, 1.0, "it cannot buckle laterally").cite(OUR_RULE);
    }
    let reasons = [
        (!loaded.has_end_moments_alone(segment.from, segment.to), "load in the span"),
        (member.sways.contains(&true) || segment.is_cantilever, "it can sway"),
        (member.is_simple_construction, "nominal moments"),
    ];
    let reason = reasons.into_iter().find_map(|(applies, reason)| applies.then_some(reason));
    match reason.or(stressed.why_no_moment_factor()) {
        Some(reason) => calc.looked_up("C_mLT", "Moment factor, lateral", 1.0, reason).cite(OUR_RULE)?,
        None => {
            let psi = record_ratio_of_ends(calc, design, Axis::Major, [segment.from, segment.to])?;
            calc.step("C_mLT", "Moment factor, lateral", &format!("max(0.6 + 0.4 * {psi}, 0.4)")).cite(TABLE_18)?
        }
    };
    // An axial load that already fails the member must not go on to relieve the moment.
    let n_y = if calc.holds("n_y <= 1")? { "n_y" } else { "min(n_y, 1)" };
    let formula = format!("max(1 - 0.1 * lambda_LT * {n_y} / (C_mLT - 0.25), 1 - 0.1 * {n_y} / (C_mLT - 0.25))");
    calc.step(id, name, &formula).cite(CLAUSE)
}

/// Records `psi_z` or `psi_y`, unless it is recorded, and returns its id. A part has only one length for each.
pub(super) fn record_ratio_of_ends(
    calc: &mut Calc,
    design: Design,
    axis: Axis,
    [from, to]: [f64; 2],
) -> Result<String> {
    let id = format!("psi_{}", letter(axis));
    if !calc.has(&id) {
        let [left, right] = design.loaded.end_moments(calc, axis, from, to)?;
        let is_left_greater = calc.value(&left)?.abs() >= calc.value(&right)?.abs();
        let name = format!("Ratio of end moments, {}", letter(axis));
        match (is_left_greater, calc.value(&left)? == 0.0) {
            (true, true) => calc.looked_up(&id, &name, 1.0, "there are none"),
            (true, false) => calc.step(&id, &name, &format!("{right} / {left}")),
            (false, _) => calc.step(&id, &name, &format!("{left} / {right}")),
        }
        .cite(TABLE_18)?;
    }
    Ok(id)
}
