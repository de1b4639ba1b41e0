//! Every sentence that forbids or requires ends as a rule between known devices, or as a finding.

use super::mentions::{KnownDevices, Mention};
use super::passages::place;
use super::restate::is_aside;
use super::rules::{Ruling, ruling};
use super::sentence::{Cue, ProseSentence, sentences};
use crate::domain::codes::Wording;
use crate::domain::message::{joined, plain};
use crate::domain::regulation::{
    Action, Device, DeviceName, Finding, Kind, Party, Procedure, Reading, Regulation, Role, Rule,
    RuleKind, Style, Verb,
};
use crate::domain::wording;
use crate::interpret::grammar::{self, name_key};

/// A sentence, and where it stands.
struct Told<'a> {
    sentence: ProseSentence,
    reading: &'a Reading,
    is_step: bool,
}

/// Derives the rules and their findings, and adds to the inventory what only prose names.
pub fn settle(regulation: &mut Regulation) {
    let all = told(regulation);
    let mut known = KnownDevices::new(&regulation.inventory);
    for told in &all {
        known.add(told.sentence.mentions().flat_map(Mention::devices));
    }
    let described: Vec<Device> = described_signals(regulation).collect();
    known.add(described.iter().cloned());
    let (mut rules, mut findings) = (Vec::new(), Vec::new());
    for told in &all {
        match ruling(&told.sentence) {
            Ruling::Rules(named) => findings.extend(bind(told, named, &known, &mut rules)),
            Ruling::Free | Ruling::Instruction if told.is_step => findings.extend(asides(told)),
            Ruling::Free => {}
            Ruling::Unread if is_kept_by_its_sheet(told, &regulation.procedures) => {
                findings.push(told.finding(Wording::RuleIsAStep, &[]));
            }
            ruling => findings.extend(unread(told, &ruling)),
        }
    }
    let mentions = all.iter().flat_map(|told| told.sentence.mentions());
    let named = mentions.filter(|it| !it.names.is_empty() && !it.kind.belongs_to_post());
    let more: Vec<Device> = named.flat_map(Mention::devices).chain(described).collect();
    for device in more {
        let is_same = |it: &Device| {
            it.kind == device.kind && name_key(&it.name.0) == name_key(&device.name.0)
        };
        if !regulation.inventory.iter().any(is_same) {
            regulation.inventory.push(device);
        }
    }
    regulation.inventory.sort();
    regulation.rules = rules;
    regulation.findings.append(&mut findings);
}

fn told(regulation: &Regulation) -> Vec<Told<'_>> {
    let is_text = |role| {
        matches!(
            role,
            Role::Paragraph | Role::Heading | Role::SignalDescription
        )
    };
    let passages = regulation.passages.iter().filter(|it| is_text(it.role));
    let notes = regulation.procedures.iter().flat_map(|it| &it.footnotes);
    let texts = passages
        .flat_map(|it| &it.readings)
        .chain(notes.map(|it| &it.reading));
    let in_prose = regulation
        .procedures
        .iter()
        .filter(|it| it.style == Style::Prose);
    let steps = in_prose.flat_map(|it| &it.steps).filter(|it| !it.withdrawn);
    let steps = steps.flat_map(|it| &it.lines).map(|it| (&it.text, true));
    let readings = texts.map(|reading| (reading, false)).chain(steps);
    let each = readings.flat_map(|(reading, is_step)| {
        sentences(reading.meant())
            .into_iter()
            .map(move |sentence| Told {
                sentence,
                reading,
                is_step,
            })
    });
    each.collect()
}

fn described_signals(regulation: &Regulation) -> impl Iterator<Item = Device> {
    let rows = (regulation.passages.iter())
        .filter(|it| it.role == Role::SignalDescription && !it.withdrawn);
    rows.filter_map(|row| {
        Some(Device {
            post: None,
            kind: Kind::Signal,
            name: DeviceName::new(row.term.as_ref()?),
        })
    })
}

impl Told<'_> {
    fn finding(&self, wording: Wording, devices: &[Device]) -> Finding {
        let words = self
            .sentence
            .span
            .of(self.reading.meant())
            .unwrap_or_default();
        let words = grammar::plain(words);
        let devices: Vec<_> = devices.iter().map(wording::device).collect();
        let holes = [
            ("devices", &joined(&devices, ", ")),
            ("words", &plain(&words)),
        ];
        Finding {
            origin: self.reading.origin(),
            reading: words.clone(),
            ..Finding::of(wording, &holes)
        }
    }
}

/// Keeps the rules whose devices are known, and reports the others.
fn bind(
    told: &Told,
    named: Vec<Rule>,
    known: &KnownDevices,
    rules: &mut Vec<Rule>,
) -> Option<Finding> {
    let (mut unknown, mut unseen) = (Vec::new(), Vec::new());
    if named.iter().any(|rule| rule.subject == rule.object) {
        return Some(told.finding(Wording::RuleNotUnderstood, &[]));
    }
    for rule in named {
        let [subject, object] = [&rule.subject, &rule.object].map(|device| {
            let found = known.find(device);
            if found.is_none() && !unknown.contains(device) {
                unknown.push(device.clone());
            }
            found
        });
        let Some((subject, object)) = subject.zip(object) else {
            continue;
        };
        // Anything else that no step names is at rest, and so can be judged.
        let has_no_rest = matches!(rule.kind, RuleKind::NeedsLamp | RuleKind::NeedsFree);
        if has_no_rest && !known.is_worked(&object) && !unseen.contains(&object) {
            unseen.push(object.clone());
        }
        rules.push(Rule {
            subject,
            object,
            origin: told.reading.origin(),
            ..rule
        });
    }
    match (&unknown[..], &unseen[..]) {
        ([], []) => None,
        ([], unseen) => Some(told.finding(Wording::RuleOnTrust, unseen)),
        (unknown, _) => Some(told.finding(Wording::RuleUnbound, unknown)),
    }
}

/// "K mag handeling 9 eerst verrichten, nadat T hem gewekt heeft", under a sheet whose step 8
/// waits for that bell.
fn is_kept_by_its_sheet(told: &Told, procedures: &[Procedure]) -> bool {
    let [head, condition] = &told.sentence.clauses[..] else {
        return false;
    };
    let start = |sheet: &Procedure| place(&sheet.steps.first()?.label);
    let above = (procedures.iter()).filter(|it| start(it) < place(told.reading));
    let steps = (above.max_by_key(|it| start(it))).map_or(&[][..], |it| &it.steps);
    let mut after_noun = head.tokens.iter().skip_while(|it| it.word != "handeling");
    let number = after_noun.nth(1).map_or("", |it| &it.word);
    let is_the_bell = |action: &Action| {
        let is_named = |party: &Party| condition.tokens.iter().any(|it| it.text == party.0);
        action.verb == Verb::Receive && action.party.as_ref().is_some_and(is_named)
    };
    !head.is_negated()
        && !condition.is_negated()
        && matches!(condition.link, Some(Cue::When | Cue::Provided))
        && condition.has(Cue::Bell)
        && condition.mentions.iter().all(|it| it.names.is_empty())
        && (steps.windows(2)).any(|pair| {
            pair[1].plain_label().as_str() == number && pair[0].actions.iter().any(is_the_bell)
        })
}

fn asides(told: &Told) -> Option<Finding> {
    let has_aside = told.sentence.clauses.iter().any(is_aside);
    has_aside.then(|| told.finding(Wording::AsideLeftOut, &[]))
}

/// A doubt if the routes might break it. What is for a driver or for a mishap is only noted.
fn unread(told: &Told, ruling: &Ruling) -> Option<Finding> {
    let sentence = &told.sentence;
    let clauses = || sentence.clauses.iter();
    let heads = || clauses().filter(|it| it.is_head());
    let has_number = clauses().flat_map(|it| &it.tokens).any(|it| it.has_digit());
    let is_definite =
        |it: &Mention| !it.names.is_empty() || it.kind.is_gate() || it.kind == Kind::Key;
    let names_something = sentence.mentions().any(is_definite)
        || (has_number && sentence.has(Cue::Step))
        || (sentence.has(Cue::Together) && (has_number || sentence.mentions().next().is_some()));
    let is_for_a_driver = !sentence.has(Cue::Step)
        && !sentence.has(Cue::Together)
        && heads().any(|it| it.has(Cue::Train))
        && heads().all(|it| it.stances().next().is_none());
    let is_for_a_mishap =
        *ruling == Ruling::Instruction && clauses().any(|it| it.link == Some(Cue::When));
    if names_something && !is_for_a_driver && !is_for_a_mishap {
        Some(told.finding(Wording::RuleNotUnderstood, &[]))
    } else {
        sentence.mentions().next()?;
        Some(told.finding(Wording::NotModelled, &[]))
    }
}
