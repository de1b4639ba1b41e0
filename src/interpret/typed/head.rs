//! What the head of a procedure says: its movement, its routes and its sequel.

use super::remarks;
use crate::domain::regulation::{
    Finding, Line, Movement, Part, Procedure, Route, RouteNo, Severity, Status, Step, StepLabel,
    Track,
};
use crate::interpret::grammar::{self, Caption, plain};
use crate::interpret::prose::passages::without_marks;
use crate::interpret::tables::labels;

pub fn derive_routes(procedure: &mut Procedure) {
    let titled = procedure
        .title
        .as_ref()
        .and_then(|title| grammar::movement(without_marks(title.meant())));
    let captioned =
        procedure
            .header
            .iter()
            .find_map(|tier| match grammar::caption(tier.text.meant())? {
                Caption::Tracks(kind) => Some(Movement {
                    kind,
                    place: String::new(),
                    via: Vec::new(),
                    tracks: Vec::new(),
                }),
                Caption::Via => None,
            });
    procedure.movement = titled.or(captioned);
    procedure.routes = procedure
        .route_numbers()
        .map(|number| route(procedure, number))
        .collect();
}

fn route(procedure: &Procedure, number: RouteNo) -> Route {
    let is_via = |tier: &&Line| grammar::caption(tier.text.meant()) == Some(Caption::Via);
    let cell = |tier: &Line| tier.value(number).map(|value| plain(value.reading.meant()));
    let printed = procedure
        .header
        .iter()
        .rev()
        .filter(|tier| !is_via(tier))
        .find_map(cell);
    let via = procedure.header.iter().filter(is_via).find_map(cell);
    let (titled, ways) = procedure
        .movement
        .as_ref()
        .map_or((&[][..], &[][..]), |m| (&m.tracks, &m.via));
    let in_title = match titled {
        all if procedure.columns <= 1 => all,
        all if all.len() == usize::from(procedure.columns) => all
            .get(usize::from(number.0) - 1..usize::from(number.0))
            .unwrap_or_default(),
        _ => &[],
    };
    let tracks = printed
        .as_deref()
        .and_then(grammar::tracks)
        .unwrap_or_else(|| in_title.to_vec());
    let listed: Vec<&str> = tracks.iter().map(Track::as_str).collect();
    let name = if listed.is_empty() {
        printed.unwrap_or_default()
    } else {
        listed.join(", ")
    };
    let via = via
        .as_deref()
        .and_then(grammar::tracks)
        .and_then(|mut tracks| tracks.pop());
    Route {
        number,
        name: via.as_ref().map_or(name.clone(), |via| {
            format!("{name} over {via}").trim().to_owned()
        }),
        tracks,
        via: via.or_else(|| ways.first().filter(|_| ways.len() == 1).cloned()),
    }
}

pub fn link_sequels(procedures: &mut [Procedure]) {
    for index in 0..procedures.len() {
        let title = |at: usize| {
            procedures
                .get(at)?
                .title
                .as_ref()
                .map(|title| title.meant())
        };
        let is_undone = title(index)
            .zip(title(index + 1))
            .is_some_and(|(first, second)| grammar::undoes(first, second));
        procedures[index].sequel = is_undone.then(|| procedures[index + 1].id.clone());
    }
}

/// A scrambled sheet is one cause: it gets one doubt, at the first step that has lost its devices.
pub fn as_one_doubt(procedure: &Procedure, findings: &mut Vec<Finding>) {
    let is_loss = |finding: &&mut Finding| remarks::LOSSES.contains(&finding.code);
    findings
        .iter_mut()
        .filter(is_loss)
        .for_each(|loss| loss.severity = Severity::Note);
    let has_lost = |step: &&Step| {
        step.actions
            .iter()
            .any(|action| action.lost.is_some() || !action.verb.is_typed())
    };
    let first = procedure.steps.iter().find(has_lost);
    let cell = procedure.cell(first, first.map_or(Part::Title, |_| Part::Label));
    findings.push(remarks::scrambled().at(cell));
}

/// What is amiss with the procedure as a whole, and with its numbering.
pub fn findings(procedure: &Procedure) -> Vec<Finding> {
    let mut found = Vec::new();
    let mut report = |finding, step, part| {
        found.push(remarks::about(
            finding,
            procedure.cell(step, part),
            procedure,
        ))
    };
    if procedure.title.is_none() {
        report(remarks::title_missing(), None, Part::Title);
    }
    if let Some(post) = procedure
        .post
        .as_ref()
        .filter(|post| matches!(post.status, Status::Inferred | Status::Repaired))
    {
        report(remarks::post_inferred(&post.text), None, Part::Post);
    }

    let mut before = StepLabel::new("0");
    for step in &procedure.steps {
        let label = step.plain_label();
        let Some(number) = labels::number(label.as_str()) else {
            continue;
        };
        if label == before {
            report(remarks::step_repeated(&label), Some(step), Part::Label);
        } else if !labels::follows(before.as_str(), label.as_str())
            && labels::number(before.as_str()) != Some(number)
        {
            report(
                remarks::step_missing(&before, &label),
                Some(step),
                Part::Label,
            );
        }
        before = label;
    }
    found
}
