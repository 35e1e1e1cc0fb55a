//! Reading one value.

use super::document::{Node, Value};
use super::key::{bounds_in_words, first_spelling};
use super::{Key, Kind, Table};
use crate::error::{Error, Result, nearest, quoted};
use crate::quantity::{Decimal, Dimension, Reading, Unit, units::NONE};
use crate::trace::Given;
use std::ops::Range;

pub struct Field<'a> {
    pub(super) node: &'a Node,
    key: &'static Key,
    path: String,
}

impl<'a> Field<'a> {
    pub(super) fn new(node: &'a Node, key: &'static Key, path: String) -> Self {
        node.was_read.set(true);
        Self { node, key, path }
    }

    /// The bytes of the file that hold the value, quotes and all.
    pub fn span(&self) -> Option<Range<usize>> {
        self.node.span.clone()
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        self.blame(Error::new(message))
    }

    /// Makes an error name this key and point at its value.
    pub fn blame(&self, error: Error) -> Error {
        error.within(format_args!("`{}`", self.path)).at(self.span())
    }

    /// A number or a date counts as text too.
    pub fn text(&self) -> Result<&'a str> {
        match &self.node.value {
            Value::Text(text) | Value::Number(text) => Ok(text),
            _ => Err(self
                .error("one value is needed here, in quotes if it is not a plain number")
                .help(self.key.meaning)),
        }
    }

    pub fn is_table(&self) -> bool {
        matches!(self.node.value, Value::Table(_))
    }

    pub fn flag(&self) -> Result<bool> {
        match &self.node.value {
            Value::Flag(flag) => Ok(*flag),
            Value::Text(text) if matches!(&*squeezed(text), "true" | "yes") => Ok(true),
            Value::Text(text) if matches!(&*squeezed(text), "false" | "no") => Ok(false),
            _ => Err(self.error("this is either true or false")),
        }
    }

    /// The choice's first spelling.
    pub fn choice(&self) -> Result<&'static str> {
        let text = self.text().map_err(|error| error.help(format!("the choices are {}", choices(self.key))))?;
        let typed = squeezed(text);
        let found =
            options(self.key).iter().find(|option| option.split('|').any(|spelling| squeezed(spelling) == typed));
        found.map(|option| first_spelling(option)).ok_or_else(|| {
            let closest = nearest(text, options(self.key).iter().map(|option| first_spelling(option)), 1).concat();
            self.error(format!("{} is not a choice", quoted(text)))
                .help(format!("the nearest is \"{closest}\"; the choices are {}", choices(self.key)))
        })
    }

    /// A number with whatever unit it has, unchecked.
    pub fn reading(&self) -> Result<Reading> {
        Reading::parse(self.text()?, Decimal::Unknown).map_err(|error| self.blame(error))
    }

    /// A number or quantity, as its key declares it.
    pub fn given(&self) -> Result<Given> {
        let unit = if let Kind::Quantity(unit) | Kind::List(unit) = &self.key.kind { unit } else { &NONE };
        self.given_as(unit, self.key.range)
    }

    /// A value of the same dimension as `unit`, within a range in base units.
    pub fn given_as(&self, unit: &Unit, (least, greatest): (f64, f64)) -> Result<Given> {
        let reading = self.reading()?;
        let needed = if unit.is_angle() { "an angle".into() } else { unit.dimension.to_string() };
        if reading.unit.is_none() && !unit.is_none() {
            return Err(self.error(format!("{needed} needs its unit")).help(format!(
                "if it is in {0}, write \"{1} {0}\"",
                unit.name(),
                self.text()?.trim()
            )));
        }
        if reading.unit.dimension != unit.dimension || reading.unit.is_angle() != unit.is_angle() {
            let found = if reading.unit.is_angle() { "an angle".into() } else { reading.unit.dimension.to_string() };
            let cure = if unit.dimension == Dimension::NONE && unit.is_none() {
                "leave the unit out".into()
            } else {
                format!("give it in a unit such as {}", unit.name())
            };
            return Err(self.error(format!("{needed} is needed, but this is {found}")).help(cure));
        }
        let value = reading.value();
        if (least..=greatest).contains(&value) {
            return Ok(reading.into());
        }
        let bounds = bounds_in_words((least, greatest), unit);
        Err(self.error(format!("it must be {bounds}")).help(format!("this key is for: {}", self.key.meaning)))
    }

    /// The items of a list. Any other value is a list of one.
    pub fn items(self) -> Vec<Self> {
        let Value::List(nodes) = &self.node.value else { return vec![self] };
        nodes.iter().map(|node| Self::new(node, self.key, format!("{}.{}", self.path, node.key))).collect()
    }

    /// The value as a table with these keys, if it is a table.
    pub fn as_table(&self, keys: &'static [Key]) -> Option<Result<Table<'a>>> {
        self.is_table().then(|| Table::open(Some(self.node), keys.iter().collect(), format!("{}.", self.path), None))
    }

    /// The entries of a table whose keys the user chooses.
    pub fn entries(&self) -> Result<Vec<(&'a str, Field<'a>)>> {
        let Value::Table(nodes) = &self.node.value else { return Err(self.error("this must be a table")) };
        Ok(nodes
            .iter()
            .map(|node| (&*node.key, Field::new(node, self.key, format!("{}.{}", self.path, node.key))))
            .collect())
    }
}

/// Only the letters and digits, in lower case.
pub fn squeezed(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn options(key: &Key) -> &'static [&'static str] {
    if let Kind::Choice(options) = key.kind { options } else { &[] }
}

pub(super) fn choices(key: &Key) -> String {
    options(key).iter().map(|option| format!("\"{}\"", first_spelling(option))).collect::<Vec<_>>().join(", ")
}
