//! Turning a trace into a sheet. Nothing here knows any method, and nothing here calculates.

mod dialect;
mod docx;
mod equation;
mod layout;
mod math;
mod pack;
mod pdf;
mod svg;
mod template;
mod text;
mod view;

pub use pack::{Member, Pack, Subject};
pub use template::TEMPLATES;

use crate::error::{Error, Result};
use dialect::{Html, Markdown};
use std::path::{Path, PathBuf};

/// A form that a sheet can take.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For GitHub, with `$…$` maths.
    Markdown,
    /// One file that needs no network and no script.
    Html,
    /// PDF/A-3b, made by the `typst` command.
    Pdf,
    /// The source of the PDF.
    Typst,
    /// The trace.
    Json,
    /// A Word file, with equations that can be edited.
    Docx,
}

impl Format {
    const NAMES: [(&str, Self); 9] = [
        ("md", Self::Markdown),
        ("markdown", Self::Markdown),
        ("html", Self::Html),
        ("htm", Self::Html),
        ("pdf", Self::Pdf),
        ("typ", Self::Typst),
        ("typst", Self::Typst),
        ("json", Self::Json),
        ("docx", Self::Docx),
    ];

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::NAMES
            .iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(name.trim_start_matches('.')))
            .map(|(_, format)| *format)
    }

    pub(crate) fn of_file(path: &Path) -> Result<Self> {
        path.extension().and_then(|extension| Self::named(extension.to_str()?)).ok_or_else(|| {
            Error::new(format!("cannot tell which format {} should be in", path.display()))
                .help("end its name with .md, .html, .pdf, .docx, .typ or .json")
        })
    }
}

#[derive(Debug, Clone, Default)]
pub struct Options {
    /// The Typst command, where it is not `typst` on the PATH.
    pub typst: Option<PathBuf>,
    /// A folder of templates that replace the built-in ones of the same names.
    pub templates: Option<PathBuf>,
    /// Whether to leave out the working, and show only inputs and checks.
    pub is_summary: bool,
    /// Who hears of what is amiss in the typesetting, as it happens.
    pub listener: Option<fn(&str)>,
    /// Who hears how much of a large PDF is done, and out of how much. Both are 0 at the end.
    pub progress: Option<fn(usize, usize)>,
}

impl Options {
    /// Where the edited templates are, or would be.
    pub fn template_files(&self) -> Vec<PathBuf> {
        self.templates.iter().flat_map(|folder| TEMPLATES.map(|template| folder.join(template.name))).collect()
    }

    fn tell(&self, message: &str) {
        self.listener.inspect(|listener| listener(message));
    }

    fn show_progress(&self, done: usize, total: usize) {
        self.progress.inspect(|progress| progress(done, total));
    }

    fn warn_of_foreign_text(&self, pack: &Pack) {
        for (name, _) in pack.pictures().into_iter().filter(|(_, picture)| picture.has_foreign_text()) {
            self.tell(&format!(
                "warning: {name} has lettering in a foreignObject, which only a browser draws; save it with plain text, or as a PNG"
            ));
        }
    }
}

pub struct Rendered {
    pub bytes: Vec<u8>,
    /// The figures and pictures that go beside a Markdown sheet, by file name.
    pub companions: Vec<(String, Vec<u8>)>,
}

/// A Markdown sheet's companions have names that start with `stem`. Without one, they are written into the sheet.
pub fn render<'a>(
    pack: impl Into<Pack<'a>>,
    format: Format,
    stem: Option<&str>,
    options: &Options,
) -> Result<Rendered> {
    let pack = &pack.into();
    if pack.is_bound {
        Pack::can_hold(pack.members.len(), format)?;
    }
    let mut companions = Vec::new();
    let bytes = match format {
        Format::Json => pack
            .members
            .iter()
            .flat_map(|member| &member.trace)
            .map(|trace| trace.to_json())
            .collect::<Result<Vec<_>>>()?
            .concat(),
        Format::Html => template::HTML.fill(&mut Html, Html::context(), pack, options)?.into_bytes(),
        Format::Typst => pdf::source(pack, options)?.into_bytes(),
        Format::Pdf => pdf::compile(pack, options)?,
        Format::Docx => docx::write(pack, options)?,
        Format::Markdown => {
            let dialect = &mut Markdown { stem, companions: &mut companions };
            template::MARKDOWN.fill(dialect, tera::Context::new(), pack, options)?.into_bytes()
        }
    };
    Ok(Rendered { bytes, companions })
}
