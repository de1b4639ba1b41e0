//! `bvs ocr`: only read the pages.

use std::path::{Path, PathBuf};

use super::{Exit, Failure, print, reading};
use crate::app::pipeline::{self, Problem, Target};
use crate::write::export::{self, SearchablePdf};
use crate::write::folder::write_whole;

const EXAMPLES: &str = "\
Examples:
  bvs ocr station.pdf                             Print the text, with tabs between cells
  bvs ocr letters --lang fra -o letters.txt       Read a folder of French pages
  bvs ocr station.pdf --format page -o station    Write one PAGE file for each page
  bvs ocr station.tif --format pdf -o found.pdf   Write a searchable PDF";

/// Only read the pages of a scan, and write them as text, PAGE, ALTO or a searchable PDF
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A PDF, a TIFF, a page image, or a folder of them
    input: PathBuf,
    /// What to write
    #[arg(short, long, value_enum, default_value_t = OcrFormat::Text)]
    format: OcrFormat,
    /// The file for text or PDF, or the folder for PAGE or ALTO [default for text: standard output]
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    #[command(flatten)]
    reading: reading::Args,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum OcrFormat {
    /// Plain text, with tabs between cells and a form feed between pages
    Text,
    /// PAGE 2019 with table cells, one file for each page
    Page,
    /// ALTO 4, one file for each page
    Alto,
    /// The page images as they were, with searchable text
    Pdf,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let real = |path: &Path| std::fs::canonicalize(path).ok();
    let output = args.output.as_deref();
    if args.input.is_file() && output.and_then(real) == real(&args.input) {
        return Err(Failure::wrong_call(
            "the output would replace the input; choose another name",
        ));
    }
    let (mut text, mut pdf) = (String::new(), SearchablePdf::new());
    let mut write_text = |more: &str| match output {
        Some(_) => {
            text.push_str(more);
            Ok(())
        }
        None => print(more).map_err(|failure| Problem::Machine(failure.message)),
    };
    let target = match (args.format, output) {
        (OcrFormat::Text, _) => Target::Text(&mut write_text),
        (OcrFormat::Page, Some(folder)) => Target::Xml(folder, export::page_xml),
        (OcrFormat::Alto, Some(folder)) => Target::Xml(folder, export::alto_xml),
        (OcrFormat::Pdf, Some(_)) => Target::Pdf(&mut pdf),
        (_, None) => {
            return Err(Failure::wrong_call(
                "this format needs a place to go: add -o PATH",
            ));
        }
    };
    let delivery = pipeline::ocr(&args.input, &args.reading.into(), target);
    let delivery = delivery.map_err(Failure::wrong_call)?;
    let exit = reading::report(&delivery.unread);
    reading::warn_of(&delivery.passed_over);
    let written = match (args.format, output.filter(|_| delivery.pages > 0)) {
        (OcrFormat::Text, Some(file)) => write_whole(file, text.as_bytes()),
        (OcrFormat::Pdf, Some(file)) => write_whole(file, &pdf.finish()),
        _ => Ok(()),
    };
    written.map_err(Failure::wrong_call)?;
    Ok(exit)
}
