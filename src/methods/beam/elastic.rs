//! A guard on the codes that have effective lengths and moment factors in place of an analysis. Under a raised load, on
//! a cantilever, in reverse curvature or with unequal flanges, those can give a beam more than its elastic buckling load.

use super::{input::Beam, strut};
use crate::codes::elastic::{CLOSE, Model, Reading};
use crate::codes::{Axis, Flange, Hold, Length, Loaded, Member, Restraint, Root, Seating, Segment, Tip};
use crate::error::Result;
use crate::mechanics::Stability;
use crate::quantity::{ratio_text, units::KNM};
use crate::references::OUR_RULE;
use crate::section::Shape;
use crate::trace::Calc;

/// Under this share of its elastic buckling load, imperfections cost a beam little.
const HARMLESS: f64 = 0.5;
/// What brings working loads to the level at which stability is judged, as AISC 360 has it.
const TO_STRENGTH_LEVEL: f64 = 1.6;
const GENEROUS: Reading = Reading { close: CLOSE, is_fixity_full: true };

/// A length that is this share of another is that length, as someone has rounded it.
const ROUNDED: f64 = 0.98;

/// The axial forces that count. The code's check on buckling has no compression in it, so a comparison with it has none.
#[derive(Clone, Copy)]
enum Axial {
    TensionAlone,
    Both,
}

impl Axial {
    fn of(self, loaded: &Loaded) -> f64 {
        if matches!(self, Self::Both) { loaded.axial } else { loaded.axial.min(0.0) }
    }
}

/// What is done with a member under one loading.
pub type Then<'a> = &'a mut dyn FnMut(&Loaded) -> Result<()>;

/// A beam's ultimate loadings, whether they are of loads or of an analysis's forces.
pub struct Guard<'a> {
    pub beam: &'a Beam<'a>,
    pub count: usize,
    /// Above the shear centre, of each load that acts towards it.
    pub heights: Vec<f64>,
    /// Whether a point load pushes up from lower in the section than a weight bears.
    pub is_propped: bool,
    /// Whether any loading may hog.
    pub may_hog: bool,
    /// Whether `under` passes over a loading, for want of its moment diagram.
    pub has_gaps: bool,
    pub under: &'a dyn Fn(&Member, usize, Then) -> Result<()>,
    pub title: &'a dyn Fn(usize) -> String,
}

impl Guard<'_> {
    /// It follows the code's checks, and leaves nothing on the sheet unless they have missed something.
    pub fn record(&self, calc: &mut Calc, member: &Member) -> Result<()> {
        let is_unusual =
            self.may_hog || member.section.shape == Shape::UnequalI || member.bays.iter().any(|bay| bay.tip.is_some());
        if member.section.is_hollow() || (self.heights.is_empty() && !is_unusual) {
            return Ok(());
        }
        let is_undescribed = self.beam.lateral.is_restrained
            || member.segments.iter().any(|segment| !segment.is_cantilever && has_unknown_restraints(segment));
        let is_clear = self.heights.iter().any(|height| member.is_clear_of_flange(calc, *height));
        if (is_undescribed || self.has_gaps) && (is_clear || self.is_propped) {
            calc.warn(format!(
                "{}, and can tip the beam over unless that is held against twist there. To have it checked, {}.",
                if is_clear {
                    "A load stands clear of the flange"
                } else {
                    "A point load pushes up from below the top flange"
                },
                if is_undescribed {
                    "place each [[restraint]], with no `restrained` or effective length"
                } else {
                    "give each combination's forces at its stations"
                }
            ));
        }
        if is_undescribed || self.beam.design.facts.analyses_buckling {
            return Ok(());
        }
        let shown = calc.checks().iter().find(|check| check.id == "buckling").map_or(0.0, |check| check.utilisation);
        // A sheet that passes must be told of any excess, and one that fails only of a real one.
        let least = if shown <= 1.0 { (1.02 * shown).clamp(HARMLESS, 1.0) } else { 1.02 * shown };
        let (best, mut worst) = (&at_best(member), shown.max(1.0));
        if self.worst(calc, best, least, Axial::TensionAlone)?.is_some() {
            // A short strut length stands for restraints that the input does not place.
            let usual = || strut::usual_length(self.beam, member, Axis::Minor).0.min(member.twist_length);
            let is_short = calc.value("L_Ey").is_ok_and(|length| length < ROUNDED * usual());
            let axial = if is_short { Axial::TensionAlone } else { Axial::Both };
            if let Some((loading, _)) = self.worst(calc, best, HARMLESS / 2.0, axial)? {
                worst = worst.max(calc.apart(|calc| self.check(calc, best, loading, axial))?);
            }
        }
        let Some(doubt) = why_weaker(member) else { return Ok(()) };
        let described = Member { root_and_tip: member.root_and_tip.or(best_root(member, Tip::Free)), ..member.clone() };
        self.warn_if_weaker(calc, &described, doubt, if worst > 1.0 { 1.02 * worst } else { 1.0 })
    }

    fn level(&self) -> f64 {
        if self.beam.design.code.is_at_working_load() { TO_STRENGTH_LEVEL } else { 1.0 }
    }

    fn record_properties(&self, calc: &mut Calc) -> Result<()> {
        let design = &self.beam.design;
        design.ask(calc, |code, calc| code.record_shear_modulus(calc))?;
        design.section.derive(calc, &["I_y", "J", "Gamma"])?;
        if design.section.shape == Shape::UnequalI {
            design.section.derive(calc, &["I_x", "y_1", "y_2", "h_1"])?;
        }
        Ok(())
    }

    /// The loading that comes nearest to its elastic buckling load, and their ratio, if that is over `least`.
    fn worst(&self, calc: &mut Calc, member: &Member, least: f64, axial: Axial) -> Result<Option<(usize, f64)>> {
        calc.trial(|calc| {
            self.record_properties(calc)?;
            let mut worst: Option<(usize, f64)> = None;
            for loading in 0..self.count {
                let least = worst.map_or(least, |(_, ratio)| ratio * (1.0 + 1e-6));
                (self.under)(member, loading, &mut |loaded| {
                    match buckle(calc, loaded, axial.of(loaded), self.level() / least)? {
                        Stability::Buckles(mode) => worst = Some((loading, self.level() / mode.factor)),
                        Stability::Mechanism => worst = Some((loading, f64::INFINITY)),
                        Stability::Stable => {}
                    }
                    Ok(())
                })?;
            }
            Ok(worst)
        })
    }

    /// Returns its ratio.
    fn check(&self, calc: &mut Calc, member: &Member, loading: usize, axial: Axial) -> Result<f64> {
        calc.heading("Elastic buckling of the whole member");
        calc.text(
            "The code's rules do not cover the way in which this beam buckles. An eigenvalue analysis finds its elastic \
             buckling load, with each load at its height and each restraint rigid. It allows for no imperfection.",
        );
        self.record_properties(calc)?;
        let (level, title, mut ratio) = (self.level(), (self.title)(loading), 0.0);
        (self.under)(member, loading, &mut |loaded| {
            let axial = axial.of(loaded);
            let Stability::Buckles(mode) = buckle(calc, loaded, axial, 2.0 * level / HARMLESS)? else { return Ok(()) };
            let (_, greatest) = loaded.effects.greatest(|effects| effects.m_x.abs());
            loaded.draw(calc, &mode);
            let source = if title.is_empty() { "by search along the span" } else { &title };
            calc.solved("M_whole", "Greatest moment", greatest, source).unit(KNM).record()?;
            let source =
                if axial == 0.0 { "by eigenvalue analysis" } else { "by eigenvalue analysis, with the axial force" };
            calc.solved("M_elastic", "The same, when it buckles", mode.factor * greatest, source)
                .unit(KNM)
                .cite(OUR_RULE)?;
            let effect = if level == 1.0 { "M_whole".into() } else { format!("{level} * M_whole") };
            ratio = level / mode.factor;
            calc.warn(format!(
                "{} Restrain it further, or see what the other codes give with `calcsheet compare`.",
                finding(ratio)
            ));
            calc.check("elastic_buckling", "Elastic buckling", &format!("{effect} <= M_elastic"))
                .cite(OUR_RULE)
                .map(drop)
        })?;
        Ok(ratio)
    }

    fn warn_if_weaker(&self, calc: &mut Calc, member: &Member, doubt: &str, least: f64) -> Result<()> {
        match self.worst(calc, member, least, Axial::TensionAlone)? {
            Some((_, f64::INFINITY)) => calc.warn("As it is described, no support holds the beam against twist, so nothing stops it from rolling over. The code's effective lengths do not allow for that."),
            Some((_, ratio)) => calc.warn(format!("{} {doubt}", finding(ratio))),
            None => {}
        }
        Ok(())
    }
}

fn buckle(calc: &mut Calc, loaded: &Loaded, compression: f64, ceiling: f64) -> Result<Stability> {
    if !loaded.is_bent[0] {
        return Ok(Stability::Stable);
    }
    let mut model = Model::bare(calc, loaded)?;
    model.restrain(calc, GENEROUS);
    model.compress(calc, compression);
    Ok(model.buckle(ceiling, ceiling))
}

fn finding(ratio: f64) -> String {
    format!(
        "The code's rules overstate this beam's buckling resistance: its loads are {} times the elastic buckling load, \
         before any allowance for imperfection.",
        ratio_text(ratio)
    )
}

/// Whether a given length is short enough to stand for restraints, or a fixity, that the input does not describe.
fn has_unknown_restraints(segment: &Segment) -> bool {
    match &segment.hold {
        Hold::Given(Length::Factor(factor)) => factor.value < ROUNDED,
        Hold::Given(Length::Outright(length)) => length.value < ROUNDED * segment.length(),
        _ => false,
    }
}

/// With all that is uncertain taken as held, so that a beam that buckles in this model buckles in steel.
fn at_best<'a>(member: &Member<'a>) -> Member<'a> {
    let mut best = member.clone();
    best.supports.iter_mut().for_each(|support| support.end.seating = Seating::Held);
    best.root_and_tip = best_root(member, member.root_and_tip.map_or(Tip::Both, |(_, tip)| tip));
    let braced = member.segments.iter().filter(|it| it.has_unplaced_restraints && has_unknown_restraints(it));
    best.restraints.extend(braced.map(|it| Restraint { flange: Flange::Both, from: it.from, to: it.to }));
    best
}

/// With this tip, if there is a cantilever or an overhang.
fn best_root(member: &Member, tip: Tip) -> Option<(Root, Tip)> {
    let root = if member.bays.len() == 1 { Root::BuiltIn } else { Root::HeldAgainstTwist };
    member.bays.iter().any(|bay| bay.tip.is_some()).then_some((root, tip))
}

/// Why the beam as it is described may be weaker than `at_best`, but not surely so.
fn why_weaker(member: &Member) -> Option<&'static str> {
    if member.supports.iter().any(|support| support.end.seating != Seating::Held) {
        Some(
            "That rests on our own stiffness for a support that lets the beam twist, so it is not made a check. Hold the beam against twist there.",
        )
    } else if member.bays.len() == 1 && member.root_and_tip.is_some_and(|(root, _)| root != Root::BuiltIn) {
        Some(
            "That takes the root as free to warp, so it is not made a check. Describe the back span by `span` and `overhang_right`.",
        )
    } else if member.segments.iter().any(|it| it.is_cantilever && matches!(it.hold, Hold::Given(_))) {
        Some("That takes the tip as free, so it is not made a check. Give `root` and `tip` in place of its length.")
    } else {
        None
    }
}
