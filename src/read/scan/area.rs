//! Signed geometry, so that margins and distances need no care at the edge of the page.

use image::GrayImage;

use crate::domain::origin::Rect;

/// The pixels from `start` up to, but without, `end`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Interval {
    pub start: i32,
    pub end: i32,
}

impl Interval {
    pub fn new(start: i32, end: i32) -> Self {
        Self { start, end }
    }

    pub fn at(position: i32) -> Self {
        Self::new(position, position + 1)
    }

    pub fn len(self) -> i32 {
        self.end - self.start
    }

    pub fn middle(self) -> i32 {
        (self.start + self.end) / 2
    }

    pub fn contains(self, position: i32) -> bool {
        self.range().contains(&position)
    }

    pub fn range(self) -> std::ops::Range<i32> {
        self.start..self.end
    }

    pub fn union(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }

    /// The part within `other`, which may be empty.
    pub fn within(self, other: Self) -> Self {
        let start = self.start.max(other.start).min(other.end);
        Self::new(start, self.end.min(other.end).max(start))
    }

    /// Negative for spans that lie apart.
    pub fn overlap(self, other: Self) -> i32 {
        self.end.min(other.end) - self.start.max(other.start)
    }

    /// Negative for spans that overlap.
    pub fn gap(self, other: Self) -> i32 {
        -self.overlap(other)
    }

    pub fn grown(self, margin: i32) -> Self {
        Self::new(self.start - margin, self.end + margin)
    }

    /// In order, and with those that lie nearer than `gap` made one.
    pub fn joined(spans: impl IntoIterator<Item = Self>, gap: i32) -> Vec<Self> {
        let mut spans: Vec<Self> = spans.into_iter().collect();
        spans.sort_unstable();
        spans.dedup_by(|next, kept| {
            let joins = next.gap(*kept) < gap;
            if joins {
                *kept = kept.union(*next);
            }
            joins
        });
        spans
    }

    pub fn moved(self, by: i32) -> Self {
        Self::new(self.start + by, self.end + by)
    }
}

/// A box on the page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Area {
    pub x: Interval,
    pub y: Interval,
}

impl Area {
    pub fn new(x: Interval, y: Interval) -> Self {
        Self { x, y }
    }

    pub fn of(image: &GrayImage) -> Self {
        Self::sized(image.width(), image.height())
    }

    pub fn sized(width: u32, height: u32) -> Self {
        Self::new(
            Interval::new(0, width as i32),
            Interval::new(0, height as i32),
        )
    }

    pub fn around(areas: impl IntoIterator<Item = Self>) -> Option<Self> {
        areas.into_iter().reduce(Self::union)
    }

    pub fn width(self) -> i32 {
        self.x.len()
    }

    pub fn height(self) -> i32 {
        self.y.len()
    }

    pub fn longer_side(self) -> i32 {
        self.width().max(self.height())
    }

    pub fn shorter_side(self) -> i32 {
        self.width().min(self.height())
    }

    pub fn union(self, other: Self) -> Self {
        Self::new(self.x.union(other.x), self.y.union(other.y))
    }

    pub fn within(self, other: Self) -> Self {
        Self::new(self.x.within(other.x), self.y.within(other.y))
    }

    /// The wider of the horizontal and the vertical gap; negative for boxes that overlap.
    pub fn gap(self, other: Self) -> i32 {
        self.x.gap(other.x).max(self.y.gap(other.y))
    }

    pub fn grown(self, margin: i32) -> Self {
        self.padded(margin, margin)
    }

    /// With one margin at the sides, and another above and below.
    pub fn padded(self, x: i32, y: i32) -> Self {
        Self::new(self.x.grown(x), self.y.grown(y))
    }

    /// A page without the margin in which a line is the edge of the paper or of the scanner's glass.
    pub fn without_scan_edge(self) -> Self {
        const PARTS: i32 = 40;
        self.grown(-self.shorter_side() / PARTS)
    }

    pub fn moved(self, x: i32, y: i32) -> Self {
        Self::new(self.x.moved(x), self.y.moved(y))
    }

    pub fn transposed(self) -> Self {
        Self::new(self.y, self.x)
    }

    /// For each of its rows inside the image, the place of that row in the image's buffer.
    pub fn rows(self, image: &GrayImage) -> impl Iterator<Item = std::ops::Range<usize>> + use<> {
        let (Self { x, y }, width) = (self.within(Self::of(image)), image.width() as usize);
        y.range().map(move |row| {
            let first = row as usize * width;
            first + x.start as usize..first + x.end as usize
        })
    }

    pub fn whiten(self, image: &mut GrayImage) {
        for row in self.rows(image) {
            image.as_mut()[row].fill(u8::MAX);
        }
    }
}

impl From<Area> for Rect {
    fn from(area: Area) -> Self {
        let (x, y) = (area.x.start.max(0), area.y.start.max(0));
        Self {
            x: x as u32,
            y: y as u32,
            width: (area.x.end - x).max(0) as u32,
            height: (area.y.end - y).max(0) as u32,
        }
    }
}

impl From<Rect> for Area {
    fn from(rect: Rect) -> Self {
        Self::sized(rect.width, rect.height).moved(rect.x as i32, rect.y as i32)
    }
}

/// The height of a capital in pixels: the unit of every length in this module.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TypeSize(pub f32);

impl TypeSize {
    /// So many type heights in pixels, and at least one.
    pub fn times(self, heights: f32) -> i32 {
        ((self.0 * heights).round() as i32).max(1)
    }
}

/// Finds the boxes near a place without looking at all of them.
pub struct BoxIndex {
    cell: i32,
    columns: i32,
    cells: Vec<Vec<u32>>,
    areas: Vec<Area>,
}

impl BoxIndex {
    pub fn new(areas: impl IntoIterator<Item = Area>, size: TypeSize) -> Self {
        const CELL: f32 = 3.0;
        let areas: Vec<Area> = areas.into_iter().collect();
        let all = Area::around(areas.iter().copied()).unwrap_or_default();
        let cell = size.times(CELL);
        let (columns, rows) = (all.x.end.max(0) / cell + 1, all.y.end.max(0) / cell + 1);
        let mut cells = vec![Vec::new(); (columns * rows) as usize];
        let mut index = Self {
            cell,
            columns,
            cells: Vec::new(),
            areas,
        };
        for (number, &area) in index.areas.iter().enumerate() {
            for cell in index.cells_under(area, rows) {
                cells[cell].push(number as u32);
            }
        }
        index.cells = cells;
        index
    }

    fn cells_under(&self, area: Area, rows: i32) -> impl Iterator<Item = usize> + use<> {
        let (cell, columns) = (self.cell, self.columns);
        let cells = move |span: Interval, count: i32| {
            span.start.max(0) / cell..=(span.end.max(0) / cell).min(count - 1)
        };
        cells(area.y, rows).flat_map(move |row| {
            cells(area.x, columns).map(move |column| (row * columns + column) as usize)
        })
    }

    /// The numbers of the boxes that overlap the area, in ascending order.
    pub fn overlapping(&self, area: Area) -> Vec<usize> {
        let mut found: Vec<usize> = self
            .cells_under(area, self.cells.len() as i32 / self.columns)
            .flat_map(|cell| &self.cells[cell])
            .map(|&number| number as usize)
            .filter(|&number| self.areas[number].gap(area) < 0)
            .collect();
        found.sort_unstable();
        found.dedup();
        found
    }
}

/// Disjoint sets of the numbers below a count.
pub struct Groups(Vec<u32>);

impl Groups {
    pub fn new(count: usize) -> Self {
        Self((0..count as u32).collect())
    }

    /// The lowest member of this one's group.
    pub fn first(&mut self, mut member: usize) -> usize {
        while self.0[member] as usize != member {
            self.0[member] = self.0[self.0[member] as usize];
            member = self.0[member] as usize;
        }
        member
    }

    pub fn join(&mut self, one: usize, other: usize) {
        let (one, other) = (self.first(one), self.first(other));
        self.0[one.max(other)] = one.min(other) as u32;
    }

    /// Groups the boxes of which one overlaps the other's `reach`, and that `belong` together.
    pub fn of_neighbours(
        areas: &[Area],
        size: TypeSize,
        reach: impl Fn(Area) -> Area,
        belong: impl Fn(usize, usize) -> bool,
    ) -> Vec<Vec<usize>> {
        let index = BoxIndex::new(areas.iter().copied(), size);
        let mut groups = Self::new(areas.len());
        for (one, &area) in areas.iter().enumerate() {
            for other in index.overlapping(reach(area)) {
                if one != other && belong(one, other) {
                    groups.join(one, other);
                }
            }
        }
        let mut members = vec![Vec::new(); areas.len()];
        for member in 0..areas.len() {
            members[groups.first(member)].push(member);
        }
        members.retain(|group| !group.is_empty());
        members
    }
}
