//! `bvs publish`: the dataset and its web site.

use std::path::PathBuf;

use super::{Exit, Failure, print};
use crate::domain::regulation::SheetStatus;
use crate::write::dataset::{self, Metadata, PublishError, PublishRequest};

const EXAMPLES: &str = "\
Examples:
  bvs publish out -o dataset --title \"Northern stations\" --licence CC-BY-4.0
  bvs publish part-1 part-2 -o dataset --metadata dataset.toml --strict
  bvs publish out -o dataset --facts-only";

/// Write the dataset and its web site as a BagIt bag
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Output folders of `bvs convert`, or folders of regulation XML files
    #[arg(required = true, value_name = "OUT")]
    inputs: Vec<PathBuf>,
    /// Where to write: a new or empty folder, or an earlier dataset, which is replaced
    #[arg(short, long, value_name = "DATASET")]
    output: PathBuf,
    /// Leave out the scans and the source's sentences, for documents whose rights are unclear
    #[arg(long)]
    facts_only: bool,
    /// Refuse to publish while errors remain (exit status 1)
    #[arg(long)]
    strict: bool,
    /// Refuse to publish until every sheet is proofread or validated (exit status 1)
    #[arg(long)]
    require_proofread: bool,
    /// Refuse to publish until a second person has validated every sheet (exit status 1)
    #[arg(long)]
    require_validated: bool,
    /// A TOML file with any of title, creator, licence, source and description; flags win
    #[arg(long = "metadata", value_name = "FILE")]
    metadata_file: Option<PathBuf>,
    #[command(flatten)]
    metadata: Metadata,
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let on_file = args.metadata_file.as_deref().map(Metadata::load);
    let request = PublishRequest {
        inputs: args.inputs,
        destination: args.output,
        metadata: (args.metadata).or(on_file.transpose().map_err(failure)?.unwrap_or_default()),
        facts_only: args.facts_only,
        strict: args.strict,
        least_status: match (args.require_validated, args.require_proofread) {
            (true, _) => SheetStatus::Validated,
            (false, true) => SheetStatus::Proofread,
            (false, false) => SheetStatus::NotProofread,
        },
    };
    let total = dataset::publish(&request).map_err(failure)?;
    for input in &request.inputs {
        super::warn_of_waiting_decisions(input);
    }

    let mut report = format!("Published {}.\n", dataset::in_figures(&total));
    if request.metadata.licence.is_none() {
        report += "No licence is stated; give one with --licence.\n";
    }
    let site = request.destination.join(dataset::HOME_PAGE);
    print(format!("{report}Open {}\n", site.display()))?;
    Ok(Exit::Done)
}

fn failure(error: PublishError) -> Failure {
    let exit = match error {
        PublishError::ErrorsRemain(_) | PublishError::NotProofread(..) => Exit::FoundErrors,
        PublishError::Unreadable(_) => Exit::Unreadable,
        _ => Exit::WrongCall,
    };
    Failure {
        exit,
        message: error.to_string(),
    }
}
