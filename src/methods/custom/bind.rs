//! From a formula as typed to one in the trace's ids, with the user's own functions written out.

use super::fault::{Fault, Located};
use super::lookup::Lookup;
use super::names::{Names, word_in};
use crate::error::quoted;
use crate::formula::{Expr, Function, Relation, Symbol};
use crate::trace::Calc;

/// The names that a bracket may follow, besides those of `Function` and the user's own.
const FORMS: [&str; 7] = ["if", "and", "or", "not", "interp", "lookup", "root"];
/// Bounds the depth of a tree, which functions of functions could double at each line.
const MOST_NODES: usize = 600;

/// A function of the user's own.
#[derive(Clone)]
pub struct Definition<'a> {
    /// The ids that stand for them in `body`. No step can have one.
    pub parameters: Vec<String>,
    pub body: Expr,
    pub reference: &'a str,
}

pub struct Binder<'a, 'r> {
    pub text: &'a str,
    pub calc: &'r Calc,
    pub names: &'r Names<'a>,
    pub tables: &'r [Lookup<'a>],
    /// Ids that are not steps yet, as typed and as they are to be.
    pub locals: &'r [(&'a str, String)],
    /// That of the first function or table that has one.
    pub reference: &'a str,
}

pub fn is_built_in(name: &str) -> bool {
    Function::named(name).is_some() || FORMS.iter().chain(&["pi"]).any(|form| form.eq_ignore_ascii_case(name))
}

impl<'a> Binder<'a, '_> {
    pub fn bind(&mut self, expr: &Expr) -> Located<'a, Expr> {
        let bound = match expr {
            Expr::Id(id) => Expr::Id(self.id(id)?.into()),
            Expr::Form(name, arguments) => self.form(name, arguments)?,
            _ => return expr.try_map_children(|child| self.bind(child)),
        };
        if nodes(&bound) > MOST_NODES {
            let message = "with its functions written out, this formula is too long";
            return Err(Fault::new(self.text, message, "split it into several steps"));
        }
        Ok(bound)
    }

    fn id(&self, id: &str) -> Located<'a, String> {
        let symbol = Symbol::as_spelled(id);
        if let Some((_, local)) = self.locals.iter().find(|(typed, _)| Symbol::as_spelled(typed) == symbol) {
            return Ok(local.clone());
        }
        match self.names.find(self.calc, id) {
            Some(step) => Ok(step.id.clone()),
            None if self.names.is_skipped(id) => Ok(format!("{id}{}{SKIPPED}", self.names.suffix)),
            None => Err(self.names.unknown(self.calc, id, self.text)),
        }
    }

    fn form(&mut self, name: &str, arguments: &[Expr]) -> Located<'a, Expr> {
        let lower = name.to_lowercase();
        let table = if let Expr::Id(id) = &arguments[0] { self.names.tables.get(&**id) } else { None };
        match (&*lower, table) {
            ("lookup", Some(&table)) => return self.table("lookup", table, &arguments[1..]),
            ("interp", Some(&table)) if arguments.len() <= 3 => return self.table("between", table, &arguments[1..]),
            ("lookup", None) => {
                let help = "set the table out on earlier lines, and write lookup(table, x, column)";
                return Err(self.fault(name, "`lookup` takes the id of a table first", help));
            }
            _ => {}
        }
        let definition = self.names.functions.get(name);
        if definition.is_none() && !is_built_in(name) && Relation::spelled(name).is_none() {
            let known = Function::ALL.map(|(_, name)| name).join(", ");
            let help = match &*lower {
                "log" => "write ln for the natural logarithm, or log10".into(),
                _ => format!("write a product with `*`; the functions are {known}, if, interp, lookup and root"),
            };
            return Err(self.fault(name, &format!("{} is not a function", quoted(name)), &help));
        }
        let arguments = arguments.iter().map(|argument| self.bind(argument)).collect::<Located<Vec<_>>>()?;
        let Some(Definition { parameters, body, reference }) = definition else {
            return Ok(Expr::Form(lower, arguments));
        };
        if parameters.len() != arguments.len() {
            let message = format!("`{name}` takes {}", crate::error::counted(parameters.len(), "value"));
            return Err(self.fault(name, &message, "give one for each in its definition"));
        }
        self.cite(reference);
        Ok(body.map_leaves(&mut |leaf| {
            let Expr::Id(id) = leaf else { return None };
            parameters.iter().position(|parameter| parameter == id).map(|index| arguments[index].clone())
        }))
    }

    /// A form of the value to look for, and the positions of the table and the column.
    fn table(&mut self, form: &str, position: usize, arguments: &[Expr]) -> Located<'a, Expr> {
        let table = &self.tables[position];
        let column = match arguments {
            [_] if table.columns.len() == 2 => Some(1),
            [_, Expr::Id(id)] => table.columns.iter().position(|it| Symbol::parse(it) == Symbol::parse(id)),
            _ => None,
        };
        let Some(column) = column else {
            let help = format!("write ({}, x, column); its columns are {}", table.id, table.columns.join(", "));
            return Err(self.fault(table.id, "this does not name a value and a column of the table", &help));
        };
        self.cite(table.reference);
        let [position, column] = [position, column].map(|index| Expr::number(index as f64));
        Ok(Expr::Form(form.into(), vec![self.bind(&arguments[0])?, position, column]))
    }

    fn cite(&mut self, reference: &'a str) {
        if self.reference.is_empty() {
            self.reference = reference;
        }
    }

    fn fault(&self, word: &str, message: &str, help: &str) -> Fault<'a> {
        Fault::new(word_in(self.text, word), message, help)
    }
}

/// Ends the id of a step that has no value, so that it is never taken for another file's.
pub const SKIPPED: char = '\u{200b}';

fn nodes(expr: &Expr) -> usize {
    1 + expr.children().map(nodes).sum::<usize>()
}
