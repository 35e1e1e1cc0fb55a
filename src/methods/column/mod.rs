//! A column or a tie under any code, with its effective lengths compared. `docs/column.md` gives the method.

mod comparison;
mod doubts;
mod effective_length;
mod figures;
mod forces;
mod input;
mod joint;
mod keys;
mod load;
mod loading;
mod member;
mod plane;
mod reaction;
mod restraint;
mod statement;
mod statics;
mod wood;

pub use keys::keys;

use super::member::{Combination, doubt_left_out, ratios};
use crate::codes::{Axis, Member};
use crate::error::Result;
use crate::input::Table;
use crate::trace::Calc;
use input::Column;
use loading::Loadings;

pub fn calculate(root: &Table, calc: &mut Calc) -> Result<()> {
    let column = &Column::read(root)?;
    column.design.record(calc, |calc| match &column.loads.analysed {
        Some(analysed) => forces::record(calc, column, analysed),
        None => record(calc, column),
    })
}

fn record(calc: &mut Calc, column: &Column) -> Result<()> {
    statement::problem(calc, column);
    let problem_figures = calc.place();
    // The eccentricity of a reaction comes from the section, which must then precede the loads.
    let is_section_first = !column.loads.reactions.is_empty();
    if is_section_first {
        statement::section(calc, column)?;
    }
    let loadings = &loading::record(calc, column)?;
    if !is_section_first {
        statement::section(calc, column)?;
    }
    let axial: Vec<f64> = (0..loadings.count()).map(|loading| loadings.forces(loading).axial).collect();
    let (member, is_strut) = prepare(calc, column, &axial)?;
    let member = &Member { is_compressed_by_wind_alone: loadings.is_compressed_by_wind_alone(), ..member };
    let only = (!column.loads.has_cases).then(|| loadings.forces(0));
    calc.back_at(problem_figures, |calc| figures::arrangement(calc, column, only));

    if column.loads.has_cases {
        by_combination(calc, column, member, loadings)?;
    } else {
        statics::check(calc, column, member, loadings.forces(0))?;
        if is_strut {
            comparison::record(calc, column, member)?;
        }
    }
    statement::scope(calc, column, member, is_strut);
    Ok(())
}

/// Records the steel and the lengths. Returns the member, and whether any of these axial forces makes it a strut.
fn prepare<'a>(calc: &mut Calc, column: &'a Column, axial: &[f64]) -> Result<(Member<'a>, bool)> {
    column.design.record_steel(calc)?;
    let has_tension = axial.iter().any(|force| *force < 0.0);
    let net_area = if has_tension { column.table.given("net_area")? } else { None };
    if has_tension {
        column.design.record_net_area(calc, net_area.as_ref())?;
    }
    let is_strut = axial.iter().any(|force| *force >= 0.0);
    if is_strut || column.loads.is_bent(Axis::Major) {
        calc.heading("Effective lengths");
        column.planes.iter().try_for_each(|plane| effective_length::record(calc, column, plane, is_strut))?;
    }
    Ok((Member { net_area, ..member::describe(calc, column)? }, is_strut))
}

fn by_combination(calc: &mut Calc, column: &Column, member: &Member, loadings: &Loadings) -> Result<()> {
    let names = |loading: usize| {
        let label = Combination::label(loading);
        [label.clone(), format!("{label}: {}", loadings.combinations[loading].title())]
    };
    let check = |calc: &mut Calc, loading: usize| {
        let checked = loadings.record(calc, loading).and_then(|forces| statics::check(calc, column, member, forces));
        checked.map_err(|error| error.within(format_args!("under {}", loadings.combinations[loading].title())))
    };
    let survey = calc.survey(loadings.count(), check)?;
    ratios(calc, &survey, "under every combination", loadings.combinations, |loading| loading, &[]);
    calc.work_worst(&survey, names, check)?;
    let left_out = &loadings.left_out();
    let title = |loading: usize| left_out.combinations[loading].title();
    doubt_left_out(calc, left_out.combinations.len(), title, |calc, loading| {
        left_out.record(calc, loading).and_then(|forces| statics::check(calc, column, member, forces))
    });
    Ok(())
}
