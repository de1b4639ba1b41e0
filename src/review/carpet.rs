//! The carpet: a station's values and post letters side by side, and what they say of the reader.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::corrections::Change;
use crate::domain::origin::{Confidence, Origin};
use crate::domain::regulation::{
    CellRef, DecisionKind, Message, Part, Procedure, Reading, Regulation, Status, Step,
};
use crate::model::Assessment;
use crate::read::input::sha256;

/// As many crops as fit a laptop's screen.
const FEWEST_ON_A_SCREEN: usize = 60;
/// As many as one decision can name.
const MOST_ON_A_SCREEN: usize = 200;
const MOST_SCREENS: usize = 40;

/// A value cell or a post letter on a scan.
pub struct Tile<'a> {
    pub cell: CellRef,
    pub procedure: &'a Procedure,
    pub reading: &'a Reading,
    pub origin: Origin,
    /// The whole cell, or the post letter with which its sentence starts.
    pub text: &'a str,
}

impl Tile<'_> {
    /// Stands for this text at this place, so that a confirmation holds for no other reading.
    pub fn key(&self) -> String {
        let place = match self.origin {
            Origin::Scan { page, rect } => format!("p{}.{}.{}", page.0, rect.x, rect.y),
            Origin::Transcript { line, cell } => format!("l{}.{cell}", line.0),
        };
        format!("{place}.{:.6}", sha256(self.text.as_bytes()))
    }

    /// What follows a post letter in its sentence.
    pub fn rest(&self) -> &str {
        self.reading
            .text
            .strip_prefix(self.text)
            .unwrap_or_default()
    }

    /// A reading that needed repair was in doubt, whatever the reader made of it.
    fn sureness(&self) -> (bool, Confidence) {
        let confidence = self.reading.confidence.unwrap_or(Confidence::CERTAIN);
        (self.reading.status != Status::Repaired, confidence)
    }

    /// Whether a person has compared it with the scan, given the [`checked`] keys.
    pub fn is_seen(&self, checked: &BTreeSet<&str>) -> bool {
        self.reading.status == Status::Corrected
            || self.procedure.status().is_done()
            || checked.contains(self.key().as_str())
    }
}

fn first_word(text: &str) -> &str {
    text.split(char::is_whitespace).next().unwrap_or_default()
}

fn readings(procedure: &Procedure) -> impl Iterator<Item = (Option<&Step>, Part, &Reading)> {
    let head = procedure.cells().take_while(|cell| cell.step.is_none());
    let head = head.filter_map(|cell| Some((None, cell.part, procedure.reading(cell.part)?)));
    head.chain(procedure.steps.iter().flat_map(|step| {
        (step.parts()).filter_map(move |part| Some((Some(step), part, step.reading(part)?)))
    }))
}

/// In reading order. A transcript has none.
pub fn tiles(regulation: &Regulation) -> Vec<Tile<'_>> {
    let mut tiles = Vec::new();
    for procedure in &regulation.procedures {
        for (step, part, reading) in readings(procedure) {
            let Some(origin) = reading.origin().filter(|it| it.page().is_some()) else {
                continue;
            };
            let word = first_word(&reading.text);
            let names_who_acts = |step: &Step| {
                let mut actors = step.actions.iter().flat_map(|action| &action.actor);
                step.actor.is_none()
                    && !word.contains(char::is_lowercase)
                    && actors.any(|actor| actor.as_str() == word)
            };
            let text = match part {
                Part::Value { .. } | Part::Actor | Part::Post => &reading.text,
                Part::Text { line: 0 } if step.is_some_and(names_who_acts) => word,
                _ => continue,
            };
            tiles.push(Tile {
                cell: procedure.cell(step, part),
                procedure,
                reading,
                origin,
                text,
            });
        }
    }
    tiles
}

/// Grouped by what was read, with the least sure group first, and in it the least sure crop.
pub fn arranged(mut tiles: Vec<Tile<'_>>) -> Vec<Tile<'_>> {
    tiles.sort_by_key(Tile::sureness);
    let mut least_sure = BTreeMap::new();
    for tile in &tiles {
        least_sure.entry(tile.text).or_insert(tile.sureness());
    }
    tiles.sort_by_key(|tile| (least_sure.get(tile.text).copied(), tile.text));
    tiles
}

/// How many of so many tiles go on one screen.
pub fn screen_size(tiles: usize) -> usize {
    (tiles.div_ceil(MOST_SCREENS)).clamp(FEWEST_ON_A_SCREEN, MOST_ON_A_SCREEN)
}

/// The keys of the tiles that were confirmed.
pub fn checked(regulation: &Regulation) -> BTreeSet<&str> {
    let decisions = regulation.decisions.iter();
    let prefix = format!("{} ", Change::Checked);
    decisions
        .filter(|it| it.kind == DecisionKind::Proofreading)
        .filter_map(|it| it.after.strip_prefix(&prefix))
        .flat_map(|keys| keys.split(' '))
        .collect()
}

/// The places to which open findings point.
pub fn flagged(regulation: &Regulation, assessment: &Assessment) -> BTreeSet<Origin> {
    let findings = assessment.findings.iter().map(|it| &it.finding);
    findings
        .filter(|finding| finding.needs_a_look())
        .flat_map(|finding| finding.cell.iter().chain(&finding.related))
        .filter_map(|cell| regulation.reading(cell)?.origin())
        .collect()
}

/// How the values and post letters that people have looked at were read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReaderScore {
    pub cells: usize,
    pub seen: usize,
    pub misread: usize,
    /// The misread cells to which no finding pointed.
    pub unflagged: usize,
}

impl ReaderScore {
    /// `is_flagged` tells whether a finding pointed at a place before any correction.
    pub fn of(
        as_read: &Regulation,
        corrected: &Regulation,
        mut is_flagged: impl FnMut(Origin) -> bool,
    ) -> Self {
        let mut now: BTreeMap<Origin, Vec<_>> = BTreeMap::new();
        for procedure in &corrected.procedures {
            for (.., reading) in readings(procedure) {
                if let Some(origin) = reading.origin() {
                    now.entry(origin).or_default().push((procedure, reading));
                }
            }
        }
        let (checked, mut score) = (checked(corrected), Self::default());
        for tile in tiles(as_read) {
            let here = now.get(&tile.origin).map_or(&[][..], Vec::as_slice);
            // What went with a sheet that was removed or joined says nothing of the reader.
            if here.is_empty() && corrected.procedure(&tile.procedure.id).is_none() {
                continue;
            }
            score.cells += 1;
            let same = here.iter().find(|(_, it)| match tile.rest() {
                "" => it.text == tile.text,
                _ => first_word(&it.text) == tile.text,
            });
            if let Some(&(procedure, reading)) = same {
                let tile = Tile {
                    procedure,
                    reading,
                    ..tile
                };
                score.seen += usize::from(tile.is_seen(&checked));
            } else {
                score.seen += 1;
                score.misread += 1;
                score.unflagged += usize::from(!is_flagged(tile.origin));
            }
        }
        score
    }

    pub fn total(scores: impl IntoIterator<Item = Self>) -> Self {
        scores.into_iter().fold(Self::default(), |sum, it| Self {
            cells: sum.cells + it.cells,
            seen: sum.seen + it.seen,
            misread: sum.misread + it.misread,
            unflagged: sum.unflagged + it.unflagged,
        })
    }

    /// Nothing where there are no scans.
    pub fn in_words(self) -> Option<Message> {
        let Self {
            cells,
            seen,
            misread,
            unflagged,
        } = self;
        let mut en = format!("Values and post letters checked: {seen} of {cells}.");
        let mut nl = format!("Waarden en postletters gecontroleerd: {seen} van de {cells}.");
        if seen > 0 {
            let rate = format!("{:.2}", 100.0 * misread as f64 / seen as f64);
            en += &format!(
                " Misread: {misread} of {seen} ({rate}%), of which {unflagged} had no flag."
            );
            let rate = rate.replace('.', ",");
            nl += &format!(
                " Verkeerd gelezen: {misread} van de {seen} ({rate}%), waarvan {unflagged} zonder waarschuwing."
            );
        }
        if misread > 0 && seen < cells {
            en += " Doubtful cells come first, so the rate is likely to fall.";
            nl += " Twijfelgevallen komen het eerst aan bod, dus het percentage zal waarschijnlijk nog dalen.";
        }
        (cells > 0).then(|| Message::new(en, nl))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::domain::origin::{PageNo, Rect};
    use crate::domain::regulation::{Line, RouteNo, Value};

    fn place(y: u32) -> Origin {
        let rect = Rect {
            y,
            ..Rect::default()
        };
        Origin::Scan {
            page: PageNo(1),
            rect,
        }
    }

    /// One step for each value and its confidence.
    fn station(values: &[(&str, u16)]) -> Regulation {
        let steps = values.iter().zip(0..).map(|(&(text, confidence), y)| {
            let reading = Reading {
                origins: vec![place(y)],
                confidence: Some(Confidence(confidence)),
                ..Reading::added(text, Status::Read)
            };
            let value = Value {
                first: RouteNo(1),
                last: RouteNo(1),
                placement: Status::Read,
                reading,
            };
            let line = Line {
                values: vec![value],
                ..Line::default()
            };
            Step {
                lines: vec![line],
                ..Step::default()
            }
        });
        let procedure = Procedure {
            steps: steps.collect(),
            ..Procedure::default()
        };
        Regulation {
            procedures: vec![procedure],
            ..Regulation::default()
        }
    }

    #[test]
    fn equal_readings_lie_together_with_the_least_sure_first() {
        let station = station(&[("3", 900), ("8", 1000), ("3", 800), ("8", 400)]);
        let order = Vec::from_iter(arranged(tiles(&station)).iter().map(|it| it.origin));
        assert_eq!(order, [3, 1, 2, 0].map(place));
    }

    #[test]
    fn a_thousand_values_with_their_post_letters_take_at_most_forty_screens() {
        for tiles in [1000_usize, 2000, 3000] {
            assert!(tiles.div_ceil(screen_size(tiles)) <= 40);
        }
    }

    #[test]
    fn only_cells_that_were_seen_count_and_errors_are_told_by_their_flag() {
        let as_read = station(&[("3", 900), ("8", 900), ("5", 900), ("6", 900)]);
        let mut corrected = station(&[("8", 900), ("3", 900), ("5", 900), ("6", 900)]);
        corrected.procedures[0].steps[2].lines[0].values[0]
            .reading
            .status = Status::Corrected;
        let score = ReaderScore::of(&as_read, &corrected, |origin| origin == place(0));
        assert_eq!(
            score,
            ReaderScore {
                cells: 4,
                seen: 3,
                misread: 2,
                unflagged: 1
            }
        );
    }
}
