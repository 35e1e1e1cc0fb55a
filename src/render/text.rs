//! The room that words take, in ems of Libertinus Serif. Layout is chosen by it, and each format then wraps for itself.

/// The width of the sheet's body.
pub const BODY: f64 = 41.3;

/// Looking a letter up spares the branches of matching it.
static ASCII: [f64; 128] = {
    let (mut widths, mut code) = ([0.0; 128], 0);
    while code < widths.len() {
        widths[code] = width_of(code as u8 as char);
        code += 1;
    }
    widths
};

pub fn width(text: &str) -> f64 {
    text.chars().map(|c| ASCII.get(c as usize).copied().unwrap_or_else(|| width_of(c))).sum()
}

const fn width_of(c: char) -> f64 {
    match c {
        ' ' | '\u{a0}' | '.' | ',' | ':' | ';' | '\'' => 0.25,
        'i' | 'j' | 'l' => 0.28,
        'f' | 't' | 'I' | 'J' | '(' | ')' | '/' | '-' | '²' | '³' | '⁴' | '⁶' => 0.33,
        'r' | 's' => 0.39,
        'a' | 'c' | 'e' | 'z' => 0.46,
        '0'..='9' => 0.48,
        'm' | 'w' => 0.79,
        'b'..='y' => 0.52,
        'M' | 'W' | '@' => 0.93,
        'A'..='Z' | '%' | '&' | '∴' => 0.68,
        ..'\u{2e80}' => 0.55,
        _ => 1.0,
    }
}

pub fn widest_word(text: &str) -> f64 {
    text.split([' ', '\n']).map(width).fold(0.0, f64::max)
}

/// The lines that it takes when it is wrapped to `room`.
pub fn line_count(text: &str, room: f64) -> usize {
    let place = |(lines, used): (usize, f64), word: f64| match used + width(" ") + word {
        used if used <= room => (lines, used),
        _ => (lines + 1, word),
    };
    text.split(' ').map(width).fold((0, f64::INFINITY), place).0
}

/// The width of something that may wrap, or of a column of such things.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    pub least: f64,
    pub unwrapped: f64,
}

impl Extent {
    pub fn of(text: &str) -> Self {
        Self { least: widest_word(text), unwrapped: text.split('\n').map(width).fold(0.0, f64::max) }
    }

    pub fn bold(self) -> Self {
        Self { least: 1.08 * self.least, unwrapped: 1.08 * self.unwrapped }
    }

    pub fn beside(self, other: Self) -> Self {
        Self { least: self.least.max(other.least), unwrapped: self.unwrapped + other.unwrapped }
    }

    pub fn above(self, other: Self) -> Self {
        Self { least: self.least.max(other.least), unwrapped: self.unwrapped.max(other.unwrapped) }
    }

    /// As a column of a table, whose type is nine tenths of the body's and is padded. A longer word is broken.
    pub fn in_table(self) -> Self {
        let padded = |width: f64| 0.9 * width + 0.9;
        Self { least: padded(self.least.min(BODY / 2.5)), unwrapped: padded(self.unwrapped) }
    }
}

/// The widths of a table's columns. If they cannot all be unwrapped, they fill the body and wrap in proportion.
pub fn column_widths(columns: &[Extent]) -> Vec<f64> {
    let least: f64 = columns.iter().map(|column| column.least).sum();
    let unwrapped: f64 = columns.iter().map(|column| column.unwrapped).sum();
    let width = |column: &Extent| match BODY - least {
        _ if unwrapped <= BODY => column.unwrapped,
        ..=0.0 => column.least * BODY / least,
        spare => column.least + spare * (column.unwrapped - column.least) / (unwrapped - least),
    };
    columns.iter().map(width).map(tidy).collect()
}

/// To a hundredth of an em, which is finer than print.
pub fn tidy(ems: f64) -> f64 {
    (ems * 100.0).round() / 100.0
}
