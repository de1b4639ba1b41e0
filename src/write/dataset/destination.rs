//! The folder that the dataset goes to. Nothing is ever removed but files that `bvs publish` wrote.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use tempfile::TempDir;
use walkdir::WalkDir;

use super::{FORMAT, PublishError, bag};
use crate::write::folder::sync_folder;

/// What file managers leave in a folder that was merely looked at.
const CLUTTER: [&str; 3] = [".DS_Store", "Thumbs.db", "desktop.ini"];

pub struct Destination(PathBuf);

/// A hidden folder beside the destination, in which the dataset is made.
pub struct StagingFolder(TempDir);

impl StagingFolder {
    pub fn dataset(&self) -> PathBuf {
        self.0.path().join("new")
    }
}

impl Destination {
    pub fn claim(path: &Path, inputs: &[PathBuf]) -> Result<Self, PublishError> {
        let real = match fs::canonicalize(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => std::path::absolute(path),
            real => real,
        };
        let destination = Self(real.map_err(PublishError::writing(path))?);
        let mut real_inputs = inputs.iter().filter_map(|input| input.canonicalize().ok());
        if real_inputs.any(|input| input.starts_with(&destination.0)) {
            return Err(destination.occupied("it holds an input".into()));
        }
        destination.check_replaceable()?;
        Ok(destination)
    }

    pub fn staging(&self) -> Result<StagingFolder, PublishError> {
        let parent = self.0.parent().unwrap_or(&self.0);
        let made = fs::create_dir_all(parent).and_then(|()| {
            tempfile::Builder::new()
                .prefix(".bvs-publish-")
                .tempdir_in(parent)
        });
        made.map(StagingFolder)
            .map_err(PublishError::writing(&self.0))
    }

    /// The earlier dataset is discarded only when the new one is on disk in its place.
    pub fn replace_with(self, staging: StagingFolder) -> Result<(), PublishError> {
        sync_tree(&staging.dataset()).map_err(PublishError::writing(&self.0))?;
        // Someone may have put something there while the dataset was being made.
        self.check_replaceable()?;
        let earlier = staging.0.path().join("earlier");
        if self.0.exists() {
            fs::rename(&self.0, &earlier).map_err(PublishError::writing(&self.0))?;
        }
        if let Err(mut error) = fs::rename(staging.dataset(), &self.0) {
            if earlier.exists() && fs::rename(&earlier, &self.0).is_err() {
                let kept = staging.0.keep().join("earlier");
                error = io::Error::other(format!(
                    "{error}. The earlier dataset is now {}",
                    kept.display()
                ));
            }
            return Err(PublishError::writing(&self.0)(error));
        }
        sync_folder(self.0.parent().unwrap_or(&self.0));
        Ok(())
    }

    fn check_replaceable(&self) -> Result<(), PublishError> {
        if self.0.symlink_metadata().is_err() {
            return Ok(());
        }
        if !self.0.is_dir() {
            return Err(self.occupied("it is not a folder".into()));
        }
        let earlier = bag::own_bag(&self.0);
        for entry in WalkDir::new(&self.0).min_depth(1).sort_by_file_name() {
            let entry = entry.map_err(|error| self.occupied(error.to_string()))?;
            if CLUTTER.iter().any(|name| entry.file_name() == *name) && entry.file_type().is_file()
            {
                continue;
            }
            let path = entry.path().strip_prefix(&self.0).unwrap_or(entry.path());
            let name = path.to_string_lossy();
            let reason = match &earlier {
                None => "it is neither empty nor a dataset that bvs wrote".to_owned(),
                Some((format, _)) if *format > FORMAT => "a newer bvs wrote it".to_owned(),
                _ if entry.file_type().is_dir() || name == bag::TAG_MANIFEST => continue,
                Some((_, manifest)) => match manifest.get(name.as_ref()) {
                    None => format!("{name} was added to it"),
                    Some(sum) if bag::checksum(entry.path()).is_ok_and(|s| s == *sum) => continue,
                    Some(_) => format!("its {name} was edited"),
                },
            };
            return Err(self.occupied(reason));
        }
        Ok(())
    }

    fn occupied(&self, reason: String) -> PublishError {
        PublishError::Occupied {
            path: self.0.clone(),
            reason,
        }
    }
}

fn sync_tree(root: &Path) -> io::Result<()> {
    for entry in WalkDir::new(root).contents_first(true) {
        let entry = entry?;
        if entry.file_type().is_dir() {
            sync_folder(entry.path());
        } else {
            fs::File::open(entry.path())?.sync_all()?;
        }
    }
    Ok(())
}
