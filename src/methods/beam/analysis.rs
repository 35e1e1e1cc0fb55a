//! The beam under one loading, solved, and able to write out any effect that a code asks for.

use super::bending::Bending;
use super::input::Beam;
use super::load::{Action, Extent};
use super::term::{Level, Loads};
use super::torsion::Torsion;
use crate::codes::{Axis, Bearing, Buckled, Effects, Member, Statics, Station};
use crate::error::Result;
use crate::mechanics::{Flexure, Place, Profile, Response};
use crate::methods::member::Sum;
use crate::methods::member::number_table;
use crate::quantity::units::*;
use crate::references::{GEOMETRY, STATICS};
use crate::trace::Calc;
use std::sync::OnceLock;

pub struct Analysis<'a> {
    pub beam: &'a Beam<'a>,
    pub loads: &'a Loads,
    /// Major, then minor.
    pub planes: [Bending<'a>; 2],
    pub torsion: Option<Torsion<'a>>,
    /// Where the moment, and the shear, is greatest in each plane.
    peaks: [OnceLock<[Place; 2]>; 2],
}

impl<'a> Analysis<'a> {
    pub fn solve(beam: &'a Beam, loads: &'a Loads) -> Self {
        Self {
            beam,
            loads,
            planes: Axis::BOTH.map(|axis| Bending::solve(beam, axis, loads, Level::Factored)),
            torsion: None,
            peaks: Default::default(),
        }
    }

    pub fn has_minor(&self) -> bool {
        !self.planes[1].terms.is_empty()
    }

    /// Compression is positive.
    pub fn axial_force(&self) -> f64 {
        self.loads.axial()
    }

    pub fn breaks(&self) -> Vec<f64> {
        self.loads.breaks(&self.beam.layout)
    }

    /// Solves the twist, if there is any torque.
    pub fn record_twist(&mut self, calc: &mut Calc) -> Result<()> {
        if !self.loads.of(Action::Torque).is_empty() {
            self.torsion = Some(Torsion::record(calc, self.beam, self.loads)?);
        }
        Ok(())
    }

    pub fn effects(&self) -> Profile<'_, Effects> {
        let twist = self.torsion.as_ref().map(|torsion| &torsion.factored);
        Profile::new(self.breaks(), twist.map_or(0.0, |twist| twist.decay_length()), move |place| {
            let major = self.planes[0].at(place);
            let minor = if self.has_minor() { self.planes[1].at(place) } else { Flexure::default() };
            let twist = twist.map_or_else(Response::default, |twist| twist.at(place));
            Effects {
                m_x: major.moment,
                f_v: major.shear,
                m_y: minor.moment,
                f_y: minor.shear,
                torque: twist.force,
                phi: twist.y,
            }
        })
    }

    /// The support moments and the reactions: worked out for a lone span, and otherwise tabulated.
    pub fn record_supports(&self, calc: &mut Calc, axis: Axis) -> Result<()> {
        let (bending, layout) = (&self.planes[axis as usize], &self.beam.layout);
        if bending.terms.is_empty() || calc.is_trial() {
            return Ok(());
        } else if layout.is_one_bay() {
            bending.end_moments(calc, 0)?;
            return layout.supported().try_for_each(|node| bending.reaction(calc, node).map(drop));
        }
        let letters: Vec<String> = layout.supported().map(|node| layout.letter(node).into()).collect();
        let moments = layout.supported().map(|node| bending.at(Place { z: layout.nodes[node], is_past: true }).moment);
        let rows = [
            ("Moment".into(), KNM, moments.collect()),
            ("Reaction".into(), KN, bending.solution.reactions[layout.supported()].into()),
        ];
        number_table(calc, axis.pick("By the three-moment equations", "The same on plan"), &letters, &rows);
        Ok(())
    }

    /// All that a beam with one loading shows before its checks.
    pub fn record_effects(&self, calc: &mut Calc) -> Result<()> {
        for axis in Axis::BOTH.into_iter().take(1 + usize::from(self.has_minor())) {
            calc.subheading(axis.pick("Bending effects", "Bending effects about the minor axis"));
            self.record_supports(calc, axis)?;
            self.greatest_moment(calc, axis)?;
            if self.beam.layout.is_one_bay() {
                let a = Station { place: Place { z: 0.0, is_past: true }, position: "z_A".into() };
                self.shear(calc, axis, &a, axis.pick("F_vA", "F_yA"), "Shear at A")?;
            }
            if axis == Axis::Major && self.beam.has_torsion() {
                let z = calc
                    .step("z_B", "Midspan, B", "L / 2")
                    .unit(SPAN)
                    .cite(GEOMETRY)
                    .map(|_| self.beam.length() / 2.0)?;
                let b = Station { place: Place { z, is_past: false }, position: "z_B".into() };
                self.shear(calc, axis, &b, "F_vB", "Shear just left of B")?;
            }
            self.greatest_shear(calc, axis)?;
        }
        Ok(())
    }

    fn peaks(&self, axis: Axis) -> [Place; 2] {
        *self.peaks[axis as usize].get_or_init(|| {
            let profile = Profile::new(self.breaks(), 0.0, |place| self.planes[axis as usize].at(place));
            [profile.greatest(|at| at.moment.abs()).0, profile.greatest(|at| at.shear.abs()).0]
        })
    }

    /// The formulas for the start of a segment or a bay, unless that is zero, and for its length.
    fn stretch(&self, calc: &mut Calc, from: f64, to: f64) -> Result<(Option<String>, String)> {
        let layout = &self.beam.layout;
        if let Some(bay) = layout.nodes.windows(2).position(|ends| ends == [from, to]) {
            return self.planes[0].reach(calc, bay).map(|reach| (reach.start, reach.length));
        } else if (from, to) == (0.0, layout.length()) {
            return Ok((None, "L".into()));
        }
        if !calc.has("L_LT") {
            for (id, name, z) in [("z_start", "Segment starts at", from), ("z_end", "Segment ends at", to)] {
                let source = if layout.nodes[layout.supported()].contains(&z) { "support" } else { "restraint" };
                calc.solved(id, name, z, source).unit(SPAN).record()?;
            }
            calc.step("L_LT", "Segment length", "z_end - z_start").unit(SPAN).cite(GEOMETRY)?;
        }
        Ok((Some("z_start".into()), "L_LT".into()))
    }

    fn twisting(&self) -> &Torsion<'a> {
        self.torsion.as_ref().expect("a code asks for the twist only where there is torque")
    }
}

/// A bay and a segment may each need the same steps in one scope.
fn unused(calc: &Calc, id: &str) -> String {
    (0..).map(|count| id.to_owned() + &"b".repeat(count)).find(|id| !calc.has(id)).unwrap_or_default()
}

impl Statics for Analysis<'_> {
    fn draw_buckled(&self, calc: &mut Calc, member: &Member, shape: &Buckled) {
        crate::methods::member::buckled(calc, member, shape);
    }

    fn is_first_order(&self, axis: Axis) -> bool {
        self.planes[axis as usize]
            .terms
            .iter()
            .any(|term| !matches!(term.extent, Extent::End(_)) || self.beam.layout.tips() != [false; 2])
    }

    fn axial(&self, calc: &mut Calc) -> Result<String> {
        let force = self.axial_force();
        let (id, name) = if force < 0.0 { ("F_t", "Axial tension") } else { ("F_c", "Axial compression") };
        let mut sum = Sum::default();
        for term in self.loads.of(Action::Axial) {
            if force < 0.0 { sum.subtract(&term.ids[0]) } else { sum.add(&term.ids[0]) }
        }
        match sum.formula().filter(|_| !calc.is_trial() && force != 0.0) {
            _ if calc.has(id) => return Ok(id.into()),
            Some(formula) => calc.step(id, name, &formula),
            None => calc.solved(id, name, force.abs(), "none in this combination"),
        }
        .unit(KN)
        .cite(STATICS)?;
        Ok(id.into())
    }

    fn greatest_moment(&self, calc: &mut Calc, axis: Axis) -> Result<String> {
        let id = axis.pick("M_x", "M_y");
        if !calc.has(id) {
            let [place, _] = self.peaks(axis);
            let station = self.station(calc, axis.pick("z_M", "z_My"), "Greatest moment is at", place)?;
            self.planes[axis as usize].record_moment(calc, &station, id, "Greatest moment")?;
        }
        Ok(id.into())
    }

    fn greatest_shear(&self, calc: &mut Calc, axis: Axis) -> Result<String> {
        let id = axis.pick("F_v", "F_y");
        if !calc.has(id) {
            let [_, place] = self.peaks(axis);
            let station = match self.planes[axis as usize].has_shear(calc, place) {
                true => Station { place, position: String::new() },
                false => self.station(calc, axis.pick("z_V", "z_Vy"), "Greatest shear is at", place)?,
            };
            let shear = self.shear(calc, axis, &station, axis.pick("F_vV", "F_yV"), "Shear there")?;
            calc.step(id, "Greatest shear", &calc.size(&shear)).unit(KN).cite(STATICS)?;
        }
        Ok(id.into())
    }

    fn station(&self, calc: &mut Calc, id: &str, name: &str, place: Place) -> Result<Station> {
        let layout = &self.beam.layout;
        let source = match layout.nodes.iter().position(|z| *z == place.z) {
            Some(node) if layout.is_one_bay() || layout.supported().contains(&node) => {
                format!("by search: at {}", layout.letter(node))
            }
            None if layout.is_one_bay() && place.z == layout.length() / 2.0 => "by search: at midspan, B".into(),
            _ => "by search along the span".into(),
        };
        calc.solved(id, name, place.z, &source).unit(SPAN).record()?;
        Ok(Station { place, position: id.into() })
    }

    fn moment(&self, calc: &mut Calc, axis: Axis, station: &Station, id: &str, name: &str) -> Result<String> {
        self.planes[axis as usize].moment(calc, station, id, name)
    }

    fn shear(&self, calc: &mut Calc, axis: Axis, station: &Station, id: &str, name: &str) -> Result<String> {
        self.planes[axis as usize].shear(calc, station, id, name)
    }

    fn length(&self, calc: &mut Calc, from: f64, to: f64) -> Result<String> {
        match self.beam.layout.nodes.windows(2).position(|ends| ends == [from, to]) {
            Some(bay) => Ok(self.beam.layout.length_id(bay)),
            None => self.stretch(calc, from, to).map(|(_, length)| length),
        }
    }

    fn end_moments(&self, calc: &mut Calc, axis: Axis, from: f64, to: f64) -> Result<[String; 2]> {
        self.length(calc, from, to)?;
        let mut at = |z: f64, is_past: bool, end: &str| {
            let id = unused(calc, &format!("M_{}_{end}", axis.letter()));
            // At the end of a bay, the position is never written.
            let station = Station { place: Place { z, is_past }, position: format!("z_{end}") };
            self.moment(calc, axis, &station, &id, &format!("Moment at its {end}"))
        };
        Ok([at(from, true, "start")?, at(to, false, "end")?])
    }

    fn quarter_moments(&self, calc: &mut Calc, axis: Axis, from: f64, to: f64) -> Result<[String; 3]> {
        let (start, length) = self.stretch(calc, from, to)?;
        let mut at = |quarter: usize, share: &str, name: &str| {
            let mut position = format!("({})", share.replace('#', &length));
            if let Some(start) = start.as_ref().filter(|_| !calc.is_trial()) {
                let formula = format!("{start} + {}", share.replace('#', &length));
                position = unused(calc, &format!("z_q{}", quarter + 1));
                calc.step(&position, &format!("Position of {name}"), &formula).unit(SPAN).cite(GEOMETRY)?;
            }
            // At a couple the moment has two values, and the greater is the safe one.
            let z = self.beam.layout.snapped(from + (to - from) * quarter as f64 / 4.0);
            let [before, past] =
                [false, true].map(|is_past| self.planes[axis as usize].at(Place { z, is_past }).moment.abs());
            let place = Place { z, is_past: past > before * (1.0 + 1e-9) };
            let id = unused(calc, &format!("{}{}", axis.pick("M_", "M_y"), quarter + 1));
            self.moment(calc, axis, &Station { place, position }, &id, &format!("Moment at {name}"))
        };
        Ok([at(1, "# / 4", "a quarter")?, at(2, "# / 2", "the middle")?, at(3, "3 * # / 4", "three quarters")?])
    }

    fn bearing_force(&self, calc: &mut Calc, bearing: &Bearing) -> Result<String> {
        if bearing.load.is_none() {
            return self.planes[0].reaction(calc, self.beam.layout.nodes.partition_point(|z| *z < bearing.z));
        }
        let (mut sum, mut total) = (Sum::default(), 0.0);
        for term in self.planes[0].terms.iter().filter(|term| term.extent == Extent::Point(bearing.z)) {
            sum.add(&term.ids[0]);
            total += term.sizes[0];
        }
        let (id, name) = ("F_w", "Load on the web");
        match sum.formula().filter(|_| !calc.is_trial()) {
            Some(formula) => calc.step(id, name, &formula),
            None => calc.solved(id, name, total, ""),
        }
        .unit(KN)
        .cite(STATICS)?;
        Ok(id.into())
    }

    fn twist(&self, calc: &mut Calc, station: &Station, order: usize, suffix: &str) -> Result<String> {
        self.twisting().derivative(calc, station, order, suffix)
    }

    fn torque(&self, calc: &mut Calc, station: &Station, id: &str) -> Result<String> {
        self.twisting().torque(calc, station, id)
    }

    fn describe(&self, calc: &Calc, z: f64) -> String {
        let layout = &self.beam.layout;
        match layout.supported().find(|node| layout.nodes[*node] == z) {
            Some(node) => format!("at {}", layout.letter(node)),
            None => format!("at {}", calc.shown(z, M)),
        }
    }
}
