//! Holds the code to `docs/architecture.md`: data flows one way, between stages and between files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use regex::Regex;

use crate::support::project;

/// Such as `["read", "scan"]`. The crate itself is the empty one.
type ModulePath = Vec<String>;

/// Each module's code, without its tests and comments.
struct Modules(BTreeMap<ModulePath, String>);

impl Modules {
    fn of_project() -> Self {
        let comment = Regex::new("//.*").unwrap();
        let files = walkdir::WalkDir::new(project("src")).into_iter();
        let modules = files.filter_map(|entry| {
            let file = entry.unwrap().into_path();
            let within = file.strip_prefix(project("src")).unwrap().to_str()?;
            let parts = within.strip_suffix(".rs")?.split('/');
            let path = parts.filter(|part| !["mod", "lib"].contains(part));
            let path: ModulePath = path.map(str::to_owned).collect();
            let is_product = |part: &String| !["tests", "fixture", "main"].contains(&&**part);
            let code = fs::read_to_string(&file).unwrap();
            let code = code.split("#[cfg(test)]\nmod tests {").next()?;
            let code = comment.replace_all(code, "").into_owned();
            path.iter().all(is_product).then_some((path, code))
        });
        Self(modules.collect())
    }

    /// What each module imports, as whole paths.
    fn imports(&self) -> BTreeMap<&ModulePath, Vec<ModulePath>> {
        let import = Regex::new(r"\buse ([^;]+);|\b(crate(?:::\w+)+)").unwrap();
        let of = |own: &ModulePath, code: &str| {
            let trees = import.captures_iter(code);
            let paths = trees.flat_map(|it| leaves(it.get(1).or(it.get(2)).unwrap().as_str()));
            paths.filter_map(|path| self.whole(own, &path)).collect()
        };
        (self.0.iter().map(|(own, code)| (own, of(own, code)))).collect()
    }

    /// None for another crate's path.
    fn whole(&self, own: &[String], path: &str) -> Option<ModulePath> {
        let mut whole = own.to_vec();
        for (at, part) in path.split("::").enumerate() {
            match part {
                "crate" => whole.clear(),
                "super" => drop(whole.pop()),
                "self" => {}
                _ => whole.push(part.to_owned()),
            }
            if at == 0 && !self.0.contains_key(&whole) {
                return None;
            }
        }
        Some(whole)
    }

    /// For each file, the files that define what it imports. What a file takes from the `mod.rs`
    /// above it does not count: a folder's entry and its parts are one whole.
    fn uses(&self) -> BTreeMap<&ModulePath, BTreeSet<ModulePath>> {
        let imports = self.imports();
        let definer = |mut path: ModulePath| loop {
            let mut above = (0..=path.len()).rev().map(|length| path[..length].to_vec());
            let module = above.find(|it| self.0.contains_key(it)).unwrap();
            let Some(name) = path.get(module.len()) else {
                return module;
            };
            let passed_on = imports[&module].iter().find_map(|import| {
                let (last, from) = import.split_last()?;
                let is_in_glob = last == "*" && defines(self.0.get(from)?, name);
                let next = [from, std::slice::from_ref(name)].concat();
                ((last == name || is_in_glob) && from != module).then_some(next)
            });
            match passed_on {
                Some(next) => path = next,
                None => return module,
            }
        };
        let uses = imports.iter().map(|(&own, paths)| {
            let files = paths.iter().cloned().map(definer);
            (own, files.filter(|file| !own.starts_with(file)).collect())
        });
        uses.collect()
    }

    /// The files that come back to themselves by their imports.
    fn circles(&self) -> Vec<String> {
        let uses = self.uses();
        let is_in_circle = |start: &&ModulePath| {
            let (mut seen, mut open) = (BTreeSet::new(), vec![*start]);
            while let Some(file) = open.pop() {
                open.extend(uses[file].iter().filter(|next| seen.insert(*next)));
            }
            seen.contains(*start)
        };
        let files = self.0.keys().filter(is_in_circle);
        files.map(|path| path.join("/")).collect()
    }
}

fn defines(code: &str, name: &str) -> bool {
    let starts = [
        "struct ", "enum ", "fn ", "trait ", "type ", "const ", "\n    ",
    ];
    code.match_indices(name).any(|(at, _)| {
        starts.iter().any(|start| code[..at].ends_with(start))
            && code[at + name.len()..].starts_with([' ', '(', '<', ':', '\n'])
    })
}

/// `a::{b, c::d as e}` is `a::b` and `a::c::d`.
fn leaves(tree: &str) -> Vec<String> {
    let (mut leaves, mut above) = (Vec::new(), Vec::new());
    for piece in tree.split_inclusive(['{', '}', ',']) {
        let name = piece.trim_end_matches(['{', '}', ',']).trim();
        if piece.ends_with('{') {
            above.push(name);
        } else if let Some(name) = name.split_whitespace().next() {
            leaves.push(above.concat() + name);
        }
        if piece.ends_with('}') {
            above.pop();
        }
    }
    leaves
}

#[test]
fn a_stage_imports_only_earlier_stages() {
    let page = fs::read_to_string(project("docs/architecture.md")).unwrap();
    let row = Regex::new(r"(?m)^\| `src/([a-z]+)` \|").unwrap();
    let stages: Vec<_> = row
        .captures_iter(&page)
        .map(|it| it.extract::<1>().1[0])
        .collect();
    assert_eq!(stages.len(), 7);
    let rank = |path: &[String]| {
        let stage = path.first().map(String::as_str);
        let rank = stages.iter().position(|known| Some(*known) == stage);
        rank.unwrap_or_else(|| panic!("{path:?} is in no stage"))
    };
    let modules = Modules::of_project();
    for (own, imports) in modules.imports().iter().filter(|it| !it.0.is_empty()) {
        for import in imports {
            assert!(rank(import) <= rank(own), "{own:?} imports {import:?}");
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    assert_eq!(Modules::of_project().circles(), [""; 0]);
}

#[test]
fn a_circle_is_found_through_a_folders_entry() {
    let files = [
        ("a", "pub use b::B; pub use c::*;"),
        ("a/b", "use super::{C, d::D}; pub struct B {}"),
        ("a/c", "use crate::a::B; pub enum C {}"),
        ("a/d", "use std::fs; pub struct D {}"),
    ];
    let module = |(path, code): (&str, &str)| {
        (
            path.split('/').map(str::to_owned).collect(),
            code.to_owned(),
        )
    };
    let mut modules = Modules(files.map(module).into());
    modules.0.insert(Vec::new(), String::new());
    assert_eq!(modules.circles(), ["a/b", "a/c"]);
}
