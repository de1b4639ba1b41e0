//! Shows a document for editing, and takes decisions on it.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use serde::{Deserialize, Serialize};

use super::http::{Response, Status};
use crate::corrections::{
    Answer, DecisionNo, Edit, LookAlike, Refusal, Session, Signature, look_alikes,
};
use crate::input::sha256;
use crate::interlocking::{self, Assessment};
use crate::output::{self, Folder, OutputError, Stored};
use crate::regulation::{FindingId, Message, Regulation};
use crate::report::{self, Editor};

/// In a larger folder the reviewer does not wait for its tables and its index.
const FEW_DOCUMENTS: usize = 12;

#[derive(Deserialize)]
struct Submission {
    /// Of the page on which the reviewer decided.
    revision: String,
    #[serde(default)]
    who: String,
    #[serde(default)]
    reason: String,
    decision: Decision,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Decision {
    Answer {
        finding: FindingId,
        answer: Answer,
    },
    Edits(Vec<Edit>),
    /// Without a number, the latest.
    Undo(Option<DecisionNo>),
}

#[derive(Serialize)]
struct Reply {
    refusal: Option<Message>,
    page: Option<String>,
}

/// A document with its corrections applied and its routes run.
struct Judged {
    revision: String,
    regulation: Regulation,
    assessment: Assessment,
}

pub struct Documents {
    folder: Folder,
    who: String,
    /// Spares a decision the run that its page was made from.
    latest: Mutex<Option<Arc<Judged>>>,
    /// The folder's tables and index lack a decision.
    is_behind: AtomicBool,
}

/// Changes with every decision, and with every conversion that reads something else.
fn revision(stored: &Stored) -> String {
    sha256(&[output::json(&stored.as_read), stored.corrections.to_csv()].concat())
}

impl Documents {
    pub fn new(folder: Folder, who: String) -> Self {
        Self {
            folder,
            who,
            latest: Mutex::default(),
            is_behind: AtomicBool::default(),
        }
    }

    /// Brings the folder's tables and index up to date. After a failure, the next call tries again.
    pub fn catch_up(&self) {
        if self.is_behind.swap(false, Ordering::Relaxed) {
            let refreshed = self
                .folder
                .lock()
                .and_then(|lock| self.folder.refresh(&lock));
            self.is_behind
                .fetch_or(refreshed.is_err(), Ordering::Relaxed);
        }
    }

    fn judged(&self, stored: &Stored) -> Arc<Judged> {
        let revision = revision(stored);
        let latest = self
            .latest
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .clone();
        latest
            .filter(|latest| latest.revision == revision)
            .unwrap_or_else(|| {
                let regulation = stored.corrections.apply(&stored.as_read);
                let assessment = interlocking::assess(&regulation);
                self.remember(Judged {
                    revision,
                    regulation,
                    assessment,
                })
            })
    }

    fn remember(&self, judged: Judged) -> Arc<Judged> {
        let mut latest = self.latest.lock().unwrap_or_else(PoisonError::into_inner);
        latest.insert(Arc::new(judged)).clone()
    }

    fn render(&self, stored: &Stored, judged: &Judged, look_alikes: &[LookAlike]) -> String {
        let editor = Editor {
            revision: &judged.revision,
            corrections: &stored.corrections,
            who: &self.who,
            look_alikes,
        };
        report::editor_page(
            &judged.regulation,
            &judged.assessment,
            stored.transcript.as_deref(),
            &editor,
        )
    }

    pub fn page(&self, document: &str) -> Result<Response, Status> {
        match self.folder.load(document) {
            Ok(stored) => {
                let page = self.render(&stored, &self.judged(&stored), &[]);
                Ok(Response::new(Status::Ok, Response::HTML, page))
            }
            Err(OutputError::NoDocument(_)) => Err(Status::NotFound),
            Err(error) => Ok(Response::text(
                Status::InternalServerError,
                error.to_string(),
            )),
        }
    }

    pub fn decide(&self, document: &str, body: &[u8]) -> Result<Response, Status> {
        let submission = serde_json::from_slice(body).map_err(|_| Status::BadRequest)?;
        let (status, reply) = match self.take(document, submission) {
            Ok(outcome) => outcome,
            Err(OutputError::NoDocument(_)) => return Err(Status::NotFound),
            Err(error) => {
                let refusal =
                    Message::new(error.to_string(), format!("opslaan is mislukt: {error}"));
                (
                    Status::InternalServerError,
                    Reply {
                        refusal: Some(refusal),
                        page: None,
                    },
                )
            }
        };
        Ok(Response::new(
            status,
            "application/json",
            output::json(&reply),
        ))
    }

    fn take(&self, document: &str, submission: Submission) -> Result<(Status, Reply), OutputError> {
        let lock = self.folder.lock()?;
        let mut stored = self.folder.load(document)?;
        let seen = self.judged(&stored);
        if submission.revision != seen.revision {
            let refusal = Message::new(
                "this document was changed elsewhere in the meantime. The page shows it as it is now: please decide again",
                "dit document is intussen elders gewijzigd. De pagina toont het zoals het nu is: beslis opnieuw",
            );
            let page = Some(self.render(&stored, &seen, &[]));
            return Ok((
                Status::Conflict,
                Reply {
                    refusal: Some(refusal),
                    page,
                },
            ));
        }
        if let Err(Refusal(refusal)) = self.record(&mut stored, &seen, &submission) {
            return Ok((
                Status::UnprocessableContent,
                Reply {
                    refusal: Some(refusal),
                    page: None,
                },
            ));
        }
        let (regulation, assessment) = self.folder.save_document(&lock, &stored)?;
        if self.folder.documents()?.len() <= FEW_DOCUMENTS {
            self.folder.refresh(&lock)?;
        } else {
            self.is_behind.store(true, Ordering::Relaxed);
        }
        let offers = match submission.decision {
            Decision::Undo(_) => Vec::new(),
            _ => look_alikes(&regulation),
        };
        let judged = self.remember(Judged {
            revision: revision(&stored),
            regulation,
            assessment,
        });
        Ok((
            Status::Ok,
            Reply {
                refusal: None,
                page: Some(self.render(&stored, &judged, &offers)),
            },
        ))
    }

    fn record(
        &self,
        stored: &mut Stored,
        seen: &Judged,
        submission: &Submission,
    ) -> Result<(), Refusal> {
        let Stored {
            as_read,
            corrections,
            ..
        } = stored;
        let who = Some(submission.who.trim()).filter(|who| !who.is_empty());
        let signature = Signature::now(who.or(Some(&self.who)), &submission.reason);
        let shown = (&seen.regulation, &seen.assessment);
        match &submission.decision {
            Decision::Undo(number) => corrections.undo(as_read, *number),
            Decision::Answer { finding, answer } => {
                Session::new(corrections, as_read, shown, signature).answer(finding, answer)
            }
            Decision::Edits(edits) => {
                let mut session = Session::new(corrections, as_read, shown, signature);
                edits.iter().try_for_each(|edit| session.edit(edit))
            }
        }
    }
}
