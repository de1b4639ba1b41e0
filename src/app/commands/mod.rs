//! The command line: one file for each command.

mod check;
mod completions;
mod convert;
mod correct;
mod export;
mod ocr;
mod publish;
mod reading;
mod review;
mod teach;
mod trace;

use std::ffi::OsString;
use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;

use crate::app::pipeline::WORKER_SUBCOMMAND;
use crate::app::teaching;
use crate::domain::message::counted;
use crate::write::folder::{Folder, Waiting};

const EXAMPLES: &str = "\
Examples:
  bvs convert scans -o out      Read the scans and run every route; then open out/index.html
  bvs review out                Correct what needs a look, in a browser
  bvs teach out                 List the unknown words, to say what they mean
  bvs run out/station           List a station's procedures, to trace one
  bvs publish out -o dataset    Write the dataset and its web site

Each command has a --help with examples of its own.";

/// Turns scanned Dutch railway operating regulations into data that can be trusted.
#[derive(Parser)]
#[command(name = "bvs", version, after_help = EXAMPLES)]
enum Command {
    Convert(convert::Args),
    Check(check::Args),
    Run(trace::Args),
    Review(review::Args),
    Correct(correct::Args),
    Export(export::Args),
    Teach(teach::Args),
    Publish(publish::Args),
    Ocr(ocr::Args),
    Completions(completions::Args),
}

/// How a command ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Exit {
    Done = 0,
    FoundErrors = 1,
    WrongCall = 2,
    Unreadable = 3,
}

/// A command that could not do its job, and what to tell the user.
struct Failure {
    exit: Exit,
    message: String,
}

impl Failure {
    fn wrong_call(cause: impl ToString) -> Self {
        Self {
            exit: Exit::WrongCall,
            message: cause.to_string(),
        }
    }

    fn unreadable(cause: impl ToString) -> Self {
        Self {
            exit: Exit::Unreadable,
            message: cause.to_string(),
        }
    }
}

/// Writes to standard output. A reader that has had enough, such as `head`, is no error.
fn print(text: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match stdout
        .write_all(text.as_ref())
        .and_then(|()| stdout.flush())
    {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::wrong_call(
            format!("cannot write to standard output: {error}"),
        )),
        _ => Ok(()),
    }
}

/// Writes an error to standard error. If that fails there is nowhere left to say so.
fn complain(message: impl Display) {
    writeln!(io::stderr(), "error: {message}").ok();
}

fn warn(message: impl Display) {
    writeln!(io::stderr(), "warning: {message}").ok();
}

/// Names the decisions that were typed into the `findings.csv` of an output folder, and not applied.
fn warn_of_waiting_decisions(out: &Path) {
    let waiting = Folder::open(out).map(|folder| folder.waiting());
    for Waiting { file, decisions } in waiting.unwrap_or_default() {
        warn(format!(
            "{} holds {} not yet applied. Run `bvs correct {} --from {}`, or delete that file",
            file.display(),
            counted(decisions, "decision"),
            shell_word(out),
            shell_word(&file)
        ));
    }
}

/// The path as it must be typed in a shell.
fn shell_word(path: &Path) -> String {
    let path = path.to_string_lossy();
    if path
        .chars()
        .all(|c| c.is_alphanumeric() || "/._-+".contains(c))
    {
        return path.into_owned();
    }
    format!("'{}'", path.replace('\'', r"'\''"))
}

/// Opens an output folder, and takes up what was changed in its vocabulary file.
fn open_folder(path: &Path) -> Result<Folder, Failure> {
    let folder = Folder::open(path).map_err(Failure::wrong_call)?;
    let taught = folder.vocabulary().map_err(Failure::wrong_call)?;
    let names = folder.documents().map_err(Failure::unreadable)?;
    // A folder that is only looked at may be on a medium that cannot be written.
    let is_current = |name: &String| matches!(folder.lags_behind(name, &taught), Ok(false));
    if !names.iter().all(is_current) {
        let lock = folder.lock().map_err(Failure::wrong_call)?;
        let taken = teaching::follow(&folder, &lock).map_err(Failure::wrong_call)?;
        let count = counted(taken.changed.len(), "document");
        writeln!(
            io::stderr(),
            "The vocabulary has changed: {count} brought up to date."
        )
        .ok();
        taken.failures.iter().for_each(|(_, error)| complain(error));
    }
    Ok(folder)
}

/// The document that was named, or else the folder's only one.
fn named_or_only(folder: &Folder, named: Option<&str>) -> Result<String, Failure> {
    let names = folder.documents().map_err(Failure::unreadable)?;
    match (named, &names[..]) {
        (Some(name), _) => Ok(name.to_owned()),
        (None, [name]) => Ok(name.clone()),
        (None, names) => Err(Failure::wrong_call(format!(
            "say which --document: {}",
            names.join(", ")
        ))),
    }
}

/// Runs the `bvs` command. The first argument is the program's name.
///
/// Pages are read in a child process: the running program, started again. Its `main` must
/// therefore pass its own arguments to this function.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let arguments: Vec<OsString> = arguments.into_iter().collect();
    let outcome = match arguments.as_slice() {
        // Not a `Command`, so that neither the help nor the completions offer it.
        [_, name, jobs] if name == WORKER_SUBCOMMAND => reading::serve(jobs),
        _ => Command::parse_from(arguments).run(),
    };
    let exit = outcome.unwrap_or_else(|failure| {
        complain(failure.message);
        failure.exit
    });
    ExitCode::from(exit as u8)
}

impl Command {
    fn run(self) -> Result<Exit, Failure> {
        match self {
            Self::Convert(args) => convert::run(args),
            Self::Check(args) => check::run(args),
            Self::Run(args) => trace::run(args),
            Self::Review(args) => review::run(args),
            Self::Correct(args) => correct::run(args),
            Self::Export(args) => export::run(args),
            Self::Teach(args) => teach::run(args),
            Self::Publish(args) => publish::run(args),
            Self::Ocr(args) => ocr::run(args),
            Self::Completions(args) => completions::run(args),
        }
    }
}
