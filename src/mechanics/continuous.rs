//! The exact bending of a uniform beam on any number of supports, for a unit EI.
//!
//! The three-moment equations give the moment at each support. Each bay is then solved by Macaulay's method.

use super::Place;

#[derive(Debug, Clone, PartialEq)]
pub struct Continuous {
    /// The ends of the bays, from zero.
    pub nodes: Vec<f64>,
    /// The left end, then the right. Every node between them is a simple support.
    pub ends: [Fixity; 2],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fixity {
    Free,
    Pinned,
    BuiltIn,
}

/// Downward and clockwise are positive.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum BeamLoad {
    Point { z: f64, size: f64 },
    Spread { from: f64, to: f64, sizes: [f64; 2] },
    Couple { z: f64, size: f64 },
}

/// Sagging, the shear that makes it rise, and downward.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Flexure {
    pub moment: f64,
    pub shear: f64,
    pub deflection: f64,
}

/// Beyond `z` it adds `size`·(x − z)ⁿ/n! to the moment.
#[derive(Debug, Clone, Copy)]
struct Term {
    z: f64,
    size: f64,
    power: usize,
}

#[derive(Debug, Clone, Default)]
struct Bay {
    from: f64,
    to: f64,
    terms: Vec<Term>,
    /// The shear, moment, slope and deflection at its start, before any load there.
    start: [f64; 4],
}

#[derive(Debug, Clone)]
pub struct Deflected {
    bays: Vec<Bay>,
    /// Upward, at each node. A free end has none.
    pub reactions: Vec<f64>,
    /// A force below this is rounding noise.
    noise: f64,
}

impl Continuous {
    /// The bay that a load at `z` belongs to. One at an inner support belongs to the bay on its right.
    pub fn bay_at(&self, z: f64) -> usize {
        self.nodes[1..self.nodes.len() - 1].partition_point(|node| *node <= z)
    }

    /// It must have two supports, or a built-in end on the left.
    pub fn solve(&self, loads: &[BeamLoad]) -> Deflected {
        let mut bays: Vec<Bay> =
            self.nodes.windows(2).map(|ends| Bay { from: ends[0], to: ends[1], ..Bay::default() }).collect();
        let length = self.nodes[bays.len()];
        let mut total = 0.0;
        for load in loads {
            match *load {
                BeamLoad::Point { z, size } => {
                    bays[self.bay_at(z)].add(Term { z, size: -size, power: 1 });
                    total += size.abs();
                }
                BeamLoad::Couple { z, size } => {
                    bays[self.bay_at(z)].add(Term { z, size, power: 0 });
                    total += size.abs() / length;
                }
                BeamLoad::Spread { from, to, sizes } => {
                    bays.iter_mut().for_each(|bay| bay.add_spread(from, to, sizes));
                    total += (sizes[0].abs() + sizes[1].abs()) * (to - from);
                }
            }
        }
        let spans = usize::from(self.ends[0] == Fixity::Free)..bays.len() - usize::from(self.ends[1] == Fixity::Free);
        let moments = self.support_moments(&bays, spans.clone());
        for (bay, ends) in bays[spans.clone()].iter_mut().zip(moments.windows(2)) {
            bay.fit_between_supports(ends[0], ends[1]);
        }
        if spans.start == 1 {
            let ([.., slope, deflection], root) = (bays[0].at_end(), bays[1].start[2]);
            bays[0].start = [0.0, 0.0, root - slope, -deflection - (root - slope) * bays[0].to];
        }
        if let Some(overhang) = bays.get(spans.end) {
            let slope = if spans.is_empty() { 0.0 } else { bays[spans.end - 1].at_end()[2] };
            bays[spans.end].start = [-overhang.at_end()[0], moments[spans.len()], slope, 0.0];
        }
        let noise = 1e-11 * total;
        let reaction = |node: usize| {
            let before = if node == 0 { 0.0 } else { bays[node - 1].at_end()[0] };
            quiet(bays.get(node).map_or(0.0, |bay| bay.start[0]) - before, noise)
        };
        Deflected { reactions: (0..=bays.len()).map(reaction).collect(), bays, noise }
    }

    /// The moment at each support, before any couple there. The tridiagonal equations are solved by elimination.
    fn support_moments(&self, bays: &[Bay], spans: std::ops::Range<usize>) -> Vec<f64> {
        // The coefficients of the moments before, at and after a support, and the constant.
        let mut rows = vec![[0.0; 4]; spans.len() + 1];
        for (index, bay) in bays[spans.clone()].iter().enumerate() {
            let (mut simple, length) = (bay.clone(), bay.to - bay.from);
            simple.fit_between_supports(0.0, 0.0);
            let [left, right] = [simple.start[2], simple.at_end()[2]];
            rows[index] = [rows[index][0], rows[index][1] + length / 3.0, length / 6.0, rows[index][3] - left];
            rows[index + 1] = [length / 6.0, length / 3.0, 0.0, right];
        }
        let known = |moment: f64| [0.0, 1.0, 0.0, moment];
        match self.ends[0] {
            Fixity::Free => rows[0] = known(bays[0].at_end()[1]),
            Fixity::Pinned => rows[0] = known(0.0),
            Fixity::BuiltIn => {}
        }
        match (self.ends[1], bays.get(spans.end)) {
            (_, Some(overhang)) => {
                let [shear, moment, ..] = overhang.at_end();
                rows[spans.len()] = known(shear * (overhang.to - overhang.from) - moment);
            }
            (Fixity::Pinned, _) => rows[spans.len()] = known(0.0),
            _ => {}
        }
        for index in 1..rows.len() {
            let [_, pivot, next, constant] = rows[index - 1];
            let multiple = rows[index][0] / pivot;
            rows[index][1] -= multiple * next;
            rows[index][3] -= multiple * constant;
        }
        let mut moments = vec![0.0; rows.len() + 1];
        for (index, [_, pivot, next, constant]) in rows.into_iter().enumerate().rev() {
            moments[index] = (constant - next * moments[index + 1]) / pivot;
        }
        moments.pop();
        moments
    }
}

impl Bay {
    fn add_spread(&mut self, from: f64, to: f64, sizes: [f64; 2]) {
        let slope = (sizes[1] - sizes[0]) / (to - from);
        let [start, end] = [from.max(self.from), to.min(self.to)];
        for (z, sign) in [(start, -1.0), (end, 1.0)] {
            if start >= end || z >= self.to {
                continue;
            }
            self.add(Term { z, size: sign * (sizes[0] + slope * (z - from)), power: 2 });
            if slope != 0.0 {
                self.add(Term { z, size: sign * slope, power: 3 });
            }
        }
    }

    /// Like terms are joined, since every section sums them all.
    fn add(&mut self, term: Term) {
        match self.terms.iter_mut().find(|like| (like.z, like.power) == (term.z, term.power)) {
            Some(like) => like.size += term.size,
            None => self.terms.push(term),
        }
    }

    fn fit_between_supports(&mut self, left: f64, right: f64) {
        let length = self.to - self.from;
        self.start = [0.0, left, 0.0, 0.0];
        self.start[0] = (right - self.at_end()[1]) / length;
        self.start[2] = -self.at_end()[3] / length;
    }

    fn at_end(&self) -> [f64; 4] {
        self.at(self.to, true)
    }

    fn at(&self, z: f64, is_past: bool) -> [f64; 4] {
        let (x, [shear, moment, slope, deflection]) = (z - self.from, self.start);
        let mut state = [
            shear,
            moment + shear * x,
            slope - x * (moment + shear * x / 2.0),
            deflection + x * (slope - x * (moment / 2.0 + shear * x / 6.0)),
        ];
        for term in self.terms.iter().filter(|term| term.z < z || (term.z == z && is_past)) {
            let arm = z - term.z;
            let square = arm * arm / 2.0;
            let cube = square * arm / 3.0;
            // Each is the integral of the one before, and the curvature is minus the moment.
            let rates = match term.power {
                0 => [0.0, 1.0, -arm, -square],
                1 => [1.0, arm, -square, -cube],
                2 => [arm, square, -cube, -cube * arm / 4.0],
                _ => [square, cube, -cube * arm / 4.0, -cube * square / 10.0],
            };
            state.iter_mut().zip(rates).for_each(|(effect, rate)| *effect += term.size * rate);
        }
        state
    }
}

impl Deflected {
    /// At either end of the beam, the section is the one just inside it.
    pub fn at(&self, Place { z, is_past }: Place) -> Flexure {
        let length = self.bays[self.bays.len() - 1].to;
        let is_past = z <= 0.0 || (is_past && z < length);
        let index = self.bays[1..].partition_point(|bay| bay.from < z || (bay.from == z && is_past));
        let bay = &self.bays[index];
        let [shear, moment, _, deflection] = bay.at(z, is_past);
        let reach = bay.to - bay.from;
        Flexure {
            moment: quiet(moment, self.noise * length),
            shear: quiet(shear, self.noise),
            deflection: quiet(deflection, 0.01 * self.noise * reach.powi(3)),
        }
    }
}

fn quiet(value: f64, noise: f64) -> f64 {
    if value.abs() <= noise { 0.0 } else { value }
}
