//! `calcsheet schedule`

use super::Answer;
use super::output::{Outputs, Style, print, say};
use crate::error::{Error, Result, on_one_line, quoted};
use crate::input::{Folder, Source, grid::Saved};
use crate::render::{Format, Member, Pack};
use crate::schedule::{Outcome, Schedule, caveats, summary};
use crate::trace::{Detail, Trace, Verdict};
use indicatif::ProgressBar;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// The bad rows that are reported in full. The summary has them all.
const MOST_REPORTED: usize = 20;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  calcsheet schedule base.toml members.csv -o summary.csv -o pack.pdf")]
pub struct Arguments {
    /// What the members share, in TOML
    base: PathBuf,
    /// A `member` column, and a column for each key that differs, such as `beam.span (m)`: .csv, .xlsx, .xls or .ods
    members: PathBuf,
    /// The workbook's sheet, where more than one has a `member` column
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// A frame program's table of member forces, in place of loads: .csv, .xlsx, .xls or .ods
    #[arg(long, value_name = "EXPORT")]
    forces: Option<PathBuf>,
    /// Write each member's whole input into this folder, for `archive`, `select` or `edit`
    #[arg(long, value_name = "FOLDER")]
    inputs: Option<PathBuf>,
    /// .csv or .xlsx for the summary; .pdf, .docx, .html, .md or .typ for the bound pack [default: the summary, to standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    #[command(flatten)]
    style: Style,
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    let (sheet, forces) = (arguments.sheet.as_deref(), arguments.forces.as_deref());
    let schedule = Schedule::read(Source::read(&arguments.base)?, &arguments.members, sheet, forces)?;
    let (mut summaries, mut packs) = (Vec::new(), Vec::new());
    for path in &arguments.output {
        match Saved::of_file(path)? {
            Some(saved) => summaries.push((path, saved)),
            None => packs.push(path),
        }
    }
    for path in &packs {
        let format = Format::of_file(path)
            .map_err(|error| error.help("end its name with .csv, .xlsx, .pdf, .docx, .html, .md or .typ"))?;
        Pack::can_hold(schedule.members.rows.len(), format)?;
    }

    if schedule.base.is_legacy {
        say(format_args!("note: {} is not UTF-8, and was read as Windows-1252", schedule.base.name));
    }
    schedule.members.notes().iter().for_each(|note| say(format_args!("note: {note}")));

    // It draws only on a terminal.
    let progress = ProgressBar::new(schedule.members.rows.len() as u64);
    let detail = if packs.is_empty() { Detail::Results } else { Detail::Full };
    let keep = |outcome, trace: Option<Trace>| {
        progress.inc(1);
        (outcome, trace.filter(|_| detail == Detail::Full).map(Box::new))
    };
    let (outcomes, traces): (Vec<Outcome>, Vec<_>) =
        schedule.run(&Folder::beside(&arguments.base), detail, keep).into_iter().unzip();
    progress.finish_and_clear();
    let bad_rows = report_bad_rows(&schedule, &outcomes);

    let mut outputs = Outputs::default();
    for (path, saved) in summaries {
        outputs.add(path.clone(), summary(&outcomes, saved)?);
    }
    if let Some(folder) = &arguments.inputs {
        add_inputs(&mut outputs, &schedule, folder)?;
    }
    let members = outcomes.iter().zip(&traces).map(|(outcome, trace)| Member {
        name: &outcome.member,
        trace: trace.as_deref().ok_or_else(|| outcome.fault()),
    });
    let mut attachments = vec![
        ("base.toml".into(), &schedule.base.bytes[..]),
        (format!("members.{}", schedule.members.extension), &schedule.members.source.bytes[..]),
    ];
    let exported = schedule.export.as_ref().map(|export| &export.grids[0]);
    attachments.extend(exported.map(|grid| (format!("forces.{}", grid.extension), &grid.source.bytes[..])));
    let pack = Pack::bind(members.collect(), attachments);
    packs.iter().try_for_each(|path| outputs.add_sheet(path, pack.clone(), &arguments.style.options()))?;
    outputs.write(&inputs(arguments, &traces))?;
    if arguments.output.is_empty() {
        print(summary(&outcomes, Saved::Csv)?)?;
    }

    arguments.output.iter().for_each(|path| say(format_args!("wrote {}", path.display())));
    schedule
        .export
        .iter()
        .flat_map(|export| export.notes())
        .for_each(|note| say(format_args!("note: {}", on_one_line(&note))));
    caveats(&outcomes).into_iter().for_each(say);
    let failures = outcomes.iter().filter(|outcome| matches!(outcome.verdict, Ok(Verdict::Fail))).count();
    let passes = outcomes.iter().filter(|outcome| outcome.passes()).count();
    let warned = outcomes.iter().filter(|outcome| !outcome.warnings.is_empty()).count();
    say(format_args!("members: {}; O.K.: {passes}; NOT O.K.: {failures}; with warnings: {warned}", outcomes.len()));
    if bad_rows > 0 {
        return Err(Error::new(format!("{bad_rows} of the {} rows could not be calculated", outcomes.len())));
    }
    Ok((failures == 0).into())
}

fn report_bad_rows(schedule: &Schedule, outcomes: &[Outcome]) -> usize {
    let bad: Vec<_> = outcomes
        .iter()
        .zip(&schedule.members.rows)
        .filter_map(|(outcome, row)| Some((outcome, row, outcome.verdict.clone().err()?)))
        .collect();
    for (outcome, row, error) in bad.iter().take(MOST_REPORTED) {
        let placed = error
            .clone()
            .within(format_args!("{}, member {}", outcome.place, quoted(&outcome.member)))
            .at(row.span.clone());
        say(schedule.members.blame(placed));
    }
    bad.len()
}

/// Each is named after its member, in characters that any system allows.
fn add_inputs(outputs: &mut Outputs, schedule: &Schedule, folder: &Path) -> Result<()> {
    let mut uses: HashMap<String, usize> = HashMap::new();
    for (name, text) in schedule.inputs()? {
        let stem: String = name.chars().take(50).map(|c| if c.is_alphanumeric() { c } else { '-' }).collect();
        let count = uses.entry(stem.to_lowercase()).or_default();
        *count += 1;
        let ending = if *count > 1 { format!("_{count}") } else { String::new() };
        outputs.add_new(folder.join(format!("{stem}{ending}.toml")), text.into_bytes())?;
    }
    Ok(())
}

fn inputs(arguments: &Arguments, traces: &[Option<Box<Trace>>]) -> Vec<PathBuf> {
    let mut paths: Vec<_> = traces
        .iter()
        .flatten()
        .flat_map(|trace| super::open::files_read(&arguments.base, trace))
        .chain([&arguments.base, &arguments.members].into_iter().chain(&arguments.forces).cloned())
        .collect();
    paths.sort();
    paths.dedup();
    paths
}
