//! `calcsheet check`

use super::Answer;
use super::output::{Outputs, Style, columns, print, say};
use crate::error::{Error, Result};
use crate::input::grid::Saved;
use crate::render::Subject;
use crate::review::check::{self, Claims, Report};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  calcsheet check beam.toml --blank -o office.csv
  calcsheet check beam.toml --against office.csv -o comparison.pdf")]
pub struct Arguments {
    /// The member, in TOML. Its [expected] table is used unless --against is given
    input: PathBuf,
    /// Their values, in columns headed id, value and unit: .csv, .xlsx, .xls or .ods
    #[arg(long, value_name = "FILE")]
    against: Option<PathBuf>,
    /// The workbook's sheet, where more than one has such columns
    #[arg(long, value_name = "NAME", requires = "against")]
    sheet: Option<String>,
    /// How far a value may be from ours and still agree [default: 0.5%]
    #[arg(long, value_name = "PERCENT", value_parser = tolerance)]
    tolerance: Option<f64>,
    /// Print the comparison as JSON
    #[arg(long)]
    json: bool,
    /// List the values that simply agree as well
    #[arg(long, conflicts_with = "json")]
    all: bool,
    /// Write the sheet's steps and ratios to fill in, to standard output or to a .csv or .xlsx named with -o
    #[arg(long, conflicts_with_all = ["against", "json", "tolerance", "all"])]
    blank: bool,
    /// Write the comparison as a sheet: .md, .html, .pdf, .docx, .typ or .json
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    #[command(flatten)]
    style: Style,
}

fn tolerance(text: &str) -> std::result::Result<f64, String> {
    check::read_tolerance(text).map_err(|error| error.message().to_owned())
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    let sheet = super::open::sheet(&arguments.input)?;
    let mut inputs = super::open::files_read(&arguments.input, &sheet.trace);
    inputs.extend(arguments.against.clone());
    let mut outputs = Outputs::default();
    if arguments.blank {
        for path in &arguments.output {
            outputs.add_new(path.clone(), check::blank(&sheet.trace, Saved::of_file(path)?.unwrap_or(Saved::Csv))?)?;
        }
        if arguments.output.is_empty() {
            print(check::blank(&sheet.trace, Saved::Csv)?)
        } else {
            outputs.write(&inputs)
        }?;
        return Ok(Answer::Yes);
    }

    let claims = match &arguments.against {
        Some(path) => {
            let theirs = check::their_table(path, arguments.sheet.as_deref())?;
            theirs.notes().iter().for_each(|note| say(format_args!("note: {note}")));
            Claims::in_table(&sheet, &theirs)?
        }
        None => Claims::expected(&sheet)?,
    };
    let report = check::compare(&claims, arguments.tolerance);
    for path in &arguments.output {
        outputs.add_sheet(
            path,
            Subject { trace: &report.sheet(&sheet.trace), ..sheet.subject() },
            &arguments.style.options(),
        )?;
    }
    outputs.write(&inputs)?;
    if arguments.json {
        print(serde_json::to_string_pretty(&report).map_err(|error| Error::new(error.to_string()))? + "\n")?;
    } else {
        print(table(&report, arguments.all))?;
    }
    arguments.output.iter().for_each(|path| say(format_args!("wrote {}", path.display())));
    Ok(report.is_sound().into())
}

fn table(report: &Report, all: bool) -> String {
    let mut rows = vec![["id", "theirs", "ours", "status"].map(String::from).to_vec()];
    rows.extend(report.values.iter().filter(|finding| all || finding.is_notable()).map(|finding| finding.cells()));
    let table = if rows.len() > 1 { columns(&rows, &[1, 2]) + "\n" } else { String::new() };
    format!("{table}{}\n", report.sentences().join("\n"))
}
