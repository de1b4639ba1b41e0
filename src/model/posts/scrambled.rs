//! What can still be said of a movement when one post's sheet is scrambled, or has lost its vensters.

use std::collections::{BTreeMap, BTreeSet};

use super::links::{self, StepRole};
use super::partners;
use crate::domain::codes::Wording;
use crate::domain::message::{fill, joined, plain};
use crate::domain::regulation::{Finding, Kind, Message, Part, Step};
use crate::model::op::{SheetNo, own_post};
use crate::model::route::MAX_OPERATIONS;
use crate::model::station::Station;

/// For each such sheet: on which tracks its partners hand a venster over with which step.
pub fn proven_by_partners(station: &Station) -> Vec<Finding> {
    let damaged = (station.sheets())
        .filter(|(_, sheet)| sheet.scrambled || sheet.steps.iter().any(has_lost_window));
    damaged.filter_map(|(it, _)| note(station, it)).collect()
}

fn has_lost_window(step: &Step) -> bool {
    (step.actions.iter()).any(|it| it.lost == Some(Kind::Venster))
}

fn note(station: &Station, sheet: SheetNo) -> Option<Finding> {
    let own = station.sheet(sheet);
    let mut proofs: BTreeMap<usize, Message> = BTreeMap::new();
    let posts = partners::posts_named(own).into_iter();
    let others = posts.flat_map(|post| partners::sheets(station, sheet, post));
    for number in others.filter(|&it| !station.sheet(it).scrambled) {
        let other = station.sheet(number);
        let is_legible = !own.scrambled && own.steps.len().max(other.steps.len()) <= MAX_OPERATIONS;
        let links = is_legible.then(|| links::links(station, sheet, number));
        for step in (other.steps.iter()).filter(|step| StepRole::of(step).is_window()) {
            let answers = |it: &Step| match &links {
                Some(links) => {
                    has_lost_window(it)
                        && (links.iter()).any(|[a, b]| a.site.is_step(it) && b.site.is_step(step))
                }
                None => refers(step, own_post(own), it) && refers(it, own_post(other), step),
            };
            let Some(at) = own.steps.iter().position(answers) else {
                continue;
            };
            let windows = step.actions.iter().filter(|it| it.device.is_some());
            let served: BTreeSet<_> = windows.flat_map(|it| &it.routes).collect();
            let routes = other.routes.iter().filter(|it| served.contains(&it.number));
            let tracks: Vec<&str> = routes.map(|it| it.name.as_str()).collect();
            let holes = [
                ("step", &plain(own.steps[at].label.meant())),
                ("tracks", &plain(tracks.join(" | "))),
                ("post", &plain(own_post(other)?)),
                ("there", &plain(step.label.meant())),
            ];
            let template = [
                "step {step} on track {tracks} (step {there} of {post})",
                "handeling {step} op spoor {tracks} (handeling {there} van {post})",
            ];
            if tracks.iter().any(|name| !name.is_empty()) {
                proofs.insert(at, fill(template, &holes));
            }
        }
    }
    let first = own.steps.get(*proofs.keys().next()?);
    let holes = [("it", &joined(proofs.values(), "; "))];
    Some(Finding::of(Wording::PartnersProve, &holes).at(own.cell(first, Part::Label)))
}

fn refers(from: &Step, post: Option<&str>, to: &Step) -> bool {
    (from.references.iter())
        .any(|it| Some(it.post.as_str()) == post && it.step == Some(to.plain_label()))
}
