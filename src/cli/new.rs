//! `calcsheet new`

use super::Answer;
use super::output::{already_there, print, say, write_new};
use crate::error::Result;
use crate::methods::starters::{COMPARISON, STARTERS, Starter};
use clap::builder::{PossibleValue, PossibleValuesParser};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  calcsheet new beam -o beam.toml\n  calcsheet new column --code \"BS 5950\"")]
pub struct Arguments {
    /// The kind of calculation
    #[arg(ignore_case = true, value_parser = methods())]
    method: String,
    /// The design code of a beam, a column or a girder, as an input names it
    #[arg(long)]
    code: Option<String>,
    /// A new file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

fn methods() -> PossibleValuesParser {
    let starters = STARTERS.iter().chain([&COMPARISON]);
    PossibleValuesParser::new(starters.map(|starter| PossibleValue::new(starter.method).help(starter.about)))
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    let starter = Starter::named(&arguments.method)?;
    let text = starter.text(arguments.code.as_deref())?;
    match &arguments.output {
        Some(path) => {
            write_new(path, text.as_bytes(), already_there)?;
            let command = if starter.method == COMPARISON.method { "compare" } else { "render" };
            say(format_args!("wrote {}; edit it, then make its sheet with `calcsheet {command}`", path.display()));
        }
        None => print(&text)?,
    }
    Ok(Answer::Yes)
}
