//! Elastic lateral-torsional buckling of a whole uniform member, by finite elements.
//!
//! With v the shear centre's sideways movement and φ the twist, a point at height a moves v + aφ. The critical factor μ
//! is the least at which this energy can reach zero:
//!
//! ∫(EI·v″² + GJ·φ′² + EΓ·φ″²)dz + μ[∫(2M·v″φ + 2M·zj·φ′² − q·a·φ²)dz − ΣP·a·φ² − N∫((v′ + ac·φ′)² + r²·φ′²)dz]
//!
//! The section keeps its shape, and its deflection before it buckles is neglected.

mod band;
mod elements;
mod mesh;
#[cfg(test)]
mod tests;

use std::f64::consts::PI;

#[derive(Debug, Clone)]
pub struct Slender {
    /// The ends of the bays, from zero. They only set the size of the elements.
    pub bays: Vec<f64>,
    /// EI about the minor axis.
    pub bending: f64,
    /// GJ
    pub torsion: f64,
    /// EΓ
    pub warping: f64,
    /// zj, which is positive where the top flange is the larger.
    pub monosymmetry: f64,
    pub braces: Vec<Brace>,
}

/// It acts at a point, where `from` is `to`, or all along a length.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Brace {
    pub from: f64,
    pub to: f64,
    pub against: Motion,
}

/// Heights are above the shear centre.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Motion {
    Sideways {
        height: f64,
    },
    Twist,
    /// At a point only, by a spring of this moment per radian.
    TwistElastically {
        stiffness: f64,
    },
    TurningOnPlan {
        height: f64,
    },
    Warping,
}

/// A load that has a height. A point load ends where it starts.
#[derive(Debug, Clone, Copy)]
pub struct Raised {
    pub from: f64,
    pub to: f64,
    /// Downward, at `from` and at `to`. Those of a spread load are per length.
    pub sizes: [f64; 2],
    pub height: f64,
}

pub struct Bent<'a> {
    /// Sagging, which compresses the top flange.
    pub moment: &'a dyn Fn(f64) -> f64,
    /// Where the moment is not smooth.
    pub breaks: &'a [f64],
    pub loads: &'a [Raised],
    pub axial: Axial,
}

/// N, which is the same all along.
#[derive(Debug, Clone, Copy, Default)]
pub struct Axial {
    pub compression: f64,
    /// ac, the height of the centroid.
    pub height: f64,
    /// r², the square of the polar radius of gyration about the centroid.
    pub gyration: f64,
}

#[derive(Debug, Clone)]
pub enum Stability {
    /// It is not held enough to stand with no load.
    Mechanism,
    Buckles(Mode),
    /// Up to the greatest factor that was asked about.
    Stable,
}

#[derive(Debug, Clone)]
pub struct Mode {
    /// On all the loads together.
    pub factor: f64,
    nodes: Vec<f64>,
    /// v and φ at each node, then their slopes there, to any scale.
    shape: Vec<[f64; 2]>,
}

impl Brace {
    pub fn at(z: f64, against: Motion) -> Self {
        Self { from: z, to: z, against }
    }
}

impl Slender {
    /// The lowest mode, if its factor is under `ceiling`. A good guess at it, `likely`, only saves time.
    pub fn buckle(&self, bent: &Bent, likely: f64, ceiling: f64) -> Stability {
        self.buckle_finely(bent, [likely, ceiling], 1.0)
    }

    fn buckle_finely(&self, bent: &Bent, [likely, ceiling]: [f64; 2], fineness: f64) -> Stability {
        let mesh = mesh::Mesh::of(self, bent, fineness);
        let pencil = elements::assemble(self, bent, &mesh);
        if !pencil.is_stable(0.0) {
            return Stability::Mechanism;
        }
        pencil.lowest(likely, ceiling).map_or(Stability::Stable, |(factor, vector)| {
            Stability::Buckles(Mode { factor, shape: mesh.movements(vector.as_flattened()), nodes: mesh.nodes })
        })
    }

    /// The stiffness against twist at both ends of a span that gives it this longer effective length in uniform bending.
    ///
    /// The mode is then cos αz with a little cosh βz, which frees the ends to warp. The spring takes its torque there.
    pub fn spring_for(&self, span: f64, effective: f64) -> f64 {
        let alpha = PI / effective;
        let stiffness = self.torsion + self.warping * alpha * alpha;
        // α²/β², which is zero with no warping stiffness.
        let share = self.warping * alpha * alpha / stiffness;
        let angle = alpha * span / 2.0;
        stiffness * alpha * (angle.tan() + share.powf(1.5) * (angle / share.sqrt()).tanh()) / (1.0 + share)
    }
}

impl Mode {
    /// The sideways movement of a point at this height.
    pub fn sideways(&self, z: f64, height: f64) -> f64 {
        let element = mesh::element_at(&self.nodes, z);
        let [values, ..] = elements::shapes(self.nodes[element], self.nodes[element + 1], z);
        values.iter().zip(&self.shape[2 * element..]).map(|(value, [v, phi])| value * (v + height * phi)).sum()
    }

    pub fn nodes(&self) -> &[f64] {
        &self.nodes
    }
}
