//! AISC 360-22, by LRFD or ASD. `docs/aisc360.md` gives the method and its limits.

mod amplification;
mod basis;
mod bearing;
mod combinations;
mod combined;
mod compression;
mod flexure;
pub mod girder;
mod keys;
mod material;
mod notation;
mod open_torsion;
mod shear;
mod slender_elements;
mod tension;
mod torsion;
mod width_thickness;
mod words;

use super::steel::Steel;
use super::strut_length::Approach;
use super::{Case, Code, Factors, Facts, LimitState, Loaded, Locale, Member, Setting, Standard};
use crate::error::Result;
use crate::input::{Mark, Table};
use crate::quantity::{System, units::KSI};
use crate::references::{STATICS, aisc::*};
use crate::section::{Section, Shape};
use crate::trace::{Calc, Paper, Words};
use basis::Design;

pub const STANDARD: Standard = Standard {
    names: &["AISC 360-22|AISC|AISC 360|ANSI/AISC 360-22|AISC 360-2022"],
    lettering: &notation::OPEN,
    locale: Locale { us_units: System::Feet, is_metric: false, paper: Paper::Letter },
    beam_only: &[],
    keys: keys::KEYS,
    read,
};

struct Aisc<'a> {
    design: Design,
    steel: Steel<'a>,
    has_light_live_load: bool,
    /// Whether any combination has snow in it.
    has_snow: Mark,
    doubts: Vec<String>,
    /// `[beam]` or `[column]`.
    member: Table<'a>,
}

/// One member under one loading, as every chapter needs it.
#[derive(Clone, Copy)]
struct Job<'a> {
    design: Design,
    steel: &'a Steel<'a>,
    table: &'a Table<'a>,
    section: &'a Section,
    member: &'a Member<'a>,
    loaded: &'a Loaded<'a>,
    /// Whether any braces that shorten Lcy but not Lcz are taken to hold one flange.
    are_braces_on_a_flange: bool,
}

fn read<'a>(setting: Setting<'_, 'a>) -> Result<Box<dyn Code + 'a>> {
    let Setting { root, material, member, section, .. } = setting;
    let design = match root.choice("design")? {
        Some("LRFD") => Design::Lrfd,
        Some(_) => Design::Asd,
        None => {
            return Err(root
                .error_at("code", "AISC 360 has two methods of design, and `design` is missing")
                .help("under `code`, add design = \"LRFD\" or design = \"ASD\""));
        }
    };
    let has_light_live_load = design == Design::Lrfd && root.flag("light_live_load")?;
    let steel = Steel::read(material, Some(section))?;
    let doubts = material::doubts(&steel, section);
    *section = material::with_design_wall(&steel, section.clone());
    section.lettering = match section.shape {
        Shape::Rhs => &notation::RECTANGULAR,
        Shape::Chs => &notation::ROUND,
        _ => &notation::OPEN,
    };
    Ok(Box::new(Aisc { design, steel, has_light_live_load, has_snow: Mark::new(false), doubts, member }))
}

impl Code for Aisc<'_> {
    fn facts(&self) -> Facts {
        Facts {
            name: format!("AISC 360-22 ({})", self.design.pick("LRFD", "ASD")),
            torsion_method: "Section H3 and AISC Design Guide 9",
            twist: GUIDE_9.at(""),
            twist_limit: None,
            analyses_buckling: false,
            combinations: ASCE_7.at(self.design.pick("2.3.1", "2.4.1")),
            service_combinations: ASCE_7.at("2.4.1"),
            dead_load_factor: self.design.pick(1.2, 1.0),
            deflection: IBC.at("Table 1604.3"),
            loosest_deflection: [180.0, 90.0],
            approach: Approach::Aisc,
            covers_unequal_struts: true,
            strut_length: at("E2"),
            slenderness: at("E2"),
            doubtful_slenderness: None,
            nominal_moments: STATICS,
        }
    }

    fn combine(&self, state: LimitState, variable: &[Case]) -> Vec<Factors> {
        self.has_snow.set(self.has_snow.get() || variable.contains(&Case::Snow));
        match (state, self.design) {
            (LimitState::Ultimate, Design::Lrfd) => combinations::strength(variable, self.has_light_live_load),
            (LimitState::Ultimate, Design::Asd) => combinations::allowable(variable),
            _ => combinations::service(variable),
        }
    }

    fn record_steel(&self, calc: &mut Calc) -> Result<()> {
        calc.speaking(notation::OPEN.notation, |calc| {
            if self.steel.record_yield(calc, None)? > 100.01 * KSI.scale {
                calc.warn("The yield stress is over 100 ksi, which is the most of any steel that Section A3.1 lists.");
            }
            self.steel.doubt_nominal_strength(calc, &["S235", "S275", "S355", "S460"]);
            self.steel.record_modulus(calc, 29_000.0 * KSI.scale, at("Symbols"))
        })?;
        self.doubts.iter().for_each(|doubt| calc.warn(doubt));
        if self.has_snow.get() {
            calc.not_checked(
                "snow loads from before ASCE 7-22",
                "A snow load from ASCE 7-16 or earlier, which needs greater factors. Snow is taken at strength level.",
            );
        }
        if self.has_light_live_load {
            calc.assume(
                "The live load is 100 psf or less, and not in a garage or a place of public assembly, so it takes a \
                 factor of 0.5 where roof load, snow or wind leads.",
            );
        }
        Ok(())
    }

    fn record_shear_modulus(&self, calc: &mut Calc) -> Result<()> {
        basis::record_shear_modulus(calc, &self.steel)
    }

    fn allows_for_sway(&self) -> bool {
        ["second_order", "direct_analysis"].iter().all(|key| self.member.flag(key).unwrap_or(false))
    }

    fn is_at_working_load(&self) -> bool {
        self.design == Design::Asd
    }

    fn cases_at_strength_level(&self) -> &'static [Case] {
        &[Case::Snow, Case::Wind]
    }

    fn words(&self) -> Words {
        self.design.pick(words::LRFD, words::ASD)
    }

    fn check(&self, calc: &mut Calc, loaded: &Loaded) -> Result<()> {
        let (member, section) = (loaded.member, loaded.member.section);
        let are_braces_on_a_flange = section.shape == Shape::I && !member.restraints.is_empty();
        let (design, steel, table) = (self.design, &self.steel, &self.member);
        let job = Job { design, steel, table, section, member, loaded, are_braces_on_a_flange };
        job.state_scope(calc);
        compression::doubt_braces(calc, job)?;
        calc.worst_of(|calc| job.check(calc))
    }
}

impl Job<'_> {
    fn check(self, calc: &mut Calc) -> Result<()> {
        let has_warping = self.loaded.has_torsion && !self.section.is_hollow();
        if self.loaded.axial > 0.0 {
            compression::check(calc, self)?;
        } else if self.loaded.axial < 0.0 {
            tension::check(calc, self)?;
        }
        let bending = flexure::Bending::record(calc, self)?;
        if has_warping {
            open_torsion::check(calc, self, &bending)?;
        } else {
            flexure::check(calc, self, &bending)?;
        }
        shear::check(calc, self, has_warping)?;
        combined::check(calc, self, &bending)?;
        if self.loaded.has_torsion && self.section.is_hollow() {
            torsion::check(calc, self, &bending)?;
        }
        bearing::check(calc, self)
    }

    fn state_scope(&self, calc: &mut Calc) {
        calc.assume(self.design.pick(
            "Any load given already combined is from LRFD's combinations. Any wind load is at strength level.",
            "Any load given already combined is from ASD's combinations. Any wind load is at strength level.",
        ));
        if !self.member.is_column {
            calc.not_checked("ponding", "Ponding, and any rain, ice, flood or seismic load.");
        }
    }
}
