//! WordprocessingML. Text and mathematics are runs, which go inside a paragraph; prose is whole paragraphs and tables.

mod figure;
mod omml;
mod prose;
pub mod xml;

pub use figure::frame;
pub use omml::displayed;

use super::{Dialect, Pictures, escape_xml};
use crate::drawing::Drawing;
use crate::input::markdown::Node;
use crate::render::math::Math;
use crate::trace::Picture;
use xml::emu;

/// Gathers what the runs refer to, for the other parts of the file.
#[derive(Default)]
pub struct Word {
    /// The extension and bytes of each picture. The first is related as `picture1`.
    pub media: Vec<(&'static str, Vec<u8>)>,
    /// The first is related as `link1`.
    pub links: Vec<String>,
    /// The level and first number of each numbered list. The first has the numbering after that of the bullets.
    pub numbered_lists: Vec<(usize, u64)>,
    drawings: usize,
}

impl Word {
    /// Word holds a file to be damaged if two drawings have one id.
    pub fn drawing_id(&mut self) -> usize {
        self.drawings += 1;
        self.drawings
    }

    fn relate(&mut self, picture: &Picture, bytes: Vec<u8>) -> String {
        let file = (picture.extension(), bytes);
        let index = self.media.iter().position(|known| *known == file).unwrap_or(self.media.len());
        self.media.extend((index == self.media.len()).then_some(file));
        format!("picture{}", index + 1)
    }
}

/// A drawing in the line of text.
fn inline(id: usize, description: &str, size: [f64; 2], graphic: &str) -> String {
    let [width, height] = size.map(emu);
    format!(
        "<w:r><w:drawing><wp:inline><wp:extent cx=\"{width}\" cy=\"{height}\"/>\
         <wp:docPr id=\"{id}\" name=\"Drawing {id}\" descr=\"{}\"/>{graphic}</wp:inline></w:drawing></w:r>",
        escape_xml(description)
    )
}

impl Dialect for Word {
    fn text(&self, text: &str) -> String {
        xml::runs(text, "")
    }

    fn metadata(&self, text: &str) -> String {
        escape_xml(text)
    }

    fn strong(&self, marked_up: &str) -> String {
        xml::styled(marked_up, "Strong")
    }

    fn math(&self, math: &Math) -> String {
        omml::write(math)
    }

    /// Cambria Math is a tenth wider, and LibreOffice sets equations in 12 point whatever the text's size.
    fn math_scale(&self) -> f64 {
        1.15
    }

    fn figure(&mut self, _: usize, caption: &str, drawing: &Drawing) -> String {
        inline(self.drawing_id(), caption, [drawing.width, drawing.height], &figure::graphic(drawing, self))
    }

    fn picture(&mut self, picture: &Picture, description: &str, size: [f64; 2]) -> String {
        let mut bytes = picture.bytes();
        let orientation = Picture::orientation(&bytes);
        // Only some readers turn a photograph by its Exif tag, so the tag is spoiled and the turn is stated.
        if let Some(tag) = bytes.windows(6).position(|mark| mark == b"Exif\0\0").filter(|_| orientation > 1) {
            bytes[tag] = 0;
        }
        let (quarter_turns, is_mirrored) =
            [(0, 0), (0, 1), (2, 0), (2, 1), (3, 1), (1, 0), (1, 1), (3, 0)][orientation - 1];
        let shown = size.map(emu);
        let [width, height] = if quarter_turns % 2 == 1 { [shown[1], shown[0]] } else { shown };
        let (id, relation) = (self.drawing_id(), self.relate(picture, bytes));
        let vector = format!(
            "<a:extLst><a:ext uri=\"{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}\"><asvg:svgBlip r:embed=\"{relation}\"/></a:ext></a:extLst>"
        );
        let picture = format!(
            "<pic:pic><pic:nvPicPr><pic:cNvPr id=\"{id}\" name=\"Picture {id}\"/><pic:cNvPicPr/></pic:nvPicPr>\
             <pic:blipFill><a:blip r:embed=\"{relation}\">{}</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill>\
             <pic:spPr><a:xfrm rot=\"{}\" flipH=\"{is_mirrored}\"><a:off x=\"{}\" y=\"{}\"/><a:ext cx=\"{width}\" cy=\"{height}\"/></a:xfrm>\
             <a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>",
            if picture.extension() == "svg" { &vector } else { "" },
            quarter_turns * 5_400_000,
            (shown[0] - width) / 2,
            (shown[1] - height) / 2
        );
        // A group gives a picture that is turned the room that it then takes.
        let graphic = match quarter_turns % 2 {
            1 => figure::group(size, &picture),
            _ => format!(
                "<a:graphic><a:graphicData uri=\"http://schemas.openxmlformats.org/drawingml/2006/picture\">{picture}</a:graphicData></a:graphic>"
            ),
        };
        inline(self.drawing_id(), description, size, &graphic)
    }

    fn prose(&mut self, nodes: &[Node], pictures: &Pictures) -> String {
        prose::write(self, nodes, pictures)
    }
}
