//! Real members: load cases, continuous spans, restraints, webs, axial force, and the inputs that must not pass quietly.

mod axial;
mod brute_force;
mod cases;
mod elastic;
mod every_code;
mod faults;
mod hurried;
mod restraints;
mod stability;

use crate::beam::{UB, input};
use crate::support::Trace;

/// The UB of the beam tests, with `more` at the top level.
fn beam(keys: &str, loads: &str, more: &str) -> String {
    input(UB, keys, loads) + more
}

fn udl(case: &str, size: f64, more: &str) -> String {
    format!("{{ kind = 'udl', case = '{case}', working = '{size} kN/m'{more} }}")
}

fn column(section: &str, keys: &str, more: &str) -> String {
    format!(
        "method = 'column'\nsection = {{ name = '{section}' }}\nmaterial = {{ grade = 'S275' }}\ncolumn = {{ {keys} }}\n{more}"
    )
}

fn numbers(list: &serde_json::Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|value| value.as_f64().unwrap()).collect()
}

/// The greatest of the envelope's first curve, and the least of its second.
fn extremes(trace: &Trace, [most, least]: [&str; 2]) -> [f64; 2] {
    let curve = |name: &str| numbers(&trace.0["curves"][name]).into_iter();
    [curve(most).fold(f64::MIN, f64::max), curve(least).fold(f64::MAX, f64::min)]
}

/// Mb of a rolled, compact I section of S275 steel by Annex B, from the properties on the sheet.
fn buckling_resistance(trace: &Trace, length: f64) -> f64 {
    let [area, i_x, i_y, plastic, j, depth, flange] =
        ["A", "I_x", "I_y", "Z_px", "J", "D", "T"].map(|id| trace.value(id));
    let (h, euler, lambda) = (depth - flange, std::f64::consts::PI.powi(2) * 205e3, length / (i_y / area).sqrt());
    let u = (4.0 * plastic.powi(2) * (1.0 - i_y / i_x) / (area * h).powi(2)).powf(0.25);
    let slenderness = u * lambda / (1.0 + 0.05 * (lambda / (0.566 * h * (area / j).sqrt())).powi(2)).powf(0.25);
    let (p_e, eta) = (euler / slenderness.powi(2), (0.007 * (slenderness - 0.4 * (euler / 275.0).sqrt())).max(0.0));
    let phi = (275.0 + (eta + 1.0) * p_e) / 2.0;
    plastic * p_e * 275.0 / (phi + (phi * phi - p_e * 275.0).sqrt())
}
