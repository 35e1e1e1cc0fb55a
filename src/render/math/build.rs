//! From a formula's tree to mathematics, with the brackets that print needs.

use super::Math;
use crate::formula::{Expr, Function, Number, Op, Relation, Symbol};
use compact_str::CompactString;

pub struct Builder<'a> {
    pub symbol_of: &'a dyn Fn(&str) -> Symbol,
    /// Whether every product gets a `×`, as a line of numbers needs.
    pub is_working: bool,
}

impl Builder<'_> {
    /// With stacked fractions.
    pub fn display(&self, expr: &Expr) -> Math {
        self.build(expr, true)
    }

    /// With a slash for each division.
    pub fn inline(&self, expr: &Expr) -> Math {
        self.build(expr, false)
    }

    /// Fractions are stacked only one deep, so that no figure is set smaller than the rest.
    fn build(&self, expr: &Expr, stacks: bool) -> Math {
        let enclosed = |math: Math, needs_brackets: bool| if needs_brackets { math.bracketed() } else { math };
        let is_slash = |expr: &Expr| !stacks && matches!(expr, Expr::Binary(Op::Divide, ..));
        match expr {
            Expr::Number(literal) => number(literal),
            Expr::Constant(literal, unit) => Math::row([number(literal)].into_iter().chain(Math::unit(unit))),
            Expr::Pi => Math::Symbol(Symbol::parse("pi")),
            Expr::Id(id) => Math::Symbol((self.symbol_of)(id)),
            Expr::Negative(inner) => {
                let math = self.build(inner, stacks);
                let needs_brackets = inner.precedence() == 1 || math.starts_negative();
                Math::row([Math::Mark('−'), enclosed(math, needs_brackets)])
            }
            Expr::Binary(op @ (Op::Add | Op::Subtract), left, right) => {
                let math = self.build(right, stacks);
                let needs_brackets = right.precedence() == 1 || math.starts_negative();
                Math::row([
                    self.build(left, stacks),
                    Math::Operator(if *op == Op::Add { '+' } else { '−' }),
                    enclosed(math, needs_brackets),
                ])
            }
            Expr::Binary(Op::Multiply, size, unit) if self.is_in_degrees(size, unit) => {
                Math::row([self.build(size, stacks), Math::Mark('°')])
            }
            Expr::Binary(Op::Multiply, left, right) => {
                let before = enclosed(self.build(left, stacks), left.precedence() == 1 || is_slash(left));
                let after = self.build(right, stacks);
                let needs_brackets = right.precedence() == 1 || is_slash(right) || after.starts_negative();
                let after = enclosed(after, needs_brackets);
                let sign = (self.is_working || needs_times(&before, &after)).then_some(Math::Operator('×'));
                Math::row([before].into_iter().chain(sign).chain([after]))
            }
            Expr::Binary(Op::Divide, left, right) if stacks => {
                Math::Fraction(Box::new(self.inline(left)), Box::new(self.inline(right)))
            }
            Expr::Binary(Op::Divide, left, right) => {
                let below = self.inline(right);
                let needs_brackets = !is_one_piece(&below);
                Math::row([
                    enclosed(self.inline(left), left.precedence() == 1 || is_slash(left)),
                    Math::Mark('/'),
                    enclosed(below, needs_brackets),
                ])
            }
            Expr::Binary(_, base, exponent) => {
                let base = self.build(base, stacks);
                let is_bare = matches!(
                    &base,
                    Math::Number(_, None) | Math::Magnitude(_) | Math::Symbol(Symbol { primes: 0, .. })
                );
                Math::Power(Box::new(enclosed(base, !is_bare)), Box::new(self.inline(exponent)))
            }
            Expr::Call(Function::Sqrt, arguments) => Math::Root(Box::new(self.build(&arguments[0], stacks))),
            Expr::Call(Function::Abs, arguments) => Math::Magnitude(Box::new(self.build(&arguments[0], stacks))),
            Expr::Call(function, arguments) => {
                let stacks = stacks && (matches!(function, Function::Min | Function::Max) || function.rounds());
                Math::row([Math::Function(function.name()), self.listed(arguments, stacks)])
            }
            Expr::Form(name, parts) => match (Relation::spelled(name), &parts[..]) {
                (Some(relation), [left, right]) => {
                    Math::row([self.inline(left), Math::Relation(relation.sign()), self.inline(right)])
                }
                _ => Math::row([Math::Symbol(Symbol::parse(name)), self.listed(parts, false)]),
            },
        }
    }

    fn listed(&self, arguments: &[Expr], stacks: bool) -> Math {
        let parts = arguments.iter().flat_map(|argument| [Math::Mark(','), self.build(argument, stacks)]);
        Math::row(parts.skip(1)).bracketed()
    }

    /// Working gives 30° as `30 * (pi / 180)`.
    fn is_in_degrees(&self, size: &Expr, unit: &Expr) -> bool {
        self.is_working && matches!(size, Expr::Number(size) if !size.text.contains('e')) && *unit == Expr::degree()
    }
}

fn number(literal: &Number) -> Math {
    let (digits, exponent) = match literal.text.split_once(['e', 'E']) {
        Some((digits, exponent)) => (digits, Some(exponent.parse().unwrap_or(0))),
        None => (&*literal.text, None),
    };
    // A point with no digit on one side is easily missed.
    let lead = if digits.starts_with('.') { "0" } else { "" };
    Math::Number(CompactString::new(lead) + digits.trim_end_matches('.'), exponent)
}

/// Whether it can follow a slash without brackets.
pub(super) fn is_one_piece(math: &Math) -> bool {
    match math {
        Math::Row(parts) => matches!(parts[..], [Math::Function(_), _]),
        Math::Number(_, exponent) => exponent.is_none(),
        _ => true,
    }
}

/// Whether two factors set side by side could be misread: as one number, a mixed number, or one word.
fn needs_times(before: &Math, after: &Math) -> bool {
    let is_word = |math: &Math| matches!(math, Math::Symbol(symbol) if symbol.is_word());
    let starts_with_number = match after.first() {
        Math::Fraction(above, _) => matches!(above.first(), Math::Number(..) | Math::Mark('−')),
        first => matches!(first, Math::Number(..)),
    };
    let ends_in_doubt =
        matches!(before.last(), Math::Unit(_) | Math::Mark('°') | Math::Number(_, Some(_)) | Math::Root(_));
    let fractions_meet = matches!((before.last(), after.first()), (Math::Fraction(..), Math::Fraction(..)));
    starts_with_number || ends_in_doubt || fractions_meet || is_word(before.last()) || is_word(after.first())
}
