use image::{ImageFormat, Luma, imageops};
use pdf_writer::{Content, Filter, Name, Rect, Ref};
use proptest::prelude::*;

use super::*;

const WIDTH: u32 = 48;
const HEIGHT: u32 = 32;

/// Noise, with a black top left corner by which to tell how it was turned.
fn picture() -> GrayImage {
    GrayImage::from_fn(WIDTH, HEIGHT, |x, y| {
        Luma([if x < 8 && y < 8 {
            0
        } else {
            200 + (x * 7 + y * 13) as u8 % 50
        }])
    })
}

fn encoded(image: impl Into<image::DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = std::io::Cursor::new(Vec::new());
    image.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn pages(name: &str, bytes: &[u8]) -> Result<Vec<GrayImage>, InputError> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, bytes).unwrap();
    let pages = Pages::open(&[path])?;
    (1..=pages.count())
        .map(|page| pages.decode(PageNo(page)))
        .collect()
}

#[track_caller]
fn check_refused(name: &str, bytes: &[u8], cause: &str) {
    let error = pages(name, bytes)
        .map(|pages| pages.len())
        .unwrap_err()
        .to_string();
    assert!(error.contains(cause), "{name}: {error}");
}

/// One page of `WIDTH` by `HEIGHT` points. The image `Im` has as many pixels.
fn pdf(data: &[u8], filter: Option<Filter>, rotate: i32, draw: impl Fn(&mut Content)) -> Vec<u8> {
    let [catalog, tree, page, image, contents] = [1, 2, 3, 4, 5].map(Ref::new);
    let mut pdf = pdf_writer::Pdf::new();
    pdf.catalog(catalog).pages(tree);
    pdf.pages(tree).kids([page]).count(1);
    pdf.page(page)
        .parent(tree)
        .media_box(Rect::new(0.0, 0.0, WIDTH as f32, HEIGHT as f32))
        .rotate(rotate)
        .contents(contents)
        .resources()
        .x_objects()
        .pair(Name(b"Im"), image);
    let mut object = pdf.image_xobject(image, data);
    object
        .width(WIDTH as i32)
        .height(HEIGHT as i32)
        .bits_per_component(8);
    object.color_space().device_gray();
    if let Some(filter) = filter {
        object.filter(filter);
    }
    drop(object);
    let mut content = Content::new();
    draw(&mut content);
    pdf.stream(contents, &content.finish());
    pdf.finish()
}

fn whole_page(content: &mut Content) {
    let to_page = [WIDTH as f32, 0.0, 0.0, HEIGHT as f32, 0.0, 0.0];
    content
        .save_state()
        .transform(to_page)
        .x_object(Name(b"Im"))
        .restore_state();
}

fn stamped(content: &mut Content) {
    whole_page(content);
    content.rect(40.0, 0.0, 8.0, 8.0).fill_nonzero();
}

/// A TIFF of 8-bit grey pages. Each is `picture`, with these tags added or replaced.
fn tiff(data: &[u8], pages: &[&[(u16, u32)]]) -> Vec<u8> {
    let mut bytes = b"II*\0".to_vec();
    bytes.extend((8 + data.len() as u32).to_le_bytes());
    bytes.extend(data);
    for (index, extra) in pages.iter().enumerate() {
        let length = data.len() as u32;
        let usual = [
            (256, WIDTH),
            (257, HEIGHT),
            (258, 8),
            (259, 1),
            (262, 1),
            (273, 8),
            (279, length),
        ];
        let tags: std::collections::BTreeMap<u16, u32> =
            usual.iter().chain(*extra).copied().collect();
        bytes.extend((tags.len() as u16).to_le_bytes());
        for (tag, value) in tags {
            bytes.extend([tag.to_le_bytes(), 4_u16.to_le_bytes()].concat());
            bytes.extend([1_u32.to_le_bytes(), value.to_le_bytes()].concat());
        }
        let next = if index + 1 == pages.len() {
            0
        } else {
            bytes.len() as u32 + 4
        };
        bytes.extend(next.to_le_bytes());
    }
    bytes
}

fn samples() -> [(&'static str, Vec<u8>); 4] {
    [
        ("a.pdf", pdf(&picture(), None, 0, whole_page)),
        ("a.tif", tiff(&picture(), &[&[], &[]])),
        ("a.jpg", encoded(picture(), ImageFormat::Jpeg)),
        ("a.png", encoded(picture(), ImageFormat::Png)),
    ]
}

#[test]
fn an_embedded_image_is_taken_pixel_for_pixel_and_turned_with_its_page() {
    let turned = [
        (0, picture()),
        (90, imageops::rotate90(&picture())),
        (180, imageops::rotate180(&picture())),
        (270, imageops::rotate270(&picture())),
    ];
    for (rotate, expected) in turned {
        let bytes = pdf(&picture(), None, rotate, whole_page);
        assert!(pages("a.pdf", &bytes).unwrap() == [expected], "{rotate}");
    }
}

#[test]
fn a_mirrored_image_is_shown_as_the_page_shows_it() {
    let bytes = pdf(&picture(), None, 90, |content| {
        content.transform([1.0, 0.0, 0.0, -1.0, 0.0, HEIGHT as f32]);
        whole_page(content);
    });
    let expected = imageops::rotate90(&imageops::flip_vertical(&picture()));
    assert!(pages("a.pdf", &bytes).unwrap() == [expected]);
}

#[test]
fn what_lies_outside_the_page_is_cropped() {
    let bytes = pdf(&picture(), None, 0, |content| {
        content.transform([2.0, 0.0, 0.0, 2.0, 0.0, -(HEIGHT as f32)]);
        whole_page(content);
    });
    let expected = imageops::crop_imm(&picture(), 0, 0, WIDTH / 2, HEIGHT / 2).to_image();
    assert!(pages("a.pdf", &bytes).unwrap() == [expected]);
}

#[test]
fn a_layered_page_is_rendered_with_all_its_layers() {
    let page = pages("a.pdf", &pdf(&picture(), None, 0, stamped))
        .unwrap()
        .remove(0);
    let (right, bottom) = (page.width() - 5, page.height() - 5);
    let corners = [(5, 5), (right, 5), (right, bottom)].map(|at| page[at].0[0] < 100);
    assert_eq!(corners, [true, false, true]);
}

#[test]
fn an_undecodable_image_in_a_pdf_is_never_a_blank_page() {
    let jpeg = encoded(picture(), ImageFormat::Jpeg);
    let damaged: [(&[u8], _); 5] = [
        (b"not an image", Some(Filter::DctDecode)),
        (&jpeg[..jpeg.len() - 100], Some(Filter::DctDecode)),
        (b"not an image", Some(Filter::JpxDecode)),
        (b"not an image", Some(Filter::FlateDecode)),
        (&[255; 100], None),
    ];
    for (data, filter) in damaged {
        check_refused("a.pdf", &pdf(data, filter, 0, whole_page), "damaged");
        check_refused("a.pdf", &pdf(data, filter, 0, stamped), "damaged");
    }
    let missing = pdf(&picture(), None, 0, |content| {
        content.x_object(Name(b"Lost"));
    });
    check_refused("a.pdf", &missing, "damaged");
}

#[test]
fn a_page_that_a_pdf_has_lost_is_reported() {
    let mut bytes = pdf(&picture(), None, 0, whole_page);
    let at = bytes.windows(8).position(|key| key == b"/Count 1").unwrap();
    bytes[at + 7] = b'2';
    check_refused("a.pdf", &bytes, "a page is missing");
}

#[test]
fn a_tiff_gives_all_its_pages_upright_but_no_thumbnail() {
    let bytes = tiff(&picture(), &[&[], &[(254, 1)], &[(274, 6)]]);
    assert!(pages("a.tif", &bytes).unwrap() == [picture(), imageops::rotate90(&picture())]);
}

#[test]
fn an_undecodable_tiff_is_never_a_blank_page() {
    let (lzw, deflate, fax) = ((259, 5), (259, 8), (259, 4));
    let colour = [(262, 2), (277, 3), deflate];
    for tags in [&[lzw][..], &[deflate], &colour, &[fax, (258, 1)]] {
        check_refused("a.tif", &tiff(&[0; 64], &[tags]), "damaged");
    }
}

#[test]
fn a_jpeg_is_turned_as_its_exif_data_says() {
    let mut bytes = Vec::new();
    let mut encoder = jpeg_encoder::Encoder::new(&mut bytes, 90);
    let turn_right = b"Exif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\0\0\0\0";
    encoder.add_app_segment(1, turn_right.to_vec()).unwrap();
    let (width, height) = (WIDTH as u16, HEIGHT as u16);
    encoder
        .encode(&picture(), width, height, jpeg_encoder::ColorType::Luma)
        .unwrap();
    let page = pages("a.jpg", &bytes).unwrap().remove(0);
    assert_eq!(page.dimensions(), (HEIGHT, WIDTH));
    assert!(page[(HEIGHT - 2, 2)].0[0] < 50);
}

#[test]
fn transparent_pixels_are_paper() {
    let clear = image::RgbaImage::from_pixel(2, 1, image::Rgba([0, 0, 0, 0]));
    let page = pages("a.png", &encoded(clear, ImageFormat::Png))
        .unwrap()
        .remove(0);
    assert_eq!(page.into_raw(), [255, 255]);
}

#[test]
fn twelve_bits_in_sixteen_are_not_black() {
    let deep = image::ImageBuffer::<Luma<u16>, _>::from_raw(2, 1, vec![0, 4095]).unwrap();
    let page = pages("a.png", &encoded(deep, ImageFormat::Png))
        .unwrap()
        .remove(0);
    assert_eq!(page.into_raw(), [0, 255]);
}

#[test]
fn a_file_that_is_cut_off_says_so() {
    for (name, bytes) in samples() {
        for kept in [20, bytes.len() / 2, bytes.len() - 20] {
            check_refused(name, &bytes[..kept], "cut off");
        }
    }
}

#[test]
fn a_scan_under_the_name_of_another_kind_is_read_all_the_same() {
    let png = encoded(picture(), ImageFormat::Png);
    assert!(pages("a.jpg", &png).unwrap() == [picture()]);
    check_refused(
        "a.pdf",
        b"<HTML>Not found</HTML>",
        "holds a web page, not a PDF",
    );
}

#[test]
fn the_limits_refuse_before_anything_is_decoded() {
    let huge = tiff(&[0; 8], &[&[(256, 100_000), (257, 100_000)]]);
    check_refused("a.tif", &huge, "100000 by 100000 pixels");
    let endless = vec![&[][..]; limits::PAGES as usize + 1];
    check_refused("a.tif", &tiff(&[0; 8], &endless), "too many pages");
}

/// One bit a pixel, all white: each line of Group 4 is then one bit.
fn fax(data: &[u8]) -> Vec<u8> {
    tiff(data, &[&[(258, 1), (259, 4), (262, 0)]])
}

#[test]
fn a_damaged_fax_is_refused_also_after_tesseract_has_started() {
    let damaged = fax(&[0xff, 0x02, 0x02, 0x02, 0xff, 0xff, 0xff]);
    check_refused("a.tif", &damaged, "damaged");
    crate::read::batch::preflight("nld").unwrap();
    check_refused("a.tif", &damaged, "damaged");
    assert!(pages("a.tif", &fax(&[0xff; 4])).is_ok());
}

#[test]
fn a_warning_of_untidy_jpeg_data_does_not_condemn_a_tiff() {
    let mut jpeg = encoded(picture(), ImageFormat::Jpeg);
    let scan = jpeg.windows(2).position(|it| it == [0xff, 0xda]).unwrap();
    jpeg.splice(scan..scan, [1, 2, 3, 4]);
    assert!(pages("a.tif", &tiff(&jpeg, &[&[(259, 7)]])).unwrap()[0][(2, 2)].0[0] < 50);
}

#[test]
fn only_a_fourth_channel_that_says_so_is_alpha() {
    let data = vec![0; (4 * WIDTH * HEIGHT) as usize];
    for (kind, grey) in [(0, 0), (1, 255), (2, 255)] {
        let bytes = tiff(&data, &[&[(262, 2), (277, 4), (338, kind)]]);
        assert_eq!(pages("a.tif", &bytes).unwrap()[0][(0, 0)].0, [grey]);
    }
}

#[test]
fn webp_bmp_and_gif_are_pages() {
    let colour = image::DynamicImage::from(picture()).into_rgb8();
    for format in [ImageFormat::WebP, ImageFormat::Bmp, ImageFormat::Gif] {
        let name = format!("a.{}", format.extensions_str()[0]);
        let bytes = encoded(colour.clone(), format);
        assert!(pages(&name, &bytes).unwrap() == [picture()], "{name}");
        check_refused(&name, &bytes[..bytes.len() / 2], "the file is");
    }
    let mut film = Vec::new();
    let frame = || image::Frame::new(image::RgbaImage::new(2, 2));
    let encoder = image::codecs::gif::GifEncoder::new(&mut film);
    { encoder }.encode_frames([frame(), frame()]).unwrap();
    check_refused("a.gif", &film, "several frames");
}

#[test]
fn pixels_are_made_square_in_every_format() {
    let patched = |format, at: usize, patch: &[u8]| {
        let mut bytes = encoded(image::DynamicImage::from(picture()).into_rgb8(), format);
        bytes[at..at + patch.len()].copy_from_slice(patch);
        bytes
    };
    let mut png = encoded(picture(), ImageFormat::Png);
    let mut crc = 0xffff_ffff_u32;
    let resolution = b"pHYs\0\0\0\x02\0\0\0\x01\0";
    for bit in resolution
        .iter()
        .flat_map(|byte| (0..8).map(move |at| byte >> at & 1))
    {
        crc = (crc >> 1) ^ (((crc & 1) ^ u32::from(bit)) * 0xedb8_8320);
    }
    png.splice(
        33..33,
        [&[0, 0, 0, 9][..], resolution, &(!crc).to_be_bytes()].concat(),
    );
    for (name, bytes) in [
        ("a.png", png),
        (
            "a.jpg",
            patched(ImageFormat::Jpeg, 13, &[1, 0, 200, 0, 100]),
        ),
        (
            "a.bmp",
            patched(ImageFormat::Bmp, 38, &[2, 0, 0, 0, 1, 0, 0, 0]),
        ),
        ("a.gif", patched(ImageFormat::Gif, 12, &[17])),
    ] {
        let size = pages(name, &bytes).unwrap()[0].dimensions();
        assert_eq!(size, (WIDTH, 2 * HEIGHT), "{name}");
    }
    let capture = b"resc\0\x01\0\x01\0\x14\0\x01\x02\x01jp2c";
    assert_eq!(aspect::of(FileFormat::Jpeg2000, capture, None), 2.0);
    let exif = b"II*\0\x08\0\0\0\x02\0\x1a\x01\x05\0\x01\0\0\0\x22\0\0\0\
        \x1b\x01\x05\0\x01\0\0\0\x2a\0\0\0\xc8\0\0\0\x01\0\0\0\x64\0\0\0\x01\0\0\0";
    assert_eq!(aspect::of(FileFormat::WebP, &[], Some(exif)), 2.0);
}

#[test]
fn a_point_of_the_decoded_page_is_found_among_the_stored_pixels() {
    for turn in 1..=8 {
        let orientation = image::metadata::Orientation::from_exif(turn).unwrap();
        let page = grey::turned(grey::squared(picture(), 2.0).unwrap(), orientation);
        let (width, height) = (WIDTH, HEIGHT);
        let stored = StoredImage {
            width,
            height,
            orientation,
        };
        let to_stored = stored.placement(page.dimensions());
        for (x, y, _) in page.enumerate_pixels().filter(|it| it.2.0 == [0]) {
            let point = to_stored * kurbo::Point::new(f64::from(x) + 0.5, f64::from(y) + 0.5);
            assert!(
                kurbo::Rect::new(0.0, 0.0, 8.0, 8.0).contains(point),
                "{turn}"
            );
        }
    }
}

proptest! {
    #![proptest_config(crate::domain::seeded(200, 1))]

    #[test]
    fn a_damaged_file_gives_pages_or_an_error(
        sample in 0..4_usize,
        changes in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..4),
    ) {
        let (name, mut bytes) = samples()[sample].clone();
        for (at, byte) in changes {
            *at.get_mut(&mut bytes) = byte;
        }
        match pages(name, &bytes) {
            Ok(pages) => prop_assert!(pages.iter().all(|page| !page.is_empty())),
            Err(error) => prop_assert!(!matches!(error, InputError::Io(_))),
        }
    }
}
