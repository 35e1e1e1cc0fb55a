//! Which flange is meant where an end has its "compression flange" fixed on plan. A connection fixes the same one
//! under every loading.

use crate::codes::{Flange, Loaded, OnPlan, Support};
use crate::mechanics::Place;
use crate::trace::Calc;

/// An end moment under this share of the moment near it is that of a simple connection.
const NOMINAL: f64 = 0.1;
const NIL: f64 = 1e-6;
/// As a share of half the span.
const JUST_INSIDE: f64 = 0.01;

pub(super) fn usually_compressed(end: &Support) -> Flange {
    if end.is_built_in { Flange::Bottom } else { Flange::Top }
}

impl Loaded<'_> {
    /// By the moment at an end, or just inside it. A nominal one gives way to the greatest in the nearer half of the span.
    pub(super) fn compressed_at(&self, end: &Support) -> Flange {
        let bay = self.member.bays.iter().find(|bay| bay.from == end.z || bay.to == end.z);
        let middle = bay.map_or(end.z, |bay| (bay.from + bay.to) / 2.0);
        let (peak, size) = self.effects.greatest_within(end.z.min(middle), end.z.max(middle), |at| at.m_x.abs());
        let own = self.effects.at(Place { z: end.z, is_past: end.z < middle }).m_x;
        let moment = match own.abs() / size {
            ..NIL => self.effects.at(Place { z: end.z + JUST_INSIDE * (middle - end.z), is_past: false }).m_x,
            NIL..NOMINAL => self.effects.at(peak).m_x,
            _ => own,
        };
        match moment {
            0.0 => usually_compressed(end),
            ..0.0 => Flange::Bottom,
            _ => Flange::Top,
        }
    }

    /// Warns if this loading compresses the other flange at such an end. `outcome` says what is done about it.
    pub fn doubt_fixed_flange(&self, calc: &mut Calc, outcome: &str) {
        for end in &self.member.supports {
            let has_one_fixed =
                matches!(end.end.on_plan, Some(OnPlan::CompressionFlangeFixed | OnPlan::CompressionFlangePartlyFixed));
            if has_one_fixed && self.compressed_at(end) != usually_compressed(end) {
                let [kind, usual, other] =
                    if end.is_built_in { ["built-in", "bottom", "top"] } else { ["simple", "top", "bottom"] };
                calc.warn(format!(
                    "At a {kind} end, the compression flange that is fixed on plan is usually the {usual} one, but a loading compresses the {other} one there. {outcome}"
                ));
            }
        }
    }
}
