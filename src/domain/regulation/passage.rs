//! Text outside the procedures, and the rules found in it.

use serde::{Deserialize, Serialize};

use super::{Device, Reading};
use crate::domain::origin::Origin;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Passage {
    pub role: Role,
    /// The number of the section that it stands in, where sections are numbered.
    pub section: Option<String>,
    /// What the passage is about: an abbreviation, a signal, an amendment's number, an item's letter.
    pub term: Option<String>,
    /// Struck out as a whole. A part that is struck out stands in `~~…~~`.
    pub withdrawn: bool,
    /// The facts that it states, such as the `year` of a cover or the `date` of an amendment.
    pub fields: Vec<Field>,
    /// One for each cell.
    pub readings: Vec<Reading>,
}

named_enum! {
    pub enum Role {
        Cover,
        /// A row of the amendment register.
        Amendment,
        Abbreviation,
        SignalDescription,
        Heading,
        Paragraph,
        Signature,
        /// Lettering of a drawing.
        Drawing,
        /// What every sheet repeats: the station's name, column captions, a repeated title or row.
        Furniture,
        /// Text of a table that could not be given a place in it.
        Unplaced,
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Field {
    pub name: FieldName,
    pub value: String,
}

named_enum! {
    pub enum FieldName {
        /// The regulation's own number or code.
        Code,
        Station,
        Year,
        /// The number of the abv that introduced a regulation or an amendment.
        Order,
        Date,
        /// What an abbreviation stands for.
        Meaning,
        /// Inrijsein, uitrijsein, voorsein …
        SignalType,
    }
}

/// A rule in prose that binds apparatus.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rule {
    pub kind: RuleKind,
    pub subject: Device,
    pub object: Device,
    /// The rule does not bind while this venster is free.
    pub unless_free: Option<Device>,
    pub origin: Option<Origin>,
}

named_enum! {
    pub enum RuleKind {
        /// While the key `subject` is out of its lock, the signal `object` stays at "stop".
        KeyHoldsSignal,
        /// The signals `subject` and `object` are never clear together.
        SignalsExclude,
        /// `subject` is worked only while the lamp `object` is lit.
        NeedsLamp,
        /// `subject` and `object` are never worked together.
        DevicesExclude,
        /// `subject` is worked only while `object` is: over, clear, blocked, taken out or unlocked.
        NeedsWorked,
        /// `subject` is worked only while `object` is not.
        NeedsNormal,
        /// `subject` is worked only while the venster `object` is free.
        NeedsFree,
        /// `subject` is worked only while the barrier or bridge `object` is closed.
        NeedsClosed,
    }
}
