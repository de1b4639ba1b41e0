//! Shows a document for editing, and takes decisions on it.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use serde::{Deserialize, Serialize};

use super::exchange::{self, revision};
use super::teaching::{self, TeachError, WordAnswer};
use crate::domain::regulation::{FindingId, Message, Regulation, Term};
use crate::model::{self, Assessment};
use crate::review::corrections::{
    Answer, DecisionNo, Edit, LookAlike, Refusal, Returned, Session, Signature, look_alikes,
};
use crate::review::pages::{Editor, Group, Update, WordsPage};
use crate::review::server::Documents;
use crate::review::server::http::{Response, StatusCode};
use crate::write::folder::{self, Folder, Lock, OutputError, Stored};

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
    decision: SubmittedDecision,
    /// The page needs only the new revision, and no update.
    #[serde(default)]
    brief: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum SubmittedDecision {
    Answer {
        finding: FindingId,
        answer: Answer,
    },
    Edits(Vec<Edit>),
    /// Takes the side of this decision in a disagreement.
    Choose(DecisionNo),
    /// Without a number, the latest.
    Undo(Option<DecisionNo>),
}

#[derive(Serialize)]
struct Reply {
    refusal: Option<Message>,
    update: Option<Update>,
    /// After a decision that was taken.
    revision: Option<String>,
    /// The decision was saved, but a file that follows from it was not.
    warning: Option<Message>,
}

impl Reply {
    fn with(&self, status: StatusCode) -> Response {
        Response::new(status, "application/json", folder::json(self))
    }
}

fn reply(status: StatusCode, refusal: Option<Message>, update: Option<Update>) -> Response {
    Reply {
        refusal,
        update,
        revision: None,
        warning: None,
    }
    .with(status)
}

/// The reply to a file that was merged.
#[derive(Serialize)]
struct MergeReply {
    report: Message,
    update: Update,
    warning: Option<Message>,
}

/// The reply to an answer about a word.
#[derive(Serialize)]
struct WordReply {
    message: Message,
    undo: Option<WordAnswer>,
    lists: Option<String>,
}

/// A document with its corrections applied and its routes run.
struct Assessed {
    revision: String,
    regulation: Regulation,
    assessment: Assessment,
}

pub struct OpenFolder {
    folder: Folder,
    who: String,
    /// Spares a decision the run that its page was made from.
    latest: Mutex<Option<Arc<Assessed>>>,
    /// The folder's tables and index lack a decision.
    is_behind: AtomicBool,
    /// The vocabulary that all documents were last brought in line with.
    followed: Mutex<Option<Vec<Term>>>,
}

impl Documents for OpenFolder {
    fn page(&self, document: &str) -> Result<Response, StatusCode> {
        self.show(document, |editor, stored, assessed| {
            let transcript = stored.transcript.as_deref();
            editor.page(&assessed.regulation, &assessed.assessment, transcript)
        })
    }

    fn carpet(&self, document: &str) -> Result<Response, StatusCode> {
        self.show(document, |editor, _, assessed| {
            editor.carpet(&assessed.regulation)
        })
    }

    fn decide(&self, document: &str, body: &[u8]) -> Result<Response, StatusCode> {
        let submission = serde_json::from_slice(body).map_err(|_| StatusCode::BadRequest)?;
        match self.take(document, &submission) {
            Ok(response) => Ok(response),
            Err(OutputError::NoDocument(_)) => Err(StatusCode::NotFound),
            Err(error) => {
                let cause = Message::new(error.to_string(), format!("opslaan is mislukt: {error}"));
                Ok(reply(StatusCode::InternalServerError, Some(cause), None))
            }
        }
    }

    fn export(&self, document: &str) -> Result<Response, StatusCode> {
        match exchange::export(&self.folder, document) {
            Ok(page) => Ok(Response::new(StatusCode::Ok, Response::HTML, page)),
            Err(OutputError::NoDocument(_)) => Err(StatusCode::NotFound),
            Err(error) => Ok(Response::text(
                StatusCode::InternalServerError,
                error.to_string(),
            )),
        }
    }

    fn merge(&self, document: &str, file: &[u8]) -> Result<Response, StatusCode> {
        match self.take_file(document, file) {
            Ok(response) => Ok(response),
            Err(OutputError::NoDocument(_)) => Err(StatusCode::NotFound),
            Err(error) => Ok(reply(
                StatusCode::InternalServerError,
                Some(error.message()),
                None,
            )),
        }
    }

    fn words(&self) -> Response {
        let lock = self.folder.lock();
        let page = lock.map(|lock| self.words_page(&lock, |page| page.page()));
        match page {
            Ok(page) => Response::new(StatusCode::Ok, Response::HTML, page),
            Err(error) => Response::text(StatusCode::InternalServerError, error.to_string()),
        }
    }

    fn teach(&self, body: &[u8]) -> Result<Response, StatusCode> {
        let answer = serde_json::from_slice(body).map_err(|_| StatusCode::BadRequest)?;
        let taught = (self.folder.lock().map_err(TeachError::from)).and_then(|lock| {
            let taught = teaching::teach(&self.folder, &lock, &answer)?;
            Ok((
                taught,
                self.words_page(&lock, |page| page.lists().into_string()),
            ))
        });
        let (status, message, undo, lists) = match taught {
            Ok((taught, lists)) => (
                StatusCode::Ok,
                taught.report,
                Some(taught.undo),
                Some(lists),
            ),
            Err(TeachError::Refused(cause)) => {
                (StatusCode::UnprocessableContent, cause, None, None)
            }
            Err(TeachError::Folder(error)) => {
                (StatusCode::InternalServerError, error.message(), None, None)
            }
        };
        let reply = folder::json(&WordReply {
            message,
            undo,
            lists,
        });
        Ok(Response::new(status, "application/json", reply))
    }

    /// What goes wrong here is shown by the page that it concerns.
    fn follow_vocabulary(&self) {
        let mut followed = self.followed.lock().unwrap_or_else(PoisonError::into_inner);
        if let Ok(taught) = self.folder.vocabulary()
            && followed.as_deref() != Some(taught.terms())
            && let Ok(lock) = self.folder.lock()
            && let Ok(taken) = teaching::follow(&self.folder, &lock)
        {
            *followed = taken.failures.is_empty().then(|| taught.terms().to_vec());
        }
    }

    /// Brings the folder's tables and index up to date.
    fn catch_up(&self) {
        if self.is_behind.swap(false, Ordering::Relaxed) {
            let refreshed = self
                .folder
                .lock()
                .and_then(|lock| self.folder.refresh(&lock));
            self.is_behind
                .fetch_or(refreshed.is_err(), Ordering::Relaxed);
        }
    }
}

impl OpenFolder {
    /// `who` signs the decisions of a reviewer who gives no name.
    pub fn new(folder: Folder, who: String) -> Self {
        Self {
            folder,
            who,
            latest: Mutex::default(),
            followed: Mutex::default(),
            is_behind: AtomicBool::default(),
        }
    }

    fn show(
        &self,
        document: &str,
        render: impl FnOnce(&Editor, &Stored, &Assessed) -> String,
    ) -> Result<Response, StatusCode> {
        let stored = match self.folder.load(document) {
            Ok(stored) => stored,
            Err(OutputError::NoDocument(_)) => return Err(StatusCode::NotFound),
            Err(error) => {
                return Ok(Response::text(
                    StatusCode::InternalServerError,
                    error.to_string(),
                ));
            }
        };
        let assessed = self.assessed(&stored);
        let page = render(&self.editor(&stored, &assessed, &[]), &stored, &assessed);
        Ok(Response::new(StatusCode::Ok, Response::HTML, page))
    }

    fn words_page(&self, lock: &Lock, render: impl FnOnce(&WordsPage) -> String) -> String {
        let mut faults = Vec::new();
        let listed = teaching::follow(&self.folder, lock).and_then(|taken| {
            faults.extend(taken.failures.iter().map(|(_, error)| error.message()));
            teaching::unknown_words(&self.folder, lock)
        });
        let unknown = listed.unwrap_or_else(|error| {
            faults.push(error.message());
            self.folder.unknown_words().unwrap_or_default()
        });
        render(&WordsPage {
            unknown: &unknown,
            taught: self.folder.vocabulary().unwrap_or_default().terms(),
            faults: &faults,
            is_editable: true,
        })
    }

    fn assessed(&self, stored: &Stored) -> Arc<Assessed> {
        let revision = revision(stored);
        let latest = self
            .latest
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .clone();
        latest
            .filter(|latest| latest.revision == revision)
            .unwrap_or_else(|| {
                let regulation = stored.corrected();
                let assessment = model::assess(&regulation);
                self.remember(Assessed {
                    revision,
                    regulation,
                    assessment,
                })
            })
    }

    fn remember(&self, assessed: Assessed) -> Arc<Assessed> {
        let mut latest = self.latest.lock().unwrap_or_else(PoisonError::into_inner);
        latest.insert(Arc::new(assessed)).clone()
    }

    fn editor<'a>(
        &'a self,
        stored: &'a Stored,
        assessed: &'a Assessed,
        look_alikes: &'a [LookAlike],
    ) -> Editor<'a> {
        Editor {
            revision: &assessed.revision,
            corrections: &stored.corrections,
            who: &self.who,
            look_alikes,
            group: Group {
                disagreements: stored.corrections.disagreements(&stored.as_read),
                home: None,
            },
        }
    }

    fn take_file(&self, document: &str, file: &[u8]) -> Result<Response, OutputError> {
        let lock = self.folder.lock()?;
        let mut stored = self.folder.load(document)?;
        let station = self.assessed(&stored).regulation.station.clone();
        let merged = Returned::parse(file)
            .and_then(|returned| exchange::merge(&returned, &mut stored, station.as_deref()));
        let merged = match merged {
            Ok(merged) => merged,
            Err(Refusal(cause)) => {
                return Ok(reply(StatusCode::UnprocessableContent, Some(cause), None));
            }
        };
        self.folder.save_document(&lock, &stored)?;
        let refreshed = self.folder.refresh(&lock);
        let now = self.assessed(&stored);
        let transcript = stored.transcript.as_deref();
        let reply = folder::json(&MergeReply {
            report: merged.report(),
            update: (self.editor(&stored, &now, &[])).update(
                &now.regulation,
                &now.assessment,
                transcript,
            ),
            warning: refreshed.err().map(|it| it.after_saving()),
        });
        Ok(Response::new(StatusCode::Ok, "application/json", reply))
    }

    fn take(&self, document: &str, submission: &Submission) -> Result<Response, OutputError> {
        let update = |stored: &Stored, assessed: &Assessed, offers: &[LookAlike]| {
            let editor = self.editor(stored, assessed, offers);
            Some(editor.update(
                &assessed.regulation,
                &assessed.assessment,
                stored.transcript.as_deref(),
            ))
        };
        let lock = self.folder.lock()?;
        let mut stored = self.folder.load(document)?;
        let seen = self.assessed(&stored);
        if submission.revision != seen.revision {
            let cause = Message::new(
                "this document was changed elsewhere in the meantime. The page shows it as it is \
                 now: please decide again",
                "dit document is intussen elders gewijzigd. De pagina toont het zoals het nu is: \
                 beslis opnieuw",
            );
            return Ok(reply(
                StatusCode::Conflict,
                Some(cause),
                update(&stored, &seen, &[]),
            ));
        }
        if let Err(Refusal(cause)) = self.record(&mut stored, &seen, submission) {
            return Ok(reply(StatusCode::UnprocessableContent, Some(cause), None));
        }
        let (regulation, assessment, lagging) = match self.folder.save_document(&lock, &stored) {
            Ok((regulation, assessment)) => (regulation, assessment, None),
            // The corrections are written first, and may be all that was written.
            Err(error) if revision(&self.folder.load(document)?) != seen.revision => {
                let regulation = stored.corrected();
                let assessment = model::assess(&regulation);
                (regulation, assessment, Some(error))
            }
            Err(error) => return Err(error),
        };
        let refresh = || {
            if self.folder.documents()?.len() <= FEW_DOCUMENTS {
                return self.folder.refresh(&lock);
            }
            self.is_behind.store(true, Ordering::Relaxed);
            Ok(())
        };
        let answer = || {
            let offers = match submission.decision {
                SubmittedDecision::Undo(_) => Vec::new(),
                _ if submission.brief => Vec::new(),
                _ => look_alikes(&regulation),
            };
            let assessed = self.remember(Assessed {
                revision: revision(&stored),
                regulation,
                assessment,
            });
            let update = (!submission.brief).then(|| update(&stored, &assessed, &offers));
            (assessed.revision.clone(), update.flatten())
        };
        let ((revision, update), refreshed) = rayon::join(answer, refresh);
        self.is_behind
            .fetch_or(refreshed.is_err(), Ordering::Relaxed);
        let warning = lagging.or(refreshed.err()).map(|it| it.after_saving());
        Ok(Reply {
            refusal: None,
            update,
            revision: Some(revision),
            warning,
        }
        .with(StatusCode::Ok))
    }

    fn record(
        &self,
        stored: &mut Stored,
        seen: &Assessed,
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
            SubmittedDecision::Undo(number) => corrections.undo(as_read, *number),
            SubmittedDecision::Choose(number) => corrections.choose(as_read, *number, &signature),
            SubmittedDecision::Answer { finding, answer } => {
                Session::new(corrections, as_read, shown, signature).answer(finding, answer)
            }
            SubmittedDecision::Edits(edits) => {
                let mut session = Session::new(corrections, as_read, shown, signature);
                edits.iter().try_for_each(|edit| session.edit(edit))
            }
        }
    }
}
