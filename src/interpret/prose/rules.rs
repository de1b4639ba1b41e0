//! What a sentence forbids or requires, from its negations, its modal verbs and its conditions.

use super::mentions::Mention;
use super::sentence::{Cue, ProseClause, ProseSentence, sentences};
use crate::domain::regulation::{Device, Kind, Rule, RuleKind};

#[derive(Debug, PartialEq)]
pub enum Ruling {
    /// It describes, narrates or allows.
    Free,
    /// It tells someone what to do next, as a step does.
    Instruction,
    /// Their devices are as the sentence names them, and they have no origin yet.
    Rules(Vec<Rule>),
    /// It forbids or requires, and no rule says the same.
    Unread,
}

pub fn ruling(sentence: &ProseSentence) -> Ruling {
    let clauses = &sentence.clauses;
    let conditions: Vec<&ProseClause> = (clauses.iter())
        .filter(|clause| clause.link.is_some_and(Cue::is_condition))
        .collect();
    let heads = (0..clauses.len()).filter(|&at| {
        let clause = &clauses[at];
        (clause.is_head() || clause.link == Some(Cue::That)) && binds(clause, &conditions)
    });
    let heads: Vec<usize> = heads.collect();
    let Some(&first) = heads.first() else {
        return Ruling::Free;
    };
    // With several heads it is not clear which of them a condition belongs to.
    let is_clear = heads.len() == 1 || conditions.is_empty();
    let rules = heads
        .iter()
        .map(|&at| rules(&clauses[at], &clauses[..at], &conditions));
    let rules = rules.collect::<Option<Vec<_>>>().filter(|_| is_clear);
    match rules {
        Some(rules) => Ruling::Rules(rules.concat()),
        None if heads.len() == 1 && instructs(&clauses[first], &conditions) => Ruling::Instruction,
        None => Ruling::Unread,
    }
}

/// Whether a full sentence lays down a rule, or says that none holds. It is then no part of a step.
pub fn is_a_ruling(text: &str) -> bool {
    let rules = |sentence: &ProseSentence| {
        matches!(ruling(sentence), Ruling::Rules(_))
            || (sentence.clauses.iter()).any(|it| it.link == Some(Cue::EvenIf))
    };
    text.starts_with(char::is_uppercase) && sentences(text).iter().any(rules)
}

fn has_link(conditions: &[&ProseClause], link: Cue) -> bool {
    conditions.iter().any(|it| it.link == Some(link))
}

fn restricts(head: &ProseClause, conditions: &[&ProseClause]) -> bool {
    head.has(Cue::Only) || has_link(conditions, Cue::Provided)
}

/// "Zolang … toont sein 7 stop".
fn is_held(head: &ProseClause, conditions: &[&ProseClause]) -> bool {
    let lasts = [Cue::Stays, Cue::Locks, Cue::Must]
        .iter()
        .any(|&cue| head.has(cue))
        || has_link(conditions, Cue::While);
    let is_kept = head.has(Cue::Normal) && !head.is_negated() && !head.has(Cue::May);
    lasts && is_kept && !conditions.is_empty() && !has_link(conditions, Cue::Before)
}

/// Whether a clause forbids or requires.
fn binds(head: &ProseClause, conditions: &[&ProseClause]) -> bool {
    let is_conditional = !conditions.is_empty();
    if head.has(Cue::NeedNot) {
        false
    } else if head.has(Cue::Must) || is_held(head, conditions) {
        true
    } else if head.has(Cue::Locks) && !head.is_negated() && !head.has(Cue::May) {
        // One device that holds another.
        head.mentions.len() > 1 && head.stances().next().is_some()
    } else if head.has(Cue::May) {
        head.is_negated() || restricts(head, conditions) || has_link(conditions, Cue::Unless)
    } else if head.is_negated() {
        head.has(Cue::Together) || (head.has(Cue::Worked) && is_conditional)
    } else {
        head.has(Cue::Worked) && is_conditional && restricts(head, conditions)
    }
}

/// "T moet de knop drukken", "eerst hierna kan de kruk worden omgelegd".
fn instructs(head: &ProseClause, conditions: &[&ProseClause]) -> bool {
    let orders = head.has(Cue::Must) && head.has(Cue::Person) && !restricts(head, conditions);
    let follows = head.has(Cue::Next) && conditions.is_empty();
    let is_general = head.has(Cue::Limit) || has_link(conditions, Cue::Before);
    !head.is_negated() && !is_general && (orders || follows)
}

fn rules(
    head: &ProseClause,
    earlier: &[ProseClause],
    conditions: &[&ProseClause],
) -> Option<Vec<Rule>> {
    let is_limited = |clause: &ProseClause| clause.has(Cue::Limit) || clause.has(Cue::Train);
    if is_limited(head) || conditions.iter().any(|it| is_limited(it)) {
        return None;
    }
    let forbids = head.is_negated();
    let rules = if forbids && head.has(Cue::Together) {
        exclusions(head, earlier).filter(|_| conditions.is_empty())?
    } else if let ([act], true, false) = (conditions, head.has(Cue::Must), forbids)
        && act.link == Some(Cue::Before)
    {
        // "Voordat sein 7 veilig wordt gezet, moet krukje 3 omgelegd zijn".
        works(act).then(|| needs(act, head, true))??
    } else if is_held(head, conditions) || (forbids && works(head) && !head.has(Cue::Only)) {
        prohibitions(head, conditions)?
    } else if !forbids && works(head) && restricts(head, conditions) {
        let needed = conditions.iter().map(|condition| match condition.link? {
            Cue::When | Cue::While | Cue::Provided => needs(head, condition, true),
            _ => None,
        });
        needed.collect::<Option<Vec<_>>>()?.concat()
    } else {
        return None;
    };
    (!rules.is_empty()).then_some(rules)
}

fn devices(mentions: &[Mention]) -> Vec<Device> {
    mentions.iter().flat_map(Mention::devices).collect()
}

/// The one way in which a clause has a device of this kind stand.
fn stance(clause: &ProseClause, kind: Kind) -> Option<Cue> {
    let mut stances = clause.stances().map(|stance| match (stance, kind) {
        (Cue::Free, Kind::Key) => Cue::Worked,
        (Cue::Closed, kind) if kind.is_hand_worked() => Cue::Normal,
        _ => stance,
    });
    let first = stances.next()?;
    stances.all(|other| other == first).then_some(first)
}

/// Whether the clause is about taking its devices from their rest.
fn works(clause: &ProseClause) -> bool {
    let is_worked = |it: &Mention| stance(clause, it.kind) == Some(Cue::Worked);
    !clause.mentions.is_empty() && clause.mentions.iter().all(is_worked)
}

fn rule(kind: RuleKind, subject: &Device, object: &Device) -> Rule {
    Rule {
        kind,
        subject: subject.clone(),
        object: object.clone(),
        unless_free: None,
        origin: None,
    }
}

fn is_signal(device: &Device) -> bool {
    device.kind == Kind::Signal || (device.kind == Kind::Handel && device.name.field().is_none())
}

fn exclusion(one: &Device, other: &Device) -> Rule {
    match is_signal(one) && is_signal(other) {
        true => rule(RuleKind::SignalsExclude, one, other),
        false => rule(RuleKind::DevicesExclude, one, other),
    }
}

/// Every two of the devices exclude each other or, with "met", those before it and those after.
fn exclusions(head: &ProseClause, earlier: &[ProseClause]) -> Option<Vec<Rule>> {
    // "… van de seinen 7 en 9, waardoor deze seinen niet gelijktijdig …".
    let points_back = head.mentions.iter().all(|it| it.names.is_empty());
    let is_meant = |it: &&Mention| {
        !it.names.is_empty() && head.mentions.first().is_none_or(|own| own.kind == it.kind)
    };
    let mentions: Vec<Mention> = match points_back {
        true => (earlier
            .iter()
            .flat_map(|it| &it.mentions)
            .filter(is_meant)
            .cloned())
        .collect(),
        false => head.mentions.clone(),
    };
    let is_about_working = |it: &Mention| {
        let has_stance = head.stances().next().is_some();
        !it.kind.is_indicator() && (!has_stance || stance(head, it.kind) == Some(Cue::Worked))
    };
    (mentions.iter().all(is_about_working) && !head.says("resp")).then_some(())?;
    let all = devices(&mentions);
    let sides = head
        .before_with
        .filter(|&at| !points_back && (1..mentions.len()).contains(&at));
    let first_side = sides.map(|at| devices(&mentions[..at]).len());
    let pairs = (0..first_side.unwrap_or(all.len()))
        .flat_map(|one| (first_side.unwrap_or(one + 1)..all.len()).map(move |other| (one, other)));
    Some(
        pairs
            .map(|(one, other)| exclusion(&all[one], &all[other]))
            .collect(),
    )
}

/// The head is forbidden while, before or unless something holds.
fn prohibitions(head: &ProseClause, conditions: &[&ProseClause]) -> Option<Vec<Rule>> {
    let (bars, rest): (Vec<&ProseClause>, Vec<&ProseClause>) =
        (conditions.iter()).partition(|it| matches!(it.link, Some(Cue::When | Cue::While)));
    match (&bars[..], &rest[..]) {
        ([], _) => {
            let needed = rest.iter().map(|condition| match condition.link? {
                Cue::Before | Cue::Unless => needs(head, condition, true),
                _ => None,
            });
            Some(needed.collect::<Option<Vec<_>>>()?.concat())
        }
        ([bar], []) => needs(head, bar, false),
        ([bar], [exception]) if exception.link == Some(Cue::Unless) => {
            let [lifting] = &needs(head, exception, true)?[..] else {
                return None;
            };
            let lifted = |rule| Rule {
                unless_free: Some(lifting.object.clone()),
                ..rule
            };
            let rules = needs(head, bar, false).filter(|_| lifting.kind == RuleKind::NeedsFree)?;
            Some(rules.into_iter().map(lifted).collect())
        }
        _ => None,
    }
}

/// The devices of `act` are worked only while `condition` holds, or while it does not.
fn needs(act: &ProseClause, condition: &ProseClause, holds: bool) -> Option<Vec<Rule>> {
    let (subjects, objects) = (devices(&act.mentions), devices(&condition.mentions));
    let is_paired = act.says("resp") && condition.says("resp") && subjects.len() == objects.len();
    // Each device must be a need by itself: "als A en B" is, and so is "niet als A of B".
    let is_each = objects.len() == 1
        || is_paired
        || (holds != condition.says("of") && !condition.says("resp"));
    (is_each && !objects.is_empty() && !condition.has(Cue::Together)).then_some(())?;
    let holds = holds != condition.is_negated();
    let mut rules = Vec::new();
    for (index, subject) in subjects.iter().enumerate() {
        (!subject.kind.is_indicator()).then_some(())?;
        let own = if is_paired {
            &objects[index..=index]
        } else {
            &objects[..]
        };
        for object in own {
            let kind = match (object.kind, stance(condition, object.kind)?, holds) {
                (Kind::Lamp, Cue::Lit, true) | (Kind::Lamp, Cue::Dark, false) => {
                    RuleKind::NeedsLamp
                }
                (kind, ..) if kind.is_indicator() => return None,
                (Kind::Venster, Cue::Free, true) | (Kind::Venster, Cue::Worked, false) => {
                    RuleKind::NeedsFree
                }
                (Kind::Venster, Cue::Free, false) => RuleKind::NeedsWorked,
                (kind, Cue::Closed, true) | (kind, Cue::Worked, false) if kind.is_gate() => {
                    RuleKind::NeedsClosed
                }
                (kind, ..) if kind.is_gate() => return None,
                (Kind::Key, Cue::Worked, false) if is_signal(subject) => {
                    rules.push(rule(RuleKind::KeyHoldsSignal, object, subject));
                    continue;
                }
                (_, Cue::Worked, false) if is_signal(subject) && is_signal(object) => {
                    RuleKind::SignalsExclude
                }
                (_, Cue::Worked, true) | (_, Cue::Normal, false) => RuleKind::NeedsWorked,
                (_, Cue::Normal, true) | (_, Cue::Worked, false) => RuleKind::NeedsNormal,
                _ => return None,
            };
            rules.push(rule(kind, subject, object));
        }
    }
    Some(rules)
}
