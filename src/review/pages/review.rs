//! What every part of a document's page is made from, and its smallest part: the cell.

use std::collections::BTreeMap;

use maud::{Markup, html};

use super::difference::difference;
use super::group::Group;
use super::source::{SourceView, locator};
use super::unknown::open_words;
use super::{Summary, typeset};
use crate::domain::origin::Origin;
use crate::domain::regulation::{FindingId, Reading, Regulation, Status};
use crate::model::Assessment;
use crate::review::corrections::{Corrections, LookAlike, Slot};

/// What a page that can be edited needs besides.
pub struct Editor<'a> {
    /// Stands for what the page shows. A decision is taken only with the latest.
    pub revision: &'a str,
    pub corrections: &'a Corrections,
    /// The name that is filled in at first.
    pub who: &'a str,
    pub look_alikes: &'a [LookAlike],
    pub group: Group<'a>,
}

pub struct Review<'a> {
    pub regulation: &'a Regulation,
    pub assessment: &'a Assessment,
    pub source: SourceView<'a>,
    pub summary: Summary,
    /// The unknown words of each finding that has any.
    pub words: BTreeMap<&'a FindingId, Vec<String>>,
    pub editor: Option<&'a Editor<'a>>,
}

impl<'a> Review<'a> {
    pub fn new(
        regulation: &'a Regulation,
        assessment: &'a Assessment,
        transcript: Option<&str>,
        editor: Option<&'a Editor>,
    ) -> Self {
        let mut words: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for unknown in open_words(regulation, assessment) {
            for (reported, _) in unknown.places {
                let own = words.entry(&reported.id).or_default();
                own.push(unknown.words.clone());
                own.dedup();
            }
        }
        Self {
            words,
            regulation,
            assessment,
            source: SourceView::new(regulation, transcript),
            summary: Summary::of(regulation, assessment),
            editor,
        }
    }

    /// A reading as it stands on the sheet, and as the editor's script needs it.
    pub fn cell(&self, slot: Slot, reading: Option<&Reading>) -> Markup {
        let editable = reading.filter(|_| self.editor.is_some());
        let status = reading
            .map(|it| it.status)
            .filter(|status| *status != Status::Read);
        html! {
            div class={ "cell" @if let Some(status) = status { " " (status) } }
                data-cell=[self.editor.map(|_| slot)]
                data-text=[editable.map(|it| &it.text)]
                data-meant=[editable.and_then(|it| it.intended.as_ref())]
                data-at=[editable.and_then(|it| locator(&it.origins))]
                title=[reading.filter(|it| status.is_some() && it.raw != it.text).map(|it| &it.raw)]
            {
                @if let Some(reading) = reading { (printed_and_meant(reading)) }
            }
        }
    }
}

/// After a misprint come the words that were meant.
fn printed_and_meant(reading: &Reading) -> Markup {
    html! {
        (typeset(&reading.text))
        @if let Some(intended) = &reading.intended {
            " " span.meant { (typeset(&difference(&reading.text, intended).1)) }
        }
    }
}

pub fn origins<'a>(readings: impl IntoIterator<Item = &'a Reading>) -> Vec<Origin> {
    readings
        .into_iter()
        .flat_map(|reading| &reading.origins)
        .copied()
        .collect()
}
