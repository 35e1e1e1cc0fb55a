//! `calcsheet templates`

use super::Answer;
use super::output::{Outputs, cannot_write, say};
use crate::error::Result;
use crate::render::TEMPLATES;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  calcsheet templates house\n  calcsheet render beam.toml --templates house -o beam.pdf"
)]
pub struct Arguments {
    /// The folder to write them in. Templates that are there already are never replaced
    folder: PathBuf,
}

pub fn run(Arguments { folder }: &Arguments) -> Result<Answer> {
    let mut outputs = Outputs::default();
    for template in TEMPLATES {
        outputs.add_new(folder.join(template.name), template.text.into())?;
    }
    std::fs::create_dir_all(folder).map_err(|error| cannot_write(folder, &error))?;
    outputs.write(&[])?;
    say(format_args!("wrote {} in {}", TEMPLATES.map(|template| template.name).join(", "), folder.display()));
    Ok(Answer::Yes)
}
