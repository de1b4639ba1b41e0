//! Every kind of finding, with its name, stage, severity and messages.
//!
//! A row of the tables is `Variant "name" Severity ["English", "Dutch"];`. Before the semicolon,
//! `or Variant ["English", "Dutch"]` adds a wording, which may have a severity of its own.

#[macro_use]
mod grammar;
#[macro_use]
mod laws;
#[macro_use]
mod model;
#[macro_use]
mod pages;
#[macro_use]
mod prose;
#[macro_use]
mod reading;

use serde::{Deserialize, Serialize};

use super::message::{Holes, Message, fill};

macro_rules! declare {
    ($($stage:ident { $(
        $code:ident $name:literal $severity:ident $text:tt
        $(or $other:ident $($own:ident)? [$($other_text:tt)*])*;
    )* })*) => {
        /// The kind of a finding.
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[serde(from = "String", into = "String")]
        pub enum Code {
            $($($code,)*)*
            /// From a file that was edited by hand or written by another release.
            Unknown(String),
        }

        impl Code {
            pub fn new(name: &str) -> Self {
                match name {
                    $($($name => Self::$code,)*)*
                    _ => Self::Unknown(name.to_owned()),
                }
            }

            pub fn as_str(&self) -> &str {
                match self {
                    $($(Self::$code => $name,)*)*
                    Self::Unknown(name) => name,
                }
            }
        }

        /// One way to word a finding. The first wording of a code has the code's name.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumIter)]
        pub enum Wording {
            $($($code, $($other,)*)*)*
        }

        impl Wording {
            pub fn code(self) -> Code {
                match self {
                    $($(Self::$code $(| Self::$other)* => Code::$code,)*)*
                }
            }

            pub fn stage(self) -> Stage {
                match self {
                    $($(Self::$code $(| Self::$other)* => Stage::$stage,)*)*
                }
            }

            pub fn severity(self) -> Severity {
                match self {
                    $($(
                        Self::$code => Severity::$severity,
                        $(Self::$other => [$(Severity::$own,)? Severity::$severity][0],)*
                    )*)*
                }
            }

            fn templates(self) -> [&'static str; 2] {
                match self {
                    $($(Self::$code => $text, $(Self::$other => [$($other_text)*],)*)*)*
                }
            }
        }
    };
}

// Each table adds its rows and hands them on to the next.
reading! { pages grammar prose laws model declare }

impl Wording {
    pub fn fill(self, holes: &Holes) -> Message {
        fill(self.templates(), holes)
    }
}

impl Default for Code {
    fn default() -> Self {
        Self::new("")
    }
}

impl From<String> for Code {
    fn from(name: String) -> Self {
        Self::new(&name)
    }
}

impl From<Code> for String {
    fn from(code: Code) -> Self {
        code.as_str().to_owned()
    }
}

impl std::fmt::Display for Code {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.as_str())
    }
}

named_enum! {
    pub enum Severity {
        /// The procedure cannot run so.
        Error,
        /// Someone should look.
        Doubt,
        /// A repair that was made, a finding that was decided, or information.
        Note,
    }
}

named_enum! {
    /// Which stage makes a finding, and so when it is made anew.
    pub enum Stage {
        /// Reading and rebuilding the tables: once for each conversion.
        Reading,
        /// Deriving the typed layer: after each correction.
        Grammar,
        /// The interlocking: on each run.
        Model,
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use strum::IntoEnumIterator;

    use super::*;

    #[test]
    fn both_languages_have_the_same_holes() {
        for wording in Wording::iter() {
            let [en, nl] = wording.templates().map(|template| {
                let holes = template.split('{').skip(1);
                BTreeSet::from_iter(holes.map(|rest| rest.split_once('}').unwrap().0))
            });
            assert_eq!(en, nl, "{wording:?}");
        }
    }

    #[test]
    fn a_code_is_stored_as_its_name_whether_known_or_not() {
        for (json, code) in [
            ("\"no-table\"", Code::NoTable),
            ("\"Mine\"", Code::Unknown("Mine".into())),
        ] {
            assert_eq!(serde_json::from_str::<Code>(json).unwrap(), code);
            assert_eq!(serde_json::to_string(&code).unwrap(), json);
        }
    }
}
