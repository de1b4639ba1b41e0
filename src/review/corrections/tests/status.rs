use super::*;
use crate::domain::regulation::SheetStatus;

impl Fixture {
    fn attest(&mut self, who: &str, change: Change, remark: &str) -> Result<(), Refusal> {
        let shown = self.shown();
        let edit = Edit {
            address: Address {
                procedure: Some(shown.procedures[0].id.clone()),
                ..Address::default()
            },
            change,
            text: remark.into(),
            finding: None,
        };
        let (signature, seen) = (Signature::now(Some(who), ""), (&shown, &assess(&shown)));
        Session::new(&mut self.corrections, &self.as_read, seen, signature).edit(&edit)
    }

    fn status(&self) -> SheetStatus {
        self.shown().procedures[0].status()
    }
}

fn proofread() -> Fixture {
    let mut fixture = Fixture::on(&[ARRIVAL, DEPARTURE].concat());
    assert_eq!(fixture.status(), SheetStatus::NotProofread);
    fixture.attest("Anna", Change::Proofread, "").unwrap();
    assert_eq!(fixture.status(), SheetStatus::Proofread);
    fixture
}

#[test]
fn only_a_second_person_validates() {
    let mut unread = Fixture::on(ARRIVAL);
    assert!(unread.attest("Bram", Change::Validated, "").is_err());
    let mut fixture = proofread();
    assert!(fixture.attest("anna", Change::Validated, "").is_err());
    fixture.attest("Bram", Change::Validated, "").unwrap();
    assert_eq!(fixture.status(), SheetStatus::Validated);
    let first = Some(DecisionNo(1));
    assert!(fixture.corrections.undo(&fixture.as_read, first).is_err());
    fixture.attest("Bram", Change::NotProofread, "").unwrap();
    assert_eq!(fixture.status(), SheetStatus::NotProofread);
}

#[test]
fn a_change_to_its_own_cells_sets_a_sheet_back() {
    for (place, change, text, is_kept) in [
        ((0, "5", "column 2"), Change::Text, "52R", false),
        ((0, "5", "column 2"), Change::Misprint, "52R", false),
        ((0, "5", "line 1"), Change::Values, "52L | <", false),
        ((0, "3", ""), Change::Strike, "", false),
        ((0, "", "year"), Change::Text, "1961", false),
        ((0, "5", "column 2"), Change::Confirm, "", true),
        ((1, "1", "column 2"), Change::Text, "66", true),
    ] {
        let fixture = proofread().change(place, change, text);
        assert_eq!(fixture.status().is_done(), is_kept, "{change} {place:?}");
    }
}

#[test]
fn a_status_holds_for_a_new_reading_only_if_that_says_the_same() {
    let fixture = proofread();
    let same = fixture.on_another(&[DEPARTURE, ARRIVAL].concat());
    assert_eq!(same.procedures[1].status(), SheetStatus::Proofread);
    let other = fixture.on_another(&ARRIVAL.replace("58R", "53R"));
    assert_eq!(other.procedures[0].status(), SheetStatus::NotProofread);
    assert_eq!(misfits(&other), 0);
}

#[test]
fn a_question_has_a_remark_and_stays_until_it_is_dealt_with() {
    let mut fixture = proofread();
    assert!(fixture.attest("Bram", Change::Question, " ").is_err());
    fixture.attest("Bram", Change::Question, "58R?").unwrap();
    let mut fixture = fixture.change((0, "5", "column 2"), Change::Text, "52R");
    assert_eq!(fixture.status(), SheetStatus::Question);
    assert_eq!(fixture.shown().procedures[0].attestations[0].remark, "58R?");
    fixture.attest("Cor", Change::Proofread, "").unwrap();
    assert_eq!(fixture.status(), SheetStatus::Proofread);
}

#[test]
fn only_what_version_1_cannot_hold_is_written_as_version_2() {
    let fixture = proofread().change((1, "1", "column 2"), Change::Text, "66");
    let file = String::from_utf8(fixture.corrections.to_csv()).unwrap();
    let versions: Vec<_> = file.lines().skip(1).map(|line| &line[..2]).collect();
    assert_eq!(versions, ["2,", "1,"]);
}
