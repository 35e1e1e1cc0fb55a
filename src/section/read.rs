//! The `[section]` table.

use super::catalogue::{self, Name};
use super::properties::GRAVITY;
use super::{Corners, DIMENSIONS, Lettering, Plates, Section, Shape, keys};
use crate::error::Result;
use crate::input::{Field, Table, sheet, squeezed};
use crate::quantity::Dimension;
use crate::quantity::units::{KG_PER_M, KN_PER_M};
use crate::trace::Given;

impl Section {
    /// In house ids, for a method that has no rules for a cold-formed section.
    pub fn read(table: &Table) -> Result<Self> {
        let section = Self::read_under(table, &Lettering::HOUSE)?;
        if section.is_cold_formed() {
            return Err(section.refusal("this method does not cover a cold-formed hollow section"));
        }
        Ok(section)
    }

    /// The section then records itself in that code's notation, whoever asks it to.
    pub fn read_under(table: &Table, lettering: &'static Lettering) -> Result<Self> {
        Self::read_with_finish(table, lettering, None)
    }

    /// The same, where another table has a `cold_formed` key too.
    pub fn read_with_finish(table: &Table, lettering: &'static Lettering, elsewhere: Option<Field>) -> Result<Self> {
        debug_assert_eq!(lettering.clash(), None, "{} gives this id to two quantities", lettering.code);
        let mut stated: Option<(Field, bool)> = None;
        for field in elsewhere.into_iter().chain(table.get("cold_formed")) {
            let flag = field.flag()?;
            if stated.is_some_and(|(_, other)| other != flag) {
                return Err(field.error("the other `cold_formed` says the opposite").help("keep only this one"));
            }
            stated = Some((field, flag));
        }
        let flag = stated.as_ref().map(|(_, flag)| *flag);
        let section = if table.has("shape") { described(table)? } else { listed(table, flag)? };
        let mut section = Self { lettering, span: table.span(), ..section }.finished(table, stated)?;
        section.read_properties(table)?;
        Ok(section)
    }

    fn finished(mut self, table: &Table, stated: Option<(Field, bool)>) -> Result<Self> {
        let named = table.text("name")?.filter(|_| self.is_hollow()).and_then(|name| Name::read(name).is_cold_formed());
        match &stated {
            Some((field, true)) if !self.is_hollow() => {
                return Err(field.error("only hollow sections are covered cold formed").help("remove it"));
            }
            Some((field, flag)) if named.is_some_and(|named| named != *flag) => {
                let finish = if *flag { "hot-finished" } else { "cold-formed" };
                return Err(field
                    .error(format!("the name is of a {finish} section"))
                    .help("remove this, or change the name"));
            }
            _ => {}
        }
        let Some(is_cold_formed) = stated.map(|(_, flag)| flag).or(named) else { return Ok(self) };
        (self.is_cold_formed, self.is_finish_known) = (is_cold_formed, true);
        // A hot-finished section keeps square corners unless this table's own key asks for more.
        if table.has("shape") && (is_cold_formed || table.has("cold_formed")) {
            self = self.with_corners(if is_cold_formed { Corners::ColdFormed } else { Corners::HotFinished });
        }
        if !self.has_room_for_corners() {
            return Err(table
                .error_at("wall", "the corners of so thick a wall leave no side")
                .help("check the dimensions"));
        }
        Ok(self)
    }

    fn read_properties(&mut self, table: &Table) -> Result<()> {
        let mut typed: Vec<_> = keys::properties().filter(|(key, _)| table.has(key)).collect();
        for key in keys::lettered().filter(|key| table.has(key)) {
            if key.starts_with('I') && table.need(key)?.reading()?.unit.dimension == Dimension::LENGTH {
                return Err(table
                    .error_at(key, "keys may be in either case, so this is a second moment of area")
                    .help("for a radius of gyration, write `r_major` or `r_minor`"));
            }
            let (_, id) = self.lettering.meaning(key).map_err(|(fault, cure)| table.error_at(key, fault).help(cure))?;
            if let Some((other, _)) = typed.iter().find(|(_, known)| *known == id) {
                table.at_most_one(other, key)?;
            }
            typed.push((key, id));
        }
        for (key, id) in typed {
            // One modulus cannot stand for two unequal flanges.
            let is_ambiguous = self.shape == Shape::UnequalI && matches!(id, "Z_x" | "Z_y");
            if self.has_property(id) && !is_ambiguous {
                let field = table.need(key)?;
                self.given.push((id, if id == "m_s" { mass(&field)? } else { field.given()? }));
            }
        }
        Ok(())
    }
}

/// US and Indian tables give it as a weight.
fn mass(field: &Field) -> Result<Given> {
    if field.reading()?.unit.dimension != KN_PER_M.dimension {
        return field.given();
    }
    let weight = field.given_as(&KN_PER_M, (1e-4, 1e3))?;
    Ok(Given { value: weight.value / GRAVITY, unit: Some(KG_PER_M) })
}

fn listed(table: &Table, is_cold_formed: Option<bool>) -> Result<Section> {
    if let Some(key) = DIMENSIONS.iter().find(|key| table.has(key)) {
        return Err(table.error_at(key, "a section given by its dimensions needs a `shape`").help(
            "add shape = \"rolled I\", \"welded I\", \"channel\", \"RHS\", \"SHS\" or \"CHS\"; or leave the dimensions out, and `name` is looked up",
        ));
    }
    let Some(name) = table.get("name") else {
        return Err(table
            .error("`section.name` or `section.shape` is missing")
            .help("under [section], add a name such as name = \"UB 457x191x67\""));
    };
    catalogue::section(name.text()?, is_cold_formed).map_err(|error| name.blame(error))
}

fn described(table: &Table) -> Result<Section> {
    let field = table.need("shape")?;
    if ["angle", "tee"].iter().any(|word| field.text().is_ok_and(|text| squeezed(text).contains(word))) {
        return Err(field
            .error("angles and tees are not covered")
            .help("use an I section, a channel or a hollow section"));
    }
    let choice = field.choice()?;
    let mut given: Vec<(&'static str, Given)> = Vec::new();
    let mut read = Vec::new();
    let mut take = |key: &'static str, id: &'static str| -> Result<f64> {
        let value = table.need(key)?.given()?;
        read.push(key);
        given.push((id, value.clone()));
        Ok(value.value)
    };
    let either = |first, second| if table.has(first) { first } else { second };
    let (shape, plates) = match choice {
        "CHS" => {
            let diameter = take("diameter", "D")?;
            (Shape::Chs, Plates::hollow(diameter, diameter, take("wall", "t")?))
        }
        "RHS" => (Shape::Rhs, Plates::hollow(take("depth", "D")?, take("width", "B")?, take("wall", "t")?)),
        "SHS" => {
            let side = take(either("width", "depth"), "B")?;
            if take(either("depth", "width"), "D")? != side {
                return Err(table.error_at("depth", "an SHS is as deep as it is wide").help("write shape = \"RHS\""));
            }
            (Shape::Rhs, Plates::hollow(side, side, take("wall", "t")?))
        }
        _ => {
            let size = |key| table.given(key).map(|given| given.map(|given| given.value));
            let differs =
                |bottom, top| Ok::<_, crate::error::Error>(size(bottom)?.is_some() && size(bottom)? != size(top)?);
            let is_unequal = differs("bottom_width", "width")? || differs("bottom_flange", "flange")?;
            let depth = take("depth", "D")?;
            if is_unequal && choice == "channel" {
                return Err(table.error("a channel with unequal flanges is not covered"));
            } else if is_unequal {
                let widths = [take("width", "B_1")?, take(either("bottom_width", "width"), "B_2")?];
                let flanges = [take("flange", "T_1")?, take(either("bottom_flange", "flange"), "T_2")?];
                (Shape::UnequalI, Plates { depth, widths, flanges, web: take("web", "t")?, radius: 0.0 })
            } else {
                let (width, web, flange) = (take("width", "B")?, take("web", "t")?, take("flange", "T")?);
                let radius =
                    if choice != "welded I" && table.has("root_radius") { take("root_radius", "r")? } else { 0.0 };
                let shape = if choice == "channel" { Shape::Channel } else { Shape::I };
                (shape, Plates { depth, web, widths: [width; 2], flanges: [flange; 2], radius })
            }
        }
    };
    let is_stray =
        |key: &&str| table.has(key) && !read.contains(key) && !(key.starts_with("bottom") && read.contains(&"flange"));
    if let Some(key) = DIMENSIONS.into_iter().find(is_stray) {
        read.dedup();
        return Err(table
            .error_at(key, "this shape has no such dimension")
            .help(format!("remove it; this section is given by {}", read.join(", "))));
    }
    check_fit(table, shape, &plates)?;
    let is_rolled_by_default = table.text("shape")?.is_some_and(|shape| shape.trim().len() == 1);
    Ok(Section {
        name: sheet::name(table)?,
        is_welded: choice == "welded I",
        is_rolled_by_default,
        given,
        ..Section::of(shape, plates)
    })
}

fn check_fit(table: &Table, shape: Shape, plates: &Plates) -> Result<()> {
    let Plates { depth, web, widths, flanges, radius } = *plates;
    let narrowest = widths[0].min(widths[1]);
    let (key, fault) = match shape {
        Shape::Chs if 2.0 * web >= depth => ("wall", "the wall leaves no hole"),
        Shape::Rhs if 3.0 * web >= depth.min(narrowest) => ("wall", "the wall must be under a third of each side"),
        Shape::Chs | Shape::Rhs => return Ok(()),
        _ if flanges[0] + flanges[1] + 2.0 * radius >= depth => ("depth", "the flanges and root radii leave no web"),
        _ if web + 2.0 * radius >= narrowest => ("web", "the web and root radii are as wide as a flange"),
        _ => return Ok(()),
    };
    Err(table.error_at(key, fault).help("check the dimensions and their units"))
}
