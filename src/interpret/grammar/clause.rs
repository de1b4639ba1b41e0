//! Cuts a run of phrases into clauses, and finds each clause's frame.
//!
//! A frame does not care about word order. Order only decides between cuts: a Dutch main clause
//! has its verb in second place, so the cuts that give that are the cheapest.

use super::frames::{Need, VerbFrame, frames_of};
use super::lexicon::{WordMeaning, is_one_of};
use super::phrase::{Constituent, PhraseKind};
use crate::domain::regulation::Verb;

/// Costs, in order of how much each is to be avoided.
const SKIPPED_PHRASE: u32 = 100;
const UNKNOWN_WORD: u32 = 60;
const MISSING_VERB: u32 = 6;
const CLAUSE: u32 = 4;
const MISPLACED_VERB: u32 = 3;
const TRAILING_POST: u32 = 2;
const INNER_BREAK: u32 = 1;

const LONGEST_CLAUSE: usize = 16;
const MOST_CUES: usize = 3;

/// Some phrases in a row, and their frame if they have one.
pub struct Clause<'a> {
    pub phrases: &'a [Constituent],
    pub frame: Option<&'static VerbFrame>,
}

/// `by_train` says that the step is the train's, so that a bare landmark is a passage.
pub fn clauses(phrases: &[Constituent], by_train: bool) -> Vec<Clause<'_>> {
    // For each start: the least cost of the rest, where its first clause ends, and its frame.
    let mut best = vec![(0, phrases.len(), None); phrases.len() + 1];
    let is_check = |phrase: &Constituent| {
        matches!(
            phrase.content,
            PhraseKind::Fixed(WordMeaning::Verb("overtuigt"))
        )
    };
    let check_at = phrases.iter().position(is_check);
    for start in (0..phrases.len()).rev() {
        let skip = if is_glue(&phrases[start]) {
            0
        } else {
            SKIPPED_PHRASE
        };
        best[start] = (best[start + 1].0 + skip, start + 1, None);
        let mut contents = ClauseContents {
            train: by_train && start == 0,
            checking: check_at.is_some_and(|at| at < start),
            ..ClauseContents::default()
        };
        for end in start + 1..=phrases.len().min(start + LONGEST_CLAUSE) {
            if contents.add(&phrases[end - 1]).is_none() {
                break;
            }
            if let Some((frame, cost)) = contents.frame(end == phrases.len())
                && cost + best[end].0 < best[start].0
            {
                best[start] = (cost + best[end].0, end, Some(frame));
            }
        }
    }
    let mut found: Vec<(std::ops::Range<usize>, Option<&VerbFrame>)> = Vec::new();
    let mut start = 0;
    while start < phrases.len() {
        let (_, end, frame) = best[start];
        match found.last_mut() {
            Some((range, None)) if frame.is_none() => range.end = end,
            _ => found.push((start..end, frame)),
        }
        start = end;
    }
    let clause = |(range, frame)| Clause {
        phrases: &phrases[range],
        frame,
    };
    found.into_iter().map(clause).collect()
}

/// What may stand between clauses without being part of one.
pub fn is_glue(phrase: &Constituent) -> bool {
    use WordMeaning::{And, Filler, Or, Subordinator};
    matches!(
        phrase.content,
        PhraseKind::Fixed(And | Or | Filler | Subordinator) | PhraseKind::Footnote(..)
    )
}

/// What the phrases of a clause add up to.
#[derive(Default)]
struct ClauseContents<'a> {
    verb: Option<&'static str>,
    /// Particles, and the verbs after the first.
    cues: Vec<&'static str>,
    things: Vec<&'a super::things::Thing>,
    parties: usize,
    /// A party stands where no subject can: neither before the verb nor straight after it.
    objects: bool,
    colour: bool,
    lock: bool,
    landmark: bool,
    train: bool,
    call: bool,
    aside: bool,
    checking: bool,
    field: bool,
    posts: bool,
    subordinate: bool,
    /// How many phrases there are, and how many stand before the verb.
    length: usize,
    fronted: usize,
    /// The last phrase was a thing, or a thing and a conjunction.
    after_thing: bool,
    open_conjunction: bool,
    ends_in_post: bool,
    cost: u32,
}

impl<'a> ClauseContents<'a> {
    /// Fails if no clause can hold this phrase too.
    fn add(&mut self, phrase: &'a Constituent) -> Option<()> {
        let once = |seen: &mut bool| (!std::mem::replace(seen, true)).then_some(());
        let was_open = self.open_conjunction;
        let mut counts = true;
        match &phrase.content {
            PhraseKind::Fixed(WordMeaning::And | WordMeaning::Or) if self.length > 0 => {
                self.open_conjunction = true;
                return Some(());
            }
            PhraseKind::Fixed(WordMeaning::And | WordMeaning::Or | WordMeaning::Subordinator) => {
                (self.length == 0).then_some(())?;
                self.subordinate |=
                    matches!(phrase.content, PhraseKind::Fixed(WordMeaning::Subordinator));
                return Some(());
            }
            PhraseKind::Fixed(WordMeaning::Verb(verb)) => match self.verb {
                None => (self.verb, self.fronted) = (Some(*verb), self.length),
                Some(_) if self.cues.len() >= MOST_CUES => return None,
                Some(_) => self.cues.push(verb),
            },
            PhraseKind::Fixed(WordMeaning::Cue(cue)) => self.cues.push(cue),
            PhraseKind::Fixed(WordMeaning::Colour(_)) => {
                once(&mut self.colour)?;
                counts = !self.cues.contains(&"vrij");
            }
            PhraseKind::Fixed(WordMeaning::Train) => self.train = true,
            PhraseKind::Thing(thing) => {
                (self.things.is_empty() || (was_open && self.after_thing)).then_some(())?;
                counts = self.things.is_empty();
                self.things.push(thing);
            }
            PhraseKind::Parties(_) | PhraseKind::Addressees(_) => {
                self.parties += 1;
                let is_subject = self.verb.is_none() || self.length == self.fronted + 1;
                self.objects |= !is_subject || matches!(phrase.content, PhraseKind::Addressees(_));
            }
            PhraseKind::At(_) => once(&mut self.posts)?,
            PhraseKind::Field(_) => once(&mut self.field)?,
            PhraseKind::Lock(_) => once(&mut self.lock)?,
            PhraseKind::Landmark(_) => self.landmark = true,
            PhraseKind::Calls(_) => once(&mut self.call)?,
            PhraseKind::Aside => (self.aside, counts) = (true, false),
            PhraseKind::Unknown => self.cost += UNKNOWN_WORD,
            _ => counts = false,
        }
        let is_thing = matches!(phrase.content, PhraseKind::Thing(_));
        let passes = matches!(phrase.content, PhraseKind::Landmark(_)) && was_open;
        if was_open && !is_thing && !passes {
            self.cost += MISSING_VERB;
        }
        self.cost += INNER_BREAK * u32::from(phrase.starts_line && self.length > 0);
        self.after_thing = is_thing || (passes && self.after_thing);
        self.open_conjunction = passes;
        self.ends_in_post = matches!(phrase.content, PhraseKind::At(_));
        self.length += usize::from(counts || self.length == 0);
        Some(())
    }

    fn frame(&self, is_last: bool) -> Option<(&'static VerbFrame, u32)> {
        if self.length == 0 || self.open_conjunction || self.parties > 2 {
            return None;
        }
        let frame = frames_of(self.verb).iter().find(|frame| self.fits(frame))?;
        let order = match self.verb {
            None if is_one_of("", frame.verbs) => 0,
            None => MISSING_VERB,
            Some(_) if self.subordinate || self.fronted == 1 => 0,
            Some(_) => MISPLACED_VERB,
        };
        let trailing = TRAILING_POST * u32::from(self.ends_in_post && !is_last);
        Some((frame, self.cost + CLAUSE + order + trailing))
    }

    fn fits(&self, frame: &VerbFrame) -> bool {
        let has_things = !self.things.is_empty();
        if has_things == frame.objects.is_empty()
            || !self
                .things
                .iter()
                .all(|thing| frame.objects.include(thing.kind))
        {
            return false;
        }
        let says_enough =
            self.verb.is_some() || !self.cues.is_empty() || frame.needs != Need::Nothing;
        let has_need = match frame.needs {
            Need::Nothing | Need::Addressee => true,
            Need::Colour => self.colour,
            Need::Lock => self.lock,
            Need::Landmark => self.landmark && (self.train || frame.verb != Some(Verb::Pass)),
            Need::Train => self.train,
            Need::Post => self.parties > 0,
            Need::Call => self.call,
            Need::Aside => self.aside,
            Need::Check => self.checking,
        };
        let room_for_parties = match frame.needs {
            Need::Addressee => 2,
            Need::Post => 1,
            _ if self.objects => 0,
            _ => usize::from(frame.is_act() || self.verb == Some("maakt")),
        };
        says_enough
            && has_need
            && (has_things || !(self.field || self.colour || self.lock))
            && (frame.is_act() || !self.landmark)
            && self.parties <= room_for_parties
            && self.call == (frame.needs == Need::Call)
            && self.has_cues(frame.cues)
    }

    fn has_cues(&self, pattern: &str) -> bool {
        let mut used = 0;
        for part in pattern.split_whitespace() {
            let choices = part.trim_end_matches('?');
            if self.cues.iter().any(|cue| is_one_of(cue, choices)) {
                used += 1;
            } else if choices.len() == part.len() {
                return false;
            }
        }
        used == self.cues.len()
    }
}
