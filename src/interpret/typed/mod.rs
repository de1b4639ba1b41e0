//! Derives the typed layer of a regulation from its printed layer.

mod actions;
mod agreement;
mod calls;
mod device_names;
mod earlier;
mod head;
mod limits;
mod merge;
mod station;

pub use head::derive_routes;

use super::grammar::Vocabulary;
use super::tables::ids;
use super::{prose, remarks};
use crate::domain::regulation::{Action, Procedure, Reference, Regulation, Stage, Step};

/// Derives the typed layer, the step ids and the grammar's findings anew. The printed layer, and
/// the number and order of procedures and steps, stay as they are.
pub fn interpret(regulation: &mut Regulation) {
    Vocabulary::of(regulation).apply(|| derive(regulation));
}

fn derive(regulation: &mut Regulation) {
    regulation
        .findings
        .retain(|finding| finding.stage != Stage::Grammar);
    let mut called = Vec::new();
    for (index, procedure) in regulation.procedures.iter_mut().enumerate() {
        ids::name_steps(procedure);
        derive_routes(procedure);
        let mut findings = head::findings(procedure);
        let mut earlier = earlier::Earlier::default();
        for at in 0..procedure.steps.len() {
            let derived = actions::derive(
                procedure,
                &prose::as_in_a_table(procedure, &procedure.steps[at]),
            );
            findings.extend(derived.findings);
            called.extend(derived.calls.into_iter().map(|call| (index, at, call)));
            let step = &mut procedure.steps[at];
            (step.references, step.calls) = (derived.references, Vec::new());
            step.actions = earlier.resolve(derived.actions, !step.references.is_empty());
        }
        earlier.settle_mentions(procedure);
        earlier::name_by_later(procedure);
        earlier::settle_bridges(procedure);
        earlier::settle_signals(procedure);
        findings.extend(agreement::title_against_header(procedure));
        findings.extend(agreement::footnotes(procedure));
        if procedure.scrambled {
            head::as_one_doubt(procedure, &mut findings);
        }
        regulation.findings.append(&mut findings);
    }
    for (procedure, step, (callees, source)) in called {
        let call = calls::resolve(&regulation.procedures, procedure, &callees, source);
        regulation.procedures[procedure].steps[step]
            .calls
            .push(call);
    }
    head::link_sequels(&mut regulation.procedures);
    let chains =
        (regulation.procedures).chunk_by(|first, next| first.sequel.as_ref() == Some(&next.id));
    (regulation.findings).extend(chains.flat_map(agreement::restored_without_device));
    station::settle(regulation);
}

/// What one step says by itself, and how many things in it are not understood.
pub fn step_meaning(procedure: &Procedure, step: &Step) -> (Vec<Action>, Vec<Reference>, usize) {
    let derived = actions::derive(procedure, &prose::as_in_a_table(procedure, step));
    let actions = derived.actions.into_iter().map(|found| found.action);
    (
        actions.collect(),
        derived.references,
        derived.findings.len(),
    )
}

fn actions_of(procedure: &mut Procedure) -> impl DoubleEndedIterator<Item = &mut Action> {
    procedure
        .steps
        .iter_mut()
        .flat_map(|step| &mut step.actions)
}
