//! Gathers, for one track, the columns of all posts that take part.

use std::collections::BTreeMap;

use super::links::{self, Link, StepRole};
use super::partners;
use crate::domain::codes::Wording;
use crate::domain::message::plain;
use crate::domain::regulation::{Finding, Part, Reference, Style, Track, Verb};
use crate::model::findings::Subject;
use crate::model::op::{Op, SheetNo, StepSite, TrackColumn, own_post};
use crate::model::path::{self, MAX_PATHS};
use crate::model::route::MAX_OPERATIONS;
use crate::model::station::Station;

/// Who works with whom, for the whole station.
#[derive(Default)]
pub struct Partners<'a> {
    sheets: BTreeMap<(SheetNo, &'a str), Vec<SheetNo>>,
    links: BTreeMap<(SheetNo, SheetNo), Vec<Link<'a>>>,
}

/// The columns that run together.
#[derive(Clone, Default)]
pub struct PostGroup {
    pub columns: Vec<TrackColumn>,
    /// Why a post that should take part does not.
    pub absent: Vec<Finding>,
    /// Columns that were joined by their place rather than their track.
    pub doubts: Vec<Finding>,
}

/// A step that involves another post.
struct Contact<'a> {
    site: StepSite<'a>,
    reference: &'a Reference,
    /// A venster is handed over, so the route cannot do without that post.
    binding: bool,
}

impl<'a> Partners<'a> {
    pub fn of(station: &Station<'a>) -> Self {
        let mut partners = Self::default();
        let is_legible = |sheet| {
            !station.sheet(sheet).scrambled && station.sheet(sheet).steps.len() <= MAX_OPERATIONS
        };
        for (sheet, procedure) in station.sheets() {
            if procedure.style != Style::PerPost || !is_legible(sheet) {
                continue;
            }
            for post in partners::posts_named(procedure) {
                let sheets = partners::sheets(station, sheet, post);
                for &other in sheets.iter().filter(|&&other| is_legible(other)) {
                    let pair = (sheet.min(other), sheet.max(other));
                    (partners.links.entry(pair))
                        .or_insert_with(|| links::links(station, pair.0, pair.1));
                }
                partners.sheets.insert((sheet, post), sheets);
            }
        }
        partners
    }

    /// The links among these columns' sheets.
    pub fn links(&self, columns: &[TrackColumn]) -> Vec<Link<'a>> {
        let pairs = (columns.iter()).flat_map(|a| columns.iter().map(|b| (a.sheet, b.sheet)));
        let links = pairs.filter_map(|pair| self.links.get(&pair));
        links.flatten().copied().collect()
    }

    /// A reference is wrong only if it fits none of the post's sheets for the movement.
    pub fn wrong_references(&self, station: &Station) -> Vec<Finding> {
        let mut findings = Vec::new();
        for (&(sheet, _), others) in &self.sheets {
            let mut verdicts = others.iter().map(|&other| {
                let links = self.links.get(&(sheet.min(other), sheet.max(other)));
                links.map_or(Vec::new(), |l| {
                    links::wrong_references(station, sheet, other, l)
                })
            });
            let mut wrong = verdicts.next().unwrap_or_default();
            for also in verdicts {
                wrong.retain(|f| also.iter().any(|g| (&f.cell, f.span) == (&g.cell, g.span)));
            }
            findings.extend(wrong);
        }
        findings
    }

    /// Every way in which the other posts can join a column, for one of its tracks.
    pub fn groups(
        &self,
        station: &Station<'a>,
        column: TrackColumn,
        track: Option<&Track>,
    ) -> Vec<PostGroup> {
        let first = PostGroup {
            columns: vec![column],
            ..PostGroup::default()
        };
        let (mut open, mut groups) = (vec![(first, Vec::new())], Vec::new());
        while let Some((group, mut asked)) = open.pop().filter(|_| groups.len() <= MAX_PATHS) {
            let is_present = |post: &str| {
                (group.columns.iter()).any(|c| own_post(station.sheet(c.sheet)) == Some(post))
            };
            let contacts = group.columns.iter().flat_map(|&c| contacts(station, c));
            let new = contacts.filter(|contact| {
                let post = contact.reference.post.as_str();
                !is_present(post) && !asked.contains(&(post, contact.binding))
            });
            let Some(contact) = new.min_by_key(|contact| !contact.binding) else {
                groups.push(group);
                continue;
            };
            asked.push((contact.reference.post.as_str(), contact.binding));
            let answers = self.answer(station, group, &contact, track);
            open.extend(
                answers
                    .into_iter()
                    .rev()
                    .map(|group| (group, asked.clone())),
            );
        }
        groups
    }

    fn answer(
        &self,
        station: &Station,
        mut group: PostGroup,
        contact: &Contact<'a>,
        track: Option<&Track>,
    ) -> Vec<PostGroup> {
        let (own, post) = (contact.site.column, contact.reference.post.as_str());
        let mut sheets = self
            .sheets
            .get(&(own.sheet, post))
            .cloned()
            .unwrap_or_default();
        let ruined: Vec<SheetNo> = sheets
            .extract_if(.., |s| station.sheet(*s).scrambled)
            .collect();
        let joined_by = |column| {
            let mut group = group.clone();
            group.columns.push(column);
            group
        };
        let columns = partners::columns(station, &sheets, track);
        if !columns.is_empty() {
            return columns.into_iter().map(joined_by).collect();
        } else if !contact.binding {
            return vec![group];
        }
        let subject = Subject::words(contact.site, contact.reference.source);
        let track = plain(track.map_or("", Track::as_str));
        let say = |wording| subject.finding(wording, &[("post", &plain(post)), ("track", &track)]);
        let is_unread = |&sheet: &SheetNo| {
            (station.columns(sheet)).all(|column| station.printed(column).iter().any(Op::is_gap))
        };
        if let Some(&sheet) = ruined.first().or(sheets.iter().find(|it| is_unread(it))) {
            let sheet = station.sheet(sheet);
            group.absent.push(Finding {
                related: Some(sheet.cell(sheet.steps.first(), Part::Label)),
                ..say(Wording::PartnerUnreadable)
            });
        } else if sheets.is_empty() {
            group.absent.push(say(Wording::PartnerMissing));
        } else {
            let finding = say(Wording::PartnerColumn);
            match in_same_place(station, own, &sheets) {
                Some(column) => {
                    group.columns.push(column);
                    group.doubts.push(finding);
                }
                None => group.absent.push(finding),
            }
        }
        vec![group]
    }
}

/// The partner's column that stands where `own` does, if it serves none of the other columns.
fn in_same_place(station: &Station, own: TrackColumn, sheets: &[SheetNo]) -> Option<TrackColumn> {
    let (&[sheet], procedure) = (sheets, station.sheet(own.sheet)) else {
        return None;
    };
    let column = TrackColumn { sheet, ..own };
    let mut tracks = station
        .columns(own.sheet)
        .flat_map(|c| path::tracks(procedure, c));
    let is_taken = tracks.any(|t| partners::columns(station, sheets, Some(t)).contains(&column));
    (station.sheet(sheet).columns == procedure.columns && !is_taken).then_some(column)
}

fn contacts<'a>(station: &Station<'a>, column: TrackColumn) -> Vec<Contact<'a>> {
    let mut contacts = Vec::new();
    for step in station.printed(column).chunk_by(Op::same_step) {
        let site = step.first().map(|op| op.site);
        let Some(site) =
            site.filter(|s| s.procedure.style == Style::PerPost && !s.step.references.is_empty())
        else {
            continue;
        };
        let is_window = StepRole::of(site.step).is_window()
            && (step.iter()).any(|op| matches!(op.verb, Verb::Operate | Verb::Release));
        let references = site.step.references.iter().filter(|r| r.step.is_some());
        let is_only = references.clone().count() == 1;
        for reference in references {
            let is_addressed = |op: &Op| {
                matches!(op.verb, Verb::Ring | Verb::Receive | Verb::HandOver)
                    && op
                        .party()
                        .is_none_or(|party| party == reference.post.as_str())
            };
            if is_window || step.iter().any(is_addressed) {
                contacts.push(Contact {
                    site,
                    reference,
                    binding: is_window && is_only,
                });
            }
        }
    }
    contacts
}
