//! Ids that come from what a procedure says, not from where it stands.

use std::collections::BTreeMap;

use crate::domain::regulation::{MovementKind, Procedure, ProcedureId, StepId};
use crate::interpret::grammar::{self, fold, plain};
use crate::interpret::prose::passages::without_marks;

const TITLE_WORDS: usize = 4;
const ARTICLES: [&str; 3] = ["de", "het", "en"];
const LONGEST_WORD: usize = 20;

pub fn name_procedures(procedures: &mut [Procedure]) {
    let mut seen: BTreeMap<String, usize> = BTreeMap::new();
    for procedure in procedures {
        let stem = stem(procedure);
        procedure.id = ProcedureId(numbered(stem, &mut seen));
    }
}

/// Names the procedures from `first` on, and leaves the ids of those before them alone.
pub fn name_further_procedures(procedures: &mut [Procedure], first: usize) {
    let mut seen = BTreeMap::new();
    for at in first..procedures.len() {
        let stem = stem(&procedures[at]);
        let mut ids = std::iter::repeat_with(|| ProcedureId(numbered(stem.clone(), &mut seen)));
        let free = ids.find(|id| procedures[..at].iter().all(|other| other.id != *id));
        procedures[at].id = free.unwrap_or_default();
    }
}

pub fn name_steps(procedure: &mut Procedure) {
    let mut seen = BTreeMap::new();
    for step in &mut procedure.steps {
        let label = step.label.meant().replace('.', "");
        step.id = StepId(numbered(
            if label.is_empty() {
                "?".to_owned()
            } else {
                label
            },
            &mut seen,
        ));
    }
}

/// The stem, with `.2`, `.3` … if it was given out before. No stem has a stop of its own.
fn numbered(stem: String, seen: &mut BTreeMap<String, usize>) -> String {
    let count = seen
        .entry(stem.clone())
        .and_modify(|count| *count += 1)
        .or_insert(1);
    if *count == 1 {
        stem
    } else {
        format!("{stem}.{count}")
    }
}

fn stem(procedure: &Procedure) -> String {
    let title = procedure
        .title
        .as_ref()
        .map(|title| plain(without_marks(&title.text)));
    let first_track = procedure.header.last().and_then(|tier| tier.values.first());
    let first_track = first_track.map(|track| plain(&track.reading.text));
    let movement = title.as_deref().and_then(grammar::movement);
    let (name, way) = match movement {
        Some(movement)
            if matches!(
                movement.kind,
                MovementKind::Arrival | MovementKind::Departure
            ) =>
        {
            let direction = if movement.kind == MovementKind::Arrival {
                "van"
            } else {
                "naar"
            };
            let ways = movement
                .via
                .into_iter()
                .take(1)
                .chain(movement.tracks.into_iter().take(1));
            let way: Vec<String> = ways.map(|track| track.0).collect();
            (
                format!(
                    "{direction} {}",
                    slug(
                        &movement.place,
                        1 + usize::from(movement.place.starts_with('\''))
                    )
                ),
                way.join(" "),
            )
        }
        Some(movement) if movement.kind == MovementKind::Siding => (
            format!("aansluiting {}", slug(&movement.place, 1)),
            String::new(),
        ),
        _ => (
            title.map_or("zonder titel".to_owned(), |title| slug(&title, TITLE_WORDS)),
            first_track.unwrap_or_default(),
        ),
    };
    let post = procedure.post.as_ref().map_or("", |post| &post.text);
    slug(&format!("{post} {name} {way}"), usize::MAX)
}

fn slug(text: &str, most_words: usize) -> String {
    let folded = fold(text);
    let words = folded
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty() && !ARTICLES.contains(word));
    let words: Vec<&str> = words
        .take(most_words)
        .map(|word| &word[..word.len().min(LONGEST_WORD)])
        .collect();
    if words.is_empty() {
        "x".to_owned()
    } else {
        words.join("-")
    }
}
