//! What is drawn on a PDF page.

use hayro::hayro_interpret::font::GlyphRun;
use hayro::hayro_interpret::util::TransformExt;
use hayro::hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageDrawProps,
    InterpreterCache, InterpreterSettings, SoftMask, interpret_page,
};
use hayro::hayro_syntax::content::ops::TypedInstruction;
use hayro::hayro_syntax::object::Stream;
use hayro::hayro_syntax::object::dict::keys;
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{Affine, BezPath, Rect};

use super::embedded::{orientation, stream};
use super::{InputError, bounds, check_size, undecodable};

/// An image that covers this much of the page hides what was drawn before it.
const COVERS_PAGE: f64 = 0.9;
/// An image that covers less of the page is a logo or a stamp.
const LARGE_IMAGE: f64 = 0.1;

/// What is drawn on a page, found without decoding any image.
#[derive(Default)]
pub struct PageContents {
    images: usize,
    /// The share of the page that they cover together. A scan may come in many strips.
    covered: f64,
    /// The part of the page that the last image covers.
    pub last_image: Rect,
    /// There is something that only rendering can show: text, lines, a mask or a tilted image.
    layered: bool,
    /// The highest resolution of a large image, in pixels a point.
    pub finest: f64,
}

impl PageContents {
    pub fn of(page: &Page) -> Result<Self, InputError> {
        let (mut contents, mut sound) = (Self::default(), Ok(()));
        walk(page, |mark| match mark {
            Drawn::Image(image, to_page) if sound.is_ok() => {
                sound = contents.add(image, to_page, bounds(page));
            }
            _ => contents.layered = true,
        });
        sound?;
        if has_lost_content(page) {
            return Err(undecodable());
        }
        Ok(contents)
    }

    fn add(&mut self, image: &Image, to_page: Affine, page: Rect) -> Result<(), InputError> {
        let (stream, is_stencil) = (stream(image), matches!(image, Image::Stencil(_)));
        check_size(image.width().into(), image.height().into())?;
        let pixels = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        self.last_image = to_page.transform_rect_bbox(pixels).intersect(page);
        let share = self.last_image.area() / page.area();
        if share > LARGE_IMAGE {
            self.finest = self.finest.max(to_page.determinant().abs().sqrt().recip());
        }
        let has_mask = [keys::MASK, keys::SMASK]
            .iter()
            .any(|key| stream.dict().contains_key(key));
        let is_plain = !is_stencil && !has_mask && orientation(to_page).is_some();
        self.layered = !is_plain || (self.layered && share < COVERS_PAGE);
        self.images += 1;
        self.covered += share;
        Ok(())
    }

    pub fn shows_scan(&self) -> bool {
        self.covered > LARGE_IMAGE
    }

    pub fn is_one_image(&self) -> bool {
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

/// Something visible on a page.
pub enum Drawn<'a, 'b> {
    /// With the transform from its pixels to the page's points, counted from the top left.
    Image(&'b Image<'a, 'b>, Affine),
    Glyphs(&'b GlyphRun<'b, 'a>, Affine),
    Path {
        path: &'b BezPath,
        to_page: Affine,
        is_filled: bool,
    },
}

pub fn walk<'a>(page: &Page<'a>, visit: impl FnMut(Drawn<'a, '_>)) {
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

impl<'a, F: FnMut(Drawn<'a, '_>)> Device<'a> for Visitor<F> {
    fn draw_image(&mut self, image: Image<'a, '_>, properties: ImageDrawProps<'a>) {
        self.0(Drawn::Image(&image, properties.transform));
    }

    fn draw_path(&mut self, path: &BezPath, properties: DrawProps<'a>, mode: &DrawMode) {
        if !matches!(mode, DrawMode::Invisible) {
            self.0(Drawn::Path {
                path,
                to_page: properties.transform,
                is_filled: matches!(mode, DrawMode::Fill(_)),
            });
        }
    }

    fn draw_glyph_run(
        &mut self,
        run: &GlyphRun<'_, 'a>,
        properties: DrawProps<'a>,
        mode: &DrawMode,
    ) {
        if !matches!(mode, DrawMode::Invisible) {
            self.0(Drawn::Glyphs(run, properties.transform));
        }
    }

    fn push_clip_path(&mut self, _: &ClipPath) {}
    fn pop_clip(&mut self) {}
    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {}
    fn pop_transparency_group(&mut self) {}
}
