//! Several people's decisions, made apart.

use jiff::Timestamp;

use super::*;
use crate::domain::regulation::SheetStatus;
use crate::model::Assessment;

/// A step's id, a cell's name, the change and its text, on the first sheet.
type Made<'a> = (&'a str, &'a str, Change, &'a str);

const MENDED: Made = ("5", "column 2", Change::Text, "52R");
const OTHERWISE: Made = ("5", "column 2", Change::Text, "53R");
const CONFIRMED: Made = ("5", "column 2", Change::Confirm, "");
const PROOFREAD: Made = ("", "", Change::Proofread, "");

fn signed(who: &str, second: i64) -> Signature {
    Signature {
        who: who.into(),
        when: Timestamp::from_second(1_700_000_000 + second).unwrap(),
        reason: String::new(),
    }
}

impl Fixture {
    fn copy(&self) -> Self {
        Self {
            as_read: self.as_read.clone(),
            corrections: self.corrections.clone(),
        }
    }

    fn make(&mut self, signature: Signature, (step, slot, change, text): Made) -> bool {
        let shown = self.shown();
        let edit = Edit {
            address: Address {
                procedure: Some(shown.procedures[0].id.clone()),
                step: (!step.is_empty()).then(|| StepId::new(step)),
                slot: slot.parse().unwrap(),
            },
            change,
            text: text.into(),
            finding: None,
        };
        let seen = (&shown, &Assessment::default());
        let mut session = Session::new(&mut self.corrections, &self.as_read, seen, signature);
        session.edit(&edit).is_ok()
    }

    /// A copy, in which one person goes on from this second.
    #[track_caller]
    fn by(&self, who: &str, second: i64, decisions: &[Made]) -> Self {
        let mut own = self.copy();
        for (made, second) in decisions.iter().zip(second..) {
            assert!(own.make(signed(who, second), *made), "{made:?}");
        }
        own
    }

    /// Through the files of both.
    fn with(&self, other: &Self) -> Self {
        let mut merged = self.copy();
        let returned = Returned::parse(&other.corrections.to_csv()).unwrap();
        (returned.merge_into(&mut merged.corrections, &self.as_read)).unwrap();
        merged.corrections = Corrections::parse(&merged.corrections.to_csv()).unwrap();
        merged
    }

    fn disagreements(&self) -> Vec<Disagreement> {
        self.corrections.disagreements(&self.as_read)
    }

    #[track_caller]
    fn check(&self, value: &str, disagreements: usize) {
        let shown = self.shown();
        let steps = outline(&shown.procedures[0]);
        let step = steps.iter().find(|it| it.starts_with("5 ")).unwrap();
        assert!(step.ends_with(&format!("| {value}]")), "{step}");
        let findings = shown.findings.iter();
        let found = findings.filter(|it| it.code == Code::Disagreement).count();
        assert_eq!((found, misfits(&shown)), (disagreements, 0));
    }
}

fn apart(anna: &[Made], bram: &[Made]) -> Fixture {
    let start = Fixture::on(ARRIVAL);
    start.by("Anna", 0, anna).with(&start.by("Bram", 10, bram))
}

#[test]
fn of_two_different_answers_neither_applies() {
    for theirs in [
        OTHERWISE,
        CONFIRMED,
        ("5", "column 2", Change::Misprint, "52R"),
        ("5", "line 1", Change::Values, "52L | <"),
        ("5", "", Change::RemoveStep, ""),
    ] {
        apart(&[MENDED], &[theirs]).check("58R", 1);
        apart(&[theirs], &[MENDED]).check("58R", 1);
    }
}

#[test]
fn people_who_end_up_saying_the_same_agree() {
    apart(&[MENDED], &[MENDED]).check("52R", 0);
    apart(&[MENDED], &[OTHERWISE, MENDED]).check("52R", 0);
    apart(&[OTHERWISE, MENDED], &[MENDED, CONFIRMED]).check("52R", 0);
    apart(&[MENDED], &[("5", "line 1", Change::Values, "52L | 52R")]).check("52R", 0);
    apart(&[MENDED], &[("5", "column 1", Change::Text, "51L")]).check("52R", 0);
    for (change, steps) in [(Change::RemoveStep, 5), (Change::AddStep, 7)] {
        let made = ("3", "", change, "3a K wekt M");
        let both = apart(&[made], &[made]);
        both.check("58R", 0);
        assert_eq!(both.shown().procedures[0].steps.len(), steps);
    }
}

#[test]
fn who_saw_an_answer_may_overrule_it_even_with_a_slow_clock() {
    let first = Fixture::on(ARRIVAL).by("Zus", 100, &[CONFIRMED, OTHERWISE]);
    first.with(&first.by("Anna", 0, &[MENDED])).check("52R", 0);
}

#[test]
fn a_settled_disagreement_stays_settled_until_someone_new_differs() {
    let start = Fixture::on(ARRIVAL);
    let bram = start.by("Bram", 10, &[OTHERWISE]);
    let mut ours = start.by("Anna", 0, &[MENDED]).with(&bram);
    ours.by("Cor", 20, &[CONFIRMED]).check("58R", 1);
    ours.by("Cor", 20, &[("5", "column 2", Change::Text, "7")])
        .check("7", 0);

    let annas = ours.disagreements()[0].opinions[0].number;
    (ours
        .corrections
        .choose(&ours.as_read, annas, &signed("Cor", 20)))
    .unwrap();
    ours.with(&bram).check("52R", 0);
    ours.with(&start.by("Dirk", 5, &[MENDED])).check("52R", 0);
    ours.with(&start.by("Dirk", 5, &[OTHERWISE]))
        .check("58R", 1);
    ours.corrections.undo(&ours.as_read, None).unwrap();
    ours.check("58R", 1);
}

#[test]
fn two_proofreaders_validate_only_what_both_saw() {
    let status = |anna: &[Made], bram: &[Made]| apart(anna, bram).shown().procedures[0].status();
    let mended = [MENDED, PROOFREAD];
    assert_eq!(status(&mended, &mended), SheetStatus::Validated);
    assert_eq!(status(&mended, &[PROOFREAD]), SheetStatus::Proofread);
    assert_eq!(
        status(&mended, &[OTHERWISE, PROOFREAD]),
        SheetStatus::NotProofread
    );
    let question = ("", "", Change::Question, "58R?");
    assert_eq!(status(&[question], &mended), SheetStatus::Question);
    assert_eq!(
        status(&[question, PROOFREAD], &[PROOFREAD]),
        SheetStatus::Validated
    );
}

#[test]
fn merging_twice_changes_nothing_and_the_order_does_not_matter() {
    let choices = [
        MENDED,
        OTHERWISE,
        CONFIRMED,
        PROOFREAD,
        ("", "", Change::Question, "58R?"),
        ("5", "column 2", Change::Misprint, "52R"),
        ("5", "line 1", Change::Values, "52L | <"),
        ("5", "", Change::RemoveStep, ""),
        ("3", "", Change::AddStep, "3a K wekt M"),
        ("3", "", Change::Strike, ""),
        ("1", "column 1", Change::Text, "=6,1"),
    ];
    let (read, mut disagreements) = (Fixture::on(ARRIVAL), 0);
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut go_on = |from: &Fixture, who: &str, most: usize| {
            let mut own = from.copy();
            for _ in 0..random.usize(1..=most) {
                // Clocks that stand still, and that go back.
                own.make(
                    signed(who, random.i64(0..4)),
                    random.choice(choices).unwrap(),
                );
            }
            own
        };
        let start = go_on(&read, "Cor", 1);
        let [a, b, c] = ["Anna", "Bram", "Dirk"].map(|who| go_on(&start, who, 3));
        let all = start.with(&a).with(&b).with(&c);
        for other in [
            c.with(&b).with(&a),
            b.with(&a.with(&c)),
            all.with(&b),
            all.with(&all),
        ] {
            assert_eq!(other.corrections, all.corrections, "seed {seed}");
        }
        for row in [&a, &b, &c].iter().flat_map(|it| it.corrections.rows()) {
            let mut kept = all.corrections.rows().iter();
            assert!(kept.any(|it| (&it.signature, &it.after) == (&row.signature, &row.after)));
        }
        crate::write::xml::write(&all.shown()).unwrap();
        disagreements += all.disagreements().len();
    }
    assert!(disagreements > 10, "{disagreements}");
}

const RETURNED: &str = r#"{"format": "bvs-decisions", "version": 1, "document": "veldhorst",
 "station": "Veldhorst", "known": [], "decisions": [[{"version": "1",
 "when": "2025-03-31T14:05:00Z", "who": "=<b>Anna", "decision": "value", "change": "text",
 "procedure": "PROCEDURE", "step": "5", "cell": "column 2", "before": "58R", "after": "52R"}]]}"#;

fn returning(file: &[u8]) -> Result<Fixture, Refusal> {
    let mut ours = Fixture::on(ARRIVAL);
    let returned = Returned::parse(file)?;
    returned.check_station(&ours.as_read, None)?;
    returned.merge_into(&mut ours.corrections, &ours.as_read)?;
    Ok(ours)
}

fn returned_file() -> String {
    RETURNED.replace("PROCEDURE", read(ARRIVAL).procedures[0].id.as_str())
}

#[test]
fn a_returned_file_is_taken_whole_or_refused_with_the_cause() {
    let file = returned_file();
    let ours = returning(format!("\u{feff}{file}").as_bytes()).unwrap();
    ours.check("52R", 0);
    assert_eq!(ours.corrections.rows()[0].signature.who, "=<b>Anna");
    for (old, new, cause) in [
        ("\"version\": 1", "\"version\": 2", "format version 2"),
        ("bvs-decisions", "other", "neither"),
        ("Veldhorst", "Zandweer", "decisions on Zandweer"),
        ("]]}", "", "damaged"),
        ("2025-03-31", "yesterday", "\"when\""),
        ("Anna", &"a".repeat(6000), "more than 5000"),
        (
            "\"text\"",
            "\"split\", \"finding\": \"../x\"",
            "did not make",
        ),
        ("{\"format", "<!DOCTYPE html>", "web page"),
    ] {
        let refusal = returning(file.replace(old, new).as_bytes()).err().unwrap();
        assert!(refusal.to_string().contains(cause), "{refusal}");
    }
    let departure = Fixture::on(DEPARTURE).by("Anna", 0, &[("1", "column 1", Change::Text, "6")]);
    let refusal = returning(&departure.corrections.to_csv()).err().unwrap();
    assert!(refusal.to_string().contains("does not have"), "{refusal}");
}

#[test]
fn a_damaged_file_leaves_a_document_that_can_be_written() {
    let mut taken = 0;
    for seed in 0..150 {
        let (mut random, mut file) = (fastrand::Rng::with_seed(seed), returned_file().into_bytes());
        let at = random.usize(..file.len());
        file[at] = random.choice(*b"09 \"<\\\0\xff-a").unwrap();
        if let Ok(ours) = returning(&file) {
            crate::write::xml::write(&ours.shown()).unwrap();
            taken += 1;
        }
    }
    assert!(taken > 0);
}
