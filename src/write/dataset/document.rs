//! One document as it is published, and its own files.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;

use super::confirmed::ConfirmedFindings;
use super::facts::{self, Quotes};
use super::inputs::{Input, REGULATION};
use super::{BagWriter, FORMAT, PublishError};
use crate::domain::origin::PageNo;
use crate::domain::regulation::{Procedure, Regulation, RouteNo};
use crate::model::{Assessment, Conflict, RouteRef, Verdict, conflicts};
use crate::review::corrections::Corrections;
use crate::review::pages::Summary;
use crate::write::xml;

pub const CORRECTIONS: &str = "corrections.csv";
pub const JSON: &str = "regulation.json";

pub struct DatasetDocument {
    pub folder: String,
    pub regulation: Regulation,
    pub assessment: Assessment,
    pub conflicts: Vec<Conflict>,
    pub summary: Summary,
    origin: PathBuf,
    verdicts: BTreeMap<RouteRef, Verdict>,
    corrections: Corrections,
    scans: BTreeMap<PageNo, PathBuf>,
}

impl DatasetDocument {
    pub fn load(input: &Input, facts_only: bool) -> Result<Self, PublishError> {
        let mut regulation = xml::read_file(&input.xml)
            .map_err(|error| PublishError::unreadable(&error.path, error.cause))?;
        let confirmed = ConfirmedFindings::of(&regulation);
        regulation.document.clone_from(&input.name);
        let mut corrections = match input.beside(CORRECTIONS) {
            Some(path) => Corrections::parse(&read(&path)?)
                .map_err(|error| PublishError::unreadable(&path, error))?,
            None => Corrections::default(),
        };
        if facts_only && !regulation.provenance.facts_only {
            let quotes = Quotes::of(&regulation);
            facts::leave_out_sentences(&mut regulation, &quotes);
            corrections =
                corrections.without_sentences(&facts::is_fact, &|text| quotes.scrub(text));
        }
        let scans = (regulation.pages.iter())
            .filter(|_| !regulation.provenance.facts_only)
            .filter_map(|page| Some((page.number, input.beside(&scan_name(page.number))?)))
            .collect();
        let assessment = confirmed.assess(&mut regulation);
        let runs = assessment.runs.iter();
        Ok(Self {
            folder: input.folder.clone(),
            summary: Summary::of(&regulation, &assessment),
            conflicts: conflicts(&regulation),
            origin: input.xml.clone(),
            verdicts: runs.map(|run| (run.route.clone(), run.verdict)).collect(),
            regulation,
            assessment,
            corrections,
            scans,
        })
    }

    pub fn write(&self, bag: &mut BagWriter) -> Result<(), PublishError> {
        let xml = xml::write(&self.regulation)
            .map_err(|error| PublishError::unreadable(&self.origin, error))?;
        bag.put(&self.file(REGULATION), xml)?;
        let json = json!({
            "format": FORMAT,
            "regulation": self.regulation,
            "findings": self.assessment.findings,
            "runs": self.assessment.runs,
            "conflicts": self.conflicts,
        });
        bag.put(&self.file(JSON), format!("{json}\n"))?;
        bag.put(&self.file(CORRECTIONS), self.corrections.to_csv())?;
        for (page, path) in &self.scans {
            bag.put(&self.file(&scan_name(*page)), read(path)?)?;
        }
        Ok(())
    }

    /// The path of one of its files within the payload.
    pub fn file(&self, name: &str) -> String {
        format!("regulations/{}/{name}", self.folder)
    }

    pub fn scan(&self, page: PageNo) -> Option<String> {
        (self.scans.contains_key(&page)).then(|| self.file(&scan_name(page)))
    }

    pub fn verdict(&self, procedure: &Procedure, route: RouteNo) -> Verdict {
        let procedure = procedure.id.clone();
        let verdict = self.verdicts.get(&RouteRef { procedure, route });
        verdict.copied().unwrap_or(Verdict::Incomplete)
    }
}

fn scan_name(page: PageNo) -> String {
    format!("pages/{}.jpg", page.0)
}

fn read(path: &Path) -> Result<Vec<u8>, PublishError> {
    fs::read(path).map_err(|error| PublishError::unreadable(path, error))
}
