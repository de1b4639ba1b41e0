//! One small sheet, ruled in many ways.

use proptest::prelude::*;

use super::{check, read, row, unaccounted};
use crate::domain::origin::{Origin, PageNo, Rect};
use crate::domain::regulation::{Regulation, Role};
use crate::domain::sheet::{Extent, Sheet};
use crate::interpret::reconstruct;
use crate::read::input::transcript_sheet;

const TITLE: &str = "Station Zandvoorde\nvan Oosterzand op de sporen 71 en 72\n";
/// Label, actor, sentence, the two tracks, partner and remark.
const STEPS: [[&str; 7]; 5] = [
    ["1", "Post K", "wekt M", "", "", "M 1", ""],
    [
        "2",
        "Post M",
        "legt handel om in veld",
        "91",
        "92, 93",
        "",
        "nagezien",
    ],
    [
        "3",
        "Post M",
        "legt krukje om in veld",
        "81L",
        "81R",
        "",
        "",
    ],
    [
        "4",
        "Post K",
        "bedient venster 85 (wordt wit)",
        "",
        "",
        "M(4)",
        "zie de tekening",
    ],
    [
        "5",
        "Post M",
        "legt krukje normaal in veld",
        "81L",
        "81R",
        "",
        "",
    ],
];
const VALUES: [&str; 5] = ["M|M", "91|92 93", "81L|81R", "85|85", "81L|81R"];
const HEADINGS: [[&str; 7]; 3] = [
    [
        "Nr",
        "Door",
        "Handeling",
        "Spoor 71",
        "Spoor 72",
        "Met",
        "Opmerkingen",
    ],
    [
        "Rang",
        "Ambtenaar",
        "Wat te doen",
        "71",
        "72",
        "Verband",
        "Diversen",
    ],
    ["", "", "", "op sp. 71", "op sp. 72", "", ""],
];

/// The transcript as a scan would give it: the same cells, with edges.
fn scanned(text: &str) -> Sheet {
    let mut sheet = transcript_sheet(&text.replace('|', "\t"));
    for (y, row) in (0..).zip(&mut sheet.rows) {
        for (x, cell) in (0..).zip(&mut row.cells) {
            let (x, y, width, height) = (x * 100, y * 10, 100, 10);
            let rect = Rect {
                x,
                y,
                width,
                height,
            };
            let (left, right) = (x, rect.right());
            cell.extent = Extent::Between { left, right };
            cell.origins = vec![Origin::Scan {
                page: PageNo(1),
                rect,
            }];
        }
    }
    sheet
}

fn doubts(regulation: &Regulation) -> Vec<String> {
    let open = regulation
        .findings
        .iter()
        .filter(|finding| finding.needs_a_look());
    open.map(|finding| finding.code.to_string()).collect()
}

fn actors(regulation: &Regulation) -> String {
    let steps = regulation
        .procedures
        .iter()
        .flat_map(|procedure| &procedure.steps);
    let actors = steps.filter_map(|step| Some(step.actions.first()?.actor.as_ref()?.as_str()));
    actors.collect::<Vec<_>>().join(" ")
}

proptest! {
    #![proptest_config(crate::domain::seeded(120, 13))]

    #[test]
    fn columns_may_stand_in_any_order_under_any_heading(
        order in Just(vec![&[0][..], &[1], &[2], &[3, 4], &[5], &[6]]).prop_shuffle(),
        headings in prop::sample::select(HEADINGS.to_vec()),
        has_labels: bool,
        is_scan: bool,
    ) {
        let order: Vec<usize> = order.concat().into_iter().filter(|&at| has_labels || at > 0).collect();
        let line = |cells: [&str; 7]| order.iter().map(|&at| cells[at]).collect::<Vec<_>>().join("|");
        let lines: Vec<_> = [headings].into_iter().chain(STEPS).map(line).collect();
        let text = format!("{TITLE}{}\nBlad 41|1966", lines.join("\n"));
        let regulation = if is_scan { reconstruct("test", &[scanned(&text)]) } else { read(&text) };
        prop_assert_eq!(regulation.procedures.len(), 1, "{}", text);
        let procedure = &regulation.procedures[0];
        let values: Vec<_> = procedure.steps.iter().map(|step| row(procedure, step)).collect();
        prop_assert_eq!(values, VALUES, "{}", text);
        prop_assert_eq!(actors(&regulation), "K M M K M", "{}", text);
        prop_assert_eq!(&procedure.steps[4].label.text, if has_labels { "5" } else { "" }, "{}", text);
        prop_assert_eq!(&procedure.routes[1].name, "72");
        prop_assert_eq!(procedure.steps.iter().flat_map(|step| &step.references).count(), 2, "{}", text);
        prop_assert_eq!((procedure.footnotes.len(), procedure.sheets.len()), (2, 1), "{}", text);
        prop_assert_eq!(doubts(&regulation), [""; 0], "{}", text);
    }

    #[test]
    fn a_row_with_a_label_and_a_verb_is_a_step_or_a_doubt(
        rows in prop::collection::vec(prop::collection::vec(prop::sample::select(super::CELLS.to_vec()), 1..6), 0..10),
        at in 0_usize..10,
        actor in prop::sample::select(vec!["K", "Post B", "Station Oosterzand", "", "1966"]),
    ) {
        let mut lines: Vec<_> = rows.iter().map(|row| row.join("|")).collect();
        let at = at.min(lines.len());
        lines.insert(at, format!("7|{actor}|legt handel om in veld 99"));
        let text = lines.join("\n");
        let regulation = read(&text);
        let is_here = |origin: Option<Origin>| origin.and_then(Origin::line).is_some_and(|line| line.0 as usize == at + 1);
        let mut steps = regulation.procedures.iter().flat_map(|procedure| &procedure.steps);
        let is_step = steps.any(|step| step.lines.iter().any(|line| line.text.text.contains("99")));
        let is_doubted = regulation.findings.iter().any(|finding| {
            finding.needs_a_look()
                && (is_here(regulation.place_of(finding))
                    || finding.message.en.contains("99")
                    || finding.reading.contains("99")
                    || ["layout-unknown", "scrambled"].contains(&&*finding.code.to_string()))
        });
        prop_assert!(is_step || is_doubted, "{}", text);
        prop_assert_eq!(unaccounted(&text, &regulation), Vec::<u32>::new());
    }
}

#[test]
fn tracks_on_a_row_of_their_own_and_a_foot_in_words() {
    let regulation = check(
        "Emplacement Zandvoorde, post K
         van Oosterzand
         No.|Omschrijving|Spoor|
         ||VII|VIII
         1|K legt krukje om in veld|81L|81R
         |Blz. 41 van 50|uitgave mei 1966|3e wijziging",
        &["1: 81L|81R"],
        &[],
    );
    let procedure = &regulation.procedures[0];
    assert_eq!(regulation.station.as_deref(), Some("Zandvoorde"));
    assert_eq!(procedure.id.as_str(), "k-van-oosterzand");
    assert_eq!(procedure.routes[1].name, "VIII");
    let foot = &procedure.sheets[0];
    assert_eq!(
        (foot.number.as_deref(), foot.year, foot.amendment),
        (Some("41"), Some(1966), Some(3))
    );
}

#[test]
fn ditto_marks_and_blank_actors() {
    let regulation = check(
        "op sp||71|72|73
         1|K|legt handel om in veld|91|\"|92
         2||idem krukje|81|82|,,
         3|M|legt krukje om in veld 83
         4|\"|id. 84
         5|K|legt krukje normaal in veld|81|82|-do-
         6|idem|bedient venster|〃|〃|〃",
        &[
            "1: 91|91|92",
            "2: 81|82|82",
            "3: 83|83|83",
            "4: 84|84|84",
            "5: 81|82|82",
            "6: 81|82|82",
        ],
        &[],
    );
    assert_eq!(actors(&regulation), "K K M M K K");
    assert_eq!(
        regulation.procedures[0].steps[1].lines[0].text.raw,
        "idem krukje"
    );
}

#[test]
fn a_column_of_sentences_for_each_post() {
    let regulation = check(
        "Nr|Post K|Post M|sp 71|sp 72
         1|wekt M|||
         2||legt krukje om in veld|81L|81R
         3|vrij wordt venster 86|bedient venster 85||",
        &["1: M|M", "2: 81L|81R", "3: 85 86|85 86"],
        &[],
    );
    assert_eq!(actors(&regulation), "K M M");
}

#[test]
fn a_column_of_effects_is_more_of_the_step() {
    check(
        "Nr|Wie|Handeling|Gevolg
         1|K|bedient venster 85|bij M wordt vrij venster 86
         2|M|legt krukje om in veld 81|",
        &["1: 85 86", "2: 81"],
        &[],
    );
}

#[test]
fn a_remark_that_would_change_its_step_is_a_doubt() {
    check(
        "Nr|Handeling|Opmerking
         1|K legt krukje om in veld 81|alleen van spoor 71
         2|K legt krukje normaal in veld 81|nagezien",
        &["1: 81", "2: 81"],
        &["stray-value@1"],
    );
}

#[test]
fn sheets_without_labels_are_parted_by_their_heads() {
    let sheet = |post: &str| {
        format!(
            "Station Zandvoorde|Post {post}
             van Oosterzand op spoor 71
             Handeling|Spoor 71
             {post} legt krukje om in veld|81
             {post} wekt P|
             {post} wekt P|\n"
        )
    };
    let regulation = read(&[sheet("K"), sheet("K").replace("81", "82"), sheet("M")].concat());
    let lengths: Vec<_> = regulation
        .procedures
        .iter()
        .map(|procedure| procedure.steps.len())
        .collect();
    assert_eq!(lengths, [6, 3]);
}

#[test]
fn a_layout_that_is_not_understood_is_one_finding_and_spoils_no_other_sheet() {
    let sound = "naar Oosterzand van spoor 71\n1|K|legt krukje om in veld 81\n";
    for table in [
        // Transposed.
        "Nr|1|2|3
         Door|K|K|K
         Handeling|legt handel om in veld|legt krukje om in veld|legt krukje normaal in veld
         Spoor 71|91|81L|81L
         Spoor 72|92|81R|81R",
        // Two tables side by side.
        "1|K wekt M|4|K legt krukje normaal in veld 81
         2|K legt handel om in veld 91|5|K legt handel normaal in veld 91
         3|K legt krukje om in veld 81|6|K wekt M",
        // A column for each kind of apparatus.
        "Spoor|Handels|Krukjes\n71|91|81L\n72|92|81R",
        // A row for each track.
        "Nr|Handeling|Spoor|Veld\n1|K legt krukje om in veld|71|81L\n||72|81R",
        // A line for each cell.
        "1\nK legt krukje om in veld\n81L\n81R\n2\nK legt krukje normaal in veld\n81L\n81R",
    ] {
        let text = format!("{sound}{TITLE}{table}\n{}", sound.replace("71", "72"));
        let regulation = check(&text, &["1: 81", "1: 81"], &["layout-unknown@"]);
        assert!(regulation.findings.len() == 1, "{table}");
        assert!(
            regulation
                .passages
                .iter()
                .any(|passage| passage.role == Role::Unplaced)
        );
    }
}

#[test]
fn full_rows_prove_their_columns_where_the_header_is_lost() {
    let sheet = |last: &str| {
        format!(
            "naar Oosterzand van de sporen VI, VII en VIII
             |bij vertrek van spoor|VI VII|VIII
             1|K legt krukje om in veld|81|82|83
             2|K legt krukje normaal in veld|{last}"
        )
    };
    let regulation = check(&sheet("81|82|83"), &["1: 81|82|83", "2: 81|82|83"], &[]);
    assert_eq!(regulation.procedures[0].routes[1].name, "VII");
    check(&sheet("81|83"), &["1: ?", "2: ?"], &["scrambled@1"]);
}

#[test]
fn a_bell_that_is_waited_for_tells_how_far_a_cell_reaches() {
    check(
        "Station Zandvoorde|Post K
         van Oosterzand op de sporen 71, 72 en 73
         |bij aankomst op spoor|71|72|73
         1|K wekt|P||P, M
         Station Zandvoorde|Post M
         van Oosterzand op de sporen 72 en 73
         1|M ontvangt wekkersein van K",
        &["1: P|P M|P M", "1: K"],
        &[],
    );
}

#[test]
fn other_rows_show_that_an_empty_cell_is_a_dash() {
    let sheets = |dash: &str, venster: &str| {
        format!(
            "Station Zandvoorde|Post K
             van Oosterzand op de sporen 71 en 72
             |bij aankomst op spoor|71|72
             1|K legt handel om in veld|91|
             2|K legt krukje om in veld|81|82
             3|K bedient venster||82
             4|K bedient venster|{venster}|
             Station Zandvoorde|Post K
             naar Oosterzand van de sporen 71 en 72
             |bij vertrek van spoor|71|72
             1|K legt handel om in veld|92|{dash}"
        )
    };
    assert_eq!(doubts(&read(&sheets("-", "81"))), [""; 0]);
    assert_eq!(doubts(&read(&sheets("93", "89"))), ["span-uncertain"; 2]);
}

#[test]
fn apparatus_at_no_post_is_a_doubt() {
    check(
        "van Oosterzand op spoor 71
1|K|legt krukje om in veld 81
naar Oosterzand van spoor 71
1|krukje 82 wordt omgelegd",
        &["1: 81", "1: 82"],
        &["actor-unknown@1"],
    );
}

#[test]
fn in_a_transcript_a_word_is_not_replaced_by_one_that_only_fits() {
    let regulation = read(
        "van Oosterzand op spoor 71
1|K|legt krukje om in veld 81
2|K|tekent de vertrektijd aan
3|K|wekt M",
    );
    let text = &regulation.procedures[0].steps[1].lines[0].text;
    assert_eq!(text.text, text.raw);
    assert_eq!(doubts(&regulation), ["not-understood"]);
}

#[test]
fn in_a_transcript_a_word_is_guessed_from_the_same_sentence_elsewhere() {
    let regulation = read(
        "van Oosterzand op spoor 71
1|K|ontvangt wekkersein van M
2|K|legt krukje om in veld 81
3|K|ontvangt winkelbein van M",
    );
    let text = &regulation.procedures[0].steps[2].lines[0].text;
    assert_eq!(text.text, "ontvangt wekkersein van M");
    assert_eq!(doubts(&regulation), ["word-guessed"]);
}
