//! Small transcripts of the invented station Zandvoorde. `|` stands for a tab.

mod layouts;

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::domain::regulation::{Finding, Procedure, Reading, Regulation, Severity, Status, Step};
use crate::read::input::transcript_sheet;

fn read(text: &str) -> Regulation {
    let lines: Vec<_> = text
        .lines()
        .map(|line| line.trim_start().replace('|', "\t"))
        .collect();
    reconstruct("test", &[transcript_sheet(&lines.join("\n"))])
}

/// The step's numbered devices or rung posts, route by route.
fn row(procedure: &Procedure, step: &Step) -> String {
    let cell = |route| {
        let named =
            step.actions_on(route)
                .filter_map(|action| match (&action.device, &action.party) {
                    (Some(device), _) => Some(device.name.0.clone()),
                    (_, Some(party)) => Some(party.0.clone()),
                    _ => (action.lost.is_some() || !action.verb.is_typed()).then(|| "?".to_owned()),
                });
        named.collect::<Vec<_>>().join(" ")
    };
    procedure
        .route_numbers()
        .map(cell)
        .collect::<Vec<_>>()
        .join("|")
}

/// Every step of every procedure as `label: route 1|route 2`, and the doubts as `code@step`.
#[track_caller]
fn check(text: &str, expected: &[&str], doubts: &[&str]) -> Regulation {
    let regulation = read(text);
    let steps = regulation.procedures.iter().flat_map(|procedure| {
        let shown = move |step: &Step| format!("{}: {}", step.id, row(procedure, step));
        procedure.steps.iter().map(shown)
    });
    assert_eq!(steps.collect::<Vec<_>>(), expected);
    let open = regulation
        .findings
        .iter()
        .filter(|finding| finding.severity != Severity::Note);
    let shown = |finding: &Finding| {
        let step = finding.cell.as_ref().and_then(|cell| cell.step.clone());
        format!("{}@{}", finding.code, step.unwrap_or_default())
    };
    assert_eq!(open.map(shown).collect::<Vec<_>>(), doubts);
    assert_eq!(unaccounted(text, &regulation), Vec::<u32>::new());
    regulation
}

/// The lines with text that no reading comes from.
fn unaccounted(text: &str, regulation: &Regulation) -> Vec<u32> {
    let mut readings: Vec<&Reading> = regulation
        .passages
        .iter()
        .flat_map(|passage| &passage.readings)
        .collect();
    for procedure in &regulation.procedures {
        readings.extend(
            procedure
                .cells()
                .filter_map(|cell| regulation.reading(&cell)),
        );
        readings.extend(procedure.sheets.iter().flat_map(|sheet| &sheet.readings));
        readings.extend(procedure.footnotes.iter().map(|note| &note.reading));
        readings.extend(
            procedure
                .branches
                .iter()
                .filter_map(|branch| branch.heading.as_ref()),
        );
    }
    let origins = readings.iter().flat_map(|reading| &reading.origins);
    let kept: BTreeSet<u32> = origins
        .filter_map(|origin| Some(origin.line()?.0))
        .collect();
    let written = (1..)
        .zip(text.lines())
        .filter(|(_, line)| line.contains(char::is_alphanumeric));
    written
        .map(|(number, _)| number)
        .filter(|number| !kept.contains(number))
        .collect()
}

#[test]
fn a_joint_sheet_with_two_tiers_in_mid_table() {
    let regulation = check(
        "Station Zandvoorde
         Naar Oosterzand van de sporen 71, 72 en 73
         1|M|wekt K
         van sp||71|72|73
         over sp||X||Y
         2|K|legt krukje om in veld
         ||81L||81R
         3|K|bedient venster 82 (wordt wit)
         ||bij M wordt vrij (wit) venster
         ||83|84|85
         41|7^e wbl",
        &["1: K|K|K", "2: 81L|81L|81R", "3: 82 83|82 84|82 85"],
        &[],
    );
    let procedure = &regulation.procedures[0];
    assert_eq!(procedure.id.as_str(), "naar-oosterzand-71");
    assert_eq!(procedure.routes[1].name, "72 over X");
    assert_eq!(
        (
            procedure.sheets[0].number.as_deref(),
            procedure.sheets[0].amendment
        ),
        (Some("41"), Some(7))
    );
    assert_eq!(procedure.steps[1].actions[0].status, Status::Inferred);
    assert_eq!(regulation.station.as_deref(), Some("Zandvoorde"));
}

#[test]
fn a_glued_header_dashes_wrapped_values_and_partners() {
    let regulation = check(
        "van Oosterzand op de sporen 71 en 72
         1|VI ontvangt wekkersein van K bij aankomst op spoor|71|72|K(2)
         2|niet omgelegd mag zijn krukje in veld|81, 82,|83,
         ||83|84 t/m 86
         3|VI legt handel om in veld|-|87",
        &["1: K|K", "2: 81 82 83|83 84 85 86", "3: |87"],
        &[],
    );
    let procedure = &regulation.procedures[0];
    assert_eq!(procedure.own_post().unwrap().as_str(), "VI");
    assert_eq!(procedure.steps[0].references[0].post.as_str(), "K");
}

#[test]
fn values_that_ran_into_the_sentence() {
    check(
        "van sp||71|72|73
         1|K|legt krukje om in veld 81R 82 83L het lampje \"Oz\" dooft
         2|K|legt krukje normaal in veld 81R|82|83L",
        &["1: 81R Oz|82 Oz|83L Oz", "2: 81R|82|83L"],
        &[],
    );
}

#[test]
fn a_slipped_row_takes_the_places_of_its_mirror() {
    check(
        "op sp||71|72|73|74|75
         1|K|legt krukje om in veld|81|82||83
         2|K|legt handel om in veld|-|91|92|93
         3|K|legt krukje normaal in veld 81|82||83|",
        &["1: 81|82|82|83|83", "2: |91|92|93|93", "3: 81|82|82|83|83"],
        &[],
    );
}

#[test]
fn an_empty_cell_is_decided_from_the_station() {
    check(
        "Station Zandvoorde|Post K
         van Oosterzand op de sporen 71, 72, 73 en 74
         |bij aankomst op spoor|71|72|73|74
         1|vrij (wit) wordt venster||81||82
         2|K legt krukje om in veld|81L|81R|82L|82R
         3|K legt handel om in veld|91|92||
         4|K legt handel normaal in veld|91|92|92|-",
        &[
            "1: 81|81|82|82",
            "2: 81L|81R|82L|82R",
            "3: 91|92|92|",
            "4: 91|92|92|",
        ],
        &[],
    );
}

#[test]
fn a_side_post_works_only_its_own_tracks() {
    check(
        "op sp|71|72|73|74
         1 K|wekt|||M
         2 M|legt krukje om in veld||81L|81R
         3 M|bedient venster (wordt wit) bij K wordt vrij (wit) venster||85|86
         4 K|bedient venster (wordt rood)||85|86",
        &["1: ||M|M", "2: ||81L|81R", "3: ||? 85|? 86", "4: ||85|86"],
        &["value-missing@3"],
    );
}

#[test]
fn the_partners_sheet_says_which_tracks_a_step_is_for() {
    check(
        "Station Zandvoorde|Post K
         van Oosterzand op de sporen 71, 72 en 73
         |bij aankomst op spoor|71|72|73
         1|K bedient venster (wordt wit)|81|||M(1)
         Station Zandvoorde|Post M
         van Oosterzand op de sporen 71, 72 en 73
         |bij aankomst op spoor|71|72|73
         1|vrij (wit) wordt venster|91|92|-|K(1)",
        &["1: 81|81|", "1: 91|92|"],
        &[],
    );
}

#[test]
fn bij_does_not_carry_over_to_the_actors_own_lamp() {
    let regulation = read(
        "1|K|drukt de knop \"Oz\" het lampje \"Oz\" gaat branden
         2|K|bedient venster 81 bij M wordt vrij venster 82 het lampje \"Oz\" dooft het lampje \"Zv\" dooft",
    );
    let devices = regulation.procedures[0].steps[1]
        .actions
        .iter()
        .filter_map(|action| action.device.as_ref());
    assert_eq!(
        devices.map(|device| device.id()).collect::<Vec<_>>(),
        ["K:venster:81", "M:venster:82", "K:lamp:Oz", "M:lamp:Zv"]
    );
}

#[test]
fn a_footnote_limits_a_value_to_a_track() {
    let regulation = check(
        "|bij vertrek van spoor|71|72|73, 74
         1|K legt handel om in veld * van spoor 72|81, 82*||83**
         **) alleen van spoor 74",
        &["1: 81|81 82|83"],
        &[],
    );
    let limited = regulation.procedures[0].steps[0]
        .actions
        .iter()
        .flat_map(|action| &action.only_tracks);
    assert_eq!(
        limited.map(|track| track.as_str()).collect::<Vec<_>>(),
        ["74"]
    );
}

#[test]
fn continuation_sheets_seams_and_sheets_without_a_title() {
    let regulation = check(
        "Station Zandvoorde
         Van Oosterzand op spoor 71
         1|K|legt krukje om in veld 81
         2|K|legt handel om in veld 8
         41a|1966
         Station Zandvoordc
         Van Oosterzand op spoor 71
         2|K|legt handel om in veld 82
         2^a|K|wekt M
         3|K|legt handel normaal in veld 82
         3|K|legt krukje normaal in veld 81
         1|K|wekt M",
        &["1: 81", "2: 82", "2a: M", "3: 82", "3.2: 81", "1: M"],
        &["step-repeated@3.2"],
    );
    assert_eq!(regulation.procedures.len(), 2);
    assert_eq!(regulation.station.as_deref(), Some("Zandvoorde"));
}

#[test]
fn a_fold_out_whose_right_half_follows() {
    let regulation = check(
        "van Oosterzand op de sporen 71,
         |bij aankomst op spoor|71
         1|K legt handel om in veld|91, 9
         2|K bedient venster 85 (wordt wit)
         3|K legt krukje om in veld|81L
         4|K legt krukje normaal in veld|81L
         41
         72 en 73
         71|72|73
         91, 92|-|93
         M(4)
         81L|81R|82
         81L|81R|82",
        &[
            "1: 91 92||93",
            "2: 85|85|85",
            "3: 81L|81R|82",
            "4: 81L|81R|82",
        ],
        &[],
    );
    assert_eq!(regulation.procedures[0].steps[1].references.len(), 1);
}

#[test]
fn of_a_scrambled_sheet_only_the_sentences_are_kept() {
    check(
        "naar Oosterzand van de sporen VI, VII en VIII
         |bij vertrek van spoor|VI VII|VIII
         1|K legt krukje om in veld|81|82
         2|K bedient venster 85 (wordt wit)",
        &["1: ?", "2: 85"],
        &["scrambled@1"],
    );
}

#[test]
fn a_list_with_branches_and_a_call() {
    let regulation = check(
        "Van Oosterzand op spoor 71
         1|K|wekt M
         2|M|legt krukje om in veld 81
         Van en naar de aansluiting Gasfabriek
         - 1 K neemt de sleutel B.K uit het slot aan het sleutelrelaiskastje
         het lampje \"Gas\" dooft
         - 2 K overhandigt deze aan Bgl
         Indien de trein moet worden opgesloten
         - a Bgl brengt de sleutel BK in het slot aan het bloktoestel
         Bij vertrek van de aansluiting
         - b Bgl neemt de sleutel uit het slot
         - 3 KP verrichten de handelingen als voor een trein van Oosterzant behalve de handeling 1",
        &[
            "1: M",
            "2: 81",
            "1: B.K Gas",
            "2: B.K",
            "a: B.K",
            "b: B.K",
            "3: ",
        ],
        &[],
    );
    let siding = &regulation.procedures[1];
    assert_eq!(siding.branches[1].follows, Some(siding.branches[0].number));
    let target = &siding.steps[4].calls[0].targets[0];
    assert_eq!(
        (&target.procedure, target.exceptions.len()),
        (&regulation.procedures[0].id, 1)
    );
}

#[test]
fn prose_keeps_its_structure() {
    let regulation = check(
        "# Bedieningsvoorschrift
         Station Zandvoorde
         1966
         ## Bijgewerkte wijzigingsbladen
         1e|4711|1.2.67
         K: de seinhuiswachter in post K;
         1. Omschrijving van de seinen
         - K<sup>v</sup> Voorsein van K
         2. Openen van de brug
         a. Bw legt knop om in veld 81
         ~~b. Bw wekt K~~
         3. Sluiten van de brug
         a. Bw legt knop normaal in veld 81
         4. Overige bepalingen
         ~~Bij mist blijft de brug de gehele dag gesloten.~~
         SCHAAL 1:500
         KM 77.700",
        &["a: 81", "b: K", "a: 81"],
        &[],
    );
    let roles: Vec<_> = regulation
        .passages
        .iter()
        .map(|passage| passage.role.to_string())
        .collect();
    assert_eq!(
        roles.join(" "),
        "cover cover cover heading amendment abbreviation heading signal-description heading paragraph drawing drawing"
    );
    assert!(regulation.passages[9].withdrawn && regulation.procedures[0].steps[1].withdrawn);
    assert_eq!(regulation.passages[9].section.as_deref(), Some("4"));
    assert_eq!(
        regulation.procedures[0].sequel.as_ref(),
        Some(&regulation.procedures[1].id)
    );
}

#[test]
fn worn_words_and_names_keep_their_raw_reading() {
    let regulation = check(
        "van Oosterzand op spoor 71
         1|K|legt krukjc om in veld 81
         naar Oosterzand van spoor 71
         1|K|wekt M
         naar Oostcrzand van spoor 72
         1|K|legt krukje om in veld 8X",
        &["1: 81", "1: M", "1: ?"],
        &["illegible-value@1"],
    );
    let text = &regulation.procedures[0].steps[0].lines[0].text;
    assert_eq!(
        (&*text.raw, text.status),
        ("legt krukjc om in veld 81", Status::Repaired)
    );
    assert_eq!(
        regulation.procedures[2].movement.as_ref().unwrap().place,
        "Oosterzand"
    );
}

const CELLS: [&str; 30] = [
    "",
    "",
    "",
    "1",
    "2",
    "3",
    "a",
    "b",
    "K",
    "-",
    "81",
    "82L",
    "83, 84,",
    "M(2)",
    "trein",
    "1966",
    "op sp",
    "Station Zandvoorde",
    "Post K",
    "van Oosterzand op spoor 71",
    "K legt krukje om in veld",
    "bedient venster (wordt wit) bij M wordt vrij (wit) venster",
    "K wekt M bij vertrek van spoor",
    "- 1 K wekt M",
    "a. K wekt M",
    "Indien de trein moet worden opgesloten",
    "*) van spoor 71",
    "één ë",
    "<p>a. K wekt M</p> <p>b. M wekt K</p>",
    "niet omgelegd mag zijn handel in veld",
];

proptest! {
    #![proptest_config(crate::domain::seeded(300, 11))]

    #[test]
    fn any_jumble_of_cells_loses_no_line_and_makes_valid_xml(
        rows in prop::collection::vec(prop::collection::vec(prop::sample::select(CELLS.to_vec()), 1..6), 0..16),
    ) {
        let text = rows.iter().map(|row| row.join("|")).collect::<Vec<_>>().join("\n");
        let regulation = read(&text);
        prop_assert_eq!(unaccounted(&text, &regulation), Vec::<u32>::new());
        prop_assert!(crate::write::xml::write(&regulation).is_ok());
        let mut again = regulation.clone();
        interpret(&mut again);
        prop_assert_eq!(again, regulation);
    }
}
