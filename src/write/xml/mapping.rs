//! Where each field stands in the XML, stated once for writing and for reading.
//!
//! The order is the schema's, with attributes first.

use super::{ElementReader, Writer, XmlError, XmlMapping};
use crate::domain::origin::{Alternative, Glyphs, Origin, Page, Rect, SecondSheet};
use crate::domain::regulation::*;

/// Implements [`XmlMapping`] from `field: way("name")`, where `way` is a method of both
/// [`Writer`] and [`ElementReader`].
macro_rules! mapping {
    ($($type:ident { $($field:ident: $way:ident($($name:literal),*),)* })*) => {$(
        impl XmlMapping for $type {
            fn write(&self, writer: &mut Writer) {
                $(writer.$way($($name,)* &self.$field);)*
            }

            fn read(reader: ElementReader<'_>) -> Result<Self, XmlError> {
                Ok(Self { $($field: reader.$way($($name),*)?,)* })
            }
        }
    )*};
}

mapping! {
    Regulation {
        document: attribute("document"),
        station: optional("station"),
        provenance: child("provenance"),
        pages: children("page"),
        posts: grouped("posts", "post"),
        inventory: grouped("inventory", "device"),
        procedures: children("procedure"),
        passages: children("passage"),
        rules: children("rule"),
        findings: children("finding"),
        decisions: children("decision"),
        vocabulary: children("term"),
    }
    Term {
        word: attribute("word"),
        is: attribute("is"),
        meaning: attribute("meaning"),
        from_document: defaulted("from-document"),
    }
    Provenance {
        bvs_version: attribute("bvs"),
        tesseract_version: optional("tesseract"),
        facts_only: defaulted("facts-only"),
        sources: children("source"),
    }
    SourceFile {
        name: attribute("name"),
        sha256: attribute("sha256"),
    }
    Page {
        number: attribute("number"),
        kind: attribute("kind"),
        width: attribute("width"),
        height: attribute("height"),
        to_source: attribute("to-source"),
        second_sheet: optional_child("second-sheet"),
    }
    SecondSheet {
        top: attribute("top"),
        to_source: attribute("to-source"),
    }
    Rect {
        x: attribute("x"),
        y: attribute("y"),
        width: attribute("width"),
        height: attribute("height"),
    }
    Alternative {
        confidence: attribute("confidence"),
        text: content(),
    }
    Glyphs {
        shapes: attribute("shapes"),
        text: content(),
    }
    CellRef {
        procedure: attribute("procedure"),
        step: optional("step"),
        part: attribute("part"),
    }
    Source {
        part: attribute("part"),
        span: attribute("span"),
    }
    Procedure {
        id: attribute("id"),
        style: attribute("style"),
        columns: attribute("columns"),
        scrambled: defaulted("scrambled"),
        sequel: optional("sequel"),
        title: optional_child("title"),
        post: optional_child("post"),
        sheets: children("sheet"),
        movement: optional_child("movement"),
        header: children("header"),
        routes: children("route"),
        branches: children("branch"),
        steps: children("step"),
        footnotes: children("footnote"),
        attestations: children("proofreading"),
    }
    Attestation {
        status: attribute("status"),
        who: attribute("who"),
        when: attribute("when"),
        cells: attribute("cells"),
        remark: content(),
    }
    SheetMark {
        number: optional("number"),
        year: optional("year"),
        amendment: optional("amendment"),
        readings: children("reading"),
    }
    Movement {
        kind: attribute("kind"),
        place: attribute("place"),
        tracks: children("track"),
        via: children("via"),
    }
    Route {
        number: attribute("number"),
        name: attribute("name"),
        via: optional("via"),
        tracks: children("track"),
    }
    Branch {
        number: attribute("number"),
        follows: optional("follows"),
        heading: optional_child("heading"),
    }
    Step {
        id: attribute("id"),
        branch: optional("branch"),
        withdrawn: defaulted("withdrawn"),
        label: child("label"),
        actor: optional_child("actor"),
        lines: children("line"),
        partners: children("partner"),
        actions: children("action"),
        references: children("reference"),
        calls: children("call"),
    }
    Line {
        text: child("wording"),
        values: children("value"),
    }
    Value {
        first: attribute("first"),
        last: attribute("last"),
        placement: defaulted("placement"),
        reading: flattened(),
    }
    Footnote {
        mark: attribute("mark"),
        reading: flattened(),
    }
    Action {
        verb: attribute("verb"),
        device: optional("device"),
        lost: optional("lost"),
        printed: optional("printed"),
        state: optional("state"),
        actor: optional("actor"),
        party: optional("party"),
        works_signal: defaulted("works-signal"),
        mode: defaulted("mode"),
        condition: optional("condition"),
        content: optional("content"),
        noun: optional("noun"),
        status: defaulted("status"),
        clause: attribute("clause"),
        source: flattened(),
        routes: children("on"),
        only_tracks: children("track"),
        place: optional_child("place"),
    }
    Place {
        kind: attribute("kind"),
        name: attribute("name"),
    }
    Reference {
        post: attribute("post"),
        step: optional("step"),
        source: flattened(),
    }
    Call {
        source: flattened(),
        targets: children("target"),
    }
    Target {
        procedure: attribute("procedure"),
        routes: defaulted("routes"),
        exceptions: children("except"),
    }
    Exception {
        step: attribute("step"),
        lines: defaulted("lines"),
    }
    Passage {
        role: attribute("role"),
        section: optional("section"),
        term: optional("term"),
        withdrawn: defaulted("withdrawn"),
        fields: children("field"),
        readings: children("reading"),
    }
    Field {
        name: attribute("name"),
        value: content(),
    }
    Rule {
        kind: attribute("kind"),
        subject: attribute("subject"),
        object: attribute("object"),
        unless_free: optional("unless-free"),
        origin: optional_child("origin"),
    }
    Finding {
        code: attribute("code"),
        severity: attribute("severity"),
        stage: attribute("stage"),
        routes: defaulted("routes"),
        span: optional("span"),
        message: child("message"),
        cell: optional_child("cell"),
        origin: optional_child("origin"),
        related: optional_child("related"),
        reading: child("reading"),
        suggestion: optional_child("suggestion"),
    }
    Message {
        en: child("en"),
        nl: child("nl"),
    }
    Decision {
        kind: attribute("kind"),
        finding: optional("finding"),
        who: attribute("who"),
        when: attribute("when"),
        cell: optional_child("cell"),
        before: child("before"),
        after: child("after"),
        reason: child("reason"),
    }
}

/// Implements [`XmlMapping`] for a value that is a whole element by itself.
macro_rules! single_valued {
    ($($type:ident: $way:ident($($name:literal)?),)*) => {$(
        impl XmlMapping for $type {
            fn write(&self, writer: &mut Writer) {
                writer.$way($($name,)? self);
            }

            fn read(reader: ElementReader<'_>) -> Result<Self, XmlError> {
                reader.$way($($name)?)
            }
        }
    )*};
}

single_valued! {
    String: content(),
    Track: content(),
    Party: attribute("name"),
    RouteNo: attribute("route"),
}

impl XmlMapping for Reading {
    fn write(&self, writer: &mut Writer) {
        writer.defaulted("status", &self.status);
        writer.optional("confidence", &self.confidence);
        writer.child("text", &self.text);
        if self.raw != self.text {
            writer.child("raw", &self.raw);
        }
        writer.optional_child("intended", &self.intended);
        writer.children("origin", &self.origins);
        writer.children("alternative", &self.alternatives);
        writer.children("glyphs", &self.glyphs);
    }

    fn read(reader: ElementReader<'_>) -> Result<Self, XmlError> {
        let text: String = reader.child("text")?;
        Ok(Self {
            raw: reader
                .optional_child("raw")?
                .unwrap_or_else(|| text.clone()),
            text,
            status: reader.defaulted("status")?,
            confidence: reader.optional("confidence")?,
            intended: reader.optional_child("intended")?,
            origins: reader.children("origin")?,
            alternatives: reader.children("alternative")?,
            glyphs: reader.children("glyphs")?,
        })
    }
}

impl XmlMapping for Origin {
    fn write(&self, writer: &mut Writer) {
        match self {
            Self::Scan { page, rect } => {
                writer.attribute("page", page);
                writer.flattened(rect);
            }
            Self::Transcript { line, cell } => {
                writer.attribute("line", line);
                writer.attribute("cell", cell);
            }
        }
    }

    fn read(reader: ElementReader<'_>) -> Result<Self, XmlError> {
        Ok(match reader.optional("page")? {
            Some(page) => Self::Scan {
                page,
                rect: reader.flattened()?,
            },
            None => Self::Transcript {
                line: reader.attribute("line")?,
                cell: reader.attribute("cell")?,
            },
        })
    }
}

impl XmlMapping for Device {
    fn write(&self, writer: &mut Writer) {
        writer.attribute("id", self);
        writer.optional("post", &self.post);
        writer.attribute("kind", &self.kind);
        writer.attribute("name", &self.name);
    }

    fn read(reader: ElementReader<'_>) -> Result<Self, XmlError> {
        let device = Self {
            post: reader.optional("post")?,
            kind: reader.attribute("kind")?,
            name: reader.attribute("name")?,
        };
        if reader.attribute::<String>("id")? != device.id() {
            return Err(reader.invalid(&format!("must have the id '{}'", device.id())));
        }
        Ok(device)
    }
}
