//! The format of vocabulary files, built-in and taught alike.

use super::super::token::bare_tokens;
use super::rewrite::{is_understood, pattern_of};
use crate::domain::message::{Message, fill, plain};
use crate::domain::regulation::{Term, TermKind};

const SIGNATURE: &str = "bvs-vocabulary";
const VERSION: &str = "1";
const COLUMNS: [&str; 3] = ["word", "is", "meaning"];
/// Excel writes one of these, by the language of its user.
const SEPARATORS: [char; 3] = [';', ',', '\t'];

/// What is wrong with a vocabulary file, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {}", message.en)]
pub struct VocabularyFault {
    /// From 1.
    pub line: usize,
    pub message: Message,
}

fn fault(line: usize, wording: [&'static str; 2], text: &str) -> VocabularyFault {
    let message = fill(wording, &[("text", &plain(text))]);
    VocabularyFault { line, message }
}

pub struct VocabularyRow {
    pub line: usize,
    pub word: String,
    pub is: String,
    pub meaning: String,
}

pub fn rows(text: &str) -> Result<Vec<VocabularyRow>, VocabularyFault> {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let is_filled = |line: &str| line.contains(char::is_alphanumeric);
    let mut lines = (1..).zip(text.split(['\n', '\r'])).filter(|(_, line)| {
        is_filled(line) && !line.trim_start_matches([' ', '"']).starts_with('#')
    });
    let Some((number, first)) = lines.next() else {
        return Ok(Vec::new());
    };
    let separator = first.chars().find(|c| SEPARATORS.contains(c));
    let cells = |line| cells(line, separator.unwrap_or(SEPARATORS[0]));
    let [signature, version, _] = cells(first);
    if !signature.eq_ignore_ascii_case(SIGNATURE) {
        let wording = [
            "the first line must be \"{text};1\"",
            "de eerste regel moet \"{text};1\" zijn",
        ];
        return Err(fault(number, wording, SIGNATURE));
    }
    if version != VERSION {
        let wording = [
            "this bvs reads version 1 of the vocabulary, not version \"{text}\"",
            "deze bvs leest versie 1 van de woordenlijst, niet versie \"{text}\"",
        ];
        return Err(fault(number, wording, &version));
    }
    let rows = lines.map(|(line, text)| {
        let [word, is, meaning] = cells(text);
        let is = is.to_lowercase();
        VocabularyRow {
            line,
            word,
            is,
            meaning,
        }
    });
    Ok(rows.filter(|row| row.is != COLUMNS[1]).collect())
}

/// The first three cells. Any further ones are the archive's own notes.
fn cells(line: &str, separator: char) -> [String; 3] {
    let mut cells = vec![String::new()];
    let (mut quoted, mut previous) = (false, ' ');
    for char in line.chars() {
        match cells.last_mut() {
            Some(cell) if char == '"' => {
                quoted = !quoted;
                cell.extend((quoted && previous == '"').then_some(char));
            }
            Some(cell) if quoted || char != separator => cell.push(char),
            _ => cells.push(String::new()),
        }
        previous = char;
    }
    std::array::from_fn(|at| cells.get(at).map_or("", |cell| cell.trim()).to_owned())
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
            is: (row.is.parse()).map_err(|_| fault(line, wording, &row.is))?,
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
    if !term.word.contains(char::is_alphabetic) || bare_tokens(&term.word).is_empty() {
        let wording = [
            "the first column must hold a word, not \"{text}\"",
            "in de eerste kolom moet een woord staan, niet \"{text}\"",
        ];
        return refuse(wording, &term.word);
    }
    if term.is == TermKind::Means && !is_understood(&term.meaning) {
        let wording = [
            "the meaning must be in words that bvs knows, and \"{text}\" is not",
            "de betekenis moet uit woorden bestaan die bvs kent, en \"{text}\" doet dat niet",
        ];
        return refuse(wording, &term.meaning);
    }
    Ok(())
}

/// The text of a vocabulary file with these entries, as Excel and Notepad open it.
pub fn write_terms(terms: &[Term]) -> String {
    let cell = |text: &str| {
        // Without the signs that would start a formula or a comment.
        let text = text.trim_start_matches(['=', '+', '-', '@', '#', ' ', '\t', '\r', '\n']);
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        match text.contains([';', '"']) {
            true => format!("\"{}\"", text.replace('"', "\"\"")),
            false => text,
        }
    };
    let mut text = format!("\u{feff}{SIGNATURE};{VERSION}\r\n{}\r\n", COLUMNS.join(";"));
    for term in terms {
        text += &format!(
            "{};{};{}\r\n",
            cell(&term.word),
            term.is,
            cell(&term.meaning)
        );
    }
    text
}
