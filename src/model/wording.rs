//! Devices, steps and changes in a signalman's words, in English and Dutch.

use super::diagnosis::Fault;
use super::inventory::{DeviceId, Inventory};
use super::op::{Op, Site, own_post};
use crate::domain::regulation::{Device, Kind, Message, Verb};

/// Fills the `{name}`s of an English and a Dutch template. What is filled in stays text.
pub fn fill([en, nl]: [&str; 2], words: &[(&str, &Message)]) -> Message {
    let filled = |template: &str, language: fn(&Message) -> &String| {
        let mut pieces = template.split('{');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for (name, rest) in pieces.filter_map(|piece| piece.split_once('}')) {
            let word = words.iter().find(|(key, _)| *key == name);
            text.extend([word.map_or("", |(_, word)| language(word)), rest]);
        }
        text
    };
    Message::new(filled(en, |m| &m.en), filled(nl, |m| &m.nl))
}

/// A name, which is the same in both languages.
pub fn plain(text: impl ToString) -> Message {
    Message::new(text.to_string(), text.to_string())
}

pub fn joined<'m>(parts: impl IntoIterator<Item = &'m Message>, glue: &str) -> Message {
    let (en, nl): (Vec<&str>, Vec<&str>) = parts.into_iter().map(|m| (&*m.en, &*m.nl)).unzip();
    Message::new(en.join(glue), nl.join(glue))
}

/// Clauses as sentences, each with its capital and its full stop.
pub fn sentences<'m>(clauses: impl IntoIterator<Item = &'m Message>) -> Message {
    let sentence = |clause: &str| {
        let mut letters = clause.chars();
        let capital = letters.next().into_iter().flat_map(char::to_uppercase);
        capital.chain(letters).chain(['.']).collect::<String>()
    };
    let sentences: Vec<Message> = (clauses.into_iter())
        .map(|clause| Message::new(sentence(&clause.en), sentence(&clause.nl)))
        .collect();
    joined(&sentences, " ")
}

pub fn device(device: &Device) -> Message {
    let noun = match device.kind {
        Kind::Krukje => ["krukje {name}"; 2],
        Kind::Handel => ["handel {name}"; 2],
        Kind::Knop => ["knop {name}"; 2],
        Kind::Venster | Kind::BlockVenster => ["venster {name}"; 2],
        Kind::Indicator => ["indicator \"{name}\"", "venstertje \"{name}\""],
        Kind::Lamp => ["lamp \"{name}\"", "lampje \"{name}\""],
        Kind::Signal => ["signal {name}", "sein {name}"],
        Kind::Bell => ["bell \"{name}\"", "schel \"{name}\""],
        Kind::Button => ["button \"{name}\"", "drukknop \"{name}\""],
        Kind::Barrier => ["barrier {name}", "overweg {name}"],
        Kind::Points => ["points {name}", "wissel {name}"],
        Kind::Derailer => ["derailer {name}", "ontspoorblok {name}"],
        Kind::Key => ["key {name}", "sleutel {name}"],
        Kind::Bridge => ["bridge \"{name}\"", "brug \"{name}\""],
        Kind::Bolt => ["bolt \"{name}\"", "grendel \"{name}\""],
    };
    let noun = fill(noun, &[("name", &plain(&device.name))]);
    match &device.post {
        Some(post) => fill(
            ["{noun} at {post}", "{noun} bij {post}"],
            &[("noun", &noun), ("post", &plain(post))],
        ),
        None => noun,
    }
}

/// Devices of one kind and post as one phrase; others one by one.
pub fn devices(inventory: &Inventory, ids: &[DeviceId]) -> Message {
    let all: Vec<&Device> = ids.iter().map(|&id| &inventory[id].device).collect();
    let alike = all.chunk_by(|a, b| (a.kind, &a.post) == (b.kind, &b.post));
    let phrases = alike.filter_map(|group| {
        let names: Vec<&str> = group.iter().map(|device| device.name.as_str()).collect();
        let mut together = (*group.first()?).clone();
        together.name.0 = names.join(", ");
        Some(device(&together))
    });
    joined(&phrases.collect::<Vec<_>>(), "; ")
}

/// A step, as it is called on the sheet of `seen_from`.
pub fn step(site: Site, seen_from: Site) -> Message {
    let step = fill(
        ["step {n}", "handeling {n}"],
        &[("n", &plain(site.label()))],
    );
    if site.column.sheet == seen_from.column.sheet {
        return step;
    }
    let other_post = own_post(site.procedure).filter(|&p| Some(p) != own_post(seen_from.procedure));
    let sheet = plain(other_post.unwrap_or(site.procedure.id.as_str()));
    fill(
        ["{step} of {sheet}", "{step} van {sheet}"],
        &[("step", &step), ("sheet", &sheet)],
    )
}

/// A route, with its sheet if that is another than the one of `seen_from`.
pub fn route(site: Site, seen_from: Site) -> Message {
    let route = fill(
        ["route {n}", "rijweg {n}"],
        &[("n", &plain(site.column.route))],
    );
    if site.column.sheet == seen_from.column.sheet {
        return route;
    }
    let words = [("route", &route), ("sheet", &plain(&site.procedure.id))];
    fill(["{route} of {sheet}", "{route} van {sheet}"], &words)
}

fn object(inventory: &Inventory, op: &Op) -> Message {
    match op.device {
        Some(id) => device(&inventory[id].device),
        None if op.place().is_empty() => Message::new("the keys", "de sleutels"),
        None => fill(["signal {n}", "sein {n}"], &[("n", &plain(op.place()))]),
    }
}

/// What went wrong in faults that differ only in their device.
pub fn complaint(inventory: &Inventory, faults: &[Fault], seen_from: Site) -> Option<Message> {
    let fault = faults.first()?;
    let other = fault.other.as_ref().unwrap_or(&fault.op);
    let ids: Vec<DeviceId> = faults.iter().filter_map(|fault| fault.op.device).collect();
    let subject = match ids.is_empty() {
        true => object(inventory, &fault.op),
        false => devices(inventory, &ids),
    };
    let post = fault.op.post.map(plain);
    let words = [
        ("device", &subject),
        ("step", &step(fault.op.site, seen_from)),
        (
            "post",
            &post.unwrap_or_else(|| Message::new("the post", "de post")),
        ),
        ("other", &object(inventory, other)),
        ("there", &step(other.site, seen_from)),
    ];
    Some(fill(fault.law.complaint, &words))
}

pub fn mended_if(remedy: &Message) -> Message {
    fill(
        ["it is mended if {it}", "het klopt als {it}"],
        &[("it", remedy)],
    )
}

/// That a step comes before (`earlier`) or after another.
pub fn moving(site: Site, earlier: bool, beside: Site, seen_from: Site) -> Message {
    let template = match earlier {
        true => ["{step} comes before {there}", "{step} vóór {there} komt"],
        false => ["{step} comes after {there}", "{step} na {there} komt"],
    };
    let words = [
        ("step", &step(site, seen_from)),
        ("there", &step(beside, seen_from)),
    ];
    fill(template, &words)
}

/// What a step does, around `{it}`. The Dutch is in the order of a subordinate clause.
pub fn does(verb: Verb) -> [&'static str; 2] {
    match verb {
        Verb::Reverse => ["reverses {it}", "{it} omlegt"],
        Verb::Restore => ["puts {it} normal", "{it} normaal legt"],
        Verb::Release => ["frees {it}", "{it} vrijmaakt"],
        Verb::Clear => ["clears {it}", "{it} uit de stand stop brengt"],
        Verb::Replace => ["returns {it} to stop", "{it} in de stand stop brengt"],
        Verb::Open => ["opens {it}", "{it} opent"],
        Verb::Close => ["closes {it}", "{it} sluit"],
        Verb::Lock => ["locks {it}", "{it} sluit"],
        Verb::Unlock => ["unlocks {it}", "{it} ontsluit"],
        Verb::Take | Verb::Pull => ["takes {it} out", "{it} uitneemt"],
        Verb::Insert => ["puts {it} in its lock", "{it} in het slot brengt"],
        Verb::Show => ["changes {it}", "{it} doet veranderen"],
        _ => ["works {it}", "{it} bedient"],
    }
}
