//! `bvs ocr`: only read the pages.

use std::path::PathBuf;

use super::{Exit, Failure, print, reading};
use crate::pipeline::{self, Options};
use crate::sheet::{Row, Sheet};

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
    #[arg(short, long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// The file for text or PDF, or the folder for PAGE or ALTO [default for text: standard output]
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    #[command(flatten)]
    reading: reading::Args,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// Plain text, with tabs between cells and a form feed between pages
    Text,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let options: Options = args.reading.into();
    let mut whole = String::new();
    let unread = pipeline::read(&args.input, &options, |_, sheets| {
        whole.extend(sheets.iter().map(text));
        Ok(())
    });
    let exit = reading::report(&unread.map_err(Failure::wrong_call)?);
    match args.output {
        Some(path) => std::fs::write(path, whole).map_err(Failure::wrong_call)?,
        None => print(whole)?,
    }
    Ok(exit)
}

fn text(sheet: &Sheet) -> String {
    let line = |row: &Row| match row.cells.as_slice() {
        [paragraph] => format!("{}\n", paragraph.text),
        cells => {
            let texts: Vec<_> = cells
                .iter()
                .map(|cell| cell.text.replace('\n', " "))
                .collect();
            texts.join("\t") + "\n"
        }
    };
    sheet.rows.iter().map(line).collect::<String>() + "\u{c}\n"
}
