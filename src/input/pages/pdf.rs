//! PDF. A page that is one image gives that image, pixel for pixel; any other page is rendered.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use hayro::hayro_interpret::font::GlyphRun;
use hayro::hayro_interpret::util::TransformExt;
use hayro::hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageData, ImageDrawProps,
    InterpreterCache, InterpreterSettings, InterpreterWarning, RasterImage, SoftMask,
    interpret_page,
};
use hayro::hayro_syntax::content::ops::TypedInstruction;
use hayro::hayro_syntax::object::dict::keys;
use hayro::hayro_syntax::object::{Name, Stream};
use hayro::hayro_syntax::page::Page;
use hayro::hayro_syntax::{self, Filter, LoadPdfError};
use hayro::kurbo::{Affine, BezPath, Rect};
use hayro::vello_cpu::color::palette::css::WHITE;
use image::metadata::Orientation;
use image::{GrayImage, imageops};

use super::{InputError, Mapped, check_size, grey, jpeg};

const POINTS_PER_INCH: f64 = 72.0;
/// A layered page is rendered as finely as its finest large image, within these bounds.
const RENDER_DPI: std::ops::RangeInclusive<f64> = 300.0..=600.0;
/// Rendering takes four bytes a pixel, so an outsize page is rendered more coarsely.
const RENDER_PIXELS: f64 = 50e6;
const RENDER_SIDE: f64 = 60_000.0;
/// An image that covers this much of the page hides what was drawn before it.
const COVERS_PAGE: f64 = 0.9;
/// An image that covers less of the page is a logo or a stamp.
const LARGE_IMAGE: f64 = 0.1;
/// The share of its rows that an image must have. Fax encoders often drop the last few.
const WHOLE_IMAGE: f64 = 0.98;
/// How much padding may follow the end of a PDF.
const TRAILER_REACH: usize = 1 << 20;

pub struct Pdf(hayro_syntax::Pdf);

impl Pdf {
    pub fn open(bytes: Mapped) -> Result<Self, InputError> {
        // The parser would make what it can of half a file, and lose pages without a word.
        if !is_whole(bytes.as_ref()) {
            return Err(InputError::CutOff);
        }
        match hayro_syntax::Pdf::new(Arc::new(bytes)) {
            Ok(pdf) => Ok(Self(pdf)),
            Err(LoadPdfError::Decryption(_)) => Err(InputError::Encrypted),
            Err(LoadPdfError::Invalid) => Err(InputError::damaged("no pages can be found in it")),
        }
    }

    pub fn count(&self) -> usize {
        self.0.pages().len()
    }

    pub fn decode(&self, index: usize) -> Result<GrayImage, InputError> {
        let page = &self.0.pages()[index];
        let survey = Survey::of(page)?;
        if survey.is_one_image() {
            let mut decoded = None;
            walk(page, |mark| {
                if let Mark::Image(Image::Raster(image), to_page) = mark {
                    decoded = Some(embedded(&image).and_then(|i| place(i, to_page, bounds(page))));
                }
            });
            return decoded.unwrap_or_else(|| Err(undecodable()));
        }
        render(page, survey.finest)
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

/// What is drawn on a page, found without decoding any image.
#[derive(Default)]
struct Survey {
    images: usize,
    /// There is something that only rendering can show: text, lines, a mask or a tilted image.
    layered: bool,
    /// The highest resolution of a large image, in pixels a point.
    finest: f64,
}

impl Survey {
    fn of(page: &Page) -> Result<Self, InputError> {
        let (mut survey, mut sound) = (Self::default(), Ok(()));
        walk(page, |mark| match mark {
            Mark::Image(image, to_page) if sound.is_ok() => {
                sound = survey.add(&image, to_page, bounds(page));
            }
            _ => survey.layered = true,
        });
        sound?;
        if has_lost_content(page) {
            return Err(undecodable());
        }
        Ok(survey)
    }

    fn add(&mut self, image: &Image, to_page: Affine, page: Rect) -> Result<(), InputError> {
        let (stream, is_stencil) = match image {
            Image::Raster(raster) => (raster.stream(), false),
            Image::Stencil(stencil) => (stencil.stream(), true),
        };
        check_size(image.width().into(), image.height().into())?;
        if is_jpeg(stream) && !jpeg::is_whole(&stream.raw_data()) {
            return Err(undecodable());
        }
        let pixels = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        let share = to_page.transform_rect_bbox(pixels).intersect(page).area() / page.area();
        if share > LARGE_IMAGE {
            self.finest = self.finest.max(to_page.determinant().abs().sqrt().recip());
        }
        let has_mask = [keys::MASK, keys::SMASK]
            .iter()
            .any(|key| stream.dict().contains_key(key));
        let is_plain = !is_stencil && !has_mask && orientation(to_page).is_some();
        self.layered = !is_plain || (self.layered && share < COVERS_PAGE);
        self.images += 1;
        Ok(())
    }

    fn is_one_image(&self) -> bool {
        self.images == 1 && !self.layered
    }
}

/// Whether the page's instructions, or an image that they call for, are missing.
fn has_lost_content(page: &Page) -> bool {
    if page.page_stream().is_none() {
        return page.raw().get_ref(keys::CONTENTS).is_some();
    }
    let is_sound = |object: Stream| {
        let has = |key| object.dict().get::<u32>(key).is_some_and(|size| size > 0);
        object.dict().contains_key(keys::BBOX) || (has(keys::WIDTH) && has(keys::HEIGHT))
    };
    let mut instructions = page.typed_operations();
    while let Some(instruction) = instructions.next() {
        if let TypedInstruction::XObject(call) = instruction
            && !page.resources().get_x_object(call.0).is_some_and(is_sound)
        {
            return true;
        }
    }
    false
}

fn is_jpeg(stream: &Stream) -> bool {
    stream.filters().as_slice() == [Filter::DctDecode]
}

fn embedded(image: &RasterImage) -> Result<GrayImage, InputError> {
    let (stream, size) = (image.stream(), (image.width(), image.height()));
    let dictionary = stream.dict();
    let colours = dictionary.get::<Name>(keys::COLORSPACE);
    let is_profiled = dictionary
        .get::<hayro_syntax::object::Array>(keys::COLORSPACE)
        .and_then(|space| space.iter::<Name>().next())
        .is_some_and(|family| &*family == keys::ICC_BASED);
    let is_plain = colours.is_some_and(|c| [keys::DEVICE_GRAY, keys::DEVICE_RGB].contains(&&*c));
    let is_adjusted = [keys::DECODE, keys::DECODE_PARMS]
        .iter()
        .any(|k| dictionary.contains_key(k));
    if is_jpeg(stream) && (is_plain || is_profiled) && !is_adjusted {
        let (decoded, _) = jpeg::decode(&stream.raw_data())?;
        if decoded.dimensions() == size {
            return Ok(decoded);
        }
    }
    let mut decoded = Err(undecodable());
    let keep = |data, _| {
        decoded = match data {
            ImageData::Luma(luma) => grey::from_samples(luma.width, luma.height, luma.data),
            ImageData::Rgb(rgb) => grey::from_samples(rgb.width, rgb.height, rgb.data),
        };
    };
    image.with_rgba(keep, None);
    decoded.and_then(|decoded| {
        let is_whole = f64::from(decoded.height()) >= f64::from(size.1) * WHOLE_IMAGE;
        if is_whole {
            Ok(decoded)
        } else {
            Err(undecodable())
        }
    })
}

/// Crops, stretches and turns an image as the page shows it.
fn place(mut image: GrayImage, to_page: Affine, page: Rect) -> Result<GrayImage, InputError> {
    let whole = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
    let shown = to_page
        .inverse()
        .transform_rect_bbox(page)
        .round()
        .intersect(whole);
    if shown != whole && shown.area() > 0.0 {
        let [x, y, width, height] =
            [shown.x0, shown.y0, shown.width(), shown.height()].map(|side| side as u32);
        image = imageops::crop_imm(&image, x, y, width, height).to_image();
    }
    let [a, b, c, d, ..] = to_page.as_coeffs();
    let image = grey::squared(image, c.hypot(d) / a.hypot(b))?;
    Ok(grey::turned(
        image,
        orientation(to_page).ok_or_else(undecodable)?,
    ))
}

/// The quarter turn or mirroring that a transform comes to, if it is one.
fn orientation(to_page: Affine) -> Option<Orientation> {
    const NEGLIGIBLE: f64 = 1e-3;
    let [a, b, c, d, ..] = to_page.as_coeffs();
    let scale = to_page.determinant().abs().sqrt();
    let sign =
        |value: f64| i8::from(value > scale * NEGLIGIBLE) - i8::from(value < -scale * NEGLIGIBLE);
    Some(match [a, b, c, d].map(sign) {
        [1, 0, 0, 1] => Orientation::NoTransforms,
        [-1, 0, 0, -1] => Orientation::Rotate180,
        [-1, 0, 0, 1] => Orientation::FlipHorizontal,
        [1, 0, 0, -1] => Orientation::FlipVertical,
        [0, 1, -1, 0] => Orientation::Rotate90,
        [0, -1, 1, 0] => Orientation::Rotate270,
        [0, 1, 1, 0] => Orientation::Rotate90FlipH,
        [0, -1, -1, 0] => Orientation::Rotate270FlipH,
        _ => return None,
    })
}

fn render<'a>(page: &'a Page<'a>, finest: f64) -> Result<GrayImage, InputError> {
    let size = bounds(page).size();
    let dpi = (finest * POINTS_PER_INCH).clamp(*RENDER_DPI.start(), *RENDER_DPI.end());
    let scale = (dpi / POINTS_PER_INCH)
        .min((RENDER_PIXELS / size.area()).sqrt())
        .min(RENDER_SIDE / size.max_side());
    check_size((size.width * scale) as u64, (size.height * scale) as u64)?;
    // Without this, an image that cannot be decoded leaves the page white.
    let failed = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&failed);
    let settings = InterpreterSettings {
        warning_sink: Arc::new(move |warning| {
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

/// Something visible on a page.
enum Mark<'a, 'b> {
    /// With the transform from its pixels to the page's points, counted from the top left.
    Image(Image<'a, 'b>, Affine),
    TextOrLine,
}

fn walk<'a>(page: &Page<'a>, visit: impl FnMut(Mark<'a, '_>)) {
    let mut context = Context::new(
        page.initial_transform(true).to_kurbo(),
        bounds(page),
        &InterpreterCache::new(),
        page.xref(),
        InterpreterSettings::default(),
    );
    interpret_page(page, &mut context, &mut Visitor(visit));
}

struct Visitor<F>(F);

impl<'a, F: FnMut(Mark<'a, '_>)> Device<'a> for Visitor<F> {
    fn draw_image(&mut self, image: Image<'a, '_>, properties: ImageDrawProps<'a>) {
        self.0(Mark::Image(image, properties.transform));
    }

    fn draw_path(&mut self, _: &BezPath, _: DrawProps<'a>, mode: &DrawMode) {
        if !matches!(mode, DrawMode::Invisible) {
            self.0(Mark::TextOrLine);
        }
    }

    fn draw_glyph_run(&mut self, _: &GlyphRun<'_, 'a>, properties: DrawProps<'a>, mode: &DrawMode) {
        self.draw_path(&BezPath::new(), properties, mode);
    }

    fn push_clip_path(&mut self, _: &ClipPath) {}
    fn pop_clip(&mut self) {}
    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}
    fn pop_transparency_group(&mut self) {}
}
