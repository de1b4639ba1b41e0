//! `bvs correct --from`.

use std::cmp::Reverse;
use std::fs;
use std::path::Path;

use super::desk::{Desk, likely_first};
use crate::app::commands::{Exit, Failure, complain, print};
use crate::review::corrections::{Signature, Wish, read_worklist};
use crate::write::csv::Table;
use crate::write::folder::{Folder, Lock, Staging};

/// Where a filled-in `findings.csv` of the folder itself is kept, since that one is written anew.
const COPY: &str = "findings-filled-in.csv";

/// Takes every row that it can, and names the others.
pub fn run(
    folder: &Folder,
    lock: &Lock,
    out: &Path,
    file: &Path,
    signature: &Signature,
) -> Result<Exit, Failure> {
    let name = file.display();
    let bytes = fs::read(file)
        .map_err(|error| Failure::unreadable(format!("cannot read {name}: {error}")))?;
    let mut wishes =
        read_worklist(&bytes).map_err(|error| Failure::unreadable(format!("{name}: {error}")))?;
    if wishes.is_empty() {
        return Err(Failure::wrong_call(format!(
            "{name}: the column \"decision\" is not filled in. If the spreadsheet showed everything \
             in one column, open the file with Data > From Text/CSV"
        )));
    }
    let own_table = out.join(Table::Findings.file_name());
    if file.canonicalize().ok() == own_table.canonicalize().ok() {
        let kept = Staging::new(&folder.scratch_path()).and_then(|mut staging| {
            staging.put(&out.join(COPY), &bytes)?;
            staging.commit()
        });
        kept.map_err(Failure::wrong_call)?;
        print(format!(
            "Your file is kept as {}\n",
            out.join(COPY).display()
        ))?;
    }

    let mut refused = Vec::new();
    let mut exit = Exit::Done;
    let ids: Vec<_> = wishes.iter().map(|wish| &wish.finding).collect();
    for document in likely_first(folder, out, &ids)? {
        if wishes.is_empty() {
            break;
        }
        let report = Desk::open(folder, &document).and_then(|mut desk| {
            let own: Vec<_> = wishes
                .extract_if(.., |wish| desk.finding(&wish.finding).is_some())
                .collect();
            if own.is_empty() {
                return Ok(String::new());
            }
            refused.extend(decide(&mut desk, own, signature));
            desk.save(folder, lock)
        });
        match report {
            Ok(report) => print(report)?,
            Err(failure) => {
                complain(failure.message);
                exit = failure.exit;
            }
        }
    }
    folder.refresh(lock).map_err(Failure::wrong_call)?;

    let unknown = |wish: &Wish| {
        (
            wish.line,
            format!("there is no finding \"{}\" (any more)", wish.finding),
        )
    };
    refused.extend(wishes.iter().map(unknown));
    refused.sort();
    for (line, cause) in refused {
        complain(format!("{name}, line {line}: not applied: {cause}"));
        exit = Exit::Unreadable;
    }
    Ok(exit)
}

/// Returns the lines that were refused, with the cause.
fn decide(desk: &mut Desk, wishes: Vec<Wish>, signature: &Signature) -> Vec<(u64, String)> {
    let mut answers: Vec<_> = (wishes.into_iter())
        .filter_map(|wish| {
            let finding = desk.finding(&wish.finding)?;
            Some((finding.span, wish.answer(finding, &desk.regulation), wish))
        })
        .collect();
    // From the right, so that a change does not move the words of the next within its cell.
    answers.sort_by_key(|(span, ..)| Reverse(*span));
    let mut session = desk.session(signature);
    let refusals = answers.into_iter().filter_map(|(_, answer, wish)| {
        session.next_decision();
        let taken = answer.and_then(|answer| {
            session
                .answer(&wish.finding, &answer)
                .map_err(|it| it.to_string())
        });
        Some((wish.line, taken.err()?))
    });
    refusals.collect()
}
