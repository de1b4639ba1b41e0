//! What a document's result depends on: its content, the settings, and this build of `bvs`.

use std::fs::File;
use std::io::Read;
use std::sync::LazyLock;

use super::{Options, Problem};
use crate::domain::regulation::SourceFile;
use crate::read::input::{self, InputDocument, InputKind};
use crate::write::folder::json;

/// An executable starts with the linker's digest of all its code (ELF's build id, Mach-O's UUID).
const EXECUTABLE_HEAD: u64 = 64 << 10;

static BUILD: LazyLock<String> = LazyLock::new(|| {
    let mut head = Vec::new();
    let length = std::env::current_exe()
        .and_then(File::open)
        .and_then(|file| {
            (&file).take(EXECUTABLE_HEAD).read_to_end(&mut head)?;
            Ok(file.metadata()?.len())
        });
    digest(&(env!("CARGO_PKG_VERSION"), length.ok(), input::sha256(&head)))
});

pub struct Identity {
    pub sources: Vec<SourceFile>,
    /// Stands for the bytes of the files, whatever their names.
    pub content: String,
    /// Changes with all that the page readings depend on.
    pub reading_key: String,
    /// Changes with all that the document's files depend on, but for the corrections.
    pub result_key: String,
}

impl Identity {
    pub fn of(document: &InputDocument, options: &Options) -> Result<Self, Problem> {
        let (mut sources, mut sums) = (Vec::new(), Vec::new());
        for file in &document.files {
            let sum = match input::checksum(file) {
                Ok(sum) => Some(sum),
                // One bad page among many is reported when it is read.
                Err(_) if document.files.len() > 1 => None,
                Err(error) => return Err(error.into()),
            };
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            sources.extend(sum.clone().map(|sha256| SourceFile {
                name: name.replace(char::is_control, "_"),
                sha256,
            }));
            sums.push(sum);
        }
        let content = digest(&sums);
        let tesseract = crate::read::batch::engine_version();
        let settings = (document.kind == InputKind::Scan).then_some((&options.lang, tesseract));
        let reading_key = digest(&(&*BUILD, settings, &content));
        Ok(Self {
            result_key: digest(&(&reading_key, &sources)),
            sources,
            content,
            reading_key,
        })
    }
}

fn digest(value: &impl serde::Serialize) -> String {
    input::sha256(&json(value))
}
