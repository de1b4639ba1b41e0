//! The findings of reconstruction, and what fills their messages.

use crate::domain::codes::{Code, Wording};
use crate::domain::message::{fill, joined, plain};
use crate::domain::regulation::{CellRef, Finding, Kind, Message, Procedure, Reading, StepLabel};
use crate::interpret::grammar::Respelling;

/// The codes that say that a part of a step is lost.
pub const LOSSES: [Code; 2] = [Code::ValueMissing, Code::TextMissing];

/// What decided how far the values of a row reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpanEvidence {
    Header,
    Mirror,
    Partner,
    Fields,
    Post,
    Slip,
    Title,
    Custom,
}

/// The finding at a cell, about all of that cell's text.
pub fn about(finding: Finding, cell: CellRef, procedure: &Procedure) -> Finding {
    let reading = match &cell.step {
        Some(step) => procedure
            .step(step)
            .and_then(|step| step.reading(cell.part)),
        None => procedure.reading(cell.part),
    };
    Finding {
        reading: reading
            .map(|reading| reading.meant().to_owned())
            .unwrap_or_default(),
        ..finding.at(cell)
    }
}

pub fn words_repaired(respellings: &[Respelling]) -> Finding {
    let each = respellings.iter().map(|respelling| {
        let holes = [
            ("worn", &plain(&respelling.worn)),
            ("word", &plain(&respelling.word)),
        ];
        fill(
            [r#""{worn}" as "{word}""#, r#""{worn}" als "{word}""#],
            &holes,
        )
    });
    let wording = match respellings.iter().any(|respelling| respelling.is_guess) {
        true => Wording::WordGuessed,
        false if respellings.iter().all(|one| one.is_abbreviation) => Wording::AbbreviationRead,
        false => Wording::WordRepaired,
    };
    Finding::of(
        wording,
        &[("words", &joined(&each.collect::<Vec<_>>(), ", "))],
    )
}

pub fn name_repaired(reading: &Reading) -> Finding {
    repaired(&reading.raw, &reading.text)
}

pub fn repaired(worn: &str, name: &str) -> Finding {
    Finding::of(
        Wording::NameRepaired,
        &[("worn", &plain(worn)), ("name", &plain(name))],
    )
}

pub fn span_inferred(evidence: SpanEvidence) -> Finding {
    let (en, nl) = match evidence {
        SpanEvidence::Header => (
            "the groups of tracks in the header",
            "de groepen sporen in de kop",
        ),
        SpanEvidence::Mirror => (
            "the step that mirrors this one",
            "de handeling die deze spiegelt",
        ),
        SpanEvidence::Partner => (
            "the partner post's sheet",
            "het blad van de medewerkende post",
        ),
        SpanEvidence::Fields => (
            "the krukjes in the same fields",
            "de krukjes in dezelfde velden",
        ),
        SpanEvidence::Post => (
            "the tracks that this post works",
            "de sporen die deze post bedient",
        ),
        SpanEvidence::Slip => (
            "a row that had slipped sideways in the same way",
            "een regel die net zo was verschoven",
        ),
        SpanEvidence::Title => (
            "the tracks in the title, since every row has a cell for each",
            "de sporen in de titel, want elke regel heeft voor elk daarvan een vak",
        ),
        SpanEvidence::Custom => (
            "the empty cells beside the values",
            "de lege vakken naast de waarden",
        ),
    };
    Finding::of(
        Wording::SpanInferred,
        &[("evidence", &Message::new(en, nl))],
    )
}

pub fn span_uncertain() -> Finding {
    Finding::of(Wording::SpanUncertain, &[])
}

pub fn stray_values(text: &str) -> Finding {
    Finding::of(Wording::StrayValue, &[("text", &plain(text))])
}

/// `matters` says that it holds values or works a device, and that no other doubt speaks of it.
pub fn unplaced(text: &str, matters: bool) -> Finding {
    let wording = match matters {
        true => Wording::UnplacedValues,
        false => Wording::UnplacedText,
    };
    Finding {
        reading: text.to_owned(),
        ..Finding::of(wording, &[])
    }
}

pub fn layout_unknown() -> Finding {
    Finding::of(Wording::LayoutUnknown, &[])
}

pub fn repeated(words: &str) -> Finding {
    Finding::of(Wording::Ditto, &[("words", &plain(words))])
}

pub fn ditto_unclear() -> Finding {
    Finding::of(Wording::DittoUnclear, &[])
}

/// `is_ruled` says that the page looks like a table.
pub fn no_table(is_ruled: bool) -> Finding {
    match is_ruled {
        true => Finding::of(Wording::NoTable, &[]),
        false => Finding::of(Wording::NoTableExpected, &[]),
    }
}

pub fn scrambled() -> Finding {
    Finding::of(Wording::Scrambled, &[])
}

pub fn title_missing() -> Finding {
    Finding::of(Wording::TitleMissing, &[])
}

pub fn post_inferred(post: &str) -> Finding {
    Finding::of(Wording::PostInferred, &[("post", &plain(post))])
}

pub fn step_repeated(label: &StepLabel) -> Finding {
    Finding::of(Wording::StepRepeated, &[("label", &plain(label))])
}

pub fn step_missing(before: &StepLabel, label: &StepLabel) -> Finding {
    Finding::of(
        Wording::StepMissing,
        &[("before", &plain(before)), ("label", &plain(label))],
    )
}

/// `matters` says that the words may touch apparatus.
pub fn not_understood(words: &str, matters: bool) -> Finding {
    let wording = match matters {
        true => Wording::NotUnderstood,
        false => Wording::KeptAsText,
    };
    Finding::of(wording, &[("words", &plain(words))])
}

/// `which` asks for what is missing, as in "which venster".
pub fn value_missing(which: &Message) -> Finding {
    Finding::of(Wording::ValueMissing, &[("which", which)])
}

pub fn illegible(words: &str, kind: Option<Kind>) -> Finding {
    let what = kind.map_or(["device", "toestel"], Kind::nouns);
    let what = Message::new(what[0], what[1]);
    Finding::of(
        Wording::IllegibleValue,
        &[("words", &plain(words)), ("what", &what)],
    )
}

pub fn limit_unmatched() -> Finding {
    Finding::of(Wording::LimitUnmatched, &[])
}

pub fn title_disagrees(titled: &str, headed: &str) -> Finding {
    Finding::of(
        Wording::TitleDisagrees,
        &[("titled", &plain(titled)), ("headed", &plain(headed))],
    )
}

pub fn footnote_missing(mark: &str) -> Finding {
    Finding::of(Wording::FootnoteMissing, &[("mark", &plain(mark))])
}

pub fn mark_missing(mark: &str) -> Finding {
    Finding::of(Wording::MarkMissing, &[("mark", &plain(mark))])
}

pub fn list_unparted() -> Finding {
    Finding::of(Wording::ValuesInText, &[])
}

pub fn actor_unknown() -> Finding {
    Finding::of(Wording::ActorUnknown, &[])
}

pub fn post_unknown() -> Finding {
    Finding::of(Wording::PostUnknown, &[])
}

pub fn partner_illegible() -> Finding {
    Finding::of(Wording::IllegiblePartner, &[])
}

pub fn text_missing() -> Finding {
    Finding::of(Wording::TextMissing, &[])
}
