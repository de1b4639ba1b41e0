//! Words a clause as statements: one for each device, post and addressee.

use super::calls::Calls;
use super::clause::{Clause, is_glue};
use super::frames::{Need, VerbFrame};
use super::lexicon::{WordMeaning, touches_apparatus};
use super::lists::{List, Name};
use super::phrase::PhraseKind;
use super::statement::{Carried, Filling, Gap, Naming, Sentence, Statement};
use super::things::Thing;
use super::token::{Location, TextToken};
use super::tracks::Limit;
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
        let words = &tokens[said.first()?.range.start..said.last()?.range.end];
        let matters = words
            .iter()
            .any(|token| touches_apparatus(&token.word) || token.has_digit());
        let verb = if matters {
            Verb::NotUnderstood
        } else {
            Verb::Remark
        };
        return Some(Sentence {
            statements: vec![bare(verb, carried, at)],
            gap: None,
            calls: Vec::new(),
            unknown: vec![at],
            at,
        });
    };
    let mut parts = parts(clause, frame, carried);
    let statements = match frame.verb {
        Some(verb) => statements(verb, frame, &mut parts, carried, at),
        None => Vec::new(),
    };
    Some(Sentence {
        statements,
        gap: parts.gap,
        calls: parts.calls,
        unknown: parts.unknown,
        at: start.to(at),
    })
}

fn bare(verb: Verb, carried: &Carried, at: Location) -> Statement {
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
    for phrase in clause.phrases {
        match &phrase.content {
            PhraseKind::Fixed(meaning) => match *meaning {
                WordMeaning::Verb(verb) => {
                    after_verb = true;
                    carried.checking |= verb == "overtuigt";
                }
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
    let is_addressed =
        frame.needs == Need::Addressee && parts.addressees.iter().all(|a| a.1.is_some());
    let has_own_subject = carried
        .subject
        .as_ref()
        .is_some_and(|subject| !subject.is_train())
        || frame.verb == Some(Verb::Ring);
    let last_is_object = named.len() > 1 || (before.is_empty() && has_own_subject);
    if let Some(object) =
        named.pop_if(|_| frame.needs == Need::Post || (is_addressed && last_is_object))
    {
        let limited = std::mem::take(&mut parts.addressees);
        parts.address(object, None);
        parts.addressees.extend(limited);
    }
    if let Some(subject) = named.first().and_then(|parties| parties.first()) {
        carried.subject = Some(subject.clone());
    } else if frame.verb.is_some_and(Verb::is_by_train)
        || (named_train && carried.subject.is_none())
    {
        carried.subject = Some(Party::train());
    }
    let rings = matches!(frame.verb, Some(Verb::Ring | Verb::Receive));
    if rings && parts.addressees.is_empty() {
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
    if frame.is_act() && !describes && !verb.is_by_train() {
        carried.posts.clear();
    }
    let base = Statement {
        state: frame.state.or(parts.state),
        place: parts.place.clone(),
        mode: if carried.later {
            Mode::Later
        } else {
            parts.mode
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
    if parts.things.is_empty() {
        main.push(base.clone());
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
        let posts: Vec<_> = carried.posts.iter().cloned().map(Some).collect();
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
            said.extend(parts.addressees.iter().map(|(party, limit)| Statement {
                party: Some(party.clone()),
                limit: limit.clone(),
                ..statement.clone()
            }));
        }
    }
    said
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

/// A statement for each device that a thing stands for, and the gap that it leaves.
fn about(thing: &Thing, field: Option<&List>, base: &Statement) -> (Vec<Statement>, Option<Gap>) {
    // "Venster wordt wit in veld 41": only being freed changes its colour unaided.
    let is_freed = (thing.kind, base.verb) == (Kind::Venster, Verb::Show)
        && (field.is_some()
            || thing
                .list
                .names
                .iter()
                .any(|name| name.name.as_ref().and_then(DeviceName::field).is_some()));
    let kind = match (thing.kind, base.verb) {
        _ if is_freed => Kind::Venster,
        (Kind::Knop, Verb::Press | Verb::LetGo) => Kind::Button,
        (Kind::Venster, Verb::Show | Verb::RequireState) => Kind::Indicator,
        (kind, _) => kind,
    };
    let in_field = field.filter(|_| thing.list.names.is_empty());
    let list = in_field.unwrap_or(&thing.list);
    let base = Statement {
        verb: if is_freed { Verb::Release } else { base.verb },
        kind: Some(kind),
        state: thing.state.or(base.state),
        works_signal: thing.noun.starts_with("seinhandel"),
        ..base.clone()
    };
    let named = |name: &Name, device: Option<DeviceName>| Statement {
        naming: device.map_or(Naming::Illegible, Naming::Named),
        state: name.state.or(base.state),
        mode: name.mode.max(base.mode),
        mark: name.mark.clone(),
        limit: name.limit.clone(),
        adjoins: name.adjoins,
        at: name.at,
        ..base.clone()
    };
    let mut said: Vec<Statement> = Vec::new();
    for name in &list.names {
        let device = match &name.name {
            Some(field) if in_field.is_some() && !kind.is_numbered() => {
                Some(DeviceName(format!("{} {field}", thing.noun)))
            }
            other => other.clone(),
        };
        said.push(named(name, device));
    }
    // "Krukjes normaal in veld 41" are 41° and 41.
    if let ([name], "krukjes", Verb::Restore, Some(_)) =
        (&list.names[..], &*thing.noun, base.verb, in_field)
        && let Some(field) = name.name.as_ref().filter(|name| name.suffix().is_empty())
    {
        said.insert(0, named(name, Some(DeviceName(format!("{field}°")))));
    }
    let needs_name = kind.is_numbered() || in_field.is_some() || thing.noun == "sein";
    let required = needs_name || !list.names.is_empty() || base.verb == Verb::RequireKey;
    let gap = list.gap.map(|token| Gap {
        token,
        filling: Filling::Device(kind),
        required,
    });
    if said.is_empty() {
        let plural = thing.noun.ends_with('s') || thing.noun == "penning";
        let description = match &thing.mounting {
            Some(mounting) => DeviceName(format!("{} {mounting}", thing.description)),
            None => DeviceName::new(&thing.description),
        };
        let naming = match kind {
            _ if kind.is_numbered() && thing.concerned && plural => Naming::Nothing,
            Kind::Knop if description.0 != "knop" => Naming::Described(description),
            _ if kind.is_numbered() => Naming::Missing,
            Kind::Key if required && gap.is_some() => Naming::Missing,
            _ if kind == Kind::Key || kind.is_hand_worked() => Naming::Earlier { plural },
            _ => Naming::Described(description),
        };
        let gap = gap.filter(|_| naming == Naming::Missing || !kind.is_numbered());
        return (
            vec![Statement {
                naming,
                at: thing.at,
                ..base
            }],
            gap,
        );
    }
    (said, gap)
}
