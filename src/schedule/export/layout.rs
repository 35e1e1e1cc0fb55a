//! Which column of a table holds what: by the headings of SAP2000 and ETABS, or by the base input's mapping.

use crate::error::{Error, Result, quoted};
use crate::input::{Field, Table, grid::Row, squeezed};
use crate::quantity::{Unit, units::*};
use std::collections::BTreeSet;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    At,
    Axial,
    MajorShear,
    MajorMoment,
    MinorShear,
    MinorMoment,
    Torque,
    Member,
    Label,
    Storey,
    Combination,
    Envelope,
    Step,
    CaseType,
}

/// Each role's key in `[export.columns]`, if it has one, and its headings in CSI's tables, old and new.
const ROLES: [(Role, &str, &[&str]); 14] = [
    (Role::At, "at", &["station", "loc", "objsta"]),
    (Role::Axial, "axial", &["p"]),
    (Role::MajorShear, "V_major", &["v2"]),
    (Role::MajorMoment, "M_major", &["m3"]),
    (Role::MinorShear, "V_minor", &["v3"]),
    (Role::MinorMoment, "M_minor", &["m2"]),
    (Role::Torque, "torque", &["t"]),
    (Role::Member, "member", &["frame", "uniquename", "obj"]),
    (Role::Label, "", &["beam", "column", "brace", "label"]),
    (Role::Storey, "storey", &["story", "storey"]),
    (Role::Combination, "combination", &["outputcase", "loadcasecombo", "combo", "comboname", "loadcase", "load"]),
    (Role::Envelope, "envelope", &["steptype"]),
    (Role::Step, "", &["stepnum", "stepnumber"]),
    (Role::CaseType, "", &["casetype"]),
];

/// The first roles are numbers. Each has its key in `[export.units]`, and a unit of its kind.
const NUMBERS: [(&str, Unit); 7] =
    [("length", M), ("force", KN), ("force", KN), ("moment", KNM), ("force", KN), ("moment", KNM), ("moment", KNM)];

impl Role {
    pub fn numbers() -> impl Iterator<Item = Self> + Clone {
        ROLES[..NUMBERS.len()].iter().map(|(role, ..)| *role)
    }

    /// In `[[forces]]` too.
    pub fn key(self) -> &'static str {
        ROLES[self as usize].1
    }

    pub fn csi_heading(self) -> String {
        ROLES[self as usize].2[0].to_uppercase()
    }
}

/// How the tables of an export are to be read.
pub struct Dialect {
    /// By role, unless the tables are CSI's.
    mapped: Option<Vec<Option<String>>>,
    /// By role, for the numbers.
    units: Vec<Option<Unit>>,
    /// What makes compression positive, and sagging.
    pub signs: [f64; 2],
}

#[derive(Clone, PartialEq)]
pub struct Layout {
    columns: [Option<usize>; ROLES.len()],
    /// The column that its headings start in.
    margin: usize,
    units: Vec<Option<Unit>>,
    /// "Ton as tonf", for each unit of its own that is not known.
    pub assumed_units: BTreeSet<String>,
    /// The columns that look like forces and are not read, with their headings, where the mapping lacks a force.
    pub unmapped_forces: Vec<(usize, String)>,
    /// Whether the heading says that every row is of a combination.
    pub has_combinations_alone: bool,
}

impl Dialect {
    pub const CSI: Self = Self { mapped: None, units: Vec::new(), signs: [-1.0, 1.0] };

    /// From `[export]`.
    pub fn read(export: &Table) -> Result<Self> {
        let (columns, signs, units) = (export.table("columns")?, export.table("signs")?, export.table("units")?);
        let unit = |(key, kind): &(&str, Unit)| {
            let read = |field: Field| unit_of_kind(field.text()?, kind).map_err(|error| field.blame(error));
            units.get(key).map(read).transpose()
        };
        let units = NUMBERS.iter().map(unit).collect::<Result<_>>()?;
        if !export.has("columns") {
            let refusal = || {
                let cure = "remove it, or name every column under [export.columns]";
                export.error_at("signs", "the signs of SAP2000 and ETABS are known").help(cure)
            };
            return if export.has("signs") { Err(refusal()) } else { Ok(Self { units, ..Self::CSI }) };
        }
        let mut mapped: Vec<Option<String>> = Vec::new();
        for (role, key, _) in ROLES {
            let is_force = Role::numbers().skip(1).any(|force| force == role);
            let heading = match role {
                _ if key.is_empty() => None,
                Role::Storey | Role::Envelope => columns.text(key)?,
                _ if is_force && !columns.has(key) => {
                    return Err(columns
                        .missing(key)
                        .help(format!("add its heading, or {key} = \"none\" if there is no such force")));
                }
                _ => Some(columns.need(key)?.text()?).filter(|heading| !(is_force && squeezed(heading) == "none")),
            };
            if heading.is_some() && mapped.iter().any(|known| known.as_deref() == heading) {
                return Err(columns.error_at(key, "another key names this column too").help("give each its own"));
            }
            mapped.push(heading.map(String::from));
        }
        let sign = |key: &str, role: Role| match mapped[role as usize] {
            Some(_) => Ok::<_, Error>(if signs.need(key)?.choice()? == "positive" { 1.0 } else { -1.0 }),
            None => Ok(1.0),
        };
        Ok(Self {
            signs: [sign("compression", Role::Axial)?, sign("sagging", Role::MajorMoment)?],
            mapped: Some(mapped),
            units,
        })
    }

    pub fn is_csi(&self) -> bool {
        self.mapped.is_none()
    }

    fn columns(&self, header: &Row) -> [Option<usize>; ROLES.len()] {
        let headings: Vec<[String; 2]> = header.cells().map(|cell| [folded(cell), folded(parted(cell).0)]).collect();
        let find =
            |name: &str| [0, 1].into_iter().find_map(|form| headings.iter().position(|heading| heading[form] == name));
        ROLES.map(|(role, _, names)| match &self.mapped {
            Some(mapped) => mapped[role as usize].as_deref().and_then(|name| {
                // `Mz` and `MZ` may be two columns.
                header.cells().position(|cell| cell == name || parted(cell).0 == name).or_else(|| find(&folded(name)))
            }),
            None => names.iter().find_map(|name| find(name)),
        })
    }

    /// The column that names the member, if this row heads a table of forces.
    pub fn key(&self, header: &Row) -> Option<usize> {
        let columns = self.columns(header);
        let has = |role: Role| columns[role as usize].is_some();
        let has_forces = !self.is_csi() || has(Role::Axial) || has(Role::MajorMoment);
        let name = columns[Role::Member as usize].or(columns[Role::Label as usize]);
        name.filter(|_| has(Role::At) && has(Role::Combination) && has_forces)
    }

    /// What `key` looks for, as a cure.
    pub fn needed(&self) -> String {
        match &self.mapped {
            Some(mapped) => {
                let names = [Role::Member, Role::Combination, Role::At].map(|role| quoted(mapped[role as usize].as_deref().unwrap_or_default()));
                format!("[export.columns] needs a row of headings, in the first 50 rows, with {}", names.join(", "))
            }
            None => "export Element Forces from SAP2000 or ETABS, with its headings in the first 50 rows: the member, Output Case, Station, and P or M3. \
                     For another program, name its columns under [export.columns] in the base input"
                .into(),
        }
    }

    pub fn without_units(&self, header: &Row) -> Layout {
        let columns = self.columns(header);
        let has_combinations_alone = self.is_csi()
            && columns[Role::Combination as usize]
                .is_some_and(|column| folded(header.cell(column)).starts_with("combo"));
        let (units, assumed_units) = (vec![None; NUMBERS.len()], BTreeSet::new());
        Layout {
            columns,
            margin: margin(header),
            units,
            assumed_units,
            unmapped_forces: Vec::new(),
            has_combinations_alone,
        }
    }

    /// `under` gives what the row of units has in a column.
    pub fn layout<'a>(&self, header: &Row, under: impl Fn(usize) -> Option<&'a str>) -> Result<Layout> {
        let mut layout = self.without_units(header);
        let columns = layout.columns;
        if let Some((name, _)) =
            self.mapped.iter().flatten().zip(columns).find(|(name, column)| name.is_some() && column.is_none())
        {
            let name = quoted(name.as_deref().unwrap_or_default());
            return Err(header.error(format!("no column is headed {name}")).help("check it under [export.columns]; or, if this table is of something else, name the one to read with `sheet`, under [export]"));
        }
        for own in columns.into_iter().flatten().map(|column| header.cell(column)) {
            // `M3 (max)` and `M3 (min)` are both `M3`, unless a mapping names one of them in full.
            let is_whole =
                self.mapped.iter().flatten().any(|name| name.as_deref() == Some(own) && parted(own).0 != own);
            let name = |cell| if is_whole { cell } else { parted(cell).0 };
            let is_same = |cell| name(cell) == name(own) || (self.is_csi() && folded(name(cell)) == folded(name(own)));
            if header.cells().filter(|cell| is_same(cell)).count() > 1 {
                return Err(header.error(format!("two columns are headed {}", quoted(name(own)))).help("keep one"));
            }
        }
        let unit = |(index, (key, kind)): (usize, &(&str, Unit))| {
            let Some(column) = columns[index] else { return Ok(None) };
            let (heading, stated) = (header.cell(column), self.units.get(index).cloned().flatten());
            let cure = format!(
                "under [export.units] in the base input, write {key} = \"{}\", or whichever it is",
                kind.name()
            );
            let fault = |fault: String| Err(header.error(format!("column {} {fault}", quoted(heading))).help(&cure));
            if let (Some(below), Some(beside)) = (under(column), parted(heading).1)
                && let [Ok(first), Ok(second)] = [below, beside].map(|own| unit_of_kind(own, kind))
                && !first.is_same_as(&second)
            {
                let fault = format!("column {} is in {below}, by the row of units", quoted(heading));
                return Err(header.error(fault).help("make the heading and the row of units agree"));
            }
            match (under(column).or(parted(heading).1).map(|own| (own, unit_of_kind(own, kind))), stated) {
                (Some((own, Ok(unit))), Some(stated)) if !unit.is_same_as(&stated) => {
                    fault(format!("is in {own}, but [export.units] says {}", stated.name()))
                }
                (Some((own, Err(_))), Some(stated)) if is_in_tons(own) && !is_in_tons(stated.name()) => {
                    fault(format!("is in {}, but [export.units] says {}", quoted(own), stated.name()))
                }
                (Some((own, Err(_))), Some(stated)) => {
                    layout.assumed_units.insert(format!("{own} as {}", stated.name()));
                    Ok(Some(stated))
                }
                (Some((_, Ok(unit))), _) | (None, Some(unit)) => Ok(Some(unit)),
                (Some((own, Err(_))), None) => {
                    fault(format!("is in {}, which is not known as a unit of {key}", quoted(own)))
                }
                (None, None) => fault("has no unit, in its heading or in a row below that".into()),
            }
        };
        layout.units = NUMBERS.iter().enumerate().map(unit).collect::<Result<_>>()?;
        if !self.is_csi() && Role::numbers().any(|role| layout.column(role).is_none()) {
            let unread = header.cells().enumerate().filter(|(column, _)| !columns.contains(&Some(*column)));
            let forces = unread.filter(|(column, heading)| looks_like_force(heading, under(*column)));
            layout.unmapped_forces = forces.map(|(column, heading)| (column, heading.into())).collect();
        }
        Ok(layout)
    }
}

impl Layout {
    pub fn column(&self, role: Role) -> Option<usize> {
        self.columns[role as usize]
    }

    pub fn cell<'a>(&self, row: &'a Row, role: Role) -> &'a str {
        self.column(role).map_or("", |column| row.cell(column))
    }

    /// As it would be if it started in the same column as this row, unless it does.
    pub fn moved_to(&self, row: &Row) -> Option<Self> {
        let moved = |column: Option<usize>| Some(column? + margin(row) - self.margin);
        (margin(row) != self.margin).then(|| Self { columns: self.columns.map(moved), ..self.clone() })
    }

    /// Each role that is a number and has a column, with that and its unit.
    pub fn numbers(&self) -> impl Iterator<Item = (Role, usize, &Unit)> {
        Role::numbers().filter_map(|role| Some((role, self.column(role)?, self.units[role as usize].as_ref()?)))
    }
}

fn margin(row: &Row) -> usize {
    row.cells().take_while(|cell| cell.is_empty()).count()
}

/// Its other marks stay, since `|P|` and `M3*` are someone's own columns.
fn folded(heading: &str) -> String {
    heading.chars().filter(|c| !c.is_whitespace() && !"_/.".contains(*c)).flat_map(char::to_lowercase).collect()
}

/// By its unit, or with none by a name such as `Mz` or `V3`.
fn looks_like_force(heading: &str, under: Option<&str>) -> bool {
    let (name, unit) = parted(heading);
    match under.or(unit) {
        Some(unit) => [KN, KNM].iter().any(|kind| unit_of_kind(unit, kind).is_ok()),
        None => {
            matches!(folded(name).as_bytes(), [b'f' | b'm' | b'n' | b'p' | b't' | b'v'] | [b'f' | b'm' | b'v', b'x'..=b'z' | b'1'..=b'3'])
        }
    }
}

fn is_in_tons(unit: &str) -> bool {
    squeezed(unit).starts_with('t') || squeezed(unit).contains("ton")
}

fn unit_of_kind(text: &str, kind: &Unit) -> Result<Unit> {
    let unit = Unit::parse(text)?;
    if unit.dimension == kind.dimension {
        return Ok(unit);
    }
    Err(Error::new(format!("this is not a unit of {}", kind.dimension))
        .help("a tonne of force is tonf, and a kilogram kgf"))
}

/// A heading's name, and any unit after it: `P (kN)`, `M3 [kN-m]`, `Station m` or `Frame Text`.
fn parted(heading: &str) -> (&str, Option<&str>) {
    if let Some((name, unit)) = heading.split_once(['(', '[']) {
        return (name.trim(), Some(unit.trim_end_matches([')', ']']).trim()));
    }
    let is_unit =
        |unit: &str| ["Text", "Unitless"].contains(&unit) || Unit::parse(unit).is_ok_and(|unit| !unit.is_none());
    match heading.rsplit_once([' ', '\n', '_']).filter(|(_, unit)| is_unit(unit)) {
        Some((name, unit)) => (name.trim(), Some(unit)),
        None => (heading, None),
    }
}
