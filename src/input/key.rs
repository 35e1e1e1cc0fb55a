//! The declaration of an input key: its names, what it takes and what it means.

use super::hints::Hints;
use crate::quantity::Unit;

#[derive(Debug, Clone)]
pub struct Key {
    /// The name, then any other spellings, parted by `|`. Case does not matter.
    names: &'static str,
    pub kind: Kind,
    /// A few words for messages and editors.
    pub meaning: &'static str,
    /// The least and greatest values, in base units.
    pub range: (f64, f64),
    /// The choices of `code` under which it applies, or none if it always does.
    pub codes: &'static [&'static str],
    pub hints: Hints,
}

#[derive(Debug, Clone)]
pub enum Kind {
    Text,
    Flag,
    Number,
    /// A number with a unit of this one's dimension.
    Quantity(Unit),
    /// One such quantity, or a list of them.
    List(Unit),
    /// Each choice is its name, then any other spellings, parted by `|`. Case, spaces and hyphens do not matter.
    Choice(&'static [&'static str]),
    /// More than one form, which the method tells apart.
    Mixed,
    Table(&'static [Key]),
    /// `[[name]]`, any number of times.
    Tables(&'static [Key]),
    /// A table whose keys the user chooses.
    OpenTable,
}

impl Key {
    /// Numbers and quantities must be above zero, unless `signed` or `between` says otherwise.
    pub const fn new(names: &'static str, kind: Kind, meaning: &'static str) -> Self {
        Self { names, kind, meaning, range: (f64::MIN_POSITIVE, f64::INFINITY), codes: &[], hints: Hints::NONE }
    }

    pub const fn signed(self) -> Self {
        self.between(f64::NEG_INFINITY, f64::INFINITY)
    }

    pub const fn between(mut self, least: f64, greatest: f64) -> Self {
        self.range = (least, greatest);
        self
    }

    pub fn name(&self) -> &'static str {
        first_spelling(self.names)
    }

    /// The name, then the other spellings.
    pub fn spellings(&self) -> impl Iterator<Item = &'static str> {
        self.names.split('|')
    }

    /// Its range in words, unless any value will do.
    pub fn bounds(&self, unit: &Unit) -> Option<String> {
        (self.range.0.is_finite() || self.range.1.is_finite()).then(|| bounds_in_words(self.range, unit))
    }

    pub fn answers_to(&self, typed: &str) -> bool {
        let same = |a: u8, b: u8| a.eq_ignore_ascii_case(&b) || (a == b'_' && matches!(b, b'-' | b' '));
        let is_typed =
            |name: &[u8]| name.len() == typed.len() && name.iter().zip(typed.bytes()).all(|(a, b)| same(*a, b));
        self.names.len() >= typed.len() && self.names.as_bytes().split(|byte| *byte == b'|').any(is_typed)
    }
}

pub(super) fn bounds_in_words((least, greatest): (f64, f64), unit: &Unit) -> String {
    match (least == f64::MIN_POSITIVE, greatest.is_finite()) {
        (true, false) => "above zero".into(),
        (true, true) => format!("above zero and at most {}", unit.show(greatest)),
        (false, false) => format!("at least {}", unit.show(least)),
        (false, true) if least.is_finite() => format!("from {} to {}", unit.show(least), unit.show(greatest)),
        (false, true) => format!("at most {}", unit.show(greatest)),
    }
}

pub fn first_spelling(spellings: &str) -> &str {
    // Every key is looked up by this, and a search for a character is slow to start.
    &spellings[..spellings.bytes().position(|byte| byte == b'|').unwrap_or(spellings.len())]
}
