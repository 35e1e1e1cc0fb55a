//! A beam of one or more spans, under any code. `docs/beam.md` gives the method and its limits.

mod analysis;
mod bending;
mod deflection;
mod doubts;
mod elastic;
mod envelope;
mod figures;
mod forces;
mod input;
mod keys;
mod layout;
mod load;
mod loading;
mod loadings;
mod member;
mod restraint;
mod scope;
mod statement;
mod statics;
mod station;
mod strength;
mod strut;
mod term;
mod torsion;
mod twist_formulae;
mod twist_table;
mod working_twist;

pub use keys::keys;

use crate::codes::{Axis, LimitState, Member};
use crate::error::Result;
use crate::input::Table;
use crate::methods::member::doubt_left_out;
use crate::section::Shape;
use crate::trace::Calc;
use analysis::Analysis;
use envelope::Envelope;
use input::Beam;
use loadings::Loadings;

pub fn calculate(root: &Table, calc: &mut Calc) -> Result<()> {
    if root.has("forces") {
        return forces::calculate(root, calc);
    }
    let beam = &Beam::read(root)?;
    beam.design.record(calc, |calc| record(calc, beam))
}

fn record(calc: &mut Calc, beam: &Beam) -> Result<()> {
    let member = member::describe(calc, beam)?;
    statement::problem(calc, beam, &member);
    let problem_figures = calc.place();
    // Self weight and a channel's shear centre come from the section, which must then precede the loads.
    let is_section_first = beam.has_self_weight || (beam.has_torsion() && member.section.shape == Shape::Channel);
    if is_section_first {
        statement::section(calc, beam)?;
    }
    if beam.has_torsion() {
        statement::equivalent_load(calc, beam);
    }
    let equivalence_figure = calc.place();
    let loads = &loading::record(calc, beam)?;
    if beam.has_torsion() {
        calc.back_at(equivalence_figure, |calc| figures::equivalence(calc, beam, loads));
    }
    calc.back_at(problem_figures, |calc| figures::arrangement(calc, beam, loads));
    doubts::raise(calc, beam, &member, loads)?;

    let loadings = &Loadings::new(beam, loads, LimitState::Ultimate);
    strength::require_within_limit(loadings, &member)?;
    let prepare = |calc: &mut Calc| {
        if !is_section_first {
            statement::section(calc, beam)?;
        }
        beam.design.record_steel(calc)?;
        if beam.has_torsion() {
            beam.design.ask(calc, |code, calc| code.record_shear_modulus(calc))?;
        }
        let axial = (0..loadings.count()).map(|loading| loadings.loads(loading).axial());
        strut::prepare_for_axial(calc, beam, &axial.collect::<Vec<_>>(), member.clone())
    };
    let envelope = &Envelope::of_all(loadings);
    match beam.combinations {
        None => as_factored(calc, loadings, envelope, prepare)?,
        Some(_) => by_combination(calc, loadings, envelope, prepare)?,
    }
    scope::record(calc, beam, &member, envelope)
}

/// One loading, whose effects are worked out ahead of the checks.
fn as_factored<'a>(
    calc: &mut Calc,
    loadings: &Loadings,
    envelope: &Envelope,
    prepare: impl FnOnce(&mut Calc) -> Result<Member<'a>>,
) -> Result<()> {
    let (beam, loads) = (loadings.beam, loadings.loads);
    let mut analysis = Analysis::solve(beam, loads);
    analysis.record_effects(calc)?;
    envelope.record_reactions(calc);
    if !beam.has_torsion() {
        figures::diagrams(calc, &analysis, true);
    }
    let member = prepare(calc)?;
    if beam.has_torsion() {
        analysis.record_twist(calc)?;
        figures::diagrams(calc, &analysis, true);
    }
    strength::record(calc, loadings, &member, |calc, member, _| strength::check(calc, &analysis, member))?;
    working_twist::from_factored(calc, &analysis)?;
    deflection::record(calc, beam, loads)
}

fn by_combination<'a>(
    calc: &mut Calc,
    loadings: &Loadings,
    envelope: &Envelope,
    prepare: impl FnOnce(&mut Calc) -> Result<Member<'a>>,
) -> Result<()> {
    let beam = loadings.beam;
    calc.heading("Envelopes and reactions");
    statement::combinations(calc, loadings);
    figures::envelope(calc, beam, envelope);
    envelope.record_reactions(calc);
    let member = prepare(calc)?;
    let check = |calc: &mut Calc, member: &Member, loadings: &Loadings, loading: usize| {
        let loads = loadings.record(calc, loading)?;
        let mut analysis = Analysis::solve(beam, &loads);
        Axis::BOTH.into_iter().try_for_each(|axis| analysis.record_supports(calc, axis))?;
        analysis.record_twist(calc)?;
        if analysis.torsion.is_some() || analysis.has_minor() {
            figures::diagrams(calc, &analysis, false);
        }
        strength::check(calc, &analysis, member)
    };
    strength::record(calc, loadings, &member, |calc, member, loading| check(calc, member, loadings, loading))?;
    let left_out = &loadings.left_out();
    if !strength::is_over_the_limit(left_out, &member) {
        let title = |loading: usize| left_out.names(loading)[1].clone();
        doubt_left_out(calc, left_out.count(), title, |calc, loading| check(calc, &member, left_out, loading));
    }
    if beam.has_torsion() {
        working_twist::in_service(calc, beam, loadings.loads)?;
    }
    deflection::record(calc, beam, loadings.loads)
}
