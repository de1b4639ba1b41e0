//! Turns what a reviewer decides into corrections.

use serde::Deserialize;

use super::locator::Locator;
use super::position::SlotPosition;
use super::replay::Replay;
use super::status::cells_digest;
use super::structure::unused_procedure_id;
use super::text::{locate, tidy, words};
use super::values::write_row;
use super::{Address, Change, Correction, Corrections, DecisionNo, Refusal, Signature, Slot};
use crate::domain::regulation::{
    DecisionKind, Finding, FindingId, Part, Reading, Regulation, Span, Stage, Status, StepLabel,
};
use crate::interpret::LOSSES;
use crate::model::{Amendment, Assessment, Reported};

/// Longer than any paragraph of a regulation.
const LONGEST_TEXT: usize = 5000;

/// What a reviewer says to a finding.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Answer {
    /// The sheet says what is suggested.
    Accept,
    /// The sheet says this.
    Value(String),
    /// A misprint: the typist meant this or, without it, what is suggested.
    AsPrinted(Option<String>),
    /// Nothing is wrong.
    Keep,
}

/// A change at any place.
#[derive(Clone, Debug, Deserialize)]
pub struct Edit {
    #[serde(flatten)]
    pub address: Address,
    pub change: Change,
    #[serde(default)]
    pub text: String,
    /// The finding that prompted it.
    pub finding: Option<FindingId>,
}

/// One decision in the making. Its places are those of the regulation that the reviewer saw.
pub struct Session<'a> {
    corrections: &'a mut Corrections,
    shown: &'a Regulation,
    assessment: &'a Assessment,
    replay: Replay,
    number: DecisionNo,
    signature: Signature,
}

impl<'a> Session<'a> {
    /// `shown` and `assessment` are what `corrections` make of `as_read`.
    pub fn new(
        corrections: &'a mut Corrections,
        as_read: &Regulation,
        (shown, assessment): (&'a Regulation, &'a Assessment),
        signature: Signature,
    ) -> Self {
        Self {
            replay: Replay::of(as_read, &corrections.rows),
            number: DecisionNo(
                corrections
                    .last()
                    .map_or(1, |last| last.0.saturating_add(1)),
            ),
            corrections,
            shown,
            assessment,
            signature,
        }
    }

    /// Makes what follows a decision of its own, if anything was decided so far.
    pub fn next_decision(&mut self) {
        if self.corrections.last() == Some(self.number) {
            self.number.0 = self.number.0.saturating_add(1);
        }
    }

    fn finding(&self, id: &FindingId) -> Result<&'a Reported, Refusal> {
        let mut findings = self.assessment.findings.iter();
        findings
            .find(|reported| reported.id == *id)
            .ok_or_else(|| refusal!("there is no finding {id}", "er is geen bevinding {id}"))
    }

    pub fn edit(&mut self, edit: &Edit) -> Result<(), Refusal> {
        let at = SlotPosition::of(&edit.address, self.shown)?;
        let finding = edit
            .finding
            .as_ref()
            .map(|id| self.finding(id))
            .transpose()?;
        if edit.change == Change::Unscramble && self.has_empty_grid(at) {
            return Err(refusal!(
                "this sheet has no values yet: name its tracks and fill in the values first",
                "dit blad heeft nog geen waarden: geef eerst de sporen op en vul de waarden in",
            ));
        }
        self.push(edit.change.kind(), edit.change, at, &edit.text, finding)
    }

    /// Whether a scrambled sheet has tracks or sentences that ask for values, and no value.
    fn has_empty_grid(&self, at: SlotPosition) -> bool {
        at.procedure(&self.replay.regulation).is_some_and(|sheet| {
            let mut lines = sheet.steps.iter().flat_map(|step| &step.lines);
            let mut gaps = (self.assessment.findings.iter())
                .filter(|it| LOSSES.contains(&it.finding.code))
                .filter_map(|it| it.finding.cell.as_ref());
            sheet.scrambled
                && lines.all(|line| line.values.is_empty())
                && (sheet.columns > 1 || gaps.any(|cell| cell.procedure == sheet.id))
        })
    }

    /// Giving the same answer again changes nothing.
    pub fn answer(&mut self, id: &FindingId, answer: &Answer) -> Result<(), Refusal> {
        let reported = self.finding(id);
        let is_open = reported.as_ref().is_ok_and(|it| it.finding.needs_a_look());
        if let Some(earlier) = self.corrections.answering(id)
            && (!is_open || earlier.number == self.number)
        {
            return repeats(answer, earlier);
        }
        let reported = reported?;
        let finding = &reported.finding;
        let address = finding.cell.as_ref().map(Address::from).unwrap_or_default();
        let at = SlotPosition::of(&address, self.shown)?;
        let reading = at
            .reading(&self.replay.regulation)
            .cloned()
            .unwrap_or_default();
        let mut suggestion = finding.suggestion.as_deref();
        // Such a suggestion is taken whole or not at all: it is no text for the finding's cell.
        if !reported.amendments.is_empty() {
            let is_typed = matches!(answer, Answer::Value(text) if Some(text.trim()) == suggestion);
            if *answer == Answer::Accept || is_typed {
                return self.amend(at, reported);
            }
            suggestion = None;
        }

        let (kind, given) = match answer {
            Answer::Accept if suggestion.is_none() => {
                return Err(refusal!(
                    "finding {id} has no suggestion to accept",
                    "bevinding {id} heeft geen voorstel om over te nemen",
                ));
            }
            Answer::Accept => (DecisionKind::Accept, suggestion),
            Answer::Value(text) => (DecisionKind::Value, Some(text.as_str())),
            Answer::AsPrinted(Some(text)) => (DecisionKind::AsPrinted, Some(text.as_str())),
            Answer::AsPrinted(None) if !doubts_the_image(finding, &reading) => {
                (DecisionKind::AsPrinted, suggestion)
            }
            Answer::AsPrinted(None) | Answer::Keep => (DecisionKind::AsPrinted, None),
        };
        let mut push = |kind, change, text: &str| self.push(kind, change, at, text, Some(reported));
        let Some(given) = given else {
            return push(kind, Change::Confirm, "");
        };
        if finding.cell.is_none() {
            return Err(refusal!(
                "finding {id} is not about one cell, so it takes no value",
                "bevinding {id} gaat niet over één cel en neemt dus geen waarde aan",
            ));
        }
        let meant = spliced(finding, reading.meant(), given).ok_or_else(|| {
            refusal!(
                "another decision has changed the cell of finding {id}",
                "een andere beslissing heeft de cel van bevinding {id} veranderd",
            )
        })?;
        match kind {
            _ if tidy(&meant) == tidy(reading.meant()) => {
                push(DecisionKind::AsPrinted, Change::Confirm, "")
            }
            DecisionKind::AsPrinted if !reading.text.is_empty() => {
                push(kind, Change::Misprint, &meant)
            }
            _ if reading.intended.is_none() => push(kind, Change::Text, &meant),
            // The cell also holds a confirmed misprint, which must stay one.
            _ => {
                if let Some(printed) = spliced(finding, &reading.text, given) {
                    push(kind, Change::Text, &printed)?;
                }
                push(kind, Change::Misprint, &meant)
            }
        }
    }

    fn amend(&mut self, sheet: SlotPosition, reported: &Reported) -> Result<(), Refusal> {
        let in_line = |line| Slot::Cell(Part::Text { line });
        for amendment in reported.amendments.iter().cloned() {
            let (change, step, slot, text) = match amendment {
                Amendment::Step { after, text } => (Change::AddStep, after, Slot::Whole, text),
                Amendment::Line { step, line, text } => {
                    (Change::AddLine, step, in_line(line), text)
                }
                Amendment::Text { step, part, text } => {
                    (Change::Text, step, Slot::Cell(part), text)
                }
                Amendment::Values { step, line, values } => {
                    (Change::Values, step, in_line(line), write_row(&values))
                }
            };
            let at = SlotPosition {
                step: Some(step),
                slot,
                ..sheet
            };
            self.push(DecisionKind::Accept, change, at, &text, Some(reported))?;
        }
        Ok(())
    }

    fn push(
        &mut self,
        kind: DecisionKind,
        change: Change,
        at: SlotPosition,
        text: &str,
        finding: Option<&Reported>,
    ) -> Result<(), Refusal> {
        let regulation = &self.replay.regulation;
        let at = change.narrowed(at, regulation);
        let (procedure, step) = (at.procedure(regulation), at.step(regulation));
        let mut signature = self.signature.clone();
        let before = match (change.status(), procedure) {
            (None, _) => change.subject(at, regulation)?,
            (Some(_), Some(procedure)) => cells_digest(procedure),
            (Some(_), None) => {
                return Err(refusal!(
                    "a status belongs to a sheet: name the procedure",
                    "een status hoort bij een blad: noem de procedure",
                ));
            }
        };
        let after = match (change, procedure, step) {
            (Change::Confirm, ..) => before.clone(),
            (Change::Split, Some(procedure), Some(step)) => {
                unused_procedure_id(&format!("{} {}", procedure.id, step.id), regulation).0
            }
            _ if change.status().is_some() => {
                signature.reason = tidy(&format!("{text} {}", signature.reason));
                String::new()
            }
            _ => tidy(text),
        };
        let Signature { who, reason, .. } = &self.signature;
        if [text, who, reason]
            .iter()
            .any(|text| text.chars().count() > LONGEST_TEXT)
        {
            return Err(refusal!(
                "a text is longer than {LONGEST_TEXT} characters",
                "een tekst is langer dan {LONGEST_TEXT} tekens",
            ));
        }
        if after.is_empty() && matches!(change, Change::Misprint | Change::AddStep) {
            return Err(refusal!(
                "this change needs a text",
                "voor deze wijziging is een tekst nodig"
            ));
        }
        let is_corrected = at
            .reading(regulation)
            .is_some_and(|it| it.status == Status::Corrected && it.meant() == after);
        if change == Change::Text && after == before && is_corrected && finding.is_none() {
            return Ok(());
        }
        let correction = Correction {
            number: self.number,
            signature,
            kind,
            change,
            procedure: procedure.map(|procedure| procedure.id.clone()),
            step: step.map(|step| StepLabel(tidy(&step.label.text))),
            slot: at.slot,
            before,
            after,
            finding: finding.map(|it| (it.id.clone(), it.finding.code.clone())),
            locator: Locator::at(at, regulation, &self.replay.fingerprints),
            rivals: Vec::new(),
        };
        if kind == DecisionKind::Structure
            && change != Change::Values
            && correction.is_so(at, regulation)
        {
            return Err(refusal!("that is already so", "dat is al zo"));
        }
        self.replay.apply(&correction)?;
        self.corrections.rows.push(correction);
        Ok(())
    }
}

/// Passes an answer that agrees with the earlier one.
fn repeats(answer: &Answer, earlier: &Correction) -> Result<(), Refusal> {
    let holds = |text: &str| {
        let text = tidy(text);
        earlier.after == text || locate(&text, &earlier.after).is_some()
    };
    let agrees = match answer {
        Answer::Accept => earlier.kind == DecisionKind::Accept,
        Answer::Value(text) => earlier.change != Change::Misprint && holds(text),
        Answer::AsPrinted(None) => earlier.kind == DecisionKind::AsPrinted,
        Answer::AsPrinted(Some(text)) => earlier.kind == DecisionKind::AsPrinted && holds(text),
        Answer::Keep => earlier.change == Change::Confirm,
    };
    let (number, who) = (earlier.number.0, &earlier.signature.who);
    agrees.then_some(()).ok_or_else(|| {
        refusal!(
            "{who} has decided this otherwise: undo decision {number} first",
            "{who} heeft hierover anders beslist: maak eerst beslissing {number} ongedaan",
        )
    })
}

/// Whether the suggestion is merely another reading of the image. A reviewer who then says "as
/// printed" has seen that the first reading is right, and the other was never meant.
fn doubts_the_image(finding: &Finding, reading: &Reading) -> bool {
    finding.stage == Stage::Reading && !reading.alternatives.is_empty()
}

/// The cell's text with `given` in place of the finding's reading.
fn spliced(finding: &Finding, cell: &str, given: &str) -> Option<String> {
    let span = match finding.span {
        Some(span) if span.of(cell) == Some(&finding.reading) => span,
        Some(_) => locate(&finding.reading, cell)?,
        None => return Some(given.to_owned()),
    };
    if finding.suggestion.as_deref() != Some(given) && is_whole_cell(given, cell, span) {
        return Some(given.to_owned());
    }
    span.replaced(cell, given)
}

/// Whether a text repeats most of what stands around the stretch that it was to replace.
fn is_whole_cell(given: &str, cell: &str, span: Span) -> bool {
    let around = span.replaced(cell, " ").unwrap_or_default().to_lowercase();
    let given = given.to_lowercase();
    let repeated = words(&around).filter(|word| words(&given).any(|other| other == *word));
    words(&given).count() > 1 && 2 * repeated.count() >= words(&around).count().max(1)
}
