//! The parts of compounds, and other spellings of a word.

use super::lexicon::{
    self, ADJECTIVES, COLOUR_ADJECTIVES, DETERMINERS, LOCKS, MOUNTINGS, PEOPLE, POSTS, SPOTS,
    is_one_of,
};
use super::verb_forms::Inflection;

/// A shorter first or last part would find compounds in any word.
const SHORTEST_PART: usize = 3;
/// No word is longer, and trying every cut takes time.
const LONGEST_COMPOUND: usize = 48;

fn is_noun(word: &str) -> bool {
    let classes = [MOUNTINGS, LOCKS, SPOTS, POSTS, PEOPLE];
    lexicon::noun(word).is_some() || classes.iter().any(|class| is_one_of(word, class))
}

/// Where the last part of a compound starts, and whether all before it is known too.
pub fn compound(word: &str) -> Option<(usize, bool)> {
    let is_plain = word.bytes().all(|c| c.is_ascii_lowercase() || c == b'-');
    (is_plain && word.len() <= LONGEST_COMPOUND).then_some(())?;
    let cuts = SHORTEST_PART..=word.len().checked_sub(SHORTEST_PART)?;
    let cuts = cuts.filter(|&at| is_noun(&word[at..]));
    // After an unknown first part the last must be long: "kabel" is no bell.
    let sound = cuts.clone().find(|&at| is_first_part(&word[..at]));
    let unsure = || cuts.clone().find(|&at| word.len() - at > SHORTEST_PART);
    sound
        .map(|at| (at, true))
        .or_else(|| unsure().map(|at| (at, false)))
}

pub fn is_compound(noun: &str) -> bool {
    compound(noun).is_some_and(|(at, _)| lexicon::noun(&noun[at..]).is_some())
}

/// Known nouns and stems in a row, with the s, en or hyphen that links them.
pub fn is_first_part(word: &str) -> bool {
    let is_stem = |part: &str| {
        is_noun(part)
            || is_one_of(part, "@stem")
            || lexicon::verb_form(part).is_some_and(|f| f.inflection == Inflection::Imperative)
    };
    let is_linked = |part: &str| {
        let links = ["", "s", "en", "ings", "-", "s-"].into_iter();
        links
            .filter_map(|link| part.strip_suffix(link))
            .any(is_stem)
    };
    is_linked(word)
        || (SHORTEST_PART..word.len())
            .any(|at| is_linked(&word[..at]) && is_first_part(&word[at..]))
}

/// The known word of which this is another spelling or an inflected form: "zoodra", "den".
pub fn modern(word: &str) -> Option<String> {
    (word.is_ascii() && word.len() <= LONGEST_COMPOUND).then_some(())?;
    let (first, rest) = word.split_at_checked(1)?;
    let respelled = first.to_owned() + &rest.replace('y', "ij").replace("sch", "s");
    let mut forms = vec![respelled.replace('-', ""), respelled.clone()];
    // The 1970s wrote "kontroleren" and "sektie".
    forms.extend([word.replacen('k', "c", 1), word.replace("kt", "ct")]);
    for long in ["oo", "ee"] {
        let shortened = respelled
            .match_indices(long)
            .map(|(at, _)| format!("{}{}", &respelled[..at], &respelled[at + 1..]));
        forms.extend(shortened.chain([respelled.replace(long, &long[1..])]));
    }
    forms.into_iter().find_map(|form| {
        let is_declined = |bare: &&str| {
            let classes = [
                DETERMINERS,
                ADJECTIVES,
                COLOUR_ADJECTIVES,
                "normale|eerste|laatste|omgelegde|veilige",
            ];
            classes.iter().any(|class| is_one_of(bare, class))
        };
        let bare = ["n", "en"]
            .iter()
            .filter_map(|end| form.strip_suffix(end))
            .find(is_declined);
        let is_known = form != word
            && (lexicon::knows(&form)
                || !word.contains('-') && compound(&form).is_some_and(|found| found.1));
        bare.map(str::to_owned).or(is_known.then_some(form))
    })
}
