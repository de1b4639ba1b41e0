//! ALTO 4. A table is a composed block, with a text block for each cell.

use super::regions::{PageRegion, PlacedCell, PlacedLine, ToImage, regions};
use super::{Image, SOFTWARE, SOFTWARE_VERSION};
use crate::domain::origin::{Confidence, Page, Rect};
use crate::domain::sheet::Sheet;
use crate::write::xml::Writer;

const NAMESPACE: &str = "http://www.loc.gov/standards/alto/ns-v4#";

pub fn alto_xml(sheet: &Sheet, page: &Page, image: &Image) -> String {
    let to_image = ToImage { page, image };
    Writer::document("alto", |xml| {
        xml.plain("xmlns", NAMESPACE);
        xml.plain("SCHEMAVERSION", "4.4");
        xml.element("Description", |xml| description(xml, image));
        xml.element("Layout", |xml| {
            xml.element("Page", |xml| {
                xml.plain("ID", "page");
                xml.plain("PHYSICAL_IMG_NR", page.number.0);
                xml.plain("WIDTH", image.width);
                xml.plain("HEIGHT", image.height);
                xml.plain("PAGECLASS", page.kind);
                xml.element("PrintSpace", |xml| print_space(xml, sheet, to_image));
            });
        });
    })
}

fn description(xml: &mut Writer, image: &Image) {
    xml.plain_element("MeasurementUnit", "pixel");
    xml.element("sourceImageInformation", |xml| {
        xml.plain_element("fileName", &image.name)
    });
    xml.element("Processing", |xml| {
        xml.plain("ID", "reading");
        xml.element("processingSoftware", |xml| {
            xml.plain_element("softwareName", SOFTWARE);
            xml.plain_element("softwareVersion", SOFTWARE_VERSION);
        });
    });
}

fn print_space(xml: &mut Writer, sheet: &Sheet, to_image: ToImage) {
    position(xml, 0, 0, to_image.image.width, to_image.image.height);
    for (index, region) in regions(sheet, to_image.page).iter().enumerate() {
        let id = format!("r{index}");
        match region {
            PageRegion::Paragraph(cell) => text_block(xml, cell, &id, to_image),
            PageRegion::Table(table) => xml.element("ComposedBlock", |xml| {
                block(xml, &id, table.rect, to_image);
                xml.plain("TYPE", "table");
                shape(xml, table.rect, to_image);
                for (nth, cell) in table.rows.iter().flatten().enumerate() {
                    text_block(xml, cell, &format!("{id}_{nth}"), to_image);
                }
            }),
        }
    }
}

fn position(xml: &mut Writer, x: u32, y: u32, width: u32, height: u32) {
    xml.plain("HPOS", x);
    xml.plain("VPOS", y);
    xml.plain("WIDTH", width);
    xml.plain("HEIGHT", height);
}

/// ALTO's boxes are upright, so on a skewed page they are larger than the text.
fn upright_box(xml: &mut Writer, rect: Rect, to_image: ToImage) {
    let corners = to_image.pixels(rect).map(|(x, y)| Rect {
        x,
        y,
        width: 0,
        height: 0,
    });
    let around = corners.into_iter().fold(corners[0], Rect::union);
    position(xml, around.x, around.y, around.width, around.height);
}

fn block(xml: &mut Writer, id: &str, rect: Rect, to_image: ToImage) {
    upright_box(xml, rect, to_image);
    xml.plain("ID", id);
    xml.plain("ROTATION", to_image.rotation());
}

fn shape(xml: &mut Writer, rect: Rect, to_image: ToImage) {
    xml.element("Shape", |xml| {
        xml.element("Polygon", |xml| xml.plain("POINTS", to_image.polygon(rect)));
    });
}

fn text_block(xml: &mut Writer, cell: &PlacedCell, id: &str, to_image: ToImage) {
    xml.element("TextBlock", |xml| {
        block(xml, id, cell.rect, to_image);
        shape(xml, cell.rect, to_image);
        for line in &cell.lines {
            xml.element("TextLine", |xml| text_line(xml, line, to_image));
        }
    });
}

fn text_line(xml: &mut Writer, line: &PlacedLine, to_image: ToImage) {
    upright_box(xml, line.rect, to_image);
    for (nth, word) in line.words.iter().enumerate() {
        if nth > 0 {
            xml.element("SP", |_| {});
        }
        xml.element("String", |xml| {
            upright_box(xml, word.rect, to_image);
            xml.plain("CONTENT", word.text());
            xml.optional("WC", &word.read.confidence.map(Confidence::probability));
            if word.struck {
                xml.plain("STYLE", "strikethrough");
            }
        });
    }
}
