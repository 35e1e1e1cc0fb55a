//! The substituted line: a formula with numbers in that a calculator turns into its result.

use super::{Calc, Step};
use crate::formula::{Expr, Function, Number, Op, eval};
use crate::quantity::{Dimension, FIGURES, Rounded, System, Unit, units::*};

/// With the result's own rounding, of 0.05% at most, this keeps within the promised 0.2%.
const TOLERANCE: f64 = 1e-3;

/// The units that the numbers are put in, in order of preference.
#[derive(Clone, Copy, PartialEq)]
enum Basis {
    /// kN and m, or kip and ft.
    Statics,
    /// As each was printed earlier.
    Shown,
    /// N and mm, or kip and inch.
    Base,
}

pub fn working(calc: &Calc, expr: &Expr, value: f64, unit: &Unit, result_figures: usize) -> Expr {
    let system = calc.units();
    let mut expr = without_trivial_steps(calc, expr);
    show_degrees(calc, &mut expr, false);
    let units = calc.units_in(&expr);
    // A mass in tonnes per millimetre means nothing to a checker, so such a line converts its result instead.
    let has_mass_or_time = units.iter().chain([&unit]).any(|unit| !unit.dimension.is_static());
    // The root of 4000 psi is not that of 4 ksi.
    let is_in_psi = system != System::SI && units.iter().any(|unit| unit.name() == "psi");
    let (basis, scale) = match scale_as_shown(calc, &expr) {
        _ if !has_mass_or_time && is_statics(system, &units, unit) => (Basis::Statics, unit.scale),
        Some(scale) if same(scale, unit.scale) || has_mass_or_time || is_in_psi => (Basis::Shown, scale),
        Some(scale) if *unit == DEG && same(scale, 1.0) => (Basis::Shown, 1.0),
        _ => (Basis::Base, system.base_scale(unit.dimension)),
    };
    // A checker moves a decimal point unaided, but is shown any other conversion.
    let moves_point = system == System::SI && unit.suits(system) && unit.dimension.is_static() && unit.name() != "deg";
    let convert = !same(scale, unit.scale) && (basis == Basis::Shown || !moves_point);
    let target = value / if convert { unit.scale } else { scale };

    let scale_of = |unit: &Unit| match basis {
        Basis::Shown => unit.scale,
        Basis::Statics => system.statics_scale(unit.dimension),
        Basis::Base => system.base_scale(unit.dimension),
    };
    expr.replace_leaves(&mut |leaf| match leaf {
        Expr::Constant(number, unit) if number.value == 1.0 && !unit.is_none() && same(unit.scale, scale_of(unit)) => {
            Some(Expr::number(1.0))
        }
        _ => None,
    });
    expr.prune();
    let with_figures = |figures: usize| {
        let in_unit = |value: f64, unit: &Unit| Some(Rounded::new(value / scale_of(unit), figures).into());
        let line = expr.map_leaves(&mut |leaf| match leaf {
            Expr::Id(id) => calc.recorded(id).and_then(|step| in_unit(step.value, &step.unit)),
            Expr::Constant(number, unit) => in_unit(number.value * unit.scale, unit),
            _ => None,
        });
        if convert && !line.is_zero() { converted(line, scale, unit, figures) } else { line }
    };
    let tolerance = TOLERANCE / 10f64.powi(result_figures.saturating_sub(FIGURES) as i32);
    let gives_result =
        |line: &Expr| eval(line, &|_| None).is_ok_and(|keyed| (keyed.value - target).abs() <= tolerance * target.abs());
    (FIGURES..17).map(with_figures).find(gives_result).unwrap_or_else(|| with_figures(17))
}

/// Less the terms that are zero, and the plain factors that are 1.
fn without_trivial_steps(calc: &Calc, expr: &Expr) -> Expr {
    let is_trivial = |step: &&Step| step.value == 0.0 || (step.value == 1.0 && step.unit.is_none());
    let literal = |id: &str| calc.recorded(id).filter(is_trivial).map(|step| Expr::number(step.value));
    let mut expr = expr.map_leaves(&mut |leaf| if let Expr::Id(id) = leaf { literal(id) } else { None });
    expr.prune();
    expr
}

/// In a sine or its kin, an angle that is shown in degrees is put in as `30 * (pi / 180)`, which prints as 30°.
fn show_degrees(calc: &Calc, expr: &mut Expr, is_in_angle: bool) {
    let degrees = match expr {
        Expr::Id(id) if is_in_angle => calc.recorded(id).filter(|step| step.unit == DEG).map(|it| it.value / DEG.scale),
        Expr::Constant(number, unit) if is_in_angle && **unit == DEG => Some(number.value),
        _ => None,
    };
    let Some(degrees) = degrees else {
        let is_in_angle = is_in_angle || matches!(expr, Expr::Call(function, _) if function.takes_angle());
        return expr.children_mut().for_each(|child| show_degrees(calc, child, is_in_angle));
    };
    let size = Expr::Constant(Number::of(degrees.abs()), Box::new(NONE));
    let angle = Expr::binary(Op::Multiply, size, Expr::degree());
    *expr = if degrees < 0.0 { Expr::Negative(Box::new(angle)) } else { angle };
}

/// Whether the line is made of loads and distances, and so comes out in its own unit from kN and m.
fn is_statics(system: System, units: &[&Unit], result: &Unit) -> bool {
    let is_in_statics = |unit: &Unit| same(unit.scale, system.statics_scale(unit.dimension));
    let is_load = |unit: &Unit| [KN, KNM, KN_PER_M].iter().any(|load| load.dimension == unit.dimension);
    let may_join = |unit: &&Unit| {
        is_in_statics(unit) || is_load(unit) || [Dimension::NONE, Dimension::LENGTH].contains(&unit.dimension)
    };
    let calls_for_it = |unit: &&Unit| is_in_statics(unit) && !same(unit.scale, system.base_scale(unit.dimension));
    is_in_statics(result)
        && units.iter().all(may_join)
        && units.iter().chain([&result]).any(calls_for_it)
        // A slenderness is worked in the unit of the section.
        && (result.dimension != Dimension::NONE || units.iter().any(|unit| is_load(unit)))
}

/// The line, times what turns its result into `unit`.
fn converted(line: Expr, scale: f64, unit: &Unit, figures: usize) -> Expr {
    let number = |value: f64| Expr::from(Rounded::new(value, figures));
    if unit.name() == "deg" && scale == 1.0 {
        Expr::binary(Op::Multiply, line, Expr::binary(Op::Divide, number(180.0), Expr::Pi))
    } else if scale > unit.scale {
        Expr::binary(Op::Multiply, line, number(scale / unit.scale))
    } else {
        Expr::binary(Op::Divide, line, number(unit.scale / scale))
    }
}

impl Calc {
    /// Whether the formula gives its result in this unit when each number is put in as shown.
    pub fn comes_out_in(&self, expr: &Expr, unit: &Unit) -> bool {
        scale_as_shown(self, expr).is_some_and(|scale| same(scale, unit.scale))
    }

    /// The unit that a step or a constant is shown in.
    pub fn unit_of<'a>(&'a self, leaf: &'a Expr) -> Option<&'a Unit> {
        match leaf {
            Expr::Id(id) => self.recorded(id).map(|step| &step.unit),
            Expr::Constant(_, unit) => Some(unit),
            _ => None,
        }
    }

    /// The units of a formula's steps and constants.
    pub fn units_in<'a>(&'a self, expr: &'a Expr) -> Vec<&'a Unit> {
        fn gather<'a>(calc: &'a Calc, expr: &'a Expr, units: &mut Vec<&'a Unit>) {
            units.extend(calc.unit_of(expr));
            expr.children().for_each(|child| gather(calc, child, units));
        }
        let mut units = Vec::new();
        gather(self, expr, &mut units);
        units
    }

    /// The size of the unit that a formula gives, if it gives one at all, from that of each step and constant.
    pub fn scale_from(&self, expr: &Expr, of_leaf: &dyn Fn(&Expr) -> Option<f64>) -> Option<f64> {
        let of = |expr| self.scale_from(expr, of_leaf);
        let common = || {
            let mut scales = expr.children().filter(|part| !part.is_zero()).map(of);
            let first = scales.next().unwrap_or(Some(1.0))?;
            scales.all(|scale| scale.is_some_and(|scale| same(scale, first))).then_some(first)
        };
        match expr {
            Expr::Number(_) | Expr::Pi => Some(1.0),
            Expr::Constant(..) | Expr::Id(_) => of_leaf(expr),
            Expr::Binary(Op::Multiply, left, right) => Some(of(left)? * of(right)?),
            Expr::Binary(Op::Divide, left, right) => Some(of(left)? / of(right)?),
            Expr::Binary(Op::Power, base, exponent) => {
                let power = eval(exponent, &|id| self.recorded(id).map(Step::quantity)).ok()?.value;
                same(of(exponent)?, 1.0).then_some(of(base)?.powf(power))
            }
            Expr::Call(Function::Sqrt, arguments) => of(&arguments[0]).map(f64::sqrt),
            Expr::Negative(_) | Expr::Binary(..) | Expr::Call(Function::Abs | Function::Min | Function::Max, _) => {
                common()
            }
            Expr::Call(Function::Atan2 | Function::Sign, _) => common().map(|_| 1.0),
            Expr::Call(..) | Expr::Form(..) => common().filter(|scale| same(*scale, 1.0)),
        }
    }
}

/// A metric constant has no place on a line in US units.
fn scale_as_shown(calc: &Calc, expr: &Expr) -> Option<f64> {
    let system = calc.units();
    let may_stand = |unit: &Unit| system == System::SI || unit.suits(system) || !unit.dimension.is_static();
    calc.scale_from(expr, &|leaf| {
        calc.unit_of(leaf).filter(|unit| matches!(leaf, Expr::Id(_)) || may_stand(unit)).map(|unit| unit.scale)
    })
}

fn same(a: f64, b: f64) -> bool {
    (a / b - 1.0).abs() < 1e-9
}
