//! The actions of one step, route by route.

use super::merge::{Merged, PendingAction};
use super::{earlier, limits, remarks};
use crate::domain::regulation::{
    Action, Device, DeviceName, Finding, Kind, Line, Mode, Part, Party, Procedure, Reading,
    Reference, Route, RouteNo, Source, Span, Status, Step, Track, Value, Verb,
};
use crate::domain::styled::STRIKE;
use crate::domain::wording::{which, which_device};
use crate::interpret::grammar::{
    self, Callee, Carried, CellRole, Filling, Location, Naming, Sentence, Statement,
};
use crate::interpret::tables::header_footer::{is_partner_without_step, references};

#[derive(Default)]
pub struct Derived {
    pub actions: Vec<PendingAction>,
    pub references: Vec<Reference>,
    pub calls: Vec<(Vec<Callee>, Source)>,
    pub findings: Vec<Finding>,
}

/// Which text of a reading is taken.
type TextOf = fn(&Reading) -> &str;

pub fn derive(procedure: &Procedure, step: &Step) -> Derived {
    let mut derived = StepReader::new(procedure, step, Reading::meant).read();
    let has_misprint = step.parts().any(|part| {
        step.reading(part)
            .is_some_and(|reading| reading.intended.is_some())
    });
    if has_misprint {
        let printed = StepReader::new(procedure, step, |reading| &reading.text).read();
        let name = |found: &PendingAction| {
            found
                .action
                .device
                .as_ref()
                .map(|device| device.name.clone())
        };
        let is_alike = printed.actions.len() == derived.actions.len();
        for (meant, printed) in derived
            .actions
            .iter_mut()
            .zip(printed.actions)
            .filter(|_| is_alike)
        {
            meant.action.printed =
                name(&printed).filter(|printed| Some(printed) != name(meant).as_ref());
        }
    }
    for (index, partner) in step.partners.iter().enumerate() {
        let part = Part::Partner { index };
        let named = references(partner.meant());
        if named.is_empty()
            && !is_partner_without_step(partner.meant())
            && partner.meant().contains(char::is_alphanumeric)
        {
            derived.findings.push(remarks::about(
                remarks::partner_illegible(),
                procedure.cell(Some(step), part),
                procedure,
            ));
        }
        derived
            .references
            .extend(named.into_iter().map(|(post, label, span)| Reference {
                post,
                step: Some(label),
                source: Source { part, span },
            }));
    }
    if step.withdrawn {
        derived.findings.clear();
    }
    derived
}

struct StepReader<'a> {
    procedure: &'a Procedure,
    step: &'a Step,
    text_of: TextOf,
    /// Whose step it is.
    actor: Option<Party>,
    actions: Merged<'a>,
    derived: Derived,
}

/// One line, as one route has it.
struct RouteLine<'a> {
    index: usize,
    line: &'a Line,
    value: Option<&'a Value>,
    route: &'a Route,
}

impl<'a> StepReader<'a> {
    fn new(procedure: &'a Procedure, step: &'a Step, text_of: TextOf) -> Self {
        Self {
            procedure,
            step,
            text_of,
            actor: step
                .actor
                .as_ref()
                .and_then(|actor| grammar::party_of(text_of(actor)))
                .or_else(|| earlier::antecedent(procedure, step)),
            actions: Merged::new(&procedure.routes),
            derived: Derived::default(),
        }
    }

    fn read(mut self) -> Derived {
        let (step, text_of) = (self.step, self.text_of);
        if step
            .actor
            .as_ref()
            .is_some_and(|actor| !text_of(actor).is_empty())
            && self.actor.is_none()
        {
            self.report(remarks::actor_unknown(), Part::Actor, None, None);
        }
        let mut carried = Carried::by(self.actor.clone());
        let mut clause = 0;
        // The routes on which the step's first clause has a dash: its effects do not happen there.
        let mut idle: Vec<RouteNo> = Vec::new();
        for (index, line) in step.lines.iter().enumerate() {
            let before = carried.clone();
            let text = if step.withdrawn {
                text_of(&line.text).replace(STRIKE, "  ")
            } else {
                text_of(&line.text).to_owned()
            };
            let open = grammar::parse(&text, &mut carried);
            let said = open.iter().flat_map(|sentence| &sentence.statements);
            self.actor = self
                .actor
                .take()
                .or_else(|| said.into_iter().next()?.subject.clone());
            let gap = grammar::main_gap(&open).filter(|_| !line.values.is_empty());
            let valued_at = open
                .iter()
                .position(|sentence| gap.is_some() && sentence.gap.as_ref() == gap);
            let valued_act = valued_at.filter(|&at| {
                open[at]
                    .statements
                    .iter()
                    .any(|said| !said.verb.is_effect())
            });
            let mut filled: Option<(&Value, Vec<Sentence>)> = None;
            for route in &self.procedure.routes {
                let value = line
                    .value(route.number)
                    .filter(|value| applies(text_of(&value.reading)));
                if let Some(value) = value.filter(|value| {
                    filled
                        .as_ref()
                        .is_none_or(|(last, _)| last.first != value.first)
                }) {
                    filled = Some((
                        value,
                        grammar::parse_with(&text, text_of(&value.reading), &mut before.clone()),
                    ));
                }
                let sentences = filled
                    .as_ref()
                    .filter(|_| value.is_some())
                    .map_or(&open, |filled| &filled.1);
                let view = RouteLine {
                    index,
                    line,
                    value,
                    route,
                };
                if value.is_none() && valued_at == Some(0) && clause == 0 {
                    idle.push(route.number);
                }
                for (at, sentence) in sentences.iter().enumerate() {
                    let is_effect = sentence.statements.iter().all(|said| said.verb.is_effect());
                    // What only leads up to the dashed act, and works nothing, goes with it.
                    let leads_up = valued_act.is_some_and(|act| at < act)
                        && sentence
                            .statements
                            .iter()
                            .all(|said| said.kind.is_none() && !said.verb.is_by_train());
                    let is_dashed = value.is_none()
                        && (valued_at == Some(at)
                            || leads_up
                            || (is_effect && idle.contains(&route.number)));
                    let number = clause + at.min(open.len().saturating_sub(1)) + 1;
                    if !is_dashed {
                        self.sentence(
                            sentence,
                            u16::try_from(number).unwrap_or(u16::MAX),
                            &view,
                            &carried,
                        );
                    }
                }
                if let Some(value) = value.filter(|_| gap.is_none()) {
                    self.lost_value(value, &view, u16::try_from(clause + 1).unwrap_or(u16::MAX));
                }
            }
            for sentence in &open {
                let source = Source {
                    part: Part::Text { line: index },
                    span: sentence.at.span,
                };
                self.derived.calls.extend(
                    sentence
                        .calls
                        .iter()
                        .map(|callees| (callees.clone(), source)),
                );
            }
            clause += open.len().max(usize::from(!line.values.is_empty()));
        }
        if step
            .lines
            .iter()
            .all(|line| text_of(&line.text).is_empty() && line.values.is_empty())
        {
            self.lost_text();
        }
        self.derived.actions = self.actions.into_list();
        self.derived
    }

    fn sentence(&mut self, sentence: &Sentence, clause: u16, view: &RouteLine, carried: &Carried) {
        let wants_value = sentence.gap.as_ref().filter(|gap| gap.required);
        // A line that has lost its values holds where the step's other lines hold.
        if wants_value.is_some() && !self.has_values_on(view.route.number) {
            return;
        }
        if let Some(gap) = wants_value {
            let what = match gap.filling {
                Filling::Device(kind) => which_device(kind),
                Filling::Party => which("post", "de post"),
                Filling::Place => which("track", "het spoor"),
            };
            self.report(
                remarks::value_missing(&what),
                Part::Text { line: view.index },
                None,
                Some(view.route.number),
            );
        }
        let matters = sentence
            .statements
            .iter()
            .any(|said| said.verb == Verb::NotUnderstood);
        if let Some(at) = sentence.unknown.iter().copied().reduce(Location::to) {
            let words = self.words(view, at);
            self.report(
                remarks::not_understood(&words, matters),
                part_of(view, at),
                Some(at.span),
                Some(view.route.number),
            );
        }
        let is_wide = view
            .value
            .is_some_and(|value| value.first != value.last && value.placement == Status::Read);
        let run_on = sentence
            .statements
            .iter()
            .find(|said| said.adjoins && (said.at.cell == CellRole::Text || is_wide));
        if let Some(said) = run_on {
            self.report(
                remarks::list_unparted(),
                part_of(view, said.at),
                None,
                Some(view.route.number),
            );
        }
        let illegible = sentence
            .statements
            .iter()
            .filter(|said| said.naming == Naming::Illegible);
        if let Some(at) = illegible.clone().map(|said| said.at).reduce(Location::to) {
            let kind = illegible.into_iter().find_map(|said| said.kind);
            let finding = remarks::illegible(&self.words(view, at), kind);
            self.report(
                finding,
                part_of(view, at),
                Some(at.span),
                Some(view.route.number),
            );
        }
        for (position, said) in sentence.statements.iter().enumerate() {
            let holds_on =
                |route| limits::tracks_of(self.procedure, said, route, carried).is_some();
            if said.limit.is_some()
                && !self.procedure.scrambled
                && !self.procedure.routes.iter().any(holds_on)
            {
                self.report(
                    remarks::limit_unmatched(),
                    part_of(view, said.at),
                    None,
                    None,
                );
            }
            if let Some(only_tracks) = limits::tracks_of(self.procedure, said, view.route, carried)
            {
                let found = self.found(said, clause, view, only_tracks);
                self.actions.add(found, position);
            }
        }
    }

    fn has_values_on(&self, route: RouteNo) -> bool {
        let mut valued = self
            .step
            .lines
            .iter()
            .filter(|line| !line.values.is_empty())
            .peekable();
        valued.peek().is_none()
            || valued.any(|line| {
                line.value(route)
                    .is_some_and(|value| applies((self.text_of)(&value.reading)))
            })
    }

    /// A value beside a text that has no gap for it.
    fn lost_value(&mut self, value: &Value, view: &RouteLine, clause: u16) {
        let part = Part::Value {
            line: view.index,
            route: value.first,
        };
        let text = (self.text_of)(&value.reading);
        let is_reported = self
            .derived
            .findings
            .iter()
            .any(|finding| finding.span.is_some());
        if (self.text_of)(&view.line.text).is_empty() {
            let line = Part::Text { line: view.index };
            self.report(remarks::text_missing(), line, None, Some(view.route.number));
        } else if !is_reported {
            self.report(
                remarks::not_understood(text, true),
                part,
                None,
                Some(view.route.number),
            );
        }
        let found = self.lost(part, view.route.number, clause);
        self.actions.add(found, usize::MAX);
    }

    fn lost_text(&mut self) {
        self.report(remarks::text_missing(), Part::Text { line: 0 }, None, None);
        for route in self.procedure.route_numbers() {
            let found = self.lost(Part::Label, route, 1);
            self.actions.add(found, 0);
        }
    }

    fn lost(&self, part: Part, route: RouteNo, clause: u16) -> PendingAction {
        PendingAction {
            action: Action {
                routes: vec![route],
                only_tracks: Vec::new(),
                clause,
                verb: Verb::NotUnderstood,
                actor: self.actor.clone(),
                device: None,
                lost: None,
                printed: None,
                state: None,
                party: None,
                place: None,
                works_signal: false,
                condition: None,
                content: None,
                noun: None,
                mode: Mode::Always,
                status: Status::Read,
                source: Source {
                    part,
                    span: Span::default(),
                },
            },
            kind: None,
            naming: Naming::Nothing,
            owner: None,
            owner_is_carried: false,
            is_terse: false,
            is_mention: false,
        }
    }

    fn found(
        &self,
        said: &Statement,
        clause: u16,
        view: &RouteLine,
        only_tracks: Vec<Track>,
    ) -> PendingAction {
        // After "zodra de trein binnen is", the train is not who works the frame.
        let is_after_train =
            said.subject.as_ref().is_some_and(Party::is_train) && said.kind.is_some();
        let actor = if said.verb.is_effect() {
            self.actor.clone()
        } else if is_after_train {
            self.actor.clone().filter(|actor| !actor.is_train())
        } else {
            said.subject.clone().or(self.actor.clone())
        };
        let worker = actor.clone().filter(|actor| !actor.is_train());
        let owner = said
            .post
            .clone()
            .or(worker)
            .or_else(|| self.procedure.own_post());
        let owner = owner.filter(|_| said.kind.is_some_and(Kind::belongs_to_post));
        let name = match &said.naming {
            Naming::Named(name) | Naming::Described(name) => Some(name),
            _ => None,
        };
        let device = said
            .kind
            .zip(name)
            .map(|(kind, name): (Kind, &DeviceName)| Device {
                post: owner.clone(),
                kind,
                name: name.clone(),
            });
        let is_lost = matches!(said.naming, Naming::Missing | Naming::Illegible);
        let status = match view.value.filter(|_| said.at.cell == CellRole::Value) {
            Some(value) => value.reading.status.max(value.placement),
            None => view.line.text.status,
        };
        PendingAction {
            action: Action {
                routes: vec![view.route.number],
                only_tracks,
                clause,
                verb: said.verb,
                lost: said.kind.filter(|_| is_lost),
                actor: actor.or_else(|| self.procedure.own_post()),
                device,
                printed: None,
                state: said.state,
                party: said.party.clone(),
                place: said.place.clone(),
                works_signal: said.works_signal,
                condition: said.condition.clone(),
                content: said.content.map(|at| grammar::plain(&self.words(view, at))),
                noun: said.noun.clone(),
                mode: said.mode,
                status,
                source: Source {
                    part: part_of(view, said.at),
                    span: said.at.span,
                },
            },
            kind: said.kind,
            naming: said.naming.clone(),
            owner,
            owner_is_carried: said.post_is_carried,
            is_terse: said.is_terse,
            is_mention: said.is_mention,
        }
    }

    fn words(&self, view: &RouteLine, at: Location) -> String {
        let reading = self.step.reading(part_of(view, at));
        reading
            .and_then(|reading| at.span.of((self.text_of)(reading)))
            .unwrap_or_default()
            .to_owned()
    }

    /// Reports once for all the routes that share a cell.
    fn report(&mut self, finding: Finding, part: Part, span: Option<Span>, route: Option<RouteNo>) {
        let mut finding = remarks::about(
            finding,
            self.procedure.cell(Some(self.step), part),
            self.procedure,
        );
        if let Some(words) = span.and_then(|span| span.of(&finding.reading)) {
            (finding.reading, finding.span) = (words.to_owned(), span);
        }
        let is_same = |other: &&mut Finding| {
            (&other.cell, other.span, &other.code) == (&finding.cell, finding.span, &finding.code)
        };
        let known = match self.derived.findings.iter_mut().find(is_same) {
            Some(known) => known,
            None => self.derived.findings.push_mut(finding),
        };
        known
            .routes
            .extend(route.filter(|route| !known.routes.contains(route)));
    }
}

fn applies(value: &str) -> bool {
    !grammar::is_dash(value) && !grammar::plain(value).is_empty()
}

fn part_of(view: &RouteLine, at: Location) -> Part {
    match view.value.filter(|_| at.cell == CellRole::Value) {
        Some(value) => Part::Value {
            line: view.index,
            route: value.first,
        },
        None => Part::Text { line: view.index },
    }
}
