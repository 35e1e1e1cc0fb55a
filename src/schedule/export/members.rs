//! The members of an export, and finding one by any of its names.

use super::layout::{Layout, Role};
use crate::error::{Error, Result, nearest, quoted};
use crate::input::grid::Row;
use std::collections::HashMap;

pub struct Member {
    /// By index.
    pub table: usize,
    /// The frame or the unique name, the label and the storey. Any may be empty.
    names: [String; 3],
    /// By index in the table's grid.
    pub rows: Vec<usize>,
}

#[derive(Default)]
pub struct Members {
    pub all: Vec<Member>,
    /// By a name in lower case, and by the storey too unless that is empty.
    index: HashMap<[String; 2], Vec<usize>>,
    /// By the table and the names as written.
    places: HashMap<(usize, [String; 3]), usize>,
}

impl Member {
    /// "Story2 B5 (unique name 31)"
    pub fn title(&self) -> String {
        let [unique, label, storey] = &self.names;
        let title = format!("{storey} {}", if label.is_empty() { unique } else { label }).trim().to_owned();
        if label.is_empty() || unique.is_empty() { title } else { format!("{title} (unique name {unique})") }
    }
}

impl Members {
    pub fn add(&mut self, table: usize, layout: &Layout, row: &Row, index: usize) -> Result<()> {
        let names = [Role::Member, Role::Label, Role::Storey].map(|role| layout.cell(row, role));
        let is_nameless = (names[0].is_empty() && names[1].is_empty())
            || (names[0].is_empty() && names[2].is_empty() && layout.column(Role::Storey).is_some());
        if is_nameless || layout.cell(row, Role::Combination).is_empty() {
            let what = if is_nameless { "its member" } else { "its combination" };
            return Err(row.error(format!("this row does not name {what}")).help("fill it in on every row"));
        }
        let names = names.map(String::from);
        let place = *self.places.entry((table, names.clone())).or_insert(self.all.len());
        if place == self.all.len() {
            let [unique, label, storey] = names.each_ref().map(|name| name.to_lowercase());
            for name in [&unique, &label].into_iter().filter(|name| !name.is_empty()) {
                for storey in [&storey, ""] {
                    let known = self.index.entry([name.clone(), storey.to_owned()]).or_default();
                    known.extend((known.last() != Some(&place)).then_some(place));
                }
            }
            self.all.push(Member { table, names, rows: Vec::new() });
        }
        self.all[place].rows.push(index);
        Ok(())
    }

    /// Those that a row names.
    pub fn named_in(&self, layout: &Layout, row: &Row) -> &[usize] {
        let name = |role| [role, Role::Storey].map(|role| layout.cell(row, role).to_lowercase());
        [Role::Member, Role::Label].into_iter().find_map(|role| self.index.get(&name(role))).map_or(&[], Vec::as_slice)
    }

    /// The index of the one that answers to a name. With no `storey`, the name may hold it: `Story2/B5` or `B5 Story2`.
    pub fn find(&self, name: &str, storey: Option<&str>) -> Result<usize> {
        let (typed, on) = (name.trim().to_lowercase(), storey.unwrap_or_default().trim().to_lowercase());
        let look =
            |name: &str, storey: &str| self.index.get(&[name.into(), storey.into()]).cloned().unwrap_or_default();
        let mut found = look(&typed, &on);
        if found.is_empty() && storey.is_none() && typed.len() < 200 {
            let is_joint = |c: char| " /-_:@,".contains(c);
            for (at, _) in typed.match_indices(is_joint) {
                let [first, second] = [&typed[..at], &typed[at..]].map(|part| part.trim_matches(is_joint));
                found.extend([look(first, second), look(second, first)].concat());
            }
            found.sort_unstable();
            found.dedup();
        }
        let asked = quoted(&storey.map_or(name.into(), |storey| format!("{storey} {name}")));
        match &found[..] {
            [one] => Ok(*one),
            [] => {
                let titles: Vec<String> = self.all.iter().take(300).map(Member::title).collect();
                let near: Vec<String> =
                    nearest(name, titles.iter().map(|title| &**title), 3).into_iter().map(quoted).collect();
                Err(Error::new(format!("the export has no forces for {asked}")).help(format!(
                    "it has such members as {}. If the names differ, give the export's in a column headed `export.member`",
                    near.join(", ")
                )))
            }
            [first, second, ..] => {
                let [first, second] = [first, second].map(|index| &self.all[*index]);
                Err(match first.names == second.names {
                    true => Error::new(format!("{asked} is in more than one table of the export")).help(
                        "put all its rows in one table; or, if one is out of date, remove it or name the other with `sheet` under [export]",
                    ),
                    false => Error::new(format!(
                        "{asked} could be {} or {}",
                        quoted(&first.title()),
                        quoted(&second.title())
                    ))
                    .help("give its storey in a column headed `storey`, or use its unique name"),
                })
            }
        }
    }
}
