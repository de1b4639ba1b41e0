//! Cuts prose into sentences and clauses, and notes in each clause the devices that it names and
//! the words that carry its logic. Those words stand in `cues.csv`.

use std::sync::LazyLock;

use super::mentions::{Mention, mention};
use crate::domain::regulation::Span;
use crate::interpret::grammar::cursor::Cursor;
use crate::interpret::grammar::token::{CellRole, Class, TextToken};
use crate::interpret::grammar::vocabulary::tokens;
use crate::interpret::grammar::{lexicon, places};

/// What a word of prose contributes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub enum Cue {
    // These start a clause.
    When,
    While,
    /// "Mits", "eerst nadat".
    Provided,
    Before,
    Unless,
    EvenIf,
    Result,
    That,
    Reason,

    Not,
    Only,
    May,
    Must,
    NeedNot,
    Wants,
    Stays,
    /// "Vergrendeld", "vastgelegd".
    Locks,
    Together,
    With,
    /// "Hierna".
    Next,
    Finite,
    /// A verb that is finite unless it follows a modal one.
    Plural,

    // How a device stands, or is made to.
    Worked,
    Normal,
    Free,
    Lit,
    Dark,
    Closed,

    Train,
    /// The clause holds only in some cases.
    Limit,
    /// It speaks of a numbered step.
    Step,
    Between,
    Bell,
    /// A post or a person.
    Person,
}

impl Cue {
    pub fn is_condition(self) -> bool {
        use Cue::{Before, Provided, Unless, When, While};
        matches!(self, When | While | Provided | Before | Unless)
    }

    fn is_link(self) -> bool {
        self.is_condition()
            || matches!(
                self,
                Self::EvenIf | Self::Result | Self::That | Self::Reason
            )
    }

    fn is_stance(self) -> bool {
        use Cue::{Closed, Dark, Free, Lit, Normal, Worked};
        matches!(self, Worked | Normal | Free | Lit | Dark | Closed)
    }
}

static CUES: LazyLock<Vec<(&str, Vec<Cue>)>> = LazyLock::new(|| {
    let rows = include_str!("cues.csv").lines().skip(1);
    let row = |line: &'static str| {
        let (words, cues) = line.split_once(';')?;
        let cues: Result<_, _> = cues.split(' ').map(str::parse).collect();
        Some((words, cues.ok()?))
    };
    rows.map(|line| row(line).expect("the file is tested"))
        .collect()
});

/// The cues of the longest entry that the tokens start with, and its length.
fn cues_at(tokens: &[TextToken]) -> Option<(&'static [Cue], usize)> {
    let first = tokens.first()?;
    // An aspect stands in quotes; any other inscription is a name.
    if first.class == Class::Inscription && !lexicon::is_one_of(&first.word, "stop|veilig") {
        return None;
    }
    let fitting = CUES.iter().filter_map(|(pattern, cues)| {
        let mut cursor = Cursor::new(tokens);
        cursor.eat(pattern).then_some((&cues[..], cursor.position))
    });
    let is_verb = first.word.ends_with('t') && lexicon::verb(&first.word).is_some();
    (fitting.max_by_key(|found| found.1)).or(is_verb.then_some((&[Cue::Finite], 1)))
}

#[derive(Clone, Debug, Default)]
pub struct ProseClause {
    /// The word that starts it; none for a main clause.
    pub link: Option<Cue>,
    pub cues: Vec<Cue>,
    pub mentions: Vec<Mention>,
    /// How many of them stand before "met".
    pub before_with: Option<usize>,
    /// Without the word that starts it.
    pub tokens: Vec<TextToken>,
    /// Where that word, or the "en" in its place, stands.
    pub lead: Option<Span>,
}

impl ProseClause {
    pub fn has(&self, cue: Cue) -> bool {
        self.cues.contains(&cue)
    }

    pub fn says(&self, words: &str) -> bool {
        (self.tokens.iter()).any(|token| lexicon::is_one_of(&token.word, words))
    }

    /// "Niet verboden" is not.
    pub fn is_negated(&self) -> bool {
        self.cues.iter().filter(|&&cue| cue == Cue::Not).count() % 2 == 1
    }

    pub fn stances(&self) -> impl Iterator<Item = Cue> {
        self.cues.iter().copied().filter(|cue| cue.is_stance())
    }

    /// It states something by itself, and is no condition or aside.
    pub fn is_head(&self) -> bool {
        matches!(self.link, None | Some(Cue::Result))
    }

    pub fn has_verb(&self) -> bool {
        self.has(Cue::Finite) || self.has(Cue::Plural)
    }

    fn has_modal(&self) -> bool {
        self.has(Cue::May) || self.has(Cue::Must)
    }

    fn tells_of_a_device(&self) -> bool {
        !self.mentions.is_empty() && self.stances().next().is_some()
    }

    fn absorb(&mut self, mut other: Self) {
        let with = other.before_with.map(|count| count + self.mentions.len());
        self.before_with = self.before_with.or(with);
        self.cues.append(&mut other.cues);
        self.mentions.append(&mut other.mentions);
        self.tokens.append(&mut other.tokens);
    }
}

pub struct ProseSentence {
    pub clauses: Vec<ProseClause>,
    pub span: Span,
}

impl ProseSentence {
    pub fn mentions(&self) -> impl Iterator<Item = &Mention> {
        self.clauses.iter().flat_map(|clause| &clause.mentions)
    }

    pub fn has(&self, cue: Cue) -> bool {
        self.clauses.iter().any(|clause| clause.has(cue))
    }
}

pub fn sentences(text: &str) -> Vec<ProseSentence> {
    let tokens = tokens(text, CellRole::Text);
    // After an abbreviation, such as "resp.", the sentence goes on.
    let goes_on = |last: &TextToken, next: &TextToken| {
        let starts = next.class == Class::Word && next.text.starts_with(char::is_uppercase);
        let is_short = !last.is_known && last.class == Class::Word && last.word.len() <= 4;
        let abbreviates = last.word == "resp"
            || (is_short
                && last.text.chars().all(char::is_lowercase)
                && cues_at(std::slice::from_ref(last)).is_none());
        !(last.stop && starts) || abbreviates
    };
    let sentence = |tokens: &[TextToken]| {
        Some(ProseSentence {
            clauses: joined(pieces(tokens)),
            span: tokens.first()?.at.to(tokens.last()?.at).span,
        })
    };
    tokens.chunk_by(goes_on).filter_map(sentence).collect()
}

/// What parts a piece from the one before.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Break {
    Link,
    Comma,
    And,
}

/// Cuts wherever a clause may end.
fn pieces(tokens: &[TextToken]) -> Vec<(Break, ProseClause)> {
    let mut done = Vec::new();
    let (mut parted, mut clause) = (Break::Link, ProseClause::default());
    let mut in_range = false;
    let mut at = 0;
    while let Some(first) = tokens.get(at) {
        let rest = &tokens[at..];
        let (mut cues, mut length) = cues_at(rest).unwrap_or((&[], 1));
        let lead = Some(first.at.to(rest[length - 1].at).span);
        let link = cues.first().copied().filter(|cue| cue.is_link());
        let is_finite = cues.contains(&Cue::Finite);
        let is_and = first.word == "en" && !std::mem::take(&mut in_range);
        let cut = if link.is_some() {
            Some(Break::Link)
        } else if first.class == Class::Comma {
            Some(Break::Comma)
        } else if is_and && (clause.has_verb() || clause.tells_of_a_device()) {
            Some(Break::And)
        } else {
            None
        };
        if let Some(cut) = cut {
            let next = ProseClause {
                link,
                lead,
                cues: Vec::from_iter(cues.iter().skip(1).copied()),
                ..ProseClause::default()
            };
            done.push((
                std::mem::replace(&mut parted, cut),
                std::mem::replace(&mut clause, next),
            ));
            at += length;
            continue;
        }
        let ends_condition =
            clause.has(Cue::Finite) || (clause.has(Cue::Plural) && !cues.contains(&Cue::Must));
        if is_finite && ends_condition && !clause.is_head() {
            // "Zolang … uitgenomen is toont sein 7 stop": the second verb starts the main clause.
            done.push((
                std::mem::replace(&mut parted, Break::Link),
                std::mem::take(&mut clause),
            ));
        } else if is_finite && at == 0 {
            // "Is de sleutel uitgenomen, dan …".
            clause.link = Some(Cue::When);
        }
        if cues.is_empty() {
            let mut cursor = Cursor::new(&rest[..name_end(rest)]);
            if cursor.attempt(places::lock).is_some() {
                // The lock is no device, and says where the key is.
                cues = if first.word == "uit" {
                    &[Cue::Worked]
                } else {
                    &[]
                };
            } else if let Some(found) = mention(&mut cursor) {
                clause.mentions.push(found);
            } else if cursor.attempt(places::at_posts).is_none()
                && first.text.starts_with(char::is_uppercase)
                && cursor.attempt(places::party).is_some()
            {
                cues = &[Cue::Person];
            }
            if first.word == "uit" && cursor.position == 0 && clause.says("sluit|sluiten") {
                cues = &[Cue::May, Cue::Not, Cue::Together];
            }
            length = cursor.position.max(1);
        }
        in_range |= cues.contains(&Cue::Between);
        if cues.contains(&Cue::With) {
            clause.before_with.get_or_insert(clause.mentions.len());
        }
        clause.cues.extend(cues);
        clause.tokens.extend_from_slice(&rest[..length]);
        at += length;
    }
    done.push((parted, clause));
    done.retain(|(_, clause)| clause.link.is_some() || !clause.tokens.is_empty());
    done
}

/// How far a noun phrase can reach. The grammar of steps takes any word that it lacks for a name.
fn name_end(tokens: &[TextToken]) -> usize {
    /// No list of names is longer.
    const LONGEST: usize = 40;
    let ends = |&at: &usize| {
        let token = &tokens[at];
        let is_plain_word = token.class == Class::Word
            && !token.is_known
            && !token.stop
            && !token.word.ends_with("sein")
            && !token.word.ends_with("seinen")
            && token.text.chars().all(char::is_lowercase);
        is_plain_word || cues_at(&tokens[at..]).is_some()
    };
    let end = tokens.len().min(LONGEST);
    (1..end).find(ends).unwrap_or(end)
}

/// Gives each piece that is no clause back to the clause that it is part of.
fn joined(pieces: Vec<(Break, ProseClause)>) -> Vec<ProseClause> {
    let mut clauses: Vec<ProseClause> = Vec::new();
    // The clause that the piece before went to.
    let mut last = 0;
    for (parted, mut piece) in pieces {
        let head = clauses.iter().rposition(ProseClause::is_head);
        if clauses.is_empty() {
            clauses.push(piece);
            continue;
        }
        // After a condition between commas, the clause before it goes on.
        let owner = head.filter(|_| parted == Break::Comma).unwrap_or(last);
        let before = &clauses[owner];
        let stands_alone = piece.has(Cue::Finite)
            || (piece.has(Cue::Plural) && !before.has_modal())
            || (piece.tells_of_a_device() && before.tells_of_a_device());
        let is_part = match (parted, piece.link) {
            // "Het is verboden dat …".
            (_, Some(Cue::That)) => before.mentions.is_empty() && before.has_modal(),
            (Break::Link, _) => false,
            (Break::Comma, _) if before.is_head() && !before.has_verb() => true,
            _ => !stands_alone,
        };
        if is_part {
            clauses[owner].absorb(piece);
            last = owner;
            continue;
        }
        match parted {
            Break::And => piece.link = before.link,
            Break::Comma if before.is_head() => piece.link = before.link,
            _ => {}
        }
        last = clauses.len();
        clauses.push(piece);
    }
    clauses
}
