//! Working the same clause more than once on a sheet, or without leaving a mark on it.

use super::calc::push_once;
use super::notation::with_ids;
use super::{Block, Calc, Detail, Step};
use std::borrow::Cow;

#[derive(Clone, Default)]
pub(super) struct Scopes {
    /// How many are open.
    depth: usize,
    /// How many of those are trials.
    trials: usize,
    /// By position: whether a step belongs to a scope that has closed.
    is_closed: Vec<bool>,
    /// Ids as they are written in the open scopes, with the position of the step that each now stands for.
    aliases: Vec<(String, usize)>,
    /// The blocks that the first scope began at, and that the last one to close ended at.
    shown: Option<std::ops::Range<usize>>,
}

impl Calc {
    /// Runs `record` in a scope of its own, which sees the steps around it but not those of scopes before it.
    ///
    /// A step that such a scope has recorded already is not shown again. One with the same id and other working
    /// takes the id with `_ii`, `_iii` and so on, and the formulas after it follow.
    pub fn apart<T>(&mut self, record: impl FnOnce(&mut Self) -> T) -> T {
        let (steps, aliases, blocks) = (self.trace.steps.len(), self.scopes.aliases.len(), self.place());
        self.scopes.depth += 1;
        let result = record(self);
        self.scopes.depth -= 1;
        self.scopes.aliases.truncate(aliases);
        self.scopes.is_closed.resize(steps, false);
        self.scopes.is_closed.resize(self.trace.steps.len(), true);
        if self.is_full() {
            self.drop_empty_headings(blocks);
            self.scopes.shown =
                Some(self.scopes.shown.as_ref().map_or(blocks, |shown| shown.start.min(blocks))..self.place());
        }
        result
    }

    /// Runs `record` for its result alone. Of all that it records, only what was not checked stays.
    pub fn trial<T>(&mut self, record: impl FnOnce(&mut Self) -> T) -> T {
        let trace = &self.trace;
        let [steps, checks, warnings, assumptions, references] = [
            trace.steps.len(),
            trace.checks.len(),
            trace.warnings.len(),
            trace.assumptions.len(),
            trace.references.len(),
        ];
        let detail = std::mem::replace(&mut self.detail, Detail::Results);
        self.scopes.trials += 1;
        let result = self.apart(record);
        self.scopes.trials -= 1;
        self.detail = detail;
        for step in self.trace.steps.drain(steps..) {
            self.positions.remove(&*step.id);
        }
        self.scopes.is_closed.truncate(steps);
        self.trace.checks.truncate(checks);
        self.trace.warnings.truncate(warnings);
        self.trace.assumptions.truncate(assumptions);
        self.trace.references.truncate(references);
        result
    }

    /// A recorder that sees the same steps, for trials on another thread.
    pub(super) fn fork(&self) -> Self {
        let mut fork = Self::new(self.units(), Detail::Results);
        (fork.trace.steps, fork.trace.checks) = (self.trace.steps.clone(), self.trace.checks.clone());
        (fork.pinned, fork.unpinned) = (self.pinned.clone(), self.unpinned.clone());
        Self { positions: self.positions.clone(), notation: self.notation, scopes: self.scopes.clone(), ..fork }
    }

    /// All that a fork's trials leave: the names of what was not checked, and the sentences.
    pub(super) fn take_unchecked(&mut self) -> [Vec<String>; 2] {
        [&mut self.trace.unchecked, &mut self.trace.not_checked].map(std::mem::take)
    }

    pub(super) fn join(&mut self, [names, matters]: [Vec<String>; 2]) {
        names.into_iter().for_each(|name| push_once(&mut self.trace.unchecked, name));
        matters.into_iter().for_each(|matter| push_once(&mut self.trace.not_checked, matter));
    }

    pub fn is_trial(&self) -> bool {
        self.scopes.trials > 0
    }

    /// The position of the step that an id stands for here. The id is in the code's own notation.
    pub(super) fn position(&self, id: &str) -> Option<usize> {
        self.alias(id).or_else(|| self.positions.get(id).copied().filter(|&position| !self.is_hidden(position)))
    }

    /// A formula or an id as it is written here, in the ids that its steps were recorded under.
    pub(super) fn as_recorded<'a>(&self, text: &'a str) -> Cow<'a, str> {
        let text = self.notation.formula(text);
        if self.scopes.aliases.is_empty() {
            return text;
        }
        with_ids(&text, |id| self.alias(id).map_or(id.into(), |position| self.trace.steps[position].id.clone().into()))
            .into()
    }

    /// Gives a step an id that no closed scope has used, or returns the value of the same step from one.
    pub(super) fn settle_id(&mut self, step: &mut Step) -> Option<f64> {
        if self.recorded(&step.id).is_none() || self.position(&step.id).is_some() {
            return None;
        }
        let written = step.id.clone();
        let mut ending = String::new();
        for count in 2.. {
            let Some(&position) = self.positions.get(&*format!("{written}{ending}")) else { break };
            let earlier = &self.trace.steps[position];
            let value = self.unpinned(&earlier.id).unwrap_or(earlier.value);
            // A solver's last bits may differ on the two sides of a support.
            let is_equal = (value - step.value).abs() <= 1e-12 * value.abs();
            if is_equal && (&earlier.formula, &earlier.source) == (&step.formula, &step.source) {
                let value = earlier.value;
                self.scopes.aliases.push((written, position));
                return Some(value);
            }
            ending = format!("_{}", roman(count));
        }
        step.id += &ending;
        step.symbol.iter_mut().for_each(|symbol| *symbol += &ending);
        let position = self.trace.steps.len();
        self.scopes.aliases.push((written, position));
        self.scopes.is_closed.resize(position, false);
        self.scopes.is_closed.push(true);
        None
    }

    /// Whether a scope that has closed says the very same.
    pub(super) fn is_repeat(&self, block: &Block) -> bool {
        let shown = self.scopes.shown.clone().and_then(|shown| self.trace.blocks.get(shown)).unwrap_or_default();
        self.scopes.depth > 0 && !matches!(block, Block::Heading { .. }) && shown.contains(block)
    }

    fn alias(&self, id: &str) -> Option<usize> {
        self.scopes.aliases.iter().rev().find(|(written, _)| written == id).map(|(_, position)| *position)
    }

    fn is_hidden(&self, position: usize) -> bool {
        self.scopes.depth > 0 && self.scopes.is_closed.get(position) == Some(&true)
    }

    fn drop_empty_headings(&mut self, from: usize) {
        let level = |block: &Block| if let Block::Heading { level, .. } = block { *level } else { u8::MAX };
        let blocks = &mut self.trace.blocks;
        for index in (from..blocks.len()).rev() {
            let own = level(&blocks[index]);
            if own != u8::MAX && blocks.get(index + 1).is_none_or(|next| level(next) <= own) {
                blocks.remove(index);
            }
        }
    }
}

fn roman(count: usize) -> String {
    "x".repeat(count / 10) + ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"][count % 10]
}
