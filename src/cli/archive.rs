//! `calcsheet archive`

use super::Answer;
use super::output::{Style, say, write_new};
use crate::error::{Error, Result};
use crate::record::{archive, has_zip_extension, is_record};
use crate::sheet::Sheet;
use crate::trace::Verdict;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  calcsheet archive beam.toml -o B1-rev-A.zip")]
#[command(mut_arg("summary", |flag| flag.hide(true)))]
pub struct Arguments {
    /// The member, in TOML
    input: PathBuf,
    /// The record to write, which must not exist yet
    #[arg(short, long, value_name = "RECORD.zip")]
    output: PathBuf,
    /// Leave the PDF out, where Typst is missing
    #[arg(long)]
    no_pdf: bool,
    #[command(flatten)]
    style: Style,
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    let Arguments { input, output, no_pdf, style } = arguments;
    if output.symlink_metadata().is_ok() {
        return Err(already_there(output));
    }
    if !has_zip_extension(output) {
        return Err(Error::new(format!("{} is not the name of a zip file", output.display()))
            .help("end it with .zip, so that `calcsheet verify` finds it in a folder"));
    }
    if is_record(input) {
        return Err(Error::new(format!("{} is a zip file, and not an input", input.display()))
            .help("give the member's TOML file; a record holds it as input.toml"));
    }
    let options = style.options();
    if options.is_summary {
        return Err(Error::new("a record holds the full working, and so takes no --summary")
            .help("make the record, then `calcsheet render RECORD.zip --summary`"));
    }
    let sheet = Sheet::from_file(input)?;
    write_new(output, &archive(sheet.subject(), &options, !no_pdf)?, already_there)?;

    sheet.warnings().iter().for_each(|warning| say(format_args!("warning: {warning}")));
    say(format_args!("wrote {}", output.display()));
    say(format_args!("input fingerprint {}; verdict: {}", sheet.trace.fingerprint, sheet.verdict().stamp()));
    Ok((sheet.verdict() != Verdict::Fail).into())
}

fn already_there(path: &Path) -> Error {
    Error::new(format!("{} already exists, and a record is never replaced", path.display()))
        .help("choose another name with -o, such as one with the new revision in it")
}
