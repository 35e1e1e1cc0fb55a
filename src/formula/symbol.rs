//! The symbol that an id stands for.

use compact_str::{CompactString, format_compact};

const GREEK: [(&str, char); 34] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("pi", 'π'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Gamma", 'Γ'),
    ("Delta", 'Δ'),
    ("Theta", 'Θ'),
    ("Lambda", 'Λ'),
    ("Xi", 'Ξ'),
    ("Pi", 'Π'),
    ("Sigma", 'Σ'),
    ("Upsilon", 'Υ'),
    ("Phi", 'Φ'),
    ("Psi", 'Ψ'),
    ("Omega", 'Ω'),
];
/// Letters that print alike, the second of each pair being the one that is used.
const LOOK_ALIKES: [(char, char); 20] = [
    ('\u{b5}', 'μ'),
    ('\u{2206}', 'Δ'),
    ('\u{2126}', 'Ω'),
    ('ϕ', 'φ'),
    ('ϵ', 'ε'),
    ('\u{3bf}', 'o'),
    ('\u{391}', 'A'),
    ('\u{392}', 'B'),
    ('\u{395}', 'E'),
    ('\u{396}', 'Z'),
    ('\u{397}', 'H'),
    ('\u{399}', 'I'),
    ('\u{39a}', 'K'),
    ('\u{39c}', 'M'),
    ('\u{39d}', 'N'),
    ('\u{39f}', 'O'),
    ('\u{3a1}', 'P'),
    ('\u{3a4}', 'T'),
    ('\u{3a5}', 'Y'),
    ('\u{3a7}', 'X'),
];
const BAR: char = '\u{304}';
const OVERLINE: char = '\u{305}';
const PRIMES: [char; 3] = ['′', '″', '‴'];
/// The letters for which `_bar` is an accent. On others it is more often a bar of steel: `A_bar`, `d_bar`.
const BARRED: [&str; 5] = ["λ", "η", "x", "y", "z"];

/// Letters and digits only, so that every format can print a symbol without escaping it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Symbol {
    pub base: CompactString,
    pub bar: bool,
    pub primes: usize,
    /// The parts after the first `_`, joined by commas.
    pub subscript: CompactString,
}

impl Symbol {
    /// Reads an id as the standards print it: `eta_LT`, `f'_c`, `M̄_x`, `lambda_bar_LT`, `phiM_n`, `Delta_sigma`.
    pub fn parse(text: &str) -> Self {
        let mut symbol = Self::as_spelled(text);
        let (first, others) = symbol.subscript.split_once(',').unwrap_or((&symbol.subscript, ""));
        if first == "bar" && BARRED.contains(&&*symbol.base) {
            (symbol.bar, symbol.subscript) = (true, others.into());
        } else if symbol.base == "Δ" && matches!(first, "σ" | "τ") {
            (symbol.base, symbol.subscript) = (format_compact!("Δ{first}"), others.into());
        } else if let Some((base, subscript)) = symbol.is_word().then(|| prefixed(&symbol.base)).flatten() {
            (symbol.base, symbol.subscript) = (base, listed([subscript.into(), symbol.subscript.clone()]));
        }
        symbol
    }

    /// The same, with only `_` and accents read as marks.
    pub fn as_spelled(text: &str) -> Self {
        let (head, tail) = text.split_once('_').unwrap_or((text, ""));
        // What follows a prime is a subscript: f'c.
        let (base, after_prime) = head.split_once(|c| primes(c) > 0).unwrap_or((head, ""));
        Self {
            base: letters(base),
            bar: text.contains([BAR, OVERLINE]),
            primes: text.chars().map(primes).sum::<usize>().min(PRIMES.len()),
            subscript: listed([after_prime].into_iter().chain(tail.split('_')).map(letters)),
        }
    }

    /// The two letters of a base such as φM or Δσ, which are set as single letters are.
    pub fn pair(base: &str) -> Option<[&str; 2]> {
        let (first, second) = base.split_at_checked(2)?;
        let is_greek = first.starts_with(|c| Self::greek_name(c).is_some());
        (is_greek && second.chars().count() == 1 && second.starts_with(char::is_alphabetic)).then_some([first, second])
    }

    /// The name of a Greek letter: `eta` for η.
    pub fn greek_name(letter: char) -> Option<&'static str> {
        GREEK.iter().find(|(_, known)| *known == letter).map(|(name, _)| *name)
    }

    /// Whether the base is a word, which is set upright and never run together with its neighbours.
    pub fn is_word(&self) -> bool {
        self.base.chars().count() > 1
    }

    pub fn prime_mark(&self) -> Option<char> {
        PRIMES.get(self.primes.wrapping_sub(1)).copied()
    }

    /// The base with its bar and primes, in plain Unicode.
    pub fn head(&self) -> String {
        self.base.chars().chain(self.bar.then_some(BAR)).chain(self.prime_mark()).collect()
    }
}

pub fn is_accent(c: char) -> bool {
    c == BAR || c == OVERLINE || primes(c) > 0
}

fn primes(mark: char) -> usize {
    if matches!(mark, '\'' | '’') {
        1
    } else {
        PRIMES.iter().position(|prime| *prime == mark).map_or(0, |index| index + 1)
    }
}

fn listed(parts: impl IntoIterator<Item = CompactString>) -> CompactString {
    parts.into_iter().filter(|part| !part.is_empty()).reduce(|before, part| before + "," + &part).unwrap_or_default()
}

/// `phiM` is φM and `Deltasigma` is Δσ. After φ and a capital, any more is a subscript: `phiMn`.
fn prefixed(word: &str) -> Option<(CompactString, &str)> {
    let after =
        |(name, letter): &(&str, char)| Some((*letter, word.strip_prefix(name).or(word.strip_prefix(*letter))?));
    let (prefix, rest) = GREEK.iter().find_map(after)?;
    match rest.split_at_checked(1).filter(|(capital, _)| capital.starts_with(|c: char| c.is_ascii_uppercase())) {
        Some((capital, more)) => {
            (more.is_empty() || prefix == 'φ').then(|| (format_compact!("{prefix}{capital}"), more))
        }
        None => {
            GREEK.iter().find(|(name, _)| *name == rest).map(|(_, letter)| (format_compact!("{prefix}{letter}"), ""))
        }
    }
}

fn letters(part: &str) -> CompactString {
    let usual = |c: char| LOOK_ALIKES.iter().find(|(other, _)| *other == c).map_or(c, |(_, usual)| *usual);
    let word: CompactString = match part.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        true if part.len() < 2 => return part.into(),
        true => part.into(),
        false => part.chars().map(usual).filter(|c| c.is_alphanumeric()).collect(),
    };
    GREEK.iter().find(|(name, _)| *name == word).map_or(word, |(_, letter)| [*letter].into_iter().collect())
}
