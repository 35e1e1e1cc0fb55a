//! What a sheet shows, in order.

use super::Branch;
use crate::drawing::Drawing;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Block {
    /// Level 1 is numbered.
    Heading {
        level: u8,
        text: String,
    },
    Text {
        spans: Text,
    },
    /// A user's own prose.
    Markdown {
        source: String,
    },
    Step {
        id: String,
    },
    Check {
        id: String,
    },
    Branch(Box<Branch>),
    Table(Table),
    Figure {
        caption: String,
        drawing: Drawing,
    },
}

pub type Text = Vec<Span>;

/// With no mark-up, so it may be a user's.
pub fn plain(text: impl Into<String>) -> Text {
    vec![Span::Text(text.into())]
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Span {
    Text(String),
    Strong(String),
    /// As `Symbol::parse` reads it.
    Symbol(String),
    /// Formula text, printed in symbols. It may call any name, as a user's function does.
    Formula(String),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub head: Vec<Text>,
    pub align: Vec<Align>,
    pub rows: Vec<Vec<Text>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Align {
    Left,
    Center,
    Right,
}

impl Align {
    pub fn name(self) -> &'static str {
        ["left", "center", "right"][self as usize]
    }
}
