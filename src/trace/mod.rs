//! The recorded calculation, and its recorder. The stored form is described in `docs/trace.md`.

mod block;
mod calc;
mod comparison;
mod give_way;
mod json;
mod notation;
mod own_words;
pub mod parsed;
mod pin;
mod prose;
mod reference;
mod scope;
mod step;
mod survey;
#[cfg(test)]
mod tests;
mod title;
mod words;
mod working;

pub use block::{Align, Block, Span, Table, Text, plain};
pub use calc::{Calc, Detail, MOST_STEPS};
pub use comparison::{Branch, Check, Comparison, Side};
pub use give_way::{Claims, Kept};
pub use notation::{Notation, substituted};
pub use reference::{Reference, Source, Work};
pub use step::{Given, Origin, Step};
pub use survey::{Finding, Survey};
pub use title::{Paper, Picture, TitleBlock};
pub use words::Words;

use crate::quantity::System;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

pub const FORMAT: u32 = 1;
pub const TOOL: &str = concat!("calcsheet ", env!("CARGO_PKG_VERSION"));

/// All that a sheet shows. Rendering needs nothing else.
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
pub struct Trace {
    pub format: u32,
    pub tool: String,
    pub fingerprint: String,
    pub method: String,
    /// The design code whose symbols the ids are, for a beam or a column.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub code: String,
    pub verdict: Verdict,
    pub units: System,
    pub sheet: TitleBlock,
    /// What was calculated, as the subject of "… is adequate".
    pub subject: String,
    /// What the summary and the conclusion say, on a sheet that compares calculations and has no verdict of its own.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub finding: Text,
    pub steps: Vec<Step>,
    pub checks: Vec<Check>,
    pub curves: BTreeMap<String, Vec<f64>>,
    /// Of a beam, from left to right.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub reactions: Vec<Reaction>,
    pub warnings: Vec<String>,
    pub assumptions: Vec<String>,
    pub not_checked: Vec<String>,
    /// The same in a few words each, for the line under the verdict.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unchecked: Vec<String>,
    /// For the first page: each id in the user's text that another code uses otherwise, and its name here.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub meanings: BTreeMap<String, String>,
    pub references: Vec<Work>,
    pub blocks: Vec<Block>,
    /// By the name that the input uses for each.
    pub pictures: BTreeMap<String, Picture>,
    /// The text of each file that a user's calculation includes, by its path from the input's folder.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub included: BTreeMap<String, String>,
    /// On a sheet that compares, what is said under each step, by its id.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub remarks: BTreeMap<String, Remark>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Remark {
    pub text: String,
    pub is_fault: bool,
}

/// At one support, upward.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Reaction {
    pub at: f64,
    /// Over all ultimate combinations and patterns.
    pub max: f64,
    pub min: f64,
    /// Unfactored, with each case on all spans.
    pub cases: BTreeMap<String, f64>,
}

/// The outcome of all of a sheet's checks.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// Every check is O.K.
    Pass,
    /// At least one check is not.
    Fail,
    /// Nothing was checked.
    #[default]
    None,
}

impl Verdict {
    /// As a trace spells it.
    pub(crate) fn name(self) -> &'static str {
        ["pass", "fail", "none"][self as usize]
    }

    /// As a sheet says it of a member.
    pub(crate) fn word(self) -> &'static str {
        ["adequate", "not adequate", "not checked"][self as usize]
    }

    /// As a sheet stamps it.
    pub(crate) fn stamp(self) -> &'static str {
        ["O.K.", "NOT O.K.", "none"][self as usize]
    }

    pub(crate) fn passing(is_ok: bool) -> Self {
        if is_ok { Self::Pass } else { Self::Fail }
    }

    pub(crate) fn of(checks: &[Check]) -> Self {
        if checks.is_empty() { Self::None } else { Self::passing(checks.iter().all(|check| check.ok)) }
    }
}

impl Trace {
    pub fn step(&self, id: &str) -> Option<&Step> {
        self.steps.iter().find(|step| step.id == id)
    }

    pub fn check(&self, id: &str) -> Option<&Check> {
        self.checks.iter().find(|check| check.id == id)
    }

    pub fn branches(&self) -> impl Iterator<Item = &Branch> {
        self.blocks.iter().filter_map(|block| if let Block::Branch(branch) = block { Some(&**branch) } else { None })
    }

    /// The user's own Markdown: each passage of the calculation, then the notes.
    pub fn markdown(&self) -> impl Iterator<Item = &String> {
        let passages = self
            .blocks
            .iter()
            .filter_map(|block| if let Block::Markdown { source } = block { Some(source) } else { None });
        passages.chain([&self.sheet.notes])
    }

    /// In groups of four, as a sheet prints it.
    pub fn spaced_fingerprint(&self) -> String {
        self.fingerprint.chars().collect::<Vec<_>>().chunks(4).map(String::from_iter).collect::<Vec<_>>().join(" ")
    }

    /// The check with the greatest ratio; the first of equals.
    pub fn governing(&self) -> Option<&Check> {
        self.checks.iter().rev().max_by(|a, b| a.utilisation.total_cmp(&b.utilisation))
    }
}
