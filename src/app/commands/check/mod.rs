//! `bvs check`: validates regulations, runs them, and prints the findings.

pub mod diagnostic;

use std::collections::BTreeSet;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use annotate_snippets::Renderer;

use super::{Exit, Failure, complain, print};
use crate::domain::regulation::{Regulation, Severity};
use crate::model::{self, Assessment, Verdict};
use crate::write::folder::Folder;
use crate::write::xml;

const EXAMPLES: &str = "\
Examples:
  bvs check out                          Every document of an output folder
  bvs check out/station/regulation.xml   One regulation
  bvs check out --notes                  Also the repairs that were made

Exit status: 1 if there is an error, 3 if a file is not a valid regulation, otherwise 0.";

/// Validate regulation XML, run every route, and print what is wrong
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Regulation XML files, or folders that hold them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Also print the notes: repairs, decisions, and why a route is incomplete
    #[arg(long)]
    notes: bool,
}

/// The regulations at a path. One that lags behind its folder's vocabulary is a failure.
pub fn current(path: &Path) -> impl Iterator<Item = Result<(PathBuf, Regulation), String>> {
    let mut said = BTreeSet::new();
    let found = xml::find(path).map(|found| {
        let (path, regulation) = found?;
        Folder::vocabulary_behind(&path).map_err(|error| error.to_string())?;
        Ok((path, regulation))
    });
    found.filter(move |found| {
        (found.as_ref().err()).is_none_or(|it: &String| said.insert(it.clone()))
    })
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    let is_coloured = std::io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none();
    let renderer = match is_coloured {
        true => Renderer::styled(),
        false => Renderer::plain(),
    };
    let (mut has_errors, mut has_unreadable) = (false, false);
    for outcome in args.paths.iter().flat_map(|path| current(path)) {
        let (path, regulation) = match outcome {
            Ok(found) => found,
            Err(cause) => {
                complain(cause);
                has_unreadable = true;
                continue;
            }
        };
        let assessment = model::assess(&regulation);
        let findings = assessment.findings.iter();
        for reported in findings.filter(|r| args.notes || r.finding.needs_a_look()) {
            has_errors |= reported.finding.severity == Severity::Error;
            print(diagnostic::render(&renderer, &regulation, reported) + "\n\n")?;
        }
        print(format!("{}: {}\n", path.display(), tally(&assessment)))?;
    }
    Ok(match (has_unreadable, has_errors) {
        (true, _) => Exit::Unreadable,
        (false, true) => Exit::FoundErrors,
        (false, false) => Exit::Done,
    })
}

fn tally(assessment: &Assessment) -> String {
    let routes = |verdict| {
        assessment
            .runs
            .iter()
            .filter(|run| run.verdict == verdict)
            .count()
    };
    let findings = |severity: Severity| {
        let all = assessment.findings.iter();
        match all.filter(|r| r.finding.severity == severity).count() {
            1 => format!("1 {severity}"),
            count => format!("{count} {severity}s"),
        }
    };
    format!(
        "valid; {} of {} routes run, {} fail, {} incomplete; {}, {}, {}",
        routes(Verdict::Runs),
        assessment.runs.len(),
        routes(Verdict::Fails),
        routes(Verdict::Incomplete),
        findings(Severity::Error),
        findings(Severity::Doubt),
        findings(Severity::Note),
    )
}
