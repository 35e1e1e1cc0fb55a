//! The sheet's steps, checks and branches in order, and which of them each one uses.

use crate::formula::{Symbol, parse};
use crate::quantity::ratio_text;
use crate::trace::{Block, Comparison, Origin, Remark, Trace};
use serde::Serialize;
use std::collections::HashMap;

#[derive(Serialize, Default)]
pub struct Line {
    kind: &'static str,
    /// A branch has none.
    id: String,
    name: String,
    /// A step's symbol: its head, then its subscript.
    symbol: Option<[String; 2]>,
    /// Its value, its ratio, or what follows from it.
    result: String,
    unit: String,
    origin: Option<Origin>,
    /// Where a value with no formula came from.
    source: Option<String>,
    /// The lines that its formula names, by their places in this list.
    uses: Vec<usize>,
    /// What `check` makes of the office's value.
    remark: Option<Remark>,
}

pub fn of(trace: &Trace) -> Vec<Line> {
    let steps: HashMap<&str, _> = trace.steps.iter().map(|step| (&*step.id, step)).collect();
    let mut places: HashMap<&str, usize> = HashMap::new();
    let mut lines = Vec::new();
    for block in &trace.blocks {
        let named_in = |formulas: &[&String]| {
            let formulas: Vec<_> = formulas.iter().filter_map(|formula| parse(formula).ok()).collect();
            let ids = formulas.iter().flat_map(|formula| formula.ids());
            let mut uses: Vec<usize> = ids.filter_map(|id| places.get(id).copied()).collect();
            uses.sort_unstable();
            uses.dedup();
            uses
        };
        let compared = |comparison: &Comparison| named_in(&[&comparison.left.formula, &comparison.right.formula]);
        let line = match block {
            Block::Step { id } => steps.get(&**id).map(|step| Line {
                kind: "step",
                id: id.clone(),
                name: step.name.clone(),
                symbol: Some(Symbol::parse(step.symbol())).map(|symbol| [symbol.head(), symbol.subscript.into()]),
                result: step.shown(),
                unit: step.unit.name().into(),
                origin: Some(step.origin),
                source: step.source.clone(),
                uses: named_in(step.formula.as_ref().as_slice()),
                remark: trace.remarks.get(id).cloned(),
            }),
            Block::Check { id } => trace.check(id).map(|check| Line {
                kind: "check",
                id: id.clone(),
                name: check.name.clone(),
                result: format!("{}, {}", ratio_text(check.utilisation), check.verdict().stamp()),
                uses: compared(&check.comparison),
                ..Line::default()
            }),
            Block::Branch(branch) => Some(Line {
                kind: "branch",
                name: branch.name.clone(),
                result: branch.outcome.clone(),
                uses: compared(&branch.comparison),
                ..Line::default()
            }),
            _ => None,
        };
        if let Block::Step { id } = block {
            places.insert(id, lines.len());
        }
        lines.extend(line);
    }
    lines
}
