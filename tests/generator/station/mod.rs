//! Invents a station whose procedures run, and then plants misprints in them.

mod booklet;
mod frame;
mod joint;
mod posts;
mod procedure;

use fastrand::Rng;

use crate::recipe::{Recipe, Shape, Style};
use procedure::{Action, Tier};
pub use procedure::{Devices, Fact, Misprint, Procedure, Step};

const PLACES: [(&str, &str); 12] = [
    ("Aldermeer", "Adm"),
    ("Boskerk", "Bkk"),
    ("Drielo", "Drl"),
    ("Elsterveen", "Esv"),
    ("Hazendonk", "Hzd"),
    ("Kromwijk", "Kwk"),
    ("Oudezijl", "Ozl"),
    ("Reigersdam", "Rgd"),
    ("Sluisoord", "Sod"),
    ("Tervoorde", "Tvd"),
    ("Wolvenga", "Wvg"),
    ("Zuiderloo", "Zlo"),
];

pub struct Station {
    pub name: &'static str,
    /// The pages before the procedures, as paragraphs.
    pub front_matter: Vec<Prose>,
    pub procedures: Vec<Procedure>,
}

pub enum Prose {
    Cover(Vec<String>),
    Description(Vec<String>),
    /// A track plan, with these captions.
    Drawing(Vec<String>),
}

/// Trains from or to one neighbour.
struct Movement {
    neighbour: &'static str,
    abbreviation: &'static str,
    arrives: bool,
    tracks: Vec<String>,
    /// The tracks from this one on use the second line.
    second_line: usize,
    two_tiers: bool,
}

impl Movement {
    /// The first value for the tracks of the first line, the second for the others.
    fn by_line(&self, values: [String; 2]) -> Vec<String> {
        let value = |track| values[usize::from(track >= self.second_line)].clone();
        (0..self.tracks.len()).map(value).collect()
    }

    fn title(&self) -> String {
        let tracks = procedure::enumerate(&self.tracks);
        match self.arrives {
            true => format!("van {} op de sporen {tracks}", self.neighbour),
            false => format!("naar {} van de sporen {tracks}", self.neighbour),
        }
    }

    /// The captions are for arrivals, for departures and for the second tier.
    fn header(&self, [arrival, departure, line]: [&'static str; 3]) -> Vec<Tier> {
        let mut tiers = vec![Tier {
            caption: if self.arrives { arrival } else { departure },
            names: self.tracks.clone(),
        }];
        if self.two_tiers {
            let names = self.by_line(["M", "N"].map(String::from));
            let tier = Tier {
                caption: line,
                names,
            };
            tiers.insert(usize::from(!self.arrives), tier);
        }
        tiers
    }

    /// As on lamps: `v. Adm` or `n. Adm`.
    fn direction(&self) -> String {
        format!(
            "{}. {}",
            if self.arrives { 'v' } else { 'n' },
            self.abbreviation
        )
    }
}

pub fn invent(recipe: &Recipe, rng: &mut Rng) -> Station {
    let mut places = PLACES;
    rng.shuffle(&mut places);
    places.sort_by_key(|(place, _)| !place.eq_ignore_ascii_case(&recipe.name));
    let name = places[0].0;
    let neighbours = &places[1..=usize::from(recipe.neighbours)];
    let movements = movements(neighbours, recipe, rng);
    let (mut procedures, mut outer_post) = match recipe.style {
        Style::Joint => joint::procedures(&movements, recipe, rng),
        Style::Posts => posts::procedures(&movements, recipe, rng),
    };
    let mut misprinted: Vec<_> = (0..movements.len()).collect();
    rng.shuffle(&mut misprinted);
    for movement in misprinted.into_iter().take(recipe.misprints) {
        let mut sheets: Vec<_> = procedures
            .iter_mut()
            .filter(|sheet| sheet.movement == movement)
            .collect();
        let chosen = rng.usize(..sheets.len());
        sheets[chosen].misprint = misprint(sheets[chosen], rng);
    }
    if recipe.has(Shape::Siding) {
        procedures.push(booklet::siding(name, movements.len(), &mut outer_post, rng));
    }
    let front_matter = match recipe.has(Shape::Prose) {
        true => booklet::front_matter(name, neighbours[0].0, outer_post.post, rng),
        false => Vec::new(),
    };
    Station {
        name,
        front_matter,
        procedures,
    }
}

fn movements(
    neighbours: &[(&'static str, &'static str)],
    recipe: &Recipe,
    rng: &mut Rng,
) -> Vec<Movement> {
    let counts = match recipe.style {
        _ if recipe.folds_out() => 6..=8,
        Style::Joint => 3..=7,
        Style::Posts => 2..=4,
    };
    let (first, prefix) = (rng.u32(1..=3), if rng.u8(..5) == 0 { "G" } else { "" });
    let track = |number| match number {
        4 | 6 | 7 if prefix.is_empty() => {
            format!("{number}^{}", if number == 7 { 'b' } else { 'a' })
        }
        _ => format!("{prefix}{number}"),
    };
    let mut movements = Vec::new();
    for &(neighbour, abbreviation) in neighbours {
        for arrives in [true, false] {
            let count = rng.usize(counts.clone());
            movements.push(Movement {
                neighbour,
                abbreviation,
                arrives,
                tracks: (first..).take(count).map(track).collect(),
                second_line: rng.usize(1..count),
                two_tiers: recipe.has(Shape::TwoTier),
            });
        }
    }
    movements
}

/// Changes one digit where a route restores its own krukje or signal handel.
fn misprint(procedure: &mut Procedure, rng: &mut Rng) -> Option<Misprint> {
    let route = rng.usize(..procedure.routes());
    let restores = procedure.facts().filter(|(_, fact)| {
        let sharers = (0..procedure.routes())
            .filter(|&other| fact.devices.of(other) == fact.devices.of(route));
        fact.action == Action::Restore
            && fact.devices.of(route).len() == 1
            && sharers.count() == 1
            && fact.footnote.is_none()
    });
    let (restoring_step, restore) = rng.choice(restores.collect::<Vec<_>>())?;
    let intended = restore.devices.of(route)[0].clone();
    let (setting_step, _) = procedure.facts().find(|(_, fact)| {
        (fact.action, fact.post, fact.kind) == (Action::Reverse, restore.post, restore.kind)
            && fact.devices.of(route).contains(&intended)
    })?;
    let at = rng.usize(..intended.bytes().take_while(u8::is_ascii_digit).count());
    let candidates =
        (1..=9).map(|digit| format!("{}{digit}{}", &intended[..at], &intended[at + 1..]));
    let in_use = |device: &String| {
        procedure
            .facts()
            .any(|(_, fact)| fact.devices.of(route).contains(device))
    };
    let printed = rng.choice(
        candidates
            .filter(|device| !in_use(device))
            .collect::<Vec<_>>(),
    )?;
    let fact = procedure.steps[restoring_step].lines[0].fact.as_mut()?;
    if let Devices::PerRoute(all) = &mut fact.devices {
        all[route][0].clone_from(&printed);
    }
    Some(Misprint {
        route,
        steps: [restoring_step, setting_step],
        printed,
        intended,
    })
}
