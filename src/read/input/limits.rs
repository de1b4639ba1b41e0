//! How large an input may be. Each limit lies well above what archives hold.

/// A metre-long drawing of A0 width at 600 dpi has 470 million pixels.
pub const PAGE_PIXELS: u64 = 600_000_000;
pub const PAGES: u32 = 10_000;
pub const SCAN_BYTES: u64 = 16 << 30;
pub const TEXT_BYTES: u64 = 32 << 20;
pub const LINE_CHARACTERS: usize = 20_000;
pub const TRANSCRIPT_LINES: usize = 200_000;
pub const TRANSCRIPT_CELLS: usize = 1_000_000;
pub const ZIP_FILES: usize = 20_000;
/// One file of a ZIP, and all of them together, once unpacked.
pub const ZIP_FILE_BYTES: u64 = 2 << 30;
pub const ZIP_BYTES: u64 = 16 << 30;
/// The formats that we read nest about ten deep.
pub const XML_DEPTH: usize = 100;
