//! `calcsheet diff`

use super::Answer;
use super::open::files_read;
use super::output::{Outputs, Style, columns, print, say};
use crate::error::Result;
use crate::render::Subject;
use crate::review::diff::Diff;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  calcsheet diff B1-rev-A.zip beam.toml -o changes.pdf

Exit status: 0, they are the same; 1, they differ; 2, it could not run.")]
pub struct Arguments {
    /// The earlier calculation: an input, or a record
    before: PathBuf,
    /// The later one
    after: PathBuf,
    /// Also write the comparison as a sheet: .md, .html, .pdf, .docx, .typ or .json
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    #[command(flatten)]
    style: Style,
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    let (before, after) = (super::open::sheet(&arguments.before)?, super::open::sheet(&arguments.after)?);
    let diff = Diff::between(&before, &after)?;

    if !arguments.output.is_empty() {
        let subject = Subject { trace: &diff.sheet(), input: &after.source.bytes };
        let mut outputs = Outputs::default();
        for path in &arguments.output {
            outputs.add_sheet(path, subject, &arguments.style.options())?;
        }
        let read = [files_read(&arguments.before, &before.trace), files_read(&arguments.after, &after.trace)];
        outputs.write(&read.concat())?;
    }
    print(text(&diff))?;
    arguments.output.iter().for_each(|path| say(format_args!("wrote {}", path.display())));
    Ok((!diff.differs()).into())
}

fn text(diff: &Diff) -> String {
    let mut text = String::new();
    for listing in diff.listings() {
        let head = listing.head.iter().map(|name| name.to_string()).collect();
        let rows: Vec<Vec<String>> = [head].into_iter().chain(listing.rows).collect();
        let indented: String = columns(&rows, listing.right).lines().map(|line| format!("  {line}\n")).collect();
        text += &format!("{}\n{indented}\n", listing.title);
    }
    text + &diff.summary().join("\n") + "\n"
}
