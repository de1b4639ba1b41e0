//! PAGE, ALTO and searchable PDF out; hOCR, ALTO and PAGE in.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::{TempDir, tempdir};

use crate::support::{Record, bvs, converted, project, records, shared, succeeded};

const JOINT: &str = "scans/boskerk.pdf";
const POSTS: &str = "scans/drielo.tif";

fn tool(program: &str, arguments: &[&dyn AsRef<OsStr>]) -> String {
    succeeded(Command::new(program).args(arguments).output().unwrap())
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let mut files: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    files.sort();
    files
}

/// What `bvs ocr` writes, in a folder that lasts as long as the first value.
fn exported(input: &Path, format: &str) -> (TempDir, PathBuf) {
    let folder = tempdir().unwrap();
    let path = folder.path().join(input.file_stem().unwrap());
    succeeded(bvs(&[&"ocr", &input, &"--format", &format, &"-o", &path]));
    (folder, path)
}

fn facts(input: &Path) -> BTreeSet<String> {
    let actions = records(&converted(input).path().join("actions.csv"));
    let columns = ["page", "step", "route", "post", "action", "kind", "device"];
    let fact = |action: &Record| columns.map(|column| action[column].as_str()).join(" ");
    actions.iter().map(fact).collect()
}

/// The first pages of a PDF as a document of their own.
fn excerpt(pdf: &Path, pages: &str, folder: &Path) -> PathBuf {
    let document = folder.join("excerpt");
    fs::create_dir(&document).unwrap();
    tool(
        "pdfimages",
        &[&"-all", &"-l", &pages, &pdf, &document.join("page")],
    );
    document
}

#[track_caller]
fn check_round_trip(scan: &Path) -> (TempDir, PathBuf) {
    let (folder, page) = exported(scan, "page");
    let expected = facts(scan);
    assert!(expected.len() > 30, "{expected:?}");
    let found = facts(&page);
    let differing: Vec<_> = found.symmetric_difference(&expected).collect();
    assert!(differing.is_empty(), "{differing:#?}");
    (folder, page)
}

#[test]
fn page_converts_to_the_same_facts_as_the_scan() {
    check_round_trip(&project(JOINT));
}

#[test]
fn the_halves_of_a_fold_out_get_their_own_cells_and_join_again() {
    let Some(pdf) = shared("specimens/scans/worn-foldout.pdf") else {
        return;
    };
    let folder = tempdir().unwrap();
    let (_folder, page) = check_round_trip(&excerpt(&pdf, "2", folder.path()));
    let halves: Vec<_> = files(&page)
        .iter()
        .map(|file| fs::read_to_string(file).unwrap())
        .collect();
    let has = |word: &str| {
        halves
            .iter()
            .map(|half| half.contains(word))
            .collect::<Vec<_>>()
    };
    assert_eq!(has("Station"), [true, false]);
    assert_eq!(has("werking"), [false, true]);
}

#[test]
fn alto_converts_with_its_cells_and_from_its_word_boxes_alone() {
    let expected = facts(&project(POSTS));
    let (_folder, alto) = exported(&project(POSTS), "alto");
    // ALTO has no alternative readings for a repair to choose from.
    let share_kept = || 100 * expected.intersection(&facts(&alto)).count() / expected.len();
    assert!(share_kept() >= 95, "{}% with cells", share_kept());

    for file in files(&alto) {
        let xml = fs::read_to_string(&file).unwrap();
        assert!(xml.contains(r#"TYPE="table""#));
        fs::write(file, xml.replace(r#"TYPE="table""#, "")).unwrap();
    }
    assert!(share_kept() >= 90, "{}% without cells", share_kept());
}

#[test]
fn page_and_alto_are_valid() {
    let Some(standards) = shared("standards") else {
        return;
    };
    let folder = tempdir().unwrap();
    let catalog = folder.path().join("catalog.xml");
    let xlink = standards.join("xlink.xsd");
    let entry = format!(
        "<uri name='http://www.loc.gov/standards/xlink/xlink.xsd' uri='file://{}'/>",
        xlink.display()
    );
    fs::write(
        &catalog,
        format!("<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>{entry}</catalog>"),
    )
    .unwrap();
    let document = excerpt(&project(JOINT), "1", folder.path());
    image::GrayImage::from_pixel(800, 1100, image::Luma([255]))
        .save(document.join("page-z <&>.png"))
        .unwrap();

    for (format, schema, cell) in [
        ("page", "pagecontent-2019-07-15.xsd", "<TableCellRole"),
        ("alto", "alto-4-4.xsd", "<TextBlock"),
    ] {
        let (_folder, path) = exported(&document, format);
        let pages = files(&path);
        assert_eq!(pages.len(), 2);
        assert!(fs::read_to_string(&pages[0]).unwrap().matches(cell).count() > 50);
        let mut xmllint = Command::new("xmllint");
        xmllint
            .env("XML_CATALOG_FILES", &catalog)
            .args(["--noout", "--nonet", "--schema"]);
        succeeded(
            xmllint
                .arg(standards.join(schema))
                .args(pages)
                .output()
                .unwrap(),
        );
    }
}

/// Pixels for a PDF's page as Poppler draws it, one a point.
fn drawn(pdf: &Path) -> image::GrayImage {
    let folder = tempdir().unwrap();
    tool(
        "pdftoppm",
        &[
            &"-png",
            &"-r",
            &"72",
            &"-singlefile",
            &pdf,
            &folder.path().join("page"),
        ],
    );
    image::open(folder.path().join("page.png"))
        .unwrap()
        .into_luma8()
}

/// The share of the words of a PDF's first page that have ink under them.
fn words_on_ink(pdf: &Path) -> f32 {
    let picture = drawn(pdf);
    let paper = picture.iter().map(|&grey| f32::from(grey)).sum::<f32>() / picture.len() as f32;
    let boxes = tool("pdftotext", &[&"-bbox", &"-l", &"1", &pdf, &"-"]);
    let word =
        regex::Regex::new(r#"xMin="(\d+)\S* yMin="(\d+)\S* xMax="(\d+)\S* yMax="(\d+)\S*>\w{4,}<"#)
            .unwrap();
    let inked: Vec<bool> = (word.captures_iter(&boxes))
        .map(|word| {
            let [left, top, right, bottom] =
                word.extract().1.map(|side| side.parse::<u32>().unwrap());
            let under = image::imageops::crop_imm(&picture, left, top, right - left, bottom - top)
                .to_image();
            let dark = under.iter().filter(|&&grey| f32::from(grey) < 0.85 * paper);
            dark.count() * 8 > under.len()
        })
        .collect();
    assert!(inked.len() > 20, "{boxes}");
    inked.iter().filter(|&&inked| inked).count() as f32 / inked.len() as f32
}

fn images_in(pdf: &Path) -> Vec<Vec<u8>> {
    let folder = tempdir().unwrap();
    tool("pdfimages", &[&"-all", &pdf, &folder.path().join("image")]);
    files(folder.path())
        .iter()
        .map(|file| fs::read(file).unwrap())
        .collect()
}

#[test]
fn a_searchable_pdf_has_the_same_images_under_its_words() {
    let (_folder, pdf) = exported(&project(JOINT), "pdf");
    let text = tool("pdftotext", &[&pdf, &"-"]);
    assert!(text.matches("legt krukje").count() >= 10, "{text}");
    assert!(text.contains("geïsoleerde"), "{text}");
    assert!(images_in(&pdf) == images_in(&project(JOINT)));
    let (copy, original) = (drawn(&pdf), drawn(&project(JOINT)));
    assert_eq!(copy.dimensions(), original.dimensions());
    // Poppler shades the one column of pixels that the page covers in part.
    let differing = copy.iter().zip(original.iter()).filter(|(a, b)| a != b);
    assert!(differing.count() <= copy.height() as usize);
    assert!(words_on_ink(&pdf) > 0.95);
}

#[test]
fn a_sideways_page_stays_sideways_and_its_words_lie_on_it() {
    let folder = tempdir().unwrap();
    let upright = image::load_from_memory(&images_in(&project(JOINT))[0]).unwrap();
    let (sideways, png) = (upright.rotate90(), folder.path().join("sideways.png"));
    sideways.save(&png).unwrap();
    let (_folder, pdf) = exported(&png, "pdf");
    assert!(image::load_from_memory(&images_in(&pdf)[0]).unwrap() == sideways);
    assert!(words_on_ink(&pdf) > 0.95);
}

#[test]
fn a_jpeg_is_carried_over_and_turned_as_its_exif_data_says() {
    let folder = tempdir().unwrap();
    let upright = image::load_from_memory(&images_in(&project(JOINT))[0]).unwrap();
    let mut stored = Vec::new();
    let mut encoder = image::codecs::jpeg::JpegEncoder::new(&mut stored);
    let turn_clockwise = b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    image::ImageEncoder::set_exif_metadata(&mut encoder, turn_clockwise.to_vec()).unwrap();
    encoder.encode_image(&upright.rotate270()).unwrap();
    let jpeg = folder.path().join("photo.jpg");
    fs::write(&jpeg, &stored).unwrap();
    let (_folder, pdf) = exported(&jpeg, "pdf");
    assert!(images_in(&pdf) == [stored]);
    assert!(drawn(&pdf).height() > drawn(&pdf).width());
    assert!(words_on_ink(&pdf) > 0.95);
}

#[test]
fn files_of_other_engines_keep_their_text() {
    let Some(samples) = shared("formats/xml") else {
        return;
    };
    let cases = [
        ("abbyy_v2_inch1200.alto.xml", "Regimentiqvarteermefter"),
        ("bsb_multicolumn.hocr", "Betriebsbeamte beiden"),
        ("kant_1784.alto.xml", "Vorurtheile"),
        ("kant_1784.page.xml", "Vorurtheile"),
        ("ocrd_v4.alto.xml", "nicht zu wanken"),
        ("prima_simple.page.xml", "Cell 6"),
        ("tesseract.hocr", "Alice was beginning to get very tired"),
        (
            "transkribus_table_nationaalarchief.page.xml",
            "engelsch snauw scheepje",
        ),
    ];
    for (file, words) in cases {
        let out = converted(&samples.join(file));
        let xml = files(out.path())
            .iter()
            .find_map(|folder| fs::read_to_string(folder.join("regulation.xml")).ok());
        assert!(xml.unwrap().contains(words), "{file}");
    }
}

#[test]
fn a_cut_off_page_is_named_and_the_others_are_converted() {
    let folder = tempdir().unwrap();
    let (document, out) = (folder.path().join("drielo"), folder.path().join("out"));
    fs::create_dir(&document).unwrap();
    let alto = "<alto><Layout><Page><TextBlock><TextLine><String CONTENT='Seinhuis'/></TextLine></TextBlock></Page></Layout></alto>";
    fs::write(document.join("1.xml"), &alto[..60]).unwrap();
    fs::write(document.join("2.xml"), alto).unwrap();
    let output = bvs(&[&"convert", &document, &"-o", &out]);
    let errors = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(3), "{errors}");
    assert!(
        errors.contains("1.xml") && errors.contains("cut off"),
        "{errors}"
    );
    assert!(
        fs::read_to_string(out.join("drielo/regulation.xml"))
            .unwrap()
            .contains("Seinhuis")
    );
}
