//! Writes pages as a PDF, a TIFF or a folder of images.

use std::fs;
use std::io::Cursor;
use std::path::Path;

use image::{GrayImage, ImageFormat};
use jpeg_encoder::{ColorType, Encoder, PixelDensity};
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref};

use crate::Result;
use crate::recipe::{Container, Recipe, Shape, Tone};

const BROWN: [f32; 3] = [1.04, 0.96, 0.78];

/// A page that is compressed as its container wants it.
pub struct Encoded {
    width: u32,
    height: u32,
    data: Vec<u8>,
}

fn claimed_dpi(recipe: &Recipe) -> u16 {
    if recipe.has(Shape::WrongDpi) {
        72
    } else {
        recipe.dpi
    }
}

pub fn encode(page: &GrayImage, recipe: &Recipe) -> Result<Encoded> {
    let (wear, (width, height)) = (recipe.wear.wear(), page.dimensions());
    let deflate = |bytes: &[u8]| miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6);
    let mut data = Vec::new();
    match (recipe.container, wear.tone) {
        (Container::Png, _) => page.write_to(&mut Cursor::new(&mut data), ImageFormat::Png)?,
        (Container::Pdf | Container::Tiff, Tone::Bilevel) => data = deflate(&packed_bits(page)),
        (Container::Tiff, _) => data = deflate(page),
        (Container::Pdf | Container::Jpeg, tone) => {
            let mut encoder = Encoder::new(&mut data, wear.jpeg_quality);
            encoder.set_density(PixelDensity::dpi(claimed_dpi(recipe)));
            if tone == Tone::Brown {
                let tint = |&grey: &u8| BROWN.map(|share| (f32::from(grey) * share) as u8);
                let colours: Vec<u8> = page.iter().flat_map(tint).collect();
                encoder.encode(&colours, width as u16, height as u16, ColorType::Rgb)?;
            } else {
                encoder.encode(page, width as u16, height as u16, ColorType::Luma)?;
            }
        }
    }
    Ok(Encoded {
        width,
        height,
        data,
    })
}

/// One bit a pixel, set for white, each row padded to whole bytes.
fn packed_bits(page: &GrayImage) -> Vec<u8> {
    let byte = |pixels: &[u8]| {
        pixels
            .iter()
            .enumerate()
            .fold(0, |byte, (at, pixel)| byte | (pixel & 0x80) >> at)
    };
    page.chunks(page.width() as usize)
        .flat_map(|row| row.chunks(8).map(byte))
        .collect()
}

pub fn write(pages: &[Encoded], recipe: &Recipe, folder: &Path) -> Result<()> {
    let name = &recipe.name;
    let loose = |extension: &str| {
        fs::create_dir(folder.join(name))?;
        let file = |number| folder.join(format!("{name}/blad {number}.{extension}"));
        (1..)
            .zip(pages)
            .try_for_each(|(number, page)| fs::write(file(number), &page.data))
    };
    Ok(match recipe.container {
        Container::Pdf => fs::write(folder.join(format!("{name}.pdf")), pdf(pages, recipe)),
        Container::Tiff => fs::write(folder.join(format!("{name}.tif")), tiff(pages, recipe)),
        Container::Jpeg => loose("jpg"),
        Container::Png => loose("png"),
    }?)
}

fn pdf(pages: &[Encoded], recipe: &Recipe) -> Vec<u8> {
    let (mut pdf, mut next) = (Pdf::new(), Ref::new(1));
    let (catalog, tree, name) = (next.bump(), next.bump(), Name(b"Scan"));
    let mut kids = Vec::new();
    for encoded in pages {
        let (id, picture, contents) = (next.bump(), next.bump(), next.bump());
        let [width, height] = [encoded.width, encoded.height]
            .map(|pixels| pixels as f32 * 72.0 / f32::from(claimed_dpi(recipe)));
        let mut page = pdf.page(id);
        page.parent(tree)
            .media_box(Rect::new(0.0, 0.0, width, height))
            .contents(contents);
        page.resources().x_objects().pair(name, picture);
        page.finish();
        let (filter, bits, space) = match recipe.wear.wear().tone {
            Tone::Bilevel => (Filter::FlateDecode, 1, Name(b"DeviceGray")),
            Tone::Grey => (Filter::DctDecode, 8, Name(b"DeviceGray")),
            Tone::Brown => (Filter::DctDecode, 8, Name(b"DeviceRGB")),
        };
        let mut image = pdf.image_xobject(picture, &encoded.data);
        image
            .width(encoded.width as i32)
            .height(encoded.height as i32);
        image
            .bits_per_component(bits)
            .color_space_name(space)
            .filter(filter);
        image.finish();
        let mut content = Content::new();
        content
            .transform([width, 0.0, 0.0, height, 0.0, 0.0])
            .x_object(name);
        pdf.stream(contents, &content.finish());
        kids.push(id);
    }
    pdf.catalog(catalog).pages(tree);
    pdf.pages(tree).count(kids.len() as i32).kids(kids);
    pdf.finish()
}

/// Little-endian, with one deflated strip a page.
fn tiff(pages: &[Encoded], recipe: &Recipe) -> Vec<u8> {
    const SHORT: u16 = 3;
    const LONG: u16 = 4;
    const RATIONAL: u16 = 5;
    let bits = if recipe.wear.wear().tone == Tone::Bilevel {
        1
    } else {
        8
    };
    let mut file = b"II*\0\0\0\0\0".to_vec();
    for page in pages {
        let link = file.len() - 4;
        let resolution = file.len() as u32;
        file.extend(
            [u32::from(claimed_dpi(recipe)), 1]
                .map(u32::to_le_bytes)
                .concat(),
        );
        let strip = file.len() as u32;
        file.extend(&page.data);
        file.resize(file.len().next_multiple_of(2), 0);
        let directory = file.len() as u32;
        file[link..link + 4].copy_from_slice(&directory.to_le_bytes());
        let tags: [(u16, u16, u32); 10] = [
            (256, LONG, page.width),
            (257, LONG, page.height),
            (258, SHORT, bits),
            (259, SHORT, 8), // Deflate
            (262, SHORT, 1), // 0 is black
            (273, LONG, strip),
            (278, LONG, page.height),
            (279, LONG, page.data.len() as u32),
            (282, RATIONAL, resolution),
            (283, RATIONAL, resolution),
        ];
        file.extend((tags.len() as u16).to_le_bytes());
        for (tag, kind, value) in tags {
            file.extend([tag, kind].map(u16::to_le_bytes).concat());
            file.extend([1, value].map(u32::to_le_bytes).concat());
        }
        file.extend([0; 4]);
    }
    file
}
