//! A sheet for each post: both lock their part of the route, and hand over by their windows.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::Movement;
use super::frame::{self, Frame, Throw};
use super::procedure::Action::{self, Operate, Release, RequireNormal, Restore, Reverse};
use super::procedure::Kind::{self, Handel, Krukje, Venster};
use super::procedure::{Devices, Line, Post, Procedure};
use crate::recipe::{Recipe, Shape};

/// The chance that two routes which share no krukje exclude each other.
const CONFLICT: f32 = 0.6;

/// Also returns the frame of the outer post.
pub fn procedures(
    movements: &[Movement],
    recipe: &Recipe,
    rng: &mut Rng,
) -> (Vec<Procedure>, Frame) {
    let outer_post = ["I", "II", "III", "IV"][rng.usize(..4)];
    let (mut main_frame, mut outer_frame) = (Frame::new("T", rng), Frame::new(outer_post, rng));
    let main_sheets = sheets(&mut main_frame, movements, recipe, rng);
    let outer_sheets = sheets(&mut outer_frame, movements, recipe, rng);
    let (mut of_main, mut of_outer) = (Vec::new(), Vec::new());
    for ((mut main, mut outer), movement) in
        main_sheets.into_iter().zip(outer_sheets).zip(movements)
    {
        let lock = [&mut main_frame, &mut outer_frame].map(|frame| Devices::one(frame.field(rng)));
        write_movement(
            &mut main,
            &mut outer,
            movement,
            &lock,
            outer_frame.field(rng),
            rng,
        );
        of_main.push(main.procedure);
        of_outer.push(outer.procedure);
    }
    of_main.append(&mut of_outer);
    (of_main, outer_frame)
}

/// One post's part of a movement.
struct Sheet {
    procedure: Procedure,
    post: Post,
    throws: Vec<Throw>,
    excluded_krukjes: Devices,
    excluded_handels: Devices,
    handels: Devices,
    /// The route that a footnote gives one more handel than its left neighbour, and its track.
    footnote: Option<(usize, String)>,
    /// "legt om krukje" rather than "legt krukje om".
    verb_first: bool,
}

fn sheets(frame: &mut Frame, movements: &[Movement], recipe: &Recipe, rng: &mut Rng) -> Vec<Sheet> {
    let throws: Vec<_> = movements
        .iter()
        .map(|movement| frame.throws(movement.tracks.len(), rng))
        .collect();
    let all = throws.concat();
    let mut conflicts = BTreeSet::new();
    for (index, &one) in all.iter().enumerate() {
        for &other in &all[..index] {
            if one.field == other.field || rng.f32() < CONFLICT {
                conflicts.extend([(one, other), (other, one)]);
            }
        }
    }
    let sheet = |(index, (movement, throws)): (usize, (&Movement, Vec<Throw>))| {
        let header = movement.header([
            "bij aankomst op spoor",
            "bij vertrek van spoor",
            "over spoor",
        ]);
        let mut procedure = Procedure::new(index, movement.title(), header);
        procedure.post = Some(frame.post);
        let limited = recipe
            .has(Shape::Footnotes)
            .then(|| rng.usize(1..throws.len()));
        let (handels, excluded_handels) = handels(throws.len(), limited, rng);
        let preposition = if movement.arrives { "op" } else { "van" };
        Sheet {
            procedure,
            post: frame.post,
            excluded_krukjes: Devices::PerRoute(
                throws
                    .iter()
                    .map(|&throw| excluded(throw, &conflicts))
                    .collect(),
            ),
            throws,
            excluded_handels,
            handels,
            footnote: limited.map(|route| {
                (
                    route,
                    format!("{preposition} spoor {}", movement.tracks[route]),
                )
            }),
            verb_first: rng.bool(),
        }
    };
    movements
        .iter()
        .zip(throws)
        .enumerate()
        .map(sheet)
        .collect()
}

/// Ascending, and with the bare field where both of its throws are excluded.
fn excluded(own: Throw, conflicts: &BTreeSet<(Throw, Throw)>) -> Vec<String> {
    let others: Vec<_> = conflicts
        .iter()
        .filter(|pair| pair.0 == own)
        .map(|pair| pair.1)
        .collect();
    let name = |throws: &[Throw]| match throws {
        [only] => only.to_string(),
        both => both[0].field.to_string(),
    };
    others
        .chunk_by(|a, b| a.field == b.field)
        .map(name)
        .collect()
}

/// For each route, the handels that it sets and those that must lie normal.
fn handels(routes: usize, limited: Option<usize>, rng: &mut Rng) -> (Devices, Devices) {
    let mut set: Vec<Vec<u32>> = Vec::new();
    let mut normal = Vec::new();
    for route in 0..routes {
        let mut fields: Vec<u32> = (1..=41).collect();
        rng.shuffle(&mut fields);
        let (mut own, least) = match limited {
            Some(limited) if limited == route => (set[route - 1].clone(), 1),
            Some(_) => (Vec::new(), 1),
            None => (Vec::new(), 0),
        };
        fields.retain(|field| !own.contains(field));
        let count = if own.is_empty() {
            rng.usize(least..=3)
        } else {
            1
        };
        own.extend(fields.drain(..count));
        fields.truncate(rng.usize(1..=5));
        fields.sort_unstable();
        set.push(own);
        normal.push(fields);
    }
    let named = |all: Vec<Vec<u32>>| {
        Devices::PerRoute(
            all.iter()
                .map(|own| own.iter().map(u32::to_string).collect())
                .collect(),
        )
    };
    (named(set), named(normal))
}

/// `lock` holds the main post's window and its partner; `signal_field` is on the outer frame.
fn write_movement(
    main: &mut Sheet,
    outer: &mut Sheet,
    movement: &Movement,
    lock: &[Devices; 2],
    signal_field: u32,
    rng: &mut Rng,
) {
    let (main_windows, outer_windows) =
        (frame::windows(&main.throws), frame::windows(&outer.throws));
    let (signal, direction) = (rng.u32(101..900), movement.direction());
    let lamp = format!("het lampje \"{direction}\"");
    let (lit, out) = (format!("branden gaat {lamp}"), format!("{lamp} dooft"));

    if movement.arrives {
        main.train([format!(
            "Zolang de trein zich bevindt op het hoofdspoor van {} tussen lichtsein {} en de overweg bij km {}.{} brandt het gele lampje \"Akd tr {direction}\"",
            movement.neighbour, signal + 10, rng.u32(10..99), rng.u32(100..999),
        )]);
    } else {
        main.add([Line::says(format!(
            "T overtuigt zich er van dat gedoofd is het lampje \"Blok {direction}\""
        ))]);
    }
    let rings = main.add([Line::says(format!("T wekt {}", outer.post))]);
    let hears = outer.add([Line::says(format!(
        "{} ontvangt wekkersein van T",
        outer.post
    ))]);
    refer(main, rings, outer, hears);
    main.prepare();
    outer.prepare();
    outer.route_krukje(Reverse);
    hand_over(outer, &outer_windows, main, &main_windows, "wit");
    main.route_krukje(Reverse);
    let freed = hand_over(main, &lock[0], outer, &lock[1], "wit");
    outer.procedure.steps[freed].lines.push(Line::says(&lit));

    let krukje = Devices::one(signal_field);
    let cleared = Line::says(format!("uit de normale stand komt sein {signal}"));
    let back = if movement.arrives {
        outer.add([
            outer.moves(Reverse, Krukje, &krukje),
            Line::says(&out),
            cleared,
        ]);
        outer.moves(Restore, Krukje, &krukje)
    } else {
        outer.add([outer.moves(Reverse, Krukje, &krukje), Line::says(&out)]);
        outer.add([
            outer.moves(Reverse, Krukje, &Devices::one(format!("{signal_field}°"))),
            cleared,
        ]);
        let mut both = outer.moves(
            Restore,
            Krukje,
            &frame::with_degree(signal_field).backwards(),
        );
        both.phrase = both.phrase.replace("krukje", "krukjes");
        both.fact
            .iter_mut()
            .for_each(|fact| fact.shorthand = Some(signal_field.to_string()));
        both
    };
    outer.train([
        format!("Eerste as op isolerende las voorbij sein {signal}"),
        format!("in de normale stand komt sein {signal}"),
    ]);
    outer.train([
        format!(
            "Laatste as over isolerende las voorbij wissel {}",
            rng.u32(1..90)
        ),
        lit,
    ]);
    outer.add([back, Line::says(out)]);

    hand_over(outer, &lock[1], main, &lock[0], "rood");
    main.route_krukje(Restore);
    hand_over(main, &main_windows, outer, &outer_windows, "rood");
    outer.route_krukje(Restore);
    main.route_handels(Restore);
    outer.route_handels(Restore);
}

/// Returns the step at which the window comes free.
fn hand_over(
    from: &mut Sheet,
    worked: &Devices,
    to: &mut Sheet,
    freed: &Devices,
    colour: &str,
) -> usize {
    let phrase = format!("{} bedient venster {{}} (wordt {colour})", from.post);
    let works = from.add([Line::states(phrase, from.post, Operate, Venster, worked)]);
    let phrase = format!("vrij({colour}) wordt venster {{}}");
    let waits = to.add([Line::states(phrase, to.post, Release, Venster, freed)]);
    refer(from, works, to, waits);
    waits
}

fn refer(one: &mut Sheet, step: usize, other: &mut Sheet, other_step: usize) {
    one.procedure.steps[step].partner = format!("{}({})", other.post, other_step + 1);
    other.procedure.steps[other_step].partner = format!("{}({})", one.post, step + 1);
}

impl Sheet {
    fn add(&mut self, lines: impl Into<Vec<Line>>) -> usize {
        self.procedure.add("", lines)
    }

    fn train<const N: usize>(&mut self, phrases: [String; N]) {
        let step = self.add(phrases.map(Line::says));
        self.procedure.steps[step].partner = "trein".into();
    }

    fn moves(&self, action: Action, kind: Kind, devices: &Devices) -> Line {
        let way = if action == Reverse { "om" } else { "normaal" };
        let phrase = match self.verb_first {
            true => format!("{} legt {way} {kind} in veld {{}}", self.post),
            false => format!("{} legt {kind} {way} in veld {{}}", self.post),
        };
        Line::states(phrase, self.post, action, kind, devices)
    }

    /// The locking rows and the points.
    fn prepare(&mut self) {
        for (kind, devices) in [
            (Krukje, &self.excluded_krukjes),
            (Handel, &self.excluded_handels),
        ] {
            let phrase = format!("niet omgelegd mag zijn {kind} in veld {{}}");
            self.procedure.add(
                "",
                [Line::states(
                    phrase,
                    self.post,
                    RequireNormal,
                    kind,
                    devices,
                )],
            );
        }
        self.route_handels(Reverse);
    }

    fn route_krukje(&mut self, action: Action) {
        self.add([self.moves(action, Krukje, &Devices::one_each(&self.throws))]);
    }

    fn route_handels(&mut self, action: Action) {
        let handels = if action == Reverse {
            self.handels.clone()
        } else {
            self.handels.backwards()
        };
        let mut line = self.moves(action, Handel, &handels);
        if let (Some((route, track)), Some(fact)) = (&self.footnote, &mut line.fact) {
            line.phrase += &format!("\n* {track}");
            fact.footnote = Some(*route);
        }
        self.add([line]);
    }
}
