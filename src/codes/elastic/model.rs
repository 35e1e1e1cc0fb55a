//! A member's supports, restraints and loads, as the eigenvalue analysis takes them.

use super::crowded::{Held, thinned};
use crate::codes::en1993::checks::Design;
use crate::codes::{Flange, OnPlan, Root, Seating, Support, Tip};
use crate::error::Result;
use crate::mechanics::{Brace, Motion, Place, Raised, Slender};
use crate::quantity::units::M;
use crate::section::Shape;
use crate::trace::Calc;

const CENTRE: Motion = Motion::Sideways { height: 0.0 };

pub fn is_fixed_on_plan(support: &Support) -> bool {
    matches!(support.end.on_plan, Some(OnPlan::Fixed | OnPlan::CompressionFlangeFixed))
}

/// The centres of the top and bottom flanges, above the shear centre.
pub(super) fn flange_heights(calc: &Calc, design: &Design) -> Result<[f64; 2]> {
    let plates = &design.section.plates;
    let apart = plates.depth - (plates.flanges[0] + plates.flanges[1]) / 2.0;
    let top = if design.section.shape == Shape::UnequalI { calc.value("h_1")? } else { apart / 2.0 };
    Ok([top, top - apart])
}

pub struct Model<'a> {
    design: &'a Design<'a>,
    heights: [f64; 2],
    pub slender: Slender,
    pub loads: Vec<Raised>,
}

impl<'a> Model<'a> {
    pub(super) fn bare(calc: &Calc, design: &'a Design<'a>) -> Result<Self> {
        let (section, modulus) = (design.section, calc.value("E")?);
        let slender = Slender {
            bays: [0.0].into_iter().chain(design.loaded.member.bays.iter().map(|bay| bay.to)).collect(),
            bending: modulus * calc.value("I_z")?,
            torsion: calc.value("G")? * calc.value("I_T")?,
            warping: if section.is_hollow() { 0.0 } else { modulus * calc.value("I_w")? },
            monosymmetry: if section.shape == Shape::UnequalI { calc.value("z_j")? } else { 0.0 },
            braces: Vec::new(),
        };
        Ok(Self { design, heights: flange_heights(calc, design)?, slender, loads: Vec::new() })
    }

    fn hold(&mut self, z: f64, motions: &[Motion]) {
        self.slender.braces.extend(motions.iter().map(|motion| Brace::at(z, *motion)));
    }

    pub fn hold_ends(&mut self) {
        self.hold(0.0, &[CENTRE, Motion::Twist]);
        self.hold(self.design.loaded.member.length, &[CENTRE, Motion::Twist]);
    }

    fn sideways(&self, flange: usize) -> Motion {
        Motion::Sideways { height: self.heights[flange] }
    }

    pub fn restrain(&mut self, calc: &mut Calc) {
        let loaded = self.design.loaded;
        if loaded.member.is_column {
            return self.hold_ends();
        }
        if !loaded.member.restraints.is_empty() {
            calc.assume("For the critical moment, the restraints are rigid and the web does not distort.");
        }
        let raised = loaded.forces.iter().filter(|force| force.height != 0.0);
        self.loads.extend(raised.map(|force| Raised {
            from: force.from,
            to: force.to,
            sizes: force.sizes,
            height: force.height,
        }));
        let tips_count = [Flange::Top, Flange::Bottom].map(|flange| self.hold_flange(calc, flange));
        loaded.member.supports.iter().for_each(|support| self.support(calc, support));
        if let Some((_, Tip::HeldAgainstTwist)) = loaded.member.root_and_tip {
            tips_count[1].iter().for_each(|z| self.hold(*z, &[Motion::Twist]));
        }
        // A lone cantilever could swing about its root. That takes no work, so stopping it adds no stiffness.
        let is_sideways = |brace: &&Brace| matches!(brace.against, Motion::Sideways { .. });
        if let [root] = &loaded.member.supports[..]
            && self.slender.braces.iter().filter(is_sideways).all(|brace| brace.to == root.z)
        {
            self.hold(root.z, &[Motion::TurningOnPlan { height: 0.0 }]);
        }
    }

    /// Holds it at its restraints and tips. Returns the places of the held tips that count.
    fn hold_flange(&mut self, calc: &mut Calc, flange: Flange) -> Vec<f64> {
        let member = self.design.loaded.member;
        let point = |z: f64, is_support: bool| Held { from: z, to: z, is_support };
        let restraints = member.restraints.iter().filter(|restraint| restraint.flange.includes(flange)).map(|it| {
            let is_short = it.to - it.from < self.design.section.plates.depth.min(member.length / 4.0);
            if is_short { point((it.from + it.to) / 2.0, false) } else { Held { to: it.to, ..point(it.from, false) } }
        });
        let (root, tip) = member.root_and_tip.unwrap_or((Root::BuiltIn, Tip::Free));
        let is_tip_held = tip != Tip::Free && (flange == Flange::Top || tip != Tip::TopFlangeHeld);
        let tips = member.bays.iter().filter(|_| is_tip_held).filter_map(|bay| Some([bay.from, bay.to][bay.tip?]));
        let tips: Vec<f64> = tips.collect();
        let holds_flange = |support: &&Support| {
            let is_root = member.bays.iter().any(|bay| bay.tip.is_some() && [bay.from, bay.to].contains(&support.z));
            match root {
                Root::TopFlangeHeld | Root::PartlyHeldAgainstTwist if is_root => flange == Flange::Top,
                _ => support.end.seating == Seating::Held || flange == Flange::Bottom,
            }
        };
        let supports: Vec<Held> = member.supports.iter().filter(holds_flange).map(|it| point(it.z, true)).collect();
        let given: Vec<Held> = restraints.collect();
        let at_tips: Vec<Held> = tips.iter().map(|z| point(*z, false)).collect();
        let kept = thinned([&given[..], &at_tips, &supports].concat(), member.length);

        let counts = |held: &Held| kept.iter().chain(&supports).any(|it| it.from <= held.from && held.to <= it.to);
        for held in given.iter().chain(&at_tips).filter(|held| !counts(held)) {
            calc.assume(format!(
                "By our rule, the restraint at {} counts as one with the support or the restraint beside it. Only two \
                 rigid ones so close together could fix the flange on plan.",
                calc.shown(held.to, M)
            ));
        }
        let is_sideways = |held: &&Held| {
            tip != Tip::HeldAgainstTwist || given.iter().any(|it| it.from <= held.from && held.to <= it.to)
        };
        let against = self.sideways(flange as usize);
        self.slender.braces.extend(kept.iter().filter(is_sideways).map(|it| Brace {
            from: it.from,
            to: it.to,
            against,
        }));
        at_tips.into_iter().filter(counts).map(|held| held.from).collect()
    }

    fn support(&mut self, calc: &mut Calc, support: &Support) {
        let (loaded, z) = (self.design.loaded, support.z);
        let beside = || loaded.member.bays.iter().filter(|bay| bay.from == z || bay.to == z);
        let overhang = beside().find_map(|bay| Some((bay.to - bay.from, bay.tip.and(loaded.member.root_and_tip)?.0)));
        let span =
            beside().map(|bay| (bay.to - bay.from) * if bay.tip.is_some() { 2.0 } else { 1.0 }).fold(0.0, f64::max);
        let spring = |span, effective| Motion::TwistElastically { stiffness: self.slender.spring_for(span, effective) };
        let depth = self.design.section.plates.depth;
        match (overhang, support.end.seating) {
            (Some((_, Root::TopFlangeHeld)), _) => {
                calc.assume("At a root whose top flange alone is held, the reaction bears on the bottom flange, which can slide.");
                self.hold(z, &[self.sideways(0)]);
                self.push_reaction(z);
            }
            (Some((length, Root::PartlyHeldAgainstTwist)), _) => {
                calc.assume(
                    "By our rule, a root that is partly held against twist has the stiffness that doubles the \
                     cantilever's effective length, as in Table 14 of BS 5950-1:2000.",
                );
                self.hold(z, &[self.sideways(0), spring(2.0 * length, 4.0 * length)]);
            }
            (_, Seating::Held) => self.hold(z, &[CENTRE, Motion::Twist]),
            (_, seating) => {
                calc.assume(
                    "By our rule, a support that holds only the bottom flange has the stiffness against twist that \
                     gives the effective length in Table 13 of BS 5950-1:2000, and its reaction tips the beam.",
                );
                let factor = if seating == Seating::Resting { 1.2 } else { 1.0 };
                self.hold(z, &[self.sideways(1), spring(span, factor * span + 2.0 * depth)]);
                self.push_reaction(z);
            }
        }
        let is_fixed = matches!(overhang, Some((_, Root::BuiltIn))) || support.end.on_plan == Some(OnPlan::Fixed);
        if is_fixed {
            self.hold(z, &[Motion::TurningOnPlan { height: 0.0 }]);
        }
        if is_fixed || support.is_warping_fixed {
            self.hold(z, &[Motion::Warping]);
        }
        match support.end.on_plan {
            Some(OnPlan::CompressionFlangeFixed) => {
                let [from, to] = beside().next().map_or([z; 2], |bay| [bay.from, bay.to]);
                let (peak, _) = loaded.effects.greatest_within(from, to, |effects| effects.m_x.abs());
                let height = self.heights[usize::from(loaded.effects.at(peak).m_x < 0.0)];
                self.hold(z, &[Motion::TurningOnPlan { height }]);
            }
            Some(OnPlan::PartlyFixed | OnPlan::CompressionFlangePartlyFixed) => {
                calc.warn("The Eurocode has no measure of partial fixity on plan, so by our rule those ends are taken as free.");
            }
            _ => {}
        }
    }

    /// A reaction under the bottom flange destabilises a section that can twist, as a load on top does.
    fn push_reaction(&mut self, z: f64) {
        let loaded = self.design.loaded;
        let [before, past] = [(false, 0.0), (true, loaded.member.length)]
            .map(|(is_past, end)| if z == end { 0.0 } else { loaded.effects.at(Place { z, is_past }).f_v });
        let over: f64 =
            loaded.forces.iter().filter(|force| (force.from, force.to) == (z, z)).map(|force| force.sizes[0]).sum();
        self.loads.push(Raised {
            from: z,
            to: z,
            sizes: [-(past - before + over).max(0.0); 2],
            height: self.heights[1],
        });
    }
}
