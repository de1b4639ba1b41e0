//! `bvs correct --from`.

use std::cmp::Reverse;
use std::path::Path;

use super::open_document::{OpenDocument, likely_first, refresh};
use crate::app::commands::{Exit, Failure, complain, print};
use crate::review::corrections::{Signature, WorklistEntry, read_worklist};
use crate::write::folder::{Folder, Lock};

/// Takes every row that it can, and names the others.
pub fn run(
    folder: &Folder,
    lock: &Lock,
    out: &Path,
    (file, bytes): (&Path, &[u8]),
    signature: &Signature,
) -> Result<Exit, Failure> {
    let name = file.display();
    let mut entries =
        read_worklist(bytes).map_err(|error| Failure::unreadable(format!("{name}: {error}")))?;
    if entries.is_empty() {
        return Err(Failure::wrong_call(format!(
            "{name}: the column \"decision\" is not filled in. If the spreadsheet showed everything \
             in one column, open the file with Data > From Text/CSV"
        )));
    }
    if file.canonicalize().ok() == folder.findings_path().canonicalize().ok() {
        let kept = (folder.keep_filled_in(lock, bytes)).map_err(Failure::wrong_call)?;
        print(format!("Your file is kept as {}\n", kept.display()))?;
    }

    let mut refused = Vec::new();
    let mut exit = Exit::Done;
    let ids: Vec<_> = entries.iter().map(|entry| &entry.finding).collect();
    for document in likely_first(folder, out, &ids)? {
        if entries.is_empty() {
            break;
        }
        let report = OpenDocument::open(folder, &document).and_then(|mut opened| {
            let own: Vec<_> = entries
                .extract_if(.., |entry| opened.finding(&entry.finding).is_some())
                .collect();
            if own.is_empty() {
                return Ok(String::new());
            }
            refused.extend(decide(&mut opened, own, signature));
            opened.save(folder, lock)
        });
        match report {
            Ok(report) => print(report)?,
            Err(failure) => {
                complain(failure.message);
                exit = failure.exit;
            }
        }
    }
    refresh(folder, lock);

    let unknown = |entry: &WorklistEntry| {
        (
            entry.line,
            format!("there is no finding \"{}\" (any more)", entry.finding),
        )
    };
    refused.extend(entries.iter().map(unknown));
    refused.sort();
    for (line, cause) in refused {
        complain(format!("{name}, line {line}: not applied: {cause}"));
        exit = Exit::Unreadable;
    }
    Ok(exit)
}

/// Returns the lines that were refused, with the cause.
fn decide(
    opened: &mut OpenDocument,
    entries: Vec<WorklistEntry>,
    signature: &Signature,
) -> Vec<(u64, String)> {
    let mut answers: Vec<_> = (entries.into_iter())
        .filter_map(|entry| {
            let finding = opened.finding(&entry.finding)?;
            Some((
                finding.span,
                entry.answer(finding, &opened.regulation),
                entry,
            ))
        })
        .collect();
    // From the right, so that a change does not move the words of the next within its cell.
    answers.sort_by_key(|(span, ..)| Reverse(*span));
    let mut session = opened.session(signature);
    let refusals = answers.into_iter().filter_map(|(_, answer, entry)| {
        session.next_decision();
        let taken = answer.and_then(|answer| {
            session
                .answer(&entry.finding, &answer)
                .map_err(|it| it.to_string())
        });
        Some((entry.line, taken.err()?))
    });
    refusals.collect()
}
