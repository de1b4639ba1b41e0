//! The corrections that a volunteer can make at home, filled in as far as they can be beforehand.
//! Each finds its cell again as any correction does, whatever has happened to the folder since.

use std::collections::BTreeMap;

use serde::Serialize;

use super::merge::Digest;
use super::returned::{FORMAT, Fields, VERSION};
use crate::domain::regulation::{
    FindingId, Line, Message, Part, Procedure, ProcedureId, Regulation, StepLabel,
};
use crate::model::Assessment;
use crate::review::corrections::file::COLUMNS;
use crate::review::corrections::fingerprint::Fingerprints;
use crate::review::corrections::locator::Locator;
use crate::review::corrections::position::SlotPosition;
use crate::review::corrections::status::cells_digest;
use crate::review::corrections::text::tidy;
use crate::review::corrections::{
    Address, Answer, Change, Correction, Corrections, DecisionNo, FootField, Session, Signature,
    Slot,
};

/// What a returned file starts with.
#[derive(Serialize)]
struct Heading {
    format: &'static str,
    version: u32,
    document: String,
    station: Option<String>,
    known: Vec<Digest>,
}

/// A correction, and where the page shows its place.
#[derive(Serialize)]
struct Form {
    address: Option<Address>,
    row: Fields,
}

/// What the page's script needs to write a returned file.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Forms {
    heading: Heading,
    /// For each cell, a correction of its text.
    cells: Vec<Form>,
    /// For each sheet, a status.
    statuses: BTreeMap<ProcedureId, Form>,
    status_changes: Vec<String>,
    /// Of the decisions so far.
    last_number: u32,
    /// For each open finding, its code and what each answer comes to.
    findings: BTreeMap<FindingId, FindingForms>,
    /// What it comes to, to take the side of the decision with this number.
    choices: BTreeMap<u32, Vec<Form>>,
    /// What each change is called.
    changes: BTreeMap<String, Message>,
}

#[derive(Serialize)]
struct FindingForms {
    code: String,
    answers: BTreeMap<&'static str, Vec<Form>>,
}

/// The columns that are left to the page.
const SIGNED: [&str; 4] = ["number", "when", "who", "reason"];

fn fields(row: &Correction) -> Fields {
    let cells = COLUMNS.into_iter().zip(row.cells());
    let filled = cells.filter(|(column, text)| !text.is_empty() && !SIGNED.contains(column));
    filled.map(|(column, text)| (column.into(), text)).collect()
}

fn line_slots(lines: &[Line], procedure: &Procedure) -> Vec<Slot> {
    let lines = (0..lines.len().max(1)).flat_map(|line| {
        let values = procedure.route_numbers();
        let values = values.map(move |route| Part::Value { line, route });
        values.chain([Part::Text { line }])
    });
    lines.map(Slot::Cell).collect()
}

/// Every cell that the page can show, the empty ones too.
fn positions(regulation: &Regulation) -> Vec<SlotPosition> {
    let mut all = Vec::new();
    let mut add = |procedure, step, slots: Vec<Slot>| {
        all.extend(slots.into_iter().map(|slot| SlotPosition {
            procedure,
            step,
            slot,
        }));
    };
    let passages = regulation.passages.iter().enumerate();
    let passages = passages
        .flat_map(|(index, it)| (0..it.readings.len()).map(move |cell| Slot::Passage(index, cell)));
    add(None, None, passages.chain([Slot::Station]).collect());
    for (sheet, procedure) in regulation.procedures.iter().enumerate() {
        let mut head = line_slots(&procedure.header, procedure);
        head.extend([Part::Title, Part::Post].map(Slot::Cell));
        head.extend((0..procedure.footnotes.len()).map(Slot::Footnote));
        head.extend((0..procedure.branches.len()).map(Slot::Heading));
        for index in 0..procedure.sheets.len().max(1) {
            let fields = [FootField::Number, FootField::Year, FootField::Amendment];
            head.extend(fields.map(|field| Slot::Foot(index, field)));
        }
        add(Some(sheet), None, head);
        for (index, step) in procedure.steps.iter().enumerate() {
            let mut slots = line_slots(&step.lines, procedure);
            let partners = (0..step.partners.len().max(1)).map(|index| Part::Partner { index });
            slots.extend(partners.chain([Part::Label, Part::Actor]).map(Slot::Cell));
            add(Some(sheet), Some(index), slots);
        }
    }
    all
}

fn address(at: SlotPosition, regulation: &Regulation) -> Address {
    Address {
        procedure: at.procedure(regulation).map(|it| it.id.clone()),
        step: at.step(regulation).map(|it| it.id.clone()),
        slot: at.slot,
    }
}

impl Forms {
    /// `shown` and `assessment` are what `corrections` make of `as_read`.
    pub fn new(
        corrections: &Corrections,
        as_read: &Regulation,
        (shown, assessment): (&Regulation, &Assessment),
    ) -> Self {
        let unsigned = Signature::now(None, "");
        let fingerprints = Fingerprints::of(&as_read.procedures);
        let form = |row: &Correction| Form {
            address: (row.find(shown, &fingerprints).ok()).map(|at| address(at, shown)),
            row: fields(row),
        };
        let blank = |at: SlotPosition, change: Change, before: String| {
            let row = Correction {
                number: DecisionNo(0),
                signature: unsigned.clone(),
                kind: change.kind(),
                change,
                procedure: at.procedure(shown).map(|it| it.id.clone()),
                step: at.step(shown).map(|it| StepLabel(tidy(&it.label.text))),
                slot: at.slot,
                before,
                after: String::new(),
                finding: None,
                locator: Locator::at(at, shown, &fingerprints),
                rivals: Vec::new(),
            };
            Form {
                address: Some(address(at, shown)),
                row: fields(&row),
            }
        };
        let cells = positions(shown).into_iter();
        let cells = cells.map(|at| blank(at, Change::Text, tidy(&at.text(shown))));
        let statuses = shown.procedures.iter().enumerate().map(|(index, sheet)| {
            let at = SlotPosition {
                procedure: Some(index),
                ..SlotPosition::default()
            };
            let form = blank(at, Change::Proofread, cells_digest(sheet));
            (sheet.id.clone(), form)
        });

        let answered = |id: &FindingId, answer: &Answer| {
            let mut then = corrections.clone();
            let mut session =
                Session::new(&mut then, as_read, (shown, assessment), unsigned.clone());
            session.answer(id, answer).ok()?;
            let new = then.rows.iter().skip(corrections.rows.len());
            Some(new.map(form).collect())
        };
        let open = assessment.findings.iter();
        let findings = open.filter(|it| it.finding.needs_a_look()).map(|it| {
            let answers = [
                ("accept", Answer::Accept),
                ("as-printed", Answer::AsPrinted(None)),
                ("keep", Answer::Keep),
            ];
            let answers = (answers.into_iter())
                .filter_map(|(word, answer)| Some((word, answered(&it.id, &answer)?)));
            let forms = FindingForms {
                code: it.finding.code.clone().into(),
                answers: answers.collect(),
            };
            (it.id.clone(), forms)
        });
        let mut choices: BTreeMap<u32, Vec<Form>> = BTreeMap::new();
        for opinion in (corrections.disagreements(as_read).iter()).flat_map(|it| &it.opinions) {
            let forms = choices.entry(opinion.number.0).or_default();
            forms.extend(opinion.rows.iter().map(form));
        }
        let changes = <Change as strum::IntoEnumIterator>::iter();
        Self {
            heading: Heading {
                format: FORMAT,
                version: VERSION,
                document: as_read.document.clone(),
                station: shown.station.clone(),
                known: corrections.digested().into_iter().map(|it| it.0).collect(),
            },
            cells: cells.collect(),
            statuses: statuses.collect(),
            status_changes: (changes.clone().filter(|it| it.status().is_some()))
                .map(|it| it.to_string())
                .collect(),
            last_number: corrections.last().map_or(0, |last| last.0),
            findings: findings.collect(),
            choices,
            changes: changes.map(|it| (it.to_string(), it.name())).collect(),
        }
    }
}
