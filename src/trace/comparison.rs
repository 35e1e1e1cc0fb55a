//! Checks, which give a verdict, and branches, which choose a path.

use super::{Block, Calc, Reference, Step, Verdict, step::fits, working::working};
use crate::error::{Error, Result};
use crate::formula::{Expr, Relation, eval_pair};
use crate::quantity::{FIGURES, Rounded, Unit};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    pub left: Side,
    /// As the method asks it, whether or not it holds.
    pub relation: Relation,
    pub right: Side,
    pub unit: Unit,
    pub reference: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Side {
    pub formula: String,
    pub working: String,
    pub value: f64,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub id: String,
    pub name: String,
    pub utilisation: f64,
    pub ok: bool,
    /// The one that governs, where the forces are from an analysis.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub combination: String,
    #[serde(flatten)]
    pub comparison: Comparison,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Branch {
    pub name: String,
    pub holds: bool,
    /// What follows from it, in a few words.
    pub outcome: String,
    #[serde(flatten)]
    pub comparison: Comparison,
}

impl Check {
    pub fn verdict(&self) -> Verdict {
        Verdict::passing(self.ok)
    }
}

impl Comparison {
    /// The two values, made equal if only rounding noise parts them.
    fn values(&self) -> (f64, f64) {
        self.relation.settled(self.left.value, self.right.value)
    }

    pub fn holds(&self) -> bool {
        self.relation.holds(self.left.value, self.right.value)
    }

    /// A pair in the order left, right, put in the order effect, limit.
    pub fn effect_first<T>(&self, (left, right): (T, T)) -> (T, T) {
        if matches!(self.relation, Relation::AtMost | Relation::Below) { (left, right) } else { (right, left) }
    }

    pub fn utilisation(&self) -> Result<f64> {
        let (effect, limit) = self.effect_first(self.values());
        if limit > 0.0 && (effect / limit).is_finite() {
            return Ok(effect / limit);
        }
        Err(Error::new(format!("its limit is {}, so it has no ratio", self.unit.show(limit)))
            .help("write a check as effect <= limit, with a limit above zero"))
    }

    /// Both sides, with enough figures to show which is the greater.
    pub fn rounded(&self) -> (Rounded, Rounded) {
        let (left, right) = self.values();
        let round =
            |figures| (Rounded::new(left / self.unit.scale, figures), Rounded::new(right / self.unit.scale, figures));
        (FIGURES..16).map(round).find(|(a, b)| left == right || a.value() != b.value()).unwrap_or_else(|| round(16))
    }
}

enum Purpose<'a> {
    Check { id: &'a str },
    Branch { outcomes: [&'a str; 2] },
}

/// A comparison that is recorded when `cite` or `record` ends the chain. Both return whether it holds.
#[must_use]
pub struct Test<'a> {
    calc: &'a mut Calc,
    purpose: Purpose<'a>,
    name: &'a str,
    text: &'a str,
    unit: Option<Unit>,
    reference: String,
}

impl Calc {
    /// `effect <= limit`, or `limit >= effect`. It counts towards the verdict.
    pub fn check<'a>(&'a mut self, id: &'a str, name: &'a str, comparison: &'a str) -> Test<'a> {
        self.test(Purpose::Check { id }, name, comparison)
    }

    /// A comparison that chooses a path. `outcomes` say what follows if it holds, and if it does not.
    pub fn branch<'a>(&'a mut self, name: &'a str, comparison: &'a str, outcomes: [&'a str; 2]) -> Test<'a> {
        self.test(Purpose::Branch { outcomes }, name, comparison)
    }

    /// Whether a comparison holds, without recording it.
    pub fn holds(&self, comparison: &str) -> Result<bool> {
        self.compare(comparison, None, false).map(|comparison| comparison.holds())
    }

    fn test<'a>(&'a mut self, purpose: Purpose<'a>, name: &'a str, text: &'a str) -> Test<'a> {
        Test { calc: self, purpose, name, text, unit: None, reference: String::new() }
    }

    fn compare(&self, text: &str, unit: Option<Unit>, with_working: bool) -> Result<Comparison> {
        let (left, relation, right) = &*super::parsed::comparison(&self.as_recorded(text))?;
        let (a, b, dimension) = eval_pair(left, right, &|id| self.recorded(id).map(Step::quantity))?;
        let own_unit = |expr: &Expr| match expr {
            Expr::Id(id) => self.recorded(id).map(|step| step.unit.clone()),
            Expr::Constant(_, unit) => Some(self.units().counterpart((**unit).clone())),
            _ => None,
        };
        let named_unit = || {
            let units = right.ids().into_iter().chain(left.ids()).filter_map(|id| Some(&self.recorded(id)?.unit));
            units.into_iter().find(|unit| unit.dimension == dimension && !unit.is_angle()).cloned()
        };
        let unit = unit.or_else(|| own_unit(right)).or_else(|| own_unit(left)).or_else(named_unit);
        let unit = unit.unwrap_or_else(|| self.units().base(dimension));
        fits(dimension, &unit)?;
        let side = |expr: &Expr, value: f64| Side {
            formula: if self.is_trial() { String::new() } else { expr.to_string() },
            working: if with_working { working(self, expr, value, &unit, FIGURES).to_string() } else { String::new() },
            value,
        };
        Ok(Comparison {
            left: side(left, a),
            relation: *relation,
            right: side(right, b),
            unit,
            reference: String::new(),
        })
    }
}

impl Test<'_> {
    /// The unit to show both sides in, whatever the sheet's system.
    pub fn shown_in(mut self, unit: Unit) -> Self {
        self.unit = Some(unit);
        self
    }

    /// The margin's text, in a user's own words.
    pub fn margin(mut self, reference: &str) -> Self {
        self.reference = reference.to_owned();
        self
    }

    pub fn cite(mut self, reference: Reference) -> Result<bool> {
        self.reference = self.calc.cited(reference);
        self.record()
    }

    pub fn record(self) -> Result<bool> {
        let Self { calc, purpose, name, text, unit, reference } = self;
        let in_place = |error: Error| error.within(format_args!("check `{name}`"));
        let comparison = Comparison { reference, ..calc.compare(text, unit, calc.is_full()).map_err(in_place)? };
        let holds = comparison.holds();
        match purpose {
            Purpose::Check { id } => {
                let utilisation = comparison.utilisation().map_err(in_place)?;
                if !matches!(comparison.relation, Relation::AtMost | Relation::AtLeast) {
                    return Err(in_place(Error::new("a check passes at a ratio of 1").help("write `<=` or `>=`")));
                }
                let ok = utilisation <= 1.0;
                calc.push_check(Check {
                    id: id.to_owned(),
                    name: name.to_owned(),
                    utilisation,
                    ok,
                    combination: String::new(),
                    comparison,
                })?;
                Ok(ok)
            }
            Purpose::Branch { outcomes } => {
                let outcome = outcomes[usize::from(!holds)].to_owned();
                calc.show(|| Block::Branch(Box::new(Branch { name: name.to_owned(), holds, outcome, comparison })));
                Ok(holds)
            }
        }
    }
}
