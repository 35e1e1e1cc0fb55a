//! Typeset mathematics. Brackets and line breaks are settled here, once; each format only spells the result.

mod build;
mod measure;
#[cfg(test)]
mod tests;
mod wrap;

pub use build::Builder;
pub use measure::Size;
pub use wrap::wrap;

use crate::formula::Symbol;
use crate::quantity::{Rounded, Unit};
use compact_str::CompactString;

/// With its power: `N/mm` and `2`.
pub type UnitWord = (CompactString, CompactString);

#[derive(Debug, Clone, PartialEq)]
pub enum Math {
    /// Digits, and any power of ten. It is never split.
    Number(CompactString, Option<i32>),
    Symbol(Symbol),
    /// `+`, `−` or `×`, between two operands.
    Operator(char),
    /// `=`, `≤` and the like.
    Relation(char),
    /// A sign, a slash, a comma, or a bracket whose partner may be on another line.
    Mark(char),
    Function(&'static str),
    Unit(Vec<UnitWord>),
    Row(Vec<Math>),
    Fraction(Box<Math>, Box<Math>),
    Power(Box<Math>, Box<Math>),
    Root(Box<Math>),
    Brackets(Box<Math>),
    Magnitude(Box<Math>),
    Bold(Box<Math>),
}

impl Math {
    /// A row, with any rows inside it opened out.
    pub fn row(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut row = Vec::new();
        for part in parts {
            match part {
                Self::Row(inner) if row.is_empty() => row = inner,
                Self::Row(inner) => row.extend(inner),
                part => row.push(part),
            }
        }
        Self::Row(row)
    }

    pub fn into_parts(self) -> Vec<Self> {
        if let Self::Row(parts) = self { parts } else { vec![self] }
    }

    pub fn bracketed(self) -> Self {
        Self::Brackets(Box::new(self))
    }

    pub fn value(rounded: &Rounded, unit: &Unit, is_bold: bool) -> Self {
        let size = Self::Number(rounded.digits.clone(), Some(rounded.exponent).filter(|exponent| *exponent != 0));
        let number = Self::row(rounded.negative.then_some(Self::Mark('−')).into_iter().chain([size]));
        Self::row([if is_bold { Self::Bold(Box::new(number)) } else { number }].into_iter().chain(Self::unit(unit)))
    }

    fn unit(unit: &Unit) -> Option<Self> {
        if unit.name() == "deg" {
            return Some(Self::Mark('°'));
        }
        let mut words: Vec<UnitWord> = Vec::with_capacity(1);
        for c in unit.name().chars() {
            let in_power = c.is_ascii_digit() || matches!(c, '-' | '.');
            match words.last_mut() {
                Some((_, power)) if in_power => power.push(c),
                Some((word, power)) if power.is_empty() => word.push(c),
                _ => words.push(([c].into_iter().collect(), CompactString::default())),
            }
        }
        (!words.is_empty()).then_some(Self::Unit(words))
    }

    fn first(&self) -> &Self {
        match self {
            Self::Row(parts) => parts.first().map_or(self, Self::first),
            Self::Power(base, _) => base.first(),
            _ => self,
        }
    }

    fn last(&self) -> &Self {
        match self {
            Self::Row(parts) => parts.last().map_or(self, Self::last),
            Self::Power(base, _) => base.last(),
            _ => self,
        }
    }

    fn starts_negative(&self) -> bool {
        *self.first() == Self::Mark('−')
    }
}
