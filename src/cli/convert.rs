use std::path::PathBuf;

use super::{Exit, Failure};
use crate::input::{self, Kind, Transcript};
use crate::output::{Converted, Folder};

#[derive(clap::Args)]
pub struct Args {
    #[arg(required = true)]
    inputs: Vec<PathBuf>,
    #[arg(short, long)]
    output: PathBuf,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let folder = Folder::create(&args.output).map_err(Failure::wrong_call)?;
    let found = input::discover(&args.inputs, &[&args.output]);
    for document in found
        .documents
        .iter()
        .filter(|d| d.kind == Kind::Transcript)
    {
        let bytes = std::fs::read(&document.path).map_err(Failure::unreadable)?;
        let transcript = Transcript::parse(&bytes).map_err(Failure::unreadable)?;
        let mut as_read = crate::reconstruct::reconstruct(&document.name, &[transcript.sheet]);
        crate::repair::repair(&mut as_read);
        as_read.provenance.bvs_version = env!("CARGO_PKG_VERSION").to_owned();
        let converted = Converted {
            as_read,
            transcript: Some(transcript.text),
            pictures: Vec::new(),
            key: None,
        };
        println!(
            "{:?}",
            folder.store(converted).map_err(Failure::unreadable)?
        );
    }
    let lock = folder.lock().map_err(Failure::wrong_call)?;
    folder.refresh(&lock).map_err(Failure::wrong_call)?;
    Ok(Exit::Done)
}
