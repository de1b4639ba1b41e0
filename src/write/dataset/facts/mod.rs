//! A regulation without the source's sentences.
//!
//! The typed layer stays whole, so the verdicts stay the same. The printed layer keeps every cell
//! with its origin and status; the cells that held sentences are worded anew from the typed layer.

mod quotes;
mod spans;

use std::collections::BTreeMap;

pub use quotes::{Quotes, is_fact};

use crate::domain::regulation::*;
use crate::domain::wording;
use quotes::{OMISSION, fact_or_omission};
use spans::Spans;

pub fn leave_out_sentences(regulation: &mut Regulation, quotes: &Quotes) {
    // Without `..`, so that a new field cannot slip into a dataset unseen.
    let Regulation {
        document: _,
        station: _,
        provenance,
        pages: _,
        posts: _,
        inventory: _,
        procedures,
        passages,
        rules: _,
        findings,
        decisions,
        vocabulary,
    } = regulation;
    provenance.facts_only = true;
    vocabulary.retain(|term| is_no_quotation(term) && quotes.scrub(&term.meaning) == term.meaning);
    for procedure in procedures {
        for given in &mut procedure.attestations {
            given.remark = quotes.scrub(&given.remark);
        }
        number_conditions(procedure);
        reword_procedure(procedure, findings);
    }
    for passage in &mut *passages {
        passage.readings.clear();
        passage.term.take_if(|term| !is_fact(term));
        (passage.fields).retain(|f| f.name == FieldName::Station || is_fact(&f.value));
    }
    passages.retain(|passage| !passage.fields.is_empty());
    for finding in findings {
        strip_finding(finding, quotes);
    }
    for decision in decisions {
        decision.before = fact_or_omission(&decision.before);
        decision.after = fact_or_omission(&decision.after);
        decision.reason = quotes.scrub(&decision.reason);
    }
}

/// A word or a name is a fact. A phrase may be a whole sentence of the source.
pub fn is_no_quotation(term: &Term) -> bool {
    term.is == TermKind::Post || is_fact(&term.word)
}

/// Conditions stay apart by a number. Their words go, with those of messages.
fn number_conditions(procedure: &mut Procedure) {
    let mut numbers = BTreeMap::new();
    for action in procedure
        .steps
        .iter_mut()
        .flat_map(|step| &mut step.actions)
    {
        action.content = None;
        if let Some(words) = &mut action.condition {
            let next = numbers.len() + 1;
            *words = format!("condition {}", numbers.entry(words.clone()).or_insert(next));
        }
    }
}

fn strip_finding(finding: &mut Finding, quotes: &Quotes) {
    let quoted = [Some(&finding.reading), finding.suggestion.as_ref()];
    for message in [&mut finding.message.en, &mut finding.message.nl] {
        for words in quoted.iter().flatten().filter(|words| !is_fact(words)) {
            *message = message.replace(*words, &fact_or_omission(words));
        }
        *message = quotes.scrub(message);
    }
    finding.reading = fact_or_omission(&finding.reading);
    finding.suggestion.take_if(|words| !is_fact(words));
}

fn reword_procedure(procedure: &mut Procedure, findings: &mut [Finding]) {
    let title = wording::title(procedure);
    let worded: Vec<_> = (procedure.steps.iter())
        .map(|step| wording::lines(procedure, step))
        .collect();
    reword(procedure.title.get_or_insert_with(added), title);
    procedure.post.iter_mut().for_each(strip_reading);
    procedure.footnotes.clear();
    for sheet in &mut procedure.sheets {
        sheet.readings.clear();
    }
    for tier in &mut procedure.header {
        reword(&mut tier.text, String::new());
        for value in &mut tier.values {
            strip_reading(&mut value.reading);
        }
    }
    for branch in &mut procedure.branches {
        let heading = format!("Branch {}", branch.number.0);
        reword(branch.heading.get_or_insert_with(added), heading);
    }
    for (step, lines) in procedure.steps.iter_mut().zip(worded) {
        let mut spans = reword_step(step, lines);
        for finding in &mut *findings {
            let is_here = |cell: &&CellRef| {
                cell.procedure == procedure.id && cell.step.as_ref() == Some(&step.id)
            };
            if let (Some(cell), Some(span)) = (finding.cell.as_ref().filter(is_here), finding.span)
            {
                finding.span = Some(spans.moved(
                    Source {
                        part: cell.part,
                        span,
                    },
                    None,
                ));
            }
        }
    }
}

fn reword_step(step: &mut Step, lines: Vec<String>) -> Spans {
    let mut texts = BTreeMap::new();
    for ((index, line), english) in step.lines.iter().enumerate().zip(lines) {
        texts.insert(Part::Text { line: index }, english);
        for value in line.values.iter().filter(|v| !is_fact(v.reading.meant())) {
            let part = Part::Value {
                line: index,
                route: value.first,
            };
            let actions = step.actions.iter().filter(|a| a.source.part == part);
            let mut names: Vec<_> = actions.filter_map(wording::name).collect();
            names.dedup();
            let text = if names.is_empty() {
                OMISSION.into()
            } else {
                names.join(", ")
            };
            texts.insert(part, text);
        }
    }
    for part in step.parts().collect::<Vec<_>>() {
        match (step.reading_mut(part), texts.get(&part)) {
            (Some(reading), Some(text)) => reword(reading, text.clone()),
            (Some(reading), None) => strip_reading(reading),
            (None, _) => {}
        }
    }
    let mut spans = Spans::new(texts);
    for action in &mut step.actions {
        action.source.span = spans.moved(action.source, wording::name(action));
    }
    for call in &mut step.calls {
        call.source.span = spans.moved(call.source, None);
    }
    spans
}

fn added() -> Reading {
    Reading::added("", Status::Inferred)
}

/// New words, with the origin and the status of the old.
fn reword(reading: &mut Reading, text: String) {
    reading.raw.clone_from(&text);
    reading.text = text;
    reading.intended = None;
    reading.alternatives.clear();
    reading.glyphs.clear();
}

/// For a cell that should hold a name or a number, into which a sentence may have slipped.
fn strip_reading(reading: &mut Reading) {
    let texts = [&mut reading.text, &mut reading.raw].into_iter();
    for text in texts.chain(&mut reading.intended) {
        *text = fact_or_omission(text);
    }
    reading.alternatives.retain(|other| is_fact(&other.text));
    reading.glyphs.clear();
}
