//! PAGE, with cells as in the 2019 schema or as Transkribus writes them.

use std::collections::HashMap;
use std::ops::Range;

use hayro::kurbo::Size;

use super::levels::{LineLevels, letters_checksum, settle};
use super::parsed::{
    GridSpan, OcrBlock, OcrLine, OcrPage, OcrPiece, OcrText, Outline, SheetPlace, mark_words,
    named_style, numbers,
};
use super::tree::XmlTag;
use crate::domain::origin::Confidence;
use crate::domain::styled::TextStyle;
use crate::domain::styled::without_markup;
use crate::read::input::InputError;

/// The newest form of our own `custom` attributes that we know.
const VERSION: u32 = 1;
/// Larger spans than this are nonsense.
const LARGEST_SPAN: usize = 100;

pub fn read(root: &XmlTag) -> Result<Vec<OcrPage>, InputError> {
    root.named("page").map(ocr_page).collect()
}

fn ocr_page(page: &XmlTag) -> Result<OcrPage, InputError> {
    let ours = |key| custom(page, "bvs").find_map(|entries| entry(entries, key));
    if let Some(version) = ours("version")
        .filter(|version| !version.parse().is_ok_and(|version: u32| version <= VERSION))
    {
        return Err(InputError::Newer(version.to_owned()));
    }
    let straightened = || {
        let [width, height] = numbers(ours("size")?).try_into().ok()?;
        let to_source: [f64; 6] = numbers(ours("toSource")?).try_into().ok()?;
        Some((Size::new(width, height), to_source.map(|term| term as f32)))
    };
    let side = |name| page.number(name).unwrap_or_default();
    let mut blocks = Vec::new();
    for region in in_reading_order(page) {
        collect(region, None, &mut blocks);
    }
    Ok(OcrPage {
        size: Size::new(side("imagewidth"), side("imageheight")),
        blocks,
        kind: ours("kind").and_then(|kind| kind.parse().ok()),
        straightened: straightened(),
        rules: None,
    })
}

fn in_reading_order(page: &XmlTag) -> Vec<&XmlTag> {
    fn rank<'a>(group: &'a XmlTag, ranks: &mut HashMap<&'a str, usize>) {
        let mut members: Vec<_> = group.children().collect();
        members.sort_by_key(|member| member.number::<i64>("index"));
        for member in members {
            let next = ranks.len();
            ranks.extend(member.attribute("regionref").map(|id| (id, next)));
            rank(member, ranks);
        }
    }
    let mut ranks = HashMap::new();
    page.named("readingorder")
        .for_each(|order| rank(order, &mut ranks));
    let mut regions: Vec<_> = page.children().collect();
    regions.sort_by_key(|region| {
        region
            .attribute("id")
            .and_then(|id| ranks.get(id))
            .map_or(usize::MAX, |&rank| rank)
    });
    regions
}

fn collect(region: &XmlTag, mut table: Option<usize>, blocks: &mut Vec<OcrBlock>) {
    match region.name.as_str() {
        "tableregion" => table = Some(blocks.len()),
        // A cell may hold its text in regions of its own.
        "textregion" | "tablecell"
            if slot(region).is_some() || region.child("textregion").is_none() =>
        {
            let lines = region.outermost(&|element| element.name == "textline");
            return blocks.push(block(region, lines, table));
        }
        _ if region.child("textline").is_some() => {
            blocks.push(block(region, region.named("textline").collect(), table))
        }
        _ => {}
    }
    region
        .children()
        .for_each(|child| collect(child, table, blocks));
}

fn block(region: &XmlTag, lines: Vec<&XmlTag>, table: Option<usize>) -> OcrBlock {
    let outline = outline(region, "coords");
    let place = |entries| {
        let number = |key| entry(entries, key)?.parse::<u32>().ok();
        Some(SheetPlace {
            row: number("row")? as usize,
            left: number("left")?,
            right: number("right")?,
        })
    };
    let lines = lines.into_iter().map(|it| line(it, &outline)).collect();
    let mut readings = readings(region);
    let equivalents = region.named("textequiv");
    let first = equivalents.min_by_key(|it| it.number::<u32>("index"));
    let shown = first.and_then(|it| it.child("unicode")).map(XmlTag::text);
    let is_ours = custom(region, "bvs").next().is_some();
    let as_written = custom(region, "bvs").find_map(|entries| entry(entries, "read"));
    // Transkribus makes a region's text of its lines, so their agreeing says nothing.
    let is_derived = !is_ours && custom(region, "readingOrder").next().is_some();
    let shown = shown.filter(|text| !is_derived && (as_written.is_some() || !text.is_empty()));
    let (lines, rivals) = settle(lines, shown.as_deref(), as_written, &outline);
    let pieces = lines.iter().flat_map(|line| &line.pieces);
    let settled = Vec::from_iter(pieces.map(|it| it.reading.text.as_str())).join(" ");
    let is_corrected =
        !lines.is_empty() && as_written.is_some_and(|it| it != letters_checksum(&settled));
    if is_corrected || !rivals.is_empty() {
        readings = rivals;
    }
    OcrBlock {
        lines,
        outline,
        readings,
        table,
        slot: slot(region),
        place: custom(region, "bvs").find_map(place),
    }
}

fn slot(region: &XmlTag) -> Option<GridSpan> {
    let (cell, row, column) = match region
        .child("roles")
        .and_then(|roles| roles.child("tablecellrole"))
    {
        Some(role) => (role, "rowindex", "columnindex"),
        None => (region, "row", "col"),
    };
    let range = |start, span| -> Option<Range<usize>> {
        let start = usize::from(cell.number::<u16>(start)?);
        Some(start..start + cell.number(span).unwrap_or(1).clamp(1, LARGEST_SPAN))
    };
    Some(GridSpan {
        rows: range(row, "rowspan")?,
        columns: range(column, "colspan")?,
    })
}

fn line(line: &XmlTag, region: &Outline) -> LineLevels {
    let piece = |element: &XmlTag| {
        let mut reading = readings(element).into_iter().next()?;
        reading.text = styled(&reading.text, element);
        Some(OcrPiece {
            outline: outline(element, "coords").or(region),
            reading,
        })
    };
    LineLevels {
        whole: piece(line),
        words: OcrLine {
            number: line.number("index"),
            baseline: outline(line, "baseline"),
            pieces: line.named("word").filter_map(piece).collect(),
        },
    }
}

fn readings(element: &XmlTag) -> Vec<OcrText> {
    let mut equivalents: Vec<_> = element.named("textequiv").collect();
    equivalents.sort_by_key(|equivalent| equivalent.number::<u32>("index"));
    let is_our_cell = custom(element, "bvs").next().is_some();
    let reading = |equivalent: &XmlTag| {
        let shown = equivalent.child("unicode")?.text();
        // A cell's reading is held against its lines later, when a fold-out's halves are joined.
        let fits = |marked: &&str| is_our_cell || without_markup(marked) == shown;
        let text = equivalent
            .attribute("comments")
            .filter(fits)
            .map_or_else(|| shown.clone(), str::to_owned);
        let confidence = equivalent.number("conf").map(Confidence::from_probability);
        (is_our_cell || !text.is_empty()).then_some(OcrText { text, confidence })
    };
    equivalents.into_iter().filter_map(reading).collect()
}

/// Applies `<TextStyle>`, and Transkribus's `textStyle {offset:1; length:1; superscript:true;}`.
fn styled(text: &str, element: &XmlTag) -> String {
    if without_markup(text) != text {
        return text.to_owned();
    }
    let whole = named_style(|name| {
        element
            .child("textstyle")
            .and_then(|style| style.attribute(name))
            == Some("true")
    });
    let mut characters: Vec<_> = text.chars().map(|character| (character, whole)).collect();
    for entries in custom(element, "textStyle").take(LARGEST_SPAN) {
        let [offset, length] = ["offset", "length"].map(|key| {
            entry(entries, key)
                .and_then(|number| number.parse().ok())
                .unwrap_or(0)
        });
        for (_, style) in characters.iter_mut().skip(offset).take(length) {
            *style = named_style(|name| entry(entries, name) == Some("true"));
        }
    }
    let mark = |run: &[(char, TextStyle)]| {
        mark_words(
            run[0].1,
            &run.iter()
                .map(|(character, _)| character)
                .collect::<String>(),
        )
    };
    characters.chunk_by(|a, b| a.1 == b.1).map(mark).collect()
}

fn outline(element: &XmlTag, name: &'static str) -> Outline {
    let Some(shape) = element.child(name) else {
        return Outline::default();
    };
    // Before 2013 each point was an element.
    let point = |point: &XmlTag| {
        Some(format!(
            "{},{} ",
            point.attribute("x")?,
            point.attribute("y")?
        ))
    };
    let points = shape.attribute("points").map_or_else(
        || shape.children().filter_map(point).collect(),
        str::to_owned,
    );
    Outline::polygon(&points, 1.0)
}

/// What stands between the braces of each `group {key:value;}` in the `custom` attribute.
fn custom<'a>(element: &'a XmlTag, group: &'a str) -> impl Iterator<Item = &'a str> {
    let groups = element.attribute("custom").unwrap_or_default().split('}');
    groups.filter_map(move |one| {
        one.split_once('{')
            .filter(|(name, _)| name.trim() == group)
            .map(|(_, entries)| entries)
    })
}

fn entry<'a>(entries: &'a str, key: &str) -> Option<&'a str> {
    let mut pairs = entries.split(';').filter_map(|entry| entry.split_once(':'));
    pairs
        .find(|(name, _)| name.trim() == key)
        .map(|(_, value)| value.trim())
}
