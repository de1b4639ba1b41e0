//! Names for documents' folders.

/// File systems allow 255 bytes, and a number may follow.
const LONGEST_NAME: usize = 240;

/// The first of `wanted`, `wanted-2`, `wanted-3` … that is free.
pub fn first_free(wanted: &str, mut is_free: impl FnMut(&str) -> bool) -> String {
    let (mut name, mut number) = (wanted.to_owned(), 1);
    while !is_free(&name) {
        number += 1;
        name = format!("{wanted}-{number}");
    }
    name
}

/// The name as that of a folder that is not hidden, and that XML, Windows and a USB stick take.
pub fn folder_name(name: &str) -> String {
    let unfit = |c: char| c.is_control() || "/\\<>:\"|?*\u{fffe}\u{ffff}".contains(c);
    let name = name.replace(unfit, "_");
    let mut name = name.trim_start_matches(['.', ' ']).to_owned();
    let stem = name.split('.').next().unwrap_or_default().trim_end();
    if is_device(stem) {
        name.insert(stem.len(), '_');
    }
    let name = &name[..name.floor_char_boundary(LONGEST_NAME)];
    match name.trim_end_matches(|c: char| c == '.' || c.is_whitespace()) {
        "" => "document".to_owned(),
        name => name.to_owned(),
    }
}

/// Whether Windows keeps this name, with any extension, for a device.
fn is_device(stem: &str) -> bool {
    let stem = stem.to_ascii_lowercase();
    let port = stem.strip_prefix("com").or(stem.strip_prefix("lpt"));
    ["con", "prn", "aux", "nul", "conin$", "conout$"].contains(&stem.as_str())
        || port.is_some_and(|it| it.chars().count() == 1 && "0123456789¹²³".contains(it))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_fit_for_every_file_system() {
        for (name, fit) in [
            ("Post T: wat?", "Post T_ wat_"),
            ("a<b>\"c\"|*", "a_b__c___"),
            ("enz. .", "enz"),
            ("Aux", "Aux_"),
            ("com1.oud", "com1_.oud"),
            ("com12", "com12"),
            ("Conradweg", "Conradweg"),
            ("...", "document"),
        ] {
            assert_eq!(folder_name(name), fit);
            assert_eq!(folder_name(fit), fit);
        }
    }
}
