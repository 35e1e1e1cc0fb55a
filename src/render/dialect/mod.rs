//! How each format spells text, mathematics and pictures.

mod html;
mod markdown;
mod mathml;
mod script;
mod tex;
mod typst;
mod typst_math;
pub mod word;

pub use html::{Html, escape_xml};
pub use markdown::Markdown;
pub use script::is_other_script;
pub use typst::{Typst, quoted};

use super::math::Math;
use crate::drawing::Drawing;
use crate::input::markdown::Node;
use crate::trace::Picture;
use std::collections::BTreeMap;

pub type Pictures = BTreeMap<String, Picture>;

/// The most room that a picture may take, in points.
const LOGO: [f64; 2] = [128.0, 40.0];
const ILLUSTRATION: [f64; 2] = [380.0, 400.0];

pub trait Dialect {
    /// Text that prints exactly as it is. A newline breaks the line.
    fn text(&self, text: &str) -> String;

    /// Text for the file's own title.
    fn metadata(&self, text: &str) -> String {
        self.text(text)
    }

    fn strong(&self, marked_up: &str) -> String;

    fn math(&self, math: &Math) -> String;

    /// How much wider its mathematics is set than `Math::width` says.
    fn math_scale(&self) -> f64 {
        1.0
    }

    /// Mathematics in a sentence, between the characters on either side of it.
    fn math_between(&self, _before: Option<char>, math: &Math, _after: Option<char>) -> String {
        self.math(math)
    }

    fn figure(&mut self, number: usize, caption: &str, drawing: &Drawing) -> String;

    /// `size` is in points.
    fn picture(&mut self, picture: &Picture, description: &str, size: [f64; 2]) -> String;

    fn prose(&mut self, nodes: &[Node], pictures: &Pictures) -> String;

    fn logo(&mut self, picture: &Picture) -> String {
        self.picture(picture, "Logo", fitted(picture, LOGO, f64::INFINITY))
    }

    /// What stands for a logo on each sheet of a pack, if the format can give the picture itself just once.
    fn mention_logo(&self, _number: usize, _picture: &Picture) -> Option<String> {
        None
    }

    /// Adds the logos that a filled template mentions.
    fn define_logos(&mut self, _text: &mut String, _logos: &[Picture]) {}

    /// A picture in prose, or its description if the trace lacks it.
    fn illustration(&mut self, picture: Option<&Picture>, description: &[Node]) -> String {
        let description = crate::input::markdown::plain_text(description);
        match picture {
            // At 96 pixels to the inch, unless that is too large.
            Some(picture) => self.picture(picture, &description, fitted(picture, ILLUSTRATION, 0.75)),
            None => self.text(&description),
        }
    }
}

fn fitted(picture: &Picture, [width, height]: [f64; 2], greatest_scale: f64) -> [f64; 2] {
    let scale = (width / picture.width).min(height / picture.height).min(greatest_scale);
    [picture.width, picture.height].map(|side| ((side * scale * 10.0).round() / 10.0).max(0.1))
}

/// A stored trace may have been edited, so nothing in it is trusted to be free of quotes.
fn data_address(picture: &Picture) -> String {
    let safe = |text: &str| text.replace(|c: char| !c.is_ascii_alphanumeric() && !"+/=".contains(c), "");
    format!("data:{};base64,{}", safe(&picture.media_type), safe(&picture.base64))
}

/// Control characters have no printed form, and XML and PDF/A forbid them. One that overrides the direction of
/// writing would reverse the figures after it.
fn printable(text: &str) -> impl Iterator<Item = char> {
    let is_override = |c: &char| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars().map(|c| if c == '\t' { ' ' } else { c }).filter(move |c| {
        *c == '\n' || !(c.is_control() || is_override(c) || matches!(c, '\u{feff}' | '\u{fffe}' | '\u{ffff}'))
    })
}

fn web_address(target: &str) -> String {
    percent_encoded(target, "-._~:/?#@!&=+,;%")
}

fn percent_encoded(text: &str, kept: &str) -> String {
    let encode = |byte: u8| {
        if byte.is_ascii_alphanumeric() || kept.as_bytes().contains(&byte) {
            char::from(byte).to_string()
        } else {
            format!("%{byte:02X}")
        }
    };
    text.bytes().map(encode).collect()
}
