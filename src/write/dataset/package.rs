//! `datapackage.json`: the tables with their types and keys, as a Frictionless data package.

use serde::Serialize;
use serde_json::{Value, json};

use super::metadata::is_web_address;
use super::names::slug;
use super::tables::Definition;
use super::{FORMAT, Metadata};
use crate::read::input::sha256;
use crate::write::folder::VOCABULARY;

#[derive(Serialize)]
pub struct Resource(Value);

impl Resource {
    pub fn new(table: &Definition, csv: &[u8]) -> Self {
        let fields = (table.columns.iter())
            .map(|c| json!({ "name": c.name, "type": c.holds, "description": c.description }));
        let links = table.links.iter().map(|(fields, other)| {
            json!({ "fields": fields, "reference": { "resource": other.name, "fields": other.key } })
        });
        let mut schema = json!({ "fields": Value::from_iter(fields), "primaryKey": table.key });
        if !table.links.is_empty() {
            schema["foreignKeys"] = links.collect();
        }
        Self(json!({
            "name": table.name,
            "description": table.description,
            "path": table.path(),
            "profile": "tabular-data-resource",
            "format": "csv",
            "mediatype": "text/csv",
            "encoding": "utf-8",
            "dialect": { "delimiter": ",", "quoteChar": "\"", "doubleQuote": true, "skipInitialSpace": false },
            "bytes": csv.len(),
            "hash": format!("sha256:{}", sha256(csv)),
            "schema": schema,
        }))
    }
}

pub fn describe(metadata: &Metadata, resources: Vec<Resource>) -> String {
    let mut package = json!({
        "name": slug(metadata.title()),
        "title": metadata.title(),
        "profile": "tabular-data-package",
        "bvs": {
            "version": env!("CARGO_PKG_VERSION"),
            "format": FORMAT,
            "vocabulary": {
                "path": VOCABULARY,
                "description": "The words that the archive taught, in the form that an output folder of bvs takes. The table vocabulary says which documents use them.",
            },
        },
        "resources": resources,
    });
    if let Some(description) = &metadata.description {
        package["description"] = json!(description);
    }
    if let Some(creator) = &metadata.creator {
        package["contributors"] = json!([{ "title": creator, "role": "author" }]);
    }
    if let Some(source) = &metadata.source {
        package["sources"] = match is_web_address(source) {
            true => json!([{ "title": source, "path": source }]),
            false => json!([{ "title": source }]),
        };
    }
    if let Some(licence) = &metadata.licence {
        package["licenses"] = json!([describe_licence(licence)]);
    }
    format!("{package:#}\n")
}

fn describe_licence(licence: &str) -> Value {
    let fits_a_name = |c: char| c.is_ascii_alphanumeric() || "-._".contains(c);
    if is_web_address(licence) {
        json!({ "path": licence })
    } else if licence.chars().all(fits_a_name) {
        json!({ "name": licence })
    } else {
        json!({ "name": "other", "title": licence })
    }
}
