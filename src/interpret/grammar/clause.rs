//! Cuts a run of phrases into clauses, and finds each clause's frame.
//!
//! A frame does not care about word order. Order only decides between cuts: a Dutch main clause
//! has its verb in second place, so the cuts that give that are the cheapest.

use super::constituent::{Constituent, PhraseKind};
use super::frames::{Need, VerbFrame, frames_of};
use super::lexicon::{WordMeaning, is_one_of};
use super::things::Thing;
use super::verb_forms::{Inflection, VerbForm};
use crate::domain::regulation::{Kind, Verb};

/// Costs, in order of how much each is to be avoided.
const SKIPPED_PHRASE: u32 = 100;
const UNKNOWN_WORD: u32 = 60;
const MISSING_VERB: u32 = 6;
const CLAUSE: u32 = 4;
const MISPLACED_VERB: u32 = 3;
const TRAILING_POST: u32 = 2;
const INFLECTED_VERB: u32 = 1;
const INNER_BREAK: u32 = 1;

/// Verbs by which someone brings an effect about.
const CAUSING: &str = "maakt|legt|brengt|geeft|ontblokt|ontvangt";

const LONGEST_CLAUSE: usize = 16;
const MOST_CUES: usize = 3;

/// Some phrases in a row, and their frame if they have one.
pub struct Clause<'a> {
    pub phrases: &'a [Constituent],
    pub frame: Option<&'static VerbFrame>,
}

impl Clause<'_> {
    pub fn has_verb(&self) -> bool {
        self.phrases.iter().any(|phrase| phrase.verb().is_some())
    }
}

/// `by_train` says that the step is the train's, so that a bare landmark is a passage.
pub fn clauses(phrases: &[Constituent], by_train: bool) -> Vec<Clause<'_>> {
    // For each start: the least cost of the rest, where its first clause ends, and its frame.
    let mut best = vec![(0, phrases.len(), None); phrases.len() + 1];
    let is_check = |phrase: &Constituent| phrase.verb() == Some("overtuigt");
    let check_at = phrases.iter().position(is_check);
    let names_apparatus = (phrases.iter())
        .any(|one| matches!(&one.content, PhraseKind::Thing(thing) if thing.kind.is_numbered()));
    for start in (0..phrases.len()).rev() {
        let skip = if is_glue(&phrases[start]) {
            0
        } else {
            SKIPPED_PHRASE
        };
        best[start] = (best[start + 1].0 + skip, start + 1, None);
        let mut contents = ClauseContents {
            train: by_train && start == 0,
            follows_verb: !phrases[start].starts_line
                && !is_glue(&phrases[start])
                && phrases[..start].last().is_some_and(|last| {
                    matches!(last.content, PhraseKind::Unknown)
                        || last.verb().is_some_and(|verb| verb != "overtuigt")
                }),
            elided: elided(&phrases[..start], &phrases[start]),
            names_apparatus,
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

/// In "legt handel 1 om en krukje 2 normaal", the second clause borrows its verb from the first.
/// Without a particle of its own it borrows that too.
fn elided(
    before: &[Constituent],
    first: &Constituent,
) -> Option<(&'static str, Vec<&'static str>)> {
    first.means(WordMeaning::And).then_some(())?;
    let verb_at = before.iter().rposition(|phrase| phrase.verb().is_some())?;
    let verb = before[verb_at].verb().filter(|&verb| verb == "legt")?;
    let cues = before[verb_at..]
        .iter()
        .filter_map(|phrase| match phrase.content {
            PhraseKind::Fixed(WordMeaning::Cue(cue)) if phrase.form.is_none() => Some(cue),
            _ => phrase.form?.particle,
        });
    Some((verb, cues.collect()))
}

/// What may stand between clauses without being part of one.
pub fn is_glue(phrase: &Constituent) -> bool {
    use WordMeaning::{And, Filler, Or, Subordinator};
    matches!(
        phrase.content,
        PhraseKind::Fixed(And | Or | Filler | Subordinator)
            | PhraseKind::Footnote(..)
            | PhraseKind::Condition
    )
}

/// What the phrases of a clause add up to.
#[derive(Default)]
struct ClauseContents<'a> {
    verb: Option<&'static str>,
    /// Particles, and the verbs after the first.
    cues: Vec<&'static str>,
    things: Vec<&'a Thing>,
    parties: usize,
    /// A party stands where no subject can: neither before the verb nor straight after it.
    objects: bool,
    colour: bool,
    lock: bool,
    landmark: bool,
    train: bool,
    call: bool,
    aside: bool,
    /// The verbs that are no auxiliaries, in whatever form; the auxiliaries; and the other cues.
    forms: Vec<VerbForm>,
    auxiliaries: Vec<&'static str>,
    particles: Vec<&'static str>,
    /// One of the forms is no finite verb or cue.
    inflected: bool,
    elided: Option<(&'static str, Vec<&'static str>)>,
    instrument: Option<Kind>,
    agent: bool,
    form_came_first: bool,
    /// The words before it may be its verb.
    follows_verb: bool,
    /// "Tot voor wissel 41" is where a move ends.
    has_goal: bool,
    /// A comma or "en" stands in it that joins no things.
    is_broken: bool,
    content: bool,
    angle: bool,
    limit: bool,
    names_train: bool,
    unknown: bool,
    checking: bool,
    /// Some clause of the text names a lever or a window.
    names_apparatus: bool,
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
        // What is looked at is a clause by itself.
        if matches!(phrase.content, PhraseKind::Observation) && self.length > 0 {
            return None;
        }
        if was_open && self.after_thing && phrase.means(WordMeaning::Filler) {
            return Some(());
        }
        let mut counts = true;
        // "… verricht wordt bij K": this "wordt" heads the next clause.
        self.is_broken |= self.form_came_first && phrase.verb().is_none();
        self.form_came_first |= phrase.means(WordMeaning::Verb("wordt"))
            && self
                .forms
                .iter()
                .any(|form| form.inflection == Inflection::Singular);
        match (phrase.form, &phrase.content) {
            (Some(form), _) => self.forms.push(form),
            (_, PhraseKind::Fixed(WordMeaning::Verb(verb))) => self.auxiliaries.push(verb),
            (_, PhraseKind::Fixed(WordMeaning::Cue(cue))) => self.particles.push(cue),
            _ => {}
        }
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
            PhraseKind::Fixed(WordMeaning::Train) => (self.train, self.names_train) = (true, true),
            PhraseKind::Fixed(WordMeaning::Angle(_)) => {
                once(&mut self.angle)?;
                counts = false;
            }
            PhraseKind::Limit(_) => {
                once(&mut self.limit)?;
                counts = false;
            }
            PhraseKind::Form => {
                once(&mut self.inflected)?;
                self.fronted = if self.verb.is_none() {
                    self.length
                } else {
                    self.fronted
                };
            }
            PhraseKind::Content => (self.content, counts) = (true, false),
            PhraseKind::Agent(_) => once(&mut self.agent)?,
            PhraseKind::Instrument(thing) => self
                .instrument
                .replace(thing.kind)
                .is_none()
                .then_some(())?,
            // A condition stands between clauses, or where a main clause has its first part.
            PhraseKind::Condition if self.verb.is_none() && self.length > 0 => return None,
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
            PhraseKind::Landmark(spot) => {
                (self.landmark, self.has_goal) = (true, self.has_goal || spot.is_goal)
            }
            PhraseKind::Calls(_) => once(&mut self.call)?,
            PhraseKind::Aside | PhraseKind::Observation => (self.aside, counts) = (true, false),
            PhraseKind::Unknown => (self.cost, self.unknown) = (self.cost + UNKNOWN_WORD, true),
            _ => counts = false,
        }
        let is_thing = matches!(phrase.content, PhraseKind::Thing(_));
        let passes = matches!(phrase.content, PhraseKind::Landmark(_)) && was_open;
        if was_open && !is_thing && !passes {
            self.cost += MISSING_VERB;
            self.is_broken = true;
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
        let find = |verb: Option<&str>, cues: &[&str]| {
            let mut frames = frames_of(verb).iter().copied();
            frames.find(|frame| self.fits(frame, verb) && has_cues(cues, frame.cues))
        };
        let literal = || {
            let frame = find(self.verb, &self.cues).filter(|_| !self.inflected)?;
            let order = match self.verb {
                None if is_one_of("", frame.verbs) && frame.needs != Need::Terse => 0,
                None => MISSING_VERB,
                Some(_) if self.subordinate || self.fronted == 1 => 0,
                Some(_) => MISPLACED_VERB,
            };
            Some((frame, order))
        };
        let inflected = || {
            let (verb, cues) = self.as_finite().filter(|_| !self.is_broken)?;
            let frame = find(Some(verb), &cues)?;
            // "Is omgelegd" says how a lever lies; "is vertrokken" says what has happened.
            let is_perfect = self.forms[0].inflection == Inflection::Participle
                && !(self.auxiliaries.contains(&"wordt")
                    || self.auxiliaries.contains(&"heeft")
                    || (self.auxiliaries.is_empty() && self.is_terse()));
            let happens = |verb: Verb| {
                verb.is_effect()
                    || verb.is_by_train()
                    || matches!(verb, Verb::Depart | Verb::Halt | Verb::Remark)
            };
            (!is_perfect || frame.verb.is_some_and(happens)).then_some((frame, INFLECTED_VERB))
        };
        let borrowed = || {
            let is_bare =
                self.verb.is_none() && self.forms.is_empty() && !self.unknown && !self.checking;
            let (verb, cues) = self
                .elided
                .as_ref()
                .filter(|_| is_bare && !self.things.is_empty())?;
            let cues = if self.cues.is_empty() {
                cues
            } else {
                &self.cues
            };
            Some((find(Some(verb), cues)?, MISSING_VERB))
        };
        let (frame, order) = borrowed().or_else(literal).or_else(inflected)?;
        let trailing = TRAILING_POST * u32::from(self.ends_in_post && !is_last);
        Some((frame, self.cost + CLAUSE + order + trailing))
    }

    /// The finite verb and the cues that say the same as an infinitive, a passive or a joined form.
    fn as_finite(&self) -> Option<(&'static str, Vec<&'static str>)> {
        let [form] = self.forms[..] else { return None };
        let allowed = match form.inflection {
            // "Wordt ontblokt": some participles look like the third person.
            _ if self.auxiliaries.contains(&"wordt")
                && form.inflection != Inflection::Infinitive =>
            {
                "wordt|moet|kan|mag"
            }
            Inflection::Infinitive
                if self.auxiliaries.contains(&"wordt") && form.verb == "ontvangt" =>
            {
                "wordt"
            }
            Inflection::Infinitive => "moet|kan|mag|gaat",
            Inflection::Participle => "is|heeft",
            Inflection::Singular => "heeft",
            Inflection::Imperative => "",
        };
        let fits = self.auxiliaries.iter().all(|verb| is_one_of(verb, allowed));
        let cues = self.particles.iter().copied().chain(form.particle);
        fits.then(|| (form.verb, cues.collect()))
    }

    /// It may be a telegram: no word is unknown, and none before it can be its verb.
    fn is_terse(&self) -> bool {
        !self.unknown && !self.checking && !self.follows_verb
    }

    fn fits(&self, frame: &VerbFrame, verb: Option<&str>) -> bool {
        let has_things = !self.things.is_empty();
        if has_things == frame.objects.is_empty()
            || !self
                .things
                .iter()
                .all(|thing| frame.objects.include(thing.kind))
        {
            return false;
        }
        let says_enough = verb.is_some() || !self.cues.is_empty() || frame.needs != Need::Nothing;
        let has_need = match frame.needs {
            Need::Nothing | Need::Addressee => true,
            Need::Colour => self.colour,
            Need::Lock => self.lock,
            Need::Landmark => self.landmark && (self.train || frame.verb != Some(Verb::Pass)),
            Need::Train => self.train,
            Need::Post => self.parties > 0,
            Need::Call => self.call,
            Need::Aside => self.aside,
            Need::Side => self.angle && (verb.is_some() || self.is_terse()),
            Need::Terse => self.is_terse(),
            Need::Description => verb.is_some() && self.fronted > 0 && self.parties == 0,
            Need::Consequence => self.subordinate || self.names_apparatus,
            Need::Instrument => self.instrument.is_some_and(|kind| match frame.verb {
                Some(Verb::Operate) => kind.is_window(),
                _ => kind.is_lever(),
            }),
            Need::Check => self.checking,
        };
        let room_for_parties = match frame.needs {
            Need::Addressee => 2,
            Need::Instrument if frame.verb == Some(Verb::Operate) => 2,
            Need::Post => 1,
            _ if self.objects => 0,
            _ => usize::from(frame.is_act() || verb.is_some_and(|verb| is_one_of(verb, CAUSING))),
        };
        let has_devices = has_things || self.instrument.is_some();
        let uses_key = self.instrument == Some(Kind::Key)
            && matches!(frame.verb, Some(Verb::Unlock | Verb::Lock));
        let fits_lock = |thing: &&Thing| matches!(thing.kind, Kind::Key | Kind::Bolt);
        says_enough
            && (self.instrument.is_none() || frame.needs == Need::Instrument || uses_key)
            && (!self.content || frame.needs == Need::Addressee)
            && !(self.has_goal && verb == Some("rijdt") && frame.needs == Need::Landmark)
            && !(self.has_goal && self.things.iter().any(|thing| thing.kind.is_numbered()))
            && (!self.lock || self.things.iter().all(fits_lock))
            && (!self.names_train || !has_things || frame.needs == Need::Train || !frame.is_act())
            && has_need
            && (has_devices || !(self.field || self.colour || self.lock))
            && (frame.is_act() || !self.landmark)
            && self.parties <= room_for_parties
            && self.call == (frame.needs == Need::Call)
    }
}

fn has_cues(cues: &[&str], pattern: &str) -> bool {
    let mut used = 0;
    for part in pattern.split_whitespace() {
        let choices = part.trim_end_matches('?');
        if cues.iter().any(|cue| is_one_of(cue, choices)) {
            used += 1;
        } else if choices.len() == part.len() {
            return false;
        }
    }
    used == cues.len()
}
