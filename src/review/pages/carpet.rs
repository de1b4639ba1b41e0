//! `carpet.html`: the crops that were read alike, side by side.

use std::collections::BTreeSet;

use maud::{Markup, PreEscaped, html};

use super::editor::name_question;
use super::frame::{self, key, say};
use super::review::Editor;
use super::source::locator;
use super::typeset;
use crate::domain::regulation::Regulation;
use crate::review::carpet::{Tile, arranged, checked, screen_size, tiles};
use crate::review::corrections::Address;

impl Editor<'_> {
    pub fn carpet(&self, regulation: &Regulation) -> String {
        let name = regulation.station.as_ref().unwrap_or(&regulation.document);
        let (tiles, checked) = (arranged(tiles(regulation)), checked(regulation));
        let widths = regulation
            .pages
            .iter()
            .map(|page| format!("{}:{}", page.number.0, page.width));
        let bar = html! {
            a.back href="../index.html" { "← " (say("Documents", "Documenten")) }
            a.name href="review.html" { (name) }
            span #progress.figures {}
            span.gap {}
            label.who { (say("Name", "Naam")) input #who value=(self.who) autocomplete="name"; }
        };
        let body = html! {
            style { (PreEscaped(include_str!("assets/carpet.css"))) }
            main.carpet data-revision=(self.revision) data-widths=(Vec::from_iter(widths).join(" ")) {
                h1 { (say("Does every crop match the text before it?", "Klopt elk knipsel met de tekst ervoor?")) }
                @if tiles.is_empty() {
                    p { (say(
                        "This document has no scanned values or post letters to compare.",
                        "Dit document heeft geen gescande waarden of postletters om te vergelijken.",
                    )) }
                } @else {
                    p.hint { (say(
                        "Click a crop that says something else, or go there with the arrow keys and press E. Then confirm the screen.",
                        "Klik op een knipsel waarin iets anders staat, of ga er met de pijltoetsen heen en druk op E. Bevestig daarna het scherm.",
                    )) }
                    @for screen in tiles.chunks(screen_size(tiles.len())) {
                        div.screen hidden {
                            @for group in screen.chunk_by(|a, b| a.text == b.text) {
                                div.alike {
                                    h2 { (typeset(group[0].text)) }
                                    @for tile in group { (button(tile, &checked)) }
                                }
                            }
                        }
                    }
                    (controls())
                    (name_question())
                    script type="module" {
                        (PreEscaped(include_str!("assets/crops.js")))
                        (PreEscaped(include_str!("assets/carpet.js")))
                    }
                }
            }
        };
        frame::page(name, bar, body)
    }
}

fn button(tile: &Tile, checked: &BTreeSet<&str>) -> Markup {
    let title = tile.procedure.title.as_ref();
    let title = title.map_or(tile.procedure.id.as_str(), |it| it.meant());
    let address = Address::from(&tile.cell);
    let slot = address.slot.name();
    let place = |step: &str, slot: &str| match &tile.cell.step {
        Some(id) => format!("{title}, {step} {id}, {slot}"),
        None => format!("{title}, {slot}"),
    };
    html! {
        button.tile.seen[tile.is_seen(checked)] type="button" tabindex="-1"
            data-key=(tile.key()) data-at=[locator(&tile.reading.origins)]
            data-text=(tile.text) data-rest=(tile.rest())
            data-address=(serde_json::to_string(&address).unwrap_or_default())
        {
            span.unseen { (tile.text) ": " }
            span.unseen.place { (say(&place("step", &slot.en), &place("handeling", &slot.nl))) }
            canvas aria-hidden="true" {}
            ins {}
        }
    }
}

fn controls() -> Markup {
    html! {
        div.controls {
            button #confirm.primary type="button" { (key("Enter")) (say("All of these are right", "Dit klopt allemaal")) }
            button #back type="button" { (key("B")) (say("Previous screen", "Vorig scherm")) }
            button #next type="button" { (key("N")) (say("Skip", "Overslaan")) }
            button #undo type="button" { (key("U")) (say("Undo", "Ongedaan maken")) }
            p #status role="status" {}
        }
        dialog #correction aria-labelledby="place" {
            form {
                h2 #place {}
                canvas #context aria-hidden="true" {}
                label { (say("What does the sheet say?", "Wat staat er op het blad?")) input #entry autocomplete="off" spellcheck="false" lang="nl"; }
                p.hint { (say("Type a raised letter as 9^a, and the ring as 4^o.", "Typ een verhoogde letter als 9^a en het rondje als 4^o.")) }
                button.primary { (key("Enter")) (say("Save", "Opslaan")) } " "
                button #cancel type="button" { (key("Esc")) (say("Cancel", "Annuleren")) }
            }
        }
    }
}
