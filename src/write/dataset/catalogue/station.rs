//! The tables about a station as a whole.

use super::{Definition, ROUTES};
use crate::domain::regulation::Device;
use crate::write::csv::{Column, Maybe, Rows, joined};
use crate::write::dataset::Document;

pub const OF_STATION: &[(&[&str], &Definition)] = &[(STATIONS.key, &STATIONS)];

pub const STATIONS: Definition = Definition {
    name: "stations",
    description: "One row for each document, with the programs that read it.",
    columns: &[
        Column::DOCUMENT,
        Column::text("station", "The station's name."),
        Column::text("folder", "Where its XML, JSON and corrections stand."),
        Column::integer("pages", "The number of scanned pages; 0 for a transcript."),
        Column::integer("procedures", "The number of procedures."),
        Column::integer("routes", "The number of routes."),
        Column::integer("routes_that_run", "How many of them run on the model."),
        Column::integer("errors", "The number of open errors."),
        Column::integer("doubts", "The number of open doubts."),
        Column::boolean(
            "facts_only",
            "The scans and the source's sentences were left out.",
        ),
        Column::text("bvs_version", "The version of bvs that read the source."),
        Column::text(
            "tesseract_version",
            "The version of Tesseract; empty where no OCR was needed.",
        ),
    ],
    key: &["document"],
    links: &[],
    fill: station,
};

fn station(rows: &mut Rows, document: &Document) {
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
    ]);
}

pub const DEVICES: Definition = Definition {
    name: "devices",
    description: "Every device that an action names.",
    columns: &[
        Column::DOCUMENT,
        Column::text(
            "device_id",
            "Post, kind and name, as in the XML and in the actions.",
        ),
        Column::text(
            "post",
            "The post that owns it; empty for the whole station's.",
        ),
        Column::text("kind", "The kind of device."),
        Column::text("device", "Its name."),
    ],
    key: &["document", "device_id"],
    links: OF_STATION,
    fill: devices,
};

fn devices(rows: &mut Rows, document: &Document) {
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
        Column::DOCUMENT,
        Column::PROCEDURE,
        Column::ROUTE,
        Column::text(
            "other_procedure",
            "The procedure of the route that it excludes.",
        ),
        Column::integer("other_route", "That route."),
        Column::text(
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

fn conflicts(rows: &mut Rows, document: &Document) {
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
