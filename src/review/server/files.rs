//! The files of the output folder that may be served.

use std::fs;
use std::path::{Path, PathBuf};

use super::http::{Response, StatusCode};
use crate::read::input::OUTPUT_MARK;

/// Where a path leads, if that is in the folder, also after links, and not in a private part of it.
fn resolve(root: &Path, segments: &[&str]) -> Option<PathBuf> {
    let is_plain = |segment: &&str| Path::new(segment).file_name() == Some(segment.as_ref());
    if !segments.iter().all(is_plain) {
        return None;
    }
    let path = root.join(segments.join("/")).canonicalize().ok()?;
    let is_private = path
        .strip_prefix(root)
        .ok()?
        .iter()
        .any(|part| part == OUTPUT_MARK);
    (!is_private).then_some(path)
}

pub fn is_public(root: &Path, segments: &[&str]) -> bool {
    resolve(root, segments).is_some()
}

/// Only the kinds of file that a conversion writes.
pub fn read(root: &Path, segments: &[&str]) -> Result<Response, StatusCode> {
    let path = resolve(root, segments)
        .filter(|path| path.is_file())
        .ok_or(StatusCode::NotFound)?;
    let media_type = match path.extension().and_then(|extension| extension.to_str()) {
        Some("html") => Response::HTML,
        Some("csv") => "text/csv; charset=utf-8",
        Some("xml") => "application/xml",
        Some("jpg") => "image/jpeg",
        Some("png") => "image/png",
        _ => return Err(StatusCode::NotFound),
    };
    let bytes = fs::read(path).map_err(|_| StatusCode::NotFound)?;
    Ok(Response::new(StatusCode::Ok, media_type, bytes))
}
