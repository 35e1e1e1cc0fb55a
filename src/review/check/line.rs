//! A trace as lines that can be worked again from other values.

use super::code::Code;
use crate::error::Result;
use crate::formula::{Expr, Op, Symbol, eval, parse};
use crate::quantity::{Quantity, Unit, units::NONE};
use crate::trace::{Check, Origin, Step, Trace};
use std::collections::{BTreeSet, HashMap};

/// A step, or a check's ratio.
pub struct Line<'a> {
    pub id: &'a str,
    pub name: &'a str,
    pub symbol: &'a str,
    /// The id's first letter, in lower case, which quantities of one kind share.
    pub letter: String,
    pub unit: Unit,
    pub ours: f64,
    pub formula: Option<Expr>,
    /// The earlier lines that the formula names.
    pub uses: Vec<usize>,
    pub step: Option<&'a Step>,
    pub check: Option<&'a Check>,
}

/// The steps in order, then the checks.
pub struct Lines<'a> {
    pub all: Vec<Line<'a>>,
    pub code: &'static Code,
    steps: HashMap<&'a str, usize>,
    checks: HashMap<&'a str, usize>,
}

impl<'a> Lines<'a> {
    pub fn of(trace: &'a Trace) -> Result<Self> {
        let steps: HashMap<&str, usize> = trace.steps.iter().map(|step| &*step.id).zip(0..).collect();
        let checks = trace.checks.iter().map(|check| &*check.id).zip(trace.steps.len()..).collect();
        let line = |index: usize, id: &'a str, name: &'a str, ours, formula: Option<Expr>| {
            let used = formula.iter().flat_map(|formula| formula.ids()).filter_map(|id| steps.get(id).copied());
            // A stored trace may have been edited to name a later step.
            let uses: BTreeSet<usize> = used.collect();
            let formula = formula.filter(|_| uses.iter().all(|used| *used < index));
            let uses = uses.into_iter().filter(|_| formula.is_some()).collect();
            let letter = Symbol::parse(id).base.to_lowercase().into();
            Line { id, name, symbol: id, letter, unit: NONE, ours, formula, uses, step: None, check: None }
        };
        let mut all = Vec::new();
        for step in &trace.steps {
            let formula = step.formula.as_deref().map(parse).transpose()?;
            let line = line(all.len(), &step.id, &step.name, step.value, formula);
            all.push(Line { symbol: step.symbol(), unit: step.unit.clone(), step: Some(step), ..line });
        }
        for check in &trace.checks {
            let (effect, limit) = check.comparison.effect_first((&check.comparison.left, &check.comparison.right));
            let formula = Expr::binary(Op::Divide, parse(&effect.formula)?, parse(&limit.formula)?);
            all.push(Line {
                check: Some(check),
                ..line(all.len(), &check.id, &check.name, check.utilisation, Some(formula))
            });
        }
        Ok(Self { all, code: Code::of(trace), steps, checks })
    }

    pub fn step(&self, id: &str) -> Option<usize> {
        self.steps.get(id).copied()
    }

    pub fn check(&self, id: &str) -> Option<usize> {
        self.checks.get(id).copied()
    }

    /// What a formula gives when each line has the value that `value_of` says, if it gives anything.
    pub fn work(&self, formula: &Expr, value_of: &dyn Fn(usize) -> f64) -> Option<f64> {
        let quantity = |id: &str| {
            self.step(id).map(|index| Quantity { value: value_of(index), dimension: self.all[index].unit.dimension })
        };
        eval(formula, &quantity).ok().map(|quantity| quantity.value)
    }

    /// A line's value from these values of the earlier ones. Without a formula that works, it is ours.
    pub fn rework(&self, index: usize, values: &[f64]) -> f64 {
        let line = &self.all[index];
        let is_untouched = line.uses.iter().all(|&used| values[used] == self.all[used].ours);
        line.formula
            .as_ref()
            .filter(|_| !is_untouched)
            .and_then(|formula| self.work(formula, &|used| values[used]))
            .unwrap_or(line.ours)
    }

    /// Every line's value by our formulas, except where one is `given`.
    pub fn carry(&self, given: impl Fn(usize) -> Option<f64>) -> Vec<f64> {
        let mut values = Vec::with_capacity(self.all.len());
        for index in 0..self.all.len() {
            values.push(given(index).unwrap_or_else(|| self.rework(index, &values)));
        }
        values
    }

    /// This line and those that feed it by way of lines that are `open`, the latest first.
    pub fn behind(&self, index: usize, is_open: impl Fn(usize) -> bool) -> impl Iterator<Item = usize> {
        let mut waiting = BTreeSet::from([index]);
        std::iter::from_fn(move || {
            let at = waiting.pop_last()?;
            waiting.extend(self.all[at].uses.iter().filter(|used| is_open(**used)));
            Some(at)
        })
    }
}

impl Line<'_> {
    /// Whether it is a check that would come out the other way at this ratio.
    pub fn changes_verdict_at(&self, ratio: f64) -> bool {
        // The last bit of a ratio of exactly 1 is no verdict.
        self.check.is_some_and(|check| check.ok != (ratio <= 1.0) && (ratio - self.ours).abs() > 1e-12)
    }

    /// Whether it is a short plain number that was typed or looked up, such as 0.85. Nobody rounds those.
    pub fn is_set_factor(&self) -> bool {
        let is_set = self.step.is_some_and(|step| matches!(step.origin, Origin::Input | Origin::Table));
        is_set && self.unit.is_none() && ((self.ours * 100.0).round() - self.ours * 100.0).abs() < 1e-9
    }

    pub fn is_partial_factor(&self) -> bool {
        let (symbol, name) = (Symbol::parse(self.id), self.name.to_lowercase());
        let is_gamma = symbol.base == "γ" && symbol.subscript.starts_with(['f', 'm', 'F', 'M', 'G', 'Q']);
        self.unit.is_none() && (is_gamma || name.contains("resistance factor") || name.contains("safety factor"))
    }

    /// An angle, or a derivative of one.
    pub fn is_angular(&self) -> bool {
        let name = self.name.to_lowercase();
        let is_named = ["twist", "derivative", "angle", "rotation", "slope"].iter().any(|word| name.contains(word));
        self.unit.is_angle() || (is_named && matches!(&*self.letter, "φ" | "θ" | "α" | "β"))
    }
}
