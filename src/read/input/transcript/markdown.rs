//! Markdown's pipe tables.

use super::html;

/// What a line is to a pipe table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PipeRole {
    Outside,
    Row,
    Separator,
}

/// A row stands between pipes, or in one block with a separator: a lone `|` is only text.
pub fn roles(lines: &[&str]) -> Vec<PipeRole> {
    let piped = |line: &str| line.contains('|') && !line.trim().contains('\t');
    let mut roles = Vec::with_capacity(lines.len());
    for block in lines.chunk_by(|above, below| piped(above) && piped(below)) {
        let has_separator = block.iter().any(|line| is_separator(line));
        roles.extend(block.iter().enumerate().map(|(index, line)| {
            let bare = line.trim();
            let fenced = bare.len() > 1 && bare.starts_with('|') && bare.ends_with('|');
            // Further down, a row of single dashes says that no track has a value.
            if is_separator(line) && (index == 1 || line.contains("---")) {
                PipeRole::Separator
            } else if piped(line) && (fenced || has_separator) {
                PipeRole::Row
            } else {
                PipeRole::Outside
            }
        }));
    }
    roles
}

fn is_separator(line: &str) -> bool {
    let is_rule = |cell: &String| {
        let dashes = cell.trim_matches(':');
        !dashes.is_empty() && dashes.bytes().all(|b| b == b'-')
    };
    line.contains('|') && line.contains('-') && cells(line).iter().all(is_rule)
}

pub fn cells(row: &str) -> Vec<String> {
    // Normalised text holds no control characters, so one can stand in for an escaped pipe.
    const ESCAPED: &str = "\0";
    let row = row.trim().replace("\\|", ESCAPED);
    let row = row.strip_prefix('|').unwrap_or(&row);
    let row = row.strip_suffix('|').unwrap_or(row);
    row.split('|')
        .map(|cell| html::inline_text(&cell.replace(ESCAPED, "|")))
        .collect()
}
