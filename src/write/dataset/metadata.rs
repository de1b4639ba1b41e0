//! What the publisher says of the dataset.

use std::io::Read;
use std::path::Path;

use encoding_rs::UTF_8;

use super::PublishError;

const MAX_BYTES: u64 = 1 << 20;

#[derive(Debug, Default, clap::Args, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Metadata {
    /// The dataset's title
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// The person or archive that made the dataset
    #[arg(long, value_name = "NAME")]
    pub creator: Option<String>,
    /// An SPDX name such as CC-BY-4.0, a web address, or a sentence
    #[arg(long, alias = "license", value_name = "TEXT")]
    #[serde(alias = "license")]
    pub licence: Option<String>,
    /// Where the documents come from: a collection or a web address
    #[arg(long, value_name = "TEXT")]
    pub source: Option<String>,
    /// A few sentences for the README and the site's first page
    #[arg(long, value_name = "TEXT")]
    pub description: Option<String>,
}

impl Metadata {
    pub fn load(path: &Path) -> Result<Self, PublishError> {
        let parse = || -> Result<Self, Box<dyn std::error::Error>> {
            let mut bytes = Vec::new();
            let file = std::fs::File::open(path)?;
            if file.take(MAX_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_BYTES {
                return Err("larger than the limit of 1 MB".into());
            }
            match UTF_8.decode(&bytes) {
                (text, _, false) => Ok(toml::from_str(&text)?),
                _ => Err("the text is not UTF-8; save the file as UTF-8".into()),
            }
        };
        parse().map_err(|cause| PublishError::Metadata {
            path: path.to_owned(),
            cause: cause.to_string(),
        })
    }

    /// Each value on one line, with what is missing or blank taken from `other`.
    pub fn or(self, other: Self) -> Self {
        let tidy = |value: Option<String>| value.map(|v| one_line(&v)).filter(|v| !v.is_empty());
        let either = |first, second| tidy(first).or(tidy(second));
        Self {
            title: either(self.title, other.title),
            creator: either(self.creator, other.creator),
            licence: either(self.licence, other.licence),
            source: either(self.source, other.source),
            description: either(self.description, other.description),
        }
    }

    pub fn title(&self) -> &str {
        (self.title.as_deref()).unwrap_or("Dutch railway operating regulations")
    }

    /// Creator, source and licence, each with its caption.
    pub fn credits(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let credits = [
            ("Creator", self.creator.as_deref()),
            ("Source", self.source.as_deref()),
            ("Licence", self.licence.as_deref().or(Some("none stated"))),
        ];
        (credits.into_iter()).filter_map(|(caption, value)| Some((caption, value?)))
    }
}

pub fn one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    crate::domain::wording::joined(words.filter(|word| !word.is_empty()), " ")
}

pub fn is_web_address(text: &str) -> bool {
    (text.starts_with("https://") || text.starts_with("http://")) && !text.contains(' ')
}
