//! How large an input may be. Each limit lies well above what archives hold.

/// A metre-long drawing of A0 width at 600 dpi has 470 million pixels.
pub const PAGE_PIXELS: u64 = 600_000_000;
pub const PAGES: u32 = 10_000;
pub const SCAN_BYTES: u64 = 16 << 30;
pub const TEXT_BYTES: u64 = 32 << 20;
pub const LINE_CHARACTERS: usize = 20_000;
pub const TRANSCRIPT_LINES: usize = 200_000;
pub const TRANSCRIPT_CELLS: usize = 1_000_000;
