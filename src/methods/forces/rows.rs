//! The `[[forces]]` rows, read and gathered by combination.

use super::keys::{MOMENTS, SHEARS};
use crate::error::{Error, Result, on_one_line, quoted};
use crate::input::Table;
use crate::quantity::units::M;
use std::collections::HashMap;

pub const MOST_FORCES: usize = 20_000;
/// The name of the one combination of rows that give none.
pub const UNNAMED: &str = "as given";
const MOST_COMBINATIONS: usize = 1000;
const MOST_IN_COMBINATION: usize = 400;
const LONGEST_NAME: usize = 100;
/// In N, and in N·m. Less than this is the noise of a solver, which must not make a beam a beam-column.
const NIL: f64 = 0.5;
/// In N, and in N·m. No member carries this.
const HUGE: f64 = 1e11;
/// Of the length. A station this near an end is at it.
const ROUNDING: f64 = 0.002;

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Row {
    pub z: f64,
    /// Compression is positive.
    pub axial: f64,
    /// By axis, with the sign as given.
    pub shears: [f64; 2],
    pub moments: [f64; 2],
    pub torque: f64,
    /// In an envelope, whether it is of the maxima.
    pub is_max: Option<bool>,
}

/// The rows of one combination.
pub struct Set<'a> {
    pub name: String,
    pub rows: Vec<Row>,
    pub has_shears: [bool; 2],
    /// Without them there is one row, or one for each bound, and it holds all along.
    pub has_stations: bool,
    /// Its first row, for errors to point at.
    first: Table<'a>,
}

pub fn read<'a>(root: &Table<'a>) -> Result<Vec<Set<'a>>> {
    let tables = root.tables("forces")?;
    if tables.is_empty() {
        return Err(root.error_at("forces", "there are no rows").help("add a [[forces]] table for each station"));
    } else if let Some(extra) = tables.get(MOST_FORCES) {
        return Err(too_many(extra, MOST_FORCES, "rows of forces for a member"));
    }
    let is_named = tables.iter().any(|table| table.has("combination"));
    let (mut sets, mut places) = (Vec::<Set>::new(), HashMap::new());
    for table in tables {
        let (name, row) = (if is_named { name(&table)? } else { UNNAMED.into() }, Row::read(&table)?);
        let place = *places.entry(name.clone()).or_insert(sets.len());
        match sets.get_mut(place) {
            Some(set) => set.add(&table, row)?,
            None if place == MOST_COMBINATIONS => return Err(too_many(&table, MOST_COMBINATIONS, "combinations")),
            None => sets.push(Set {
                name,
                rows: vec![row],
                has_shears: SHEARS.map(|key| table.has(key)),
                has_stations: table.has("at"),
                first: table,
            }),
        }
    }
    sets.iter().try_for_each(Set::validate)?;
    sets.iter_mut().for_each(Set::merge_equal_bounds);
    Ok(sets)
}

fn too_many(table: &Table, most: usize, what: &str) -> Error {
    table.error(format!("there may be {most} {what}")).help("leave out those that cannot govern")
}

fn name(table: &Table) -> Result<String> {
    let field = table.need("combination")?;
    let name = on_one_line(field.text()?).trim().to_owned();
    if name.is_empty() || name.chars().count() > LONGEST_NAME {
        return Err(field.error(format!("it must be a name of up to {LONGEST_NAME} characters")));
    }
    Ok(name)
}

impl Row {
    fn read(table: &Table) -> Result<Self> {
        table.at_most_one("axial", "tension")?;
        let size = |key: &str, arm: f64| match table.given_or(key, 0.0)?.value {
            value if value.abs() > HUGE * arm => {
                Err(table.error_at(key, "no member carries this").help("check its unit"))
            }
            value => Ok(if value.abs() < NIL * arm { 0.0 } else { value }),
        };
        let [axial, tension] = [size("axial", 1.0)?, size("tension", 1.0)?];
        if axial < 0.0 || tension < 0.0 {
            return Err(table
                .error_at(if axial < 0.0 { "axial" } else { "tension" }, "this cannot be negative")
                .help("programs differ on the sign: give a compression as `axial` and a tension as `tension`"));
        }
        Ok(Self {
            z: table.given_or("at", 0.0)?.value,
            axial: axial - tension,
            shears: [size(SHEARS[0], 1.0)?, size(SHEARS[1], 1.0)?],
            moments: [size(MOMENTS[0], 1e3)?, size(MOMENTS[1], 1e3)?],
            torque: size("torque", 1e3)?,
            is_max: table.choice("envelope")?.map(|bound| bound == "max"),
        })
    }
}

impl Set<'_> {
    pub fn is_envelope(&self) -> bool {
        self.rows[0].is_max.is_some()
    }

    pub fn error(&self, message: impl std::fmt::Display) -> Error {
        self.first.error(format!("combination {}: {message}", quoted(&self.name)))
    }

    /// The greatest of an effect, or zero.
    pub fn greatest(&self, effect: impl Fn(&Row) -> f64) -> f64 {
        self.rows.iter().map(effect).fold(0.0, f64::max)
    }

    fn add(&mut self, table: &Table, row: Row) -> Result<()> {
        let mut keys = ["at", "envelope"].into_iter().chain(MOMENTS).chain(SHEARS);
        if let Some(key) = keys.find(|key| table.has(key) != self.first.has(key)) {
            return Err(if table.has(key) { &self.first } else { table }
                .error(format!("this row has no `{key}`, but another of {} has", quoted(&self.name)))
                .help("give it in every row of a combination, even where it is zero, or in none"));
        } else if self.rows.len() == MOST_IN_COMBINATION {
            return Err(too_many(table, MOST_IN_COMBINATION, "rows in a combination"));
        }
        self.rows.push(row);
        Ok(())
    }

    /// A combination with a nonlinear case in it is tabulated as an envelope, though it has but one set of forces.
    fn merge_equal_bounds(&mut self) {
        let [most, least] = [true, false].map(|is_max| {
            let own = self.rows.iter().filter(|row| row.is_max == Some(is_max));
            own.map(|row| Row { is_max: None, ..*row }).collect::<Vec<_>>()
        });
        if self.is_envelope() && self.has_stations && most == least {
            self.rows = most;
        }
    }

    fn validate(&self) -> Result<()> {
        let bounds = [true, false].map(|is_max| self.rows.iter().any(|row| row.is_max == Some(is_max)));
        if bounds[0] != bounds[1] {
            return Err(self
                .error("an envelope needs both its `max` rows and its `min` rows")
                .help("the greatest compression or hogging may be in either: give both"));
        } else if !self.has_stations && !self.is_envelope() && self.rows.len() > 1 {
            return Err(self.first.missing("at"));
        }
        match (0..2).find(|axis| self.greatest(|row| row.shears[*axis].abs()) > 0.0 && !self.first.has(MOMENTS[*axis]))
        {
            Some(axis) => Err(self
                .error(format!("there is a shear, `{}`, but no `{}`", SHEARS[axis], MOMENTS[axis]))
                .help("give the moment that goes with it")),
            None => Ok(()),
        }
    }

    /// Measures the stations from the other end.
    pub fn turn_round(&mut self, length: f64) {
        for row in self.rows.iter_mut().filter(|_| self.has_stations) {
            (row.z, row.shears) = (length - row.z, row.shears.map(|shear| 0.0 - shear));
        }
    }

    /// Whether the rows, now in order, are of two loadings. A point load repeats a station, but leaves its moments alone.
    fn runs_twice(&self, was_sorted: bool) -> bool {
        let stations: Vec<&[Row]> = self.rows.chunk_by(|a, b| a.z == b.z).collect();
        let differs = |rows: &[Row]| rows.iter().any(|row| row != &rows[0]);
        let jumps = |rows: &&[Row]| {
            let is_jump = |row: &Row, axis: usize| {
                (row.moments[axis] - rows[0].moments[axis]).abs() > 0.01 * self.greatest(|row| row.moments[axis].abs())
            };
            rows.iter().any(|row| is_jump(row, 0) || is_jump(row, 1))
        };
        (!was_sorted && differs(stations[0]) && differs(stations[stations.len() - 1]))
            || (stations.iter().all(|rows| rows.len() > 1) && stations.iter().any(jumps))
    }

    /// The bound of an envelope that has no row at one of the outermost stations.
    fn bound_cut_short(&self, ends: [f64; 2], rounding: f64) -> Option<&'static str> {
        let reaches =
            |is_max, z: &f64| self.rows.iter().any(|row| row.is_max == Some(is_max) && (row.z - z).abs() <= rounding);
        let is_short = |(is_max, _): &(bool, _)| self.is_envelope() && !ends.iter().all(|z| reaches(*is_max, z));
        [(true, "max"), (false, "min")].into_iter().find(is_short).map(|(_, bound)| bound)
    }

    /// Puts the rows in order along a member, and refuses them unless they cover it. `offset` is the shortfall allowed.
    pub fn lay_along(&mut self, length: f64, offset: f64) -> Result<()> {
        if !self.has_stations {
            return Ok(());
        }
        if self.rows.is_sorted_by(|a, b| a.z >= b.z) {
            self.rows.reverse();
        }
        let was_sorted = self.rows.is_sorted_by(|a, b| a.z <= b.z);
        self.rows.sort_by(|a, b| a.z.total_cmp(&b.z));
        let (first, last, rounding) = (self.rows[0].z, self.rows[self.rows.len() - 1].z, ROUNDING * length);
        let run = format!(
            "the stations run from {} to {}, but the member is {} long",
            M.show(first),
            M.show(last),
            M.show(length)
        );
        let shortfall = first.max(length - last);
        let (fault, cure) = if last - first <= rounding {
            (
                "there is only one station".into(),
                "add the others; or, if these are the greatest forces anywhere on the member, leave out `at`".into(),
            )
        } else if first < -rounding || last > length + rounding {
            (run, "check the length, and the unit of the stations".into())
        } else if shortfall > offset + rounding {
            (
                run,
                format!(
                    "check the length. If they stop at the faces of the joints, allow for that under [analysis], with an end_offset of {} or more",
                    M.show(shortfall)
                ),
            )
        } else if let Some(bound) = self.bound_cut_short([first, last], rounding) {
            (format!("its `{bound}` rows stop short of the others"), "give both bounds at each end".into())
        } else if last - first < 0.5 * length {
            (run, "the stations must cover half of it at least: check the length".into())
        } else if !self.is_envelope() && self.runs_twice(was_sorted) {
            (
                "the rows run along the member twice".into(),
                "give each combination, or each step of one, its own name; or say which bound each row is, with `envelope`".to_owned(),
            )
        } else {
            for row in &mut self.rows {
                row.z = [(first, 0.0), (last, length)]
                    .into_iter()
                    .find(|(outer, end)| row.z == *outer && (outer - end).abs() <= rounding)
                    .map_or(row.z.clamp(0.0, length), |(_, end)| end);
            }
            return Ok(());
        };
        Err(self.error(fault).help(cure))
    }
}
