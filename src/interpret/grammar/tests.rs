use proptest::prelude::*;

use super::*;
use crate::domain::regulation::Mode;

pub(super) fn worded(said: &Statement) -> String {
    let name = match &said.naming {
        Naming::Named(name) | Naming::Described(name) => Some(name.0.clone()),
        Naming::Nothing => None,
        other => Some(format!("{other:?}")),
    };
    let words = [
        Some(said.verb.to_string()),
        said.post.as_ref().map(|post| format!("at {post}")),
        said.kind.map(|kind| kind.to_string()),
        name,
        said.state.map(|state| state.to_string()),
        said.party.as_ref().map(|party| format!("to {party}")),
        said.place.as_ref().map(|place| format!("@{}", place.name)),
        (said.mode != Mode::Always).then(|| said.mode.name()),
    ];
    words.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn summary(sentences: &[Sentence]) -> String {
    let said = sentences.iter().flat_map(|sentence| &sentence.statements);
    said.map(worded).collect::<Vec<_>>().join("; ")
}

/// The text is understood to its last word, in any letter case.
#[track_caller]
fn check(text: &str, expected: &str) {
    let sentences = parse(text, &mut Carried::default());
    assert_eq!(summary(&sentences), expected);
    assert!(
        sentences.iter().all(|sentence| sentence.unknown.is_empty()),
        "{sentences:#?}"
    );
    for other in [text.to_uppercase(), text.to_lowercase()] {
        let sentences = parse(&other, &mut Carried::default());
        assert_eq!(summary(&sentences).to_lowercase(), expected.to_lowercase());
    }
}

#[track_caller]
fn check_value(text: &str, value: &str, expected: &str) {
    assert_eq!(
        summary(&parse_with(text, value, &mut Carried::default())),
        expected
    );
}

#[track_caller]
fn check_respelling(text: &str, expected: &str, is_guess: bool) {
    let (respelled, respellings) = respell(text, &Carried::default());
    assert_eq!(respelled, expected);
    assert_eq!(
        respellings.iter().any(|respelling| respelling.is_guess),
        is_guess
    );
}

#[test]
fn word_order_does_not_matter() {
    for text in [
        "K legt krukje om in veld 71L",
        "K legt om krukje in veld 71L",
        "K legt het krukje in veld 71L om",
        "Achter de trein legt K krukje 71L om",
    ] {
        check(text, "reverse krukje 71L");
    }
    for text in [
        "bij K wordt vrij (wit) venster 72",
        "vrij(wit) wordt bij K venster 72",
        "bij K wordt venster 72 vrij (wit)",
        "venster 72 wordt bij K vrij /wit/",
    ] {
        check(text, "release at K venster 72 wit");
    }
}

#[test]
fn locking_rows_expand_their_ranges() {
    check(
        "niet omgelegd mogen zijn de krukjes in veld 70R, 72 t/m 74",
        "require-normal krukje 70R; require-normal krukje 72; require-normal krukje 73; require-normal krukje 74",
    );
    check(
        "vrij (wit) moet zijn venster 72",
        "require-free venster 72 wit",
    );
}

#[test]
fn plural_krukjes_include_the_second_throw() {
    check(
        "K legt krukjes normaal in veld 71",
        "restore krukje 71°; restore krukje 71",
    );
    check(
        "K legt de krukjes 71 en 72 normaal",
        "restore krukje 71; restore krukje 72",
    );
    check(
        "K legt krukje om in veld 71 en 71 ^o",
        "reverse krukje 71; reverse krukje 71°",
    );
}

#[test]
fn each_venster_has_its_own_colour() {
    check(
        "K bedient de vensters 71, 72 (worden wit) en 71 ^b (wordt rood)",
        "operate venster 71 wit; operate venster 72 wit; operate venster 71b rood",
    );
}

#[test]
fn clauses_that_run_together_are_parted_and_bij_carries_over() {
    check(
        "K bedient venster 71 (wordt rood) het lampje \"v. Oz\" dooft bij M wordt vrij (rood) \
         venster 75 en dooft het gele lampje \"Akd\" uit de stand \"stop\" komt sein 77K",
        "operate venster 71 rood; show lamp v. Oz dark; release at M venster 75 rood; \
         show at M lamp Akd dark; clear at M signal 77K",
    );
    check(
        "bij K en M gaat het lampje \"Oz\" branden en de schel luiden",
        "show at K lamp Oz lit; show at M lamp Oz lit; show at K bell schel ringing; show at M bell schel ringing",
    );
}

#[test]
fn checks_may_offer_a_choice() {
    check(
        "K overtuigt zich ervan, dat de sleutel B.K in het slot aan het bloktoestel aanwezig is of \
         dat venster 72 vrij (wit) is en dat het lampje \"Oz\" gedoofd is",
        "require-key key B.K @bloktoestel either-1; require-free venster 72 wit either-2; require-state lamp Oz dark",
    );
}

#[test]
fn knoppen_have_angles_and_buttons_are_held() {
    check(
        "K legt knop 45° om in veld 71R spervenster wordt blauw in veld 71",
        "reverse knop 71R 45°; show indicator spervenster 71 blauw",
    );
    check(
        "K legt tijdens het gedrukt houden van b.g. knop, krukje om in veld 71",
        "hold button Earlier { plural: false }; reverse krukje 71",
    );
    check(
        "in geval van weigeren ontzegelt en drukt K de noodknop in veld 71",
        "press button noodknop 71 on-failure",
    );
}

#[test]
fn keys_move_between_locks_and_people() {
    check(
        "K neemt de sleutel B.K met de daaraan bevestigde sleutel H.K uit het slot aan het \
         sleutelrelaiskastje en overhandigt deze aan Bgl 7",
        "fasten key H.K @B.K; take key B.K @sleutelrelaiskastje; hand-over key Earlier { plural: false } to Bgl 7",
    );
    check(
        "Bgl ontsluit stop-ontspoorblok St ^K en wissel 77",
        "unlock derailer StK; unlock points 77",
    );
}

#[test]
fn trains_and_neighbours() {
    check(
        "Laatste as over isolerende las voorbij wissel 77",
        "last-axle @77",
    );
    check(
        "trein geheel voorbij geïsoleerde sectie achter sein 77K",
        "pass @77K",
    );
    check(
        "Wanneer Oz achter de trein de voorgeschreven handelingen verricht, wordt bij K vrij (rood) venster 73",
        "work-block later; release at K venster 73 rood later",
    );
    check("K kondigt Oz per telefoon de trein aan", "announce to Oz");
}

#[test]
fn a_call_has_alternatives_and_exceptions() {
    let text = "KP verrichten de handelingen als voor een trein van Oosterzand m.u.v. de handelingen \
                1 t/m 3, 7 (2e regel) van blad 41 of de handelingen 2 van blad 42";
    let calls = parse(text, &mut Carried::default()).remove(0).calls;
    let shown = |callee: &Callee| {
        let steps: Vec<_> = callee
            .exceptions
            .iter()
            .map(|e| format!("{}{:?}", e.step, e.lines))
            .collect();
        format!("{} {:?} {}", callee.place, callee.sheet, steps.concat())
    };
    let found: Vec<_> = calls[0].iter().map(shown).collect();
    assert_eq!(
        found,
        [
            "Oosterzand Some(\"41\") 1[]2[]3[]7[2]",
            "Oosterzand Some(\"42\") 2[]"
        ]
    );
}

#[test]
fn a_value_fills_the_gap() {
    check_value(
        "K bedient venster (wordt wit)",
        "71",
        "operate venster 71 wit",
    );
    check_value("K wekt", "M, VII", "ring to M; ring to VII");
    check_value(
        "wit worden de venstertjes \"Oz\" en",
        "v. Oz op sp 7",
        "show indicator Oz wit; show indicator v. Oz op sp 7 wit",
    );
    check_value(
        "vrij (wit) wordt venster",
        "71 en/of 72",
        "release venster 71 wit if-needed; release venster 72 wit if-needed",
    );
    check_value(
        "K legt handel om in veld",
        "71, 7?, 73",
        "reverse handel 71; reverse handel 7; reverse handel Illegible; reverse handel 73",
    );
}

#[test]
fn what_is_not_understood_says_whether_it_matters() {
    let verdict = |text| summary(&parse(text, &mut Carried::default()));
    assert_eq!(verdict("K smeert krukje 71"), "not-understood");
    assert!(!verdict("K legt krukje niet om in veld 71").contains("reverse"));
    assert_eq!(
        verdict("omgelegd mag zijn krukje in veld 71"),
        "not-understood"
    );
    assert_eq!(
        verdict("K ligt handel normaal in veld 71"),
        "not-understood"
    );
    assert_eq!(verdict("het weer is fraai"), "remark");
}

#[test]
fn worn_words_are_respelled() {
    check_respelling(
        "niet omgclegd mag zijn krukjc in veld 71",
        "niet omgelegd mag zijn krukje in veld 71",
        false,
    );
    check_respelling(
        "K legt handel normaal inveld 71",
        "K legt handel normaal in veld 71",
        false,
    );
    check_respelling(
        "K brengt de sleutel B.K in het slot aan het blok- toestel",
        "K brengt de sleutel B.K in het slot aan het bloktoestel",
        false,
    );
    check_respelling(
        "bij K-wordt vrij venster 71",
        "bij K wordt vrij venster 71",
        false,
    );
    check_respelling(
        "K legt om het sein handel 71K",
        "K legt om het seinhandel 71K",
        false,
    );
    check_respelling(
        "legt krukje om tn veld 71",
        "legt krukje om in veld 71",
        false,
    );
    check_respelling(
        "het lampje \"krukjc\" dooft",
        "het lampje \"krukjc\" dooft",
        false,
    );
}

#[test]
fn direction_is_never_guessed_in_silence() {
    check_respelling("K veekt M", "K wekt M", true);
    check_respelling(
        "K legt krukje op in veld 71",
        "K legt krukje om in veld 71",
        true,
    );
    let (respelled, _) = respell("K legt krukje in veld 71", &Carried::default());
    assert_eq!(
        summary(&parse(&respelled, &mut Carried::default())),
        "not-understood"
    );
}

/// Words of the lexicon, names, markup and arbitrary characters in any order.
fn soup() -> impl Strategy<Value = String> {
    let signs = [
        "71", "72L", "K", "\"", "'", "(", ")", "^", "^{", "<sub>", "</sub>", "~~", "*", ",", "t/m",
        "/", "-", "₃", "°", "\n", ":",
    ];
    let word = prop_oneof![
        4 => prop::sample::select(vocabulary().collect::<Vec<_>>()).prop_map(str::to_owned),
        3 => prop::sample::select(signs.to_vec()).prop_map(str::to_owned),
        1 => prop::collection::vec(any::<char>(), 1..4).prop_map(String::from_iter),
    ];
    let spaced = (word, any::<bool>(), any::<bool>())
        .prop_map(|(word, a, b)| if a || b { word + " " } else { word });
    prop::collection::vec(spaced, 0..14).prop_map(|words| words.concat())
}

proptest! {
    #![proptest_config(crate::domain::seeded(600, 7))]

    #[test]
    fn every_statement_points_into_its_cell(text in soup(), value in soup()) {
        for sentence in parse_with(&text, &value, &mut Carried::default()) {
            let places = sentence.statements.iter().map(|said| said.at).chain(sentence.unknown);
            for at in places {
                let cell = if at.cell == CellRole::Text { &text } else { &value };
                prop_assert!(at.span.of(cell).is_some());
            }
        }
    }

    #[test]
    fn respelling_leaves_numbers_alone(text in soup()) {
        let numbers = |text: &str| -> Vec<String> {
            let words = vocabulary::tokens(text, CellRole::Text).into_iter().map(|token| token.word);
            words.filter(|word| word.parse::<u32>().is_ok()).collect()
        };
        let respelled = numbers(&respell(&text, &Carried::default()).0);
        prop_assert!(numbers(&text).iter().all(|number| respelled.contains(number)));
        let _ = (movement(&text), tracks(&text), glued_caption(&text));
    }
}
