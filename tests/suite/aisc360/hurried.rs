//! Plausible inputs that could pass quietly when they should not.

use super::reference::*;
use super::traps::w18x50;
use super::*;

const CANTILEVER: &str = "supports = \"cantilever\"\nroot = \"built in\"\ntip = \"free\"";

fn post(lines: &str) -> Input {
    member("column", "W10X49", format!("length = \"14 ft\"\n{lines}\n"))
}

#[test]
fn moments_worked_from_loads_are_amplified_whatever_the_input_says() {
    let strut = |lines| beam("W10X33", 14.0).with(lines).with("second_order = true").load("axial", "", "100 kip", "");
    for (lines, length) in [("", 168.0), (CANTILEVER, 336.0)] {
        let trace = strut(lines).load("udl", "", "0.2 kip/ft", "").lrfd();
        assert_exact(trace.value("B_1x"), 1.0 / (1.0 - 100.0 / (euler(length) * 171.0)));
        assert!(trace.warns_of("B1 is applied"));
    }
    assert!(!strut("").load("moment", "", "20 kip·ft", "at = \"left\"").lrfd().has("B_1x"));
}

#[test]
fn second_order_end_moments_may_miss_a_greater_one_between_them() {
    let bent = |bottom: i32| {
        let moments = format!("My_top = \"10 kip·ft\"\nMy_bottom = \"{bottom} kip·ft\"");
        column("W10X33", 14.0).with("axial = \"150 kip\"\nsecond_order = true").with(&moments).lrfd()
    };
    assert!(bent(9).warns_of("greater between the ends"));
    assert!(bent(-9).list("warnings").is_empty() && !bent(-9).has("B_1y"));
}

#[test]
fn the_direct_analysis_method_takes_k_as_one() {
    let framed =
        "K = 1\nsway = true\nsecond_order = true\naxial = \"100 kip\"\nMx_top = \"50 kip·ft\"\nMy_top = \"1 kip·ft\"";
    assert!(post(framed).lrfd().warns_of("gives 1.2"));
    assert!(post(framed).with("direct_analysis = true").lrfd().list("warnings").is_empty());
    assert!(post("ends = \"fixed\"\naxial = \"100 kip\"\ndirect_analysis = true").lrfd().warns_of("K = 1"));
}

#[test]
fn a_cantilever_column_given_by_its_factor_is_no_stronger_than_by_its_ends() {
    let loads = "axial = \"10 kip\"\nMx_bottom = \"50 kip·ft\"\nsecond_order = true";
    let [by_factor, by_ends] = ["K = 2.1", "ends = \"fixed-free\""].map(|ends| post(ends).with(loads).lrfd());
    assert_eq!(by_factor.value("C_b"), 1.0);
    assert_exact(size(&by_factor, "L_cz", "ft"), 28.0);
    assert_exact(by_factor.ratio("interaction"), by_ends.ratio("interaction"));
}

/// Under a uniform moment a cantilever is half of a span that is held at its ends.
#[test]
fn a_couple_on_a_free_tip_doubles_the_length() {
    let cantilever = beam("W18X50", 12.0).with(CANTILEVER);
    for kind in ["couple", "moment"] {
        let trace = cantilever.clone().load(kind, "", "50 kip·ft", "at = \"right\"").lrfd();
        assert_exact(size(&trace, "M_n", "kip·in"), w18x50(24.0, 1.0));
    }
    assert_exact(size(&cantilever.load("point", "", "5 kip", "at = \"right\"").lrfd(), "L_b", "ft"), 12.0);
}

#[test]
fn another_codes_effective_length_factor_is_warned_of_and_takes_no_cb() {
    let loaded = |lines| beam("W18X50", 30.0).with(lines).load("udl", "", "1 kip/ft", "").lrfd();
    let fixed = loaded("effective_length = 0.7");
    assert!(fixed.warns_of("Lb is given as 21"));
    assert_exact(size(&fixed, "M_n", "kip·in"), w18x50(21.0, 1.0));
    assert!(loaded("supports = \"cantilever\"\nLb = \"10 ft\"").warns_of("Lb is given as 10"));
    assert!(loaded("Lb = \"10 ft\"").list("warnings").is_empty());
}

#[test]
fn an_hss_does_not_warp_so_its_overhang_needs_no_built_in_root() {
    let input =
        beam("HSS8X4X1/4", 10.0).with("overhang_right = \"3 ft\"\nroot = \"held against twist\"\ntip = \"free\"");
    assert!(has_check(&input.udl([0.5, 0.5]).lrfd(), "buckling"));
}

#[test]
fn a_grade_that_the_shape_is_not_made_in_is_warned_of() {
    let is_doubted = |name, grade| column(name, 10.0).steel(grade).axial([5.0, 5.0]).lrfd().warns_of("The grade");
    assert!(is_doubted("Pipe6STD", "A992") && is_doubted("Pipe6STD", "A500 C") && !is_doubted("Pipe6STD", "A53 B"));
    assert!(is_doubted("HSS6X6X1/4", "A992") && !is_doubted("HSS6X6X1/4", "A500 B"));
    assert!(is_doubted("W8X31", "A1085") && !is_doubted("W8X31", "A36") && !is_doubted("HSS6X6X1/4", "S355"));
}

#[test]
fn the_first_page_says_which_snow_load_it_needs() {
    let roof = beam("W18X50", 20.0).braced().udl([1.0, 0.0]);
    assert!(!leaves_unchecked(&roof.lrfd(), "snow"));
    assert!(leaves_unchecked(&roof.load("udl", "snow", "1 kip/ft", "").lrfd(), "before ASCE 7-22"));
}

#[test]
fn uplift_on_a_restrained_beam_names_a_table_that_exists_and_asd_forces_are_not_called_factored() {
    let [lrfd, asd] = beam("W18X50", 30.0).braced().udl([0.2, 0.0]).load("uniform", "W", "-1 klf", "").both();
    assert!(lrfd.warns_of("[[restraint]]") && lrfd.warns_of("factored uplift"));
    assert!(asd.warns_of("ASD-level uplift"));
}

#[test]
fn a_section_s_mass_may_be_given_as_its_weight() {
    let input = "method = 'beam'\ncode = 'AISC 360-22'\ndesign = 'LRFD'\nsection = { name = 'W16x26', mass = '27 lb/ft' }\n\
                 material.grade = 'A992'\nbeam = { span = '20 ft', self_weight = true }\n\
                 load = [{ kind = 'udl', case = 'D', working = '0.2 kip/ft' }]";
    assert_exact(Trace::of(input).value("w_s"), 27.0 * 4.448_221_615_260_5 / 304.8);
    assert!(Trace::of(&input.replace("27 lb", "16 lb")).warns_of("Mass per length is given"));
}
