//! Respells worn words against the lexicon, and worn names against the station's own.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use regex::Regex;

use super::cells::{is_scanned, repaired};
use super::header_footer::station_name;
use super::lines::actor_of;
use crate::domain::origin::Confidence;
use crate::domain::regulation::{
    Finding, Kind, MovementKind, Part, Party, Procedure, Reading, Status, Verb,
};
use crate::interpret::grammar::{self, fold, plain};
use crate::interpret::remarks;

/// How different two spellings of one place may be.
pub const SAME_PLACE: f64 = 0.22;
/// Signs that a capital turns into when it loses a stroke.
const WORN_CAPITALS: [&str; 4] = ["TIl1!7", "DO0", "PFR", "A4"];

/// A name that is read as surely as this is meant.
const CLEARLY_TYPED: Confidence = Confidence(980);

/// Only on a scan can a post's name be worn, and not where it is clearly typed.
fn may_be_worn(reading: &Reading) -> bool {
    let is_clear = reading.confidence >= Some(CLEARLY_TYPED) && reading.alternatives.is_empty();
    is_scanned(reading) && !is_clear
}

pub fn respell_words(procedure: &mut Procedure) -> Vec<Finding> {
    let mut found = Vec::new();
    for index in 0..procedure.steps.len() {
        let step = &mut procedure.steps[index];
        let actor = actor_of(step.actor.as_ref());
        let mut parts = Vec::new();
        for (line, content) in step.lines.iter_mut().enumerate() {
            let (text, respellings) = grammar::respell(&content.text.text, &actor);
            if !respellings.is_empty() {
                content.text = repaired(&content.text, text);
                parts.push((Part::Text { line }, remarks::words_repaired(&respellings)));
            }
        }
        if step.label.status == Status::Repaired {
            parts.push((Part::Label, remarks::name_repaired(&step.label)));
        }
        for (part, finding) in parts {
            let cell = procedure.cell(procedure.steps.get(index), part);
            found.push(remarks::about(finding, cell, procedure));
        }
    }
    found
}

/// On a scan, a post that acts in at most one step is the usual post that it looks like.
pub fn respell_posts(procedures: &mut [Procedure]) -> Vec<Finding> {
    let actors = procedures
        .iter()
        .flat_map(|procedure| &procedure.steps)
        .filter_map(|step| step.actor.as_ref());
    let counts = counted(actors.filter_map(|actor| grammar::party_of(&actor.text)));
    let acting = counts
        .into_iter()
        .filter(|(_, count)| *count > 1)
        .map(|(post, _)| post);
    let posts = UsualPosts(
        acting
            .chain(procedures.iter().filter_map(Procedure::own_post))
            .collect(),
    );
    let mut found = Vec::new();
    // A per-post sheet may name a post whose own sheet is missing.
    for procedure in procedures
        .iter_mut()
        .filter(|procedure| procedure.post.is_none())
    {
        for cell in procedure.cells().collect::<Vec<_>>() {
            let step = cell.step.as_ref().and_then(|step| procedure.step_mut(step));
            let Some(reading) = step
                .and_then(|step| step.reading_mut(cell.part))
                .filter(|reading| may_be_worn(reading))
            else {
                continue;
            };
            let respelled = match cell.part {
                Part::Actor => posts.actor(reading),
                Part::Text { .. } => Some(posts.after_bij(&reading.text)),
                _ => None,
            };
            if let Some(text) = respelled.filter(|text| *text != reading.text) {
                *reading = repaired(reading, text);
                let finding = remarks::name_repaired(reading);
                found.push(remarks::about(finding, cell, procedure));
            }
        }
    }
    found
}

struct UsualPosts(Vec<Party>);

impl UsualPosts {
    fn has(&self, text: &str) -> bool {
        grammar::party_of(text).is_some_and(|party| self.0.contains(&party))
    }

    fn like(&self, sign: &str) -> Option<&str> {
        let is_in = |group: &str, name: &str| name.len() == 1 && group.contains(name);
        let group = WORN_CAPITALS
            .iter()
            .find(|group| is_in(group, sign) && !self.has(sign))?;
        self.0
            .iter()
            .map(Party::as_str)
            .find(|post| is_in(group, post))
    }

    fn actor(&self, actor: &Reading) -> Option<String> {
        if super::header_footer::is_partner_without_step(&actor.text) {
            return Some(Party::train().0);
        }
        let mut others = actor.alternatives.iter().map(|other| other.text.as_str());
        let other = others
            .find(|other| self.has(other))
            .or_else(|| self.like(&actor.text));
        other.filter(|_| !self.has(&actor.text)).map(str::to_owned)
    }

    fn after_bij(&self, text: &str) -> String {
        static POST: LazyLock<Regex> = LazyLock::new(|| grammar::pattern(r"\bbij (\S) "));
        let respelled = POST.replace_all(text, |found: &regex::Captures| {
            format!("bij {} ", self.like(&found[1]).unwrap_or(&found[1]))
        });
        respelled.into_owned()
    }
}

/// On a post's own scanned sheet, whoever works the frame is that post, however it is read.
pub fn respell_subjects(procedure: &mut Procedure) -> Vec<Finding> {
    let Some(own) = procedure.own_post() else {
        return Vec::new();
    };
    let worker = |text: &str| {
        let (word, _) = text.split_once(' ')?;
        let sentences = grammar::parse(text, &mut grammar::Carried::default());
        let said = sentences.first()?.statements.first()?;
        let works_frame = said.kind.is_some_and(Kind::is_numbered) || said.verb == Verb::Receive;
        let is_subject = said.subject == grammar::party_of(word)
            && (said.subject.is_some() || !sentences[0].unknown.is_empty());
        (works_frame && is_subject && word.chars().count() <= own.0.len() + 1)
            .then(|| word.to_owned())
    };
    let first_lines = procedure.steps.iter().filter_map(|step| step.lines.first());
    let counts = counted(first_lines.filter_map(|line| worker(&line.text.text)));
    let mut found = Vec::new();
    for index in 0..procedure.steps.len() {
        let Some(line) = procedure.steps[index]
            .lines
            .first_mut()
            .filter(|line| may_be_worn(&line.text))
        else {
            continue;
        };
        let is_stray = |word: &String| {
            *word != own.0 && counts[word] < counts.get(&own.0).copied().unwrap_or(0)
        };
        if let Some(word) = worker(&line.text.text).filter(is_stray) {
            line.text = repaired(&line.text, line.text.text.replacen(&word, &own.0, 1));
            let cell = procedure.cell(procedure.steps.get(index), Part::Text { line: 0 });
            found.push(remarks::about(
                remarks::repaired(&word, &own.0),
                cell,
                procedure,
            ));
        }
    }
    found
}

pub fn counted<T: Ord>(things: impl Iterator<Item = T>) -> BTreeMap<T, usize> {
    let mut counts = BTreeMap::new();
    things.for_each(|thing| *counts.entry(thing).or_default() += 1);
    counts
}

/// The spelling that most heads have; of equally many, the first.
pub fn station(heads: &[Reading]) -> Option<String> {
    let names: Vec<String> = (heads.iter())
        .map(|head| station_name(&head.text).unwrap_or_else(|| plain(&head.text)))
        .filter(|name| !name.is_empty())
        .collect();
    let counts = counted(names.iter().map(|name| fold(name)));
    names
        .into_iter()
        .rev()
        .max_by_key(|name| (counts[&fold(name)], name.contains(char::is_lowercase)))
}

/// Gives each neighbouring station the spelling that most titles have.
pub fn respell_titles(procedures: &mut [Procedure]) -> Vec<Finding> {
    let place = |procedure: &Procedure| {
        let movement = grammar::movement(&procedure.title.as_ref()?.text)?;
        matches!(
            movement.kind,
            MovementKind::Arrival | MovementKind::Departure
        )
        .then_some(movement.place)
    };
    let counts = counted(procedures.iter().filter_map(place));
    let mut found = Vec::new();
    for procedure in procedures {
        let (Some(own), Some(title)) = (place(procedure), &mut procedure.title) else {
            continue;
        };
        // Wear may take a name's first letter now and then, but not its first two: Oosterdorp and
        // Westerdorp are two places.
        let is_same = |other: &String| {
            let differs_at = |at| other.chars().nth(at) != own.chars().nth(at);
            let is_cut = other.ends_with(&own) || own.ends_with(other.as_str());
            let differs = differs_at(0) && (counts[&own] > 1 || (differs_at(1) && !is_cut));
            !differs && grammar::distance(other, &own) <= SAME_PLACE
        };
        let spellings: Vec<&String> = counts.keys().filter(|other| is_same(other)).collect();
        let nearness = |name: &String| {
            spellings
                .iter()
                .map(|other| strsim::levenshtein(name, other) * counts[*other])
                .sum::<usize>()
        };
        let usual = spellings
            .iter()
            .min_by_key(|name| (std::cmp::Reverse(counts[**name]), nearness(name)));
        if let Some(usual) = usual.filter(|usual| ***usual != own && title.text.contains(&own)) {
            *title = repaired(title, title.text.replacen(&own, usual, 1));
            let finding = remarks::repaired(&own, usual);
            found.push(remarks::about(
                finding,
                procedure.cell(None, Part::Title),
                procedure,
            ));
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_worn_capital_is_the_usual_post_that_it_looks_like() {
        let posts = UsualPosts(vec![Party::new("T"), Party::new("D")]);
        assert_eq!(
            posts.after_bij("bij 1 wordt vrij, bij O ook, bij K niet"),
            "bij T wordt vrij, bij D ook, bij K niet"
        );
        let both = UsualPosts(vec![Party::new("T"), Party::new("I")]);
        assert_eq!(both.after_bij("bij I wordt vrij"), "bij I wordt vrij");
    }
}
