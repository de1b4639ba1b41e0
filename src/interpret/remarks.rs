//! The findings of reconstruction, in both languages.

use crate::domain::regulation::Severity::{Doubt, Note};
use crate::domain::regulation::Stage::{Grammar, Reading as Rebuilding};
use crate::domain::regulation::{CellRef, Finding, Kind, Message, Procedure, Reading, StepLabel};
use crate::interpret::grammar::Mend;

const VALUE_MISSING: &str = "value-missing";
const TEXT_MISSING: &str = "text-missing";
/// The codes that say that a part of a step is lost.
pub const LOSSES: [&str; 2] = [VALUE_MISSING, TEXT_MISSING];

/// What decided how far the values of a row reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    Header,
    Mirror,
    Partner,
    Fields,
    Post,
    Slip,
    Custom,
}

/// The finding at a cell, about all of that cell's text.
pub fn about(finding: Finding, cell: CellRef, procedure: &Procedure) -> Finding {
    let reading = match &cell.step {
        Some(step) => procedure
            .step(step)
            .and_then(|step| step.reading(cell.part)),
        None => procedure.reading(cell.part),
    };
    Finding {
        reading: reading
            .map(|reading| reading.meant().to_owned())
            .unwrap_or_default(),
        ..finding.at(cell)
    }
}

pub fn words_repaired(mends: &[Mend]) -> Finding {
    let list = |word: &str| {
        let each = mends
            .iter()
            .map(|mend| format!("\"{}\" {word} \"{}\"", mend.worn, mend.word));
        each.collect::<Vec<_>>().join(", ")
    };
    let (en, nl) = (list("as"), list("als"));
    if mends.iter().any(|mend| mend.is_guess) {
        let message = Message::new(
            format!(
                "Read {en}, which is a guess. It decides what the step does: compare it with the sheet."
            ),
            format!(
                "Gelezen is {nl}, en dat is een gok. Het bepaalt wat de handeling doet: vergelijk het met het blad."
            ),
        );
        return Finding::new(Rebuilding, Doubt, "word-guessed", message);
    }
    let message = Message::new(
        format!("Read the worn {en}."),
        format!("Gelezen is het versleten {nl}."),
    );
    Finding::new(Rebuilding, Note, "word-repaired", message)
}

pub fn name_repaired(reading: &Reading) -> Finding {
    repaired(&reading.raw, &reading.text)
}

pub fn repaired(worn: &str, name: &str) -> Finding {
    let message = Message::new(
        format!("Read \"{worn}\" as \"{name}\", as the rest of the document has it."),
        format!("\"{worn}\" is gelezen als \"{name}\", zoals de rest van het document het heeft."),
    );
    Finding::new(Rebuilding, Note, "name-repaired", message)
}

pub fn span_inferred(evidence: Evidence) -> Finding {
    let (en, nl) = match evidence {
        Evidence::Header => (
            "the groups of tracks in the header",
            "de groepen sporen in de kop",
        ),
        Evidence::Mirror => (
            "the step that mirrors this one",
            "de handeling die deze spiegelt",
        ),
        Evidence::Partner => (
            "the partner post's sheet",
            "het blad van de medewerkende post",
        ),
        Evidence::Fields => (
            "the krukjes in the same fields",
            "de krukjes in dezelfde velden",
        ),
        Evidence::Post => (
            "the tracks that this post works",
            "de sporen die deze post bedient",
        ),
        Evidence::Slip => (
            "a row that had slipped sideways in the same way",
            "een regel die net zo was verschoven",
        ),
        Evidence::Custom => (
            "the empty cells beside the values",
            "de lege vakken naast de waarden",
        ),
    };
    let message = Message::new(
        format!("Which tracks the values in this row cover was inferred from {en}."),
        format!("Voor welke sporen de waarden in deze regel gelden is afgeleid uit {nl}."),
    );
    Finding::new(Rebuilding, Note, "span-inferred", message)
}

pub fn span_uncertain() -> Finding {
    let message = Message::new(
        "Nothing tells for which tracks the values in this row hold: an empty cell may be part of a value beside it, or stand for a dash.",
        "Uit niets blijkt voor welke sporen de waarden in deze regel gelden: een leeg vak kan bij de waarde ernaast horen, of voor een streepje staan.",
    );
    Finding::new(Rebuilding, Doubt, "span-uncertain", message)
}

pub fn stray_values(text: &str) -> Finding {
    let message = Message::new(
        format!("\"{text}\" stands beside this step, whose text has no place for it."),
        format!("\"{text}\" staat naast deze handeling, maar de tekst heeft er geen plaats voor."),
    );
    Finding::new(Rebuilding, Doubt, "stray-value", message)
}

pub fn unplaced(text: &str) -> Finding {
    let message = Message::new(
        "This text belongs to a table, but its place there is not clear. It is kept apart.",
        "Deze tekst hoort bij een tabel, maar de plaats daarin is niet duidelijk. Hij is apart bewaard.",
    );
    Finding {
        reading: text.to_owned(),
        ..Finding::new(Rebuilding, Note, "unplaced-text", message)
    }
}

/// `is_ruled` says that the page looks like a table.
pub fn no_table(is_ruled: bool) -> Finding {
    let message = match is_ruled {
        true => Message::new(
            "This page looks like a table, but no steps were found on it. Its text is kept.",
            "Deze bladzijde lijkt een tabel, maar er zijn geen handelingen op gevonden. De tekst is bewaard.",
        ),
        false => Message::new(
            "This page has no table of steps. Any text on it is kept.",
            "Deze bladzijde heeft geen tabel met handelingen. Eventuele tekst is bewaard.",
        ),
    };
    Finding::new(
        Rebuilding,
        if is_ruled { Doubt } else { Note },
        "no-table",
        message,
    )
}

pub fn scrambled() -> Finding {
    let message = Message::new(
        "The columns of this sheet are scrambled. Its steps are kept, but its values per track are lost and must be retyped from the sheet.",
        "De kolommen van dit blad liggen door elkaar. De handelingen zijn bewaard, maar de waarden per spoor zijn verloren en moeten van het blad worden overgetypt.",
    );
    Finding::new(Grammar, Doubt, "scrambled", message)
}

pub fn title_missing() -> Finding {
    let message = Message::new(
        "This sheet has no title, so the movement that it is for is unknown.",
        "Dit blad heeft geen titel, dus is onbekend voor welke beweging het geldt.",
    );
    Finding::new(Grammar, Note, "title-missing", message)
}

pub fn post_inferred(post: &str) -> Finding {
    let message = Message::new(
        format!("The sheet's head does not say whose it is. Its steps are those of post {post}."),
        format!(
            "De kop van het blad zegt niet van wie het is. De handelingen zijn die van post {post}."
        ),
    );
    Finding::new(Grammar, Note, "post-inferred", message)
}

pub fn step_repeated(label: &StepLabel) -> Finding {
    let message = Message::new(
        format!("Two steps bear the number {label}."),
        format!("Twee handelingen dragen het nummer {label}."),
    );
    Finding::new(Grammar, Doubt, "step-repeated", message)
}

pub fn step_missing(before: &StepLabel, label: &StepLabel) -> Finding {
    let message = Message::new(
        format!(
            "Step {label} follows step {before}: a step or a sheet is missing, or a number is misread."
        ),
        format!(
            "Handeling {label} volgt op handeling {before}: er ontbreekt een handeling of een blad, of een nummer is verkeerd gelezen."
        ),
    );
    Finding::new(Grammar, Doubt, "step-missing", message)
}

/// `matters` says that the words may touch apparatus.
pub fn not_understood(words: &str, matters: bool) -> Finding {
    let (en, nl) = match matters {
        true => (
            "It may touch apparatus, so the route cannot be judged.",
            "Het kan over toestellen gaan, dus de rijweg is niet te beoordelen.",
        ),
        false => ("It is kept as text.", "Het is als tekst bewaard."),
    };
    let message = Message::new(
        format!("\"{words}\" was not understood. {en}"),
        format!("\"{words}\" is niet begrepen. {nl}"),
    );
    Finding::new(Grammar, Doubt, "not-understood", message)
}

pub fn value_missing(what: &str) -> Finding {
    let message = Message::new(
        format!("The step does not say which {what} is meant: its value is missing."),
        format!("De handeling zegt niet welk(e) {what} bedoeld is: de waarde ontbreekt."),
    );
    Finding::new(Grammar, Doubt, VALUE_MISSING, message)
}

pub fn illegible(words: &str, kind: Option<Kind>) -> Finding {
    let what = kind.map_or("device".to_owned(), |kind| kind.to_string());
    let message = Message::new(
        format!("\"{words}\" is not the name of a {what}."),
        format!(
            "\"{words}\" is geen naam van een {}.",
            kind.map_or("toestel".to_owned(), |kind| kind.to_string())
        ),
    );
    Finding::new(Grammar, Doubt, "illegible-value", message)
}

pub fn list_unparted() -> Finding {
    let message = Message::new(
        "Several numbers stand here without commas. They may be the values of different tracks.",
        "Hier staan meer nummers zonder komma's. Het kunnen de waarden van verschillende sporen zijn.",
    );
    Finding::new(Grammar, Doubt, "values-in-text", message)
}

pub fn actor_unknown() -> Finding {
    let message = Message::new(
        "It is not clear who does this step.",
        "Het is niet duidelijk wie deze handeling verricht.",
    );
    Finding::new(Grammar, Doubt, "actor-unknown", message)
}

pub fn partner_illegible() -> Finding {
    let message = Message::new(
        "This entry of \"Medewerking met\" names no post and step.",
        "Deze vermelding onder \"Medewerking met\" noemt geen post en handeling.",
    );
    Finding::new(Grammar, Doubt, "illegible-partner", message)
}

pub fn text_missing() -> Finding {
    let message = Message::new(
        "The text of this step is missing.",
        "De tekst van deze handeling ontbreekt.",
    );
    Finding::new(Grammar, Doubt, TEXT_MISSING, message)
}
