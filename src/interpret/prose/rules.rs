//! Rules in prose that bind apparatus.

use crate::domain::regulation::{Device, Kind, RuleKind};
use crate::interpret::grammar::cursor::Cursor;
use crate::interpret::grammar::places::at_posts;
use crate::interpret::grammar::things::thing;
use crate::interpret::grammar::token::{CellRole, TextToken, tokens};

/// A rule without its origin: its kind, subject, object, and the venster that lifts it.
pub type Binding = (RuleKind, Device, Device, Option<Device>);

pub fn bindings(text: &str) -> Vec<Binding> {
    let tokens = tokens(text, CellRole::Text);
    let says = |pattern: &str| {
        let mut cursor = Cursor::new(&tokens);
        std::iter::from_fn(|| Some(cursor.sees(pattern)).zip(cursor.advance()))
            .any(|(seen, _)| seen)
    };
    let devices = devices(&tokens);
    let of = |kinds: &[Kind]| -> Vec<Device> {
        let wanted = devices.iter().filter(|device| kinds.contains(&device.kind));
        wanted.cloned().collect()
    };
    let mut found = Vec::new();
    if says("zolang|indien|wanneer") && says("uitgenomen|genomen") && says("stop") {
        let unless = of(&[Kind::Venster]).pop().filter(|_| says("tenzij"));
        for key in of(&[Kind::Key]) {
            let held = of(&[Kind::Signal]).into_iter();
            found.extend(held.map(|signal| {
                (
                    RuleKind::KeyHoldsSignal,
                    key.clone(),
                    signal,
                    unless.clone(),
                )
            }));
        }
    } else if let (true, [first, second]) = (
        says("niet gelijktijdig|tegelijk uit de"),
        &of(&[Kind::Signal])[..],
    ) {
        found.push((
            RuleKind::SignalsExclude,
            first.clone(),
            second.clone(),
            None,
        ));
    } else if says("mag|mogen eerst|pas worden? omgelegd") && says("brandt|branden") {
        let (levers, lamps) = (of(&[Kind::Krukje, Kind::Handel]), of(&[Kind::Lamp]));
        let is_paired = levers.len() == lamps.len();
        let pairs = levers.into_iter().zip(lamps).filter(|_| is_paired);
        found.extend(pairs.map(|(lever, lamp)| (RuleKind::NeedsLamp, lever, lamp, None)));
    }
    found
}

/// Every device that the text names, in order.
fn devices(tokens: &[TextToken]) -> Vec<Device> {
    let mut cursor = Cursor::new(tokens);
    let mut found = Vec::new();
    while !cursor.at_end() {
        let Some(thing) = thing(&mut cursor, false) else {
            cursor.advance();
            continue;
        };
        let post = cursor.attempt(at_posts).and_then(|mut posts| posts.pop());
        let names = thing.list.names.into_iter().filter_map(|name| name.name);
        found.extend(names.map(|name| Device {
            post: post.clone().filter(|_| thing.kind == Kind::Venster),
            kind: thing.kind,
            name,
        }));
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prose_can_bind_apparatus() {
        let shown = |text| {
            let rules = bindings(text).into_iter();
            rules
                .map(|(kind, a, b, unless)| {
                    format!("{kind} {} {} {:?}", a.id(), b.id(), unless.map(|d| d.id()))
                })
                .collect::<String>()
        };
        assert_eq!(
            shown(
                "Zolang de sleutel B.K uit het slot genomen is blijft sein 777 op \"stop\", tenzij venster 72 bij K vrij is."
            ),
            "key-holds-signal key:B.K signal:777 Some(\"K:venster:72\")"
        );
        assert_eq!(
            shown("De seinen K en M kunnen niet tegelijk uit de stand \"stop\" komen."),
            "signals-exclude signal:K signal:M None"
        );
        assert_eq!(shown("De seinen K en M staan bij de brug."), "");
    }
}
