//! `bvs teach`.

use std::path::PathBuf;

use clap::ArgGroup;

use super::check::diagnostic::one_line;
use super::{Exit, Failure, complain, open_folder, print, shell_word};
use crate::app::teaching::{self, TeachError, WordAnswer};
use crate::domain::message::counted;
use crate::domain::regulation::TermKind;
use crate::interpret::grammar::known_words;
use crate::review::pages::{UnknownWord, in_words};
use crate::write::folder::{Folder, Lock};

/// About a screenful.
const MOST_LISTED: usize = 20;

const EXAMPLES: &str = "\
Examples:
  bvs teach out                               List the unknown words, the most frequent first
  bvs teach out zwengel --means krukje        It is another word for a krukje
  bvs teach out kantelt --means 'legt om'     A meaning may have several words
  bvs teach out Achterhoek --post             It names a post or a person
  bvs teach out 'met spoed' --nothing         It means nothing for the apparatus
  bvs teach out zwengel --forget              Take that back
  bvs teach out --known                       List words that a meaning can be made of";

/// List the unknown words, or say once what one means in all documents
///
/// Answers are kept in the output folder's vocabulary.csv, which Excel and Notepad can edit too.
/// The documents are brought up to date without reading the scans again.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(group(ArgGroup::new("answer").args(["means", "post", "nothing", "forget"]).requires("word")))]
pub struct Args {
    /// An output folder of `bvs convert`
    out: PathBuf,
    /// A word, or a phrase in quotation marks, as the sheets have it
    #[arg(conflicts_with_all = ["all", "known"])]
    word: Option<String>,
    /// It means what these known words mean
    #[arg(long, value_name = "KNOWN")]
    means: Option<String>,
    /// It names a post or a person, which the sheets may otherwise call NAME
    #[arg(long, value_name = "NAME")]
    post: Option<Option<String>>,
    /// It means nothing for the apparatus
    #[arg(long)]
    nothing: bool,
    /// Take back what was taught about it
    #[arg(long)]
    forget: bool,
    /// List every unknown word, not only the most frequent
    #[arg(long)]
    all: bool,
    /// List the usual known words
    #[arg(long, conflicts_with = "all")]
    known: bool,
}

impl Args {
    fn answer(&self, word: &str) -> Result<WordAnswer, Failure> {
        let (is, meaning) = match (&self.means, &self.post) {
            (Some(known), _) => (Some(TermKind::Means), Some(known.clone())),
            (_, Some(name)) => (Some(TermKind::Post), name.clone()),
            _ if self.nothing => (Some(TermKind::Nothing), None),
            _ if self.forget => (None, None),
            _ => {
                return Err(Failure::wrong_call(format!(
                    "say what \"{word}\" is: --means KNOWN, --post or --nothing; or --forget it"
                )));
            }
        };
        Ok(WordAnswer {
            word: word.to_owned(),
            is,
            meaning: meaning.unwrap_or_default(),
        })
    }
}

pub fn run(args: Args) -> Result<Exit, Failure> {
    if args.known {
        return print(known()).map(|()| Exit::Done);
    }
    let answer = args.word.as_deref().map(|word| args.answer(word));
    let answer = answer.transpose()?;
    let folder = open_folder(&args.out)?;
    let lock = folder.lock().map_err(Failure::wrong_call)?;
    let out = shell_word(&args.out);
    let failures = match answer {
        Some(answer) => {
            let taught = teaching::teach(&folder, &lock, &answer);
            let taught = taught.map_err(|error| refusal(error, &answer, &out))?;
            print(format!("{}\n", taught.report.en))?;
            taught.failures
        }
        None => {
            let taken = teaching::follow(&folder, &lock).map_err(Failure::wrong_call)?;
            // An earlier call may have been stopped between the documents and the tables.
            folder.refresh(&lock).map_err(Failure::wrong_call)?;
            print(listing(&folder, &lock, args.all, &out)?)?;
            taken.failures
        }
    };
    for (document, error) in &failures {
        complain(format!("{document} is not up to date: {error}"));
    }
    Ok(if failures.is_empty() {
        Exit::Done
    } else {
        Exit::Unreadable
    })
}

fn refusal(error: TeachError, answer: &WordAnswer, out: &str) -> Failure {
    let advice = match answer.is {
        Some(TermKind::Means) => format!(". `bvs teach {out} --known` lists known words"),
        None => format!(". `bvs teach {out}` lists the taught words"),
        Some(_) => String::new(),
    };
    match error {
        TeachError::Refused(cause) => Failure::wrong_call(cause.en + &advice),
        TeachError::Folder(error) => Failure::wrong_call(error),
    }
}

fn listing(folder: &Folder, lock: &Lock, all: bool, out: &str) -> Result<String, Failure> {
    let unknown = teaching::unknown_words(folder, lock).map_err(Failure::unreadable)?;
    let taught = folder.vocabulary().map_err(Failure::wrong_call)?;
    let mut lines = Vec::new();
    if !taught.terms().is_empty() {
        lines.push(format!(
            "Taught, in {}:",
            folder.vocabulary_path().display()
        ));
        lines.extend(
            taught
                .terms()
                .iter()
                .map(|it| format!("  {}", in_words(it).en)),
        );
        lines.push(String::new());
    }
    if unknown.is_empty() {
        lines.push("No unknown words.".into());
        return Ok(lines.join("\n") + "\n");
    }
    lines.push(format!("{}:", counted(unknown.len(), "unknown word")));
    let shown = if all { unknown.len() } else { MOST_LISTED };
    lines.extend(unknown.iter().take(shown).flat_map(entry));
    if unknown.len() > shown {
        lines.push(format!(
            "and {} more; --all lists them",
            unknown.len() - shown
        ));
    }
    lines.push(format!(
        "\nTo explain one, run: bvs teach {out} WORD --means KNOWN, or --post, or --nothing"
    ));
    Ok(lines.join("\n") + "\n")
}

fn entry(word: &UnknownWord) -> impl Iterator<Item = String> {
    let documents = counted(word.documents, "document");
    let head = format!(
        "{:>6}  {}  (in {documents})",
        word.count,
        one_line(&word.words)
    );
    let examples = word.examples.iter().map(|it| {
        let step = match it.step.as_str() {
            "" => String::new(),
            label => format!(", step {label}"),
        };
        let example = format!("{}{step}: {}", it.document, it.text.concat());
        format!("          {}", one_line(&example))
    });
    std::iter::once(head).chain(examples)
}

fn known() -> String {
    let known = known_words();
    let groups = [
        ("Devices", known.devices),
        ("Verbs", known.verbs),
        ("Positions and other words", known.others),
    ];
    let groups = groups.map(|(name, words)| format!("{name}: {}\n", words.join(", ")));
    groups.join("\n")
}
