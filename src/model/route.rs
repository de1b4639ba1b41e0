//! Judges each route by itself, before its partners join in.

use std::collections::{BTreeMap, BTreeSet};

use super::diagnosis::{self, Draft, Fault, OtherRoutes, Proposals};
use super::findings::{self, FindingKey, Subject};

use super::op::{Force, Op, SheetNo, TrackColumn};
use super::outcome::Verdict;
use super::path::{self, JudgedPath, Path, TooManyPaths};
use super::station::Station;
use crate::domain::codes::Wording;
use crate::domain::regulation::{Finding, Kind, Part, Style, Verb};
use crate::domain::wording::sheet;

/// A route with more operations than this on one path is incomplete.
pub const MAX_OPERATIONS: usize = 2000;

#[derive(Default)]
pub struct Routes<'a> {
    pub judged: BTreeMap<TrackColumn, Vec<JudgedPath<'a>>>,
    pub findings: Vec<Finding>,
    pub proposals: Proposals,
}

impl<'a> Routes<'a> {
    pub fn judge(station: &Station<'a>) -> Self {
        let mut routes = Self::default();
        let mut chains = chains(station);
        // Called sheets come before their callers. Sheets that call each other come last.
        while !chains.is_empty() {
            let waiting: BTreeSet<SheetNo> = chains.iter().flatten().copied().collect();
            let is_ready = |chain: &Vec<SheetNo>| {
                let mut called = chain.iter().flat_map(|&s| path::called(station, s));
                !called.any(|sheet| waiting.contains(&sheet))
            };
            let (mut ready, mut later): (Vec<_>, Vec<_>) = chains.into_iter().partition(is_ready);
            if ready.is_empty() {
                std::mem::swap(&mut ready, &mut later);
            }
            ready.iter().for_each(|c| routes.judge_chain(station, c));
            chains = later;
        }
        routes
    }

    pub fn of(&self, column: TrackColumn) -> &[JudgedPath<'a>] {
        self.judged.get(&column).map_or(&[], Vec::as_slice)
    }

    fn judge_chain(&mut self, station: &Station<'a>, chain: &[SheetNo]) {
        let Some(&first) = chain.first() else { return };
        let (mut tried, mut other_routes) = (Vec::new(), OtherRoutes::default());
        for column in station.columns(first) {
            let columns: Vec<TrackColumn> =
                (chain.iter().flat_map(|&sheet| station.columns(sheet)))
                    .filter(|other| other.route == column.route)
                    .collect();
            for path in self.paths(station, &columns) {
                let faults = diagnosis::faults(station, &path.ops);
                other_routes.add(&path.ops, &faults);
                tried.push((columns.clone(), path, faults));
            }
        }
        let (mut findings, mut drafts) = (Vec::new(), BTreeMap::new());
        for (columns, path, faults) in tried {
            let judged = judge_path(
                station,
                path,
                faults,
                &other_routes,
                &mut findings,
                &mut drafts,
            );
            findings.extend(stops_in_sequel(station, &judged));
            for column in columns {
                self.judged.entry(column).or_default().push(judged.clone());
            }
        }
        for mut finding in findings::merged(findings) {
            if !suggestion_suits_its_cell(station, &finding) {
                finding.suggestion = None;
            }
            if let Some(drafts) = drafts.get(&findings::key(&finding))
                && finding.suggestion.is_none()
            {
                diagnosis::propose(&mut finding, drafts, &mut self.proposals);
            }
            self.findings.push(finding);
        }
    }

    fn paths(&self, station: &Station<'a>, columns: &[TrackColumn]) -> Vec<Path<'a>> {
        let fits = |paths: &Vec<Path>| paths.iter().all(|path| path.ops.len() <= MAX_OPERATIONS);
        let mut printed = columns.iter().flat_map(|&column| station.printed(column));
        let paths = match printed.clone().count() <= MAX_OPERATIONS {
            true => path::paths(station, columns, &self.judged),
            false => Err(TooManyPaths),
        };
        let mut paths = paths.ok().filter(fits).unwrap_or_else(|| {
            let flaws = printed
                .next()
                .map(|op| Subject::of(op).finding(Wording::TooLarge, &[]));
            vec![Path {
                flaws: flaws.into_iter().collect(),
                ..Path::default()
            }]
        });
        paths.iter_mut().for_each(|p| leave_to_partners(station, p));
        paths
    }
}

/// The sheets, each with its sequel if it has one.
fn chains(station: &Station) -> Vec<Vec<SheetNo>> {
    let mut chains: BTreeMap<SheetNo, Vec<SheetNo>> =
        (station.sheets().map(|(sheet, _)| (sheet, vec![sheet]))).collect();
    for (sheet, procedure) in station.sheets() {
        let sequel = procedure.sequel.as_ref().and_then(|id| station.find(id));
        let is_single = |sheet| chains.get(&sheet).is_some_and(|chain| chain.len() == 1);
        if let Some(sequel) = sequel.filter(|&s| s != sheet && is_single(s) && is_single(sheet))
            && station.sheet(sequel).columns == procedure.columns
        {
            chains.remove(&sequel);
            chains.insert(sheet, vec![sheet, sequel]);
        }
    }
    chains.into_values().collect()
}

/// Tells the sheet of a pair on which nothing was found why it does not run.
fn stops_in_sequel(station: &Station, judged: &JudgedPath) -> Option<Finding> {
    let there = judged.stop.as_ref()?.cell.as_ref()?;
    let mut sites = judged.path.ops.iter().map(Op::own_site);
    let site = sites.find(|site| site.procedure.id != there.procedure)?;
    let stopped = station.sheet(station.find(&there.procedure)?);
    let holes = [("sheet", &sheet(stopped))];
    Some(Finding {
        related: Some(there.clone()),
        ..Subject::part(site, Part::Label).finding(Wording::SequelStops, &holes)
    })
}

/// A post's sheet may mention a signal that another post clears, or a key that another post
/// hands it. Alone it cannot be judged on those.
fn leave_to_partners<'a>(station: &Station<'a>, path: &mut Path<'a>) {
    let Some(site) = path.ops.first().map(|op| op.site) else {
        return;
    };
    if site.procedure.style != Style::PerPost {
        return;
    }
    let is_foreign = |op: &Op, ops: &[Op]| match (station.item(op), op.device) {
        (Some(item), Some(id)) if item.kind() == Kind::Signal => {
            let clears = |other: &Op| {
                (other.verb == Verb::Clear && other.device == op.device)
                    || station.is(other, |handel| handel.signal == Some(id))
            };
            !ops.iter().any(clears) && station.at_another_post(site.procedure, clears)
        }
        (Some(item), _) if item.kind() == Kind::Key => {
            let moves = |other: &Op| {
                matches!(other.verb, Verb::Take | Verb::Insert)
                    && station.is(other, |key| key.ring == item.ring)
            };
            op.verb != Verb::RequireKey && station.at_another_post(site.procedure, moves)
        }
        _ => false,
    };
    for at in 0..path.ops.len() {
        if is_foreign(&path.ops[at], &path.ops) {
            let is_key = station.is(&path.ops[at], |item| item.kind() == Kind::Key);
            path.ops[at].force = if is_key {
                Force::Shared
            } else {
                Force::Ignored
            };
        }
    }
}

fn judge_path<'a>(
    station: &Station<'a>,
    path: Path<'a>,
    faults: Vec<Fault<'a>>,
    other_routes: &OtherRoutes,
    findings: &mut Vec<Finding>,
    drafts: &mut BTreeMap<FindingKey, Vec<Draft<'a>>>,
) -> JudgedPath<'a> {
    let suspects = faults.iter().filter_map(|fault| fault.op.device).collect();
    let (adjusted, explanations) = diagnosis::explain(station, &path.ops, faults, other_routes);
    let diagnoses = diagnosis::diagnose(station, &path.ops, explanations);
    let end = path.ops.len();
    let errors = diagnoses.iter().flat_map(|diagnosis| {
        let errors = diagnosis.cured.iter().filter(|fault| fault.is_error());
        let place = |fault: &Fault| {
            if fault.law.is_final() {
                end
            } else {
                fault.op.serial
            }
        };
        errors.map(move |fault| (place(fault).min(end), diagnosis.findings.first()))
    });
    let gap = (path.ops.iter()).position(|op| op.is_gap() && op.force != Force::Ignored);
    let (verdict, reach, stop) = match (errors.min_by_key(|error| error.0), gap, path.flaws.first())
    {
        (Some((reach, finding)), ..) => (Verdict::Fails, reach, finding.cloned()),
        (None, Some(gap), flaw) => {
            let unread = || Subject::of(&path.ops[gap]).finding(Wording::NotExecuted, &[]);
            (
                Verdict::Incomplete,
                gap,
                flaw.cloned().or_else(|| Some(unread())),
            )
        }
        (None, None, Some(flaw)) => (Verdict::Incomplete, end, Some(flaw.clone())),
        // A scrambled sheet, or one on which nothing is done.
        (None, None, None) if !path.ops.iter().any(|op| op.verb.is_typed()) => {
            (Verdict::Incomplete, 0, None)
        }
        (None, None, None) => (Verdict::Runs, end, None),
    };
    for diagnosis in diagnoses {
        if let Some((finding, draft)) = diagnosis.findings.first().zip(diagnosis.draft) {
            drafts
                .entry(findings::key(finding))
                .or_default()
                .push(draft);
        }
        findings.extend(diagnosis.findings);
    }
    findings.extend(path.flaws.iter().cloned());
    JudgedPath {
        path,
        adjusted,
        verdict,
        reach,
        stop,
        suspects,
    }
}

/// A cell may span several routes. What is put in it must have mended them all.
fn suggestion_suits_its_cell(station: &Station, finding: &Finding) -> bool {
    let Some(cell) = finding
        .cell
        .as_ref()
        .filter(|_| finding.suggestion.is_some())
    else {
        return true;
    };
    let actions = station
        .regulation
        .step(cell)
        .into_iter()
        .flat_map(|step| &step.actions);
    let mut served = actions
        .filter(|action| {
            (action.source.part, Some(action.source.span)) == (cell.part, finding.span)
        })
        .flat_map(|action| &action.routes);
    served.all(|route| finding.routes.contains(route))
}
