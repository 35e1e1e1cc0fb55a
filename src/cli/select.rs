//! `calcsheet select`

use super::Answer;
use super::output::{columns, print, say};
use crate::error::Result;
use crate::input::{Folder, Source};
use crate::quantity::ratio_text;
use crate::schedule::{Outcome, Selection, caveats, select};
use crate::section::catalogue::{FAMILIES, Family};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  calcsheet select beam.toml --from UB,UC")]
pub struct Arguments {
    /// The member, in TOML. Its own [section] is set aside
    input: PathBuf,
    /// The families to try
    #[arg(long, value_name = "FAMILY", required = true, value_delimiter = ',', value_parser = family)]
    from: Vec<String>,
    /// How many sections to list
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    count: u16,
}

fn family(name: &str) -> std::result::Result<String, String> {
    if Family::named(name).is_empty() {
        return Err(format!("the families are {}", FAMILIES.each_ref().map(Family::name).join(", ")));
    }
    Ok(name.to_owned())
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    let source = Source::read(&arguments.input)?;
    let Selection(tried) = select(&source, &Folder::beside(&arguments.input), &arguments.from, arguments.count.into())
        .map_err(|error| source.blame(error))?;
    let (passing, others): (Vec<_>, Vec<_>) = tried.into_iter().partition(|(_, outcome)| outcome.passes());
    let (listings, outcomes): (Vec<_>, Vec<Outcome>) = passing.into_iter().take(arguments.count.into()).unzip();

    let lightest = listings.first().map_or(f64::INFINITY, |listing| listing.kg_per_m);
    let refused: Vec<_> = others
        .iter()
        .filter(|(listing, _)| listing.kg_per_m < lightest)
        .filter_map(|(listing, outcome)| Some((listing, outcome.verdict.as_ref().err()?)))
        .collect();
    if let Some((listing, error)) = refused.last() {
        say(format_args!(
            "sections passed over because the method does not cover them: {}, such as {}: {}",
            refused.len(),
            listing.designation,
            error.message()
        ));
    }
    if outcomes.is_empty() {
        let ratios = others.iter().filter_map(|(listing, outcome)| Some((listing, outcome.governing.as_ref()?)));
        match ratios.min_by(|a, b| a.1.1.total_cmp(&b.1.1)) {
            Some((listing, (id, ratio))) => say(format_args!(
                "no section passes; the nearest is {}, with {id} at {}",
                listing.designation,
                ratio_text(*ratio)
            )),
            None => say("no section passes, since the input asks for no check"),
        }
        return Ok(Answer::No);
    }

    let ids = Outcome::check_ids(&outcomes);
    let is_american = listings.iter().all(|listing| listing.family.is_american());
    let mut rows = vec![
        [&["section", if is_american { "lb/ft" } else { "kg/m" }][..], &ids, &["governing"]]
            .concat()
            .iter()
            .map(|name| name.to_string())
            .collect::<Vec<_>>(),
    ];
    for (listing, outcome) in listings.iter().zip(&outcomes) {
        let ratios = ids.iter().map(|id| outcome.ratio(id).map(ratio_text).unwrap_or_default());
        let governing = outcome.governing.iter().map(|(id, _)| id.clone());
        rows.push(
            [
                listing.designation.into(),
                format!("{:.1}", if is_american { listing.lb_per_ft() } else { listing.kg_per_m }),
            ]
            .into_iter()
            .chain(ratios)
            .chain(governing)
            .collect(),
        );
    }
    print(columns(&rows, &(1..ids.len() + 2).collect::<Vec<_>>()))?;
    caveats(&outcomes).into_iter().for_each(say);
    Ok(Answer::Yes)
}
