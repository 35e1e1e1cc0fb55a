//! A step or a comparison as mathematics.

use super::math::{Builder, Math};
use crate::error::Result;
use crate::formula::{Expr, Symbol, parse, parse_own};
use crate::quantity::{Rounded, Unit};
use crate::trace::{Comparison, Side, Step, parsed};
use foldhash::HashMap;

pub struct Equation {
    /// What is being worked out, if it is a lone symbol.
    pub symbol: Option<Math>,
    /// Each side, as its formula, its working and its value. Each part has the sign that goes before it.
    pub chains: Vec<Vec<Math>>,
}

pub struct Typesetter<'a> {
    /// By id, each with its symbol.
    steps: HashMap<&'a str, (&'a Step, Symbol)>,
}

impl<'a> Typesetter<'a> {
    pub fn new(steps: &'a [Step]) -> Self {
        Self { steps: steps.iter().map(|step| (&*step.id, (step, Symbol::parse(step.symbol())))).collect() }
    }

    pub fn find(&self, id: &str) -> Option<&'a Step> {
        self.steps.get(id).map(|(step, _)| *step)
    }

    pub fn step(&self, step: &Step) -> Result<Equation> {
        let mut chain = Vec::new();
        if let (Some(formula), Some(working)) = (&step.formula, &step.working) {
            chain = self.derivation(formula, working)?;
        }
        chain.extend(step.given_in.iter().map(|unit| Math::value(&step.rounded_in(unit), unit, false)));
        chain.push(Math::value(&step.rounded_in(&step.unit), &step.unit, step.formula.is_some()));
        let chain = chain.into_iter().map(|part| after('=', part)).collect();
        Ok(Equation { symbol: Some(Math::Symbol(self.symbol(&step.id))), chains: vec![chain] })
    }

    pub fn comparison(&self, comparison: &Comparison, holds: bool) -> Result<Equation> {
        let values = comparison.rounded();
        let mut left = self.side(&comparison.left, &values.0, &comparison.unit, true)?.into_iter();
        let mut right = self.side(&comparison.right, &values.1, &comparison.unit, false)?.into_iter();
        let relation = if holds { comparison.relation } else { comparison.relation.opposite() };
        let (symbol, first) = match left.next() {
            Some(symbol @ Math::Symbol(_)) => (Some(symbol), None),
            first => (None, first),
        };
        let left = first.into_iter().chain(left.map(|part| after('=', part))).collect();
        let right = right
            .next()
            .map(|part| after(relation.sign(), part))
            .into_iter()
            .chain(right.map(|part| after('=', part)))
            .collect();
        Ok(Equation { symbol, chains: vec![left, right] })
    }

    pub fn inline(&self, formula: &str) -> Result<Math> {
        let expr = parse_own(formula).map_err(|(error, _)| error)?;
        Ok(Builder { symbol_of: &|id| self.symbol(id), is_working: false }.inline(&expr))
    }

    fn symbol(&self, id: &str) -> Symbol {
        self.steps.get(id).map_or_else(|| Symbol::parse(id), |(_, symbol)| symbol.clone())
    }

    fn side(&self, side: &Side, value: &Rounded, unit: &Unit, is_bold: bool) -> Result<Vec<Math>> {
        let mut chain = self.derivation(&side.formula, &side.working)?;
        chain.push(Math::value(value, unit, is_bold));
        Ok(chain)
    }

    /// The formula and its working, less whichever would only repeat what follows it.
    fn derivation(&self, formula: &str, working: &str) -> Result<Vec<Math>> {
        let (formula, working) = (&*parsed::formula(formula)?, &parse(working)?);
        let is_literal = |expr: &Expr| matches!(expr, Expr::Number(_) | Expr::Constant(..));
        let is_value = |expr: &Expr| is_literal(expr) || matches!(expr, Expr::Negative(size) if is_literal(size));
        let display = |expr: &Expr, is_working| Builder { symbol_of: &|id| self.symbol(id), is_working }.display(expr);
        let symbolic = (!is_value(formula) && formula != working).then(|| display(formula, false));
        let numbers = (!is_value(working)).then(|| display(working, true));
        Ok(symbolic.filter(|symbolic| Some(symbolic) != numbers.as_ref()).into_iter().chain(numbers).collect())
    }
}

fn after(relation: char, math: Math) -> Math {
    let mut parts = math.into_parts();
    parts.insert(0, Math::Relation(relation));
    Math::Row(parts)
}
