//! The elastic and geometric stiffness, with v and φ cubic in each element.

use super::band::Pencil;
use super::mesh::{Mesh, element_at};
use super::{Axial, Bent, Motion, Slender};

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

#[derive(Clone, Default)]
struct Element {
    bending: Matrix,
    twisting: Matrix,
    /// The loads' work on v alone, on v with φ, and on φ alone.
    bowing: Matrix,
    coupling: Matrix,
    tipping: Matrix,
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
        let freedom = |local: usize| (local / 2, mesh.bases[2 * index + local / 2][local % 2]);
        for row in 0..8 {
            let (a, [v, phi]) = freedom(row);
            for column in row..8 {
                let (b, [other_v, other_phi]) = freedom(column);
                let elastic = v * other_v * element.bending[a][b] + phi * other_phi * element.twisting[a][b];
                let alone = v * other_v * element.bowing[a][b] + phi * other_phi * element.tipping[a][b];
                let coupled = v * other_phi * element.coupling[a][b] + phi * other_v * element.coupling[b][a];
                pencil.add(index, [row, column], elastic, coupled + alone);
            }
        }
    }
    // A held freedom's row is empty, and any pivot keeps it at zero.
    for (row, _) in mesh.bases.iter().flatten().enumerate().filter(|(_, parts)| **parts == [0.0; 2]) {
        pencil.add(row / 4, [row % 4; 2], 1.0, 0.0);
    }
    pencil
}

fn elements(member: &Slender, bent: &Bent, nodes: &[f64]) -> Vec<Element> {
    let mut elements = vec![Element::default(); nodes.len() - 1];
    let Axial { compression, height, gyration } = bent.axial;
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
            add(&mut element.bending, weight * member.bending, &curvature, &curvature);
            add(&mut element.twisting, weight * member.warping, &curvature, &curvature);
            add(&mut element.twisting, weight * member.torsion, &slope, &slope);
            add(&mut element.coupling, weight * moment, &curvature, &value);
            add(&mut element.tipping, weight * 2.0 * moment * member.monosymmetry, &slope, &slope);
            add(&mut element.bowing, -weight * compression, &slope, &slope);
            add(&mut element.coupling, -weight * compression * height, &slope, &slope);
            add(&mut element.tipping, -weight * compression * (gyration + height * height), &slope, &slope);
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
