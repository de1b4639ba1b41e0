//! The layout of real pages, as `bvs ocr` reports it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use image::{GrayImage, imageops};
use roxmltree::{Document, Node};

use crate::support::{Record, bvs, converted, project, records, shared, succeeded};

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = walkdir::WalkDir::new(folder)
        .sort_by_file_name()
        .into_iter()
        .map(Result::unwrap);
    entries
        .filter(|entry| entry.file_type().is_file())
        .map(|entry| entry.into_path())
        .collect()
}

/// The PAGE file of each page.
fn page_files(input: &Path) -> Vec<String> {
    let out = tempfile::tempdir().unwrap();
    succeeded(bvs(&[
        &"ocr",
        &input,
        &"--format",
        &"page",
        &"-o",
        &out.path(),
    ]));
    let pages = files(out.path())
        .into_iter()
        .filter(|file| file.extension().is_some_and(|extension| extension == "xml"));
    pages
        .map(|file| fs::read_to_string(file).unwrap())
        .collect()
}

fn children<'a, 'i>(node: Node<'a, 'i>, name: &'static str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children()
        .filter(move |child| child.has_tag_name(name))
}

fn centre(node: Node) -> [f64; 2] {
    let points = children(node, "Coords")
        .next()
        .unwrap()
        .attribute("points")
        .unwrap();
    let numbers: Vec<f64> = points
        .split([' ', ','])
        .map(|number| number.parse().unwrap())
        .collect();
    [0, 1]
        .map(|axis| numbers.iter().skip(axis).step_by(2).sum::<f64>() / (numbers.len() / 2) as f64)
}

/// Of the labelled cells that hold text: how many have exactly the lines of one region, and all.
fn cells_right(page: &str, labels: &Path) -> (usize, usize) {
    let labels: serde_json::Value = serde_json::from_slice(&fs::read(labels).unwrap()).unwrap();
    let cells = labels["tables"]
        .as_array()
        .unwrap()
        .iter()
        .flat_map(|table| table["cells"].as_array().unwrap());
    let boxes: Vec<[f64; 4]> = cells
        .map(|cell| serde_json::from_value(cell["bbox"].clone()).unwrap())
        .collect();

    let page = Document::parse(page).unwrap();
    let mut regions_of_lines: BTreeMap<usize, Vec<Node>> = BTreeMap::new();
    for line in page
        .descendants()
        .filter(|node| node.has_tag_name("TextLine"))
    {
        let [x, y] = centre(line);
        if let Some(cell) = boxes.iter().position(|&[left, top, right, bottom]| {
            (left..right).contains(&x) && (top..bottom).contains(&y)
        }) {
            regions_of_lines
                .entry(cell)
                .or_default()
                .push(line.parent().unwrap());
        }
    }
    let is_right = |regions: &&Vec<Node>| {
        regions.iter().all(|region| *region == regions[0])
            && children(regions[0], "TextLine").count() == regions.len()
    };
    (
        regions_of_lines.values().filter(is_right).count(),
        regions_of_lines.len(),
    )
}

#[test]
fn real_tables_are_cut_as_their_labels_say() {
    let Some(folder) = shared("real/tables") else {
        return;
    };
    let (mut right, mut all) = (0, 0);
    for image in files(&folder) {
        let labels = image.with_extension("cells.json");
        if labels.exists() {
            let page = cells_right(&page_files(&image)[0], &labels);
            println!("{}: {} of {} cells", image.display(), page.0, page.1);
            (right, all) = (right + page.0, all + page.1);
        }
    }
    assert!(all >= 480, "text was found in only {all} cells");
    assert!(right * 100 >= all * 97, "{right} of {all} cells are right");
}

#[test]
fn a_page_reads_the_same_whichever_side_is_up() {
    let Some(pdf) = shared("formats/pdf/four_orientations.pdf") else {
        return;
    };
    let text = succeeded(bvs(&[&"ocr", &pdf]));
    let pages: Vec<&str> = text
        .split('\x0c')
        .map(str::trim)
        .filter(|page| !page.is_empty())
        .collect();
    assert_eq!(pages.len(), 4);
    for page in &pages[1..] {
        assert!(
            strsim::normalized_levenshtein(pages[0], page) > 0.95,
            "{page}"
        );
    }
}

#[test]
fn overlays_are_written_on_request() {
    let folder = tempfile::tempdir().unwrap();
    let (scan, overlays) = (
        folder.path().join("grid.png"),
        folder.path().join("overlays"),
    );
    let is_rule = |x: u32, y: u32| {
        (100..=1102).contains(&x) && (100..=402).contains(&y) && (x % 200 / 3 == 34 || y % 100 < 3)
    };
    image::GrayImage::from_fn(1200, 1700, |x, y| {
        image::Luma([if is_rule(x + 2, y) { 0 } else { 255 }])
    })
    .save(&scan)
    .unwrap();
    succeeded(bvs(&[&"ocr", &scan, &"--overlays", &overlays]));

    let [overlay] = &files(&overlays)[..] else {
        panic!("one page should give one overlay")
    };
    let overlay = image::open(overlay).unwrap().to_rgb8();
    let blue = overlay
        .pixels()
        .filter(|pixel| pixel[2] > pixel[0].saturating_add(40))
        .count();
    assert!(blue > 2000, "the cells are not drawn: {blue} blue pixels");
}

#[test]
fn every_case_of_paper_holds() {
    let Some((tool, cases)) = shared("tools/try-cases").zip(shared("cases/paper")) else {
        return;
    };
    let mut command = Command::new(tool);
    command.arg(env!("CARGO_BIN_EXE_bvs")).arg(cases);
    let report = succeeded(command.output().unwrap());
    assert!(!report.starts_with("0 of"), "{report}");
}

/// The pages of the demo scan in colour, which the PDF holds as JPEG files.
fn demo_pages() -> Vec<GrayImage> {
    let pdf = fs::read(project("scans/boskerk.pdf")).unwrap();
    let starts = (0..pdf.len()).filter(|&at| pdf[at..].starts_with(b"\n\xff\xd8\xff"));
    let pages = starts.map(|at| image::load_from_memory(&pdf[at + 1..]).unwrap());
    pages.map(|page| page.into_luma8()).collect()
}

#[test]
fn a_mirrored_negative_of_two_sheets_and_a_blank_back_are_read_as_the_sheets_are() {
    let [first, second] = &demo_pages()[..] else {
        panic!("the demo has two pages");
    };
    let mut both = GrayImage::new(first.width() + second.width(), first.height());
    imageops::replace(&mut both, first, 0, 0);
    imageops::replace(&mut both, second, first.width().into(), 0);
    imageops::flip_horizontal_in_place(&mut both);
    imageops::invert(&mut both);
    let mut back = imageops::flip_horizontal(second);
    back.iter_mut().for_each(|grey| *grey = 150 + *grey / 3);
    let input = tempfile::tempdir().unwrap();
    both.save(input.path().join("1.png")).unwrap();
    back.save(input.path().join("2.png")).unwrap();

    let (out, sound) = (
        converted(input.path()),
        converted(&project("scans/boskerk.pdf")),
    );
    let devices = |out: &Path| -> Vec<[String; 3]> {
        let actions = records(&out.join("actions.csv")).into_iter();
        let numbered = actions.filter(|it| ["krukje", "handel", "venster"].contains(&&*it["kind"]));
        numbered
            .map(|it| ["route", "step", "device"].map(|key| it[key].clone()))
            .collect()
    };
    assert_eq!(devices(out.path()), devices(sound.path()));
    let findings = records(&out.path().join("findings.csv"));
    let is_back = |it: &&Record| it["message"].contains("blank back");
    let backs: Vec<_> = findings
        .iter()
        .filter(is_back)
        .map(|it| &it["page"])
        .collect();
    assert_eq!(backs, ["2"]);
    assert_eq!(page_files(input.path()).len(), 2);
}
