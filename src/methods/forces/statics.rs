//! Writing out the effects of one loading, each with the row or the rule that gave it.

use super::{Checker, loading::Loading, rows::Set};
use crate::codes::{Axis, Bearing, Buckled, Effects, Member, Statics, Station};
use crate::error::{Error, Result};
use crate::mechanics::{Place, Profile};
use crate::quantity::{Unit, units::*};
use crate::references::GEOMETRY;
use crate::trace::Calc;

pub struct Analysed<'a> {
    pub set: &'a Set<'a>,
    pub loading: &'a Loading,
    pub effects: &'a Profile<'a, Effects>,
    pub member: &'a Member<'a>,
    pub checker: &'a Checker<'a>,
}

/// Records a value, unless its id has that value already. With another value, it takes another id.
fn record(calc: &mut Calc, [id, name]: [&str; 2], value: f64, unit: Unit, source: &str) -> Result<String> {
    let is_free = |id: &String| calc.find(id).is_none_or(|step| step.value == value);
    let id = (0..).map(|count| id.to_owned() + &"b".repeat(count)).find(is_free).unwrap_or_default();
    if !calc.has(&id) {
        calc.solved(&id, name, value, source).unit(unit).record()?;
    }
    Ok(id)
}

fn not_known(what: &str) -> Result<String> {
    Err(Error::new(format!("rows of forces give no {what}")))
}

impl Analysed<'_> {
    fn source(&self, calc: &Calc, axis: Axis, z: f64, is_shear: bool) -> String {
        let (rows, has_shears) = (&self.set.rows, self.set.has_shears[axis as usize]);
        let how = match () {
            () if calc.is_trial() => return String::new(),
            () if self.set.is_envelope() => return "the envelope's greatest, taken all along".into(),
            () if self.loading.is_level => return "as given, taken all along".into(),
            () if is_shear && !has_shears => "slope of the moment",
            () if rows.iter().any(|row| row.z == z) => "from the analysis",
            () if z < rows[0].z || z > rows[rows.len() - 1].z => "carried on past the last station",
            () if has_shears => "between stations, by the shears",
            () => "straight between stations",
        };
        format!("{how}, at {}", calc.shown(z, M))
    }

    fn moment_at(&self, calc: &mut Calc, axis: Axis, place: Place, id: &str, name: &str) -> Result<String> {
        let moment = self.effects.at(place).moment(axis);
        let moment = if moment.abs() < 1e-3 { 0.0 } else { moment };
        record(calc, [id, name], moment, KNM, &self.source(calc, axis, place.z, false))
    }
}

impl Statics for Analysed<'_> {
    fn is_given_as_greatest(&self, _: Axis) -> bool {
        let rows = &self.set.rows;
        let has_inner_station = rows.iter().any(|row| rows[0].z < row.z && row.z < rows[rows.len() - 1].z);
        !self.set.has_stations || (self.loading.is_level && has_inner_station)
    }

    fn axial(&self, calc: &mut Calc) -> Result<String> {
        let force = self.loading.axial;
        let names = if force < 0.0 { ["F_t", "Axial tension"] } else { ["F_c", "Axial compression"] };
        let is_constant = self.set.rows.iter().all(|row| row.axial == force);
        let source = match () {
            () if is_constant => "from the analysis",
            () if self.loading.is_least_tension => "the least, taken all along",
            () => "the greatest, taken all along",
        };
        if calc.has(names[0]) { Ok(names[0].into()) } else { record(calc, names, force.abs(), KN, source) }
    }

    /// A column's has no sign.
    fn greatest_moment(&self, calc: &mut Calc, axis: Axis) -> Result<String> {
        let id = axis.pick("M_x", "M_y");
        if calc.has(id) {
            return Ok(id.into());
        }
        let (place, size) = self.effects.greatest(|effects| effects.moment(axis).abs());
        let moment = if self.member.is_column { size } else { self.effects.at(place).moment(axis) };
        record(calc, [id, "Greatest moment"], moment, KNM, &self.source(calc, axis, place.z, false))
    }

    fn greatest_shear(&self, calc: &mut Calc, axis: Axis) -> Result<String> {
        let id = if self.member.is_column { axis.pick("F_vx", "F_vy") } else { axis.pick("F_v", "F_y") };
        if calc.has(id) {
            return Ok(id.into());
        }
        let (place, size) = self.effects.greatest(|effects| effects.shear(axis).abs());
        record(calc, [id, "Greatest shear"], size, KN, &self.source(calc, axis, place.z, true))
    }

    fn station(&self, calc: &mut Calc, id: &str, name: &str, place: Place) -> Result<Station> {
        Ok(Station { place, position: record(calc, [id, name], place.z, SPAN, "by search along the member")? })
    }

    fn moment(&self, calc: &mut Calc, axis: Axis, station: &Station, id: &str, name: &str) -> Result<String> {
        self.moment_at(calc, axis, station.place, id, name)
    }

    fn shear(&self, calc: &mut Calc, axis: Axis, station: &Station, id: &str, name: &str) -> Result<String> {
        let shear = self.effects.at(station.place).shear(axis);
        let shear = if shear.abs() < 1e-6 { 0.0 } else { shear };
        record(calc, [id, name], shear, KN, &self.source(calc, axis, station.place.z, true))
    }

    fn length(&self, calc: &mut Calc, from: f64, to: f64) -> Result<String> {
        if (from, to) == (0.0, self.member.length) {
            return Ok("L".into());
        } else if let Some(bay) = self.member.bays.iter().position(|bay| (bay.from, bay.to) == (from, to)) {
            return Ok(self.checker.bay_lengths[bay].clone());
        } else if !calc.has("L_LT") {
            let mut end = |id: &str, name: &str, z: f64| {
                let is_support = self.member.supports.iter().any(|support| support.z == z);
                record(calc, [id, name], z, SPAN, if is_support { "support" } else { "restraint" })
            };
            let [start, end] = [end("z_start", "Segment starts at", from)?, end("z_end", "Segment ends at", to)?];
            calc.step("L_LT", "Segment length", &format!("{end} - {start}")).unit(SPAN).cite(GEOMETRY)?;
        }
        Ok("L_LT".into())
    }

    fn end_moments(&self, calc: &mut Calc, axis: Axis, from: f64, to: f64) -> Result<[String; 2]> {
        let ends = if self.member.is_column { ["bottom", "top"] } else { ["start", "end"] };
        let mut at = |z: f64, is_past: bool, end: &str| {
            let id = format!("M_{}_{end}", axis.letter());
            self.moment_at(calc, axis, Place { z, is_past }, &id, &format!("Moment at its {end}"))
        };
        Ok([at(from, true, ends[0])?, at(to, false, ends[1])?])
    }

    fn quarter_moments(&self, calc: &mut Calc, axis: Axis, from: f64, to: f64) -> Result<[String; 3]> {
        let stem = axis.pick(if self.member.is_column { "M_x" } else { "M_" }, "M_y");
        let mut at = |quarter: u8, name: &str| {
            // At a couple the moment has two values, and the greater is the safe one.
            let z = from + (to - from) * f64::from(quarter) / 4.0;
            let [before, past] = [false, true].map(|is_past| self.effects.at(Place { z, is_past }).moment(axis).abs());
            let place = Place { z, is_past: past > before };
            self.moment_at(calc, axis, place, &format!("{stem}{}", quarter + 1), &format!("Moment at {name}"))
        };
        Ok([at(1, "a quarter")?, at(2, "the middle")?, at(3, "three quarters")?])
    }

    fn bearing_force(&self, _: &mut Calc, _: &Bearing) -> Result<String> {
        not_known("bearings")
    }

    fn twist(&self, _: &mut Calc, _: &Station, _: usize, _: &str) -> Result<String> {
        not_known("twist")
    }

    fn torque(&self, _: &mut Calc, _: &Station, _: &str) -> Result<String> {
        not_known("twist")
    }

    fn describe(&self, calc: &Calc, z: f64) -> String {
        if self.loading.is_level { String::new() } else { format!("at {}", calc.shown(z, M)) }
    }

    fn draw_buckled(&self, calc: &mut Calc, member: &Member, shape: &Buckled) {
        crate::methods::member::buckled(calc, member, shape);
    }
}
