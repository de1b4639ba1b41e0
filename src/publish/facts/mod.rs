//! A regulation without the source's sentences.
//!
//! The typed layer stays whole, so the verdicts stay the same. The printed layer keeps its shape
//! and its origins, and is worded anew from the typed layer.

mod quotes;

pub use quotes::{Quotes, is_fact};

use super::wording::{self, WordedLine};
use crate::regulation::*;
use quotes::fact_or_omission;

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
    } = regulation;
    provenance.facts_only = true;
    procedures.iter_mut().for_each(reword_procedure);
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
    finding.span = None;
}

fn reword_procedure(procedure: &mut Procedure) {
    let title = wording::title(procedure);
    let worded: Vec<_> = (procedure.steps.iter())
        .map(|step| wording::lines(procedure, step))
        .collect();
    procedure.title = Some(reworded(procedure.title.as_ref(), title));
    procedure.post.iter_mut().for_each(strip_reading);
    procedure.footnotes.clear();
    for sheet in &mut procedure.sheets {
        sheet.readings.clear();
    }
    for tier in &mut procedure.header {
        tier.text = reworded(Some(&tier.text), String::new());
        for value in &mut tier.values {
            strip_reading(&mut value.reading);
        }
    }
    for branch in &mut procedure.branches {
        let heading = format!("Branch {}", branch.number.0);
        branch.heading = Some(reworded(branch.heading.as_ref(), heading));
    }
    for (step, lines) in procedure.steps.iter_mut().zip(worded) {
        reword_step(step, lines);
    }
}

fn reword_step(step: &mut Step, worded: Vec<WordedLine>) {
    let lines = worded.into_iter().enumerate();
    step.lines = (lines.map(|(index, line)| reword_line(step, index, line))).collect();
    let sources: Vec<_> = step.actions.iter().map(|a| new_source(step, a)).collect();
    for (action, source) in step.actions.iter_mut().zip(sources) {
        action.source = source;
    }
    for call in &mut step.calls {
        call.source.span = Span::default();
    }
    let cells = [&mut step.label].into_iter().chain(&mut step.actor);
    cells.chain(&mut step.partners).for_each(strip_reading);
}

fn reword_line(step: &Step, index: usize, worded: WordedLine) -> Line {
    let printed = step.lines.get(index);
    let mut text = reworded(printed.map(|line| &line.text), worded.text);
    if worded.values.is_empty() {
        // Equal values have become part of the text, and bring their status with them.
        let values = printed.iter().flat_map(|line| &line.values);
        let statuses = values.map(|value| value.reading.status.max(value.placement));
        text.status = statuses.fold(text.status, Status::max);
    }
    let values = worded.values.into_iter().map(|value| {
        let cells = (value.first.0..=value.last.0).filter_map(|n| printed?.value(RouteNo(n)));
        let least_plain = cells.clone().rev().max_by_key(|cell| cell.reading.status);
        let was = least_plain.map(|cell| &cell.reading);
        Value {
            first: value.first,
            last: value.last,
            placement: cells.map(|cell| cell.placement).max().unwrap_or_default(),
            reading: reworded(was.or(printed.map(|line| &line.text)), value.text),
        }
    });
    Line {
        text,
        values: values.collect(),
    }
}

/// Where an action's device is named in the reworded step.
fn new_source(step: &Step, action: &Action) -> Source {
    let line = wording::line_of(step, action);
    let value = (action.routes.first()).and_then(|route| step.lines.get(line)?.value(*route));
    let in_value = value.map(|value| Part::Value {
        line,
        route: value.first,
    });
    let named_in = |part| {
        let name = action.device.as_ref()?.name.as_str();
        let span = find_word(step.reading(part)?.meant(), name)?;
        Some(Source { part, span })
    };
    let part = Part::Text { line };
    let span = Span::default();
    (in_value.and_then(named_in).or_else(|| named_in(part))).unwrap_or(Source { part, span })
}

fn find_word(text: &str, word: &str) -> Option<Span> {
    let continues = |c: char| c.is_alphanumeric() || c == '°';
    let spans = text.match_indices(word).map(|(start, _)| Span {
        start,
        end: start + word.len(),
    });
    spans.into_iter().find(|span| {
        !text[..span.start].ends_with(continues) && !text[span.end..].starts_with(continues)
    })
}

/// New words, with the origin and the status of the old.
fn reworded(printed: Option<&Reading>, text: String) -> Reading {
    Reading {
        raw: text.clone(),
        text,
        status: printed.map_or(Status::Inferred, |reading| reading.status),
        intended: None,
        origins: printed.map_or(Vec::new(), |reading| reading.origins.clone()),
        confidence: printed.and_then(|reading| reading.confidence),
        alternatives: Vec::new(),
    }
}

/// For a cell that should hold a name or a number, into which a sentence may have slipped.
fn strip_reading(reading: &mut Reading) {
    let texts = [&mut reading.text, &mut reading.raw].into_iter();
    for text in texts.chain(&mut reading.intended) {
        *text = fact_or_omission(text);
    }
    reading.alternatives.retain(|other| is_fact(&other.text));
}
