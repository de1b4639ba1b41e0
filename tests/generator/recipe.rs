//! What one document is to be like, and the ready sets of documents.

use clap::{Parser, ValueEnum, value_parser};

use crate::typeface::Typeface;

#[derive(Parser)]
pub struct Recipe {
    /// The document's name; one such as `drielo` also names the station
    #[arg(long, default_value = "specimen")]
    pub name: String,
    #[arg(long, default_value = "joint")]
    pub style: Style,
    /// Neighbouring stations; each has an arrival and a departure
    #[arg(long, default_value_t = 2, value_parser = value_parser!(u8).range(1..=8))]
    pub neighbours: u8,
    /// Routes that restore another device than they set, at most one a movement
    #[arg(long, default_value_t = 1)]
    pub misprints: usize,
    #[arg(long, default_value = "liberation")]
    pub face: Typeface,
    /// Characters an inch
    #[arg(long, default_value_t = 12, value_parser = value_parser!(u8).range(10..=12))]
    pub pitch: u8,
    #[arg(long, default_value = "drawn")]
    pub rules: Rules,
    #[arg(long, default_value = "good")]
    pub wear: Grade,
    #[arg(long, default_value_t = 300, value_parser = value_parser!(u16).range(150..=600))]
    pub dpi: u16,
    #[arg(long, default_value = "pdf")]
    pub container: Container,
    /// Awkward shapes, parted by commas
    #[arg(long, value_delimiter = ',')]
    pub with: Vec<Shape>,
}

impl Recipe {
    pub fn has(&self, shape: Shape) -> bool {
        self.with.contains(&shape)
    }

    pub fn folds_out(&self) -> bool {
        self.has(Shape::FoldOut) || self.has(Shape::NoOverlap)
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Style {
    /// One sheet for all posts, with values under the text
    Joint,
    /// One sheet for each post, with locking rows and references
    Posts,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Rules {
    Drawn,
    /// No rules between steps
    Partial,
    /// Thin, with gaps
    Broken,
    /// So close that the type touches them
    Touching,
    /// Typed with dashes and exclamation marks
    Typed,
    None,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Container {
    Pdf,
    Tiff,
    /// A folder of JPEG files
    Jpeg,
    /// A folder of PNG files
    Png,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Shape {
    /// Track headers of two tiers
    TwoTier,
    /// Joint sheets: a post that takes part on some tracks only
    ThirdPost,
    /// Joint sheets: a neighbouring block post, and a window that the train frees
    BlockPost,
    /// A footnote under a joint sheet; on a post's sheet, one that limits a value to a track
    Footnotes,
    /// A cover, a description with a struck-out passage, and a drawing
    Prose,
    /// A siding, with a key and lettered branches
    Siding,
    /// Procedures that go on on a second sheet
    Continuations,
    /// Wide sheets, scanned in two halves that overlap
    FoldOut,
    /// Wide sheets, scanned in two halves that do not overlap
    NoOverlap,
    /// Underlined step numbers
    Underlined,
    /// A machine without a key for 1
    #[value(name = "l-for-1")]
    LForOne,
    /// Every third sheet in another typeface and pitch
    SecondMachine,
    /// Pages sideways and upside down
    Turned,
    /// Paper that does not lie flat
    Warp,
    /// A black scanner border
    Border,
    /// Files that claim 72 dpi
    WrongDpi,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Grade {
    /// A fresh ribbon, in grey
    Good,
    /// Browned paper with show-through, in colour
    Worn,
    /// Broken letters and specks, in black and white
    Poor,
    /// A dry ribbon on stained paper, in colour
    Faded,
    /// A carbon copy with filled letters, in black and white
    Smudged,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Grey,
    Brown,
    Bilevel,
}

/// Lengths are in inches; the rest are shares of full ink or of white.
pub struct Wear {
    pub tone: Tone,
    /// The pressure at which the ribbon gives ink. Low fills letters, high breaks them.
    pub ink_threshold: f32,
    pub darkness: f32,
    /// How much one strike differs from the next.
    pub unevenness: f32,
    /// How much the weave of the ribbon shows.
    pub grain: f32,
    pub misalignment: f32,
    pub stains: f32,
    pub show_through: f32,
    pub specks: usize,
    pub skew_degrees: f32,
    pub jpeg_quality: u8,
}

impl Grade {
    pub fn wear(self) -> Wear {
        let good = Wear {
            tone: Tone::Grey,
            ink_threshold: 0.45,
            darkness: 0.88,
            unevenness: 0.1,
            grain: 0.12,
            misalignment: 0.002,
            stains: 0.03,
            show_through: 0.0,
            specks: 15,
            skew_degrees: 0.7,
            jpeg_quality: 75,
        };
        let worn = Wear {
            tone: Tone::Brown,
            darkness: 0.75,
            unevenness: 0.2,
            grain: 0.25,
            misalignment: 0.004,
            stains: 0.12,
            show_through: 0.08,
            specks: 80,
            skew_degrees: 1.5,
            jpeg_quality: 60,
            ..good
        };
        let poor = Wear {
            tone: Tone::Bilevel,
            darkness: 0.95,
            unevenness: 0.25,
            grain: 0.35,
            specks: 350,
            skew_degrees: 2.2,
            ..worn
        };
        match self {
            Self::Good => good,
            Self::Worn => worn,
            Self::Poor => poor,
            Self::Faded => Wear {
                ink_threshold: 0.55,
                darkness: 0.52,
                grain: 0.4,
                stains: 0.22,
                show_through: 0.11,
                jpeg_quality: 45,
                ..worn
            },
            Self::Smudged => Wear {
                ink_threshold: 0.17,
                misalignment: 0.006,
                specks: 700,
                skew_degrees: 3.0,
                ..poor
            },
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Set {
    /// Both styles in three grades of wear
    Plain,
    /// Every awkward shape, kind of rule and resolution
    Awkward,
    /// As plain, in two typefaces that no other set has: for measuring, never for tuning
    Unseen,
    /// Both styles at 150 to 400 dpi, grey and bilevel, for the typewriter that --strikes gives
    RealInk,
    /// The two documents in scans/
    Demo,
}

const PLAIN: &str = "\
good-joint --face liberation --with underlined,continuations
good-posts --style posts --face dejavu --misprints 2
worn-joint --face anonymous --wear worn --dpi 200 --container jpeg --rules partial
worn-foldout --style posts --neighbours 1 --face noto --wear worn --dpi 200 --with fold-out
poor-joint --face league --wear poor --container tiff --with l-for-1
poor-posts --style posts --face liberation --wear poor --rules partial --with continuations";

const AWKWARD: &str = "\
tiers-joint --face courier-prime --with two-tier,third-post,block-post,footnotes,continuations
tiers-posts --style posts --neighbours 1 --face free-mono --pitch 10 --with two-tier,footnotes
booklet --neighbours 1 --face gnu-typewriter --wear worn --with prose,siding,underlined,l-for-1
no-overlap --style posts --neighbours 1 --face courier-prime --wear worn --dpi 200 --with no-overlap
two-machines --style posts --face free-mono --wear poor --with second-machine,l-for-1
turned --face dejavu --wear poor --container tiff --with turned,border,wrong-dpi
warped --style posts --neighbours 1 --face noto --wear worn --rules broken --with warp,border
typed-rules --face courier-prime --pitch 10 --rules typed --container png --wear poor
no-rules --style posts --neighbours 1 --face liberation --rules none
faded-150 --face courier-prime --pitch 10 --wear faded --dpi 150 --container jpeg
smudged-600 --neighbours 1 --face free-mono --wear smudged --dpi 600 --rules touching";

const UNSEEN: &str = "\
cmu-good-joint --face cmu --with underlined,continuations
cmu-worn-posts --style posts --face cmu --wear worn --dpi 200 --misprints 2
cmu-poor-joint --face cmu --wear poor --container tiff --rules partial
go-good-posts --style posts --face go --with continuations
go-worn-joint --face go --wear worn --dpi 200 --container jpeg
go-poor-posts --style posts --neighbours 1 --face go --wear poor";

const REAL_INK: &str = "\
joint-150 --face courier-prime --pitch 10 --dpi 150 --container jpeg --with underlined
posts-200 --style posts --neighbours 1 --face courier-prime --wear worn --dpi 200
joint-300 --face courier-prime --wear poor --container tiff --rules partial
posts-400 --style posts --neighbours 1 --face courier-prime --dpi 400";

const DEMO: &str = "\
boskerk --neighbours 1 --misprints 1 --face courier-prime --wear worn --dpi 200 --with underlined
drielo --style posts --neighbours 1 --misprints 0 --face liberation --wear poor --container tiff";

impl Set {
    pub fn recipes(self) -> Vec<Recipe> {
        let documents = match self {
            Self::Plain => PLAIN,
            Self::Awkward => AWKWARD,
            Self::Unseen => UNSEEN,
            Self::RealInk => REAL_INK,
            Self::Demo => DEMO,
        };
        let parse = |line: &str| {
            Recipe::parse_from(["generator", "--name"].into_iter().chain(line.split(' ')))
        };
        documents.lines().map(parse).collect()
    }
}
