//! Scores an output folder against a labelled set. `docs/performance.md` defines the figures.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::support::{Record, records};

const SCORED_KINDS: [&str; 4] = ["krukje", "handel", "knop", "venster"];
const SCORED_ACTIONS: [&str; 6] = [
    "reverse",
    "restore",
    "operate",
    "release",
    "require-normal",
    "require-free",
];

/// A limit on one figure, in per cent.
#[derive(Clone, Copy, Debug)]
pub enum Bound {
    FactsAtLeast(f64),
    SilentAtMost(f64),
    FaultsAtLeast(f64),
    VerdictsAtLeast(f64),
    AlarmsAtMost(f64),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Step {
    document: String,
    page_or_line: String,
    label: String,
}

impl Step {
    fn of(row: &Record) -> Self {
        let mut places = ["line", "page"].iter().filter_map(|name| row.get(*name));
        Self {
            document: row["document"].clone(),
            page_or_line: places
                .find(|it| !it.is_empty())
                .cloned()
                .unwrap_or_default(),
            label: row["step"].clone(),
        }
    }
}

/// A step, with a route, a post, an action and a kind of device.
type Fact = (Step, [String; 4]);
type Devices = BTreeMap<Fact, BTreeSet<String>>;

fn devices<'a>(rows: impl Iterator<Item = &'a Record>, column: &str) -> Devices {
    let mut facts = Devices::new();
    for row in rows {
        let what = ["route", "post", "action", "kind"].map(|name| row[name].clone());
        let names = row[column].split_whitespace().map(str::to_owned);
        facts
            .entry((Step::of(row), what))
            .or_default()
            .extend(names);
    }
    facts
}

/// What went wrong, among how many.
#[derive(Debug)]
struct Misses {
    which: Vec<String>,
    among: usize,
}

impl Misses {
    fn of<T: std::fmt::Debug>(which: impl Iterator<Item = T>, among: usize) -> Self {
        let which = which.map(|miss| format!("{miss:?}")).collect();
        Self { which, among }
    }

    fn per_cent(&self) -> f64 {
        100.0 * self.which.len() as f64 / self.among.max(1) as f64
    }
}

#[derive(Debug)]
struct Score {
    facts: Misses,
    silent: Misses,
    faults: Misses,
    verdicts: Misses,
    /// Known only where every fact is labelled, as it is for scans.
    alarms: Option<Misses>,
}

impl Score {
    fn of(labels: &Path, out: &Path) -> Self {
        let labelled = records(&labels.join("facts.csv"));
        let is_complete = labelled[0].contains_key("page");
        let actions = records(&out.join("actions.csv"));
        let is_scored = |row: &&Record| {
            SCORED_KINDS.contains(&&*row["kind"]) && SCORED_ACTIONS.contains(&&*row["action"])
        };
        let wanted = devices(labelled.iter(), "devices");
        let found = devices(actions.iter().filter(is_scored), "device");
        let unlabelled = found.keys().filter(|_| is_complete);
        let facts: BTreeSet<&Fact> = wanted.keys().chain(unlabelled).collect();
        // A label without devices says that the step has none on that route.
        let wanted_in = |fact| wanted.get(fact).filter(|names| !names.is_empty());
        let wrong = || facts.iter().filter(|it| wanted_in(**it) != found.get(it));

        let findings = records(&out.join("findings.csv"));
        let open = findings.iter().filter(|row| row["severity"] != "note");
        let flagged: BTreeSet<Step> = open.map(Step::of).collect();
        let faults = records(&labels.join("faults.csv"));
        let faults: Vec<Vec<Step>> = faults.iter().map(steps_of_fault).collect();
        let is_missed = |steps: &&Vec<Step>| !steps.iter().any(|step| flagged.contains(step));

        let faulty = wrong().map(|fact| &fact.0).chain(faults.iter().flatten());
        let faulty: BTreeSet<&Step> = faulty.collect();
        let steps: BTreeSet<&Step> = wanted.keys().map(|fact| &fact.0).collect();
        let alarms = flagged.iter().filter(|step| !faulty.contains(step));
        Self {
            facts: Misses::of(wrong().map(|it| (it, found.get(it))), facts.len()),
            silent: Misses::of(wrong().filter(|it| !flagged.contains(&it.0)), facts.len()),
            faults: Misses::of(faults.iter().filter(is_missed), faults.len()),
            verdicts: wrong_verdicts(labels, out, &actions),
            alarms: is_complete.then(|| Misses::of(alarms, steps.len())),
        }
    }
}

fn steps_of_fault(fault: &Record) -> Vec<Step> {
    let places = fault["places"].split(' ');
    let step = |(page_or_line, label): (&str, &str)| Step {
        document: fault["document"].clone(),
        page_or_line: page_or_line.to_owned(),
        label: label.to_owned(),
    };
    places
        .filter_map(|it| it.split_once(':'))
        .map(step)
        .collect()
}

/// A label names its route by one of its steps.
fn wrong_verdicts(labels: &Path, out: &Path, actions: &[Record]) -> Misses {
    let procedures = actions.iter().map(|row| (Step::of(row), &row["procedure"]));
    let procedures: BTreeMap<Step, &String> = procedures.collect();
    let runs = records(&out.join("runs.csv"));
    let is_right = |label: &Record| {
        let is_its_run = |run: &&Record| {
            procedures.get(&Step::of(label)) == Some(&&run["procedure"])
                && ["document", "route"]
                    .iter()
                    .all(|it| run[*it] == label[*it])
        };
        let mut run = runs.iter().filter(is_its_run);
        run.any(|run| (run["verdict"] == "runs") == (label["expected"] == "runs"))
    };
    let expected = records(&labels.join("verdicts.csv"));
    Misses::of(expected.iter().filter(|it| !is_right(it)), expected.len())
}

/// Holds an output folder to these bounds.
#[track_caller]
pub fn score(labels: &Path, out: &Path, bounds: &[Bound]) {
    const ROUNDING: f64 = 1e-9;
    let score = Score::of(labels, out);
    let broken = bounds.iter().filter_map(|&bound| {
        let (misses, most) = match bound {
            Bound::FactsAtLeast(least) => (&score.facts, 100.0 - least),
            Bound::SilentAtMost(most) => (&score.silent, most),
            Bound::FaultsAtLeast(least) => (&score.faults, 100.0 - least),
            Bound::VerdictsAtLeast(least) => (&score.verdicts, 100.0 - least),
            Bound::AlarmsAtMost(most) => (score.alarms.as_ref().expect("all facts labelled"), most),
        };
        let (share, which) = (misses.per_cent(), misses.which.join("\n"));
        println!("{bound:?}: {share:.2}% missed");
        (share > most + ROUNDING).then(|| format!("{bound:?}, but {share:.2}% missed:\n{which}"))
    });
    let broken: Vec<String> = broken.collect();
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}

#[test]
fn each_kind_of_miss_is_counted() {
    let folder = tempfile::tempdir().unwrap();
    let tables = [
        "facts: page,step,route,post,action,kind,devices | 1,1,1,T,reverse,krukje,3 4 \
         | 1,2,1,T,restore,krukje,3 | 1,3,1,T,restore,krukje,4 | 1,4,1,T,operate,venster,9 \
         | 1,4,2,T,operate,venster,",
        "actions: procedure,page,step,route,post,action,kind,device | p,1,1,1,T,reverse,krukje,3 \
         | p,1,2,1,T,restore,krukje,8 | p,1,3,1,T,restore,krukje,4 | p,1,4,1,T,operate,venster,9 \
         | p,1,4,1,T,release,venster,2 | p,1,4,1,T,show,lamp,x",
        "findings: page,step,severity | 1,1,note | 1,2,error | 1,3,doubt",
        "faults: places | 1:2 1:7 | 1:4",
        "verdicts: page,step,route,expected | 1,1,1,runs | 1,1,2,stops | 1,1,3,stops",
        "runs: procedure,route,verdict | p,1,fails | p,2,incomplete",
    ];
    for (name, rows) in tables.iter().filter_map(|table| table.split_once(": ")) {
        let text = format!("document,{}", rows.replace(" | ", "\nd,"));
        std::fs::write(folder.path().join(name).with_extension("csv"), text).unwrap();
    }
    let score = Score::of(folder.path(), folder.path());
    let alarms = score.alarms.unwrap();
    let all = [
        score.facts,
        score.silent,
        score.faults,
        score.verdicts,
        alarms,
    ];
    assert_eq!(
        all.map(|misses| (misses.which.len(), misses.among)),
        [(3, 6), (2, 6), (1, 2), (2, 3), (1, 4)]
    );
}
