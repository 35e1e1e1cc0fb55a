//! Recording a user's own functions and tables.

use super::bind::{Definition, is_built_in};
use super::fault::{Fault, Located};
use super::line::{Line, valid_id};
use super::lookup::Lookup;
use super::record::Recorder;
use super::reference::margin_text;
use super::term;
use crate::formula::{Expr, Symbol, parse_own};
use crate::trace::{Span, Text};

impl<'a> Recorder<'a, '_> {
    /// Returns its formula as it is to be printed: in the trace's ids, with no other function written out.
    pub fn define_function(&mut self, line: &Line<'a>, parameters: &'a str, text: &'a str) -> Located<'a, Expr> {
        self.require_new(line.id)?;
        let mut locals: Vec<(&str, String)> = Vec::new();
        for id in parameters.split(',').map(str::trim) {
            let symbol = Symbol::as_spelled(valid_id(id)?);
            if locals.iter().map(|(other, _)| *other).chain(["pi"]).any(|other| Symbol::as_spelled(other) == symbol) {
                return Err(Fault::new(id, format!("`{id}` has a meaning here already"), "choose another id"));
            }
            locals.push((id, format!("({id})")));
        }
        let is_local = |id: &str| locals.iter().any(|(typed, _)| Symbol::as_spelled(typed) == Symbol::as_spelled(id));
        let typed = term::parse(text, |id| is_local(id) || self.names.find(self.calc, id).is_some())?;
        let bound = self.bind(text, &typed, &locals)?;
        let printed = typed.map_leaves(&mut |leaf| match leaf {
            Expr::Id(id) if !is_local(id) => self.names.find(self.calc, id).map(|step| Expr::Id((&step.id).into())),
            _ => None,
        });
        let reference = if line.reference.is_empty() { bound.reference } else { line.reference };
        let parameters = locals.into_iter().map(|(_, parameter)| parameter).collect();
        self.names.functions.insert(line.id, Definition { parameters, body: bound.expr, reference });
        Ok(printed)
    }

    pub fn print_function(&mut self, line: &Line<'a>, parameters: &str, formula: &Expr) {
        let mut spans = self.title(line, line.name);
        spans.push(Span::Symbol(line.id.into()));
        for (index, id) in parameters.split(',').enumerate() {
            spans.extend([Span::Text(if index == 0 { "(" } else { ", " }.into()), Span::Symbol(id.trim().into())]);
        }
        spans.push(Span::Text(") = ".into()));
        spans.extend(in_words(formula));
        self.calc.spans(spans);
    }

    pub fn define_table(&mut self, line: &Line<'a>, rows: &[&'a str]) -> Located<'a, ()> {
        self.require_new(line.id)?;
        self.tables.push(Lookup::read(line, rows)?);
        self.names.tables.insert(line.id, self.tables.len() - 1);
        Ok(())
    }

    pub fn print_table(&mut self, line: &Line<'a>) {
        let position = self.names.tables[line.id];
        let title = self.title(line, self.tables[position].title);
        self.calc.spans(title);
        self.calc.table(|_| self.tables[position].printed());
    }

    fn require_new(&self, name: &'a str) -> Located<'a, ()> {
        if is_built_in(name) || self.names.defines(name) {
            return Err(Fault::new(name, format!("`{name}` is already a function or a table"), "choose another name"));
        }
        Ok(())
    }

    /// `Bolts (EN 1993-1-8): `
    fn title(&mut self, line: &Line<'a>, name: &str) -> Text {
        let reference = margin_text(self.calc, line.reference);
        let words = match (name, &*reference) {
            ("", "") => return Vec::new(),
            (only, "") | ("", only) => format!("{only}: "),
            _ => format!("{name} ({reference}): "),
        };
        vec![Span::Text(words)]
    }
}

/// `a if x ≤ 1 and y > 0; otherwise b`
fn in_words(expr: &Expr) -> Text {
    let words = |text: &str| vec![Span::Text(text.into())];
    // Words inside words need brackets.
    let inner = |part: &Expr| match part {
        Expr::Form(name, _) if ["if", "and", "or"].contains(&&*name.to_lowercase()) => {
            [words("("), in_words(part), words(")")].concat()
        }
        _ => in_words(part),
    };
    let Expr::Form(name, parts) = expr else { return typeset(expr) };
    match (&*name.to_lowercase(), &parts[..]) {
        ("if", [cases @ .., otherwise]) if cases.len() % 2 == 0 => {
            let case = |case: &[Expr]| [inner(&case[1]), words(" if "), in_words(&case[0]), words("; ")].concat();
            [cases.chunks(2).flat_map(case).collect(), words("otherwise "), inner(otherwise)].concat()
        }
        (joint @ ("and" | "or"), _) => {
            parts.iter().map(inner).collect::<Vec<_>>().join(&Span::Text(format!(" {joint} ")))
        }
        ("not", [denied]) => [words("not "), inner(denied)].concat(),
        _ => typeset(expr),
    }
}

/// Its print may have more brackets than were typed, and so be too deep to read back.
fn typeset(expr: &Expr) -> Text {
    let formula = term::formula(expr);
    vec![if parse_own(&formula).is_ok() { Span::Formula(formula) } else { Span::Text(formula) }]
}
