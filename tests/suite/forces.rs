//! Forces from a frame analysis: typed as `[[forces]]`, and read from a program's export.

mod doubts;
mod export_caveats;
mod exports;
mod same_as_loads;

use crate::support::Trace;

const BS: &str = "code = 'BS 5950-1:2000'\nmaterial = { grade = 'S275' }";
const EC3: &str = "code = 'EC3'\nannex = 'UK'\nmaterial = { grade = 'S355' }";
const AISC: &str = "code = 'AISC 360-22'\ndesign = 'LRFD'\nmaterial = { grade = 'A992' }";
const IS: &str = "code = 'IS 800:2007'\nmaterial = { grade = 'E250' }";
/// Those that cover axial force.
const CODES: &[&str] = &[BS, EC3, AISC, IS, "code = 'EC3'\nannex = 'recommended'\nmaterial = { grade = 'S275' }"];

fn beam(code: &str, keys: &str, more: &str) -> String {
    format!("method = 'beam'\n{code}\nsection = {{ name = 'UB 457x191x67' }}\nbeam = {{ {keys} }}\n{more}\n")
}

fn column(code: &str, keys: &str, more: &str) -> String {
    let column = format!("column = {{ length = '4 m', ends = 'pinned-pinned'{keys} }}");
    format!("method = 'column'\n{code}\nsection = {{ name = 'UC 203x203x60' }}\n{column}\n{more}\n")
}

/// One combination's rows, in m, kN and kNm. `keys` name the numbers after the station.
fn rows<const N: usize>(name: &str, keys: [&str; N], rows: &[(f64, [f64; N])]) -> String {
    let row = |(at, values): &(f64, [f64; N])| {
        let value = |(key, value): (&&str, &f64)| {
            format!("{key} = '{value:.9} {}'\n", if key.starts_with('M') || *key == "torque" { "kNm" } else { "kN" })
        };
        format!(
            "[[forces]]\ncombination = '{name}'\nat = '{at} m'\n{}",
            keys.iter().zip(values).map(value).collect::<String>()
        )
    };
    rows.iter().map(row).collect()
}

/// A span's statics, in m and kN.
#[derive(Default, Clone)]
struct Span {
    length: f64,
    end_moments: [f64; 2],
    /// At each end, varying between.
    spread: [f64; 2],
    /// Each place and size.
    points: Vec<(f64, f64)>,
}

impl Span {
    fn uniform(length: f64, load: f64) -> Self {
        Self { length, spread: [load; 2], ..Self::default() }
    }

    /// The shear and the moment, just past `x` or just before.
    fn at(&self, x: f64, is_past: bool) -> [f64; 2] {
        let (l, [w, far], [left, right]) = (self.length, self.spread, self.end_moments);
        let rise = (far - w) / l;
        let of_points: f64 = self.points.iter().map(|(at, size)| size * (l - at) / l).sum();
        let reaction = w * l / 2.0 + rise * l * l / 6.0 + of_points + (right - left) / l;
        let passed = || self.points.iter().filter(|(at, _)| *at < x || (*at == x && is_past));
        [
            reaction - w * x - rise * x * x / 2.0 - passed().map(|(_, size)| size).sum::<f64>(),
            left + reaction * x
                - w * x * x / 2.0
                - rise * x.powi(3) / 6.0
                - passed().map(|(at, size)| size * (x - at)).sum::<f64>(),
        ]
    }

    /// At equal intervals alone.
    fn evenly(&self, intervals: u32) -> Vec<(f64, [f64; 2])> {
        let stations = (0..=intervals).map(|index| self.length * f64::from(index) / f64::from(intervals));
        stations.map(|x| (x, self.at(x, false))).collect()
    }

    /// The same, and on both sides of each point load, as frame programs give them.
    fn stations(&self, intervals: u32) -> Vec<(f64, [f64; 2])> {
        let mut all = self.evenly(intervals);
        all.retain(|(x, _)| self.points.iter().all(|(at, _)| at != x));
        all.extend(self.points.iter().flat_map(|(at, _)| [false, true].map(|is_past| (*at, self.at(*at, is_past)))));
        all.sort_by(|a, b| a.0.total_cmp(&b.0));
        all
    }
}

const MAJOR: [&str; 2] = ["V_major", "M_major"];

fn ratios(trace: &Trace) -> Vec<(&str, f64)> {
    let mut ratios: Vec<_> = trace
        .list("checks")
        .iter()
        .map(|check| (check["id"].as_str().unwrap(), check["utilisation"].as_f64().unwrap()))
        .collect();
    ratios.sort_by_key(|(id, _)| *id);
    ratios
}

fn greatest_ratio(input: &str) -> f64 {
    ratios(&Trace::of(input)).iter().map(|(_, ratio)| *ratio).fold(0.0, f64::max)
}

/// The eigenvalue analysis meshes the two a little differently, which sets the tolerance.
#[track_caller]
fn assert_same_ratios(by_forces: &str, by_loads: &str) {
    let traces = [by_forces, by_loads].map(Trace::of);
    let [found, expected] = traces.each_ref().map(ratios);
    let is_same = |(a, b): (&(&str, f64), &(&str, f64))| a.0 == b.0 && (a.1 - b.1).abs() <= 1e-4 * b.1;
    assert!(
        found.len() == expected.len() && found.iter().zip(&expected).all(is_same),
        "{found:?}\n{expected:?}\n{by_forces}"
    );
    // Loads say that they are upward, but forces only suggest it.
    let is_new = |warning: &&serde_json::Value| {
        !traces[1].list("warnings").contains(warning) && !warning.as_str().unwrap().starts_with("The load is upward")
    };
    assert_eq!(traces[0].list("warnings").iter().find(is_new), None, "{by_forces}");
}
