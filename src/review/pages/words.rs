//! `words.html`: the archive's unknown words, and those that were taught.

use maud::{Markup, PreEscaped, html};

use super::frame::{self, all_done, counted, document_link, how_to_edit, said, say, word_anchor};
use super::unknown::UnknownWord;
use crate::domain::regulation::{Message, Term, TermKind};
use crate::interpret::grammar::known_words;

/// The rest is rare, and mostly worn type. It moves up as words are taught.
const MOST_SHOWN: usize = 300;

pub struct WordsPage<'a> {
    pub unknown: &'a [UnknownWord],
    pub taught: &'a [Term],
    /// What is wrong with the vocabulary file or with a document.
    pub faults: &'a [Message],
    /// Whether a server takes the answers.
    pub is_editable: bool,
}

/// What an entry says of its word.
pub fn in_words(term: &Term) -> Message {
    let Term { word, meaning, .. } = term;
    let [en, nl] = match term.is {
        TermKind::Means => ["means", "betekent"].map(|verb| format!("{verb} \"{meaning}\"")),
        TermKind::Post if meaning.is_empty() => ["is a post", "is een post"].map(String::from),
        TermKind::Post => ["is the post", "is de post"].map(|is| format!("{is} \"{meaning}\"")),
        TermKind::Nothing => [
            "means nothing for the apparatus".into(),
            "betekent niets voor de toestellen".into(),
        ],
    };
    Message::new(format!("\"{word}\" {en}"), format!("\"{word}\" {nl}"))
}

impl WordsPage<'_> {
    pub fn page(&self) -> String {
        let bar = html! {
            a.back href="index.html" { "← " (say("Documents", "Documenten")) }
            b.name { (say("Words", "Woorden")) }
            span.gap {}
        };
        let body = html! {
            style { (PreEscaped(include_str!("assets/words.css"))) }
            main.words {
                div {
                    h1 { (say("Unknown words", "Onbekende woorden")) }
                    p.hint {
                        (say(
                            "Say once what a word means, and it is understood in every document. If \
                             it is only misread, follow the example's link and correct the cell.",
                            "Geef één keer aan wat een woord betekent, en het wordt in elk document \
                             begrepen. Is het alleen verkeerd gelezen, volg dan de link bij het \
                             voorbeeld en verbeter de cel.",
                        ))
                    }
                    (how_to_edit())
                    (self.lists())
                }
                @if self.is_editable { (known()) }
            }
            @if self.is_editable {
                div #status role="status" {}
                script { (PreEscaped(include_str!("assets/words.js"))) }
            }
        };
        frame::page("Words", bar, body)
    }

    /// The part of the page that an answer changes.
    pub fn lists(&self) -> Markup {
        let rest = self.unknown.len().saturating_sub(MOST_SHOWN);
        html! {
            div #lists {
                @if !self.faults.is_empty() {
                    section.failures { ul { @for fault in self.faults { li { (said(fault)) } } } }
                }
                @for word in self.unknown.iter().take(MOST_SHOWN) { (self.card(word)) }
                @if self.unknown.is_empty() && self.faults.is_empty() { p { (all_done()) } }
                @if rest > 0 {
                    p.hint { (counted(rest, ["rarer word follows", "rarer words follow"], ["zeldzamer woord volgt", "zeldzamere woorden volgen"])) ": " code { "bvs teach --all" } }
                }
                section #taught {
                    h2 { (say("Taught", "Aangeleerd")) }
                    p.hint {
                        (say("These stand in", "Deze staan in")) " " code { "vocabulary.csv" }
                        (say(", which Excel and Notepad can edit.", ", dat met Excel of Kladblok te bewerken is."))
                    }
                    @if !self.taught.is_empty() {
                        table.list.paper { @for term in self.taught { tr {
                            td { (said(&in_words(term))) }
                            @if self.is_editable {
                                td.action { button.quiet type="button" data-forget=(term.word) { (say("Forget", "Vergeten")) } }
                            }
                        } } }
                    }
                    @if self.is_editable {
                        details { summary { (say("Teach another word", "Een ander woord aanleren")) } (answers("")) }
                    }
                }
            }
        }
    }

    fn card(&self, word: &UnknownWord) -> Markup {
        html! {
            article.finding.doubt.word id=(word_anchor(&word.words)) {
                header {
                    h2 lang="nl" { (word.words) }
                    span.where {
                        (counted(word.count, ["time", "times"], ["keer", "keer"])) " in "
                        (counted(word.documents, ["document", "documents"], ["document", "documenten"]))
                    }
                }
                ul {
                    @for example in &word.examples {
                        @let [before, words, after] = &example.text;
                        li {
                            span.example lang="nl" { (before) mark { (words) } (after) } " "
                            a href={ (document_link(&example.document)) "#" (example.finding) } {
                                (example.document)
                                @if !example.step.is_empty() { ", " (say("step", "handeling")) " " (example.step) }
                            }
                        }
                    }
                }
                @if self.is_editable { (answers(&word.words)) }
            }
        }
    }
}

/// The word can be edited, to teach a part of a phrase or the words around it too.
fn answers(words: &str) -> Markup {
    html! {
        form autocomplete="off" {
            input name="word" value=(words) lang="nl" aria-label="Word / woord" required;
            label { (say("means", "betekent")) " " input name="meaning" list="known-words" lang="nl"; }
            button.primary value=(TermKind::Means) { (say("Teach", "Aanleren")) }
            span.or {
                button value=(TermKind::Post) { (say("Is a post", "Is een post")) }
                button value=(TermKind::Nothing) { (say("Means nothing for the apparatus", "Betekent niets voor de toestellen")) }
            }
        }
    }
}

fn known() -> Markup {
    let known = known_words();
    let groups = [
        (say("Devices", "Toestellen"), known.devices),
        (say("Verbs", "Werkwoorden"), known.verbs),
        (
            say("Positions and other words", "Standen en andere woorden"),
            known.others,
        ),
    ];
    html! {
        aside #known tabindex="0" {
            h2 { (say("Known words", "Bekende woorden")) }
            small { (say("Click one or more to fill in the meaning, such as “legt” and “om”.", "Klik er een of meer aan om de betekenis in te vullen, zoals “legt” en “om”.")) }
            @for (name, words) in &groups {
                h3 { (name) }
                div lang="nl" { @for word in words { button type="button" tabindex="-1" { (word) } } }
            }
            datalist #known-words { @for word in groups.iter().flat_map(|group| &group.1) { option value=(word) {} } }
        }
    }
}
