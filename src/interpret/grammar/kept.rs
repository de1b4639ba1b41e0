//! Finds the words that are kept as they stand: conditions, and what is told or looked at.

use std::ops::Range;

use super::clause::clauses;
use super::constituent::{Constituent, PhraseKind};
use super::lexicon::{self, WordMeaning, is_one_of};
use super::token::TextToken;
use super::verb_forms::Inflection;

/// Verbs that always pass a message, and those that do with an object such as "toestemming".
const TELLING: &str = "meldt|vraagt|kondigt|overlegt";
const GIVING: &str = "geeft|ontvangt|treedt|legt|brengt|laat";
/// The particles of those verbs.
const PARTICLES: &str = "aan|mede|af|terug|op|door";

pub fn mark_kept(phrases: &mut Vec<Constituent>, tokens: &[TextToken]) {
    let mut at = 0;
    while at < phrases.len() {
        let words = Words { phrases, tokens };
        if let Some(run) = words.condition(at) {
            merge(phrases, run, PhraseKind::Condition);
        } else if let Some(run) = words.observation(at) {
            merge(phrases, run, PhraseKind::Observation);
        } else if let Some(run) = words.message(at) {
            let mut in_clause = false;
            for (index, phrase) in run.clone().zip(&mut phrases[run]) {
                in_clause |= index > at && opens_clause(phrase);
                if index != at && (in_clause || !frames_message(phrase)) {
                    (phrase.content, phrase.form) = (PhraseKind::Content, None);
                }
            }
        }
        at += 1;
    }
    phrases.dedup_by(|next, first| {
        let is_one = [&*first, &*next]
            .iter()
            .all(|p| matches!(p.content, PhraseKind::Content));
        if is_one {
            (first.range.end, first.at) = (next.range.end, first.at.to(next.at));
        }
        is_one
    });
}

fn merge(phrases: &mut Vec<Constituent>, run: Range<usize>, content: PhraseKind) {
    let (first, last) = (&phrases[run.start], &phrases[run.end - 1]);
    let whole = Constituent {
        content,
        form: None,
        range: first.range.start..last.range.end,
        at: first.at.to(last.at),
        starts_line: first.starts_line,
    };
    phrases.splice(run, [whole]);
}

fn opens_clause(phrase: &Constituent) -> bool {
    phrase.means(WordMeaning::Subordinator) || phrase.means(WordMeaning::Or)
}

/// Who tells whom, and how: the frame of a message has a use for these.
fn frames_message(phrase: &Constituent) -> bool {
    match &phrase.content {
        PhraseKind::Fixed(WordMeaning::Cue(cue)) => {
            is_one_of(cue, PARTICLES) || is_one_of(cue, "@message")
        }
        PhraseKind::Fixed(WordMeaning::Filler | WordMeaning::Mode(_)) => true,
        PhraseKind::Parties(_) | PhraseKind::Addressees(_) | PhraseKind::Agent(_) => true,
        PhraseKind::At(_) => true,
        // The window by which permission is given is worked, not told.
        PhraseKind::Instrument(thing) => thing.kind.is_numbered(),
        PhraseKind::Limit(_) | PhraseKind::Also(..) | PhraseKind::Gap => true,
        PhraseKind::Condition | PhraseKind::Footnote(..) => true,
        _ => false,
    }
}

struct Words<'a> {
    phrases: &'a [Constituent],
    tokens: &'a [TextToken],
}

impl Words<'_> {
    fn of(&self, run: Range<usize>) -> impl Iterator<Item = &TextToken> {
        let phrases = self.phrases[run].iter();
        phrases.flat_map(|phrase| &self.tokens[phrase.range.clone()])
    }

    fn says(&self, at: usize, words: &str) -> bool {
        at < self.phrases.len()
            && self
                .of(at..at + 1)
                .any(|token| is_one_of(&token.word, words))
    }

    fn is_verbal(&self, at: usize) -> bool {
        let phrase = self.phrases.get(at);
        phrase.is_some_and(|phrase| phrase.verb().is_some()) || self.says(at, "wil")
    }

    /// A verb that can head a main clause. In "het gesloten zijn van" there is none.
    fn is_finite(&self, at: usize) -> bool {
        let phrase = &self.phrases[at];
        let ends_group = self.says(at, "zijn|worden") && at > 0 && self.is_verbal(at - 1);
        match phrase.form {
            Some(form) => form.inflection == Inflection::Singular,
            None => self.is_verbal(at) && !ends_group && !self.says(at, "te"),
        }
    }

    fn names_apparatus(&self, run: Range<usize>) -> bool {
        let mut phrases = self.phrases[run].iter();
        phrases.any(|phrase| {
            use PhraseKind::{Calls, Field, Instrument, Thing};
            matches!(
                phrase.content,
                Thing(_) | Field(_) | Instrument(_) | Calls(_)
            )
        })
    }

    /// The end of the clause that a conjunction opens: its verbs come last.
    fn clause_end(&self, start: usize) -> usize {
        let (mut has_verb, mut has_finite) = (false, false);
        for at in start + 1..self.phrases.len() {
            let is_break = self.phrases[at].means(WordMeaning::And);
            let goes_on = is_break && self.says(at + 1, "dat") || self.says(at, "dat");
            let is_new = self.phrases[at].starts_line || self.says(at, "dan|waarna|waardoor");
            if goes_on {
                (has_verb, has_finite) = (false, false);
            } else if (has_verb && (is_break || is_new))
                || (has_finite && (self.is_finite(at) || self.names_apparatus(at..at + 1)))
                || (self.says(at, ",") && at + 1 < self.phrases.len() && self.is_finite(at + 1))
            {
                return at;
            } else {
                has_verb |= self.is_verbal(at);
                has_finite |= self.is_finite(at);
            }
        }
        self.phrases.len()
    }

    /// "Wanneer" and "als" also say when something happens, and that is no condition.
    fn condition(&self, start: usize) -> Option<Range<usize>> {
        self.phrases[start]
            .means(WordMeaning::Subordinator)
            .then_some(())?;
        let is_plain = self.says(start, "@condition");
        (is_plain || self.says(start, "wanneer|als")).then_some(())?;
        let run = start..self.clause_end(start);
        let phrases = &self.phrases[run.clone()];
        let is_unsure = run
            .clone()
            .any(|at| self.says(at, "moet|moeten|kan|mag|wil|niet|geen"));
        let is_event = || {
            let is_spot = |phrase: &Constituent| matches!(phrase.content, PhraseKind::Landmark(_));
            let is_known = phrases
                .iter()
                .all(|p| !matches!(p.content, PhraseKind::Unknown));
            (phrases.iter().any(is_spot)
                && run.clone().any(|at| self.says(at, "trein|rangeerdeel|as")))
                || phrases
                    .iter()
                    .any(|p| p.means(WordMeaning::Cue("blokhandeling")))
                || (is_known && clauses(phrases, false).iter().all(|c| c.frame.is_some()))
        };
        // Where no verb ends the condition, it may have run on into an order.
        let hides_order = self.names_apparatus(run.clone())
            && run.end == self.phrases.len()
            && !(0..start).any(|at| self.is_verbal(at));
        (run.len() > 1 && !hides_order && (is_plain || is_unsure || !is_event())).then_some(run)
    }

    /// "… dat de trein het sluitsein voert": a check of something that is no apparatus.
    fn observation(&self, start: usize) -> Option<Range<usize>> {
        let is_check = |phrase: &Constituent| phrase.verb() == Some("overtuigt");
        self.phrases[..start].iter().any(is_check).then_some(())?;
        self.says(start, "dat|of").then_some(())?;
        let run = start..self.clause_end(start);
        let is_about_line = self.of(run.clone()).any(|token| {
            is_one_of(
                &token.word,
                "trein|rangeerdeel|sluitsein|wisselstraat|rijweg",
            ) || is_one_of(token.head(), lexicon::SPOTS)
        });
        (is_about_line && !self.names_apparatus(run.clone())).then_some(run)
    }

    /// A verb of telling with all that belongs to it.
    fn message(&self, verb_at: usize) -> Option<Range<usize>> {
        let verb = self.phrases[verb_at].verb()?;
        (is_one_of(verb, TELLING) || is_one_of(verb, GIVING)).then_some(())?;
        let stands_last = (self.phrases[verb_at].form)
            .is_some_and(|form| form.inflection == Inflection::Infinitive);
        let is_bound = |at: &usize| {
            self.is_verbal(*at)
                || self.phrases[*at].means(WordMeaning::And)
                || opens_clause(&self.phrases[*at])
        };
        let mut start = match stands_last {
            true => (0..verb_at).rfind(is_bound).map_or(0, |at| at + 1),
            false => verb_at,
        };
        if self.names_apparatus(start..verb_at) {
            start = verb_at;
        }
        // A lever is "overgelegd" too.
        let is_lever = |it: &Constituent| matches!(&it.content, PhraseKind::Thing(thing) if thing.kind.is_lever());
        (verb != "overlegt" || !self.phrases[..verb_at].iter().any(is_lever)).then_some(())?;
        let run = start..self.message_end(verb_at);
        let object = run.clone().find(|&at| {
            matches!(self.phrases[at].content,
                PhraseKind::Fixed(WordMeaning::Cue(cue)) if is_one_of(cue, "@message")
                    || (verb, cue) == ("geeft", "door"))
        });
        // "Ontvangt ontblokking van venster 41" frees that window.
        let gives_message = object.is_some_and(|at| {
            let end = (at + 2).min(run.end);
            let is_block = self.phrases[at].means(WordMeaning::Cue("toestemming"));
            !self.names_apparatus(run.start..if is_block { end } else { at })
        });
        (is_one_of(verb, TELLING) || gives_message).then_some(run)
    }

    fn message_end(&self, verb_at: usize) -> usize {
        let end = self.phrases.len();
        for at in verb_at + 1..end {
            let phrase = &self.phrases[at];
            let says_more =
                || (at..end).any(|at| self.is_verbal(at)) || self.names_apparatus(at..end);
            if opens_clause(phrase) && self.says(at, "dat|of|wanneer") {
                let is_other_order = self.says(at, "of") && at + 1 < end && self.is_finite(at + 1);
                return if is_other_order {
                    at
                } else {
                    self.clause_end(at)
                };
            }
            // "… op welk spoor de trein komt".
            if (at..end.min(at + 3)).any(|at| self.says(at, "welk|hoe|wat|waar|waarom")) {
                return self.clause_end(at);
            }
            let is_break = phrase.means(WordMeaning::And) && !self.says(at + 1, "dat|of");
            if phrase.means(WordMeaning::Subordinator)
                || ((is_break || phrase.starts_line) && says_more())
            {
                return at;
            }
            let is_asked = self.says(at, "te|het") && !self.says(at, "door");
            let works = phrase
                .verb()
                .is_some_and(|verb| is_one_of(verb, "legt|bedient"));
            if self.is_finite(at) || (works && !is_asked) {
                // Another clause has run on: it starts with its post or its apparatus.
                let leads = |&at: &usize| {
                    matches!(
                        self.phrases[at].content,
                        PhraseKind::At(_) | PhraseKind::Thing(_)
                    ) || self.says(at, "vrij|wit|rood|branden|stand")
                };
                return (verb_at + 1..at).find(leads).unwrap_or(at);
            }
        }
        end
    }
}
