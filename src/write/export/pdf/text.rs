//! Invisible text in any script. Each block of 256 characters has a font of empty glyphs.

use std::collections::BTreeMap;

use hayro::kurbo::{Affine, Point};
use pdf_writer::types::{SystemInfo, TextRenderingMode, UnicodeCmap};
use pdf_writer::writers::Resources;
use pdf_writer::{Content, Finish, Name, Pdf, Ref, Str};

use super::terms;
use crate::domain::origin::Rect;
use crate::write::export::regions::{PlacedLine, ToImage};

/// In units of the font's size.
const ADVANCE: f32 = 0.5;
const DESCENT: f32 = 0.2;
const GLYPH_UNITS: f32 = 1000.0;
const BLANK: Name = Name(b"blank");

/// By the block: a character's code without its last byte.
#[derive(Default)]
pub struct Fonts(BTreeMap<u32, Ref>);

fn block(character: char) -> u32 {
    u32::from(character) >> u8::BITS
}

fn name(block: u32) -> String {
    format!("Block{block}")
}

impl Fonts {
    /// Stretches each word over its box. `to_page` leads from the image to the PDF's page.
    pub fn show<'a>(
        &mut self,
        lines: impl Iterator<Item = &'a PlacedLine<'a>>,
        to_image: ToImage,
        to_page: Affine,
        content: &mut Content,
        next: &mut Ref,
    ) {
        content
            .begin_text()
            .set_text_rendering_mode(TextRenderingMode::Invisible);
        for line in lines {
            for word in &line.words {
                let mut characters: Vec<char> = word.text().chars().collect();
                let rect = Rect {
                    y: line.rect.y,
                    height: line.rect.height,
                    ..word.rect
                };
                let [top_left, _, bottom_right, bottom_left] = to_image
                    .corners(rect)
                    .map(|corner| to_page * Point::from(corner));
                let along = (bottom_right - bottom_left)
                    / (characters.len().max(1) as f64 * f64::from(ADVANCE));
                let up = top_left - bottom_left;
                let start = bottom_left + up * f64::from(DESCENT);
                content.set_text_matrix(terms(Affine::new([
                    along.x, along.y, up.x, up.y, start.x, start.y,
                ])));
                characters.push(' ');
                for run in characters.chunk_by(|&a, &b| block(a) == block(b)) {
                    let block = block(run[0]);
                    self.0.entry(block).or_insert_with(|| next.bump());
                    let codes: Vec<u8> = run.iter().map(|&character| character as u8).collect();
                    content
                        .set_font(Name(name(block).as_bytes()), 1.0)
                        .show(Str(&codes));
                }
            }
        }
        content.end_text();
    }

    pub fn list(&self, resources: &mut Resources) {
        let mut fonts = resources.fonts();
        for (&block, &id) in &self.0 {
            fonts.pair(Name(name(block).as_bytes()), id);
        }
    }

    pub fn write(&self, pdf: &mut Pdf, next: &mut Ref) {
        let [width, bottom, top] =
            [ADVANCE, -DESCENT, 1.0 - DESCENT].map(|length| length * GLYPH_UNITS);
        let (blank, mut glyph) = (next.bump(), Content::new());
        glyph.start_shape_glyph(width, 0.0, bottom, width, top);
        pdf.stream(blank, &glyph.finish());
        for (&block, &id) in &self.0 {
            let system = SystemInfo {
                registry: Str(b"Adobe"),
                ordering: Str(b"UCS"),
                supplement: 0,
            };
            let mut meanings = UnicodeCmap::<u8>::new(Name(name(block).as_bytes()), system);
            for code in 0..=u8::MAX {
                if let Some(character) = char::from_u32(block << u8::BITS | u32::from(code)) {
                    meanings.pair(code, character);
                }
            }
            let to_unicode = next.bump();
            pdf.cmap(to_unicode, &meanings.finish());
            let mut font = pdf.type3_font(id);
            font.bbox(pdf_writer::Rect::new(0.0, bottom, width, top))
                .matrix(terms(Affine::scale(f64::from(GLYPH_UNITS).recip())))
                .first_char(0)
                .last_char(u8::MAX)
                .widths([width; 256])
                .to_unicode(to_unicode);
            font.encoding_custom()
                .differences()
                .consecutive(0, [BLANK; 256]);
            font.char_procs().pair(BLANK, blank);
            font.finish();
        }
    }
}
