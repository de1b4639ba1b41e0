//! The dataset's README.

use super::metadata::{is_web_address, one_line};
use super::tables::DEFINITIONS;
use super::{FORMAT, Metadata, Published};
use crate::domain::message::counted;
use crate::review::pages::Summary;

/// The size and the state of the dataset, as part of a sentence.
pub fn in_figures(published: &[Published]) -> String {
    let total = |figure: fn(&Summary) -> usize| published.iter().map(|p| figure(&p.summary)).sum();
    format!(
        "{} with {}, of which {} run; {} and {} are open",
        counted(published.len(), "document"),
        counted(total(|s| s.routes), "route"),
        total(|s| s.routes_that_run),
        counted(total(|s| s.errors), "error"),
        counted(total(|s| s.doubts), "doubt"),
    )
}

pub fn readme(metadata: &Metadata, published: &[Published]) -> String {
    let description = (metadata.description.iter()).map(|text| as_text(text) + "\n\n");
    let credits =
        (metadata.credits()).map(|(name, value)| format!("- {name}: {}\n", as_text(value)));
    let tables = (DEFINITIONS.iter()).map(|t| format!("| `{}` | {} |\n", t.path(), t.description));
    format!(
        include_str!("readme.md"),
        title = as_text(metadata.title()),
        description = description.collect::<String>(),
        credits = credits.collect::<String>(),
        figures = in_figures(published),
        documents = published.iter().map(document_row).collect::<String>(),
        tables = tables.collect::<String>(),
        version = env!("CARGO_PKG_VERSION"),
        format = FORMAT,
    )
}

fn document_row(published: &Published) -> String {
    let summary = &published.summary;
    format!(
        "| {} | `{}` | {} | {} | {} | {} | {} | {} |\n",
        as_text(summary.station.as_ref().unwrap_or(&summary.document)),
        published.folder,
        if published.facts_only {
            "facts only"
        } else {
            "full text"
        },
        summary.routes,
        summary.routes_that_run,
        summary.routes_incomplete,
        summary.errors,
        summary.doubts,
    )
}

/// Keeps a user's words from being taken for Markdown or HTML.
fn as_text(words: &str) -> String {
    if is_web_address(words) && !words.contains(['<', '>', '|']) {
        return format!("<{words}>");
    }
    let escaped = |c: char| match c {
        '<' => "&lt;".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '#' | '&' | '~' => format!("\\{c}"),
        _ => c.to_string(),
    };
    one_line(words).chars().map(escaped).collect()
}
