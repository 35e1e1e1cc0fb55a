//! `calcsheet completions`

use super::{Answer, output::print};
use crate::error::Result;
use clap::CommandFactory;
use clap_complete::{Shell, generate};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  calcsheet completions fish > ~/.config/fish/completions/calcsheet.fish")]
pub struct Arguments {
    /// The shell that will read the script
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    // Into memory first, since the generator panics if a pipe closes.
    let mut script = Vec::new();
    generate(arguments.shell, &mut super::Arguments::command(), "calcsheet", &mut script);
    print(script).map(|()| Answer::Yes)
}
