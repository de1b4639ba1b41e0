//! Small stations for tests, written straight in the typed layer.
//!
//! Each line is a step: `ACTOR verb kind names state @kind:place >party; verb … => POST(step)`.
//! Names are parted by `,`, the columns of a sheet by `|`, and `POST:name` is another post's.
//! `?` before a verb makes it "if needed" and `2/` the second alternative. `[1]` before the actor
//! is the step's branch. `== id` starts a sheet, `== id POST a|b,c` one for a post, with tracks.
//! `! kind kind name kind name` is a rule.

use super::{Assessment, Verdict, assess};
use crate::domain::regulation::*;

fn device(kind: &str, name: &str, actor: Option<&str>) -> Device {
    let kind: Kind = kind.replace("seinhandel", "handel").parse().unwrap();
    let (post, name) = name
        .split_once(':')
        .map_or((actor, name), |(p, n)| (Some(p), n));
    Device {
        post: post.filter(|_| kind.belongs_to_post()).map(Party::new),
        kind,
        name: DeviceName::new(name),
    }
}

fn actions(clause: &str, actor: &str, line: usize, columns: u16) -> Vec<Action> {
    let mut words: Vec<&str> = clause.split_whitespace().collect();
    let mut take = |mark| {
        words
            .extract_if(.., |w| w.starts_with(mark))
            .next()
            .map(|w| &w[1..])
    };
    let party = take('>').map(Party::new);
    let place = take('@')
        .and_then(|place| place.split_once(':'))
        .map(|(kind, name)| Place {
            kind: kind.parse().unwrap(),
            name: name.into(),
        });
    let (mode, verb) = match words[0].split_once(['?', '/']) {
        Some(("", verb)) => (Mode::IfNeeded, verb),
        Some((number, verb)) => (Mode::Either(number.parse().unwrap()), verb),
        None => (Mode::Always, words[0]),
    };
    let cells: Vec<&str> = words
        .get(2)
        .map_or(vec![""], |names| names.split('|').collect());
    let mut actions = Vec::new();
    for (route, cell) in (1..).map(RouteNo).zip(&cells) {
        for (index, name) in cell.split(',').enumerate().filter(|(_, name)| *name != "-") {
            let (part, routes) = match cells.len() {
                1 => (Part::Text { line }, (1..=columns).map(RouteNo).collect()),
                _ => (Part::Value { line, route }, vec![route]),
            };
            let is_legible = name != "#";
            actions.push(Action {
                routes,
                only_tracks: Vec::new(),
                clause: line as u16 + 1,
                verb: if is_legible {
                    verb.parse().unwrap()
                } else {
                    Verb::NotUnderstood
                },
                actor: Some(Party::new(actor)),
                device: (words.get(1).filter(|_| is_legible))
                    .map(|kind| device(kind, name, Some(actor))),
                printed: None,
                state: words.get(3).map(|state| state.parse().unwrap()),
                party: party.clone(),
                place: place.clone(),
                lost: None,
                works_signal: words.get(1) == Some(&"seinhandel"),
                condition: None,
                content: None,
                noun: None,
                mode,
                status: Status::Read,
                source: source(part, index),
            });
        }
    }
    actions
}

fn source(part: Part, index: usize) -> Source {
    let (start, end) = (index, index + 1);
    let span = Span { start, end };
    Source { part, span }
}

fn add_step(procedure: &mut Procedure, line: &str) {
    let (line, references) = line.split_once("=>").unwrap_or((line, ""));
    let (branch, line) = match line
        .strip_prefix('[')
        .and_then(|line| line.split_once("] "))
    {
        Some((number, line)) => (Some(BranchNo(number.parse().unwrap())), line),
        None => (None, line),
    };
    let (actor, clauses) = line.split_once(' ').unwrap();
    let label = (procedure.steps.len() + 1).to_string();
    let references = references
        .split_whitespace()
        .enumerate()
        .map(|(index, entry)| {
            let (post, step) = entry.trim_end_matches(')').split_once('(').unwrap();
            Reference {
                post: Party::new(post),
                step: Some(StepLabel::new(step)),
                source: source(Part::Partner { index }, 0),
            }
        });
    let clauses = clauses.split(';').enumerate();
    procedure.steps.push(Step {
        id: StepId::new(&label),
        label: Reading::added(label, Status::Read),
        branch,
        actions: (clauses.flat_map(|(line, c)| actions(c, actor, line, procedure.columns)))
            .collect(),
        references: references.collect(),
        ..Step::default()
    });
    if let Some(number) = branch.filter(|&n| procedure.branches.iter().all(|b| b.number != n)) {
        procedure.branches.push(Branch {
            number,
            heading: None,
            follows: None,
        });
    }
}

fn procedure(words: &[&str]) -> Procedure {
    let post = words.get(1).filter(|&&post| post != "-");
    let columns = words.get(2).map_or("", |tracks| tracks).split('|');
    let routes = (1..).zip(columns).map(|(number, name)| Route {
        number: RouteNo(number),
        name: name.into(),
        tracks: name.split_terminator(',').map(Track::new).collect(),
        via: None,
    });
    let routes: Vec<Route> = routes.collect();
    Procedure {
        id: ProcedureId::new(words[0]),
        style: if post.is_some() {
            Style::PerPost
        } else {
            Style::Joint
        },
        post: post.map(|&post| Reading::added(post, Status::Read)),
        columns: routes.len() as u16,
        movement: Some(Movement {
            kind: MovementKind::Arrival,
            place: "Elders".into(),
            via: Vec::new(),
            tracks: Vec::new(),
        }),
        routes,
        ..Procedure::default()
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

pub fn regulation(text: &str) -> Regulation {
    let mut regulation = Regulation::default();
    for line in lines(text) {
        let words: Vec<&str> = line.split_whitespace().collect();
        match words[0] {
            "==" => regulation.procedures.push(procedure(&words[1..])),
            "!" => regulation.rules.push(Rule {
                kind: words[1].parse().unwrap(),
                subject: device(words[2], words[3], None),
                object: device(words[4], words[5], None),
                unless_free: words.get(6).map(|kind| device(kind, words[7], None)),
                origin: None,
            }),
            _ => {
                if regulation.procedures.is_empty() {
                    regulation.procedures.push(procedure(&["a"]));
                }
                add_step(regulation.procedures.last_mut().unwrap(), line);
            }
        }
    }
    regulation
}

/// The errors and doubts, each as `severity code sheet:step reading>suggestion`.
pub fn summary(assessment: &Assessment) -> Vec<String> {
    let findings = assessment.findings.iter().map(|reported| &reported.finding);
    let line = |finding: &Finding| {
        let cell = finding.cell.as_ref().unwrap();
        let (sheet, step) = (&cell.procedure, cell.step.as_ref().unwrap());
        let change = finding
            .suggestion
            .as_ref()
            .map(|new| format!(" {}>{new}", finding.reading));
        let (severity, code) = (finding.severity, &finding.code);
        format!(
            "{severity} {code} {sheet}:{step}{}",
            change.unwrap_or_default()
        )
    };
    findings.filter(|f| f.needs_a_look()).map(line).collect()
}

pub fn verdicts(assessment: &Assessment) -> String {
    let verdicts = assessment.runs.iter().map(|run| run.verdict.to_string());
    verdicts.collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn check(text: &str, expected: &[&str]) -> Assessment {
    let assessment = assess(&regulation(text));
    assert_eq!(summary(&assessment), expected, "{:#?}", assessment.findings);
    assessment
}

#[track_caller]
pub fn check_runs(text: &str) {
    let runs = check(text, &[]).runs;
    assert!(
        runs.iter().all(|run| run.verdict == Verdict::Runs),
        "{runs:?}"
    );
}

/// The first station gives one finding, with this code, and the second none.
#[track_caller]
pub fn check_law(code: &str, fires: &str, holds: &str) {
    check_runs(holds);
    let assessment = assess(&regulation(fires));
    let findings: Vec<_> = assessment.findings.iter().map(|r| &r.finding).collect();
    let codes: Vec<_> = findings
        .iter()
        .map(|finding| finding.code.as_str())
        .collect();
    assert_eq!(codes, [code], "{findings:#?}");
    let fails = assessment
        .runs
        .iter()
        .any(|run| run.verdict == Verdict::Fails);
    assert_eq!(fails, findings[0].severity == Severity::Error);
}

/// The steps run, but break this law when step `number` and the next change places.
#[track_caller]
pub fn check_order(code: &str, steps: &str, number: usize) {
    let mut swapped: Vec<&str> = lines(steps).collect();
    swapped.swap(number - 1, number);
    check_law(code, &swapped.join("\n"), steps);
}
