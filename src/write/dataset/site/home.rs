//! The first page: the stations, the search, and the data files.

use maud::{Markup, html};

use super::page::{self, search_box, tally};
use super::station::{StationPages, Tab, page_path};
use crate::domain::message::counted;
use crate::domain::regulation::Style;
use crate::domain::wording;
use crate::model::Verdict;
use crate::write::dataset::tables::DEFINITIONS;
use crate::write::dataset::{Metadata, Published, SCHEMA_FILE};

/// A route to start with. The greatest is the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Featured {
    /// One sheet tells the whole movement.
    is_joint: bool,
    steps: usize,
    caption: String,
    link: String,
}

impl Featured {
    pub fn of(station: &StationPages) -> Option<Self> {
        let runs = station.document.assessment.runs.iter();
        let candidates = runs
            .filter(|run| run.verdict == Verdict::Runs)
            .filter_map(|run| {
                let (procedure, route) = station.route(&run.route)?;
                Some(Self {
                    is_joint: procedure.style == Style::Joint && procedure.movement.is_some(),
                    steps: run.executed,
                    caption: format!("{}: {}", station.name(), wording::movement(procedure)),
                    link: station.path(&station.route_link(&procedure.id, route)),
                })
            });
        candidates.max()
    }
}

pub fn page(metadata: &Metadata, published: &[Published], featured: Option<&Featured>) -> String {
    let body = html! {
        header.hero {
            div {
                p.kicker lang="nl" { "Bedieningsvoorschriften" }
                h1 { (metadata.title()) }
                p.lead {
                    (metadata.description.as_deref().unwrap_or(
                        "Which levers the signalmen threw, and in which order, for every train. \
                         Read the sheets, or watch a route being set on the apparatus."
                    ))
                }
                @if let Some(featured) = featured {
                    a #featured href=(featured.link) { b { "▶ Play a route" } span { (featured.caption) } }
                }
            }
            (maud::PreEscaped(include_str!("assets/hero.svg")))
        }
        main {
            (search_box(""))
            section #results hidden aria-live="polite" {}
            h2 { "Stations" }
            ul.cards { @for document in published { (card(document)) } }
            div.columns {
                section { (how_to_read()) }
                section { (downloads()) }
            }
        }
        script src="site/search-index.js" {}
        script src="site/search.js" {}
    };
    page::page(metadata, "", metadata.title(), body)
}

fn card(published: &Published) -> Markup {
    let summary = &published.summary;
    html! {
        li { a href=(page_path(&published.folder, Tab::Sheets.file())) {
            h3 { (summary.station.as_ref().unwrap_or(&summary.document)) }
            p.quiet {
                (summary.document) " · " (counted(summary.routes, "route"))
                @if published.facts_only { " · facts only" }
            }
            (tally(summary))
        } }
    }
}

fn how_to_read() -> Markup {
    html! {
        h2 { "How to read this" }
        p { "The sheets were read by machine. Each route, one track column of a sheet, was then executed on a model of the interlocking." }
        dl {
            dt { (page::verdict(Verdict::Runs)) }
            dd { "Every step was understood and possible." }
            dt { (page::verdict(Verdict::Incomplete)) }
            dd { "Something that matters was unreadable or not understood." }
            dt { (page::verdict(Verdict::Fails)) }
            dd { "A step cannot be done as it stands: a misreading, or a misprint in the original." }
            dt lang="nl" { "handel" }
            dd { "A lever that works points, a lock or a signal." }
            dt lang="nl" { "krukje" }
            dd { "A small crank, thrown left or right, that locks the handels of a route." }
            dt lang="nl" { "knop" }
            dd { "A knob of an electric frame: 45° locks the route, 90° clears the signal." }
            dt lang="nl" { "venster" }
            dd { "A block instrument's window. Operating it blocks it, and frees its partner at another post." }
        }
    }
}

fn downloads() -> Markup {
    html! {
        h2 { "The data" }
        p {
            "Start with the " a href="README.md" { "README" } ". The "
            a href="datapackage.json" { "data package" } " describes every column, and the "
            a href=(SCHEMA_FILE) { "schema" } " each station's XML."
        }
        dl {
            @for table in DEFINITIONS {
                dt { a href=(table.path()) { (table.name) ".csv" } }
                dd { (table.description) }
            }
        }
    }
}
