//! An engineer's own calculation: Markdown with `calc` blocks. `docs/custom.md` gives the language.
//!
//! A text is parsed whole (`outline`, `line`, `program`) and then gone through (`flow`). Each formula is put in the
//! trace's ids (`bind`) and worked down to the case that applies (`choose`), so a trace holds only plain formulas.

mod bind;
mod cases;
mod choose;
mod claims;
mod compare;
mod define;
mod fault;
mod flow;
mod habits;
mod keyword;
mod library;
mod line;
mod lookup;
mod member;
mod names;
mod outline;
mod program;
mod prose;
mod record;
mod reference;
mod root;
mod shape;
mod shown;
mod term;
mod toml_string;
mod typed;
mod units;

pub use member::{METHOD_KEYS, calculate};

use super::Method;
use crate::codes::Standard;
use crate::error::{Error, Result, on_one_line};
use crate::input::hints::Content;
use crate::input::{Field, Files, Key, Kind, Table};
use crate::trace::Calc;
use fault::Fault;
use flow::{Pass, Setting};
use library::Library;
use line::Statement;
use program::{Program, each_line};
use record::{Bound, Recorder};
use std::collections::BTreeMap;
use typed::Typed;

/// More would bury the verdict.
const MOST_DOUBTS: usize = 20;

pub const KEYS: &[Key] = &[
    Key::new("text", Kind::Text, "Markdown, with steps and checks in ```calc blocks").usual().holding(Content::Passage),
    Key::new("set", Kind::OpenTable, "values to take in place of those on the text's input lines, by id")
        .labelled("Other inputs"),
];

/// Notes are only printed, and `[expected]` takes any key, so a calculation in either would be passed over.
fn refuse_misplaced(root: &Table) -> Result<()> {
    let mut fields: Vec<Field> = root.table("sheet")?.get("notes").into_iter().chain(root.get("expected")).collect();
    while let Some(field) = fields.pop() {
        if field.is_table() {
            fields.extend(field.entries()?.into_iter().map(|(_, entry)| entry));
        } else if field.text().is_ok_and(outline::has_calc_block) {
            return Err(field
                .error("a `calc` block here would not be calculated")
                .help("move it to `text`, under [calc]"));
        }
    }
    Ok(())
}

/// The `[calc]` table, with the files that its text includes.
pub struct OwnText<'a> {
    typed: Typed<'a>,
    settings: Vec<(&'a str, Field<'a>)>,
    library: Library,
}

impl<'a> OwnText<'a> {
    /// `file` is the text of the whole input, where it is known.
    pub fn read(root: &Table<'a>, file: Option<&'a str>, files: &dyn Files) -> Result<Option<Self>> {
        refuse_misplaced(root)?;
        if !root.has("calc") {
            return Ok(None);
        }
        let table = root.table("calc")?;
        let field = table.need("text")?;
        let typed = Typed { text: field.text()?, file, span: field.span(), name: None };
        if typed.text.trim().is_empty() {
            return Err(field
                .error("it is empty")
                .help("write the calculation here; `calcsheet new custom` shows how"));
        }
        let settings = table.get("set").map_or(Ok(Vec::new()), |set| set.entries())?;
        Ok(Some(Self { library: Library::of(&typed, files)?, typed, settings }))
    }

    /// The whole text of each included file, by its path from the input's folder.
    pub fn included(&self) -> BTreeMap<String, String> {
        self.library.texts().filter_map(|typed| Some((typed.name?.to_owned(), typed.file?.to_owned()))).collect()
    }

    /// Runs the method, whose ids give way to the text's, and then adds the text.
    pub fn record_after(&self, method: &Method, root: &Table, calc: &mut Calc) -> Result<()> {
        let program = &Program::parse(&self.typed, &self.library).map_err(|fault| self.blame(fault))?;
        let settings = &self.settings(program)?;
        let (claims, kept) = (claims::claims(program), claims::kept(method.name, root));
        calc.giving_way(&claims, &kept, |calc| (method.calculate)(root, calc))?;

        if matches!(method.name, "beam" | "column") && calc.is_full() {
            let (standard, _) = Standard::named_in(root)?;
            let used = member::used(self.typed.text).into_iter().filter(|id| standard.has_another_meaning(id));
            used.for_each(|id| calc.explain(id));
        }
        let follows_method = method.name != "custom";
        let earlier_lines = calc.steps().len() + calc.checks().len();
        if !program.opens_with_heading {
            calc.heading(if follows_method { "Further calculations" } else { "Calculation" });
        }
        let mut recorder = Recorder::new(calc);
        let outcome = recorder.file(&Pass { program, settings, file: None });
        let doubts = recorder.warnings;
        for (place, doubt) in doubts.iter().take(MOST_DOUBTS) {
            calc.warn(format!("{}, {}: {doubt}", self.holder(place).line_of(place), on_one_line(place)));
        }
        if doubts.len() > MOST_DOUBTS {
            calc.warn(format!("Later lines have {} more such warnings.", doubts.len() - MOST_DOUBTS));
        }
        let is_stopped = outcome.is_err();
        outcome.or_else(|fault| self.stop(fault, calc))?;
        name_unmade_checks(program, is_stopped, calc);
        for name in self.library.legacy() {
            calc.assume(format!("The included file {name} is not UTF-8, and its text was read as Windows-1252."));
        }
        if calc.steps().len() + calc.checks().len() > earlier_lines {
            calc.assume(if follows_method { AFTER_A_METHOD } else { ALONE });
        }
        Ok(())
    }

    fn settings(&self, program: &Program) -> Result<Vec<Setting<'a>>> {
        let mut settings: Vec<Setting> = Vec::new();
        for (id, field) in &self.settings {
            if let Some((message, help)) = flow::unsettable(program, id, settings.iter().map(|setting| setting.id)) {
                return Err(field.error(message).help(help));
            }
            let value = Bound { text: "", expr: term::constant(&field.reading()?), reference: "" };
            settings.push(Setting { id, line: None, value });
        }
        Ok(settings)
    }

    /// A design that fails often leaves a later line with no value. It still gets its sheet, as far as that line.
    fn stop(&self, fault: Fault, calc: &mut Calc) -> Result<()> {
        let failed = calc.checks().iter().find(|check| !check.ok).filter(|_| fault.is_of_value);
        let Some(failed) = failed.map(|check| check.name.clone()) else { return Err(self.blame(fault)) };
        let line = self.holder(fault.place).line_of(fault.place);
        let (text, reason) = (on_one_line(fault.place), fault.error.message().replace('`', ""));
        calc.warn(format!("{line}, {text}: {reason}. {failed} has failed already, so the sheet stops at this line."));
        calc.plain_text("The calculation stops here: see the warning on the first page.");
        Ok(())
    }

    pub fn blame_picture(&self, name: &str, error: Error) -> Error {
        let text = self.typed.text;
        let spellings = [format!("({name}"), format!("({}", name.replace(' ', "%20")), format!("<{name}")];
        let place = spellings.iter().find_map(|spelling| text.matches(spelling).next());
        self.blame(Fault::at(place.map_or(&text[..0], |place| &place[1..]))(error))
    }

    fn blame(&self, fault: Fault) -> Error {
        self.holder(fault.place).blame(fault)
    }

    fn holder(&self, place: &str) -> Typed<'_> {
        self.library.texts().find(|typed| typed.holds(place)).unwrap_or_else(|| self.typed.clone())
    }
}

const ALONE: &str = "The steps and checks are the author's own. The program works out their values and checks their \
                     units, but not that they are the right formulas.";
const AFTER_A_METHOD: &str = "The steps and checks that follow the method's are the author's own. The program works out \
                              their values and checks their units, but not that they are the right formulas. They may \
                              cover some of what is listed as not checked.";

fn name_unmade_checks(program: &Program, is_stopped: bool, calc: &mut Calc) {
    let reason =
        if is_stopped { "the sheet stops short of it, or its case does not apply" } else { "its case does not apply" };
    each_line(&program.items, "", &mut |line, suffix| {
        let is_made = |calc: &Calc| calc.checks().iter().any(|check| check.id.strip_prefix(line.id) == Some(suffix));
        if matches!(line.statement, Statement::Check { .. }) && !is_made(calc) {
            let name = line.check_name(suffix);
            calc.not_checked(
                &format!("{name} ({})", if is_stopped { "not reached" } else { "does not apply" }),
                format!("{name}: {reason}."),
            );
        }
    });
}
