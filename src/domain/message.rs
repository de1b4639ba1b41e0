//! Texts for users, and templates with named holes.

use serde::{Deserialize, Serialize};

/// A text for users, in both their languages.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Message {
    pub en: String,
    pub nl: String,
}

impl Message {
    pub fn new(en: impl Into<String>, nl: impl Into<String>) -> Self {
        Self {
            en: en.into(),
            nl: nl.into(),
        }
    }
}

/// What stands for each `{name}` of a template.
pub type Holes<'a> = [(&'a str, &'a Message)];

/// Fills the `{name}`s of an English and a Dutch template. What is filled in stays text.
pub fn fill([en, nl]: [&str; 2], holes: &Holes) -> Message {
    let filled = |template: &str, language: fn(&Message) -> &String| {
        let mut pieces = template.split('{');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for (name, rest) in pieces.filter_map(|piece| piece.split_once('}')) {
            let word = holes.iter().find(|(key, _)| *key == name);
            #[cfg(test)]
            assert!(word.is_some(), "nothing fills {name} in: {template}");
            text.extend([word.map_or("", |(_, word)| language(word)), rest]);
        }
        text
    };
    Message::new(filled(en, |m| &m.en), filled(nl, |m| &m.nl))
}

/// A name, which is the same in both languages.
pub fn plain(text: impl ToString) -> Message {
    Message::new(text.to_string(), text.to_string())
}

pub fn joined<'m>(parts: impl IntoIterator<Item = &'m Message>, glue: &str) -> Message {
    let (en, nl): (Vec<&str>, Vec<&str>) = parts.into_iter().map(|m| (&*m.en, &*m.nl)).unzip();
    Message::new(en.join(glue), nl.join(glue))
}

/// Clauses as sentences, each with its capital and its full stop.
pub fn sentences<'m>(clauses: impl IntoIterator<Item = &'m Message>) -> Message {
    let sentence = |clause: &str| {
        let mut letters = clause.chars();
        let capital = letters.next().into_iter().flat_map(char::to_uppercase);
        capital.chain(letters).chain(['.']).collect::<String>()
    };
    let sentences: Vec<Message> = (clauses.into_iter())
        .map(|clause| Message::new(sentence(&clause.en), sentence(&clause.nl)))
        .collect();
    joined(&sentences, " ")
}

/// A number with its English noun.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
