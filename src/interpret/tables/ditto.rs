//! Writes out what ditto marks, and actors that were left blank, stand for.

use super::cells::{FilledCell, is_scanned};
use super::classify::{RowKind, StepRow, StepStart};
use super::content::{self, is_ditto, is_ditto_mark};
use crate::domain::regulation::{Finding, Reading, Status};
use crate::domain::sheet::Extent;
use crate::interpret::grammar::{self, Carried};
use crate::interpret::remarks;

const QUOTES: [char; 4] = ['"', '„', '“', '”'];
/// Each trial parses the whole text, and no step that is dittoed is longer.
const MOST_WORDS: usize = 40;

/// What the rows above have, within one table.
#[derive(Default)]
struct Above {
    actor: Option<String>,
    /// The first text of the last step.
    step: Option<String>,
    /// The last text that was no step's first.
    further: Option<String>,
    values: Vec<FilledCell>,
    partner: Option<String>,
}

struct Resolver {
    above: Above,
    /// On a scan a blank may be a faint name, so it repeats only where that is the typist's habit.
    leaves_actors_blank: bool,
    /// On a scan a lone sign may be dirt.
    signs_recur: bool,
    /// The last text had values beside it, so the next is not the rest of its sentence.
    had_values: bool,
    findings: Vec<Finding>,
}

/// The findings have the origin of their cell.
pub fn resolve(rows: &mut [RowKind]) -> Vec<Finding> {
    let (mut actors, mut signs) = (Vec::new(), 0);
    for row in rows.iter() {
        let body = match row {
            RowKind::Step(start) => {
                actors.push(start.actor.as_ref().map(|actor| actor.text.as_str()));
                &start.body
            }
            RowKind::Body(body) => body,
            _ => continue,
        };
        let cells = body.text.iter().chain(&body.values);
        signs += cells.filter(|cell| is_ditto(cell.text())).count();
    }
    let after_actor = || actors.windows(2).filter(|pair| pair[0].is_some());
    let retyped = after_actor().filter(|pair| pair[0] == pair[1]).count();
    let mut resolver = Resolver {
        above: Above::default(),
        leaves_actors_blank: after_actor().filter(|pair| pair[1].is_none()).count() > retyped,
        signs_recur: signs + actors.iter().flatten().filter(|a| is_ditto(a)).count() > 1,
        had_values: false,
        findings: Vec::new(),
    };
    for row in rows {
        match row {
            RowKind::Step(start) => {
                if start.opens_table || start.label.text == "1" {
                    resolver.above = Above::default();
                }
                resolver.row(&mut start.body, true);
                resolver.actor(start);
            }
            RowKind::Body(body) => resolver.row(body, false),
            RowKind::Header(tier) => {
                let words = tier.tracks.iter_mut().filter(|cell| !is_ditto(cell.text()));
                words.for_each(without_leading_marks);
            }
            _ => {}
        }
    }
    resolver.findings
}

/// In "spoor 1 | id. 2" the mark stands for the word, which a track does not need.
fn without_leading_marks(cell: &mut FilledCell) {
    let words = cell
        .text()
        .split(' ')
        .skip_while(|word| is_ditto_mark(word));
    cell.reading.text = words.collect::<Vec<_>>().join(" ");
}

impl Resolver {
    fn is_mark(&self, reading: &Reading) -> bool {
        // On a scan it is sooner a dash that was struck twice.
        let is_equals = reading.text == "=" && !is_scanned(reading);
        is_equals || (is_ditto(&reading.text) && self.is_credible(reading))
    }

    fn is_credible(&self, reading: &Reading) -> bool {
        let mut marks = reading
            .text
            .split_whitespace()
            .filter(|word| is_ditto_mark(word));
        !is_scanned(reading)
            || (self.signs_recur && reading.text.split(' ').take(1).all(is_ditto))
            || marks.clone().count() > 2
            || marks.any(|mark| mark.len() > "do.".len() || mark.starts_with("id"))
    }

    fn write(&mut self, reading: &mut Reading, text: Option<String>) {
        let finding = match text {
            Some(text) => {
                (reading.text, reading.status) = (text, Status::Inferred);
                reading.alternatives.clear();
                remarks::repeated(&reading.text)
            }
            None => remarks::ditto_unclear(),
        };
        self.findings.push(Finding {
            origin: reading.origin(),
            ..finding
        });
    }

    fn actor(&mut self, start: &mut StepStart) {
        let above = self.above.actor.clone();
        match (&mut start.actor, &start.body.text) {
            // With nothing above it, the mark is reported as an unknown actor.
            (Some(actor), _) if above.is_some() && self.is_mark(actor) => self.write(actor, above),
            (None, Some(text))
                if above.is_some()
                    && start.line.is_none()
                    && (self.leaves_actors_blank || !is_scanned(&text.reading))
                    && needs_actor(text.text()) =>
            {
                self.write(start.actor.insert(text.part(0..0).reading), above);
            }
            _ => {}
        }
        if let Some(actor) = &mut start.actor {
            // In the actors' column, a bare number is that of a post.
            if !is_scanned(actor) && actor.text.parse::<u8>().is_ok() {
                (actor.text, actor.status) = (format!("post {}", actor.text), Status::Inferred);
            }
            self.above.actor = Some(actor.text.clone());
        }
    }

    fn row(&mut self, row: &mut StepRow, starts_step: bool) {
        if let Some(cell) = &mut row.text {
            let above = match starts_step {
                true => self.above.step.clone(),
                false => self.above.further.clone().or(self.above.step.clone()),
            };
            if repeats_words(cell.text()) && self.is_credible(&cell.reading) {
                let has_values = !row.values.is_empty();
                let whole = above.and_then(|above| written_out(cell.text(), &above, has_values));
                self.write(&mut cell.reading, whole);
            }
            // "legt om: handel", and under it "en krukje".
            if let Some(noun) = lone_noun(cell.text())
                .filter(|_| !starts_step && self.had_values && !row.values.is_empty())
            {
                let step = self.above.step.as_deref().unwrap_or_default();
                if let Some(whole) =
                    written_out(noun, step, true).filter(|whole| is_understood(whole))
                {
                    self.write(&mut cell.reading, Some(whole));
                }
            }
            self.had_values = !row.values.is_empty();
            let text = Some(cell.text().to_owned());
            match starts_step {
                true => self.above.step = text,
                false => self.above.further = text,
            }
        }
        // A row that starts with a mark has nothing at the left, and repeats the row above.
        let repeats_above = (row.values.first()).is_some_and(|first| self.is_mark(&first.reading));
        let mut left = None;
        let has_numbers = (row.values.iter()).any(|cell| content::starts_with_digit(cell.text()));
        for cell in &mut row.values {
            // Among numbers, a cross says that the step does not apply.
            if has_numbers && cell.text() == "x" && !is_scanned(&cell.reading) {
                (cell.reading.text, cell.reading.status) = ("-".into(), Status::Inferred);
            }
            if self.is_mark(&cell.reading) {
                let above = self.above.values.iter().find(|above| is_over(above, cell));
                let text = match repeats_above {
                    true => above.map(|above| above.text().to_owned()),
                    false => left,
                };
                self.write(&mut cell.reading, text);
            }
            left = Some(cell.text().to_owned());
        }
        if !row.values.is_empty() {
            self.above.values = row.values.clone();
        }
        for partner in &mut row.partners {
            if self.is_mark(partner) {
                self.write(partner, self.above.partner.clone());
            }
            self.above.partner = Some(partner.text.clone());
        }
    }
}

fn lone_noun(text: &str) -> Option<&str> {
    let is_link = |word: &&str| matches!(*word, "en" | "daarna" | "vervolgens" | "de" | "het");
    let mut words = text.split_whitespace().skip_while(is_link);
    (words.next()).filter(|noun| words.next().is_none() && content::names_device(noun))
}

fn is_over(above: &FilledCell, cell: &FilledCell) -> bool {
    match (above.extent, cell.extent) {
        (Extent::Between { left, right }, Extent::Between { left: a, right: b }) => {
            (left..right).contains(&a.midpoint(b))
        }
        _ => above.slot == cell.slot,
    }
}

/// Whether the text leaves open who does it, or at which post it happens.
fn needs_actor(text: &str) -> bool {
    content::statements(text)
        .iter()
        .any(|said| said.subject.is_none() && said.post.is_none() && !said.verb.is_by_train())
}

/// The words of a text, with `None` for each mark. A quote that closes an inscription is no mark.
fn words<'a>(text: &'a str) -> Vec<Option<&'a str>> {
    let mut is_quoted = false;
    let word = |word: &'a str| {
        if !is_quoted && is_ditto_mark(word) {
            return None;
        }
        is_quoted ^= word.matches(QUOTES).count() % 2 == 1;
        Some(word)
    };
    text.split_whitespace().map(word).collect()
}

fn repeats_words(text: &str) -> bool {
    let words = words(text);
    let marks = words.iter().filter(|word| word.is_none()).count();
    let only_quotes = text
        .split_whitespace()
        .filter(|word| word.trim_matches(QUOTES).is_empty());
    // An inscription with a space inside each quote.
    let is_inscription = only_quotes.count() == marks
        && words.first().is_some_and(Option::is_some)
        && !words.windows(2).any(|pair| pair == [None, None])
        && marks % 2 == 0
        && is_understood(text);
    is_ditto(text) || (marks > 0 && !is_inscription)
}

fn is_understood(text: &str) -> bool {
    let sentences = grammar::parse(text, &mut Carried::default());
    content::is_act(text) && sentences.iter().all(|sentence| sentence.unknown.is_empty())
}

/// Words that can take each other's place.
#[derive(Clone, Copy, PartialEq, Eq)]
enum WordClass {
    Numbers,
    Angle,
    Device,
    Other,
}

fn class(word: &str) -> WordClass {
    let is_device = || {
        let said = content::statements(&format!("K legt {word} 1 om"));
        said.iter()
            .any(|said| said.verb.is_typed() && said.kind.is_some())
    };
    match word {
        _ if word.starts_with("45°") || word.starts_with("90°") => WordClass::Angle,
        _ if content::starts_with_digit(word) => WordClass::Numbers,
        _ if content::names_device(word) || is_device() => WordClass::Device,
        _ => WordClass::Other,
    }
}

/// The words with their classes. A list of numbers is one.
fn units<'a>(words: impl Iterator<Item = &'a str>) -> Vec<(String, WordClass)> {
    let mut units: Vec<(String, WordClass)> = Vec::new();
    let mut words = words.peekable();
    while let Some(word) = words.next() {
        let own = class(word);
        let links = matches!(word, "en" | "t/m")
            && (words.peek()).is_some_and(|next| class(next) == WordClass::Numbers);
        match units.last_mut() {
            Some((list, WordClass::Numbers)) if links || own == WordClass::Numbers => {
                *list = format!("{list} {word}");
            }
            _ => units.push((word.to_owned(), own)),
        }
    }
    units
}

/// The text above, with the words that were typed in place of their likes. Nothing if that is unclear.
fn written_out(text: &str, above: &str, has_values: bool) -> Option<String> {
    let typed = if is_ditto(text) {
        Vec::new()
    } else {
        words(text)
    };
    let above: Vec<&str> = above.split_whitespace().collect();
    if above.len().max(typed.len()) > MOST_WORDS {
        return None;
    }
    if typed.len() == above.len() && typed.iter().filter(|word| word.is_none()).count() > 1 {
        let each = typed.iter().zip(&above);
        let each: Vec<&str> = each.map(|(own, above)| own.unwrap_or(above)).collect();
        return Some(each.join(" "));
    }
    let (typed, mut whole) = (units(typed.into_iter().flatten()), units(above.into_iter()));
    let places = |units: &[(String, WordClass)], class| -> Vec<usize> {
        (0..units.len())
            .filter(|&at| units[at].1 == class)
            .collect()
    };
    let line = |units: &[(String, WordClass)]| {
        let words: Vec<&str> = units.iter().map(|unit| unit.0.as_str()).collect();
        words.join(" ")
    };
    for class in [WordClass::Numbers, WordClass::Angle, WordClass::Device] {
        match (&places(&typed, class)[..], &places(&whole, class)[..]) {
            ([], &[at]) if class == WordClass::Numbers && has_values => drop(whole.remove(at)),
            ([], _) => {}
            (&[own], []) if class == WordClass::Numbers => whole.push(typed[own].clone()),
            (own, likes) if own.len() == likes.len() => {
                (own.iter().zip(likes)).for_each(|(&own, &at)| whole[at] = typed[own].clone());
            }
            _ => return None,
        }
    }
    for own in places(&typed, WordClass::Other) {
        let own = &typed[own];
        let is_article = matches!(own.0.as_str(), "de" | "het");
        if is_article || whole.iter().any(|unit| unit.0.eq_ignore_ascii_case(&own.0)) {
            continue;
        }
        let trials = places(&whole, WordClass::Other).into_iter().map(|at| {
            let mut trial = whole.clone();
            trial[at] = own.clone();
            trial
        });
        let mut fitting: Vec<_> = trials.filter(|trial| is_understood(&line(trial))).collect();
        whole = fitting.pop().filter(|_| fitting.is_empty())?;
    }
    Some(line(&whole))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(above: &str, text: &str, expected: Option<&str>) {
        assert!(repeats_words(text));
        assert_eq!(written_out(text, above, false).as_deref(), expected);
    }

    #[test]
    fn typed_words_take_the_place_of_their_likes() {
        let above = "K legt krukje om in veld 81 en 82";
        check(above, "idem", Some(above));
        check(above, "id. 83", Some("K legt krukje om in veld 83"));
        check(
            above,
            "do. handel 83, 84",
            Some("K legt handel om in veld 83, 84"),
        );
        check(
            above,
            "idem normaal",
            Some("K legt krukje normaal in veld 81 en 82"),
        );
        check("K legt knop 45° om", "dito 90°", Some("K legt knop 90° om"));
        check("K legt krukje om", "M „ handel „", Some("M legt handel om"));
    }

    #[test]
    fn a_word_with_no_clear_place_is_not_guessed() {
        check(
            "K bedient venster 81 bij M wordt vrij venster 82",
            "idem 83",
            None,
        );
        check("K legt krukje om in veld 81", "idem achterstevoren", None);
    }

    #[test]
    fn the_quotes_of_an_inscription_are_no_marks() {
        assert!(!repeats_words("het lampje \"v. Oz \" dooft"));
        assert!(!repeats_words("het lampje \" Oz \" dooft"));
    }
}
