//! The help of a page that can be edited: a guide of one page, and the keys.

use maud::{Markup, html};

use super::frame::{key, say};

/// A heading and its text, each in English and Dutch.
#[rustfmt::skip]
const GUIDE: [[&str; 4]; 8] = [
    [
        "What you do here", "Wat u hier doet",
        "A computer has read these sheets, and makes mistakes. At the left is what it read, at the right the original. You see to it that they say the same. You cannot break anything: every decision is saved at once under your name, and Ctrl+Z takes it back.",
        "Een computer heeft deze bladen gelezen, en die maakt fouten. Links staat wat hij las, rechts het origineel. U zorgt dat er links hetzelfde staat als rechts. U kunt niets kapotmaken: elke beslissing wordt meteen op uw naam bewaard, en met Ctrl+Z draait u die terug.",
    ],
    [
        "Start with the findings", "Begin met de bevindingen",
        "N takes you to the next place that needs a look. Does the sheet say what is suggested? Press A. Something else? Press E and type it. Was it read rightly, but did the typist slip? Press P. Is nothing wrong? Press K.",
        "Met N gaat u naar de volgende plek waar iets niet lijkt te kloppen. Staat op het blad wat wordt voorgesteld? Druk op A. Staat er iets anders? Druk op E en typ het in. Is het goed gelezen, maar heeft de typist zich vergist? Druk op P. Is er niets aan de hand? Druk op K.",
    ],
    [
        "Type what is there", "Typ wat er staat",
        "Click any cell to correct it, in the table or on the scan. Keep the old spelling, and do not guess. Type a raised letter as 9^a, and the ring as 4° or 4^o. In a row of values, < continues the value at its left.",
        "Klik op een cel om die te verbeteren, in de tabel of op de scan. Laat de oude spelling staan en gok niet. Een hoog geplaatste letter typt u als 9^a, het rondje als 4° of 4^o. Geldt een waarde ook voor het spoor rechts ervan, typ daar dan <.",
    ],
    [
        "Study the scan", "De scan van dichtbij",
        "Zoom with the buttons, with Ctrl and the mouse wheel, or with two fingers, and drag to move. More contrast brings out faint type. Drag the bar beside the scan to give it more room.",
        "Zoom in met de knoppen, met Ctrl en het muiswiel of met twee vingers, en sleep de scan om hem te verschuiven. Met meer contrast worden vage letters beter leesbaar. Versleep het streepje naast de scan als u meer ruimte nodig hebt.",
    ],
    [
        "A sheet that has lost its columns", "Een blad zonder kolommen",
        "Name the tracks, and fill in the tinted cells with Tab. A value that is filled in for you is only a proposal: compare it with the sheet. You can also paste a block from a spreadsheet. Then press Done.",
        "Geef eerst de sporen op en vul dan met Tab de gekleurde cellen in. Staat er al een waarde klaar, dan is dat maar een voorstel: vergelijk het met het blad. U kunt ook een blok uit een spreadsheet plakken. Klik tot slot op Klaar.",
    ],
    [
        "Running is not proof", "Wat loopt, kan nog fout zijn",
        "Each track column is a route, which is tried on a model of the apparatus. A route that runs does not contradict itself, but may still hold a wrong number. So compare every sheet with its scan, also one without findings, and then press G. A second reader does the same, and presses V.",
        "Elke kolom is een rijweg, en die wordt nagespeeld op een model van de toestellen. Een rijweg die loopt spreekt zichzelf niet tegen, maar er kan nog een verkeerd nummer in staan. Vergelijk dus elk blad met de scan, ook als er geen bevindingen zijn, en druk dan op G. Een tweede lezer doet hetzelfde en drukt op V.",
    ],
    [
        "Unknown words", "Onbekende woorden",
        "If a word was read rightly but is not understood, leave the cell as it is. Say on the page of unknown words what it means. That holds for all documents.",
        "Is een woord goed gelezen maar niet begrepen, laat de cel dan staan. Geef op de pagina met onbekende woorden aan wat het betekent. Dat geldt meteen voor alle documenten.",
    ],
    [
        "In doubt", "Bij twijfel",
        "Leave the finding open, and put your question to an expert with Q. If you decide after all, press R first and say why.",
        "Laat de bevinding open en stel met Q uw vraag aan een deskundige. Beslist u toch, druk dan eerst op R en schrijf erbij waarom.",
    ],
];

/// The keys, and what they do in English and Dutch.
#[rustfmt::skip]
const KEYS: [[&str; 3]; 17] = [
    ["N B", "Next finding, or back", "Volgende of vorige bevinding"],
    ["A", "Accept: the sheet says what is suggested", "Overnemen: op het blad staat wat wordt voorgesteld"],
    ["E", "Type what the sheet says", "Typen wat er op het blad staat"],
    ["P", "As printed: the typist meant the suggestion; both are kept", "Tikfout: de typist bedoelde het voorstel; beide blijven bewaard"],
    ["K", "Leave as it is, and close the finding", "Zo laten en de bevinding afsluiten"],
    ["U Ctrl+Z", "Undo the latest decision", "De laatste beslissing ongedaan maken"],
    ["← ↑ ↓ →", "Go to another cell", "Naar een andere cel"],
    ["Enter", "Edit the cell, or save it", "De cel bewerken of opslaan"],
    ["Tab", "Save, and edit the next cell", "Opslaan en de volgende cel bewerken"],
    ["Esc", "Stop typing without saving", "Stoppen met typen zonder op te slaan"],
    ["S", "Structure: spans, lines, steps, columns and sheets", "Opbouw: waarden, regels, handelingen, kolommen en bladen"],
    ["L", "Go to the cells that look the same", "Naar de cellen die er net zo uitzien"],
    ["G V", "This sheet is proofread, or validated by a second reader", "Dit blad is proefgelezen, of door een tweede lezer gevalideerd"],
    ["Q", "Ask an expert about this sheet", "Een deskundige iets over dit blad vragen"],
    ["R", "Give a reason for the next decision", "Een reden geven voor de volgende beslissing"],
    ["Z", "Go to the scan, and back", "Naar de scan en terug"],
    ["+ − T C W 0", "In the scan: zoom, turn, contrast, wide, reset. The arrows pan", "In de scan: zoomen, draaien, contrast, breed, herstellen. Met de pijltjes verschuift u"],
];

pub fn help() -> Markup {
    html! {
        div.help tabindex="0" autofocus role="group" aria-labelledby="guide" {
            div {
                h2 #guide { (say("Guide", "Handleiding")) }
                @for [en, nl, text_en, text_nl] in GUIDE {
                    h3 { (say(en, nl)) }
                    p { (say(text_en, text_nl)) }
                }
            }
            div {
                h2 { (say("Keys", "Toetsen")) }
                table.list { @for [keys, en, nl] in KEYS {
                    tr { td.where { @for name in keys.split(' ') { (key(name)) } } td { (say(en, nl)) } }
                } }
            }
        }
    }
}
