//! What a regulation holds besides its train movements.

use fastrand::Rng;

use super::Prose;
use super::frame::Frame;
use super::joint::{restores, sets};
use super::procedure::{Devices, Line, Post, Procedure};

const GUARD: &str = "Bgl";

pub fn siding(station: &str, movement: usize, frame: &mut Frame, rng: &mut Rng) -> Procedure {
    let (post, krukje) = (frame.post, Devices::one(frame.field(rng)));
    let works = ["Steenfabriek", "Houthaven", "Veiling"][rng.usize(..3)];
    let mut sheet = Procedure::new(
        movement,
        format!("Van en naar de aansluiting \"{works}\""),
        Vec::new(),
    );
    let key = format!("de sleutel H.{post}/St^E");
    let unlock = "ontsluit stop-ontspoorblok St^E en wissel E";
    let lock = "sluit wissel E en stop-ontspoorblok St^E in de normale stand";

    sheet.add(post, [sets(post, &krukje)]);
    let mut say = |actor, phrase: &str| sheet.add(actor, [Line::says(phrase)]);
    say(
        post,
        &format!("neemt {key} uit het slot aan het bedieningstoestel"),
    );
    say(post, &format!("overhandigt {key} aan {GUARD}"));
    say(GUARD, "vertrekt met de trein naar de aansluiting");
    say(
        GUARD,
        &format!("{unlock}, waarna de nodige rangeerbewegingen kunnen worden uitgevoerd"),
    );

    let branch = [
        (
            Some("Indien de trein moet worden opgesloten"),
            "brengt de trein over op de aansluiting".to_owned(),
        ),
        (None, lock.to_owned()),
        (
            None,
            format!("brengt {key} in het slot aan het sleutelcontactkastje"),
        ),
        (None, format!("meldt dit per telefoon aan {post}")),
        (
            Some("Bij vertrek van de aansluiting na opsluiten"),
            format!("vraagt {post} per telefoon toestemming"),
        ),
        (
            None,
            format!("neemt {key} uit het slot aan het sleutelcontactkastje"),
        ),
        (None, unlock.to_owned()),
    ];
    for (letter, (heading, phrase)) in ('a'..).zip(branch) {
        let step = sheet.add(GUARD, [Line::says(phrase)]);
        sheet.steps[step].label = letter.into();
        sheet.steps[step].heading = heading;
    }

    sheet.add(GUARD, [Line::says(lock)]);
    sheet.add(
        GUARD,
        [Line::says(format!("vertrekt met de trein naar {station}"))],
    );
    sheet.add(GUARD, [Line::says(format!("overhandigt {key} aan {post}"))]);
    sheet.add(
        post,
        [Line::says(format!(
            "brengt {key} in het slot aan het bedieningstoestel"
        ))],
    );
    sheet.add(post, [restores(post, &krukje)]);
    sheet
}

pub fn front_matter(station: &str, neighbour: &str, post: Post, rng: &mut Rng) -> Vec<Prose> {
    let km = rng.u32(10..90);
    let cover = vec![
        "<u>BEDIENINGSVOORSCHRIFT</u>".into(),
        "VOOR".into(),
        format!("STATION {}", station.to_uppercase()),
        rng.u32(1955..1972).to_string(),
    ];
    let description = vec![
        "<u>Verkortingen.</u>".into(),
        "T: de treindienstleider in post T;".into(),
        format!("{post}: de seinhuiswachter in post {post};"),
        format!("{GUARD}: de begeleider van het rangeerdeel."),
        "<u>1. Algemene omschrijving</u>".into(),
        format!("Het emplacement ligt tussen km {km}.150 en km {}.480. Post {post} staat aan de zijde {neighbour}, naast de overweg, en is alleen overdag bezet. De wissels van de losplaats worden ter plaatse met de hand omgelegd.", km + 1),
        "~~Bij mist wordt de overweg bewaakt door een tweede wachter, die zich vooraf bij T meldt.~~".into(),
        "Een storing aan de vensters wordt zonder uitstel in het storingsregister vermeld, met het uur waarop zij is opgemerkt.".into(),
        "<u>2. Omschrijving van de seinen</u>".into(),
        format!("E<sub>1,2</sub> Inrijsein, zijde {neighbour}, op de sporen 1 en 2"),
        "E^v Voorsein van E<sub>1,2</sub>".into(),
        format!("F<sub>3-5</sub> Uitrijsein van de sporen 3, 4 en 5 naar {neighbour}"),
    ];
    let drawing = vec![
        station.to_uppercase(),
        "SCHAAL 1:2000".into(),
        format!("KM {km}.150"),
        format!("POST {post}"),
        "POST T".into(),
    ];
    vec![
        Prose::Cover(cover),
        Prose::Description(description),
        Prose::Drawing(drawing),
    ]
}
