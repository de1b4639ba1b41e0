//! A searchable PDF: each page as it was, under invisible text.

mod picture;
mod text;

use hayro::kurbo::{self, Affine};
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref, TextStr};

use super::regions::{PageRegion, ToImage, regions};
use super::{Image, SOFTWARE, SOFTWARE_VERSION};
use crate::domain::origin::Page;
use crate::domain::sheet::Sheet;
use crate::read::input::Original;

const PICTURE: Name = Name(b"Scan");

#[derive(Debug, thiserror::Error)]
#[error("the page cannot be copied into a PDF")]
pub struct PdfError;

pub struct SearchablePdf {
    pdf: Pdf,
    next: Ref,
    tree: Ref,
    pages: Vec<Ref>,
    fonts: text::Fonts,
}

impl SearchablePdf {
    pub fn new() -> Self {
        let mut next = Ref::new(1);
        Self {
            pdf: Pdf::new(),
            tree: next.bump(),
            next,
            pages: Vec::new(),
            fonts: text::Fonts::default(),
        }
    }

    pub fn add(
        &mut self,
        sheet: &Sheet,
        page: &Page,
        image: &Image,
        original: Original,
    ) -> Result<(), PdfError> {
        let picture = picture::write(original, image, &mut self.pdf, &mut self.next)?;
        let mut content = Content::new();
        content
            .save_state()
            .transform(terms(picture.to_page))
            .x_object(PICTURE)
            .restore_state();

        let area: kurbo::Rect = picture.decoded;
        let (across, down) = (
            area.width() / f64::from(image.width),
            area.height() / f64::from(image.height),
        );
        let to_page = Affine::new([
            across,
            0.0,
            0.0,
            -down,
            area.x0,
            picture.size.height - area.y0,
        ]);
        let regions = regions(sheet, page);
        let blocks = regions.iter().flat_map(PageRegion::blocks);
        let lines = blocks.flat_map(|block| &block.lines);
        self.fonts.show(
            lines,
            ToImage { page, image },
            to_page,
            &mut content,
            &mut self.next,
        );

        let (id, contents) = (self.next.bump(), self.next.bump());
        self.pdf
            .stream(contents, &deflate(&content.finish()))
            .filter(Filter::FlateDecode);
        let mut written = self.pdf.page(id);
        let media = Rect::new(
            0.0,
            0.0,
            picture.size.width as f32,
            picture.size.height as f32,
        );
        written
            .parent(self.tree)
            .media_box(media)
            .contents(contents);
        let mut resources = written.resources();
        resources.x_objects().pair(PICTURE, picture.id);
        self.fonts.list(&mut resources);
        resources.finish();
        self.pages.push(id);
        Ok(())
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.fonts.write(&mut self.pdf, &mut self.next);
        self.pdf.catalog(self.next.bump()).pages(self.tree);
        self.pdf
            .pages(self.tree)
            .count(self.pages.len() as i32)
            .kids(self.pages);
        let producer = format!("{SOFTWARE} {SOFTWARE_VERSION}");
        self.pdf
            .document_info(self.next.bump())
            .producer(TextStr(&producer));
        self.pdf.finish()
    }
}

fn terms(transform: Affine) -> [f32; 6] {
    transform.as_coeffs().map(|term| term as f32)
}

fn deflate(bytes: &[u8]) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec_zlib(
        bytes,
        miniz_oxide::deflate::CompressionLevel::DefaultLevel as u8,
    )
}
