//! The text outside the sheets: cover, register, descriptions and rules.

use maud::{Markup, html};

use super::sheet::reading;
use super::station::StationPages;
use crate::domain::regulation::{Passage, Role, Status};

/// Each with the number of its anchor.
pub fn passages<'a>(station: &StationPages<'a>) -> impl Iterator<Item = (usize, &'a Passage)> {
    let is_prose = |passage: &Passage| {
        !passage.readings.is_empty() && !matches!(passage.role, Role::Furniture | Role::Unplaced)
    };
    (1..)
        .zip(&station.regulation.passages)
        .filter(move |(_, passage)| is_prose(passage))
}

pub fn anchor(number: usize) -> String {
    format!("passage-{number}")
}

pub fn text(station: &StationPages) -> Markup {
    let (drawn, written): (Vec<_>, Vec<_>) =
        passages(station).partition(|(_, passage)| passage.role == Role::Drawing);
    html! {
        h1 { "Text outside the sheets" }
        @if !written.is_empty() {
            article.prose lang="nl" { @for (number, passage) in written { (paragraph(number, passage)) } }
        }
        @if !drawn.is_empty() {
            h2 { "Lettering of drawings" }
            article.prose lang="nl" { @for (number, passage) in drawn { (paragraph(number, passage)) } }
        }
    }
}

fn paragraph(number: usize, passage: &Passage) -> Markup {
    let words = html! { @for cell in &passage.readings { (reading(cell, Status::Read)) " " } };
    let words = if passage.withdrawn {
        html! { del { (words) } }
    } else {
        words
    };
    html! {
        @if passage.role == Role::Heading { h2 #(anchor(number)) { (words) } }
        @else { p.(passage.role) #(anchor(number)) { (words) } }
    }
}
