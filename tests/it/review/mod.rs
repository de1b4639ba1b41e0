//! Reviewing and correcting: from the shell, through the server, and in a browser.

mod group;
mod keyboard;
mod proofreading;
mod retype;
mod scan;
mod server;
mod shell;
mod teach;

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Output, Stdio};

use crate::support::{Record, bvs, bvs_command, records, succeeded};

/// Step 5 restores a krukje that route 2 never set.
const ARRIVAL: &str = "\
Station Veldhorst\t\tPost K\t\tMedewerking met:
van Zandweer op de sporen 41 en 42\t\t\t\t
\tbij aankomst op spoor\t41\t42\t
1\tK legt handel om in veld\t61, 62\t63\t
2\tK legt krukje om in veld\t52L\t52R\t
3\tK legt krukje om in veld 54\t\t\t
4\tK legt krukje normaal in veld 54\t\t\t
5\tK legt krukje normaal in veld\t52L\t58R\t
6\tK legt handel normaal in veld\t62, 61\t63\t

";

/// One input and its output folder.
struct Station {
    folder: tempfile::TempDir,
    input: PathBuf,
}

impl Station {
    fn of(input: &Path) -> Self {
        Self::new(tempfile::tempdir().unwrap(), input.to_owned())
    }

    fn typed(name: &str, text: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let input = folder.path().join(format!("{name}.txt"));
        fs::write(&input, text).unwrap();
        Self::new(folder, input)
    }

    fn new(folder: tempfile::TempDir, input: PathBuf) -> Self {
        let station = Self { folder, input };
        station.convert();
        station
    }

    fn out(&self) -> PathBuf {
        self.folder.path().join("out")
    }

    fn convert(&self) {
        succeeded(bvs(&[&"convert", &self.input, &"-o", &self.out()]));
    }

    /// A file of the document.
    fn path(&self, name: &str) -> PathBuf {
        self.out().join(self.input.file_stem().unwrap()).join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn corrections(&self) -> Vec<Record> {
        records(&self.path("corrections.csv"))
    }

    fn table(&self, name: &str) -> Vec<Record> {
        records(&self.out().join(name))
    }

    fn verdicts(&self) -> Vec<String> {
        self.table("runs.csv")
            .iter()
            .map(|run| run["verdict"].clone())
            .collect()
    }

    fn finding(&self, column: &str, value: &str) -> Record {
        let mut findings = self.table("findings.csv").into_iter();
        findings
            .find(|it| it[column] == value)
            .unwrap_or_else(|| panic!("no finding with {column} {value}"))
    }

    fn correct(&self, arguments: &[&str]) -> Output {
        bvs_command()
            .arg("correct")
            .arg(self.out())
            .args(arguments)
            .output()
            .unwrap()
    }

    fn serve(&self) -> Server {
        self.serve_with(&["--who", "Tester"])
    }

    fn serve_with(&self, options: &[&str]) -> Server {
        let mut command = bvs_command();
        command
            .arg("review")
            .arg(self.out())
            .args(["--port", "0"])
            .args(options);
        let mut process = command.stdout(Stdio::piped()).spawn().unwrap();
        let line = BufReader::new(process.stdout.take().unwrap())
            .lines()
            .next()
            .unwrap()
            .unwrap();
        let host = line.split('/').nth(2).unwrap().to_owned();
        Server { process, host }
    }
}

struct Server {
    process: Child,
    host: String,
}

impl Server {
    fn url(&self, path: &str) -> String {
        format!("http://{}/{path}", self.host)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}
