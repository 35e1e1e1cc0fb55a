//! The body of a sheet, block by block.

use super::symbols::Symbols;
use super::{bands::Band, rows::Row, table::Table};
use crate::error::Result;
use crate::input::markdown;
use crate::render::{dialect::Dialect, equation::Typesetter};
use crate::trace::{self, Trace};
use serde::Serialize;
use std::collections::HashMap;

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Block {
    Heading {
        number: usize,
        text: String,
    },
    Subheading {
        text: String,
    },
    Text {
        text: String,
    },
    Prose {
        text: String,
    },
    /// A run of steps, checks and branches, for a template that has bands.
    Working {
        bands: Vec<Band>,
    },
    /// The same, for one that has not.
    #[serde(rename = "working")]
    Rows {
        rows: Vec<Row>,
    },
    Table(Table),
    Figure {
        number: usize,
        caption: String,
        image: String,
        /// Whether it may wait for the next page while what follows it fills this one.
        may_float: bool,
    },
    /// Any of those, as the template engine holds it.
    #[serde(untagged)]
    ForTera(tera::Value),
}

/// Where a sheet stands in its document, and what kind of template it is for.
#[derive(Clone, Copy)]
pub struct Place {
    pub has_bands: bool,
    pub sheets_before: usize,
    /// So that each figure of a pack has its own name.
    pub figures_before: usize,
}

pub struct Writer<'a> {
    pub(super) dialect: &'a mut dyn Dialect,
    pub(super) trace: &'a Trace,
    pub(super) typesetter: Typesetter<'a>,
    pub(super) place: Place,
    pub headings: usize,
    pub figures: usize,
    /// Of the checks that have been shown, by id.
    pub anchors: HashMap<String, String>,
}

fn is_working(block: &trace::Block) -> bool {
    matches!(block, trace::Block::Step { .. } | trace::Block::Check { .. } | trace::Block::Branch(_))
}

impl<'a> Writer<'a> {
    pub fn new(dialect: &'a mut dyn Dialect, trace: &'a Trace, place: Place) -> Self {
        let typesetter = Typesetter::new(&trace.steps);
        Self { dialect, trace, typesetter, place, headings: 0, figures: 0, anchors: HashMap::new() }
    }

    pub fn blocks(&mut self, shown: impl IntoIterator<Item = &'a trace::Block>) -> Result<Vec<Block>> {
        let shown: Vec<&trace::Block> = shown.into_iter().collect();
        let mut blocks = Vec::new();
        for run in shown.chunk_by(|a, b| is_working(a) && is_working(b)) {
            self.add(run, &mut blocks)?;
        }
        // No working follows it to fill the gap, and it would stray into the conclusion.
        if let Some(Block::Figure { may_float, .. }) = blocks.last_mut() {
            *may_float = false;
        }
        Ok(blocks)
    }

    fn working(&mut self, run: &[&'a trace::Block]) -> Result<Block> {
        let mut entries = Vec::with_capacity(run.len());
        for block in run {
            let anchor = self.anchor_at(block);
            entries.extend(self.entry(block, anchor)?);
        }
        Ok(match self.place.has_bands {
            true => Block::Working { bands: self.bands(entries) },
            false => Block::Rows { rows: self.rows(entries) },
        })
    }

    /// A run is of working, or is one block of another kind.
    fn add(&mut self, run: &[&'a trace::Block], blocks: &mut Vec<Block>) -> Result<()> {
        match run[0] {
            trace::Block::Text { spans } => blocks.push(Block::Text { text: self.spans(spans)? }),
            trace::Block::Table(table) => blocks.extend(self.tables(table)?.into_iter().map(Block::Table)),
            trace::Block::Heading { level: 1, text } => {
                self.headings += 1;
                blocks.push(Block::Heading { number: self.headings, text: self.dialect.text(text) });
            }
            trace::Block::Heading { text, .. } => blocks.push(Block::Subheading { text: self.dialect.text(text) }),
            trace::Block::Markdown { source } => blocks.push(Block::Prose { text: self.prose(source)? }),
            trace::Block::Step { .. } | trace::Block::Check { .. } | trace::Block::Branch(_) => {
                blocks.push(self.working(run)?)
            }
            trace::Block::Figure { caption, drawing } => {
                self.figures += 1;
                // Figures keep their order, and no heading is left with nothing under it.
                if let Some(Block::Figure { may_float, .. }) = blocks.last_mut() {
                    *may_float = false;
                }
                let may_float = !matches!(blocks.last(), Some(Block::Heading { .. } | Block::Subheading { .. }));
                let image = self.dialect.figure(self.place.figures_before + self.figures, caption, drawing);
                blocks.push(Block::Figure {
                    number: self.figures,
                    caption: self.dialect.text(caption),
                    image,
                    may_float,
                });
            }
        }
        Ok(())
    }

    /// A name for the place where a check is first shown.
    fn anchor_at(&mut self, block: &trace::Block) -> String {
        let trace::Block::Check { id } = block else { return String::new() };
        if self.anchors.contains_key(id) {
            return String::new();
        }
        let anchor = format!("check_{}_{}", self.place.sheets_before, self.anchors.len() + 1);
        self.anchors.insert(id.into(), anchor.clone());
        anchor
    }

    pub fn prose(&mut self, source: &str) -> Result<String> {
        let mut nodes = markdown::parse(source)?;
        if source.contains('$') {
            nodes = Symbols::new(self.dialect, &self.trace.steps).typeset(nodes);
        }
        Ok(self.dialect.prose(&nodes, &self.trace.pictures))
    }
}
