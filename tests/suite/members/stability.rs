//! Descriptions that could leave a member stiffer against buckling on the sheet than it is in steel.

use super::{beam, column};
use crate::support::{Trace, assert_near, edited};

const BS: &str = "code = 'BS 5950-1:2000'\n";
const EC3: &str = "code = 'EC3'\nannex = 'UK'\n";
const IS: &str = "code = 'IS 800:2007'\n";
const UDL: &str = "{ kind = 'udl', factored = '22 kN/m' }";

fn with_section(input: &str, section: &str) -> Trace {
    Trace::of(&edited(input, &[(crate::beam::UB, section)]))
}

fn unequal([top, bottom]: [(u32, u32); 2]) -> String {
    format!(
        "shape = 'welded I', depth = '600 mm', web = '10 mm', width = '{} mm', flange = '{} mm', bottom_width = '{} mm', \
         bottom_flange = '{} mm'",
        top.0, top.1, bottom.0, bottom.1
    )
}

#[test]
fn a_restraint_close_to_another_does_not_fix_the_beam_on_plan() {
    let held = |places: &[&str]| {
        let tables: String = places.iter().map(|place| format!("[[restraint]]\nflange = 'top'\n{place}\n")).collect();
        Trace::of(&beam("span = '8 m'", UDL, &format!("{EC3}{tables}")))
    };
    let free = held(&[]).value("M_cr");
    for places in [&["at = ['0.1 m', '7.9 m']"][..], &["from = '0 m'\nto = '0.3 m'"], &["every = '7.9 m'"]] {
        assert_near(held(places).value("M_cr"), free, 2e-3);
        assert!(held(places).0["assumptions"].to_string().contains("counts as one"));
    }
    let middle = held(&["at = '4 m'"]);
    assert_near(held(&["at = ['4 m', '4.1 m']"]).value("M_cr"), middle.value("M_cr"), 2e-3);
    assert!(!middle.0["assumptions"].to_string().contains("counts as one"));
    for tip in ["top flange held", "held against twist", "both"] {
        let keys = format!("span = '8 m', overhang_right = '0.2 m', root = 'held against twist', tip = '{tip}'");
        assert!(Trace::of(&beam(&keys, UDL, EC3)).value("M_cr") < 1.05 * free, "{tip}");
    }
}

#[test]
fn a_column_that_buckles_past_its_ends_takes_no_factor_from_their_moments() {
    let loads = "axial = '420 kN', M_major_top = '60 kNm', M_major_bottom = '-60 kNm'";
    let lengths = [
        "sway = false, major.factor = 1, minor.factor = 2",
        "ends = 'pinned-pinned', lateral_torsional_length = '9 m'",
    ];
    for (code, id) in [(BS, "m_LT"), (EC3, "C_mLT")] {
        for length in lengths {
            let trace = Trace::of(&column("UC 203x203x46", &format!("length = '3 m', {loads}, {length}"), code));
            assert_eq!(trace.value(id), 1.0, "{code}{length}");
        }
    }
    let minor = loads.replace("major", "minor").replace("60", "25");
    for (code, id) in [(BS, "m_y"), (EC3, "C_mz"), (IS, "C_my")] {
        let trace = Trace::of(&column("UC 203x203x46", &format!("length = '3 m', {minor}, {}", lengths[0]), code));
        assert_eq!(trace.value(id), 1.0, "{code}");
    }
    let keys = format!("length = '3 m', axial = '150 kN', {}", lengths[0]);
    let reaction = "reaction = [{ axis = 'major', factored = '230 kN' }]";
    assert!(!Trace::of(&column("UC 203x203x46", &keys, reaction)).has("M_bs"));
}

#[test]
fn an_i_section_that_may_be_welded_is_warned_of() {
    let plates = "depth = '500 mm', width = '250 mm', flange = '16 mm', web = '12 mm'";
    let warns = |shape: &str| {
        with_section(&beam("span = '6 m'", UDL, EC3), &format!("shape = '{shape}', {plates}"))
            .warns_of("taken as rolled")
    };
    assert_eq!(["I", "h", "rolled I", "welded I"].map(warns), [true, true, false, false]);
}

#[test]
fn a_strut_length_over_the_span_is_held_against_the_supports() {
    let loads = format!("{UDL}, {{ kind = 'axial', factored = '50 kN' }}");
    let warns = |keys: &str| Trace::of(&beam(&format!("span = '3 m', {keys}"), &loads, BS)).warns_of("held sideways");
    assert!(warns("strut_length_minor = '9 m'"));
    assert!(!warns("strut_length_minor = '9 m', effective_length = '9 m'") && !warns("strut_length_minor = '3 m'"));
}

#[test]
fn unequal_flanges_are_held_below_the_eigenvalue() {
    let (small, large) = ((160, 12), (300, 16));
    let tip_load = "{ kind = 'point', at = 'tip', factored = '10 kN', height = 'top' }";
    for metres in [2, 3, 6, 9] {
        let cantilever = format!("span = '{metres} m', supports = 'cantilever', root = 'built in', tip = 'free'");
        let stayed = cantilever.replace("'free'", "'top flange held'");
        let overhang =
            format!("span = '6 m', overhang_right = '{metres} m', root = 'held against twist', tip = 'free'");
        let members = [
            (&*stayed, tip_load, [small, large]),
            (&overhang, tip_load, [small, large]),
            (&*cantilever, tip_load, [small, large]),
            (&cantilever, tip_load, [(200, 16), large]),
            (&cantilever, tip_load, [large, small]),
            (&format!("span = '{metres} m'"), UDL, [large, small]),
        ];
        for (keys, load, flanges) in members {
            let under = |code| with_section(&beam(keys, load, code), &unequal(flanges));
            let exact = under(EC3).value("M_cr");
            assert!(under(IS).value("M_cr") < 1.02 * exact, "{keys} {flanges:?}");
            assert!(under(BS).value("M_b") < exact, "{keys} {flanges:?}");
        }
    }
}

#[test]
fn under_is_800_a_load_on_top_is_answered_for_by_the_flange_that_it_bears_on() {
    let ends =
        ["left", "right"].map(|end| format!("{{ kind = 'moment', at = '{end}', factored = '-1 kNm' }}")).join(",");
    let on_top = "{ kind = 'udl', factored = '20 kN/m', height = 'top' }";
    let purlins = format!("{IS}restraint = [{{ flange = 'top', every = '2 m' }}]");
    let ratio = |loads: &str| Trace::of(&beam("span = '8 m'", loads, &purlins)).ratio("buckling");
    assert_near(ratio(&format!("{on_top}, {ends}")), ratio(on_top), 0.01);

    let central = "{ kind = 'point', at = '2 m', factored = '100 kN', height = 'top' }";
    let given = Trace::of(&beam("span = '4 m', supports = 'fixed', effective_length = 1.2", central, IS));
    assert!(given.warns_of("Annex E gives a lower critical moment"));
}

#[test]
fn a_built_in_span_with_a_small_loaded_flange_is_warned_of_under_bs_5950() {
    let on_top = beam("span = '6 m', supports = 'fixed'", "{ kind = 'udl', factored = '50 kN/m', height = 'top' }", BS);
    assert!(with_section(&on_top, &unequal([(160, 14), (260, 18)])).warns_of("elastic buckling load"));
}

#[test]
fn a_given_length_goes_with_a_bare_overhang_and_with_a_large_twist() {
    let in_span = "{ kind = 'point', at = '3 m', factored = '50 kN' }";
    let bare = Trace::of(&beam("span = '6 m', overhang_right = '2 m', effective_length = 2.0", in_span, EC3));
    assert_near(bare.ratio("buckling") * bare.value("M_b_Rd"), 75e6, 1e-9);
    for code in [BS, EC3, IS] {
        let twisting = "{ kind = 'udl', factored = '8 kN/m', eccentricity = '150 mm' }";
        let trace = Trace::of(&beam("span = '8 m', effective_length = '2 m'", twisting, code));
        assert!(trace.ratio("small_twist") > 1.0, "{code}");
    }
}

#[test]
fn an_overhang_in_compression_buckles_with_its_span() {
    let keys = "span = '6 m', overhang_right = '3 m', root = 'held against twist', tip = 'free'";
    let loads = format!("{UDL}, {{ kind = 'axial', factored = '80 kN' }}");
    let with = |length: &str| {
        let keys = format!("{keys}, strut_length_major = '{length}', strut_length_minor = '{length}'");
        Trace::of(&beam(&keys, &loads, BS))
    };
    // The root of cot ka + cot kl = 1/kl.
    let warning = |axis| format!("{axis} axis is given as 6\u{a0}m, but the supports and restraints give 10.45\u{a0}m");
    assert!(["major", "minor"].iter().all(|axis| with("6 m").warns_of(&warning(axis))));
    assert!(!with("10.5 m").warns_of("strut length about"));
    let lengths = format!("{keys}, strut_length_major = '10.5 m', strut_length_minor = '6 m'");
    let stayed =
        |at: &str| Trace::of(&beam(&lengths, &loads, &format!("{BS}[[restraint]]\nflange = 'both'\nat = '{at}'")));
    assert!(stayed("3 m").warns_of("minor axis is given") && !stayed("9 m").warns_of("minor axis is given"));
}

#[test]
fn an_axis_s_own_factor_does_not_hide_a_free_top() {
    let aisc = "code = 'AISC 360-22'\ndesign = 'LRFD'\n";
    let keys = "length = '6 m', ends = 'fixed-free', M_major = '60 kNm', major.factor = 1, minor.factor = 1";
    let analysed = format!("{keys}, axial = '90 kN', second_order = true, direct_analysis = true");
    let trace = Trace::of(&column("UC 203x203x46", &analysed, aisc));
    assert!(trace.value("L_b") == 12e3 && trace.warns_of("perfect fixed-free column"));
    for code in [BS, EC3, IS, aisc] {
        let tie = Trace::of(&column("UC 203x203x46", &format!("{keys}, tension = '50 kN'"), code));
        assert!(tie.warns_of("perfect fixed-free column"), "{code}");
    }
}

#[test]
fn one_long_length_casts_doubt_on_the_other() {
    let keys = "length = '4 m', axial = '100 kN', M_major_top = '90 kNm', M_major_bottom = '-90 kNm'";
    let long_strut = format!("{keys}, major.ends = 'pinned-pinned', minor = {{ factor = 1.3, sway = false }}");
    assert_eq!(Trace::of(&column("UC 203x203x46", &long_strut, BS)).value("m_LT"), 1.0);
    let pinned = |length: &str| {
        let keys = format!("{keys}, ends = 'pinned-pinned', lateral_torsional_length = '{length}'");
        Trace::of(&column("UC 203x203x46", &keys, BS)).warns_of("as a strut")
    };
    let loads = format!("{UDL}, {{ kind = 'axial', factored = '80 kN' }}");
    let span = |more: &str| Trace::of(&beam(&format!("span = '5 m', {more}"), &loads, BS)).warns_of("as a strut");
    assert!(pinned("10 m") && !pinned("4.8 m"));
    assert!(span("effective_length = 2") && !span("effective_length = 1.2"));
    assert!(!span("effective_length = 2, strut_length_minor = '10 m'"));
}

#[test]
fn sway_does_not_ease_a_uniform_moment_under_is_800() {
    let factor = |moments: &str| {
        let keys = format!("length = '3 m', ends = 'fixed-free', axial = '200 kN', {moments}");
        Trace::of(&column("UC 203x203x46", &keys, IS)).value("C_my")
    };
    assert_eq!(factor("M_minor = '26 kNm'"), 1.0);
    assert_eq!(factor("M_minor_bottom = '26 kNm', M_minor_top = '0 kNm'"), 0.9);
}

#[test]
fn second_order_forces_are_doubted_where_they_cannot_be_so() {
    let aisc = |keys: &str, more: &str| {
        let keys = format!("length = '6 m', sway = false, second_order = true, {keys}");
        Trace::of(&column("W10x33", &keys, &format!("code = 'AISC 360-22'\ndesign = 'LRFD'\n{more}")))
    };
    let (moments, between) = ("M_minor_top = '27 kNm', M_minor_bottom = '27 kNm'", "greater between the ends");
    assert!(aisc(&format!("factor = 1.05, axial = '360 kN', {moments}"), "").warns_of(between));
    let envelope = |stations: &[u32]| {
        let row = |(at, bound, moment)| {
            format!("{{ at = '{at} m', envelope = '{bound}', axial = '360 kN', M_minor = '{moment} kNm' }}")
        };
        let rows: Vec<String> = stations.iter().flat_map(|at| [(at, "max", 27), (at, "min", 9)]).map(row).collect();
        aisc("factor = 1", &format!("forces = [{}]", rows.join(", "))).warns_of(between)
    };
    assert!(envelope(&[0, 6]) && !envelope(&[0, 3, 6]));
    let cases = format!("load = [{{ case = 'D', axial = '200 kN' }}, {{ case = 'W', {moments} }}]");
    assert!(aisc("factor = 1", &cases).warns_of("do not add so"));
}
