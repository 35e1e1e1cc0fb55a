//! Sizes in ems of New Computer Modern Math, which both PDF and HTML use. They err on the large side.

use super::Math;
use compact_str::ToCompactString;

const SCRIPT: f64 = 0.8;

#[derive(Clone, Copy, Default)]
pub struct Size {
    pub width: f64,
    /// Above the baseline.
    pub ascent: f64,
    pub descent: f64,
}

impl Size {
    pub fn then(self, next: Self) -> Self {
        let [ascent, descent] = [self.ascent.max(next.ascent), self.descent.max(next.descent)];
        Self { width: self.width + next.width, ascent, descent }
    }

    fn fenced(self, short: f64) -> Self {
        let (fence, rise) = if self.ascent > 1.0 { (0.76, 0.15) } else { (short, 0.0) };
        Self { width: self.width + 2.0 * fence, ascent: self.ascent + rise, descent: self.descent + 0.1 }
    }
}

impl Math {
    pub fn width(&self) -> f64 {
        self.size().width
    }

    pub fn size(&self) -> Size {
        let plain = |width| Size { width, ascent: 0.75, descent: 0.2 };
        let with_script = |width| Size { ascent: 0.9, ..plain(width) };
        match self {
            Self::Number(digits, None) => plain(upright(digits)),
            Self::Number(digits, Some(exponent)) => {
                with_script(upright(digits) + 2.3 + SCRIPT * upright(&exponent.to_compact_string()))
            }
            Self::Symbol(symbol) => {
                let base = if symbol.is_word() { upright(&symbol.base) } else { symbol.base.chars().map(italic).sum() };
                let subscript = SCRIPT * symbol.subscript.chars().map(italic).sum::<f64>();
                with_script(base + subscript.max(0.32 * symbol.primes as f64) + 0.06)
            }
            Self::Operator(_) => plain(1.23),
            Self::Relation(_) => plain(1.34),
            Self::Mark('[' | ']') => Size { width: 0.78, ascent: 1.5, descent: 0.9 },
            Self::Mark('−') => plain(0.78),
            Self::Mark(',') => plain(0.65),
            Self::Mark(_) => plain(0.5),
            Self::Function(name) => plain(upright(name) + 0.17),
            Self::Unit(words) => with_script(
                0.25 + words.iter().map(|(word, power)| upright(word) + SCRIPT * upright(power)).sum::<f64>(),
            ),
            Self::Row(parts) => parts.iter().map(Self::size).fold(Size::default(), Size::then),
            Self::Fraction(above, below) => {
                let (above, below) = (above.size(), below.size());
                Size {
                    width: above.width.max(below.width) + 0.25,
                    ascent: above.ascent + 0.7,
                    descent: below.descent + 0.7,
                }
            }
            Self::Power(base, exponent) => {
                let base = base.size();
                Size {
                    width: base.width + SCRIPT * exponent.width() + 0.06,
                    ascent: (base.ascent + 0.15).max(0.9),
                    ..base
                }
            }
            Self::Root(inner) => {
                let inner = inner.size();
                Size { width: inner.width + 1.0, ascent: inner.ascent + 0.25, ..inner }
            }
            Self::Brackets(inner) => inner.size().fenced(0.43),
            Self::Magnitude(inner) => inner.size().fenced(0.3),
            Self::Bold(inner) => {
                let inner = inner.size();
                Size { width: 1.16 * inner.width, ..inner }
            }
        }
    }
}

fn upright(text: &str) -> f64 {
    let width = |c: char| match c {
        '.' | ',' | 'i' | 'l' | '·' => 0.28,
        '0'..='9' | '/' => 0.5,
        'c' | 'e' => 0.45,
        'm' | 'w' | '%' => 0.84,
        'M' | 'W' => 0.92,
        '-' => 0.78,
        c if c.is_ascii_lowercase() => 0.54,
        c if c.is_ascii() => 0.76,
        _ => 1.0,
    };
    text.chars().map(width).sum()
}

fn italic(letter: char) -> f64 {
    match letter {
        'M' | 'W' => 1.08,
        'm' => 0.88,
        'w' => 0.74,
        'i' | 'j' | 'l' | 't' | ',' => 0.4,
        'a'..='z' | '0'..='9' => 0.57,
        'α'..='ω' => 0.65,
        _ => 0.85,
    }
}
