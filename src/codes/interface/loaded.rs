//! A member under one loading: its effects as numbers, to find the worst section, and as steps, to show it.

use super::{Flange, Member};
use crate::error::Result;
use crate::mechanics::{Place, Profile};
use crate::trace::{Calc, Given};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Axis {
    Major,
    Minor,
}

impl Axis {
    pub const BOTH: [Self; 2] = [Self::Major, Self::Minor];

    pub fn pick<T>(self, major: T, minor: T) -> T {
        if self == Self::Major { major } else { minor }
    }

    /// As house ids spell it.
    pub fn letter(self) -> char {
        self.pick('x', 'y')
    }

    pub fn name(self) -> &'static str {
        self.pick("major", "minor")
    }
}

/// At one section. Sagging is positive, and compresses the top flange.
#[derive(Debug, Clone, Copy, Default)]
pub struct Effects {
    pub m_x: f64,
    pub f_v: f64,
    pub m_y: f64,
    pub f_y: f64,
    pub torque: f64,
    /// The twist and its first three derivatives.
    pub phi: [f64; 4],
}

impl Effects {
    pub fn moment(&self, axis: Axis) -> f64 {
        axis.pick(self.m_x, self.m_y)
    }

    pub fn shear(&self, axis: Axis) -> f64 {
        axis.pick(self.f_v, self.f_y)
    }
}

/// A section at which the sheet works out effects.
#[derive(Debug, Clone)]
pub struct Station {
    pub place: Place,
    /// The formula for its position, in house ids. It can stand in a product without brackets.
    pub position: String,
}

/// A factored load that bends the member about its major axis. A point load ends where it starts.
#[derive(Debug, Clone, Copy)]
pub struct Force {
    pub from: f64,
    pub to: f64,
    /// Downward, at `from` and at `to`. Those of a spread load are per length.
    pub sizes: [f64; 2],
    /// Above the shear centre.
    pub height: f64,
}

impl Force {
    /// Whether any of it acts towards the shear centre, and so adds to a twist.
    pub fn is_towards_centre(&self) -> bool {
        self.sizes.iter().any(|size| size * self.height > 0.0)
    }
}

/// A reaction or a point load that reaches the web through a stiff bearing.
#[derive(Debug, Clone)]
pub struct Bearing {
    pub z: f64,
    /// The load's number, or `None` for a support.
    pub load: Option<usize>,
    pub length: Given,
    /// From the nearer end of the beam to the near edge of the bearing.
    pub end_distance: f64,
    pub flange: Flange,
    /// Whether that flange is held sideways, and against turning on the web.
    pub is_held: bool,
    /// Whether a load stands over a support here, so that the force passes through both flanges.
    pub is_through: bool,
    /// "support B", for `Calc::part`.
    pub name: String,
}

/// How far the top flange, and the bottom one, moves sideways at each place as the member buckles, to any scale.
pub struct Buckled {
    pub places: Vec<f64>,
    pub flanges: [Vec<f64>; 2],
}

/// How a method writes out the effects of one loading. It takes and returns house ids, and works out nothing twice.
pub trait Statics {
    fn axial(&self, calc: &mut Calc) -> Result<String>;
    fn greatest_moment(&self, calc: &mut Calc, axis: Axis) -> Result<String>;
    fn greatest_shear(&self, calc: &mut Calc, axis: Axis) -> Result<String>;
    fn station(&self, calc: &mut Calc, id: &str, name: &str, place: Place) -> Result<Station>;
    fn moment(&self, calc: &mut Calc, axis: Axis, station: &Station, id: &str, name: &str) -> Result<String>;
    fn shear(&self, calc: &mut Calc, axis: Axis, station: &Station, id: &str, name: &str) -> Result<String>;
    fn length(&self, calc: &mut Calc, from: f64, to: f64) -> Result<String>;
    fn end_moments(&self, calc: &mut Calc, axis: Axis, from: f64, to: f64) -> Result<[String; 2]>;
    fn quarter_moments(&self, calc: &mut Calc, axis: Axis, from: f64, to: f64) -> Result<[String; 3]>;
    fn bearing_force(&self, calc: &mut Calc, bearing: &Bearing) -> Result<String>;
    /// The twist's derivative of this order: `phi`, `phi_1` and so on, then `suffix`.
    fn twist(&self, calc: &mut Calc, station: &Station, order: usize, suffix: &str) -> Result<String>;
    /// The torque in a closed section.
    fn torque(&self, calc: &mut Calc, station: &Station, id: &str) -> Result<String>;
    /// "at 3 m", or nothing where the member has but one place of note.
    fn describe(&self, calc: &Calc, z: f64) -> String;
    /// Whether it works the moments out from loads or reactions, so that no second-order analysis can have given them.
    fn is_first_order(&self, _axis: Axis) -> bool {
        false
    }
    /// Whether it factors and adds the moments of load cases.
    fn is_combined(&self) -> bool {
        false
    }
    /// Whether the input gives one moment for the whole length, and not one for each end.
    fn is_given_as_greatest(&self, _axis: Axis) -> bool {
        false
    }
    /// Shows the shape, if the method has a figure for it.
    fn draw_buckled(&self, _calc: &mut Calc, _member: &Member, _shape: &Buckled) {}
}

/// Each method that records takes house ids for any new steps, and returns an id in the code's own notation. The id may
/// be that of an earlier step, and its value may be negative: `Calc::size` gives the formula for its size.
pub struct Loaded<'a> {
    pub member: &'a Member<'a>,
    pub effects: &'a Profile<'a, Effects>,
    /// Compression is positive. It is the same all along.
    pub axial: f64,
    /// Whether there is any moment about the major axis, and about the minor.
    pub is_bent: [bool; 2],
    /// Only a beam of one bay has any.
    pub has_torsion: bool,
    pub forces: Vec<Force>,
    /// Where the major-axis moment jumps.
    pub couples: Vec<f64>,
    /// Those whose stiff length is given. The method says that any others are not checked.
    pub bearings: Vec<Bearing>,
    pub statics: &'a dyn Statics,
}

impl Loaded<'_> {
    /// Runs shared working, which is written in house ids.
    pub fn in_house_ids<T>(&self, calc: &mut Calc, record: impl FnOnce(&mut Calc) -> T) -> T {
        calc.speaking(self.member.section.lettering.notation, record)
    }

    /// A house id or formula, as the code spells it.
    pub fn own(&self, house: &str) -> String {
        self.member.section.lettering.notation.formula(house).into_owned()
    }

    fn id(&self, calc: &mut Calc, record: impl FnOnce(&mut Calc) -> Result<String>) -> Result<String> {
        Ok(self.own(&self.in_house_ids(calc, record)?))
    }

    /// `F_c` in compression, or `F_t` in tension. Neither is negative.
    pub fn axial_force(&self, calc: &mut Calc) -> Result<String> {
        self.id(calc, |calc| self.statics.axial(calc))
    }

    /// `M_x` or `M_y`, anywhere on the member.
    pub fn greatest_moment(&self, calc: &mut Calc, axis: Axis) -> Result<String> {
        calc.locate(|calc| self.where_greatest(calc, |effects| effects.moment(axis)));
        self.id(calc, |calc| self.statics.greatest_moment(calc, axis))
    }

    /// Never negative: `F_v` or `F_y` in a beam, and `F_vx` or `F_vy` in a column.
    pub fn greatest_shear(&self, calc: &mut Calc, axis: Axis) -> Result<String> {
        // A check on moment looks at the shear first.
        calc.locate_for_now(|calc| self.where_greatest(calc, |effects| effects.shear(axis)));
        self.id(calc, |calc| self.statics.greatest_shear(calc, axis))
    }

    fn where_greatest(&self, calc: &Calc, effect: impl Fn(&Effects) -> f64) -> String {
        self.statics.describe(calc, self.effects.greatest(|effects| effect(effects).abs()).0.z)
    }

    /// Says where the next check is made.
    pub fn locate(&self, calc: &mut Calc, place: Place) {
        calc.locate(|calc| self.statics.describe(calc, place.z));
    }

    /// Records the position that a search of `effects` found.
    pub fn station(&self, calc: &mut Calc, id: &str, name: &str, place: Place) -> Result<Station> {
        self.locate(calc, place);
        self.in_house_ids(calc, |calc| self.statics.station(calc, id, name, place))
    }

    pub fn moment(&self, calc: &mut Calc, axis: Axis, station: &Station, id: &str, name: &str) -> Result<String> {
        self.id(calc, |calc| self.statics.moment(calc, axis, station, id, name))
    }

    pub fn shear(&self, calc: &mut Calc, axis: Axis, station: &Station, id: &str, name: &str) -> Result<String> {
        self.id(calc, |calc| self.statics.shear(calc, axis, station, id, name))
    }

    /// The moment at a place, which is the member's greatest if it is as great. `ids` are for the place and the moment.
    pub fn moment_at(&self, calc: &mut Calc, axis: Axis, place: Place, ids: [&str; 2], name: &str) -> Result<String> {
        let size = self.effects.at(place).moment(axis).abs();
        let is_one_length = self.member.segments.len() == 1;
        if is_one_length && size >= self.effects.greatest(|effects| effects.moment(axis).abs()).1 * (1.0 - 1e-9) {
            return self.greatest_moment(calc, axis);
        }
        let station = self.station(calc, ids[0], &format!("{name} is at"), place)?;
        self.moment(calc, axis, &station, ids[1], "Moment there")
    }

    /// The length of a segment or a bay.
    pub fn length(&self, calc: &mut Calc, from: f64, to: f64) -> Result<String> {
        self.id(calc, |calc| self.statics.length(calc, from, to))
    }

    /// Just inside each end of a segment or a bay. Like signs mean single curvature.
    pub fn end_moments(&self, calc: &mut Calc, axis: Axis, from: f64, to: f64) -> Result<[String; 2]> {
        Ok(self.in_house_ids(calc, |calc| self.statics.end_moments(calc, axis, from, to))?.map(|id| self.own(&id)))
    }

    /// At the quarter, the middle and three quarters of a segment or a bay. Their signs agree among themselves.
    pub fn quarter_moments(&self, calc: &mut Calc, axis: Axis, from: f64, to: f64) -> Result<[String; 3]> {
        Ok(self.in_house_ids(calc, |calc| self.statics.quarter_moments(calc, axis, from, to))?.map(|id| self.own(&id)))
    }

    pub fn bearing_force(&self, calc: &mut Calc, bearing: &Bearing) -> Result<String> {
        self.id(calc, |calc| self.statics.bearing_force(calc, bearing))
    }

    /// The twist's derivative of this order.
    pub fn twist(&self, calc: &mut Calc, station: &Station, order: usize, suffix: &str) -> Result<String> {
        self.id(calc, |calc| self.statics.twist(calc, station, order, suffix))
    }

    pub fn torque(&self, calc: &mut Calc, station: &Station, id: &str) -> Result<String> {
        self.id(calc, |calc| self.statics.torque(calc, station, id))
    }

    /// Whether the top flange, and the bottom one, is compressed anywhere by bending.
    pub fn compressed_flanges(&self) -> [bool; 2] {
        [1.0, -1.0].map(|sign| self.effects.greatest(|effects| sign * effects.m_x).1 > 0.0)
    }

    /// Whether the moment is a straight line from end to end, to within rounding.
    pub fn is_straight(&self, axis: Axis) -> bool {
        let length = self.member.length;
        let [start, end] = [0.0, length].map(|z| self.effects.at(Place { z, is_past: z == 0.0 }).moment(axis));
        let off_line =
            |(place, effects): &(Place, Effects)| effects.moment(axis) - start - (end - start) * place.z / length;
        self.effects.samples().all(|sample| off_line(sample).abs() <= 0.01 * start.abs().max(end.abs()))
    }

    /// The axes that it is bent about.
    pub fn bent_axes(&self) -> impl Iterator<Item = Axis> {
        Axis::BOTH.into_iter().filter(|axis| self.is_bent[*axis as usize])
    }
}
