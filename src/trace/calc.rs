//! The recorder that a method writes its sheet into.

use super::{Block, Check, FORMAT, Notation, Reference, Step, TOOL, Table, Trace, Verdict, Work};
use super::{parsed, scope::Scopes, survey::Pass};
use crate::drawing::{Drawing, Label};
use crate::error::{Error, Result};
use crate::formula::eval;
use crate::quantity::{System, Unit};
use compact_str::CompactString;
use std::collections::HashMap;

/// Checks count too.
pub const MOST_STEPS: usize = 5000;

/// How much of the trace is wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Full,
    /// Values, checks and warnings, with no working, prose or figures. It cannot be rendered.
    Results,
}

pub struct Calc {
    pub(super) trace: Trace,
    pub(super) positions: foldhash::HashMap<CompactString, usize>,
    pub(super) detail: Detail,
    pub(super) notation: Notation,
    pub(super) scopes: Scopes,
    pub(super) pass: Pass,
    pub(super) pinned: HashMap<String, f64>,
    pub(super) unpinned: HashMap<String, f64>,
}

impl Calc {
    pub fn new(units: System, detail: Detail) -> Self {
        let trace =
            Trace { format: FORMAT, tool: TOOL.into(), units, steps: Vec::with_capacity(128), ..Trace::default() };
        Self {
            trace,
            positions: HashMap::with_capacity_and_hasher(128, Default::default()),
            detail,
            notation: Notation::AS_WRITTEN,
            scopes: Scopes::default(),
            pass: Pass::default(),
            pinned: HashMap::new(),
            unpinned: HashMap::new(),
        }
    }

    pub fn finish(mut self) -> Trace {
        self.trace.verdict = Verdict::of(&self.trace.checks);
        self.trace
    }

    pub fn units(&self) -> System {
        self.trace.units
    }

    pub fn is_full(&self) -> bool {
        self.detail == Detail::Full
    }

    pub fn find(&self, id: &str) -> Option<&Step> {
        self.position(&self.notation.id(id)).map(|position| &self.trace.steps[position])
    }

    /// The step with this very id, whatever notation is spoken.
    pub fn recorded(&self, id: &str) -> Option<&Step> {
        self.positions.get(id).map(|&position| &self.trace.steps[position])
    }

    pub fn steps(&self) -> &[Step] {
        &self.trace.steps
    }

    pub fn checks(&self) -> &[Check] {
        &self.trace.checks
    }

    pub fn has(&self, id: &str) -> bool {
        self.find(id).is_some()
    }

    /// The value of an id or of any formula, in base units, without recording it.
    pub fn value(&self, formula: &str) -> Result<f64> {
        match self.find(formula) {
            Some(step) => Ok(step.value),
            None => {
                Ok(eval(&*parsed::formula(&self.as_recorded(formula))?, &|id| self.recorded(id).map(Step::quantity))?
                    .value)
            }
        }
    }

    /// A value that is not a step, as this sheet's units show it.
    pub fn shown(&self, value: f64, unit: Unit) -> String {
        self.units().counterpart(unit).show(value)
    }

    /// `symbol = value`, for a figure.
    pub fn label(&self, symbol: &str, value: f64, unit: Unit) -> Label {
        Label::symbol(&self.as_recorded(symbol)).then(format!(" = {}", self.shown(value, unit)))
    }

    /// Gives a recorded step a symbol other than its id's own.
    pub fn print_as(&mut self, id: &str, symbol: &str) {
        if let Some(position) = self.position(&self.notation.id(id)) {
            self.trace.steps[position].symbol = Some(self.notation.id(symbol).into_owned());
        }
    }

    /// What the summary calls the member.
    pub fn subject(&mut self, subject: String) {
        self.trace.subject = subject;
    }

    /// The design code whose symbols the ids are.
    pub fn code(&mut self, name: &str) {
        self.trace.code = name.to_owned();
    }

    pub fn heading(&mut self, text: &str) {
        let level = 1 + u8::from(self.is_under_loading());
        self.show(|| Block::Heading { level, text: text.to_owned() });
    }

    pub fn subheading(&mut self, text: &str) {
        self.show(|| Block::Heading { level: 2, text: text.to_owned() });
    }

    /// A paragraph of the method's own words, marked up as `prose` describes. Never users' text.
    pub fn text(&mut self, marked_up: &str) {
        if self.is_full() {
            let spans = self.prose(marked_up);
            self.show(|| Block::Text { spans });
        }
    }

    /// Notes which of an analysis's combinations governs a check.
    pub fn name_combination(&mut self, id: &str, name: &str) {
        self.trace.checks.iter_mut().filter(|check| check.id == id).for_each(|check| check.combination = name.into());
    }

    /// A user's own prose.
    pub fn markdown(&mut self, source: &str) {
        self.show(|| Block::Markdown { source: source.to_owned() });
    }

    pub fn figure(&mut self, caption: &str, draw: impl FnOnce(&Self) -> Drawing) {
        if self.is_full() {
            self.trace.blocks.push(Block::Figure { caption: caption.to_owned(), drawing: draw(self) });
        }
    }

    pub fn table(&mut self, make: impl FnOnce(&Self) -> Table) {
        if self.is_full() {
            let table = make(self);
            self.show(|| Block::Table(table));
        }
    }

    /// Notes this place on the sheet, for a figure that can only be drawn later.
    pub fn place(&self) -> usize {
        self.trace.blocks.len()
    }

    /// Puts what `record` shows at an earlier place. Fill later places first, since this moves them.
    pub fn back_at(&mut self, place: usize, record: impl FnOnce(&mut Self)) {
        let later = self.trace.blocks.split_off(place);
        record(self);
        self.trace.blocks.extend(later);
    }

    /// The formula for a step's magnitude: its id, with `abs` only where the sign needs it.
    pub fn size(&self, id: &str) -> String {
        if self.find(id).is_some_and(|step| step.value < 0.0) { format!("abs({id})") } else { id.to_owned() }
    }

    /// The data behind a diagram, in base units.
    pub fn curve(&mut self, name: &str, values: Vec<f64>) {
        self.trace.curves.insert(name.to_owned(), values);
    }

    pub fn reactions(&mut self, reactions: Vec<super::Reaction>) {
        self.trace.reactions = reactions;
    }

    /// Plain text for the first page: something that the signer must know.
    pub fn warn(&mut self, warning: impl Into<String>) {
        push_once(&mut self.trace.warnings, warning.into());
    }

    /// Plain text for the last page.
    pub fn assume(&mut self, assumption: impl Into<String>) {
        push_once(&mut self.trace.assumptions, assumption.into());
    }

    /// A few words for the line under the verdict, and a sentence of plain text for the last page.
    pub fn not_checked(&mut self, name: &str, matter: impl Into<String>) {
        push_once(&mut self.trace.unchecked, name.to_owned());
        push_once(&mut self.trace.not_checked, matter.into());
    }

    /// Has the first page say what a step is, if there is one of this id.
    pub fn explain(&mut self, id: &str) {
        let name = self.find(id).map(|step| step.name.clone());
        self.trace.meanings.extend(name.map(|name| (id.to_owned(), name)));
    }

    /// Lists the work among the references, and returns the margin's text.
    pub fn cited(&mut self, Reference { source, clause }: Reference) -> String {
        if self.is_trial() {
            return String::new();
        }
        if !source.title.is_empty() && self.trace.references.iter().all(|work| work.label != source.label) {
            self.trace.references.push(Work { label: source.label.into(), title: source.title.into() });
        }
        if clause.is_empty() { source.label.to_owned() } else { [source.label, clause].join(" ") }
    }

    /// Lists a user's own citation among the references, and returns its number for the margin.
    pub fn numbered_reference(&mut self, citation: &str) -> String {
        let works = &mut self.trace.references;
        if let Some(work) = works.iter().find(|work| work.title == citation) {
            return work.label.clone();
        }
        let label = format!("[{}]", 1 + works.iter().filter(|work| work.label.starts_with('[')).count());
        works.push(Work { label: label.clone(), title: citation.to_owned() });
        label
    }

    pub(super) fn show(&mut self, block: impl FnOnce() -> Block) {
        let block = self.is_full().then(block).filter(|block| !self.is_repeat(block));
        self.trace.blocks.extend(block);
    }

    pub(super) fn push_step(&mut self, step: Step) -> Result<()> {
        self.has_room()?;
        if self.recorded(&step.id).is_some() {
            return Err(Error::new(format!("there is already a step `{}`", step.id)).help("give this one another id"));
        }
        self.positions.insert((&step.id).into(), self.trace.steps.len());
        self.trace.steps.push(step);
        Ok(())
    }

    pub(super) fn push_check(&mut self, check: Check) -> Result<()> {
        let Some(check) = self.admit(check) else { return Ok(()) };
        self.has_room()?;
        if self.trace.check(&check.id).is_some() {
            return Err(Error::new(format!("there is already a check `{}`", check.id)).help("give this one another id"));
        }
        self.show(|| Block::Check { id: check.id.clone() });
        self.trace.checks.push(check);
        Ok(())
    }

    fn has_room(&self) -> Result<()> {
        if self.trace.steps.len() + self.trace.checks.len() < MOST_STEPS {
            return Ok(());
        }
        Err(Error::new(format!("a sheet may have {MOST_STEPS} steps and checks"))
            .help("split the calculation into several inputs"))
    }
}

pub(super) fn push_once(list: &mut Vec<String>, text: String) {
    if !list.contains(&text) {
        list.push(text);
    }
}
