//! Deflection at working load, bay by bay, and its checks where the input gives limits.

use super::analysis::Analysis;
use super::bending::Bending;
use super::input::{Beam, Limit};
use super::layout::Supports;
use super::load::{Action, Extent};
use super::loading::capitalised;
use super::loadings::Loadings;
use super::term::{Level, Loads, Term};
use crate::codes::{Axis, LimitState, Statics, Station};
use crate::error::Result;
use crate::mechanics::{Place, Profile};
use crate::methods::member::{Sum, number_table, warn_if_worse};
use crate::quantity::units::MM;
use crate::references::{ELASTICITY, GEOMETRY};
use crate::trace::Calc;
use rayon::prelude::*;

const MOST_TERMS: usize = 4;

/// One of the two deflections.
struct Kind {
    state: LimitState,
    check: &'static str,
    name: &'static str,
    loads: &'static str,
    /// What ends its ids.
    suffix: &'static str,
}

const KINDS: [Kind; 2] = [
    Kind { state: LimitState::Service, check: "deflection", name: "Deflection", loads: "all loads", suffix: "" },
    Kind {
        state: LimitState::Variable,
        check: "imposed_deflection",
        name: "Deflection, variable loads",
        loads: "variable loads",
        suffix: "_Q",
    },
];

pub fn record(calc: &mut Calc, beam: &Beam, loads: &Loads) -> Result<()> {
    calc.heading("Deflection at working load");
    let (layout, has_cases) = (&beam.layout, beam.combinations.is_some());
    let has_no_limit = beam.deflection_limits.iter().all(Option::is_none);
    let how = if has_cases {
        "Each deflection is the worst over the service combinations and their patterns."
    } else {
        "Each load is divided by its load factor."
    };
    calc.text(&format!("{how}{}", if has_no_limit { " No limit is given, so it is not checked." } else { "" }));
    let (mut rows, mut worst) = (Vec::new(), Vec::new());
    for (kind, limit) in KINDS.iter().zip(&beam.deflection_limits).take(1 + usize::from(has_cases)) {
        let loadings = Loadings::new(beam, loads, kind.state);
        let by_bay = if has_cases || !layout.is_one_bay() { worst_by_bay(calc, &loadings)? } else { vec![(0, 0.0)] };
        let limits: Option<Vec<f64>> = limit
            .as_ref()
            .map(|limit| (0..by_bay.len()).map(|bay| limit_in(beam, limit, bay).map(|(_, value)| value)).collect())
            .transpose()?;
        if loadings.count() == 0 {
            limits.iter().for_each(|_| {
                calc.warn(format!("There is a limit on the deflection under {}, but none acts.", kind.loads))
            });
            continue;
        }
        rows.push((format!("Under {}", kind.loads), MM, by_bay.iter().map(|(_, size)| *size).collect()));
        let ratio = |bay: &usize| by_bay[*bay].1 / limits.as_ref().map_or(1.0, |limits| limits[*bay]);
        let bay = (0..by_bay.len()).rev().max_by(|a, b| ratio(a).total_cmp(&ratio(b))).unwrap_or_default();
        if let Some(limits) = limits.as_ref().filter(|_| has_cases) {
            doubt_left_out(calc, kind, &loadings.left_out(), limits, ratio(&bay))?;
        }
        rows.extend(limits.map(|limits| ("Its limit".into(), MM, limits)));
        match limit {
            None if has_no_limit => calc.not_checked("deflection", "Deflection, since no limit is given."),
            None => calc.not_checked(
                &format!("deflection under {}", kind.loads),
                format!("Deflection under {}, since no limit is given for it.", kind.loads),
            ),
            Some(_) => {}
        }
        if limit.is_some() || !has_cases {
            worst.push((kind, limit, loadings, by_bay[bay].0, bay));
        }
    }
    if has_cases || !layout.is_one_bay() {
        let names = (0..layout.lengths.len())
            .map(|bay| if layout.is_one_bay() { "Greatest".into() } else { capitalised(&layout.bay_name(bay)) });
        number_table(calc, "Deflection", &names.collect::<Vec<_>>(), &rows);
    }
    worst.iter().try_for_each(|(kind, limit, loadings, loading, bay)| {
        calc.apart(|calc| work(calc, kind, limit.as_ref(), loadings, *loading, *bay))
    })
}

/// The user's service combinations may let one load relieve another.
fn doubt_left_out(calc: &mut Calc, kind: &Kind, left_out: &Loadings, limits: &[f64], shown: f64) -> Result<()> {
    let ratios =
        worst_by_bay(calc, left_out)?.into_iter().zip(limits).map(|((loading, size), limit)| (loading, size / limit));
    if let Some((loading, ratio)) = ratios.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|_| left_out.count() > 0) {
        warn_if_worse(calc, &left_out.names(loading)[1], &format!("deflection under {}", kind.loads), [ratio, shown]);
    }
    Ok(())
}

/// The place and size of the greatest deflection in each bay, for a unit EI.
fn peaks(bending: &Bending, beam: &Beam, loads: &Loads) -> Vec<(Place, f64)> {
    let profile = Profile::new(loads.breaks(&beam.layout), 0.0, |place| bending.at(place).deflection);
    beam.layout
        .nodes
        .windows(2)
        .map(|ends| profile.greatest_within(ends[0], ends[1], |deflection| deflection.abs()))
        .collect()
}

/// The loading that deflects each bay most, and by how much.
fn worst_by_bay(calc: &Calc, loadings: &Loadings) -> Result<Vec<(usize, f64)>> {
    let beam = loadings.beam;
    let mut worst = vec![(0, 0.0); beam.layout.lengths.len()];
    let planes = Axis::BOTH.into_iter().take(1 + usize::from(beam.has(Action::Lateral)));
    let rigidities: Vec<(Axis, f64)> =
        planes.map(|axis| Ok((axis, calc.value(&format!("E * I_{}", axis.letter()))?))).collect::<Result<_>>()?;
    let sizes = |loading: usize| {
        let (loads, mut sizes) = (loadings.loads(loading), vec![0.0; worst.len()]);
        for (axis, rigidity) in &rigidities {
            let peaks = peaks(&Bending::solve(beam, *axis, &loads, loadings.level()), beam, &loads);
            sizes.iter_mut().zip(peaks).for_each(|(size, (_, peak))| *size = (peak / rigidity).hypot(*size));
        }
        sizes
    };
    // Runs for results alone are many, and have the cores already.
    let all: Vec<Vec<f64>> = match calc.is_full() {
        true => (0..loadings.count()).into_par_iter().with_min_len(4).map(sizes).collect(),
        false => (0..loadings.count()).map(sizes).collect(),
    };
    for (loading, sizes) in all.into_iter().enumerate() {
        worst
            .iter_mut()
            .zip(sizes)
            .filter(|(worst, size)| *size > worst.1 * (1.0 + 1e-9))
            .for_each(|(worst, size)| *worst = (loading, size));
    }
    Ok(worst)
}

/// The formula for a share of the span, and the limit's value.
fn limit_in(beam: &Beam, limit: &Limit, bay: usize) -> Result<(String, f64)> {
    let layout = &beam.layout;
    let divisor = match limit {
        Limit::Outright(given) => return Ok((String::new(), given.value)),
        Limit::OfSpan(divisor) => divisor,
    };
    let factor = if layout.tip(bay).is_some() && !layout.is_one_bay() {
        beam.table.given_or("overhang_span_factor", 1.0)?.value
    } else {
        1.0
    };
    let times = if factor == 1.0 { String::new() } else { format!("{factor} * ") };
    Ok((format!("{times}{} / {divisor}", layout.length_id(bay)), factor * layout.lengths[bay].value / divisor))
}

fn work(
    calc: &mut Calc,
    kind: &Kind,
    limit: Option<&Limit>,
    loadings: &Loadings,
    loading: usize,
    bay: usize,
) -> Result<()> {
    let (beam, suffix, [_, title]) = (loadings.beam, kind.suffix, loadings.names(loading));
    if !title.is_empty() {
        calc.subheading(&format!("Under {title}"));
    }
    let loads = loadings.record(calc, loading)?;
    let analysis = Analysis::solve(beam, &loads);
    let delta = format!("delta{suffix}");
    if analysis.has_minor() {
        for (axis, id, name) in
            [(Axis::Major, "delta_v", "Vertical deflection"), (Axis::Minor, "delta_h", "Lateral deflection")]
        {
            in_plane(calc, &analysis, loadings.level(), axis, bay, [&format!("{id}{suffix}"), name, suffix])?;
        }
        calc.step(&delta, "Resultant of the two", &format!("sqrt(delta_v{suffix}^2 + delta_h{suffix}^2)"))
            .unit(MM)
            .cite(GEOMETRY)?;
    } else {
        in_plane(calc, &analysis, loadings.level(), Axis::Major, bay, [&delta, "Deflection", suffix])?;
    }
    let (Some(limit), facts, id) = (limit, &beam.design.facts, format!("{delta}_lim")) else { return Ok(()) };
    let allowed = match limit {
        Limit::Outright(given) => calc.input(&id, "Limit", given).unit(MM).record()?,
        Limit::OfSpan(_) => calc.step(&id, "Limit", &limit_in(beam, limit, bay)?.0).unit(MM).cite(facts.deflection)?,
    };
    // Dead load adds to what the code suggests for variable load alone.
    let (length, suggested) =
        (beam.layout.lengths[bay].value, facts.loosest_deflection[usize::from(beam.layout.tip(bay).is_some())]);
    if length / allowed < 0.98 * suggested * if kind.state == LimitState::Service { 0.6 } else { 1.0 } {
        calc.warn(format!("The deflection limit given is span/{:.0}, where the code suggests at most span/{suggested} under variable load.", length / allowed));
    }
    let place = beam.layout.bay_name(bay);
    let name = if place.is_empty() { kind.name.into() } else { format!("{} ({place})", kind.name) };
    calc.check(kind.check, &name, &format!("{} <= {id}", calc.size(&delta))).cite(facts.deflection).map(drop)
}

fn in_plane(
    calc: &mut Calc,
    analysis: &Analysis,
    level: Level,
    axis: Axis,
    bay: usize,
    [id, name, suffix]: [&str; 3],
) -> Result<()> {
    let (beam, inertia) = (analysis.beam, axis.pick("I_x", "I_y"));
    let bending = Bending::solve(beam, axis, analysis.loads, level);
    let (place, greatest) = peaks(&bending, beam, analysis.loads)[bay];
    if greatest == 0.0 {
        return calc.solved(id, name, 0.0, "no bending in this plane").unit(MM).record().map(drop);
    }
    let station = analysis.station(
        calc,
        &format!("{}{suffix}", axis.pick("z_delta", "z_delta_h")),
        "Greatest deflection is at",
        place,
    )?;
    let solved = bending.at(place).deflection / (calc.value("E")? * calc.value(inertia)?);

    let is_short = beam.layout.is_one_bay() && bending.terms.len() <= MOST_TERMS;
    let shares: Option<Vec<String>> = bending
        .terms
        .iter()
        .map(|term| share(term, level, bending.supports, &station, inertia).filter(|_| is_short))
        .collect();
    let mut sum = Sum::default();
    shares.iter().flatten().for_each(|share| sum.add(share));
    let value = match sum.formula() {
        Some(formula) => calc.step(id, name, &formula),
        None => calc.solved(id, name, solved, "exact solution of the beam equation"),
    }
    .unit(MM)
    .cite(ELASTICITY)?;
    debug_assert!(calc.has_pins() || (value / solved - 1.0).abs() < 1e-6, "{id}: {value} but solved as {solved}");
    Ok(())
}

/// One load's share of the deflection, where it has a short formula. `Q` is its size, `S` its position, `Z` the
/// station's, and `K` the flexural rigidity.
fn share(term: &Term, level: Level, supports: Supports, station: &Station, inertia: &str) -> Option<String> {
    let is_beyond = matches!(term.extent, Extent::Point(z) if z < station.place.z);
    let formula = match (supports, term.extent, is_beyond) {
        (Supports::Simple, Extent::Point(_), false) => "Q * (L - S) * Z / (6 * K * L) * (L^2 - (L - S)^2 - Z^2)",
        (Supports::Simple, Extent::Point(_), true) => "Q * S * (L - Z) / (6 * K * L) * (L^2 - S^2 - (L - Z)^2)",
        (Supports::Simple, Extent::Whole, _) => "Q * Z / (24 * K) * (L^3 - 2 * L * Z^2 + Z^3)",
        (Supports::Simple, Extent::End(0), _) => "Q * Z * (L - Z) * (2 * L - Z) / (6 * K * L)",
        (Supports::Simple, Extent::End(_), _) => "Q * Z * (L^2 - Z^2) / (6 * K * L)",
        (Supports::Cantilever, Extent::Point(_), false) => "Q * Z^2 * (3 * S - Z) / (6 * K)",
        (Supports::Cantilever, Extent::Point(_), true) => "Q * S^2 * (3 * Z - S) / (6 * K)",
        (Supports::Cantilever, Extent::Whole, _) => "Q * Z^2 / (24 * K) * (6 * L^2 - 4 * L * Z + Z^2)",
        (Supports::Cantilever, Extent::Part(_, to), _) if to <= station.place.z => {
            "Q / (24 * K) * (4 * Z * (S_b^3 - S_a^3) - (S_b^4 - S_a^4))"
        }
        (Supports::Cantilever, Extent::End(_), _) => "-Q * Z^2 / (2 * K)",
        (Supports::Fixed, Extent::Point(_), false) => {
            "Q * (L - S)^2 * Z^2 / (6 * K * L^3) * (3 * S * L - (L + 2 * S) * Z)"
        }
        (Supports::Fixed, Extent::Point(_), true) => {
            "Q * S^2 * (L - Z)^2 / (6 * K * L^3) * ((3 * L - 2 * S) * Z - S * L)"
        }
        (Supports::Fixed, Extent::Whole, _) => "Q * Z^2 * (L - Z)^2 / (24 * K)",
        (Supports::Propped, Extent::Point(_), false) => {
            "Q * (L - S) * Z^2 / (12 * K * L^3) * (3 * L * S * (2 * L - S) - Z * (2 * L^2 + 2 * L * S - S^2))"
        }
        (Supports::Propped, Extent::Point(_), true) => {
            "Q * S^2 * (L - Z) / (12 * K * L^3) * (3 * L^2 * (L - S) - (3 * L - S) * (L - Z)^2)"
        }
        (Supports::Propped, Extent::Whole, _) => "Q * Z^2 * (L - Z) * (3 * L - 2 * Z) / (48 * K)",
        _ => return None,
    };
    let placed = formula.replace('S', &format!("z_{}", term.number)).replace('Q', &term.size(level));
    Some(placed.replace('K', &format!("E * {inertia}")).replace('Z', &station.position))
}
