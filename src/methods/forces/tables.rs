//! The forces on the sheet: the greatest of each combination, and the rows of one that governs.

use super::{Forces, rows::Row, rows::Set};
use crate::methods::member::Combination;
use crate::quantity::{FIGURES, Rounded, Unit, units::*};
use crate::trace::{Align, Calc, Span, Table, plain};

type Column = (&'static str, Unit, fn(&Row) -> f64);

/// In house symbols.
const COLUMNS: [Column; 7] = [
    ("F_c", KN, |row| row.axial.max(0.0)),
    ("F_t", KN, |row| (-row.axial).max(0.0)),
    ("F_v", KN, |row| row.shears[0]),
    ("M_x", KNM, |row| row.moments[0]),
    ("F_y", KN, |row| row.shears[1]),
    ("M_y", KNM, |row| row.moments[1]),
    ("T_max", KNM, |row| row.torque),
];

/// `labels` head the columns of words. Each line has its words, and the rows whose greatest it shows.
fn tabulate(calc: &mut Calc, labels: &[&str], mut columns: Vec<Column>, lines: &[(Vec<String>, &[Row])]) {
    columns.retain(|(id, _, of)| *id == "z" || lines.iter().flat_map(|(_, rows)| *rows).any(|row| of(row) != 0.0));
    calc.table(|calc| {
        let unit = |column: &Column| calc.units().counterpart(column.1.clone());
        let title = |column: &Column| {
            let symbol = match column.0 {
                "T_max" => Span::Text("Torque".into()),
                id => Span::Symbol(calc.notation().id(id).into_owned()),
            };
            vec![symbol, Span::Text(format!("\n{}", unit(column).label()))]
        };
        let line = |(words, rows): &(Vec<String>, &[Row])| {
            let cell = |column: &Column| {
                let greatest =
                    rows.iter().rev().map(column.2).max_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or(0.0);
                plain(Rounded::new(greatest / unit(column).scale + 0.0, FIGURES).to_string())
            };
            words.iter().map(plain).chain(columns.iter().map(cell)).collect()
        };
        Table {
            head: labels.iter().map(|label| plain(*label)).chain(columns.iter().map(title)).collect(),
            align: [vec![Align::Left; labels.len()], vec![Align::Right; columns.len()]].concat(),
            rows: lines.iter().map(line).collect(),
        }
    });
}

pub fn greatest(calc: &mut Calc, forces: &Forces) {
    let line = |(index, set): (usize, _)| {
        let set: &Set = set;
        let kind = if set.is_envelope() { " (envelope)" } else { "" };
        (vec![Combination::label(index), format!("{}{kind}", set.name)], &set.rows[..])
    };
    let lines: Vec<_> = forces.sets.iter().enumerate().map(line).collect();
    tabulate(calc, &["No.", "Combination"], COLUMNS.into(), &lines);
}

pub fn rows(calc: &mut Calc, set: &Set) {
    let bound = |row: &Row| row.is_max.map(|is_max| if is_max { "max" } else { "min" }.to_owned());
    let lines: Vec<_> = set.rows.iter().map(|row| (Vec::from_iter(bound(row)), std::slice::from_ref(row))).collect();
    let station: Option<Column> = set.has_stations.then_some(("z", SPAN, |row| row.z));
    let labels = Vec::from_iter(set.is_envelope().then_some("Bound"));
    if set.has_stations || set.is_envelope() {
        tabulate(calc, &labels, station.into_iter().chain(COLUMNS).collect(), &lines);
    }
}
