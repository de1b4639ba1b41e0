//! What all the tests share.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// One row of a CSV file, by column name.
pub type Record = BTreeMap<String, String>;

/// A path in the repository.
pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A path in `../shared`. Where that folder is missing, says that the test is skipped.
pub fn shared(path: &str) -> Option<PathBuf> {
    let folder = project("../shared");
    if !folder.is_dir() {
        let test = std::thread::current().name().unwrap_or("a test").to_owned();
        // Not `eprintln!`, which the test harness would swallow.
        let notice = format!("skipped {test}: ../shared is not there\n");
        std::io::stderr().write_all(notice.as_bytes()).unwrap();
        return None;
    }
    Some(folder.join(path))
}

pub fn bvs_command() -> Command {
    Command::new(env!("CARGO_BIN_EXE_bvs"))
}

/// The specimen generator, which `cargo test` builds as an example beside the binary.
pub fn generator() -> Command {
    let path = Path::new(env!("CARGO_BIN_EXE_bvs")).with_file_name("examples/generator");
    assert!(
        path.is_file(),
        "run `cargo build --example generator` in this profile first"
    );
    Command::new(path)
}

pub fn bvs(arguments: &[&dyn AsRef<OsStr>]) -> Output {
    bvs_command().args(arguments).output().unwrap()
}

/// The standard output of a command that must have succeeded.
#[track_caller]
pub fn succeeded(output: Output) -> String {
    let stdout = String::from_utf8_lossy(&output.stdout).into_owned();
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success(),
        "{}\n{stdout}\n{stderr}",
        output.status
    );
    stdout
}

/// Converts one input into a new temporary output folder.
#[track_caller]
pub fn converted(input: &Path) -> tempfile::TempDir {
    let out = tempfile::tempdir().unwrap();
    succeeded(bvs(&[&"convert", &input, &"-o", &out.path()]));
    out
}

pub fn records(csv: &Path) -> Vec<Record> {
    let mut reader = csv::Reader::from_path(csv).unwrap();
    reader.deserialize().map(Result::unwrap).collect()
}
