//! `calcsheet compare`

use super::Answer;
use super::open::files_read;
use super::output::{Outputs, Style, columns, print, say};
use crate::error::{Result, on_one_line};
use crate::input::{Folder, Source};
use crate::render::{Format, Options, Subject};
use crate::review::compare::{Comparison, Listing};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  calcsheet compare beam.toml -o codes.pdf

Exit status: 0, no ratio is over 1; 1, one is under some code, or the input's own code refuses the member; 2, it could \
not run.")]
pub struct Arguments {
    /// The member, in TOML
    input: PathBuf,
    /// Also write the comparison as a sheet: .md, .html, .pdf, .docx, .typ or .json
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    /// Print the results as JSON, in place of the table
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    style: Style,
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    arguments.output.iter().try_for_each(|path| Format::of_file(path).map(drop))?;
    let source = Source::read(&arguments.input)?;
    let comparison = Comparison::of(&source, &Folder::beside(&arguments.input))?;
    if !arguments.output.is_empty() {
        // It has no working to leave out, and a summary would lose its tables.
        let options = Options { is_summary: false, ..arguments.style.options() };
        let (trace, mut outputs) = (comparison.sheet(), Outputs::default());
        for path in &arguments.output {
            outputs.add_sheet(path, Subject { trace: &trace, input: &source.bytes }, &options)?;
        }
        outputs.write(&files_read(&arguments.input, &trace))?;
    }
    print(if arguments.json { format!("{:#}\n", comparison.to_json()) } else { text(&comparison) })?;
    arguments.output.iter().for_each(|path| say(format_args!("wrote {}", path.display())));
    comparison.warnings().iter().for_each(|warning| say(on_one_line(&format!("warning: {warning}"))));
    if let Err(error) = &comparison.entries[0].outcome {
        say(error);
    }
    Ok(comparison.is_all_well().into())
}

fn text(comparison: &Comparison) -> String {
    let headings = comparison.headings();
    let line = |first: String, cells: Vec<String>| [vec![first], cells].concat();
    let mut rows: Vec<Vec<String>> =
        (0..2).map(|index| line(String::new(), headings.iter().map(|it| it[index].clone()).collect())).collect();
    for Listing { title, rows: listed } in comparison.listings() {
        rows.push(vec![title.into()]);
        for row in listed {
            let cells = row.cells.into_iter().map(|cell| cell.text.replace(" + ", "+"));
            rows.push(line(format!("  {}", row.name), cells.collect()));
        }
    }
    let table = columns(&rows, &Vec::from_iter(1..=headings.len()));

    let mut lines: Vec<String> = comparison.accounts().iter().map(|[codes, done]| format!("{codes}: {done}")).collect();
    lines.extend_from_slice(comparison.assumptions());
    lines.extend([format!("Not checked: {}.", comparison.unchecked().join("; ")), String::new()]);
    lines.extend(comparison.verdicts().iter().map(|(lead, codes)| format!("{lead} {codes}.")));
    lines.push(comparison.spread());
    let lines: String = lines.iter().map(|line| on_one_line(line) + "\n").collect();
    format!("{}\n\n{table}\n{lines}", on_one_line(comparison.subject().trim_end_matches(',')))
}
