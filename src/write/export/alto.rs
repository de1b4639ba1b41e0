//! ALTO 4. A table is a composed block, with a text block for each cell.

use super::element::Element;
use super::regions::{Block, Line, Region, ToImage, regions};
use super::{Image, SOFTWARE, SOFTWARE_VERSION};
use crate::domain::origin::{Confidence, Page, Rect};
use crate::domain::sheet::Sheet;

const NAMESPACE: &str = "http://www.loc.gov/standards/alto/ns-v4#";

pub fn alto_xml(sheet: &Sheet, page: &Page, image: &Image) -> String {
    let to_image = ToImage { page, image };
    let software = Element::new("processingSoftware")
        .child(Element::with_text("softwareName", SOFTWARE))
        .child(Element::with_text("softwareVersion", SOFTWARE_VERSION));
    let description = Element::new("Description")
        .child(Element::with_text("MeasurementUnit", "pixel"))
        .child(
            Element::new("sourceImageInformation")
                .child(Element::with_text("fileName", &image.name)),
        )
        .child(
            Element::new("Processing")
                .attribute("ID", "reading")
                .child(software),
        );
    let regions = regions(sheet, page);
    let blocks = regions.iter().enumerate().map(|(index, region)| {
        let id = format!("r{index}");
        match region {
            Region::Paragraph(block) => text_block(block, &id, to_image),
            Region::Table(table) => {
                let cells = table.rows.iter().flatten().enumerate();
                block("ComposedBlock", &id, table.rect, to_image)
                    .attribute("TYPE", "table")
                    .children(
                        cells.map(|(nth, cell)| text_block(cell, &format!("{id}_{nth}"), to_image)),
                    )
            }
        }
    });
    let whole = Rect {
        x: 0,
        y: 0,
        width: image.width,
        height: image.height,
    };
    let page = Element::new("Page")
        .attribute("ID", "page")
        .attribute("PHYSICAL_IMG_NR", page.number.0)
        .attribute("WIDTH", image.width)
        .attribute("HEIGHT", image.height)
        .attribute("PAGECLASS", page.kind)
        .child(positioned("PrintSpace", whole).children(blocks));
    Element::new("alto")
        .attribute("xmlns", NAMESPACE)
        .attribute("SCHEMAVERSION", "4.4")
        .children([description, Element::new("Layout").child(page)])
        .into_document()
}

fn positioned(name: &'static str, rect: Rect) -> Element {
    Element::new(name)
        .attribute("HPOS", rect.x)
        .attribute("VPOS", rect.y)
        .attribute("WIDTH", rect.width)
        .attribute("HEIGHT", rect.height)
}

/// ALTO's boxes are upright, so on a skewed page they are larger than the text.
fn boxed(name: &'static str, rect: Rect, to_image: ToImage) -> Element {
    let corners = to_image.pixels(rect).map(|(x, y)| Rect {
        x,
        y,
        width: 0,
        height: 0,
    });
    positioned(name, corners.into_iter().fold(corners[0], Rect::union))
}

fn block(name: &'static str, id: &str, rect: Rect, to_image: ToImage) -> Element {
    let polygon = Element::new("Polygon").attribute("POINTS", to_image.polygon(rect));
    boxed(name, rect, to_image)
        .attribute("ID", id)
        .attribute("ROTATION", to_image.rotation())
        .child(Element::new("Shape").child(polygon))
}

fn text_block(cell: &Block, id: &str, to_image: ToImage) -> Element {
    block("TextBlock", id, cell.rect, to_image)
        .children(cell.lines.iter().map(|line| text_line(line, to_image)))
}

fn text_line(line: &Line, to_image: ToImage) -> Element {
    let strings = line.words.iter().flat_map(|word| {
        let string = boxed("String", word.rect, to_image)
            .attribute("CONTENT", word.text())
            .optional("WC", word.read.confidence.map(Confidence::probability))
            .optional("STYLE", word.struck.then_some("strikethrough"));
        [Element::new("SP"), string]
    });
    boxed("TextLine", line.rect, to_image).children(strings.skip(1))
}
