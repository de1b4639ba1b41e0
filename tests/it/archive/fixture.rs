//! A small archive in a temporary folder.

use std::collections::BTreeMap;
use std::fs;
use std::io::Cursor;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use image::{GrayImage, ImageFormat, Luma};
use serde_json::Value;

use crate::support::{bvs, bvs_command, records, succeeded};

/// Four routes of an invented station. The second sets krukje 4 and restores 9, and the sister
/// sheet shows that 4 is right.
pub const TRANSCRIPT: &str = "\
Station Oosterveld\t\tPost T\t\t
van Westeinde naar de sporen 1 en 2\t\t\t\t
\tbij aankomst op spoor\t1\t2\t
1\tT legt handel om in veld\t5\t6\t
2\tT legt krukje om in veld\t3\t4\t
3\tT legt krukje normaal in veld\t3\t9\t
4\tT legt handel normaal in veld\t5\t6\t

Station Oosterveld\t\tPost T\t\t
van Zuideinde naar de sporen 1 en 2\t\t\t\t
\tbij aankomst op spoor\t1\t2\t
1\tT legt handel om in veld\t5\t6\t
2\tT legt krukje om in veld\t3\t4\t
3\tT legt krukje normaal in veld\t3\t4\t
4\tT legt handel normaal in veld\t5\t6\t
";

/// The files under a folder, by their relative path.
pub type Snapshot = BTreeMap<PathBuf, Vec<u8>>;

pub struct Archive(tempfile::TempDir);

impl Archive {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// Three transcripts and three folders of scans, under `in`.
    pub fn mixed() -> Self {
        let archive = Self::new();
        for (document, name) in (0..).zip(["noord", "oost", "zuid"]) {
            archive.put(&format!("in/{name}.txt"), format!("{TRANSCRIPT}\n{name}\n"));
            for number in 1..=3 {
                archive.put(
                    &format!("in/scan {name}/{number}.png"),
                    page(document * 3 + number),
                );
            }
        }
        archive
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.0.path().join(relative)
    }

    pub fn put(&self, relative: &str, content: impl AsRef<[u8]>) {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub fn text(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = bvs_command();
        command.current_dir(self.0.path()).args(arguments);
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Output {
        self.command(arguments).output().unwrap()
    }

    /// Runs `bvs` after a line of shell, such as a `ulimit`.
    pub fn run_under(&self, shell: &str, arguments: &[&str]) -> Output {
        let mut command = Command::new("sh");
        command.args(["-c", &format!("{shell}; exec \"$0\" \"$@\"")]);
        command.arg(bvs_command().get_program()).args(arguments);
        command.current_dir(self.0.path()).output().unwrap()
    }

    /// Converts `in` to `out` with success, and returns the summary.
    #[track_caller]
    pub fn convert(&self, out: &str) -> Value {
        let stdout = succeeded(self.run(&["convert", "in", "-o", out, "--json"]));
        serde_json::from_str(&stdout).unwrap()
    }

    /// Mends the misprint of [`TRANSCRIPT`] in a document under `out`.
    #[track_caller]
    pub fn correct(&self, document: &str) {
        let out = self.path("out");
        let findings = records(&out.join("findings.csv"));
        let mut errors = findings
            .iter()
            .filter(|finding| finding["severity"] == "error");
        let error = errors
            .find(|finding| finding["document"] == document)
            .unwrap();
        succeeded(bvs(&[&"correct", &out, &error["id"], &"--accept"]));
    }

    pub fn verdicts(&self, document: &str) -> Vec<String> {
        let runs = records(&self.path("out/runs.csv")).into_iter();
        let runs = runs.filter(|run| run["document"] == document);
        runs.map(|run| run["verdict"].clone()).collect()
    }

    pub fn snapshot(&self, relative: &str) -> Snapshot {
        let root = self.path(relative);
        let entries = walkdir::WalkDir::new(&root).into_iter().flatten();
        let files = entries.filter(|entry| entry.file_type().is_file());
        let read = |path: &Path| {
            (
                path.strip_prefix(&root).unwrap().into(),
                fs::read(path).unwrap(),
            )
        };
        files.map(|file| read(file.path())).collect()
    }

    #[track_caller]
    pub fn assert_equal(&self, one: &str, other: &str) {
        let (one, other) = (self.snapshot(one), self.snapshot(other));
        let paths = one.keys().chain(other.keys());
        let differing: Vec<_> = paths
            .filter(|&path| one.get(path) != other.get(path))
            .collect();
        assert!(differing.is_empty(), "these differ: {differing:?}");
    }
}

/// A small PNG of an empty ruled table, different for each `number`.
pub fn page(number: u32) -> Vec<u8> {
    let is_rule = |x: u32, y: u32| {
        let inside = (40..=562).contains(&x) && (40..=762).contains(&y);
        inside && (x % 260 / 3 == 14 || y % (60 + number) < 3)
    };
    let image = GrayImage::from_fn(600, 800, |x, y| {
        Luma([if is_rule(x, y) { 20 } else { 240 }])
    });
    let mut bytes = Cursor::new(Vec::new());
    image.write_to(&mut bytes, ImageFormat::Png).unwrap();
    bytes.into_inner()
}

/// The names in a `--json` summary.
pub fn documents(summary: &Value) -> Vec<&str> {
    let documents = summary["documents"].as_array().unwrap().iter();
    documents
        .map(|document| document["document"].as_str().unwrap())
        .collect()
}

/// The standard error of a command that must have ended with `status`.
#[track_caller]
pub fn failed(output: &Output, status: i32) -> String {
    let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
    assert_eq!(output.status.code(), Some(status), "{stderr}");
    stderr
}

/// Holds that one line of `stderr` names the file and the cause.
#[track_caller]
pub fn assert_named(stderr: &str, file: &str, cause: &str) {
    let names = |line: &str| {
        line.split_once(file)
            .is_some_and(|(_, rest)| rest.contains(cause))
    };
    assert!(
        stderr.lines().any(names),
        "no `{file}` … `{cause}` in:\n{stderr}"
    );
}
