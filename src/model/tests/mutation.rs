//! The model is not blind: in a route that runs, nearly any small change raises a new finding.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::path::Path;

use crate::domain::regulation::*;
use crate::interpret::reconstruct;
use crate::model::{Amendment, Assessment, Reported, Verdict, assess};
use crate::read::input::transcript_sheet;

/// The least shares of the mutants that raise a new error or doubt.
const MIN_CAUGHT: Caught = Caught {
    actions: 0.98,
    dropped_conditions: 0.25,
    all: 0.95,
    swapped_tracks: 0.9,
    right_suggestions: 0.99,
    suggested_numbers: 0.7,
};
/// The share of the mutants that may raise more than one finding.
const MAX_CASCADES: f64 = 0.05;
/// Set this variable to a number to try another sample, or to a large one to try every mutant.
const SAMPLE_VARIABLE: &str = "BVS_MUTANTS";
const SAMPLE: usize = 600;
const SEED_VARIABLE: &str = "BVS_SEED";
/// For so many other mutants, one more has two tracks swapped.
const MUTANTS_PER_TRACK_SWAP: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Mutation {
    Renumber,
    Drop,
    /// With the step of this index.
    Swap(usize),
    /// With the action of this index, both where they are set and where they are undone.
    SwapTracks(usize),
}

#[derive(Clone, Copy, Debug)]
struct Mutant {
    station: usize,
    procedure: usize,
    step: usize,
    action: usize,
    route: RouteNo,
    change: Mutation,
}

#[derive(Debug, Default)]
struct Counts {
    tried: usize,
    caught: usize,
    cascades: usize,
    suggestions: usize,
    right_suggestions: usize,
}

#[derive(Debug)]
struct Caught {
    /// Every mutant but the dropped conditions.
    actions: f64,
    /// A route without a condition breaks no law, so only the other sheets can tell.
    dropped_conditions: f64,
    all: f64,
    /// Counted apart, as `all` has few of them.
    swapped_tracks: f64,
    /// Of all new suggestions, those that bring the original back.
    right_suggestions: f64,
    /// Of the changed numbers, those that get such a suggestion.
    suggested_numbers: f64,
}

fn is_signal(action: &Action) -> bool {
    let kind = action.device.as_ref().map(|device| device.kind);
    action.works_signal || kind == Some(Kind::Signal)
}

/// The step of the krukje that must precede a signal's clearing, or follow its return to stop.
fn its_krukje(
    procedure: &Procedure,
    step: usize,
    signal: &Action,
    route: RouteNo,
) -> Option<usize> {
    let owner = signal
        .device
        .as_ref()?
        .post
        .as_ref()
        .or(signal.actor.as_ref());
    let has = |index: &usize, verb| {
        procedure.steps[*index].actions_on(route).any(|action| {
            let lock = action.device.as_ref().filter(|d| d.kind.is_turned());
            action.verb == verb
                && lock.is_some_and(|d| {
                    owner.is_none_or(|o| o.is_train() || d.post.as_ref() == Some(o))
                })
        })
    };
    match signal.verb {
        Verb::Reverse | Verb::Clear => (0..=step).rev().find(|index| has(index, Verb::Reverse)),
        _ => (step + 1..procedure.steps.len()).find(|index| has(index, Verb::Restore)),
    }
}

/// Every action on apparatus, on every route that runs, changed in each way that applies to it.
fn mutants(station: usize, regulation: &Regulation, assessment: &Assessment) -> Vec<Mutant> {
    let mut mutants = Vec::new();
    let actions =
        (regulation.procedures.iter().flat_map(|p| &p.steps)).flat_map(|step| &step.actions);
    let worked = actions.filter(|action| matches!(action.verb, Verb::Reverse | Verb::Operate));
    let devices = worked.filter_map(|action| {
        action
            .device
            .as_ref()
            .filter(|d| d.kind != Kind::BlockVenster)
    });
    let posts: BTreeSet<&Party> = devices.filter_map(|device| device.post.as_ref()).collect();
    for run in assessment
        .runs
        .iter()
        .filter(|run| run.verdict == Verdict::Runs)
    {
        let (route, id) = (run.route.route, &run.route.procedure);
        let procedure = regulation
            .procedures
            .iter()
            .position(|p| p.id == *id)
            .unwrap();
        let sheet = &regulation.procedures[procedure];
        for (step, content) in sheet.steps.iter().enumerate() {
            for (action, own) in content.actions.iter().enumerate() {
                let Some(device) = own.device.as_ref().filter(|_| own.routes.contains(&route))
                else {
                    continue;
                };
                // A neighbour's apparatus is the environment, and a button has no position.
                let is_own = device.post.as_ref().is_none_or(|post| posts.contains(post));
                if !is_own || matches!(device.kind, Kind::BlockVenster | Kind::Button) {
                    continue;
                }
                let krukje = its_krukje(sheet, step, own, route).filter(|_| is_signal(own));
                let changes = [
                    device
                        .name
                        .as_str()
                        .contains(|c: char| c.is_ascii_digit())
                        .then_some(Mutation::Renumber),
                    Some(Mutation::Drop),
                    krukje.map(Mutation::Swap),
                ];
                mutants.extend(changes.into_iter().flatten().map(|change| Mutant {
                    station,
                    procedure,
                    step,
                    action,
                    route,
                    change,
                }));
            }
        }
    }
    mutants
}

/// Every two cells of a line that set different devices on routes that run, where another sheet
/// has one of those devices for the same track.
fn track_swaps(station: usize, regulation: &Regulation, assessment: &Assessment) -> Vec<Mutant> {
    let tracks = |sheet: &Procedure, action: &Action| -> Vec<Track> {
        let routes = (sheet.routes.iter()).filter(|it| action.routes.contains(&it.number));
        routes.flat_map(|it| it.tracks.clone()).collect()
    };
    let mut mutants = Vec::new();
    for (procedure, sheet) in regulation.procedures.iter().enumerate() {
        let runs = |route: &RouteNo| {
            (assessment.runs.iter()).any(|it| {
                (&it.route.procedure, it.route.route, it.verdict)
                    == (&sheet.id, *route, Verdict::Runs)
            })
        };
        let is_on_a_sister = |own: &Action| {
            let mut others = regulation.procedures.iter().filter(|it| it.id != sheet.id);
            others.any(|other| {
                (other.steps.iter().flat_map(|it| &it.actions)).any(|it| {
                    (&it.device, it.verb) == (&own.device, own.verb)
                        && matches!(it.source.part, Part::Value { .. })
                        && tracks(other, it)
                            .iter()
                            .any(|t| tracks(sheet, own).contains(t))
                })
            })
        };
        let mut seen = BTreeSet::new();
        for (step, content) in sheet.steps.iter().enumerate() {
            let line = |own: &Action| match own.source.part {
                Part::Value { line, .. } => Some(line),
                _ => None,
            };
            let is_alone = |own: &Action| {
                (content
                    .actions
                    .iter()
                    .filter(|it| it.source.part == own.source.part))
                .count()
                    == 1
            };
            let cells: Vec<_> = (content.actions.iter().enumerate())
                .filter(|(_, it)| line(it).is_some() && !it.verb.is_check() && is_alone(it))
                .filter(|(_, it)| it.device.as_ref().is_some_and(|d| d.kind.is_numbered()))
                .filter(|(_, it)| {
                    it.routes.iter().all(runs) && seen.insert((&it.device, &it.routes))
                })
                .collect();
            for &(action, one) in &cells {
                let others = cells.iter().filter(|(at, other)| {
                    *at > action
                        && line(one) == line(other)
                        && one.device != other.device
                        && (is_on_a_sister(one) || is_on_a_sister(other))
                });
                mutants.extend(others.map(|&(other, _)| Mutant {
                    station,
                    procedure,
                    step,
                    action,
                    route: one.routes[0],
                    change: Mutation::SwapTracks(other),
                }));
            }
        }
    }
    mutants
}

fn renumbered(name: &str, random: &mut fastrand::Rng) -> String {
    let digits: Vec<usize> = name
        .match_indices(|c: char| c.is_ascii_digit())
        .map(|m| m.0)
        .collect();
    let at = digits[random.usize(..digits.len())];
    let lowest = if at == digits[0] { '1' } else { '0' };
    let mut others = std::iter::repeat_with(|| random.char(lowest..='9'));
    let digit = others
        .find(|&digit| !name[at..].starts_with(digit))
        .unwrap();
    format!("{}{digit}{}", &name[..at], &name[at + 1..])
}

fn mutated(regulation: &Regulation, mutant: Mutant, random: &mut fastrand::Rng) -> Regulation {
    let mut regulation = regulation.clone();
    let steps = &mut regulation.procedures[mutant.procedure].steps;
    let actions = &mut steps[mutant.step].actions;
    match mutant.change {
        // A cell that spans several routes changes for them all.
        Mutation::Renumber => {
            let name = &mut actions[mutant.action].device.as_mut().unwrap().name;
            let new = renumbered(name.as_str(), random);
            let old = std::mem::replace(&mut name.0, new.clone());
            let Source { part, span } = actions[mutant.action].source;
            if let Some(reading) = steps[mutant.step].reading_mut(part)
                && let Some(words) = span.of(&reading.text)
            {
                reading.text = span
                    .replaced(&reading.text, &words.replacen(&old, &new, 1))
                    .unwrap();
            }
        }
        Mutation::SwapTracks(other) => {
            let pair = [actions[mutant.action].clone(), actions[other].clone()];
            for action in steps.iter_mut().flat_map(|step| &mut step.actions) {
                let is_it =
                    |it: &Action| (&it.device, &it.routes) == (&action.device, &action.routes);
                if let Some(at) = pair
                    .iter()
                    .position(is_it)
                    .filter(|_| !action.verb.is_check())
                {
                    action.device.clone_from(&pair[1 - at].device);
                }
            }
        }
        Mutation::Drop => drop(actions.remove(mutant.action)),
        Mutation::Swap(other) if other == mutant.step => actions[..=mutant.action].rotate_right(1),
        Mutation::Swap(other) => steps.swap(mutant.step, other),
    }
    regulation
}

fn alarms(assessment: &Assessment) -> BTreeSet<(FindingId, Vec<RouteNo>)> {
    let open = assessment
        .findings
        .iter()
        .filter(|r| r.finding.needs_a_look());
    open.map(|r| (r.id.clone(), r.finding.routes.clone()))
        .collect()
}

/// Whether accepting a suggestion undoes the mutation.
fn restores(original: &Regulation, mutant: Mutant, reported: &Reported) -> bool {
    let procedure = &original.procedures[mutant.procedure];
    let (step, finding) = (&procedure.steps[mutant.step], &reported.finding);
    let (action, suggestion) = (
        &step.actions[mutant.action],
        finding.suggestion.as_deref().unwrap(),
    );
    let name = action.device.as_ref().unwrap().name.as_str();
    let printed = (step.reading(action.source.part)).and_then(|it| action.source.span.of(&it.text));
    let is_there = finding.cell == Some(procedure.cell(Some(step), action.source.part));
    match (mutant.change, reported.amendments.first()) {
        (Mutation::Renumber, None) => {
            is_there
                && finding.span == Some(action.source.span)
                && (suggestion == name || Some(suggestion) == printed)
        }
        (Mutation::Drop, None) => is_there && suggestion == format!("{}, {name}", finding.reading),
        (Mutation::Drop, Some(amendment)) => {
            // The emptied step still stands, so a new one belongs just before or after it.
            let places = match *amendment {
                Amendment::Step { after, .. } => after..=after + 1,
                Amendment::Line { step, .. } => step..=step,
                _ => return false,
            };
            finding.cell.as_ref().unwrap().procedure == procedure.id
                && places.contains(&mutant.step)
                && (suggestion.contains(name) || printed.is_some_and(|it| suggestion.contains(it)))
        }
        _ => false,
    }
}

fn number_from(variable: &str, default: usize) -> usize {
    std::env::var(variable).map_or(default, |number| number.parse().unwrap())
}

fn caught(stations: &[Regulation], sample: usize) -> Caught {
    let before: Vec<Assessment> = stations.iter().map(assess).collect();
    let mut all: Vec<Mutant> = (0..stations.len())
        .flat_map(|i| mutants(i, &stations[i], &before[i]))
        .collect();
    let mut random = fastrand::Rng::with_seed(number_from(SEED_VARIABLE, 1) as u64);
    random.shuffle(&mut all);
    let population = all.len();
    all.truncate(sample);
    let mut swaps: Vec<Mutant> = (0..stations.len())
        .flat_map(|i| track_swaps(i, &stations[i], &before[i]))
        .collect();
    random.clone().shuffle(&mut swaps);
    println!("{} swaps of tracks are possible", swaps.len());
    all.extend(swaps.into_iter().take(sample / MUTANTS_PER_TRACK_SWAP));
    let mut tally: BTreeMap<String, Counts> = BTreeMap::new();
    for &mutant in &all {
        let station = &stations[mutant.station];
        let after = assess(&mutated(station, mutant, &mut random));
        let new = alarms(&after)
            .difference(&alarms(&before[mutant.station]))
            .count();
        let procedure = &station.procedures[mutant.procedure];
        let step = &procedure.steps[mutant.step];
        let action = &step.actions[mutant.action];
        let what = match action.device.as_ref().unwrap().kind {
            _ if action.verb.is_check() => "a condition",
            kind if kind.is_numbered() => "a lever or a venster",
            _ => "something else",
        };
        let change = match mutant.change {
            Mutation::SwapTracks(_) => "swap two tracks".to_owned(),
            Mutation::Swap(_) => "swap a signal and its krukje".to_owned(),
            change => format!("{change:?} {what}").to_lowercase(),
        };
        let old = &before[mutant.station].findings;
        let is_new = |it: &&Reported| {
            let said = |it: &Reported| {
                // A lost line is the same suggestion wherever on its sheet the finding stands.
                let cell = it.finding.cell.clone();
                let place = cell.map(|cell| {
                    (
                        cell.procedure,
                        it.amendments.is_empty().then_some((cell.step, cell.part)),
                    )
                });
                (place, it.finding.suggestion.clone())
            };
            it.finding.suggestion.is_some() && old.iter().all(|old| said(old) != said(it))
        };
        let suggested: Vec<&Reported> = after.findings.iter().filter(is_new).collect();
        let (right, wrong): (Vec<&Reported>, Vec<_>) =
            (suggested.iter()).partition(|it| restores(station, mutant, it));
        for Reported { finding, .. } in &wrong {
            println!("wrong: {:?}: {}", finding.suggestion, finding.message.en);
        }
        if new != 1
            || !wrong.is_empty()
            || (mutant.change == Mutation::Renumber && right.is_empty())
        {
            let (device, route) = (action.device.as_ref().unwrap().id(), mutant.route);
            let place = format!("{} step {} route {route}", procedure.id, step.id);
            println!(
                "{new} findings, {} right suggestions: {change}: {place}: {} {device}",
                right.len(),
                action.verb
            );
        }
        let counts = tally.entry(change).or_default();
        counts.tried += 1;
        counts.caught += usize::from(new > 0);
        counts.cascades += usize::from(new > 1);
        counts.suggestions += suggested.len();
        counts.right_suggestions += right.len();
    }
    println!("{} of {population} mutants; {tally:?}", all.len());
    let total = |kind: &str, count: fn(&Counts) -> usize| {
        let of_kind = tally.iter().filter(|(name, _)| name.starts_with(kind));
        of_kind.map(|(_, counts)| count(counts)).sum::<usize>() as f64
    };
    let right_suggestions = total("", |it| it.right_suggestions) / total("", |it| it.suggestions);
    let suggested_numbers =
        total("renumber", |it| it.right_suggestions) / total("renumber", |it| it.tried);
    let swaps = tally.remove("swap two tracks").unwrap_or_default();
    let conditions = tally.remove("drop a condition").unwrap_or_default();
    let sum = |count: fn(&Counts) -> usize| tally.values().map(count).sum::<usize>() as f64;
    let tried = sum(|counts| counts.tried);
    assert!(sum(|counts| counts.cascades) / tried <= MAX_CASCADES);
    let caught = sum(|counts| counts.caught);
    Caught {
        swapped_tracks: swaps.caught as f64 / swaps.tried as f64,
        right_suggestions,
        suggested_numbers,
        actions: caught / tried,
        dropped_conditions: conditions.caught as f64 / conditions.tried as f64,
        all: (caught + conditions.caught as f64) / (tried + conditions.tried as f64),
    }
}

fn converted(path: &Path) -> Regulation {
    let text = std::fs::read_to_string(path).unwrap();
    reconstruct(
        &path.file_stem().unwrap().to_string_lossy(),
        &[transcript_sheet(&text)],
    )
}

#[test]
fn the_real_regulations() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/transcripts/text");
    let Ok(files) = std::fs::read_dir(folder) else {
        // Not `eprintln!`, which the test harness would swallow.
        return writeln!(
            std::io::stderr(),
            "skipped the mutation test: ../shared is not there"
        )
        .unwrap();
    };
    let paths: BTreeSet<_> = files.map(|file| file.unwrap().path()).collect();
    let stations: Vec<Regulation> = paths.iter().map(|path| converted(path)).collect();
    let shares = caught(&stations, number_from(SAMPLE_VARIABLE, SAMPLE));
    println!("{shares:?}");
    assert!(shares.actions >= MIN_CAUGHT.actions);
    assert!(shares.dropped_conditions >= MIN_CAUGHT.dropped_conditions);
    assert!(shares.all >= MIN_CAUGHT.all);
    assert!(shares.swapped_tracks >= MIN_CAUGHT.swapped_tracks);
    assert!(shares.right_suggestions >= MIN_CAUGHT.right_suggestions);
    assert!(shares.suggested_numbers >= MIN_CAUGHT.suggested_numbers);
}

#[test]
fn an_invented_sheet() {
    let shares = caught(&[super::regulation(super::ROUTES)], usize::MAX);
    assert_eq!((shares.all, shares.right_suggestions), (1.0, 1.0));
}
