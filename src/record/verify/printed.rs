//! What a stored sheet must print of its trace, in any wording and layout.

use crate::error::quoted;
use crate::quantity::{Rounded, ratio_text};
use crate::trace::{Block, Check, Step, Trace, Verdict};
use std::collections::HashSet;

/// What the text of a sheet leaves out. A number counts wherever it stands, so this never raises a false alarm.
pub fn omissions(text: &str, trace: &Trace) -> Vec<String> {
    let numbers = text.split(|c: char| !c.is_ascii_digit() && c != '.').map(|number| number.trim_matches('.'));
    let numbers: HashSet<&str> = numbers.filter(|number| !number.is_empty()).collect();
    let figures: HashSet<String> = numbers.iter().copied().map(significant).collect();
    let has_value = |step: &Step| {
        let usual = (3..=8).map(|count| Rounded::new(step.value / step.unit.scale, count));
        usual.chain([step.rounded_in(&step.unit)]).any(|value| figures.contains(&significant(&value.digits)))
    };
    let has_ratio = |check: &Check| {
        let size = check.utilisation.abs();
        let texts = [Rounded::new(size, 2).digits.into(), ratio_text(size), format!("{size:.2}"), format!("{size:.3}")];
        // The first serves a ratio that is printed with a power of ten, or is negative.
        texts[usize::from((0.005..1e4).contains(&check.utilisation))..].iter().any(|text| numbers.contains(&**text))
    };

    let mut omissions = Vec::new();
    let unspaced: String = text.split_whitespace().collect();
    if !unspaced.contains(&trace.fingerprint) {
        omissions.push(format!("the input's fingerprint, {}", quoted(&trace.fingerprint)));
    }
    if trace.verdict == Verdict::Fail && !unspaced.contains("NOTO.K.") {
        omissions.push("that the verdict is NOT O.K.".into());
    }
    for check in trace.checks.iter().filter(|check| !has_ratio(check)) {
        omissions.push(format!("the ratio of check {}, {}", quoted(&check.id), ratio_text(check.utilisation)));
    }
    let shown: HashSet<&String> =
        trace.blocks.iter().filter_map(|block| if let Block::Step { id } = block { Some(id) } else { None }).collect();
    for step in trace.steps.iter().filter(|step| shown.contains(&step.id) && !has_value(step)) {
        omissions.push(format!("the value of step {}, {}", quoted(&step.id), step.shown()));
    }
    omissions
}

/// The significant digits, which no choice of a power of ten changes.
fn significant(number: &str) -> String {
    number.replace('.', "").trim_matches('0').to_owned()
}

/// The words and numbers of an HTML sheet, with a space for each tag.
pub fn without_tags(html: &str) -> String {
    let body = html.split_once("<body").map_or(html, |(_, body)| body);
    body.split('<').map(|tagged| tagged.split_once('>').map_or(tagged, |(_, text)| text)).collect::<Vec<_>>().join(" ")
}
