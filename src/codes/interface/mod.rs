//! What joins a method to a design code. A method describes a member and one loading of it; the code checks that.

mod combination;
mod keys;
mod loaded;
mod locale;
mod member;
mod segment;

pub use combination::{Case, Factors, LimitState};
pub use keys::{CodeKeys, member_keys};
pub use loaded::{Axis, Bearing, Buckled, Effects, Force, Loaded, Statics, Station};
pub use locale::Locale;
pub use member::{Bay, Flange, Member, OnPlan, Restraint, Root, Seating, Support, Tip};
pub use segment::{Hold, Length, Segment, SegmentEnd, Stressed};

use super::{STANDARDS, strut_length::Approach};
use crate::error::Result;
use crate::input::{Table, first_spelling};
use crate::section::{Lettering, Section};
use crate::trace::{Calc, Reference, Words};

/// A design code, before an input has made its choices.
pub struct Standard {
    /// Its choices for `code`, each with any other spellings.
    pub names: &'static [&'static str],
    /// Those of them that cover no columns.
    pub beam_only: &'static [&'static str],
    pub lettering: &'static Lettering,
    pub locale: Locale,
    pub keys: CodeKeys,
    pub read: for<'a> fn(Setting<'_, 'a>) -> Result<Box<dyn Code + 'a>>,
}

/// What a code reads its own keys from. One that is given and never read is warned of, so read each where it is used.
pub struct Setting<'s, 'a> {
    /// The choice of `code`.
    pub name: &'static str,
    pub root: &'s Table<'a>,
    pub material: Table<'a>,
    /// `[beam]` or `[column]`.
    pub member: Table<'a>,
    /// A code may change the wall that it is designed with.
    pub section: &'s mut Section,
}

/// A design code with its steel and its options. It writes in its own ids, which are its printed symbols.
pub trait Code: Sync {
    fn facts(&self) -> Facts;

    /// The combinations in which the dead load and exactly these variable cases act, each leading in turn, with the
    /// dead load high and low. The method asks for every subset of the cases, and drops what is repeated.
    fn combine(&self, state: LimitState, variable: &[Case]) -> Vec<Factors>;

    /// Records the strengths, the partial factors and `E`.
    fn record_steel(&self, calc: &mut Calc) -> Result<()>;

    /// Records `G`, unless it is recorded. The method needs it to solve the twist.
    fn record_shear_modulus(&self, calc: &mut Calc) -> Result<()>;

    /// Makes every check of strength and stability under one ultimate loading.
    ///
    /// It runs once for each loading to find the ratios, and again for those that govern. Put each check, with the
    /// working that only it needs, in a `Calc::part`: one for each segment and bearing. A member
    /// with one loading, one segment and no bearing is run only once, so then no id may be checked twice.
    fn check(&self, calc: &mut Calc, loaded: &Loaded) -> Result<()>;

    /// Whether the forces already allow for sway, so that a column that sways may have its own length as a strut.
    fn allows_for_sway(&self) -> bool {
        false
    }

    /// Whether its checks of strength are made at working load, against allowable strengths.
    fn is_at_working_load(&self) -> bool {
        false
    }

    /// The cases whose unfactored loads are already as rare as its checks of strength need.
    fn cases_at_strength_level(&self) -> &'static [Case] {
        &[]
    }

    /// In place of the methods' own, which are British.
    fn words(&self) -> Words {
        Words(&[])
    }

    /// The strength of the member as a strut, for comparing effective lengths. It follows `check`.
    fn strut_curve(&self, _calc: &mut Calc, _member: &Member) -> Result<Option<Box<dyn StrutCurve>>> {
        Ok(None)
    }
}

/// What a method says or does in a code's name.
pub struct Facts {
    /// As in "It is checked to …", with any annex or method of design.
    pub name: String,
    /// As in "with torsion by …".
    pub torsion_method: &'static str,
    /// For the twist, and its limit.
    pub twist: Reference,
    /// At working load, in radians, where the input gives none.
    pub twist_limit: Option<f64>,
    /// Whether its critical moment is from an analysis of the whole member. If so, `warping_fixed` bears on it.
    pub analyses_buckling: bool,
    pub combinations: Reference,
    pub service_combinations: Reference,
    /// For the self weight, where the loads have no cases.
    pub dead_load_factor: f64,
    pub deflection: Reference,
    /// The span over the greatest deflection that it suggests under variable load, and the same for a cantilever.
    pub loosest_deflection: [f64; 2],
    /// What gives a column's effective length by default.
    pub approach: Approach,
    /// Whether it has rules for a column whose flanges differ.
    pub covers_unequal_struts: bool,
    pub strut_length: Reference,
    pub slenderness: Reference,
    /// Over this a column is warned of, unless the code sees to that itself.
    pub doubtful_slenderness: Option<f64>,
    /// For the eccentricity of a beam's reaction in simple construction.
    pub nominal_moments: Reference,
}

/// Compressive strength against slenderness, in plain numbers.
pub trait StrutCurve {
    /// The id of the area that the strength acts on.
    fn area(&self) -> &'static str;
    /// "curve b"
    fn name(&self, axis: Axis) -> String;
    fn strength(&self, axis: Axis, slenderness: f64) -> f64;
    fn euler_strength(&self, slenderness: f64) -> f64;
}

impl Standard {
    /// Whether another code has this id for a different quantity, as `I_y` is for either axis.
    pub fn has_another_meaning(&self, id: &str) -> bool {
        let notations = || STANDARDS.iter().map(|standard| standard.lettering.notation);
        let mut house_ids = notations().flat_map(|notation| notation.0).map(|(house, _)| house.trim_end_matches('*'));
        house_ids.any(|house| self.lettering.notation.id(house) != id && notations().any(|other| other.id(house) == id))
    }

    /// The one that an input names, and its choice of `code`.
    pub fn named_in(root: &Table) -> Result<(&'static Self, &'static str)> {
        let name = root.choice("code")?.unwrap_or(first_spelling(STANDARDS[0].names[0]));
        let standard =
            STANDARDS.iter().find(|standard| standard.names.iter().any(|names| first_spelling(names) == name));
        Ok((standard.unwrap_or(&STANDARDS[0]), name))
    }
}
