//! The buckling of a continuous beam as a strut, by stability functions.

use super::{Continuous, Fixity};
use std::f64::consts::PI;

impl Continuous {
    /// The length of the pinned strut that buckles under the same force. It is never less than the longest span.
    pub fn strut_length(&self) -> f64 {
        let lengths: Vec<f64> = self.nodes.windows(2).map(|ends| ends[1] - ends[0]).collect();
        let alone =
            lengths.iter().enumerate().map(|(bay, length)| if self.is_overhang(bay) { 2.0 * length } else { *length });
        let shortest = alone.fold(0.0, f64::max);
        let (mut unstable, mut stable) = (shortest, 2.0 * self.nodes[lengths.len()]);
        for _ in 0..40 {
            let trial = (unstable + stable) / 2.0;
            *if self.stands(&lengths, PI / trial) { &mut stable } else { &mut unstable } = trial;
        }
        unstable
    }

    fn is_overhang(&self, bay: usize) -> bool {
        (bay == 0 && self.ends[0] == Fixity::Free) || (bay + 2 == self.nodes.len() && self.ends[1] == Fixity::Free)
    }

    /// Whether each support in turn still resists rotation, with those before it free to turn. `k` is √(P/EI).
    fn stands(&self, lengths: &[f64], k: f64) -> bool {
        // That of all that lies to the left of the support, for a unit EI.
        let mut stiffness = if self.ends[0] == Fixity::BuiltIn { f64::INFINITY } else { 0.0 };
        for (bay, length) in lengths.iter().enumerate() {
            let u = k * length;
            if self.is_overhang(bay) {
                stiffness -= k * u.tan();
                continue;
            }
            let [near, far] =
                [u.sin() - u * u.cos(), u - u.sin()].map(|term| k * term / (2.0 - 2.0 * u.cos() - u * u.sin()));
            if stiffness + near <= 0.0 {
                return false;
            }
            stiffness = near - far * far / (stiffness + near);
        }
        stiffness > 0.0 || self.ends[1] == Fixity::BuiltIn
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Fixity::{BuiltIn, Free, Pinned};

    fn length(nodes: &[f64], ends: [Fixity; 2]) -> f64 {
        Continuous { nodes: nodes.into(), ends }.strut_length()
    }

    #[test]
    fn an_overhang_buckles_with_its_span() {
        // The closed form for a span l and an overhang a is cot ka + cot kl = 1/kl.
        let mut rng = fastrand::Rng::with_seed(7);
        for _ in 0..200 {
            let (span, overhang) = (1.0 + 9.0 * rng.f64(), 0.1 + 5.0 * rng.f64());
            let found = length(&[0.0, span, span + overhang], [Pinned, Free]);
            let [a, l] = [overhang, span].map(|length| PI * length / found);
            assert!((1.0 / a.tan() + 1.0 / l.tan() - 1.0 / l).abs() < 1e-6, "{span} and {overhang}");
            assert!((length(&[0.0, overhang, span + overhang], [Free, Pinned]) / found - 1.0).abs() < 1e-9);
        }
    }

    #[test]
    fn symmetric_members_are_pinned_struts() {
        // Equal overhangs bow with the span, as one half-wave from tip to tip.
        assert!((length(&[0.0, 2.0, 8.0, 10.0], [Free, Free]) - 10.0).abs() < 1e-6);
        assert!((length(&[0.0, 4.0, 8.0], [Pinned, Pinned]) - 4.0).abs() < 1e-6);
        assert!((length(&[0.0, 3.0], [BuiltIn, Free]) - 6.0).abs() < 1e-6);
    }
}
