//! PDF. A page that is one image gives that image, pixel for pixel; any other page is rendered.

mod contents;
mod embedded;
mod text;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use hayro::hayro_interpret::{InterpreterSettings, InterpreterWarning};
use hayro::hayro_syntax::object::Dict;
use hayro::hayro_syntax::object::dict::keys;
use hayro::hayro_syntax::page::Page;
use hayro::hayro_syntax::{self, LoadPdfError};
use hayro::kurbo::Rect;
use hayro::vello_cpu::color::palette::css::WHITE;
use image::GrayImage;

use super::{InputError, Mapped, Original, check_size, grey, messages};
use contents::{Drawn, PageContents, walk};
pub use text::PageText;

const POINTS_PER_INCH: f64 = 72.0;
/// A layered page is rendered as finely as its finest large image, within these bounds.
const RENDER_DPI: std::ops::RangeInclusive<f64> = 300.0..=600.0;
/// Rendering takes four bytes a pixel, so an outsize page is rendered more coarsely.
const RENDER_PIXELS: f64 = 50e6;
const RENDER_SIDE: f64 = 60_000.0;
/// How much padding may follow the end of a PDF.
const TRAILER_REACH: usize = 1 << 20;

pub struct Pdf(hayro_syntax::Pdf);

impl Pdf {
    pub fn open(bytes: Mapped) -> Result<Self, InputError> {
        // The parser would make what it can of half a file, and lose pages without a word.
        if !is_whole(bytes.as_ref()) {
            return Err(InputError::CutOff);
        }
        let bytes = Arc::new(bytes);
        let names_a_key = || {
            Mapped::as_ref(&bytes)
                .windows(8)
                .any(|name| name == b"/Encrypt")
        };
        match hayro_syntax::Pdf::new(Arc::clone(&bytes)) {
            Ok(pdf) if !pdf.pages().is_empty() => Ok(Self(pdf)),
            Err(LoadPdfError::Decryption(_)) => Err(InputError::Encrypted),
            _ if names_a_key() => Err(InputError::Encrypted),
            _ => Err(InputError::damaged("no pages can be found in it")),
        }
    }

    /// Includes the pages that the file promises but has lost, which the parser passes over.
    pub fn count(&self) -> usize {
        let catalog = self.0.xref().get::<Dict>(self.0.xref().root_id());
        let promised = catalog.and_then(|c| c.get::<Dict>(keys::PAGES)?.get(keys::COUNT));
        self.0.pages().len().max(promised.unwrap_or(0))
    }

    fn page(&self, index: usize) -> Result<&Page<'_>, InputError> {
        let lost =
            || InputError::damaged("a page is missing from it, and later pages have moved up");
        self.0.pages().get(index).ok_or_else(lost)
    }

    pub fn decode(&self, index: usize) -> Result<GrayImage, InputError> {
        let page = self.page(index)?;
        let contents = PageContents::of(page)?;
        let mut decoded = Ok(None);
        // Also the images of a layered page: the renderer leaves white what it cannot decode.
        walk(page, |mark| {
            if let (Drawn::Image(image, to_page), Ok(_)) = (mark, &decoded) {
                let is_all = contents.is_one_image();
                decoded = embedded::decode(image).map(|image| is_all.then_some((image, to_page)));
            }
        });
        match decoded? {
            Some((image, to_page)) => embedded::place(image, to_page, bounds(page)),
            None => render(page, contents.finest),
        }
    }

    pub fn own_text(&self, index: usize) -> Option<PageText> {
        let page = self.page(index).ok()?;
        PageContents::of(page).ok().filter(|it| !it.shows_scan())?;
        let scale = render_scale(page, 0.0);
        PageText::of(page, (bounds(page).size() * scale).floor(), scale)
    }

    pub fn original(&self, index: usize) -> Result<Original<'_>, InputError> {
        let page = self.page(index)?;
        let contents = PageContents::of(page)?;
        Ok(Original::PdfPage {
            pdf: &self.0,
            index,
            area: if contents.is_one_image() {
                contents.last_image
            } else {
                bounds(page)
            },
        })
    }
}

fn undecodable() -> InputError {
    InputError::damaged("the page's image cannot be decoded")
}

/// Whether there is an end marker with no object after it.
fn is_whole(bytes: &[u8]) -> bool {
    let mut backwards = bytes.windows(5).rev().take(TRAILER_REACH);
    let last = backwards.find(|w| *w == b"%%EOF" || w.ends_with(b"0 obj"));
    last == Some(b"%%EOF")
}

fn bounds(page: &Page) -> Rect {
    let (width, height) = page.render_dimensions();
    Rect::new(0.0, 0.0, width.into(), height.into())
}

/// In pixels a point.
fn render_scale(page: &Page, finest: f64) -> f64 {
    let size = bounds(page).size();
    let dpi = (finest * POINTS_PER_INCH).clamp(*RENDER_DPI.start(), *RENDER_DPI.end());
    (dpi / POINTS_PER_INCH)
        .min((RENDER_PIXELS / size.area()).sqrt())
        .min(RENDER_SIDE / size.max_side())
}

fn render<'a>(page: &'a Page<'a>, finest: f64) -> Result<GrayImage, InputError> {
    let (size, scale) = (bounds(page).size(), render_scale(page, finest));
    check_size((size.width * scale) as u64, (size.height * scale) as u64)?;
    // Without this, a mask that cannot be decoded is passed over.
    let failed = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&failed);
    let settings = InterpreterSettings {
        warning_sink: Arc::new(move |warning| {
            messages::say(format_args!("PDF: {warning:?}"));
            flag.fetch_or(
                matches!(warning, InterpreterWarning::ImageDecodeFailure),
                Ordering::Relaxed,
            );
        }),
        ..InterpreterSettings::default()
    };
    let canvas = hayro::PixmapSettings {
        x_scale: scale as f32,
        y_scale: scale as f32,
        bg_color: WHITE,
    };
    let (cache, quality) = Default::default();
    let pixmap = hayro::render(page, &cache, &settings, &quality, &canvas);
    if failed.load(Ordering::Relaxed) {
        return Err(undecodable());
    }
    let samples = pixmap.data().iter().map(|p| grey::luma(p.r, p.g, p.b));
    grey::from_samples(
        pixmap.width().into(),
        pixmap.height().into(),
        samples.collect(),
    )
}
