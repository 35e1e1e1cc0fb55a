//! Formula text to tree.
//!
//! ```text
//! comparison = sum ("<=" | "<" | ">=" | ">" | "==" | "!=") sum
//! sum        = product (("+" | "-") product)*
//! product    = signed (("*" | "/") signed)*
//! signed     = "-" signed | power
//! power      = atom ("^" signed | "²" | "³" | "⁴")?
//! atom       = number ("[" unit "]")? | "pi" | id | function "(" sum ("," sum)* ")" | "(" sum ")"
//! ```

mod call;
mod condition;

use super::{Expr, Number, Op, Relation, symbol::is_accent};
use crate::error::{Error, Result, quoted};
use crate::quantity::Unit;
use std::ops::Range;

/// These two bound the depth of a tree, and so the stack of all that walks one.
const MOST_OPERANDS: usize = 300;
const DEEPEST: usize = 40;
/// A step is never parted by a page break, so a user's must fit on one page.
pub const MOST_OWN_TERMS: usize = 100;

/// An error, and the part of the text that is at fault.
type Located<'a> = std::result::Result<Expr, (Error, &'a str)>;

pub fn parse(text: &str) -> Result<Expr> {
    Parser::new(text).whole(Parser::sum).map_err(|(error, _)| error)
}

/// A user's formula, which may hold conditions and call any name.
pub fn parse_own(text: &str) -> Located<'_> {
    Parser { is_own: true, ..Parser::new(text) }.whole(Parser::sum)
}

pub fn parse_condition(text: &str) -> Located<'_> {
    Parser { is_own: true, ..Parser::new(text) }.whole(Parser::condition)
}

/// Some keyboards give the increment sign for a capital delta.
pub fn starts_id(c: char) -> bool {
    c.is_alphabetic() || c == '∆'
}

pub fn continues_id(c: char) -> bool {
    starts_id(c) || c.is_ascii_digit() || c == '_' || is_accent(c)
}

pub fn parse_comparison(text: &str) -> Result<(Expr, Relation, Expr)> {
    let mut parser = Parser::new(text);
    let left = parser.sum()?;
    let Some((_, relation)) = parser.relation() else {
        return Err(parser.expected("`<=` or `>=`"));
    };
    let right = parser.sum()?;
    parser.end()?;
    Ok((left, relation, right))
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    depth: usize,
    operands: usize,
    at_fault: Range<usize>,
    is_own: bool,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        Self { text, at: 0, depth: 0, operands: 0, at_fault: 0..0, is_own: false }
    }

    fn whole(mut self, rule: fn(&mut Self) -> Result<Expr>) -> Located<'a> {
        let expr = rule(&mut self).and_then(|expr| self.end().map(|()| expr));
        expr.map_err(|error| (error, &self.text[self.at_fault]))
    }

    /// What brackets hold.
    fn inner(&mut self) -> Result<Expr> {
        if self.is_own { self.condition() } else { self.sum() }
    }

    /// The id that comes next, or nothing.
    fn word(&mut self) -> &'a str {
        let rest = self.rest();
        &rest[..rest.find(|c| !continues_id(c)).unwrap_or(rest.len())]
    }

    fn fault(&mut self, span: Range<usize>, message: impl Into<String>) -> Error {
        self.at_fault = span;
        Error::new(message)
    }

    /// What is left, after any spaces.
    fn rest(&mut self) -> &'a str {
        let rest = self.text[self.at..].trim_start();
        self.at = self.text.len() - rest.len();
        rest
    }

    /// Nearly every call fails, so the first byte is tried before anything slower.
    #[inline]
    fn take(&mut self, spellings: &[&str]) -> bool {
        let bytes = self.text.as_bytes();
        if !bytes.get(self.at).is_some_and(u8::is_ascii_graphic) {
            self.rest();
        }
        let rest = &bytes[self.at..];
        let found =
            spellings.iter().map(|it| it.as_bytes()).find(|it| it.first() == rest.first() && rest.starts_with(it));
        self.at += found.map_or(0, |spelling| spelling.len());
        found.is_some()
    }

    fn expected(&mut self, what: &str) -> Error {
        let next = self.rest().chars().next();
        let found = next.map_or("the end".into(), |c| quoted(&c.to_string()));
        self.fault(self.at..self.at + next.map_or(0, char::len_utf8), format!("expected {what}, found {found}"))
    }

    fn end(&mut self) -> Result<()> {
        if self.rest().is_empty() {
            return Ok(());
        }
        Err(self.after_operand("an operator"))
    }

    fn after_operand(&mut self, what: &str) -> Error {
        let help = match self.rest().chars().next() {
            None => "close each bracket",
            Some(')') => "this bracket was never opened",
            Some(',') => "in a formula, write a number with a decimal point and no thousands mark: 1250.5",
            Some('=' | '<' | '>' | '≤' | '≥') => "a line works out one value, or makes one comparison",
            _ => "write a product with `*`, and a constant's unit in square brackets: 275[N/mm2]",
        };
        self.expected(what).help(help)
    }

    fn sum(&mut self) -> Result<Expr> {
        self.chain(Self::product, [(&["+"], Op::Add), (&["-", "−"], Op::Subtract)])
    }

    fn product(&mut self) -> Result<Expr> {
        self.chain(Self::signed, [(&["*", "×", "·"], Op::Multiply), (&["/"], Op::Divide)])
    }

    fn chain(&mut self, operand: fn(&mut Self) -> Result<Expr>, ops: [(&[&str], Op); 2]) -> Result<Expr> {
        let mut left = operand(self)?;
        while let Some((_, op)) = ops.iter().find(|(spellings, _)| self.take(spellings)) {
            left = Expr::binary(*op, left, operand(self)?);
        }
        Ok(left)
    }

    fn signed(&mut self) -> Result<Expr> {
        self.operands += 1;
        if self.depth > DEEPEST || self.operands > MOST_OPERANDS {
            let terms = if self.is_own { MOST_OWN_TERMS } else { MOST_OPERANDS };
            return Err(self
                .fault(self.at..self.at, format!("a formula may have {terms} terms, nested {DEEPEST} deep"))
                .help("split it into several steps"));
        }
        self.depth += 1;
        let expr = if self.take(&["-", "−"]) { Expr::Negative(Box::new(self.signed()?)) } else { self.power()? };
        self.depth -= 1;
        Ok(expr)
    }

    fn power(&mut self) -> Result<Expr> {
        let base = self.atom()?;
        if self.take(&["^"]) {
            return Ok(Expr::binary(Op::Power, base, self.signed()?));
        }
        Ok(match [("²", 2.0), ("³", 3.0), ("⁴", 4.0)].into_iter().find(|(raised, _)| self.take(&[raised])) {
            Some((_, value)) => Expr::binary(Op::Power, base, Expr::number(value)),
            None => base,
        })
    }

    fn atom(&mut self) -> Result<Expr> {
        match self.rest().chars().next() {
            Some('0'..='9' | '.') => self.number(),
            Some(c) if starts_id(c) => self.name(),
            Some('(') => {
                self.at += 1;
                let inner = self.inner()?;
                self.close().map(|()| inner)
            }
            next => Err(self.expected("a number, an id or `(`").help(match next {
                None => "finish the formula on this line; write a magnitude as abs(x), not with `|`",
                Some('*') => "write a power with `^`",
                Some('"' | '\'') => "a value takes no quotes here",
                Some('[' | '{') => "group with round brackets; square ones hold the unit of a number",
                Some('√') => "write a root as sqrt(x)",
                Some(_) => "a formula has ids, numbers, + - * / ^ and round brackets",
            })),
        }
    }

    fn close(&mut self) -> Result<()> {
        if self.take(&[")"]) { Ok(()) } else { Err(self.after_operand("`)`")) }
    }

    fn number(&mut self) -> Result<Expr> {
        let rest = self.rest();
        let mut length = rest.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count();
        if let Some(power) = rest[length..].strip_prefix(['e', 'E']) {
            let sign = usize::from(power.starts_with(['-', '+']));
            let digits = power[sign..].bytes().take_while(u8::is_ascii_digit).count();
            length += if digits > 0 { 1 + sign + digits } else { 0 };
        }
        let text = &rest[..length];
        let Some(value) = text.parse().ok().filter(|value: &f64| value.is_finite() && length <= 30) else {
            return Err(self.fault(self.at..self.at + length, format!("{} is not a number", quoted(text))));
        };
        self.at += length;
        let number = Number { value, text: text.into() };
        if !self.take(&["["]) {
            return Ok(Expr::Number(number));
        }
        let start = self.at;
        let Some(length) = self.text[start..].find(']') else {
            return Err(self.fault(start - 1..start, "this `[` has no `]`"));
        };
        self.at += length + 1;
        let name = Some(&self.text[start..start + length]).filter(|name| *name != "-").unwrap_or_default();
        let unit = Unit::parse(name).inspect_err(|_| self.at_fault = start..start + length)?;
        Ok(Expr::Constant(number, Box::new(unit)))
    }
}
