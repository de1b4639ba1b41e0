//! PAGE 2019. What the format has no place for stands in `custom` and `comments`, so that the file
//! reads back to the sheet that it was made from.

use super::element::Element;
use super::regions::{Block, Line, Region, Table, ToImage, regions};
use super::{Image, SOFTWARE, SOFTWARE_VERSION};
use crate::domain::origin::{Confidence, Page, PageKind, Rect};
use crate::domain::sheet::{Sheet, without_markup};

const NAMESPACE: &str = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15";
/// The schema demands a time, and equal input must give equal bytes.
const NO_TIME: &str = "1970-01-01T00:00:00Z";
/// Of what stands in `custom`.
const VERSION: u32 = 1;

pub fn page_xml(sheet: &Sheet, page: &Page, image: &Image) -> String {
    let to_image = ToImage { page, image };
    let regions = regions(sheet, page);
    let id = |index: usize| format!("r{index}");
    let references = (0..regions.len()).map(|index| {
        Element::new("RegionRefIndexed")
            .attribute("index", index)
            .attribute("regionRef", id(index))
    });
    let order = Element::new("OrderedGroup")
        .attribute("id", "order")
        .children(references);
    let elements = regions
        .iter()
        .enumerate()
        .map(|(index, region)| match region {
            Region::Paragraph(block) => text_region(block, &id(index), None, to_image),
            Region::Table(table) => table_region(table, &id(index), to_image),
        });
    let (kind, size) = (page.kind, format!("{} {}", page.width, page.height));
    let to_source = page.to_source.map(|term| term.to_string()).join(" ");
    let metadata = Element::new("Metadata")
        .child(Element::with_text(
            "Creator",
            &format!("{SOFTWARE} {SOFTWARE_VERSION}"),
        ))
        .children(["Created", "LastChange"].map(|name| Element::with_text(name, NO_TIME)));
    let page = Element::new("Page")
        .attribute("imageFilename", &image.name)
        .attribute("imageWidth", image.width)
        .attribute("imageHeight", image.height)
        .attribute("orientation", to_image.rotation())
        .attribute("type", page_type(kind))
        .attribute(
            "custom",
            format!("bvs {{version:{VERSION}; kind:{kind}; size:{size}; toSource:{to_source};}}"),
        )
        .children((!regions.is_empty()).then(|| Element::new("ReadingOrder").child(order)))
        .children(elements);
    Element::new("PcGts")
        .attribute("xmlns", NAMESPACE)
        .children([metadata, page])
        .into_document()
}

fn page_type(kind: PageKind) -> &'static str {
    match kind {
        PageKind::Cover => "front-cover",
        PageKind::Blank => "blank",
        PageKind::Drawing | PageKind::Unreadable => "other",
        PageKind::Table | PageKind::RightHalf | PageKind::Prose => "content",
    }
}

fn placed(name: &'static str, id: &str, rect: Rect, to_image: ToImage) -> Element {
    let coords = Element::new("Coords").attribute("points", to_image.polygon(rect));
    Element::new(name).attribute("id", id).child(coords)
}

fn table_region(table: &Table, id: &str, to_image: ToImage) -> Element {
    let (mut cells, mut column_count) = (Vec::new(), 0);
    for (row, blocks) in table.rows.iter().enumerate() {
        for (nth, block) in blocks.iter().enumerate() {
            let columns = table.columns(block);
            column_count = column_count.max(columns.end);
            let role = Element::new("TableCellRole")
                .attribute("rowIndex", row)
                .attribute("columnIndex", columns.start)
                .attribute("colSpan", columns.len());
            cells.push(text_region(
                block,
                &format!("{id}_{row}_{nth}"),
                Some(role),
                to_image,
            ));
        }
    }
    placed("TableRegion", id, table.rect, to_image)
        .attribute("rows", table.rows.len())
        .attribute("columns", column_count)
        .children(cells)
}

fn text_region(block: &Block, id: &str, role: Option<Element>, to_image: ToImage) -> Element {
    let (row, (left, right)) = (block.row, block.sides());
    let readings = readings(block, to_image.page);
    placed("TextRegion", id, block.rect, to_image)
        .attribute(
            "custom",
            format!("bvs {{row:{row}; left:{left}; right:{right};}}"),
        )
        .children(role.map(|role| Element::new("Roles").child(role)))
        .children(
            block
                .lines
                .iter()
                .enumerate()
                .map(|(nth, line)| text_line(line, &format!("{id}_l{nth}"), to_image)),
        )
        .children(
            (1..)
                .zip(readings)
                .map(|(index, reading)| reading.attribute("index", index)),
        )
}

/// A cell across a fold-out's seam shows its own words on each half, and the rest on the left one.
fn readings(block: &Block, page: &Page) -> Vec<Element> {
    let cell = block.cell;
    let shown = match cell.origins.len() {
        1 => without_markup(&cell.text),
        _ => block
            .lines
            .iter()
            .map(Line::text)
            .collect::<Vec<_>>()
            .join("\n"),
    };
    if cell.origins.first().and_then(|origin| origin.page()) != Some(page.number) {
        return vec![text_equiv(&shown, &shown, None)];
    }
    let alternatives = cell.alternatives.iter().map(|other| {
        text_equiv(
            &without_markup(&other.text),
            &other.text,
            Some(other.confidence),
        )
    });
    std::iter::once(text_equiv(&shown, &cell.text, cell.confidence))
        .chain(alternatives)
        .collect()
}

fn text_line(line: &Line, id: &str, to_image: ToImage) -> Element {
    let words = line.words.iter().enumerate().map(|(nth, word)| {
        placed("Word", &format!("{id}_w{nth}"), word.rect, to_image)
            .child(text_equiv(
                &word.text(),
                &word.read.text,
                word.read.confidence,
            ))
            .children(
                word.struck
                    .then(|| Element::new("TextStyle").attribute("strikethrough", true)),
            )
    });
    let text = line.text();
    placed("TextLine", id, line.rect, to_image)
        .attribute("index", line.number)
        .children(words)
        .child(text_equiv(&text, &text, None))
}

/// `marked` is the whole reading, with its marks for raised, lowered and struck-out characters.
fn text_equiv(shown: &str, marked: &str, confidence: Option<Confidence>) -> Element {
    Element::new("TextEquiv")
        .optional("conf", confidence.map(Confidence::probability))
        .optional("comments", (marked != shown).then_some(marked))
        .child(Element::with_text("Unicode", shown))
}
