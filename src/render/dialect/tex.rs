//! Mathematics as TeX that survives GitHub's Markdown: no `|`, `<` or `>`, no backslash before punctuation, and no `_`
//! that could open emphasis.

use crate::formula::Symbol;
use crate::render::math::{Math, UnitWord};

pub fn write(math: &Math) -> String {
    let fenced = |open: &str, inner: &Math, close: &str| format!("\\left{open} {} \\right{close}", write(inner));
    match math {
        Math::Number(digits, None) => digits.to_string(),
        Math::Number(digits, Some(exponent)) => format!("{digits} \\times 10^{{{exponent}}}"),
        Math::Symbol(symbol) => scripted(symbol),
        Math::Operator(sign) | Math::Relation(sign) | Math::Mark(sign) => match sign {
            '×' => "\\times".into(),
            '−' => "-".into(),
            '[' => "\\bigg\\lbrack".into(),
            ']' => "\\bigg\\rbrack".into(),
            '≤' => "\\le".into(),
            '≥' => "\\ge".into(),
            '≠' => "\\ne".into(),
            '<' => "\\lt".into(),
            '>' => "\\gt".into(),
            '°' => "{}^{\\circ}".into(),
            sign => sign.to_string(),
        },
        Math::Function("log10") => "\\log_{10}".into(),
        Math::Function(name @ ("abs" | "asin" | "acos" | "atan" | "atan2" | "sign" | "ceil" | "floor" | "round")) => {
            format!("\\mathop{{\\mathrm{{{name}}}}}")
        }
        Math::Function(name) => format!("\\{name}"),
        Math::Unit(words) => {
            let word = |(word, power): &UnitWord| {
                let power = if power.is_empty() { String::new() } else { format!("^{{{power}}}") };
                // Markdown would strip the backslash from `\%`, so the full-width sign stands in for it.
                let word = word.replace('·', "{\\cdot}").replace('°', "{}^{\\circ}").replace('%', "\\text{％}");
                let word = word.replace('‰', "\\text{‰}");
                format!("\\mathrm{{{word}}}{power}")
            };
            format!("\\ {}", words.iter().map(word).collect::<String>())
        }
        Math::Row(parts) => parts.iter().map(write).collect::<Vec<_>>().join(" "),
        Math::Fraction(above, below) => format!("\\dfrac{{{}}}{{{}}}", write(above), write(below)),
        Math::Power(base, exponent) => format!("{}^{{{}}}", write(base), write(exponent)),
        Math::Root(inner) => format!("\\sqrt{{{}}}", write(inner)),
        Math::Brackets(inner) => fenced("(", inner, ")"),
        Math::Magnitude(inner) => fenced("\\lvert", inner, "\\rvert"),
        Math::Bold(inner) => format!("\\mathbf{{{}}}", write(inner)),
    }
}

fn scripted(symbol: &Symbol) -> String {
    let mut tex = format!("{}{}", if symbol.bar { "\\overline " } else { "" }, letters(&symbol.base));
    if !symbol.subscript.is_empty() {
        tex += &format!("{}{{{}}}", if tex.ends_with('}') { " _ " } else { "_" }, letters(&symbol.subscript));
    }
    tex + &"'".repeat(symbol.primes)
}

fn letters(text: &str) -> String {
    let spelled = |letter: char| match Symbol::greek_name(letter) {
        Some(name @ ("phi" | "epsilon")) => format!("\\var{name} "),
        Some(name) => format!("\\{name} "),
        None => letter.to_string(),
    };
    let spelled: String = text.chars().map(spelled).collect();
    let is_letters = text.chars().count() == 1 || Symbol::pair(text).is_some();
    if is_letters { spelled.trim_end().into() } else { format!("\\mathrm{{{}}}", spelled.trim_end()) }
}
