//! Gathers, for one track, the columns of all posts that take part.

use std::collections::BTreeMap;

use super::links::{self, Link, Role};
use super::partners;
use crate::domain::regulation::{Finding, Reference, Style, Track, Verb};
use crate::model::findings::{PARTNER_COLUMN, PARTNER_MISSING, PARTNER_STOPS, Subject};
use crate::model::op::{Column, Op, SheetNo, Site, own_post};
use crate::model::path::{self, MAX_PATHS};
use crate::model::route::MAX_OPERATIONS;
use crate::model::station::Station;
use crate::model::wording::{fill, plain};

/// Who works with whom, for the whole station.
#[derive(Default)]
pub struct Partners<'a> {
    sheets: BTreeMap<(SheetNo, &'a str), Vec<SheetNo>>,
    links: BTreeMap<(SheetNo, SheetNo), Vec<Link<'a>>>,
}

/// The columns that run together.
#[derive(Clone, Default)]
pub struct Crew {
    pub columns: Vec<Column>,
    /// Why a post that should take part does not.
    pub absent: Vec<Finding>,
    /// Columns that were joined by their place rather than their track.
    pub doubts: Vec<Finding>,
}

/// A step that involves another post.
struct Summons<'a> {
    site: Site<'a>,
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
    pub fn links(&self, columns: &[Column]) -> Vec<Link<'a>> {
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
    pub fn crews(&self, station: &Station<'a>, column: Column, track: Option<&Track>) -> Vec<Crew> {
        let first = Crew {
            columns: vec![column],
            ..Crew::default()
        };
        let (mut open, mut crews) = (vec![(first, Vec::new())], Vec::new());
        while let Some((crew, mut asked)) = open.pop().filter(|_| crews.len() <= MAX_PATHS) {
            let is_present = |post: &str| {
                (crew.columns.iter()).any(|c| own_post(station.sheet(c.sheet)) == Some(post))
            };
            let summonses = crew.columns.iter().flat_map(|&c| summonses(station, c));
            let new = summonses.filter(|summons| {
                let post = summons.reference.post.as_str();
                !is_present(post) && !asked.contains(&(post, summons.binding))
            });
            let Some(summons) = new.min_by_key(|summons| !summons.binding) else {
                crews.push(crew);
                continue;
            };
            asked.push((summons.reference.post.as_str(), summons.binding));
            let answers = self.answer(station, crew, &summons, track);
            open.extend(answers.into_iter().rev().map(|crew| (crew, asked.clone())));
        }
        crews
    }

    fn answer(
        &self,
        station: &Station,
        mut crew: Crew,
        summons: &Summons<'a>,
        track: Option<&Track>,
    ) -> Vec<Crew> {
        let (own, post) = (summons.site.column, summons.reference.post.as_str());
        let mut sheets = self
            .sheets
            .get(&(own.sheet, post))
            .cloned()
            .unwrap_or_default();
        let ruined = sheets
            .extract_if(.., |s| station.sheet(*s).scrambled)
            .count();
        let joined_by = |column| {
            let mut crew = crew.clone();
            crew.columns.push(column);
            crew
        };
        let columns = partners::columns(station, &sheets, track);
        if !columns.is_empty() {
            return columns.into_iter().map(joined_by).collect();
        } else if !summons.binding {
            return vec![crew];
        }
        let subject = Subject::words(summons.site, summons.reference.source);
        let track = plain(track.map_or("", Track::as_str));
        let say = |template| fill(template, &[("post", &plain(post)), ("track", &track)]);
        let is_unread = |&sheet: &SheetNo| {
            (station.columns(sheet)).all(|column| station.printed(column).iter().any(Op::is_gap))
        };
        if ruined > 0 || sheets.iter().any(is_unread) {
            let message = say([
                "The sheet of {post} for this movement is scrambled or unreadable, so the posts cannot be run together.",
                "Het blad van {post} voor deze beweging is door elkaar geraakt of onleesbaar, dus de posten zijn niet samen na te gaan.",
            ]);
            crew.absent.push(PARTNER_STOPS.on(&subject, message));
        } else if sheets.is_empty() {
            let message = say([
                "No sheet of {post} for this movement was found. It is missing, or its title or post was misread.",
                "Er is geen blad van {post} voor deze beweging gevonden. Het ontbreekt, of de titel of de post is verkeerd gelezen.",
            ]);
            crew.absent.push(PARTNER_MISSING.on(&subject, message));
        } else {
            let message = say([
                "The sheet of {post} has no column for track {track}. Compare the track headers of both sheets.",
                "Het blad van {post} heeft geen kolom voor spoor {track}. Vergelijk de sporen boven de kolommen van beide bladen.",
            ]);
            let finding = PARTNER_COLUMN.on(&subject, message);
            match in_same_place(station, own, &sheets) {
                Some(column) => {
                    crew.columns.push(column);
                    crew.doubts.push(finding);
                }
                None => crew.absent.push(finding),
            }
        }
        vec![crew]
    }
}

/// The partner's column that stands where `own` does, if it serves none of the other columns.
fn in_same_place(station: &Station, own: Column, sheets: &[SheetNo]) -> Option<Column> {
    let (&[sheet], procedure) = (sheets, station.sheet(own.sheet)) else {
        return None;
    };
    let column = Column { sheet, ..own };
    let mut tracks = station
        .columns(own.sheet)
        .flat_map(|c| path::tracks(procedure, c));
    let is_taken = tracks.any(|t| partners::columns(station, sheets, Some(t)).contains(&column));
    (station.sheet(sheet).columns == procedure.columns && !is_taken).then_some(column)
}

fn summonses<'a>(station: &Station<'a>, column: Column) -> Vec<Summons<'a>> {
    let mut summonses = Vec::new();
    for step in station.printed(column).chunk_by(Op::same_step) {
        let site = step.first().map(|op| op.site);
        let Some(site) =
            site.filter(|s| s.procedure.style == Style::PerPost && !s.step.references.is_empty())
        else {
            continue;
        };
        let is_window = Role::of(site.step).is_window()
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
                summonses.push(Summons {
                    site,
                    reference,
                    binding: is_window && is_only,
                });
            }
        }
    }
    summonses
}
