//! The least factor μ at which the matrix K + μG stops being positive definite.
//!
//! The factors at which it is so form one interval, so a search that is steered by that test cannot miss a mode.

use std::array::from_fn;

/// A number for each of a node's four freedoms.
type Four = [f64; 4];
/// A node's rows: their terms in its own freedoms, then in those of the next node. It is joined to no other.
type Rows = [[Four; 2]; 4];

/// The relative widths to which the factor is bracketed before its mode is sought, and the rounds of seeking at each.
const STAGES: [(f64, usize); 3] = [(0.2, 2), (4e-3, 3), (EXACT, 4)];
const EXACT: f64 = 1e-7;
/// The search for a stable factor comes down from the ceiling by this ratio at a time.
const STRIDE: f64 = 32.0;

pub struct Pencil {
    elastic: Vec<Rows>,
    geometric: Vec<Rows>,
}

/// The rows of Lᵀ, with the inverse of D on the diagonal. What lies to the left of it is not used.
struct Factors(Vec<Rows>);

impl Pencil {
    pub fn new(nodes: usize) -> Self {
        Self { elastic: vec![Rows::default(); nodes], geometric: vec![Rows::default(); nodes] }
    }

    /// The freedoms are counted from this node's first, and `row` is not after `column`. It adds the mirror term too.
    pub fn add(&mut self, node: usize, [row, column]: [usize; 2], elastic: f64, geometric: f64) {
        let side = column / 4 - row / 4;
        for (matrix, term) in [(&mut self.elastic, elastic), (&mut self.geometric, geometric)] {
            let rows = &mut matrix[node + row / 4];
            rows[row % 4][side][column % 4] += term;
            if side == 0 {
                rows[column % 4][0][row % 4] = rows[row % 4][0][column % 4];
            }
        }
    }

    pub fn is_stable(&self, factor: f64) -> bool {
        self.factors(factor).is_some()
    }

    /// The factor and its mode, unless it is stable at `ceiling`. It must be stable at zero.
    pub fn lowest(&self, ceiling: f64) -> Option<(f64, Vec<Four>)> {
        if self.is_stable(ceiling) {
            return None;
        }
        let (mut stable, mut unstable) = (ceiling / STRIDE, ceiling);
        let mut factors = loop {
            match self.factors(stable) {
                Some(found) => break found,
                None if stable > 0.0 => (stable, unstable) = (stable / STRIDE, stable),
                None => return None,
            }
        };
        // An irregular start has some of every mode in it.
        let start = |(node, rows): (usize, &Rows)| {
            from_fn(|row| (1.0 + ((4 * node + row).pow(2) % 17) as f64) / rows[row][0][row].sqrt())
        };
        let mut mode: Vec<Four> = self.elastic.iter().enumerate().map(start).collect();
        let mut quotient = f64::NAN;
        for (width, rounds) in STAGES {
            while unstable - stable > width * unstable && stable > f64::MIN_POSITIVE {
                // The last quotient is usually so near that one trial closes the bracket.
                let guess = quotient * (1.0 - 0.99 * width);
                let trial =
                    if stable < guess && quotient == unstable { guess } else { stable.sqrt() * unstable.sqrt() };
                match self.factors(trial) {
                    Some(found) => (stable, factors) = (trial, found),
                    None => unstable = trial,
                }
            }
            for _ in 0..rounds {
                mode = factors.solve(times(&self.geometric, &mode));
                let scale = -1.0 / mode.iter().map(|x| dot(x, x)).sum::<f64>().sqrt();
                mode.as_flattened_mut().iter_mut().for_each(|x| *x *= scale);
            }
            // Rayleigh's quotient is never too low, so it is the answer if a shade less is stable.
            let energy = |matrix: &[Rows]| times(matrix, &mode).iter().zip(&mode).map(|(a, b)| dot(a, b)).sum::<f64>();
            quotient = -energy(&self.elastic) / energy(&self.geometric);
            if quotient >= stable && width < STAGES[0].0 && self.is_stable(quotient * (1.0 - EXACT)) {
                return Some((quotient, mode));
            } else if quotient >= stable {
                unstable = unstable.min(quotient);
            }
        }
        Some((stable, mode))
    }

    /// `None` unless the matrix is positive definite.
    fn factors(&self, factor: f64) -> Option<Factors> {
        let mut factors = Vec::with_capacity(self.elastic.len());
        // What the elimination of one node leaves on the next.
        let mut carried = [Four::default(); 4];
        for (elastic, geometric) in self.elastic.iter().zip(&self.geometric) {
            let mut rows = *elastic;
            for row in 0..4 {
                add(&mut rows[row][0], factor, &geometric[row][0]);
                add(&mut rows[row][1], factor, &geometric[row][1]);
                add(&mut rows[row][0], 1.0, &std::mem::take(&mut carried[row]));
            }
            for row in 0..4 {
                let [own, next] = rows[row];
                // A pivot that is all rounding noise is zero.
                if !(own[row] > 1e-14 * elastic[row][0][row] && own[row].is_finite()) {
                    return None;
                }
                let inverse = 1.0 / own[row];
                let shares = [scaled(inverse, &own), scaled(inverse, &next)];
                for below in row + 1..4 {
                    add(&mut rows[below][0], -own[below], &shares[0]);
                    add(&mut rows[below][1], -own[below], &shares[1]);
                }
                for below in 0..4 {
                    add(&mut carried[below], -next[below], &shares[1]);
                }
                rows[row] = shares;
                rows[row][0][row] = inverse;
            }
            factors.push(rows);
        }
        Some(Factors(factors))
    }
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

fn add(sum: &mut Four, factor: f64, terms: &Four) {
    for index in 0..4 {
        sum[index] += factor * terms[index];
    }
}

fn dot(a: &Four, b: &Four) -> f64 {
    (a[0] * b[0] + a[2] * b[2]) + (a[1] * b[1] + a[3] * b[3])
}
