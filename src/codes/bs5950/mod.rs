//! BS 5950-1, in its 1990 and 2000 editions, with torsion after SCI P057. Its symbols are the house ids.

mod axial_class;
mod buckling;
pub mod capacity;
mod checks;
pub mod class;
mod combinations;
mod compression;
mod cross_section;
mod effective_length;
mod lateral;
mod moment_factor;
pub mod strength;
mod strut;
mod tension;
mod torsion;
mod web;

use super::steel::{MATERIAL_FACTOR, Steel};
use super::strut_length::Approach;
use super::{Case, Code, CodeKeys, Factors, Facts, LimitState, Loaded, Locale, Member, Setting, Standard, StrutCurve};
use crate::error::Result;
use crate::input::{Key, Kind, Table};
use crate::quantity::units::{CM2, DEG};
use crate::references::{BS_1990, BS_2000, P057};
use crate::section::Lettering;
use crate::trace::{Calc, Given, Reference};

pub const STANDARD: Standard = Standard {
    names: &["BS 5950-1:2000|BS 5950:2000|BS 5950|BS 5950-1", "BS 5950-1:1990|BS 5950:1990"],
    beam_only: &["BS 5950-1:1990"],
    lettering: &Lettering::HOUSE,
    locale: Locale::HOUSE,
    keys: CodeKeys { top: &[], material: &[MATERIAL_FACTOR], beam: BEAM_KEYS, column: &[HOLED_AREA, WEB_CONNECTION] },
    read,
};

const BEAM_KEYS: &[Key] = &[
    Key::new("m|mLT|m_LT", Kind::Number, "equivalent uniform moment factor for buckling").between(0.4, 1.0),
    Key::new("m_x|mx", Kind::Number, "the same for major-axis bending in the member checks")
        .labelled("Moment factor, major axis")
        .between(0.4, 1.0),
    Key::new("m_y|my", Kind::Number, "the same for minor-axis bending")
        .labelled("Moment factor, minor axis")
        .between(0.4, 1.0),
    Key::new("n", Kind::Number, "slenderness correction factor of the 1990 code")
        .when(&[("/code", "BS 5950-1:1990")])
        .between(0.4, 1.5),
    Key::new("u", Kind::Number, "buckling parameter").between(0.5, 1.2),
    Key::new("x", Kind::Number, "torsional index").between(1.0, 500.0),
    HOLED_AREA,
    WEB_CONNECTION,
];
const HOLED_AREA: Key =
    Key::new("holed_area", Kind::Quantity(CM2), "gross area of the flange or web that has the holes");
const WEB_CONNECTION: Key = Key::new(
    "web_connection",
    Kind::Choice(&["bolted", "welded"]),
    "how a channel in tension is joined, if by its web alone",
);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edition {
    Of1990,
    Of2000,
}

impl Edition {
    /// The first of two things in the 1990 edition, and the second in the 2000 one.
    pub fn pick<T>(self, of_1990: T, of_2000: T) -> T {
        if self == Self::Of1990 { of_1990 } else { of_2000 }
    }

    pub fn clause(self, of_1990: &'static str, of_2000: &'static str) -> Reference {
        self.pick(BS_1990.at(of_1990), BS_2000.at(of_2000))
    }
}

struct Bs5950<'a> {
    edition: Edition,
    steel: Steel<'a>,
    /// `[beam]` or `[column]`.
    table: Table<'a>,
    is_beam: bool,
}

fn read<'a>(Setting { name, root, material, member, section }: Setting<'_, 'a>) -> Result<Box<dyn Code + 'a>> {
    let edition = if name == BS_1990.label { Edition::Of1990 } else { Edition::Of2000 };
    if edition == Edition::Of1990 && section.is_cold_formed() {
        return Err(root
            .error_at("code", "a cold-formed section is not covered under the 1990 edition")
            .help("write code = \"BS 5950-1:2000\""));
    }
    Ok(Box::new(Bs5950 {
        edition,
        steel: Steel::read(material, Some(section))?,
        table: member,
        is_beam: root.has("beam"),
    }))
}

impl Bs5950<'_> {
    /// One of the keys that only a beam has.
    fn given(&self, key: &str) -> Result<Option<Given>> {
        if self.is_beam { self.table.given(key) } else { Ok(None) }
    }
}

impl Code for Bs5950<'_> {
    fn facts(&self) -> Facts {
        let edition = self.edition;
        Facts {
            name: edition.pick(BS_1990.label, BS_2000.label).into(),
            torsion_method: "the method of SCI P057",
            twist: P057,
            twist_limit: Some(2.0 * DEG.scale),
            analyses_buckling: false,
            combinations: edition.clause("Table 2", "Table 2"),
            service_combinations: edition.clause("2.5.1", "2.5.1"),
            dead_load_factor: 1.4,
            deflection: edition.clause("2.5.1", "2.5.2"),
            loosest_deflection: [200.0, 180.0],
            approach: Approach::Bs5950,
            covers_unequal_struts: false,
            strut_length: BS_2000.at("4.7.3"),
            slenderness: BS_2000.at("4.7.2"),
            doubtful_slenderness: Some(180.0),
            nominal_moments: BS_2000.at("4.7.7"),
        }
    }

    fn combine(&self, state: LimitState, variable: &[Case]) -> Vec<Factors> {
        combinations::combine(state, variable)
    }

    fn record_steel(&self, calc: &mut Calc) -> Result<()> {
        strength::record_with_modulus(calc, &self.steel, self.edition)
    }

    fn record_shear_modulus(&self, calc: &mut Calc) -> Result<()> {
        self.steel.record_shear_modulus(calc, None)
    }

    fn check(&self, calc: &mut Calc, loaded: &Loaded) -> Result<()> {
        checks::all(calc, self, loaded)
    }

    fn strut_curve(&self, calc: &mut Calc, member: &Member) -> Result<Option<Box<dyn StrutCurve>>> {
        let area = if calc.has("A_eff") { Some(calc.value("A_eff")?) } else { None };
        Ok(Some(Box::new(calc.trial(|calc| strut::Strut::with_area(calc, member.section, area))?)))
    }
}
