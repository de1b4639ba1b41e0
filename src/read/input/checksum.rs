//! SHA-256 checksums, in lower-case hexadecimal.

use std::path::Path;

use sha2::{Digest, Sha256};

use super::format::FileFormat;
use super::{InputError, storage};

pub fn sha256(bytes: &[u8]) -> String {
    hexadecimal(&Sha256::digest(bytes))
}

/// Refuses a file that is too large, empty or misnamed without reading it all.
pub fn checksum(path: &Path) -> Result<String, InputError> {
    FileFormat::of(path)?;
    let (mut hasher, mut buffer) = (Sha256::new(), vec![0; 1 << 16]);
    storage::reading(path, |bytes, _| {
        loop {
            match bytes.read(&mut buffer)? {
                0 => return Ok(hexadecimal(&hasher.finalize())),
                count => hasher.update(&buffer[..count]),
            }
        }
    })
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
