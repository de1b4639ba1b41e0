//! Proposes the sentences of steps that have kept only their values.
//!
//! A sister sheet supplies them if it has as many steps between the same two others, and this
//! sheet's values bear them out: what they set is restored, and nothing else.

use std::collections::BTreeMap;

use crate::domain::message::{fill, plain};
use crate::domain::regulation::{
    Action, Code, Finding, Kind, Part, Procedure, Reading, Regulation, RouteNo, Status, Step, Verb,
};
use crate::interpret::step_meaning;
use crate::model::findings;
use crate::model::op::own_post;
use crate::model::wording;

const FROM_SISTER: [&str; 2] = [
    "the suggestion is step {step} of {sheet}, which stands in the same place there and fits these values",
    "het voorstel is handeling {step} van {sheet}, die daar op dezelfde plaats staat en bij deze waarden past",
];

/// A sister's step, in the words of the sheet that lacks them.
struct Borrowed<'a> {
    /// The index of the step that it is for.
    at: usize,
    sister: &'a Procedure,
    step: &'a Step,
    text: String,
    actions: Vec<Action>,
}

/// Gives the findings about lost sentences their suggestions.
pub fn suggest_sentences(regulation: &Regulation, findings: &mut [Finding]) {
    let is_about_one = |finding: &Finding| finding.code == Code::TextMissing;
    if regulation.provenance.facts_only || !findings.iter().any(is_about_one) {
        return;
    }
    for own in regulation.procedures.iter().filter(|it| !it.scrambled) {
        for lent in agreed(regulation, own).unwrap_or_default() {
            let cell = Some(own.cell(own.steps.get(lent.at), Part::Text { line: 0 }));
            for finding in (findings.iter_mut()).filter(|it| is_about_one(it) && it.cell == cell) {
                let holes = [
                    ("step", &plain(lent.step.plain_label())),
                    ("sheet", &wording::sheet(lent.sister)),
                ];
                findings::add_sentence(finding, &fill(FROM_SISTER, &holes));
                finding.suggestion = Some(lent.text.clone());
                finding.related = Some(lent.sister.cell(Some(lent.step), Part::Label));
            }
        }
    }
}

fn has_lost_sentence(step: &Step) -> bool {
    matches!(&step.lines[..], [line] if line.text.meant().is_empty() && !line.values.is_empty())
}

/// What a step does, without its numbers.
fn outline(actions: &[Action]) -> Option<(Verb, Option<Kind>)> {
    let action = actions.iter().find(|it| it.verb.is_typed())?;
    let kind = action.device.as_ref().map(|it| it.kind).or(action.lost);
    Some((action.verb, kind))
}

/// What every sister that fits has in the places of the lost sentences.
fn agreed<'a>(regulation: &'a Regulation, own: &Procedure) -> Option<Vec<Borrowed<'a>>> {
    own.steps.iter().find(|step| has_lost_sentence(step))?;
    let kind = |it: &Procedure| it.movement.as_ref().map(|movement| movement.kind);
    let mut fitting = (regulation.procedures.iter())
        .filter(|it| it.id != own.id && (it.style, kind(it)) == (own.style, kind(own)))
        .filter_map(|sister| borrowed(own, sister))
        .filter(|lent| is_balanced(own, lent));
    let first = fitting.next()?;
    let outlines = |lent: &[Borrowed]| Vec::from_iter(lent.iter().map(|it| outline(&it.actions)));
    (fitting.all(|other| outlines(&other) == outlines(&first))).then_some(first)
}

fn borrowed<'a>(own: &Procedure, sister: &'a Procedure) -> Option<Vec<Borrowed<'a>>> {
    let beside = |sheet: &Procedure, start: usize, length: usize| {
        let places = [start.checked_sub(1), Some(start + length)];
        places.map(|at| Some(outline(&sheet.steps.get(at?)?.actions)))
    };
    let (mut lent, mut start) = (Vec::new(), 0);
    for run in (own.steps).chunk_by(|a, b| has_lost_sentence(a) == has_lost_sentence(b)) {
        if has_lost_sentence(&run[0]) {
            let mut places = (0..=sister.steps.len().checked_sub(run.len())?)
                .filter(|&at| beside(sister, at, run.len()) == beside(own, start, run.len()));
            let place = places.next().filter(|_| places.next().is_none())?;
            for (at, step) in (start..).zip(&sister.steps[place..place + run.len()]) {
                lent.push(reworded(own, at, sister, step)?);
            }
        }
        start += run.len();
    }
    Some(lent)
}

/// The sister's sentence for this post, if it takes this step's values.
fn reworded<'a>(
    own: &Procedure,
    at: usize,
    sister: &'a Procedure,
    step: &'a Step,
) -> Option<Borrowed<'a>> {
    let [line] = &step.lines[..] else {
        return None;
    };
    let text = match (line.text.meant().split_once(' '), own_post(own)) {
        (Some((subject, rest)), Some(post)) if Some(subject) == own_post(sister) => {
            format!("{post} {rest}")
        }
        _ => line.text.meant().to_owned(),
    };
    let mut mended = own.steps[at].clone();
    mended.lines[0].text = Reading::added(&text, Status::Inferred);
    let (actions, _, unread) = step_meaning(own, &mended);
    let takes_values = |it: &Action| matches!(it.source.part, Part::Value { .. });
    (unread == 0 && !actions.is_empty() && actions.iter().all(takes_values)).then_some(Borrowed {
        at,
        sister,
        step,
        text,
        actions,
    })
}

/// On each route, every lever that the new sentences work goes back as often as it goes over.
fn is_balanced(own: &Procedure, lent: &[Borrowed]) -> bool {
    let new = || lent.iter().flat_map(|it| &it.actions);
    let printed = own.steps.iter().flat_map(|step| &step.actions);
    let mut throws: BTreeMap<(RouteNo, _), i32> = BTreeMap::new();
    for action in printed.chain(new()) {
        let throw = match action.verb {
            Verb::Reverse => 1,
            Verb::Restore => -1,
            _ => continue,
        };
        for &route in &action.routes {
            *throws.entry((route, &action.device)).or_default() += throw;
        }
    }
    new().filter(|it| !it.verb.is_check()).all(|action| {
        let mut left = (action.routes.iter()).filter_map(|&it| throws.get(&(it, &action.device)));
        left.all(|&throws| throws == 0)
    })
}
