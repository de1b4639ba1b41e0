//! Seeded runs of arbitrary changes.

use strum::IntoEnumIterator;

use super::*;
use crate::write::xml;

const STEPS: [&str; 8] = ["", "", "1", "2", "3", "4", "5", "7a"];
const SLOTS: [&str; 15] = [
    "",
    "title",
    "post",
    "label",
    "actor",
    "line 1",
    "line 2",
    "column 1",
    "column 2",
    "column 3",
    "line 2 column 2",
    "partner 1",
    "footnote 1",
    "year 1",
    "passage 1",
];
const TEXTS: [&str; 16] = [
    "",
    "7",
    "7,10",
    "6-8",
    "-",
    "4°",
    "=A1;@B",
    "'3",
    "K ₂",
    "Ã©",
    "a\\u{41}\"b\0",
    "7a K wekt M",
    "52L|<",
    "|53|",
    "K legt krukje om in veld",
    "<b>",
];

fn arbitrary(rng: &mut fastrand::Rng) -> Fixture {
    let mut fixture = Fixture::on(&[ARRIVAL, DEPARTURE].concat());
    let changes: Vec<_> = Change::iter().chain([Change::Text; 8]).collect();
    for _ in 0..16 {
        let place = (
            rng.usize(..3),
            STEPS[rng.usize(..STEPS.len())],
            SLOTS[rng.usize(..SLOTS.len())],
        );
        let (change, text) = (
            changes[rng.usize(..changes.len())],
            TEXTS[rng.usize(..TEXTS.len())],
        );
        let before = fixture.corrections.clone();
        if fixture.attempt(place, change, text).is_err() {
            assert_eq!(fixture.corrections, before);
        }
    }
    fixture
}

/// As Dutch Excel saves a file that it has imported.
fn through_excel(csv: &[u8]) -> Vec<u8> {
    let mut writer = csv::WriterBuilder::new()
        .delimiter(b';')
        .from_writer(Vec::new());
    for record in csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(csv)
        .records()
    {
        writer.write_record(&record.unwrap()).unwrap();
    }
    let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
    encoding_rs::WINDOWS_1252.encode(&text).0.into_owned()
}

#[test]
fn any_corrections_are_stored_replayed_and_undone() {
    let mut made = 0;
    for seed in 0..24 {
        let mut fixture = arbitrary(&mut fastrand::Rng::with_seed(seed));
        let csv = fixture.corrections.to_csv();
        for bytes in [through_excel(&csv), csv] {
            assert_eq!(
                Corrections::parse(&bytes).unwrap(),
                fixture.corrections,
                "seed {seed}"
            );
        }
        let shown = fixture.shown();
        assert_eq!(misfits(&shown), 0, "seed {seed}");
        assert_eq!(
            shown.decisions.len(),
            fixture.corrections.rows().len(),
            "seed {seed}"
        );
        let written = xml::write(&shown).unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        assert_eq!(xml::read(written.as_bytes()).unwrap(), shown, "seed {seed}");

        made += shown.decisions.len();
        while fixture.corrections.undo(&fixture.as_read, None).is_ok() {}
        assert_eq!(fixture.shown(), fixture.as_read, "seed {seed}");
    }
    assert!(made > 80, "only {made} changes were possible");
}

#[test]
fn on_another_document_each_correction_is_applied_or_reported() {
    for seed in 100..110 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let fixture = arbitrary(&mut rng);
        let text = [ARRIVAL, DEPARTURE].concat();
        let damaged: String = text
            .split_inclusive('\n')
            .filter(|_| rng.u8(..5) > 0)
            .collect();
        let shown = fixture.on_another(&damaged);
        assert_eq!(
            shown.decisions.len() + misfits(&shown),
            fixture.corrections.rows().len(),
            "seed {seed}"
        );
        xml::write(&shown).unwrap_or_else(|error| panic!("seed {seed}: {error}"));

        let mut csv = fixture.corrections.to_csv();
        for _ in 0..20 {
            let index = rng.usize(..csv.len());
            csv[index] = rng.choice(*b"019,;\"./a\n\xff").unwrap();
            if let Ok(corrections) = Corrections::parse(&csv) {
                let shown = corrections.apply(&fixture.as_read);
                assert_eq!(
                    shown.decisions.len() + misfits(&shown),
                    corrections.rows().len()
                );
            }
        }
    }
}
