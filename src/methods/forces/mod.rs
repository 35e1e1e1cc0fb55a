//! Forces from a frame analysis, in place of a beam's or a column's loads. `docs/forces.md` gives the rules.

mod diagram;
mod ends;
mod figure;
mod keys;
mod loading;
mod piece;
mod rows;
mod scope;
mod statics;
mod tables;
mod torque;

pub use keys::{ANALYSIS, EXPORT, FORCES};
pub use rows::MOST_FORCES;
pub use scope::is_named_as_service;

use super::member::{Combination, Design, ratios};
use crate::codes::{Axis, Loaded, Member, Statics};
use crate::error::{Result, counted, on_one_line};
use crate::input::Table;
use crate::mechanics::Place;
use crate::trace::Calc;
use loading::Loading;
use rows::Set;
use statics::Analysed;

/// The checks times the loadings.
const MOST_TRIALS: usize = 100_000;
const LONGEST_TEXT: usize = 2000;

pub struct Forces<'a> {
    /// `[analysis]`
    pub analysis: Table<'a>,
    sets: Vec<Set<'a>>,
    /// By axis: what turns a shear into the slope of its moment, and any doubt of that.
    shear_signs: [(f64, Option<String>); 2],
    loadings: Vec<Loading>,
}

impl<'a> Forces<'a> {
    /// `loads` are the keys of the top level and of the member's own table that forces take the place of.
    pub fn read(root: &Table<'a>, length: f64, loads: [(&Table, &[&str]); 2]) -> Result<Self> {
        for (table, keys) in loads {
            if let Some(key) = keys.iter().find(|key| table.has(key)) {
                return Err(table.error_at(key, "this is for loads, but the input has [[forces]]").help(
                    "remove one of the two. The forces hold every load, factored, and deflection is the analysis's",
                ));
            }
        }
        let (analysis, mut sets) = (root.table("analysis")?, rows::read(root)?);
        let offset = analysis.given_or("end_offset", 0.0)?.value;
        if analysis.flag("reversed")? {
            sets.iter_mut().for_each(|set| set.turn_round(length));
        }
        sets.iter_mut().try_for_each(|set| set.lay_along(length, offset))?;
        let shear_signs = [loading::shear_sign(&analysis, &sets, 0)?, loading::shear_sign(&analysis, &sets, 1)?];
        let of_set = |(index, set)| loading::of_set(index, set, shear_signs.each_ref().map(|(sign, _)| *sign), length);
        let loadings = sets.iter().enumerate().flat_map(of_set).collect();
        let forces = Self { analysis, sets, shear_signs, loadings };
        if forces.axial().iter().all(|force| *force == 0.0) && !Axis::BOTH.iter().any(|axis| forces.is_bent(*axis)) {
            return Err(forces.sets[0].error("every force is zero, in this and in any other").help("check the rows"));
        }
        Ok(forces)
    }

    /// Of each loading. Compression is positive.
    pub fn axial(&self) -> Vec<f64> {
        self.loadings.iter().map(|loading| loading.axial).collect()
    }

    pub fn is_bent(&self, axis: Axis) -> bool {
        self.loadings.iter().any(|loading| loading.diagrams[axis as usize].is_bent())
    }

    pub fn hogs(&self, member: &Member) -> bool {
        self.loadings.iter().any(|loading| loading.effects(member).samples().any(|(_, at)| at.m_x < -1.0))
    }

    fn text(&self, key: &str) -> Result<Option<String>> {
        let text = self.analysis.text(key)?.map(|text| on_one_line(text).trim().to_owned());
        if text.as_ref().is_some_and(|text| text.chars().count() > LONGEST_TEXT) {
            return Err(self.analysis.error_at(key, format!("it is over the limit of {LONGEST_TEXT} characters")));
        }
        Ok(text.filter(|text| !text.is_empty()))
    }

    /// Says where the forces came from, and tabulates the greatest of them.
    pub fn record(&self, calc: &mut Calc) -> Result<()> {
        let source = self.text("source")?;
        let source =
            source.as_deref().map_or("an analysis that the input does not name", |source| source.trim_end_matches('.'));
        calc.subheading("Forces from the analysis");
        let rows = counted(self.sets.iter().map(|set| set.rows.len()).sum(), "row");
        calc.plain_text(&format!(
            "The forces are from {source}: {rows}, in {}. They are factored. Deflection and the frame's second-order \
             effects are the analysis's. The table has the greatest of each force, wherever it acts.",
            counted(self.sets.len(), "combination")
        ));
        calc.assume(format!("The forces are from {source}."));
        if self.analysis.flag("reversed")? {
            calc.assume("The stations were given from the other end. They are turned round here, and so the shears change sign.");
        }
        self.text("note")?.into_iter().for_each(|note| calc.assume(note));
        self.text("caveat")?.into_iter().for_each(|caveat| calc.warn(caveat));
        if calc.is_full() {
            tables::greatest(calc, self);
        }
        Ok(())
    }

    pub fn count(&self) -> usize {
        self.loadings.len()
    }

    /// Makes every check under every loading, and works out the worst.
    pub fn check_all(&self, calc: &mut Calc, checker: &Checker, member: &Member) -> Result<()> {
        if self.count() * member.segments.len() > MOST_TRIALS {
            let message = format!(
                "{} loadings of {} segments are over the limit of {MOST_TRIALS} checks",
                self.count(),
                member.segments.len()
            );
            return Err(self.sets[0].error(message).help("leave out the combinations that cannot govern"));
        }
        torque::record(calc, self, member.section)?;
        let check = |calc: &mut Calc, loading: usize| self.check(calc, checker, member, loading);
        let survey = calc.survey(self.count(), check)?;
        if calc.is_full() {
            let named = |set: &Set| Combination { name: Some(set.name.clone()), parts: Vec::new() };
            let combinations: Vec<_> = self.sets.iter().map(named).collect();
            let how = "under every combination, with its own forces and diagram";
            ratios(calc, &survey, how, &combinations, |loading| self.loadings[loading].set, &member.segments);
            figure::envelope(calc, self, member.length);
        }
        calc.work_worst(&survey, |loading| self.names(loading), check)?;
        for finding in survey.governing() {
            calc.name_combination(&finding.id, &self.sets[self.loadings[finding.loading].set].name);
        }
        scope::record(calc, self, member);
        ends::doubt(calc, self, member);
        Ok(())
    }

    /// Its label, and its heading.
    pub fn names(&self, index: usize) -> [String; 2] {
        let loading = &self.loadings[index];
        let senses = |loading: &Loading| {
            let moment = loading.diagrams[0].at(Place { z: 0.0, is_past: true })[0];
            [
                match () {
                    () if loading.is_least_tension => ", at its least tension",
                    () if loading.axial < 0.0 => ", in tension",
                    () => ", in compression",
                },
                if moment < 0.0 { ", negative moment" } else { ", positive moment" },
            ]
        };
        let others = || self.loadings.iter().filter(|other| other.set == loading.set).map(senses);
        let own = senses(loading).into_iter().enumerate();
        let which: String =
            own.filter(|(kind, own)| others().any(|other| other[*kind] != *own)).map(|(_, own)| own).collect();
        let name = &self.sets[loading.set].name;
        [name.clone(), format!("{}: {name}{which}", Combination::label(loading.set))]
    }

    /// Makes the code's checks under one loading.
    pub fn check(&self, calc: &mut Calc, checker: &Checker, member: &Member, index: usize) -> Result<()> {
        self.under(checker, member, index, |statics, loaded| {
            if calc.is_full() {
                tables::rows(calc, statics.set);
                figure::diagrams(calc, statics);
            }
            if member.is_column {
                statics.axial(calc)?;
            }
            checker.design.check(calc, loaded).map_err(|error| error.within(format_args!("under {}", statics.set.name)))
        })
    }

    /// Of each load that the forces imply, if it acts towards the shear centre.
    pub fn heights_towards_centre(&self, checker: &Checker, member: &Member) -> Vec<f64> {
        let raised = self.loadings.iter().filter(|_| checker.heights != [0.0; 2]);
        let forces = raised.flat_map(|loading| loading.forces(member, checker.heights));
        forces.filter(|force| force.is_towards_centre()).map(|force| force.height).collect()
    }

    pub fn lacks_a_diagram(&self) -> bool {
        self.loadings.iter().any(|loading| loading.is_level)
    }

    /// Calls `then` with the member under one loading, unless that gives no moment diagram.
    pub fn with_diagram(
        &self,
        checker: &Checker,
        member: &Member,
        index: usize,
        then: impl FnOnce(&Loaded) -> Result<()>,
    ) -> Result<()> {
        if self.loadings[index].is_level {
            Ok(())
        } else {
            self.under(checker, member, index, |_, loaded| then(loaded))
        }
    }

    fn under(
        &self,
        checker: &Checker,
        member: &Member,
        index: usize,
        then: impl FnOnce(&Analysed, &Loaded) -> Result<()>,
    ) -> Result<()> {
        let loading = &self.loadings[index];
        let (set, effects) = (&self.sets[loading.set], &loading.effects(member));
        let statics = &Analysed { set, loading, effects, member, checker };
        let loaded = Loaded {
            member,
            effects,
            axial: loading.axial,
            is_bent: loading.diagrams.each_ref().map(diagram::Diagram::is_bent),
            has_torsion: false,
            forces: loading.forces(member, checker.heights),
            couples: loading.diagrams[0].couples(),
            bearings: Vec::new(),
            statics,
        };
        then(statics, &loaded)
    }
}

/// What a method brings to the checks.
pub struct Checker<'a> {
    pub design: &'a Design<'a>,
    /// Above the shear centre: of a downward load, then of an upward one.
    pub heights: [f64; 2],
    /// The id of each bay's length, where there is more than one.
    pub bay_lengths: Vec<String>,
}
