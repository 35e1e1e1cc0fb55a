//! The built-in templates, and the edited ones that replace them.

use super::{Options, Pack, dialect::Dialect, view};
use crate::error::{Error, Result};
use crate::input::Source;
use crate::trace::Picture;
use std::path::Path;
use std::sync::OnceLock;
use tera::{Tera, TeraResult};

#[derive(Clone, Copy)]
pub struct Template {
    pub name: &'static str,
    pub text: &'static str,
}

pub const MARKDOWN: Template = Template { name: "sheet.md", text: include_str!("../../templates/sheet.md") };
pub const HTML: Template = Template { name: "sheet.html", text: include_str!("../../templates/sheet.html") };
pub const TYPST: Template = Template { name: "sheet.typ", text: include_str!("../../templates/sheet.typ") };
pub const TEMPLATES: [Template; 3] = [MARKDOWN, HTML, TYPST];

/// Room for one sheet, so that it is not copied as it grows.
const USUAL_BYTES: usize = 320 << 10;

fn compile(name: &str, text: &str) -> TeraResult<Tera> {
    let mut tera = Tera::new();
    // The view has escaped every string already, each for its own place in its own format.
    tera.autoescape_on(Vec::<&str>::new());
    tera.add_raw_template(name, text).map(|()| tera)
}

fn render(tera: &Tera, name: &str, context: &tera::Context) -> TeraResult<String> {
    let mut bytes = Vec::with_capacity(USUAL_BYTES);
    tera.render_to(name, context, &mut bytes)?;
    Ok(String::from_utf8(bytes)?)
}

impl Template {
    /// The built-in one, which is compiled once.
    fn compiled(self) -> &'static Tera {
        static COMPILED: [OnceLock<Tera>; TEMPLATES.len()] = [const { OnceLock::new() }; TEMPLATES.len()];
        let index = TEMPLATES.iter().position(|template| template.name == self.name).unwrap_or_default();
        COMPILED[index].get_or_init(|| compile(self.name, self.text).expect("a built-in template compiles"))
    }

    /// Fills the template of this name in the house's folder if there is one, and otherwise the built-in one.
    pub(super) fn fill(
        self,
        dialect: &mut dyn Dialect,
        context: tera::Context,
        pack: &Pack,
        options: &Options,
    ) -> Result<String> {
        let (mut text, logos) = self.bare(dialect, context, pack, options)?;
        dialect.define_logos(&mut text, &logos);
        Ok(text)
    }

    /// The same, but with the logos that it mentions left apart.
    pub(super) fn bare(
        self,
        dialect: &mut dyn Dialect,
        mut context: tera::Context,
        pack: &Pack,
        options: &Options,
    ) -> Result<(String, Vec<Picture>)> {
        let edited = options.templates.as_deref().map(|folder| self.edited(folder)).transpose()?.flatten();
        let (name, text) = edited.as_ref().map_or((self.name, self.text), |source| (&source.name, &source.text));
        let failed = |error| {
            Error::new(format!("the template {name} failed: {error}"))
                .help("docs/house-style.md lists what a template receives")
        };
        let own = edited.as_ref().map(|_| compile(name, text)).transpose().map_err(failed)?;
        let tera = own.as_ref().unwrap_or_else(|| self.compiled());
        // One that knows nothing of bands gets rows, so that it still shows every step.
        let mut document = view::document(dialect, pack, options, text.contains("block.bands"))?;
        // One at a time, so that each takes the memory of the one before.
        for block in document.sheets.iter_mut().flat_map(|sheet| &mut sheet.blocks) {
            *block = view::Block::ForTera(tera::Value::from_serializable(block));
        }
        context.insert("document", &document);
        Ok((render(tera, name, &context).map_err(failed)?, document.logos))
    }

    /// The text that would be filled.
    pub(super) fn text_in(self, options: &Options) -> Result<String> {
        let edited = options.templates.as_deref().map(|folder| self.edited(folder)).transpose()?.flatten();
        Ok(edited.map_or_else(|| self.text.into(), |source| source.text))
    }

    fn edited(self, folder: &Path) -> Result<Option<Source>> {
        if !TEMPLATES.iter().any(|template| folder.join(template.name).exists()) {
            return Err(Error::new(format!("there is no sheet.md, sheet.html or sheet.typ in {}", folder.display()))
                .help("`calcsheet templates DIR` writes them out"));
        }
        Some(folder.join(self.name)).filter(|path| path.exists()).map(|path| Source::read(&path)).transpose()
    }
}
