//! The dataset: a bag that holds the regulations, their tables and a web site.

mod bag;
mod confirmed;
mod destination;
mod document;
mod error;
mod facts;
mod inputs;
mod metadata;
mod names;
mod package;
mod readme;
mod site;
mod tables;

use std::path::PathBuf;

pub use error::PublishError;
pub use metadata::Metadata;
pub use readme::in_figures;

use crate::domain::message::counted;
use crate::domain::regulation::{SheetStatus, Term};
use crate::interpret::grammar::{is_same_word, write_terms};
use crate::review::pages::Summary;
use crate::write::folder::VOCABULARY;
use bag::BagWriter;
use destination::Destination;
use document::DatasetDocument;
use site::Website;
use tables::DatasetTables;

/// Where a reader starts, within the dataset.
pub const HOME_PAGE: &str = "data/index.html";
const SCHEMA_FILE: &str = "regulations/regulation.xsd";
/// The version of the dataset's layout, tables and JSON.
const FORMAT: u32 = 1;

pub struct PublishRequest {
    pub inputs: Vec<PathBuf>,
    pub destination: PathBuf,
    pub metadata: Metadata,
    pub facts_only: bool,
    /// Refuse while errors remain.
    pub strict: bool,
    /// Refuse while a sheet has a lower status.
    pub least_status: SheetStatus,
}

/// What is remembered of a document once its files are written.
pub struct Published {
    pub summary: Summary,
    folder: String,
    facts_only: bool,
}

/// Writes the dataset whole, or leaves the destination as it was.
pub fn publish(request: &PublishRequest) -> Result<Vec<Published>, PublishError> {
    let destination = Destination::claim(&request.destination, &request.inputs)?;
    let inputs = inputs::gather(&request.inputs)?;
    let staging = destination.staging()?;
    let mut bag = BagWriter::new(staging.dataset());
    let mut tables = DatasetTables::new();
    let mut site = Website::new(&request.metadata);
    let mut published = Vec::new();
    let mut taught: Vec<Term> = Vec::new();
    // One document at a time, so that a whole archive need not fit in memory.
    for input in &inputs {
        let document = DatasetDocument::load(input, request.facts_only)?;
        document.write(&mut bag)?;
        tables.add(&document);
        let is_facts_only = document.regulation.provenance.facts_only;
        for term in (input.taught.terms().iter()).chain(&document.regulation.vocabulary) {
            let is_left_out =
                term.from_document || (is_facts_only && !facts::is_no_quotation(term));
            if !is_left_out
                && !taught.contains(term)
                && !taught.iter().any(|it| is_same_word(&it.word, &term.word))
            {
                taught.push(term.clone());
            }
        }
        site.add(&mut bag, &document)?;
        published.push(Published {
            facts_only: document.regulation.provenance.facts_only,
            summary: document.summary,
            folder: document.folder,
        });
    }
    if request.strict {
        refuse_errors(&published)?;
    }
    refuse_unread(&published, request.least_status)?;
    bag.put(SCHEMA_FILE, crate::write::xml::SCHEMA)?;
    bag.put(VOCABULARY, write_terms(&taught))?;
    let mut resources = Vec::new();
    for (table, csv) in tables.into_csv() {
        resources.push(package::Resource::new(table, &csv));
        bag.put(&table.path(), csv)?;
    }
    bag.put(
        "datapackage.json",
        package::describe(&request.metadata, resources),
    )?;
    bag.put("README.md", readme::readme(&request.metadata, &published))?;
    site.finish(&mut bag, &published)?;
    bag.seal(&request.metadata)?;
    destination.replace_with(staging)?;
    Ok(published)
}

fn refuse_unread(published: &[Published], least: SheetStatus) -> Result<(), PublishError> {
    let lacking: Vec<String> = (published.iter().map(|entry| &entry.summary))
        .filter(|summary| {
            let mut shares = summary.progress().shares().into_iter();
            shares.any(|(status, count)| status < least && count > 0)
        })
        .map(|it| format!("{}: {}", it.document, it.progress().in_words().en))
        .collect();
    if lacking.is_empty() {
        return Ok(());
    }
    Err(PublishError::NotProofread(least, lacking))
}

fn refuse_errors(published: &[Published]) -> Result<(), PublishError> {
    let faulty: Vec<String> = (published.iter().map(|entry| &entry.summary))
        .filter(|summary| summary.errors > 0)
        .map(|s| format!("{}: {}", s.document, counted(s.errors, "error")))
        .collect();
    if faulty.is_empty() {
        return Ok(());
    }
    Err(PublishError::ErrorsRemain(faulty))
}
