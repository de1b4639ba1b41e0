//! A row of values as one text: `4 | 5L | < | -`.

use super::Refusal;
use crate::domain::regulation::{Reading, RouteNo, Status, Value};

/// In a row of values, stands for a column that the cell at its left spans.
const SPANNED: &str = "<";
/// How a bar within a value is written in a row.
const LITERAL_BAR: &str = "¦";

pub fn write_values(values: &[Value], columns: u16) -> String {
    let cell = |route| match values.iter().find(|value| value.covers(route)) {
        Some(value) if value.first == route => value.reading.text.replace('|', LITERAL_BAR),
        Some(_) => SPANNED.to_owned(),
        None => String::new(),
    };
    let cells: Vec<_> = (1..=columns.max(1)).map(RouteNo).map(cell).collect();
    cells.join(" | ")
}

/// One text for each column. Equal neighbours become one cell.
pub fn write_row(texts: &[Option<String>]) -> String {
    let cell = |(at, text): (usize, &Option<String>)| match text {
        Some(_) if at > 0 && texts[at - 1] == *text => SPANNED.to_owned(),
        Some(text) => text.replace('|', LITERAL_BAR),
        None => String::new(),
    };
    let cells: Vec<_> = texts.iter().enumerate().map(cell).collect();
    cells.join(" | ")
}

pub fn read_values(row: &str, columns: u16) -> Result<Vec<Value>, Refusal> {
    let given = row.split('|').count();
    if given != usize::from(columns) && !row.is_empty() {
        return Err(refusal!(
            "the sheet has {columns} columns, but the row has {given}",
            "het blad heeft {columns} kolommen, maar de rij heeft er {given}",
        ));
    }
    let mut values: Vec<Value> = Vec::new();
    for (text, route) in row
        .split('|')
        .map(str::trim)
        .zip((1..=columns).map(RouteNo))
    {
        match (text, values.last_mut()) {
            ("", _) => {}
            (SPANNED, Some(left)) if left.last.0 + 1 == route.0 => left.last = route,
            (SPANNED, _) => {
                return Err(refusal!(
                    "column {route} has no value at its left to continue",
                    "links van kolom {route} staat geen waarde die kan doorlopen",
                ));
            }
            _ => values.push(typed_value(route, &text.replace(LITERAL_BAR, "|"))),
        }
    }
    Ok(values)
}

pub fn typed_value(route: RouteNo, text: &str) -> Value {
    Value {
        first: route,
        last: route,
        placement: Status::Corrected,
        reading: Reading::added(text, Status::Corrected),
    }
}
