//! What a page needs for work in a group: disagreements, exporting and merging, and being at home.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use maud::{Markup, PreEscaped, html};

use super::frame::{said, say};
use super::status::status_line;
use crate::domain::origin::PageNo;
use crate::domain::regulation::{Attestation, Code, Finding, Procedure, SheetStatus};
use crate::review::corrections::{Disagreement, Forms};

/// Where the server gives a document's page for working at home.
pub const HOME_PAGE: &str = "home.html";

/// What a page takes along to work without a server.
pub struct Home {
    pub forms: Forms,
    /// As JPEG.
    pub pictures: Vec<(PageNo, Vec<u8>)>,
}

#[derive(Default)]
pub struct Group<'a> {
    pub disagreements: Vec<Disagreement>,
    pub home: Option<&'a Home>,
}

/// Leaves the pictures to `assets/unpack.js`, since a page shows each many times. A user's text
/// cannot be taken for one, because its quotation marks are escaped.
pub fn without_linked_pictures(page: &str) -> String {
    page.replace(" src=\"pages/", " data-picture=\"pages/")
}

/// For the script to show a status that is given at home.
fn unsigned_status_line(status: SheetStatus) -> Markup {
    let given = Attestation {
        status,
        who: String::new(),
        when: String::new(),
        cells: String::new(),
        remark: String::new(),
    };
    let procedure = Procedure {
        attestations: vec![given],
        ..Procedure::default()
    };
    status_line(&procedure, true)
}

impl Group<'_> {
    /// The buttons that take a side, if the finding is a disagreement.
    pub(super) fn sides(&self, finding: &Finding) -> Markup {
        let own = (self.disagreements.iter())
            .filter(|_| finding.code == Code::Disagreement)
            .find(|it| it.is_reported_by(finding));
        html! {
            @if let Some(disagreement) = own {
                div.choices.sides { @for opinion in &disagreement.opinions {
                    button type="button" data-do="choose" data-number=(opinion.number.0) {
                        (say("Choose:", "Kies:")) " " b { (said(&opinion.answer())) }
                        small {
                            (opinion.signature.who) " · " (opinion.signature.when.strftime("%Y-%m-%d %H:%M UTC"))
                            @if !opinion.signature.reason.is_empty() { " · " (opinion.signature.reason) }
                        }
                    }
                } }
            }
        }
    }

    /// For the bar.
    pub(super) fn buttons(&self) -> Markup {
        html! {
            @if self.home.is_some() {
                button #hand-in type="button" data-do="hand-in" { (say("Save my work", "Mijn werk opslaan")) span #unsent {} }
            }
        }
    }

    /// `usual` says how a page that is served works.
    pub(super) fn introduction(&self, document: &str, usual: Markup) -> Markup {
        html! {
            @if self.home.is_some() {
                div.group.unprinted {
                    h2 { (say("Proofreading at home", "Thuis proeflezen")) }
                    ol {
                        li { (say(
                            "Compare each sheet with its scan. Click a cell to correct it, or press N for the next finding.",
                            "Vergelijk elk blad met de scan. Klik op een cel om die te verbeteren, of druk op N voor de volgende bevinding.",
                        )) }
                        li { (say(
                            "Mark a sheet as proofread when you have seen all of it. If a step or a column is missing, leave a question for an expert.",
                            "Hebt u een blad helemaal gezien, markeer het dan als proefgelezen. Ontbreekt er een handeling of een kolom, stel dan een vraag aan een deskundige.",
                        )) }
                        li { (say(
                            "Click “Save my work”, and mail that small file to your coordinator.",
                            "Klik op ‘Mijn werk opslaan’ en mail het bestandje dat u dan krijgt naar de coördinator.",
                        )) }
                    }
                    p { (say(
                        "The routes are run again when your file comes back. Until then, this page shows how they ran before your changes.",
                        "De rijwegen worden opnieuw doorgerekend zodra uw bestand terug is. Tot dan ziet u hier hoe ze vóór uw wijzigingen liepen.",
                    )) }
                    p.hint { (say(
                        "This browser remembers your work, so you can close the page and go on later. Nothing is sent over the internet.",
                        "Deze browser onthoudt uw werk: u kunt de pagina sluiten en later verdergaan. Er gaat niets over het internet.",
                    )) }
                    button type="button" data-do="pick-file" { (say("Go on from a saved file…", "Verdergaan met een opgeslagen bestand…")) }
                }
            } @else {
                (usual)
                p.together.unprinted {
                    a #export href=(HOME_PAGE) download={ (document) ".html" } { (say("Export for proofreading at home", "Exporteren om thuis proef te lezen")) }
                    button type="button" data-do="pick-file" { (say("Merge returned files…", "Teruggestuurde bestanden samenvoegen…")) }
                }
            }
        }
    }

    /// Stands before the page's script.
    pub(super) fn tools(&self) -> Markup {
        html! {
            style { (PreEscaped(include_str!("assets/group.css"))) }
            input #returned type="file" accept=".json,.csv" multiple[self.home.is_none()] hidden;
            @if let Some(home) = self.home {
                @let forms = serde_json::to_string(&home.forms).unwrap_or_default();
                // Within JSON's strings, so that no text can end the element.
                script #forms type="application/json" { (PreEscaped(forms.replace('<', "\\u003c"))) }
                @for status in [SheetStatus::NotProofread, SheetStatus::Question, SheetStatus::Proofread] {
                    template data-status=(status) { (unsigned_status_line(status)) }
                }
                @for (page, jpeg) in &home.pictures {
                    script type="text/plain" data-holds={ "pages/" (page.0) ".jpg" } { (BASE64_STANDARD.encode(jpeg)) }
                }
                script { (PreEscaped(include_str!("assets/unpack.js"))) }
            }
        }
    }

    /// Ends the page's script.
    pub(super) fn script(&self) -> Markup {
        html! {
            (PreEscaped(include_str!("assets/group.js")))
            @if self.home.is_some() {
                (PreEscaped(include_str!("assets/journal.js")))
                (PreEscaped(include_str!("assets/home.js")))
            }
        }
    }
}
