//! Which step of one post's sheet belongs to which of another's: "Medewerking met".

use crate::domain::codes::Wording;
use crate::domain::message::{fill, plain, sentences};
use crate::domain::regulation::{Finding, Kind, Mode, Part, Reference, RouteNo, State, Step, Verb};
use crate::model::findings::Subject;
use crate::model::op::{SheetNo, StepSite, TrackColumn, own_post};
use crate::model::station::Station;

/// What a step means to the other posts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepRole {
    WorksWindow,
    AwaitsWindow,
    Rings,
    AwaitsBell,
    /// It does something else, whose effect another post may see.
    Acts,
    Watches,
    Unread,
}

impl StepRole {
    pub fn of(step: &Step) -> Self {
        let has = |verb| step.actions.iter().any(|action| action.verb == verb);
        let at_window = |verb| {
            (step.actions.iter()).any(|action| {
                let kind = action
                    .device
                    .as_ref()
                    .map(|device| device.kind)
                    .or(action.lost);
                action.verb == verb && kind == Some(Kind::Venster) && action.mode != Mode::Later
            })
        };
        let acts = (step.actions.iter()).any(|a| a.verb.is_passage() || a.verb.is_handling());
        if at_window(Verb::Operate) {
            Self::WorksWindow
        } else if at_window(Verb::Release) && !acts {
            Self::AwaitsWindow
        } else if has(Verb::Receive) {
            Self::AwaitsBell
        } else if has(Verb::Ring) {
            Self::Rings
        } else if acts {
            Self::Acts
        } else if step.actions.is_empty() || has(Verb::NotUnderstood) {
            Self::Unread
        } else {
            Self::Watches
        }
    }

    pub fn is_window(self) -> bool {
        matches!(self, Self::WorksWindow | Self::AwaitsWindow)
    }

    fn counterpart(self) -> Option<Self> {
        match self {
            Self::WorksWindow => Some(Self::AwaitsWindow),
            Self::AwaitsWindow => Some(Self::WorksWindow),
            Self::Rings => Some(Self::AwaitsBell),
            Self::AwaitsBell => Some(Self::Rings),
            _ => None,
        }
    }

    fn suits(self, other: Self) -> bool {
        self == Self::Unread
            || other == Self::Unread
            || self.counterpart() == Some(other)
            || (self.counterpart().is_none() && other.counterpart().is_none())
    }

    /// Whether a step must wait for the step that it is linked to.
    pub fn waits_for(self, other: Self) -> bool {
        match self {
            Self::AwaitsWindow | Self::AwaitsBell => true,
            Self::Watches => matches!(other, Self::Acts | Self::WorksWindow),
            _ => false,
        }
    }
}

/// Two steps that belong together.
pub type Link<'a> = [End<'a>; 2];

/// Each link, seen from either end.
pub fn both_ways<'l, 'a>(links: &'l [Link<'a>]) -> impl Iterator<Item = (End<'a>, End<'a>)> + 'l {
    links.iter().flat_map(|&[a, b]| [(a, b), (b, a)])
}

#[derive(Clone, Copy)]
pub struct End<'a> {
    pub site: StepSite<'a>,
    pub role: StepRole,
    /// Its entry for the other sheet's post.
    reference: Option<&'a Reference>,
}

impl End<'_> {
    pub fn is(&self, other: &Self) -> bool {
        self.site.is_step(other.site.step)
    }

    fn points_at(&self, other: &Self) -> bool {
        let post = own_post(other.site.procedure);
        self.site.step.references.iter().any(|reference| {
            Some(reference.post.as_str()) == post
                && (reference.step.as_ref()).is_some_and(|s| s.as_str() == other.site.label())
        })
    }

    fn shares_a_route_with(&self, other: &Self) -> bool {
        let mut routes = self.site.step.actions.iter().flat_map(|a| &a.routes);
        routes.any(|&route| other.site.step.actions_on(route).next().is_some())
    }

    fn colour(&self) -> Option<State> {
        let mut windows = self.site.step.actions.iter();
        windows
            .find(|a| matches!(a.verb, Verb::Operate | Verb::Release))?
            .state
    }
}

fn ends<'a>(station: &Station<'a>, sheet: SheetNo, partner: SheetNo) -> Vec<End<'a>> {
    let (procedure, post) = (station.sheet(sheet), own_post(station.sheet(partner)));
    let route = RouteNo(1);
    let end = |step: &'a Step| End {
        site: StepSite {
            column: TrackColumn { sheet, route },
            procedure,
            step,
        },
        role: StepRole::of(step),
        reference: (step.references.iter()).find(|r| Some(r.post.as_str()) == post),
    };
    let steps = procedure.steps.iter().filter(|step| !step.withdrawn);
    steps.map(end).collect()
}

/// Pairs the steps of two sheets, from the surest evidence to the weakest.
pub fn links<'a>(station: &Station<'a>, one: SheetNo, other: SheetNo) -> Vec<Link<'a>> {
    let sides = [ends(station, one, other), ends(station, other, one)];
    let mut links: Vec<Link> = Vec::new();
    for a in &sides[0] {
        let mutual = sides[1].iter().filter(|b| a.points_at(b) && b.points_at(a));
        links.extend(mutual.map(|b| [*a, *b]));
    }
    let answered = |a: &End, b: &End| a.points_at(b) && a.role.counterpart() == Some(b.role);
    let pointed = |a: &End, b: &End| a.points_at(b) && a.role.suits(b.role);
    let only_fit = |a: &End, b: &End| {
        let is_for_another_post = b.reference.is_none() && !b.site.step.references.is_empty();
        a.role.counterpart() == Some(b.role)
            && a.reference.is_some()
            && !is_for_another_post
            && a.colour().zip(b.colour()).is_none_or(|(x, y)| x == y)
    };
    for fits in [
        &answered as &dyn Fn(&End, &End) -> bool,
        &pointed,
        &only_fit,
    ] {
        for (own, theirs) in [(0, 1), (1, 0)] {
            for a in &sides[own] {
                // One step may answer several of the partner's, if those are for different routes.
                let is_free = |b: &End| {
                    let mut rivals = links.iter().filter(|link| link[theirs].is(b));
                    !rivals.any(|link| link[own].shares_a_route_with(a))
                };
                let mut found = sides[theirs].iter().filter(|b| fits(a, b) && is_free(b));
                if let (Some(&b), None) = (found.next(), found.next())
                    && !links.iter().any(|link| link[own].is(a))
                {
                    links.push(if own == 0 { [*a, b] } else { [b, *a] });
                }
            }
        }
    }
    links
}

/// The entries of `sheet` that do not point at the step of `partner` to which they belong.
pub fn wrong_references(
    station: &Station,
    sheet: SheetNo,
    partner: SheetNo,
    links: &[Link],
) -> Vec<Finding> {
    let theirs = ends(station, partner, sheet);
    let check = |end: End| {
        let reference = end.reference?;
        let label = reference.step.as_ref()?;
        let mates: Vec<End> = both_ways(links)
            .filter(|l| l.0.is(&end))
            .map(|l| l.1)
            .collect();
        let target = theirs.iter().find(|other| end.points_at(other));
        let is_vague =
            |target: &End| end.role.counterpart().is_none() || target.role == StepRole::Unread;
        if mates.iter().any(|mate| end.points_at(mate))
            || (mates.is_empty() && target.is_some_and(is_vague))
        {
            return None;
        }
        let right = mates.first().map(|mate| mate.site);
        let words = [
            ("post", &plain(&reference.post)),
            ("printed", &plain(label)),
            ("right", &plain(right.map_or("", StepSite::label))),
        ];
        let wrong = target.map_or(Wording::NoSuchStep, |_| Wording::WrongReference);
        let remedy = [
            "the reference should be {post}({right})",
            "de verwijzing moet {post}({right}) zijn",
        ];
        let clauses = [
            Some(wrong.fill(&words)),
            right.map(|_| fill(remedy, &words)),
        ];
        let subject = Subject::words(end.site, reference.source);
        let suggestion = right.map(|right| match subject.reading == label.as_str() {
            true => right.label().to_owned(),
            false => format!("{}({})", reference.post, right.label()),
        });
        Some(Finding {
            routes: Vec::new(),
            related: right.map(|right| right.cell(Part::Label)),
            suggestion,
            ..subject.saying(wrong, sentences(clauses.iter().flatten()))
        })
    };
    (ends(station, sheet, partner).into_iter().filter_map(check)).collect()
}
