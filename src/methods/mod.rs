//! The calculation methods. Each is a function from an input's tables to a trace, and does no I/O.

mod beam;
mod column;
mod custom;
mod ductility;
mod forces;
mod girder;
mod member;
mod pictures;
pub mod portable;
pub mod starters;

pub use forces::{MOST_FORCES, is_named_as_service};
pub use member::{Design, guess_case};

use crate::codes::{Locale, Standard};
use crate::error::{Error, Result};
use crate::input::{Document, Files, Key, Kind, Source, Table, sheet};
use crate::quantity::System;
use crate::trace::{Calc, Detail, Trace};
use custom::OwnText;

pub struct Method {
    pub name: &'static str,
    /// Its top-level keys, besides `SHARED_KEYS`.
    pub keys: fn() -> &'static [Key],
    calculate: fn(&Table, &mut Calc) -> Result<()>,
}

impl Method {
    pub fn is_for_members(&self) -> bool {
        matches!(self.name, "beam" | "column")
    }

    pub fn all_keys(&self) -> [&'static [Key]; 2] {
        [SHARED_KEYS, (self.keys)()]
    }
}

pub const METHODS: &[Method] = &[
    Method { name: "beam", keys: beam::keys, calculate: beam::calculate },
    Method { name: "column", keys: column::keys, calculate: column::calculate },
    Method { name: "girder", keys: || girder::KEYS, calculate: girder::calculate },
    Method { name: "ductility", keys: || ductility::KEYS, calculate: ductility::calculate },
    Method { name: "custom", keys: || custom::METHOD_KEYS, calculate: custom::calculate },
];

pub const SHARED_KEYS: &[Key] = &[
    Key::new("method", Kind::Choice(&["beam", "column", "girder", "ductility", "custom"]), "the kind of calculation")
        .usual(),
    Key::new("sheet", Kind::Table(sheet::KEYS), "the heading of each page, and the notes")
        .usual()
        .labelled("Title block"),
    Key::new("calc", Kind::Table(custom::KEYS), "your own calculation, alone or after the method's")
        .labelled("Own calculation"),
    EXPECTED,
];

pub const EXPECTED: Key =
    Key::new("expected", Kind::OpenTable, "printed or office values, by step id").labelled("Office values");

/// The whole calculation of one input file.
pub fn calculate(source: &Source, files: &dyn Files) -> Result<Trace> {
    calculate_parsed(&Document::parse(source).map_err(|error| source.blame(error))?, source, files)
}

/// The same, for a caller that then asks the document what was read.
pub fn calculate_parsed(document: &Document, source: &Source, files: &dyn Files) -> Result<Trace> {
    let mut trace = run_from(document, Some(&source.text), files, Detail::Full).map_err(|error| source.blame(error))?;
    trace.fingerprint = source.fingerprint(&trace.included);
    if source.is_legacy {
        trace.assumptions.push("The input file is not UTF-8, and its text was read as Windows-1252.".into());
    }
    Ok(trace)
}

/// The method that a document names, and its top level.
pub fn open(document: &Document) -> Result<(&'static Method, Table<'_>)> {
    let Some(field) = document.peek(&SHARED_KEYS[0]) else {
        let names: Vec<_> = METHODS.iter().map(|method| format!("\"{}\"", method.name)).collect();
        return Err(
            Error::new("`method` is missing").help(format!("start the file with method = {}", names.join(" or ")))
        );
    };
    let name = field.choice()?;
    let method = METHODS.iter().find(|method| method.name == name).ok_or_else(|| field.error("no such method"))?;
    Ok((method, document.root(&method.all_keys())?))
}

pub fn run(document: &Document, files: &dyn Files, detail: Detail) -> Result<Trace> {
    run_from(document, None, files, detail)
}

/// The steps and checks that follow when some steps take these values, as far as the method can go with them.
pub fn run_pinned<'a>(document: &Document, files: &dyn Files, pins: impl Iterator<Item = (&'a str, f64)>) -> Trace {
    let run = || -> Result<Trace> {
        let (method, root) = open(document)?;
        let mut calc = Calc::new(units(method, &root)?, Detail::Results);
        pins.for_each(|(id, value)| calc.pin(id, value));
        // A slip may take the member out of the method's range. What was recorded before that still holds.
        let _ = record(method, &root, OwnText::read(&root, None, files)?.as_ref(), &mut calc);
        Ok(calc.finish())
    };
    run().unwrap_or_default()
}

/// A girder's `code` only picks one of several that its sheet compares.
fn locale(method: &Method, root: &Table) -> Result<&'static Locale> {
    Ok(if method.is_for_members() { &Standard::named_in(root)?.0.locale } else { &Locale::HOUSE })
}

/// As far as a document that may be at fault tells.
pub fn locale_of(document: &Document) -> &'static Locale {
    open(document).and_then(|(method, root)| locale(method, &root)).unwrap_or(&Locale::HOUSE)
}

pub fn units(method: &Method, root: &Table) -> Result<System> {
    let locale = locale(method, root)?;
    Ok(if sheet::is_metric(&root.table("sheet")?)?.unwrap_or(locale.is_metric) { System::SI } else { locale.us_units })
}

fn record(method: &Method, root: &Table, own_text: Option<&OwnText>, calc: &mut Calc) -> Result<()> {
    match own_text {
        Some(own_text) => own_text.record_after(method, root, calc),
        None => (method.calculate)(root, calc),
    }
}

/// The file's text lets an error point inside a string.
fn run_from(document: &Document, file: Option<&str>, files: &dyn Files, detail: Detail) -> Result<Trace> {
    let (method, root) = open(document)?;
    let sheet_table = root.table("sheet")?;
    let title_block = sheet::title_block(&sheet_table, locale(method, &root)?.paper)?;
    let mut calc = Calc::new(units(method, &root)?, detail);
    let own_text = OwnText::read(&root, file, files)?;
    record(method, &root, own_text.as_ref(), &mut calc)?;

    let unused: Vec<String> =
        document.unread().into_iter().filter(|path| !path.to_lowercase().starts_with("expected")).collect();
    if !unused.is_empty() {
        calc.warn(format!(
            "Given in the input but not used by this calculation, and so without effect: {}.",
            unused.join(", ")
        ));
    }
    let mut trace = Trace { method: method.name.into(), sheet: title_block, ..calc.finish() };
    trace.included = own_text.as_ref().map(OwnText::included).unwrap_or_default();
    if detail == Detail::Full {
        trace.pictures = pictures::read(&trace, &sheet_table, own_text.as_ref(), files)?;
    }
    Ok(trace)
}
