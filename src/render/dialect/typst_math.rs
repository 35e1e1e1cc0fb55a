//! Mathematics as Typst.

use crate::formula::Symbol;
use crate::render::math::{Math, UnitWord};

pub fn write(math: &Math) -> String {
    match math {
        Math::Number(digits, None) => digits.to_string(),
        Math::Number(digits, Some(exponent)) => format!("{digits} × 10^({exponent})"),
        Math::Symbol(symbol) => scripted(symbol),
        Math::Operator(sign) | Math::Relation(sign) => sign.to_string(),
        Math::Mark('−') => "class(\"unary\", -)".into(),
        // With only the usual space, the comma in `min(40, 30)` passes for a decimal one.
        Math::Mark(',') => "\\, thick".into(),
        Math::Mark('/') => "class(\"normal\", \\/)".into(),
        Math::Mark(sign @ ('[' | ']')) => format!("stretch(\\{sign}, size: #2.3em)"),
        Math::Mark(sign) => format!("\\{sign}"),
        Math::Function("log10") => "op(\"log\")_(10) ".into(),
        Math::Function(name) => format!("op(\"{name}\")"),
        Math::Unit(words) => {
            let word = |(word, power): &UnitWord| {
                format!("upright(\"{word}\"){}", if power.is_empty() { String::new() } else { format!("^({power})") })
            };
            format!("med#[]{}", words.iter().map(word).collect::<String>())
        }
        Math::Row(parts) => {
            let mut typst = String::new();
            for (index, part) in parts.iter().enumerate() {
                // With nothing before it, the sign that opens a continuation would be set as a negative.
                let lead = if index == 0 && matches!(part, Math::Operator(_)) { "class(\"normal\", zws) " } else { "" };
                // Typst keeps a space that stands beside a word.
                let is_tight = index == 0 || matches!(parts[index - 1], Math::Function(_) | Math::Mark('/'));
                let gap = if is_tight { "" } else { " " };
                typst += &format!("{gap}{lead}{}", write(part));
            }
            typst
        }
        Math::Fraction(above, below) => format!("frac({}, {})", write(above), write(below)),
        Math::Power(base, exponent) => format!("{}^({})", write(base), write(exponent)),
        Math::Root(inner) => format!("sqrt({})", write(inner)),
        Math::Brackets(inner) => format!("lr(({}))", write(inner)),
        Math::Magnitude(inner) => format!("abs({})", write(inner)),
        // Typst's own `bold` swaps in other characters, which a search of the PDF would not find.
        Math::Bold(inner) => format!("#text(weight: 700, ${}$)", write(inner)),
    }
}

fn scripted(symbol: &Symbol) -> String {
    let letters = |text: &str| if text.chars().count() == 1 { text.to_owned() } else { format!("upright(\"{text}\")") };
    let mut typst = Symbol::pair(&symbol.base).map_or_else(|| letters(&symbol.base), |pair| pair.join(" "));
    if symbol.bar {
        typst = format!("overline({typst})");
    }
    typst += &"'".repeat(symbol.primes);
    if !symbol.subscript.is_empty() {
        typst += &format!("_({})", letters(&symbol.subscript));
    }
    typst
}
