//! `calcsheet render`

use super::Answer;
use super::output::{Outputs, Style, print, say};
use super::reads::Reads;
use crate::error::{Error, Result, on_one_line};
use crate::quantity::ratio_text;
use crate::render::{self, Format, Member, Pack};
use crate::sheet::Sheet;
use crate::trace::{Trace, Verdict};
use std::path::PathBuf;
use std::time::Duration;

/// Polling sees a save however an editor makes it, and on network drives too.
const POLL: Duration = Duration::from_millis(100);

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  calcsheet render beam.toml -o beam.pdf -o beam.html\n  calcsheet render b1.toml b2.toml c1.toml -o pack.pdf"
)]
pub struct Arguments {
    /// The member, in TOML, or a record
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// A file to write: .md, .html, .pdf, .docx, .typ or .json [default: HTML beside the input]
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    /// Print the sheet to standard output: md, html, pdf, docx, typ or json
    #[arg(long, value_name = "FORMAT", value_parser = format_named)]
    to: Option<Format>,
    /// Render again on each save, until interrupted
    #[arg(long, conflicts_with = "to")]
    watch: bool,
    #[command(flatten)]
    style: Style,
}

fn format_named(name: &str) -> std::result::Result<Format, &'static str> {
    Format::named(name).ok_or("the formats are md, html, pdf, docx, typ and json")
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    let paths = match &arguments.inputs[..] {
        _ if !arguments.output.is_empty() || arguments.to.is_some() => arguments.output.clone(),
        [input] => vec![input.with_extension("html")],
        _ => return Err(Error::new("several inputs make one pack, which needs a name").help("add -o pack.pdf")),
    };
    paths.iter().try_for_each(|path| Format::of_file(path).map(drop))?;
    if !arguments.watch {
        return once(arguments, &paths, &Reads::default());
    }
    loop {
        let reads = Reads::default();
        if let Err(error) = once(arguments, &paths, &reads) {
            say(error);
        }
        say("watching for changes; press Ctrl+C to stop");
        while !reads.have_changed() {
            std::thread::sleep(POLL);
        }
        // Lets the editor finish writing.
        std::thread::sleep(POLL);
    }
}

fn once(arguments: &Arguments, paths: &[PathBuf], reads: &Reads) -> Result<Answer> {
    let options = arguments.style.options();
    arguments.inputs.iter().chain(&options.template_files()).for_each(|path| reads.note(path));
    let sheets: Vec<Sheet> = arguments.inputs.iter().map(|input| reads.open(input)).collect::<Result<_>>()?;
    let names: Vec<String> = arguments
        .inputs
        .iter()
        .map(|input| input.file_stem().unwrap_or_default().to_string_lossy().into_owned())
        .collect();
    let pack = bound(&sheets, &names);

    let mut outputs = Outputs::default();
    for path in paths {
        outputs.add_sheet(path, pack.clone(), &options)?;
    }
    let printed = arguments.to.map(|format| render::render(pack, format, None, &options)).transpose()?;
    outputs.write(&reads.paths())?;
    printed.map_or(Ok(()), |rendered| print(rendered.bytes))?;

    paths.iter().for_each(|path| say(format_args!("wrote {}", path.display())));
    for (sheet, name) in sheets.iter().zip(&names) {
        let lead = if sheets.len() > 1 { format!("{name}: ") } else { String::new() };
        sheet.warnings().iter().for_each(|warning| say(on_one_line(&format!("{lead}warning: {warning}"))));
        say(on_one_line(&format!("{lead}{}", finding(&sheet.trace))));
    }
    let is_well = sheets.iter().all(|sheet| sheet.verdict() != Verdict::Fail);
    if !arguments.watch {
        // The process ends next, which frees them sooner.
        std::mem::forget(sheets);
    }
    Ok(is_well.into())
}

/// A member with no title goes by the name of its file.
fn bound<'a>(sheets: &'a [Sheet], file_names: &'a [String]) -> Pack<'a> {
    if let [sheet] = sheets {
        return sheet.subject().into();
    }
    let member = |(sheet, file_name): (&'a Sheet, &'a String)| {
        let title = &sheet.trace.sheet.title;
        Member { name: if title.is_empty() { file_name } else { title }, trace: Ok(&sheet.trace) }
    };
    let attachments =
        sheets.iter().zip(1..).map(|(sheet, number)| (format!("input-{number}.toml"), &sheet.source.bytes[..]));
    Pack::bind(sheets.iter().zip(file_names).map(member).collect(), attachments.collect())
}

fn finding(trace: &Trace) -> String {
    trace.governing().map_or("nothing was checked".into(), |check| {
        format!(
            "{}: {} governs, with a ratio of {}",
            check.verdict().stamp(),
            check.name,
            ratio_text(check.utilisation)
        )
    })
}
