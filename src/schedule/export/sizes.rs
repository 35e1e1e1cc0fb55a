//! What the sizes of an export's forces show, where its names and its stated signs cannot be trusted.

use super::cases::Loading;
use super::layout::Role;
use super::{Export, Part};
use crate::input::grid::Row;
use std::collections::BTreeMap;

/// Each has the size below which it decides nothing, in N and mm.
const FORCES: [(Role, f64); 6] = [
    (Role::Axial, 2e3),
    (Role::MajorShear, 2e3),
    (Role::MajorMoment, 1e6),
    (Role::MinorShear, 2e3),
    (Role::MinorMoment, 0.5e6),
    (Role::Torque, 0.1e6),
];
const AXIAL: usize = 0;
const MAJOR_MOMENT: usize = 2;
/// A case that reverses this share of the greatest checked force outweighs the dead load, once it is factored.
const REVERSING: f64 = 2.0 / 3.0;
/// The least factor that a combination for working loads puts on a case: ASD's, on wind.
const LEAST_WORKING_FACTOR: f64 = 0.6;
/// In N. A frame's beams often have less than this, in either sense, and it does them no harm.
const TRIVIAL_IN_A_BEAM: f64 = 20e3;
/// The share of a force's peak by which another may differ from it and count as the same.
const SLACK: f64 = 0.05;
/// Stations this close, in mm, are one.
const SAME_PLACE: f64 = 1.0;

/// In N and mm. What cannot be read is NaN, which neither exceeds another force nor lies within it.
#[derive(Clone, Copy)]
struct Station {
    z: f64,
    forces: [f64; FORCES.len()],
}

/// The rows of one loading or of several, in order along the member.
struct Diagram {
    stations: Vec<Station>,
    /// The sizes of each force's greatest positive and negative values.
    peaks: [[f64; 2]; FORCES.len()],
}

impl Diagram {
    fn new(mut stations: Vec<Station>) -> Self {
        stations.sort_by(|a, b| a.z.total_cmp(&b.z));
        let peak = |force: usize, sign: f64| stations.iter().map(|at| sign * at.forces[force]).fold(0.0, f64::max);
        Self { peaks: std::array::from_fn(|force| [peak(force, 1.0), peak(force, -1.0)]), stations }
    }

    /// Whether a force, times `factor`, is greater than any of the other's, or is a large one that the other hardly
    /// has in that sense.
    fn exceeds(&self, other: &Self, factor: f64) -> bool {
        self.peaks.iter().zip(other.peaks).zip(FORCES).any(|((own, others), (_, least))| {
            let greatest = others[0].max(others[1]);
            own.iter().map(|own| factor * own - least).zip(others).any(|(own, in_same_sense)| {
                own > (1.0 + SLACK) * greatest || (own > REVERSING * greatest && own > 2.0 * in_same_sense)
            })
        })
    }

    /// Whether the other has at least as much of each force, in the same sense, at every station.
    fn lies_within(&self, other: &Self) -> bool {
        let is_within = |own: &Station| {
            let first = other.stations.partition_point(|at| at.z < own.z - SAME_PLACE);
            let there = other.stations[first..].iter().take_while(|at| at.z <= own.z + SAME_PLACE);
            own.forces.iter().enumerate().all(|(force, size)| {
                // The slack is for where a diagram crosses zero, so it never adds to a peak.
                let (peak, least) = (other.peaks[force][usize::from(*size < 0.0)], FORCES[force].1);
                let reaches = |at: &Station| size.abs() <= (at.forces[force] * size.signum()).max(0.0) + SLACK * peak;
                size.abs() <= least || (size.abs() <= peak && there.clone().any(reaches))
            })
        };
        self.stations.iter().all(is_within)
    }

    /// Some codes count on tension against buckling, so more of it is no cover for a member in bending.
    fn is_covered_by(&self, other: &Self) -> bool {
        let is_bent = self.peaks[MAJOR_MOMENT].iter().any(|peak| *peak > FORCES[MAJOR_MOMENT].1);
        let has_less_help = other.peaks[AXIAL][1] > self.peaks[AXIAL][1] + FORCES[AXIAL].1;
        self.lies_within(other) && !(is_bent && has_less_help)
    }
}

/// How a case that is not checked stands to those that are, in one member.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    Covered,
    /// It has no greater force, but might govern by their mixture or by the shape of its diagram.
    Open,
    Greater,
}

/// What a member's input says that bears on its forces.
#[derive(Clone, Copy)]
pub struct Usage {
    pub is_column: bool,
    pub is_at_working_load: bool,
}

impl Export {
    /// In N and mm, with compression positive.
    pub(super) fn size(&self, part: &Part, row: &Row, role: Role) -> f64 {
        let Some((_, column, unit)) = part.layout.numbers().find(|(known, ..)| *known == role) else { return 0.0 };
        let sign = if role == Role::Axial { self.dialect.signs[0] } else { 1.0 };
        self.read_cell(part, row, column, unit).map_or(f64::NAN, |(number, unit)| sign * number * unit.scale)
    }

    /// Of each of a member's cases that is not checked, by its name.
    pub(super) fn standings<'a>(
        &self,
        part: &Part,
        rows: &[(&Row, Loading<'a>)],
        usage: Usage,
    ) -> BTreeMap<&'a str, Standing> {
        if rows.iter().all(|(_, loading)| self.cases.is_chosen(loading.name)) {
            return BTreeMap::new();
        }
        let mut loadings: BTreeMap<_, Vec<Station>> = BTreeMap::new();
        for (row, loading) in rows {
            let station = Station {
                z: self.size(part, row, Role::At),
                forces: FORCES.map(|(role, _)| self.size(part, row, role)),
            };
            loadings.entry((loading.name, loading.title(), loading.bound.is_some())).or_default().push(station);
        }
        let (checked, left): (Vec<_>, Vec<_>) = loadings.into_iter().partition(|(key, _)| self.cases.is_chosen(key.0));
        let all = Diagram::new(checked.iter().flat_map(|(_, stations)| stations).copied().collect());
        let checked: Vec<Diagram> = checked.into_iter().map(|(_, stations)| Diagram::new(stations)).collect();
        let mut standings = BTreeMap::new();
        for ((name, _, is_envelope), stations) in left {
            let own = Diagram::new(stations);
            let is_unfactored =
                usage.is_at_working_load && self.cases.get(name).is_some_and(|case| !case.may_be_for_strength());
            let is_their_envelope = || is_envelope && own.lies_within(&all) && all.lies_within(&own);
            let standing = match own.exceeds(&all, if is_unfactored { LEAST_WORKING_FACTOR } else { 1.0 }) {
                true => Standing::Greater,
                false if checked.iter().any(|cover| own.is_covered_by(cover)) || is_their_envelope() => {
                    Standing::Covered
                }
                false => Standing::Open,
            };
            let worst = standings.entry(name).or_insert(standing);
            *worst = standing.max(*worst);
        }
        standings
    }

    /// Of a member's combinations that are checked: their compression, or minus their tension, row by row.
    fn axial_forces(&self, member: usize) -> impl Iterator<Item = f64> {
        let (part, rows) = self.rows_of(member);
        rows.filter(|(_, loading)| self.cases.is_chosen(loading.name))
            .map(move |(row, _)| self.size(part, row, Role::Axial))
            .filter(|force| force.is_finite())
    }

    /// Whether this member is chiefly in tension, and the export nearly all is. A frame that stands up is not.
    pub(super) fn may_have_signs_reversed(&self, member: usize, usage: Usage) -> bool {
        let greatest = |sign: f64| self.axial_forces(member).map(|force| sign * force).fold(0.0, f64::max);
        let is_mostly_in_tension = || {
            let forces = (0..self.members.all.len()).flat_map(|member| self.axial_forces(member));
            let [compression, tension] =
                forces.fold([0.0; 2], |[c, t], force| [c + force.max(0.0), t - force.min(0.0)]);
            tension > 4.0 * compression
        };
        let tension = greatest(-1.0);
        let least = if usage.is_column { FORCES[AXIAL].1 } else { TRIVIAL_IN_A_BEAM };
        tension > least && tension > greatest(1.0) && *self.is_mostly_in_tension.get_or_init(is_mostly_in_tension)
    }
}
