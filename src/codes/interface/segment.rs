//! The lengths over which a flange can buckle sideways, and what one loading does to each.

use super::{Axis, Flange, Force, Loaded, OnPlan, Root, Seating, Tip};
use crate::error::{Error, Result};
use crate::mechanics::Place;
use crate::quantity::units::SPAN;
use crate::trace::{Calc, Given, Reference};

/// A length of one flange between its own restraints, or of both where theirs are the same.
#[derive(Debug, Clone)]
pub struct Segment {
    pub from: f64,
    pub to: f64,
    pub flange: Flange,
    pub hold: Hold,
    /// Its bay, by index.
    pub bay: usize,
    /// Whether it is a whole cantilever or overhang.
    pub is_cantilever: bool,
    /// Whether its length implies restraints that the input does not place, so that its diagram gives no moment factor.
    pub has_unplaced_restraints: bool,
    /// Whether its given length is more than any ends explain, so that its diagram is only part of the one that buckles.
    pub runs_past_its_ends: bool,
    /// Whether a cantilever has restraints along it which only an analysis of the whole member could count on.
    pub has_uncounted_restraints: bool,
    /// "top flange, 3 m to 6 m", for `Calc::part`.
    pub name: String,
}

#[derive(Debug, Clone)]
pub enum Hold {
    /// The flange is held all along it.
    Throughout,
    Ends([SegmentEnd; 2]),
    Cantilever(Root, Tip),
    Given(Length),
    /// A cantilever of which the input says nothing. This is the refusal.
    Unstated(Error),
}

/// A restraint in the span has the defaults.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct SegmentEnd {
    pub seating: Seating,
    /// `None` is free, by default.
    pub on_plan: Option<OnPlan>,
}

#[derive(Debug, Clone)]
pub enum Length {
    /// On the segment's own length.
    Factor(Given),
    Outright(Given),
    /// A column's, which is on the sheet as `L_E`.
    Recorded,
}

/// A segment whose flange is in compression under one loading.
pub struct Stressed<'a> {
    pub segment: &'a Segment,
    /// The place and size of the greatest sagging moment in it, and of the greatest hogging one.
    pub extremes: [(Place, f64); 2],
    /// Whether a load acts towards the shear centre from a flange that is not held there.
    pub is_destabilised: bool,
    /// The greatest distance of such a load from the shear centre.
    pub load_height: f64,
}

impl Segment {
    pub fn length(&self) -> f64 {
        self.to - self.from
    }

    /// The greatest effective length that ends which are held give: a destabilising load, on a beam that only rests.
    pub fn longest_by_ends(length: f64, depth: f64) -> f64 {
        1.02 * (1.4 * length + 2.0 * depth)
    }

    pub fn is_held(&self) -> bool {
        matches!(self.hold, Hold::Throughout)
    }
}

impl Stressed<'_> {
    /// The greatest moment that compresses its flange: 0 if that sags, and 1 if it hogs.
    pub fn sense(&self) -> usize {
        let [(sag_at, sagging), (hog_at, hogging)] = self.extremes;
        let is_tie = (sagging - hogging).abs() <= 1e-9 * sagging.abs();
        match self.segment.flange {
            Flange::Both if is_tie => usize::from(hog_at.z < sag_at.z),
            Flange::Both => usize::from(hogging > sagging),
            flange => flange as usize,
        }
    }

    /// The size of that moment.
    pub fn moment(&self) -> f64 {
        self.extremes[self.sense()].1.max(0.0)
    }

    /// Whether both flanges are its own, and each is compressed somewhere.
    pub fn compresses_both(&self) -> bool {
        self.segment.flange == Flange::Both && self.extremes.iter().all(|(_, size)| *size > 0.0)
    }

    /// Why no code may take a moment factor from its diagram, if there is a reason.
    pub fn why_no_moment_factor(&self) -> Option<&'static str> {
        let reasons = [
            (self.segment.has_unplaced_restraints, "restraints other than at the ends"),
            (self.segment.runs_past_its_ends, "a length that runs past the ends"),
            (self.moment() == 0.0, "no moment"),
            (self.extremes[1 - self.sense()].1 > self.moment() * (1.0 + 1e-9), "the peak compresses the other flange"),
        ];
        reasons.into_iter().find_map(|(applies, reason)| applies.then_some(reason))
    }
}

impl<'a> Loaded<'a> {
    /// Every segment that this loading must be checked in. It refuses a cantilever that is not described.
    pub fn segments(&self) -> Result<Vec<Stressed<'a>>> {
        let mut stressed = Vec::new();
        for segment in &self.member.segments {
            let extremes = [1.0, -1.0]
                .map(|sign| self.effects.greatest_within(segment.from, segment.to, |effects| sign * effects.m_x));
            let heights = self.forces_within(segment.from, segment.to).map(|force| self.free_height(force, segment));
            let load_height = heights.fold(0.0, f64::max);
            let is_destabilised =
                load_height > 0.0 || (self.member.is_destabilising && self.member.restraints.is_empty());
            let found = Stressed { segment, extremes, is_destabilised, load_height };
            // With no moment to pick a flange, the checks on torque and axial force still need a segment.
            if found.moment() > 0.0 || segment.flange == Flange::Both || !self.is_bent[0] {
                if let Hold::Unstated(refusal) = &segment.hold {
                    return Err(refusal.clone());
                }
                stressed.push(found);
            }
        }
        Ok(stressed)
    }

    /// The loads that bend a length between its ends, or stand on its free tip.
    pub fn forces_within(&self, from: f64, to: f64) -> impl Iterator<Item = &Force> {
        let is_tip = move |z: f64| {
            (z == from || z == to)
                && self.member.supports.iter().all(|support| support.z != z)
                && (z == 0.0 || z == self.member.length)
        };
        self.forces
            .iter()
            .filter(move |force| (force.from < to && from < force.to) || (force.from == force.to && is_tip(force.from)))
    }

    /// Whether the moment between two places is a straight line.
    pub fn has_end_moments_alone(&self, from: f64, to: f64) -> bool {
        !self.forces.iter().any(|force| force.from < to && from < force.to)
            && !self.couples.iter().any(|z| from < *z && *z < to)
    }

    /// A load's distance from the shear centre, if it acts towards it and can move sideways.
    fn free_height(&self, force: &Force, segment: &Segment) -> f64 {
        let flange = if force.height > 0.0 { Flange::Top } else { Flange::Bottom };
        let is_held = self.member.holds(flange, force.from.max(segment.from), force.to.min(segment.to));
        if force.is_towards_centre() && !is_held { force.height.abs() } else { 0.0 }
    }

    /// The id of the greatest moment that compresses a segment's flange.
    pub fn segment_moment(&self, calc: &mut Calc, stressed: &Stressed) -> Result<String> {
        let (place, _) = stressed.extremes[stressed.sense()];
        self.moment_at(calc, Axis::Major, place, ["z_LT", "M_x_LT"], "Greatest in the segment")
    }

    /// Records the effective length that the input gives, under the house id `id`.
    pub fn given_length(
        &self,
        calc: &mut Calc,
        segment: &Segment,
        [id, name]: [&str; 2],
        clause: Reference,
    ) -> Result<()> {
        self.in_house_ids(calc, |calc| match &segment.hold {
            Hold::Given(Length::Outright(length)) => calc.input(id, name, length).unit(SPAN).record().map(drop),
            Hold::Given(Length::Factor(factor)) => {
                let length = self.statics.length(calc, segment.from, segment.to)?;
                calc.input("k_E", "Effective length factor", factor).record()?;
                calc.step(id, name, &format!("k_E * {length}")).unit(SPAN).cite(clause).map(drop)
            }
            _ => Ok(()),
        })
    }
}
