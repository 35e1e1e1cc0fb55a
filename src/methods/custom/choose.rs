//! Working conditions, interpolations and look-ups down to the plain formula that applies.

use super::bind::SKIPPED;
use super::fault::{Fault, Located};
use super::lookup::Lookup;
use super::shape::{self, Shape};
use crate::error::quoted;
use crate::formula::{Expr, Function, Number, Op, Relation, dimension_of, eval};
use crate::quantity::{Quantity, Unit};
use crate::trace::Calc;

#[derive(PartialEq)]
pub struct Test {
    pub left: Expr,
    pub relation: Relation,
    pub right: Expr,
}

/// How a formula was arrived at.
#[derive(Default)]
pub struct Choices {
    /// The comparisons that the sheet is to print.
    pub tests: Vec<Test>,
    /// Other pairs that were set against each other, and must agree in their units.
    pub pairs: Vec<[Expr; 2]>,
    /// The rows and points that were used.
    pub sources: Vec<String>,
}

pub struct Chooser<'a, 'r> {
    pub place: &'a str,
    pub calc: &'r Calc,
    pub tables: &'r [Lookup<'a>],
    pub value_of: &'r dyn Fn(&str) -> Option<Quantity>,
    pub choices: Choices,
}

impl<'a> Chooser<'a, '_> {
    pub fn formula(&mut self, expr: &Expr) -> Located<'a, (Expr, Quantity)> {
        self.shape().dimension(expr).map_err(Fault::at(self.place))?;
        self.worked(expr)
    }

    pub fn condition(&mut self, expr: &Expr) -> Located<'a, bool> {
        self.shape().condition(expr).map_err(Fault::at(self.place))?;
        self.holds(expr)
    }

    pub fn shape(&self) -> Shape<'_> {
        Shape { value_of: self.value_of, tables: self.tables }
    }

    fn worked(&mut self, expr: &Expr) -> Located<'a, (Expr, Quantity)> {
        let plain = self.plain(expr)?;
        if let Some(id) = plain.ids().into_iter().find_map(|id| id.strip_suffix(SKIPPED)) {
            let message = format!("{} has a value only in a case that does not apply", quoted(id));
            return Err(Fault::new(self.place, message, "give it one in every case, or use it only in that case"));
        }
        dimension_of(&plain, self.value_of).map_err(Fault::at(self.place))?;
        let quantity = eval(&plain, self.value_of).map_err(|error| Fault::at(self.place)(error).of_value())?;
        Ok((plain, quantity))
    }

    fn plain(&mut self, expr: &Expr) -> Located<'a, Expr> {
        let Expr::Form(name, parts) = expr else { return expr.try_map_children(|child| self.plain(child)) };
        let chosen = match &**name {
            "if" => self.case(parts)?,
            "interp" => self.interpolated(&parts[0], parts[1..].chunks(2).map(|it| [&it[0], &it[1]]).collect(), "")?,
            "lookup" => self.looked_up(parts)?,
            "between" => self.between_rows(parts)?,
            _ => self.rounded(name, parts)?,
        };
        if !chosen.is_zero() {
            return Ok(chosen);
        }
        // A bare zero takes the unit of the values that it stands among.
        let dimension = self.shape().dimension(expr).map_err(Fault::at(self.place))?.unwrap_or_default();
        let others = self.shape().stand_in(expr).map_err(Fault::at(self.place))?;
        let named = others.children().find_map(|other| self.calc.unit_of(other)).cloned();
        let unit = named.unwrap_or_else(|| super::shown::usual(self.calc, dimension));
        Ok(if unit.is_none() { chosen } else { Expr::Constant(Number::of(0.0), Box::new(unit)) })
    }

    fn case(&mut self, parts: &[Expr]) -> Located<'a, Expr> {
        for [condition, value] in parts.as_chunks().0 {
            if self.holds(condition)? {
                return self.plain(value);
            }
        }
        self.plain(&parts[parts.len() - 1])
    }

    /// Only the comparisons that decide it are worked.
    fn holds(&mut self, condition: &Expr) -> Located<'a, bool> {
        let Expr::Form(name, parts) = condition else { return Ok(false) };
        if let Some(relation) = Relation::spelled(name) {
            let ((left, a), (right, b)) = (self.worked(&parts[0])?, self.worked(&parts[1])?);
            // `0 < x` reads better as `x > 0`.
            let test = if left.ids().is_empty() && !right.ids().is_empty() {
                Test { left: right, relation: relation.mirrored(), right: left }
            } else {
                Test { left, relation, right }
            };
            if !self.choices.tests.contains(&test) {
                self.choices.tests.push(test);
            }
            return Ok(relation.holds(a.value, b.value));
        }
        for part in parts {
            if self.holds(part)? == (name != "and") {
                return Ok(name == "or");
            }
        }
        Ok(name != "or")
    }

    /// `ceil(s, 25[mm])` is `ceil(s / 25[mm]) * 25[mm]`, which any calculator can do.
    fn rounded(&mut self, name: &str, parts: &[Expr]) -> Located<'a, Expr> {
        let (value, (step, size)) = (self.plain(&parts[0])?, self.worked(&parts[1])?);
        let Some(function) = Function::named(name).filter(|_| size.value > 0.0) else {
            let help =
                format!("the second value is the multiple to round to, not a count of decimals: {name}(x, 0.01)");
            return Err(Fault::new(self.place, format!("the step of `{name}` must be above zero"), help));
        };
        self.choices.pairs.push([value.clone(), step.clone()]);
        if value.is_zero() {
            return Ok(value);
        }
        let count = Expr::Call(function, vec![Expr::binary(Op::Divide, value, step.clone())]);
        Ok(Expr::binary(Op::Multiply, count, step))
    }

    fn interpolated(&mut self, at: &Expr, points: Vec<[&Expr; 2]>, of: &str) -> Located<'a, Expr> {
        let (at, Quantity { value: x, dimension }) = self.worked(at)?;
        let xs = points.iter().map(|[x, _]| self.worked(x)).collect::<Located<Vec<_>>>()?;
        self.choices.pairs.extend(xs.iter().map(|(x, _)| [at.clone(), x.clone()]));
        let of_dimension = |x| self.calc.unit_of(x).filter(|unit| unit.dimension == dimension).cloned();
        let unit = xs.iter().map(|(x, _)| x).chain([&at]).find_map(of_dimension);
        let unit: Unit = unit.unwrap_or_else(|| self.calc.units().base(dimension));
        let values: Vec<f64> = xs.iter().map(|(_, x)| x.value).collect();
        if !values.is_sorted_by(|a, b| a < b) && !values.is_sorted_by(|a, b| a > b) {
            let help = "give x1, y1, x2, y2 and so on, with each x beyond the last";
            return Err(Fault::new(self.place, "the points to interpolate between are not in order", help));
        }
        let is_within = |a: f64, b: f64| Relation::AtLeast.holds(x, a.min(b)) && Relation::AtMost.holds(x, a.max(b));
        let Some(index) = values.windows(2).position(|pair| is_within(pair[0], pair[1])) else {
            let [x, first, last] = [x, values[0], values[values.len() - 1]].map(|value| unit.show(value));
            let message =
                format!("{x} is outside the points, from {first} to {last}, and `interp` does not extrapolate");
            return Err(
                Fault::new(self.place, message, "add a point, or hold the value in range with min and max").of_value()
            );
        };
        let [from, to] = [index, index + 1].map(|index| unit.show(values[index]));
        self.choices.sources.push(format!("{of}between {from} and {to}"));
        let (y_1, y_2) = (self.plain(points[index][1])?, self.plain(points[index + 1][1])?);
        self.choices.pairs.push([y_1.clone(), y_2.clone()]);
        if y_1 == y_2 {
            return Ok(y_1);
        }
        let less = |a: Expr, b: &Expr| Expr::binary(Op::Subtract, a, b.clone());
        let (x_1, x_2) = (&xs[index].0, xs[index + 1].0.clone());
        let share = Expr::binary(Op::Divide, less(at, x_1), less(x_2, x_1));
        Ok(Expr::binary(Op::Add, y_1.clone(), Expr::binary(Op::Multiply, less(y_2, &y_1), share)))
    }

    fn between_rows(&mut self, parts: &[Expr]) -> Located<'a, Expr> {
        let (table, column) = shape::place(self.tables, parts);
        let points = table.rows.iter().map(|row| Some([row.cells[0].as_ref()?, row.cells[column].as_ref()?]));
        // A gap in a column is no licence to draw a line across it.
        let points: Vec<_> = points.skip_while(Option::is_none).collect();
        let run: Vec<_> = points.iter().map_while(|point| *point).collect();
        let has_gap = points[run.len()..].iter().any(Option::is_some);
        if has_gap || run.len() < 2 || table.has_inner_band() {
            let message = format!(
                "to interpolate in, `{}` needs two or more rows, no gaps, and bands only at its ends",
                table.id
            );
            return Err(Fault::new(self.place, message, "use lookup, or add the rows"));
        }
        let x = self.worked(&parts[0])?.1.value;
        if table.rows.iter().any(|row| row.is_band() && row.fits(x)) {
            return self.looked_up(parts);
        }
        self.interpolated(&parts[0], run, &format!("{}, ", table.title))
    }

    fn looked_up(&mut self, parts: &[Expr]) -> Located<'a, Expr> {
        let (table, column) = shape::place(self.tables, parts);
        let (at, x) = self.worked(&parts[0])?;
        // Zero goes with any unit, so it would not show that the column lacks one.
        let key = table.rows.iter().filter_map(|row| row.cells[0].clone()).find(|key| !key.is_zero());
        self.choices.pairs.extend(key.map(|key| [at.clone(), key]));
        let row = table.rows.iter().find(|row| row.fits(x.value));
        let Some((row, value)) = row.and_then(|row| Some((row, row.cells[column].clone()?))) else {
            let x =
                self.calc.unit_of(&at).cloned().unwrap_or_else(|| self.calc.units().base(x.dimension)).show(x.value);
            let message = format!("the table `{}` has no {} for {x}", table.id, table.columns[column]);
            return Err(Fault::new(self.place, message, "add the row, or use interp to go between rows").of_value());
        };
        self.choices.sources.push(format!("{}, {}", table.title, table.describe(row)));
        Ok(value)
    }
}
