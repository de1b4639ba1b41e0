//! A file of someone else's decisions: what a volunteer sends back, or another `corrections.csv`.
//! Nothing in it is trusted.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;

use super::merge::Digest;
use crate::domain::regulation::Regulation;
use crate::read::input::decode_text;
use crate::review::corrections::file::COLUMNS;
use crate::review::corrections::fingerprint::Fingerprints;
use crate::review::corrections::replay::Replay;
use crate::review::corrections::spreadsheet::{Spreadsheet, protect};
use crate::review::corrections::status::cells_digest;
use crate::review::corrections::text::{alike, tidy};
use crate::review::corrections::{Change, Correction, Corrections, CorrectionsError, Refusal};

pub(super) const FORMAT: &str = "bvs-decisions";
pub(super) const VERSION: u32 = 1;

/// In bytes.
pub const LARGEST_RETURN: usize = 8 * 1024 * 1024;
const MOST_ROWS: usize = 10_000;
const LONGEST_TEXT: usize = 5000;
/// Of a name that is repeated in a message.
const LONGEST_NAME: usize = 200;

/// A row of `corrections.csv`, by the names of its columns.
pub(super) type Fields = BTreeMap<String, String>;

#[derive(Deserialize)]
struct Label {
    format: String,
    version: u32,
}

#[derive(Deserialize)]
struct Journal {
    document: String,
    station: Option<String>,
    /// The decisions that had been made when the station was exported.
    known: BTreeSet<Digest>,
    decisions: Vec<Vec<Fields>>,
}

pub struct Returned {
    /// The name that it gives its document: to compare, and never to use as a path.
    pub document: Option<String>,
    station: Option<String>,
    known: BTreeSet<Digest>,
    corrections: Corrections,
}

fn damaged(cause: impl ToString) -> Refusal {
    let cause = shortened(&cause.to_string());
    refusal!(
        "it is damaged ({cause}): ask for it to be saved and sent again",
        "het bestand is beschadigd ({cause}): vraag of het opnieuw opgeslagen en gestuurd kan worden",
    )
}

fn shortened(text: &str) -> String {
    tidy(text).chars().take(LONGEST_NAME).collect()
}

/// The first character that is not a space or part of a byte-order mark, in any usual encoding.
fn first_sign(bytes: &[u8]) -> Option<u8> {
    bytes.iter().copied().find(u8::is_ascii_graphic)
}

impl Returned {
    /// Whether a file is to be merged, and is no filled-in `findings.csv`.
    pub fn is_one(bytes: &[u8]) -> bool {
        matches!(first_sign(bytes), Some(b'{' | b'<'))
            || Spreadsheet::read(bytes, &["version", "number"]).is_some()
    }

    pub fn parse(bytes: &[u8]) -> Result<Self, Refusal> {
        if first_sign(bytes) == Some(b'<') {
            return Err(refusal!(
                "this is a web page, and holds no decisions: ask for the file that the button \
                 \"Save my work\" makes",
                "dit is een webpagina, waar geen beslissingen in staan: vraag om het bestand dat \
                 de knop \"Mijn werk opslaan\" maakt",
            ));
        }
        if bytes.len() > LARGEST_RETURN {
            let most = LARGEST_RETURN >> 20;
            return Err(refusal!(
                "it is larger than {most} MB, which no file of decisions is",
                "het bestand is groter dan {most} MB, en zo groot is geen bestand met beslissingen",
            ));
        }
        let returned = match first_sign(bytes) {
            Some(b'{') => Self::of_journal(&decode_text(bytes).map_err(damaged)?)?,
            _ => Self {
                document: None,
                station: None,
                known: BTreeSet::new(),
                corrections: Corrections::parse(bytes).map_err(|error| match error {
                    CorrectionsError::Empty | CorrectionsError::MissingColumn("version") => {
                        foreign()
                    }
                    _ => {
                        let cause = shortened(&error.to_string());
                        refusal!("{cause}", "het bestand is niet te lezen ({cause})")
                    }
                })?,
            },
        };
        let rows = &returned.corrections.rows;
        if rows.len() > MOST_ROWS {
            return Err(refusal!(
                "it holds more than {MOST_ROWS} corrections",
                "er staan meer dan {MOST_ROWS} verbeteringen in",
            ));
        }
        rows.iter().try_for_each(check)?;
        Ok(returned)
    }

    fn of_journal(text: &str) -> Result<Self, Refusal> {
        let label: Label = serde_json::from_str(text).map_err(|error| match error.is_data() {
            true => foreign(),
            false => damaged(error),
        })?;
        let version = label.version;
        if label.format != FORMAT {
            return Err(foreign());
        } else if version != VERSION {
            return Err(refusal!(
                "it has format version {version}, and this bvs knows only version {VERSION}: upgrade bvs",
                "het bestand heeft versie {version}, en deze bvs kent alleen versie {VERSION}: werk bvs bij",
            ));
        }
        let journal: Journal = serde_json::from_str(text).map_err(damaged)?;
        // One reader for both kinds of file, so that they are held to the same rules.
        let mut table = csv::Writer::from_writer(Vec::new());
        table.write_record(COLUMNS).map_err(damaged)?;
        let numbered = journal.decisions.iter().zip(1_u32..);
        let rows = numbered.flat_map(|(rows, number)| rows.iter().map(move |row| (row, number)));
        for (row, number) in rows.take(MOST_ROWS + 1) {
            let cells = COLUMNS.map(|column| match (column, row.get(column)) {
                ("number", _) => number.to_string(),
                (_, text) => protect(&tidy(text.map_or("", String::as_str))),
            });
            table.write_record(cells).map_err(damaged)?;
        }
        let table = table.into_inner().map_err(damaged)?;
        Ok(Self {
            document: Some(journal.document),
            station: journal.station,
            known: journal.known,
            corrections: Corrections::parse(&table).map_err(damaged)?,
        })
    }

    /// What it says that it is about.
    pub fn subject(&self) -> Option<String> {
        let document = shortened(self.document.as_ref()?);
        Some(match &self.station {
            Some(station) => format!("{} ({document})", shortened(station)),
            None => document,
        })
    }

    /// Refuses the decisions of another station. `station` is this one's name, as corrected.
    pub fn check_station(
        &self,
        as_read: &Regulation,
        station: Option<&str>,
    ) -> Result<(), Refusal> {
        let fingerprints = Fingerprints::of(&as_read.procedures);
        let rows = self.corrections.rows.iter();
        let sheets =
            rows.filter_map(|row| Some((&row.procedure, row.locator.fingerprint.as_ref()?)));
        let sheets = BTreeMap::from_iter(sheets);
        let found = sheets.values().filter_map(|it| fingerprints.recognise(it));
        let has_its_sheets = 2 * found.count() >= sheets.len();

        let names = Vec::from_iter(as_read.station.as_deref().into_iter().chain(station));
        let is_its_name = (self.station.as_ref())
            .filter(|_| !names.is_empty())
            .map(|theirs| names.iter().any(|name| alike(name, theirs)));
        let is_its_document = self.document.as_ref().map(|it| *it == as_read.document);
        let is_own = match (is_its_document, is_its_name) {
            (_, Some(false)) | (Some(false), None) => false,
            (Some(true), _) => true,
            _ => has_its_sheets,
        };
        let here = match station {
            Some(station) => format!("{station} ({})", as_read.document),
            None => as_read.document.clone(),
        };
        match self.subject() {
            _ if is_own => Ok(()),
            Some(there) => Err(refusal!(
                "it holds decisions on {there}, and this is {here}",
                "het bevat beslissingen over {there}, en dit is {here}",
            )),
            None => Err(refusal!(
                "its decisions are about sheets that {here} does not have",
                "de beslissingen gaan over bladen die {here} niet heeft",
            )),
        }
    }

    /// Adds its decisions to a document's, and returns who made each new one.
    pub fn merge_into(
        &self,
        ours: &mut Corrections,
        as_read: &Regulation,
    ) -> Result<Vec<String>, Refusal> {
        let digested = ours.digested().into_iter();
        let known = digested.filter(|(digest, _)| self.known.contains(digest));
        let mut theirs = Corrections {
            rows: known.flat_map(|(_, rows)| rows).cloned().collect(),
        };
        let last = theirs.last().map_or(0, |last| last.0);
        let mut rows = self.corrections.rows.clone();
        if self.document.is_some() {
            note_cells_seen(&mut rows, Replay::of(as_read, &theirs.rows));
        }
        for mut row in rows {
            row.number.0 = row.number.0.saturating_add(last);
            theirs.rows.push(row);
        }
        ours.merge(&theirs, as_read)
    }
}

/// A status from home names the sheet's cells as they were exported. It is to hold for those with
/// the volunteer's own changes, and for none if the sheet is read otherwise by now.
fn note_cells_seen(rows: &mut [Correction], mut replay: Replay) {
    let exported = replay.regulation.clone();
    for row in rows {
        if row.change.status().is_none() {
            // One that does not fit is reported when the merged decisions are applied.
            replay.apply(row).ok();
            continue;
        }
        let cells = |regulation: &Regulation| {
            let at = row.find(regulation, &replay.fingerprints).ok()?;
            at.procedure(regulation).map(cells_digest)
        };
        let is_as_exported = cells(&exported).as_ref() == Some(&row.before);
        row.before = (cells(&replay.regulation).filter(|_| is_as_exported)).unwrap_or_default();
    }
}

fn foreign() -> Refusal {
    refusal!(
        "it is neither a volunteer's saved work nor a corrections.csv",
        "dit is geen opgeslagen werk van een vrijwilliger, en ook geen corrections.csv",
    )
}

/// Refuses what no page or command could have written.
fn check(row: &Correction) -> Result<(), Refusal> {
    let number = row.number.0;
    let (who, reason) = (&row.signature.who, &row.signature.reason);
    let place = row.place().en;
    let texts = [who, reason, &row.after, &place];
    if texts.iter().any(|it| it.chars().count() > LONGEST_TEXT) {
        return Err(refusal!(
            "decision {number} has a text of more than {LONGEST_TEXT} characters",
            "beslissing {number} bevat een tekst van meer dan {LONGEST_TEXT} tekens",
        ));
    }
    // These become ids, and an id becomes part of a link or of a file's name.
    let finding = row.finding.as_ref().map(|(id, _)| id.as_str());
    let sheet = (row.change == Change::Split).then_some(row.after.as_str());
    let is_plain = |id: &str| id.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
    if !finding.into_iter().chain(sheet).all(is_plain) {
        return Err(refusal!(
            "decision {number} has an id that bvs did not make",
            "beslissing {number} bevat een kenmerk dat niet van bvs komt",
        ));
    }
    Ok(())
}
