//! A BagIt 1.0 bag (RFC 8493) with SHA-256 manifests.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::{FORMAT, Metadata, PublishError};
use crate::read::input::sha256;

pub const DECLARATION: &str = "bagit.txt";
pub const TAG_MANIFEST: &str = "tagmanifest-sha256.txt";
const INFO: &str = "bag-info.txt";
const MANIFEST: &str = "manifest-sha256.txt";
const FORMAT_TAG: &str = "Bvs-Dataset-Format";

/// The checksum of each file, by its path in the bag.
pub type Manifest = BTreeMap<String, String>;

pub struct BagWriter {
    root: PathBuf,
    payload: Manifest,
    payload_bytes: usize,
}

impl BagWriter {
    pub fn new(root: PathBuf) -> Self {
        Self {
            root,
            payload: Manifest::new(),
            payload_bytes: 0,
        }
    }

    /// Adds a file to the payload; `path` is relative to `data/`.
    pub fn put(&mut self, path: &str, content: impl AsRef<[u8]>) -> Result<(), PublishError> {
        let (path, content) = (format!("data/{path}"), content.as_ref());
        self.write(&path, content)?;
        self.payload_bytes += content.len();
        self.payload.insert(path, sha256(content));
        Ok(())
    }

    /// Writes the tag files. There is no Bagging-Date, so that equal input gives equal bytes.
    pub fn seal(self, metadata: &Metadata) -> Result<(), PublishError> {
        let oxum = format!("{}.{}", self.payload_bytes, self.payload.len());
        let format = FORMAT.to_string();
        let tags = [
            (
                "Bag-Software-Agent",
                Some(concat!("bvs ", env!("CARGO_PKG_VERSION"))),
            ),
            (FORMAT_TAG, Some(format.as_str())),
            ("External-Description", Some(metadata.title())),
            ("Source-Organization", metadata.creator.as_deref()),
            ("Source", metadata.source.as_deref()),
            ("Licence", metadata.licence.as_deref()),
            ("Payload-Oxum", Some(oxum.as_str())),
        ];
        let info = (tags.iter()).filter_map(|(tag, value)| Some(format!("{tag}: {}\n", (*value)?)));
        let declaration = "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n";
        let mut tag_files = Manifest::new();
        for (name, content) in [
            (DECLARATION, declaration.to_owned()),
            (INFO, info.collect()),
            (MANIFEST, listing(&self.payload)),
        ] {
            self.write(name, content.as_bytes())?;
            tag_files.insert(name.to_owned(), sha256(content.as_bytes()));
        }
        self.write(TAG_MANIFEST, listing(&tag_files).as_bytes())
    }

    fn write(&self, path: &str, content: &[u8]) -> Result<(), PublishError> {
        let path = self.root.join(path);
        let folder = path.parent().map_or(Ok(()), fs::create_dir_all);
        (folder.and_then(|()| fs::write(&path, content))).map_err(PublishError::writing(&path))
    }
}

pub fn checksum(path: &Path) -> std::io::Result<String> {
    fs::read(path).map(|bytes| sha256(&bytes))
}

fn listing(manifest: &Manifest) -> String {
    let lines = manifest
        .iter()
        .map(|(path, sum)| format!("{sum}  {path}\n"));
    lines.collect()
}

/// The format and the files of a bag that we wrote.
pub fn own_bag(root: &Path) -> Option<(u32, Manifest)> {
    let read = |name| fs::read_to_string(root.join(name)).ok();
    let info = read(INFO)?;
    let format =
        (info.lines()).find_map(|line| line.strip_prefix(FORMAT_TAG)?.strip_prefix(": "))?;
    let listed = read(MANIFEST)? + &read(TAG_MANIFEST)?;
    let files = listed.lines().filter_map(|line| line.split_once("  "));
    let manifest = files.map(|(sum, path)| (path.to_owned(), sum.to_owned()));
    Some((format.parse().ok()?, manifest.collect()))
}
