//! `calcsheet edit`

use super::Answer;
use super::output::{Style, print, say};
use crate::edit::{Editor, Job, serve};
use crate::error::{Result, on_one_line};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  calcsheet edit\n  calcsheet edit job/b1.toml")]
pub struct Arguments {
    /// A member, or the folder of a job, which may be empty
    #[arg(default_value = ".", value_name = "FILE or FOLDER")]
    path: PathBuf,
    /// Print the address, and do not open the browser
    #[arg(long)]
    no_open: bool,
    /// The port to listen on [default: any that is free]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..))]
    port: Option<u16>,
    #[command(flatten)]
    style: Style,
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    let (job, first) = Job::at(&arguments.path)?;
    let folder = job.place();
    let serving = serve(Editor { job, first, options: arguments.style.options() }, arguments.port)?;
    print(format!("{}\n", serving.address))?;
    if !arguments.no_open && open::that_detached(&serving.address).is_err() {
        say("no browser could be opened; paste that address into one");
    }
    say(on_one_line(&format!("editing the job in {folder}, until you press Ctrl+C here or close this window")));
    serving.wait().map(|()| Answer::Yes)
}
