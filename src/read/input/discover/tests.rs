use proptest::prelude::*;

use super::*;
use crate::read::input::office::fixture::zip;

const ALTO: &[u8] = b"<alto><Layout/></alto>";

fn archive(files: &[(&str, &[u8])]) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        let path = root.path().join(name);
        fs::create_dir_all(parent(&path)).unwrap();
        fs::write(path, bytes).unwrap();
    }
    root
}

/// Each path with what became of it.
fn fates(found: &Discovered) -> Vec<(&Path, &str)> {
    let mut fates: Vec<(&Path, &str)> = Vec::new();
    for document in &found.documents {
        fates.extend(document.files.iter().map(|it| (&**it, &*document.name)));
    }
    fates.extend(found.failures.iter().map(|it| (&*it.0, "failed")));
    fates.extend(found.passed_over.iter().map(|it| (&*it.0, "passed over")));
    fates.extend(found.sidecars.iter().map(|it| (&**it, "sidecar")));
    fates.extend(found.clutter.iter().map(|it| (&**it, "clutter")));
    fates.sort();
    fates
}

#[track_caller]
fn check(files: &[(&str, &[u8])], expected: &[&str]) {
    let root = archive(files);
    let found = discover(&[root.path().into()], &[]);
    let shown = fates(&found)
        .into_iter()
        .map(|(path, fate)| format!("{}: {fate}", path.strip_prefix(&root).unwrap().display()));
    assert_eq!(shown.collect::<Vec<_>>(), expected);
}

#[test]
fn what_an_engine_left_beside_an_image_is_no_document() {
    check(
        &[
            ("a/1.jpg", b""),
            ("a/1.jpg.txt", b"Station"),
            ("a/1_alto.xml", ALTO),
            ("a/2.txt", b"Station"),
            ("a/page/1.xml", ALTO),
            ("b.pdf", b""),
            ("b.txt", b"1\tT legt krukje om"),
            ("c/1.xml", ALTO),
            ("d.tif", b""),
            ("d.txt", b"1 T legt krukje om"),
        ],
        &[
            "a/1.jpg: a",
            "a/1.jpg.txt: sidecar",
            "a/1_alto.xml: sidecar",
            "a/2.txt: 2",
            "a/page/1.xml: sidecar",
            "b.pdf: b",
            "b.txt: b",
            "c/1.xml: c",
            "d.tif: d",
            "d.txt: sidecar",
        ],
    );
}

#[test]
fn a_zip_is_walked_like_a_folder() {
    let inner = zip(&[
        ("1.webp", b""),
        ("doos\\2.bmp", b""),
        ("__MACOSX/1.jpg", b""),
        ("../3.jpg", b""),
        ("meer.zip", b""),
        ("film.mov", b""),
    ]);
    check(
        &[("scans.zip", &inner), ("half.zip", &inner[..99])],
        &[
            "half.zip: failed",
            "scans.zip: failed",
            "scans.zip/1.webp: scans",
            "scans.zip/__MACOSX/1.jpg: clutter",
            "scans.zip/doos/2.bmp: doos",
            "scans.zip/film.mov: passed over",
            "scans.zip/meer.zip: passed over",
        ],
    );
}

#[test]
fn a_file_in_a_zip_is_held_to_its_checksum_and_to_the_limits() {
    let read = |bytes: &[u8]| {
        let root = archive(&[("a.zip", bytes)]);
        storage::head(&root.path().join("a.zip/b/c.txt"), 99).map_err(|error| error.to_string())
    };
    let whole = zip(&[("b\\c.txt", b"Station")]);
    assert_eq!(read(&whole).unwrap(), b"Station");
    let entry = whole.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    let (checksum, size) = (entry + 16, entry + 24);
    for (at, byte, cause) in [
        (checksum, 0, "damaged"),
        (size, 2, "damaged"),
        (size + 3, 0xf0, "too large"),
    ] {
        let mut changed = whole.clone();
        changed[at] = byte;
        assert!(read(&changed).unwrap_err().contains(cause), "{cause}");
    }
}

proptest! {
    #![proptest_config(crate::domain::seeded(64, 1))]

    #[test]
    fn every_file_ends_in_one_place(
        names in prop::collection::btree_set(
            "(a/|a/alto/|b/|\\.git/)?(1|2|1_ocr|README|Thumbs)\\.(jpg|gif|tif|pdf|txt|csv|docx|xml|hocr|html|db|md5|heic|doc|zip)",
            1..12,
        ),
        is_packed: bool,
    ) {
        let files: Vec<(&str, &[u8])> = names.iter().map(|name| (name.as_str(), ALTO)).collect();
        let root = if is_packed { archive(&[("all.zip", &zip(&files))]) } else { archive(&files) };
        let top = root.path().join(if is_packed { "all.zip" } else { "" });
        let found = discover(&[root.path().into()], &[]);
        let fates = fates(&found);
        for name in &names {
            let path = top.join(name);
            let is_own = |(own, fate): &&(&Path, &str)| {
                *own == path || (*fate == "clutter" && path.starts_with(own))
            };
            let own: Vec<_> = fates.iter().filter(is_own).collect();
            prop_assert_eq!(own.len(), 1, "{}", name);
            let is_known = [".git/", "README.txt", "Thumbs.db", ".md5"].iter().any(|it| name.contains(it));
            prop_assert_eq!(own[0].1 == "clutter", is_known, "{}", name);
        }
    }
}
