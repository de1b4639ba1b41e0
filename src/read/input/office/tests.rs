use proptest::prelude::*;

use super::fixture::{docx, xlsx};
use super::*;

#[track_caller]
fn check_docx(body: &str, expected: &[&str]) {
    let rows = docx_rows(&docx(body)).unwrap();
    assert_eq!(Vec::from_iter(rows.iter().map(|it| it.join("|"))), expected);
}

#[test]
fn word_keeps_merged_cells_and_styles() {
    check_docx(
        "<p><r><t>Sta</t></r><r><t>tion</t><tab/><t>Post T</t></r></p><tbl><tr>\
         <tc><tcPr><gridSpan val='2'/></tcPr><p><r><t>5</t></r>\
         <r><rPr><vertAlign val='superscript'/></rPr><t>o</t></r></p><p><r><t>6</t></r></p></tc>\
         <tc><p><r><rPr><rStyle val='Gone'/></rPr><t>7 </t></r>\
         <r><rPr><strike val='0'/></rPr><t>8</t></r></p></tc></tr></tbl>",
        &["Station|Post T", "5<sup>o</sup>\n6||~~7~~ 8"],
    );
}

#[test]
fn tracked_changes_are_accepted_and_lists_are_numbered() {
    let numbered = "<p><pPr><numPr><numId val='1'/></numPr></pPr>";
    check_docx(
        &format!(
            "{numbered}<del><r><t>3</t></r></del><ins><r><t>9</t></r></ins></p>{numbered}</p>"
        ),
        &["4|9", "5"],
    );
}

#[test]
fn excel_tells_what_it_may_have_changed() {
    let bytes = xlsx(
        "<sheetData><row r='3'><c r='B3' t='s'><v>0</v></c><c><v>7.0999999999999996</v></c>\
         <c s='1'><v>46240</v></c><c s='2'><v>12</v></c><c><v>99</v></c><c><v>7.12</v></c></row>\
         </sheetData><mergeCells><mergeCell ref='E3:F3'/></mergeCells>",
    );
    let row = &worksheets(&bytes).unwrap()[0][0];
    let shown = |cell: &SheetCell| cell.marked.clone() + if cell.is_converted { "?" } else { "" };
    let cells: Vec<_> = row.cells.iter().map(shown).collect();
    assert_eq!(
        cells.join("|"),
        "|8<sup>o</sup>|7,1?|2026-08-06?|~~12~~||7,12"
    );
    let (number, plain) = &xlsx_rows(&bytes).unwrap()[0][0];
    assert_eq!((*number, plain[1].as_str()), (3, "8o"));
}

#[test]
fn bad_files_are_refused_with_their_cause() {
    let cause = |bytes: &[u8]| docx_rows(bytes).unwrap_err().to_string();
    assert!(cause(&docx("<p/>")[..200]).contains("not a whole ZIP"));
    assert!(cause(&docx(&"<sdt>".repeat(5000))).contains("nested"));
    assert!(cause(&xlsx("")).contains("no Word document"));
    let wide = "<row><c r='XFD1'><v>1</v></c></row>".repeat(100);
    let refused = worksheets(&xlsx(&format!("<sheetData>{wide}</sheetData>"))).err();
    assert!(refused.unwrap().to_string().contains("too many cells"));
}

proptest! {
    #![proptest_config(crate::domain::seeded(64, 1))]

    #[test]
    fn any_cell_gives_a_row_or_an_error(
        place in "[A-Zé]{0,5}[0-9]{0,11}",
        kind in "s|n|b|e|str|inlineStr",
        format in 0..4,
        stored in "-?[0-9]{1,20}|1e308|NaN|x",
    ) {
        let cell = format!("<c r='{place}' t='{kind}' s='{format}'><v>{stored}</v></c>");
        let merge = format!("<mergeCells><mergeCell ref='{place}:A1'/></mergeCells>");
        if let Ok(sheets) = worksheets(&xlsx(&format!("<sheetData><row>{cell}</row></sheetData>{merge}"))) {
            prop_assert!(sheets[0].len() <= 1);
        }
    }
}
