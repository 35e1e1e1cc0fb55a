use super::*;

const E: f64 = 210e3;
const G: f64 = 81e3;
const CENTRE: Motion = Motion::Sideways { height: 0.0 };
const BUILT_IN: [Motion; 4] = [CENTRE, Motion::Twist, Motion::TurningOnPlan { height: 0.0 }, Motion::Warping];

fn braces(places: &[f64], motions: &[Motion]) -> Vec<Brace> {
    places.iter().flat_map(|z| motions.iter().map(|motion| Brace::at(*z, *motion))).collect()
}

/// An IPE 300 on forks at the ends of these bays.
fn ipe(bays: &[f64]) -> Slender {
    let braces = braces(bays, &[CENTRE, Motion::Twist]);
    Slender {
        bays: bays.into(),
        bending: E * 604e4,
        torsion: G * 20.7e4,
        warping: E * 125.9e9,
        monosymmetry: 0.0,
        braces,
    }
}

fn point(z: f64, size: f64, height: f64) -> Raised {
    Raised { from: z, to: z, sizes: [size; 2], height }
}

fn mode(member: &Slender, moment: impl Fn(f64) -> f64, loads: &[Raised], fineness: f64) -> Mode {
    let breaks: Vec<f64> = loads.iter().flat_map(|load| [load.from, load.to]).collect();
    match member.buckle_finely(
        &Bent { moment: &moment, breaks: &breaks, loads, axial: Axial::default() },
        [1.0, 1e13],
        fineness,
    ) {
        Stability::Buckles(mode) => mode,
        other => panic!("{other:?}"),
    }
}

fn uniformly_bent(axial: Axial) -> Bent<'static> {
    Bent { moment: &|_| 1.0, breaks: &[], loads: &[], axial }
}

fn critical(member: &Slender, moment: impl Fn(f64) -> f64, loads: &[Raised]) -> f64 {
    mode(member, moment, loads, 1.0).factor
}

fn uniform(member: &Slender, length: f64) -> f64 {
    let (euler, z_j) = (PI * PI * member.bending / (length * length), member.monosymmetry);
    euler * ((member.warping / member.bending + member.torsion / euler + z_j * z_j).sqrt() + z_j)
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found / expected - 1.0).abs() <= tolerance, "{found} is not within {tolerance} of {expected}");
}

#[test]
fn uniform_moment_gives_the_closed_forms() {
    for (length, monosymmetry) in [(500.0, 0.0), (5e3, 0.0), (40e3, 0.0), (5e3, 100.0), (5e3, -100.0)] {
        let free = Slender { monosymmetry, ..ipe(&[0.0, length]) };
        assert_near(critical(&free, |_| 1.0, &[]), uniform(&free, length), 1e-4);
        let fixed = Slender { braces: braces(&[0.0, length], &BUILT_IN), ..free.clone() };
        assert_near(critical(&fixed, |_| 1.0, &[]), uniform(&free, length / 2.0), 3e-4);
        // This cantilever is half of a span on forks, whose middle does not warp.
        let mut half = Slender { braces: braces(&[0.0], &BUILT_IN[..3]), ..free.clone() };
        half.braces.push(Brace::at(length, Motion::Warping));
        assert_near(critical(&half, |_| 1.0, &[]), uniform(&free, 2.0 * length), 1e-4);
    }
    // A stub that is free to warp at both ends twists at one rate.
    let stub = Slender { braces: braces(&[0.0], &BUILT_IN[..3]), ..ipe(&[0.0, 200.0]) };
    assert_near(critical(&stub, |_| 1.0, &[]), (3.0 * stub.bending * stub.torsion).sqrt() / 200.0, 1e-3);
}

/// Timoshenko and Gere, Theory of Elastic Stability, chapter 6.
#[test]
fn a_narrow_rectangle_gives_timoshenkos_factors() {
    let length = 4e3;
    let span = Slender { warping: 0.0, ..ipe(&[0.0, length]) };
    let cantilever = Slender { braces: braces(&[0.0], &BUILT_IN), ..span.clone() };
    let unit = (span.bending * span.torsion).sqrt() / (length * length);
    assert_near(critical(&span, |z| z.min(length - z) / 2.0, &[point(2e3, 1.0, 0.0)]), 16.94 * unit, 5e-4);
    assert_near(critical(&span, |z| z * (length - z) / (2.0 * length), &[]), 28.3 * unit, 1e-3);
    assert_near(critical(&cantilever, |z| z - length, &[]), 4.013 * unit, 5e-4);
    assert_near(critical(&cantilever, |z| -(z - length).powi(2) / (2.0 * length), &[]), 12.85 * unit, 5e-4);
}

/// The Effect of Steel Beam Elastic Restraint on the Critical Moment of Lateral Torsional Buckling, Materials 15, 1275.
#[test]
fn loads_on_the_top_flange_agree_with_ltbeamn() {
    let (beam, l) = (ipe(&[0.0, 5e3]), 5e3);
    let central = |z: f64| z.min(l - z) / 2.0;
    let load = [point(l / 2.0, 1.0, 150.0)];
    assert_near(critical(&beam, central, &load) * l / 4.0, 111.19e6, 0.005);
    assert_near(critical(&beam, |z| central(z) - l / 8.0, &load) * l / 8.0, 87.76e6, 0.005);
    let spread = [Raised { from: 0.0, to: l, sizes: [1.0; 2], height: 150.0 }];
    assert_near(critical(&beam, |z| z * (l - z) / 2.0 - l * l / 12.0, &spread) * l * l / 12.0, 124.34e6, 0.005);
}

#[test]
fn a_flange_held_throughout_makes_the_section_twist_about_it() {
    let (mut beam, a) = (ipe(&[0.0, 6e3]), 145.0);
    beam.braces.push(Brace { from: 0.0, to: 6e3, against: Motion::Sideways { height: a } });
    let closed_form = (beam.torsion + (PI / 6e3).powi(2) * (beam.warping + beam.bending * a * a)) / (2.0 * a);
    let hogging = mode(&beam, |_| -1.0, &[], 1.0);
    assert_near(hogging.factor, closed_form, 1e-4);
    assert!(hogging.sideways(2100.0, a).abs() < 1e-9 * hogging.sideways(2100.0, -a).abs());
    assert_near(hogging.sideways(1e3, -a) / hogging.sideways(3e3, -a), 0.5, 1e-3);
    assert!(matches!(beam.buckle(&uniformly_bent(Axial::default()), 1e13, 1e13), Stability::Stable));
}

#[test]
fn only_a_brace_on_the_compression_flange_halves_the_length() {
    let braced = |height| {
        let mut beam = ipe(&[0.0, 8e3]);
        beam.braces.push(Brace::at(4e3, Motion::Sideways { height }));
        critical(&beam, |_| 1.0, &[])
    };
    let beam = ipe(&[0.0, 8e3]);
    assert_near(braced(145.0), uniform(&beam, 4e3), 3e-4);
    assert!((uniform(&beam, 8e3)..0.7 * uniform(&beam, 4e3)).contains(&braced(-145.0)));
}

#[test]
fn the_lowest_of_many_close_modes_is_found() {
    let bays: Vec<f64> = (0..=12).map(|bay| 4e3 * f64::from(bay)).collect();
    assert_near(critical(&ipe(&bays), |_| 1.0, &[]), uniform(&ipe(&bays), 4e3), 1e-4);
    // Built-in supports part the bays, so that each has a mode of its own, and one is a shade the lowest.
    let apart = Slender { braces: braces(&bays, &BUILT_IN), ..ipe(&bays) };
    let found = mode(&apart, |z| if (28e3..32e3).contains(&z) { 1.0001 } else { 1.0 }, &[], 1.0);
    assert_near(found.factor * 1.0001, critical(&apart, |_| 1.0, &[]), 1e-6);
    assert!(found.sideways(30e3, 0.0).abs() > 100.0 * found.sideways(2e3, 0.0).abs());
}

#[test]
fn a_spring_gives_the_effective_length_that_it_is_made_for() {
    for (warping, effective) in [(E * 125.9e9, 5.6e3), (E * 125.9e9, 10e3), (0.0, 6.6e3)] {
        let mut beam = Slender { warping, ..ipe(&[0.0, 5e3]) };
        let spring = Motion::TwistElastically { stiffness: beam.spring_for(5e3, effective) };
        beam.braces = braces(&[0.0, 5e3], &[Motion::Sideways { height: -145.0 }, spring]);
        assert_near(critical(&beam, |_| 1.0, &[]), uniform(&beam, effective), 1e-4);
    }
}

#[test]
fn a_beam_that_can_roll_over_is_a_mechanism() {
    let beam = Slender { braces: braces(&[0.0, 5e3], &[Motion::Sideways { height: 145.0 }]), ..ipe(&[0.0, 5e3]) };
    match beam.buckle(&uniformly_bent(Axial::default()), 1e13, 1e13) {
        Stability::Mechanism => {}
        Stability::Buckles(mode) => assert!(mode.factor < 1e-4 * uniform(&beam, 5e3)),
        Stability::Stable => panic!("it stands"),
    }
}

#[test]
fn a_finer_mesh_changes_little() {
    let mut random = fastrand::Rng::with_seed(1993);
    for case in 0..60 {
        let span = 2e3 + 10e3 * random.f64();
        let length = span * if random.bool() { 1.0 } else { 1.1 + 0.4 * random.f64() };
        let mut beam = ipe(&[0.0, span]);
        beam.bays.extend((length > span).then_some(length));
        beam.warping *= [1.0, 1.0, 0.02, 0.0][case % 4];
        beam.monosymmetry = if case % 4 == 1 { 200.0 * random.f64() - 100.0 } else { 0.0 };
        beam.braces.extend(random.bool().then_some(Brace::at(0.0, Motion::Warping)));
        for _ in 0..random.usize(..4) {
            let (from, against) =
                (length * random.f64(), Motion::Sideways { height: if random.bool() { 145.0 } else { -145.0 } });
            let to = if case % 4 < 2 && random.bool() { from + (length - from) * random.f64() } else { from };
            beam.braces.push(Brace { from, to, against });
        }
        let (at, tip, end) = (span * random.f64(), random.f64(), span * (0.3 * random.f64() - 0.2));
        let moment = |z: f64| match z < span {
            true => {
                (z * (span - at)).min(at * (span - z)) / span + end * (1.0 - z / span)
                    - tip * (length - span) * z / span
            }
            false => -tip * (length - z),
        };
        let loads = [point(at, 1.0, 150.0), point(length, tip, 150.0)];
        let [usual, fine] = [1.0, 3.0].map(|fineness| mode(&beam, moment, &loads, fineness).factor);
        assert!((usual / fine - 1.0).abs() < 0.002, "case {case}: {usual} against {fine}");
    }
}

#[test]
fn axial_force_with_uniform_moment_gives_the_closed_form() {
    // On forks: (M − N·z0)² = (Pz − N)(GJ + Pw − N·r0² + 2M·zj), with the shear centre z0 above the centroid.
    let (length, gyration) = (5e3, 16_600.0);
    for (share, z_0, monosymmetry) in [(2e-3, 0.0, 0.0), (-2e-3, 0.0, 0.0), (3e-3, 60.0, 70.0), (-1e-3, -60.0, -70.0)] {
        let beam = Slender { monosymmetry, ..ipe(&[0.0, length]) };
        let bent = uniformly_bent(Axial { compression: share, height: -z_0, gyration });
        let Stability::Buckles(Mode { factor: moment, .. }) = beam.buckle(&bent, 1e13, 1e13) else { panic!("{share}") };
        let (force, wave) = (share * moment, PI * PI / (length * length));
        let twisting =
            beam.torsion + wave * beam.warping - force * (gyration + z_0 * z_0) + 2.0 * moment * monosymmetry;
        assert_near((moment - force * z_0).powi(2), (wave * beam.bending - force) * twisting, 2e-4);
    }
}
