//! Inputs past the limits, under a cap on memory.

use std::fs::File;
use std::process::Output;

use super::fixture::{Archive, TRANSCRIPT, assert_named, failed, page};

fn convert_in_a_gigabyte(archive: &Archive) -> Output {
    archive.run_under(
        "ulimit -v 1000000",
        &["convert", "in", "-o", "out", "--jobs", "1"],
    )
}

/// A small PNG whose header claims `side` by `side` pixels in colour.
fn boastful_png(side: u32) -> Vec<u8> {
    const COLOUR: u8 = 2;
    let mut png = page(1);
    png[16..24].copy_from_slice(&[side.to_be_bytes(); 2].concat());
    png[25] = COLOUR;
    let crc = png[12..29].iter().fold(u32::MAX, |crc, &byte| {
        (0..8).fold(crc ^ u32::from(byte), |crc, _| {
            (crc >> 1) ^ (0xedb8_8320 * (crc & 1))
        })
    });
    png[29..33].copy_from_slice(&(!crc).to_be_bytes());
    png
}

#[test]
fn what_is_past_a_limit_is_refused_without_the_memory_for_it() {
    let archive = Archive::new();
    archive.put("in/good.txt", TRANSCRIPT);
    archive.put("in/vast/1.png", boastful_png(100_000));
    archive.put("in/line.txt", "woord ".repeat(200_000));
    archive.put("in/lines.txt", "a\n".repeat(500_000));
    archive.put(
        "in/cells.tsv",
        format!("a{}\n", "\t".repeat(10_000)).repeat(120),
    );
    archive.put(
        "in/spaces.txt",
        format!("a{}\n", "  b".repeat(6000)).repeat(200),
    );
    archive.put(
        "in/deep/1.xml",
        format!("<alto>{}", "<Layout>".repeat(100_000)),
    );
    for sparse in ["in/huge.pdf", "in/huge text.txt"] {
        File::create(archive.path(sparse))
            .unwrap()
            .set_len(20 << 30)
            .unwrap();
    }
    let stderr = failed(&convert_in_a_gigabyte(&archive), 3);
    assert_named(&stderr, "1.png", "100000 by 100000 pixels");
    assert_named(&stderr, "line.txt", "line 1 is too long");
    assert_named(&stderr, "lines.txt", "too many lines");
    assert_named(&stderr, "cells.tsv", "too many cells");
    assert_named(&stderr, "spaces.txt", "too many cells");
    assert_named(&stderr, "1.xml", "limit");
    assert_named(&stderr, "huge.pdf", "too large");
    assert_named(&stderr, "huge text.txt", "too large");
    assert!(archive.path("out/good/regulation.xml").is_file());
}

#[test]
#[cfg(target_os = "linux")]
fn a_page_that_crashes_the_reader_costs_only_that_page() {
    let archive = Archive::mixed();
    // Within the limits, but not within the cap: the decoder's allocation aborts the process.
    archive.put("in/scan oost/2.png", boastful_png(24_000));
    let stderr = failed(&convert_in_a_gigabyte(&archive), 3);
    assert_named(&stderr, "2.png, page 2", "crashed");
    assert_eq!(stderr.matches("error:").count(), 1, "{stderr}");
    assert_eq!(archive.snapshot("out/scan oost/pages").len(), 2);
    assert_eq!(archive.snapshot("out/scan zuid/pages").len(), 3);
}
