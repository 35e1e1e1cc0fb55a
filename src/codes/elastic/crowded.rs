//! Two rigid restraints close together would fix a flange on plan, which no real pair does.

/// Of the free length beside them.
pub const CLOSE: f64 = 0.05;
/// Up to this, they fix it only if they are far stiffer than a lone restraint need be.
pub const NEAR: f64 = 0.15;

/// A length, or a point, over which one flange is held sideways.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Held {
    pub from: f64,
    pub to: f64,
    pub is_support: bool,
}

impl Held {
    pub fn at(z: f64) -> Self {
        Self { from: z, to: z, is_support: false }
    }

    pub fn covers(&self, other: &Self) -> bool {
        self.from <= other.from && other.to <= self.to
    }
}

/// The restraints that count. A close group becomes its support, or else its end next to the longer free length. That
/// only takes restraint away, so it is always safe.
pub fn thinned(mut all: Vec<Held>, length: f64, close: f64) -> Vec<Held> {
    all.sort_by(|a, b| a.from.total_cmp(&b.from));
    // The free length before each, and that after the last.
    let mut reached = 0.0_f64;
    let mut gaps = Vec::new();
    for held in &all {
        gaps.push((held.from - reached).max(0.0));
        reached = reached.max(held.to);
    }
    gaps.push(length - reached);

    let (mut kept, mut first) = (Vec::new(), 0);
    while first < all.len() {
        let end = |last: usize| all[first..=last].iter().map(|held| held.to).fold(0.0, f64::max);
        let extent = |last: usize| end(last) - all[first].from;
        let is_group = |last: &usize| {
            let reach = close * gaps[first].max(gaps[last + 1]);
            let stands_apart =
                (first == 0 || gaps[first] >= reach) && (last + 1 == all.len() || gaps[last + 1] >= reach);
            stands_apart && extent(*last) < reach
        };
        let near = (first..all.len()).take_while(|last| extent(*last) < close * length);
        let Some(last) = near.filter(is_group).last() else {
            kept.push(all[first]);
            first += 1;
            continue;
        };
        if all[first..=last].iter().all(|held| !held.is_support) {
            let at = if gaps[first] >= gaps[last + 1] { all[first].from } else { end(last) };
            kept.push(Held::at(at));
        }
        first = last + 1;
    }
    kept.retain(|held| !held.is_support);
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    fn on_a_span_of_8(restraints: &[[f64; 2]]) -> Vec<[f64; 2]> {
        let supports = [0.0, 8.0].map(|z| Held { from: z, to: z, is_support: true });
        let all = restraints.iter().map(|&[from, to]| Held { from, to, is_support: false }).chain(supports);
        thinned(all.collect(), 8.0, CLOSE).iter().map(|held| [held.from, held.to]).collect()
    }

    #[test]
    fn a_close_group_counts_as_one() {
        assert!(on_a_span_of_8(&[[0.1; 2], [7.9; 2]]).is_empty());
        assert!(on_a_span_of_8(&[[0.0, 0.3]]).is_empty());
        assert_eq!(on_a_span_of_8(&[[3.0; 2], [3.2; 2]]), [[3.2; 2]]);
        assert_eq!(on_a_span_of_8(&[[5.0, 5.2], [5.125; 2]]), [[5.0; 2]]);
    }

    #[test]
    fn ordinary_restraints_all_count() {
        let purlins: Vec<_> = (1..8).map(|count| [0.25 * f64::from(count); 2]).collect();
        for restraints in [&[[0.5; 2], [7.0; 2]][..], &[[0.0, 3.0]], &[[0.0, 8.0]], &purlins] {
            assert_eq!(on_a_span_of_8(restraints), restraints);
        }
    }
}
