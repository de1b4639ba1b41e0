//! Corrections without the source's sentences, which still apply to the source.
//!
//! A sentence that was there becomes a fingerprint. A new sentence becomes the words that changed,
//! between counts of those that did not: `[7 words] 4° [0 words]`.

use std::sync::LazyLock;

use regex::Regex;

use super::text::tidy;
use super::{Correction, Corrections, Refusal};
use crate::domain::regulation::Regulation;
use crate::read::input::sha256;

const MARK: &str = "sha256:";
const DIGITS: usize = 16;
/// So few changed words quote nothing.
const FEW_WORDS: usize = 3;

pub fn fingerprint(text: &str) -> String {
    format!("{MARK}{:.DIGITS$}", sha256(tidy(text).as_bytes()))
}

pub fn is_withheld(text: &str) -> bool {
    text.starts_with(MARK)
}

/// The one of these texts that a fingerprint stands for.
pub fn revealed(hashes: &str, texts: impl IntoIterator<Item = String>) -> Option<String> {
    texts.into_iter().find(|text| fingerprint(text) == hashes)
}

fn abridged(before: &str, after: &str, is_fact: &dyn Fn(&str) -> bool) -> Option<String> {
    let (old, new): (Vec<_>, Vec<_>) = (before.split(' ').collect(), after.split(' ').collect());
    let first = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
    let ends = old[first..].iter().rev().zip(new[first..].iter().rev());
    let last = ends.take_while(|(a, b)| a == b).count();
    let changed = &new[first..new.len() - last];
    let text = changed.join(" ");
    (changed.len() <= FEW_WORDS || is_fact(&text))
        .then(|| tidy(&format!("[{first} words] {text} [{last} words]")))
}

fn restored(before: &str, after: &str) -> Option<String> {
    static ABRIDGED: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"^\[(\d+) words\](.*)\[(\d+) words\]$").expect("a valid pattern")
    });
    let (_, [first, changed, last]) = ABRIDGED.captures(after)?.extract();
    let old: Vec<_> = before.split(' ').collect();
    let start = old.get(..first.parse().ok()?)?;
    let end = old.get(old.len().checked_sub(last.parse().ok()?)?..)?;
    Some(tidy(&[start, &[changed], end].concat().join(" ")))
}

impl Corrections {
    /// Withholds every text of the source that is not `is_fact`, and passes reasons through `scrub`.
    /// A correction that writes a sentence which the source lacks no longer applies after this.
    pub fn without_sentences(
        &self,
        is_fact: &dyn Fn(&str) -> bool,
        scrub: &dyn Fn(&str) -> String,
    ) -> Self {
        let may_stay = |text: &str| text.is_empty() || is_withheld(text) || is_fact(text);
        let mut rows = self.rows.clone();
        for row in &mut rows {
            if row.change.writes_text() && !is_withheld(&row.before) && !may_stay(&row.after) {
                row.after = (abridged(&row.before, &row.after, is_fact))
                    .unwrap_or_else(|| fingerprint(&row.after));
            }
            let before = Some(&mut row.before).filter(|_| !row.change.depends_on_a_count());
            for text in before.into_iter().chain([&mut row.locator.context]) {
                if !may_stay(text) {
                    *text = fingerprint(text);
                }
            }
            if !may_stay(&row.locator.track) {
                row.locator.track.clear();
            }
            row.signature.reason = scrub(&row.signature.reason);
        }
        Self { rows }
    }
}

impl Correction {
    /// With its texts whole again, given what stands at its place `now`. A new sentence that was
    /// taken from another step of the `source` is found there again.
    pub(super) fn in_full(&self, now: &str, source: &Regulation) -> Result<Self, Refusal> {
        let steps = source.procedures.iter().flat_map(|it| &it.steps);
        let lines = steps.flat_map(|step| &step.lines);
        let after = match is_withheld(&self.after) {
            true => revealed(&self.after, lines.map(|it| it.text.meant().to_owned())),
            false => Some(self.after.clone()),
        };
        let Some(after) = after else {
            return Err(refusal!(
                "its new text was withheld",
                "de nieuwe tekst is weggelaten"
            ));
        };
        let before = is_withheld(&self.before).then(|| revealed(&self.before, [now.to_owned()]));
        let before = before.flatten().unwrap_or_else(|| self.before.clone());
        let after = restored(&before, &after).unwrap_or(after);
        Ok(Self {
            before,
            after,
            ..self.clone()
        })
    }
}
