//! Which rows of an export are of combinations, and which of those are to be checked.

use super::layout::{Layout, Role};
use crate::error::{Error, Result, quoted};
use crate::input::{Table, grid::Row, squeezed};
use crate::methods::{guess_case, is_named_as_service};
use std::collections::{HashMap, HashSet};

const MOST_LISTED: usize = 8;
/// With the words for the cases that we combine, these name a load case. Those of each list name the same one.
const OTHER_CASES: [&[&str]; 2] = [&["eq", "eqx", "eqy", "quake", "seismic", "modal"], &["wx", "wy"]];
/// They name a load case alone, or say which of a kind it is.
const PLACES: [&str; 8] = ["superimposed", "roof", "floor", "cladding", "partitions", "services", "finishes", "plant"];
/// They only say which.
const QUALIFIERS: [&str; 20] = [
    "load", "loads", "weight", "x", "y", "z", "n", "s", "e", "w", "north", "south", "east", "west", "left", "right",
    "uplift", "pressure", "suction", "drift",
];

/// What a row says of its loading.
pub struct Loading<'a> {
    pub name: &'a str,
    /// "max" or "min", in an envelope.
    pub bound: Option<&'static str>,
    pub has_bound_in_name: bool,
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
            Some((name, last)) if bound(last).is_some() => {
                Self { name: name.trim(), bound: bound(last), has_bound_in_name: true, step }
            }
            _ => Self { name, bound: bound(layout.cell(row, Role::Envelope)), has_bound_in_name: false, step },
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
    /// Whether a load case may be factored all the same: it is not linear, or is named like the combinations.
    pub is_doubted: bool,
    /// The forces of a mode of vibration or buckling have no scale.
    pub is_mode: bool,
    /// One for each of its steps.
    pub titles: HashSet<String>,
}

impl Case {
    pub fn of(layout: &Layout, row: &Row) -> Self {
        let name = Loading::of(layout, row).name;
        let kind = Some(squeezed(layout.cell(row, Role::CaseType))).filter(|kind| !kind.is_empty());
        // A modal time history has forces to scale.
        let described = kind.clone().unwrap_or_else(|| squeezed(name));
        let is_mode = ["modal", "buckling"].iter().any(|mark| described.contains(mark))
            && !described.contains("hist")
            && !described.starts_with("non");
        let is_known = |kind: &String| is_mode || ["lin", "resp", "comb"].iter().any(|start| kind.starts_with(start));
        let is_doubted = kind.as_ref().is_some_and(|kind| !is_known(kind))
            || ["uls", "comb"].iter().any(|mark| squeezed(name).contains(mark))
            || has_factors(name);
        let is_combination =
            kind.map(|kind| kind.starts_with("comb")).or(layout.has_combinations_alone.then_some(true));
        Self { name: name.into(), is_combination, is_chosen: false, is_doubted, is_mode, titles: HashSet::new() }
    }

    pub fn may_be_for_strength(&self) -> bool {
        let is_for_service =
            is_named_as_service(&self.name) && !squeezed(&self.name).contains("uls") && !has_factors(&self.name);
        let may_be_combined = self.is_doubted || self.is_combination.unwrap_or_else(|| !is_named_as_case(&self.name));
        may_be_combined && !is_for_service
    }
}

/// Whether it has a factor over 1, as `1.35G+1.5Q` has and `Wind 1.2` has not.
fn has_factors(name: &str) -> bool {
    let is_factor = |(at, _): (usize, &str)| {
        let (before, after) = (&name[..at], &name[at + 1..]);
        let figures = after.strip_prefix(['.', ',']).filter(|rest| rest.starts_with(|c| matches!(c, '1'..='9')));
        !before.ends_with(|c: char| c.is_ascii_digit())
            && figures.is_some_and(|rest| rest.contains(char::is_alphabetic))
    };
    name.match_indices('1').any(is_factor)
}

/// Whether every word is one that a load case's name has, and they name just one: `Dead`, `L`, `Wind X 2`, `3 Snow`.
fn is_named_as_case(name: &str) -> bool {
    let unnumbered = name.split_once(' ').filter(|(number, _)| number.parse::<u32>().is_ok());
    let name = unnumbered.map_or(name, |(_, name)| name).to_lowercase();
    let words: Vec<&str> = name.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).collect();
    let kind = |word: &str| {
        let other = OTHER_CASES.iter().position(|words| words.contains(&word));
        guess_case(word).map(|case| OTHER_CASES.len() + case as usize).or(other)
    };
    let names_one = |word: &&str| kind(word).is_some() || PLACES.contains(word);
    let kinds: HashSet<usize> = words.iter().filter_map(|word| kind(word)).collect();
    let is_sum = name.starts_with(|c: char| c.is_ascii_digit()) || name.contains(['+', '.']);
    let is_plain =
        words.first().is_some_and(names_one) && words.iter().all(|word| names_one(word) || QUALIFIERS.contains(word));
    !is_sum && kinds.len() <= 1 && (is_plain || name.len() == 1)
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
        let loading = Loading::of(layout, row);
        let index = self.index.get(loading.name).copied().unwrap_or_else(|| {
            self.index.insert(loading.name.into(), self.all.len());
            self.all.push(Case::of(layout, row));
            self.all.len() - 1
        });
        self.all[index].titles.insert(loading.title());
    }

    pub fn get(&self, name: &str) -> Option<&Case> {
        self.index.get(name).map(|index| &self.all[*index])
    }

    pub fn is_chosen(&self, name: &str) -> bool {
        self.get(name).is_some_and(|case| case.is_chosen)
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
                let cure = match &*self.names(|case| fits(pattern, &case.name)) {
                    "" => format!("it has {}", self.names(|_| true)),
                    fitting => format!("it has {fitting} as load cases. If they are factored, list their whole names"),
                };
                return Err(item.error("the export has no such combination").help(cure));
            }
        }
        Ok(())
    }
}
