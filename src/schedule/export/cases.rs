//! Which rows of an export are of combinations, and which of those are to be checked.

use super::layout::{Layout, Role};
use crate::error::{Error, Result, quoted};
use crate::input::{Table, grid::Row, squeezed};
use crate::methods::guess_case;
use std::collections::HashMap;

const MOST_LISTED: usize = 8;
/// They open the names of load cases, as do the words for the cases that we combine.
const CASE_WORDS: [&str; 11] =
    ["superimposed", "roof", "cladding", "eq", "eqx", "eqy", "quake", "seismic", "modal", "wx", "wy"];

/// What a row says of its loading.
pub struct Loading<'a> {
    pub name: &'a str,
    /// "max" or "min", in an envelope.
    pub bound: Option<&'static str>,
    step: &'a str,
}

impl<'a> Loading<'a> {
    /// Older tables have no column for the bound, and write it after the name.
    pub fn of(layout: &Layout, row: &'a Row) -> Self {
        let bound = |word: &str| {
            ["max", "min"]
                .into_iter()
                .find(|bound| word.get(..3).is_some_and(|start| start.eq_ignore_ascii_case(bound)))
        };
        let (name, step) = (layout.cell(row, Role::Combination), layout.cell(row, Role::Step));
        match name.rsplit_once(' ').filter(|(_, last)| last.len() == 3 && layout.column(Role::Envelope).is_none()) {
            Some((name, last)) if bound(last).is_some() => Self { name: name.trim(), bound: bound(last), step },
            _ => Self { name, bound: bound(layout.cell(row, Role::Envelope)), step },
        }
    }

    /// Each step of a combination has forces of its own.
    pub fn title(&self) -> String {
        let is_stepped = self.bound.is_none() && !["", "0"].contains(&self.step);
        if is_stepped { format!("{}, step {}", self.name, self.step) } else { self.name.into() }
    }
}

pub struct Case {
    pub name: String,
    /// Unless the table does not say.
    pub is_combination: Option<bool>,
    pub is_chosen: bool,
    /// Whether a load case may be factored all the same: it is nonlinear, or is named like the combinations.
    pub is_doubted: bool,
}

impl Case {
    /// Where the table does not say, one is taken as a load case only if it is named as one is: `Dead`, `L`, `Wind 2`.
    pub fn may_be_combination(&self) -> bool {
        let name = self.name.to_lowercase();
        let is_combined = name.starts_with(|c: char| c.is_ascii_digit())
            || ["+", ".", "comb", "lead"].iter().any(|mark| name.contains(mark));
        let words = || name.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        let opens_as_case = words().next().is_some_and(|word| guess_case(word).is_some() || CASE_WORDS.contains(&word));
        let is_of_one_case = guess_case(&name).is_some() || words().all(|word| guess_case(word).is_none());
        let is_named_as_case = !is_combined && is_of_one_case && (opens_as_case || name.len() == 1);
        self.is_combination.unwrap_or(self.is_doubted || !is_named_as_case)
    }
}

#[derive(Default)]
pub struct Cases {
    pub all: Vec<Case>,
    index: HashMap<String, usize>,
}

/// The first few, and how many more.
pub fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let names: Vec<&str> = names.collect();
    let shown: Vec<String> = names.iter().take(MOST_LISTED).map(|name| quoted(name).replace('`', "")).collect();
    let more = names.len() - shown.len();
    shown.join(", ") + &if more > 0 { format!(" and {more} more") } else { String::new() }
}

/// `*` stands for any text. Case does not matter.
fn fits(pattern: &str, name: &str) -> bool {
    let (pattern, name) = (pattern.trim().to_lowercase(), name.to_lowercase());
    let Some((first, rest)) = pattern.split_once('*') else { return pattern == name };
    let (middle, last) = rest.rsplit_once('*').unwrap_or(("", rest));
    let between = name.strip_prefix(first).and_then(|rest| rest.strip_suffix(last));
    between.and_then(|text| middle.split('*').try_fold(text, |text, part| Some(text.split_once(part)?.1))).is_some()
}

impl Cases {
    pub fn add(&mut self, layout: &Layout, row: &Row) {
        let name = Loading::of(layout, row).name;
        if !self.index.contains_key(name) {
            let kind = Some(squeezed(layout.cell(row, Role::CaseType))).filter(|kind| !kind.is_empty());
            let is_doubted =
                kind.as_ref().is_some_and(|kind| kind.starts_with("non")) || squeezed(name).contains("uls");
            let is_combination =
                kind.map(|kind| kind.starts_with("comb")).or(layout.has_combinations_alone.then_some(true));
            self.index.insert(name.into(), self.all.len());
            self.all.push(Case { name: name.into(), is_combination, is_chosen: false, is_doubted });
        }
    }

    pub fn is_chosen(&self, name: &str) -> bool {
        self.index.get(name).is_some_and(|index| self.all[*index].is_chosen)
    }

    pub fn names(&self, is_such: impl Fn(&Case) -> bool) -> String {
        listed(self.all.iter().filter(|case| is_such(case)).map(|case| &*case.name))
    }

    /// By `[export]`. What the table calls a load case is taken only by its whole name.
    pub fn choose(&mut self, export: &Table) -> Result<()> {
        let cure = format!(
            "name the factored combinations in the base input, under [export], like combinations = [\"ULS*\"]. The export has {}",
            self.names(|_| true)
        );
        let Some(field) = export.get("combinations") else {
            if self.all.iter().any(|case| case.is_combination.is_none()) {
                return Err(Error::new(
                    "the export does not say which rows are of combinations, and which of unfactored cases",
                )
                .help(cure));
            }
            self.all.iter_mut().for_each(|case| case.is_chosen = case.is_combination == Some(true));
            let none = || {
                Error::new("the export has load cases, which are unfactored, but no combinations")
                    .help(format!("export the combinations; or, if these are factored, {cure}"))
            };
            return if self.all.iter().any(|case| case.is_chosen) { Ok(()) } else { Err(none()) };
        };
        let items = field.items();
        if items.is_empty() {
            return Err(export.error_at("combinations", "the list is empty").help(cure));
        }
        for case in &mut self.all {
            let mut patterns = items.iter().filter_map(|item| item.text().ok());
            case.is_doubted |= patterns.any(|pattern| fits(pattern, &case.name) && pattern.trim() != "*");
        }
        for item in items {
            let (pattern, mut is_used) = (item.text()?, false);
            let is_named = |case: &&mut Case| {
                fits(pattern, &case.name) && (case.is_combination != Some(false) || !pattern.contains('*'))
            };
            for case in self.all.iter_mut().filter(is_named) {
                (case.is_chosen, is_used) = (true, true);
            }
            if !is_used {
                return Err(item
                    .error("the export has no such combination")
                    .help(format!("it has {}", self.names(|_| true))));
            }
        }
        Ok(())
    }
}
