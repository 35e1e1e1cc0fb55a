//! Units: reading their names, and showing values in them.

use super::named::{look_up, unknown};
use super::{Dimension, FIGURES, Rounded, System, read::plain_characters, superscript};
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

pub(super) const INCH: f64 = 25.4;
pub(super) const FOOT: f64 = 12.0 * INCH;
pub(super) const POUND: f64 = 4.448_221_615_260_5;
pub(super) const KIP: f64 = 1e3 * POUND;
const LONGEST_NAME: usize = 40;
/// Any number that can be typed stays finite in a unit of these sizes.
const SCALES: std::ops::RangeInclusive<f64> = 1e-60..=1e60;

/// A named unit. In a trace it is stored as its name.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(into = "String", try_from = "String")]
pub struct Unit {
    name: Cow<'static, str>,
    /// One of this unit, in base units.
    pub scale: f64,
    pub dimension: Dimension,
}

impl Unit {
    pub const fn new(name: &'static str, scale: f64, dimension: Dimension) -> Self {
        Self { name: Cow::Borrowed(name), scale, dimension }
    }

    pub(super) fn named(name: String, scale: f64, dimension: Dimension) -> Self {
        Self { name: name.into(), scale, dimension }
    }

    /// Reads a unit as people type it: `N/mm²`, `kN-m`, `KN.M`, `mm^-2`. All that follows a `/` divides.
    pub fn parse(text: &str) -> Result<Self> {
        let plain = plain_characters(text.trim());
        if plain.len() > LONGEST_NAME {
            return Err(unknown(text));
        }
        let mut unit = Self::new("", 1.0, Dimension::NONE);
        let mut name = String::new();
        // Alone, `k` could be a kelvin.
        let has_us_length = plain.split(|c: char| !c.is_alphabetic()).any(|word| matches!(word, "ft" | "in"));
        for (index, part) in plain.split('/').enumerate() {
            let mut rest = part.trim().trim_start_matches('(').trim_end_matches(')');
            if index == 0 && rest == "1" && plain.contains('/') {
                continue;
            }
            if index > 0 && rest.is_empty() {
                return Err(unknown(text));
            }
            let mut joint = if index > 0 { "/" } else { "" };
            while !rest.is_empty() {
                let (word, power, after) = split_factor(rest).ok_or_else(|| unknown(text))?;
                let word = if word == "k" && has_us_length { "kip" } else { word };
                let (lead, last) = look_up(word).ok_or_else(|| unknown(word))?;
                let sign = if index > 0 { -1.0 } else { 1.0 };
                name += joint;
                for (factor, power) in lead.into_iter().map(|lead| (lead, 1.0)).chain([(last, power)]) {
                    let power = sign * Dimension::exact_power(power);
                    let dimension = factor.dimension.power(power).ok_or_else(|| unknown(text))?;
                    unit.dimension = unit.dimension.times(dimension);
                    unit.scale *= factor.scale.powf(power);
                    name += &factor.name;
                }
                if power != 1.0 {
                    name += &power.to_string();
                }
                (rest, joint) = (after, "·");
            }
        }
        // A stored trace must be able to read the name back, and joints may have lengthened it.
        if !SCALES.contains(&unit.scale) || name.len() > LONGEST_NAME {
            return Err(unknown(text));
        }
        Ok(Self { name: name.into(), ..unit })
    }

    /// The name in plain characters, as formulas and traces hold it: `N/mm2`.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn is_none(&self) -> bool {
        self.name.is_empty()
    }

    /// Whether a number means the same in both, however each is spelled.
    pub fn is_same_as(&self, other: &Self) -> bool {
        self.dimension == other.dimension && (self.scale / other.scale - 1.0).abs() <= 1e-9
    }

    pub fn is_angle(&self) -> bool {
        matches!(self.name(), "rad" | "mrad" | "deg")
    }

    /// Whether it belongs to this system. A unit of angle, time or temperature suits both.
    pub fn suits(&self, system: System) -> bool {
        let [force, length, ..] = self.dimension.powers();
        let is_decimal = |scale: f64| (scale.log10() - scale.log10().round()).abs() < 1e-9;
        (force == 0.0 && length == 0.0) || is_decimal(self.scale) == (system == System::SI)
    }

    /// The name as a sheet prints it: `N/mm²`.
    pub fn label(&self) -> String {
        if self.name == "deg" { "°".into() } else { superscript(&self.name) }
    }

    /// What follows a number: the label, after a no-break space where it needs one.
    pub fn suffix(&self) -> String {
        if self.is_none() || self.name == "deg" { self.label() } else { format!("\u{a0}{}", self.label()) }
    }

    /// A value in base units, rounded and written in this unit: `217.4 N/mm²`.
    pub fn show(&self, value: f64) -> String {
        format!("{}{}", Rounded::new(value / self.scale, FIGURES), self.suffix())
    }
}

/// Splits `mm2·s` into the word, its power, and what follows the joint.
fn split_factor(text: &str) -> Option<(&str, f64, &str)> {
    let (word, rest) =
        text.split_at(text.find(|c: char| !c.is_alphabetic() && !"°%‰".contains(c)).unwrap_or(text.len()));
    let rest = rest.strip_prefix('^').unwrap_or(rest);
    let digit_at = |index: usize| rest.as_bytes().get(index).is_some_and(u8::is_ascii_digit);
    let in_power = |(index, c): &(usize, char)| {
        c.is_ascii_digit() || (digit_at(index + 1) && if *index == 0 { *c == '-' } else { *c == '.' })
    };
    let (power, rest) = rest.split_at(rest.char_indices().take_while(in_power).count());
    let power = if power.is_empty() { 1.0 } else { power.parse().ok()? };
    (!word.is_empty()).then(|| (word, power, rest.trim_start_matches(['·', '-', '*', '.', ' '])))
}

impl From<Unit> for String {
    fn from(unit: Unit) -> Self {
        unit.name.into_owned()
    }
}

impl TryFrom<String> for Unit {
    type Error = String;

    fn try_from(name: String) -> std::result::Result<Self, String> {
        Self::parse(&name).map_err(|error| error.message().to_owned())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::quantity::units::*;

    #[test]
    fn spellings_of_one_unit_agree() {
        let cases: [(Unit, &[&str]); 6] = [
            (MPA, &["N/mm2", "N/mm²", "N/mm^2", "MPa", "mpa", "n / mm2", "N mm-2", "N·mm⁻²", "MN/m2"]),
            (KNM, &["kNm", "kN·m", "kN-m", "kN.m", "KNM", "kN m", "kN*m", "kN⋅m"]),
            (PER_MM2, &["/mm2", "1/mm2", "rad/mm²", "mm^-2"]),
            (DEG, &["deg", "°", "Degrees", "º"]),
            (KIP_PER_FT, &["kip/ft", "k/ft", "klf"]),
            (KG_PER_M, &["kg/m"]),
        ];
        for (unit, spellings) in cases {
            for spelling in spellings {
                let read = Unit::parse(spelling).unwrap();
                assert_eq!(read.dimension, unit.dimension, "{spelling}");
                assert!((read.scale / unit.scale - 1.0).abs() < 1e-12, "{spelling}");
                assert_eq!(Unit::parse(read.name()).unwrap(), read, "{spelling}");
            }
        }
    }

    #[test]
    fn us_units_have_their_defined_sizes() {
        // NIST Special Publication 811, Appendix B.
        let sizes = [
            ("ksi", 6.894_757),
            ("kip-ft", 1.355_818e6),
            ("k-ft", 1.355_818e6),
            ("in4", 416_231.4),
            ("klf", 14.593_90),
            ("kipf", 4_448.222),
            ("pcf", 157.087_5e-9),
            ("kcf", 157.087_5e-6),
            ("yd", 914.4),
            ("mph", 447.04),
            ("km/h", 277.777_8),
            ("/°F", 1.8),
        ];
        for (name, scale) in sizes {
            assert!((Unit::parse(name).unwrap().scale / scale - 1.0).abs() < 1e-6, "{name}");
        }
    }

    #[test]
    fn doubtful_units_are_refused() {
        for text in ["mN", "mPa", "k", "kN/", "2", "furlong", "mm99999", "kN99", "mm4m4mm4m2mm4m4mm4mm4mm4m", "kN//m"] {
            assert!(Unit::parse(text).is_err(), "{text}");
        }
    }
}
