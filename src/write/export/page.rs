//! PAGE 2019. What the format has no place for stands in `custom` and `comments`, so that the file
//! reads back to the sheet that it was made from.

use std::ops::Range;

use super::regions::{PageRegion, PlacedCell, PlacedLine, PlacedTable, ToImage, regions};
use super::{Image, SOFTWARE, SOFTWARE_VERSION};
use crate::domain::origin::{Confidence, Page, PageKind, Rect};
use crate::domain::sheet::Sheet;
use crate::domain::styled::without_markup;
use crate::domain::wording::joined;
use crate::read::input::letters_checksum;
use crate::write::xml::Writer;

const NAMESPACE: &str = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15";
/// The schema demands a time, and equal input must give equal bytes.
const NO_TIME: &str = "1970-01-01T00:00:00Z";
/// Of what stands in `custom`.
const VERSION: u32 = 1;

pub fn page_xml(sheet: &Sheet, page: &Page, image: &Image) -> String {
    Writer::document("PcGts", |xml| {
        xml.plain("xmlns", NAMESPACE);
        xml.element("Metadata", |xml| {
            xml.plain_element("Creator", &format!("{SOFTWARE} {SOFTWARE_VERSION}"));
            xml.plain_element("Created", NO_TIME);
            xml.plain_element("LastChange", NO_TIME);
        });
        xml.element("Page", |xml| {
            whole_page(xml, sheet, ToImage { page, image })
        });
    })
}

fn whole_page(xml: &mut Writer, sheet: &Sheet, to_image: ToImage) {
    let ToImage { page, image } = to_image;
    let (kind, size) = (page.kind, format!("{} {}", page.width, page.height));
    let to_source = to_image.terms().map(|term| term.to_string()).join(" ");
    // No one transform leads back from two sheets.
    let straightened = match page.second_sheet {
        None => format!(" size:{size}; toSource:{to_source};"),
        Some(_) => String::new(),
    };
    let own = format!("bvs {{version:{VERSION}; kind:{kind};{straightened}}}");
    xml.plain("imageFilename", &image.name);
    xml.plain("imageWidth", image.width);
    xml.plain("imageHeight", image.height);
    xml.plain("orientation", to_image.rotation());
    xml.plain("type", page_type(kind));
    xml.plain("custom", own);
    let regions = regions(sheet, page);
    if !regions.is_empty() {
        xml.element("ReadingOrder", |xml| reading_order(xml, regions.len()));
    }
    for (index, region) in regions.iter().enumerate() {
        let id = region_id(index);
        match region {
            PageRegion::Paragraph(block) => text_region(xml, block, &id, None, to_image),
            PageRegion::Table(table) => table_region(xml, table, &id, to_image),
        }
    }
}

fn region_id(index: usize) -> String {
    format!("r{index}")
}

fn reading_order(xml: &mut Writer, regions: usize) {
    xml.element("OrderedGroup", |xml| {
        xml.plain("id", "order");
        for index in 0..regions {
            xml.element("RegionRefIndexed", |xml| {
                xml.plain("index", index);
                xml.plain("regionRef", region_id(index));
            });
        }
    });
}

fn page_type(kind: PageKind) -> &'static str {
    match kind {
        PageKind::Cover => "front-cover",
        PageKind::Blank => "blank",
        PageKind::Drawing | PageKind::Unreadable => "other",
        PageKind::Table | PageKind::RightHalf | PageKind::Prose => "content",
    }
}

fn coords(xml: &mut Writer, rect: Rect, to_image: ToImage) {
    xml.element("Coords", |xml| xml.plain("points", to_image.polygon(rect)));
}

fn table_region(xml: &mut Writer, table: &PlacedTable, id: &str, to_image: ToImage) {
    let ends = table.rows.iter().flatten().map(|it| table.columns(it).end);
    xml.element("TableRegion", |xml| {
        xml.plain("id", id);
        xml.plain("rows", table.rows.len());
        xml.plain("columns", ends.max().unwrap_or(0));
        coords(xml, table.rect, to_image);
        for (row, blocks) in table.rows.iter().enumerate() {
            for (nth, block) in blocks.iter().enumerate() {
                let place = Some((row, table.columns(block)));
                text_region(xml, block, &format!("{id}_{row}_{nth}"), place, to_image);
            }
        }
    });
}

/// `place` is a cell's row and columns in its table.
fn text_region(
    xml: &mut Writer,
    block: &PlacedCell,
    id: &str,
    place: Option<(usize, Range<usize>)>,
    to_image: ToImage,
) {
    let (row, (left, right)) = (block.row, block.sides());
    let read = letters_checksum(&joined(block.lines.iter().map(PlacedLine::text), ""));
    let own = format!("bvs {{row:{row}; left:{left}; right:{right}; read:{read};}}");
    xml.element("TextRegion", |xml| {
        xml.plain("id", id);
        xml.plain("custom", own);
        coords(xml, block.rect, to_image);
        if let Some((row, columns)) = place {
            xml.element("Roles", |xml| {
                xml.element("TableCellRole", |xml| {
                    xml.plain("rowIndex", row);
                    xml.plain("columnIndex", columns.start);
                    xml.plain("colSpan", columns.len());
                });
            });
        }
        for (nth, line) in block.lines.iter().enumerate() {
            text_line(xml, line, &format!("{id}_l{nth}"), to_image);
        }
        readings(xml, block, to_image.page);
    });
}

/// A cell across a fold-out's seam shows its own words on each half, and the rest on the left one.
fn readings(xml: &mut Writer, block: &PlacedCell, page: &Page) {
    let cell = block.cell;
    let shown = match cell.origins.len() {
        1 => without_markup(&cell.text),
        _ => joined(block.lines.iter().map(PlacedLine::text), "\n"),
    };
    if cell.origins.first().and_then(|origin| origin.page()) != Some(page.number) {
        return text_equiv(xml, &shown, &shown, None, Some(1));
    }
    text_equiv(xml, &shown, &cell.text, cell.confidence, Some(1));
    for (index, other) in (2..).zip(&cell.alternatives) {
        let (shown, confidence) = (without_markup(&other.text), Some(other.confidence));
        text_equiv(xml, &shown, &other.text, confidence, Some(index));
    }
}

fn text_line(xml: &mut Writer, line: &PlacedLine, id: &str, to_image: ToImage) {
    xml.element("TextLine", |xml| {
        xml.plain("id", id);
        xml.plain("index", line.number);
        coords(xml, line.rect, to_image);
        for (nth, word) in line.words.iter().enumerate() {
            xml.element("Word", |xml| {
                xml.plain("id", format!("{id}_w{nth}"));
                coords(xml, word.rect, to_image);
                let read = &word.read;
                text_equiv(xml, &word.text(), &read.text, read.confidence, None);
                if word.struck {
                    xml.element("TextStyle", |xml| xml.plain("strikethrough", true));
                }
            });
        }
        let text = line.text();
        text_equiv(xml, &text, &text, None, None);
    });
}

/// `marked` is the whole reading, with its marks for raised, lowered and struck-out characters.
fn text_equiv(
    xml: &mut Writer,
    shown: &str,
    marked: &str,
    confidence: Option<Confidence>,
    index: Option<u32>,
) {
    xml.element("TextEquiv", |xml| {
        xml.optional("conf", &confidence.map(Confidence::probability));
        if marked != shown {
            xml.plain("comments", marked);
        }
        xml.optional("index", &index);
        xml.plain_element("Unicode", shown);
    });
}
