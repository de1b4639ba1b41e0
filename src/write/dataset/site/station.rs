//! A station's part of the site: where its pages stand, and how they name things.

use std::collections::BTreeMap;

use maud::{Markup, html};
use strum::IntoEnumIterator;

use super::page::{self, UP, plain};
use crate::domain::regulation::{Device, Procedure, ProcedureId, Regulation, RouteNo, StepId};
use crate::domain::wording;
use crate::model::RouteRef;
use crate::review::pages::typeset;
use crate::write::dataset::names::{Unique, slug};
use crate::write::dataset::{DatasetDocument, Metadata};

#[derive(Clone, Copy, PartialEq, strum::Display, strum::EnumIter)]
pub enum Tab {
    Sheets,
    Devices,
    Conflicts,
    Findings,
    Text,
}

impl Tab {
    pub fn file(self) -> &'static str {
        match self {
            Self::Sheets => "index.html",
            Self::Devices => "devices.html",
            Self::Conflicts => "conflicts.html",
            Self::Findings => "findings.html",
            Self::Text => "text.html",
        }
    }
}

/// All links that it makes are relative to the station's own folder.
pub struct StationPages<'a> {
    pub document: &'a DatasetDocument,
    pub regulation: &'a Regulation,
    metadata: &'a Metadata,
    slugs: BTreeMap<&'a ProcedureId, String>,
    device_numbers: BTreeMap<&'a Device, usize>,
}

impl<'a> StationPages<'a> {
    pub fn new(metadata: &'a Metadata, document: &'a DatasetDocument) -> Self {
        let regulation = &document.regulation;
        let mut names = Unique::default();
        let ids = regulation.procedures.iter().map(|procedure| &procedure.id);
        Self {
            document,
            regulation,
            metadata,
            slugs: ids.map(|id| (id, names.take(&slug(id.as_str())))).collect(),
            device_numbers: regulation.inventory.iter().zip(1..).collect(),
        }
    }

    pub fn name(&self) -> &'a str {
        (self.regulation.station.as_ref()).unwrap_or(&self.regulation.document)
    }

    /// Whether the printed layer is the source's Dutch, rather than our English.
    pub fn has_text(&self) -> bool {
        !self.regulation.provenance.facts_only
    }

    pub fn language(&self) -> &'static str {
        if self.has_text() { "nl" } else { "en" }
    }

    pub fn tabs(&self) -> impl Iterator<Item = Tab> {
        Tab::iter().filter(|tab| match tab {
            Tab::Text => super::prose::passages(self).next().is_some(),
            _ => true,
        })
    }

    /// The path of one of its pages within the payload.
    pub fn path(&self, file: &str) -> String {
        page_path(&self.document.folder, file)
    }

    pub fn sheet_file(&self, procedure: &ProcedureId) -> String {
        format!("sheet-{}.html", self.slug(procedure))
    }

    pub fn player_file(&self, procedure: &ProcedureId) -> String {
        format!("play-{}.html", self.slug(procedure))
    }

    pub fn route_link(&self, procedure: &ProcedureId, route: RouteNo) -> String {
        format!("{}#route={route}", self.player_file(procedure))
    }

    pub fn step_link(&self, procedure: &Procedure, step: &StepId) -> String {
        format!(
            "{}#{}",
            self.sheet_file(&procedure.id),
            step_anchor(procedure, step)
        )
    }

    pub fn device_anchor(&self, device: &Device) -> String {
        format!("device-{}", self.device_numbers.get(device).unwrap_or(&0))
    }

    pub fn device_link(&self, device: &Device) -> String {
        format!("{}#{}", Tab::Devices.file(), self.device_anchor(device))
    }

    /// A link to a route's player that shows its verdict.
    pub fn route_chip(&self, procedure: &Procedure, route: RouteNo) -> Markup {
        let verdict = self.document.verdict(procedure, route);
        html! {
            a.chip.(verdict) href=(self.route_link(&procedure.id, route))
                title={ "Play this route (" (verdict) ")" } {
                b role="img" aria-label=(verdict) { (page::sign(verdict)) }
                (route_name(procedure, route))
            }
        }
    }

    pub fn route(&self, route: &RouteRef) -> Option<(&'a Procedure, RouteNo)> {
        Some((self.regulation.procedure(&route.procedure)?, route.route))
    }

    /// A procedure's title, with its English beneath it.
    pub fn heading(&self, procedure: &Procedure) -> Markup {
        html! {
            @if let Some(post) = procedure.own_post() { p.kicker { "Post " (post) } }
            @match &procedure.title {
                Some(title) => h1 lang=(self.language()) { (typeset(title.meant())) },
                None => h1 { (wording::title(procedure)) },
            }
            @if self.has_text() && procedure.title.is_some() && procedure.movement.is_some() {
                p.english { (wording::title(procedure)) }
            }
        }
    }

    pub fn tab_page(&self, tab: Tab, content: Markup) -> String {
        self.page(tab, &tab.to_string(), content)
    }

    pub fn page(&self, current: Tab, title: &str, content: Markup) -> String {
        let body = html! {
            header.masthead {
                nav.trail aria-label="Trail" {
                    a href={ (UP) "index.html" } { (self.metadata.title()) }
                    a.station href=(Tab::Sheets.file()) { (self.name()) }
                }
                nav.tabs aria-label="Station" {
                    @for tab in self.tabs() {
                        a href=(tab.file()) aria-current=[(tab == current).then_some("true")] { (tab) }
                    }
                }
                (page::search_box(UP))
            }
            main { (content) }
        };
        page::page(
            self.metadata,
            UP,
            &format!("{title} · {}", self.name()),
            body,
        )
    }

    fn slug(&self, procedure: &ProcedureId) -> &str {
        self.slugs.get(procedure).map_or("", String::as_str)
    }
}

pub fn page_path(folder: &str, file: &str) -> String {
    format!("site/{folder}/{file}")
}

pub fn step_anchor(procedure: &Procedure, step: &StepId) -> String {
    let before = procedure.steps.iter().take_while(|other| other.id != *step);
    format!("step-{}", before.count() + 1)
}

/// The title on one line, with the post whose sheet it is.
pub fn short_title(procedure: &Procedure) -> String {
    let printed = procedure.title.as_ref().map(|title| plain(title.meant()));
    let title = printed.unwrap_or_else(|| wording::title(procedure));
    match procedure.own_post() {
        Some(post) => format!("Post {post}: {title}"),
        None => title,
    }
}

pub fn route_name(procedure: &Procedure, number: RouteNo) -> String {
    let route = procedure.routes.iter().find(|route| route.number == number);
    match route.filter(|route| !route.name.is_empty()) {
        Some(route) => route.name.clone(),
        None if procedure.columns > 1 => format!("column {number}"),
        None => "play".to_owned(),
    }
}

/// A device with its post.
pub fn full_name(device: &Device) -> String {
    match &device.post {
        Some(post) => format!("{} at {post}", wording::device_name(device)),
        None => wording::device_name(device),
    }
}
