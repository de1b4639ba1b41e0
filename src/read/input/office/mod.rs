//! Word and Excel files, as rows of cells in the markup of [`crate::domain::styled`].

mod docx;
#[cfg(test)]
pub mod fixture;
mod package;
#[cfg(test)]
mod tests;
mod xlsx;

pub use docx::rows as docx_rows;
pub use package::marked;
pub use xlsx::{SheetCell, SheetRow, plain_rows as xlsx_rows, worksheets};
