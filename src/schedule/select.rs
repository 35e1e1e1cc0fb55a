//! The lightest catalogue sections that pass.

use super::Outcome;
use crate::error::{Error, Result};
use crate::input::{Document, Files, Source, squeezed};
use crate::methods::{self, Method};
use crate::section::catalogue::{Family, Listing};
use crate::trace::{Detail, Verdict};
use rayon::prelude::*;

/// Every section tried, the lightest first. The heavy ones are not tried once enough pass.
pub struct Selection(pub Vec<(&'static Listing, Outcome)>);

pub fn can_select(method: &str) -> bool {
    matches!(method, "beam" | "column")
}

/// The input's own `[section]`, with any properties given there, is set aside. Only its `cold_formed` stays.
pub fn select(source: &Source, files: &dyn Files, families: &[String], wanted: usize) -> Result<Selection> {
    let document = Document::parse(source)?;
    let (Method { name: method, .. }, root) = methods::open(&document)?;
    let is_own = *method == "custom" && root.has("section");
    if !can_select(method) && !is_own {
        return Err(Error::new(format!("`select` sizes beams and columns, and this input is for the {method} method"))
            .help("it also sizes the [section] of an own calculation"));
    }
    let is_american = !is_own && root.text("code")?.is_some_and(|code| squeezed(code).contains("aisc"));
    let mut listings: Vec<&Listing> =
        families.iter().flat_map(|name| meant_by(name, is_american)).flat_map(Family::listings).collect();
    listings.sort_by(|a, b| a.kg_per_m.total_cmp(&b.kg_per_m).then(a.designation.cmp(b.designation)));
    listings.dedup_by_key(|listing| listing.designation);
    let attempt = |base: &mut Result<Document>, listing: &'static Listing| {
        let trace = base.clone().and_then(|mut document| {
            document.retain(&["section"], |key| listing.family.is_hollow() && squeezed(key) == "coldformed");
            document.set(&["section", "name"], listing.designation)?;
            methods::run(&document, files, Detail::Results)
        });
        (listing, Outcome::of(listing.designation, String::new(), &trace))
    };
    let mut tried: Vec<(&Listing, Outcome)> = Vec::new();
    let mut rest = &listings[..];
    let mut lacking = wanted;
    while lacking > 0 && !rest.is_empty() {
        let batch;
        (batch, rest) = rest.split_at(lacking.max(4 * rayon::current_num_threads()).min(rest.len()));
        tried.par_extend(batch.par_iter().copied().with_max_len(1).map_init(|| Document::parse(source), attempt));
        lacking = wanted.saturating_sub(tried.iter().filter(|(_, outcome)| outcome.passes()).count());
    }
    // What stops every section is a fault of the input, not of the sections.
    match tried
        .iter()
        .map(|(_, outcome)| outcome.verdict.clone().err())
        .collect::<Option<Vec<Error>>>()
        .and_then(|mut errors| errors.pop())
    {
        Some(error) => Err(error),
        None => Ok(Selection(tried)),
    }
}

/// `MC` is a US channel under the US code, and otherwise an Indian one.
fn meant_by(name: &str, is_american: bool) -> Vec<&'static Family> {
    let (at_home, abroad): (Vec<_>, Vec<_>) =
        Family::named(name).into_iter().partition(|family| family.is_american() == is_american);
    if at_home.is_empty() { abroad } else { at_home }
}

impl Outcome {
    pub fn passes(&self) -> bool {
        matches!(self.verdict, Ok(Verdict::Pass))
    }
}
