//! Rounding numbers for print.

use compact_str::{CompactString, ToCompactString, format_compact};
use std::fmt;

/// The significant figures of a result.
pub const FIGURES: usize = 4;

/// A number as printed: digits, and a power of ten that is a multiple of three.
#[derive(Debug, Clone, PartialEq)]
pub struct Rounded {
    pub negative: bool,
    pub digits: CompactString,
    pub exponent: i32,
}

impl Rounded {
    /// Trailing zeros stay only where they are significant: 102 exactly is `102`, but 0.14701 is `0.1470`.
    pub fn new(value: f64, figures: usize) -> Self {
        if value == 0.0 || !value.is_finite() {
            return Self { negative: false, digits: format_compact!("{}", value.abs()), exponent: 0 };
        }
        let size = value.abs();
        let (mut digits, power, rounded) = by_scaling(size, figures).unwrap_or_else(|| by_printing(size, figures));
        let is_exact = (rounded / size - 1.0).abs() < 1e-13;
        if is_exact {
            digits.truncate(digits.trim_end_matches('0').len());
        }
        let whole_number_fits = (is_exact && power == 4) || ((4..6).contains(&power) && digits.len() as i32 > power);
        let exponent = if (-3..4).contains(&power) || whole_number_fits { 0 } else { power.div_euclid(3) * 3 };
        let point = power - exponent + 1;
        if point <= 0 {
            digits.insert_str(0, &"0.000"[..2 + point.unsigned_abs() as usize]);
        } else if (point as usize) < digits.len() {
            digits.insert(point as usize, '.');
        } else {
            digits += &"0".repeat(point as usize - digits.len());
        }
        Self { negative: value < 0.0, digits, exponent }
    }

    /// A value that someone typed: all of its figures if they are few, else the usual number.
    pub fn as_given(value: f64) -> Self {
        let full = Self::new(value, 8);
        if full.digits.trim_start_matches(['0', '.']).len() <= 7 { full } else { Self::new(value, FIGURES) }
    }

    /// A value in the very unit that it was typed in.
    pub fn as_typed(value: f64) -> Self {
        let full = Self::new(value, 12);
        if (full.value() - value).abs() <= 1e-15 * value.abs() { full } else { Self::as_given(value) }
    }

    /// The size as formula text: `29.88e6`.
    pub fn magnitude(&self) -> CompactString {
        if self.exponent == 0 { self.digits.clone() } else { format_compact!("{}e{}", self.digits, self.exponent) }
    }

    pub fn value(&self) -> f64 {
        let size: f64 = self.magnitude().parse().unwrap_or(f64::NAN);
        if self.negative { -size } else { size }
    }
}

/// The figures of a size, the power of ten of the first, and the size that they stand for.
type Figures = (CompactString, i32, f64);

fn by_printing(size: f64, figures: usize) -> Figures {
    let scientific = format_compact!("{:.*e}", figures - 1, size);
    let (mantissa, power) = scientific.split_once('e').unwrap_or_default();
    (mantissa.chars().filter(|c| *c != '.').collect(), power.parse().unwrap_or(0), scientific.parse().unwrap_or(size))
}

/// The same, several times faster, unless the error of one product could change the last figure.
fn by_scaling(size: f64, figures: usize) -> Option<Figures> {
    let power = size.log10().floor() as i32;
    let shift = figures as i32 - 1 - power;
    // Up to here a power of ten is exact.
    let ten_to = |power: u32| (power <= 19).then(|| 10_u64.pow(power) as f64);
    let (scale, least) = (ten_to(shift.unsigned_abs())?, ten_to(figures as u32 - 1)?);
    let scaled = if shift < 0 { size / scale } else { size * scale };
    let whole = scaled.round();
    let is_sure = figures <= 12 && (scaled - whole).abs() < 0.49 && least < whole && whole < 10.0 * least;
    is_sure.then(|| ((whole as u64).to_compact_string(), power, if shift < 0 { whole * scale } else { whole / scale }))
}

/// For prose and tables: `−29.88 × 10⁶`, which no line break can split.
impl fmt::Display for Rounded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.negative { "−" } else { "" }, self.digits)?;
        if self.exponent != 0 {
            write!(f, "\u{a0}×\u{a0}10{}", superscript(&self.exponent.to_string()))?;
        }
        Ok(())
    }
}

pub(super) const RAISED: [(char, char); 11] = [
    ('0', '⁰'),
    ('1', '¹'),
    ('2', '²'),
    ('3', '³'),
    ('4', '⁴'),
    ('5', '⁵'),
    ('6', '⁶'),
    ('7', '⁷'),
    ('8', '⁸'),
    ('9', '⁹'),
    ('-', '⁻'),
];

/// Raises the digits and minus signs of `text`.
pub fn superscript(text: &str) -> String {
    text.chars().map(|c| RAISED.iter().find(|(plain, _)| *plain == c).map_or(c, |(_, raised)| *raised)).collect()
}

/// A utilisation to two decimals, or to as many as keep it apart from 1 and from 0.
pub fn ratio_text(ratio: f64) -> String {
    if ratio > 0.0 && ratio < 0.001 {
        return "0.00".into();
    } else if ratio == 0.0 || !(0.005..1e4).contains(&ratio) {
        return Rounded::new(ratio, 2).to_string();
    }
    let mut texts = (2..17).map(|decimals| format!("{ratio:.decimals$}"));
    texts.find(|text| ratio == 1.0 || text.parse() != Ok(1.0)).unwrap_or_else(|| ratio.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_print_as_an_engineer_writes_them() {
        let cases = [
            (102.0, "102"),
            (0.14701, "0.1470"),
            (681_630.0, "681.6e3"),
            (1.7593e12, "1.759e12"),
            (1317.2, "1317"),
            (30_331.25, "30.33e3"),
            (9999.7, "10.00e3"),
            (0.007, "0.007"),
            (1.789e-8, "17.89e-9"),
            (4000.0, "4000"),
            (12_000.0, "12000"),
            (-0.0, "0"),
            (205_000.0, "205e3"),
            (0.000_94, "940e-6"),
        ];
        for (value, text) in cases {
            assert_eq!(Rounded::new(value, FIGURES).magnitude(), text);
        }
        assert_eq!(Rounded::new(-0.0, FIGURES).to_string(), "0");
        assert_eq!(Rounded::as_typed(102.345_678_9).magnitude(), "102.3456789");
        assert_eq!(Rounded::as_typed(20.0 + 7.0 / 12.0).magnitude(), "20.58");
        assert_eq!(Rounded::as_given(52_291.0).magnitude(), "52291");
        assert_eq!(Rounded::as_given(248.211_262).magnitude(), "248.2");
    }

    #[test]
    fn rounding_is_within_half_a_unit_of_the_last_figure() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let value = (rng.f64() - 0.5) * 10f64.powi(rng.i32(-20..20));
            let rounded = Rounded::new(value, FIGURES);
            assert!((rounded.value() / value - 1.0).abs() <= 5e-4, "{value}");
            assert_eq!(rounded.exponent % 3, 0);
        }
    }

    #[test]
    fn scaling_gives_what_printing_does() {
        let mut rng = fastrand::Rng::with_seed(2);
        let mut scaled = 0;
        for _ in 0..20_000 {
            // Short decimals are the ones that fall on a tie.
            let mantissa = if rng.bool() { rng.f64() } else { f64::from(rng.u32(1..200_000)) };
            let (size, figures) = (mantissa * 10f64.powi(rng.i32(-12..12)), rng.usize(1..17));
            if let Some(found) = by_scaling(size, figures) {
                assert_eq!(found, by_printing(size, figures), "{size} to {figures}");
                scaled += 1;
            }
        }
        assert!(scaled > 10_000);
    }

    #[test]
    fn a_ratio_never_hides_which_side_of_one_it_is() {
        for (ratio, text) in [
            (1.0004, "1.0004"),
            (0.9996, "0.9996"),
            (1.0, "1.00"),
            (0.856, "0.86"),
            (0.00123, "0.0012"),
            (0.00028, "0.00"),
        ] {
            assert_eq!(ratio_text(ratio), text);
        }
    }
}
