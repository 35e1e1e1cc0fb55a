//! Mathematics as Office Math, which Word's own editor opens.

use crate::formula::Symbol;
use crate::render::dialect::escape_xml;
use crate::render::math::{Math, UnitWord};

const ITALIC: &str = "";
const UPRIGHT: &str = "<m:rPr><m:sty m:val=\"p\"/></m:rPr>";
const BOLD: &str = "<m:rPr><m:sty m:val=\"b\"/></m:rPr>";
/// Not parsed. LibreOffice would take a word such as `in`, or a bracket with no partner, for its own mark-up.
const LITERAL: &str = "<m:rPr><m:nor/></m:rPr>";

pub fn write(math: &Math) -> String {
    format!("<m:oMath>{}</m:oMath>", operands(math, false))
}

/// A symbol and its working as one equation, on a line of its own, where fractions keep their full size.
pub fn displayed(symbol: &str, working: &str) -> String {
    let equation = [symbol, working].concat().replace(&format!("</m:oMath><m:oMath>{}", nothing()), "");
    format!("<m:oMathPara><m:oMathParaPr><m:jc m:val=\"left\"/></m:oMathParaPr>{equation}</m:oMathPara>")
}

fn run(properties: &str, text: &str) -> String {
    format!(
        "<m:r>{properties}<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr><m:t xml:space=\"preserve\">{}</m:t></m:r>",
        escape_xml(text)
    )
}

/// Stands before a sign that opens a line, which LibreOffice would otherwise mark as lacking an operand.
fn nothing() -> String {
    run(LITERAL, "\u{200b}")
}

fn operands(math: &Math, is_bold: bool) -> String {
    let opens_with_sign =
        matches!(math, Math::Row(parts) if matches!(parts.first(), Some(Math::Relation(_) | Math::Operator(_))));
    (if opens_with_sign { nothing() } else { String::new() }) + &spelled(math, is_bold)
}

fn spelled(math: &Math, is_bold: bool) -> String {
    let inner = |math: &Math| spelled(math, is_bold);
    let upright = |text: &str| run(if is_bold { BOLD } else { UPRIGHT }, text);
    let fenced = |open: char, math: &Math, close: char| {
        format!(
            "<m:d><m:dPr><m:begChr m:val=\"{open}\"/><m:endChr m:val=\"{close}\"/></m:dPr><m:e>{}</m:e></m:d>",
            inner(math)
        )
    };
    match math {
        Math::Number(digits, None) => upright(digits),
        Math::Number(digits, Some(exponent)) => {
            upright(digits)
                + &upright("×")
                + &scripted(upright("10"), None, Some(upright(&signed(&exponent.to_string()))))
        }
        Math::Symbol(name) => symbol(name, None),
        Math::Operator(sign) | Math::Relation(sign) | Math::Mark(sign @ ('−' | '/')) => upright(&sign.to_string()),
        Math::Mark(',') => run(LITERAL, ", "),
        Math::Mark(sign) => run(LITERAL, &sign.to_string()),
        Math::Function("log10") => scripted(run(LITERAL, "\u{2009}log"), Some(upright("10")), None),
        Math::Function(name) => run(LITERAL, &format!("\u{2009}{name}")),
        Math::Unit(words) => {
            let word = |(index, (word, power)): (usize, &UnitWord)| {
                let word = run(LITERAL, &[if index == 0 { " " } else { "" }, word].concat());
                scripted(word, None, (!power.is_empty()).then(|| run(UPRIGHT, &signed(power))))
            };
            words.iter().enumerate().map(word).collect()
        }
        Math::Row(parts) => parts.iter().map(inner).collect(),
        Math::Fraction(above, below) => {
            format!("<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>", inner(above), inner(below))
        }
        Math::Power(base, exponent) => match &**base {
            Math::Symbol(name) => symbol(name, Some(inner(exponent))),
            base => scripted(inner(base), None, Some(inner(exponent))),
        },
        Math::Root(math) => {
            format!("<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>", inner(math))
        }
        // LibreOffice draws a short bracket that may stretch so thin that it passes for a bar.
        Math::Brackets(math) if math.size().ascent < 1.4 => upright("(") + &inner(math) + &upright(")"),
        Math::Brackets(math) => fenced('(', math, ')'),
        Math::Magnitude(math) => fenced('|', math, '|'),
        Math::Bold(math) => spelled(math, true),
    }
}

fn signed(digits: &str) -> String {
    digits.replace('-', "−")
}

fn scripted(base: String, below: Option<String>, above: Option<String>) -> String {
    match (below, above) {
        (None, None) => base,
        (Some(below), None) => format!("<m:sSub><m:e>{base}</m:e><m:sub>{below}</m:sub></m:sSub>"),
        (None, Some(above)) => format!("<m:sSup><m:e>{base}</m:e><m:sup>{above}</m:sup></m:sSup>"),
        (Some(below), Some(above)) => {
            format!("<m:sSubSup><m:e>{base}</m:e><m:sub>{below}</m:sub><m:sup>{above}</m:sup></m:sSubSup>")
        }
    }
}

fn symbol(symbol: &Symbol, power: Option<String>) -> String {
    let letters = |text: &str| {
        let is_italic = text.chars().count() == 1 && !text.starts_with(|c| ('Α'..='Ω').contains(&c));
        run(if is_italic { ITALIC } else { LITERAL }, text)
    };
    let mut base = Symbol::pair(&symbol.base).map_or_else(|| letters(&symbol.base), |pair| pair.map(letters).concat());
    if symbol.bar {
        base = format!("<m:bar><m:barPr><m:pos m:val=\"top\"/></m:barPr><m:e>{base}</m:e></m:bar>");
    }
    base.extend(symbol.prime_mark().map(|prime| run(LITERAL, &prime.to_string())));
    scripted(base, (!symbol.subscript.is_empty()).then(|| letters(&symbol.subscript)), power)
}
