//! `bvs correct --progress`: how far the proofreading is, and how well the scans were read.

use super::Failure;
use crate::review::carpet::ReaderScore;
use crate::review::pages::{Progress, Summary};
use crate::write::folder::Folder;

pub fn report(folder: &Folder, only: Option<&str>) -> Result<String, Failure> {
    let mut names = folder.documents().map_err(Failure::unreadable)?;
    if let Some(only) = only {
        names.retain(|name| name == only);
        if names.is_empty() {
            return Err(Failure::wrong_call(format!(
                "there is no document \"{only}\""
            )));
        }
    }
    let mut summaries = Vec::new();
    let mut report = String::new();
    for name in &names {
        let (summary, _) = folder.summary(name).map_err(Failure::unreadable)?;
        report += &lines(name, std::slice::from_ref(&summary));
        summaries.push(summary);
    }
    if summaries.len() > 1 {
        report += &lines("All documents", &summaries);
    }
    Ok(report)
}

fn lines(name: &str, summaries: &[Summary]) -> String {
    let score = ReaderScore::total(summaries.iter().map(|it| it.reader)).in_words();
    let score = score.map(|it| format!("  {}\n", it.en)).unwrap_or_default();
    format!("{name}: {}\n{score}", Progress::of(summaries).in_words().en)
}
