//! Corrections on small transcripts of an invented station.

mod amendments;
mod answers;
mod merging;
mod properties;
mod status;
mod structure;
mod survival;

use super::*;
use crate::domain::regulation::{Line, Procedure, StepId};
use crate::interpret::reconstruct;
use crate::model::assess;
use crate::read::input::transcript_sheet;

const ARRIVAL: &str = "\
Station Veldhorst\t\tPost K\t\tMedewerking met:
van Zandweer op de sporen 41 en 42\t\t\t\t
\tbij aankomst op spoor\t41\t42\t
1\tK legt handel om in veld\t61, 62\t63\t
2\tK legt krukje om in veld\t52L\t52R\t
3\tK legt krukje om in veld 54\t\t\t
4\tK legt krukje normaal in veld 54\t\t\t
5\tK legt krukje normaal in veld\t52L\t58R\t
6\tK legt handel normaal in veld\t62, 61\t63\t

";

const DEPARTURE: &str = "\
Station Veldhorst\t\tPost K\t\tMedewerking met:
naar Zandweer van de sporen 41 en 42\t\t\t\t
\tbij vertrek van spoor\t41\t42\t
1\tK legt handel om in veld\t64\t65\t
2\tK legt krukje om in veld\t53L\t53R\t
3\tK legt krukje normaal in veld\t53L\t53R\t
4\tK legt handel normaal in veld\t64\t65\t

";

fn read(text: &str) -> Regulation {
    reconstruct("veldhorst", &[transcript_sheet(text)])
}

/// A document, and the corrections made in it so far.
struct Fixture {
    as_read: Regulation,
    corrections: Corrections,
}

impl Fixture {
    fn on(text: &str) -> Self {
        Self {
            as_read: read(text),
            corrections: Corrections::default(),
        }
    }

    fn shown(&self) -> Regulation {
        self.corrections.apply(&self.as_read)
    }

    fn decide(
        &mut self,
        decision: impl FnOnce(&mut Session) -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        let shown = self.shown();
        let signature = Signature::now(Some("Tester"), "");
        decision(&mut Session::new(
            &mut self.corrections,
            &self.as_read,
            (&shown, &assess(&shown)),
            signature,
        ))
    }

    /// `place` is the procedure's index, the step's id and the cell's name.
    fn attempt(
        &mut self,
        place: (usize, &str, &str),
        change: Change,
        text: &str,
    ) -> Result<(), Refusal> {
        let address = Address {
            procedure: self
                .shown()
                .procedures
                .get(place.0)
                .map(|procedure| procedure.id.clone()),
            step: Some(place.1)
                .filter(|step| !step.is_empty())
                .map(StepId::new),
            slot: place.2.parse().unwrap(),
        };
        self.decide(|session| {
            session.edit(&Edit {
                address,
                change,
                text: text.into(),
                finding: None,
            })
        })
    }

    #[track_caller]
    fn change(mut self, place: (usize, &str, &str), change: Change, text: &str) -> Self {
        self.attempt(place, change, text).unwrap();
        self
    }

    /// The corrections, through their file, on another reading of the document.
    fn on_another(&self, text: &str) -> Regulation {
        Corrections::parse(&self.corrections.to_csv())
            .unwrap()
            .apply(&read(text))
    }
}

/// The header and the steps, one on each line.
fn outline(procedure: &Procedure) -> Vec<String> {
    let lines = |lines: &[Line]| {
        let lines = lines
            .iter()
            .map(|line| change::describe_line(line, procedure.columns));
        lines.collect::<Vec<_>>().join(" / ")
    };
    let steps = procedure
        .steps
        .iter()
        .map(|step| format!("{} {}", step.id, lines(&step.lines)));
    std::iter::once(lines(&procedure.header))
        .chain(steps)
        .collect()
}

fn outlines(regulation: &Regulation) -> Vec<Vec<String>> {
    regulation.procedures.iter().map(outline).collect()
}

fn misfits(regulation: &Regulation) -> usize {
    regulation
        .findings
        .iter()
        .filter(|it| it.code.as_str() == "correction-misfit")
        .count()
}
