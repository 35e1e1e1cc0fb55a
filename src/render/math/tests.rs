use super::*;
use crate::formula::{Expr, Op, eval, parse};
use fastrand::Rng;

/// What a checker would key in on reading it. A power of ten is keyed as `× 10 ^ n`, with no brackets but those shown.
fn keyed(math: &Math) -> String {
    match math {
        Math::Number(digits, None) => digits.to_string(),
        Math::Number(digits, Some(exponent)) => format!("{digits} * 10^({exponent})"),
        Math::Operator(sign) | Math::Mark(sign) => sign.to_string().replace('[', "(").replace(']', ")"),
        Math::Function(name) => name.to_string(),
        Math::Row(parts) => parts.iter().map(keyed).collect::<Vec<_>>().join(" "),
        Math::Fraction(above, below) => format!("(({}) / ({}))", keyed(above), keyed(below)),
        Math::Power(base, exponent) => format!("{}^({})", keyed(base), keyed(exponent)),
        Math::Root(inner) => format!("sqrt({})", keyed(inner)),
        Math::Brackets(inner) => format!("({})", keyed(inner)),
        Math::Magnitude(inner) => format!("abs({})", keyed(inner)),
        other => panic!("{other:?} has no place in a line of numbers"),
    }
}

fn random_working(rng: &mut Rng, depth: usize) -> Expr {
    use crate::formula::Function::*;
    let inner = |rng: &mut Rng| random_working(rng, depth - 1);
    match rng.usize(0..if depth == 0 { 1 } else { 14 }) {
        0 => Rounded::new((rng.f64() - 0.3) * 10f64.powi(rng.i32(-4..7)), 4).into(),
        1 => Expr::Negative(Box::new(inner(rng))),
        2 => Expr::binary(Op::Power, inner(rng), Rounded::new([2.0, -1.0, 3.0][rng.usize(..3)], 4).into()),
        3 => Expr::Call(Sqrt, vec![Expr::Call(Abs, vec![inner(rng)])]),
        4 => Expr::Call(Max, vec![inner(rng), inner(rng)]),
        5 => Expr::Call(Tanh, vec![inner(rng)]),
        _ => Expr::binary([Op::Add, Op::Subtract, Op::Multiply, Op::Divide][rng.usize(..4)], inner(rng), inner(rng)),
    }
}

#[test]
fn printed_working_keeps_its_value_and_its_margin_however_it_is_broken() {
    let mut rng = Rng::with_seed(6);
    let builder = Builder { symbol_of: &Symbol::parse, is_working: true };
    for _ in 0..1500 {
        let working = random_working(&mut rng, 4);
        let Ok(expected) = eval(&working, &|_| None) else { continue };
        for width in [18.0, 36.0, 1000.0] {
            let lines = wrap(builder.display(&working), width);
            assert!(lines.iter().all(|line| line.width() <= width + 1e-9), "{working}");
            let text = keyed(&Math::Row(lines));
            let read = eval(&parse(&text).unwrap(), &|_| None).unwrap();
            assert!((read.value - expected.value).abs() <= 1e-6 * expected.value.abs(), "{working} prints as {text}");
        }
    }
}
