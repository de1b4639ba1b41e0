//! `bvs convert`: which documents it finds, what it calls them, and what it tells the user.

use std::fs;
use std::process::Stdio;

use crate::archive::fixture::{Archive, TRANSCRIPT, assert_named, documents, failed, page};
use crate::support::{records, succeeded};

#[test]
fn a_transcript_becomes_xml_tables_and_a_summary() {
    let archive = Archive::new();
    archive.put("in/station.txt", TRANSCRIPT);
    let summary = succeeded(archive.run(&["convert", "in", "-o", "out"]));
    assert_eq!(
        archive.verdicts("station"),
        ["runs", "fails", "runs", "runs"]
    );
    assert_named(&summary, "station", "3 of 4");
    assert_named(&summary, "station", "100.0%");
    assert_named(&summary, "1 document", "4 routes: 3 run, 1 fail");
    assert!(summary.contains("out/index.html") && summary.contains("bvs review out"));
    let checksum = "sha256=\"";
    let xml = archive.text("out/station/regulation.xml");
    assert!(xml.contains("station.txt") && xml.contains(checksum));
    assert!(archive.path("out/station/corrections.csv").is_file());
}

#[test]
fn documents_are_found_and_strays_passed_over() {
    let archive = Archive::new();
    archive.put("in/'s-Gravenwoud één.TXT", TRANSCRIPT);
    archive.put("in/doos 1/map/tabel.md", TRANSCRIPT);
    archive.put("in/doos 1/blad 1.png", page(1));
    for stray in [
        "Thumbs.db",
        ".DS_Store",
        "._blad 1.png",
        "README.md",
        "mets.xml",
        "__MACOSX/a.pdf",
    ] {
        archive.put(&format!("in/doos 1/{stray}"), "stray");
    }
    std::os::unix::fs::symlink("..", archive.path("in/doos 1/loop")).unwrap();
    let expected = ["'s-Gravenwoud één", "doos 1", "tabel"];
    for out in ["in/out", "in/out", "in/other out", "in"] {
        assert_eq!(
            documents(&archive.convert(out)).len(),
            expected.len(),
            "{out}"
        );
    }
    assert_eq!(documents(&archive.convert("out")), expected);
}

#[test]
fn loose_pages_are_read_in_natural_order() {
    let archive = Archive::new();
    let names = ["blad 1.png", "Blad 02.png", "blad 2a.png", "blad 10.png"];
    for (number, name) in (1..).zip(names) {
        archive.put(&format!("in/{name}"), page(number));
    }
    archive.convert("out");
    let xml = archive.text("out/in/regulation.xml");
    assert!(names.map(|name| xml.find(name).unwrap()).is_sorted());
}

#[test]
fn namesakes_never_overwrite_each_other() {
    let archive = Archive::new();
    let sources = ["in/b/station.txt", "in/c/Station.tsv", "in/a/station.txt"];
    for source in sources {
        archive.put(source, format!("{TRANSCRIPT}\nuit {source}\n"));
        succeeded(archive.run(&["convert", source, "-o", "out"]));
    }
    archive.put("in/index.html.txt", TRANSCRIPT);
    let names = ["station", "Station-2", "station-3"];
    assert_eq!(
        documents(&archive.convert("out")),
        [names[1], "index.html-2", names[0], names[2]]
    );
    for (name, source) in names.into_iter().zip(sources) {
        assert!(
            archive
                .text(&format!("out/{name}/regulation.xml"))
                .contains(source)
        );
    }
}

#[test]
fn a_folder_of_the_users_is_not_taken_for_a_document() {
    let archive = Archive::new();
    archive.put("station/pages/1.jpg", "mine");
    archive.put("in/station/1.png", page(1));
    assert_eq!(documents(&archive.convert(".")), ["station-2"]);
    assert_eq!(archive.text("station/pages/1.jpg"), "mine");
}

#[test]
fn bad_inputs_are_named_with_their_cause_and_the_rest_goes_on() {
    let archive = Archive::new();
    archive.put("in/good.txt", TRANSCRIPT);
    archive.put("in/scan/1.png", page(1));
    let locked = format!(
        "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n\
         2 0 obj<</Type/Pages/Kids[]/Count 0>>endobj\n\
         3 0 obj<</Filter/Standard/V 1/R 2/P -4/O<{0}>/U<{0}>>>endobj\n\
         trailer<</Root 1 0 R/Size 4/Encrypt 3 0 R/ID[<00><00>]>>\n%%EOF\n",
        "ab".repeat(32)
    );
    let bad: [(&str, &[u8], &str); 7] = [
        ("void.pdf", b"", "empty"),
        ("blank.txt", b" \n", "empty"),
        ("locked.pdf", locked.as_bytes(), "encrypted"),
        ("half.pdf", &locked.as_bytes()[..80], "cut off"),
        ("scan/2.png", &page(2)[..200], "cut off"),
        ("letter.tif", b"Geachte heer", "holds text, not a TIFF"),
        (
            "picture.txt",
            &page(3),
            "holds a PNG image, not a transcript",
        ),
    ];
    for (name, content, _) in bad {
        archive.put(&format!("in/{name}"), content);
    }
    let stderr = failed(
        &archive.run(&["convert", "in", "nowhere.pdf", "-o", "out"]),
        3,
    );
    let index = archive.text("out/index.html");
    for (name, _, cause) in bad {
        assert_named(&stderr, name, cause);
        assert!(index.contains(name), "{name}");
    }
    assert_named(&stderr, "nowhere.pdf", "no such file");
    assert_eq!(archive.verdicts("good").len(), 4);
    assert!(archive.path("out/scan/pages/1.jpg").is_file());

    for (name, ..) in bad {
        fs::remove_file(archive.path(&format!("in/{name}"))).unwrap();
    }
    archive.convert("out");
    assert!(!archive.text("out/index.html").contains("cut off"));
}

#[test]
fn a_missing_language_is_a_plain_message() {
    let archive = Archive::new();
    archive.put("in/1.png", page(1));
    for command in [&["convert", "in", "-o", "out"][..], &["ocr", "in"]] {
        let output = archive.run(&[command, &["--lang", "nld+xyz"]].concat());
        let stderr = failed(&output, 2);
        assert!(
            stderr.contains("xyz") && stderr.lines().count() <= 3,
            "{stderr}"
        );
    }
}

#[test]
fn a_page_without_a_table_is_a_plain_message() {
    let archive = Archive::new();
    archive.put("in/1.png", page(1));
    let summary = succeeded(archive.run(&["convert", "in", "-o", "out", "--overlays", "seen"]));
    assert_named(&summary, "in:", "no table");
    assert!(image::open(archive.path("seen/in/1.jpg")).is_ok());
}

#[test]
fn lost_tabs_get_a_doubt_only_where_the_columns_are_ambiguous() {
    let archive = Archive::new();
    archive.put("in/wide.txt", TRANSCRIPT.replace('\t', "    "));
    archive.put("in/narrow.txt", TRANSCRIPT.replace('\t', " "));
    archive.convert("out");
    assert_eq!(archive.verdicts("wide"), ["runs", "fails", "runs", "runs"]);
    let findings = records(&archive.path("out/findings.csv"));
    let doubts = findings
        .iter()
        .filter(|finding| finding["code"] == "lost-tabs");
    let doubts: Vec<_> = doubts
        .map(|f| format!("{} {}", f["document"], f["line"]))
        .collect();
    assert!(doubts.contains(&"narrow 6".to_owned()), "{doubts:?}");
    assert!(doubts.iter().all(|doubt| doubt.starts_with("narrow")));
}

#[test]
fn a_closed_pipe_is_no_error() {
    let archive = Archive::new();
    archive.put("in/station.txt", TRANSCRIPT);
    let mut command = archive.command(&["convert", "in", "-o", "out"]);
    let mut run = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop((run.stdout.take(), run.stderr.take()));
    assert!(run.wait().unwrap().success());
}

#[test]
fn every_command_has_examples_and_completions() {
    let archive = Archive::new();
    let script = succeeded(archive.run(&["completions", "bash"]));
    for command in [
        "convert", "check", "run", "review", "correct", "publish", "ocr",
    ] {
        let help = succeeded(archive.run(&[command, "--help"]));
        assert!(help.contains(&format!("  bvs {command} ")), "{help}");
        assert!(script.contains(&format!("bvs,{command})")), "{command}");
    }
}
