mod foldouts;
mod mishaps;
mod pages;
mod tables;
mod typing;

use image::GrayImage;

use super::area::{Area, Interval};
use super::marks::Marks;
use super::{Scanned, analyse};
use crate::domain::origin::PageNo;

const TABLE: &str = "\
+==+==================+=======+=======+=======+
|  | naar het station |   1   |   2   |   3   |
+==+==================+=======+=======+=======+
|1 | T legt de handel |   4   |  5.6  |   -   |
|  | in het veld      |       |  7    |       |
+==+==================+=======+=======+=======+
|2 | bij het krukje   |       8       |  12   |
+==+==================+===============+=======+
|3 | de trein kruist en vertrekt al snel      |
|4 | dat sein gaat terug                      |
+==+==========================================+";

/// What [`shape`] gives for [`TABLE`].
const CELLS: &str = "\
|14|1|1|1
1|13/9|1|3/1|1
1|12|1|2
1|29
1|16";

fn scan(image: &GrayImage) -> Scanned {
    analyse(image, PageNo(1)).0
}

/// A line for each band, with `|` between its regions. Each line of text is the number of
/// characters in `ink`, so that a lost letter shows as well as a kept speck.
fn shape(scanned: &Scanned) -> String {
    let marks = Marks::find(&scanned.ink, 128).marks;
    let characters = |line: Area| {
        let spans = marks
            .iter()
            .filter(|mark| line.gap(mark.area) < 0)
            .map(|mark| mark.area.x);
        Interval::joined(spans, 1).len().to_string()
    };
    let bands = scanned.bands.iter().map(|band| {
        let regions = band.regions.iter().map(|region| {
            region
                .lines
                .iter()
                .map(|line| characters(line.rect.into()))
                .collect::<Vec<_>>()
                .join("/")
        });
        regions.collect::<Vec<_>>().join("|")
    });
    bands.collect::<Vec<_>>().join("\n")
}

#[track_caller]
fn check(image: &GrayImage, expected: &str) -> Scanned {
    let scanned = scan(image);
    assert_eq!(shape(&scanned), expected);
    scanned
}
