//! The paths through a route: its branches, conditions, alternatives, tracks and calls, spelled out.

mod conditions;
mod exceptions;

use std::collections::BTreeMap;

use super::findings::Subject;
use super::inventory::DeviceId;
use super::laws;
use super::op::{Force, Op, SheetNo, StepSite, TrackColumn};
use super::outcome::Verdict;

use super::station::Station;
use crate::domain::codes::Wording;
use crate::domain::regulation::{Branch, BranchNo, Call, Finding, Kind, Procedure, Track, Verb};
use crate::domain::wording;
use exceptions::{is_excepted, misfits};

/// A route with more paths than this is incomplete.
pub const MAX_PATHS: usize = 256;

#[derive(Clone, Default)]
pub struct Path<'a> {
    /// The choices that make it.
    pub choices: Vec<String>,
    /// The one track of its column that it is for, where a footnote tells them apart.
    pub track: Option<&'a Track>,
    pub ops: Vec<Op<'a>>,
    /// Why it cannot be vouched for, whatever the laws say.
    pub flaws: Vec<Finding>,
}

impl<'a> Path<'a> {
    fn choosing(&self, choice: String, keep: impl Fn(&Op<'a>) -> bool) -> Self {
        let mut path = self.clone();
        path.choices.extend((!choice.is_empty()).then_some(choice));
        path.ops.retain(keep);
        path
    }
}

/// One path, judged.
#[derive(Clone)]
pub struct JudgedPath<'a> {
    pub path: Path<'a>,
    /// The path with the changes after which it runs, as far as they were found.
    pub adjusted: Vec<Op<'a>>,
    pub verdict: Verdict,
    /// How many operations of the printed path can be executed.
    pub reach: usize,
    /// Why it does not run.
    pub stop: Option<Finding>,
    /// The devices that it breaks a law with.
    pub suspects: Vec<DeviceId>,
}

pub struct TooManyPaths;

type Paths<'a> = Result<Vec<Path<'a>>, TooManyPaths>;

fn split<'a>(paths: Vec<Path<'a>>, into: impl Fn(Path<'a>) -> Vec<Path<'a>>) -> Paths<'a> {
    let paths: Vec<Path> = paths
        .into_iter()
        .flat_map(into)
        .take(MAX_PATHS + 1)
        .collect();
    (paths.len() <= MAX_PATHS)
        .then_some(paths)
        .ok_or(TooManyPaths)
}

/// Every path through these columns, taken one after the other. `judged` has the called sheets.
pub fn paths<'a>(
    station: &Station<'a>,
    columns: &[TrackColumn],
    judged: &BTreeMap<TrackColumn, Vec<JudgedPath<'a>>>,
) -> Paths<'a> {
    let printed = columns.iter().flat_map(|&column| station.printed(column));
    let whole = Path {
        ops: printed.copied().collect(),
        ..Path::default()
    };
    let callers: Vec<StepSite> = (whole.ops.iter().filter(|op| op.action.is_none()))
        .map(|op| op.site)
        .collect();
    let conditions = conditions::conditions(&whole.ops);
    let mut paths = split(split(vec![whole], by_track)?, by_alternative)?;
    for column in columns {
        let procedure = station.sheet(column.sheet);
        for branch in procedure.branches.iter().filter(|b| b.follows.is_none()) {
            paths = split(paths, |path| by_branch(&path, procedure, branch))?;
        }
    }
    for condition in conditions {
        paths = split(paths, |path| by_condition(station, path, condition))?;
    }
    for site in callers {
        for call in &site.step.calls {
            paths = split(paths, |path| by_target(station, judged, path, site, call))?;
        }
    }
    for path in &mut paths {
        path.ops = spelled_out(station, &path.ops);
        path.flaws.extend(laws::idle_actions(station, &path.ops));
    }
    Ok(paths)
}

fn by_track(path: Path) -> Vec<Path> {
    let is_limited = |op: &&Op| op.action.is_some_and(|a| !a.only_tracks.is_empty());
    let site = path.ops.iter().find(is_limited).map(|op| op.site);
    let tracks = site.map_or(&[][..], |site| tracks(site.procedure, site.column));
    if tracks.is_empty() {
        return vec![path];
    }
    let applies = |only: &[Track], track: &Track| match only.iter().any(|t| tracks.contains(t)) {
        true => only.contains(track),
        false => only.is_empty() || only.iter().any(|t| t.meets(track)),
    };
    let on = |track| Path {
        track: Some(track),
        ..path.choosing(format!("track {track}"), |op| {
            op.action.is_none_or(|a| applies(&a.only_tracks, track))
        })
    };
    tracks.iter().map(on).collect()
}

pub fn tracks(procedure: &Procedure, column: TrackColumn) -> &[Track] {
    let route = procedure.routes.iter().find(|r| r.number == column.route);
    route.map_or(&[], |route| &route.tracks)
}

/// "A resp. B" means the same choice in every step. Alternative checks are no choice.
fn by_alternative(path: Path) -> Vec<Path> {
    let choice = |op: &Op| op.alternative().filter(|_| !op.verb.is_check());
    let Some(last) = path.ops.iter().filter_map(choice).max() else {
        return vec![path];
    };
    let taking = |number: u8| {
        path.choosing(format!("alternative {number}"), |op| {
            let step = path.ops.iter().filter(|other| other.same_step(op));
            choice(op)
                .is_none_or(|own| Some(own) == step.filter_map(choice).max().min(Some(number)))
        })
    };
    (1..=last.max(1)).map(taking).collect()
}

fn by_branch<'a>(path: &Path<'a>, procedure: &Procedure, branch: &Branch) -> Vec<Path<'a>> {
    let mut tied: Vec<BranchNo> = vec![branch.number];
    for later in &procedure.branches {
        if later.follows.is_some_and(|earlier| tied.contains(&earlier)) {
            tied.push(later.number);
        }
    }
    let is_inside = |op: &Op| {
        std::ptr::eq(op.site.procedure, procedure)
            && op.site.step.branch.is_some_and(|b| tied.contains(&b))
    };
    let mut inside = path.ops.iter().filter(|op| is_inside(op));
    let Some(first) = inside.next() else {
        return vec![path.clone()];
    };
    let last = inside.next_back().unwrap_or(first);
    let steps = format!("steps {} to {}", first.site.label(), last.site.label());
    vec![
        path.choosing(format!("without {steps}"), |op| !is_inside(op)),
        path.choosing(format!("with {steps}"), |_| true),
    ]
}

fn by_condition<'a>(station: &Station, path: Path<'a>, condition: &str) -> Vec<Path<'a>> {
    let first = path.ops.iter().find(|op| op.condition() == Some(condition));
    let Some((first, ops)) = first.zip(conditions::without(station, &path.ops, condition)) else {
        return vec![path];
    };
    let choice = |holds| format!("the condition of step {} {holds}", first.site.label());
    vec![
        Path {
            ops,
            ..path.choosing(choice("does not hold"), |_| true)
        },
        path.choosing(choice("holds"), |_| true),
    ]
}

/// The sheets that a procedure calls.
pub fn called(station: &Station, sheet: SheetNo) -> Vec<SheetNo> {
    let steps = station.sheet(sheet).steps.iter();
    let calls = steps.filter(|s| !s.withdrawn).flat_map(|step| &step.calls);
    let targets = calls.flat_map(|call| &call.targets);
    (targets.filter_map(|target| station.find(&target.procedure))).collect()
}

/// A called sheet is performed as adjusted, and not judged on the devices that it has wrong, so that
/// its faults are not reported twice. Nor on its lamps, which the caller may have changed already.
fn by_target<'a>(
    station: &Station<'a>,
    judged: &BTreeMap<TrackColumn, Vec<JudgedPath<'a>>>,
    mut path: Path<'a>,
    site: StepSite<'a>,
    call: &'a Call,
) -> Vec<Path<'a>> {
    let Some(last) = (path.ops.iter()).rposition(|op| op.own_site().is_step(site.step)) else {
        return vec![path];
    };
    let subject = Subject::words(site, call.source);
    path.flaws.extend(misfits(station, call, &subject));
    let mut paths = Vec::new();
    for target in &call.targets {
        let sheet = station.find(&target.procedure);
        let columns = sheet.into_iter().flat_map(|sheet| station.columns(sheet));
        for column in
            columns.filter(|c| target.routes.is_empty() || target.routes.contains(&c.route))
        {
            for callee in judged.get(&column).into_iter().flatten() {
                let choice = format!("as {}, route {}", target.procedure, column.route);
                let mut path = path.choosing(choice, |_| true);
                let performed = callee.adjusted.iter().filter(|op| !is_excepted(op, target));
                let adopt = |op: &Op<'a>| Op {
                    call: Some((site, call)),
                    force: match op.force {
                        Force::Strict if station.is(op, |i| i.is_indicator()) => Force::Unjudged,
                        Force::Strict
                            if op.device.is_some_and(|id| callee.suspects.contains(&id)) =>
                        {
                            Force::Unjudged
                        }
                        force => force,
                    },
                    ..*op
                };
                path.ops.splice(last + 1..last + 1, performed.map(adopt));
                if callee.verdict != Verdict::Runs {
                    let sheet = wording::sheet(station.sheet(column.sheet));
                    path.flaws
                        .push(subject.finding(Wording::CallStops, &[("sheet", &sheet)]));
                }
                paths.push(path);
            }
        }
    }
    if paths.is_empty() {
        path.flaws.push(subject.finding(Wording::CallMissing, &[]));
        let gap = Op {
            verb: Verb::NotUnderstood,
            force: Force::Strict,
            call: Some((site, call)),
            ..Op::mark(site)
        };
        path.ops.insert(last + 1, gap);
        paths.push(path);
    }
    paths
}

/// Names what the sheet leaves to the reader: "the key", and "the krukjes concerned".
fn spelled_out<'a>(station: &Station<'a>, ops: &[Op<'a>]) -> Vec<Op<'a>> {
    let key = |op: &Op| {
        op.device
            .filter(|_| station.is(op, |i| i.kind() == Kind::Key))
    };
    let ring = |op: &Op| key(op).map(|id| station.inventory[id].ring);
    let mut spelled: Vec<Op> = Vec::with_capacity(ops.len());
    for (at, &op) in ops.iter().enumerate() {
        match (op.verb, op.device) {
            (Verb::Restore, None) => spelled.extend(still_over(&spelled, op)),
            (Verb::Take | Verb::Insert, None) => {
                let mut around = ops[..at].iter().rev().chain(&ops[at..]);
                let device = around.find_map(key);
                spelled.push(Op { device, ..op });
            }
            _ => {
                // The keys of one ring move with the first that is named.
                let mut step = spelled.iter().rev().take_while(|o| o.same_step(&op));
                let moved = ring(&op).is_some()
                    && (step.find(|o| o.verb != Verb::Fasten))
                        .is_some_and(|o| o.verb == op.verb && ring(o) == ring(&op));
                let force = if moved { Force::Ignored } else { op.force };
                spelled.push(Op { force, ..op });
            }
        }
    }
    for (serial, op) in spelled.iter_mut().enumerate() {
        op.serial = serial;
    }
    spelled
}

fn still_over<'a>(earlier: &[Op<'a>], restore: Op<'a>) -> Vec<Op<'a>> {
    let mut seen: Vec<Option<DeviceId>> = Vec::new();
    let mut restores = Vec::new();
    for op in earlier.iter().rev().filter(|op| op.post == restore.post) {
        if matches!(op.verb, Verb::Reverse | Verb::Restore) && !seen.contains(&op.device) {
            seen.push(op.device);
            let device = op.device;
            restores.extend((op.verb == Verb::Reverse).then_some(Op { device, ..restore }));
        }
    }
    // With nothing to restore it stays as it is printed, to be reported.
    restores.extend(restores.is_empty().then_some(restore));
    restores
}
