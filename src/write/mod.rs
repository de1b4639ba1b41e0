//! Everything that is stored: XML, CSV, files for other tools, the output folder and the dataset.

pub mod csv;
pub mod dataset;
pub mod export;
pub mod folder;
pub mod xml;
