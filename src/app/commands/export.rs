//! `bvs export`.

use std::path::PathBuf;

use super::{Exit, Failure, open_folder, print, shell_word};
use crate::app::exchange;
use crate::write::folder::{OutputError, write_whole};

const EXAMPLES: &str = "\
Examples:
  bvs export out -d station -o station.html    Mail this file to a volunteer
  bvs correct out --from station-anna.json     Merge what comes back";

/// Write a station as one HTML file, for a volunteer to proofread at home
///
/// The file holds the scans, and opens from disk in a browser, without a network. The volunteer
/// saves a small file of decisions, which `bvs correct --from` and the review page merge.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// An output folder of `bvs convert`
    out: PathBuf,
    /// The document, if the folder has several
    #[arg(long, short, value_name = "NAME")]
    document: Option<String>,
    /// The file to write [default: NAME.html, in the current folder]
    #[arg(long, short, value_name = "FILE.html")]
    output: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let folder = open_folder(&args.out)?;
    let document = super::named_or_only(&folder, args.document.as_deref())?;
    let path = (args.output).unwrap_or_else(|| format!("{document}.html").into());
    let is_page = |it: &std::ffi::OsStr| ["html", "htm"].iter().any(|x| it.eq_ignore_ascii_case(x));
    if !path.extension().is_some_and(is_page) {
        return Err(Failure::wrong_call(format!(
            "{}: the name must end in .html, or a browser will not open it",
            path.display()
        )));
    }
    let page = exchange::export(&folder, &document).map_err(|error| match error {
        OutputError::NoDocument(_) => Failure::wrong_call(error),
        _ => Failure::unreadable(error),
    })?;
    write_whole(&path, page.as_bytes()).map_err(Failure::wrong_call)?;
    print(format!(
        "Wrote {} ({:.1} MB).\nTo merge the file that comes back, run: bvs correct {} --from FILE\n",
        path.display(),
        page.len() as f64 / 1e6,
        shell_word(&args.out),
    ))?;
    Ok(Exit::Done)
}
