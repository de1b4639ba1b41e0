//! Text as a spreadsheet saves it: with some cells between quotes, and perhaps no tabs.

use super::CellLine;

/// The rows, if a spreadsheet plainly wrote them. Quotes round a lamp's name are the sheet's own.
pub fn lines(text: &str) -> Option<Vec<CellLine>> {
    if text.contains('\t') {
        return rows(text, '\t').and_then(|(lines, is_proven)| is_proven.then_some(lines));
    }
    let numbered = |separator| {
        let starts = text.lines().filter_map(|line| line.split_once(separator));
        starts
            .filter(|(first, _)| first.trim_matches('"').parse::<u8>().is_ok())
            .count()
    };
    let separator = [';', ',']
        .into_iter()
        .find(|&s| numbered(s) > numbered(' ').max(1))?;
    rows(text, separator).map(|(lines, _)| lines)
}

/// Also whether any quotes were such as only a spreadsheet writes.
fn rows(mut text: &str, separator: char) -> Option<(Vec<CellLine>, bool)> {
    let (mut lines, mut cells) = (Vec::new(), Vec::new());
    let (mut first_line, mut line, mut is_proven) = (1, 1, false);
    while !text.is_empty() || !cells.is_empty() {
        let (field, rest) = field(text, separator)?;
        let cell = match field.strip_prefix('"').and_then(|f| f.strip_suffix('"')) {
            Some(inner) => {
                // No sheet doubles its quotes, or puts them round a row's number or a list.
                let is_number = inner.starts_with(char::is_numeric)
                    && (cells.is_empty() || inner.contains(','));
                is_proven |= is_number || inner.contains('"');
                inner.replace("\"\"", "\"")
            }
            None => field.to_owned(),
        };
        line += cell.matches('\n').count() as u32;
        cells.push(cell);
        if !rest.starts_with(separator) {
            lines.push(CellLine::new(first_line, std::mem::take(&mut cells)));
            line += 1;
            first_line = line;
        }
        text = rest.get(1..).unwrap_or_default();
    }
    Some((lines, is_proven))
}

/// The first field and what follows it, unless it has a quote that no spreadsheet would leave.
fn field(text: &str, separator: char) -> Option<(&str, &str)> {
    let mut is_inside = false;
    for (at, character) in text.char_indices() {
        match character {
            '"' if text.starts_with('"') => is_inside = !is_inside,
            '"' => return None,
            _ if !is_inside && [separator, '\n'].contains(&character) => {
                return Some(text.split_at(at));
            }
            '\t' => return None,
            _ if text.starts_with('"') && !is_inside => return None,
            _ => {}
        }
    }
    (!is_inside).then_some((text, ""))
}
