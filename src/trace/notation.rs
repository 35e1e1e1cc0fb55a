//! A design code's own ids for the quantities that shared code records.

use super::Calc;
use crate::formula::continues_id;
use std::borrow::Cow;

/// Pairs of a house id and a code's own. Sections and methods are written once, in house ids.
///
/// The first pair that fits is taken. A pair that ends in `*` fits any ending: with `("M_x*", "M_y_Ed_*")`, `M_x` is
/// `M_y_Ed` and `M_xA` is `M_y_Ed_A`. One that starts with `*` changes an ending, and the rest is translated in turn.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Notation(pub &'static [(&'static str, &'static str)]);

impl Notation {
    /// Every id stands for itself.
    pub const AS_WRITTEN: Self = Self(&[]);

    pub fn id(self, house: &str) -> Cow<'_, str> {
        let own = |(known, own): &(&str, &'static str)| match known.strip_suffix('*') {
            None => match known.strip_prefix('*') {
                None => (*known == house).then_some(Cow::Borrowed(*own)),
                Some(ending) => house.strip_suffix(ending).map(|rest| own.replace('*', &self.id(rest)).into()),
            },
            Some(stem) => house
                .strip_prefix(stem)
                .map(|ending| own.replace('*', ending).replace("__", "_").trim_end_matches('_').to_owned().into()),
        };
        let first = house.bytes().next().unwrap_or_default();
        let may_fit = |(known, _): &&(&str, &str)| known.as_bytes().first().is_some_and(|c| *c == first || *c == b'*');
        self.0.iter().filter(may_fit).find_map(own).unwrap_or(house.into())
    }

    /// A formula or a comparison, with each id translated.
    pub fn formula(self, text: &str) -> Cow<'_, str> {
        if self.0.is_empty() { text.into() } else { with_ids(text, |id| self.id(id)).into() }
    }
}

/// The formula with other text in place of one id. Longer ids that hold it, as `lambda_w` holds `a_w`, are left alone.
pub fn substituted(formula: &str, id: &str, text: &str) -> String {
    with_ids(formula, |found| if found == id { text.into() } else { found.into() })
}

/// The text with each id replaced. Units in square brackets are left alone.
pub(super) fn with_ids<'a>(text: &'a str, replace: impl Fn(&'a str) -> Cow<'a, str>) -> String {
    let mut replaced = String::with_capacity(text.len() + 16);
    let mut is_unit = false;
    for piece in text.split_inclusive(|c| !continues_id(c)) {
        let word = piece.trim_end_matches(|c| !continues_id(c));
        replaced.push_str(&if is_unit || word.is_empty() { word.into() } else { replace(word) });
        replaced.push_str(&piece[word.len()..]);
        is_unit = piece.ends_with('[') || (is_unit && !piece.ends_with(']'));
    }
    replaced
}

impl Calc {
    /// Runs `record` with the ids of steps, formulas, prose and labels translated. Checks' ids are not.
    pub fn speaking<T>(&mut self, notation: Notation, record: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.notation, notation);
        let result = record(self);
        self.notation = outer;
        result
    }

    pub fn notation(&self) -> Notation {
        self.notation
    }
}
