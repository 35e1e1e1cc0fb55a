//! Breaking an equation into lines, and finding its place beside its name. Lengths are in ems.

use super::equation::Equation;
use super::math::{Math, Size, wrap};
use super::text::{self, BODY};
use std::ops::Range;

/// The working that fits beside a step's name, and under it. A template that has no bands has just these columns.
const BESIDE_NAME: f64 = 25.0;
const UNDER_NAME: f64 = 35.5;
/// In bands, the working starts at the first of these widths, or at another if that saves depth.
const STOPS: [f64; 5] = [28.0, 25.0, 31.0, 33.5, 20.0];
/// The depth that leaving the usual stop, or breaking a formula in the middle, must save.
const SHIFT_COST: f64 = 0.6;
const BREAK_COST: f64 = 0.9;
const WIDEST_SYMBOL: f64 = 5.0;
/// How far a continuation is set in.
pub const INDENT: f64 = 1.4;
/// Between the name and the symbol. The space after the symbol is part of the equals sign's width.
pub const GUTTER: f64 = 0.4;
const TEXT_DEPTH: f64 = 1.1;
const LEADING: f64 = 0.35;

pub struct Line {
    pub math: Math,
    pub is_continuation: bool,
    /// Its width includes any indent.
    pub size: Size,
}

pub struct Layout {
    /// What stands to the left of the column of equals signs.
    pub symbol: Option<Math>,
    pub lines: Vec<Line>,
    /// Whether it needs the whole width, and so goes under its name.
    pub is_wide: bool,
    /// That of the working's column.
    pub width: f64,
}

/// What an equation is laid out with.
pub struct Setting<'a> {
    pub name: &'a str,
    /// The width of the source, outcome or verdict that follows it.
    pub trailer: f64,
    /// How much wider the format's mathematics is than `Math::width` says.
    pub scale: f64,
}

impl Equation {
    fn parted(self) -> (Option<Math>, Vec<Vec<Math>>) {
        match self.symbol {
            Some(symbol) if symbol.width() > WIDEST_SYMBOL => (None, [vec![vec![symbol]], self.chains].concat()),
            symbol => (symbol, self.chains),
        }
    }

    /// For a template with two fixed columns.
    pub fn in_fixed_columns(self, trailer: f64) -> Layout {
        let is_wide = self.chains.iter().flatten().chain(&self.symbol).any(|part| part.width() + INDENT > BESIDE_NAME);
        let width = if is_wide { UNDER_NAME } else { BESIDE_NAME };
        let (symbol, chains) = self.parted();
        let lines = finished(drafts(&measured(&chains), width, trailer), chains);
        Layout { symbol, lines, is_wide, width }
    }

    /// In whichever column it takes the least depth.
    pub fn at_least_depth(self, Setting { name, trailer, scale }: &Setting) -> Layout {
        let (symbol, chains) = self.parted();
        let symbol_width = scale * symbol.as_ref().map_or(0.0, Math::width);
        let parts = measured(&chains);
        let is_name_cramped = text::width(name) > BODY - STOPS[0] - GUTTER - symbol_width;
        let mut best = (f64::INFINITY, Vec::new(), 0.0);
        for (shift, width) in STOPS.into_iter().chain([UNDER_NAME]).enumerate() {
            let name_room = BODY - width - GUTTER - symbol_width;
            let is_wide = width == UNDER_NAME;
            // A narrower column can only spare the name a line.
            let is_needless = width < STOPS[0] && !is_name_cramped;
            if is_needless || (width > BESIDE_NAME && !is_wide && text::widest_word(name) > name_room) {
                continue;
            }
            let lines = drafts(&parts, width / scale, trailer / scale);
            let overhangs = lines.last().is_some_and(|last| scale * last.size.width + trailer > width);
            let depth =
                lines.iter().map(Draft::depth).sum::<f64>() + if overhangs { TEXT_DEPTH + LEADING } else { 0.0 };
            let name_depth = TEXT_DEPTH * text::line_count(name, if is_wide { BODY } else { name_room }) as f64;
            let depth = if is_wide { depth + name_depth } else { depth.max(name_depth + LEADING) };
            let breaks = lines.iter().filter(|line| line.is_continuation).count();
            let cost = depth + SHIFT_COST * shift.min(1) as f64 + BREAK_COST * breaks as f64;
            let is_plain = lines.len() == 1 && !overhangs && name_depth == TEXT_DEPTH;
            if cost < best.0 {
                best = (cost, lines, width);
            }
            if is_plain {
                break;
            }
        }
        let (_, lines, width) = best;
        Layout { symbol, lines: finished(lines, chains), is_wide: width == UNDER_NAME, width }
    }
}

/// A part of a chain, and its place among those of all the chains.
struct Part<'a> {
    math: &'a Math,
    index: usize,
    size: Size,
}

/// A line that is being tried. It only counts off its parts, since most such lines are thrown away.
struct Draft {
    /// A piece of a broken part, which comes before any whole ones.
    piece: Option<Math>,
    parts: Range<usize>,
    is_continuation: bool,
    size: Size,
}

impl Draft {
    fn of(parts: &[Part]) -> Self {
        let size = parts.iter().fold(Size::default(), |size, part| size.then(part.size));
        Self { piece: None, parts: parts[0].index..parts[0].index + parts.len(), is_continuation: false, size }
    }

    fn of_piece(piece: Math, part: &Part, is_continuation: bool) -> Self {
        let indent = Size { width: if is_continuation { INDENT } else { 0.0 }, ..Size::default() };
        let size = piece.size().then(indent);
        Self { piece: Some(piece), parts: part.index + 1..part.index + 1, is_continuation, size }
    }

    fn depth(&self) -> f64 {
        self.size.ascent + self.size.descent + LEADING
    }
}

fn measured<'a>(chains: &'a [Vec<Math>]) -> Vec<Vec<Part<'a>>> {
    let mut indices = 0..;
    let mut part = |math: &'a Math| Part { math, index: indices.next().unwrap_or_default(), size: math.size() };
    chains.iter().map(|chain| chain.iter().map(&mut part).collect()).collect()
}

fn finished(drafts: Vec<Draft>, chains: Vec<Vec<Math>>) -> Vec<Line> {
    let mut parts = chains.into_iter().flatten().enumerate();
    let line = |Draft { piece, parts: own, is_continuation, size }| {
        let whole = parts.by_ref().skip_while(|(index, _)| *index < own.start).take(own.len());
        Line { math: Math::row(piece.into_iter().chain(whole.map(|(_, part)| part))), is_continuation, size }
    };
    drafts.into_iter().map(line).collect()
}

/// Lines break before an equals sign, and inside a part only if it is too long alone. A chain that fits on a line is
/// kept whole.
fn drafts(chains: &[Vec<Part>], width: f64, trailer: f64) -> Vec<Draft> {
    let mut lines: Vec<Draft> = Vec::new();
    for (index, chain) in chains.iter().enumerate() {
        let reserved = if index + 1 == chains.len() { trailer } else { 0.0 };
        let fits = chain.iter().map(|part| part.size.width).sum::<f64>() + reserved <= width;
        let runs = chain.chunks(if fits { usize::MAX } else { 1 });
        let count = runs.len();
        for (place, run) in runs.enumerate() {
            let (next, is_last) = (Draft::of(run), place + 1 == count);
            let needed = next.size.width + if is_last { reserved } else { 0.0 };
            // After a broken formula, or the other side of a comparison, more working would be hard to find.
            let may_follow = |line: &Draft| is_last || (place > 0 && !line.is_continuation);
            if let Some(line) = lines.last_mut().filter(|line| may_follow(line) && line.size.width + needed <= width) {
                (line.parts.end, line.size) = (next.parts.end, line.size.then(next.size));
            } else if fits || next.size.width <= width {
                lines.push(next);
            } else {
                let pieces = wrap(run[0].math.clone(), width - INDENT).into_iter().enumerate();
                lines.extend(pieces.map(|(index, piece)| Draft::of_piece(piece, &run[0], index > 0)));
            }
        }
    }
    lines
}
