//! Holds the code to the order of modules in `docs/architecture.md`.

use std::fs;

use regex::Regex;

use crate::support::project;

#[test]
fn a_module_imports_only_modules_above_it() {
    let page = fs::read_to_string(project("docs/architecture.md")).unwrap();
    let row = Regex::new(r"(?m)^\| `([a-z]+)` \|").unwrap();
    let order: Vec<String> = row
        .captures_iter(&page)
        .map(|found| found[1].to_owned())
        .collect();
    let rank = |module: &str| {
        order
            .iter()
            .position(|known| known == module)
            .unwrap_or_else(|| panic!("{module} is not in the table"))
    };
    let import = Regex::new(r"crate::(?:\{([a-z, ]+)\}|([a-z]+))").unwrap();
    for entry in walkdir::WalkDir::new(project("src")) {
        let path = entry.unwrap().into_path();
        let within = path
            .strip_prefix(project("src"))
            .unwrap()
            .with_extension("");
        let is_test = within
            .iter()
            .any(|part| part == "tests" || part == "lib" || part == "main");
        if path.extension().is_none_or(|extension| extension != "rs") || is_test {
            continue;
        }
        let own = within.iter().next().unwrap().to_str().unwrap();
        let code = fs::read_to_string(&path).unwrap();
        let code = code.split("#[cfg(test)]\nmod tests {").next().unwrap();
        for found in import.captures_iter(code) {
            for used in found.get(1).or(found.get(2)).unwrap().as_str().split(", ") {
                assert!(rank(used) <= rank(own), "{} imports {used}", path.display());
            }
        }
    }
}
