//! `bvs correct`.

mod merging;
mod open_document;
mod progress;
mod show;
mod worklist;

use std::path::PathBuf;

use clap::ArgGroup;

use super::{Exit, Failure, named_or_only, open_folder, print, warn_of_waiting_decisions};
use crate::domain::regulation::{FindingId, ProcedureId, StepId};
use crate::review::corrections::{
    Address, Answer, Change, DecisionNo, Edit, Returned, Signature, Slot,
};
use crate::write::folder::Folder;
use open_document::{OpenDocument, likely_first, refresh};

const EXAMPLES: &str = "\
Examples:
  bvs correct out ID --accept          The sheet says what the finding suggests
  bvs correct out ID --value 7R        The sheet says 7R
  bvs correct out ID --as-printed      A misprint: keep it, and run what was suggested
  bvs correct out --from filled.csv    findings.csv, with the column `decision` filled in
  bvs correct out --from anna.json     Merge a volunteer's file, or another corrections.csv
  bvs correct out -d station --undo    Take back the latest decision

  bvs correct out -d station -p P --show
  bvs correct out -d station -p P --step 7 --cell 'column 2' --value 7R
  bvs correct out -d station -p P --step 7 --change values --value '4 | 7R | < | -'
  bvs correct out -d station -p P --step 7 --change add-step --value '7a T wekt A'

  bvs correct out -d station -p P --change proofread --who Anna
  bvs correct out -d station -p P --change question --value 'Is 7R struck out?'
  bvs correct out --progress           The share proofread, and the reader's error rate";

/// Decide findings, or correct any cell, from the shell
///
/// Decisions are kept in the document's corrections.csv, and the output is brought up to date.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(group(ArgGroup::new("job").args(["id", "from", "undo", "show", "choose"])))]
#[command(group(ArgGroup::new("answer").args(["accept", "as_printed", "keep"]).conflicts_with_all(["from", "undo", "show", "change", "cell"])))]
pub struct Args {
    /// An output folder of `bvs convert`
    out: PathBuf,
    /// A finding's id, from findings.csv
    #[arg(conflicts_with_all = ["procedure", "cell", "change"])]
    id: Option<String>,
    /// The sheet says what the finding suggests
    #[arg(long, requires = "id", conflicts_with = "value")]
    accept: bool,
    /// The sheet says TEXT, in place of the finding's reading or of the whole cell
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, conflicts_with_all = ["from", "undo", "show"])]
    value: Option<String>,
    /// A misprint in the original: keep it, and run the suggestion or --value instead
    #[arg(long, requires = "id")]
    as_printed: bool,
    /// Change nothing, and close the finding
    #[arg(long, requires = "id", conflicts_with = "value")]
    keep: bool,
    /// Merge a volunteer's file or another folder's corrections.csv; or take the column `decision`
    /// of a findings.csv: accept, as-printed, keep, or a value
    #[arg(long, value_name = "FILE", conflicts_with_all = ["procedure", "cell", "change"])]
    from: Option<PathBuf>,
    /// Settle a disagreement in favour of the decision with this number
    #[arg(long, value_name = "NUMBER", conflicts_with_all = ["procedure", "cell", "change", "value"])]
    choose: Option<u32>,
    /// Take back the latest decision of a document, or the one with this number
    #[arg(long, value_name = "NUMBER", conflicts_with_all = ["procedure", "cell", "change"])]
    undo: Option<Option<u32>>,
    /// Say how much is proofread, and how many of the checked cells were misread
    #[arg(long, group = "job", conflicts_with_all = ["procedure", "cell", "change", "value", "alike"])]
    progress: bool,
    /// Also correct the cells that look the same
    #[arg(long, conflicts_with_all = ["from", "undo", "show"])]
    alike: bool,
    /// Who decides [default: your user name]
    #[arg(long, value_name = "NAME")]
    who: Option<String>,
    /// Why
    #[arg(
        long,
        value_name = "TEXT",
        default_value = "",
        hide_default_value = true
    )]
    reason: String,

    /// The document, if the folder has several
    #[arg(long, short, value_name = "NAME", help_heading = "Any cell")]
    document: Option<String>,
    /// The procedure's id
    #[arg(long, short, value_name = "ID", help_heading = "Any cell")]
    procedure: Option<String>,
    /// The step's label, with .2 for its second use; without it, the title and the track header
    #[arg(
        long,
        value_name = "LABEL",
        requires = "procedure",
        help_heading = "Any cell"
    )]
    step: Option<String>,
    /// title, post, label, actor, 'line N', 'column N', 'line N column N', 'partner N' …
    #[arg(long, help_heading = "Any cell")]
    cell: Option<Slot>,
    /// What to do there, with the TEXT of --value [default: text]
    #[arg(long, help_heading = "Any cell")]
    change: Option<Change>,
    /// List a procedure's cells by name or, without one, the procedures, passages and decisions
    #[arg(long, conflicts_with_all = ["cell", "change"], help_heading = "Any cell")]
    show: bool,
}

impl Args {
    fn answer(&self) -> Result<Answer, Failure> {
        match self.value.clone() {
            meant if self.as_printed => Ok(Answer::AsPrinted(meant)),
            Some(text) => Ok(Answer::Value(text)),
            None if self.accept => Ok(Answer::Accept),
            None if self.keep => Ok(Answer::Keep),
            None => Err(Failure::wrong_call(
                "say what to do: --accept, --value TEXT, --as-printed or --keep",
            )),
        }
    }

    fn edit(&self) -> Result<Edit, Failure> {
        let change = self.change.unwrap_or(Change::Text);
        if change == Change::Text && (self.cell.is_none() || self.value.is_none()) {
            return Err(Failure::wrong_call(
                "name a finding, or give --from, --undo, --show, --change, or --cell with --value; see --help",
            ));
        }
        Ok(Edit {
            address: Address {
                procedure: self.procedure.clone().map(ProcedureId),
                step: self.step.clone().map(StepId),
                slot: self.cell.unwrap_or_default(),
            },
            change,
            text: self.value.clone().unwrap_or_default(),
            finding: None,
        })
    }

    fn document(&self, folder: &Folder) -> Result<String, Failure> {
        named_or_only(folder, self.document.as_deref())
    }

    /// The document that has a finding.
    fn document_with(&self, folder: &Folder, id: &FindingId) -> Result<OpenDocument, Failure> {
        let names = match &self.document {
            Some(name) => vec![name.clone()],
            None => likely_first(folder, &self.out, &[id])?,
        };
        for name in names {
            let opened = OpenDocument::open(folder, &name)?;
            if opened.finding(id).is_some() {
                return Ok(opened);
            }
        }
        Err(Failure::wrong_call(format!(
            "there is no finding {id}: take an id from findings.csv"
        )))
    }
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let folder = open_folder(&args.out)?;
    if args.progress {
        return print(progress::report(&folder, args.document.as_deref())?).map(|()| Exit::Done);
    }
    if args.show {
        let opened = OpenDocument::open(&folder, &args.document(&folder)?)?;
        return print(show::listing(&opened, args.procedure.as_deref())?).map(|()| Exit::Done);
    }
    let signature = Signature::now(args.who.as_deref(), &args.reason);
    let lock = folder.lock().map_err(Failure::wrong_call)?;
    if let Some(file) = &args.from {
        let bytes = std::fs::read(file).map_err(|error| {
            Failure::unreadable(format!("cannot read {}: {error}", file.display()))
        })?;
        let document = args.document.as_deref();
        if Returned::is_one(&bytes) || document.is_some() {
            return merging::run((&folder, &lock, &args.out), (file, &bytes), document);
        }
        return worklist::run(&folder, &lock, &args.out, (file, &bytes), &signature);
    }

    let mut opened;
    if let Some(id) = args.id.clone().map(FindingId) {
        let answer = args.answer()?;
        opened = args.document_with(&folder, &id)?;
        opened
            .session(&signature)
            .answer(&id, &answer)
            .map_err(Failure::wrong_call)?;
    } else if let Some(number) = args.choose {
        opened = OpenDocument::open(&folder, &args.document(&folder)?)?;
        let stored = &mut opened.stored;
        (stored.corrections)
            .choose(&stored.as_read, DecisionNo(number), &signature)
            .map_err(Failure::wrong_call)?;
    } else if let Some(number) = args.undo {
        opened = OpenDocument::open(&folder, &args.document(&folder)?)?;
        opened
            .undo(number.map(DecisionNo))
            .map_err(Failure::wrong_call)?;
    } else {
        let edit = args.edit()?;
        opened = OpenDocument::open(&folder, &args.document(&folder)?)?;
        opened
            .session(&signature)
            .edit(&edit)
            .map_err(Failure::wrong_call)?;
    }
    let mut report = opened.save(&folder, &lock)?;
    if args.alike {
        opened
            .take_look_alikes(&signature)
            .map_err(Failure::wrong_call)?;
        report += &opened.save(&folder, &lock)?;
    } else if args.undo.is_none() {
        report += &opened.offers();
    }
    print(report)?;
    refresh(&folder, &lock);
    warn_of_waiting_decisions(&args.out);
    Ok(Exit::Done)
}
