//! The elastic lateral-torsional buckling of a whole member under one loading, whatever the code.

mod crowded;
mod fixed_flange;
mod model;

pub use crowded::{CLOSE, NEAR};
pub use model::{Reading, flange_heights, is_fixed_on_plan, monosymmetry};

use super::{Buckled, Flange, Force, Loaded, Member, Restraint, Root};
use crate::mechanics::{Axial, Bent, Mode, Place, Raised, Slender, Stability};
use crate::trace::Calc;

/// A member's supports, restraints and loads, as the eigenvalue analysis takes them.
pub struct Model<'a> {
    loaded: &'a Loaded<'a>,
    heights: [f64; 2],
    slender: Slender,
    loads: Vec<Raised>,
    axial: Axial,
}

impl Model<'_> {
    pub fn is_held_as(&self, other: &Self) -> bool {
        self.slender.braces == other.slender.braces
    }

    /// The lowest mode, if its factor on the loads is under `ceiling`. The search starts at `likely`.
    pub fn buckle(&self, likely: f64, ceiling: f64) -> Stability {
        let loaded = self.loaded;
        let moment = |z| loaded.effects.at(Place { z, is_past: false }).m_x;
        let ends = loaded.forces.iter().flat_map(|force| [force.from, force.to]);
        let breaks: Vec<f64> = ends.chain(loaded.couples.iter().copied()).collect();
        self.slender.buckle(
            &Bent { moment: &moment, breaks: &breaks, loads: &self.loads, axial: self.axial },
            likely,
            ceiling,
        )
    }
}

impl Member<'_> {
    /// Whether a load at this height above the shear centre is on a post or a hanger, and not on the section itself.
    pub fn is_clear_of_flange(&self, calc: &Calc, height: f64) -> bool {
        let (plates, flange) = (&self.section.plates, usize::from(height < 0.0));
        height.abs()
            > flange_heights(calc, self.section)[flange].abs() + plates.flanges[flange] / 2.0 + 0.05 * plates.depth
    }
}

impl Loaded<'_> {
    /// Whether a load or a reaction could tip the section over, even about a compression flange that is held.
    pub fn can_tip(&self, calc: &Calc) -> bool {
        let member = self.member;
        let is_free = |force: &Force| {
            let flange = if force.height > 0.0 { Flange::Top } else { Flange::Bottom };
            !member.holds(flange, force.from, force.to)
                || (!member.holds_both(force.from, force.to) && member.is_clear_of_flange(calc, force.height))
        };
        let has_loose_root =
            matches!(member.root_and_tip, Some((Root::TopFlangeHeld | Root::PartlyHeldAgainstTwist, _)));
        // Any load on a cantilever acts towards its compression flange, from beyond it.
        let has_cantilever = member.bays.iter().any(|bay| bay.tip.is_some() && !member.holds_both(bay.from, bay.to));
        !member.section.is_hollow()
            && (has_loose_root
                || has_cantilever
                || self.forces.iter().any(|force| force.is_towards_centre() && is_free(force)))
    }

    /// Whether a load acts towards a flange that alone is held, from within the section or beyond its other flange.
    /// The section turns about that flange, so such a load adds to a twist even at the shear centre.
    pub fn pushes_on_held_flange(&self, calc: &Calc) -> bool {
        let (member, heights) = (self.member, flange_heights(calc, self.member.section));
        let pushes = |force: &Force, &Restraint { flange, from, to }: &Restraint| {
            let (from, to) = (from.max(force.from), to.min(force.to));
            let (held, upward) = if flange == Flange::Top { (heights[0], 1.0) } else { (heights[1], -1.0) };
            let is_towards_it =
                upward * (held - force.height) > 0.0 && force.sizes.iter().any(|size| upward * size < 0.0);
            from <= to && is_towards_it && !member.holds_both(from, to)
        };
        !member.section.is_hollow()
            && self.forces.iter().any(|force| member.restraints.iter().any(|restraint| pushes(force, restraint)))
    }

    /// Shows the buckled shape.
    pub fn draw(&self, calc: &mut Calc, mode: &Mode) {
        if calc.is_full() {
            let thirds = |ends: &[f64]| [1.0, 2.0, 3.0].map(|third| ends[0] + (ends[1] - ends[0]) * third / 3.0);
            let places: Vec<f64> = [0.0].into_iter().chain(mode.nodes().windows(2).flat_map(thirds)).collect();
            let flanges = flange_heights(calc, self.member.section)
                .map(|height| places.iter().map(|z| mode.sideways(*z, height)).collect());
            self.statics.draw_buckled(calc, self.member, &Buckled { places, flanges });
        }
    }
}
