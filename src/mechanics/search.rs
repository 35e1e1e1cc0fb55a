//! Finding where along a span an effect is greatest.

use super::Place;

const INTERVALS: f64 = 48.0;
/// Effects closer than this are equal, and the section nearer the left is taken.
const TIE: f64 = 1e-9;

/// A state sampled along a span, in lengths over which it is smooth.
pub struct Profile<'a, State> {
    state_at: Box<dyn Fn(Place) -> State + 'a>,
    lengths: Vec<Vec<(Place, State)>>,
}

impl<'a, State> Profile<'a, State> {
    /// `breaks` are the ends and every place where a load starts or stops. Within a few times `decay` of
    /// one, the state may change quickly.
    pub fn new(mut breaks: Vec<f64>, decay: f64, state_at: impl Fn(Place) -> State + 'a) -> Self {
        breaks.sort_by(f64::total_cmp);
        breaks.dedup();
        let spacing = (breaks[breaks.len() - 1] - breaks[0]) / INTERVALS;
        let sample = |ends: &[f64]| {
            let (from, to) = (ends[0], ends[1]);
            let pieces = ((to - from) / spacing).ceil().max(4.0);
            let inner = (1..pieces as u32).map(|piece| from + (to - from) * f64::from(piece) / pieces);
            let mut positions: Vec<f64> = [from].into_iter().chain(inner).chain([to]).collect();
            if decay > 0.0 && decay < 2.0 * spacing {
                let near = [0.25, 0.5, 1.0, 2.0, 4.0, 8.0].map(|multiple| multiple * decay);
                positions
                    .extend(near.iter().filter(|near| **near < to - from).flat_map(|near| [from + near, to - near]));
            }
            positions.sort_by(f64::total_cmp);
            positions.dedup_by(|next, last| *next != to && *next - *last < 1e-9 * spacing);
            positions
                .into_iter()
                .map(|z| Place { z, is_past: z == from })
                .map(|place| (place, state_at(place)))
                .collect()
        };
        Self { lengths: breaks.windows(2).map(sample).collect(), state_at: Box::new(state_at) }
    }

    pub fn at(&self, place: Place) -> State {
        (self.state_at)(place)
    }

    pub fn samples(&self) -> impl Iterator<Item = &(Place, State)> {
        self.lengths.iter().flatten()
    }

    /// The place and size of the greatest effect.
    pub fn greatest(&self, effect: impl Fn(&State) -> f64) -> (Place, f64) {
        self.greatest_within(f64::NEG_INFINITY, f64::INFINITY, effect)
    }

    /// The same, from just past `from` to just before `to`.
    pub fn greatest_within(&self, from: f64, to: f64, effect: impl Fn(&State) -> f64) -> (Place, f64) {
        let probe = |z: f64, is_past: bool| (Place { z, is_past }, effect(&self.at(Place { z, is_past })));
        let sampled = |length: &Vec<(Place, State)>| {
            let [start, end] = [length[0].0.z, length[length.len() - 1].0.z];
            (start < to && from < end).then(|| {
                let first = if start < from { length.partition_point(|(place, _)| place.z <= from) } else { 0 };
                let last = if to < end { length.partition_point(|(place, _)| place.z < to) } else { length.len() };
                let inside = length[first..last.max(first)].iter().map(|(place, state)| (*place, effect(state)));
                let cuts = [(start < from).then(|| probe(from, true)), (to < end).then(|| probe(to, false))];
                cuts[0].into_iter().chain(inside).chain(cuts[1]).collect()
            })
        };
        let lengths: Vec<Vec<(Place, f64)>> = self.lengths.iter().filter_map(sampled).collect();
        let top = lengths.iter().flatten().map(|(_, value)| *value).fold(f64::MIN, f64::max);
        let margin = TIE * top.abs();
        let mut best = lengths[0][0];
        for samples in &lengths {
            for (index, &(place, value)) in samples.iter().enumerate() {
                let (before, after) = (samples[index.saturating_sub(1)], samples[(index + 1).min(samples.len() - 1)]);
                let (lower, higher) = (before.1.min(after.1), before.1.max(after.1));
                let mut peak = (place, value);
                // Between the only two samples of a short length, a peak may stand above equal ends.
                let may_peak = value > lower + margin || (samples.len() == 2 && index == 0);
                // An end from which the effect falls away is a peak as it stands.
                let falls_away = || {
                    let inward = before.0.z + after.0.z - 2.0 * place.z;
                    let is_end = samples.len() > 2 && (index == 0 || index == samples.len() - 1);
                    is_end && probe(place.z + 1e-4 * inward, false).1 < value
                };
                if value >= higher && may_peak && value >= top - 0.25 * top.abs() && !falls_away() {
                    let refined = self.refine(before.0.z, after.0.z, &effect);
                    peak = if refined.1 > value + margin { refined } else { peak };
                }
                best = if peak.1 > best.1 + margin { peak } else { best };
            }
        }
        best
    }

    /// Golden-section search, then to the nearest millimetre if that loses nothing worth having.
    fn refine(&self, mut from: f64, mut to: f64, effect: &impl Fn(&State) -> f64) -> (Place, f64) {
        let probe = |z: f64| (Place { z, is_past: false }, effect(&self.at(Place { z, is_past: false })));
        let (inside, golden) = (from..to, (5f64.sqrt() - 1.0) / 2.0);
        let (mut left, mut right) = (probe(to - golden * (to - from)), probe(from + golden * (to - from)));
        for _ in 0..20 {
            if left.1 >= right.1 {
                to = right.0.z;
                (left, right) = (probe(to - golden * (to - from)), left);
            } else {
                from = left.0.z;
                (left, right) = (right, probe(from + golden * (to - from)));
            }
        }
        let exact = if left.1 >= right.1 { left } else { right };
        let rounded = Some(exact.0.z.round()).filter(|z| *z > inside.start && *z < inside.end).map(probe);
        rounded.filter(|rounded| rounded.1 >= exact.1 - 1e-7 * exact.1.abs()).unwrap_or(exact)
    }
}
