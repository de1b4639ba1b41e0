//! The markup in a cell's text: `8^o`, `K<sub>1,3</sub>`, `~~struck out~~`, `<u>3</u>`.
//!
//! Transcripts also write `^{…}`, `<sup>…</sup>` and `_{…}`. A group that is not closed is
//! ordinary text, and a `~~` without a partner strikes nothing out.

use super::regulation::Span;

/// Stands before and after text that is struck out.
pub const STRIKE: &str = "~~";
const IGNORED_TAGS: [&str; 6] = ["<p>", "</p>", "<b>", "</b>", "<i>", "</i>"];
const UNDERLINE_TAGS: [&str; 2] = ["<u>", "</u>"];
const INDEX_GROUPS: [(&str, &str, Level); 4] = [
    ("<sub>", "</sub>", Level::Lowered),
    ("<sup>", "</sup>", Level::Raised),
    ("^{", "}", Level::Raised),
    ("_{", "}", Level::Lowered),
];

/// Where characters stand against their line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Level {
    #[default]
    Base,
    Raised,
    Lowered,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TextStyle {
    pub level: Level,
    pub struck: bool,
    pub underlined: bool,
}

/// Characters of one style.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StyledRun<'a> {
    pub text: &'a str,
    pub style: TextStyle,
    /// Its bytes in the cell. Those of a raised or lowered run include the marks around it.
    pub span: Span,
}

/// A cell's text, taken apart.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StyledText<'a> {
    pub runs: Vec<StyledRun<'a>>,
}

impl<'a> StyledText<'a> {
    pub fn parse(text: &'a str) -> Self {
        let mut parsed = Self::default();
        parsed.read(text, 0, TextStyle::default());
        parsed
    }

    /// All the characters without their marks, the struck-out ones too.
    pub fn plain(&self) -> String {
        self.runs.iter().map(|run| run.text).collect()
    }

    /// Adds the runs of `text` from `at` on.
    fn read(&mut self, text: &'a str, mut at: usize, mut style: TextStyle) {
        while at < text.len() {
            let (start, rest) = (at, &text[at..]);
            let tag = |tags: &[&'static str]| tags.iter().copied().find(|t| starts_with(rest, t));
            if let Some(after) = rest.strip_prefix(STRIKE) {
                at += STRIKE.len();
                if let Some(length) = after.find(STRIKE) {
                    let struck = true;
                    self.read(&text[..at + length], at, TextStyle { struck, ..style });
                    at += length + STRIKE.len();
                }
            } else if let Some(tag) = tag(&IGNORED_TAGS).or_else(|| tag(&UNDERLINE_TAGS)) {
                if UNDERLINE_TAGS.contains(&tag) {
                    style.underlined = tag == UNDERLINE_TAGS[0];
                }
                at += tag.len();
            } else if let Some((text, level, length)) = index(rest) {
                at += length;
                let (style, span) = (TextStyle { level, ..style }, Span { start, end: at });
                self.runs.push(StyledRun { text, style, span });
            } else {
                let mut marks = rest.match_indices(['~', '<', '^', '_']);
                at += (marks.find(|&(next, _)| next > 0)).map_or(rest.len(), |(next, _)| next);
                let continued = (self.runs).pop_if(|r| r.style == style && r.span.end == start);
                let start = continued.map_or(start, |run| run.span.start);
                let (text, span) = (&text[start..at], Span { start, end: at });
                self.runs.push(StyledRun { text, style, span });
            }
        }
    }
}

/// Short for [`StyledText::plain`].
pub fn without_markup(text: &str) -> String {
    StyledText::parse(text).plain()
}

/// The text as it was before any of it was struck out.
pub fn unstruck(text: &str) -> String {
    text.replace(STRIKE, "")
}

impl TextStyle {
    /// Writes `text` with the marks of this style. A raised run ends at the first character that
    /// is no letter, digit or `*`, so one of those must not follow it at once.
    pub fn mark(self, text: &str) -> String {
        let text = match self.level {
            _ if text.is_empty() => return String::new(),
            Level::Base => text.to_owned(),
            Level::Raised if text.chars().all(follows_caret) => format!("^{text}"),
            Level::Raised => format!("<sup>{text}</sup>"),
            Level::Lowered => format!("<sub>{text}</sub>"),
        };
        let [open, close] = UNDERLINE_TAGS.map(|tag| if self.underlined { tag } else { "" });
        let strike = if self.struck { STRIKE } else { "" };
        [strike, open, &text, close, strike].concat()
    }
}

fn starts_with(text: &str, prefix: &str) -> bool {
    (text.get(..prefix.len())).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

fn follows_caret(char: char) -> bool {
    char.is_ascii_alphanumeric() || char == '*'
}

/// The raised or lowered characters that `text` starts with, and their length with the marks.
fn index(text: &str) -> Option<(&str, Level, usize)> {
    for (open, close, level) in INDEX_GROUPS {
        if starts_with(text, open) {
            let inner = &text[open.len()..];
            let (end, _) =
                (inner.char_indices()).find(|&(at, _)| starts_with(&inner[at..], close))?;
            return Some((&inner[..end], level, open.len() + end + close.len()));
        }
    }
    let after = text.strip_prefix('^')?;
    let inner = after.split(|char| !follows_caret(char)).next()?;
    Some((inner, Level::Raised, 1 + inner.len()))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[track_caller]
    fn check(text: &str, expected: &str) {
        let runs = StyledText::parse(text).runs;
        let marked: Vec<_> = runs.iter().map(|run| run.style.mark(run.text)).collect();
        assert_eq!(marked.join("|"), expected);
    }

    #[test]
    fn each_spelling_gives_its_style() {
        check(
            "K_{2,5}/9<SUP>a</SUP> 8^o.",
            "K|<sub>2,5</sub>|/9|^a| 8|^o|.",
        );
        check("<b>a</b> ~~9^{b}~~ <u>3</u>", "a| |~~9~~|~~^b~~| |<u>3</u>");
        check("a_b <sub>1 ~~c", "a_b <sub>1 |c");
    }

    proptest! {
        #![proptest_config(crate::domain::seeded(256, 7))]

        #[test]
        fn runs_stand_in_order_where_they_say(text in r"(~~|</?(sub|sup|u|p)>|[~<^_{}é1 ]){0,16}") {
            let mut end = 0;
            for run in StyledText::parse(&text).runs {
                prop_assert!(run.span.start >= end);
                prop_assert!(run.span.of(&text).is_some_and(|own| own.contains(run.text)));
                end = run.span.end;
            }
        }

        #[test]
        fn what_is_written_is_read_back(
            text in "[a1é,*} ]{1,6}",
            level in prop::sample::select(vec![Level::Base, Level::Raised, Level::Lowered]),
            struck: bool,
            underlined: bool,
        ) {
            let style = TextStyle { level, struck, underlined };
            let marked = style.mark(&text);
            let runs = StyledText::parse(&marked).runs;
            prop_assert!(matches!(runs[..], [run] if run.text == text && run.style == style));
        }
    }
}
