//! How each support, restraint and load enters the model.

use super::Model;
use super::crowded::{Held, thinned};
use super::fixed_flange::usually_compressed;
use crate::codes::{Flange, Loaded, OnPlan, Restraint, Root, Seating, Support, Tip};
use crate::error::Result;
use crate::mechanics::{Axial, Brace, Motion, Place, Raised, Slender};
use crate::quantity::units::M;
use crate::section::{Section, Shape};
use crate::trace::Calc;

const CENTRE: Motion = Motion::Sideways { height: 0.0 };

pub fn is_fixed_on_plan(support: &Support) -> bool {
    matches!(support.end.on_plan, Some(OnPlan::Fixed | OnPlan::CompressionFlangeFixed))
}

/// How the model takes what the input leaves open.
#[derive(Clone, Copy)]
pub struct Reading {
    /// Restraints within this share of the free length beside them count as one.
    pub close: f64,
    /// Whether any fixity of both flanges on plan, or of one, is full. Otherwise an end that is partly fixed is free,
    /// one that is fixed may be free to warp, and only the flange that is usually compressed can be the fixed one.
    pub is_fixity_full: bool,
}

/// The centres of the top and bottom flanges, above the shear centre.
pub fn flange_heights(calc: &Calc, section: &Section) -> [f64; 2] {
    let plates = &section.plates;
    let apart = plates.depth - (plates.flanges[0] + plates.flanges[1]) / 2.0;
    let top = if section.shape == Shape::UnequalI { section.property(calc, "h_1") } else { apart / 2.0 };
    [top, top - apart]
}

/// Above the centroid, where the flanges are unequal.
fn shear_centre(calc: &Calc, section: &Section) -> f64 {
    section.property(calc, "y_1") - section.plates.flanges[0] / 2.0 - section.property(calc, "h_1")
}

/// zj, with the top flange in compression.
pub fn monosymmetry(calc: &Calc, section: &Section) -> f64 {
    if section.shape != Shape::UnequalI {
        return 0.0;
    }
    let (of, plates) = (|id: &str| section.property(calc, id), &section.plates);
    // The integral of z(y² + z²) over one flange and the web as far as the centroid.
    let half = |flange: usize, [face, inertia, area]: [&str; 3]| {
        let [arm, web] = [0.5, 1.0].map(|share| of(face) - share * plates.flanges[flange]);
        arm * (of(inertia) + of(area) * arm * arm) + plates.web * (web * web) * (web * web) / 4.0
    };
    shear_centre(calc, section) - (half(0, ["y_1", "I_1", "A_1"]) - half(1, ["y_2", "I_2", "A_2"])) / (2.0 * of("I_x"))
}

impl<'a> Model<'a> {
    /// With nothing to hold it, and its loads at the shear centre. `E` and `G` must be recorded.
    pub fn bare(calc: &Calc, loaded: &'a Loaded<'a>) -> Result<Self> {
        let (section, modulus) = (loaded.member.section, calc.value("E")?);
        let slender = Slender {
            bays: [0.0].into_iter().chain(loaded.member.bays.iter().map(|bay| bay.to)).collect(),
            bending: modulus * section.property(calc, "I_y"),
            torsion: calc.value("G")? * section.property(calc, "J"),
            warping: if section.is_hollow() { 0.0 } else { modulus * section.property(calc, "Gamma") },
            monosymmetry: monosymmetry(calc, section),
            braces: Vec::new(),
        };
        Ok(Self { loaded, heights: flange_heights(calc, section), slender, loads: Vec::new(), axial: Axial::default() })
    }

    /// Adds an axial force, which grows with the loads. Tension is negative.
    pub fn compress(&mut self, calc: &Calc, compression: f64) {
        if compression != 0.0 {
            let section = self.loaded.member.section;
            let of = |id: &str| section.property(calc, id);
            let height = if section.shape == Shape::UnequalI { -shear_centre(calc, section) } else { 0.0 };
            self.axial = Axial { compression, height, gyration: (of("I_x") + of("I_y")) / of("A") };
        }
    }

    fn hold(&mut self, z: f64, motions: &[Motion]) {
        self.slender.braces.extend(motions.iter().map(|motion| Brace::at(z, *motion)));
    }

    pub fn hold_ends(&mut self) {
        self.hold(0.0, &[CENTRE, Motion::Twist]);
        self.hold(self.loaded.member.length, &[CENTRE, Motion::Twist]);
    }

    fn sideways(&self, flange: usize) -> Motion {
        Motion::Sideways { height: self.heights[flange] }
    }

    pub fn restrain(&mut self, calc: &mut Calc, reading: Reading) {
        let loaded = self.loaded;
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
        let tips_count = [Flange::Top, Flange::Bottom].map(|flange| self.hold_flange(calc, flange, reading.close));
        loaded.member.supports.iter().for_each(|support| self.support(calc, support, reading));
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

    /// A short length is taken as a point.
    fn restraints_to(&self, flange: Flange) -> Vec<Held> {
        let member = self.loaded.member;
        let held = |it: &Restraint| match it.to - it.from < member.section.plates.depth.min(member.length / 4.0) {
            true => Held::at((it.from + it.to) / 2.0),
            false => Held { to: it.to, ..Held::at(it.from) },
        };
        member.restraints.iter().filter(|restraint| restraint.flange.includes(flange)).map(held).collect()
    }

    fn tips_that_hold(&self, flange: Flange) -> Vec<Held> {
        let member = self.loaded.member;
        let holds = |(_, tip): (Root, Tip)| tip != Tip::Free && (flange == Flange::Top || tip != Tip::TopFlangeHeld);
        let bays = member.bays.iter().filter(|_| member.root_and_tip.is_some_and(holds));
        bays.filter_map(|bay| Some(Held::at([bay.from, bay.to][bay.tip?]))).collect()
    }

    fn supports_that_hold(&self, flange: Flange) -> Vec<Held> {
        let member = self.loaded.member;
        let holds = |support: &&Support| {
            let is_root = member.bays.iter().any(|bay| bay.tip.is_some() && [bay.from, bay.to].contains(&support.z));
            match member.root_and_tip {
                Some((Root::TopFlangeHeld | Root::PartlyHeldAgainstTwist, _)) if is_root => flange == Flange::Top,
                _ => support.end.seating == Seating::Held || flange == Flange::Bottom,
            }
        };
        member.supports.iter().filter(holds).map(|support| Held { is_support: true, ..Held::at(support.z) }).collect()
    }

    /// Holds it at its restraints and tips. Returns the places of the held tips that count.
    fn hold_flange(&mut self, calc: &mut Calc, flange: Flange, close: f64) -> Vec<f64> {
        let member = self.loaded.member;
        let (given, at_tips) = (self.restraints_to(flange), self.tips_that_hold(flange));
        let supports = self.supports_that_hold(flange);
        let kept = thinned([&given[..], &at_tips, &supports].concat(), member.length, close);

        let counts = |held: &Held| kept.iter().chain(&supports).any(|it| it.covers(held));
        for held in given.iter().chain(&at_tips).filter(|held| !counts(held)) {
            calc.assume(format!(
                "By our rule, the restraint at {} counts as one with the support or the restraint beside it. Only two \
                 rigid ones so close together could fix the flange on plan.",
                calc.shown(held.to, M)
            ));
        }
        let can_tips_sway = matches!(member.root_and_tip, Some((_, Tip::HeldAgainstTwist)));
        let is_sideways = |held: &&Held| !can_tips_sway || given.iter().any(|it| it.covers(held));
        let against = self.sideways(flange as usize);
        self.slender.braces.extend(kept.iter().filter(is_sideways).map(|it| Brace {
            from: it.from,
            to: it.to,
            against,
        }));
        at_tips.into_iter().filter(counts).map(|held| held.from).collect()
    }

    fn support(&mut self, calc: &mut Calc, support: &Support, reading: Reading) {
        let (loaded, z) = (self.loaded, support.z);
        let beside = || loaded.member.bays.iter().filter(|bay| bay.from == z || bay.to == z);
        let overhang = beside().find_map(|bay| Some((bay.to - bay.from, bay.tip.and(loaded.member.root_and_tip)?.0)));
        let span =
            beside().map(|bay| (bay.to - bay.from) * if bay.tip.is_some() { 2.0 } else { 1.0 }).fold(0.0, f64::max);
        let spring = |span, effective| Motion::TwistElastically { stiffness: self.slender.spring_for(span, effective) };
        let depth = self.loaded.member.section.plates.depth;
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
        let on_plan = match support.end.on_plan.unwrap_or_default() {
            OnPlan::PartlyFixed if reading.is_fixity_full => OnPlan::Fixed,
            OnPlan::CompressionFlangePartlyFixed if reading.is_fixity_full => OnPlan::CompressionFlangeFixed,
            on_plan => on_plan,
        };
        let is_built_in = matches!(overhang, Some((_, Root::BuiltIn)));
        if is_built_in || on_plan == OnPlan::Fixed {
            self.hold(z, &[Motion::TurningOnPlan { height: 0.0 }]);
        }
        if is_built_in || support.is_warping_fixed || (on_plan == OnPlan::Fixed && reading.is_fixity_full) {
            self.hold(z, &[Motion::Warping]);
        }
        if on_plan == OnPlan::Fixed && support.is_warping_fixed {
            calc.assume("For the critical moment, an end that is fixed on plan is also fixed against warping.");
        }
        if on_plan == OnPlan::CompressionFlangeFixed {
            let compressed = loaded.compressed_at(support);
            if compressed == usually_compressed(support) || reading.is_fixity_full {
                self.hold(z, &[Motion::TurningOnPlan { height: self.heights[compressed as usize] }]);
            }
        }
    }

    /// A reaction under the bottom flange destabilises a section that can twist, as a load on top does.
    fn push_reaction(&mut self, z: f64) {
        let loaded = self.loaded;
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
