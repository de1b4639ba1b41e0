//! Respells worn words against the lexicon.

use std::sync::LazyLock;

use super::abbreviations::written_out;
use super::cache::BoundedCache;
use super::frames::{Need, VerbFrame, frames_of};
use super::lexicon::{self, WordMeaning, is_one_of};
use super::names;
use super::parse::parse;
use super::respelling::{Respelling, in_case_of};
use super::statement::Carried;
use super::token::{CellRole, Class, TextToken, fold};
use super::vocabulary::Vocabulary;
use super::vocabulary::tokens;
use crate::domain::regulation::{Span, Verb};

/// A word this near to one word of the lexicon is that word, whatever its clause.
const NEAR: f64 = 0.2;
/// A word up to this far is respelled only if that makes its clause understood.
const FAR: f64 = 0.6;
/// A respelling that decides a direction or a negation is a guess beyond this distance.
const SURE: f64 = 0.26;
/// A word that the document often has may be worn by this much.
const FAMILIAR: f64 = 0.3;
/// One misreading can recur, so a word this near to a commoner one may still be worn.
const TWIN: f64 = 0.36;
const SHORTEST_SAFE_WORD: usize = 5;
const CANDIDATES_TRIED: usize = 4;
const VERBS_TRIED: usize = 12;
/// A cell with more unknown words than this is not worn but something else.
const MOST_SUSPECTS: usize = 24;
/// Comparing takes time by the square of the length, and no title is longer.
const LONGEST_COMPARED: usize = 300;
/// Each trial parses the whole text again, so a longer one is left as it is.
const LONGEST_STEP: usize = 1000;
/// The cues that say which way a lever goes.
const DECISIVE: &str = "om|normaal|terug|niet|omgelegd|teruggelegd|uit-stop";
/// Just over half, so that one real difference is nearer than two look-alikes.
const LOOK_ALIKE_COST: f64 = 0.51;
/// Letters that worn type turns into each other.
const LOOK_ALIKES: [&str; 9] = ["ceo", "il1j", "mn", "nu", "bh", "vw", "ft", "ao", "dt"];

/// The text with its worn words respelled. Inscriptions, names and numbers are never touched.
pub fn respell(text: &str, carried: &Carried) -> (String, Vec<Respelling>) {
    thread_local!(static RESPELLED: BoundedCache<(String, Carried), (String, Vec<Respelling>)> = BoundedCache::new());
    RESPELLED.with(|respelled| {
        respelled.get((text.to_owned(), carried.clone()), || {
            respell_anew(text, carried)
        })
    })
}

fn respell_anew(text: &str, carried: &Carried) -> (String, Vec<Respelling>) {
    if text.len() > LONGEST_STEP {
        return (text.to_owned(), Vec::new());
    }
    let mut text = text.to_owned();
    let mut respellings = Vec::new();
    let mut trouble = trouble(&text, carried);
    if (1..=MOST_SUSPECTS).contains(&trouble.suspects.len()) {
        let left = |text: &str| {
            let left = self::trouble(text, carried);
            let swallowed = left.told_numbers.saturating_sub(trouble.told_numbers);
            left.suspects.len()
                + swallowed
                + usize::from(left.has_condition && !trouble.has_condition)
        };
        // Without a stop, what is broken off or nearly a word is worn and not short.
        let may_be_short = |(at, token): &(usize, &TextToken)| {
            let is_broken = trouble
                .tokens
                .get(at + 1)
                .is_some_and(|next| next.class == Class::Dash);
            let is_worn = || {
                nearest(&token.word)
                    .first()
                    .is_some_and(|near| near.1 <= NEAR)
            };
            token.class == Class::Word
                && !token.is_known
                && (token.stop || !(is_broken || is_worn()))
        };
        let short = trouble.tokens.iter().enumerate().filter(may_be_short);
        let short: Vec<TextToken> = short.map(|(_, token)| token.clone()).collect();
        if let Some(written) = written_out(&text, &short, carried, left) {
            (text, respellings) = written;
            trouble = self::trouble(&text, carried);
        }
    }
    // Each respelling leaves fewer unknown words, so this ends.
    while let Some((respelled, respelling, left)) = best_respelling(&text, carried, &trouble) {
        (text, trouble) = (respelled, left);
        respellings.push(respelling);
    }
    (text, respellings)
}

/// What stands in the way of understanding a text.
struct Trouble {
    /// The tokens that no clause has a use for.
    suspects: Vec<TextToken>,
    /// How many words the lexicon lacks.
    strangers: usize,
    /// A message or a condition takes any words, so it hides trouble. Its numbers count too.
    messages: usize,
    told_numbers: usize,
    has_condition: bool,
    tokens: Vec<TextToken>,
}

impl Trouble {
    fn weight(&self) -> usize {
        self.suspects.len() + self.strangers
    }
}

fn trouble(text: &str, carried: &Carried) -> Trouble {
    let tokens = tokens(text, CellRole::Text);
    let sentences = parse(text, &mut carried.clone());
    let said = || sentences.iter().flat_map(|sentence| &sentence.statements);
    let unknown: Vec<Span> = (sentences.iter())
        .flat_map(|sentence| sentence.unknown.iter().map(|at| at.span))
        .collect();
    let is_suspect = |token: &&TextToken| {
        let within =
            |span: &Span| span.start <= token.at.span.start && token.at.span.end <= span.end;
        token.class == Class::Word && unknown.iter().any(within)
    };
    let is_message = |verb| {
        matches!(
            verb,
            Verb::Report | Verb::Ask | Verb::Announce | Verb::Consult
        )
    };
    let told = said().filter_map(|said| Some(said.content.filter(|_| is_message(said.verb))?.span));
    let is_told_number = |token: &&TextToken| {
        let mut spans = told.clone();
        token.has_digit() && spans.any(|span| (span.start..span.end).contains(&token.at.span.start))
    };
    let told_numbers = tokens.iter().filter(is_told_number).count();
    Trouble {
        told_numbers,
        messages: told.clone().count() + told_numbers,
        has_condition: said().any(|said| said.condition.is_some()),
        suspects: tokens.iter().filter(is_suspect).cloned().collect(),
        strangers: tokens.iter().filter(|token| is_stranger(token)).count(),
        tokens,
    }
}

/// A verb that makes a clause all by itself, such as "vertrekt", would fit in place of any word.
fn is_telling_verb(word: &str) -> bool {
    let stands_alone = |frame: &&VerbFrame| {
        frame.objects.is_empty()
            && frame.needs == Need::Nothing
            && frame.cues.split_whitespace().all(|cue| cue.ends_with('?'))
    };
    lexicon::verb(word).is_some_and(|verb| !frames_of(Some(verb)).iter().any(stands_alone))
}

fn is_stranger(token: &TextToken) -> bool {
    let letters = token.word.chars().filter(|c| c.is_alphabetic()).count();
    let is_wordlike = token.class == Class::Word && letters >= 2 && 2 * letters > token.word.len();
    is_wordlike && !token.is_known && !names::is_roman(&token.word)
}

struct Candidate {
    span: Span,
    word: String,
    distance: f64,
    /// It stands, whether or not its clause gains by it.
    is_safe: bool,
}

/// A name, or a word that recurs and is not the rarer twin of a near one, is no worn word.
fn is_meant(worn: &str, candidate: &Candidate) -> bool {
    let vocabulary = Vocabulary::in_force();
    let (own, other) = (
        vocabulary.count(&fold(worn)),
        vocabulary.count(&candidate.word),
    );
    let is_name = worn.starts_with(char::is_uppercase) && names::party(worn).is_some();
    let is_twin = candidate.distance <= SURE || (other > own && candidate.distance <= TWIN);
    let is_only_worn =
        candidate.distance <= NEAR || candidate.word == "om" || candidate.word == "in";
    is_one_of(&fold(worn), lexicon::PEOPLE) || (own > 1 && (is_name || !(is_twin || is_only_worn)))
}

/// In a transcript, a word is what it says unless it is a slip for a word that the document has.
fn is_clearly_typed(worn: &str, candidate: &Candidate) -> bool {
    let vocabulary = Vocabulary::in_force();
    let is_look_alike = WordForm::of(worn).blurred == WordForm::of(&candidate.word).blurred;
    let is_slip = !lexicon::knows(&fold(worn))
        && vocabulary.count(&candidate.word) > 0
        && candidate.distance <= TWIN;
    // Only a short word before "veld" is ever taken for it.
    let is_before_field = candidate.word == "in" && worn.len() == 1;
    vocabulary.is_transcribed()
        && candidate.distance > 0.0
        && !is_look_alike
        && !is_slip
        && !is_before_field
}

fn is_guess(worn: &str, candidate: &Candidate) -> bool {
    let word = candidate.word.as_str();
    let is_look_alike = WordForm::of(worn).blurred == WordForm::of(word).blurred;
    let is_familiar = Vocabulary::in_force().count(word) > 1;
    let is_direction = |meaning| match meaning {
        WordMeaning::Cue(cue) => is_one_of(cue, DECISIVE),
        WordMeaning::Angle(_) | WordMeaning::Mode(_) => true,
        _ => false,
    };
    let mut meanings = lexicon::meanings_with(word).peekable();
    let is_decisive =
        is_one_of(word, DECISIVE) || (meanings.peek().is_some() && meanings.all(is_direction));
    let limit = match lexicon::noun(word) {
        Some(_) if is_familiar => FAMILIAR,
        Some(_) => NEAR,
        None if is_decisive || is_telling_verb(word) => SURE,
        None if lexicon::verb_form(word)
            .is_some_and(|form| form.particle.is_some() && form.verb == "legt") =>
        {
            SURE
        }
        None => FAR,
    };
    // "Liggen" is a word too, and so may anything be that is near a word which the document lacks.
    let is_new = (is_decisive || lexicon::verb_form(word).is_some())
        && Vocabulary::in_force().count(word) == 0
        && candidate.distance > 0.0;
    let is_other_word = !is_look_alike && (lexicon::knows(&fold(worn)) || is_new);
    let may_be_name = candidate.span.start > 0
        && worn.starts_with(char::is_uppercase)
        && worn.contains(char::is_lowercase)
        && candidate.distance > SURE
        && !is_familiar;
    is_other_word || may_be_name || candidate.distance > limit
}

fn best_respelling(
    text: &str,
    carried: &Carried,
    now: &Trouble,
) -> Option<(String, Respelling, Trouble)> {
    let mut candidates = candidates(now);
    // Of far words, one that the document has is likelier.
    let vocabulary = Vocabulary::in_force();
    let is_foreign = |one: &Candidate| one.distance > SURE && vocabulary.count(&one.word) == 0;
    candidates.sort_by(|a, b| {
        b.is_safe
            .cmp(&a.is_safe)
            .then(is_foreign(a).cmp(&is_foreign(b)))
            .then(a.distance.total_cmp(&b.distance))
    });
    let mut best: Option<(String, Respelling, Trouble)> = None;
    for candidate in candidates {
        let worn = candidate.span.of(text)?;
        let word = in_case_of(worn, &candidate.word);
        let respelled = candidate.span.replaced(text, &word)?;
        let is_typed = is_clearly_typed(worn, &candidate);
        // Another engine misreads too. A sister sheet with the very sentence makes that a guess.
        if is_meant(worn, &candidate) || (is_typed && !vocabulary.has_sentence(&respelled)) {
            continue;
        }
        let left = trouble(&respelled, carried);
        let hides = left.messages > now.messages || (left.has_condition && !now.has_condition);
        if hides && !candidate.is_safe {
            continue;
        }
        let gain = now.suspects.len().saturating_sub(left.suspects.len());
        let is_far = candidate.distance > SURE;
        // Far from any word, a respelling must make a clause, not merely melt into one.
        let is_earned =
            gain > usize::from(is_far) || (gain > 0 && is_telling_verb(&candidate.word));
        // Where it is the only trouble and stays so, a further word may be the right one.
        let is_futile =
            gain == 0 && now.suspects.len() == 1 && now.suspects[0].at.span == candidate.span;
        let is_harmless =
            candidate.is_safe && left.suspects.len() <= now.suspects.len() && !is_futile;
        let is_better = best
            .as_ref()
            .is_none_or(|best| left.suspects.len() < best.2.suspects.len());
        if left.weight() >= now.weight() || !is_better || !(is_earned || is_harmless) {
            continue;
        }
        let is_familiar = vocabulary.count(&candidate.word) > 1;
        let is_final = left.suspects.is_empty() || candidate.is_safe;
        let respelling = Respelling {
            start: candidate.span.start,
            worn: worn.to_owned(),
            is_guess: is_typed || is_guess(worn, &candidate) || (hides && !is_familiar),
            is_abbreviation: false,
            word,
        };
        best = Some((respelled, respelling, left));
        if is_final {
            break;
        }
    }
    best
}

fn candidates(trouble: &Trouble) -> Vec<Candidate> {
    let mut found = rejoined(&trouble.tokens, !trouble.suspects.is_empty());
    let may_guess = trouble.suspects.len() <= MOST_SUSPECTS;
    found.extend(specks(&trouble.tokens).filter(|_| may_guess && !trouble.suspects.is_empty()));
    for (index, token) in trouble.tokens.iter().enumerate() {
        let is_suspect = may_guess
            && trouble
                .suspects
                .iter()
                .any(|suspect| suspect.at == token.at);
        let candidate = |word: &str, distance, is_safe| Candidate {
            span: token.at.span,
            word: word.to_owned(),
            distance,
            is_safe,
        };
        let precedes_field = trouble
            .tokens
            .get(index + 1)
            .is_some_and(|next| next.word == "veld");
        if is_suspect && precedes_field && !token.is_known && token.word.len() <= "in".len() + 1 {
            found.push(candidate("in", SURE, false));
        }
        if is_stranger(token) {
            let nearest = nearest(&token.word);
            let stands_alone = nearest.get(1).is_none_or(|second| second.1 > nearest[0].1);
            let is_long = token.word.len() >= SHORTEST_SAFE_WORD;
            for (rank, &(word, distance)) in nearest.iter().enumerate() {
                let is_safe = rank == 0 && stands_alone && is_long && distance <= NEAR;
                // A short worn word can pass for a post, and upset the words around it.
                let may_mislead = may_guess && !trouble.suspects.is_empty() && distance <= SURE;
                // A word with a number or a stop in it is more likely two words.
                let is_plain = distance <= NEAR || token.word.chars().all(char::is_alphabetic);
                if is_plain && (is_safe || is_suspect || may_mislead) {
                    found.push(candidate(word, distance, is_safe));
                }
            }
            let parted = parted(&token.text).filter(|_| is_suspect);
            found.extend(parted.map(|words| candidate(&words, 0.0, false)));
        } else if is_suspect
            && token.word.len() <= 2
            && !token.word.starts_with(|c: char| c.is_ascii_digit())
        {
            // "Om" is so short that wear makes other words of it.
            let may_be_worn = token.word.len() == 2
                && !is_one_of(&token.word, "is|in|de|km|sp|te|na|er|of|no|nr");
            found.extend(may_be_worn.then(|| candidate("om", FAR, false)));
        } else if is_suspect && token.head_at == 0 {
            let near = nearest(&token.word)
                .into_iter()
                .filter(|near| near.1 <= SURE);
            found.extend(near.map(|(word, distance)| candidate(word, distance, false)));
        }
    }
    found
}

/// Words that a hyphen, a bracket or a gap has broken: "rangeerbe- wegingen".
fn rejoined(tokens: &[TextToken], has_trouble: bool) -> Vec<Candidate> {
    let runs = (2..=5).flat_map(|length| tokens.windows(length));
    let candidate = |run: &[TextToken]| {
        let (first, last) = (run.first()?, run.last()?);
        let breaks =
            |token: &TextToken| matches!(token.class, Class::Dash | Class::Open | Class::Close);
        let words: Vec<_> = run.iter().filter(|token| !breaks(token)).collect();
        let is_broken = words.iter().all(|t| t.class == Class::Word)
            && (has_trouble || words.iter().any(|t| is_stranger(t)));
        let is_one = words.len() == 2 || run.iter().any(|token| token.class == Class::Open);
        (is_broken && is_one && !breaks(first) && !breaks(last)).then_some(())?;
        let whole: String = words.iter().map(|token| token.word.as_str()).collect();
        let is_hyphenated = run.iter().any(|token| token.class == Class::Dash);
        let (word, distance) = match lexicon::knows(&whole) {
            true => (whole, 0.0),
            false if run.len() == 5 => nearest(&whole)
                .first()
                .map(|near| (near.0.to_owned(), near.1))?,
            false => return None,
        };
        (distance <= NEAR).then(|| Candidate {
            span: first.at.to(last.at).span,
            word,
            distance,
            is_safe: is_hyphenated,
        })
    };
    runs.filter_map(candidate).collect()
}

/// Two words that have run together, or that dirt has joined: "inveld", "T-wordt".
fn parted(word: &str) -> Option<String> {
    let is_word = |half: &str| lexicon::knows(&fold(half));
    let is_name = |half: &str| {
        half.starts_with(|c: char| c.is_ascii_digit())
            || names::is_roman(half)
            || (half.len() == 1 && half != fold(half))
    };
    word.char_indices().find_map(|(at, _)| {
        let (first, second) = word.split_at(at);
        let second = second.trim_start_matches(['-', '.', '=', '/']);
        let fits = (is_word(first) && (is_word(second) || is_name(second)))
            || (is_name(first) && is_word(second));
        fits.then(|| format!("{first} {second}"))
    })
}

/// Dirt between two words that is read as a sign.
fn specks(tokens: &[TextToken]) -> impl Iterator<Item = Candidate> {
    tokens.windows(3).filter_map(|three| {
        let is_sign = matches!(
            three[1].class,
            Class::Comma | Class::Colon | Class::Dash | Class::Sign
        );
        (is_sign && three[0].is_known && three[2].is_known).then(|| Candidate {
            span: three[1].at.span,
            word: " ".to_owned(),
            distance: 0.0,
            is_safe: false,
        })
    })
}

/// Whether a badly worn word may be taken for this one: not for a synonym that the document lacks.
fn is_likely(word: &str) -> bool {
    let is_synonym = lexicon::verb_form(word).is_some_and(|form| form.verb != word)
        && !lexicon::PHRASES.by_first_word.contains_key(word);
    !(is_synonym || is_one_of(word, "@rare")) || Vocabulary::in_force().count(word) > 0
}

/// The nearest other words and verbs of the lexicon, with their distance as a share of the length.
fn nearest(worn: &str) -> Vec<(&'static str, f64)> {
    static WORDS: LazyLock<Vec<(&str, WordForm)>> = LazyLock::new(|| {
        lexicon::vocabulary()
            .filter(|word| !word.contains('.'))
            .map(|word| (word, WordForm::of(word)))
            .collect()
    });
    let own = WordForm::of(worn);
    let mut near: Vec<_> = (WORDS.iter())
        .filter(|(word, _)| *word != worn && word.len().abs_diff(worn.len()) <= 1 + word.len() / 4)
        .filter(|(_, other)| own.shares_letters_with(other))
        .map(|(word, other)| (*word, own.distance(other)))
        .filter(|near| near.1 <= NEAR || (near.1 <= FAR && is_likely(near.0)))
        .collect();
    near.sort_by(|a, b| a.1.total_cmp(&b.1));
    let mut rest = near.split_off(near.len().min(CANDIDATES_TRIED));
    rest.retain(|(word, _)| is_telling_verb(word));
    near.extend(rest.into_iter().take(VERBS_TRIED));
    near
}

/// How far apart two words are, from 0 to 1, where look-alike letters are half apart.
pub fn distance(a: &str, b: &str) -> f64 {
    WordForm::of(a).distance(&WordForm::of(b))
}

struct WordForm {
    exact: Vec<char>,
    /// With one letter for each group of look-alikes.
    blurred: Vec<char>,
}

impl WordForm {
    fn of(word: &str) -> Self {
        let exact: Vec<char> = fold(word).chars().take(LONGEST_COMPARED).collect();
        let blur = |c: char| {
            let group = LOOK_ALIKES.iter().find(|group| group.contains(c));
            group.and_then(|group| group.chars().next()).unwrap_or(c)
        };
        let blurred = String::from_iter(&exact).replace("rn", "m");
        Self {
            exact,
            blurred: blurred.chars().map(blur).collect(),
        }
    }

    /// A quick test that most words of the lexicon fail.
    fn shares_letters_with(&self, other: &Self) -> bool {
        let lacking = self.blurred.iter().filter(|c| !other.blurred.contains(c));
        lacking.count() as f64 <= FAR * self.blurred.len() as f64
    }

    fn distance(&self, other: &Self) -> f64 {
        let exact = strsim::generic_levenshtein(&self.exact, &other.exact) as f64;
        let blurred = strsim::generic_levenshtein(&self.blurred, &other.blurred) as f64;
        let length = self.exact.len().max(other.exact.len()).max(1) as f64;
        (LOOK_ALIKE_COST * exact + (1.0 - LOOK_ALIKE_COST) * blurred) / length
    }
}
