//! The typefaces, found among the system's fonts.

use ab_glyph::FontVec;
use clap::ValueEnum;
use walkdir::WalkDir;

use crate::Result;

const FONT_FOLDERS: [&str; 3] = [
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    "/Library/Fonts",
];

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Typeface {
    Anonymous,
    Cmu,
    CourierPrime,
    Dejavu,
    FreeMono,
    GnuTypewriter,
    Go,
    League,
    Liberation,
    Noto,
}

impl Typeface {
    fn file_and_package(self) -> (&'static str, &'static str) {
        match self {
            Self::Anonymous => ("Anonymous Pro.ttf", "fonts-anonymous-pro"),
            Self::Cmu => ("cmuntt.ttf", "fonts-cmu"),
            Self::CourierPrime => ("Courier Prime.otf", "fonts-courier-prime"),
            Self::Dejavu => ("DejaVuSansMono.ttf", "fonts-dejavu-core"),
            Self::FreeMono => ("FreeMono.ttf", "fonts-freefont-ttf"),
            Self::GnuTypewriter => ("GNUTypewriter.ttf", "fonts-gnutypewriter"),
            Self::Go => ("Go-Mono.ttf", "fonts-go"),
            Self::League => ("LeagueMono-Regular.otf", "fonts-league-mono"),
            Self::Liberation => ("LiberationMono-Regular.ttf", "fonts-liberation"),
            Self::Noto => ("NotoMono-Regular.ttf", "fonts-noto-mono"),
        }
    }

    /// The face of a second machine.
    pub fn another(self) -> Self {
        match self {
            Self::Liberation => Self::CourierPrime,
            _ => Self::Liberation,
        }
    }

    pub fn load(self) -> Result<FontVec> {
        let (file, package) = self.file_and_package();
        let entry = FONT_FOLDERS
            .into_iter()
            .flat_map(|folder| WalkDir::new(folder).sort_by_file_name())
            .flatten()
            .find(|entry| entry.file_name() == file)
            .ok_or_else(|| format!("the font {file} is missing: install {package}"))?;
        Ok(FontVec::try_from_vec(std::fs::read(entry.path())?)?)
    }
}
