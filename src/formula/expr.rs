//! The tree of a formula, and its print as formula text.

use super::{Function, Relation};
use crate::quantity::{Rounded, Unit};
use compact_str::{CompactString, format_compact};
use std::fmt;

#[derive(Debug, Clone, PartialEq)]
pub enum Expr {
    Number(Number),
    /// A number with a unit: `275[N/mm2]`.
    Constant(Number, Box<Unit>),
    Pi,
    Id(CompactString),
    Negative(Box<Expr>),
    Binary(Op, Box<Expr>, Box<Expr>),
    Call(Function, Vec<Expr>),
    /// In a user's text only, and worked into the others before it is recorded: a call of any other name, such as `if`,
    /// or a comparison, which is named by its sign.
    Form(String, Vec<Expr>),
}

/// An unsigned literal. It keeps its text, so that `0.1470` prints as written.
#[derive(Debug, Clone, PartialEq)]
pub struct Number {
    pub value: f64,
    pub text: CompactString,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Op {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Number {
    /// Of a size, with all its figures.
    pub fn of(value: f64) -> Self {
        let is_short = value == 0.0 || (1e-6..1e12).contains(&value);
        Self { value, text: if is_short { format_compact!("{value}") } else { format_compact!("{value:e}") } }
    }
}

impl Expr {
    /// Of a size.
    pub fn number(value: f64) -> Self {
        Self::Number(Number::of(value))
    }

    /// `pi / 180`
    pub fn degree() -> Self {
        Self::binary(Op::Divide, Self::Pi, Self::number(180.0))
    }

    pub fn binary(op: Op, left: Self, right: Self) -> Self {
        Self::Binary(op, Box::new(left), Box::new(right))
    }

    /// The ids that the formula names, in order, with repeats.
    pub fn ids(&self) -> Vec<&str> {
        fn gather<'a>(expr: &'a Expr, ids: &mut Vec<&'a str>) {
            match expr {
                Expr::Id(id) => ids.push(id),
                _ => expr.children().for_each(|child| gather(child, ids)),
            }
        }
        let mut ids = Vec::new();
        gather(self, &mut ids);
        ids
    }

    pub fn children(&self) -> impl Iterator<Item = &Self> {
        let (pair, list): ([Option<&Self>; 2], &[Self]) = match self {
            Self::Negative(inner) => ([Some(inner), None], &[]),
            Self::Binary(_, left, right) => ([Some(left), Some(right)], &[]),
            Self::Call(_, arguments) | Self::Form(_, arguments) => ([None, None], arguments),
            _ => ([None, None], &[]),
        };
        pair.into_iter().flatten().chain(list)
    }

    pub fn children_mut(&mut self) -> impl Iterator<Item = &mut Self> {
        let (pair, list): ([Option<&mut Self>; 2], &mut [Self]) = match self {
            Self::Negative(inner) => ([Some(inner), None], &mut []),
            Self::Binary(_, left, right) => ([Some(left), Some(right)], &mut []),
            Self::Call(_, arguments) | Self::Form(_, arguments) => ([None, None], arguments),
            _ => ([None, None], &mut []),
        };
        pair.into_iter().flatten().chain(list)
    }

    /// A copy with each operand or argument replaced, from left to right.
    pub fn try_map_children<E>(&self, mut new: impl FnMut(&Self) -> Result<Self, E>) -> Result<Self, E> {
        Ok(match self {
            Self::Negative(inner) => Self::Negative(Box::new(new(inner)?)),
            Self::Binary(op, left, right) => Self::binary(*op, new(left)?, new(right)?),
            Self::Call(function, list) => Self::Call(*function, list.iter().map(new).collect::<Result<_, E>>()?),
            Self::Form(name, list) => Self::Form(name.clone(), list.iter().map(new).collect::<Result<_, E>>()?),
            leaf => leaf.clone(),
        })
    }

    /// Gives `replace` its say on every leaf, from left to right.
    pub fn replace_leaves(&mut self, replace: &mut impl FnMut(&Self) -> Option<Self>) {
        if matches!(self, Self::Negative(_) | Self::Binary(..) | Self::Call(..) | Self::Form(..)) {
            self.children_mut().for_each(|child| child.replace_leaves(replace));
        } else if let Some(new) = replace(self) {
            *self = new;
        }
    }

    /// The same, on a copy.
    pub fn map_leaves(&self, replace: &mut impl FnMut(&Self) -> Option<Self>) -> Self {
        let mut copy = self.clone();
        copy.replace_leaves(replace);
        copy
    }

    /// The count of its leaves.
    pub fn terms(&self) -> usize {
        self.children().map(Self::terms).sum::<usize>().max(1)
    }

    /// How tightly it binds, from a sum (1) to an atom (5).
    pub fn precedence(&self) -> u8 {
        match self {
            Self::Binary(Op::Add | Op::Subtract, ..) => 1,
            Self::Binary(Op::Multiply | Op::Divide, ..) => 2,
            Self::Negative(_) => 3,
            Self::Binary(Op::Power, ..) => 4,
            _ => 5,
        }
    }

    /// Whether its text opens with a minus, which needs brackets after an operator.
    pub fn starts_negative(&self) -> bool {
        match self {
            Self::Negative(_) => true,
            Self::Binary(op, left, _) => {
                *op != Op::Power && left.precedence() >= self.precedence() && left.starts_negative()
            }
            _ => false,
        }
    }

    /// A bare 0 stands for zero of any dimension.
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Number(number) if number.value == 0.0)
    }
}

impl From<Rounded> for Expr {
    fn from(rounded: Rounded) -> Self {
        let text = rounded.magnitude();
        let size = Self::Number(Number { value: text.parse().unwrap_or(f64::NAN), text });
        if rounded.negative { Self::Negative(Box::new(size)) } else { size }
    }
}

/// Formula text that parses back to the same tree.
impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let part = |f: &mut fmt::Formatter<'_>, expr: &Self, bracket: bool| {
            if bracket { write!(f, "({expr})") } else { expr.fmt(f) }
        };
        let call = |f: &mut fmt::Formatter<'_>, name: &str, arguments: &[Self]| {
            write!(f, "{name}({})", arguments.iter().map(Self::to_string).collect::<Vec<_>>().join(", "))
        };
        match self {
            Self::Number(number) => f.write_str(&number.text),
            Self::Constant(number, unit) => write!(f, "{}[{}]", number.text, unit.name()),
            Self::Pi => f.write_str("pi"),
            Self::Id(id) => f.write_str(id),
            Self::Negative(inner) => {
                f.write_str("-")?;
                part(f, inner, inner.precedence() <= 3)
            }
            Self::Binary(op, left, right) => {
                let own = self.precedence();
                part(f, left, if *op == Op::Power { left.precedence() <= own } else { left.precedence() < own })?;
                f.write_str([" + ", " - ", " * ", " / ", "^"][*op as usize])?;
                part(f, right, right.precedence() <= own || right.starts_negative())
            }
            Self::Call(function, arguments) => call(f, function.name(), arguments),
            Self::Form(sign, sides) if Relation::spelled(sign).is_some() => {
                write!(f, "({} {sign} {})", sides[0], sides[1])
            }
            Self::Form(name, arguments) => call(f, name, arguments),
        }
    }
}
