//! Ties, beams with axial force, columns with cases, simple construction, and slender or cold-formed tubes.

use super::{beam, buckling_resistance, column};
use crate::beam::{UDL, input};
use crate::support::{Trace, assert_near, example, refusal};

const UC: &str = "UC 203x203x46";
const PINNED: &str = "length = '4 m', ends = 'pinned-pinned'";

#[test]
fn a_tie_takes_ke_only_on_the_part_that_has_the_holes() {
    let tie = |more: &str| Trace::of(&column(UC, &format!("length = '4 m', tension = '900 kN'{more}"), ""));
    let area = tie("").value("A");
    assert!(tie("").0["unchecked"].to_string().contains("holes") && tie("").list("warnings").is_empty());
    let rows = [
        ("", area),
        (", net_area = '48 cm2'", 4800.0),
        (", net_area = '48 cm2', holed_area = '44 cm2'", area - 4400.0 + 1.2 * (4400.0 - (area - 4800.0))),
    ];
    rows.into_iter()
        .for_each(|(more, effective)| assert_near(tie(more).ratio("tension"), 900e3 / (275.0 * effective), 1e-9));
    let bent = tie(", Mx = '40 kNm'");
    assert_near(bent.ratio("cross_section"), 900e3 / (275.0 * area) + 40e6 / (275.0 * bent.value("Z_px")), 1e-9);
    assert_near(bent.ratio("buckling"), 40e6 / buckling_resistance(&bent, 4e3), 1e-6);
    let channel =
        Trace::of(&column("PFC 200x90x30", "length = '3 m', tension = '500 kN', web_connection = 'bolted'", ""));
    assert_near(channel.value("P_t"), 275.0 * (channel.value("A") + 7.0 * 200.0) / 2.0, 1e-9);
}

#[test]
fn a_tie_that_reverses_is_a_strut_too() {
    let loads = "load = [{ case = 'dead', tension = '100 kN' }, { case = 'wind', axial = '300 kN' }]";
    let trace = Trace::of(&column(UC, PINNED, loads));
    assert_near(trace.ratio("tension") * trace.value("P_t"), 140e3, 1e-9);
    assert_near(trace.ratio("compression") * trace.value("P_c"), 1.4 * 300e3 - 100e3, 1e-9);
}

#[test]
fn a_column_with_cases_is_as_bad_as_the_worst_of_its_combinations() {
    let loads = "load = [{ case = 'dead', axial = '300 kN', M_major_top = '10 kNm' }, { case = 'imposed', axial = '200 kN' }, { case = 'wind', M_major_top = '30 kNm', M_major_bottom = '-20 kNm' }]";
    let trace = Trace::of(&column(UC, PINNED, loads));
    let each = [(1.4, 1.6, 0.0), (1.4, 0.0, 1.4), (1.2, 1.2, 1.2)].map(|(dead, imposed, wind)| {
        let keys = format!(
            "{PINNED}, axial = '{} kN', Mx_top = '{} kNm', Mx_bottom = '{} kNm'",
            300.0 * dead + 200.0 * imposed,
            10.0 * dead + 30.0 * wind,
            -20.0 * wind
        );
        Trace::of(&column(UC, &keys, ""))
    });
    for id in ["compression", "cross_section", "flexural_buckling", "lateral_buckling"] {
        assert_near(trace.ratio(id), each.iter().map(|one| one.ratio(id)).fold(0.0, f64::max), 1e-9);
    }
    assert!(refusal(&column(UC, &format!("{PINNED}, Mx = '5 kNm'"), loads)).contains("factored already"));
}

#[test]
fn a_beam_in_compression_has_the_checks_of_4_8_3() {
    let loads = format!("{UDL}, {{ kind = 'axial', factored = '150 kN' }}");
    let trace = Trace::of(&beam("span = '6 m'", &loads, ""));
    let strut = Trace::of(&column("UB 457x191x67", "length = '6 m', ends = 'pinned-pinned', axial = '150 kN'", ""));
    let axial = strut.ratio("compression");
    assert_near(trace.ratio("compression"), axial, 1e-9);
    assert_near(
        trace.ratio("cross_section"),
        150e3 / (275.0 * trace.value("A")) + 90e6 / (275.0 * trace.value("Z_px")),
        1e-9,
    );
    // Table 26 gives 0.95 for a uniform load, and Table 18 gives 0.925.
    assert_near(trace.ratio("flexural_buckling"), axial + 0.95 * 90e6 / (275.0 * trace.value("Z_x")), 1e-9);
    assert_near(trace.ratio("lateral_buckling"), axial + 0.925 * 90e6 / buckling_resistance(&trace, 6e3), 1e-6);
    for (flange, length) in [("top", 6e3), ("both", 2e3)] {
        let restraint = format!("restraint = [{{ flange = '{flange}', every = '2 m' }}]");
        assert_eq!(Trace::of(&beam("span = '6 m'", &loads, &restraint)).value("L_Ey"), length);
    }
    assert!(Trace::of(&beam("span = '6 m', strut_length_minor = '2 m'", &loads, "")).warns_of("give 6\u{a0}m"));
    let sheared = "{ kind = 'point', factored = '500 kN', at = '0.3 m' }, { kind = 'axial', factored = '-50 kN' }";
    assert!(refusal(&beam("span = '6 m'", sheared, "")).contains("H.3"));
}

#[test]
fn a_simple_column_takes_its_nominal_moments_by_4_7_7() {
    let trace = Trace::of(&example("column-simple"));
    let factored = |dead: f64, imposed: f64| 1.4e3 * dead + 1.6e3 * imposed;
    let (axial, share) = (factored(250.0 + 70.0 + 30.0 + 18.0, 180.0 + 60.0 + 12.0 + 6.0), 3.5 / 7.5);
    let (major, minor) =
        (factored(70.0, 60.0) * (209.6 / 2.0 + 100.0) * share, factored(12.0, 6.0) * (9.4 / 2.0 + 100.0) * share);
    assert_near(trace.value("lambda_LT"), 0.5 * 4e3 / trace.value("r_y"), 1e-9);
    assert_near(
        trace.ratio("interaction"),
        axial / trace.value("P_c") + major / trace.value("M_bs") + minor / (275.0 * trace.value("Z_y")),
        1e-9,
    );
    // Table 16 gives 262 N/mm² at a slenderness of 40, and 273 at 35.
    assert_near(trace.value("p_b"), 262.0 + 11.0 * (40.0 - trace.value("lambda_LT")) / 5.0, 3e-3);

    let reaction = "reaction = [{ axis = 'minor', factored = '100 kN' }]";
    let tube = Trace::of(&column("RHS 200x100x8", PINNED, reaction));
    assert_near(tube.value("M_y"), 100e3 * 150.0, 1e-9);
    let with_moment = Trace::of(&column(UC, &format!("{PINNED}, Mx_top = '5 kNm'"), reaction));
    assert!(with_moment.ratio("lateral_buckling") > 0.0 && !with_moment.has("M_bs"));
}

#[test]
fn a_slender_box_loses_the_middle_of_every_slender_wall() {
    let of = |name: &str| {
        Trace::of(&column(name, "length = '3 m', ends = 'pinned-pinned', axial = '300 kN'", "").replace("S275", "S355"))
    };
    let epsilon = (275f64 / 355.0).sqrt();
    for (name, flat, limit) in [("SHS 200x200x5", 185.0, 40.0), ("CFSHS 200x200x5", 175.0, 35.0)] {
        let trace = of(name);
        assert_near(trace.value("A") - trace.value("A_eff"), 4.0 * 5.0 * (flat - limit * epsilon * 5.0), 1e-9);
        assert_eq!(trace.value("a_y"), if limit == 40.0 { 2.0 } else { 5.5 });
    }
    // b/t is 28.3 cold formed, past its compact limit of 28, and 30.3 hot finished, within 32.
    for (name, class) in [("CFSHS 200x200x6", 3.0), ("SHS 200x200x6.3", 2.0)] {
        assert_eq!(Trace::of(&input(&format!("name = '{name}'"), "span = '4 m'", UDL)).value("class"), class);
    }
}
