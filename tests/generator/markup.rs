//! From the text of a transcript to the keys that a typist strikes.

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Level {
    #[default]
    OnTheLine,
    Raised,
    Lowered,
}

#[derive(Clone, Copy, Default)]
pub struct Key {
    pub character: char,
    pub level: Level,
    pub underlined: bool,
    pub struck: bool,
}

/// Reads `8^o`, `<sub>…</sub>`, `<u>…</u>` and `~~…~~`.
pub fn keys(mut text: &str) -> Vec<Key> {
    let (mut keys, mut key) = (Vec::new(), Key::default());
    while let Some(character) = text.chars().next() {
        if key.level == Level::Raised && !character.is_alphanumeric() {
            key.level = Level::OnTheLine;
        }
        let marks = ["^", "<sub>", "</sub>", "<u>", "</u>", "~~"];
        let mark = marks.into_iter().find(|mark| text.starts_with(mark));
        match mark {
            Some("^") => key.level = Level::Raised,
            Some("<sub>") => key.level = Level::Lowered,
            Some("</sub>") => key.level = Level::OnTheLine,
            Some("~~") => key.struck = !key.struck,
            Some(_) => key.underlined = !key.underlined,
            None => keys.push(Key { character, ..key }),
        }
        text = &text[mark.map_or(character.len_utf8(), str::len)..];
    }
    keys
}

/// Breaks text at `\n`, and after a space or a comma where a line would exceed `width`.
pub fn wrap(text: &str, width: usize) -> Vec<Vec<Key>> {
    let is_space = |key: &Key| key.character == ' ';
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let keys = keys(paragraph);
        let mut line: Vec<Key> = Vec::new();
        let ends_word = |key: &Key| key.level == Level::OnTheLine && " ,".contains(key.character);
        for word in keys.split_inclusive(ends_word) {
            let length = word.iter().filter(|key| !is_space(key)).count();
            if length > 0 && !line.is_empty() && line.len() + length > width {
                lines.push(std::mem::take(&mut line));
            }
            line.extend(word);
        }
        lines.push(line);
    }
    for line in &mut lines {
        line.pop_if(|key| is_space(key));
    }
    lines
}
