//! `calcsheet verify`

use super::Answer;
use super::output::print;
use crate::error::{Error, Result, counted, on_one_line};
use crate::record::{Outcome, PARTS, Report, has_zip_extension, starts_as_record, verify};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use std::fs::File;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// How many reports are held at once. They are printed in order, a batch at a time.
const BATCH: usize = 64;
/// Of one part of one record. A whole sheet's steps fit.
const MOST_LINES: usize = 500;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  calcsheet verify B1-rev-A.zip\n  calcsheet verify records/

Checksums show damage, not authorship.
Exit status: 0, every record verifies; 1, one does not; 2, a path that you named cannot be opened as a record.")]
pub struct Arguments {
    /// Records, or folders to search for .zip files
    #[arg(required = true, value_name = "RECORD.zip|FOLDER")]
    paths: Vec<PathBuf>,
}

struct Found {
    path: PathBuf,
    /// On the command line, and not through a folder.
    was_named: bool,
    /// Why a part of a folder could not be searched.
    obstacle: Option<Error>,
}

#[derive(Default)]
struct Tally {
    verified: usize,
    /// Of those verified.
    mended: usize,
    refused: usize,
    named_refused: usize,
    /// In the order of `PARTS`.
    failed: [usize; PARTS.len()],
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    if let [path] = &arguments.paths[..]
        && !path.is_dir()
    {
        let report = verify(path).map_err(|error| error.within(path.display()))?;
        return print(text(path, &report, true)).map(|()| report.verifies().into());
    }
    let mut found = Vec::new();
    for path in &arguments.paths {
        found.extend(find(path)?);
    }
    let tally = verify_all(&found)?;
    print(tally.text(found.len()))?;
    if tally.named_refused > 0 {
        return Err(Error::new(format!("{} of the files named could not be opened as records", tally.named_refused)));
    }
    Ok((tally.verified == found.len()).into())
}

fn find(path: &Path) -> Result<Vec<Found>> {
    if !path.is_dir() {
        return Ok(vec![Found { path: path.to_owned(), was_named: true, obstacle: None }]);
    }
    let mut found = Vec::new();
    for entry in WalkDir::new(path).follow_links(true).sort_by_file_name() {
        let (path, obstacle) = match entry {
            Ok(entry) if entry.file_type().is_dir() || !has_zip_extension(entry.path()) => continue,
            Ok(entry) if is_apple_double(entry.path()) => continue,
            Ok(entry) => (entry.into_path(), None),
            // What lies behind a link to a folder above has been searched already.
            Err(error) if error.loop_ancestor().is_some() => continue,
            Err(error) => (error.path().unwrap_or(path).to_owned(), Some(Error::new(error.to_string()))),
        };
        found.push(Found { path, was_named: false, obstacle });
    }
    if found.is_empty() {
        return Err(Error::new(format!("there is no record in {}", path.display()))
            .help("a record is a .zip file that `calcsheet archive` wrote"));
    }
    Ok(found)
}

/// On a shared drive or a memory stick, macOS keeps the attributes of `NAME` in a file `._NAME`.
fn is_apple_double(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"._"))
        && !(path.is_file() && File::open(path).is_ok_and(starts_as_record))
}

fn verify_all(found: &[Found]) -> Result<Tally> {
    // It draws on standard error, and only if that is a terminal.
    let style = ProgressStyle::with_template("verifying {wide_bar} {pos}/{len} records, {eta} left");
    let bar = ProgressBar::new(found.len() as u64).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let mut tally = Tally::default();
    for batch in found.chunks(BATCH) {
        let verify_one = |record: &Found| record.obstacle.clone().map_or_else(|| verify(&record.path), Err);
        let reports: Vec<Result<Report>> = batch.par_iter().map(verify_one).inspect(|_| bar.inc(1)).collect();
        let mut lines = String::new();
        for (record, report) in batch.iter().zip(&reports) {
            tally.add(record, report);
            lines += &match report {
                Ok(report) => text(&record.path, report, false),
                Err(error) => line(format!("{}: REFUSED: {}", record.path.display(), error.message())),
            };
        }
        bar.suspend(|| print(lines))?;
    }
    bar.finish_and_clear();
    Ok(tally)
}

/// One among many that verifies gets a line, and its notes.
fn text(path: &Path, report: &Report, is_alone: bool) -> String {
    let answer = if report.verifies() { "verified" } else { "DOES NOT VERIFY" };
    let mut lines = vec![format!("{}: {answer}", path.display())];
    if is_alone || !report.verifies() {
        lines.extend(report.description.iter().map(|description| format!("  {description}")));
        for ((name, meaning), outcome) in PARTS.iter().zip(&report.outcomes) {
            match outcome {
                Outcome::Holds => lines.push(format!("  {name:9} ok: {meaning}")),
                Outcome::NotChecked => lines.push(format!("  {name:9} not checked: the trace cannot be read")),
                Outcome::Mended(moves) => lines.extend(listed(format!("  {name:9} ok, with a note"), moves)),
                Outcome::Fails(faults) => lines.extend(listed(format!("  {name:9} FAILED"), faults)),
            }
        }
    }
    lines.extend(report.notes.iter().map(|note| format!("  note: {note}")));
    lines.into_iter().map(line).collect()
}

fn listed(heading: String, items: &[String]) -> impl Iterator<Item = String> {
    let more = (items.len() > MOST_LINES).then(|| format!("    and {} more", items.len() - MOST_LINES));
    [heading].into_iter().chain(items.iter().take(MOST_LINES).map(|item| format!("    {item}"))).chain(more)
}

/// A record's own text must not start a line of the report, or steer the terminal.
fn line(text: String) -> String {
    on_one_line(&text) + "\n"
}

impl Tally {
    fn add(&mut self, record: &Found, report: &Result<Report>) {
        let Ok(report) = report else {
            self.refused += 1;
            self.named_refused += usize::from(record.was_named);
            return;
        };
        self.verified += usize::from(report.verifies());
        self.mended +=
            usize::from(report.verifies() && report.outcomes.iter().any(|it| matches!(it, Outcome::Mended(_))));
        for (count, outcome) in self.failed.iter_mut().zip(&report.outcomes) {
            *count += usize::from(matches!(outcome, Outcome::Fails(_)));
        }
    }

    fn text(&self, total: usize) -> String {
        let mut text = format!("\n{} of {} verified\n", self.verified, counted(total, "record"));
        for ((name, _), failed) in PARTS.iter().zip(self.failed) {
            text += &format!(
                "  {name:9} {}\n",
                if failed == 0 { "no fault found".into() } else { format!("{failed} FAILED") }
            );
        }
        if self.mended > 0 {
            text += &format!("  {:9} {} verified, although values have moved\n", "noted", self.mended);
        }
        if self.refused > 0 {
            text += &format!("  {:9} {} could not be opened\n", "refused", self.refused);
        }
        text
    }
}
