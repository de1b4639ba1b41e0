//! Small ZIP, Word and Excel files for tests.

use std::io::{Cursor, Write};

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        let options = zip::write::SimpleFileOptions::default();
        zip.start_file(*name, options).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The style `Gone` is struck out, and list 1 counts from 4.
pub fn docx(body: &str) -> Vec<u8> {
    let styles = "<styles><style styleId='Old'><rPr><strike/></rPr></style>\
        <style styleId='Gone'><basedOn val='Old'/></style></styles>";
    let numbering = "<numbering><abstractNum abstractNumId='7'><lvl ilvl='0'><start val='4'/>\
        <numFmt val='decimal'/><lvlText val='%1'/></lvl></abstractNum>\
        <num numId='1'><abstractNumId val='7'/></num></numbering>";
    let body = format!("<document><body>{body}</body></document>");
    zip(&[
        ("word/document.xml", body.as_bytes()),
        ("word/styles.xml", styles.as_bytes()),
        ("word/numbering.xml", numbering.as_bytes()),
    ])
}

/// Format 1 is a date and 2 is struck out. The shared string 0 is `8` with a raised `o`.
pub fn xlsx(sheet: &str) -> Vec<u8> {
    let styles = "<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf/>\
        <xf numFmtId='16'/><xf fontId='1'/></cellXfs></styleSheet>";
    let strings = "<sst><si><r><t>8</t></r>\
        <r><rPr><vertAlign val='superscript'/></rPr><t>o</t></r></si></sst>";
    let links = b"<Relationships><Relationship Id='a' Target='worksheets/s.xml'/></Relationships>";
    let sheet = format!("<worksheet>{sheet}</worksheet>");
    zip(&[
        (
            "xl/workbook.xml",
            b"<workbook><sheets><sheet id='a'/></sheets></workbook>",
        ),
        ("xl/_rels/workbook.xml.rels", links),
        ("xl/styles.xml", styles.as_bytes()),
        ("xl/sharedStrings.xml", strings.as_bytes()),
        ("xl/worksheets/s.xml", sheet.as_bytes()),
    ])
}
