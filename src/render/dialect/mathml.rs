//! Mathematics as MathML Core. Most of an HTML sheet is this, so it is written straight into one string.

use crate::formula::Symbol;
use crate::render::math::{Math, UnitWord};

const TIGHT: &str = "<mo lspace=\"0\" rspace=\"0\"";

pub fn write(math: &Math) -> String {
    let mut markup = MathMl(String::with_capacity(256));
    markup.put("<math displaystyle=\"true\">").math(math).put("</math>");
    markup.0
}

struct MathMl(String);

impl MathMl {
    fn put(&mut self, text: &str) -> &mut Self {
        self.0.push_str(text);
        self
    }

    /// The sign, and the end of its `mo`.
    fn sign(&mut self, sign: char) -> &mut Self {
        match sign {
            '<' => self.0.push_str("&lt;"),
            '>' => self.0.push_str("&gt;"),
            sign => self.0.push(sign),
        }
        self.put("</mo>")
    }

    fn math(&mut self, math: &Math) -> &mut Self {
        match math {
            Math::Number(digits, None) => self.put("<mn>").put(digits).put("</mn>"),
            Math::Number(digits, Some(exponent)) => {
                self.put("<mn>").put(digits).put("</mn><mo>×</mo><msup><mn>10</mn>").power(&exponent.to_string())
            }
            Math::Symbol(symbol) => self.symbol(symbol, None),
            Math::Operator(sign) => self.put("<mo form=\"infix\">").sign(*sign),
            Math::Relation(sign) => self.put("<mo>").sign(*sign),
            Math::Mark(',') => self.put("<mo rspace=\"0.35em\">").sign(','),
            Math::Mark(sign @ ('[' | ']')) => {
                self.put("<mrow>").put(TIGHT).put(" minsize=\"2.3em\">").sign(*sign);
                self.put("<mspace height=\"1.4em\"></mspace></mrow>")
            }
            Math::Mark(sign) => self.mark(*sign, false),
            Math::Function("log10") => {
                self.put("<mspace width=\"0.17em\"></mspace><msub><mi>log</mi><mn>10</mn></msub>")
            }
            Math::Function(name) => {
                self.put("<mo lspace=\"0.17em\" rspace=\"0\" movablelimits=\"false\">").put(name).put("</mo>")
            }
            Math::Unit(words) => words.iter().fold(self.put("<mspace width=\"0.22em\"></mspace>"), Self::unit_word),
            Math::Row(parts) => parts.iter().fold(self, Self::math),
            Math::Fraction(above, below) => self.put("<mfrac>").grouped(above).grouped(below).put("</mfrac>"),
            Math::Power(base, exponent) => match &**base {
                Math::Symbol(symbol) => self.symbol(symbol, Some(exponent)),
                base => self.put("<msup>").grouped(base).grouped(exponent).put("</msup>"),
            },
            Math::Root(inner) => self.put("<msqrt>").math(inner).put("</msqrt>"),
            Math::Brackets(inner) => self.fenced('(', inner, ')'),
            Math::Magnitude(inner) => self.fenced('|', inner, '|'),
            Math::Bold(inner) => self.put("<mrow class=\"result\">").math(inner).put("</mrow>"),
        }
    }

    fn grouped(&mut self, math: &Math) -> &mut Self {
        self.put("<mrow>").math(math).put("</mrow>")
    }

    fn mark(&mut self, sign: char, stretches: bool) -> &mut Self {
        self.put(TIGHT).put(if stretches { " stretchy=\"true\">" } else { " stretchy=\"false\">" }).sign(sign)
    }

    fn fenced(&mut self, open: char, inner: &Math, close: char) -> &mut Self {
        let is_tall = inner.size().ascent > 1.0;
        self.put("<mrow>").mark(open, is_tall).math(inner).mark(close, is_tall).put("</mrow>")
    }

    /// A whole power, and the end of its `msup`.
    fn power(&mut self, digits: &str) -> &mut Self {
        let (sign, size) = digits.strip_prefix('-').map_or(("", digits), |size| ("−", size));
        self.put("<mn>").put(sign).put(size).put("</mn></msup>")
    }

    fn unit_word(&mut self, (word, power): &UnitWord) -> &mut Self {
        if power.is_empty() {
            return self.put("<mtext>").put(word).put("</mtext>");
        }
        self.put("<msup><mtext>").put(word).put("</mtext>").power(power)
    }

    fn symbol(&mut self, symbol: &Symbol, power: Option<&Math>) -> &mut Self {
        let [open, close] = match (symbol.subscript.is_empty(), power) {
            (true, None) => ["", ""],
            (true, Some(_)) => ["<msup>", "</msup>"],
            (false, None) => ["<msub>", "</msub>"],
            (false, Some(_)) => ["<msubsup>", "</msubsup>"],
        };
        self.put(open);
        // The font's primes are raised already, and as scripts would be too small to count.
        match symbol.prime_mark() {
            Some(prime) => self.put("<mrow>").base(symbol).put(TIGHT).put(">").sign(prime).put("</mrow>"),
            None => self.base(symbol),
        };
        if !symbol.subscript.is_empty() {
            self.letters(&symbol.subscript);
        }
        power.into_iter().fold(self, Self::grouped).put(close)
    }

    fn base(&mut self, symbol: &Symbol) -> &mut Self {
        if symbol.bar {
            return self.put("<mrow class=\"bar\">").letters(&symbol.base).put("</mrow>");
        }
        self.letters(&symbol.base)
    }

    fn letters(&mut self, text: &str) -> &mut Self {
        if let Some([first, second]) = Symbol::pair(text) {
            return self.put("<mrow>").letters(first).letters(second).put("</mrow>");
        }
        let is_upright = text.starts_with(|c| ('Α'..='Ω').contains(&c));
        self.put(if is_upright { "<mi mathvariant=\"normal\">" } else { "<mi>" }).put(text).put("</mi>")
    }
}
