//! The elastic and geometric stiffness, with v and φ cubic in each element.

use super::band::{self, Four, Pencil};
use super::mesh::{Mesh, element_at};
use super::{Axial, Bent, Motion, Slender};
use std::array::from_fn;

/// Places and weights on a unit length. They integrate the seventh degree, which a varying load reaches, exactly.
const GAUSS: [(f64, f64); 4] = [
    (0.069_431_844_202_973_71, 0.173_927_422_568_726_93),
    (0.330_009_478_207_571_87, 0.326_072_577_431_273_07),
    (0.669_990_521_792_428_1, 0.326_072_577_431_273_07),
    (0.930_568_155_797_026_3, 0.173_927_422_568_726_93),
];

/// Over the value and the slope at an element's start, then at its end.
type Shape = [f64; 4];
type Matrix = [Shape; 4];

struct Element {
    bending: Matrix,
    twisting: Matrix,
    /// The loads' work on v alone, on v with φ, and on φ alone.
    bowing: Matrix,
    coupling: Matrix,
    tipping: Matrix,
}

impl Element {
    /// All that is the same along it, in closed form.
    fn unloaded(member: &Slender, Axial { compression, height, gyration }: Axial, l: f64) -> Self {
        let symmetric = |[a, b, c, d]: Four| [[a, b, -a, b], [b, c, -b, d], [-a, -b, a, -b], [b, d, -b, c]];
        let curvatures = [12.0 / (l * l * l), 6.0 / (l * l), 4.0 / l, 2.0 / l];
        let slopes = [1.2 / l, 0.1, l / 7.5, -l / 30.0];
        let of =
            |curving: f64, sloping: f64| symmetric(from_fn(|term| curving * curvatures[term] + sloping * slopes[term]));
        Self {
            bending: of(member.bending, 0.0),
            twisting: of(member.warping, member.torsion),
            bowing: of(0.0, -compression),
            coupling: of(0.0, -compression * height),
            tipping: of(0.0, -compression * (gyration + height * height)),
        }
    }
}

/// Hermite's cubics at `z`, their slopes and their curvatures.
pub fn shapes(from: f64, to: f64, z: f64) -> [Shape; 3] {
    let l = to - from;
    let (x, y) = ((z - from) / l, (to - z) / l);
    [
        [y * y * (1.0 + 2.0 * x), l * x * y * y, x * x * (1.0 + 2.0 * y), -l * x * x * y],
        [-6.0 * x * y / l, y * (y - 2.0 * x), 6.0 * x * y / l, x * (x - 2.0 * y)],
        [6.0 * (x - y) / (l * l), (2.0 * x - 4.0 * y) / l, 6.0 * (y - x) / (l * l), (4.0 * x - 2.0 * y) / l],
    ]
}

pub fn assemble(member: &Slender, bent: &Bent, mesh: &Mesh) -> Pencil {
    let mut pencil = Pencil::new(mesh.nodes.len());
    for (index, element) in elements(member, bent, &mesh.nodes).iter().enumerate() {
        // What each of an end's four freedoms adds to v, and to φ.
        let ends: [[Four; 2]; 2] = from_fn(|end| {
            let [movement, slope] = [&mesh.bases[2 * (index + end)], &mesh.bases[2 * (index + end) + 1]];
            from_fn(|part| [movement[0][part], movement[1][part], slope[0][part], slope[1][part]])
        });
        for (near, far) in [(0, 0), (0, 1), (1, 1)] {
            let [v, phi] = &ends[far];
            let spread = |parts: &Four, [movement, slope]: [f64; 2]| {
                [parts[0] * movement, parts[1] * movement, parts[2] * slope, parts[3] * slope]
            };
            let (elastic, geometric) = (&mut pencil.elastic[index + near], &mut pencil.geometric[index + near]);
            for (row, shape) in [0, 0, 1, 1].map(|order| 2 * near + order).into_iter().enumerate() {
                let along = |matrix: &Matrix| [matrix[shape][2 * far], matrix[shape][2 * far + 1]];
                let down = [element.coupling[2 * far][shape], element.coupling[2 * far + 1][shape]];
                let (own_v, own_phi) = (ends[near][0][row], ends[near][1][row]);
                let (elastic, geometric) = (&mut elastic[row][far - near], &mut geometric[row][far - near]);
                if own_v != 0.0 {
                    band::add(elastic, own_v, &spread(v, along(&element.bending)));
                    band::add(geometric, own_v, &spread(v, along(&element.bowing)));
                    band::add(geometric, own_v, &spread(phi, along(&element.coupling)));
                }
                if own_phi != 0.0 {
                    band::add(elastic, own_phi, &spread(phi, along(&element.twisting)));
                    band::add(geometric, own_phi, &spread(v, down));
                    band::add(geometric, own_phi, &spread(phi, along(&element.tipping)));
                }
            }
        }
    }
    // A held freedom's row is empty, and any pivot keeps it at zero.
    for (row, _) in mesh.bases.iter().flatten().enumerate().filter(|(_, parts)| **parts == [0.0; 2]) {
        pencil.elastic[row / 4][row % 4][0][row % 4] = 1.0;
    }
    pencil
}

fn elements(member: &Slender, bent: &Bent, nodes: &[f64]) -> Vec<Element> {
    let mut elements =
        Vec::from_iter(nodes.windows(2).map(|ends| Element::unloaded(member, bent.axial, ends[1] - ends[0])));
    let mut cuts: Vec<f64> = nodes.iter().chain(bent.breaks).copied().collect();
    cuts.extend(bent.loads.iter().flat_map(|load| [load.from, load.to]));
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    for piece in cuts.windows(2) {
        let index = element_at(nodes, piece[0]);
        let element = &mut elements[index];
        for (place, weight) in GAUSS {
            let (z, weight) = (piece[0] + place * (piece[1] - piece[0]), weight * (piece[1] - piece[0]));
            let [value, slope, curvature] = shapes(nodes[index], nodes[index + 1], z);
            let moment = (bent.moment)(z);
            add(&mut element.coupling, weight * moment, &curvature, &value);
            add(&mut element.tipping, weight * 2.0 * moment * member.monosymmetry, &slope, &slope);
            add(&mut element.tipping, -weight * spread_by_height(bent, z), &value, &value);
        }
    }
    let at = |z: f64| {
        let index = element_at(nodes, z);
        (index, shapes(nodes[index], nodes[index + 1], z)[0])
    };
    for load in bent.loads.iter().filter(|load| load.from == load.to) {
        let (index, value) = at(load.from);
        add(&mut elements[index].tipping, -load.sizes[0] * load.height, &value, &value);
    }
    for brace in &member.braces {
        if let Motion::TwistElastically { stiffness } = brace.against {
            let (index, value) = at(brace.from);
            add(&mut elements[index].twisting, stiffness, &value, &value);
        }
    }
    elements
}

/// Σq·a
fn spread_by_height(bent: &Bent, z: f64) -> f64 {
    let here = bent.loads.iter().filter(|load| load.from < z && z < load.to);
    here.map(|load| {
        let [start, end] = load.sizes;
        load.height * (start + (end - start) * (z - load.from) / (load.to - load.from))
    })
    .sum()
}

fn add(matrix: &mut Matrix, factor: f64, rows: &Shape, columns: &Shape) {
    if factor == 0.0 {
        return;
    }
    for row in 0..4 {
        for column in 0..4 {
            matrix[row][column] += factor * rows[row] * columns[column];
        }
    }
}
