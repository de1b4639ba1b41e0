//! ALTO, versions 1 to 4.

use hayro::kurbo::Size;

use super::parsed::{
    OcrBlock, OcrLine, OcrPage, OcrPiece, OcrText, Outline, mark_words, named_style, numbers,
};
use super::tree::XmlTag;
use crate::domain::origin::Confidence;

/// The resolution at which lengths that are not in pixels are counted.
const DPI: f64 = 300.0;

pub fn read(root: &XmlTag) -> Vec<OcrPage> {
    let unit = root
        .child("description")
        .and_then(|description| description.child("measurementunit"));
    let scale = match unit.map(XmlTag::text).as_deref() {
        Some("inch1200") => DPI / 1200.0,
        Some("mm10") => DPI / 254.0,
        _ => 1.0,
    };
    let ocr_page = |page: &XmlTag| {
        let mut blocks = Vec::new();
        collect(page, None, scale, &mut blocks);
        let side = |name| length(page, name, scale).unwrap_or_default();
        OcrPage {
            size: Size::new(side("width"), side("height")),
            blocks,
            ..OcrPage::default()
        }
    };
    root.outermost(&|element| element.name == "page")
        .into_iter()
        .map(ocr_page)
        .collect()
}

fn collect(element: &XmlTag, mut table: Option<usize>, scale: f64, blocks: &mut Vec<OcrBlock>) {
    if element.name == "textblock" {
        let outline = outline(element, scale);
        let lines = element
            .named("textline")
            .map(|element| line(element, &outline, scale))
            .collect();
        return blocks.push(OcrBlock {
            outline,
            lines,
            table,
            ..OcrBlock::default()
        });
    }
    if element
        .attribute("type")
        .is_some_and(|kind| kind.eq_ignore_ascii_case("table"))
    {
        table = Some(blocks.len());
    }
    element
        .children()
        .for_each(|child| collect(child, table, scale, blocks));
}

fn line(line: &XmlTag, block: &Outline, scale: f64) -> OcrLine {
    let whole = outline(line, scale).or(block);
    let mut pieces: Vec<OcrPiece> = Vec::new();
    for element in line.children() {
        let content = element.attribute("content").unwrap_or_default();
        let style = named_style(|name| {
            element
                .attribute("style")
                .is_some_and(|style| style.contains(name))
        });
        let (text, outline) = (mark_words(style, content), outline(element, scale));
        match (element.name.as_str(), pieces.last_mut()) {
            ("hyp", Some(last)) => last.reading.text.push('-'),
            // Without a box of its own, a word shares that of the line.
            ("string", Some(last)) if outline.0.is_empty() => {
                last.reading.text += &format!(" {text}")
            }
            ("string", _) => {
                let confidence = element.number("wc").map(Confidence::from_probability);
                pieces.push(OcrPiece {
                    outline: outline.or(&whole),
                    reading: OcrText { text, confidence },
                });
            }
            _ => {}
        }
    }
    let baseline = Outline::polygon(line.attribute("baseline").unwrap_or_default(), scale);
    OcrLine {
        number: None,
        baseline,
        pieces,
    }
}

fn length(element: &XmlTag, name: &str, scale: f64) -> Option<f64> {
    numbers(element.attribute(name)?)
        .first()
        .map(|length| length * scale)
}

fn outline(element: &XmlTag, scale: f64) -> Outline {
    let polygon = element
        .child("shape")
        .and_then(|shape| shape.child("polygon")?.attribute("points"));
    let upright = match ["hpos", "vpos", "width", "height"].map(|name| length(element, name, scale))
    {
        [Some(x), Some(y), Some(width), Some(height)] => {
            Outline::upright(x, y, x + width, y + height)
        }
        _ => Outline::default(),
    };
    Outline::polygon(polygon.unwrap_or_default(), scale).or(&upright)
}
