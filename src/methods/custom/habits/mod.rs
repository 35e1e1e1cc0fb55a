//! Habits from spreadsheets: converting a unit that the program converts already. The arithmetic is done as typed, and
//! the first page warns of it.

mod conversion;
mod product;
mod sign;
mod spelling;

pub use sign::of_signs;
pub use spelling::of_spelling;

use super::units::{Measure, Measures};
use crate::formula::{Expr, Function, Op, dimension_of};
use crate::quantity::{Dimension, Unit, units::DEG};
use crate::trace::{Calc, Step};
use product::{Product, is_near};
use std::collections::HashMap;

/// What turns a plain number into a count of degrees, of per cent, or of thousandths.
const TO_DEGREES: f64 = 180.0 / std::f64::consts::PI;
const SCALINGS: [f64; 3] = [TO_DEGREES, 100.0, 1000.0];

/// An angle over one of these is a share of so many degrees, as in a snow load's shape coefficient.
const ROUND_ANGLES: [f64; 10] = [10.0, 15.0, 20.0, 25.0, 30.0, 40.0, 45.0, 60.0, 75.0, 90.0];

/// What a formula is worked for.
pub struct Purpose<'r> {
    /// Empty for a side of a comparison.
    pub id: &'r str,
    pub unit: &'r Unit,
    pub is_asked: bool,
}

/// The plain steps that have been scaled by hand, each with its factor. That is sound until one meets a unit.
#[derive(Default)]
pub struct Habits(HashMap<String, f64>);

impl Habits {
    pub fn of_step(&mut self, calc: &Calc, measures: &Measures, expr: &Expr, purpose: &Purpose) -> Vec<String> {
        let mut search = Search { calc, measures, scaled: &self.0, purpose, doubts: Vec::new() };
        let scaling = search.scaling(expr, true);
        search.meets(scaling, purpose.unit);
        let mut doubts = search.doubts;
        if !purpose.is_asked && purpose.unit.dimension.powers().iter().any(|power| power.fract() != 0.0) {
            doubts.push(format!(
                "the result is in {}, a unit with a fractional power. An empirical formula drops a unit by dividing, \
                 as in f_ck / 1[MPa].",
                purpose.unit.name()
            ));
        }
        self.0.extend(scaling.filter(|_| purpose.unit.is_none()).map(|factor| (purpose.id.to_owned(), factor)));
        doubts
    }

    pub fn of_comparison(&self, calc: &Calc, measures: &Measures, sides: [&Expr; 2], purpose: &Purpose) -> Vec<String> {
        let mut search = Search { calc, measures, scaled: &self.0, purpose, doubts: Vec::new() };
        let scaling = search.side_by_side(&sides, true);
        search.meets(scaling.filter(|_| purpose.is_asked), purpose.unit);
        search.doubts
    }
}

struct Search<'r> {
    calc: &'r Calc,
    measures: &'r Measures,
    scaled: &'r HashMap<String, f64>,
    purpose: &'r Purpose<'r>,
    doubts: Vec<String>,
}

impl Search<'_> {
    /// The factor that a plain result has been scaled by, if any. `is_whole` is false inside a product or a function.
    fn scaling(&mut self, expr: &Expr, is_whole: bool) -> Option<f64> {
        match expr {
            Expr::Id(id) => self.scaled.get(&**id).copied(),
            Expr::Binary(Op::Multiply | Op::Divide, ..) => self.of_product(expr, is_whole),
            Expr::Negative(_)
            | Expr::Binary(Op::Add | Op::Subtract, ..)
            | Expr::Call(Function::Abs | Function::Min | Function::Max, _) => {
                self.side_by_side(&expr.children().collect::<Vec<_>>(), is_whole)
            }
            Expr::Call(function, arguments) if function.takes_angle() => {
                let scaling = self.scaling(&arguments[0], false);
                self.meets(scaling.filter(|factor| *factor == TO_DEGREES), &DEG);
                None
            }
            _ => {
                for child in expr.children() {
                    self.scaling(child, false);
                }
                None
            }
        }
    }

    /// Of values that are added or compared.
    fn side_by_side(&mut self, parts: &[&Expr], is_whole: bool) -> Option<f64> {
        let scalings: Vec<_> = parts.iter().map(|part| self.scaling(part, is_whole)).collect();
        let scaling = scalings.into_iter().flatten().next();
        for unit in parts.iter().filter(|_| parts.len() > 1).filter_map(|part| self.unit(part)).collect::<Vec<_>>() {
            let is_hundred = |part: &&Expr| matches!(part, Expr::Number(number) if number.value == 100.0);
            self.meets(scaling.or((unit.name() == "%" && parts.iter().any(is_hundred)).then_some(100.0)), &unit);
        }
        scaling
    }

    fn of_product(&mut self, expr: &Expr, is_whole: bool) -> Option<f64> {
        let product = Product::of(expr, self.calc, self.measures);
        let mut scaling = None;
        for (factor, power) in &product.factors {
            let own = self.scaling(factor, false);
            scaling = scaling.or(own.filter(|own| *power > 0.0 && !product.has(1.0 / own)));
            let Some(unit) = self.unit(factor).filter(|unit| unit.dimension == Dimension::NONE) else { continue };
            let undoes = |scaling: f64| product.has(scaling.powf(-power));
            let by_a_circle = unit == DEG && (undoes(180.0) || undoes(360.0));
            if own.is_none() && (by_a_circle || (unit.is_angle() && undoes(TO_DEGREES))) {
                self.twice(factor, &unit, TO_DEGREES);
            } else if own.is_none() && unit.scale < 1.0 && undoes(1.0 / unit.scale) {
                self.twice(factor, &unit, 1.0 / unit.scale);
            } else if unit == DEG && !factor.ids().is_empty() {
                self.doubts.extend(ROUND_ANGLES.into_iter().find(|angle| undoes(*angle)).map(|angle| {
                    format!(
                        "{factor} is an angle, and so is its ratio to a bare {angle}, which counts in radians. If that \
                         is in degrees, write {angle}[deg]; or if it is a plain number, {angle}[-]."
                    )
                }));
            }
        }
        self.doubts.extend(conversion::doubt(self.calc, expr, &product, self.purpose, is_whole));
        if self.dimension(expr) == Dimension::NONE {
            // A multiple of a bare number, such as 100 * n, is only a larger number.
            let is_measured =
                self.measures.of(self.calc, expr).is_ok_and(|it| it != Measure::Bare) && !product.factors.is_empty();
            return scaling.or(SCALINGS.into_iter().find(|scaling| is_measured && product.has(*scaling)));
        }
        if let Some(factor) = scaling {
            self.doubts
                .push(format!("a value that was multiplied by {} still holds that factor here.", spelled(factor)));
        }
        None
    }

    fn meets(&mut self, scaling: Option<f64>, unit: &Unit) {
        if let Some(factor) = scaling.filter(|_| unit.dimension == Dimension::NONE && !unit.is_none()) {
            self.doubts.push(format!(
                "a value that is scaled by {0} is taken as one in {1}, so it is converted twice. Leave out the {0}, \
                 and show a result in that unit with -> {1}.",
                spelled(factor),
                unit.name()
            ));
        }
    }

    fn twice(&mut self, value: &Expr, unit: &Unit, factor: f64) {
        let factor = if factor == TO_DEGREES { "pi / 180".into() } else { spelled(factor) };
        self.doubts
            .push(format!("{value} has its unit, {}, so it is converted twice. Leave out the {factor}.", unit.name()));
    }

    fn unit(&self, expr: &Expr) -> Option<Unit> {
        if let Ok(Measure::In(unit)) = self.measures.of(self.calc, expr) { Some(unit) } else { None }
    }

    fn dimension(&self, expr: &Expr) -> Dimension {
        dimension_of(expr, &|id| self.calc.find(id).map(Step::quantity)).unwrap_or_default()
    }
}

fn spelled(factor: f64) -> String {
    if is_near(factor, TO_DEGREES) { "180 / pi".into() } else { factor.round().to_string() }
}
