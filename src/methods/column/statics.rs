//! The effects along a column, whose moments vary in straight lines from its bottom to its top.

use super::input::Column;
use super::load::Loads;
use super::loading::{Forces, moment_id};
use crate::codes::{Axis, Bearing, Buckled, Effects, Loaded, Member, Statics, Station};
use crate::error::{Error, Result};
use crate::mechanics::{Place, Profile};
use crate::quantity::units::*;
use crate::references::STATICS;
use crate::trace::Calc;

struct EndMoments<'a> {
    loads: &'a Loads<'a>,
    forces: Forces,
    length: f64,
}

/// Makes the code's checks under one loading, which is on the sheet.
pub fn check(calc: &mut Calc, column: &Column, member: &Member, forces: Forces) -> Result<()> {
    let statics = &EndMoments { loads: &column.loads, forces, length: member.length };
    let effects = &Profile::new(vec![0.0, member.length], 0.0, |place| statics.at(place.z));
    let is_bent = forces.moments.map(|moments| moments != [0.0; 2]);
    let (axial, has_torsion) = (forces.axial, false);
    let loaded = Loaded {
        member,
        effects,
        axial,
        is_bent,
        has_torsion,
        forces: Vec::new(),
        couples: Vec::new(),
        bearings: Vec::new(),
        statics,
    };
    column.design.check(calc, &loaded)
}

impl EndMoments<'_> {
    fn at(&self, z: f64) -> Effects {
        let share = z / self.length;
        let [[m_x, f_v], [m_y, f_y]] = self
            .forces
            .moments
            .map(|[top, bottom]| [top * share + bottom * (1.0 - share), (top - bottom) / self.length]);
        Effects { m_x, f_v, m_y, f_y, ..Effects::default() }
    }

    /// The ids of the moments at the top and the bottom, which are recorded as zero if it is not bent.
    fn ends(&self, calc: &mut Calc, axis: Axis) -> Result<[String; 2]> {
        let ids = [0, 1].map(|end| moment_id(axis, end));
        for id in &ids {
            if !calc.has(id) {
                calc.solved(id, "End moment", 0.0, "none about this axis").unit(KNM).record()?;
            }
        }
        Ok(ids)
    }
}

fn no_such(what: &str) -> Result<String> {
    Err(Error::new(format!("a column has no {what}")))
}

impl Statics for EndMoments<'_> {
    fn is_first_order(&self, axis: Axis) -> bool {
        self.loads.reactions.iter().any(|reaction| reaction.axis == axis)
    }

    fn is_combined(&self) -> bool {
        self.loads.has_cases
    }

    fn is_given_as_greatest(&self, axis: Axis) -> bool {
        !self.loads.listed.iter().chain([&self.loads.factored]).any(|load| load.is_by_ends[axis as usize])
    }

    fn draw_buckled(&self, calc: &mut Calc, member: &Member, shape: &Buckled) {
        crate::methods::member::buckled(calc, member, shape);
    }

    fn axial(&self, _: &mut Calc) -> Result<String> {
        Ok(if self.forces.axial < 0.0 { "F_t" } else { "F_c" }.into())
    }

    fn greatest_moment(&self, calc: &mut Calc, axis: Axis) -> Result<String> {
        let id = format!("M_{}", axis.letter());
        if !calc.has(&id) {
            let [top, bottom] = self.ends(calc, axis)?.map(|id| calc.size(&id));
            calc.step(&id, "Greatest moment", &format!("max({top}, {bottom})")).unit(KNM).cite(STATICS)?;
        }
        Ok(id)
    }

    fn greatest_shear(&self, calc: &mut Calc, axis: Axis) -> Result<String> {
        let id = format!("F_v{}", axis.letter());
        if !calc.has(&id) {
            let [top, bottom] = self.ends(calc, axis)?;
            calc.step(&id, "Shear", &format!("abs({top} - {bottom}) / L")).unit(KN).cite(STATICS)?;
        }
        Ok(id)
    }

    fn station(&self, calc: &mut Calc, id: &str, name: &str, place: Place) -> Result<Station> {
        calc.solved(id, name, place.z, "by search, from the bottom").unit(SPAN).record()?;
        Ok(Station { place, position: id.into() })
    }

    fn moment(&self, calc: &mut Calc, axis: Axis, station: &Station, id: &str, name: &str) -> Result<String> {
        let [top, bottom] = self.ends(calc, axis)?;
        match station.place.z {
            0.0 => Ok(bottom),
            z if z == self.length => Ok(top),
            _ => calc
                .step(id, name, &format!("{bottom} + ({top} - {bottom}) * {} / L", station.position))
                .unit(KNM)
                .cite(STATICS)
                .map(|_| id.into()),
        }
    }

    fn shear(&self, calc: &mut Calc, axis: Axis, _: &Station, _: &str, _: &str) -> Result<String> {
        self.greatest_shear(calc, axis)
    }

    fn length(&self, _: &mut Calc, _: f64, _: f64) -> Result<String> {
        Ok("L".into())
    }

    fn end_moments(&self, calc: &mut Calc, axis: Axis, _: f64, _: f64) -> Result<[String; 2]> {
        self.ends(calc, axis).map(|[top, bottom]| [bottom, top])
    }

    /// From the end with the greater moment, which is taken as positive.
    fn quarter_moments(&self, calc: &mut Calc, axis: Axis, _: f64, _: f64) -> Result<[String; 3]> {
        let (greatest, letter) = (self.greatest_moment(calc, axis)?, axis.letter());
        let (ids, beta) = ([2, 3, 4].map(|point| format!("M_{letter}{point}")), format!("beta_{letter}"));
        if calc.has(&beta) {
            return Ok(ids);
        }
        let [top, bottom] = self.ends(calc, axis)?;
        let is_top_greater = calc.value(&top)?.abs() >= calc.value(&bottom)?.abs();
        let ratio = if is_top_greater { format!("{bottom} / {top}") } else { format!("{top} / {bottom}") };
        calc.step(&beta, &format!("Ratio of end moments, {}", axis.name()), &ratio).cite(STATICS)?;
        let points = [
            ("Moment at a quarter", format!("(3 + {beta}) / 4")),
            ("Moment at mid-height", format!("(1 + {beta}) / 2")),
            ("Moment at three quarters", format!("(1 + 3 * {beta}) / 4")),
        ];
        for (id, (name, share)) in ids.iter().zip(points) {
            if calc.value(&share)?.abs() < 1e-12 {
                calc.solved(id, name, 0.0, "point of contraflexure").unit(KNM).cite(STATICS)?;
            } else {
                calc.step(id, name, &format!("{greatest} * ({share})")).unit(KNM).cite(STATICS)?;
            }
        }
        Ok(ids)
    }

    fn bearing_force(&self, _: &mut Calc, _: &Bearing) -> Result<String> {
        no_such("bearings")
    }

    fn twist(&self, _: &mut Calc, _: &Station, _: usize, _: &str) -> Result<String> {
        no_such("torque")
    }

    fn torque(&self, _: &mut Calc, _: &Station, _: &str) -> Result<String> {
        no_such("torque")
    }

    fn describe(&self, _: &Calc, _: f64) -> String {
        String::new()
    }
}
