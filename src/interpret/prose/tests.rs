//! Sentences and sections of the invented station Zandvoorde.

use proptest::prelude::*;

use super::restate::restated;
use super::rules::{Ruling, ruling};
use super::sentence::sentences;
use crate::domain::regulation::{Regulation, Rule, Style};
use crate::interpret::reconstruct;
use crate::read::input::transcript_sheet;

fn shown(rules: &[Rule]) -> String {
    let rule = |rule: &Rule| {
        let unless = rule
            .unless_free
            .as_ref()
            .map(|it| format!(" unless {}", it.id()));
        format!(
            "{} {} {}{}",
            rule.kind,
            rule.subject.name,
            rule.object.name,
            unless.unwrap_or_default()
        )
    };
    rules.iter().map(rule).collect::<Vec<_>>().join("; ")
}

/// All the sentences say the same.
#[track_caller]
fn check(expected: &str, wordings: &[&str]) {
    let read = |text: &&str| match ruling(&sentences(text)[0]) {
        Ruling::Rules(rules) => shown(&rules),
        other => format!("{other:?}"),
    };
    let wrong: Vec<_> = (wordings.iter().map(|text| (text, read(text))))
        .filter(|(_, found)| found != expected)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn exclusion_has_many_wordings() {
    check(
        "signals-exclude K M",
        &[
            "De seinen K en M kunnen niet tegelijk uit de stand \"stop\" komen.",
            "Nooit mogen sein K en sein M gelijktijdig veilig zijn.",
            "De seinen K en M sluiten elkaar uit.",
            "Sein K sluit sein M uit.",
            "De seinen K en M mogen slechts beurtelings worden bediend.",
            "De inrijseinen K en M mogen nimmer beide op veilig staan.",
            "Van de seinen K en M kan er slechts één uit de stand stop worden gebracht.",
            "Het is verboden, de seinen K en M tegelijkertijd te bedienen.",
            "Het is niet mogelijk dat de seinen K en M samen veilig tonen.",
            "Sein K kan niet gelijktijdig met sein M uit de stand stop worden gebracht.",
            "Tussen de seinen K en M is een sper aangebracht, zodat zij niet tegelijk bediend kunnen worden.",
            "Sein K mag, zolang sein M veilig staat, niet uit de stand stop worden gebracht.",
            "Gelijktijdig bedienen van de seinen K en M is niet toegestaan.",
        ],
    );
    check(
        "devices-exclude 71 72; devices-exclude 71 73; devices-exclude 72 73",
        &[
            "De krukjes 71, 72 en 73 mogen niet tegelijk omgelegd zijn.",
            "De krukjes in de velden 71 t/m 73 sluiten elkaar uit.",
        ],
    );
    check(
        "devices-exclude 71 72; devices-exclude 71 73",
        &["Krukje 71 kan niet gelijktijdig met de krukjes 72 en 73 worden omgelegd."],
    );
}

#[test]
fn a_condition_may_stand_anywhere_and_be_negated() {
    check(
        "needs-worked K 71",
        &[
            "Sein K mag pas uit de stand stop worden gebracht nadat krukje 71 is omgelegd.",
            "Alleen als krukje 71 omgelegd is, kan sein K veilig worden gezet.",
            "Sein K mag niet worden bediend voordat T krukje 71 heeft omgelegd.",
            "Sein K kan niet uit de stand stop komen, tenzij krukje 71 is omgelegd.",
            "Zolang krukje 71 niet is omgelegd blijft sein K op stop.",
            "Voordat sein K uit de stand stop wordt gebracht, moet krukje 71 omgelegd zijn.",
            "Sein K mag niet eerder worden bediend dan nadat krukje 71 is omgelegd.",
            "Sein K kan worden bediend, mits krukje 71 is omgelegd.",
        ],
    );
    check(
        "needs-lamp 71 Oz; needs-free 71 44",
        &[
            "Krukje 71 mag slechts worden omgelegd als het lampje \"Oz\" brandt en venster 44 vrij is.",
        ],
    );
    check(
        "needs-lamp K K; needs-lamp M M",
        &[
            "Het handel K resp. M mag eerst worden omgelegd, zodra het lampje \"K\" resp. \"M\" brandt.",
        ],
    );
    check(
        "needs-closed K overwegbomen",
        &["Sein K mag uitsluitend veilig worden gezet wanneer de overwegbomen gesloten zijn."],
    );
    check(
        "key-holds-signal B.K 777",
        &[
            "Bij uitgenomen sleutel B.K is sein 777 op stop vergrendeld.",
            "Is de sleutel B.K uitgenomen, dan kan sein 777 niet uit de stand stop worden gebracht.",
        ],
    );
    check(
        "key-holds-signal B.K 777 unless K:venster:72",
        &[
            "Zolang de sleutel B.K uit het slot genomen is blijft sein 777 op \"stop\", tenzij venster 72 bij K vrij is.",
        ],
    );
}

#[test]
fn what_allows_or_describes_binds_nothing() {
    check(
        "Free",
        &[
            "De seinen K en M staan bij de brug.",
            "De seinen K en M kunnen gelijktijdig uit de stand stop worden gebracht.",
            "De seinen K en M sluiten elkaar niet uit.",
            "Niets verhindert dat de seinen K en M samen veilig staan.",
            "De seinen K en M kunnen niet alleen na elkaar, maar ook tegelijk worden bediend.",
            "Het is niet verboden de seinen K en M tegelijk te bedienen.",
            "Ook als de sleutel B.K uitgenomen is, mag sein K uit de stand stop worden gebracht.",
            "Zolang de sleutel B.K is uitgenomen kan sein K uit de stand stop worden gebracht.",
            "Zolang de sleutel B.K is uitgenomen hoeft sein K niet op stop te blijven.",
        ],
    );
}

#[test]
fn a_rule_is_not_made_of_half_a_sentence() {
    check(
        "Unread",
        &[
            "Behalve bij rangeren mogen de seinen K en M niet tegelijk veilig staan.",
            "De seinen K en M mogen niet tegelijk op stop staan.",
            "Het omleggen van krukje 71 legt sein K op stop vast.",
            "Sein K mag pas worden bediend als krukje 71 of 72 is omgelegd.",
            "Sein K mag niet worden bediend zolang er een trein op de brug staat.",
            "Krukje 71 mag pas worden teruggelegd nadat venster 44 vrij is.",
        ],
    );
}

fn read(paragraphs: &[&str]) -> Regulation {
    reconstruct("test", &[transcript_sheet(&paragraphs.join("\n\n"))])
}

fn doubts(regulation: &Regulation) -> Vec<&str> {
    let open = regulation.findings.iter().filter(|it| it.needs_a_look());
    open.map(|it| it.code.as_str()).collect()
}

fn actions(regulation: &Regulation) -> Vec<String> {
    let steps = regulation.procedures.iter().flat_map(|it| &it.steps);
    let each = steps.flat_map(|step| {
        step.actions.iter().map(|action| {
            let device = action.device.as_ref().map(|it| it.id());
            format!("{} {} {}", step.id, action.verb, device.unwrap_or_default())
        })
    });
    each.collect()
}

const SHEET: &str = "Naar Oosterzand van spoor 3\n1\tT\tlegt krukje om in veld 71\n2\tT\tlegt krukje normaal in veld 71";

#[test]
fn a_rule_binds_known_devices_or_is_a_doubt() {
    let station = read(&["De krukjes 71 en 79 sluiten elkaar uit.", SHEET]);
    assert_eq!(
        (station.rules.len(), doubts(&station)),
        (0, vec!["rule-unbound"])
    );
    let station = read(&[
        "Krukje 79 is verzegeld.",
        "De krukjes 71 en 79 sluiten elkaar uit.",
        SHEET,
    ]);
    assert_eq!((station.rules.len(), doubts(&station)), (1, vec![]));
    let station = read(&["Krukje 71 mag bij mist niet worden omgelegd.", SHEET]);
    assert_eq!(doubts(&station), ["rule-not-understood"]);
    let station = read(&[
        "De mcn mag sein K niet zonder opdracht voorbij rijden.",
        SHEET,
    ]);
    assert!(doubts(&station).is_empty());
}

#[test]
fn a_rule_about_a_step_and_a_bell_is_kept_by_the_order_of_the_sheet() {
    let sheet = "Naar Oosterzand van spoor 3\n1\tK\tlegt krukje om in veld 71
2\tK\tontvangt wekkersein van T\n3\tK\tlegt krukje normaal in veld 71";
    let with = |step, post| {
        let rule =
            format!("N.B. K mag handeling {step} pas verrichten, nadat {post} hem heeft gewekt.");
        doubts(&read(&[sheet, &rule])).join(" ")
    };
    assert_eq!(with(3, "T"), "");
    assert_eq!(with(1, "T"), "rule-not-understood");
    assert_eq!(with(3, "P"), "rule-not-understood");
}

#[test]
fn a_section_that_tells_what_people_do_is_a_procedure() {
    let station = read(&[
        "Bediening van de overweg bij de haven.",
        "Het toestel staat in post T.",
        "Indien zich geen trein op de brug bevindt, maakt Brw bij T het toestemmingsvenster (44) vrij.",
        "Eerst daarna kan krukje 72 door T worden omgelegd.",
        "Nadat T krukje 72 heeft teruggelegd, moet hij venster 44 bedienen.",
        SHEET,
    ]);
    let styles: Vec<_> = station.procedures.iter().map(|it| it.style).collect();
    assert_eq!(styles[1..], [Style::Prose]);
    assert_eq!(
        actions(&station)[2..],
        [
            "1 release T:venster:44",
            "2 reverse T:krukje:72",
            "3 restore T:krukje:72",
            "3 operate T:venster:44"
        ]
    );
    assert_eq!(station.passages.len(), 1);
    assert!(doubts(&station).is_empty());
}

#[test]
fn a_step_with_an_unknown_verb_is_kept_as_a_doubt() {
    let station = read(&[
        "## Rangeren",
        "T legt krukje 71 om.",
        "T smeert krukje 72.",
        "T legt krukje 71 normaal.",
    ]);
    assert_eq!(station.procedures[0].steps.len(), 3);
    assert_eq!(doubts(&station), ["not-understood"]);
}

#[test]
fn a_description_stays_a_passage() {
    let station = read(&[
        "## Inrichting",
        "In post T worden de seinen K en M bediend.",
        "T kan krukje 71 omleggen en krukje 72 terugleggen.",
        "Zodra de trein nadert, komt sein K in de stand stop.",
    ]);
    assert!(station.procedures.is_empty());
    let devices: Vec<_> = station.inventory.iter().map(|it| it.id()).collect();
    assert_eq!(devices, ["signal:K", "signal:M"]);
}

#[test]
fn a_procedure_in_prose_takes_no_id_from_a_table() {
    let title = "## Naar Oosterzand van spoor 3";
    let alone = read(&[SHEET]).procedures.remove(0).id;
    let station = read(&[
        title,
        "T legt krukje 75 om.",
        "T legt krukje 75 normaal.",
        SHEET,
    ]);
    let ids: Vec<_> = station
        .procedures
        .iter()
        .map(|it| it.id.to_string())
        .collect();
    assert_eq!(ids, [alone.to_string(), format!("{alone}.2")]);
}

fn soup() -> impl Strategy<Value = String> {
    let words = "sein K|seinen K en M|krukje 71|sleutel B.K|lampje \"é\"|T|niet|mag|moet|tegelijk|als|tenzij|\
        waardoor|,|.|en|met|resp.|omgelegd|heeft|wil|stop|~~|<sub>1,2</sub>|(|vrij|trein|dat";
    let word = prop::sample::select(words.split('|').collect::<Vec<_>>());
    prop::collection::vec(word, 0..16).prop_map(|words| words.join(" "))
}

proptest! {
    #![proptest_config(crate::domain::seeded(400, 5))]

    #[test]
    fn restating_moves_no_word(text in soup()) {
        prop_assert_eq!(restated(&text).len(), text.len());
    }

    #[test]
    fn a_prohibition_is_a_rule_or_a_doubt(rest in soup()) {
        let plain = rest.replace(['~', '.'], "");
        let station = read(&[&format!("Krukje 71 mag niet worden omgelegd zolang {plain}."), SHEET]);
        prop_assume!(!plain.contains("niet"));
        prop_assert!(!station.rules.is_empty() || !doubts(&station).is_empty());
    }
}
