//! The model is not blind: in a route that runs, nearly any small change raises a new finding.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;
use std::path::Path;

use crate::domain::regulation::*;
use crate::interpret::reconstruct;
use crate::model::{Assessment, Verdict, assess};
use crate::read::input::transcript_sheet;

/// The least shares of the mutants that raise a new error or doubt.
const MIN_CAUGHT: Caught = Caught {
    actions: 0.98,
    dropped_conditions: 0.19,
    all: 0.95,
};
/// The share of the mutants that may raise more than one finding.
const MAX_CASCADES: f64 = 0.05;
/// Set this variable to a number to try another sample, or to a large one to try every mutant.
const SAMPLE_VARIABLE: &str = "BVS_MUTANTS";
const SAMPLE: usize = 600;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Mutation {
    Renumber,
    Drop,
    /// With the step of this index.
    Swap(usize),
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
}

#[derive(Debug)]
struct Caught {
    /// Every mutant but the dropped conditions.
    actions: f64,
    /// A route without a condition breaks no law, so only the other sheets can tell.
    dropped_conditions: f64,
    all: f64,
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
            name.0 = renumbered(name.as_str(), random);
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

fn caught(stations: &[Regulation], sample: usize) -> Caught {
    let before: Vec<Assessment> = stations.iter().map(assess).collect();
    let mut all: Vec<Mutant> = (0..stations.len())
        .flat_map(|i| mutants(i, &stations[i], &before[i]))
        .collect();
    let mut random = fastrand::Rng::with_seed(1);
    random.shuffle(&mut all);
    let population = all.len();
    all.truncate(sample);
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
            Mutation::Swap(_) => "swap a signal and its krukje".to_owned(),
            change => format!("{change:?} {what}").to_lowercase(),
        };
        if new != 1 {
            let (device, route) = (action.device.as_ref().unwrap().id(), mutant.route);
            let place = format!("{} step {} route {route}", procedure.id, step.id);
            println!(
                "{new} findings: {change}: {place}: {} {device}",
                action.verb
            );
        }
        let counts = tally.entry(change).or_default();
        counts.tried += 1;
        counts.caught += usize::from(new > 0);
        counts.cascades += usize::from(new > 1);
    }
    println!("{} of {population} mutants; {tally:?}", all.len());
    let conditions = tally.remove("drop a condition").unwrap_or_default();
    let sum = |count: fn(&Counts) -> usize| tally.values().map(count).sum::<usize>() as f64;
    let tried = sum(|counts| counts.tried);
    assert!(sum(|counts| counts.cascades) / tried <= MAX_CASCADES);
    let caught = sum(|counts| counts.caught);
    Caught {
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
    let sample = std::env::var(SAMPLE_VARIABLE).map_or(SAMPLE, |number| number.parse().unwrap());
    let shares = caught(&stations, sample);
    println!("{shares:?}");
    assert!(shares.actions >= MIN_CAUGHT.actions);
    assert!(shares.dropped_conditions >= MIN_CAUGHT.dropped_conditions);
    assert!(shares.all >= MIN_CAUGHT.all);
}

#[test]
fn an_invented_sheet() {
    let shares = caught(&[super::regulation(super::ROUTES)], usize::MAX);
    assert_eq!(shares.all, 1.0);
}
