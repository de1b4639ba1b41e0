//! What makes a document's page editable. `assets/editor.js` gives each `data-do` its meaning.

use maud::{Markup, PreEscaped, html};

use super::difference::changed_words;
use super::frame::{key, say};
use super::guide::help;
use super::review::{Editor, Review};
use crate::review::corrections::{Address, LookAlike};

/// More look-alikes than this are offered after these have been dealt with.
const MOST_OFFERS: usize = 30;

/// An action, and its name in English and Dutch.
type Choice = (&'static str, &'static str, &'static str);

#[rustfmt::skip]
const STRUCTURE: [(&str, &str, &[Choice]); 5] = [
    ("Value", "Waarde", &[
        ("widen-left", "Span one more column left", "Ook voor de kolom links"),
        ("widen-right", "Span one more column right", "Ook voor de kolom rechts"),
        ("narrow-left", "Give up its first column", "Niet voor de eerste kolom"),
        ("narrow-right", "Give up its last column", "Niet voor de laatste kolom"),
        ("move-left", "Move left", "Naar links schuiven"),
        ("move-right", "Move right", "Naar rechts schuiven"),
    ]),
    ("Line", "Regel", &[
        ("divide", "Give it values per track", "Waarden per spoor geven"),
        ("add-line", "Add a line below", "Regel eronder toevoegen"),
        ("remove-line", "Remove this line", "Deze regel weghalen"),
    ]),
    ("Step", "Handeling", &[
        ("add-step-before", "Add a step above", "Handeling erboven toevoegen"),
        ("add-step", "Add a step below", "Handeling eronder toevoegen"),
        ("add-actor", "Name who acts", "Invullen wie handelt"),
        ("add-partner", "Add a partner", "Medewerking toevoegen"),
        ("strike", "It is struck out", "Is doorgehaald"),
        ("unstrike", "It is not struck out", "Is niet doorgehaald"),
        ("remove-step", "Remove this step", "Deze handeling weghalen"),
    ]),
    ("Column", "Kolom", &[
        ("tracks", "Name all the tracks", "Alle sporen opgeven"),
        ("add-column-before", "Add a column left", "Kolom links toevoegen"),
        ("add-column", "Add a column right", "Kolom rechts toevoegen"),
        ("remove-column", "Remove this column", "Deze kolom weghalen"),
    ]),
    ("Sheet", "Blad", &[
        ("unscramble", "Its columns are in order now", "De kolommen zijn nu op orde"),
        ("join", "It continues the sheet before", "Is het vervolg van het vorige blad"),
        ("split", "A new sheet starts at this step", "Hier begint een nieuw blad"),
        ("add-footnote", "Add a footnote", "Voetnoot toevoegen"),
        ("add-procedure", "Add a missing sheet", "Ontbrekend blad toevoegen"),
        ("remove-procedure", "Remove this sheet", "Dit blad weghalen"),
    ]),
];

impl Editor<'_> {
    pub(super) fn buttons(&self) -> Markup {
        html! {
            button.primary type="button" data-do="next" { (key("N")) (say("Next finding", "Volgende bevinding")) }
            button type="button" data-do="undo" { (key("U")) (say("Undo", "Ongedaan maken")) }
            button.quiet type="button" data-do="help" { (key("?")) (say("Help", "Hulp")) }
            label.who { span { (say("Name", "Naam")) } input #who value=(self.who) autocomplete="name"; }
        }
    }

    pub(super) fn introduction(&self) -> Markup {
        html! {
            p.hint.unprinted {
                (say("Press", "Druk op")) " " (key("N"))
                (say(
                    "for the first cell that needs you, or click any cell to correct it. Every decision is saved at once.",
                    "voor de eerste cel die aandacht vraagt, of klik op een cel om die te verbeteren. Elke beslissing wordt meteen opgeslagen.",
                ))
            }
        }
    }

    pub(super) fn tools(&self, review: &Review) -> Markup {
        html! {
            style { (PreEscaped(include_str!("assets/editor.css"))) }
            div.dock {
                p #status role="status" {}
                (self.offers(review))
                (edit_panel())
            }
            dialog #structure {
                h2 { (say("Structure", "Opbouw")) }
                div.groups { @for (en, nl, choices) in STRUCTURE {
                    div {
                        h3 { (say(en, nl)) }
                        @for (action, en, nl) in choices { button type="button" data-do=(action) { (say(en, nl)) } }
                    }
                } }
                (close())
            }
            dialog #help { (help()) (close()) }
            (name_question())
            script type="module" {
                (PreEscaped(include_str!("assets/view.js")))
                (PreEscaped(include_str!("assets/editor.js")))
                (PreEscaped(include_str!("assets/structure.js")))
                (PreEscaped(include_str!("assets/status.js")))
                (PreEscaped(include_str!("assets/retype.js")))
                (self.group.script())
            }
        }
    }

    pub(super) fn offers(&self, review: &Review) -> Markup {
        let offers = self.look_alikes.iter().take(MOST_OFFERS);
        html! {
            div #offers hidden[self.look_alikes.is_empty()] {
                header {
                    b { (key("L")) (say("These cells look the same. Were they misread too?", "Deze cellen zien er net zo uit. Zijn ze ook verkeerd gelezen?")) }
                    span.gap {}
                    @if self.look_alikes.iter().filter(|offer| offer.is_likely).count() > 1 {
                        button type="button" data-do="take-all" {
                            (say("Correct all the likely ones", "Alle waarschijnlijke gevallen verbeteren"))
                        }
                    }
                    button.quiet type="button" data-do="cancel" { (key("Esc")) (say("No", "Nee")) }
                }
                div.row { @for LookAlike { cell, text, is_likely } in offers {
                    @if let Some(reading) = review.regulation.reading(cell) {
                        button.likely[*is_likely] type="button" data-do="take"  data-text=(text)
                            data-address=(serde_json::to_string(&Address::from(cell)).unwrap_or_default())
                        {
                            (review.source.crop(&reading.origins, &reading.origins))
                            span {
                                (changed_words(&reading.text, text))
                                small {
                                    (review.step_name(cell).unwrap_or_default())
                                    @if *is_likely { " · " b { (say("likely", "waarschijnlijk")) } }
                                }
                            }
                        }
                    }
                } }
            }
        }
    }
}

fn close() -> Markup {
    html! { form method="dialog" { button.quiet { (key("Esc")) (say("Close", "Sluiten")) } } }
}

/// For `askName` in `assets/page.js`.
pub(super) fn name_question() -> Markup {
    html! {
        dialog #name-question {
            h2 { label for="name" { (say("What is your name?", "Wat is uw naam?")) } }
            p.hint { (say("It is kept with each of your decisions. You are asked only once.", "Uw naam komt bij elke beslissing te staan. U hoeft hem maar één keer op te geven.")) }
            form method="dialog" {
                input #name required pattern=r".*\S.*" autocomplete="name";
                button.primary { (key("Enter")) (say("Go on", "Verder")) }
            }
        }
    }
}

fn edit_panel() -> Markup {
    html! {
        div #edit-panel hidden {
            div #glimpse {}
            div.entry {
                label #prompt for="entry" {}
                div.row {
                    input #entry autocomplete="off" spellcheck="false" lang="nl";
                    button type="button" data-do="ring" { "°" }
                    button.primary type="button" data-do="save" { (key("Enter")) (say("Save", "Opslaan")) }
                }
                div.row {
                    label.reason { (key("R")) (say("Reason", "Reden")) input #reason autocomplete="off"; }
                    button type="button" data-do="save-meant" { (key("⇧ Enter")) (say("Misprint: this was meant", "Tikfout: dit was bedoeld")) }
                    button type="button" data-do="structure" { (key("S")) (say("Structure", "Opbouw")) }
                }
            }
        }
    }
}
