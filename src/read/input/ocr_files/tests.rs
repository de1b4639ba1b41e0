use proptest::prelude::*;

use super::*;
use crate::domain::origin::{Confidence, Origin};
use crate::domain::sheet::Extent;

const PITCH: f64 = 25.0;

fn read(file: &str) -> Result<Vec<Sheet>, InputError> {
    let mut collector = SheetCollector::default();
    collector.add_file(file.as_bytes())?;
    Ok(collector.finish())
}

/// A row a line, with `|` between cells and `/` between the lines of a cell.
fn shown(file: &str) -> String {
    let sheets = read(file).unwrap();
    let rows = sheets.iter().flat_map(|sheet| &sheet.rows).map(|row| {
        let texts: Vec<_> = row
            .cells
            .iter()
            .map(|cell| cell.text.replace('\n', "/"))
            .collect();
        texts.join("|") + "\n"
    });
    rows.collect()
}

/// The hOCR of a typed page that lies at an angle.
fn typed(page: &str, degrees: f64) -> String {
    let turn = hayro::kurbo::Affine::rotate_about(degrees.to_radians(), (2000.0, 2000.0));
    let word = regex::Regex::new(r"\S+").unwrap();
    let mut lines = String::new();
    for (row, line) in page.lines().enumerate() {
        lines += "<span class='ocr_line'>";
        for word in word.find_iter(line) {
            let (x, y) = (
                1000.0 + word.start() as f64 * PITCH,
                1000.0 + row as f64 * 2.0 * PITCH,
            );
            let ink = hayro::kurbo::Rect::new(
                x + 2.0,
                y,
                x + word.len() as f64 * PITCH - 2.0,
                y + 1.2 * PITCH,
            );
            let ink = turn.transform_rect_bbox(ink).round();
            let bbox = format!("{} {} {} {}", ink.x0, ink.y0, ink.x1, ink.y1);
            lines += &format!(
                "<span class='ocrx_word' title='bbox {bbox}'>{}</span> ",
                word.as_str()
            );
        }
        lines += "</span>";
    }
    format!(
        "<html><body><div class='ocr_page' title='bbox 0 0 4000 4000'><p>{lines}</p></div></body></html>"
    )
}

#[track_caller]
fn check_grid(page: &str, expected: &str) {
    for degrees in [0.0, 1.5, -2.0, 90.0, 179.0] {
        assert_eq!(
            shown(&typed(page, degrees)),
            expected,
            "at {degrees} degrees"
        );
    }
}

const JOINT: &str = "\
Station Drielo
1    T       wekt A
van sp            1           2           3           4
2    A       legt krukje om in veld
                        6L                      6R
3    A       bedient venster 6 (wordt wit)
             bij T wordt vrij (wit) venster
                 11                      13          14
4    trein   over isolerende las voorbij sein 9A
";

#[test]
fn values_under_the_text_get_rows_of_their_own() {
    let expected = "\
Station Drielo
1|T|wekt A
van sp|1|2|3|4
2|A|legt krukje om in veld
||6L|6R
3|A|bedient venster 6 (wordt wit)/bij T wordt vrij (wit) venster
||11||13|14
4|trein|over isolerende las voorbij sein 9A
";
    check_grid(JOINT, expected);
}

#[test]
fn a_centred_value_spans_its_columns() {
    let rows = &read(&typed(JOINT, 0.0)).unwrap()[0].rows;
    let sides = |row: usize, cell: usize| match rows[row].cells[cell].extent {
        Extent::Between { left, right } => (left, right),
        Extent::Slot => panic!("no extent"),
    };
    assert_eq!(sides(4, 2), (sides(2, 1).0, sides(2, 2).1));
    assert_eq!(sides(4, 3), (sides(2, 3).0, sides(2, 4).1));
}

#[test]
fn values_beside_the_text_wrap_within_their_cells() {
    let page = "\
1  | II ontvangt wekkersein van T                           T(2)
     bij aankomst op spoor          3             4
2    niet omgelegd mag zijn    5, 6R, 7,          5
     krukje in veld            12
3    II legt krukje om             6L            6R
4    II bedient venster                   6                 T(6)
5    vrij(wit) wordt venster 18                             T(8)
";
    let expected = "\
1|II ontvangt wekkersein van T|T(2)
|bij aankomst op spoor|3|4|
2|niet omgelegd mag zijn/krukje in veld|5, 6R, 7,/12|5|
3|II legt krukje om|6L|6R|
4|II bedient venster|6|T(6)
5|vrij(wit) wordt venster 18|T(8)
";
    check_grid(page, expected);
}

#[test]
fn lists_that_nearly_touch_stay_in_their_columns() {
    let page = "\
Station Drielo
     bij vertrek van spoor     3          4          5
1    T legt handel om veld 7, 8, 9,   21, 22, 2, 31, 32, 3
                           15         23
2    T legt krukje om         6L         6R          7
3    T legt handel om         19      31, 37,       30
                                      18, 26
";
    let expected = "\
Station Drielo
|bij vertrek van spoor|3|4|5
1|T legt handel om veld|7, 8, 9,/15|21, 22, 2,/23|31, 32, 3
2|T legt krukje om|6L|6R|7
3|T legt handel om|19|31, 37,/18, 26|30
";
    check_grid(page, expected);
}

#[test]
fn prose_keeps_its_paragraphs() {
    check_grid(
        "De wissels worden ter\nplaatse omgelegd.",
        "De wissels worden ter/plaatse omgelegd.\n",
    );
}

#[test]
fn hocr_may_be_html() {
    let file = "<!DOCTYPE html><html><head><meta charset=utf-8></head><body>
        <div class=ocr_page><p><span class=ocr_line>8<sup>o</sup>&nbsp;&amp; C<sub>1</sub>
        <del>ge&iuml;soleerde las</del></span><br></div></body></html>";
    assert_eq!(shown(file), "8^o & C<sub>1</sub> ~~geïsoleerde las~~\n");
}

fn page_file(regions: &str) -> String {
    format!("<PcGts><Page imageWidth='900' imageHeight='900'>{regions}</Page></PcGts>")
}

fn coords(x: u32, y: u32, width: u32) -> String {
    format!(
        "<Coords points='{x},{y} {0},{y} {0},{1} {x},{1}'/>",
        x + width,
        y + 50
    )
}

fn text(text: &str) -> String {
    format!("<TextEquiv><Unicode>{text}</Unicode></TextEquiv>")
}

#[test]
fn transkribus_cells_keep_their_spans_and_styles() {
    let cell = |(row, column, attributes, words): (u32, u32, &str, &str)| {
        let coords = coords(
            100 * column + row,
            100 + 50 * row,
            if attributes.contains("colSpan") {
                200
            } else {
                100
            },
        );
        let style =
            "custom='readingOrder {index:0;} textStyle {offset:3; length:1; superscript:true;}'";
        format!(
            "<TableCell row='{row}' col='{column}' {attributes}>{coords}<TextLine {style}>{coords}{}</TextLine>{}</TableCell>",
            text(words),
            text("")
        )
    };
    let cells = [
        (1, 1, "", "4L"),
        (1, 2, "", "4R"),
        (0, 0, "rowSpan='2'", "1"),
        (0, 1, "colSpan='2'", "8 8o"),
    ]
    .map(cell)
    .concat();
    let title = format!(
        "<TextRegion>{}{}</TextRegion>",
        coords(0, 0, 300),
        text("Station Drielo")
    );
    let file = page_file(&format!("<TableRegion>{cells}</TableRegion>{title}"));
    assert_eq!(shown(&file), "Station Drielo\n1|8 8^o\n|4L|4R\n");
    let rows = &read(&file).unwrap()[0].rows;
    assert_eq!(
        rows[1].cells[1].extent,
        Extent::Between {
            left: 100,
            right: 301
        }
    );
    assert_eq!(
        rows[2].cells[2].extent,
        Extent::Between {
            left: 201,
            right: 301
        }
    );
}

#[test]
fn a_line_that_was_corrected_in_an_editor_wins() {
    let region = |line: &str| {
        let (coords, stale) = (
            coords(0, 0, 100),
            "<TextEquiv conf='0.4' comments='3^o'><Unicode>3o</Unicode></TextEquiv>",
        );
        let line = format!(
            "<TextLine>{coords}<Word>{coords}{stale}</Word>{}</TextLine>",
            text(line)
        );
        page_file(&format!(
            "<TextRegion custom='bvs {{row:0; left:0; right:100;}}'>{coords}{line}{stale}</TextRegion>"
        ))
    };
    assert_eq!(shown(&region("3o")), "3^o\n");
    assert_eq!(shown(&region("8o")), "8o\n");
}

/// A region that bvs wrote as `read`, if it did, with what its word, its line and itself say now.
fn three_levels(read: Option<&str>, [word, line, region]: [&str; 3]) -> String {
    let own = read.map_or(String::new(), |read| {
        format!(
            "custom='bvs {{row:0; left:0; right:9; read:{};}}'",
            letters_checksum(&format!("veld {read}"))
        )
    });
    let coords = coords(0, 0, 100);
    let struck = "<TextStyle strikethrough='true'/>";
    let words = format!(
        "<Word>{coords}{}{struck}</Word><Word>{coords}{}</Word>",
        text("veld"),
        text(word)
    );
    let [line, region] = [line, region].map(|it| text(&format!("veld {it}")));
    page_file(&format!(
        "<TextRegion {own}>{coords}<TextLine>{coords}{words}{line}</TextLine>{region}</TextRegion>"
    ))
}

#[test]
fn a_correction_counts_at_whichever_level_it_was_made() {
    let once = [["8", "3", "3"], ["3", "8", "3"], ["3", "3", "8"]];
    let twice = [["8", "8", "3"], ["3", "8", "8"]];
    let ours = once.into_iter().chain(twice).map(|it| (Some("3"), it));
    for (read, levels) in ours.chain(once.map(|it| (None, it))) {
        let file = three_levels(read, levels);
        assert_eq!(shown(&file), "~~veld~~ 8\n", "{read:?} {levels:?}");
    }
    // Without the checksum, the two that agree may also be the corrected ones.
    let sheets = read(&three_levels(None, once[0])).unwrap();
    assert_eq!(sheets[0].rows[0].cells[0].alternatives[0].text, "veld 3");
}

fn hocr_file(body: &str) -> String {
    format!("<html><head><title/></head><body><div class='ocr_page'>{body}</div></body></html>")
}

#[test]
fn what_an_engine_rejected_is_not_text() {
    let file = hocr_file(
        "<p class='ocr_par'><span class='ocr_line'><span class='ocrx_word'>veld
         <span class='ocrx_cinfo' id='lstm_choices_1'><span class='ocrx_cinfo' id='choice_1'>w</span></span></span>
         <span class='ocrx_word'>1<span class='alternatives'> <ins class='alt'>3</ins> <del class='alt'>8</del> </span>L</span>
         </span></p>",
    );
    assert_eq!(shown(&file), "veld 13L\n");
}

#[test]
fn text_may_stand_directly_in_a_paragraph() {
    let file = hocr_file(
        "<p class=ocr_par title='bbox 0 0 400 80'>Wissel 3 < 4<br>ligt <s>om</s>\
         <p class=ocr_par title='bbox 0 200 400 240'>Sein 2 &#150; stop",
    );
    assert_eq!(shown(&file), "Wissel 3 < 4/ligt ~~om~~\nSein 2 – stop\n");
}

#[test]
fn alto_styles_are_referred_to_and_inherited() {
    let file = "<alto><Styles><TextStyle ID='x' FONTSTYLE='bold strikethrough'/><TextStyle ID='n'/>
        </Styles><Layout><Page><TextBlock><TextLine STYLEREFS='para x'><String CONTENT='3'/>
        <String CONTENT='4' STYLEREFS='n'/></TextLine></TextBlock></Page></Layout></alto>";
    assert_eq!(shown(file), "~~3~~ 4\n");
}

#[test]
fn alto_lengths_become_pixels() {
    let file = "<alto><Description><MeasurementUnit>inch1200</MeasurementUnit></Description>
        <Layout><Page WIDTH='4000' HEIGHT='8000'><PrintSpace><TextBlock><TextLine>
        <String HPOS='400' VPOS='800' WIDTH='200' HEIGHT='100' CONTENT='over' WC='0.5'/><HYP/>
        </TextLine></TextBlock></PrintSpace></Page></Layout></alto>";
    let sheet = &read(file).unwrap()[0];
    let cell = &sheet.rows[0].cells[0];
    let rect = crate::domain::origin::Rect {
        x: 100,
        y: 200,
        width: 50,
        height: 25,
    };
    assert_eq!((sheet.pages[0].width, sheet.pages[0].height), (1000, 2000));
    assert_eq!(
        (cell.text.as_str(), cell.confidence),
        ("over-", Some(Confidence(500)))
    );
    assert_eq!(
        cell.origins,
        [Origin::Scan {
            page: PageNo(1),
            rect
        }]
    );
}

#[test]
fn bad_files_are_refused_with_their_cause() {
    let whole = page_file("<TextRegion/>");
    let cases = [
        (whole[..whole.len() - 8].to_owned(), "cut off"),
        (whole[..20].to_owned(), "cut off"),
        (
            format!("<!DOCTYPE PcGts [<!ENTITY other SYSTEM 'other.txt'>]>{whole}"),
            "declares entities",
        ),
        (
            page_file(&"<TextRegion>".repeat(1000)),
            "levels of nested elements",
        ),
        (
            whole.replace("<Page ", "<Page custom='bvs {version:2;}' "),
            "newer",
        ),
        ("<alto/>".to_owned(), "no page"),
    ];
    for (file, cause) in cases {
        let error = read(&file).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

proptest! {
    #![proptest_config(crate::domain::seeded(256, 1))]

    #[test]
    fn every_word_ends_up_in_one_cell(page in "(([0-9]   )?( {0,9}[a-z0-9,]{1,8}){1,8}\n){1,15}") {
        let sorted = |text: &str| {
            let mut words: Vec<_> = text.split(['|', '/', ' ', '\n']).filter(|word| !word.is_empty()).map(String::from).collect();
            words.sort();
            words
        };
        prop_assert_eq!(sorted(&shown(&typed(&page, 0.0))), sorted(&page));
    }

    #[test]
    fn any_numbers_give_cells_with_an_origin(numbers in prop::collection::vec("-?[0-9]{1,4}|1e30|NaN|", 1..40)) {
        let mut numbers = numbers.iter().cycle();
        let file = typed(JOINT, 0.0);
        let file = regex::Regex::new("[0-9]{4}").unwrap().replace_all(&file, |_: &regex::Captures| numbers.next().unwrap().clone());
        let sheets = read(&file).unwrap();
        prop_assert!(sheets[0].rows.iter().flat_map(|row| &row.cells).all(|cell| cell.origins.len() == 1));
        prop_assert!(sheets[0].pages[0].to_source.iter().all(|term| term.is_finite()));
    }
}
