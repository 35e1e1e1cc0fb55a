//! Beams to which a code's rules give more than the elastic buckling load. Each critical moment here is from a separate
//! finite-element solution of Vlasov's equations, with the code's own modulus.

use crate::beam::input;
use crate::support::{Trace, assert_near, edited};

const BS: &str = "code = 'BS 5950-1:2000'\n";
const EC3: &str = "code = 'EC3'\nannex = 'UK'\n";
const IS: &str = "code = 'IS 800:2007'\n";
const LRFD: &str = "code = 'AISC 360-22'\ndesign = 'LRFD'\n";
const ASD: &str = "code = 'AISC 360-22'\ndesign = 'ASD'\n";
const LIGHT: &str = "name = 'UB 406x140x39'";
const OVERSTATED: &str = "overstate this beam's buckling resistance";

fn beam(code: &str, section: &str, keys: &str, loads: &str, restraints: &str) -> Trace {
    let grade = match code {
        LRFD | ASD => "A992",
        IS => "E350",
        _ => "S355",
    };
    let restraints = if restraints.is_empty() { String::new() } else { format!("restraint = [{restraints}]") };
    Trace::of(&(edited(&input(section, keys, loads), &[("S275", grade)]) + code + &restraints))
}

fn point(size: u32, at: u32, height: &str) -> String {
    format!("{{ kind = 'point', factored = '{size} kN', at = '{at} m', height = '{height}' }}")
}

/// `critical` is in kNm, for a modulus of 205 kN/mm². The codes' own are within 2.5% of that.
#[track_caller]
fn assert_fails_elastically(keys: &str, loads: &str, restraints: &str, critical: f64) {
    for (code, id) in [(BS, "M_elastic"), (IS, "M_elastic"), (LRFD, "M_elastic"), (EC3, "M_cr")] {
        let trace = beam(code, LIGHT, keys, loads, restraints);
        assert_eq!(trace.verdict(), "fail", "{code}");
        assert_near(trace.value(id), critical * 1e6 * trace.value("E") / 205e3, 0.01);
    }
}

#[test]
fn a_cantilever_tips_over_about_its_held_compression_flange() {
    let keys = "span = '4 m', supports = 'cantilever', root = 'built in', tip = 'free'";
    let held = "{ flange = 'bottom', from = 'left', to = 'right' }";
    assert_fails_elastically(keys, &point(45, 4, "top"), held, 90.7 * 205.0 / 210.0);
    let longer = keys.replace("4 m", "8 m");
    assert_fails_elastically(&longer, &point(31, 8, "shear centre"), held, 226.0 * 205.0 / 210.0);
    for code in [BS, IS, LRFD, EC3] {
        let hung = beam(code, LIGHT, keys, &point(45, 4, "bottom"), held);
        assert!(hung.verdict() == "pass" && !hung.has("M_elastic"), "{code}");
    }
}

#[test]
fn a_load_on_a_post_is_not_held_by_the_flange_under_it() {
    let (span, load) = ("span = '6 m'", point(140, 3, "600 mm"));
    assert_fails_elastically(span, &load, "{ flange = 'top', at = '3 m' }", 114.0);
    assert_fails_elastically(span, &load, "{ flange = 'top', from = 'left', to = 'right' }", 123.0 * 205.0 / 210.0);
    for code in [BS, EC3] {
        assert!(!beam(code, LIGHT, span, &load, "{ flange = 'both', at = '3 m' }").has("M_elastic"));
        let restrained = |load: &str| Trace::of(&(input(LIGHT, "span = '6 m', restrained = true", load) + code));
        assert!(
            restrained(&load).warns_of("stands clear") && !restrained(&point(140, 3, "top")).warns_of("stands clear")
        );
    }
}

#[test]
fn a_small_change_of_input_does_not_hide_the_post() {
    let (post, deck) = (point(140, 3, "600 mm"), "{ flange = 'top', from = '0 m', to = '6 m' }");
    let axial = |size: i32| format!("{{ kind = 'axial', factored = '{size} kN' }}");
    let cases = [
        ("span = '6 m'", format!("{post}, {}", axial(-1))),
        ("span = '6 m', seating = 'bottom flange fixed'", post.clone()),
    ];
    for (keys, loads) in cases {
        assert_near(beam(BS, LIGHT, keys, &loads, deck).ratio("elastic_buckling"), 210.0 / 123.0 * 210.0 / 205.0, 0.01);
    }
    let overhang =
        |code| beam(code, LIGHT, "span = '6 m', overhang_right = '0.5 m', effective_length = 2.5", &post, deck);
    assert!(overhang(BS).warns_of("tip as free") && overhang(EC3).verdict() == "fail");
    for keys in ["span = '6 m'", "span = '6 m', strut_length_minor = '6 m'"] {
        let strut = beam(BS, LIGHT, keys, &format!("{}, {}", point(70, 3, "600 mm"), axial(105)), deck);
        assert_near(strut.ratio("elastic_buckling"), 1.13, 0.02);
    }
    let held_tip = "span = '6 m', overhang_right = '3.5 m', root = 'held against twist', tip = 'both', \
                    strut_length_major = '12.5 m', strut_length_minor = '6 m'";
    let (loads, long_deck) = (format!("{}, {}", point(95, 3, "650 mm"), axial(50)), deck.replace("6 m", "9.5 m"));
    assert_near(beam(BS, LIGHT, held_tip, &loads, &long_deck).ratio("elastic_buckling"), 1.06, 0.01);
    let cantilever = "span = '3 m', supports = 'cantilever', effective_length = 1.4";
    assert!(beam(BS, LIGHT, cantilever, &point(20, 3, "600 mm"), "").warns_of("tip as free"));
    assert!(beam(BS, LIGHT, "span = '6 m'", &point(150, 3, "440 mm"), deck).warns_of(OVERSTATED));
}

#[test]
fn forces_from_an_analysis_are_guarded_as_loads_are() {
    let rows = |name: &str, axial: u32, load: f64| {
        let row = |(at, shear, arm): (u32, f64, f64)| {
            let [shear, moment] = [shear, arm].map(|share| share * load);
            format!(
                "{{ combination = '{name}', at = '{at} m', axial = '{axial} kN', V_major = '{shear} kN', M_major = '{moment} kNm' }}"
            )
        };
        [(0, 0.5, 0.0), (3, 0.5, 1.5), (3, -0.5, 1.5), (6, -0.5, 0.0)].map(row).join(", ")
    };
    let analysed = |is_restrained: bool, height: i32, rows: &str| {
        let deck = if is_restrained { "" } else { "restraint = [{ flange = 'top', from = '0 m', to = '6 m' }]" };
        let forces = format!("analysis.load_height = '{height} mm'\nforces = [{rows}]\n{deck}");
        let keys = format!("span = '6 m', restrained = {is_restrained}");
        Trace::of(&edited(&input(LIGHT, &keys, ""), &[("load = []", &forces), ("S275", "S355")]))
    };
    let post = rows("A", 0, 140.0);
    assert_near(analysed(false, 600, &post).ratio("elastic_buckling"), 210.0 / 123.0 * 210.0 / 205.0, 0.01);
    let both = format!("{}, {}", rows("A", 0, 71.0), rows("B", 105, 70.0));
    assert_near(analysed(false, 600, &both).ratio("elastic_buckling"), 1.13, 0.02);
    assert!(
        analysed(true, 600, &post).warns_of("stands clear") && !analysed(true, -600, &post).warns_of("stands clear")
    );
    assert!(analysed(false, 600, "{ M_major = '210 kNm', V_major = '70 kN' }").warns_of("stands clear"));
    let level = "analysis.load_height = '600 mm'\nforces = [{ M_major = '165 kNm', V_major = '55 kN' }]\n\
                 restraint = [{ flange = 'top', from = 'left', to = 'right' }]";
    let eurocode = edited(&input(LIGHT, "span = '6 m'", ""), &[("load = []", level)]) + EC3;
    assert!(Trace::of(&eurocode).warns_of("stands clear"));
}

#[test]
fn a_restraint_over_a_tip_load_leaves_the_bottom_flange_free() {
    let keys = "span = '4 m', overhang_right = '2 m', root = 'held against twist', tip = 'top flange held'";
    let trace = beam(BS, LIGHT, keys, &point(70, 6, "top"), "{ flange = 'top', at = '6 m' }");
    assert!(trace.ratio("buckling") < 1.0);
    assert_near(trace.ratio("elastic_buckling"), 140.0 / 107.0, 0.01);
}

#[test]
fn chapter_f_is_held_to_the_elastic_load() {
    let unequal = "shape = 'welded I', depth = '800 mm', width = '350 mm', flange = '20 mm', web = '14 mm', \
                   bottom_width = '200 mm', bottom_flange = '16 mm'";
    let cases = [
        (
            "name = 'W24x55'",
            "span = '5 m', supports = 'fixed', Lb = '16.4 ft'",
            "{ kind = 'point', factored = '400 kN', at = '2.5 m', height = 'top' }",
            250.0 / 210.0,
        ),
        ("name = 'W24x55'", "span = '4 m'", "{ kind = 'udl', factored = '195 kN/m', height = 'top' }", 390.0 / 377.0),
        (unequal, "span = '9 m', Lb = '9 m'", "{ kind = 'point', factored = '720 kN', at = '4.5 m' }", 1620.0 / 1363.0),
    ];
    for (section, keys, load, ratio) in cases {
        let trace = beam(LRFD, section, keys, load, "");
        assert!(trace.ratio("buckling") < 1.0, "{keys}");
        assert_near(trace.ratio("elastic_buckling"), ratio, 0.01);
    }
    let near_the_middle = ["3.6", "5.4"].map(|at| format!("{{ kind = 'point', factored = '148 kN', at = '{at} m' }}"));
    let built_in = beam(LRFD, "name = 'W18x50'", "span = '9 m', supports = 'fixed'", &near_the_middle.join(", "), "");
    assert_near(built_in.ratio("elastic_buckling"), 1.06, 0.01);
    let at_working_load = beam(ASD, cases[0].0, cases[0].1, &cases[0].2.replace("400", "250"), "");
    assert_near(at_working_load.ratio("elastic_buckling"), cases[0].3, 0.01);

    let overhang = "span = '8 m', overhang_right = '3 m', Lb = '3 m'";
    let trace = beam(LRFD, "name = 'W30x90'", overhang, &point(260, 11, "top"), "");
    assert!(trace.value("M_n_top") < 556e6);
}

#[test]
fn a_support_of_unknown_stiffness_gives_a_warning_and_no_check() {
    let udl = "{ kind = 'udl', factored = '6 kN/m', height = 'top' }";
    let cases = [
        ("span = '6 m', overhang_right = '1 m', root = 'top flange held', tip = 'free'", udl.to_owned()),
        ("span = '5 m', seating = 'resting'", format!("{udl}, {}", point(150, 0, "top"))),
        ("span = '2 m', supports = 'cantilever', root = 'held against twist', tip = 'free'", point(30, 2, "top")),
    ];
    for (keys, loads) in &cases {
        let trace = beam(BS, LIGHT, keys, loads, "");
        assert!(trace.verdict() == "pass" && trace.warns_of("not made a check"), "{keys}");
    }
    let loose =
        "span = '4 m', overhang_left = '0.8 m', overhang_right = '0.8 m', root = 'top flange held', tip = 'free'";
    assert!(beam(BS, LIGHT, loose, udl, "").warns_of("rolling over"));
    assert!(!beam(BS, LIGHT, cases[0].0, &cases[1].1, "").warns_of("can tip it over"));
    assert!(beam(EC3, LIGHT, cases[1].0, &cases[1].1, "").warns_of("can tip it over"));
    assert!(!beam(BS, LIGHT, cases[1].0, udl, "").warns_of(OVERSTATED));
}

#[test]
fn ordinary_beams_that_only_just_pass_are_left_alone() {
    let mut rng = fastrand::Rng::with_seed(23);
    let layouts = [
        "span = '# m'",
        "spans = ['# m', '# m']",
        "span = '# m', ends_on_plan = 'partly fixed'",
        "span = '3 m', supports = 'cantilever', root = 'built in', tip = 'free'",
        "span = '# m', overhang_right = '1.5 m', root = 'held against twist', tip = 'both'",
    ];
    for _ in 0..40 {
        let (code, section) = ([BS, IS][rng.usize(..2)], [LIGHT, "name = 'UC 203x203x46'"][rng.usize(..2)]);
        let keys = layouts[rng.usize(..layouts.len())].replace('#', &rng.u32(4..9).to_string());
        let held = ["", "{ flange = 'top', every = '1.4 m' }"][rng.usize(..2)];
        let under = |size: f64| {
            beam(code, section, &keys, &format!("{{ kind = 'udl', factored = '{size} kN/m', height = 'top' }}"), held)
        };
        let trace = under(0.98 / under(1.0).ratio("buckling"));
        assert!(!trace.warns_of(OVERSTATED), "{code}{section}, {keys}, {held}");
    }
}

#[test]
fn a_critical_moment_that_needs_rigid_restraints_is_doubted() {
    let warns = |places: &str| {
        let (udl, held) =
            ("{ kind = 'udl', factored = '34 kN/m', height = 'top' }", format!("{{ flange = 'top', {places} }}"));
        beam(EC3, "name = 'UB 457x191x67'", "span = '8 m'", udl, &held).warns_of("fix the flange on plan")
    };
    assert!(warns("at = ['0.4 m', '7.6 m']") && warns("at = ['0.8 m']"));
    assert!(!warns("at = '4 m'") && !warns("every = '1.5 m'") && !warns("every = '0.6 m'"));
}

#[test]
fn an_end_is_fixed_only_as_far_as_the_input_says() {
    let udl = |size: f64| format!("{{ kind = 'udl', factored = '{size} kN/m', height = 'top' }}");
    for (warping, critical) in [("none", 73.7e6), ("both", 151.0e6)] {
        let keys = format!("span = '6 m', ends_on_plan = 'fixed', warping_fixed = '{warping}'");
        assert_near(beam(EC3, LIGHT, &keys, &udl(26.0), "").value("M_cr"), critical, 0.01);
    }
    // The deck holds the flange that is compressed at the ends already.
    let keys = "spans = ['9 m', '9 m'], ends_on_plan = 'compression flange fixed'";
    let deck = "{ flange = 'top', from = 'left', to = 'right' }";
    assert_near(beam(EC3, LIGHT, keys, &udl(14.85), deck).value("M_cr"), 182.3e6, 0.01);
}

#[test]
fn an_upward_load_at_the_shear_centre_tips_a_beam_about_its_deck() {
    let loads =
        "{ kind = 'udl', factored = '30 kN/m', height = 'top' }, { kind = 'point', factored = '-140 kN', at = '5 m' }";
    let propped = beam(EC3, LIGHT, "span = '10 m'", loads, "{ flange = 'top', from = 'left', to = 'right' }");
    assert_eq!(propped.verdict(), "fail");
    assert_near(propped.value("M_cr"), 52.1e6, 0.01);
    for code in [EC3, BS, IS, LRFD] {
        let warns =
            |loads: &str| beam(code, LIGHT, "span = '10 m', restrained = true", loads, "").warns_of("pushes up");
        assert!(warns(loads) && !warns(&loads.replace("at = '5 m'", "at = '5 m', height = 'top'")), "{code}");
    }
}

#[test]
fn suction_that_the_weight_outweighs_does_not_tip_a_roof_beam() {
    let loads =
        "{ kind = 'udl', case = 'dead', working = '12 kN/m' }, { kind = 'udl', case = 'wind', working = '-3 kN/m' }";
    let roof =
        beam(EC3, LIGHT, "span = '8 m', M_cr = '48 kNm'", loads, "{ flange = 'top', from = 'left', to = 'right' }");
    assert_eq!(roof.verdict(), "pass");
}

#[test]
fn an_end_span_that_only_hogs_further_in_keeps_its_fixed_flange() {
    let loads =
        "{ kind = 'udl', case = 'dead', working = '8 kN/m' }, { kind = 'udl', case = 'imposed', working = '25 kN/m' }";
    let keys = "spans = ['6 m', '6 m', '6 m'], ends_on_plan = 'compression flange fixed'";
    assert!(![EC3, BS, IS].iter().any(|code| beam(code, LIGHT, keys, loads, "").warns_of("is usually")));
}

#[test]
fn the_flange_that_is_fixed_on_plan_does_not_change_with_the_loading() {
    let run = |code: &str, keys: &str, loads: &str| {
        let keys = format!("span = '8 m', ends_on_plan = 'compression flange fixed'{keys}");
        beam(code, "name = 'UB 406x178x60'", &keys, loads, "")
    };
    let built_in = run(EC3, ", supports = 'fixed'", "{ kind = 'point', factored = '230 kN', at = '4 m' }");
    assert_near(built_in.value("M_cr"), 221.0e6, 0.01);
    assert!(!built_in.warns_of("is usually"));

    let ends = ["left", "right"].map(|at| format!("{{ kind = 'moment', at = '{at}', factored = '-160 kNm' }}"));
    let hogging = format!("{{ kind = 'udl', factored = '44 kN/m' }}, {}", ends.join(", "));
    let cases = |wind: i32| {
        let loads = [("dead", 5), ("imposed", 10), ("wind", wind)];
        loads.map(|(case, size)| format!("{{ kind = 'udl', case = '{case}', working = '{size} kN/m' }}")).join(", ")
    };
    // These are the critical moments with the flange fixed that gives the least.
    for (loads, critical) in [(hogging, 160.4e6), (cases(-18), 151.9e6)] {
        let eurocode = run(EC3, "", &loads);
        assert!(eurocode.verdict() == "fail" && eurocode.value("M_cr") <= critical, "{loads}");
        assert!([EC3, BS, IS].iter().all(|code| run(code, "", &loads).warns_of("compresses the bottom one")));
    }
    assert!(![EC3, BS, IS].iter().any(|code| run(code, "", &cases(-1)).warns_of("is usually")));
}
