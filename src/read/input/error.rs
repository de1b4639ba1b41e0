//! Why an input cannot be read.

use super::limits;

/// The cause, worded to follow the file's name.
#[derive(Debug, thiserror::Error)]
pub enum InputError {
    #[error("{}", describe(.0))]
    Io(#[from] std::io::Error),
    #[error("the file is empty")]
    Empty,
    #[error("the file is cut off; copy or scan it again")]
    CutOff,
    #[error("the PDF is encrypted; save it without a password, for example with `qpdf --decrypt`")]
    Encrypted,
    #[error("the ZIP has a password; unpack it first")]
    Locked,
    #[error("it is packed in a way that bvs does not read; unpack it first")]
    Packing,
    #[error("the ZIP's file `{}` is a link, or has a name that leads out of the ZIP", .0.escape_debug())]
    UnsafeMember(String),
    #[error("a ZIP within a ZIP is not opened; unpack it first")]
    NestedZip,
    #[error("the image has several frames; save each as a file of its own")]
    Frames,
    #[error("not an ordinary file, or a link that leads nowhere")]
    NotAFile,
    #[error("a table that bvs wrote; `bvs correct --from` takes the decisions in one")]
    OwnTable,
    #[error("a spreadsheet without a table of steps")]
    NoTranscript,
    #[error("the file is misnamed: it holds {holds}, not {named}")]
    Misnamed {
        named: &'static str,
        holds: &'static str,
    },
    #[error("the file is damaged: {0}")]
    Damaged(String),
    #[error("not a kind of file that bvs reads (see `bvs convert --help`)")]
    Unsupported,
    #[error(
        "TIFF cannot be read: Tesseract's Leptonica library was built without libtiff 4.5 or later"
    )]
    NoTiffLibrary,
    #[error("the folder holds no scans or transcripts")]
    NoDocuments,
    #[error("the file is too large: the limit is {} MiB", .limit >> 20)]
    TooLarge { limit: u64 },
    #[error(
        "the image is too large: {width} by {height} pixels, and the limit is {} million",
        limits::PAGE_PIXELS / 1_000_000
    )]
    TooManyPixels { width: u64, height: u64 },
    #[error("too many {what}: the limit is {limit}")]
    TooMany { what: &'static str, limit: usize },
    #[error("line {0} is too long: the limit is {max} characters", max = limits::LINE_CHARACTERS)]
    LineTooLong(u32),
    #[error("a newer bvs wrote this file (format version {0}); upgrade bvs")]
    Newer(String),
}

impl InputError {
    pub(super) fn damaged(cause: impl ToString) -> Self {
        Self::Damaged(cause.to_string())
    }
}

fn describe(error: &std::io::Error) -> String {
    match error.kind() {
        std::io::ErrorKind::NotFound => "no such file or folder".to_owned(),
        std::io::ErrorKind::PermissionDenied => "no permission to read it".to_owned(),
        _ => error.to_string(),
    }
}
