//! The pages of a scanned document, decoded straight to grey.

mod aspect;
mod grey;
mod jpeg;
mod libtiff;
mod mapped;
mod messages;
mod pdf;
mod raster;
mod stored;
#[cfg(test)]
mod tests;
mod tiff;

use std::path::{Path, PathBuf};

use hayro::{hayro_syntax, kurbo};
use image::{DynamicImage, GrayImage};

use super::format::FileFormat;
use super::{InputError, limits, storage};
use crate::domain::origin::PageNo;
use mapped::Mapped;
pub use messages::show_decoder_messages;
pub use pdf::PageText;
use stored::StoredImage;

/// The share of its rows that an image must have. Fax encoders often spoil the last few.
const WHOLE_IMAGE: f64 = 0.98;

/// An open document. What was decoded from it stays in memory until it is dropped.
pub struct Pages(Holder);

enum Holder {
    Pdf(Box<pdf::Pdf>),
    Tiff(tiff::Tiff),
    Image(FileFormat, Mapped),
    /// One file for each page.
    Loose(Vec<PathBuf>),
}

/// A page as its file holds it, for carrying it over without loss.
pub enum Original<'a> {
    PdfPage {
        pdf: &'a hayro_syntax::Pdf,
        index: usize,
        /// The part of the page that [`Pages::decode`] gives, in points from the top left.
        area: kurbo::Rect,
    },
    Jpeg(Vec<u8>),
    Jpeg2000(Vec<u8>),
    Pixels {
        /// Upright, in 8-bit grey or RGB. Its pixels need not be square.
        image: DynamicImage,
        /// Of the image that [`Pages::decode`] gives.
        dpi: Option<f32>,
    },
}

impl Pages {
    pub fn open(files: &[PathBuf]) -> Result<Self, InputError> {
        let pages = match files {
            [file] => Self::of_file(file)?,
            _ => Self(Holder::Loose(files.to_vec())),
        };
        match pages.count() {
            0 => Err(InputError::damaged("it has no pages")),
            1..=limits::PAGES => Ok(pages),
            _ => Err(InputError::TooMany {
                what: "pages",
                limit: limits::PAGES as usize,
            }),
        }
    }

    fn of_file(path: &Path) -> Result<Self, InputError> {
        let format = FileFormat::of(path)?;
        let bytes = Mapped::of(&storage::open(path)?)?;
        Ok(Self(match format {
            FileFormat::Pdf => Holder::Pdf(Box::new(pdf::Pdf::open(bytes)?)),
            FileFormat::Tiff => Holder::Tiff(tiff::Tiff::open(path, bytes)?),
            _ => Holder::Image(format, bytes),
        }))
    }

    pub fn count(&self) -> u32 {
        let count = match &self.0 {
            Holder::Pdf(pdf) => pdf.count(),
            Holder::Tiff(tiff) => tiff.count(),
            Holder::Image(..) => 1,
            Holder::Loose(files) => files.len(),
        };
        u32::try_from(count).unwrap_or(u32::MAX)
    }

    /// The page turned as its file says, with square pixels, on white where it is transparent.
    pub fn decode(&self, page: PageNo) -> Result<GrayImage, InputError> {
        let index = self.index(page)?;
        match &self.0 {
            Holder::Pdf(pdf) => pdf.decode(index),
            Holder::Tiff(tiff) => tiff.decode(index),
            Holder::Image(FileFormat::Jpeg, bytes) => jpeg::decode_upright(bytes.as_ref()),
            Holder::Image(format, bytes) => raster::decode(*format, bytes.as_ref()),
            Holder::Loose(files) => Self::of_one_page(&files[index])?.decode(PageNo(1)),
        }
    }

    pub fn original(&self, page: PageNo) -> Result<Original<'_>, InputError> {
        let index = self.index(page)?;
        Ok(match &self.0 {
            Holder::Pdf(pdf) => pdf.original(index)?,
            Holder::Tiff(tiff) => tiff.original(index)?,
            Holder::Image(FileFormat::Jpeg, bytes) => Original::Jpeg(bytes.as_ref().to_vec()),
            Holder::Image(FileFormat::Jpeg2000, bytes) => {
                Original::Jpeg2000(bytes.as_ref().to_vec())
            }
            Holder::Image(format, bytes) => raster::original(*format, bytes.as_ref())?,
            Holder::Loose(files) => {
                let file = Self::of_one_page(&files[index])?;
                match file.original(PageNo(1))? {
                    Original::Jpeg(bytes) => Original::Jpeg(bytes),
                    Original::Jpeg2000(bytes) => Original::Jpeg2000(bytes),
                    Original::Pixels { image, dpi } => Original::Pixels { image, dpi },
                    // A PDF under an image's name, which is closed on return.
                    Original::PdfPage { .. } => Original::Pixels {
                        image: file.decode(PageNo(1))?.into(),
                        dpi: None,
                    },
                }
            }
        })
    }

    /// Of a PDF page that a word processor made. The text layer of a scan does not count.
    pub fn own_text(&self, page: PageNo) -> Option<PageText> {
        let index = self.index(page).ok()?;
        match &self.0 {
            Holder::Pdf(pdf) => pdf.own_text(index),
            Holder::Loose(files) if FileFormat::named(&files[index]) == Some(FileFormat::Pdf) => {
                Self::of_one_page(&files[index]).ok()?.own_text(PageNo(1))
            }
            _ => None,
        }
    }

    /// Nothing for a PDF, whose pages have no pixels of their own.
    pub fn stored(&self, page: PageNo) -> Result<Option<StoredImage>, InputError> {
        let index = self.index(page)?;
        Ok(match &self.0 {
            Holder::Pdf(_) => None,
            Holder::Tiff(tiff) => Some(tiff.stored(index)),
            Holder::Image(FileFormat::Jpeg, bytes) => jpeg::stored(bytes.as_ref()),
            Holder::Image(format, bytes) => Some(raster::stored(*format, bytes.as_ref())?),
            Holder::Loose(files) => Self::of_one_page(&files[index])?.stored(PageNo(1))?,
        })
    }

    fn index(&self, page: PageNo) -> Result<usize, InputError> {
        let exists = (1..=self.count()).contains(&page.0);
        let index = exists.then(|| page.0 as usize - 1);
        index.ok_or_else(|| InputError::damaged("it has lost pages while it was read"))
    }

    fn of_one_page(path: &Path) -> Result<Self, InputError> {
        let file = Self::of_file(path)?;
        if file.count() != 1 {
            return Err(InputError::Misnamed {
                named: "one page",
                holds: "a whole PDF or TIFF",
            });
        }
        Ok(file)
    }
}

/// Refuses an image by its stated size, before any memory is taken for it.
fn check_size(width: u64, height: u64) -> Result<(), InputError> {
    match width.saturating_mul(height) {
        0 => Err(InputError::damaged("the image has no pixels")),
        1..=limits::PAGE_PIXELS => Ok(()),
        _ => Err(InputError::TooManyPixels { width, height }),
    }
}
