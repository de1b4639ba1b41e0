//! An archive as it comes: ZIPs, sidecars, office files, a PDF for each page, and what is left over.

use std::io::Write;

use pdf_writer::{Content, Name, Pdf, Rect, Ref, Str};

use crate::archive::fixture::{Archive, assert_named, documents, failed, page};
use crate::support::{bvs_command, project, records, shared, succeeded};

const SHEET: &str = "\
Station Oosterveld\t\tPost T\t\t
van Westeinde naar de sporen 1 en 2\t\t\t\t
\tbij aankomst op spoor\t1\t2\t
1\tT legt handel om in veld\t5\t6\t
2\tT legt krukje om in veld\t3\t4\t
3\tT legt krukje normaal in veld\t3\t4\t
4\tT legt handel normaal in veld\t5\t6\t
";

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in files {
        let options = zip::write::SimpleFileOptions::default();
        zip.start_file(*name, options).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A ruled table as a word processor writes it. A cell that starts with `~` is struck out.
fn typed_pdf(table: &str) -> Vec<u8> {
    const EDGES: [f32; 6] = [10.0, 130.0, 320.0, 370.0, 420.0, 470.0];
    let mut content = Content::new();
    let mut y = 190.0;
    content.rect(EDGES[0], y, 460.0, 0.5).fill_nonzero();
    for line in table.lines() {
        y -= 20.0;
        let is_title = line.split('\t').filter(|it| !it.is_empty()).count() == 1;
        for (index, (x, text)) in EDGES
            .into_iter()
            .zip(line.split('\t').chain([""]))
            .enumerate()
        {
            if !is_title || index % 5 == 0 {
                content.move_to(x, y).line_to(x, y + 20.0).stroke();
            }
            let plain = text.trim_start_matches('~');
            content
                .begin_text()
                .set_font(Name(b"F"), 10.0)
                .next_line(x + 3.0, y + 6.0);
            content.show(Str(plain.as_bytes())).end_text();
            if plain != text {
                content
                    .rect(x + 3.0, y + 8.5, 6.0 * plain.len() as f32, 0.5)
                    .fill_nonzero();
            }
        }
        content.rect(EDGES[0], y, 460.0, 0.5).fill_nonzero();
    }
    let [catalog, tree, page, font, contents] = [1, 2, 3, 4, 5].map(Ref::new);
    let mut pdf = Pdf::new();
    pdf.catalog(catalog).pages(tree);
    pdf.pages(tree).kids([page]).count(1);
    (pdf.page(page)
        .parent(tree)
        .media_box(Rect::new(0.0, 0.0, 480.0, 200.0)))
    .contents(contents)
    .resources()
    .fonts()
    .pair(Name(b"F"), font);
    pdf.type1_font(font).base_font(Name(b"Courier"));
    pdf.stream(contents, &content.finish());
    pdf.finish()
}

fn actions(archive: &Archive, document: &str) -> Vec<String> {
    let rows = records(&archive.path("out/actions.csv")).into_iter();
    let own = rows.filter(|row| row["document"] == document);
    own.map(|row| {
        ["route", "step", "action", "kind", "device"]
            .map(|it| &*row[it])
            .join(" ")
    })
    .collect()
}

#[test]
fn a_word_processors_pdf_is_read_from_its_own_text() {
    let archive = Archive::new();
    let step = "T legt handel om in veld";
    archive.put(
        "in/a.txt",
        SHEET.replace(&format!("{step}\t5\t6"), &format!("{step}\t5\t~~6~~")),
    );
    archive.put("in/b.pdf", typed_pdf(&SHEET.replacen("\t6", "\t~6", 1)));
    archive.convert("out");
    assert_eq!(actions(&archive, "a").len(), 7);
    assert_eq!(actions(&archive, "b"), actions(&archive, "a"));
    assert!(archive.path("out/b/pages/1.jpg").is_file());
}

fn masters(stations: &[&str]) -> Archive {
    let archive = Archive::new();
    for (number, station) in (1..).zip(stations) {
        let sheet = SHEET
            .replace("Oosterveld", station)
            .replace("Post T", &format!("Post {number}"));
        archive.put(&format!("in/doos/m{number}.pdf"), typed_pdf(&sheet));
    }
    archive
}

#[test]
fn files_of_one_page_are_one_document_for_each_station() {
    let archive = masters(&["Oosterveld", "Oosterveld"]);
    assert_eq!(documents(&archive.convert("out")), ["doos"]);
    assert_eq!(archive.convert("out")["documents"][0]["unchanged"], true);
    archive.put(
        "in/doos/m3.pdf",
        typed_pdf(&SHEET.replace("Oosterveld", "Zuidhout")),
    );
    assert_eq!(documents(&archive.convert("out")), ["doos", "m3"]);
    assert_eq!(documents(&archive.convert("new")), ["m1", "m3"]);
    let together = ["convert", "in", "-o", "all", "--page-files", "together"];
    assert!(succeeded(archive.run(&together)).contains("doos: 3 files of one page"));
}

#[test]
fn an_output_folder_that_holds_them_apart_keeps_them_so() {
    let archive = masters(&["Oosterveld", "Oosterveld"]);
    succeeded(archive.run(&["convert", "in", "-o", "out", "--page-files", "apart"]));
    for hidden in ["out/.bvs", "out/m1/.bvs", "out/m2/.bvs"] {
        std::fs::remove_dir_all(archive.path(hidden)).unwrap();
    }
    assert_eq!(documents(&archive.convert("out")), ["m1", "m2"]);
}

#[test]
fn a_file_that_is_passed_over_is_named_and_leaves_no_all_clear() {
    let archive = Archive::new();
    archive.put("in/post.csv", SHEET.replace('\t', ";"));
    archive.put("in/Thumbs.db", "x");
    let convert = || succeeded(archive.run(&["convert", "in", "-o", "out"]));
    assert!(convert().contains("No errors or doubts"));
    archive.put("in/foto.heic", "x");
    archive.put(
        "in/lijst.csv",
        "nr;titel;jaar\n1;Tekeningen van station Oosterveld;1961\n2;Brieven over de seinen;1962\n",
    );
    archive.put("in/oud.csv", archive.text("out/actions.csv"));
    archive.put("in/rest.zip", zip(&[("brief.doc", b"x")]));
    let (summary, index) = (convert(), archive.text("out/index.html"));
    for name in ["foto.heic", "lijst.csv", "oud.csv", "rest.zip/brief.doc"] {
        assert!(
            summary.contains(name) && index.contains(name),
            "{name}: {summary}"
        );
    }
    assert!(!summary.contains("No errors or doubts") && summary.contains("1 document"));
}

#[test]
fn a_value_that_a_spreadsheet_made_a_number_of_is_doubted() {
    let archive = Archive::new();
    archive.put(
        "in/post.csv",
        SHEET.replacen("\t6", "\t7.1", 1).replace('\t', ","),
    );
    archive.convert("out");
    let findings = records(&archive.path("out/findings.csv"));
    let doubts = findings
        .iter()
        .filter(|it| it["code"] == "spreadsheet-value");
    assert_eq!(Vec::from_iter(doubts.map(|it| &*it["line"])), ["4"]);
}

#[test]
fn a_zip_is_read_in_place_and_no_name_leads_out_of_it() {
    let archive = Archive::new();
    let text = SHEET.as_bytes();
    let files = [
        ("1.png", &page(1)[..]),
        ("post.txt", text),
        ("../weg.txt", text),
    ];
    archive.put("in/doos.zip", zip(&files));
    let stderr = failed(&archive.run(&["convert", "in", "-o", "out"]), 3);
    assert_named(&stderr, "doos.zip", "../weg.txt");
    assert_eq!(archive.verdicts("post").len(), 2);
    assert!(archive.path("out/doos/pages/1.jpg").is_file());
    assert_eq!(archive.snapshot("in").len(), 1);
    assert!(
        !archive
            .snapshot("")
            .keys()
            .any(|it| it.ends_with("weg.txt"))
    );
}

#[test]
fn verbose_shows_what_libtiff_says_of_a_damaged_page() {
    let archive = Archive::new();
    let tags: [(u16, u32); 7] = [
        (256, 48),
        (257, 32),
        (258, 1),
        (259, 4),
        (262, 0),
        (273, 8),
        (279, 8),
    ];
    let mut tiff = b"II*\0\x10\0\0\0\xff\x02\x02\x02\xff\xff\xff\xff\x07\0".to_vec();
    for (tag, value) in tags {
        tiff.extend(
            [
                &tag.to_le_bytes()[..],
                &[4, 0, 1, 0, 0, 0],
                &value.to_le_bytes(),
            ]
            .concat(),
        );
    }
    archive.put("in/z.tif", [tiff, vec![0; 4]].concat());
    let stderr = |more: &[&str]| {
        failed(
            &archive.run(&[&["convert", "in", "-o", "out"], more].concat()),
            3,
        )
    };
    assert_named(&stderr(&["--verbose"]), "z.tif", "Fax4Decode");
    assert!(!stderr(&[]).contains("Fax4Decode"));
}

#[test]
fn exports_state_the_size_of_the_file_that_they_name() {
    let archive = Archive::new();
    let mut jpeg = Vec::new();
    let mut encoder = jpeg_encoder::Encoder::new(&mut jpeg, 90);
    let turn_right = b"Exif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\0\0\0\0";
    encoder.add_app_segment(1, turn_right.to_vec()).unwrap();
    encoder
        .encode(&[240; 120 * 50], 120, 50, jpeg_encoder::ColorType::Luma)
        .unwrap();
    // A fax's resolution.
    jpeg[13..18].copy_from_slice(&[1, 0, 200, 0, 100]);
    archive.put("in/a.jpg", jpeg);
    succeeded(archive.run(&["ocr", "in", "--format", "page", "-o", "page"]));
    assert!(
        archive
            .text("page/a.xml")
            .contains(r#"imageWidth="120" imageHeight="50""#)
    );
}

#[test]
fn the_shared_cases_hold() {
    let Some(cases) = shared("cases/files") else {
        return;
    };
    let mut command = std::process::Command::new("python3");
    command.arg(project("../shared/tools/try-cases"));
    succeeded(
        command
            .arg(bvs_command().get_program())
            .arg(cases)
            .output()
            .unwrap(),
    );
}
