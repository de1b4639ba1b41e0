//! Which of several people's decisions on one thing apply: all if they agree, and else none.

use std::borrow::Cow;

use super::subject::{Placed, are_rivals};
use crate::domain::codes::Wording;
use crate::domain::regulation::{Finding, Message, Regulation};
use crate::review::corrections::fingerprint::Fingerprints;
use crate::review::corrections::{
    Change, Correction, Corrections, DecisionNo, Refusal, Signature, Slot,
};

/// One side of a disagreement.
#[derive(Clone, Debug, PartialEq)]
pub struct Opinion {
    /// The latest of its decisions.
    pub number: DecisionNo,
    pub signature: Signature,
    /// What would apply if it stood alone. Never empty.
    pub(super) rows: Vec<Correction>,
}

/// Answers to one question that differ, and that nobody has chosen between.
#[derive(Clone, Debug, PartialEq)]
pub struct Disagreement {
    /// Two or more.
    pub opinions: Vec<Opinion>,
    /// The title and the post of its sheet.
    sheet: Option<String>,
}

/// A document's corrections without those that are contested, and what is still to be settled.
pub struct Sorted<'a> {
    pub rows: Cow<'a, [Correction]>,
    pub open: Vec<Disagreement>,
}

/// Corrections that are each other's rivals, directly or through others.
struct Contest<'a> {
    /// In the order of the file, each with its index there.
    members: Vec<(usize, Placed<'a>)>,
}

impl<'a> Contest<'a> {
    fn all(mut left: Vec<(usize, Placed<'a>)>) -> Vec<Self> {
        let mut contests = Vec::new();
        while !left.is_empty() {
            let mut members = vec![left.remove(0)];
            let mut asked = 0;
            while let Some(&(_, member)) = members.get(asked) {
                members.extend(left.extract_if(.., |(_, other)| are_rivals(&member, other)));
                asked += 1;
            }
            members.sort_by_key(|(index, _)| *index);
            contests.push(Self { members });
        }
        contests.retain(|contest| contest.members.len() > 1);
        contests
    }

    /// Each author's last word.
    fn standing(&self) -> Vec<(usize, Placed<'a>)> {
        let mut standing = self.members.clone();
        standing.retain(|(index, own)| {
            let mut later = self.members.iter().filter(|(other, _)| other > index);
            !later.any(|(_, later)| later.replaces(own) && !are_rivals(later, own))
        });
        standing
    }

    fn made_first(&self, placed: &Placed<'a>) -> Correction {
        placed.made_first(self.members.iter().map(|(_, member)| member))
    }

    fn disagreement(&self, standing: &[(usize, Placed<'a>)], as_read: &Regulation) -> Disagreement {
        let mut sides: Vec<Vec<&Placed>> = Vec::new();
        for (_, placed) in standing {
            let is_own = |side: &&mut Vec<&Placed>| {
                side.iter().all(|other| {
                    other.row.signature.who == placed.row.signature.who
                        && !are_rivals(other, placed)
                })
            };
            match sides.iter_mut().find(is_own) {
                Some(side) => side.push(placed),
                None => sides.push(vec![placed]),
            }
        }
        let opinions = sides.iter().filter_map(|side| {
            let last = side.last()?.row;
            Some(Opinion {
                number: last.number,
                signature: last.signature.clone(),
                rows: side.iter().map(|it| self.made_first(it)).collect(),
            })
        });
        let sheet = standing.first().and_then(|(_, it)| it.sheet(as_read));
        let sheet = sheet.and_then(|sheet| {
            let post = sheet.post.as_ref().map(|it| format!(", post {}", it.text));
            let title = sheet.title.as_ref()?.meant();
            Some(format!("\"{title}\"{}", post.unwrap_or_default()))
        });
        Disagreement {
            opinions: opinions.collect(),
            sheet,
        }
    }
}

/// Whether everyone who had a say on a correction has said the same.
fn are_of_one_mind(standing: &[(usize, Placed)]) -> bool {
    let all = || standing.iter().map(|(_, placed)| placed);
    all().all(|own| {
        let seconds = |rival: &Placed| {
            all().any(|it| {
                it.row.signature.who == rival.row.signature.who
                    && are_rivals(it, own)
                    && it.agrees_with(own)
            })
        };
        // Who confirms a cell after changing it means that change.
        let repeats_itself = own.row.change == Change::Confirm
            && all().any(|it| {
                it.row.change != Change::Confirm
                    && it.overlaps(own)
                    && !are_rivals(it, own)
                    && it.row.signature.who == own.row.signature.who
            });
        repeats_itself || all().filter(|it| are_rivals(own, it)).all(seconds)
    })
}

pub fn sort_out<'a>(
    rows: &'a [Correction],
    as_read: &Regulation,
    fingerprints: &Fingerprints,
) -> Sorted<'a> {
    let place = |row| Placed::new(row, as_read, fingerprints);
    let contested = (rows.iter().enumerate()).filter(|(_, row)| !row.rivals.is_empty());
    let contests = Contest::all(contested.map(|(index, row)| (index, place(row))).collect());
    let mut open = Vec::new();
    if contests.is_empty() {
        let rows = Cow::Borrowed(rows);
        return Sorted { rows, open };
    }
    let mut applied: Vec<_> = rows.iter().map(|row| vec![row.clone()]).collect();
    let all_placed = std::cell::LazyCell::new(|| Vec::from_iter(rows.iter().map(place)));
    for contest in contests {
        let standing = contest.standing();
        if let Some((last, status)) = contest.members.last()
            && status.row.change.status().is_some()
        {
            // A question comes after what others said of its sheet without having seen it.
            for (index, own) in &standing {
                let mut later = all_placed.iter().skip(index + 1);
                if own.row.change == Change::Question
                    && !later.any(|it| it.replaces(own) && !are_rivals(it, own))
                {
                    let question = std::mem::take(&mut applied[*index]);
                    applied[*last].extend(question);
                }
            }
            continue;
        }
        for (index, _) in &contest.members {
            applied[*index].clear();
        }
        if are_of_one_mind(&standing) {
            for (index, own) in &standing {
                // A step that two people add is added once.
                let is_done = standing.iter().any(|(earlier, other)| {
                    are_rivals(own, other)
                        && match own.is_about_a_cell() {
                            true => own.row.change == Change::Text && other.holds(own),
                            false => {
                                earlier < index
                                    && own.row.change == other.row.change
                                    && own.agrees_with(other)
                            }
                        }
                });
                applied[*index].extend((!is_done).then(|| contest.made_first(own)));
            }
            continue;
        }
        // Confirming cells in passing, with no finding in view, settles nothing.
        let is_answered = |(index, own): &(usize, Placed)| {
            let mut later = all_placed.iter().enumerate().skip(index + 1);
            later.any(|(at, later)| {
                later.overlaps(own)
                    && (later.row.change != Change::Confirm || later.row.finding.is_some())
                    && contest.members.iter().all(|(member, _)| *member != at)
            })
        };
        if !standing.iter().all(is_answered) {
            open.push(contest.disagreement(&standing, as_read));
        }
    }
    let rows = applied.into_iter().flatten().collect();
    Sorted { rows, open }
}

fn joined(parts: impl Iterator<Item = Message>, separator: &str) -> Message {
    let (en, nl): (Vec<_>, Vec<_>) = parts.map(|part| (part.en, part.nl)).unzip();
    Message::new(en.join(separator), nl.join(separator))
}

impl Opinion {
    /// Such as `"7R"`, or `step removed`.
    pub fn answer(&self) -> Message {
        let answers = self.rows.iter().map(|row| {
            let (after, name) = (&row.after, row.change.name());
            match row.change {
                Change::Confirm => Message::new("leave as it is", "zo laten"),
                Change::Text if after.is_empty() => Message::new("empty", "leeg"),
                Change::Text => Message::new(format!("\"{after}\""), format!("\"{after}\"")),
                Change::Misprint => Message::new(
                    format!("a misprint for \"{after}\""),
                    format!("een tikfout voor \"{after}\""),
                ),
                _ if after.is_empty() => name,
                _ => Message::new(
                    format!("{} \"{after}\"", name.en),
                    format!("{} \"{after}\"", name.nl),
                ),
            }
        });
        joined(answers, ", ")
    }
}

impl Disagreement {
    fn rows(&self) -> impl Iterator<Item = &Correction> {
        self.opinions.iter().flat_map(|opinion| &opinion.rows)
    }

    fn message(&self) -> Message {
        let answers = self.opinions.iter().map(|opinion| {
            let (who, answer) = (&opinion.signature.who, opinion.answer());
            Message::new(
                format!("{who}: {}", answer.en),
                format!("{who}: {}", answer.nl),
            )
        });
        let (answers, mut place) = (joined(answers, "; "), self.place());
        let id = self.rows().next().and_then(|row| row.procedure.as_ref());
        if let Some((id, sheet)) = id.zip(self.sheet.as_ref()) {
            for text in [&mut place.en, &mut place.nl] {
                *text = text.replacen(id.as_str(), sheet, 1);
            }
        }
        Wording::Disagreement.fill(&[("answers", &answers), ("place", &place)])
    }

    /// Whether this is its finding.
    pub fn is_reported_by(&self, finding: &Finding) -> bool {
        finding.message == self.message()
    }

    /// Where it is, in the names that the shell takes.
    pub fn place(&self) -> Message {
        let first = self.rows().next();
        first.map(Correction::place).unwrap_or_default()
    }

    pub(in crate::review::corrections) fn finding(
        &self,
        regulation: &Regulation,
        fingerprints: &Fingerprints,
    ) -> Finding {
        let places = (self.rows()).filter_map(|row| row.find(regulation, fingerprints).ok());
        let at = places.min_by_key(|at| at.slot == Slot::Whole);
        let cell = at.and_then(|at| at.cell(regulation));
        let cell = cell.filter(|cell| regulation.reading(cell).is_some());
        let reading = match at.filter(|_| cell.is_some()) {
            Some(at) => at.text(regulation),
            None => self.place().en,
        };
        Finding {
            cell,
            reading,
            ..Finding::saying(Wording::Disagreement, self.message())
        }
    }
}

impl Corrections {
    pub fn disagreements(&self, as_read: &Regulation) -> Vec<Disagreement> {
        if self.rows.iter().all(|row| row.rivals.is_empty()) {
            return Vec::new();
        }
        sort_out(&self.rows, as_read, &Fingerprints::of(&as_read.procedures)).open
    }

    /// Settles a disagreement, by making one of its decisions again in the name of who chooses.
    pub fn choose(
        &mut self,
        as_read: &Regulation,
        DecisionNo(chosen): DecisionNo,
        signature: &Signature,
    ) -> Result<(), Refusal> {
        let opinions = self.disagreements(as_read).into_iter();
        let opinions = opinions.flat_map(|it| it.opinions);
        let rows = opinions.filter(|it| it.number.0 == chosen);
        let rows: Vec<_> = rows.flat_map(|it| it.rows).collect();
        if rows.is_empty() {
            return Err(refusal!(
                "decision {chosen} is not one side of a disagreement",
                "over beslissing {chosen} bestaat geen verschil van mening",
            ));
        }
        let number = DecisionNo(self.last().map_or(1, |last| last.0.saturating_add(1)));
        self.rows.extend(rows.into_iter().map(|row| Correction {
            number,
            signature: signature.clone(),
            rivals: Vec::new(),
            ..row
        }));
        Ok(())
    }
}
