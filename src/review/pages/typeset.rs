//! Shows the markup of a cell as type.

use maud::{Markup, html};

use crate::domain::styled::{Level, StyledRun, StyledText};

/// Raised, lowered, struck-out and underlined text as such. All else stays text.
pub fn typeset(text: &str) -> Markup {
    // A transcript in Markdown marks its headings.
    let bold = text.strip_prefix("**").and_then(|t| t.strip_suffix("**"));
    if let Some(bold) = bold.filter(|bold| !bold.is_empty() && !bold.contains('*')) {
        return html! { strong { (typeset(bold)) } };
    }
    let heading = Some(text.trim_start_matches('#')).filter(|rest| rest.starts_with(' '));
    let text = (heading.unwrap_or(text).replace("<p>", " ")).replace("</p>", " ");
    let mut runs = StyledText::parse(&text).runs;
    close_up(&mut runs);
    html! {
        @for runs in runs.chunk_by(|a, b| a.style.struck == b.style.struck) {
            @if runs[0].style.struck { s { (underlined(runs)) } } @else { (underlined(runs)) }
        }
    }
}

/// Transcripts have a space before an index, and between it and a sign that follows it at once.
fn close_up(runs: &mut [StyledRun]) {
    for at in 1..runs.len() {
        if runs[at].style.level != Level::Base {
            runs[at - 1].text = runs[at - 1].text.trim_end_matches(' ');
        } else if runs[at - 1].style.level != Level::Base
            && matches!(runs[at].text.get(..2), Some(" /" | " ,"))
        {
            runs[at].text = &runs[at].text[1..];
        }
    }
}

fn underlined(runs: &[StyledRun]) -> Markup {
    html! {
        @for runs in runs.chunk_by(|a, b| a.style.underlined == b.style.underlined) {
            @if runs[0].style.underlined { u { (levelled(runs)) } } @else { (levelled(runs)) }
        }
    }
}

fn levelled(runs: &[StyledRun]) -> Markup {
    html! {
        @for run in runs {
            @match run.style.level {
                Level::Base => (breakable(run.text)),
                // A caret that raises nothing may be a misread letter, so a reviewer must see it.
                Level::Raised if run.text.is_empty() => "^",
                Level::Raised => sup { (run.text) },
                Level::Lowered => sub { (run.text) },
            }
        }
    }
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
