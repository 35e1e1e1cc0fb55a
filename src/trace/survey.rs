//! Making the same checks under many loadings and in many places, and showing the working of only the worst.

use super::{Calc, Check, Step};
use crate::error::Result;
use rayon::prelude::*;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Ratios this close are equal, and the loading that is on the sheet already is taken.
const TIE: f64 = 1e-9;
/// The loadings that repay a copy of the recorder for each core.
const FEWEST_SHARED: usize = 12;

/// One check's ratio, under one loading and in one part.
#[derive(Debug, Clone)]
pub struct Finding {
    pub loading: usize,
    /// Counted from 1 in the order of the calls to `part`. A check outside any has 0.
    part: usize,
    pub place: String,
    pub id: String,
    pub name: String,
    pub ratio: f64,
    /// The steps that its part asked to `tabulate`.
    pub steps: Vec<Step>,
}

#[derive(Default)]
pub struct Survey {
    pub findings: Vec<Finding>,
    /// The first of each kind, so that none is lost with a loading that does not govern.
    warnings: Vec<String>,
}

#[derive(Default)]
pub(super) struct Pass {
    mode: Mode,
    loading: usize,
    parts: usize,
    part: usize,
    place: String,
    /// Whether the part has a place of its own, and whether one has been located since its last check.
    is_placed: bool,
    is_located: bool,
    tabulated: Vec<Step>,
}

#[derive(Default)]
enum Mode {
    #[default]
    Plain,
    Surveying(Survey),
    /// The checks that this loading governs, and what their names call it.
    Working {
        governed: Vec<Finding>,
        label: String,
    },
}

impl Survey {
    /// The worst of each check, the greatest ratio first.
    pub fn governing(&self) -> Vec<&Finding> {
        let mut worst: Vec<&Finding> = Vec::new();
        for finding in &self.findings {
            match worst.iter_mut().find(|known| known.id == finding.id) {
                Some(known) if finding.ratio > known.ratio * (1.0 + TIE) => *known = finding,
                Some(_) => {}
                None => worst.push(finding),
            }
        }
        worst.sort_by(|a, b| b.ratio.total_cmp(&a.ratio));
        for index in 1..worst.len() {
            let is_as_bad = |other: &&Finding| {
                other.id == worst[index].id
                    && other.ratio >= worst[index].ratio * (1.0 - TIE)
                    && worst[..index].iter().any(|earlier| earlier.loading == other.loading)
            };
            worst[index] = self.findings.iter().find(is_as_bad).unwrap_or(worst[index]);
        }
        worst
    }

    fn keep(&mut self, warnings: &[String]) {
        for warning in warnings {
            if !self.warnings.iter().any(|known| is_same_kind(known, warning)) {
                self.warnings.push(warning.clone());
            }
        }
    }
}

impl Calc {
    /// A piece of working that ends in checks, in a scope of its own. In a survey it is shown only if it governs one.
    ///
    /// `place` is where it applies, for the checks' names and for tables. Leave it empty to `locate` it later.
    pub fn part(&mut self, place: &str, record: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        debug_assert!(self.pass.part == 0, "parts do not nest");
        self.pass.parts += 1;
        self.pass.part = self.pass.parts;
        let outer = std::mem::replace(&mut self.pass.place, place.to_owned());
        (self.pass.is_placed, self.pass.is_located) = (!place.is_empty(), false);
        let result = match &self.pass.mode {
            Mode::Surveying(_) => self.surveyed(record),
            Mode::Working { governed, .. } if governed.iter().all(|finding| finding.part != self.pass.part) => Ok(()),
            _ => self.apart(record),
        };
        (self.pass.part, self.pass.place) = (0, outer);
        self.pass.tabulated.clear();
        result
    }

    /// Says where the checks of a part with no place of its own are made. The first word since its last check stands.
    pub fn locate(&mut self, place: impl FnOnce(&Self) -> String) {
        self.locate_for_now(place);
        self.pass.is_located = true;
    }

    /// The same, unless a later word says otherwise.
    pub fn locate_for_now(&mut self, place: impl FnOnce(&Self) -> String) {
        let Pass { part, is_placed, is_located, .. } = self.pass;
        if part > 0 && !is_placed && !is_located && matches!(self.pass.mode, Mode::Working { .. }) {
            self.pass.place = place(self);
        }
    }

    /// Puts those of these steps that are recorded in the table of segments, beside the part's next check.
    pub fn tabulate(&mut self, ids: &[&str]) {
        if matches!(self.pass.mode, Mode::Surveying(_)) {
            let brief = |step: &Step| Step {
                formula: None,
                source: None,
                name: String::new(),
                reference: String::new(),
                ..step.clone()
            };
            self.pass.tabulated = ids.iter().filter_map(|id| self.find(id)).map(brief).collect();
        }
    }

    /// Runs `check` for each of `count` loadings, and leaves nothing on the sheet.
    pub fn survey(&mut self, count: usize, check: impl Fn(&mut Self, usize) -> Result<()>) -> Result<Survey> {
        self.survey_some(0..count, check)
    }

    /// The same survey, on every core. Runs for results alone are many, and have the cores already.
    pub fn survey_at_once(
        &mut self,
        count: usize,
        check: impl Fn(&mut Self, usize) -> Result<()> + Sync,
    ) -> Result<Survey> {
        if !self.is_full() || count < FEWEST_SHARED {
            return self.survey(count, check);
        }
        // Each core takes the next loading, so one that starts late takes fewer.
        let next = AtomicUsize::new(0);
        let take_turns = |_| {
            let (mut calc, check) = (self.fork(), &check);
            let loadings = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed)).take_while(|it| *it < count);
            loadings.map(move |loading| (loading, calc.survey_some(loading..loading + 1, check), calc.take_unchecked()))
        };
        let cores = rayon::current_num_threads().min(count / 4);
        let mut surveys: Vec<_> = (0..cores).into_par_iter().with_max_len(1).flat_map_iter(take_turns).collect();
        surveys.sort_by_key(|(loading, ..)| *loading);
        let mut whole = Survey::default();
        for (_, survey, unchecked) in surveys {
            let Survey { findings, warnings } = survey?;
            whole.findings.extend(findings);
            whole.keep(&warnings);
            self.join(unchecked);
        }
        Ok(whole)
    }

    fn survey_some(
        &mut self,
        mut loadings: Range<usize>,
        check: impl Fn(&mut Self, usize) -> Result<()>,
    ) -> Result<Survey> {
        let outer =
            std::mem::replace(&mut self.pass, Pass { mode: Mode::Surveying(Survey::default()), ..Pass::default() });
        let result = loadings.try_for_each(|loading| {
            (self.pass.loading, self.pass.parts) = (loading, 0);
            self.surveyed(|calc| check(calc, loading))
        });
        let Mode::Surveying(survey) = std::mem::replace(&mut self.pass, outer).mode else { unreachable!() };
        result.map(|()| survey)
    }

    /// Runs `check` again for each loading that governs, with only the parts that do.
    ///
    /// `names` gives a loading's label, for the checks' names, and its heading. Both are empty if it is the only one.
    pub fn work_worst(
        &mut self,
        survey: &Survey,
        names: impl Fn(usize) -> [String; 2],
        check: impl Fn(&mut Self, usize) -> Result<()>,
    ) -> Result<()> {
        let mut rest: Vec<Finding> = survey.governing().into_iter().cloned().collect();
        while let Some(&Finding { loading, .. }) = rest.first() {
            let governed = rest.extract_if(.., |finding| finding.loading == loading).collect();
            let [label, heading] = names(loading);
            if !heading.is_empty() {
                self.heading(&heading);
            }
            self.pass = Pass { mode: Mode::Working { governed, label }, ..Pass::default() };
            let result = self.apart(|calc| check(calc, loading));
            self.pass = Pass::default();
            result?;
        }
        for warning in &survey.warnings {
            if !self.trace.warnings.iter().any(|known| is_same_kind(known, warning)) {
                self.warn(warning);
            }
        }
        Ok(())
    }

    /// For working that may make one check in several parts, whether or not the method has begun a survey.
    pub fn worst_of(&mut self, check: impl Fn(&mut Self) -> Result<()>) -> Result<()> {
        if !matches!(self.pass.mode, Mode::Plain) {
            return check(self);
        }
        let survey = self.survey(1, |calc, _| check(calc))?;
        self.work_worst(&survey, |_| Default::default(), |calc, _| check(calc))
    }

    /// Whether headings fall under that of a loading.
    pub(super) fn is_under_loading(&self) -> bool {
        matches!(&self.pass.mode, Mode::Working { label, .. } if !label.is_empty())
    }

    /// The check as the sheet is to have it, unless it is only surveyed or is worse elsewhere.
    pub(super) fn admit(&mut self, mut check: Check) -> Option<Check> {
        self.pass.is_located = false;
        let Pass { loading, part, ref place, .. } = self.pass;
        match &mut self.pass.mode {
            Mode::Plain => Some(check),
            Mode::Surveying(survey) => {
                let Check { id, name, utilisation: ratio, .. } = check;
                let steps = std::mem::take(&mut self.pass.tabulated);
                survey.findings.push(Finding { loading, part, place: place.clone(), id, name, ratio, steps });
                None
            }
            Mode::Working { governed, label } => {
                governed.iter().find(|finding| finding.id == check.id && finding.part == part)?;
                let words: Vec<&str> = [&**label, place].into_iter().filter(|words| !words.is_empty()).collect();
                if !words.is_empty() {
                    check.name = format!("{} ({})", check.name, words.join(", "));
                }
                Some(check)
            }
        }
    }

    fn surveyed(&mut self, record: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let warnings = self.trace.warnings.len();
        self.trial(|calc| {
            let result = record(calc);
            if let Mode::Surveying(survey) = &mut calc.pass.mode {
                survey.keep(&calc.trace.warnings[warnings..]);
            }
            result
        })
    }
}

/// Whether two warnings differ only in their numbers.
fn is_same_kind(first: &str, second: &str) -> bool {
    first.chars().filter(|c| c.is_alphabetic()).eq(second.chars().filter(|c| c.is_alphabetic()))
}
