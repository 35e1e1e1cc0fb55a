//! The families of sections. Each table is read when it is first needed.

use super::Listing;
use crate::input::squeezed;
use crate::references::{AISC_SHAPES, BS_4, EN_10210, EN_10219, EN_10365, IS_808, IS_808_SIZES, IS_1161, IS_4923};
use crate::section::{Corners, Shape};
use crate::trace::Reference;
use std::sync::OnceLock;

#[derive(Debug)]
pub struct Family {
    /// The name, then other spellings, parted by `|`.
    names: &'static str,
    pub description: &'static str,
    pub standard: Reference,
    pub shape: Shape,
    table: &'static str,
    listings: OnceLock<Vec<Listing>>,
}

macro_rules! family {
    ($names:literal, $description:literal, $standard:expr, $shape:ident, $file:literal) => {
        Family {
            names: $names,
            description: $description,
            standard: $standard,
            shape: Shape::$shape,
            table: include_str!(concat!("../../../data/sections/", $file, ".csv")),
            listings: OnceLock::new(),
        }
    };
}

pub static FAMILIES: [Family; 36] = [
    family!("UB|UKB", "UK universal beams", EN_10365, I, "uk_ub"),
    family!("UC|UKC", "UK universal columns", EN_10365, I, "uk_uc"),
    family!("PFC|UKPFC", "UK parallel flange channels", EN_10365, Channel, "uk_pfc"),
    family!("RHS|HFRHS", "Hot-finished rectangular hollow sections", EN_10210, Rhs, "uk_rhs"),
    family!("SHS|HFSHS", "Hot-finished square hollow sections", EN_10210, Rhs, "uk_shs"),
    family!("CHS|HFCHS", "Hot-finished circular hollow sections", EN_10210, Chs, "uk_chs"),
    family!("CFRHS", "Cold-formed rectangular hollow sections", EN_10219, Rhs, "uk_cfrhs"),
    family!("CFSHS", "Cold-formed square hollow sections", EN_10219, Rhs, "uk_cfshs"),
    family!("CFCHS", "Cold-formed circular hollow sections", EN_10219, Chs, "uk_cfchs"),
    family!("IPE", "European I sections", EN_10365, I, "eu_ipe"),
    family!("HEA|IPBl", "European wide flange sections, light", EN_10365, I, "eu_hea"),
    family!("HEB|IPB", "European wide flange sections", EN_10365, I, "eu_heb"),
    family!("HEM|IPBv", "European wide flange sections, heavy", EN_10365, I, "eu_hem"),
    family!("ISMB|MB", "Indian medium weight beams", IS_808, I, "is808_ismb"),
    family!("ISWB|WB", "Indian wide flange beams", IS_808, I, "is808_iswb"),
    family!("ISMC|MC", "Indian medium weight channels", IS_808, Channel, "is808_ismc"),
    family!("ISJB|JB", "Indian junior beams", IS_808_SIZES, I, "is808_isjb"),
    family!("ISLB|LB", "Indian light weight beams", IS_808_SIZES, I, "is808_islb"),
    family!("ISHB|HB", "Indian heavy weight beams", IS_808_SIZES, I, "is808_ishb"),
    family!("ISSC|SC", "Indian column sections", IS_808_SIZES, I, "is808_issc"),
    family!("NPB|ISNPB", "Indian narrow parallel flange beams", IS_808_SIZES, I, "is808_npb"),
    family!("WPB|ISWPB", "Indian wide parallel flange beams", IS_808_SIZES, I, "is808_wpb"),
    family!("ISJC|JC", "Indian junior channels", IS_808_SIZES, Channel, "is808_isjc"),
    family!("ISLC|LC", "Indian light weight channels", IS_808_SIZES, Channel, "is808_islc"),
    family!("ISRHS", "Indian rectangular hollow sections", IS_4923, Rhs, "is4923_rhs"),
    family!("ISSHS", "Indian square hollow sections", IS_4923, Rhs, "is4923_shs"),
    family!("ISCHS", "Indian circular hollow sections", IS_1161, Chs, "is1161_chs"),
    family!("W", "US wide-flange shapes", AISC_SHAPES, I, "us_w"),
    family!("S", "US standard beams", AISC_SHAPES, I, "us_s"),
    family!("M", "US miscellaneous shapes", AISC_SHAPES, I, "us_m"),
    family!("HP", "US bearing piles", AISC_SHAPES, I, "us_hp"),
    family!("C", "US standard channels", AISC_SHAPES, Channel, "us_c"),
    family!("US-MC|MC", "US miscellaneous channels", AISC_SHAPES, Channel, "us_mc"),
    family!("HSS-rect|HSS", "US rectangular and square HSS", AISC_SHAPES, Rhs, "us_hss_rect"),
    family!("HSS-round|HSS", "US round HSS", AISC_SHAPES, Chs, "us_hss_round"),
    family!("Pipe", "US pipe", AISC_SHAPES, Chs, "us_pipe"),
];

/// Sizes that are no longer rolled. They answer to their names, but are never listed or selected.
pub(super) static SUPERSEDED: Family = family!("UB|UKB", "Superseded UK universal beams", BS_4, I, "uk_ub_bs4");

impl Family {
    pub fn name(&self) -> &'static str {
        self.spellings().next().unwrap_or_default()
    }

    pub(super) fn spellings(&self) -> impl Iterator<Item = &'static str> {
        self.names.split('|')
    }

    /// `HSS` names two families, and so does `MC`.
    pub fn named(name: &str) -> Vec<&'static Self> {
        let name = squeezed(name);
        FAMILIES.iter().filter(|family| family.answers_to(&name)).collect()
    }

    pub(super) fn answers_to(&self, letters: &str) -> bool {
        let is_same = |known: &[u8]| {
            known.iter().filter(|byte| byte.is_ascii_alphabetic()).map(u8::to_ascii_lowercase).eq(letters.bytes())
        };
        self.names.as_bytes().split(|byte| *byte == b'|').any(is_same)
    }

    pub fn is_american(&self) -> bool {
        self.standard == AISC_SHAPES
    }

    pub fn is_hollow(&self) -> bool {
        matches!(self.shape, Shape::Rhs | Shape::Chs)
    }

    /// Whether it is cold formed, where its standard says. The Indian ones cover both kinds.
    pub(in crate::section) fn is_cold_formed(&self) -> Option<bool> {
        (self.standard != IS_4923 && self.standard != IS_1161).then(|| self.is_hollow() && self.standard != EN_10210)
    }

    pub(super) fn corners(&self) -> Corners {
        match self.standard {
            _ if self.shape != Shape::Rhs => Corners::Square,
            standard if standard == EN_10210 => Corners::HotFinished,
            standard if standard == EN_10219 => Corners::ColdFormed,
            _ => Corners::TwoWalls,
        }
    }

    /// Whether a name with no letters may mean one of these. More families would make more such names doubtful.
    pub(super) fn needs_no_letters(&self) -> bool {
        [EN_10365, EN_10210, IS_808].contains(&self.standard)
    }

    /// The tables are our own, with no quoted cells, and a test reads every row.
    pub fn listings(&'static self) -> impl Iterator<Item = &'static Listing> {
        let read = || {
            let mut rows = self.table.lines().map(|line| line.split(',').collect::<Vec<_>>());
            let head = rows.next().unwrap_or_default();
            let listing = |row: Vec<&'static str>| {
                Listing::read(self, row[0], &|column| row[head.iter().position(|name| *name == column)?].parse().ok())
            };
            rows.map(listing).collect()
        };
        self.listings.get_or_init(read).iter()
    }
}
