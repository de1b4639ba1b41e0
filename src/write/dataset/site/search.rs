//! What the search looks through. It is a script, since a page on disk may not fetch JSON.

use serde::Serialize;

use super::page::plain;
use super::prose;
use super::station::{StationPages, Tab, full_name, short_title};
use crate::domain::wording;
use crate::domain::wording::joined;

#[derive(Default)]
pub struct SearchIndex(Vec<SearchEntry>);

#[derive(Serialize)]
struct SearchEntry {
    kind: &'static str,
    title: String,
    context: String,
    /// Further words by which it is found.
    words: String,
    link: String,
}

impl SearchIndex {
    pub fn add(&mut self, station: &StationPages) {
        let (regulation, name) = (station.regulation, station.name());
        let mut add = |kind, title: &str, context: &str, words: &str, link: &str| {
            self.0.push(SearchEntry {
                kind,
                title: plain(title),
                context: context.to_owned(),
                words: plain(words),
                link: station.path(link),
            });
        };
        add(
            "station",
            name,
            "",
            &regulation.document,
            Tab::Sheets.file(),
        );
        for device in &regulation.inventory {
            add(
                "device",
                &full_name(device),
                name,
                "",
                &station.device_link(device),
            );
        }
        for procedure in &regulation.procedures {
            let title = short_title(procedure);
            let routes = joined(procedure.routes.iter().map(|route| &route.name), " ");
            let words = format!("{} {routes}", wording::title(procedure));
            add(
                "sheet",
                &title,
                name,
                &words,
                &station.sheet_file(&procedure.id),
            );
            for step in &procedure.steps {
                let cells = step.parts().filter_map(|part| step.reading(part));
                let text = joined(cells.map(|cell| cell.meant()), " ");
                let english = station
                    .has_text()
                    .then(|| wording::step_in_general(procedure, step));
                let link = station.step_link(procedure, &step.id);
                add(
                    "step",
                    &text,
                    &format!("{name} · {title}"),
                    &english.unwrap_or_default(),
                    &link,
                );
            }
        }
        for (number, passage) in prose::passages(station) {
            let text = joined(passage.readings.iter().map(|cell| cell.meant()), " ");
            let link = format!("{}#{}", Tab::Text.file(), prose::anchor(number));
            add("text", &text, name, "", &link);
        }
    }

    pub fn script(self) -> String {
        format!(
            "const SEARCH_INDEX = {};\n",
            super::page::script_safe(&self.0)
        )
    }
}
