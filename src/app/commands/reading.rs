//! What `convert` and `ocr` share: how pages are read, and how bad inputs are reported.

use std::ffi::OsStr;
use std::io::Write;
use std::num::NonZero;
use std::path::PathBuf;

use super::{Exit, Failure, complain};
use crate::app::pipeline::{self, Options, Unread};

const MOST_JOBS: i64 = 256;

#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    /// Tesseract's language, or several joined by `+`
    #[arg(short, long, default_value = "nld")]
    lang: String,
    /// How many pages to read at a time [default: one for each core]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MOST_JOBS))]
    jobs: Option<u16>,
    /// Draw the cells and lines that were found on each page, as DIR/<document>/<page>.jpg
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    overlays: Option<PathBuf>,
    /// Show what the image decoders and Tesseract print
    #[arg(short, long)]
    verbose: bool,
}

impl From<Args> for Options {
    fn from(args: Args) -> Self {
        let cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
        Self {
            lang: args.lang,
            jobs: args.jobs.map_or_else(cores, usize::from),
            overlays: args.overlays,
            verbose: args.verbose,
        }
    }
}

/// Names each input that could not be read, with the cause.
pub fn report(unread: &[Unread]) -> Exit {
    unread.iter().for_each(complain);
    if unread.is_empty() {
        Exit::Done
    } else {
        Exit::Unreadable
    }
}

pub fn passed_over(file: &Unread) -> String {
    format!("Passed over {file}")
}

/// For when there is no summary to name them in.
pub fn warn_of(files: &[Unread]) {
    for file in files {
        writeln!(std::io::stderr(), "{}", passed_over(file)).ok();
    }
}

/// Runs as the child process that reads the pages.
pub fn serve(jobs: &OsStr) -> Result<Exit, Failure> {
    let jobs = jobs
        .to_string_lossy()
        .parse()
        .map_err(Failure::wrong_call)?;
    pipeline::serve_as_worker(jobs).map_err(Failure::wrong_call)?;
    Ok(Exit::Done)
}
