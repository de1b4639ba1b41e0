//! A stretch of words, as boxes of ink.

use super::area::{Area, Interval, TypeSize};
use crate::domain::statistics::{median, quantile, share};

/// So many characters at most are raised or lowered together.
pub const LONGEST_INDEX: usize = 5;

/// Words on one line with no wide gap and no rule between them.
#[derive(Clone, Debug)]
pub struct InkPhrase {
    pub area: Area,
    /// From the top of its capitals to its baseline.
    pub body: Interval,
    /// The boxes of its letters; none for a lone dash or ditto mark.
    pub letters: Vec<Area>,
    /// The boxes of its punctuation, accents and crumbs.
    pub small: Vec<Area>,
    /// It may be a worn character, or dirt. It counts only in a cell that holds nothing else.
    pub doubtful: bool,
}

impl InkPhrase {
    pub fn of_letters(letters: Vec<Area>, size: TypeSize) -> Option<Self> {
        let height =
            quantile(letters.iter().map(|letter| letter.height()), 0.6)?.max(size.times(1.0));
        let (usual, first) = (
            median(letters.iter().map(|letter| letter.y.end))?,
            letters.first()?.y.end,
        );
        // In a short name the indices can outnumber the letter that bears them.
        let is_name = letters.len() <= LONGEST_INDEX && (usual - first).abs() > size.times(0.33);
        let baseline = if is_name { first } else { usual };
        let area = Area::around(letters.iter().copied())?;
        Some(Self {
            area,
            body: Interval::new(baseline - height, baseline),
            letters,
            small: Vec::new(),
            doubtful: false,
        })
    }

    pub fn sign(area: Area, body: Interval, doubtful: bool) -> Self {
        Self {
            area,
            body,
            letters: Vec::new(),
            small: vec![area],
            doubtful,
        }
    }

    pub fn add_small(&mut self, area: Area) {
        self.area = self.area.union(area);
        self.small.push(area);
    }

    pub fn absorb(&mut self, other: Self) {
        self.area = self.area.union(other.area);
        self.letters.extend(other.letters);
        self.small.extend(other.small);
    }

    /// Several letters on one baseline, which the grain of a photograph seldom makes.
    pub fn is_word(&self) -> bool {
        const FEWEST_LETTERS: usize = 4;
        let size = self.size();
        let stands = |letter: &Area| (letter.y.end - self.body.end).abs() <= size.times(0.15);
        self.letters.len() >= FEWEST_LETTERS
            && share(&self.letters, stands) >= 0.65
            && self.area.height() <= size.times(2.0)
    }

    pub fn marks(&self) -> impl Iterator<Item = Area> {
        self.letters.iter().chain(&self.small).copied()
    }

    pub fn size(&self) -> TypeSize {
        TypeSize(self.body.len() as f32)
    }
}
