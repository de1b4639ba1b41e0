//! Procedures, their routes and their steps.

use serde::{Deserialize, Serialize};

use super::{
    Action, Attestation, Call, CellRef, Part, Party, ProcedureId, Reading, Reference, RouteNo,
    SheetStatus, StepId, StepLabel, Track,
};
use crate::domain::origin::Origin;

/// One sheet with its continuation sheets.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Procedure {
    pub id: ProcedureId,
    pub style: Style,
    pub title: Option<Reading>,
    /// The post whose sheet this is: its abbreviation alone.
    pub post: Option<Reading>,
    pub sheets: Vec<SheetMark>,
    /// The number of track columns; 1 where there are none.
    pub columns: u16,
    /// The tiers of the track header: a caption such as "van sp", and the tracks.
    pub header: Vec<Line>,
    pub branches: Vec<Branch>,
    pub steps: Vec<Step>,
    pub footnotes: Vec<Footnote>,
    /// The values could not be put in their columns: no route of this procedure can be judged.
    pub scrambled: bool,
    /// Derived from the title.
    pub movement: Option<Movement>,
    /// Derived from the titles: the procedure that undoes this one, as closing undoes opening a
    /// bridge. The two run as one.
    pub sequel: Option<ProcedureId>,
    /// Derived from the header: one for each column.
    pub routes: Vec<Route>,
    /// What proofreaders have said, as far as it still holds.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub attestations: Vec<Attestation>,
}

named_enum! {
    #[derive(Default)]
    pub enum Style {
        /// One table for all posts.
        #[default]
        Joint,
        /// One table for each post.
        PerPost,
        /// Numbered or lettered steps without columns.
        List,
        /// Paragraphs under a heading. The labels are not printed: they count the paragraphs.
        Prose,
    }
}

/// The foot of a sheet.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SheetMark {
    pub number: Option<String>,
    pub year: Option<u16>,
    /// The wijzigingsblad that brought this sheet.
    pub amendment: Option<u16>,
    pub readings: Vec<Reading>,
}

/// What a title says.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Movement {
    pub kind: MovementKind,
    /// The neighbouring station or the siding; empty for a bridge without a name.
    pub place: String,
    /// The lines or tracks named with "over spoor".
    pub via: Vec<Track>,
    pub tracks: Vec<Track>,
}

named_enum! {
    pub enum MovementKind {
        Arrival,
        Departure,
        Siding,
        Bridge,
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Route {
    pub number: RouteNo,
    /// For people: the tracks, and the way if the header names one.
    pub name: String,
    /// Several where the column serves several tracks; none where the sheet does not say.
    pub tracks: Vec<Track>,
    pub via: Option<Track>,
}

/// A branch of a procedure, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct BranchNo(pub u16);

/// A run of steps that is taken or left out as a whole.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Branch {
    pub number: BranchNo,
    pub heading: Option<Reading>,
    /// This branch is taken exactly when that earlier one was.
    pub follows: Option<BranchNo>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Footnote {
    /// `*`, `**`, `N.B.`; empty for a remark among the steps.
    pub mark: String,
    pub reading: Reading,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step {
    pub id: StepId,
    /// Its text is the plain label.
    pub label: Reading,
    /// The actor's column, where the sheet has one.
    pub actor: Option<Reading>,
    pub lines: Vec<Line>,
    /// The column "Medewerking met".
    pub partners: Vec<Reading>,
    pub branch: Option<BranchNo>,
    /// Struck out: kept, and never executed.
    pub withdrawn: bool,
    /// Derived, in the order of the text.
    pub actions: Vec<Action>,
    /// Derived from `partners`.
    pub references: Vec<Reference>,
    /// Derived: all of these are performed.
    pub calls: Vec<Call>,
}

/// A piece of a step's text, with the per-track values that complete it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    pub text: Reading,
    /// From left to right, without overlap. The line does not apply to a route that has none.
    pub values: Vec<Value>,
}

/// A cell under one or more track columns.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Value {
    pub first: RouteNo,
    pub last: RouteNo,
    /// How the cell came to stand under these columns.
    pub placement: super::Status,
    pub reading: Reading,
}

impl Value {
    pub fn covers(&self, route: RouteNo) -> bool {
        (self.first..=self.last).contains(&route)
    }

    pub fn routes(&self) -> impl Iterator<Item = RouteNo> + use<> {
        (self.first.0..=self.last.0).map(RouteNo)
    }
}

impl Line {
    pub fn value(&self, route: RouteNo) -> Option<&Value> {
        self.values.iter().find(|value| value.covers(route))
    }

    pub fn value_mut(&mut self, route: RouteNo) -> Option<&mut Value> {
        self.values.iter_mut().find(|value| value.covers(route))
    }
}

fn line_reading(lines: &[Line], part: Part) -> Option<&Reading> {
    match part {
        Part::Text { line } => Some(&lines.get(line)?.text),
        Part::Value { line, route } => Some(&lines.get(line)?.value(route)?.reading),
        _ => None,
    }
}

fn line_reading_mut(lines: &mut [Line], part: Part) -> Option<&mut Reading> {
    match part {
        Part::Text { line } => Some(&mut lines.get_mut(line)?.text),
        Part::Value { line, route } => Some(&mut lines.get_mut(line)?.value_mut(route)?.reading),
        _ => None,
    }
}

fn line_parts(lines: &[Line]) -> impl Iterator<Item = Part> {
    lines.iter().enumerate().flat_map(|(line, content)| {
        let values = content.values.iter().map(move |value| Part::Value {
            line,
            route: value.first,
        });
        std::iter::once(Part::Text { line }).chain(values)
    })
}

impl Step {
    pub fn plain_label(&self) -> StepLabel {
        StepLabel::new(self.label.meant())
    }

    /// The actions that apply to one route.
    pub fn actions_on(&self, route: RouteNo) -> impl Iterator<Item = &Action> {
        self.actions
            .iter()
            .filter(move |action| action.routes.contains(&route))
    }

    /// Every cell of the step, in reading order.
    pub fn parts(&self) -> impl Iterator<Item = Part> {
        std::iter::once(Part::Label)
            .chain(self.actor.iter().map(|_| Part::Actor))
            .chain(line_parts(&self.lines))
            .chain((0..self.partners.len()).map(|index| Part::Partner { index }))
    }

    pub fn reading(&self, part: Part) -> Option<&Reading> {
        match part {
            Part::Label => Some(&self.label),
            Part::Actor => self.actor.as_ref(),
            Part::Partner { index } => self.partners.get(index),
            _ => line_reading(&self.lines, part),
        }
    }

    pub fn reading_mut(&mut self, part: Part) -> Option<&mut Reading> {
        match part {
            Part::Label => Some(&mut self.label),
            Part::Actor => self.actor.as_mut(),
            Part::Partner { index } => self.partners.get_mut(index),
            _ => line_reading_mut(&mut self.lines, part),
        }
    }
}

impl Procedure {
    pub fn step(&self, id: &StepId) -> Option<&Step> {
        self.steps.iter().find(|step| step.id == *id)
    }

    pub fn step_mut(&mut self, id: &StepId) -> Option<&mut Step> {
        self.steps.iter_mut().find(|step| step.id == *id)
    }

    pub fn route_numbers(&self) -> impl Iterator<Item = RouteNo> + use<> {
        (1..=self.columns.max(1)).map(RouteNo)
    }

    /// The post whose sheet this is.
    pub fn own_post(&self) -> Option<Party> {
        self.post.as_ref().map(|post| Party::new(post.meant()))
    }

    /// An open question outweighs any proofreading.
    pub fn status(&self) -> SheetStatus {
        let given = || self.attestations.iter().map(|it| it.status);
        let question = given().find(|status| *status == SheetStatus::Question);
        question.or(given().max()).unwrap_or_default()
    }

    /// Those who gave it a status, each once.
    pub fn attested_by(&self, status: SheetStatus) -> Vec<&str> {
        let mut names = Vec::new();
        for given in self.attestations.iter().filter(|it| it.status == status) {
            if !names.contains(&given.who.as_str()) {
                names.push(&given.who);
            }
        }
        names
    }

    /// Where the procedure starts.
    pub fn origin(&self) -> Option<Origin> {
        let title = self.title.as_ref().and_then(Reading::origin);
        title.or_else(|| self.steps.iter().find_map(|step| step.label.origin()))
    }

    /// A cell of one of the steps or, without a step, of the head.
    pub fn cell(&self, step: Option<&Step>, part: Part) -> CellRef {
        CellRef {
            procedure: self.id.clone(),
            step: step.map(|step| step.id.clone()),
            part,
        }
    }

    /// Every cell of the head and the steps, in reading order.
    pub fn cells(&self) -> impl Iterator<Item = CellRef> {
        let head = (self.title.iter().map(|_| Part::Title))
            .chain(self.post.iter().map(|_| Part::Post))
            .chain(line_parts(&self.header));
        let steps = self
            .steps
            .iter()
            .flat_map(|step| step.parts().map(|part| self.cell(Some(step), part)));
        head.map(|part| self.cell(None, part)).chain(steps)
    }

    /// A cell of the head.
    pub fn reading(&self, part: Part) -> Option<&Reading> {
        match part {
            Part::Title => self.title.as_ref(),
            Part::Post => self.post.as_ref(),
            _ => line_reading(&self.header, part),
        }
    }

    pub fn reading_mut(&mut self, part: Part) -> Option<&mut Reading> {
        match part {
            Part::Title => self.title.as_mut(),
            Part::Post => self.post.as_mut(),
            _ => line_reading_mut(&mut self.header, part),
        }
    }
}
