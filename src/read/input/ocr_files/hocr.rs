//! hOCR.

use hayro::kurbo::Size;

use super::parsed::{OcrBlock, OcrLine, OcrPage, OcrPiece, OcrText, Outline, mark_words, numbers};
use super::tree::{Node, XmlTag};
use crate::domain::origin::Confidence;
use crate::domain::styled::{Level, TextStyle};
use crate::read::input::transcript::normalise;

const LINES: [&str; 5] = [
    "ocr_line",
    "ocrx_line",
    "ocr_header",
    "ocr_caption",
    "ocr_textfloat",
];
const WORDS: [&str; 2] = ["ocrx_word", "ocr_word"];

const PARAGRAPHS: [&str; 3] = ["ocr_par", "ocr_carea", "ocrx_block"];
/// How Tesseract's `lstm_choice_mode` starts the ids of its lists of choices.
const CHOICES: [&str; 3] = ["lstm_choices", "timestep", "choice"];

pub fn read(mut root: XmlTag) -> Vec<OcrPage> {
    drop_rejected(&mut root);
    let is_page = |element: &XmlTag| has_class(element, &["ocr_page"]);
    let pages = root.outermost(&is_page);
    let ocr_page = |page: &XmlTag| {
        let mut blocks = Vec::new();
        collect(page, None, &mut blocks);
        let size = outline(page)
            .0
            .get(2)
            .map(|corner| Size::new(corner.x, corner.y));
        OcrPage {
            size: size.unwrap_or_default(),
            blocks,
            ..OcrPage::default()
        }
    };
    pages.into_iter().map(ocr_page).collect()
}

/// Takes out the readings that the engine weighed and did not choose.
fn drop_rejected(element: &mut XmlTag) {
    let has_alternatives = has_class(element, &["alternatives"])
        || element
            .child("ins")
            .is_some_and(|it| has_class(it, &["alt"]));
    let is_spelled = has_class(element, &WORDS) && !element.text().is_empty();
    element.content.retain_mut(|node| {
        let Node::Element(child) = node else {
            return true;
        };
        let id = child.attribute("id").unwrap_or_default();
        let is_choice = (has_class(child, &["ocrx_cinfo", "ocr_symbol", "ocr_glyph"])
            && (is_spelled || CHOICES.iter().any(|start| id.starts_with(start))))
            || (child.name == "del" && (has_alternatives || has_class(child, &["alt"])));
        drop_rejected(child);
        !is_choice
    });
    if has_class(element, &["alternatives"]) {
        element
            .content
            .retain(|node| matches!(node, Node::Element(_)));
    }
}

fn has_class(element: &XmlTag, names: &[&str]) -> bool {
    element
        .attribute("class")
        .is_some_and(|classes| classes.split(' ').any(|class| names.contains(&class)))
}

/// Some engines put lines in a caption, and others words.
fn is_line(element: &XmlTag) -> bool {
    has_class(element, &LINES) && !element.children().any(|child| has_class(child, &LINES))
}

fn collect(element: &XmlTag, mut table: Option<usize>, blocks: &mut Vec<OcrBlock>) {
    if element.name == "table" || has_class(element, &["ocr_table"]) {
        table = Some(blocks.len());
    }
    let is_cell = matches!(element.name.as_str(), "td" | "th");
    let lines: Vec<_> = match is_cell {
        true => element.outermost(&is_line),
        false => element.children().filter(|child| is_line(child)).collect(),
    };
    let mut lines: Vec<_> = lines.into_iter().map(line).collect();
    let holds_words = element.children().any(|child| has_class(child, &WORDS));
    if has_class(element, &PARAGRAPHS) && !is_cell && !holds_words {
        lines.extend(bare_lines(element));
    }
    if lines.is_empty() && (is_cell || holds_words) {
        lines.push(line(element));
    }
    if !lines.is_empty() {
        blocks.push(OcrBlock {
            outline: outline(element),
            lines,
            table,
            ..OcrBlock::default()
        });
    }
    if !is_cell && !holds_words {
        element
            .children()
            .filter(|child| !is_line(child))
            .for_each(|child| collect(child, table, blocks));
    }
}

/// The text that stands directly in a paragraph. Its lines share the paragraph's height.
fn bare_lines(paragraph: &XmlTag) -> Vec<OcrLine> {
    let is_part = |element: &XmlTag| {
        element
            .attribute("class")
            .is_some_and(|it| it.contains("ocr"))
    };
    let piece = |node: &Node| match node {
        Node::Text(text) => text.clone(),
        Node::Element(child) if child.name == "br" => "\n".to_owned(),
        Node::Element(child) if is_part(child) || !child.outermost(&is_part).is_empty() => {
            String::new()
        }
        Node::Element(child) if child.name == "table" => String::new(),
        Node::Element(child) => text(child, TextStyle::default()),
    };
    let whole = normalise(&paragraph.content.iter().map(piece).collect::<String>());
    let texts: Vec<&str> = whole.lines().filter(|it| !it.trim().is_empty()).collect();
    let line = |(index, text): (usize, &&str)| {
        let outline = match property(paragraph, "bbox")[..] {
            [left, top, right, bottom] => {
                let at = |index: usize| top + (bottom - top) * index as f64 / texts.len() as f64;
                Outline::upright(left, at(index), right, at(index + 1))
            }
            _ => Outline::default(),
        };
        let reading = OcrText {
            text: text.trim().to_owned(),
            confidence: None,
        };
        OcrLine {
            pieces: vec![OcrPiece { outline, reading }],
            ..OcrLine::default()
        }
    };
    texts.iter().enumerate().map(line).collect()
}

fn line(line: &XmlTag) -> OcrLine {
    let piece = |element: &XmlTag| {
        let confidence = property(element, "x_wconf")
            .first()
            .map(|&percent| Confidence::from_probability(percent as f32 / 100.0));
        let text = normalise(&text(element, TextStyle::default()));
        OcrPiece {
            outline: outline(element),
            reading: OcrText { text, confidence },
        }
    };
    let mut pieces: Vec<_> = line
        .outermost(&|element| has_class(element, &WORDS))
        .into_iter()
        .map(piece)
        .collect();
    let has_bare_text = line.text().contains(char::is_alphanumeric);
    if pieces.is_empty() || has_bare_text || pieces.iter().any(|word| word.outline.0.is_empty()) {
        pieces = vec![piece(line)];
    }
    OcrLine {
        pieces,
        ..OcrLine::default()
    }
}

fn text(element: &XmlTag, mut style: TextStyle) -> String {
    match element.name.as_str() {
        "sup" => style.level = Level::Raised,
        "sub" if style.level == Level::Base => style.level = Level::Lowered,
        "del" | "s" | "strike" => style.struck = true,
        _ => {}
    }
    // Tesseract can give each character a span of its own, followed by those that it rejected.
    let spelled_out = element
        .children()
        .any(|child| !property(child, "x_bboxes").is_empty());
    let piece = |node: &Node| match node {
        Node::Element(child) if !spelled_out || !property(child, "x_bboxes").is_empty() => {
            text(child, style)
        }
        Node::Text(text) if !spelled_out => mark_words(style, text),
        _ => String::new(),
    };
    element.content.iter().map(piece).collect()
}

/// The numbers of one property in `title="bbox 1 2 3 4; x_wconf 90"`.
fn property(element: &XmlTag, name: &str) -> Vec<f64> {
    let mut properties = element.attribute("title").unwrap_or_default().split(';');
    let values =
        properties.find_map(|property| property.trim().strip_prefix(name)?.strip_prefix(' '));
    numbers(values.unwrap_or_default())
}

fn outline(element: &XmlTag) -> Outline {
    match property(element, "bbox")[..] {
        [left, top, right, bottom] => Outline::upright(left, top, right, bottom),
        _ => Outline::default(),
    }
}
