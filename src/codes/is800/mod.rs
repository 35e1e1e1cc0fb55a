//! IS 800:2007 with Amendment 1, by limit states. `docs/is800.md` gives the method and its limits.

mod bending;
mod checks;
mod class;
mod combinations;
mod compression;
mod critical_moment;
mod cross_section;
mod effective_length;
mod interaction;
mod lateral;
mod material;
mod notation;
mod shear;
mod table_42;
mod tension;
mod torsion;
mod web;

use super::steel::Steel;
use super::strut_length::Approach;
use super::{Case, Code, CodeKeys, Factors, Facts, LimitState, Loaded, Locale, Member, Setting, Standard, StrutCurve};
use crate::error::Result;
use crate::input::{Key, Kind, Table};
use crate::quantity::units::DEG;
use crate::references::{P057, is800::at};
use crate::section::Section;
use crate::trace::{Calc, Words};

pub const STANDARD: Standard = Standard {
    names: &["IS 800:2007|IS 800"],
    beam_only: &[],
    lettering: &notation::LETTERING,
    locale: Locale::HOUSE,
    keys: CodeKeys { top: &[], material: material::KEYS, beam: MEMBER_KEYS, column: MEMBER_KEYS },
    read,
};

const MEMBER_KEYS: &[Key] = &[Key::new(
    "critical_moment",
    Kind::Choice(&["effective length|8.2.2.1|Table 15", "Annex E|Table 42"]),
    "how the elastic critical moment allows for the loading",
)
.or("effective length")];

struct Is800<'a> {
    steel: Steel<'a>,
    section: Section,
    /// Whether a tube's finish is our default.
    is_finish_assumed: bool,
    /// Whether the input has `cold_formed`.
    is_finish_given: bool,
    /// `[beam]` or `[column]`.
    table: Table<'a>,
}

fn read<'a>(Setting { root, material, member, section, .. }: Setting<'_, 'a>) -> Result<Box<dyn Code + 'a>> {
    // The Indian standards cover tubes of both kinds, and the cold-formed one is the weaker.
    let is_finish_assumed = section.take_as_cold_formed_unless_known();
    let is_finish_given = root.table("section")?.has("cold_formed") || member.has("cold_formed");
    let steel = Steel::read(material, Some(section))?;
    Ok(Box::new(Is800 { steel, section: section.clone(), is_finish_assumed, is_finish_given, table: member }))
}

impl Code for Is800<'_> {
    fn facts(&self) -> Facts {
        Facts {
            name: "IS 800:2007 with Amendment 1".into(),
            torsion_method: "the method of SCI P057, since IS 800 has none",
            twist: P057,
            twist_limit: Some(2.0 * DEG.scale),
            analyses_buckling: false,
            combinations: at("Table 4"),
            service_combinations: at("Table 4"),
            dead_load_factor: 1.5,
            deflection: at("Table 6"),
            loosest_deflection: [150.0, 120.0],
            approach: Approach::Is800,
            covers_unequal_struts: false,
            strut_length: at("7.2.2"),
            slenderness: at("7.1.2.1"),
            doubtful_slenderness: None,
            nominal_moments: at("7.3.3"),
        }
    }

    fn combine(&self, state: LimitState, variable: &[Case]) -> Vec<Factors> {
        combinations::combine(state, variable)
    }

    fn record_steel(&self, calc: &mut Calc) -> Result<()> {
        material::record(calc, self)
    }

    fn record_shear_modulus(&self, calc: &mut Calc) -> Result<()> {
        self.steel.record_shear_modulus(calc, Some((76.9e3, at("2.2.4.1"))))
    }

    fn check(&self, calc: &mut Calc, loaded: &Loaded) -> Result<()> {
        calc.worst_of(|calc| checks::all(calc, self, loaded))
    }

    fn words(&self) -> Words {
        Words(&[("since no net_area is given", "which is left to the design of the joint")])
    }

    fn strut_curve(&self, calc: &mut Calc, member: &Member) -> Result<Option<Box<dyn StrutCurve>>> {
        Ok(Some(Box::new(compression::Strut::of(calc, member.section)?)))
    }
}
