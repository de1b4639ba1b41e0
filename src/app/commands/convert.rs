//! `bvs convert`: the main job, and its closing summary.

use std::path::{Path, PathBuf};

use serde_json::json;

use super::{Exit, Failure, print, reading, shell_word};
use crate::app::pipeline::{self, Conversion, Finished, PageFiles, Unread};
use crate::domain::message::counted;
use crate::review::pages::{Summary, ToDo};
use crate::write::folder::INDEX;

/// The version of what `--json` prints.
const JSON_FORMAT: u32 = 1;
/// The summary points at this many documents; the index ranks them all.
const WORST_DOCUMENTS: usize = 3;

const EXAMPLES: &str = "\
Documents:
  A PDF, a TIFF or a transcript (.txt, .tsv, .md, .html, .csv, .xlsx, .docx) is one document. The
  loose pages in one folder (JPEG, PNG, JPEG 2000, WebP, BMP, GIF; or hOCR, ALTO, PAGE) are one
  document, and so are its single-page TIFFs or PDFs of one station. Folders and ZIPs are walked.

Examples:
  bvs convert archive -o out                 Convert a folder; run it again to resume or update
  bvs convert station.pdf notes.txt -o out   Add two documents to the same output folder
  bvs convert archive -o out --json          Print the summary for a script

Exit status:
  0 done, whatever the findings; 2 wrong call, missing language or full disk;
  3 an input could not be read (all other inputs are still converted)";

/// Read scans or transcripts, write validated XML and tables, and run every route
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Scans, transcripts, or folders of them
    #[arg(required = true, value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// The output folder. Its corrections and its other documents are kept
    #[arg(short, long, value_name = "OUT", value_hint = clap::ValueHint::DirPath)]
    output: PathBuf,
    #[command(flatten)]
    reading: reading::Args,
    /// Read every page again, instead of using what earlier runs read
    #[arg(long)]
    fresh: bool,
    /// What to make of a folder with one TIFF or PDF for each page
    #[arg(long, value_enum, value_name = "HOW", default_value_t = PageFiles::ByStation)]
    page_files: PageFiles,
    /// Print the summary as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let conversion = pipeline::convert(
        &args.inputs,
        &args.output,
        &args.reading.into(),
        args.fresh,
        args.page_files,
    )
    .map_err(Failure::wrong_call)?;
    let exit = reading::report(&conversion.unread);
    if args.json {
        print(format!("{:#}\n", as_json(&conversion, &args.output)))?;
    } else if !conversion.documents.is_empty() {
        print(table(&conversion) + &closing(&conversion, &args.output))?;
    } else {
        reading::warn_of(&conversion.passed_over);
    }
    super::warn_of_waiting_decisions(&args.output);
    Ok(exit)
}

fn total(conversion: &Conversion, figure: fn(&Summary) -> usize) -> usize {
    conversion
        .documents
        .iter()
        .map(|d| figure(&d.tally.summary))
        .sum()
}

fn to_do(conversion: &Conversion) -> ToDo {
    ToDo::of(conversion.documents.iter().map(|d| &d.tally.summary))
}

fn pages_without_table(conversion: &Conversion) -> usize {
    conversion
        .documents
        .iter()
        .map(|d| d.tally.pages_without_table)
        .sum()
}

fn as_json(conversion: &Conversion, output: &Path) -> serde_json::Value {
    let documents = conversion.documents.iter().map(|finished| {
        let mut document = json!(finished.tally);
        document["source"] = json!(finished.source.to_string_lossy());
        document["unchanged"] = json!(finished.unchanged);
        document
    });
    let entry = |unread: &Unread| json!({"input": unread.path.to_string_lossy(), "page": unread.page, "cause": unread.cause});
    let paths =
        |paths: &[PathBuf]| json!(Vec::from_iter(paths.iter().map(|it| it.to_string_lossy())));
    json!({
        "format": JSON_FORMAT,
        "output": output.to_string_lossy(),
        "documents": documents.collect::<Vec<_>>(),
        "failures": Vec::from_iter(conversion.unread.iter().map(entry)),
        "passed_over": Vec::from_iter(conversion.passed_over.iter().map(entry)),
        "sidecars": paths(&conversion.sidecars),
        "clutter": paths(&conversion.clutter),
        "totals": {
            "documents": conversion.documents.len(),
            "pages": total(conversion, |s| s.pages),
            "pages_without_table": pages_without_table(conversion),
            "routes": total(conversion, |s| s.routes),
            "routes_that_run": total(conversion, |s| s.routes_that_run),
            "routes_incomplete": total(conversion, |s| s.routes_incomplete),
            "errors": total(conversion, |s| s.errors),
            "doubts": total(conversion, |s| s.doubts),
            "doubts_on_words": total(conversion, |s| s.doubts_on_words),
            "unknown_words": to_do(conversion).words,
        },
    })
}

fn table(conversion: &Conversion) -> String {
    let summaries = || conversion.documents.iter().map(|d| &d.tally.summary);
    let widths = summaries().map(|summary| summary.document.chars().count());
    let width = widths.fold("document".len(), usize::max);
    let has_words = to_do(conversion).words > 0;
    let line = |[name, pages, routes, errors, doubts, typed, words]: [String; 7]| {
        let words = if has_words {
            format!("  {words:>13}")
        } else {
            String::new()
        };
        format!(
            "{name:width$}  {pages:>5}  {routes:>15}  {errors:>6}  {doubts:>6}  {typed:>13}{words}\n"
        )
    };
    let header = [
        "document",
        "pages",
        "routes that run",
        "errors",
        "doubts",
        "typed clauses",
        "unknown words",
    ];
    let rows = summaries().map(|s| {
        // Rounded down, so that only all of them make 100%.
        let permille = (s.typed_clauses * 1000).checked_div(s.clauses);
        [
            s.document.clone(),
            if s.pages == 0 {
                "-".to_owned()
            } else {
                s.pages.to_string()
            },
            format!("{} of {}", s.routes_that_run, s.routes),
            s.errors.to_string(),
            ToDo::of([s]).doubts.to_string(),
            permille.map_or("-".to_owned(), |p| format!("{}.{}%", p / 10, p % 10)),
            s.unknown_words.len().to_string(),
        ]
    });
    std::iter::once(header.map(String::from))
        .chain(rows)
        .map(line)
        .collect()
}

fn closing(conversion: &Conversion, output: &Path) -> String {
    let mut lines = vec![String::new(), extent(conversion)];
    for Finished {
        source,
        tally,
        namesake,
        page_files,
        ..
    } in &conversion.documents
    {
        let name = &tally.summary.document;
        if let Some(wanted) = namesake {
            let source = source.display();
            lines.push(format!(
                "{source} is called {name}: the name {wanted} was not free."
            ));
        }
        if let Some(count) = page_files {
            lines.push(format!(
                "{name}: {count} files of one page were taken as one document (see --page-files)."
            ));
        }
        if tally.pages_without_table > 0 {
            let pages = counted(tally.pages_without_table, "page");
            lines.push(format!(
                "{name}: no table was found on {pages}; the text is kept."
            ));
        } else if tally.summary.procedures == 0 {
            lines.push(format!(
                "{name}: no table of steps was found; the text is kept."
            ));
        }
    }
    if let [first, ..] = &conversion.sidecars[..] {
        let (count, first) = (counted(conversion.sidecars.len(), "file"), first.display());
        lines.push(format!(
            "The images were read, and not the OCR text beside them: {count}, such as {first}."
        ));
    }
    lines.extend(conversion.passed_over.iter().map(reading::passed_over));
    if !conversion.unread.is_empty() {
        let count = conversion.unread.len();
        lines.push(format!("Files or pages that could not be read: {count}."));
    }
    lines.extend(advice(conversion, output));
    lines.join("\n") + "\n"
}

fn extent(conversion: &Conversion) -> String {
    let mut text = counted(conversion.documents.len(), "document");
    match conversion.documents.iter().filter(|d| d.unchanged).count() {
        0 => {}
        unchanged => text += &format!(" ({unchanged} unchanged)"),
    }
    match total(conversion, |s| s.pages) {
        0 => {}
        pages => text += &format!(", {}", counted(pages, "page")),
    }
    let routes = total(conversion, |s| s.routes);
    let run = total(conversion, |s| s.routes_that_run);
    let incomplete = total(conversion, |s| s.routes_incomplete);
    let fail = routes.saturating_sub(run + incomplete);
    let routes = counted(routes, "route");
    format!("{text}, {routes}: {run} run, {fail} fail, {incomplete} incomplete.")
}

/// What needs a look, and where to look.
fn advice(conversion: &Conversion, output: &Path) -> Vec<String> {
    let index = output.join(INDEX);
    let mut worst: Vec<_> = conversion
        .documents
        .iter()
        .map(|d| &d.tally.summary)
        .collect();
    worst.retain(|summary| summary.errors + summary.doubts > 0);
    let missed = conversion.unread.len() + conversion.passed_over.len();
    if worst.is_empty() && missed > 0 {
        let index = index.display();
        return vec![format!(
            "Not everything was read. The rest has nothing that needs a look. Open {index}"
        )];
    }
    if worst.is_empty() {
        return vec![format!("No errors or doubts. Open {}", index.display())];
    }
    worst.sort_by_cached_key(|&summary| {
        let left = ToDo::of([summary]);
        std::cmp::Reverse((left.errors, left.total()))
    });
    let names = worst
        .iter()
        .take(WORST_DOCUMENTS)
        .map(|summary| summary.document.as_str());
    let names = names.collect::<Vec<_>>().join(", ");
    let (left, out) = (to_do(conversion), shell_word(output));
    let (errors, doubts) = (counted(left.errors, "error"), counted(left.doubts, "doubt"));
    let figures = match left.words {
        0 => format!("{errors} and {doubts}"),
        words => format!("{errors}, {doubts} and {}", counted(words, "unknown word")),
    };
    let mut lines = vec![
        format!("{figures} need a look. Start with {names}."),
        format!("To see them, open {}", index.display()),
        format!("To correct them, run: bvs review {out}"),
    ];
    if left.words > 0 {
        let places = counted(total(conversion, |s| s.doubts_on_words), "place");
        lines.push(format!(
            "Unknown words are flagged in {places}. To explain each once, run: bvs teach {out}"
        ));
    }
    lines
}
