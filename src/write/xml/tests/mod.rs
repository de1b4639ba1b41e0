mod arbitrary;

use std::fmt::Display;

use strum::IntoEnumIterator;

use super::*;
use crate::domain::origin::PageKind;
use crate::domain::regulation::*;

const SMALL: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<regulation version="2" document="veenhoek" station="Véénhoek">
  <provenance bvs="0.1.0"/>
  <posts>
    <post name="T"/>
  </posts>
  <inventory>
    <device id="T:krukje:71R" post="T" kind="krukje" name="71R"/>
  </inventory>
  <procedure id="naar-zuiddorp" style="joint" columns="1">
    <route number="1" name="spoor 1"><track>1</track></route>
    <step id="1">
      <label><text>1</text><raw>l</raw><origin line="3" cell="1"/></label>
      <action verb="reverse" device="T:krukje:71R" clause="1" part="text:0" span="0-3"><on route="1"/></action>
    </step>
  </procedure>
</regulation>
"#;

#[track_caller]
fn check_refused(from: &str, to: &str, expected: &[&str]) {
    assert!(SMALL.contains(from));
    let error = read(SMALL.replacen(from, to, 1).as_bytes()).unwrap_err();
    for words in expected {
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn a_file_is_written_as_it_was_read() {
    assert_eq!(write(&read(SMALL.as_bytes()).unwrap()).unwrap(), SMALL);
}

#[test]
fn every_regulation_reads_back_equal() {
    for seed in 0..150 {
        let regulation = arbitrary::Noise(fastrand::Rng::with_seed(seed)).regulation();
        let xml = write(&regulation).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        assert_eq!(read(xml.as_bytes()).unwrap(), regulation, "seed {seed}");
    }
}

#[test]
fn a_damaged_file_is_refused_or_reads_as_something_valid() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let mut bytes = SMALL.as_bytes().to_vec();
        let at = rng.usize(..bytes.len() - 2);
        match rng.u8(..3) {
            0 => bytes.truncate(at),
            1 => bytes[at] = rng.u8(..),
            _ => drop(bytes.remove(at)),
        }
        if let Ok(regulation) = read(&bytes) {
            assert!(bytes.len() >= SMALL.len() - 1, "a cut-off file was read");
            write(&regulation).unwrap();
        }
    }
}

#[test]
fn dangling_references_are_refused_with_their_line() {
    let device = r#"device="T:krukje:71R""#;
    check_refused(
        device,
        r#"device="T:krukje:72R""#,
        &["line 14", "device-of-action"],
    );
    check_refused(
        r#"on route="1""#,
        r#"on route="2""#,
        &["line 14", "route-of-action"],
    );
    check_refused(
        r#"post name="T""#,
        r#"post name="A""#,
        &["line 8", "post-of-device"],
    );
    check_refused(
        r#"name="71R""#,
        r#"name="72R""#,
        &["line 8", "T:krukje:72R"],
    );
}

#[test]
fn a_dangling_device_is_not_written() {
    let mut regulation = read(SMALL.as_bytes()).unwrap();
    regulation.inventory.clear();
    assert!(matches!(write(&regulation), Err(XmlError::Invalid { .. })));
}

#[test]
fn faults_are_named() {
    check_refused(
        r#"columns="1""#,
        r#"columns="2""#,
        &["line 10", "one route for each"],
    );
    check_refused("reverse", "twist", &["line 14", "twist"]);
    check_refused("</step>", "</stap>", &["line 15", "not well-formed"]);
    check_refused("</regulation>", "", &["line 17", "not well-formed"]);
    check_refused(r#" cell="1""#, "", &["line 13", "lacks 'cell'"]);
    check_refused(
        r#"version="2" "#,
        r#"version="3" new="" "#,
        &["version 3", "upgrade"],
    );
    check_refused("<posts>", &"<a>".repeat(100_000), &["line 4", "deeper"]);
    check_refused(SMALL, "<alto/>", &["not a regulation"]);
}

#[test]
fn no_entity_is_loaded() {
    let doctype = "<!DOCTYPE regulation [<!ENTITY x SYSTEM 'other.txt'>]><regulation ";
    check_refused("<regulation ", doctype, &["line 2", "DOCTYPE"]);
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(MAX_BYTES as u64 + 1).unwrap();
    let error = read_file(file.path()).unwrap_err();
    assert!(matches!(error.cause, XmlError::TooLarge));
}

#[test]
fn a_file_past_the_usual_limit_of_libxml2_is_written() {
    let mut regulation = read(SMALL.as_bytes()).unwrap();
    let finding = Finding::new(
        Stage::Reading,
        Severity::Note,
        &"x".repeat(4000),
        Message::default(),
    );
    regulation.findings = vec![finding; 3000];
    assert!(write(&regulation).unwrap().len() > 12_000_000);
}

#[test]
fn editors_may_save_it_their_way() {
    let utf16 = format!("\u{feff}{SMALL}");
    let latin = SMALL.replace("UTF-8", "windows-1252");
    for bytes in [
        utf16.replace('\n', "\r\n").into_bytes(),
        utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        encoding_rs::WINDOWS_1252.encode(&latin).0.into_owned(),
    ] {
        assert_eq!(read(&bytes).unwrap(), read(SMALL.as_bytes()).unwrap());
    }
}

#[test]
fn the_schema_lists_the_variants_of_each_enum() {
    fn check<T: IntoEnumIterator + Display>(name: &str) {
        let schema = roxmltree::Document::parse(SCHEMA).unwrap();
        let mut types = schema.root_element().children();
        let definition = types.find(|node| node.attribute("name") == Some(name));
        let values = definition.unwrap().descendants();
        let mut listed: Vec<_> = values.filter_map(|node| node.attribute("value")).collect();
        let mut variants: Vec<_> = T::iter().map(|variant| variant.to_string()).collect();
        listed.sort();
        variants.sort();
        assert_eq!(listed, variants, "{name}");
    }
    macro_rules! check {
        ($($type:ident)*) => { $(check::<$type>(stringify!($type));)* };
    }
    check! {
        TermKind DecisionKind FieldName Kind MovementKind PageKind PlaceKind Role RuleKind Severity Stage
        State Status Style Verb
    }
}
