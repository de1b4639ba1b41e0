//! Words a clause as statements: one for each device, post and addressee.

use super::calls::Calls;
use super::clause::{Clause, is_glue};
use super::constituent::{Constituent, PhraseKind};
use super::devices::about;
use super::frames::{Need, OPEN_AND_CLOSE, VerbFrame};
use super::lexicon::{WordMeaning, is_one_of, touches_apparatus};
use super::lists::List;
use super::statement::{Carried, Filling, Gap, Naming, Sentence, Statement};
use super::things::Thing;
use super::token::{Location, TextToken};
use super::tracks::Limit;
use super::verb_forms::Inflection;
use crate::domain::regulation::{DeviceName, Kind, Mode, Party, Place, PlaceKind, State, Verb};

/// The parts of one clause, sorted by their role.
#[derive(Default)]
struct Parts<'a> {
    /// Each with the alternative that it belongs to, from 0.
    things: Vec<(&'a Thing, u8)>,
    field: Option<&'a List>,
    mounting: Option<&'a String>,
    fastened: &'a [Thing],
    carrying: Option<&'a Thing>,
    addressees: Vec<(Party, Option<Limit>)>,
    state: Option<State>,
    mode: Mode,
    place: Option<Place>,
    instrument: Option<&'a Thing>,
    limit: Option<Limit>,
    /// A limit in brackets after several parties is the last one's.
    limited_party: Option<&'a Party>,
    content: Option<Location>,
    has_verb: bool,
    is_mention: bool,
    holding: bool,
    names_post: bool,
    subordinate: bool,
    gap: Option<Gap>,
    calls: Calls,
    unknown: Vec<Location>,
}

pub fn sentence(clause: &Clause, tokens: &[TextToken], carried: &mut Carried) -> Option<Sentence> {
    for phrase in clause.phrases {
        if let PhraseKind::Footnote(mark, limit) = &phrase.content {
            carried.footnotes.push((mark.clone(), limit.clone()));
        }
    }
    let said: Vec<_> = clause
        .phrases
        .iter()
        .skip_while(|phrase| is_glue(phrase))
        .collect();
    let start = clause.phrases.first()?.at;
    let at = said
        .iter()
        .fold(said.first()?.at, |all, phrase| all.to(phrase.at));
    let Some(frame) = clause.frame else {
        let mut words = said.iter().flat_map(|phrase| &tokens[phrase.range.clone()]);
        let verb = if words.any(matters) {
            Verb::NotUnderstood
        } else {
            Verb::Remark
        };
        return Some(Sentence {
            statements: vec![Statement {
                content: Some(at),
                ..bare(verb, carried, at)
            }],
            gap: None,
            calls: Vec::new(),
            unknown: vec![at],
            at,
        });
    };
    let mut parts = parts(clause, frame, carried);
    parts.is_mention = clause.phrases.iter().any(|phrase| {
        let is_after = |first: &TextToken| first.word == "na" && phrase.form.is_some();
        matches!(phrase.verb(), Some("heeft" | "kan" | "mag"))
            || tokens[phrase.range.clone()].first().is_some_and(is_after)
    });
    let mut statements = match frame.verb {
        Some(verb) => statements(verb, frame, &mut parts, carried, at),
        // A clause that only introduces the next has no action to limit.
        None => {
            let limits = clause.phrases.iter().filter(|phrase| {
                matches!(
                    phrase.content,
                    PhraseKind::Limit(_) | PhraseKind::Fixed(WordMeaning::Mode(_))
                )
            });
            parts.unknown.extend(limits.map(|phrase| phrase.at));
            Vec::new()
        }
    };
    // A number, a device or a negation that is left over may change all that the clause says.
    let left_over = clause
        .phrases
        .iter()
        .filter(|phrase| matches!(phrase.content, PhraseKind::Unknown));
    let mut left_over = left_over.flat_map(|phrase| &tokens[phrase.range.clone()]);
    if statements
        .iter()
        .any(|said| said.kind.is_some_and(Kind::is_numbered))
    {
        statements.extend(
            left_over
                .find(|token| matters(token))
                .map(|token| bare(Verb::NotUnderstood, carried, token.at)),
        );
    }
    Some(Sentence {
        statements,
        gap: parts.gap,
        calls: parts.calls,
        unknown: parts.unknown,
        at: start.to(at),
    })
}

fn matters(token: &TextToken) -> bool {
    touches_apparatus(token.head()) || token.has_digit() || is_one_of(&token.word, "@negation")
}

pub fn bare(verb: Verb, carried: &Carried, at: Location) -> Statement {
    Statement {
        verb,
        subject: carried.subject.clone(),
        post: None,
        post_is_carried: false,
        kind: None,
        naming: Naming::Nothing,
        state: None,
        party: None,
        place: None,
        works_signal: false,
        mode: Mode::Always,
        condition: None,
        content: None,
        noun: None,
        is_terse: false,
        is_mention: false,
        mark: None,
        limit: None,
        adjoins: false,
        at,
    }
}

fn parts<'a>(clause: &Clause<'a>, frame: &VerbFrame, carried: &mut Carried) -> Parts<'a> {
    let mut parts = Parts::default();
    let (mut after_verb, mut alternative) = (false, 0_u8);
    let (mut before, mut after) = (Vec::new(), Vec::new());
    let mut named_train = false;
    let gap = |token, filling, required| {
        Some(Gap {
            token,
            filling,
            required,
        })
    };
    parts.has_verb = clause.has_verb();
    let mut last_party = None;
    let has_own_state = clause.phrases.iter().any(|phrase| {
        matches!(&phrase.content, PhraseKind::Thing(thing) | PhraseKind::Instrument(thing)
            if thing.state.is_some() || thing.list.names.iter().any(|name| name.state.is_some()))
    });
    for phrase in clause.phrases {
        after_verb |= phrase.verb().is_some();
        carried.checking |= phrase.verb() == Some("overtuigt");
        let several = last_party.take();
        if let PhraseKind::Parties(parties) | PhraseKind::Addressees(parties) = &phrase.content {
            last_party = parties.last().filter(|_| parties.len() > 1);
        }
        let is_kept = match &phrase.content {
            PhraseKind::Content | PhraseKind::Observation => true,
            PhraseKind::Fixed(WordMeaning::Cue(cue)) => is_one_of(cue, "bericht|toestemming"),
            // "Het lampje brandt rood": the action has room for one state.
            PhraseKind::Fixed(WordMeaning::Colour(_) | WordMeaning::Angle(_)) => {
                frame.state.or(parts.state).is_some() || has_own_state
            }
            PhraseKind::Landmark(_) => true,
            _ => false,
        };
        if is_kept {
            parts.content = Some(parts.content.unwrap_or(phrase.at).to(phrase.at));
        }
        match &phrase.content {
            PhraseKind::Agent(parties) => before.insert(0, parties),
            PhraseKind::Instrument(thing) => parts.instrument = Some(thing),
            PhraseKind::Limit(limit) => {
                (parts.limit, parts.limited_party) = (Some(limit.clone()), several)
            }
            PhraseKind::Form
            | PhraseKind::Content
            | PhraseKind::Observation
            | PhraseKind::Condition => {}
            PhraseKind::Fixed(meaning) => match *meaning {
                WordMeaning::Colour(state) | WordMeaning::Angle(state) => parts.state = Some(state),
                WordMeaning::Mode(mode) => parts.mode = mode,
                WordMeaning::Or if !parts.things.is_empty() => {
                    alternative = alternative.saturating_add(1)
                }
                WordMeaning::Holding => parts.holding = true,
                WordMeaning::Subordinator => parts.subordinate = true,
                WordMeaning::Train => named_train = true,
                _ => {}
            },
            PhraseKind::Parties(parties) if after_verb => after.push(parties),
            PhraseKind::Parties(parties) => before.push(parties),
            PhraseKind::Addressees(parties) => parts.address(parties, None),
            PhraseKind::Also(parties, tracks) => {
                parts.address(parties, Some(Limit::Only(tracks.clone())))
            }
            PhraseKind::At(posts)
                if frame.verb == Some(Verb::Ask)
                    || (frame.verb == Some(Verb::Report) && after_verb && after.is_empty()) =>
            {
                parts.address(posts, None)
            }
            PhraseKind::At(posts) if frame.is_act() && frame.objects.is_empty() => {
                parts.place.get_or_insert_with(|| Place {
                    kind: PlaceKind::Post,
                    name: posts.iter().map(Party::as_str).collect(),
                });
            }
            PhraseKind::At(posts) => {
                carried.posts.clone_from(posts);
                parts.names_post = true;
            }
            PhraseKind::Thing(thing) => {
                carried.mount(thing.mounting.as_ref());
                parts.things.push((thing, alternative));
            }
            PhraseKind::Mounting(mounting) => parts.mounting = Some(mounting),
            PhraseKind::Field(list) => parts.field = Some(list),
            PhraseKind::Fastened(keys) => parts.fastened = keys,
            PhraseKind::Carrying(key) => parts.carrying = Some(key),
            PhraseKind::Lock(lock) => {
                carried.mount(Some(&lock.name));
                let name = carried.mounting.clone().unwrap_or_default();
                parts.place = Some(Place { name, ..*lock });
            }
            PhraseKind::Landmark(landmark) => {
                parts.place.get_or_insert_with(|| landmark.place.clone());
                let required = landmark.place.kind != PlaceKind::Other;
                parts.gap = landmark
                    .gap
                    .and_then(|token| gap(token, Filling::Place, required));
            }
            PhraseKind::Gap if frame.verb == Some(Verb::Ring) => {
                parts.gap = gap(phrase.range.end, Filling::Place, true);
            }
            PhraseKind::Calls(calls) => parts.calls.clone_from(calls),
            PhraseKind::Unknown => parts.unknown.push(phrase.at),
            PhraseKind::Gap | PhraseKind::Aside | PhraseKind::Footnote(..) => {}
        }
    }
    let mut named: Vec<_> = before.iter().chain(&after).collect();
    let is_addressed = (frame.needs == Need::Addressee
        || (frame.verb == Some(Verb::Operate) && frame.objects.is_empty()))
        && parts.addressees.iter().all(|a| a.1.is_some());
    let has_own_subject = carried
        .subject
        .as_ref()
        .is_some_and(|subject| !subject.is_train())
        || frame.verb == Some(Verb::Ring);
    // "A wekken", "wek A" and "A wordt gewekt" do not say who does it.
    let lacks_subject = clause
        .phrases
        .first()
        .is_some_and(|first| first.verb().is_some() && first.range.start == 0)
        || (clause.phrases.iter().filter_map(|phrase| phrase.form))
            .any(|form| form.inflection != Inflection::Singular)
            && !clause.phrases.iter().any(|phrase| {
                matches!(phrase.content, PhraseKind::Agent(_))
                    || matches!(phrase.verb(), Some("moet" | "kan"))
            });
    let last_is_object = named.len() > 1 || lacks_subject || (before.is_empty() && has_own_subject);
    if let Some(object) =
        named.pop_if(|_| frame.needs == Need::Post || (is_addressed && last_is_object))
    {
        let limited = std::mem::take(&mut parts.addressees);
        parts.address(object, None);
        parts.addressees.extend(limited);
    }
    // Of "A en T leggen", one would be lost.
    let is_shared = |phrase: &&Constituent| {
        matches!(&phrase.content, PhraseKind::Parties(own) | PhraseKind::Agent(own)
            if own.len() > 1 && named.first() == Some(&&own) && !frame.objects.is_empty())
    };
    parts.unknown.extend(
        clause
            .phrases
            .iter()
            .find(is_shared)
            .map(|phrase| phrase.at),
    );
    if let Some(subject) = named.first().and_then(|parties| parties.first()) {
        carried.subject = Some(subject.clone());
    } else if frame.verb.is_some_and(Verb::is_by_train)
        || (named_train && carried.subject.is_none() && frame.verb != Some(Verb::Remark))
    {
        carried.subject = Some(Party::train());
    }
    let rings = matches!(frame.verb, Some(Verb::Ring | Verb::Receive));
    if rings && parts.addressees.is_empty() && parts.content.is_none() {
        let end = clause.phrases.last().map_or(0, |phrase| phrase.range.end);
        parts.gap = gap(end, Filling::Party, true);
    }
    parts
}

impl Parts<'_> {
    fn address(&mut self, parties: &[Party], limit: Option<Limit>) {
        let addressed = parties.iter().map(|party| (party.clone(), limit.clone()));
        self.addressees.extend(addressed);
    }
}

fn statements(
    verb: Verb,
    frame: &VerbFrame,
    parts: &mut Parts,
    carried: &mut Carried,
    at: Location,
) -> Vec<Statement> {
    let describes = verb == Verb::Show || verb.is_check();
    carried.checking &= describes;
    carried.later |= verb == Verb::WorkBlock && parts.subordinate;
    // An act ends what "bij T" carries over. Its own "in post T" says whose apparatus it works.
    let is_own_act = frame.is_act() && !describes && !verb.is_by_train();
    let mut posts = carried.posts.clone();
    if is_own_act {
        carried.posts.clear();
        posts.retain(|_| parts.names_post);
    }
    if let ([post], None, true) = (&posts[..], &carried.subject, is_own_act) {
        carried.subject = Some(post.clone());
    }
    if frame.is_act() {
        carried.mode = parts.mode;
    }
    let base = Statement {
        content: if verb == Verb::Remark {
            Some(at)
        } else {
            parts.content
        },
        is_terse: !parts.has_verb
            && !carried.checking
            && (frame.cues == "normaal" || is_one_of("vrij", frame.cues)),
        is_mention: parts.is_mention && is_own_act,
        limit: parts
            .limit
            .clone()
            .filter(|_| parts.limited_party.is_none()),
        state: frame.state.or(parts.state),
        place: parts.place.clone(),
        mode: if carried.later {
            Mode::Later
        } else {
            parts.mode.max(carried.mode)
        },
        ..bare(
            if carried.checking && verb == Verb::Show {
                Verb::RequireState
            } else {
                verb
            },
            carried,
            at,
        )
    };
    let base = match verb {
        // "DTP verrichten": the letters of several posts.
        Verb::Perform => Statement {
            subject: base.subject.map(|posts| Party(posts.0.to_uppercase())),
            ..base
        },
        _ => base,
    };
    let mut said = Vec::new();
    if parts.holding {
        said.push(Statement {
            kind: Some(Kind::Button),
            naming: Naming::Earlier { plural: false },
            ..bare(Verb::Hold, carried, at)
        });
    }
    if let Some(key) = parts.carrying {
        said.extend(about(key, None, &bare(Verb::Carry, carried, at)).0);
    }
    let mut effects = Vec::new();
    let works_signal = (parts.things.iter()).any(|(thing, _)| thing.kind == Kind::Signal);
    match parts.instrument {
        Some(key) if key.kind == Kind::Key => {
            let keys = about(key, None, &bare(Verb::Carry, carried, at))
                .0
                .into_iter();
            said.extend(keys.filter(|key| matches!(key.naming, Naming::Named(_))));
        }
        // "Stelt sein K op veilig met handel 41": the lever is worked, and the signal follows.
        Some(lever) => {
            for (worked, _) in std::mem::replace(&mut parts.things, vec![(lever, 0)]) {
                let mut effect = base.clone();
                effect.verb = match (worked.kind, verb) {
                    (Kind::Signal, Verb::Reverse) => Verb::Clear,
                    (Kind::Signal, _) => Verb::Replace,
                    (_, Verb::Operate) => Verb::Release,
                    _ => {
                        parts.content = Some(
                            worked
                                .list
                                .names
                                .iter()
                                .fold(worked.at, |all, name| all.to(name.at)),
                        );
                        continue;
                    }
                };
                effect.post = posts.pop_if(|_| worked.kind.is_window());
                let found = about(worked, None, &effect).0.into_iter();
                effects.extend(found.filter(|said| {
                    worked.kind.is_window() || matches!(said.naming, Naming::Named(_))
                }));
            }
        }
        None => {}
    }
    let base = Statement {
        works_signal,
        content: base.content.or(parts.content),
        ..base
    };
    let has_choice = parts.things.iter().any(|(_, alternative)| *alternative > 0);
    let mut main = Vec::new();
    for &(thing, alternative) in &parts.things {
        let mode = if has_choice {
            Mode::Either(alternative.saturating_add(1))
        } else {
            base.mode
        };
        let thing = &Thing {
            mounting: thing.mounting.clone().or(parts.mounting.cloned()),
            ..thing.clone()
        };
        let (found, gap) = about(
            thing,
            parts.field,
            &Statement {
                mode,
                ..base.clone()
            },
        );
        if thing.fastened {
            said.extend(found.iter().map(|key| fastening(key, None)));
        }
        parts.gap = gap.or(parts.gap.take());
        main.extend(found);
    }
    if verb == Verb::Remark {
        (main, parts.gap) = (Vec::new(), None);
    }
    if main.is_empty() {
        main.push(base.clone());
    }
    if frame.cues == OPEN_AND_CLOSE {
        let closed = main.iter().map(|open| Statement {
            verb: Verb::Close,
            ..open.clone()
        });
        effects.extend(closed);
    }
    if verb == Verb::Pass {
        main.iter_mut().for_each(as_spot);
    }
    let ring = main.iter().chain(&said).find_map(|key| match &key.naming {
        Naming::Named(name) if key.kind == Some(Kind::Key) => Some(name.clone()),
        _ => None,
    });
    for thing in parts.fastened {
        let keys = about(thing, None, &base).0;
        let named = keys
            .iter()
            .filter(|key| matches!(key.naming, Naming::Named(_)));
        said.extend(named.map(|key| fastening(key, ring.as_ref())));
    }
    main.dedup_by(|a, b| {
        a.naming == b.naming && a.kind == b.kind && a.naming == Naming::Earlier { plural: true }
    });
    for statement in main {
        let posts: Vec<_> = posts.iter().cloned().map(Some).collect();
        for post in if posts.is_empty() || statement.kind.is_none() {
            vec![None]
        } else {
            posts
        } {
            let statement = Statement {
                post_is_carried: post.is_some() && !parts.names_post,
                post,
                ..statement.clone()
            };
            if parts.addressees.is_empty() {
                said.push(statement);
                continue;
            }
            said.extend(parts.addressees.iter().map(|(party, limit)| {
                Statement {
                    party: Some(party.clone()),
                    limit: (limit.clone().or(statement.limit.clone())).or(parts
                        .limit
                        .clone()
                        .filter(|_| parts.limited_party == Some(party))),
                    ..statement.clone()
                }
            }));
        }
    }
    said.append(&mut effects);
    said
}

/// What a train passes is a spot on the line, not a device that is worked.
fn as_spot(said: &mut Statement) {
    let (Naming::Named(name) | Naming::Described(name)) = &said.naming else {
        return;
    };
    let kind = match (said.kind, &said.naming) {
        (Some(Kind::Signal), Naming::Named(_)) => PlaceKind::Signal,
        (Some(Kind::Points), Naming::Named(_)) => PlaceKind::Points,
        _ => PlaceKind::Other,
    };
    said.place = Some(Place {
        kind,
        name: name.0.clone(),
    });
    (said.kind, said.naming) = (None, Naming::Nothing);
}

/// `ring` is the key that it hangs on; without one, that is the key named last.
fn fastening(key: &Statement, ring: Option<&DeviceName>) -> Statement {
    Statement {
        verb: Verb::Fasten,
        place: ring.map(|name| Place {
            kind: PlaceKind::Key,
            name: name.0.clone(),
        }),
        ..key.clone()
    }
}
