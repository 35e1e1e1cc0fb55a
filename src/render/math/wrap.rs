//! Breaking mathematics into lines: at `+` and `−` first, then at `×`, and inside a factor only if it is too long alone.

use super::{Math, build::is_one_piece};

/// A part of a row, and its width.
type Measured = (Math, f64);

/// The lines, each no wider than `width` ems unless a single symbol is.
pub fn wrap(math: Math, width: f64) -> Vec<Math> {
    let mut lines: Vec<Vec<Math>> = Vec::new();
    let mut used = f64::INFINITY;
    for piece in pieces(measured(math.into_parts()), width) {
        let needed = width_of(&piece);
        let piece = piece.into_iter().map(|(part, _)| part);
        match lines.last_mut() {
            Some(line) if used + needed <= width => line.extend(piece),
            _ => {
                lines.push(piece.collect());
                used = 0.0;
            }
        }
        used += needed;
    }
    lines.into_iter().map(Math::Row).collect()
}

fn measured(parts: Vec<Math>) -> Vec<Measured> {
    let widths: Vec<f64> = parts.iter().map(Math::width).collect();
    parts.into_iter().zip(widths).collect()
}

fn width_of(parts: &[Measured]) -> f64 {
    parts.iter().map(|(_, width)| width).sum()
}

/// Runs that each fit on a line, and between which a line may break.
fn pieces(parts: Vec<Measured>, width: f64) -> Vec<Vec<Measured>> {
    if width_of(&parts) <= width {
        return vec![parts];
    }
    let breaks: [fn(&Math, &Math) -> bool; 2] = [
        |before, after| matches!(after, Math::Operator('+' | '−')) || matches!(before, Math::Mark(',')),
        |_, after| matches!(after, Math::Operator('×') | Math::Mark('/')),
    ];
    for is_break in breaks {
        let runs: Vec<usize> = parts.chunk_by(|before, after| !is_break(&before.0, &after.0)).map(<[_]>::len).collect();
        if runs.len() > 1 {
            let mut parts = parts.into_iter();
            return runs.into_iter().flat_map(|run| pieces(parts.by_ref().take(run).collect(), width)).collect();
        }
    }
    pieces_of_product(parts, width)
}

/// Factors that stand side by side get a `×` to break at. A lone factor is opened out.
fn pieces_of_product(mut parts: Vec<Measured>, width: f64) -> Vec<Vec<Measured>> {
    let is_factor =
        |math: &Math| !matches!(math, Math::Operator(_) | Math::Relation(_) | Math::Mark(_) | Math::Unit(_));
    let widest = (0..parts.len()).max_by(|a, b| parts[*a].1.total_cmp(&parts[*b].1)).unwrap_or(0);
    let start = if widest > 0 && matches!(parts[widest - 1].0, Math::Function(_)) { widest - 1 } else { widest };
    let joint = [start, widest + 1].into_iter().find(|&joint| {
        joint > 0 && joint < parts.len() && is_factor(&parts[joint - 1].0) && is_factor(parts[joint].0.first())
    });
    let (place, new) = match joint {
        Some(joint) => (joint..joint, Some(vec![Math::Operator('×')])),
        None => (widest..widest + 1, opened(&parts[widest].0)),
    };
    let Some(new) = new else { return vec![parts] };
    parts.splice(place, measured(new));
    pieces(parts, width)
}

/// The same value, written so that it can be broken.
fn opened(math: &Math) -> Option<Vec<Math>> {
    // Beside stacked fractions a small bracket is easily missed, so there it is tall and square.
    let ends = |inner: &Math| if inner.size().ascent > 1.4 { ['[', ']'] } else { ['(', ')'] }.map(Math::Mark);
    let loose = |inner: &Math| {
        let [open, close] = ends(inner);
        Math::row([open, inner.clone(), close]).into_parts()
    };
    let raised = |inner: &Math, exponent: Math| {
        let [open, close] = ends(inner);
        Math::row([open, inner.clone(), Math::Power(Box::new(close), Box::new(exponent))]).into_parts()
    };
    let whole = |math: &Math| if is_one_piece(math) { math.clone() } else { math.clone().bracketed() };
    Some(match math {
        Math::Brackets(inner) => loose(inner),
        Math::Magnitude(inner) => Math::row([Math::Function("abs"), Math::Row(loose(inner))]).into_parts(),
        Math::Root(inner) => raised(inner, Math::Number("0.5".into(), None)),
        Math::Fraction(above, below) => Math::row([whole(above), Math::Mark('/'), whole(below)]).into_parts(),
        Math::Power(base, exponent) => match &**base {
            Math::Brackets(inner) => raised(inner, (**exponent).clone()),
            Math::Magnitude(_) => raised(base, (**exponent).clone()),
            _ => return None,
        },
        _ => return None,
    })
}
