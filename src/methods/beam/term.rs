//! A load once it is on the sheet: its ids, and its numbers for the solvers.

use super::load::{Action, Extent};
use crate::mechanics::{BeamLoad, Continuous, Loading};
use crate::methods::member::Tag;

/// A set of bays, one to a bit from the left.
pub type Bays = u16;
pub const ALL_BAYS: Bays = Bays::MAX;

/// One force, moment or torque. Its other steps are `z_n`, `z_n_a`, `z_n_b`, `c_n` and `gamma_f_n`.
#[derive(Debug, Clone)]
pub struct Term {
    pub number: usize,
    pub action: Action,
    pub extent: Extent<f64>,
    /// The steps that hold its sizes, at its start and its end. They differ only if it varies.
    pub ids: [String; 2],
    pub sizes: [f64; 2],
    pub gamma_f: f64,
    pub eccentricity: f64,
    /// Above the shear centre.
    pub height: f64,
    /// Whether it is a torque that a force's eccentricity causes.
    pub is_derived: bool,
    pub tag: Option<Tag>,
    pub is_patterned: bool,
    /// Where a spread load is present.
    pub bays: Bays,
}

#[derive(Default, Clone)]
pub struct Loads(pub Vec<Term>);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Level {
    /// As the terms stand.
    Factored,
    /// Each divided by its own load factor.
    Working,
}

impl Term {
    /// Whether any of it acts towards the shear centre, and so adds to a twist.
    pub fn is_towards_centre(&self) -> bool {
        self.sizes.iter().any(|size| size * self.height > 0.0)
    }

    /// The formula for its size. It can head a product without brackets.
    pub fn size(&self, level: Level) -> String {
        let id = &self.ids[0];
        if level == Level::Factored { id.clone() } else { format!("({id} / gamma_f_{})", self.number) }
    }

    /// Where it starts and ends, on a beam of this length.
    pub fn reach(&self, length: f64) -> [f64; 2] {
        match self.extent {
            Extent::Point(z) | Extent::Couple(z) => [z, z],
            Extent::Part(from, to) | Extent::Varying(from, to) => [from, to],
            Extent::Whole => [0.0, length],
            Extent::End(end) => [end as f64 * length; 2],
        }
    }

    /// The bays that it lies in.
    pub fn bays_reached(&self, beam: &Continuous) -> Bays {
        let [from, to] = self.reach(beam.nodes[beam.nodes.len() - 1]);
        let is_loaded = |bay: &usize| {
            if from == to { *bay == beam.bay_at(from) } else { from < beam.nodes[bay + 1] && beam.nodes[*bay] < to }
        };
        (0..beam.nodes.len() - 1).filter(is_loaded).map(|bay| 1 << bay).sum()
    }

    /// As the bending solver takes it, with a spread load cut to each bay that it is present in.
    pub fn on(&self, beam: &Continuous, level: Level) -> Vec<BeamLoad> {
        let [from, to] = self.reach(beam.nodes[beam.nodes.len() - 1]);
        let [size, end] = self.sizes.map(|size| if level == Level::Factored { size } else { size / self.gamma_f });
        let in_bay = |(bay, ends): (usize, &[f64])| {
            let cut = [from.max(ends[0]), to.min(ends[1])];
            let sizes = cut.map(|z| size + (end - size) * (z - from) / (to - from));
            (self.bays >> bay & 1 == 1 && cut[0] < cut[1]).then_some(BeamLoad::Spread {
                from: cut[0],
                to: cut[1],
                sizes,
            })
        };
        match self.extent {
            Extent::Point(z) => vec![BeamLoad::Point { z, size }],
            // A sagging moment turns the left end clockwise, and the right end the other way.
            Extent::End(1) => vec![BeamLoad::Couple { z: to, size: -size }],
            Extent::End(_) | Extent::Couple(_) => vec![BeamLoad::Couple { z: from, size }],
            _ => beam.nodes.windows(2).enumerate().filter_map(in_bay).collect(),
        }
    }
}

impl Loads {
    pub fn of(&self, action: Action) -> Vec<&Term> {
        self.0.iter().filter(|term| term.action == action).collect()
    }

    /// Compression is positive. Loads that cancel leave nothing.
    pub fn axial(&self) -> f64 {
        let sizes = || self.0.iter().filter(|term| term.action == Action::Axial).map(|term| term.sizes[0]);
        Some(sizes().sum::<f64>()).filter(|sum| sum.abs() > 1e-12 * sizes().map(f64::abs).sum::<f64>()).unwrap_or(0.0)
    }

    pub fn on(&self, beam: &Continuous, action: Action, level: Level) -> Vec<BeamLoad> {
        self.0.iter().filter(|term| term.action == action).flat_map(|term| term.on(beam, level)).collect()
    }

    /// As the torsion solver takes them, on a beam of one bay.
    pub fn torques(&self, beam: &Continuous, level: Level) -> Loading {
        let mut loading = Loading::default();
        for load in self.on(beam, Action::Torque, level) {
            match load {
                BeamLoad::Spread { from, to, sizes } => loading.spreads.push((from, to, sizes[0])),
                BeamLoad::Point { z, size } | BeamLoad::Couple { z, size } => loading.points.push((z, size)),
            }
        }
        loading
    }

    /// The ends and middles of the bays, and every place where a load starts or stops.
    pub fn breaks(&self, layout: &super::layout::Layout) -> Vec<f64> {
        layout.landmarks().chain(self.0.iter().flat_map(|term| term.reach(layout.length()))).collect()
    }
}
