//! ALTO, versions 1 to 4.

use std::collections::HashMap;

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
    let declared = root.outermost(&|element| element.name == "textstyle");
    let fonts: Fonts = (declared.into_iter())
        .filter_map(|it| {
            Some((
                it.attribute("id")?,
                it.attribute("fontstyle").unwrap_or_default(),
            ))
        })
        .collect();
    let ocr_page = |page: &XmlTag| {
        let mut blocks = Vec::new();
        collect(page, None, (&fonts, ""), scale, &mut blocks);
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

/// The `FONTSTYLE` of each `TextStyle`, by its id.
type Fonts<'a> = HashMap<&'a str, &'a str>;

/// That of the text style which an element refers to, or else the one that it inherits.
fn font<'a>(element: &XmlTag, (fonts, inherited): (&Fonts<'a>, &'a str)) -> &'a str {
    let mut ids = element
        .attribute("stylerefs")
        .unwrap_or_default()
        .split(' ');
    ids.find_map(|id| fonts.get(id)).unwrap_or(&inherited)
}

fn collect<'a>(
    element: &XmlTag,
    mut table: Option<usize>,
    style: (&Fonts<'a>, &'a str),
    scale: f64,
    blocks: &mut Vec<OcrBlock>,
) {
    let style = (style.0, font(element, style));
    if element.name == "textblock" {
        let outline = outline(element, scale);
        let lines = element
            .named("textline")
            .map(|element| line(element, &outline, style, scale))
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
        .for_each(|child| collect(child, table, style, scale, blocks));
}

fn line<'a>(line: &XmlTag, block: &Outline, style: (&Fonts<'a>, &'a str), scale: f64) -> OcrLine {
    let inherited = (style.0, font(line, style));
    let whole = outline(line, scale).or(block);
    let mut pieces: Vec<OcrPiece> = Vec::new();
    for element in line.children() {
        let content = element.attribute("content").unwrap_or_default();
        let own = element.attribute("style").unwrap_or_default();
        let style =
            named_style(|name| own.contains(name) || font(element, inherited).contains(name));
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
