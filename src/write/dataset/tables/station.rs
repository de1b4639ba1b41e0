//! The tables about a station as a whole.

use super::{Definition, ROUTES};
use crate::domain::regulation::Device;
use crate::domain::wording::joined;
use crate::write::csv::{CsvColumn, CsvRows, Maybe};
use crate::write::dataset::DatasetDocument;

pub const OF_STATION: &[(&[&str], &Definition)] = &[(STATIONS.key, &STATIONS)];

pub const STATIONS: Definition = Definition {
    name: "stations",
    description: "One row for each document, with the programs that read it.",
    columns: &[
        CsvColumn::DOCUMENT,
        CsvColumn::text("station", "The station's name."),
        CsvColumn::text("folder", "Where its XML, JSON and corrections stand."),
        CsvColumn::integer("pages", "The number of scanned pages; 0 for a transcript."),
        CsvColumn::integer("procedures", "The number of procedures."),
        CsvColumn::integer("routes", "The number of routes."),
        CsvColumn::integer("routes_that_run", "How many of them run on the model."),
        CsvColumn::integer("errors", "The number of open errors."),
        CsvColumn::integer("doubts", "The number of open doubts."),
        CsvColumn::boolean(
            "facts_only",
            "The scans and the source's sentences were left out.",
        ),
        CsvColumn::text("bvs_version", "The version of bvs that read the source."),
        CsvColumn::text(
            "tesseract_version",
            "The version of Tesseract; empty where no OCR was needed.",
        ),
        CsvColumn::integer(
            "proofread",
            "How many procedures are proofread or validated.",
        ),
        CsvColumn::integer(
            "validated",
            "How many of those a second person has validated.",
        ),
    ],
    key: &["document"],
    links: &[],
    fill: station,
};

fn station(rows: &mut CsvRows, document: &DatasetDocument) {
    let (summary, provenance) = (&document.summary, &document.regulation.provenance);
    rows.push(&[
        &summary.document,
        &Maybe(summary.station.as_ref()),
        &document.file(""),
        &summary.pages,
        &summary.procedures,
        &summary.routes,
        &summary.routes_that_run,
        &summary.errors,
        &summary.doubts,
        &provenance.facts_only,
        &provenance.bvs_version,
        &Maybe(provenance.tesseract_version.as_ref()),
        &summary.progress().proofread,
        &summary.progress().validated,
    ]);
}

pub const DEVICES: Definition = Definition {
    name: "devices",
    description: "Every device that an action names.",
    columns: &[
        CsvColumn::DOCUMENT,
        CsvColumn::text(
            "device_id",
            "Post, kind and name, as in the XML and in the actions.",
        ),
        CsvColumn::text(
            "post",
            "The post that owns it; empty for the whole station's.",
        ),
        CsvColumn::text("kind", "The kind of device."),
        CsvColumn::text("device", "Its name."),
    ],
    key: &["document", "device_id"],
    links: OF_STATION,
    fill: devices,
};

fn devices(rows: &mut CsvRows, document: &DatasetDocument) {
    for device in &document.regulation.inventory {
        rows.push(&[
            &document.regulation.document,
            &device.id(),
            &Maybe(device.post.as_ref()),
            &device.kind,
            &device.name,
        ]);
    }
}

pub const CONFLICTS: Definition = Definition {
    name: "conflicts",
    description: "Pairs of routes that cannot be set together. Each pair stands once.",
    columns: &[
        CsvColumn::DOCUMENT,
        CsvColumn::PROCEDURE,
        CsvColumn::ROUTE,
        CsvColumn::text(
            "other_procedure",
            "The procedure of the route that it excludes.",
        ),
        CsvColumn::integer("other_route", "That route."),
        CsvColumn::text(
            "devices",
            "The ids of the devices by which they exclude each other, parted by |.",
        ),
    ],
    key: &[
        "document",
        "procedure",
        "route",
        "other_procedure",
        "other_route",
    ],
    links: &[
        (ROUTES.key, &ROUTES),
        (&["document", "other_procedure", "other_route"], &ROUTES),
    ],
    fill: conflicts,
};

fn conflicts(rows: &mut CsvRows, document: &DatasetDocument) {
    for conflict in &document.conflicts {
        rows.push(&[
            &document.regulation.document,
            &conflict.first.procedure,
            &conflict.first.route,
            &conflict.second.procedure,
            &conflict.second.route,
            &joined(conflict.devices.iter().map(Device::id), "|"),
        ]);
    }
}
