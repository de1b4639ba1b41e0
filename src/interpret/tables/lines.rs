//! Turns the rows of a step into lines: each piece of text with the values that complete it.

use super::cells::{joined, part};
use crate::domain::regulation::{Kind, Line, Reading, RouteNo, Status, Value};
use crate::interpret::grammar::{self, Carried, CellRole, Filling, Naming, Sentence};

/// A piece of text and the rows of values beside and under it.
#[derive(Debug, Default)]
pub struct TextWithValues {
    pub text: Reading,
    pub rows: Vec<Vec<Value>>,
}

pub fn actor_of(actor: Option<&Reading>) -> Carried {
    Carried::by(actor.and_then(|actor| grammar::party_of(actor.meant())))
}

/// The lines of a step, and the values that no text has a place for.
pub fn lines(
    blocks: Vec<TextWithValues>,
    actor: &Carried,
    columns: u16,
) -> (Vec<Line>, Vec<Value>) {
    let mut lines: Vec<Line> = Vec::new();
    let mut unplaced = Vec::new();
    for mut block in unwrapped(blocks, actor) {
        move_noun_to_text(&mut block, actor);
        let sentences = read(&block.text.text, actor);
        let mut rows = without_wraps(block.rows);
        let gaps: Vec<&Sentence> = sentences
            .iter()
            .filter(|sentence| sentence.gap.is_some())
            .collect();
        let numbered = gaps
            .iter()
            .filter(|sentence| wants_number(sentence))
            .count();
        if gaps.len() > 1 && (rows.len() > 1 || numbered > 1) {
            let cuts = if rows.len() > numbered {
                gaps
            } else {
                gaps.into_iter().filter(|s| wants_number(s)).collect()
            };
            lines.extend(split(&block.text, &cuts, &sentences, rows));
            continue;
        }
        let mut values = rows.drain(..).reduce(merged).unwrap_or_default();
        let mut text = block.text;
        if gaps.is_empty() && !values.is_empty() {
            // Where the text is not understood, its gap may be in that part.
            let is_understood = sentences.iter().all(|sentence| sentence.unknown.is_empty());
            let open = lines
                .last_mut()
                .filter(|line| line.values.is_empty() && has_gap(&line.text.text, actor));
            match (first_value_in_text(&text, &sentences, &values), open) {
                (Some((shorter, value)), _) => {
                    text = shorter;
                    values.insert(0, value);
                }
                (None, Some(line)) => line.values = std::mem::take(&mut values),
                (None, None) if is_understood && !text.text.is_empty() => {
                    unplaced.append(&mut values)
                }
                (None, None) => {}
            }
        } else if values.is_empty()
            && let Some(parted) = values_in_text(&text, &sentences, columns)
        {
            lines.extend(parted);
            continue;
        }
        lines.push(Line { text, values });
    }
    (lines, unplaced)
}

/// "legt om | krukje 41L | krukje 41R": the noun that every cell repeats is part of the sentence.
fn move_noun_to_text(block: &mut TextWithValues, actor: &Carried) {
    let values = block.rows.iter_mut().flatten();
    let mut cells: Vec<&mut Reading> = values.map(|value| &mut value.reading).collect();
    cells.retain(|cell| !grammar::is_dash(&cell.text));
    let noun_of = |cell: &Reading| {
        let (noun, rest) = cell.text.split_once(' ')?;
        let is_short = noun.ends_with('.') && noun.starts_with(char::is_alphabetic);
        let is_noun = is_short || grammar::names_numbered(noun);
        (is_noun && rest.starts_with(|c: char| c.is_ascii_digit())).then(|| noun.to_owned())
    };
    let nouns: Option<Vec<String>> = cells.iter().map(|cell| noun_of(cell)).collect();
    let nouns = nouns.unwrap_or_default();
    let Some(noun) = nouns.iter().min_by_key(|noun| noun.len()) else {
        return;
    };
    let is_same = |other: &String| {
        ["", "s", "pen"]
            .iter()
            .any(|end| *other == format!("{noun}{end}"))
    };
    if !nouns.iter().all(is_same) || has_gap(&block.text.text, actor) {
        return;
    }
    let mut text = block.text.text.clone();
    text.insert_str(text.find('\n').unwrap_or(text.len()), &format!(" {noun}"));
    if has_gap(&text, actor) {
        (block.text.text, block.text.status) = (text, Status::Inferred);
        block.text.alternatives.clear();
        for (cell, noun) in cells.into_iter().zip(&nouns) {
            let raw = cell.raw.clone();
            *cell = Reading {
                raw,
                ..part(cell, noun.len()..cell.text.len())
            };
        }
    }
}

/// What a text says once its worn words are respelled. The spans are those of the text itself.
pub fn read(text: &str, actor: &Carried) -> Vec<Sentence> {
    let as_it_is = grammar::parse(text, &mut actor.clone());
    if as_it_is.iter().all(|sentence| sentence.unknown.is_empty()) {
        return as_it_is;
    }
    let (respelled, respellings) = grammar::respell(text, actor);
    let mut sentences = grammar::parse(&respelled, &mut actor.clone());
    for respelling in respellings.iter().rev() {
        let back = |at: &mut usize| {
            if *at >= respelling.start + respelling.word.len() {
                *at = *at + respelling.worn.len() - respelling.word.len();
            }
        };
        for sentence in &mut sentences {
            let places = sentence.statements.iter_mut().map(|said| &mut said.at);
            for at in places.chain([&mut sentence.at]) {
                back(&mut at.span.start);
                back(&mut at.span.end);
            }
        }
    }
    sentences
}

pub fn has_gap(text: &str, actor: &Carried) -> bool {
    grammar::main_gap(&read(text, actor)).is_some()
}

fn wants_number(sentence: &Sentence) -> bool {
    let filling = sentence.gap.as_ref().map(|gap| gap.filling);
    matches!(filling, Some(Filling::Device(kind)) if kind.is_numbered())
}

/// Joins text rows that make sense only together.
fn unwrapped(blocks: Vec<TextWithValues>, actor: &Carried) -> Vec<TextWithValues> {
    let misses = |text: &str| -> usize {
        let sentences = read(text, actor);
        let unknown = sentences.iter().flat_map(|sentence| &sentence.unknown);
        unknown.map(|at| at.span.end - at.span.start).sum()
    };
    let mut out: Vec<TextWithValues> = Vec::new();
    for block in blocks {
        if let Some(above) = out.last_mut().filter(|above| above.rows.is_empty()) {
            let apart = misses(&above.text.text) + misses(&block.text.text);
            let both = joined(&above.text, &block.text);
            if apart > 0 && misses(&both.text) < apart {
                *above = TextWithValues {
                    text: both,
                    ..block
                };
                continue;
            }
        }
        out.push(block);
    }
    out
}

/// A list that ends in a comma goes on in the row below.
fn without_wraps(rows: Vec<Vec<Value>>) -> Vec<Vec<Value>> {
    let mut out: Vec<Vec<Value>> = Vec::new();
    for row in rows {
        let is_open =
            |above: &mut Vec<Value>| above.iter().any(|value| value.reading.text.ends_with(','));
        let row = match out.pop_if(is_open) {
            Some(above) => merged(above, row),
            None => row,
        };
        out.push(row);
    }
    out
}

/// Two rows as one. Two lone names under one column stay apart: one of them has slipped.
fn merged(mut above: Vec<Value>, below: Vec<Value>) -> Vec<Value> {
    let is_list = |value: &Value| grammar::plain(&value.reading.text).contains([',', ' ']);
    for value in below {
        let upper = above
            .iter_mut()
            .find(|upper| upper.first == value.first && (is_list(upper) || is_list(&value)));
        match upper {
            Some(upper) => upper.reading = joined(&upper.reading, &value.reading),
            None => above.insert(
                above.partition_point(|upper| upper.first < value.first),
                value,
            ),
        }
    }
    above
}

/// One line for each of these sentences. With too few rows, the last sentences get them.
fn split(
    text: &Reading,
    cuts: &[&Sentence],
    all: &[Sentence],
    mut rows: Vec<Vec<Value>>,
) -> Vec<Line> {
    while rows.len() > cuts.len() {
        let below = rows.pop().unwrap_or_default();
        let above = rows.pop().unwrap_or_default();
        rows.push(merged(above, below));
    }
    let mut rows = std::iter::repeat_n(Vec::new(), cuts.len() - rows.len()).chain(rows);
    let mut start = 0;
    let line = |(index, cut): (usize, &&Sentence)| {
        let next = all
            .iter()
            .map(|sentence| sentence.at.span.start)
            .find(|&next| next >= cut.at.span.end);
        let end = next
            .filter(|_| index + 1 < cuts.len())
            .unwrap_or(text.text.len());
        Line {
            text: part(text, std::mem::replace(&mut start, end)..end),
            values: rows.next().unwrap_or_default(),
        }
    };
    cuts.iter().enumerate().map(line).collect()
}

fn value_of(text: &Reading, at: grammar::Location, column: u16) -> Value {
    Value {
        first: RouteNo(column),
        last: RouteNo(column),
        placement: Status::Inferred,
        reading: part(text, at.span.start..at.span.end),
    }
}

/// The first column is empty because its value ends the sentence.
fn first_value_in_text(
    text: &Reading,
    sentences: &[Sentence],
    values: &[Value],
) -> Option<(Reading, Value)> {
    let said = &sentences.last()?.statements;
    let named = said
        .iter()
        .filter(|said| matches!(said.naming, Naming::Named(_)));
    let mut at = named.map(|said| said.at).reduce(grammar::Location::to)?;
    let is_last = text.text.get(at.span.end..)?.trim().is_empty();
    let is_numbered = said
        .iter()
        .all(|said| said.kind.is_some_and(Kind::is_numbered));
    at.span.end = text.text.len();
    (is_last && is_numbered && values.first()?.first > RouteNo(1))
        .then(|| (part(text, 0..at.span.start), value_of(text, at, 1)))
}

/// "in veld 41R 42 43L": as many names as columns, with nothing between them.
fn values_in_text(text: &Reading, sentences: &[Sentence], columns: u16) -> Option<Vec<Line>> {
    let is_row = |sentence: &&Sentence| {
        let said = sentence
            .statements
            .iter()
            .filter(|said| said.kind.is_some_and(Kind::is_numbered));
        said.clone().count() == usize::from(columns)
            && said
                .skip(1)
                .all(|said| said.adjoins && said.at.cell == CellRole::Text)
    };
    let sentence = sentences.iter().find(is_row).filter(|_| columns > 1)?;
    let names = sentence
        .statements
        .iter()
        .filter(|said| said.kind.is_some_and(Kind::is_numbered));
    let values: Vec<Value> = (1..)
        .zip(names.clone())
        .map(|(column, said)| value_of(text, said.at, column))
        .collect();
    let whole = names
        .map(|said| said.at)
        .reduce(grammar::Location::to)?
        .span;
    let rest = part(text, whole.end..text.text.len());
    let first = Line {
        text: part(text, 0..whole.start),
        values,
    };
    let rest = (!rest.text.is_empty()).then(|| Line {
        text: rest,
        values: Vec::new(),
    });
    Some(std::iter::once(first).chain(rest).collect())
}
