//! Shows the markup of a cell as type.

use std::sync::LazyLock;

use maud::{Markup, html};
use regex::Regex;

/// Each group is one kind of markup, in the order of the arms in [`typeset`].
static MARKUP: LazyLock<Regex> = LazyLock::new(|| {
    let kinds = [
        r" ?\^\{([^{}]*)\}| ?\^([0-9A-Za-z*]+)|<sup>([^<]*)</sup>",
        r" ?_\{([^{}]*)\}|<sub>([^<]*)</sub>",
        r"~~([^~]*)~~",
        r"<u>([^<]*)</u>",
        r"^\*\*([^*]+)\*\*$",
        r"</?p>|^#+ ",
    ];
    Regex::new(&kinds.join("|")).expect("a valid pattern")
});

/// Raised, lowered, struck-out and underlined text as such. All else stays text.
pub fn typeset(text: &str) -> Markup {
    let mut pieces = Vec::new();
    let mut rest = 0;
    for found in MARKUP.captures_iter(text) {
        let whole = found.get_match();
        let mut groups = found.iter().enumerate().skip(1);
        let inner = groups.find_map(|(group, inner)| Some((group, inner?.as_str())));
        pieces.push(html! {
            (breakable(&text[rest..whole.start()]))
            @match inner {
                Some((1..=3, raised)) => sup { (raised) },
                Some((4..=5, lowered)) => sub { (lowered) },
                Some((6, struck)) => s { (typeset(struck)) },
                Some((7, underlined)) => u { (typeset(underlined)) },
                Some((_, bold)) => strong { (typeset(bold)) },
                None => " ",
            }
        });
        rest = whole.end();
        // Transcripts have a space after an index, also before a sign that follows it at once.
        rest += usize::from(
            [" /", " ,"]
                .iter()
                .any(|sign| text[rest..].starts_with(sign)),
        );
    }
    html! { @for piece in pieces { (piece) } (breakable(&text[rest..])) }
}

/// Lets a list without spaces wrap after its commas, and after a slash that follows an index.
fn breakable(text: &str) -> Markup {
    html! {
        @for piece in text.split_inclusive([',', '/']) {
            (piece)
            @if piece.ends_with(',') || piece == "/" { wbr; }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(text: &str, expected: &str) {
        assert_eq!(typeset(text).into_string(), expected);
    }

    #[test]
    fn markup_becomes_type() {
        check("41 ^o en K _{2,5}", "41<sup>o</sup> en K<sub>2,5</sub>");
        check("~~spoor 9^a~~ 4,5", "<s>spoor 9<sup>a</sup></s> 4,<wbr>5");
    }

    #[test]
    fn other_tags_stay_text() {
        check("<script>a</script>", "&lt;script&gt;a&lt;/script&gt;");
        check("^{<img src=x>}", "<sup>&lt;img src=x&gt;</sup>");
    }
}
