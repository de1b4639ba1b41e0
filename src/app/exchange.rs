//! Hands a station to a volunteer as one file, and merges what comes back.

use std::collections::BTreeMap;
use std::fs;

use image::ImageFormat;
use jpeg_encoder::{ColorType, Encoder};

use crate::domain::origin::PageNo;
use crate::domain::regulation::Message;
use crate::model;
use crate::read::input::sha256;
use crate::review::corrections::{Forms, Refusal, Returned};
use crate::review::pages::{Editor, Group, Home};
use crate::write::folder::{self, Folder, OutputError, Stored};

/// What the pictures of thirty pages may take together, in bytes. They grow by a third in the
/// page, which must stay under 20 MB with its tables.
const ROOM_FOR_PICTURES: usize = 11_000_000;
const USUAL_PAGES: usize = 30;
const QUALITY: u8 = 55;
/// A picture that is still too large loses this part of its width, as often as it takes.
const SHRINKING: u32 = 6;

/// Changes with every decision and taught word, and with every conversion that reads something else.
pub fn revision(stored: &Stored) -> String {
    let read = folder::json(&(&stored.as_read, stored.taught.terms()));
    sha256(&[read, stored.corrections.to_csv()].concat())
}

/// A document's review page with all that it needs to be worked on from disk.
pub fn export(folder: &Folder, document: &str) -> Result<String, OutputError> {
    let stored = folder.load(document)?;
    let regulation = stored.corrected();
    let assessment = model::assess(&regulation);
    let mut pictures = Vec::new();
    for page in &regulation.pages {
        let name = format!("pages/{}.jpg", page.number.0);
        let path = folder.document_path(document).join(name);
        match fs::read(&path) {
            Ok(jpeg) => pictures.push((page.number, jpeg)),
            // A page that could not be read has no picture.
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => {}
            Err(error) => return Err(OutputError::reading(&path)(error)),
        }
    }
    let room = ROOM_FOR_PICTURES / USUAL_PAGES * pictures.len().max(USUAL_PAGES);
    fit(&mut pictures, room);
    let shown = (&regulation, &assessment);
    let home = Home {
        forms: Forms::new(&stored.corrections, &stored.as_read, shown),
        pictures,
    };
    let editor = Editor {
        revision: &revision(&stored),
        corrections: &stored.corrections,
        who: "",
        look_alikes: &[],
        group: Group {
            disagreements: stored.corrections.disagreements(&stored.as_read),
            home: Some(&home),
        },
    };
    Ok(editor.page_for_home(&regulation, &assessment, stored.transcript.as_deref()))
}

/// Shrinks the largest pictures until all fit. What a small one leaves over goes to the others.
fn fit(pictures: &mut [(PageNo, Vec<u8>)], mut room: usize) {
    let mut by_size: Vec<_> = pictures.iter_mut().map(|(_, jpeg)| jpeg).collect();
    by_size.sort_by_key(|jpeg| jpeg.len());
    for (left, jpeg) in (1..=by_size.len()).rev().zip(by_size) {
        if jpeg.len() > room / left
            && let Some(smaller) = shrunk(jpeg, room / left)
        {
            *jpeg = smaller;
        }
        room = room.saturating_sub(jpeg.len());
    }
}

fn shrunk(jpeg: &[u8], room: usize) -> Option<Vec<u8>> {
    let whole = image::load_from_memory_with_format(jpeg, ImageFormat::Jpeg).ok()?;
    let whole = whole.into_luma8();
    let mut picture = whole.clone();
    loop {
        let (width, height) = picture.dimensions();
        let mut bytes = Vec::new();
        let mut encoder = Encoder::new(&mut bytes, QUALITY);
        encoder.set_optimized_huffman_tables(true);
        let sides = (width.try_into().ok()?, height.try_into().ok()?);
        (encoder.encode(picture.as_raw(), sides.0, sides.1, ColorType::Luma)).ok()?;
        if bytes.len() <= room || width.min(height) < SHRINKING {
            return Some(bytes);
        }
        let [width, height] = [width, height].map(|side| side - side / SHRINKING);
        picture = image::imageops::thumbnail(&whole, width, height);
    }
}

/// What a merge has brought.
pub struct Merged {
    /// How many new decisions each person has made.
    authors: BTreeMap<String, usize>,
    disagreements: usize,
}

/// Adds a file's decisions to a document's, which must then be saved. `station` is its name as corrected.
pub fn merge(
    returned: &Returned,
    stored: &mut Stored,
    station: Option<&str>,
) -> Result<Merged, Refusal> {
    returned.check_station(&stored.as_read, station)?;
    let mut authors = BTreeMap::new();
    for who in returned.merge_into(&mut stored.corrections, &stored.as_read)? {
        *authors.entry(who).or_default() += 1;
    }
    Ok(Merged {
        authors,
        disagreements: stored.corrections.disagreements(&stored.as_read).len(),
    })
}

impl Merged {
    pub fn is_empty(&self) -> bool {
        self.authors.is_empty()
    }

    pub fn report(&self) -> Message {
        let list = |one: &str, more: &str| {
            let each = self.authors.iter().map(|(who, count)| match count {
                1 => format!("1 {one} {who}"),
                _ => format!("{count} {more} {who}"),
            });
            Vec::from_iter(each).join(", ")
        };
        let merged = match self.is_empty() {
            true => Message::new(
                "This file holds no new decisions.",
                "In dit bestand staan geen nieuwe beslissingen.",
            ),
            false => Message::new(
                format!("Merged: {}.", list("decision by", "decisions by")),
                format!(
                    "Samengevoegd: {}.",
                    list("beslissing van", "beslissingen van")
                ),
            ),
        };
        let open = match self.disagreements {
            0 => return merged,
            1 => Message::new(
                "1 disagreement is open.",
                "Er staat 1 verschil van mening open.",
            ),
            count => Message::new(
                format!("{count} disagreements are open."),
                format!("Er staan {count} verschillen van mening open."),
            ),
        };
        Message::new(merged.en + " " + &open.en, merged.nl + " " + &open.nl)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn grainy(side: u16) -> Vec<u8> {
        let mut random = fastrand::Rng::with_seed(side.into());
        let pixels: Vec<u8> = (0..usize::from(side).pow(2))
            .map(|_| random.u8(..))
            .collect();
        let mut bytes = Vec::new();
        let encoder = Encoder::new(&mut bytes, 90);
        encoder
            .encode(&pixels, side, side, ColorType::Luma)
            .unwrap();
        bytes
    }

    #[test]
    fn only_the_pictures_that_do_not_fit_are_shrunk() {
        let mut pictures = [200, 16, 160].map(|side| (PageNo(1), grainy(side)));
        fit(&mut pictures, 9000);
        assert!(pictures.iter().map(|it| it.1.len()).sum::<usize>() <= 9000);
        assert_eq!(pictures[1].1, grainy(16));
        assert!(image::load_from_memory(&pictures[0].1).unwrap().width() > 50);
    }
}
