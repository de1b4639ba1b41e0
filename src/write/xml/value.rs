//! Values that stand in attributes.

use std::fmt::Write;

use super::text::{decoded, push_escaped};
use crate::domain::origin::{Confidence, LineNo, PageKind, PageNo, ShapeNo};
use crate::domain::regulation::*;

pub trait XmlValue: Sized {
    /// Appends the value, escaped.
    fn push_to(&self, out: &mut String);
    fn parse(text: &str) -> Option<Self>;
}

macro_rules! displayed_tokens {
    ($($type:ty),*) => {$(
        impl XmlValue for $type {
            fn push_to(&self, out: &mut String) {
                let _ = write!(out, "{self}");
            }

            fn parse(text: &str) -> Option<Self> {
                text.trim().parse().ok()
            }
        }
    )*};
}

displayed_tokens! {
    u16, u32, TermKind, DecisionKind, SheetStatus, FieldName, Kind, MovementKind, PageKind, PlaceKind, Role, RuleKind,
    Severity, Stage, State, Status, Style, Verb
}

macro_rules! newtype_tokens {
    ($($type:ident),*) => {$(
        impl XmlValue for $type {
            fn push_to(&self, out: &mut String) {
                self.0.push_to(out);
            }

            fn parse(text: &str) -> Option<Self> {
                XmlValue::parse(text).map(Self)
            }
        }
    )*};
}

newtype_tokens! {
    BranchNo,  Confidence, DeviceName, FindingId, LineNo, PageNo, Party, ProcedureId, RouteNo,
    ShapeNo, StepId, StepLabel, Track
}

impl XmlValue for Code {
    fn push_to(&self, out: &mut String) {
        push_escaped(out, self.as_str());
    }

    fn parse(text: &str) -> Option<Self> {
        Some(decoded(text).into())
    }
}

impl XmlValue for String {
    fn push_to(&self, out: &mut String) {
        push_escaped(out, self);
    }

    fn parse(text: &str) -> Option<Self> {
        Some(decoded(text))
    }
}

impl XmlValue for bool {
    fn push_to(&self, out: &mut String) {
        out.push_str(if *self { "true" } else { "false" });
    }

    fn parse(text: &str) -> Option<Self> {
        Some(matches!(text.trim(), "true" | "1"))
    }
}

impl XmlValue for f32 {
    fn push_to(&self, out: &mut String) {
        out.push_str(&self.to_string().replace("inf", "INF"));
    }

    fn parse(text: &str) -> Option<Self> {
        text.parse().ok()
    }
}

impl<T: XmlValue> XmlValue for Vec<T> {
    fn push_to(&self, out: &mut String) {
        for (index, item) in self.iter().enumerate() {
            if index > 0 {
                out.push(' ');
            }
            item.push_to(out);
        }
    }

    fn parse(text: &str) -> Option<Self> {
        text.split_whitespace().map(T::parse).collect()
    }
}

impl XmlValue for [f32; 6] {
    fn push_to(&self, out: &mut String) {
        self.to_vec().push_to(out);
    }

    fn parse(text: &str) -> Option<Self> {
        Vec::parse(text)?.try_into().ok()
    }
}

impl XmlValue for Device {
    fn push_to(&self, out: &mut String) {
        push_escaped(out, &self.id());
    }

    fn parse(text: &str) -> Option<Self> {
        Self::from_id(&decoded(text))
    }
}

impl XmlValue for Mode {
    fn push_to(&self, out: &mut String) {
        out.push_str(&self.name());
    }

    fn parse(text: &str) -> Option<Self> {
        Self::named(text)
    }
}

impl XmlValue for Span {
    fn push_to(&self, out: &mut String) {
        let _ = write!(out, "{}-{}", self.start, self.end);
    }

    fn parse(text: &str) -> Option<Self> {
        let (start, end) = text.split_once('-')?;
        Some(Self {
            start: start.parse().ok()?,
            end: end.parse().ok()?,
        })
    }
}

impl XmlValue for Part {
    fn push_to(&self, out: &mut String) {
        let _ = write!(out, "{self}");
    }

    fn parse(text: &str) -> Option<Self> {
        Self::named(text)
    }
}
