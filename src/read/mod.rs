//! From files and pixels to sheets. Knows no procedures.

pub mod batch;
pub mod input;
pub mod ocr;
pub mod scan;
