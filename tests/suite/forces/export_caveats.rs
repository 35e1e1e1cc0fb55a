//! What an export leaves out or may have wrong reaches the member's first page, and nothing else does.

use super::exports::{MAPPING, SAP, sap, schedule};
use super::*;
use crate::support::Scratch;

/// Whether the member is warned of a case that is left out, whose forces are `factor` times those that are checked.
fn warns(case: &str, kind: &str, factor: f64) -> bool {
    let export = format!("{SAP}{}{}", sap("7", "ULS1", "Combination,", 1.0), sap("7", case, kind, factor));
    schedule("[export]\ncombinations = 'ULS*'", "member\n7", &export).stdout.contains(case)
}

const FOR_STRENGTH: [(&str, &str); 7] = [
    ("Quake TH", "Nonlinear Modal History (FNA),"),
    ("1.35G+1.5Q", "Combination,"),
    ("P-delta", "NonStatic,"),
    ("G+Q ULS", "LinStatic,"),
    ("1.35G+1.5Q", "LinStatic,"),
    ("COMB2", "LinStatic,"),
    ("Impact", "Accidental,"),
];
const PLAIN: [(&str, &str); 4] =
    [("Wind 1.2", "LinStatic,"), ("COMB-SLS2", "Combination,"), ("DEAD", "LinStatic,"), ("LRFD2", "LinStatic,")];

#[test]
fn a_greater_force_is_warned_of_whatever_its_name() {
    for (case, kind) in FOR_STRENGTH.into_iter().chain(PLAIN) {
        assert!(warns(case, kind, 1.2) && warns(case, kind, -0.8), "{case}");
    }
    assert!(!warns("MODAL", "LinModal,", 50.0) && warns("Footfall", "Linear Modal History,", 1.2));
}

#[test]
fn a_smaller_force_in_the_other_sense_is_warned_of_by_its_name() {
    assert!(FOR_STRENGTH.into_iter().all(|(case, kind)| warns(case, kind, -0.5)));
    assert!(!PLAIN.into_iter().any(|(case, kind)| warns(case, kind, -0.5)));
}

#[test]
fn a_case_that_a_checked_one_covers_is_not_warned_of() {
    assert!(!FOR_STRENGTH.into_iter().chain(PLAIN).any(|(case, kind)| warns(case, kind, 0.7)));
    let rows = [("ULS1", "", 1.0), ("ULS2", "", -0.5), ("ENV", "Max", 1.0), ("ENV", "Min", -0.5)]
        .map(|(case, bound, factor)| sap("7", case, &format!("Combination,{bound}"), factor));
    let run = schedule("[export]\ncombinations = 'ULS*'", "member\n7", &(SAP.to_owned() + &rows.concat()));
    assert!(run.status < 2 && !run.stdout.contains("ENV"), "{}", run.stderr);
}

/// The summary of a column 4 m long. Each loading has its name, its bound, and P, T and M3 at the foot and the head.
fn column_under(code: &str, loadings: &[(&str, &str, [f64; 4])]) -> String {
    let rows = loadings.iter().flat_map(|(name, bound, [axial, torque, foot, head])| {
        [(0, foot), (4, head)].map(|(at, moment)| format!("C1,{name},{bound},{at},{axial},{torque},0,{moment}\n"))
    });
    let export = "Frame,OutputCase,StepType,Station (m),P (kN),T (kNm),M2 (kNm),M3 (kNm)\n".to_owned()
        + &rows.collect::<String>();
    let base = column(code, "", "[export]\ncombinations = 'U*'");
    let folder = Scratch::with(&[("base.toml", &base), ("m.csv", "member\nC1"), ("e.csv", &export)]);
    let run = folder.run(&["schedule", "base.toml", "m.csv", "--forces", "e.csv"]);
    assert!(run.status < 2, "{}", run.stderr);
    run.stdout
}

#[test]
fn smaller_forces_that_may_yet_govern_are_not_covered() {
    let (bent, squashed, tie) = ([-100.0, 0.0, 60.0, -60.0], [-900.0, 0.0, 0.0, 0.0], [900.0, 0.0, 0.0, 0.0]);
    let cases: [&[_]; 5] = [
        &[("U1", "", bent), ("C7", "", [-100.0, 0.0, 50.0, 50.0])],
        &[("U1", "", bent), ("C7", "", [-90.0, 4.0, 30.0, -30.0])],
        &[("U1", "", tie), ("C7", "", [-44.0, 0.0, 0.0, 0.0])],
        &[("U1", "", [150.0, 0.0, 60.0, 60.0]), ("C7", "", [0.0, 0.0, 59.0, 59.0])],
        &[
            ("U1", "", bent),
            ("U2", "", squashed),
            ("C7", "Max", [-700.0, 0.0, 50.0, 0.0]),
            ("C7", "Min", [-800.0, 0.0, 0.0, -50.0]),
        ],
    ];
    for loadings in cases {
        assert!(column_under(BS, loadings).contains("leaves out C7"), "{loadings:?}");
    }
}

#[test]
fn wind_is_greater_than_its_own_combination_at_working_load() {
    let warns = |design: &str, wind: f64| {
        let code = AISC.replace("LRFD", design);
        column_under(&code, &[("U1", "", [-60.0, 0.0, 0.0, 0.0]), ("Wind", "", [wind, 0.0, 0.0, 0.0])])
            .contains("Under Wind")
    };
    assert!(warns("LRFD", -100.0) && !warns("ASD", -100.0) && warns("ASD", -150.0));
}

#[test]
fn a_frame_that_is_nearly_all_in_tension_is_doubted() {
    let warns = |base: &str, loadings: &[(&str, &str, &str)]| {
        let rows = loadings.iter().flat_map(|(frame, case, force)| {
            let kind = if case.starts_with('U') { "Combination" } else { "LinStatic" };
            [0, 4].map(|at| format!("{frame},{case},{kind},{at},\"{force}\",0,0\n"))
        });
        let export =
            "Frame,OutputCase,CaseType,Station (m),P (kN),V2 (kN),M3 (kNm)\n".to_owned() + &rows.collect::<String>();
        let folder = Scratch::with(&[("base.toml", base), ("m.csv", "member\nC1"), ("e.csv", &export)]);
        folder.run(&["schedule", "base.toml", "m.csv", "--forces", "e.csv"]).stderr.contains("chiefly in tension")
    };
    let (post, rafter) = (column(BS, "", ""), beam(BS, "span = '4 m'", ""));
    let tie = ("C1", "U1", "900");
    assert!(warns(&post, &[tie, ("C2", "U1", "700")]) && !warns(&post, &[tie, ("C2", "U1", "-700")]));
    assert!(warns(&post, &[tie, ("C1", "U2", "-40")]) && warns(&post, &[tie, ("C1", "EQX", "-600")]));
    assert!(warns(&post, &[("C1", "U1", "1,500.00"), ("C2", "U1", "-1.50")]));
    assert!(warns(&rafter, &[tie]) && !warns(&rafter, &[("C1", "U1", "6")]));
}

#[test]
fn a_force_that_the_mapping_denies_is_warned_of() {
    let warns = |heading: &str, size: f64| {
        let export = format!("Bar,Case,x,Fx,Fz,My,{heading}\nB1,U1,0,80000,0,0,{size}\nB1,U1,6000,80000,0,0,{size}\n");
        schedule(MAPPING, "member\nB1", &export).stdout.contains(&format!("forces under {heading}"))
    };
    assert!(warns("Mz", 90.0) && warns("Weak axis (kNm)", -0.5));
    assert!(!warns("Mz", 0.0) && !warns("Node", 12.0) && !warns("uz (mm)", 3.0));
}

#[test]
fn a_table_of_properties_is_not_taken_for_forces() {
    let folder = Scratch::with(&[("base.toml", &beam(BS, "span = '6 m'", MAPPING)), ("m.csv", "member\nB1")]);
    let forces = "Bar|Case|x|Fx|Fz|My\nB1|U1|0|80000|0|0\nB1|U1|6000|80000|0|0";
    let bars = "Name|Section|Length|A|Iy|Iz\nB1|UB 457x191x67|6|85.5|29400|1450";
    folder.write("e.xlsx", crate::workbooks::workbook(&[("Forces", forces), ("Bars", bars)], |_| {}));
    let run = folder.run(&["schedule", "base.toml", "m.csv", "--forces", "e.xlsx"]);
    assert!(run.stderr.contains("tables passed over: Bars") && !run.stdout.contains("NOT checked"), "{}", run.stderr);
}

#[test]
fn one_row_under_the_headings_of_forces_counts_whatever_stands_above_them() {
    let folder =
        Scratch::with(&[("base.toml", &beam(BS, "span = '6 m'", "[export]\nsheet = 'A'")), ("m.csv", "member\nB1")]);
    let lone = sap("B1", "U2", "Combination,", 2.0);
    let tables = [
        SAP.to_owned() + &sap("B1", "U1", "Combination,", 1.0),
        format!("Job,Revision,Page\n{SAP}{}", lone.lines().next().unwrap()),
    ];
    let [a, b] = tables.map(|table| table.replace(',', "|"));
    folder.write("e.xlsx", crate::workbooks::workbook(&[("A", &a), ("B", &b)], |_| {}));
    let run = folder.run(&["schedule", "base.toml", "m.csv", "--forces", "e.xlsx"]);
    assert!(run.stdout.contains("rows of U2 (sheet B)"), "{}", run.stderr);
}
