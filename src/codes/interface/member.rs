//! A beam or a column as a code sees it, whatever the loading. Positions run from its left end, or its bottom.

use super::Segment;
use crate::input::first_spelling;
use crate::section::Section;
use crate::trace::Given;

/// On the sheet already are the section, the steel and `L`; and where any loading compresses the member, the effective
/// lengths `L_Ex` and `L_Ey` and their slendernesses `lambda_x` and `lambda_y`. Those are house ids.
#[derive(Clone)]
pub struct Member<'a> {
    pub section: &'a Section,
    /// It has one bay. Only forces from an analysis can show a load between its ends.
    pub is_column: bool,
    /// A column whose only moments are the nominal ones from its beams' reactions.
    pub is_simple_construction: bool,
    pub length: f64,
    pub bays: Vec<Bay>,
    pub supports: Vec<Support>,
    /// `restrained = true` is one of these, on both flanges and from end to end.
    pub restraints: Vec<Restraint>,
    /// How every cantilever or overhang is held, if the input says.
    pub root_and_tip: Option<(Root, Tip)>,
    /// The lengths between restraints, flange by flange.
    pub segments: Vec<Segment>,
    /// The input says so outright, though it may give no load a height.
    pub is_destabilising: bool,
    /// In bending about the major axis, then the minor.
    pub is_simple_or_cantilever: [bool; 2],
    /// Whether one end can move sideways relative to the other, in each plane of bending.
    pub sways: [bool; 2],
    /// Whether each bay's own diagram is the one between the restraints in that plane.
    pub is_braced_at_ends_only: [bool; 2],
    /// The longest between restraints to buckling about each axis, with no factor for the ends.
    pub unbraced_lengths: [f64; 2],
    /// The longest length between places that hold the section against twist.
    pub twist_length: f64,
    /// Whether every axial load that compresses it is in the wind case.
    pub is_compressed_by_wind_alone: bool,
    /// At holes, for tension.
    pub net_area: Option<Given>,
}

/// A span or an overhang.
#[derive(Debug, Clone)]
pub struct Bay {
    pub from: f64,
    pub to: f64,
    /// The end of a cantilever or an overhang that is its tip: 0 for the left, 1 for the right.
    pub tip: Option<usize>,
    /// "span AB". It is empty where there is one bay.
    pub name: String,
}

#[derive(Debug, Clone, Copy)]
pub struct Support {
    pub z: f64,
    /// In bending about the major axis.
    pub is_built_in: bool,
    pub end: super::SegmentEnd,
    pub is_warping_fixed: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Flange {
    Top,
    Bottom,
    Both,
}

impl Flange {
    pub fn includes(self, other: Self) -> bool {
        self == Self::Both || self == other
    }
}

/// A flange held sideways at a point, where `from` is `to`, or along a length.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Restraint {
    pub flange: Flange,
    pub from: f64,
    pub to: f64,
}

/// How the flanges are held against turning on plan.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum OnPlan {
    #[default]
    Free,
    CompressionFlangePartlyFixed,
    PartlyFixed,
    CompressionFlangeFixed,
    Fixed,
}

/// How a support holds the beam upright.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, PartialOrd, Ord)]
pub enum Seating {
    /// Sideways and against twist.
    #[default]
    Held,
    BottomFlangeFixed,
    Resting,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Root {
    TopFlangeHeld,
    PartlyHeldAgainstTwist,
    HeldAgainstTwist,
    BuiltIn,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tip {
    Free,
    TopFlangeHeld,
    HeldAgainstTwist,
    Both,
}

/// The input's words for each variant, in their order.
macro_rules! choices {
    ($name:ident: $($variant:ident = $words:literal),*) => {
        impl $name {
            pub const CHOICES: &[&str] = &[$($words),*];

            pub fn named(choice: &str) -> Self {
                [$(Self::$variant),*].into_iter().find(|variant| variant.name() == choice).expect("it is a choice")
            }

            pub fn name(self) -> &'static str {
                first_spelling(Self::CHOICES[self as usize])
            }
        }
    };
}

choices!(Flange: Top = "top", Bottom = "bottom", Both = "both");
choices!(OnPlan: Free = "free", CompressionFlangePartlyFixed = "compression flange partly fixed",
    PartlyFixed = "partly fixed", CompressionFlangeFixed = "compression flange fixed", Fixed = "fixed");
choices!(Seating: Held = "held|held against twist", BottomFlangeFixed = "bottom flange fixed", Resting = "resting");
choices!(Root: TopFlangeHeld = "top flange held", PartlyHeldAgainstTwist = "partly held against twist",
    HeldAgainstTwist = "held against twist", BuiltIn = "built in");
choices!(Tip: Free = "free", TopFlangeHeld = "top flange held", HeldAgainstTwist = "held against twist", Both = "both");

impl Member<'_> {
    /// The length of the span behind a segment that is an overhang.
    pub fn back_span(&self, segment: &Segment) -> Option<f64> {
        let back = self.bays.get(if segment.bay == 0 { 1 } else { segment.bay - 1 })?;
        segment.is_cantilever.then_some(back.to - back.from)
    }

    pub fn holds_both(&self, from: f64, to: f64) -> bool {
        self.holds(Flange::Top, from, to) && self.holds(Flange::Bottom, from, to)
    }

    /// Whether a flange is held sideways all the way between two places, which may be one.
    pub fn holds(&self, flange: Flange, from: f64, to: f64) -> bool {
        let at_support =
            |support: &Support| (support.z, support.z) == (from, to) && support.end.seating == Seating::Held;
        let covers =
            |restraint: &Restraint| restraint.flange.includes(flange) && restraint.from <= from && to <= restraint.to;
        self.supports.iter().any(at_support) || self.restraints.iter().any(covers)
    }
}
