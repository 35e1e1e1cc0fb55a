//! Renaming a method's steps and checks, so that a user's own may have their ids.

use super::{Block, Calc, Comparison, Span, Text};
use crate::drawing::{Mark, Run};
use crate::error::Result;
use crate::formula::{Expr, Symbol, parse};
use std::collections::{HashMap, HashSet};

/// What is added to the id and the symbol of whatever gives way.
const MARK: &str = "_method";

/// What a user's text defines.
#[derive(Default)]
pub struct Claims {
    pub steps: HashSet<Symbol>,
    /// Each check's id, and its name in lower case.
    pub checks: HashMap<String, String>,
}

impl Claims {
    fn has_step(&self, id: &str) -> bool {
        self.steps.contains(&Symbol::parse(id))
    }
}

/// The ids that a method never gives up.
#[derive(Default, Clone)]
pub struct Kept {
    pub steps: Vec<&'static str>,
    pub checks: Vec<&'static str>,
}

#[derive(Default)]
struct Renaming {
    ids: HashMap<String, String>,
    symbols: HashMap<Symbol, String>,
    checks: HashMap<String, String>,
}

impl Calc {
    /// Runs a method, and then renames all of its own that a reader could take for the user's.
    pub fn giving_way(
        &mut self,
        claims: &Claims,
        kept: &Kept,
        run: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        // A value pinned to the user's id is not the method's, and one pinned to a new id is.
        let pinned = std::mem::take(&mut self.pinned);
        for (id, value) in pinned.iter().filter(|(id, _)| !claims.has_step(id)) {
            let as_recorded = id.strip_suffix(MARK).filter(|id| claims.has_step(id)).unwrap_or(id);
            self.pinned.insert(as_recorded.to_owned(), *value);
        }
        run(self)?;
        self.pinned = pinned;

        let mut renaming = Renaming::default();
        self.rename_steps(claims, kept, &mut renaming);
        self.rename_checks(claims, kept, &mut renaming);
        if !renaming.ids.is_empty() || !renaming.symbols.is_empty() || !renaming.checks.is_empty() {
            self.rename_mentions(&renaming);
        }
        Ok(())
    }

    fn rename_steps(&mut self, claims: &Claims, kept: &Kept, renaming: &mut Renaming) {
        for index in 0..self.trace.steps.len() {
            let step = &self.trace.steps[index];
            let (id, symbol) = (step.id.clone(), step.symbol().to_owned());
            if kept.steps.contains(&&*id) || !(claims.has_step(&id) || claims.has_step(&symbol)) {
                continue;
            }
            let free = |taken: &str| unused(taken, |new| claims.has_step(new) || self.positions.contains_key(new));
            let [new_id, new_symbol] = [&id, &symbol].map(|it| if claims.has_step(it) { free(it) } else { it.clone() });
            let (name, new) = (&step.name, if new_id == id { &new_symbol } else { &new_id });
            self.assume(format!(
                "The method's step {id} ({name}) is shown as {new}, to tell it from the author's own. \
                 The method does not use the author's value."
            ));
            self.positions.remove(&*id);
            self.positions.insert((&new_id).into(), index);
            if let Some(value) = self.unpinned.remove(&id) {
                self.unpinned.insert(new_id.clone(), value);
            }
            let step = &mut self.trace.steps[index];
            step.id.clone_from(&new_id);
            step.symbol = (new_symbol != new_id).then(|| new_symbol.clone());
            renaming.ids.insert(id, new_id);
            renaming.symbols.insert(Symbol::parse(&symbol), new_symbol);
        }
    }

    fn rename_checks(&mut self, claims: &Claims, kept: &Kept, renaming: &mut Renaming) {
        for index in 0..self.trace.checks.len() {
            let id = self.trace.checks[index].id.clone();
            if kept.checks.contains(&&*id) {
                continue;
            }
            let is_claimed = claims.checks.contains_key(&id);
            if is_claimed {
                let new_id = unused(&id, |new| claims.checks.contains_key(new) || self.trace.check(new).is_some());
                self.assume(format!(
                    "The method's check {id} has the id {new_id}, to tell it from the author's own. Both count."
                ));
                self.trace.checks[index].id.clone_from(&new_id);
                renaming.checks.insert(id, new_id);
            }
            let name = &mut self.trace.checks[index].name;
            if is_claimed || claims.checks.values().any(|claimed| *claimed == name.to_lowercase()) {
                name.push_str(" (by the method)");
            }
        }
    }

    fn rename_mentions(&mut self, renaming: &Renaming) {
        let trace = &mut self.trace;
        trace.steps.iter_mut().filter_map(|step| step.formula.as_mut()).for_each(|formula| renaming.formula(formula));
        trace.checks.iter_mut().for_each(|check| renaming.comparison(&mut check.comparison));
        trace.blocks.iter_mut().for_each(|block| renaming.block(block));
        renaming.text(&mut trace.finding);
    }
}

/// `S_eff_method`, or `S_eff_method2` if that is taken too.
fn unused(id: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|count| format!("{id}{MARK}{count}"));
    std::iter::once(format!("{id}{MARK}")).chain(numbered).find(|new| !is_taken(new)).unwrap_or_default()
}

impl Renaming {
    fn block(&self, block: &mut Block) {
        let rename = |id: &mut String, new: &HashMap<String, String>| *id = new.get(id).unwrap_or(id).clone();
        match block {
            Block::Step { id } => rename(id, &self.ids),
            Block::Check { id } => rename(id, &self.checks),
            Block::Branch(branch) => self.comparison(&mut branch.comparison),
            Block::Text { spans } => self.text(spans),
            Block::Table(table) => {
                table.head.iter_mut().chain(table.rows.iter_mut().flatten()).for_each(|cell| self.text(cell));
            }
            Block::Figure { drawing, .. } => {
                for mark in &mut drawing.marks {
                    let Mark::Text { label, .. } = mark else { continue };
                    for run in &mut label.0 {
                        if let Run::Symbol(symbol) = run {
                            self.symbol(symbol);
                        }
                    }
                }
            }
            Block::Heading { .. } | Block::Markdown { .. } => {}
        }
    }

    fn text(&self, text: &mut Text) {
        for span in text {
            match span {
                Span::Symbol(symbol) => self.symbol(symbol),
                Span::Formula(formula) => self.formula(formula),
                Span::Text(_) | Span::Strong(_) => {}
            }
        }
    }

    fn symbol(&self, symbol: &mut String) {
        if let Some(new) = self.symbols.get(&Symbol::parse(symbol)) {
            symbol.clone_from(new);
        }
    }

    fn comparison(&self, comparison: &mut Comparison) {
        self.formula(&mut comparison.left.formula);
        self.formula(&mut comparison.right.formula);
    }

    fn formula(&self, formula: &mut String) {
        let Ok(expr) = parse(formula) else { return };
        if expr.ids().into_iter().any(|id| self.ids.contains_key(id)) {
            let mut rename = |leaf: &Expr| match leaf {
                Expr::Id(id) => self.ids.get(&**id).map(|id| Expr::Id(id.into())),
                _ => None,
            };
            *formula = expr.map_leaves(&mut rename).to_string();
        }
    }
}
