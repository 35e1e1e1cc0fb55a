//! The command line: one file a command.

mod archive;
mod check;
mod compare;
mod completions;
mod diff;
mod edit;
mod new;
mod open;
mod output;
mod reads;
mod render;
mod schedule;
mod schema;
mod sections;
mod select;
mod templates;
mod verify;
#[cfg(windows)]
mod windows;

use crate::error::Result;
use clap::{Parser, Subcommand};
use std::process::ExitCode;

/// Writes structural steel calculation sheets.
#[derive(Parser)]
#[command(name = "calcsheet", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "Example:
  calcsheet render beam.toml -o beam.pdf

Exit status: 0, all is well; 1, it ran and the answer is no; 2, it could not run.";

// Only the command that is run has its flags built.
#[derive(Subcommand)]
#[command(defer = true)]
enum Command {
    /// Edit a job's members in the browser, with a form beside the live sheet
    Edit(edit::Arguments),
    /// Calculate a member and write its sheet, or bind several into one pack
    Render(render::Arguments),
    /// Compare printed or office values with ours, and find the line where they go wrong
    Check(check::Arguments),
    /// Check a beam or a column under every code, side by side
    Compare(compare::Arguments),
    /// Calculate a member and keep its input, trace and sheets as one design record
    Archive(archive::Arguments),
    /// Check that design records are intact, that their working holds, and that today's engine agrees
    Verify(verify::Arguments),
    /// Show what changed between two calculations: inputs, values, ratios and verdict
    Diff(diff::Arguments),
    /// Calculate many members, from a base input and a table of what differs
    Schedule(schedule::Arguments),
    /// List the lightest catalogue sections that pass, for a beam or a column
    Select(select::Arguments),
    /// List the catalogue's families, the sections of one family, or the properties of one section
    Sections(sections::Arguments),
    /// Write a commented input that runs as it is
    New(new::Arguments),
    /// Write out the built-in templates, to edit into a house style
    Templates(templates::Arguments),
    /// Print the JSON Schema that lets an editor complete and check an input
    Schema(schema::Arguments),
    /// Print a script that lets a shell complete commands, flags and file names
    Completions(completions::Arguments),
}

/// How a command that ran came out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Answer {
    Yes,
    No,
}

impl From<bool> for Answer {
    fn from(all_is_well: bool) -> Self {
        if all_is_well { Self::Yes } else { Self::No }
    }
}

/// Runs the command that the process's arguments give.
pub fn run() -> ExitCode {
    #[cfg(windows)]
    if let Some(path) = windows::opened_from_explorer() {
        let edit = |path: std::path::PathBuf| Arguments::parse_from(["calcsheet".as_ref(), "edit".as_ref(), &*path]);
        let status = status_of(path.and_then(|path| dispatch(edit(path).command)));
        windows::wait_to_be_read();
        return status;
    }
    status_of(dispatch(Arguments::parse().command))
}

fn status_of(answer: Result<Answer>) -> ExitCode {
    match answer {
        Ok(Answer::Yes) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::from(1),
        Err(error) => {
            output::say(error);
            ExitCode::from(2)
        }
    }
}

fn dispatch(command: Command) -> Result<Answer> {
    match command {
        Command::Edit(arguments) => edit::run(&arguments),
        Command::Render(arguments) => render::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Compare(arguments) => compare::run(&arguments),
        Command::Archive(arguments) => archive::run(&arguments),
        Command::Verify(arguments) => verify::run(&arguments),
        Command::Diff(arguments) => diff::run(&arguments),
        Command::Schedule(arguments) => schedule::run(&arguments),
        Command::Select(arguments) => select::run(&arguments),
        Command::Sections(arguments) => sections::run(&arguments),
        Command::New(arguments) => new::run(&arguments),
        Command::Templates(arguments) => templates::run(&arguments),
        Command::Schema(arguments) => schema::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments),
    }
}
