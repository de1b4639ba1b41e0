use super::*;
use crate::domain::regulation::{TermKind, Verb};
use crate::interpret::{interpret, reconstruct, reconstruct_with};
use crate::read::input::transcript_sheet;

const HEAD: &str = "Station Veldhorst\n\nVan Oosterzand op spoor 1\n\n";

fn devices(regulation: &Regulation) -> Vec<String> {
    regulation
        .inventory
        .iter()
        .map(|device| device.id())
        .collect()
}

fn unknown_in(regulation: &Regulation) -> Vec<UnknownWords<usize>> {
    unknown_words(regulation, regulation.findings.iter().enumerate())
}

#[track_caller]
fn check_fault(lines: &str, line: usize, words: &str) {
    let fault = parse_terms(lines).unwrap_err();
    assert_eq!(fault.line, line);
    assert!(fault.message.en.contains(words), "{fault}");
}

#[test]
fn a_fault_is_named_with_its_line() {
    check_fault("zwengel;means;krukje", 1, "first line");
    check_fault("bvs-vocabulary;2", 1, "version \"2\"");
    check_fault("bvs-vocabulary;1\n\nzwengel;soort;krukje", 3, "soort");
    check_fault("bvs-vocabulary;1\r\nzwengel;means;slinger", 2, "slinger");
    check_fault("bvs-vocabulary;1\n71;nothing", 2, "a word");
    check_fault(
        "bvs-vocabulary;1\nzwengel;post\nZwengel;nothing",
        3,
        "line 2",
    );
}

#[test]
fn what_excel_saves_is_read_and_written_again() {
    let terms = |text: &str| -> Vec<Term> {
        let entries = parse_terms(text).unwrap().into_iter();
        entries.map(|(_, term)| term).collect()
    };
    let read = terms(
        "\u{feff}bvs-vocabulary,1,\r\nword,is,meaning\r\n\"ja, zo; goed\",Nothing,,note\r\n,,\r\n",
    );
    assert_eq!(
        (&*read[0].word, read[0].is),
        ("ja, zo; goed", TermKind::Nothing)
    );
    assert_eq!(terms(&write_terms(&read)), read);
}

#[test]
fn taught_words_are_understood_and_stay_with_the_regulation() {
    let steps = "1\tK\tlegt zwengel 71 om\n2\tK\tlegt zwengel 71 welgemoed normaal\n3\tK\twekt Achterhoek\n4\tK\tpoetst koper";
    let sheets = [transcript_sheet(&format!("{HEAD}{steps}"))];
    let unknown = unknown_in(&reconstruct("test", &sheets));
    assert_eq!(
        (&*unknown[0].words, unknown[0].places.len()),
        ("zwengel", 2)
    );

    let file = "bvs-vocabulary;1\nzwengel;means;krukje\nwelgemoed;nothing\nAchterhoek;post\npoetst koper;nothing\nelders;nothing";
    let terms = parse_terms(file).unwrap().into_iter().map(|entry| entry.1);
    let mut taught = reconstruct_with("test", &sheets, &Vocabulary::with(terms.collect()));
    interpret(&mut taught);
    assert_eq!(taught.vocabulary.len(), 4);
    assert_eq!(devices(&taught), ["K:krukje:71"]);
    assert_eq!(unknown_in(&taught), []);
    assert_eq!(taught.procedures[0].steps[3].actions[0].verb, Verb::Remark);
    assert_eq!(unknown_in(&reconstruct("test", &sheets)), unknown);
}

#[test]
fn a_document_explains_its_own_abbreviations() {
    let text = format!(
        "{HEAD}1\tK\tlegt wk. 71 om\n2\tK\tlegt hb 72 om\n\nAfkortingen: wk. = wisselkrukje; hb = handel."
    );
    let regulation = reconstruct("test", &[transcript_sheet(&text)]);
    assert_eq!(devices(&regulation), ["K:krukje:71", "K:handel:72"]);
}
