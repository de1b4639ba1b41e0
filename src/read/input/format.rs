//! What kind of file a name promises, and what its first bytes say.

use std::path::Path;

use super::{InputError, limits, storage};

/// Enough to get past the comments and declarations that open an XML file.
const HEAD_BYTES: u64 = 16 << 10;
/// Readers accept this much junk before a PDF's header.
const PDF_HEADER_REACH: usize = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileFormat {
    Pdf,
    Tiff,
    Jpeg,
    Png,
    Jpeg2000,
    WebP,
    Bmp,
    Gif,
    Text,
    Csv,
    Docx,
    Xlsx,
    /// hOCR, ALTO or PAGE.
    OcrFile,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum InputKind {
    Scan,
    Transcript,
    /// What another engine read: hOCR, ALTO or PAGE.
    OcrFile,
}

impl FileFormat {
    /// The kind of document, and whether such a file is one page of it rather than all.
    pub fn role(self) -> (InputKind, bool) {
        match self {
            Self::Pdf | Self::Tiff => (InputKind::Scan, false),
            Self::Jpeg | Self::Png | Self::Jpeg2000 | Self::WebP | Self::Bmp | Self::Gif => {
                (InputKind::Scan, true)
            }
            Self::Text | Self::Csv | Self::Docx | Self::Xlsx => (InputKind::Transcript, false),
            Self::OcrFile => (InputKind::OcrFile, true),
        }
    }

    /// By the extension. Only for XML and HTML, which may be anything, is the file opened.
    pub fn named(path: &Path) -> Option<Self> {
        let extension = path.extension()?.to_str()?.to_ascii_lowercase();
        Some(match extension.as_str() {
            "pdf" => Self::Pdf,
            "tif" | "tiff" => Self::Tiff,
            "jpg" | "jpeg" | "jpe" | "jfif" => Self::Jpeg,
            "png" => Self::Png,
            "jp2" | "j2k" | "jpx" | "jpf" => Self::Jpeg2000,
            "webp" => Self::WebP,
            "bmp" | "dib" => Self::Bmp,
            "gif" => Self::Gif,
            "csv" => Self::Csv,
            "docx" => Self::Docx,
            "xlsx" => Self::Xlsx,
            "txt" | "tsv" | "md" | "markdown" => Self::Text,
            "hocr" | "alto" => Self::OcrFile,
            "xml" | "html" | "htm" | "xhtml" => {
                let text = opening(path).ok()?;
                // Word puts long lists of styles before the first table.
                let has_table = || {
                    let whole = storage::head(path, limits::TEXT_BYTES);
                    whole.is_ok_and(|whole| markup(&whole).contains("<table"))
                };
                if is_ocr_file(&text) {
                    Self::OcrFile
                } else if extension != "xml" && has_table() {
                    Self::Text
                } else {
                    return None;
                }
            }
            _ => return None,
        })
    }

    /// What the file really holds. One kind of scan may pose as another.
    pub fn of(path: &Path) -> Result<Self, InputError> {
        Self::named(path)
            .ok_or(InputError::Unsupported)?
            .verify(path)
    }

    fn verify(self, path: &Path) -> Result<Self, InputError> {
        let limit = if self.is_scan() {
            limits::SCAN_BYTES
        } else {
            limits::TEXT_BYTES
        };
        if storage::reading(path, |_, length| Ok(length))? > limit {
            return Err(InputError::TooLarge { limit });
        }
        let head = storage::head(path, HEAD_BYTES)?;
        if head.is_empty() {
            return Err(InputError::Empty);
        }
        let misnamed = |holds| InputError::Misnamed {
            named: self.description(),
            holds,
        };
        if matches!(self, Self::Docx | Self::Xlsx) {
            return match foreign(&head) {
                _ if head.starts_with(b"PK") => Ok(self),
                holds => Err(misnamed(holds.unwrap_or("something else"))),
            };
        }
        match (Self::of_scan(&head), foreign(&head)) {
            (Some(held), _) if self.is_scan() => Ok(held),
            (Some(held), _) => Err(misnamed(held.description())),
            (None, Some(holds)) => Err(misnamed(holds)),
            (None, None) if !self.is_scan() => Ok(self),
            (None, None) if markup(&head).contains("<html") => Err(misnamed("a web page")),
            (None, None) if head.iter().all(|&b| b >= b'\t') => Err(misnamed("text")),
            (None, None) => Err(misnamed("data of an unknown kind")),
        }
    }

    /// By the first bytes.
    fn of_scan(head: &[u8]) -> Option<Self> {
        let reach = head.get(..PDF_HEADER_REACH).unwrap_or(head);
        Some(match head {
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Self::Tiff,
            [0xff, 0xd8, 0xff, ..] => Self::Jpeg,
            [0x89, b'P', b'N', b'G', ..] => Self::Png,
            [0, 0, 0, 12, b'j', b'P', ..] | [0xff, 0x4f, 0xff, 0x51, ..] => Self::Jpeg2000,
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', ..] => Self::WebP,
            [b'G', b'I', b'F', b'8', b'7' | b'9', b'a', ..] => Self::Gif,
            [
                b'B',
                b'M',
                _,
                _,
                _,
                _,
                _,
                _,
                _,
                _,
                _,
                _,
                _,
                _,
                _,
                0,
                0,
                0,
                ..,
            ] => Self::Bmp,
            _ if reach.windows(5).any(|bytes| bytes == b"%PDF-") => Self::Pdf,
            _ => return None,
        })
    }

    fn is_scan(self) -> bool {
        self.role().0 == InputKind::Scan
    }

    fn description(self) -> &'static str {
        match self {
            Self::Pdf => "a PDF",
            Self::Tiff => "a TIFF image",
            Self::Jpeg => "a JPEG image",
            Self::Png => "a PNG image",
            Self::Jpeg2000 => "a JPEG 2000 image",
            Self::WebP => "a WebP image",
            Self::Bmp => "a BMP image",
            Self::Gif => "a GIF image",
            Self::Text | Self::Csv => "a transcript",
            Self::Docx => "a Word document",
            Self::Xlsx => "an Excel workbook",
            Self::OcrFile => "hOCR, ALTO or PAGE",
        }
    }
}

/// Kinds of file that turn up under a wrong name, and that we do not read.
fn foreign(head: &[u8]) -> Option<&'static str> {
    Some(match head {
        [b'P', b'K', 3, 4, ..] => "a ZIP archive or an office document",
        [0xd0, 0xcf, 0x11, 0xe0, ..] => "an office document of an older kind, or with a password",
        [b'{', b'\\', b'r', b't', b'f', ..] => "an RTF document",
        [0x1f, 0x8b, ..] => "a gzip archive",
        [0, _, _, _, b'f', b't', b'y', b'p', ..] => "a HEIC photo or a video",
        _ if head.starts_with(b"version https://git-lfs") => "a Git LFS pointer",
        _ => return None,
    })
}

/// The ASCII at the start of a file, in lower case.
pub fn opening(path: &Path) -> Result<String, InputError> {
    Ok(markup(&storage::head(path, HEAD_BYTES)?))
}

/// The ASCII of a file in lower case, be it UTF-8 or UTF-16.
fn markup(head: &[u8]) -> String {
    let ascii = head.iter().filter(|&&b| b != 0 && b.is_ascii());
    ascii.map(|b| char::from(b.to_ascii_lowercase())).collect()
}

fn is_ocr_file(markup: &str) -> bool {
    ["<alto", ":alto ", "<pcgts", ":pcgts", "ocr_page"]
        .iter()
        .any(|mark| markup.contains(mark))
}
