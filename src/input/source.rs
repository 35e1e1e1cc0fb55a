//! A text file, decoded.

use super::read_at_most;
use crate::error::{Error, Result};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use sha2::{Digest, Sha256};
use std::{collections::BTreeMap, path::Path};

pub const MOST_INPUT_BYTES: u64 = 1 << 20;

#[derive(Debug, Clone)]
pub struct Source {
    /// What messages call it.
    pub name: String,
    /// As saved.
    pub bytes: Vec<u8>,
    /// With no byte-order mark, and with `\n` ending each line.
    pub text: String,
    /// Whether the encoding was unmarked and not UTF-8, so that Windows-1252 was assumed.
    pub is_legacy: bool,
}

impl Source {
    pub fn read(path: &Path) -> Result<Self> {
        Self::decode(path.display().to_string(), read_at_most(path, MOST_INPUT_BYTES)?)
    }

    pub fn decode(name: String, bytes: Vec<u8>) -> Result<Self> {
        let (encoding, mark) = Encoding::for_bom(&bytes).unwrap_or_else(|| (unmarked_encoding(&bytes), 0));
        if encoding == WINDOWS_1252
            && !bytes.contains(&0)
            && let Some(at) = not_western(&bytes)
        {
            let line = 1 + bytes[..at].iter().filter(|byte| **byte == b'\n').count();
            return Err(Error::new(format!("{name} is neither UTF-8 nor Windows-1252, to judge by line {line}"))
                .help("save it again with the encoding set to UTF-8"));
        }
        // The decoder first asks what processor it has, which is slow in a virtual machine.
        let decoded = match encoding == UTF_8 {
            true => std::str::from_utf8(&bytes[mark..]).ok().map(Into::into),
            false => encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]),
        };
        let Some(text) = decoded.filter(|text| !text.contains('\0')) else {
            let is_workbook = bytes.starts_with(b"PK") || bytes.starts_with(b"\xd0\xcf");
            let what = if is_workbook {
                "a workbook, document or zip file, not text"
            } else {
                "not text, or its encoding is damaged"
            };
            return Err(Error::new(format!("{name} is {what}")).help("save it as plain text in UTF-8"));
        };
        let text =
            text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n");
        Ok(Self { name, bytes, text, is_legacy: encoding == WINDOWS_1252 })
    }

    /// Saving the text in another encoding does not change it.
    pub fn fingerprint(&self, included: &BTreeMap<String, String>) -> String {
        fingerprint(&self.text, included)
    }

    /// Makes an error point into this file.
    pub fn blame(&self, error: Error) -> Error {
        error.in_file(&self.name, &self.text)
    }
}

/// The first 16 hex digits of the SHA-256 of a text, followed by the name and the text of each file that it includes.
pub fn fingerprint(text: &str, included: &BTreeMap<String, String>) -> String {
    let whole = included.iter().fold(text.to_owned(), |whole, (name, text)| format!("{whole}\0{name}\0{text}"));
    sha256_hex(whole)[..16].to_owned()
}

/// In lower case, as `sha256sum` prints it.
pub fn sha256_hex(bytes: impl AsRef<[u8]>) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Mostly Latin text in UTF-16 has a zero in every other byte.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let mostly_zero =
        |first: usize| bytes.iter().skip(first).step_by(2).filter(|byte| **byte == 0).count() * 3 > bytes.len();
    if mostly_zero(1) {
        UTF_16LE
    } else if mostly_zero(0) {
        UTF_16BE
    } else if std::str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

/// Where Windows-1252 would garble the text: at a word in another script, or at UTF-8 in a file that is only partly so.
fn not_western(bytes: &[u8]) -> Option<usize> {
    let is_utf8 = |run: &[u8]| matches!(run, [0xc2 | 0xc3, 0x80..=0xbf, ..] | [0xe2, 0x80..=0xbf, 0x80..=0xbf, ..]);
    let is_foreign = |run: &[u8]| run.iter().all(|byte| *byte > 0xa0) && run.iter().any(|byte| *byte != run[0]);
    bytes.windows(4).position(|run| is_utf8(run) || is_foreign(run))
}
