//! Recording a section's dimensions and properties, each with where it came from. Every id here is a house id.

use super::{Section, Shape, keys};
use crate::error::{Error, Result};
use crate::quantity::{System, units::LB_PER_FT};
use crate::trace::{Calc, Detail, parsed};

const DIMENSIONS: [&str; 9] = ["D", "B", "B_1", "B_2", "t", "T", "T_1", "T_2", "r"];

pub(super) const GRAVITY: f64 = 9806.65;

/// A pound is a force, so a sheet in feet has the weight `w_s` in place of the mass `m_s`.
fn is_weight(calc: &Calc, id: &str) -> bool {
    id == "m_s" && calc.units() == System::Feet
}

impl Section {
    /// Records the dimensions, and every property that the input or the catalogue gives.
    pub fn record(&self, calc: &mut Calc) -> Result<()> {
        calc.speaking(self.lettering.notation, |calc| {
            self.record_values(calc)?;
            // Any other channel has its shear centre worked on the way to its warping constant.
            if self.tabulated("e_b").is_some() {
                self.derive_one(calc, "e_0")?;
            }
            self.warn_of_doubts(calc)
        })
    }

    /// Works out those of these properties that are not recorded yet, and any that they need.
    pub fn derive(&self, calc: &mut Calc, ids: &[&str]) -> Result<()> {
        calc.speaking(self.lettering.notation, |calc| ids.iter().try_for_each(|id| self.derive_one(calc, id)))
    }

    pub fn has_property(&self, id: &str) -> bool {
        self.formula(id).is_some()
    }

    /// A property in base units, whether or not the sheet has reached it.
    pub fn property(&self, calc: &Calc, id: &str) -> f64 {
        let recorded = calc.recorded(&self.lettering.notation.id(id));
        recorded.map_or_else(|| self.unaided(id).unwrap_or_default(), |step| step.value)
    }

    /// A figure that the section's published table prints, in base units. The US tables have `t_nom`, and the ratios of
    /// width to thickness `flange_ratio` and `web_ratio`, which is D/t for a round section.
    pub fn tabulated(&self, id: &str) -> Option<f64> {
        self.listing.filter(|listing| listing.is_tabulated() && !self.is_worked_out)?.property(id)
    }

    /// A property as a sheet of its own would have it.
    pub(super) fn unaided(&self, id: &str) -> Result<f64> {
        Ok(self.in_scratch(&[id])?[0])
    }

    /// These properties from the dimensions alone.
    pub(super) fn worked_from_dimensions(&self, ids: &[&str]) -> Result<Vec<f64>> {
        Self { given: Vec::new(), is_worked_out: true, ..self.clone() }.in_scratch(ids)
    }

    pub(super) fn in_scratch(&self, ids: &[&str]) -> Result<Vec<f64>> {
        let mut scratch = Calc::new(System::SI, Detail::Results);
        self.record_values(&mut scratch)?;
        ids.iter().map(|id| self.derive_one(&mut scratch, id).and_then(|()| scratch.value(id))).collect()
    }

    fn record_values(&self, calc: &mut Calc) -> Result<()> {
        for id in DIMENSIONS {
            let Some(value) = self.plates.dimension(self.shape, id).or(self.given(id).map(|given| given.value)) else {
                continue;
            };
            if id == "t" && self.tabulated("t_nom").is_some() {
                self.look_up(calc, "t_nom")?;
            }
            let (name, unit, _) = self.describe(id);
            let changed = self.wall_source.filter(|_| id == "t");
            match (self.given(id), self.listing) {
                (Some(given), _) => calc.input(id, name, given).unit(unit).record()?,
                (None, Some(listing)) => {
                    let source = changed.unwrap_or(listing.source(id));
                    calc.looked_up(id, name, value, source).unit(unit).cite(listing.family.standard)?
                }
                (None, None) => {
                    calc.looked_up(id, name, value, changed.unwrap_or("from the name")).unit(unit).record()?
                }
            };
        }
        for id in keys::property_ids() {
            if is_weight(calc, id) {
                self.record_weight(calc, false)?;
            } else if let Some(given) = self.given(id) {
                let (name, unit, _) = self.describe(id);
                let draft = calc.input(id, name, given).unit(unit);
                if self.listing.is_some() { draft.source("given, in place of the catalogue's") } else { draft }
                    .record()?;
            } else {
                self.look_up(calc, id)?;
            }
        }
        Ok(())
    }

    /// Records the catalogue's value, if it has one that still holds.
    fn look_up(&self, calc: &mut Calc, id: &str) -> Result<bool> {
        let listing = self.listing.filter(|_| !self.is_worked_out || id == "m_s");
        let Some((listing, value)) = listing.and_then(|listing| Some((listing, listing.property(id)?))) else {
            return Ok(false);
        };
        if self.rests_on_given(id)? {
            return Ok(false);
        }
        let (name, unit, _) = self.describe(id);
        calc.looked_up(id, name, value, listing.source(id)).unit(unit).cite(listing.family.standard)?;
        Ok(true)
    }

    fn derive_one(&self, calc: &mut Calc, id: &str) -> Result<()> {
        if is_weight(calc, id) {
            return self.record_weight(calc, true);
        }
        if calc.has(id) || self.look_up(calc, id)? {
            return Ok(());
        }
        let formula = self.formula(id).ok_or_else(|| Error::new(format!("a {} has no `{id}`", self.kind())))?;
        parsed::formula(formula)?.ids().into_iter().try_for_each(|id| self.derive_one(calc, id))?;
        let (name, unit, reference) = self.describe(id);
        calc.step(id, name, formula).unit(unit).cite(reference)?;
        if self.listing.is_none() && matches!(id, "A" | "I_x" | "I_y" | "Z_px" | "Z_py" | "J") {
            self.note_what_is_neglected(calc, id);
            self.warn_of_taper(calc, id)?;
        }
        Ok(())
    }

    /// Records `w_s`. One that is neither given nor listed is worked out only if it is needed.
    fn record_weight(&self, calc: &mut Calc, is_needed: bool) -> Result<()> {
        let name = "Weight";
        match (self.given("m_s"), self.listing) {
            _ if calc.has("w_s") => return Ok(()),
            (Some(mass), _) => {
                calc.looked_up("w_s", name, mass.value * GRAVITY, "from the mass given").shown_in(LB_PER_FT).record()
            }
            (None, Some(listing)) => {
                let weight = listing.lb_per_ft() * LB_PER_FT.scale;
                calc.looked_up("w_s", name, weight, "catalogue").shown_in(LB_PER_FT).cite(listing.family.standard)
            }
            (None, None) if is_needed => {
                self.derive_one(calc, "A")?;
                calc.step("w_s", name, "A * 490[lb/ft3]").shown_in(LB_PER_FT).record()
            }
            (None, None) => return Ok(()),
        }
        .map(drop)
    }

    fn note_what_is_neglected(&self, calc: &mut Calc, id: &str) {
        let has_radius = self.plates.radius > 0.0;
        match self.shape {
            Shape::Chs => {}
            Shape::Rhs if has_radius => {}
            Shape::Rhs if id == "J" => calc.assume("The torsion constants neglect the corner radii."),
            Shape::Rhs => calc.warn(
                "Properties worked out on this sheet take the corners as square, which overstates those of a \
                 rolled hollow section by several per cent. Set cold_formed under [section] to true or false, give \
                 the tabulated values, or use a catalogue name.",
            ),
            _ if self.is_welded => calc.assume("Section properties neglect the welds."),
            _ if has_radius => calc.assume("Properties worked out on this sheet take the flanges as parallel."),
            _ => calc.assume(
                "Properties worked out on this sheet take the flanges as parallel and neglect the root fillets.",
            ),
        }
    }

    /// Whether an override has left the catalogue's value for this property out of step.
    fn rests_on_given(&self, id: &str) -> Result<bool> {
        // The other formulae rest on the plates, which a table's values and a tapered outline's do not quite match.
        let follows_always = matches!(id, "r_x" | "r_y" | "Z_x" | "Z_y" | "Gamma" | "r_ts" | "x_o" | "r_o" | "H");
        let is_of_plates = self.shape == Shape::Chs
            || self.listing.is_some_and(|listing| !listing.is_tabulated() && !listing.is_tapered());
        let can_follow = follows_always || (is_of_plates && id != "m_s");
        let Some(formula) = self.formula(id).filter(|_| !self.given.is_empty() && can_follow) else {
            return Ok(false);
        };
        for id in parsed::formula(formula)?.ids() {
            if self.given(id).is_some() || self.rests_on_given(id)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
