//! `calcsheet schema`: the JSON Schema of an input, made from the declarations that read it.

use super::Answer;
use super::output::{Outputs, print, say};
use crate::error::{Error, Result};
use crate::input::{Key, Kind};
use crate::methods::{METHODS, Method, SHARED_KEYS};
use crate::quantity::units::NONE;
use serde_json::{Map, Value, json};
use std::collections::BTreeMap;
use std::path::PathBuf;

/// A digit, and later something that could be a unit.
const QUANTITY: &str = "[0-9].*[^0-9.,\\s]";

type Definitions = Map<String, Value>;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  calcsheet schema -o calcsheet.schema.json")]
pub struct Arguments {
    /// A .json file to write, in UTF-8, which `>` in Windows PowerShell would not give [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Result<Answer> {
    let text = format!("{:#}\n", schema());
    let Some(path) = &arguments.output else { return print(text).map(|()| Answer::Yes) };
    // The name of a member, typed here by mistake, would cost the member.
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json")) {
        return Err(
            Error::new(format!("{} is not a .json file", path.display())).help("write -o calcsheet.schema.json")
        );
    }
    let mut outputs = Outputs::default();
    outputs.add(path.clone(), text.into_bytes());
    outputs.write(&[])?;
    say(format_args!("wrote {}", path.display()));
    Ok(Answer::Yes)
}

/// `if` and `then` check an input against its own method alone, so that one slip gives one error.
fn schema() -> Value {
    let mut definitions = Definitions::new();
    let tables: Vec<Value> = METHODS
        .iter()
        .map(|method| table(SHARED_KEYS.iter().chain((method.keys)()), method.name, &mut definitions))
        .collect();
    let rule = |(method, table): (&Method, &Value)| {
        let mut table = table.clone();
        table["properties"]["method"] = json!({});
        json!({ "if": { "required": ["method"], "properties": { "method": { "const": method.name } } }, "then": table })
    };
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "calcsheet input",
        "type": "object",
        "required": ["method"],
        "properties": offers(&tables),
        "allOf": METHODS.iter().zip(&tables).map(rule).collect::<Vec<_>>(),
        "definitions": definitions,
    })
}

/// More editors complete from `anyOf` than from `then`. So each key offers its form under every method, and then takes anything.
fn offers(tables: &[Value]) -> Value {
    let mut forms = BTreeMap::<&str, Vec<&Value>>::new();
    for (name, form) in tables.iter().filter_map(|table| table["properties"].as_object()).flatten() {
        let known = forms.entry(name).or_default();
        known.extend((!known.contains(&form)).then_some(form));
    }
    let anything = json!({});
    let offer = |(name, forms): (&str, Vec<&Value>)| match name {
        "method" => (name.to_owned(), forms[0].clone()),
        _ => (name.to_owned(), json!({ "anyOf": ([forms, vec![&anything]].concat()) })),
    };
    Value::Object(forms.into_iter().map(offer).collect())
}

fn table<'k>(keys: impl IntoIterator<Item = &'k Key>, path: &str, definitions: &mut Definitions) -> Value {
    let mut properties = Map::new();
    for key in keys {
        let schema = value(key, &format!("{path}.{}", key.name()), definitions);
        properties.extend(key.spellings().map(|name| (name.to_owned(), schema.clone())));
    }
    // With a plain `false`, Taplo marks every key of the table, and not just the wrong one.
    json!({ "type": "object", "properties": properties, "additionalProperties": { "not": { "title": "an unknown key" } } })
}

/// A table is defined once, under the first path that has it.
fn defined(keys: &[Key], path: &str, definitions: &mut Definitions) -> Value {
    let schema = table(keys, path, definitions);
    let name = definitions.iter().find(|(_, other)| **other == schema).map_or(path, |(name, _)| name).to_owned();
    let reference = json!({ "$ref": format!("#/definitions/{name}") });
    definitions.insert(name, schema);
    reference
}

fn value(key: &Key, path: &str, definitions: &mut Definitions) -> Value {
    let mut schema = match &key.kind {
        Kind::Text => json!({ "type": ["string", "number"] }),
        Kind::Flag => json!({ "type": "boolean" }),
        Kind::Number => number(key.range),
        Kind::Quantity(_) => json!({ "type": "string", "pattern": QUANTITY }),
        Kind::List(_) => json!({ "type": ["string", "array"], "items": { "type": "string" } }),
        Kind::Choice(choices) => json!({ "enum": spellings(choices) }),
        Kind::Mixed => json!({}),
        // Draft 7 ignores a description that stands beside a bare reference.
        Kind::Table(keys) => json!({ "allOf": [defined(keys, path, definitions)] }),
        Kind::Tables(keys) => json!({ "type": "array", "items": defined(keys, path, definitions) }),
        Kind::OpenTable => json!({ "type": "object" }),
    };
    schema["description"] = description(key).into();
    schema
}

/// A number may be in quotes, as one with a decimal comma must be.
fn number((least, greatest): (f64, f64)) -> Value {
    let mut schema = json!({ "type": ["number", "string"] });
    if least == f64::MIN_POSITIVE {
        schema["exclusiveMinimum"] = 0.into();
    } else if least.is_finite() {
        schema["minimum"] = least.into();
    }
    if greatest.is_finite() {
        schema["maximum"] = greatest.into();
    }
    schema
}

/// A choice that is a whole number may go without quotes.
fn spellings(choices: &[&str]) -> Vec<Value> {
    let all = || choices.iter().flat_map(|choice| choice.split('|'));
    all().filter_map(|name| name.parse::<u32>().ok()).map(Value::from).chain(all().map(Value::from)).collect()
}

fn description(key: &Key) -> String {
    let (unit, bounds) = match &key.kind {
        Kind::Quantity(unit) => (Some(format!("with its unit, such as {}", unit.name())), key.bounds(unit)),
        Kind::Number => (None, key.bounds(&NONE)),
        _ => (None, None),
    };
    let parts: Vec<String> = [Some(key.meaning.to_owned()), unit, bounds].into_iter().flatten().collect();
    parts.join("; ").replace('\u{a0}', " ")
}
