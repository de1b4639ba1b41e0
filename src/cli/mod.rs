//! The command line: one file for each command.

mod check;
mod completions;
mod convert;
mod correct;
mod ocr;
mod publish;
mod review;
mod trace;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::Parser;

/// Turns scanned Dutch railway operating regulations into data that can be trusted.
#[derive(Parser)]
#[command(name = "bvs", version)]
enum Command {
    Convert(convert::Args),
    Check(check::Args),
    Run(trace::Args),
    Review(review::Args),
    Correct(correct::Args),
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

/// Runs the `bvs` command. The first argument is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let outcome = match Command::parse_from(arguments) {
        Command::Convert(args) => convert::run(args),
        Command::Check(args) => check::run(args),
        Command::Run(args) => trace::run(args),
        Command::Review(args) => review::run(args),
        Command::Correct(args) => correct::run(args),
        Command::Publish(args) => publish::run(args),
        Command::Ocr(args) => ocr::run(args),
        Command::Completions(args) => completions::run(args),
    };
    let exit = outcome.unwrap_or_else(|failure| {
        eprintln!("error: {}", failure.message);
        failure.exit
    });
    ExitCode::from(exit as u8)
}
