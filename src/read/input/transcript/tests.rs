use proptest::prelude::*;

use super::*;

/// Each row as its line number and its cells, parted by `|`.
fn rows(sheet: &Sheet) -> Vec<String> {
    let row = |row: &Row| {
        let line = row.cells.first().and_then(|cell| cell.origins[0].line());
        let texts: Vec<&str> = row.cells.iter().map(|cell| cell.text.as_str()).collect();
        line.map_or(String::new(), |line| {
            format!("{}:{}", line.0, texts.join("|"))
        })
    };
    sheet.rows.iter().map(row).collect()
}

#[track_caller]
fn check(text: &str, expected: &[&str], ambiguous: &[u32]) {
    let transcript = Transcript::parse(text.as_bytes()).unwrap();
    assert_eq!(rows(&transcript.sheet), expected);
    let lines: Vec<u32> = transcript.ambiguous.iter().map(|line| line.0).collect();
    assert_eq!(lines, ambiguous);
}

#[track_caller]
fn check_refused(bytes: &[u8], cause: &str) {
    let error = Transcript::parse(bytes).err().unwrap().to_string();
    assert!(error.contains(cause), "{error}");
}

#[test]
fn tabs_part_cells_and_empty_ones_are_kept() {
    check(
        "# Post T\n\n1\tveld 8 ^o\t\t<u>3</u>\t\n",
        &["1:# Post T", "", "3:1|veld 8 ^o||<u>3</u>|"],
        &[],
    );
}

#[test]
fn spaces_accents_and_invisible_characters_get_one_spelling() {
    check(
        "1\tge\u{ad}i\u{308}soleerd\u{a0}„spoor”\u{200b}\r",
        &["1:1|geïsoleerd „spoor”"],
        &[],
    );
}

#[test]
fn a_markdown_table_gives_the_same_rows() {
    check(
        "Post T\n| | spoor | 1 | 2 |\n|---|:--|--:|-|\n| 1 | a<br>b | 7\\|8 | |\n| - | - | - | - |",
        &["1:Post T", "2:|spoor|1|2", "4:1|a\nb|7|8|", "5:-|-|-|-"],
        &[],
    );
    check("a | b\n--- | ---\n1 | 2", &["1:a|b", "3:1|2"], &[]);
}

#[test]
fn a_spreadsheets_quotes_are_taken_off_and_the_sheets_own_are_kept() {
    check(
        "1\t\"lampje \"\"a\"\"\"\t\"3,\n4\"\t\n\n2\tveld",
        &["1:1|lampje \"a\"|3,\n4|", "", "4:2|veld"],
        &[],
    );
    check(
        "1\tlampje\t\"sp 1\"\t\"2\"",
        &["1:1|lampje|\"sp 1\"|\"2\""],
        &[],
    );
}

#[test]
fn a_spreadsheet_may_part_its_cells_with_semicolons_or_commas() {
    let expected = ["1:1|veld|3,4|", "2:2|veld||5"];
    check("1;veld;3,4;\n2;veld;;5", &expected, &[]);
    check("1,veld,\"3,4\",\n\"2\",veld,,5", &expected, &[]);
}

#[test]
fn a_lone_pipe_is_text() {
    let sheet = transcript_sheet("drie | 40^e wbl\n| kantlijn");
    assert!(sheet.rows.iter().all(|row| row.cells.len() == 1));
}

#[test]
fn an_html_table_gives_the_same_rows() {
    check(
        "<html><head><title>x</title></head><body>\n<h1>Post\nT</h1>\n<TABLE>\n\
         <tr><th rowspan=2>1<td colspan=\"2\"><b>ge&iuml;soleerd</b>\n  &amp; vrij\n\
         <tr><td>8<sup>o</sup><br/>9</td><td>&nbsp;<s>4</s></td></tr></table>\n\nslot",
        &[
            "2:Post T",
            "5:1|geïsoleerd & vrij|",
            "7:|8<sup>o</sup>\n9|~~4~~",
            "",
            "9:slot",
        ],
        &[],
    );
}

#[test]
fn rows_on_one_line_have_cells_of_their_own() {
    let sheet = transcript_sheet("<table><tr><td>a</td></tr><tr><td>b</td></tr></table>");
    assert_ne!(
        sheet.rows[0].cells[0].origins,
        sheet.rows[1].cells[0].origins
    );
}

#[test]
fn tabs_of_a_fixed_width_leave_no_doubt() {
    check(
        "1    veld    3    4    \n2    veld        5    II",
        &["1:1|veld|3|4|", "2:2|veld||5|II"],
        &[],
    );
}

#[test]
fn tab_stops_prove_empty_cells_unless_a_single_space_hides_one() {
    check(
        "1       veld    3       4\n2       veld            5\n3       venster 6       7",
        &["1:1|veld|3|4", "2:2|veld||5", "3:3|venster 6|7"],
        &[3],
    );
}

#[test]
fn a_short_row_among_free_spaces_is_ambiguous() {
    check(
        "1  veld   3     4\n2  veld       5\n3  lampje dooft",
        &["1:1|veld|3|4", "2:2|veld|5", "3:3|lampje dooft"],
        &[2],
    );
}

#[test]
fn where_tabs_became_single_spaces_each_row_with_values_is_ambiguous() {
    check(
        "1 veld 3 4 \n2 veld  5 \n3 lampje dooft   ",
        &["1:1|veld 3 4", "2:2|veld|5", "3:3|lampje dooft"],
        &[1, 2],
    );
}

#[test]
fn a_row_that_alone_has_lost_its_tabs_is_ambiguous() {
    check(
        "1\tveld\t3\t4\n2 veld  5\nUitleg\n1 Zie blad 2",
        &["1:1|veld|3|4", "2:2|veld|5", "3:Uitleg", "4:1 Zie blad 2"],
        &[2],
    );
}

#[test]
fn paragraphs_are_kept_only_in_a_cell_that_fills_its_row() {
    check(
        "<table><tr><td><p>1</p><td><p>2,</p><p>3</p>\n<tr><td><p>a</p><p>b</p><td></table>",
        &["1:1|2,\n3", "2:<p>a</p>\n<p>b</p>|"],
        &[],
    );
}

#[test]
fn prose_without_tabs_raises_no_doubt() {
    let prose = "Sein 4 staat bij km 3.  Het toont stop.";
    check(
        &format!("{prose}\n\n1. Brug 2 is dicht."),
        &[&format!("1:{prose}"), "", "3:1. Brug 2 is dicht."],
        &[],
    );
}

#[test]
fn what_is_not_a_transcript_is_refused() {
    check_refused(b"\xef\xbb\xbf \r\n", "empty");
    check_refused(&(0..=255).collect::<Vec<u8>>(), "binary data");
    check_refused(b"\xff\xfea\0b", "cut off");
    check_refused(
        format!("a\n{}", "b".repeat(20_001)).as_bytes(),
        "line 2 is too long",
    );
    check_refused("a\n".repeat(200_001).as_bytes(), "too many lines");
    let wide = format!("<table>{}", "<tr><td colspan=100>".repeat(10_001));
    check_refused(wide.as_bytes(), "too many cells");
}

fn table() -> impl Strategy<Value = Vec<Vec<String>>> {
    let cell = "([a-zA-Z0-9éï°—“”,.]{1,6}( [a-z0-9]{1,4}){0,2})?";
    prop::collection::vec(prop::collection::vec(cell, 3), 1..6).prop_map(|mut rows| {
        for (number, row) in rows.iter_mut().enumerate() {
            row.insert(0, number.to_string());
        }
        rows
    })
}

fn written(table: &[Vec<String>], [open, between, close]: [&str; 3]) -> String {
    table
        .iter()
        .map(|row| format!("{open}{}{close}", row.join(between)))
        .collect()
}

proptest! {
    #![proptest_config(crate::domain::seeded(128, 1))]

    #[test]
    fn every_way_of_saving_a_table_reads_the_same(table in table()) {
        use unicode_normalization::UnicodeNormalization;
        let plain = written(&table, ["", "\t", "\n"]);
        let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
            mark.encode_utf16().chain(plain.encode_utf16()).flat_map(bytes).collect()
        };
        let variants = [
            format!("\u{feff}{plain}").into_bytes(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            encoding_rs::WINDOWS_1252.encode(&plain).0.into_owned(),
            plain.replace('\n', "\r\n").into_bytes(),
            plain.replace('\n', "\r").into_bytes(),
            plain.replace(' ', "\u{a0}").into_bytes(),
            plain.nfd().collect::<String>().into_bytes(),
            written(&table, ["| ", " | ", " |\n"]).into_bytes(),
            format!("<table>{}", written(&table, ["<tr><td>", "<td>", "\n"])).into_bytes(),
        ];
        let expected = transcript_sheet(&plain);
        prop_assert_eq!(expected.rows.len(), table.len());
        for (index, variant) in variants.iter().enumerate() {
            prop_assert_eq!(&Transcript::parse(variant).unwrap().sheet, &expected, "{}", index);
        }
    }

    #[test]
    fn expanded_tabs_are_recovered_or_doubted(table in table(), width in prop::sample::select(&[4, 8][..])) {
        let complete = ["0", "a", "b", "c"].map(String::from).to_vec();
        let table: Vec<_> = table.into_iter().flat_map(|row| [complete.clone(), row]).collect();
        let plain = written(&table, ["", "\t", "\n"]);
        let expand = |row: &Vec<String>| row[1..].iter().fold(row[0].clone(), |line, cell| {
            format!("{line}{}{cell}", " ".repeat(width - line.chars().count() % width))
        });
        let spaced: Vec<String> = table.iter().map(expand).collect();
        let read = Transcript::parse(spaced.join("\n").as_bytes()).unwrap();
        let expected = transcript_sheet(&plain);
        for (line, (read_row, row)) in (1..).zip(read.sheet.rows.iter().zip(&expected.rows)) {
            let numbers = |row: &Row| -> Vec<(usize, String)> {
                let texts = row.cells.iter().map(|cell| cell.text.clone()).enumerate();
                texts.filter(|(_, text)| text.contains(|c: char| c.is_ascii_digit())).collect()
            };
            prop_assert!(numbers(read_row) == numbers(row) || read.ambiguous.contains(&LineNo(line)));
        }
    }

    #[test]
    fn any_text_gives_distinct_origins_on_its_own_lines(
        text in "(<table>|</table>|<tr>|<td rowspan=3>|<td colspan=2>|<p>|<|&#10;|&|[|\t\n\r é1\"-]|  ){0,40}",
    ) {
        if let Ok(transcript) = Transcript::parse(text.as_bytes()) {
            let cells = transcript.sheet.rows.iter().flat_map(|row| &row.cells);
            let origins: Vec<Origin> = cells.map(|cell| cell.origins[0]).collect();
            prop_assert!(origins.is_sorted_by(|a, b| a < b));
            let lines = transcript.text.lines().count() as u32;
            prop_assert!(origins.iter().all(|origin| origin.line().unwrap().0 <= lines));
        }
    }
}

#[test]
fn html_is_read_as_its_standard_says() {
    check(
        "<script>a('<td>')</script><!-- <tr>\n --><table><tr><td title='a>b'>&#150;<td>&minus;\
         <td>&amp;lt; &ijlig; 3 < 4<td>ge&iumlsoleerd</table>",
        &["2:–|−|&lt; ĳ 3 < 4|geïsoleerd"],
        &[],
    );
}

#[test]
fn a_csv_file_keeps_its_rows_and_tells_what_a_spreadsheet_changed() {
    let text = "Station Drielo;;\n\n1;\"a \"\"b\"\"\nc\";3, 4\n2;<u>x</u> | y;7.1\n";
    let table = TableText::of_csv(text.as_bytes()).unwrap();
    let expected = [
        "1:Station Drielo||",
        "",
        "3:1|a \"b\"\nc|3, 4",
        "4:2|<u>x</u> | y|7.1",
    ];
    check(&table.html, &expected, &[]);
    let line = LineNo(4);
    assert_eq!(table.converted, [Origin::Transcript { line, cell: 3 }]);
}
