use super::*;
use crate::domain::origin::Confidence;
use crate::domain::regulation::{Severity, Stage};
use crate::interpret::reconstruct;
use crate::read::input::transcript_sheet;

/// Chooses the readings of a sheet in which the cell `doubtful` has one other reading, with a chance in
/// thousandths. Returns the cell's text and the findings of that choice.
fn chosen(
    restored: &str,
    doubtful: &str,
    other: &str,
    chance: u16,
) -> (String, Vec<(String, Severity)>) {
    chosen_in(1, restored, doubtful, other, chance)
}

/// The same for so many cells with that text, from the last one back.
fn chosen_in(
    count: usize,
    restored: &str,
    doubtful: &str,
    other: &str,
    chance: u16,
) -> (String, Vec<(String, Severity)>) {
    let text = format!(
        "Station Zandvoorde\tPost K\nvan Oosterzand op de sporen 71 en 72\n\
         \tbij aankomst op spoor\t71\t72\n\
         1\tniet omgelegd mag zijn handel in veld\t91, 93\t95\n\
         2\tK legt krukje om in veld\t83L\t83R\n\
         3\tK legt krukje normaal in veld\t{restored}\t83R"
    );
    let mut sheet = transcript_sheet(&text);
    let cells = sheet.rows.iter_mut().flat_map(|row| &mut row.cells);
    for cell in cells.rev().filter(|cell| cell.text == doubtful).take(count) {
        cell.confidence = Some(Confidence(Confidence::CERTAIN.0 - chance));
        cell.alternatives = vec![Alternative {
            text: other.to_owned(),
            confidence: Confidence(chance),
        }];
    }
    let mut regulation = reconstruct("test", &[sheet]);
    choose_readings(&mut regulation);
    let cells = regulation.procedures[0].cells();
    let reading = cells
        .filter_map(|cell| regulation.reading(&cell))
        .find(|reading| reading.confidence.is_some());
    let own = regulation
        .findings
        .iter()
        .filter(|finding| finding.stage == Stage::Reading);
    assert_eq!(reading.unwrap().raw, doubtful);
    (
        reading.unwrap().text.clone(),
        own.map(|finding| (finding.code.to_string(), finding.severity))
            .collect(),
    )
}

#[test]
fn the_reading_that_runs_is_chosen() {
    let note = vec![("reading-chosen".to_owned(), Severity::Note)];
    assert_eq!(chosen("88L", "88L", "83L", 100), ("83L".to_owned(), note));
}

#[test]
fn a_clear_misprint_stays_as_printed() {
    assert_eq!(
        chosen("88L", "88L", "83L", 1),
        ("88L".to_owned(), Vec::new())
    );
}

#[test]
fn a_reading_that_its_mirror_confirms_raises_no_alarm() {
    assert_eq!(
        chosen("83L", "83L", "88L", 400),
        ("83L".to_owned(), Vec::new())
    );
}

#[test]
fn a_mirror_with_the_same_doubt_confirms_nothing() {
    let doubt = ("reading-ambiguous".to_owned(), Severity::Doubt);
    assert_eq!(chosen_in(2, "83L", "83L", "88L", 300).1, vec![doubt; 2]);
    assert_eq!(chosen_in(2, "83L", "83L", "88L", 50).1, []);
}

#[test]
fn a_rival_that_nothing_rules_out_is_a_doubt() {
    let doubt = vec![("reading-ambiguous".to_owned(), Severity::Doubt)];
    assert_eq!(
        chosen("83L", "91, 93", "91, 98", 200),
        ("91, 93".to_owned(), doubt)
    );
}

#[test]
fn a_suggestion_replaces_only_the_word_that_differs() {
    let finding = describe::ambiguous("91, 93, 95", "91, 98, 95");
    assert_eq!(
        (&*finding.reading, finding.suggestion.as_deref()),
        ("93", Some("98"))
    );
}
