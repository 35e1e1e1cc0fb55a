//! Names, and the calls that they may open.

use super::{Parser, continues_id};
use crate::error::{Result, quoted};
use crate::formula::{Expr, Function};
use std::ops::Range;

impl Parser<'_> {
    pub(super) fn name(&mut self) -> Result<Expr> {
        let name = self.word();
        let span = self.at..self.at + name.len();
        self.at = span.end;
        if !self.take(&["("]) {
            return Ok(if matches!(name, "pi" | "π") { Expr::Pi } else { Expr::Id(name.into()) });
        }
        if name.eq_ignore_ascii_case("pi") && self.take(&[")"]) {
            return Ok(Expr::Pi);
        }
        let function = Function::named(name);
        if function.is_none() && !self.is_own {
            return Err(self.fault(span, format!("{} is not a function", quoted(name))));
        }
        let arguments = self.arguments(name, function)?;
        let has_step = self.is_own && function.is_some_and(Function::rounds) && arguments.len() == 2;
        match function.filter(|_| !has_step).map(|function| (function, function.refuses(arguments.len()))) {
            None => Ok(Expr::Form(name.to_owned(), arguments)),
            Some((function, None)) => Ok(Expr::Call(function, arguments)),
            Some((_, Some(needed))) => Err(self.fault(span, format!("`{name}` takes {needed}"))),
        }
    }

    fn arguments(&mut self, name: &str, function: Option<Function>) -> Result<Vec<Expr>> {
        let mut arguments = vec![self.inner()?];
        let (mut doubtful_comma, mut has_spaced_comma): (Option<Range<usize>>, _) = (None, false);
        while self.take(&[","]) {
            doubtful_comma = doubtful_comma.or(self.is_after_comma_in_number().then_some(self.at - 1..self.at));
            has_spaced_comma |= self.text[self.at..].starts_with(' ');
            arguments.push(self.inner()?);
        }
        self.close()?;
        // Elsewhere a comma too many leaves the wrong number of values, and is refused for that.
        let could_mislead = match function {
            Some(function) => arguments.len() > 2 || function.rounds(),
            None => name.eq_ignore_ascii_case("interp") && has_spaced_comma,
        };
        match doubtful_comma.filter(|_| could_mislead) {
            Some(comma) => Err(self
                .fault(comma, "this comma may part two values, or be inside one number")
                .help("put a space after it, or write the number like 1250.5")),
            None => Ok(arguments),
        }
    }

    fn is_after_comma_in_number(&self) -> bool {
        let is_digit = |c: char| c.is_ascii_digit();
        let word_before = self.text[..self.at - 1].rsplit(|c| !continues_id(c)).next().unwrap_or_default();
        word_before.starts_with(is_digit) && self.text[self.at..].starts_with(is_digit)
    }
}
