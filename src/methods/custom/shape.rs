//! Whether a formula is sound in every one of its cases, taken or not.

use super::lookup::Lookup;
use crate::error::{Error, Result, quoted};
use crate::formula::{Expr, Function, Relation, dimension_of};
use crate::quantity::{Dimension, Quantity};

pub struct Shape<'r> {
    pub value_of: &'r dyn Fn(&str) -> Option<Quantity>,
    pub tables: &'r [Lookup<'r>],
}

impl Shape<'_> {
    /// `None` where it rests on a step that has no value, or is a bare zero.
    pub fn dimension(&self, expr: &Expr) -> Result<Option<Dimension>> {
        let plain = self.stand_in(expr)?;
        let is_known = plain.ids().into_iter().all(|id| (self.value_of)(id).is_some()) && !plain.is_zero();
        is_known.then(|| dimension_of(&plain, self.value_of)).transpose()
    }

    pub fn condition(&self, expr: &Expr) -> Result<()> {
        match expr {
            Expr::Form(sign, sides) if Relation::spelled(sign).is_some() => self.agree(sides.iter()),
            Expr::Form(name, parts) if matches!(&**name, "and" | "or") || (name == "not" && parts.len() == 1) => {
                parts.iter().try_for_each(|part| self.condition(part))
            }
            _ => Err(Error::new(format!("{} is not a condition", quoted(&expr.to_string())))
                .help("compare two values with <, <=, >, >=, == or !=")),
        }
    }

    /// A formula with no forms in it, of the same dimension.
    pub fn stand_in(&self, expr: &Expr) -> Result<Expr> {
        let Expr::Form(name, parts) = expr else { return expr.try_map_children(|child| self.stand_in(child)) };
        let is_odd = parts.len() % 2 == 1;
        match &**name {
            "if" if is_odd && parts.len() >= 3 => {
                parts.as_chunks().0.iter().try_for_each(|[condition, _]| self.condition(condition))?;
                self.any_of(parts.iter().skip(1).step_by(2).chain(parts.last()))
            }
            "if" => Err(Error::new("`if` needs a value for each condition, and then one for when none holds")
                .help("write if(c1, a, c2, b, otherwise)")),
            "interp" if is_odd && parts.len() >= 5 => {
                self.agree(parts.iter().take(1).chain(parts.iter().skip(1).step_by(2)))?;
                self.any_of(parts.iter().skip(2).step_by(2))
            }
            "interp" => Err(Error::new("`interp` needs a value, and then two or more points")
                .help("write interp(x, x1, y1, x2, y2), or interp(table, x, column)")),
            "lookup" | "between" => {
                let (table, column) = place(self.tables, parts);
                self.agree(parts.iter().take(1).chain(&table.rows[0].cells[0]))?;
                self.any_of(table.rows.iter().filter_map(|row| row.cells[column].as_ref()).take(1))
            }
            "ceil" | "floor" | "round" => self.any_of(parts.iter()),
            "root" => {
                Err(Error::new("`root` must be the whole of a step").help("write x = root(left = right, from, to)"))
            }
            _ => Err(Error::new(format!("{} is not a value", quoted(&expr.to_string())))
                .help("a condition goes in if(condition, a, otherwise)")),
        }
    }

    fn any_of<'e>(&self, values: impl Iterator<Item = &'e Expr>) -> Result<Expr> {
        let values = values.map(|value| self.stand_in(value)).collect::<Result<Vec<_>>>()?;
        let is_known = |value: &&Expr| value.ids().into_iter().all(|id| (self.value_of)(id).is_some());
        let known: Vec<Expr> = values.iter().filter(is_known).filter(|value| !value.is_zero()).cloned().collect();
        if known.is_empty() {
            return Ok(values.into_iter().find(|value| !value.is_zero()).unwrap_or(Expr::number(0.0)));
        }
        Ok(Expr::Call(Function::Max, known))
    }

    fn agree<'e>(&self, values: impl Iterator<Item = &'e Expr>) -> Result<()> {
        self.dimension(&self.any_of(values)?).map(drop)
    }
}

/// The table and the column of a form that `Binder` made.
pub fn place<'t, 'a>(tables: &'t [Lookup<'a>], parts: &[Expr]) -> (&'t Lookup<'a>, usize) {
    let index = |part: &Expr| if let Expr::Number(number) = part { number.value as usize } else { 0 };
    (&tables[index(&parts[1])], index(&parts[2]))
}
