//! Writes what was read for other archive tools: PAGE, ALTO and searchable PDF.

mod alto;
mod page;
mod pdf;
mod regions;

pub use alto::alto_xml;
pub use page::page_xml;
pub use pdf::SearchablePdf;

const SOFTWARE: &str = env!("CARGO_PKG_NAME");
const SOFTWARE_VERSION: &str = env!("CARGO_PKG_VERSION");

/// A page's image. All exported coordinates refer to it.
pub struct Image {
    pub name: String,
    pub width: u32,
    pub height: u32,
    /// From the page as it was decoded, upright and with square pixels, to this image.
    pub from_decoded: hayro::kurbo::Affine,
}
