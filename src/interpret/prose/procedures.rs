//! Finds the sections of prose that tell what people do, and makes procedures of them.

use super::restate::restated;
use super::rules::{Ruling, ruling};
use super::sentence::{Cue, ProseSentence, sentences};
use crate::domain::regulation::{Line, Passage, Procedure, Reading, Role, Status, Step, Style};
use crate::interpret::grammar::{self, Carried, Naming, Statement};
use crate::interpret::tables::ids;

/// One action alone is an example, and no procedure.
const FEWEST_ACTIONS: usize = 2;
const LONGEST_TITLE: usize = 20;

/// Moves each such section's heading and steps from the passages to a new procedure. These come
/// after the tables, whose ids and numbers so stay what they are.
pub fn take_procedures(passages: &mut Vec<Passage>, procedures: &mut Vec<Procedure>) {
    let tables = procedures.len();
    let mut taken = vec![false; passages.len()];
    let starts: Vec<usize> = (0..passages.len())
        .filter(|&at| is_title(&passages[at]))
        .collect();
    for (index, &start) in starts.iter().enumerate() {
        let end = starts.get(index + 1).copied().unwrap_or(passages.len());
        let place = |at: usize| super::passages::place(&passages[at].readings[0]);
        let table_starts = procedures[..tables]
            .iter()
            .filter_map(|it| super::passages::place(&it.steps.first()?.label));
        let next_table = table_starts.filter(|&it| Some(it) > place(start)).min();
        let section =
            (start + 1..end).take_while(|&at| next_table.is_none_or(|it| place(at) < Some(it)));
        let steps: Vec<usize> = section.filter(|&at| is_step(&passages[at])).collect();
        let said: Vec<Statement> = steps
            .iter()
            .flat_map(|&at| statements(&passages[at].readings[0].text))
            .collect();
        let is_worked =
            |it: &Statement| is_by_a_person(it) && matches!(it.naming, Naming::Named(_));
        if said.len() < FEWEST_ACTIONS || !said.iter().any(is_worked) {
            continue;
        }
        let numbered = (1..).zip(&steps);
        procedures.push(Procedure {
            style: Style::Prose,
            title: Some(passages[start].readings[0].clone()),
            columns: 1,
            steps: numbered
                .map(|(number, &at)| step(number, &passages[at].readings[0]))
                .collect(),
            ..Procedure::default()
        });
        for at in steps.into_iter().chain([start]) {
            taken[at] = true;
        }
    }
    let mut taken = taken.into_iter();
    passages.retain(|_| taken.next() == Some(false));
    ids::name_further_procedures(procedures, tables);
}

/// A typed heading may end in a full stop, but it has no verb.
fn is_title(passage: &Passage) -> bool {
    let [reading] = &passage.readings[..] else {
        return false;
    };
    let is_verbless = || {
        let sentences = sentences(&reading.text);
        let mut clauses = sentences.iter().flat_map(|it| &it.clauses);
        reading.text.split_whitespace().count() <= LONGEST_TITLE
            && reading.text.starts_with(char::is_uppercase)
            && clauses.all(|it| !it.has_verb() && it.mentions.iter().all(|it| it.names.is_empty()))
            && statements(&reading.text).is_empty()
    };
    !passage.withdrawn
        && match passage.role {
            Role::Heading => !is_step(passage),
            Role::Paragraph => is_verbless(),
            _ => false,
        }
}

/// What is done or happens in a paragraph, as far as the grammar understands it.
fn statements(text: &str) -> Vec<Statement> {
    let clauses = grammar::parse(&restated(text), &mut Carried::default());
    let said = clauses.into_iter().flat_map(|clause| clause.statements);
    said.filter(|it| it.verb.is_typed()).collect()
}

fn is_by_a_person(said: &Statement) -> bool {
    !said.verb.is_check() && said.subject.as_ref().is_some_and(|it| !it.is_train())
}

/// Someone acts in it, or it tells what happens next. What only describes or allows is no step.
fn is_step(passage: &Passage) -> bool {
    let ([reading], Role::Paragraph | Role::Heading, false) =
        (&passage.readings[..], passage.role, passage.withdrawn)
    else {
        return false;
    };
    let narrates = |sentence: &ProseSentence| match ruling(sentence) {
        Ruling::Instruction => true,
        Ruling::Rules(_) | Ruling::Unread => false,
        Ruling::Free => {
            let mut heads = sentence.clauses.iter().filter(|it| it.link.is_none());
            let said = statements(sentence.span.of(&reading.text).unwrap_or_default());
            let happens =
                |it: &Statement| it.subject.is_some() || matches!(it.naming, Naming::Named(_));
            // A verb that the grammar lacks must not make a step vanish.
            let is_unread_act = sentence
                .clauses
                .first()
                .is_some_and(|it| it.cues.first() == Some(&Cue::Person))
                && passage.role == Role::Paragraph
                && sentence.mentions().any(|it| !it.names.is_empty());
            !heads.any(|it| it.has(Cue::May) && !it.has(Cue::Next))
                && (said.iter().any(happens) || is_unread_act)
        }
    };
    sentences(&reading.text).iter().any(narrates)
}

fn step(number: u32, text: &Reading) -> Step {
    Step {
        label: Reading {
            origins: Vec::from_iter(text.origin()),
            ..Reading::added(number.to_string(), Status::Inferred)
        },
        lines: vec![Line {
            text: text.clone(),
            values: Vec::new(),
        }],
        ..Step::default()
    }
}
