//! A section's name as people and programs write it, taken apart.

use super::Family;
use super::family::FAMILIES;

#[derive(Debug, Clone)]
pub struct Name {
    /// Those of the family, in lower case.
    pub(super) letters: String,
    /// What tells apart sections of one size: a pipe's weight, or the P of `ISLB(P) 100`.
    pub(super) variant: &'static str,
    pub(super) sizes: Vec<f64>,
}

const UNITS: [&str; 6] = ["kg/m", "kg", "lb/ft", "plf", "mm", "dia"];
const FRACTIONS: [(char, &str); 7] =
    [('½', " 1/2"), ('¼', " 1/4"), ('¾', " 3/4"), ('⅛', " 1/8"), ('⅜', " 3/8"), ('⅝', " 5/8"), ('⅞', " 7/8")];

/// Each kind of metric hollow section, with what else it is called: by German tables, and in front of `HF` or `CF`.
const TUBES: [[&str; 3]; 3] = [["rhs", "rro", "rh"], ["shs", "qro", "sh"], ["chs", "ro", "ch"]];
/// An `x` has been dropped by the time that these are looked for.
const MAKES: [(&str, &[&str]); 4] = [
    ("", &[""]),
    ("hf", &["hf", "hot", "hotfinished", "hotrolled", "celsius"]),
    ("cf", &["cf", "cold", "coldformed", "coldrolled", "hybo"]),
    ("is", &["is"]),
];

/// Families that the catalogue lacks and whose flanges taper.
const TAPERED: [&str; 9] = ["ipn", "inp", "upn", "unp", "rsj", "rsc", "tfc", "tfb", "joist"];

impl Name {
    pub fn read(typed: &str) -> Self {
        let without_unit = |text: String, unit: &&str| if text.contains(unit) { text.replace(unit, " ") } else { text };
        let mut text = UNITS.iter().fold(by_mass(typed.to_lowercase()), without_unit);
        let mut variant = "";
        if text.contains("pipe") {
            (text, variant) = pipe(&text);
        }
        let mut letters: String = text.matches(|c: char| c.is_alphabetic() && !matches!(c, 'x' | 'ø')).collect();
        if ["islbp", "islcp", "lbp", "lcp"].contains(&&*letters) {
            letters.pop();
            variant = "P";
        }
        let is_american = FAMILIES.iter().any(|family| family.is_american() && family.answers_to(&letters));
        let sizes = if is_american { inches(&text) } else { numbers(&text) };
        if let Some((make, kind)) = tube(&letters) {
            let is_square = kind == "rhs" && sizes.len() > 2 && sizes[0] == sizes[1];
            letters = [make, if is_square { "shs" } else { kind }].concat();
        }
        Self { letters, variant, sizes }
    }

    pub(super) fn families(&self) -> Vec<&'static Family> {
        Family::named(&self.letters)
    }

    /// For a metric hollow section: `hf`, `cf`, `is` or nothing, and then `rhs`, `shs` or `chs`.
    pub(super) fn tube(&self) -> Option<(&'static str, &'static str)> {
        tube(&self.letters)
    }

    /// Whether it says that a hollow section is cold formed, or that it is not.
    pub fn is_cold_formed(&self) -> Option<bool> {
        match self.tube() {
            Some(("hf", _)) => Some(false),
            Some(("cf", _)) => Some(true),
            _ => matches!(&*self.letters, "hss" | "pipe").then_some(true),
        }
    }

    /// Whether it names a family whose flanges taper.
    pub fn is_tapered(&self) -> bool {
        let tapers = |family: &'static Family| family.listings().all(|listing| listing.is_tapered());
        // `C101` and `MB2` are members' marks.
        let is_mark = matches!(self.sizes[..], [number] if self.letters.len() == 1 || number < 75.0);
        TAPERED.contains(&&*self.letters) || (!is_mark && self.families().into_iter().any(tapers))
    }

    pub fn has_letters(&self) -> bool {
        !self.letters.is_empty()
    }
}

/// Indian handbooks end a name with the weight, as in `ISHB 300 @ 577 N/m`. This puts the mass in its place.
fn by_mass(text: String) -> String {
    let converted = text.split_once('@').and_then(|(name, weight)| {
        let weight = weight.trim().strip_suffix("n/m")?;
        let (number, scale) = weight.strip_suffix('k').map_or((weight, 1.0), |number| (number, 1e3));
        Some(format!("{name}@ {:.2}", number.trim().parse::<f64>().ok()? * scale / 9.81))
    });
    converted.unwrap_or(text)
}

fn tube(letters: &str) -> Option<(&'static str, &'static str)> {
    let make = |word: &str| MAKES.iter().find(|(_, words)| words.contains(&word)).map(|(make, _)| *make);
    TUBES.iter().find_map(|spellings| {
        let beside = |kind: &&str| [letters.strip_prefix(kind), letters.strip_suffix(kind)];
        let found = spellings[..2].iter().flat_map(beside).flatten().find_map(make);
        let short = || letters.strip_prefix(spellings[2]).filter(|rest| ["hf", "cf"].contains(rest)).and_then(make);
        Some((found.or_else(short)?, spellings[0]))
    })
}

/// The name without its weight, and that weight. Schedules 40 and 80 part from STD and XS in the large sizes.
fn pipe(text: &str) -> (String, &'static str) {
    let (sized, schedule) = text.split_once("sch").unwrap_or((text, ""));
    let size = inches(sized).first().copied().unwrap_or_default();
    let words: String = sized.replace("pipe", "").matches(char::is_alphabetic).collect();
    let weight = match (words.trim_start_matches("in"), &numbers(&schedule.replace('.', " "))[..]) {
        ("std" | "standard", []) => "STD",
        ("xs" | "xh" | "xstrong" | "extrastrong", []) => "XS",
        ("xxs" | "xxh" | "xxstrong" | "doubleextrastrong", []) => "XXS",
        ("", [40.0]) if size <= 10.0 => "STD",
        ("", [80.0]) if size <= 8.0 => "XS",
        _ => "",
    };
    (format!("pipe {}", sized.replace(char::is_alphabetic, " ")), weight)
}

fn numbers(text: &str) -> Vec<f64> {
    text.replace(',', ".")
        .split(|c: char| !c.is_ascii_digit() && c != '.')
        .filter_map(|number| number.parse().ok())
        .collect()
}

/// Between one `x` and the next, a fraction adds to the whole number before it: `3-1/2`, `3 1/2` or `3½`.
fn inches(text: &str) -> Vec<f64> {
    let text = FRACTIONS.iter().fold(text.replace(',', "."), |text, (sign, typed)| text.replace(*sign, typed));
    let mut sizes = Vec::new();
    for part in text.split(['x', '×', '*']) {
        let before = sizes.len();
        for word in part.split(|c: char| !c.is_ascii_digit() && !matches!(c, '.' | '/')) {
            match numbers(word)[..] {
                [above, below] if sizes.len() > before => *sizes.last_mut().expect("there is one") += above / below,
                [above, below] => sizes.push(above / below),
                ref numbers => sizes.extend(numbers),
            }
        }
    }
    sizes
}
