//! Says a paragraph as a table would, so that the grammar of steps can read it: "nadat T krukje 7
//! heeft omgelegd" becomes "nadat T krukje 7 legt om". The forms stand in `restated.csv`.
//!
//! Every word that stays keeps its place, so that what is derived points into the printed text.

use std::borrow::Cow;

use super::rules::{Ruling, ruling};
use super::sentence::{Cue, ProseClause, sentences};
use crate::domain::regulation::{Kind, Procedure, Span, Step, Style};
use crate::interpret::grammar::cursor::Cursor;
use crate::interpret::grammar::places::party;

/// The step as the grammar is to read it.
pub fn as_in_a_table<'a>(procedure: &Procedure, step: &'a Step) -> Cow<'a, Step> {
    let mut step = Cow::Borrowed(step);
    if procedure.style == Style::Prose {
        for line in &mut step.to_mut().lines {
            line.text.text = restated(&line.text.text);
            line.text.intended = line.text.intended.as_deref().map(restated);
        }
    }
    step
}

/// Whether a clause says nothing that is done: only why, that the line must be clear, or what
/// becomes possible.
pub fn is_aside(clause: &ProseClause) -> bool {
    let is_condition = clause.link.is_some_and(Cue::is_condition);
    let line_is_clear = clause.has(Cue::Train)
        && clause.is_negated()
        && clause.mentions.iter().all(|it| !it.kind.is_lever());
    (is_condition && (clause.has(Cue::Wants) || line_is_clear))
        || (clause.link == Some(Cue::Result) && clause.has(Cue::May))
}

pub fn restated(text: &str) -> String {
    let mut out = text.to_owned();
    for sentence in sentences(text) {
        let is_rule = matches!(ruling(&sentence), Ruling::Rules(_) | Ruling::Unread);
        for clause in &sentence.clauses {
            if is_rule || is_aside(clause) {
                leave_out(&mut out, clause, !is_rule && clause.has(Cue::Wants));
            } else {
                put_in_the_present(&mut out, clause);
                name_windows(&mut out, clause);
            }
        }
    }
    out
}

/// Writes words over others, if there is room.
fn overwrite(text: &mut String, span: Span, words: &str) {
    if let Some(width) = span.of(text).map(str::len).filter(|&it| it >= words.len()) {
        text.replace_range(span.start..span.end, &format!("{words:width$}"));
    }
}

/// Who wants something is who acts in the next clause, and so may have to stay.
fn leave_out(text: &mut String, clause: &ProseClause, keeps_subject: bool) {
    let mut cursor = Cursor::new(&clause.tokens);
    if keeps_subject {
        cursor.attempt(party);
    }
    let words = clause.tokens[cursor.position..].iter().map(|it| it.at.span);
    for span in words.chain(clause.lead) {
        overwrite(text, span, "");
    }
}

fn put_in_the_present(text: &mut String, clause: &ProseClause) {
    let rows = include_str!("restated.csv").lines().skip(1);
    let rows = rows.filter_map(|row| {
        let (words, rest) = row.split_once(';')?;
        Some((words, rest.split_once(';')?))
    });
    let mut found = Vec::new();
    for (words, (is, becomes)) in rows {
        for start in 0..clause.tokens.len() {
            let mut cursor = Cursor::new(&clause.tokens[start..]);
            let at = cursor.expect(words).and_then(|()| cursor.location_since(0));
            found.extend(at.map(|at| (is, at.span, becomes)));
        }
    }
    let has = |sort| found.iter().any(|&(is, ..)| is == sort);
    // "Moet omgelegd zijn" is a check, and no act.
    let is_compound = has("auxiliary") && has("after-auxiliary") && !clause.says("zijn|is");
    for &(is, span, becomes) in &found {
        if is_compound || is == "anywhere" {
            overwrite(text, span, becomes);
        }
    }
}

/// A window with a number is the station's own, and "het desbetreffende venster" a neighbour's.
fn name_windows(text: &mut String, clause: &ProseClause) {
    for mention in &clause.mentions {
        let is_concerned = clause.says("betreffende|desbetreffende");
        match (mention.kind, mention.names.first()) {
            (Kind::BlockVenster, Some(name)) if name.field().is_some() => {
                overwrite(text, mention.noun, "venster");
            }
            (Kind::Venster, None) if is_concerned => overwrite(text, mention.noun, "blokvenster"),
            _ => {}
        }
    }
}
