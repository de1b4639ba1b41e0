//! The entries of an archive's vocabulary file: reading, checking and writing them.

use super::super::lexicon::{is_one_of, touches_apparatus};
use super::super::token::bare_tokens;
use super::rewrite::{is_understood, pattern_of};
use super::rows::{
    SEPARATORS, SIGNATURE, VocabularyFault, all_rows, fault, is_comment, lines_of, one_line, rows,
};
use crate::domain::message::Message;
use crate::domain::regulation::{Term, TermKind};

const HEAD: &str = "\
bvs-vocabulary;1\r
word;is;meaning\r
# One word or phrase a line. The second column is: means / post / nothing\r
# After means the third column has the known words that it stands for\r
";

/// The second column, which may be filled in in Dutch.
fn kind_of(is: &str) -> Option<TermKind> {
    match is {
        "betekent" => Some(TermKind::Means),
        "niets" => Some(TermKind::Nothing),
        _ => is.parse().ok(),
    }
}

/// The entries of an archive's vocabulary file, each with its line.
pub fn parse_terms(text: &str) -> Result<Vec<(usize, Term)>, VocabularyFault> {
    let mut found: Vec<(usize, Term)> = Vec::new();
    let mut places = std::collections::HashMap::new();
    for row in rows(text)? {
        let wording = [
            "the second column must be \"means\", \"post\" or \"nothing\", not \"{text}\"",
            "de tweede kolom moet \"means\", \"post\" of \"nothing\" zijn, niet \"{text}\"",
        ];
        let line = row.line;
        let term = Term {
            is: kind_of(&row.is).ok_or_else(|| fault(line, wording, &row.is))?,
            word: row.word,
            meaning: row.meaning,
            from_document: false,
        };
        check_term(&term).map_err(|message| VocabularyFault { line, message })?;
        let place = *places.entry(pattern_of(&term.word)).or_insert(found.len());
        match found.get(place) {
            None => found.push((line, term)),
            Some((_, other)) if (other.is, &other.meaning) == (term.is, &term.meaning) => {}
            Some((first, _)) => {
                let wording = [
                    "line {text} gives this word another meaning",
                    "regel {text} geeft dit woord een andere betekenis",
                ];
                return Err(fault(line, wording, &first.to_string()));
            }
        }
    }
    Ok(found)
}

/// Says why an entry cannot be used.
pub fn check_term(term: &Term) -> Result<(), Message> {
    let refuse = |wording, text: &str| Err(fault(0, wording, text).message);
    let tokens = bare_tokens(&term.word);
    let starts_formula = |text: &str| text.starts_with(['=', '+', '-', '@', '#']);
    let is_reserved = term.word.eq_ignore_ascii_case(SIGNATURE) || is_comment(&term.word);
    if !term.word.contains(char::is_alphabetic)
        || tokens.is_empty()
        || starts_formula(&term.word)
        || is_reserved
    {
        let wording = [
            "what is taught must be a word or a phrase, and \"{text}\" is not",
            "wat wordt aangeleerd moet een woord of een uitdrukking zijn, en \"{text}\" is dat niet",
        ];
        return refuse(wording, &term.word);
    }
    if term.word.contains(char::REPLACEMENT_CHARACTER) {
        let wording = [
            "a letter of \"{text}\" is damaged: type it again",
            "een letter van \"{text}\" is beschadigd: typ die opnieuw",
        ];
        return refuse(wording, &term.word);
    }
    let numbers = |text: &str| -> Vec<String> {
        let runs = text.split(|c: char| !c.is_ascii_digit());
        runs.filter(|run| !run.is_empty()).map(Into::into).collect()
    };
    let matters = |word: &str| touches_apparatus(word) || is_one_of(word, "@negation");
    match term.is {
        TermKind::Means if term.meaning.is_empty() => refuse(
            [
                "say in known words what \"{text}\" means",
                "geef in bekende woorden aan wat \"{text}\" betekent",
            ],
            &term.word,
        ),
        _ if starts_formula(&term.meaning) => refuse(
            [
                "the meaning must start with a word, and \"{text}\" does not",
                "de betekenis moet met een woord beginnen, en \"{text}\" doet dat niet",
            ],
            &term.meaning,
        ),
        TermKind::Means if !is_understood(&term.meaning) => refuse(
            [
                "the meaning must be in words that bvs knows, and \"{text}\" is not",
                "de betekenis moet uit woorden bestaan die bvs kent, en \"{text}\" doet dat niet",
            ],
            &term.meaning,
        ),
        TermKind::Means
            if !numbers(&term.word).is_empty() && numbers(&term.word) != numbers(&term.meaning) =>
        {
            refuse(
                [
                    "this would change the number in \"{text}\" in every document: correct the cell instead",
                    "dit zou het nummer in \"{text}\" in elk document veranderen: verbeter liever de cel",
                ],
                &term.word,
            )
        }
        TermKind::Nothing | TermKind::Post if matches!(&tokens[..], [only] if matters(&only.word)) => {
            refuse(
                [
                    "\"{text}\" matters for the apparatus, and would be lost in every document: teach the whole phrase instead",
                    "\"{text}\" is van belang voor de toestellen en zou in elk document wegvallen: leer liever de hele uitdrukking aan",
                ],
                &term.word,
            )
        }
        _ => Ok(()),
    }
}

/// An entry as someone typed it.
pub fn taught_term(word: &str, is: TermKind, meaning: &str) -> Term {
    Term {
        word: one_line(word),
        is,
        meaning: one_line(meaning),
        from_document: false,
    }
}

/// Whether an entry for the one is an entry for the other.
pub fn is_same_word(one: &str, other: &str) -> bool {
    pattern_of(one) == pattern_of(other)
}

fn row_text(term: &Term, notes: &[String]) -> String {
    let is = term.is.to_string();
    let cells = [&term.word, &is, &term.meaning].into_iter().chain(notes);
    let cells = cells.map(
        |cell| match cell.contains(SEPARATORS) || cell.contains('"') {
            true => format!("\"{}\"", cell.replace('"', "\"\"")),
            false => cell.clone(),
        },
    );
    Vec::from_iter(cells).join(";") + "\r\n"
}

/// The text of a vocabulary file with these entries, as Excel and Notepad open it.
pub fn write_terms(terms: &[Term]) -> String {
    let sound = terms.iter().filter(|term| check_term(term).is_ok());
    let rows: String = sound.map(|term| row_text(term, &[])).collect();
    format!("\u{feff}{HEAD}{rows}")
}

/// A file's text with another entry for a word, or with none. Comments and notes stay.
pub fn with_entry(text: &str, word: &str, term: Option<&Term>) -> Result<String, VocabularyFault> {
    let lines = lines_of(text);
    let mut edited: Vec<String> = lines.iter().map(|line| format!("{line}\r\n")).collect();
    if all_rows(&lines)?.is_empty() {
        return Ok(write_terms(&Vec::from_iter(term.cloned())) + &edited.concat());
    }
    let mut term = term;
    for row in rows(text)?.iter().filter(|it| is_same_word(&it.word, word)) {
        edited[row.lines.clone()].fill(String::new());
        edited[row.lines.start].extend(term.take().map(|term| row_text(term, &row.notes)));
    }
    edited.extend(term.map(|term| row_text(term, &[])));
    Ok(format!("\u{feff}{}", edited.concat()))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[track_caller]
    fn check(text: &str, expected: &[(usize, &str)]) {
        let entries = parse_terms(text).unwrap();
        let found = entries.iter().map(|(line, term)| (*line, &*term.word));
        assert_eq!(Vec::from_iter(found), expected);
    }

    #[track_caller]
    fn check_refused(row: &str, words: &str) {
        let fault = parse_terms(&format!("bvs-vocabulary;1\n{row}\nelders;post")).unwrap_err();
        assert_eq!(fault.line, 2);
        assert!(fault.message.en.contains(words), "{fault}");
    }

    #[test]
    fn a_file_survives_a_spreadsheet() {
        check(
            "sep=;\rAlmere;post\rbvs-vocabulary;1\rWord;Is",
            &[(2, "Almere")],
        );
        check(
            "bvs-vocabulary;1,,\nzwengel;means;krukje,,\n\"ja, zo;niets;\",,\nslinger,betekent,handel",
            &[(2, "zwengel"), (3, "ja, zo"), (4, "slinger")],
        );
        check(
            "bvs-vocabulary;1\r\nzwengel;means;krukje;\"one\ntwo;post\"\r\nAlmere;post",
            &[(2, "zwengel"), (4, "Almere")],
        );
    }

    #[test]
    fn an_entry_that_would_do_harm_is_refused() {
        check_refused("zwengel;means;krukje;\"a note", "not closed");
        check_refused("caf\u{fffd};post", "damaged");
        check_refused("zwengel;means", "what \"zwengel\" means");
        check_refused("krukje 7;means;krukje 9", "change the number");
        check_refused("niet;nothing", "would be lost");
        check_refused("=A1;nothing", "a word");
        check_refused("zwengel;is;krukje", "second column");
    }

    #[test]
    fn an_edit_leaves_comments_and_notes() {
        let text =
            "\u{feff}bvs-vocabulary;1\r\n# Noord\r\nZwengel;post;;by Anna\r\nelders;nothing\r\n";
        let term = taught_term(" zwengel", TermKind::Means, "krukje");
        assert_eq!(
            with_entry(text, "zwengel", Some(&term)).unwrap(),
            text.replace("Zwengel;post;", "zwengel;means;krukje")
        );
        assert_eq!(
            with_entry(text, "ELDERS", None).unwrap(),
            text.replace("elders;nothing\r\n", "")
        );
    }

    proptest! {
        #![proptest_config(crate::domain::seeded(400, 1))]

        #[test]
        fn what_may_be_taught_reads_back(word in "[ab1;,\"#= \t\né]{0,9}") {
            parse_terms(&format!("bvs-vocabulary;1\n{word}")).ok();
            let term = taught_term(&word, TermKind::Post, "");
            if check_term(&term).is_ok() {
                let text = with_entry("", &word, Some(&term)).unwrap();
                prop_assert_eq!(parse_terms(&text).unwrap(), [(5, term)]);
            }
        }
    }
}
