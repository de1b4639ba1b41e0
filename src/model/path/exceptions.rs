//! The steps and lines that a call leaves out: "behalve de handelingen 1, 2 en 9 (2e regel)".

use crate::domain::codes::Wording;
use crate::domain::message::{fill, joined, plain};
use crate::domain::regulation::{Call, Exception, Finding, Message, Part, Procedure, Target};
use crate::model::findings::Subject;
use crate::model::op::Op;
use crate::model::station::Station;
use crate::model::wording;

const NO_SUCH_STEP: [&str; 2] = [
    "{sheet} has no step {step}, and ends with {last}",
    "{sheet} heeft geen handeling {step} en eindigt met {last}",
];
const NO_SUCH_LINE: [&str; 2] = [
    "step {step} of {sheet} has no line {line}",
    "handeling {step} van {sheet} heeft geen regel {line}",
];

/// Which printed line of its step each action is on. Where the lines have been run together,
/// each clause counts as one.
fn line_of(op: &Op) -> Option<u16> {
    let line = |part| match part {
        Part::Text { line } | Part::Value { line, .. } => line,
        _ => 0,
    };
    let action = op.action?;
    match (op.site.step.actions.iter()).any(|other| line(other.source.part) > 0) {
        true => u16::try_from(line(action.source.part) + 1).ok(),
        false => Some(action.clause),
    }
}

pub fn is_excepted(op: &Op, target: &Target) -> bool {
    target.exceptions.iter().any(|exception| {
        exception.step.as_str() == op.own_site().label()
            && (exception.lines.is_empty()
                || line_of(op).is_some_and(|line| exception.lines.contains(&line)))
    })
}

/// One doubt for all the exceptions that name a step or a line which a called sheet does not have.
pub fn misfits(station: &Station, call: &Call, subject: &Subject) -> Option<Finding> {
    let mut lacks = Vec::new();
    for target in &call.targets {
        if let Some(called) = station.find(&target.procedure) {
            let exceptions = target.exceptions.iter();
            lacks.extend(exceptions.filter_map(|it| lack(station.sheet(called), it)));
        }
    }
    let holes = [("it", &joined(&lacks, "; "))];
    (!lacks.is_empty()).then(|| subject.finding(Wording::CallException, &holes))
}

fn lack(called: &Procedure, exception: &Exception) -> Option<Message> {
    let step = (called.steps.iter()).find(|step| step.id.as_str() == exception.step.as_str());
    let (template, line) = match step {
        None => (NO_SUCH_STEP, 0),
        Some(step) => {
            let clauses = step.actions.iter().map(|action| action.clause).max();
            let line = exception.lines.iter().find(|&&line| Some(line) > clauses)?;
            (NO_SUCH_LINE, *line)
        }
    };
    let holes = [
        ("sheet", &wording::sheet(called)),
        ("step", &plain(&exception.step)),
        ("line", &plain(line)),
        ("last", &plain(called.steps.last()?.plain_label())),
    ];
    Some(fill(template, &holes))
}
