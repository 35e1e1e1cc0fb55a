//! Eurocode 3: EN 1993-1-1:2005 for beams and columns, with torsion by SCI P385, and EN 1993-1-5 for plate girders.

mod annex;
mod checks;
mod class;
mod combinations;
mod compression;
mod cross_section;
mod diagram;
pub mod girder;
mod interaction;
mod lateral;
mod material;
mod notation;
mod plastic;
mod plates;
mod shear;
mod shear_area;
mod tension;
mod torque;
mod torsion;
mod twisting;
mod web;
mod worst_section;

use super::steel::Steel;
use super::strut_length::Approach;
use super::{Case, Code, CodeKeys, Factors, Facts, LimitState, Loaded, Locale, Member, Setting, Standard, StrutCurve};
use crate::error::Result;
use crate::input::{Key, Kind, Mark, Table};
use crate::quantity::units::{DEG, KNM, M, MM};
use crate::references::eurocode::*;
use crate::section::Section;
use crate::trace::Calc;
use annex::Annex;

pub const STANDARD: Standard = Standard {
    names: &["EN 1993-1-1|EC3|Eurocode 3|Eurocode|EN 1993|EN 1993-1-1:2005|BS EN 1993-1-1|BS EN 1993-1-1:2005"],
    beam_only: &[],
    lettering: &notation::LETTERING,
    locale: Locale::HOUSE,
    keys: CodeKeys { top: TOP_KEYS, material: material::KEYS, beam: &[C1, M_CR, LTB_CASE], column: COLUMN_KEYS },
    read,
};

const TOP_KEYS: &[Key] = &[
    Key::new("annex|national_annex", Kind::Choice(annex::NAMES), "the national choices")
        .usual()
        .labelled("National annex"),
    Key::new(
        "combination_rule",
        Kind::Choice(&["6.10", "6.10ab|6.10a and 6.10b|6.10a and b"]),
        "the expressions of EN 1990 that combine the load cases",
    )
    .or("6.10"),
];

const C1: Key = Key::new("C1|C_1", Kind::Number, "factor on the critical moment, in place of the analysis")
    .between(0.5, 5.0)
    .unless(&["M_cr"]);
const M_CR: Key =
    Key::new("M_cr|Mcr", Kind::Quantity(KNM), "elastic critical moment, in place of the analysis").unless(&["C1"]);
const LTB_CASE: Key = Key::new(
    "ltb_case",
    Kind::Choice(&["rolled|special|6.3.2.3", "general|6.3.2.2"]),
    "the curves for lateral-torsional buckling",
)
.labelled("Buckling curves");

const COLUMN_KEYS: &[Key] = &[
    C1,
    M_CR,
    LTB_CASE,
    Key::new("torsional_length|Lcz", Kind::Quantity(M), "the effective length for twisting in compression")
        .between(10.0, 2000e3),
    Key::new("brace_offset", Kind::Quantity(MM), "from the centroid to minor-axis braces that hold one flange")
        .between(0.0, 5e3),
];

struct Eurocode<'a> {
    annex: &'static Annex,
    /// Whether `combination_rule` asks for 6.10a and 6.10b.
    is_split: Option<bool>,
    /// Only loads that have cases are combined for service.
    has_combined: Mark,
    steel: Steel<'a>,
    section: Section,
    /// `[beam]` or `[column]`.
    table: Table<'a>,
}

fn read<'a>(Setting { root, material, member, section, .. }: Setting<'_, 'a>) -> Result<Box<dyn Code + 'a>> {
    let Some(annex) = root.choice("annex")? else {
        return Err(root
            .error_at("code", "the Eurocode needs its national choices")
            .help("below `code`, add annex = \"UK\" or annex = \"recommended\""));
    };
    member.at_most_one("C1", "M_cr")?;
    Ok(Box::new(Eurocode {
        annex: Annex::named(annex),
        is_split: root.choice("combination_rule")?.map(|rule| rule == "6.10ab"),
        has_combined: Mark::new(false),
        steel: Steel::read(material, Some(section))?,
        section: section.clone(),
        table: member,
    }))
}

impl Code for Eurocode<'_> {
    fn facts(&self) -> Facts {
        Facts {
            name: format!("EN 1993-1-1 with {}", self.annex.title),
            torsion_method: "the method of SCI P385",
            twist: P385,
            twist_limit: Some(2.0 * DEG.scale),
            analyses_buckling: true,
            combinations: EN_1990.at(if self.is_split == Some(true) { "(6.10a), (6.10b)" } else { "(6.10)" }),
            service_combinations: EN_1990.at("(6.14b)"),
            dead_load_factor: combinations::GAMMA_G,
            deflection: self.annex.deflection,
            loosest_deflection: [200.0, 180.0],
            approach: Approach::Ec3,
            covers_unequal_struts: true,
            strut_length: EN_1993_1_1.at("6.3.1.3"),
            slenderness: EN_1993_1_1.at("6.3.1.3"),
            doubtful_slenderness: Some(180.0),
            nominal_moments: crate::references::BS_2000.at("4.7.7"),
        }
    }

    fn combine(&self, state: LimitState, variable: &[Case]) -> Vec<Factors> {
        self.has_combined.set(self.has_combined.get() || state == LimitState::Service);
        combinations::combine(self.annex, self.is_split == Some(true), state, variable)
    }

    fn record_steel(&self, calc: &mut Calc) -> Result<()> {
        material::record(calc, self)
    }

    fn record_shear_modulus(&self, calc: &mut Calc) -> Result<()> {
        self.steel.record_shear_modulus(calc, Some((81e3, EN_1993_1_1.at("3.2.6"))))
    }

    fn check(&self, calc: &mut Calc, loaded: &Loaded) -> Result<()> {
        if self.is_split.is_some() && !self.has_combined.get() {
            calc.warn(
                "Given in the input but not used, since the Eurocode combines no load cases here: combination_rule.",
            );
        }
        checks::all(calc, self, loaded)
    }

    fn strut_curve(&self, calc: &mut Calc, _: &Member) -> Result<Option<Box<dyn StrutCurve>>> {
        Ok(Some(Box::new(compression::Strut::of(calc, self)?)))
    }
}
