//! Joint sheets: the outer post offers a route, T sets and locks it, and a signal clears.

use fastrand::Rng;

use super::Movement;
use super::frame::{self, Frame};
use super::procedure::Action::{Operate, Release, Restore, Reverse};
use super::procedure::Kind::{Handel, Krukje, Venster};
use super::procedure::{Devices, Line, Post, Procedure};
use crate::recipe::{Recipe, Shape};

const BLOCK_POST: &str = "Vbk";

/// Also returns the frame of the outer post.
pub fn procedures(
    movements: &[Movement],
    recipe: &Recipe,
    rng: &mut Rng,
) -> (Vec<Procedure>, Frame) {
    let mut signals: Vec<_> = (10..40).map(|field| format!("{field}B")).collect();
    rng.shuffle(&mut signals);
    let mut frames = Frames {
        main: Frame::new("T", rng),
        outer: Frame::new(if rng.bool() { "A" } else { "D" }, rng),
        third: Frame::new("P", rng),
        signals,
    };
    let procedures = movements.iter().enumerate();
    let procedures =
        procedures.map(|(index, movement)| frames.procedure(index, movement, recipe, rng));
    (procedures.collect(), frames.outer)
}

struct Frames {
    main: Frame,
    outer: Frame,
    third: Frame,
    /// The starting signal of each track.
    signals: Vec<String>,
}

/// A window, and the one that it frees.
struct Pair {
    own: (Post, Devices),
    partner: (Post, Devices),
}

impl Frames {
    fn procedure(
        &mut self,
        index: usize,
        movement: &Movement,
        recipe: &Recipe,
        rng: &mut Rng,
    ) -> Procedure {
        let (main, outer, routes) = (self.main.post, self.outer.post, movement.tracks.len());
        let mut title = movement.title();
        title[..1].make_ascii_uppercase();
        let mut sheet = Procedure::new(
            index,
            title,
            movement.header(["op sp", "van sp", "over sp"]),
        );

        let field = self.outer.field(rng);
        let line =
            Devices::one_each(movement.by_line(["L", "R"].map(|side| format!("{field}{side}"))));
        let offered = movement.by_line([(); 2].map(|()| self.main.field(rng).to_string()));
        let offer = Pair {
            own: (outer, Devices::one(field)),
            partner: (main, Devices::one_each(offered)),
        };
        let lock = Pair {
            own: (main, Devices::one(self.main.field(rng))),
            partner: (outer, Devices::one(self.outer.field(rng))),
        };
        let route = Devices::one_each(self.main.throws(routes, rng));
        let third = (recipe.has(Shape::ThirdPost) && movement.arrives)
            .then(|| self.third_post(movement, rng));
        let block =
            (recipe.has(Shape::BlockPost) && !movement.arrives).then(|| self.outer.field(rng));

        sheet.add(main, [Line::says(format!("wekt {outer}"))]);
        if let Some(window) = block {
            sheet.add(
                outer,
                [Line::says(format!("vraagt {BLOCK_POST} ontblokking"))],
            );
            let freed = freed(outer, &Devices::one(window), "wit");
            sheet.add(BLOCK_POST, [Line::says(format!("ontblokt {outer}")), freed]);
        }
        sheet.add(outer, [sets(outer, &line)]);
        sheet.add(outer, offer.work());
        if let Some((krukjes, consent)) = &third {
            sheet.add(self.third.post, [sets(self.third.post, krukjes)]);
            sheet.add(self.third.post, consent.work());
        }
        sheet.add(main, [sets(main, &route)]);
        sheet.add(main, lock.work());
        match movement.arrives {
            true => self.arrival(&mut sheet, movement, &lock, rng),
            false => self.departure(&mut sheet, block, &lock, rng),
        }
        sheet.add(main, [restores(main, &route)]);
        if let Some((krukjes, consent)) = &third {
            sheet.add(main, consent.give_back());
            sheet.add(self.third.post, [restores(self.third.post, krukjes)]);
        }
        sheet.add(main, offer.give_back());
        let last = sheet.add(outer, [restores(outer, &line)]);
        if recipe.has(Shape::Footnotes) {
            sheet.steps[last].lines[0].phrase += " *)";
            sheet.footnote = Some(format!(
                "*) Blijft dit krukje gesperd, dan waarschuwt {outer} de opzichter van het seinwezen"
            ));
        }
        if let Some(window) = block {
            let both = Devices::Always(vec![window.to_string(), format!("{window}b")]);
            let work = Line::states(
                "bedient de vensters {} (worden rood)",
                outer,
                Operate,
                Venster,
                &both,
            );
            sheet.add(
                outer,
                [
                    work,
                    Line::says(format!(
                        "bij {BLOCK_POST} wordt het voorbijgangsvenster vrij"
                    )),
                ],
            );
        }
        sheet
    }

    /// The krukjes and the consent of a post that only the second line passes.
    fn third_post(&mut self, movement: &Movement, rng: &mut Rng) -> (Devices, Pair) {
        let throws = self
            .third
            .throws(movement.tracks.len() - movement.second_line, rng);
        let (window, partner) = (self.third.field(rng), self.main.field(rng));
        let on_second_line = |device: &dyn Fn(&frame::Throw) -> String| {
            let mut all = vec![Vec::new(); movement.second_line];
            all.extend(throws.iter().map(|throw| vec![device(throw)]));
            Devices::PerRoute(all)
        };
        let consent = Pair {
            own: (self.third.post, on_second_line(&|_| window.to_string())),
            partner: (self.main.post, on_second_line(&|_| partner.to_string())),
        };
        (on_second_line(&ToString::to_string), consent)
    }

    fn arrival(&mut self, sheet: &mut Procedure, movement: &Movement, lock: &Pair, rng: &mut Rng) {
        let post = self.outer.post;
        let field = self.outer.field(rng);
        let (krukje, signal) = (Devices::one(field), format!("{}{post}", field + 3));
        let handel = Devices::one(&signal);
        let lamp = format!("het gele lampje \"tr. binnen {}\"", movement.direction());
        sheet.add(post, [sets(post, &krukje)]);
        sheet.add(post, [clears(post, &handel)]);
        let passage = [
            format!("geheel voorbij geïsoleerde sectie achter sein {signal}"),
            format!("bij {post} gaat branden {lamp}"),
        ];
        sheet.add("trein", passage.map(Line::says));
        sheet.add(post, [replaces(post, &handel)]);
        sheet.add(post, [restores(post, &krukje)]);
        let [work, freed] = lock.give_back();
        sheet.add(post, [work, Line::says(format!("{lamp} dooft")), freed]);
    }

    fn departure(&mut self, sheet: &mut Procedure, block: Option<u32>, lock: &Pair, rng: &mut Rng) {
        let (main, outer) = (self.main.post, self.outer.post);
        let field = self.outer.field(rng);
        let (krukjes, signal) = (
            frame::with_degree(field),
            format!("sein {}{outer}", field + 3),
        );
        let handels = Devices::one_each(&self.signals[..sheet.routes()]);
        let lamp = format!("het rode lampje \"{signal} stop\"");
        let cleared = Line::says(format!("uit de stand \"stop\" komt {signal}"));
        sheet.add(
            outer,
            [
                sets(outer, &krukjes),
                cleared,
                Line::says(format!("bij {main} dooft {lamp}")),
            ],
        );
        sheet.add(main, [clears(main, &handels)]);
        let mut passage = vec![
            Line::says(format!("over isolerende las voorbij {signal}")),
            Line::says(format!("in de stand \"stop\" komt {signal}")),
            Line::says(format!("bij {main} gaat {lamp} branden")),
        ];
        passage
            .extend(block.map(|window| freed(outer, &Devices::one(format!("{window}b")), "wit")));
        sheet.add("trein", passage);
        sheet.add(outer, [restores(outer, &krukjes.backwards())]);
        sheet.add(outer, lock.give_back());
        sheet.add(main, [replaces(main, &handels)]);
    }
}

impl Pair {
    fn work(&self) -> [Line; 2] {
        hand_over(&self.own, &self.partner, "wit")
    }

    fn give_back(&self) -> [Line; 2] {
        hand_over(&self.partner, &self.own, "rood")
    }
}

fn hand_over(from: &(Post, Devices), to: &(Post, Devices), colour: &str) -> [Line; 2] {
    let phrase = format!("bedient venster {{}} (wordt {colour})");
    [
        Line::states(phrase, from.0, Operate, Venster, &from.1),
        freed(to.0, &to.1, colour),
    ]
}

fn freed(post: Post, window: &Devices, colour: &str) -> Line {
    Line::states(
        format!("bij {post} wordt vrij ({colour}) venster {{}}"),
        post,
        Release,
        Venster,
        window,
    )
}

pub fn sets(post: Post, krukjes: &Devices) -> Line {
    Line::states("legt krukje om in veld {}", post, Reverse, Krukje, krukjes)
}

pub fn restores(post: Post, krukjes: &Devices) -> Line {
    Line::states(
        "legt krukje normaal in veld {}",
        post,
        Restore,
        Krukje,
        krukjes,
    )
}

fn clears(post: Post, handels: &Devices) -> Line {
    Line::states("legt om het seinhandel {}", post, Reverse, Handel, handels)
}

fn replaces(post: Post, handels: &Devices) -> Line {
    Line::states(
        "legt normaal het seinhandel {}",
        post,
        Restore,
        Handel,
        handels,
    )
}
