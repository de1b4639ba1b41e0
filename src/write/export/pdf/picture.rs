//! Puts a page's original into the PDF without loss: its compressed bytes, or else its pixels.

use hayro::hayro_syntax;
use hayro::kurbo::{Affine, Rect, Size};
use hayro_write::{ChunkSettings, ExtractionQuery};
use image::DynamicImage;
use image::metadata::Orientation;
use pdf_writer::writers::ImageXObject;
use pdf_writer::{Chunk, Filter, Name, Ref};
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::{Image, PdfError, deflate};
use crate::read::input::Original;

const POINTS_PER_INCH: f64 = 72.0;
const USUAL_DPI: f64 = 300.0;
/// Lower than this is a camera's or a program's default, and no measurement.
const LEAST_DPI: f64 = 100.0;
const GREY: Name = Name(b"DeviceGray");
const RGB: Name = Name(b"DeviceRGB");

/// Lengths are in points.
pub struct PdfPicture {
    pub id: Ref,
    pub size: Size,
    pub to_page: Affine,
    /// The part of the page that was decoded and read, from the top left.
    pub decoded: Rect,
}

pub fn write(
    original: Original,
    image: &Image,
    pdf: &mut Chunk,
    next: &mut Ref,
) -> Result<PdfPicture, PdfError> {
    let (id, dpi, orientation) = match original {
        Original::PdfPage {
            pdf: source,
            index,
            area,
        } => return pdf_page(source, index, area, pdf, next),
        Original::Jpeg(bytes) => {
            let id = next.bump();
            (
                id,
                jfif_dpi(&bytes),
                jpeg(&bytes, pdf.image_xobject(id, &bytes))?,
            )
        }
        Original::Jpeg2000(bytes) => {
            let id = next.bump();
            let mut object = pdf.image_xobject(id, &bytes);
            object
                .width(image.width as i32)
                .height(image.height as i32)
                .filter(Filter::JpxDecode);
            (id, None, Orientation::NoTransforms)
        }
        Original::Pixels { image, dpi } => {
            let id = next.bump();
            pixels(image, id, pdf);
            (id, dpi.map(f64::from), Orientation::NoTransforms)
        }
    };
    let dpi = dpi.filter(|&dpi| dpi >= LEAST_DPI).unwrap_or(USUAL_DPI);
    let size = Size::new(image.width.into(), image.height.into()) * (POINTS_PER_INCH / dpi);
    let to_page = Affine::scale_non_uniform(size.width, size.height) * upright(orientation);
    Ok(PdfPicture {
        id,
        size,
        to_page,
        decoded: size.to_rect(),
    })
}

fn pdf_page(
    source: &hayro_syntax::Pdf,
    index: usize,
    decoded: Rect,
    pdf: &mut Chunk,
    next: &mut Ref,
) -> Result<PdfPicture, PdfError> {
    let (width, height) = source
        .pages()
        .get(index)
        .ok_or(PdfError)?
        .render_dimensions();
    let query = [ExtractionQuery::new_xobject(index)];
    let copy = hayro_write::extract(
        source,
        Box::new(|| next.bump()),
        ChunkSettings::default(),
        &query,
    )
    .map_err(|_| PdfError)?;
    let id = copy
        .root_refs
        .into_iter()
        .flatten()
        .next()
        .ok_or(PdfError)?;
    pdf.extend(&copy.chunk);
    Ok(PdfPicture {
        id,
        size: Size::new(width.into(), height.into()),
        to_page: Affine::IDENTITY,
        decoded,
    })
}

/// Returns how its Exif data turns it.
fn jpeg(bytes: &[u8], mut object: ImageXObject) -> Result<Orientation, PdfError> {
    let options = DecoderOptions::default()
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers().map_err(|_| PdfError)?;
    let info = decoder.info().ok_or(PdfError)?;
    object
        .width(info.width.into())
        .height(info.height.into())
        .bits_per_component(8);
    match info.components {
        1 => object.color_space_name(GREY),
        3 => object.color_space_name(RGB),
        // CMYK is stored inverted.
        _ => object
            .color_space_name(Name(b"DeviceCMYK"))
            .decode([1.0, 0.0].repeat(4)),
    };
    object.filter(Filter::DctDecode);
    let orientation = decoder
        .exif()
        .and_then(|exif| Orientation::from_exif_chunk(exif));
    Ok(orientation.unwrap_or(Orientation::NoTransforms))
}

fn jfif_dpi(bytes: &[u8]) -> Option<f64> {
    let &[_version, _revision, unit, high, low] =
        bytes.get(6..)?.strip_prefix(b"JFIF\0")?.first_chunk()?;
    let density = f64::from(u16::from_be_bytes([high, low]));
    match unit {
        1 => Some(density),
        2 => Some(density * 2.54),
        _ => None,
    }
}

fn pixels(image: DynamicImage, id: Ref, pdf: &mut Chunk) {
    let (width, height) = (image.width(), image.height());
    let (samples, space, bits) = match image {
        DynamicImage::ImageLuma8(grey) if grey.iter().all(|&sample| matches!(sample, 0 | 255)) => {
            let byte = |eight: &[u8]| {
                eight
                    .iter()
                    .enumerate()
                    .map(|(at, sample)| sample & (0x80 >> at))
                    .sum()
            };
            let rows = grey.chunks(width.max(1) as usize);
            (
                rows.flat_map(|row| row.chunks(8).map(byte)).collect(),
                GREY,
                1,
            )
        }
        DynamicImage::ImageLuma8(grey) => (grey.into_raw(), GREY, 8),
        colour => (colour.into_rgb8().into_raw(), RGB, 8),
    };
    pdf.image_xobject(id, &deflate(&samples))
        .width(width as i32)
        .height(height as i32)
        .color_space_name(space)
        .bits_per_component(bits)
        .filter(Filter::FlateDecode);
}

/// Turns the unit square, in which y points up, as the orientation asks.
fn upright(orientation: Orientation) -> Affine {
    let [a, b, c, d] = match orientation {
        Orientation::NoTransforms => [1.0, 0.0, 0.0, 1.0],
        Orientation::Rotate90 => [0.0, -1.0, 1.0, 0.0],
        Orientation::Rotate180 => [-1.0, 0.0, 0.0, -1.0],
        Orientation::Rotate270 => [0.0, 1.0, -1.0, 0.0],
        Orientation::FlipHorizontal => [-1.0, 0.0, 0.0, 1.0],
        Orientation::FlipVertical => [1.0, 0.0, 0.0, -1.0],
        Orientation::Rotate90FlipH => [0.0, -1.0, -1.0, 0.0],
        Orientation::Rotate270FlipH => [0.0, 1.0, 1.0, 0.0],
    };
    Affine::new([a, b, c, d, 0.5, 0.5]).pre_translate((-0.5, -0.5).into())
}
