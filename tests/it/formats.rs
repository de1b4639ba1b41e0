//! The public samples and the real transcripts, in every form that an archive holds them.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde_json::Value;
use unicode_normalization::UnicodeNormalization;

use crate::archive::fixture::{Archive, assert_named, failed};
use crate::support::{bvs, records, shared, succeeded};

/// The documents of more than one page.
const PAGES: [(&str, u64); 10] = [
    ("four_orientations", 4),
    ("multipage_mixed", 6),
    ("tables_jbig2_ocr_layer_4p", 4),
    ("tables_jpeg_ocr_layer_3p", 3),
    ("multipage", 3),
    ("multipage_g4", 3),
    ("jp2", 3),
    ("jpeg", 4),
    ("png", 2),
    ("xml", 10),
];

#[test]
fn every_sample_opens_with_all_its_pages_the_right_way_up() {
    let Some(formats) = shared("formats") else {
        return;
    };
    let out = tempfile::tempdir().unwrap();
    let summary = succeeded(bvs(&[&"convert", &formats, &"-o", &out.path(), &"--json"]));
    let summary: Value = serde_json::from_str(&summary).unwrap();
    let pages = BTreeMap::from(PAGES);
    let mut scans = 0;
    for document in summary["documents"].as_array().unwrap() {
        let name = document["document"].as_str().unwrap();
        if !["SOURCES", "linn.gt"].contains(&name) {
            assert_eq!(document["pages"], *pages.get(name).unwrap_or(&1), "{name}");
            scans += 1;
        }
    }
    assert_eq!(scans, 41);
    // All of these show one page, whose text names the machine three times.
    for name in ["ccitt_g4", "jbig2", "rotate90_skew", "four_orientations"] {
        let xml = fs::read_to_string(out.path().join(name).join("regulation.xml")).unwrap();
        let least = 3 * *pages.get(name).unwrap_or(&1) as usize;
        assert!(xml.matches("LinnSequencer").count() >= least, "{name}");
    }
}

#[test]
fn a_sample_whose_image_data_is_spoilt_is_an_error() {
    let Some(formats) = shared("formats") else {
        return;
    };
    let archive = Archive::new();
    let samples = [
        "pdf/ccitt_g4.pdf",
        "pdf/jbig2.pdf",
        "pdf/jpeg_gray.pdf",
        "tiff/g4_scan_300dpi.tif",
        "tiff/jpeg_tiled.tif",
        "png/palette.png",
    ];
    let mut names = Vec::new();
    for sample in samples {
        for (damage, noise) in [("zeros", 0), ("noise", u8::MAX)] {
            let (mut bytes, mut random) = (
                fs::read(formats.join(sample)).unwrap(),
                fastrand::Rng::with_seed(1),
            );
            let quarter = bytes.len() / 4;
            bytes[quarter..3 * quarter].fill_with(|| random.u8(..) & noise);
            names.push(format!("{damage}/{sample}"));
            archive.put(&format!("in/{damage}/{sample}"), bytes);
        }
    }
    let stderr = failed(&archive.run(&["convert", "in", "-o", "out"]), 3);
    for name in names {
        assert_named(&stderr, &name, "damaged");
    }
}

/// The tables of actions and runs, without what may differ between two forms of one text.
fn meaning(out: &Path, document: &str) -> Vec<String> {
    let tables = ["actions.csv", "runs.csv"].map(|table| records(&out.join(table)));
    let rows = tables
        .into_iter()
        .flatten()
        .filter(|row| row["document"] == document);
    let columns = [
        "route", "step", "actor", "post", "action", "kind", "device", "verdict",
    ];
    let plain = |text: &String| text.to_lowercase();
    rows.map(|row| {
        columns
            .map(|c| row.get(c).map(plain).unwrap_or_default())
            .join(",")
    })
    .collect()
}

/// Lines with tabs as table rows, the others as they are.
fn as_table(text: &str, [open, between, close]: [&str; 3]) -> String {
    let line = |line: &str| match line.contains('\t') {
        true => format!(
            "{open}{}{close}\n",
            line.replace('|', "\\|").replace('\t', between)
        ),
        false => format!("{line}\n"),
    };
    text.lines().map(line).collect()
}

fn curly(text: &str) -> String {
    let mut marks = ['“', '”'].into_iter().cycle();
    text.chars()
        .map(|c| if c == '"' { marks.next().unwrap() } else { c })
        .collect()
}

#[test]
fn a_real_transcript_reads_the_same_however_it_was_saved() {
    let Some(transcripts) = shared("transcripts/text") else {
        return;
    };
    let (mut differences, mut rows) = (Vec::new(), 0);
    for transcript in fs::read_dir(transcripts).unwrap() {
        let path = transcript.unwrap().path();
        let text = fs::read_to_string(&path).unwrap();
        let utf16 = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let variants = [
            (
                "utf16.txt",
                utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            ),
            (
                "decomposed.txt",
                text.nfd().collect::<String>().into_bytes(),
            ),
            ("unbreakable.txt", text.replace(' ', "\u{a0}").into_bytes()),
            ("curly.txt", curly(&text).into_bytes()),
            ("upper.txt", text.to_uppercase().into_bytes()),
            ("lower.txt", text.to_lowercase().into_bytes()),
            ("blank lines.txt", text.replace('\n', "\n\n").into_bytes()),
            ("spaces.txt", text.replace('\t', "    ").into_bytes()),
            (
                "markdown.md",
                as_table(&text, ["| ", " | ", " |"]).into_bytes(),
            ),
            (
                "html.md",
                as_table(&text, ["<table><tr><td>", "<td>", "</table>"]).into_bytes(),
            ),
        ];
        let archive = Archive::new();
        archive.put("in/plain.txt", &text);
        for (name, bytes) in &variants {
            archive.put(&format!("in/{name}"), bytes);
        }
        archive.convert("out");
        let plain = meaning(&archive.path("out"), "plain");
        rows += plain.len();
        for (name, _) in variants {
            let variant = meaning(&archive.path("out"), name.split_once('.').unwrap().0);
            if variant != plain {
                let first = plain.iter().zip(&variant).find(|(a, b)| a != b);
                differences.push(format!("{} as {name}: {first:?}", path.display()));
            }
        }
    }
    assert!(rows > 1000, "only {rows} rows were compared");
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}
