//! Groups tokens into the phrases that clauses are made of.

use super::calls::calls;
use super::constituent::{Constituent, PhraseKind};
use super::cursor::Cursor;
use super::kept::mark_kept;
use super::lexicon::{self, PEOPLE, PHRASES, WordMeaning, is_one_of};
use super::lists::{becomes, list};
use super::names::is_roman;
use super::places::{self, Landmark};
use super::things::{self, Thing};
use super::token::{Class, TextToken};
use super::tracks::{Limit, bracketed_limit, limit, track_list};
use super::verb_forms::Inflection;
use crate::domain::regulation::{DeviceName, Kind, Mode, Party};

/// What has been seen that decides how the next words are read.
#[derive(Default)]
struct Context {
    last_verb: Option<&'static str>,
    /// The phrase before is a finite verb.
    after_verb: bool,
    last_kind: Option<Kind>,
    /// The phrase before is apparatus that a post owns.
    after_owned: bool,
    /// The phrase before is a verb of checking.
    after_check: bool,
    /// A signal, points or a route has been named, and no lever since.
    has_purpose: bool,
    /// Apparatus has been named since the last comma or conjunction.
    has_thing: bool,
    /// A noun may follow with "van": "ontblokking van venster 41", "… en van krukje 42".
    takes_genitive: bool,
}

/// `has_actor` says that the step has named its actor before these words.
pub fn phrases(tokens: &[TextToken], has_actor: bool) -> Vec<Constituent> {
    let mut cursor = Cursor::new(tokens);
    let mut context = Context::default();
    let mut found = Vec::new();
    let has_capitals = (has_actor && !super::vocabulary::Vocabulary::in_force().is_one_case())
        || tokens
            .iter()
            .any(|token| token.text.contains(char::is_uppercase));
    while let Some(first) = cursor.peek() {
        let start = cursor.position;
        let content = longest_phrase(&mut cursor, &context).or_else(|| {
            cursor.advance();
            if first.class == Class::Comma {
                return Some(PhraseKind::Fixed(WordMeaning::And));
            }
            // Brackets, stray signs and a "bij" that has lost its post say nothing.
            let speaks = matches!(first.class, Class::Word | Class::Inscription);
            (speaks && first.word != "bij").then_some(PhraseKind::Unknown)
        });
        let Some(content) = content else { continue };
        let words = cursor.since(start);
        let form = match (&content, words) {
            (PhraseKind::Form, _) | (PhraseKind::Fixed(WordMeaning::Cue(_)), [_]) => words
                .iter()
                .find_map(|token| lexicon::verb_form(&token.word)),
            _ => None,
        };
        let is_heading = form.is_some_and(|form| form.inflection == Inflection::Infinitive) && {
            let mut ahead = cursor;
            ahead.eat("van") && things::thing(&mut ahead, false).is_some()
        };
        let is_object =
            first.word == "bericht" && matches!(context.last_verb, Some("geeft" | "ontvangt"));
        let form = form.filter(|_| !is_heading && !is_object);
        let content = match (content, form) {
            // "Openen van de brug" does nothing.
            _ if is_heading => PhraseKind::Unknown,
            _ if is_object => PhraseKind::Fixed(WordMeaning::Cue("bericht")),
            _ if context.after_verb && is_one_of(&first.word, "hierdoor|daardoor") => {
                PhraseKind::Fixed(WordMeaning::Filler)
            }
            // "Legt zijn krukje om".
            _ if context.after_verb && first.word == "zijn" && sees_thing(cursor) => {
                PhraseKind::Fixed(WordMeaning::Filler)
            }
            // "Door krukje 41 om te leggen", "na krukje 41 te hebben omgelegd".
            _ if words.len() == 1 && is_one_of(&first.word, "door|na") && sees_thing(cursor) => {
                PhraseKind::Fixed(WordMeaning::Subordinator)
            }
            (PhraseKind::Form, Some(form)) if form.may_be_finite() => {
                PhraseKind::Fixed(WordMeaning::Verb(form.verb))
            }
            (PhraseKind::Fixed(WordMeaning::Or), _) if context.after_check => {
                PhraseKind::Fixed(WordMeaning::Subordinator)
            }
            (PhraseKind::Parties(_), _)
                if words.iter().any(|word| is_small_word(word, has_capitals)) =>
            {
                PhraseKind::Unknown
            }
            // "M: venster 41 komt vrij".
            (PhraseKind::Parties(posts), _) if heads_effect(cursor) => PhraseKind::At(posts),
            (content, _) => content,
        };
        let phrase = Constituent {
            content,
            form,
            range: start..cursor.position,
            at: cursor.location_since(start).unwrap_or(first.at),
            starts_line: first.starts_line,
        };
        context.note(&phrase);
        found.push(phrase);
    }
    supply_verb(&mut found, tokens);
    mark_kept(&mut found, tokens);
    front_inserted_clause(&mut found, tokens);
    front_check(&mut found);
    found
}

/// "Legt, nadat de trein binnen is, handel 41 terug": what stands between the commas comes first.
fn front_inserted_clause(phrases: &mut Vec<Constituent>, tokens: &[TextToken]) -> Option<()> {
    let says = |phrase: &Constituent, words| {
        let mut own = tokens[phrase.range.clone()].iter();
        own.any(|token| is_one_of(&token.word, words))
    };
    let is_comma = |phrase: &Constituent| phrase.means(WordMeaning::And) && says(phrase, ",");
    let open = phrases.iter().position(is_comma)?;
    let close = open + 1 + phrases[open + 1..].iter().position(is_comma)?;
    let has_verb = |part: &[Constituent]| part.iter().any(|phrase| phrase.verb().is_some());
    let is_bare = |phrase: &Constituent| {
        phrase.verb().is_some() || matches!(phrase.content, PhraseKind::Parties(_))
    };
    let is_inserted = says(&phrases[open + 1], "nadat|zodra|wanneer|als")
        && has_verb(&phrases[..open])
        && phrases[..open].iter().all(is_bare);
    if is_inserted {
        phrases.remove(open);
        phrases[..close].rotate_left(open);
    }
    Some(())
}

/// "Krukje 41 controleren: normaal": what is checked stands before its verb.
fn front_check(phrases: &mut [Constituent]) {
    if let [thing, verb, rest @ ..] = phrases
        && matches!(thing.content, PhraseKind::Thing(_))
        && verb.verb() == Some("overtuigt")
        && !rest
            .iter()
            .any(|it| matches!(it.content, PhraseKind::Thing(_)))
    {
        std::mem::swap(thing, verb);
    }
}

fn sees_thing(mut cursor: Cursor) -> bool {
    things::thing(&mut cursor, false).is_some_and(|thing| thing.kind.is_numbered())
}

fn heads_effect(mut cursor: Cursor) -> bool {
    let is_led = cursor.eat(":") && things::thing(&mut cursor, false).is_some();
    is_led && cursor.sees("komt|wordt|komen|worden vrij|ontblokt|vrijgemaakt|wit|rood")
}

/// "Wekkersein van M" is received, and "melding aan M" is given.
fn supply_verb(phrases: &mut Vec<Constituent>, tokens: &[TextToken]) {
    let [message, party, rest @ ..] = &phrases[..] else {
        return;
    };
    let is_message = matches!(message.content,
        PhraseKind::Fixed(WordMeaning::Cue(cue)) if is_one_of(cue, "@message"));
    let ends = |phrase: &&Constituent| {
        phrase.means(WordMeaning::Subordinator) || phrase.means(WordMeaning::And)
    };
    let mut own = rest.iter().take_while(|phrase| !ends(phrase));
    if is_message
        && matches!(party.content, PhraseKind::Addressees(_))
        && own.all(|phrase| phrase.verb().is_none())
    {
        let is_from = tokens[party.range.start].word == "van";
        let verb = WordMeaning::Verb(if is_from { "ontvangt" } else { "geeft" });
        let supplied = Constituent {
            content: PhraseKind::Fixed(verb),
            range: message.range.start..message.range.start,
            ..message.clone()
        };
        phrases.insert(0, supplied);
    }
}

/// A short unknown word in lower case is no post, where posts have their capitals.
fn is_small_word(token: &TextToken, has_capitals: bool) -> bool {
    token.class == Class::Word
        && !token.is_known
        && token.text.chars().all(char::is_lowercase)
        && !is_one_of(token.head(), PEOPLE)
        && (token.stop || (has_capitals && token.text.len() > 1 && !is_roman(&token.text)))
}

impl Context {
    fn note(&mut self, phrase: &Constituent) {
        self.last_verb = phrase.verb().or(self.last_verb);
        self.after_verb = phrase
            .form
            .is_some_and(|form| form.inflection == Inflection::Singular);
        let is_between = phrase.means(WordMeaning::Filler) || phrase.means(WordMeaning::And);
        self.after_check = phrase.verb() == Some("overtuigt") || (self.after_check && is_between);
        self.takes_genitive = phrase.means(WordMeaning::Cue("toestemming"))
            || (self.after_owned && phrase.means(WordMeaning::And));
        self.has_purpose |= phrase.means(WordMeaning::Cue("rijweg"));
        self.after_owned = false;
        self.has_thing &=
            !phrase.means(WordMeaning::And) && !phrase.means(WordMeaning::Subordinator);
        if let PhraseKind::Thing(thing) | PhraseKind::Instrument(thing) = &phrase.content {
            (self.last_kind, self.has_thing) = (Some(thing.kind), true);
            self.has_purpose = matches!(thing.kind, Kind::Signal | Kind::Points);
            self.after_owned = thing.kind.belongs_to_post();
        }
    }
}

/// "legt", "te bedienen", "door het omleggen van".
fn verb(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    let starts_clause = cursor.peek()?.starts_line
        || cursor.previous().is_none_or(|last| {
            last.class != Class::Word || is_one_of(&last.word, "en|dan|daarna|vervolgens")
        });
    let is_noun = cursor.eat("door|na? het") || cursor.eat("door|na");
    let is_led = is_noun || cursor.eat("te");
    let inflection = lexicon::verb_form(&cursor.advance()?.word)?.inflection;
    match inflection {
        Inflection::Infinitive => {
            let is_worked = |thing: Thing| thing.kind != Kind::Bridge;
            let mut ahead = *cursor;
            if ahead.eat("van")
                && (is_noun || things::thing(&mut { ahead }, false).is_some_and(is_worked))
            {
                *cursor = ahead;
            }
        }
        _ if is_led => return None,
        Inflection::Imperative if !starts_clause => return None,
        _ => {}
    }
    Some(PhraseKind::Form)
}

fn thing(cursor: &mut Cursor, context: &Context) -> Option<PhraseKind> {
    let _ = context.takes_genitive && cursor.eat("van|op");
    let operated = context.last_verb == Some("bedient");
    let is_blocking = |token: Option<&TextToken>| {
        let verb = token.and_then(|token| lexicon::verb(&token.word));
        verb.is_some_and(|verb| is_one_of(verb, "bedient|ontblokt|komt|wordt"))
    };
    let follows_verb = is_blocking(cursor.previous()) && !context.has_thing;
    let found = things::thing(cursor, operated).or_else(|| {
        let window = things::field_as_window(cursor, operated)?;
        (follows_verb || (!context.has_thing && is_blocking(cursor.peek()))).then_some(window)
    });
    found.map(PhraseKind::Thing)
}

/// A window's colour, after its verb.
fn new_colour(cursor: &mut Cursor, context: &Context) -> Option<PhraseKind> {
    let is_operated = context.last_verb == Some("bedient");
    let is_window = context.last_verb.is_some() && context.last_kind.is_some_and(Kind::is_window);
    (is_operated || (is_window && cursor.sees(",|en"))).then_some(())?;
    let colour = becomes(cursor, Kind::Venster, is_operated)?;
    Some(PhraseKind::Fixed(WordMeaning::Colour(colour)))
}

/// "met handel 41", and after what it works also "(handel 41)" or ": handel 41".
fn instrument(cursor: &mut Cursor, context: &Context) -> Option<PhraseKind> {
    if context.has_purpose && cursor.eat("(|:|-") {
        let lever = things::thing(cursor, true).filter(|thing| thing.kind.is_numbered());
        return lever.map(PhraseKind::Instrument);
    }
    let leads = ["door middel van", "met behulp van", "met|d.m.v|m.b.v"];
    let frees = context
        .last_verb
        .is_some_and(|verb| is_one_of(verb, "geeft|maakt|ontblokt"));
    let is_led = frees && cursor.eat("door het? bedienen|blokken van");
    (is_led || leads.iter().any(|lead| cursor.eat(lead))).then_some(())?;
    things::thing(cursor, true).map(PhraseKind::Instrument)
}

/// Only "voor spoor 4" and its like limit an action: a train may well stop "op spoor 4".
fn track_limit(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    let bracketed = cursor.attempt(bracketed_limit);
    let is_led = cursor.sees("voor|alleen|behalve|uitgezonderd|bij");
    bracketed
        .or_else(|| limit(cursor).filter(|_| is_led))
        .map(PhraseKind::Limit)
}

type PhraseParser = fn(&mut Cursor, &Context) -> Option<PhraseKind>;

/// Of two that reach equally far, the earlier is taken.
const PARSERS: [PhraseParser; 22] = [
    |cursor, _| cursor.longest(&PHRASES).map(PhraseKind::Fixed),
    |cursor, _| cursor.eat_class(Class::Aside).map(|_| PhraseKind::Aside),
    thing,
    verb,
    new_colour,
    track_limit,
    |cursor, _| {
        cursor
            .expect("door")
            .and(places::parties(cursor))
            .map(PhraseKind::Agent)
    },
    |cursor, _| places::parties(cursor).map(PhraseKind::Parties),
    |cursor, _| places::at_posts(cursor).map(PhraseKind::At),
    addressees,
    |cursor, _| places::lock(cursor).map(PhraseKind::Lock),
    |cursor, _| places::landmark(cursor).map(PhraseKind::Landmark),
    |cursor, _| calls(cursor).map(PhraseKind::Calls),
    |cursor, _| {
        let place = places::other_regulation(cursor)?;
        Some(PhraseKind::Landmark(Landmark {
            place,
            gap: None,
            is_goal: false,
        }))
    },
    |cursor, _| things::mounting(cursor, Kind::Knop).map(PhraseKind::Mounting),
    field,
    fastened,
    instrument,
    carrying,
    for_tracks,
    circumstance,
    |cursor, _| {
        let mark = cursor.eat_class(Class::Mark)?;
        Some(PhraseKind::Footnote(mark.text.clone(), limit(cursor)?))
    },
];

fn longest_phrase(cursor: &mut Cursor, context: &Context) -> Option<PhraseKind> {
    let trials = PARSERS.iter().rev().filter_map(|parser| {
        let mut trial = *cursor;
        parser(&mut trial, context).map(|content| (trial, content))
    });
    let (end, content) = trials.max_by_key(|(trial, _)| trial.position)?;
    *cursor = end;
    Some(content)
}

fn field(cursor: &mut Cursor, context: &Context) -> Option<PhraseKind> {
    cursor.expect("in|van|op? de|het? veld|velden")?;
    let kind = context.last_kind.filter(|&kind| kind.is_numbered());
    let mut fields = list(cursor, kind.unwrap_or(Kind::Venster), false);
    // Only a signal's handel has letters of its own, and the sheets never give its field.
    let is_field =
        |name: &DeviceName| name.field().is_some() && ["", "A", "B"].contains(&name.suffix());
    for entry in fields
        .names
        .iter_mut()
        .filter(|_| kind == Some(Kind::Handel))
    {
        entry.name.take_if(|name| !is_field(name));
    }
    Some(PhraseKind::Field(fields))
}

fn addressees(cursor: &mut Cursor, context: &Context) -> Option<PhraseKind> {
    // "Venster 41 (post M)".
    if context.after_owned && cursor.eat("(") {
        let posts = places::parties(cursor).filter(|_| cursor.eat(")"));
        return posts.map(PhraseKind::At);
    }
    let is_from = cursor.sees("van");
    let is_message = |meaning| matches!(meaning, WordMeaning::Cue("wekkersein" | "bericht"));
    let is_sent = cursor.sees("van|naar")
        && cursor.previous().is_some_and(|last| {
            lexicon::meanings_with(&last.word)
                .next()
                .is_some_and(is_message)
                || last.word == "bericht"
        });
    cursor.expect(if is_sent {
        "aan|van|met|naar"
    } else {
        "aan|van|met"
    })?;
    if is_from && cursor.at_end() {
        return Some(PhraseKind::Gap);
    }
    let may_be_station = !is_from || is_sent;
    let parties = places::parties(cursor).or_else(|| {
        let name = places::proper_name(cursor).filter(|_| may_be_station)?;
        Some(vec![Party(name)])
    })?;
    Some(match is_from && context.after_owned {
        true => PhraseKind::At(parties),
        false => PhraseKind::Addressees(parties),
    })
}

fn fastened(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    cursor.expect("met")?;
    let mut keys = vec![things::thing(cursor, false).filter(|key| key.fastened)?];
    while let Some(more) = cursor.attempt(|cursor| {
        cursor.expect("en")?;
        things::thing(cursor, false).filter(|thing| thing.kind == Kind::Key)
    }) {
        keys.push(more);
    }
    Some(PhraseKind::Fastened(keys))
}

fn carrying(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    cursor.expect("en? in het? bezit van")?;
    things::thing(cursor, false).map(PhraseKind::Carrying)
}

fn for_tracks(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    cursor.expect("voor een|de trein op|van|naar de? spoor|sporen")?;
    if cursor.at_end() {
        return Some(PhraseKind::Gap);
    }
    let tracks = track_list(cursor);
    Some(
        match cursor.attempt(|cursor| cursor.expect("ook").and(places::parties(cursor))) {
            Some(parties) => PhraseKind::Also(parties, tracks),
            None if tracks.is_empty() => return None,
            None => PhraseKind::Limit(Limit::Only(tracks)),
        },
    )
}

/// Adverbials that hold a name.
fn circumstance(cursor: &mut Cursor, _: &Context) -> Option<PhraseKind> {
    if cursor.eat("bij abnormale stand van") {
        return things::thing(cursor, false)
            .map(|_| PhraseKind::Fixed(WordMeaning::Mode(Mode::IfNeeded)));
    }
    places::at_posts(cursor)?;
    cursor.expect("aangekomen")?;
    Some(PhraseKind::Fixed(WordMeaning::Filler))
}
