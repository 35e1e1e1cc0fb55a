//! The files that an input refers to.

use crate::error::{Error, Result, quoted};
use std::{collections::BTreeMap, fs::File, io::Read, path::Path, path::PathBuf};

pub(super) const BACKSLASHES: &str = "between double quotes a backslash starts an escape, such as \\n for a new line; write a \
                                      path with /, or put the text in single quotes: 'figures\\beam.png', or ''' for several lines";

/// Where the pictures and included files named in an input come from.
pub trait Files: Sync {
    fn read(&self, name: &str, most_bytes: u64) -> Result<Vec<u8>>;
}

/// `"figures\beam.png"` is valid TOML, for a name with a backspace in it, and no one would guess so from "not found".
pub fn read_named(files: &dyn Files, name: &str, most_bytes: u64) -> Result<Vec<u8>> {
    const ESCAPES: [(char, &str); 6] =
        [('\x08', r"\b"), ('\x1b', r"\e"), ('\x0c', r"\f"), ('\n', r"\n"), ('\r', r"\r"), ('\t', r"\t")];
    files.read(name, most_bytes).map_err(|error| {
        let typed = ESCAPES.iter().fold(name.to_owned(), |name, (meant, typed)| name.replace(*meant, typed));
        if typed == name {
            return error;
        }
        Error::new(format!("the backslash in {} was not read as part of the path", quoted(&typed))).help(BACKSLASHES)
    })
}

/// The folder that holds the input.
pub struct Folder(pub PathBuf);

impl Folder {
    pub fn beside(input: &Path) -> Self {
        Self(input.parent().unwrap_or(input).to_owned())
    }

    /// Either slash will do, so that an input written on Windows runs anywhere.
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.join(name.replace('\\', "/"))
    }
}

impl Files for Folder {
    fn read(&self, name: &str, most_bytes: u64) -> Result<Vec<u8>> {
        read_at_most(&self.path(name), most_bytes)
    }
}

/// The included files that a trace holds.
impl Files for BTreeMap<String, String> {
    fn read(&self, name: &str, most_bytes: u64) -> Result<Vec<u8>> {
        self.get(name).map_or_else(|| NoFiles.read(name, most_bytes), |text| Ok(text.clone().into_bytes()))
    }
}

/// For an input that came as text.
pub struct NoFiles;

impl Files for NoFiles {
    fn read(&self, name: &str, _: u64) -> Result<Vec<u8>> {
        Err(Error::new(format!("cannot read {name}: this input has no folder")).help("read the input from a file"))
    }
}

pub fn read_at_most(path: &Path, most_bytes: u64) -> Result<Vec<u8>> {
    // `take` hides the file's size, so the first reads would be of a few bytes each.
    let mut bytes = Vec::with_capacity(8 << 10);
    File::open(path)
        .and_then(|file| file.take(most_bytes + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::new(format!("cannot read {}: {error}", path.display())))?;
    if bytes.len() as u64 > most_bytes {
        return Err(Error::new(format!("{} is over the limit of {} MiB", path.display(), most_bytes >> 20)));
    }
    Ok(bytes)
}
