//! The eigenvalue analysis of the whole member under one loading.

use super::formula;
use crate::codes::elastic::{CLOSE, Model, NEAR, Reading, flange_heights, is_fixed_on_plan};
use crate::codes::en1993::checks::Design;
use crate::codes::{OnPlan, Seating, Stressed, Support};
use crate::error::Result;
use crate::mechanics::{Mode, Stability};
use crate::quantity::units::KNM;
use crate::trace::Calc;
use std::cell::OnceCell;

/// Times the moment at first yield. A member that stands under this has λLT near 0.01, and is taken as unable to buckle.
const CEILING: f64 = 1e4;
const AT_WORST: Reading = Reading { close: CLOSE, is_fixity_full: false };
/// A critical moment that falls to this share of itself rests on stiff restraints, unless it is still this many times
/// the moment.
const MUCH_LESS: f64 = 0.8;
const AMPLE: f64 = 2.5;

/// It is run when it is first needed, and only once.
pub struct Analysis<'a> {
    design: &'a Design<'a>,
    /// The segments that are in compression and not held, or else those about which the member can tip.
    pub free: &'a [Stressed<'a>],
    pub greatest_moment: f64,
    buckling: OnceCell<Option<Buckling<'a>>>,
}

pub struct Buckling<'a> {
    pub mode: Mode,
    /// The one whose compression flange moves the most.
    pub stressed: &'a Stressed<'a>,
    /// The factor that it falls to, if it rests on the stiffness of restraints.
    looser: Option<f64>,
}

impl<'a> Analysis<'a> {
    pub(super) fn of(design: &'a Design<'a>, free: &'a [Stressed<'a>]) -> Self {
        let (_, greatest_moment) = design.loaded.effects.greatest(|effects| effects.m_x.abs());
        Self { design, free, greatest_moment, buckling: OnceCell::new() }
    }

    /// `None` if the member cannot buckle.
    pub fn buckling(&self, calc: &mut Calc) -> Result<Option<&Buckling<'a>>> {
        formula::record_properties(calc, self.design)?;
        let loaded = self.design.loaded;
        // The sheet needs the model's assumptions, even where a trial has solved it already.
        if self.buckling.get().is_none() || !calc.is_trial() {
            let mut model = Model::bare(calc, loaded)?;
            model.restrain(calc, AT_WORST);
            if self.buckling.get().is_none() {
                let buckling = self.solve(calc, &model)?.map(|mode| self.describe(calc, &model, mode)).transpose()?;
                self.buckling.get_or_init(|| buckling);
            }
        }
        let is_partial =
            |it: &Support| matches!(it.end.on_plan, Some(OnPlan::PartlyFixed | OnPlan::CompressionFlangePartlyFixed));
        if loaded.member.supports.iter().any(is_partial) {
            calc.warn(
                "The Eurocode has no measure of partial fixity on plan, so by our rule those ends are taken as free.",
            );
        }
        loaded.doubt_fixed_flange(calc, "By our rule, that end is then taken as free on plan.");
        let Some(Some(buckling)) = self.buckling.get() else { return Ok(None) };
        if let Some(looser) = buckling.looser {
            let [rigid, looser] =
                [buckling.mode.factor, looser].map(|factor| calc.shown(factor * self.greatest_moment, KNM));
            calc.warn(format!(
                "The critical moment of {rigid} rests on restraints so near each other, or a support, that they fix the flange \
                 on plan. That needs far more stiffness than a lone restraint does. If they act as one, it is {looser}."
            ));
        }
        Ok(Some(buckling))
    }

    fn describe(&self, calc: &mut Calc, model: &Model, mode: Mode) -> Result<Buckling<'a>> {
        let looser = self.with_near_restraints_as_one(calc, model, &mode)?;
        Ok(Buckling { stressed: self.most_moved(calc, &mode), looser, mode })
    }

    /// The factor on the loads, if that matters.
    fn with_near_restraints_as_one(&self, calc: &mut Calc, rigid: &Model, mode: &Mode) -> Result<Option<f64>> {
        let mut model = Model::bare(calc, self.design.loaded)?;
        calc.trial(|calc| model.restrain(calc, Reading { close: NEAR, ..AT_WORST }));
        if model.is_held_as(rigid) {
            return Ok(None);
        }
        let ceiling = AMPLE.min(MUCH_LESS * mode.factor);
        let looser = model.buckle(ceiling, ceiling);
        Ok(if let Stability::Buckles(looser) = looser { Some(looser.factor) } else { None })
    }

    /// The critical moment of one span on forks, with its loads at the shear centre.
    pub fn plain_critical_moment(&self, calc: &mut Calc) -> Result<Option<f64>> {
        let mut model = Model::bare(calc, self.design.loaded)?;
        model.hold_ends();
        Ok(self.solve(calc, &model)?.map(|mode| mode.factor * self.greatest_moment))
    }

    /// Whether the member is such a span already.
    pub fn is_plain(&self) -> bool {
        let loaded = self.design.loaded;
        let is_fork = |support: &Support| {
            support.end.seating == Seating::Held && !support.is_warping_fixed && !is_fixed_on_plan(support)
        };
        loaded.member.is_column
            || (loaded.member.supports.iter().all(is_fork) && loaded.forces.iter().all(|force| force.height == 0.0))
    }

    fn solve(&self, calc: &Calc, model: &Model) -> Result<Option<Mode>> {
        let to_yield = self.design.section.property(calc, "Z_x") * calc.value("f_y")? / self.greatest_moment;
        match model.buckle(to_yield, CEILING * to_yield) {
            Stability::Buckles(mode) => Ok(Some(mode)),
            Stability::Stable => Ok(None),
            Stability::Mechanism => Err(self
                .design
                .code
                .table
                .error("nothing stops this member from rolling over, so it has no critical moment")
                .help("hold it against twist at a support; describe a cantilever's back span by `span` and `overhang_right`")),
        }
    }

    fn most_moved(&self, calc: &Calc, mode: &Mode) -> &'a Stressed<'a> {
        let heights = flange_heights(calc, self.design.section);
        let movement = |stressed: &Stressed| {
            let (segment, height) = (stressed.segment, heights[stressed.sense()]);
            (0..=8)
                .map(|step| mode.sideways(segment.from + segment.length() * f64::from(step) / 8.0, height).abs())
                .fold(0.0, f64::max)
        };
        let movements: Vec<f64> = self.free.iter().map(movement).collect();
        let most = movements.iter().copied().fold(0.0, f64::max);
        &self.free[movements.iter().position(|movement| *movement >= 0.999 * most).unwrap_or(0)]
    }
}
