//! The text of a page that a word processor made, with its boxes and the rules of its tables.

use hayro::hayro_interpret::font::{Glyph, PositionedGlyph};
use hayro::hayro_interpret::hayro_cmap::BfString;
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{Affine, BezPath, PathSeg, Point, Rect, Shape, Size, Vec2};

use super::contents::{Drawn, walk};
use crate::domain::styled::{Level, TextStyle};

/// Glyphs are drawn on a square of this many units. The lengths below are shares of its side.
const EM: f64 = 1000.0;
const CAPITAL: f64 = 0.7;
const DESCENDER: f64 = 0.1;
/// A wider gap parts two words.
const SPACE: f64 = 0.17;
/// A glyph that stands this far off its word's baseline is raised or lowered, or on another line.
const SHIFTED: (f64, f64) = (0.07, 0.7);
/// A line at this height above the baseline strikes out, and one at this height underlines.
const STRIKE: std::ops::Range<f64> = 0.12..0.55;
const UNDERLINE: std::ops::Range<f64> = -0.2..0.03;
/// No rule is thicker than this many points.
const THICKEST_RULE: f64 = 3.0;
/// A page with more glyphs or lines than this is a map.
const MOST_MARKS: usize = 30_000;

/// In pixels of the rendered page.
pub struct PageText {
    pub size: Size,
    /// In the markup of [`crate::domain::styled`].
    pub words: Vec<(Rect, String)>,
    pub rules: Vec<Rect>,
}

struct Letter {
    text: String,
    /// On the baseline.
    start: Point,
    end: f64,
    em: f64,
}

impl PageText {
    /// Nothing, unless the page shows text, and all of it is upright and says which letters it is.
    pub fn of(page: &Page, size: Size, scale: f64) -> Option<Self> {
        let (mut letters, mut lines, mut is_legible) = (Vec::new(), Vec::new(), true);
        let scaled = Affine::scale(scale);
        walk(page, |mark| match mark {
            Drawn::Glyphs(run, to_page) => {
                for glyph in run.glyphs() {
                    let letter = Letter::of(glyph, scaled * to_page);
                    is_legible &= letter.is_some();
                    letters.extend(letter);
                }
            }
            Drawn::Path {
                path,
                to_page,
                is_filled,
            } => {
                lines.extend(straight_lines(scaled * to_page * path, is_filled, scale));
            }
            Drawn::Image(..) => {}
        });
        let whole = size.to_rect();
        letters.retain(|letter| whole.contains(letter.start));
        lines.retain(|line| whole.overlaps(*line));
        if !is_legible || letters.len().max(lines.len()) > MOST_MARKS {
            return None;
        }
        let (across, down): (Vec<Rect>, Vec<Rect>) =
            lines.iter().partition(|line| line.width() > line.height());
        let meets = |line: &Rect| {
            down.iter()
                .any(|it| it.overlaps(line.inflate(scale, scale)))
        };
        let (mut rules, mut free): (Vec<Rect>, Vec<Rect>) = across.into_iter().partition(meets);
        let words = letters.chunk_by(Letter::runs_on);
        let words = words.filter(|word| !word[0].text.trim().is_empty());
        let words = Vec::from_iter(words.map(|letters| word(letters, &free)));
        let marks = |line, letter: &Letter| letter.has(line, STRIKE) || letter.has(line, UNDERLINE);
        free.retain(|line| !letters.iter().any(|letter| marks(*line, letter)));
        rules.extend(free.into_iter().chain(down));
        let rules = rules.into_iter().map(|it| it.intersect(whole)).collect();
        (!words.is_empty()).then_some(Self { size, words, rules })
    }
}

impl Letter {
    fn of(glyph: &PositionedGlyph, to_page: Affine) -> Option<Self> {
        let text = match glyph.as_unicode()? {
            BfString::Char(letter) => letter.to_string(),
            BfString::String(letters) => letters,
        };
        let advance = match &**glyph {
            Glyph::Outline(glyph) => glyph.advance_width(),
            Glyph::Type3(glyph) => glyph.advance_width(),
        };
        let to_page = to_page * glyph.transform();
        let start = to_page * Point::ZERO;
        let [along, up] = [(EM, 0.0), (0.0, EM)].map(|to| to_page * Point::from(to) - start);
        let is_upright = along.y.abs() < 0.01 * along.x && up.y < 0.0;
        let is_private = |c: char| matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{fffd}' | '\0');
        (is_upright && !text.contains(is_private)).then_some(Self {
            text,
            start,
            end: start.x + along.x * advance.map(f64::from)? / EM,
            em: -up.y,
        })
    }

    fn runs_on(&self, next: &Self) -> bool {
        let (gap, em) = (
            next.start - Point::new(self.end, self.start.y),
            self.em.max(next.em),
        );
        [self, next].iter().all(|it| !it.text.trim().is_empty())
            && gap.x.abs() < SPACE * em
            && gap.y.abs() < SHIFTED.1 * em
    }

    /// Whether a line passes the letter's middle, at such a height.
    fn has(&self, line: Rect, heights: std::ops::Range<f64>) -> bool {
        (line.x0..line.x1).contains(&self.start.x.midpoint(self.end))
            && heights.contains(&((self.start.y - line.center().y) / self.em))
    }
}

fn word(letters: &[Letter], lines: &[Rect]) -> (Rect, String) {
    let (first, last) = (&letters[0], &letters[letters.len() - 1]);
    let main = (letters.iter()).fold(first, |main, it| if it.em > main.em { it } else { main });
    let style = |letter: &Letter| TextStyle {
        level: match (main.start.y - letter.start.y) / main.em {
            rise if rise > SHIFTED.0 => Level::Raised,
            rise if rise < -SHIFTED.0 => Level::Lowered,
            _ => Level::Base,
        },
        struck: lines.iter().any(|&line| letter.has(line, STRIKE)),
        underlined: false,
    };
    let runs = Vec::from_iter(letters.iter().map(|it| (style(it), it.text.clone())));
    let top = Point::new(first.start.x, main.start.y) - Vec2::new(0.0, CAPITAL * main.em);
    let area = Rect::from_points(top, (last.end, main.start.y + DESCENDER * main.em));
    (area, crate::read::input::office::marked(&runs))
}

/// A rule is drawn as a stroke, or as a thin filled box.
fn straight_lines(path: BezPath, is_filled: bool, scale: f64) -> Vec<Rect> {
    let boxes: Vec<Rect> = if is_filled {
        let starts = |_: &_, next: &_| !matches!(next, hayro::kurbo::PathEl::MoveTo(_));
        let shapes = path.elements().chunk_by(starts);
        shapes.map(|shape| shape.bounding_box()).collect()
    } else {
        let lines = path.segments().filter(|it| matches!(it, PathSeg::Line(_)));
        lines.map(|line| line.bounding_box()).collect()
    };
    let thickest = THICKEST_RULE * scale;
    let is_line = |it: &Rect| it.size().min_side() <= thickest && it.size().max_side() > thickest;
    let lines = boxes.into_iter().filter(is_line);
    lines.map(|line| line.inflate(1.0, 1.0)).collect()
}
