//! `schedule --forces`, on tables laid out as the programs lay them out.

use super::*;
use crate::support::{Run, Scratch, assert_near, repository};

pub(super) const SAP: &str = "TABLE:  Element Forces - Frames\nFrame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3,FrameElem,ElemStation\n\
                   Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m\n";
pub(super) const MAPPING: &str = "[export]\ncombinations = '*'\nunits = { length = 'mm', force = 'N', moment = 'Nm' }\n\
    signs = { compression = 'positive', sagging = 'negative' }\n\
    columns = { member = 'Bar', combination = 'Case', at = 'x', axial = 'Fx', V_major = 'Fz', M_major = 'My', V_minor = 'none', M_minor = 'none', torque = 'none' }";

fn span() -> Span {
    Span { end_moments: [-60.0, 0.0], points: vec![(2.0, 30.0)], ..Span::uniform(6.0, 18.0) }
}

/// The top flange alone is held, so the sign of the moment matters. The compression is 80 kN.
fn base(more: &str) -> String {
    beam(BS, "span = '6 m'", &format!("[[restraint]]\nflange = 'top'\nevery = '1.5 m'\n{more}"))
}

/// `line` takes the station, then P, V2 and M3 with CSI's signs.
fn lines(line: impl Fn([f64; 4]) -> String) -> String {
    span().stations(4).into_iter().map(|(x, [v, m])| line([x, -80.0, -v, m]) + "\n").collect()
}

pub(super) fn sap(frame: &str, case: &str, kind: &str, factor: f64) -> String {
    lines(|[x, p, v, m]| {
        format!("{frame},{x},{case},{kind},{},{},0,0,1.2E-15,{},{frame}-1,{x}", p * factor, v * factor, m * factor)
    })
}

pub(super) fn schedule(more: &str, members: &str, export: &str) -> Run {
    let folder = Scratch::with(&[("base.toml", &base(more)), ("members.csv", members), ("export.csv", export)]);
    folder.run(&["schedule", "base.toml", "members.csv", "--forces", "export.csv"])
}

/// The first member's ratio and combination.
#[track_caller]
fn governing(run: &Run) -> (f64, &str) {
    assert!(run.stdout.starts_with("member,verdict,governing,ratio,combination,"), "{}", run.stderr);
    let cells: Vec<&str> = run.stdout.lines().nth(1).unwrap().split(',').collect();
    (cells[3].parse().unwrap(), cells[4])
}

fn by_loads() -> f64 {
    let loads = "[[load]]\nkind = 'udl'\nfactored = '18 kN/m'\n[[load]]\nkind = 'point'\nat = '2 m'\nfactored = '30 kN'\n\
                 [[load]]\nkind = 'moment'\nat = 'left'\nfactored = '-60 kNm'\n[[load]]\nkind = 'axial'\nfactored = '80 kN'";
    greatest_ratio(&base(loads))
}

#[test]
fn each_layout_gives_the_ratio_of_the_loads() {
    let named = "[export]\ncombinations = ['U*']";
    let etabs = |storey: &str, unique: u32, k: f64| {
        lines(|[x, p, v, m]| {
            format!("{storey},B1,{unique},U1,Combination,,,{x},{p},{v},0,0,0,{},{unique},{x},", m + k * (6.0 - x))
        })
    };
    let new = "TABLE:  Element Forces - Beams\nStory,Beam,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3,Element,Elem Station,Location\n\
               ,,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m,\n".to_owned() + &etabs("Roof", 7, 9.0) + &etabs("Story 2", 8, 0.0);
    let old = "Story;Beam;Load Case/Combo;Station;P;V2;V3;T;M2;M3\n;;;mm;tonf;tonf;tonf;tonf-m;tonf-m;tonf-m\n"
        .to_owned()
        + &lines(|[x, p, v, m]| {
            format!("L1;B1;U1;{};{:.5};{:.5};0;0;0;{:.5}", x * 1e3, p / 9.80665, v / 9.80665, m / 9.80665)
                .replace('.', ",")
        });
    let (kip, kip_in) = (4.448_221_615, 0.112_984_829);
    let american = "Frame\tStation (in)\tOutputCase\tP Kip\tV2 Kip\tV3 Kip\tT [Kip-in]\tM2 [Kip-in]\tM3 [Kip-in]\n"
        .to_owned()
        + &lines(|[x, p, v, m]| {
            format!("B1\t{:.3}\tU1\t{:.4}\t{:.4}\t0\t0\t0\t{:.4}", x / 0.0254, p / kip, v / kip, m / kip_in)
        });
    let other = "Bar,Case,x,Fx,Fz,My\n".to_owned()
        + &lines(|[x, p, v, m]| format!("B1,U1,{},{},{},{}", x * 1e3, -p * 1e3, v * 1e3, -m * 1e3));
    let stacked = format!(
        "{SAP}{}\nTABLE:  Joint Reactions\nJoint,OutputCase,F1\nText,Text,KN\n1,U1,5\n\n{new}END TABLE DATA\n",
        sap("9", "U1", "Combination,", 2.0)
    );
    let as_envelope =
        [SAP, &sap("B1", "U1", "Combination,Max", 1.0), &sap("B1", "U1", "Combination,Min", 1.0)].concat();
    let design = "TABLE:  Design Forces - Beams\nStory,Beam,UniqueName,Combo,Station,P,V2,V3,T,M2,M3\n,,,,cm,kgf,kgf,kgf,kgf-cm,kgf-cm,kgf-cm\n".to_owned()
        + &lines(|[x, p, v, m]| {
            let [p, v, m] = [p, v, m * 100.0].map(|size| size / 0.009_806_65);
            format!("L1,B1,5,U1,{},{p:.2},{v:.2},0,0,0,{m:.2}", x * 100.0)
        });
    let copied =
        "Frame Text\tStation m\tOutputCase Text\tCaseType Text\tP KN\tV2 KN\tV3 KN\tT KN-m\tM2 KN-m\tM3 KN-m\r\n"
            .to_owned()
            + &lines(|[x, p, v, m]| {
                format!("B1\t{x}\tU1\tCombination\t{p:.3}\t{v:.3}\t0\t0\t0\t{m:.4}\r").replace('.', ",")
            });
    let cases = [
        ("", "member\nB1", &design),
        ("", "member\nB1", &copied),
        ("", "member\nB1", &(SAP.to_owned() + &sap("B1", "U1", "Combination,", 1.0))),
        ("", "member\nB1", &as_envelope),
        ("", "member\n8", &new),
        ("", "member\nstory 2/B1", &stacked),
        ("", "member,Story,Label\nEdge beam,Story 2,B1", &new),
        (named, "member\nB1", &old),
        (named, "member\nB1", &american),
        (MAPPING, "member\nB1", &other),
    ];
    let expected = by_loads();
    for (more, members, export) in cases {
        let run = schedule(more, members, export);
        assert_near(governing(&run).0, expected, 1e-3);
        assert!(governing(&run).1 == "U1" && !run.stderr.contains("warning:"), "{export}\n{}", run.stderr);
    }
}

#[test]
fn unfactored_cases_do_not_pass_for_combinations() {
    let dead = SAP.to_owned() + &sap("B1", "DEAD", "LinStatic,", 3.0);
    let both = [
        &*dead,
        &sap("B1", "U1", "Combination,", 0.5),
        &sap("B1", "U2", "Combination,", 1.0),
        &sap("B2", "U2", "Combination,", 1.0),
    ]
    .concat();
    for more in ["", "[export]\ncombinations = '*'"] {
        let run = schedule(more, "member\nB1", &both);
        assert_eq!(governing(&run).1, "U2");
        assert!(
            run.stderr.contains("cases passed over: DEAD")
                && run.stderr.contains("2 members, of which 1 is not in the schedule: B2"),
            "{}",
            run.stderr
        );
    }
    assert!(schedule("", "member\nB2", &both).stderr.contains("no rows of U1 for this member"));
    assert!(schedule("", "member\nB1", &dead).stderr.contains("but no combinations"));
    assert!(schedule("[export]\ncombinations = 'dead'", "member\nB1", &dead).stderr.contains("calls DEAD a load case"));
}

#[test]
fn a_load_case_that_may_be_factored_is_not_passed_over_quietly() {
    let with =
        |name: &str, kind: &str| [SAP, &sap("B1", "U1", "Combination,", 1.0), &sap("B1", name, kind, 3.0)].concat();
    let cases = [
        ("", with("PD", "NonStatic,"), true),
        ("[export]\ncombinations = '*'", with("PD", "NonStatic,"), true),
        ("[export]\ncombinations = 'U*'", with("U2", "LinStatic,"), true),
        ("[export]\ncombinations = 'U*'", with("PD", "NonStatic,"), true),
        ("[export]\ncombinations = '*'", with("DEAD", "LinStatic,"), false),
    ];
    for (more, export, is_doubted) in cases {
        let run = schedule(more, "member\nB1", &export);
        assert_eq!((governing(&run).1, run.stderr.contains("may be factored")), ("U1", is_doubted), "{more}");
    }
}

#[test]
fn a_workbook_is_read_from_every_sheet_but_a_hidden_one() {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, frame, factor) in [("Frames", "B1", 1.0), ("More", "B2", 0.5), ("Old", "B3", 0.1)] {
        let sheet = book.add_worksheet().set_name(name).unwrap().set_hidden(name == "Old");
        for (row, line) in (0..).zip((SAP.to_owned() + &sap(frame, "U1", "Combination,", factor)).lines()) {
            for (column, cell) in (0..).zip(line.split(',')) {
                match cell.parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number).unwrap(),
                    Err(_) => sheet.write(row, column, cell).unwrap(),
                };
            }
        }
    }
    let folder = Scratch::with(&[("base.toml", &base("")), ("members.csv", "member\nB1\nB2\nB3")]);
    folder.write("export.xlsx", book.save_to_buffer().unwrap());
    let run = folder.run(&["schedule", "base.toml", "members.csv", "--forces", "export.xlsx"]);
    assert_near(governing(&run).0, by_loads(), 1e-3);
    for words in ["hidden sheets are passed over: `Old`", "no forces for `B3`", "1 of the 3 rows"] {
        assert!(run.stderr.contains(words), "{words}: {}", run.stderr);
    }
}

#[test]
fn envelopes_old_and_new_are_taken_safely() {
    let new = [SAP, &sap("B1", "ENV", "Combination,Max", 1.0), &sap("B1", "ENV", "Combination,Min", 0.4)].concat();
    let old = new
        .replace("StepType", "Other")
        .replace("ENV,Combination,Max", "ENV Max,Combination,")
        .replace("ENV,Combination,Min", "ENV MIN,Combination,");
    let runs = [new, old].map(|export| schedule("", "member\nB1", &export));
    assert_eq!(governing(&runs[0]), governing(&runs[1]));
    assert!(governing(&runs[0]).0 > by_loads() && runs[0].stderr.contains("do not act together"));
}

#[test]
fn what_cannot_be_read_safely_is_refused() {
    let good = SAP.to_owned() + &sap("B1", "U1", "Combination,", 1.0);
    let labels = "Story,Beam,Combo,Station,P\n,,,m,kN\nL1,B1,U,0,-1\nL1,B1,U,6,-1\nL2,B1,U,0,-1\nL2,B1,U,6,-1\n";
    let one = "member\nB1";
    let cases = [
        ("", "member\nB9", &*good, "the export has no forces for `B9`"),
        ("", "member,beam.span\nB1,6.5 m", &good, "the stations run from"),
        ("", one, labels, "could be `L1 B1` or `L2 B1`"),
        ("", one, &good.replace("CaseType", "Kind"), "does not say which rows are of combinations"),
        ("", one, &good.replace("Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,Text,m\n", ""), "has no unit"),
        ("", one, &good.replace("KN-m", "Ton-m"), "not known as a unit of moment"),
        ("", one, &good.replacen(",-80,", ",,", 1), "line 4 of export.csv: it has no value for `axial`"),
        ("", one, &good.replacen(",-80,", ",-80,5,", 1), "more cells than there are headings"),
        ("", one, &good.replacen("\nB1,1.5", "\n,1.5", 1), "does not name its member"),
        ("", one, &good.replacen("M2,M3", "M3 (max),M3 (min)", 1), "two columns are headed `M3`"),
        ("[export]\nsheet = 'A'", one, &good, "the export is not a workbook"),
        ("", one, "Bar,Case,x\n1,2,3", "name its columns under [export.columns]"),
        ("", &good, &good, "no column of members.csv is headed `member`"),
        ("[export]\ncombinations = ['U1', 'U7']", one, &good, "no such combination"),
        ("[export]\ncombinations = 'U*'", one, &good.replace("Combination", "NonStatic"), "has U1 as load cases"),
        ("", one, &good.replacen(",P,", ",P (N),", 1), "make the heading and the row of units agree"),
        ("", one, &labels.replace("L2", "L1").replace(",U,", ",Snow max,"), "by its last word, `Snow max`"),
        ("[export]\nunits.force = 'kip'", one, &good, "but [export.units] says kip"),
        ("[[load]]\nkind = 'udl'\nfactored = '1 kN/m'", one, &good, "this is for loads"),
        (&MAPPING.replace("compression = 'positive', ", ""), one, &good, "`export.signs.compression` is missing"),
        (&MAPPING.replace(", torque = 'none'", ""), one, &good, "`export.columns.torque` is missing"),
    ];
    for (more, members, export, words) in cases {
        let run = schedule(more, members, export);
        assert!(run.status == 2 && run.stderr.contains(words), "{words}: {}", run.stderr);
    }
    assert!(schedule("", "member\nL1 B1", labels).stderr.contains("no column for M3, M2, T, which is taken as zero"));
}

#[test]
fn the_example_makes_a_pack_and_inputs_that_can_be_archived_and_sized() {
    let folder = Scratch::with(&[]);
    for name in ["base.toml", "members.csv", "forces.csv"] {
        folder.write(name, std::fs::read(repository().join("examples/frame").join(name)).unwrap());
    }
    let schedule = ["schedule", "base.toml", "members.csv", "--forces", "forces.csv"];
    let run = folder.run(&[&schedule[..], &["--inputs", ".", "-o", "pack.md", "-o", "summary.csv"]].concat());
    assert!(run.status == 0 && run.stderr.contains("with warnings: 0"), "{}", run.stderr);
    assert!(folder.read("pack.md").contains("the braced frame model, member L1 C1"));
    let alone = Trace::of(&folder.read("L1-C1.toml"));
    assert_eq!(alone.value("N_Ed"), 1040e3);
    ratios(&alone).iter().for_each(|(_, ratio)| assert!(folder.read("summary.csv").contains(&format!("{ratio:.4}"))));
    for command in
        [&["archive", "L1-C1.toml", "-o", "c.zip"][..], &["verify", "c.zip"], &["select", "L1-C1.toml", "--from", "UC"]]
    {
        assert_eq!(folder.run(command).status, 0, "{command:?}");
    }
    assert!(folder.run(&[&schedule[..], &["-o", "forces.csv"]].concat()).stderr.contains("will not be written over"));
}

#[test]
fn forces_under_a_second_title_are_never_passed_over() {
    let export = |headings: &str| {
        let [first, second] =
            [("ULS1", 1.0), ("ULS2", 9.0)].map(|(case, factor)| sap("7", case, "Combination,", factor));
        format!("{SAP}{first}TABLE:  Element Forces - Frames (continued)\n{headings}{second}")
    };
    let headings = SAP.split_once('\n').unwrap().1;
    let paged = schedule("", "member\n7", &export(headings));
    assert!(governing(&paged).1 == "ULS2" && !paged.stderr.contains("passed over"));
    assert!(
        schedule("", "member\n7", &export(&headings.replace("KN", "Kip"))).stderr.contains("in more than one table")
    );
    let joints = "Frame,Joint,OutputCase,CaseType,StepType,F1,F2,F3,M1,M2,M3,FrameElem,Elem\n";
    let other = export(joints).replace("Forces - Frames (continued)", "Joint Forces");
    assert!(schedule("", "member\n7", &other).stderr.contains("tables passed over: Element Joint Forces"));
    assert!(schedule("", "member\n7", &export(joints)).stderr.contains("more of the table of forces"));
    for headings in [
        "",
        "Page 2\n",
        "2\n",
        "Job 1234,Rev B,Page 2\n",
        headings.split_once('\n').unwrap().1,
        &headings.replace("Frame,Station", "Frame,Dist"),
    ] {
        let run = schedule("", "member\n7", &export(headings));
        assert!(run.status == 2 && run.stderr.contains("more of the table of forces"), "{}", run.stderr);
    }
}

#[test]
fn a_sheet_of_forces_with_no_headings_is_not_passed_over() {
    let run = |second: &str| {
        let first = SAP.to_owned() + &sap("B1", "U1", "Combination,", 1.0);
        let folder = Scratch::with(&[("base.toml", &base("")), ("members.csv", "member\nB1")]);
        let [first, second] = [&*first, second].map(|table| table.replace(',', "|"));
        folder.write("export.xlsx", crate::workbooks::workbook(&[("Forces", &first), ("Next", &second)], |_| {}));
        folder.run(&["schedule", "base.toml", "members.csv", "--forces", "export.xlsx"])
    };
    let more = sap("B1", "U2", "Combination,", 9.0);
    for second in [
        more.clone(),
        SAP.replace(",Station", ",Distance") + &more,
        SAP.replace("Station,OutputCase,CaseType", "x,Case,Kind") + &more,
    ] {
        assert!(run(&second).stderr.contains("sheet `Next` of export.xlsx looks like more of the table"), "{second}");
    }
    for other in [
        "Bay,6,m,,,12.5",
        "Frame,Section,Length\nB1,UB457,6",
        ",Length,Section,Grade,Level,Max P\nB1,6,UB457,S275,1,500",
    ] {
        assert!(run(other).stderr.contains("tables passed over: Next"), "{other}");
    }
}

#[test]
fn rows_that_change_the_units_or_cut_an_envelope_short_are_refused() {
    let [first, second] = ["U1", "U2"].map(|case| sap("7", case, "Combination,", 1.0));
    let units = SAP.lines().last().unwrap().trim().replace("KN", "Tonf");
    assert!(schedule("", "member\n7", &format!("{SAP}{first}{units}\n{second}")).stderr.contains("if it gives units"));
    let envelope = [SAP, &sap("7", "E", "Combination,Max", 0.4), &sap("7", "E", "Combination,Min", 1.0)].concat();
    let (cut, _) = envelope.trim_end().rsplit_once('\n').unwrap();
    assert!(schedule("", "member\n7", cut).stderr.contains("its `min` rows stop short"));
}

#[test]
fn a_table_with_no_case_type_is_warned_of_what_the_list_leaves_out() {
    let warns = |case: &str| {
        let rows = [("ULS1", 1.0), (case, -0.5)].map(|(case, factor)| sap("7", case, ",", factor)).concat();
        let run = schedule("[export]\ncombinations = 'ULS*'", "member\n7", &(SAP.replace("CaseType", "Note") + &rows));
        run.stderr.contains("`combinations` leaves out")
    };
    assert!(
        [
            "STR2",
            "U2",
            "STR2 wind",
            "Load 101",
            "C2 wind",
            "Wind leading",
            "Comb 5 (snow)",
            "Dead Live",
            "1.4 Dead",
            "Services ULS",
            "Services+Snow",
            "Service crane 1.35G",
            "Wind ULT",
            "Live LRFD",
            "DL EQX"
        ]
        .into_iter()
        .all(warns)
    );
    assert!(
        !["DEAD", "Wind 2", "Wind X", "Wind uplift", "Imposed floor", "Roof", "EQX", "L", "SLS1", "3 WIND X"]
            .into_iter()
            .any(warns)
    );
}

#[test]
fn other_tables_may_repeat_or_look_like_the_forces() {
    let reactions = "TABLE:  Base Reactions\nOutputCase,CaseType,GlobalFZ\nText,Text,KN\nU1,Combination,500\n";
    let forces = |frame: &str| SAP.to_owned() + &sap(frame, "U1", "Combination,", 1.0);
    let links = SAP.replace("Frames", "Links").replace("Frame", "Link") + &sap("L1", "U1", "Combination,", 9.0);
    for export in [[reactions, &forces("7"), reactions, &forces("8")].concat(), forces("7") + &links] {
        assert_near(governing(&schedule("", "member\n7", &export)).0, by_loads(), 1e-3);
    }
}

#[test]
fn a_combination_that_lies_outside_the_table_is_warned_of() {
    let [first, second] = ["U1", "U2"].map(|case| sap("B1", case, "Combination,", 1.0));
    let reactions = "TABLE:  Base Reactions\nOutputCase,CaseType,GlobalFZ,a,b,c,d,e,f,g,h,i,j\nU1,Combination,500\n";
    for (export, place) in [
        (format!("{second}{SAP}{first}"), "line 1"),
        (format!("{SAP}{first}{reactions}{second}"), "line 14"),
        (format!("{SAP}{first}{reactions}{}", second.replace("B1,", ",,B1,")), "line 14"),
    ] {
        let run = schedule("", "member\nB1", &export);
        assert!(run.stdout.contains(&format!("rows of U2 ({place}) that are NOT checked")), "{}", run.stderr);
    }
    let warns = |rows: &str| {
        let folder = Scratch::with(&[("base.toml", &base("[export]\nsheet = 'A'")), ("members.csv", "member\nB1")]);
        let moved: String = (SAP.to_owned() + rows).lines().map(|line| format!("x,{line}\n")).collect();
        let [a, b] = [SAP.to_owned() + &first, moved].map(|table| table.replace(',', "|"));
        folder.write("export.xlsx", crate::workbooks::workbook(&[("A", &a), ("B", &b)], |_| {}));
        let run = folder.run(&["schedule", "base.toml", "members.csv", "--forces", "export.xlsx"]);
        assert!(run.stderr.contains("tables passed over: B"), "{}", run.stderr);
        run.stdout.contains("(sheet B) that are NOT checked")
    };
    assert!(warns(&second) && warns(&second.replace(",0,0,1.2E-15,", ",,-,,")));
    let harmless = [("B1", "U1", "Combination,"), ("B2", "U2", "Combination,"), ("B1", "DEAD", "LinStatic,")];
    assert!(!harmless.into_iter().any(|(frame, case, kind)| warns(&sap(frame, case, kind, 1.0))));
}

#[test]
fn a_stated_unit_does_not_quietly_overrule_one_that_is_not_known() {
    let export = SAP.replace("KN", "Ton") + &sap("B1", "U1", "Combination,", 0.1);
    let run = |force: &str| {
        schedule(&format!("[export]\nunits = {{ force = '{force}', moment = '{force}-m' }}"), "member\nB1", &export)
    };
    assert!(run("kN").status == 2 && run("kN").stderr.contains("is in `Ton`, but [export.units] says kN"));
    assert!(run("tonf").stdout.contains("Ton as tonf"));
}

#[test]
fn pages_joined_files_and_own_columns_leave_the_forces_as_they_are() {
    let [light, full] = [("U0", 0.5), ("U1", 1.0)].map(|(case, factor)| sap("B1", case, "Combination,", factor));
    let (headings, bracketed) = (SAP.lines().nth(1).unwrap(), SAP.replace(",m,", ",[m],"));
    let with_own = |line: &str| format!("{},{line}\n", if line.starts_with("Frame") { "M3*,|P|" } else { "0,0" });
    for export in [
        format!("{SAP}{light}{headings}\n{full}"),
        format!("{bracketed}{light}{bracketed}{full}"),
        format!("\u{feff}{SAP}{light}\u{feff}{SAP}{full}"),
        (SAP.to_owned() + &full).lines().skip(1).map(with_own).collect::<String>().replace("0,0,Text", ",,Text"),
    ] {
        assert_near(governing(&schedule("", "member\nB1", &export)).0, by_loads(), 1e-3);
    }
}

#[test]
fn a_member_that_lacks_a_step_is_warned_of() {
    let rows =
        [("B1", 1), ("B2", 1), ("B2", 2)].map(|(frame, step)| sap(frame, "U1", &format!("Combination,{step}"), 1.0));
    let export = SAP.replace("StepType", "StepNum") + &rows.concat();
    let warns = |member: &str| schedule("", &format!("member\n{member}"), &export).stdout.contains("fewer steps of U1");
    assert!(warns("B1") && !warns("B2"));
}
