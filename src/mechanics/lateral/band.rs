//! The least factor μ at which the matrix K + μG stops being positive definite.
//!
//! The factors at which it is so form one interval, so a search that is steered by that test cannot miss a mode.

use std::array::from_fn;

/// A number for each of a node's four freedoms.
pub type Four = [f64; 4];
/// A node's rows: their terms in its own freedoms, then in those of the next node. It is joined to no other.
pub type Rows = [[Four; 2]; 4];

/// The share of itself to which the factor is bracketed.
const EXACT: f64 = 1e-7;
/// Over this ratio, the mode nearest to the stable end of a bracket could be one of the reversed loads.
const WIDEST_BRACKET: f64 = 1.5;

pub struct Pencil {
    pub elastic: Vec<Rows>,
    pub geometric: Vec<Rows>,
}

/// The rows of Lᵀ, with the inverse of D on the diagonal. What lies to the left of it is not used.
struct Factors(Vec<Rows>);

impl Pencil {
    pub fn new(nodes: usize) -> Self {
        Self { elastic: vec![Rows::default(); nodes], geometric: vec![Rows::default(); nodes] }
    }

    pub fn is_stable(&self, factor: f64) -> bool {
        self.factors(factor).is_some()
    }

    /// The factor and its mode, unless it is stable at `ceiling`. It must be stable at zero. The search starts at `likely`.
    pub fn lowest(&self, likely: f64, ceiling: f64) -> Option<(f64, Vec<Four>)> {
        let (mut stable, mut factors, mut unstable) = self.bracket(likely, ceiling)?;
        // An irregular start has some of every mode in it.
        let start = |(node, rows): (usize, &Rows)| {
            from_fn(|row| (1.0 + ((4 * node + row).pow(2) % 17) as f64) / rows[row][0][row].sqrt())
        };
        let mut loads = times(&self.geometric, &Vec::from_iter(self.elastic.iter().enumerate().map(start)));
        loop {
            let (earlier, _) = self.iterate(&factors, &mut loads);
            let (gap, mode) = self.iterate(&factors, &mut loads);
            if unstable - stable <= EXACT * unstable {
                return Some((stable, mode));
            }
            // Rayleigh's quotient is never too low, so it is the answer if a shade less is stable.
            let (quotient, change) = (stable + gap, (earlier - gap).abs());
            let is_inside = gap > 0.0 && quotient <= unstable * (1.0 + 1e-12);
            let is_settled = is_inside && change <= 1e-10 * quotient;
            unstable = if is_inside { quotient } else { unstable };
            let middle = (stable + unstable) / 2.0;
            let trial = match () {
                () if is_settled => quotient * (1.0 - EXACT),
                () if is_inside => middle.max(quotient - (2.0 * change).max(1e-3 * gap)),
                () => middle,
            };
            match self.factors(trial) {
                Some(_) if is_settled => return Some((quotient, mode)),
                Some(found) => (stable, factors) = (trial, found),
                None => unstable = trial,
            }
        }
    }

    /// A stable factor with its factors, and an unstable one near it.
    fn bracket(&self, likely: f64, ceiling: f64) -> Option<(f64, Factors, f64)> {
        let (mut stable, mut unstable) = (None, f64::INFINITY);
        let (mut trial, mut stride) = (likely.min(ceiling), 2.0);
        loop {
            match self.factors(trial) {
                Some(_) if trial >= ceiling || trial == 0.0 => return None,
                Some(found) => stable = Some((trial, found)),
                None if trial > 0.0 => unstable = trial,
                None => return None,
            }
            trial = match stable.take_if(|(stable, _)| unstable <= WIDEST_BRACKET * *stable) {
                Some((stable, factors)) => return Some((stable, factors, unstable)),
                None => match stable {
                    None => trial / stride,
                    Some(_) if unstable.is_infinite() => ceiling.min(trial * stride),
                    Some((stable, _)) => stable.sqrt() * unstable.sqrt(),
                },
            };
            stride *= 2.0;
        }
    }

    /// One round of inverse iteration, in which `loads` are G times the last mode. It returns how far Rayleigh's quotient
    /// is above the factor of `factors`, and the new mode.
    fn iterate(&self, factors: &Factors, loads: &mut Vec<Four>) -> (f64, Vec<Four>) {
        let work = |loads: &[Four], mode: &[Four]| loads.iter().zip(mode).map(|(a, b)| dot(a, b)).sum::<f64>();
        let mode = factors.solve(loads.clone());
        let energy = work(loads, &mode);
        *loads = times(&self.geometric, &mode);
        let gap = -energy / work(loads, &mode);
        let scale = 1.0 / energy.abs().sqrt();
        loads.as_flattened_mut().iter_mut().for_each(|load| *load *= scale);
        (gap, mode)
    }

    /// `None` unless the matrix is positive definite.
    fn factors(&self, factor: f64) -> Option<Factors> {
        let mut factors = Vec::with_capacity(self.elastic.len());
        // What the elimination of one node leaves on the next.
        let mut carried = [Four::default(); 4];
        for (elastic, geometric) in self.elastic.iter().zip(&self.geometric) {
            let loaded = |row: usize, part: usize| sum(&elastic[row][part], factor, &geometric[row][part]);
            let row = |row: usize| [sum(&loaded(row, 0), 1.0, &carried[row]), loaded(row, 1)];
            let mut rows = [row(0), row(1), row(2), row(3)];
            carried = Default::default();
            // Written out, so that the rows stay in registers.
            factors.push([
                eliminate::<0>(&mut rows, &mut carried, elastic)?,
                eliminate::<1>(&mut rows, &mut carried, elastic)?,
                eliminate::<2>(&mut rows, &mut carried, elastic)?,
                eliminate::<3>(&mut rows, &mut carried, elastic)?,
            ]);
        }
        Some(Factors(factors))
    }
}

/// Takes one row out of those below it and of the next node's, and returns it as `Factors` has it.
#[inline(always)]
fn eliminate<const ROW: usize>(rows: &mut Rows, carried: &mut [Four; 4], elastic: &Rows) -> Option<[Four; 2]> {
    let [own, next] = rows[ROW];
    // A pivot that is all rounding noise is zero.
    if !(own[ROW] > 1e-14 * elastic[ROW][0][ROW] && own[ROW] < f64::INFINITY) {
        return None;
    }
    let inverse = 1.0 / own[ROW];
    let mut shares = [scaled(inverse, &own), scaled(inverse, &next)];
    for below in ROW + 1..4 {
        add(&mut rows[below][0], -own[below], &shares[0]);
        add(&mut rows[below][1], -own[below], &shares[1]);
    }
    for below in 0..4 {
        add(&mut carried[below], -next[below], &shares[1]);
    }
    shares[0][ROW] = inverse;
    Some(shares)
}

impl Factors {
    fn solve(&self, mut x: Vec<Four>) -> Vec<Four> {
        let mut carried = Four::default();
        for (rows, x) in self.0.iter().zip(&mut x) {
            add(x, 1.0, &std::mem::take(&mut carried));
            for (row, [own, next]) in rows.iter().enumerate() {
                for below in row + 1..4 {
                    x[below] -= own[below] * x[row];
                }
                add(&mut carried, -x[row], next);
            }
        }
        let mut beyond = Four::default();
        for (rows, x) in self.0.iter().zip(&mut x).rev() {
            for (row, [own, next]) in rows.iter().enumerate().rev() {
                x[row] = own[row] * x[row] - dot(next, &beyond);
                for below in (row + 1..4).rev() {
                    x[row] -= own[below] * x[below];
                }
            }
            beyond = *x;
        }
        x
    }
}

fn times(matrix: &[Rows], x: &[Four]) -> Vec<Four> {
    let mut carried = Four::default();
    let product = |(node, rows): (usize, &Rows)| {
        let (mut product, beyond) = (std::mem::take(&mut carried), x.get(node + 1).unwrap_or(&[0.0; 4]));
        for (row, [own, next]) in rows.iter().enumerate() {
            add(&mut product, x[node][row], own);
            add(&mut carried, x[node][row], next);
            product[row] += dot(next, beyond);
        }
        product
    };
    matrix.iter().enumerate().map(product).collect()
}

fn scaled(factor: f64, [a, b, c, d]: &Four) -> Four {
    [factor * a, factor * b, factor * c, factor * d]
}

fn sum(a: &Four, factor: f64, b: &Four) -> Four {
    [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2], a[3] + factor * b[3]]
}

pub fn add(total: &mut Four, factor: f64, terms: &Four) {
    *total = sum(total, factor, terms);
}

fn dot(a: &Four, b: &Four) -> f64 {
    (a[0] * b[0] + a[2] * b[2]) + (a[1] * b[1] + a[3] * b[3])
}
