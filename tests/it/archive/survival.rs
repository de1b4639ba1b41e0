//! Real kills, a disk that takes no more, and runs side by side.

use std::fs;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use super::fixture::{Archive, TRANSCRIPT, assert_named, failed};
use crate::support::succeeded;

const KILLS: u32 = 6;

fn start(archive: &Archive, input: &str) -> Child {
    let mut command = archive.command(&["convert", input, "-o", "out"]);
    command
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap()
}

#[test]
fn a_killed_run_leaves_only_whole_files_and_the_next_finishes_alike() {
    let archive = Archive::mixed();
    let started = Instant::now();
    archive.convert("calm");
    let (duration, calm) = (started.elapsed(), archive.snapshot("calm"));
    for kill in 1..=KILLS {
        fs::remove_dir_all(archive.path("out")).ok();
        let mut run = start(&archive, "in");
        std::thread::sleep(duration * kill / (KILLS + 1));
        run.kill().unwrap();
        run.wait().unwrap();
        for entry in fs::read_dir(archive.path("out")).into_iter().flatten() {
            let name = entry.unwrap().file_name().into_string().unwrap();
            if name != ".bvs" && archive.path("out").join(&name).is_dir() {
                archive.assert_equal(&format!("out/{name}"), &format!("calm/{name}"));
            } else if let Some(whole) = calm.get(std::path::Path::new(&name)) {
                assert!(fs::read(archive.path("out").join(&name)).unwrap() == *whole);
            }
        }
        archive.convert("out");
        archive.assert_equal("out", "calm");
    }
}

#[test]
fn kills_lose_no_correction() {
    let archive = Archive::new();
    archive.put("in/station.txt", TRANSCRIPT);
    let started = Instant::now();
    archive.convert("out");
    let duration = started.elapsed();
    archive.correct("station");
    let corrections = archive.text("out/station/corrections.csv");
    for kill in 1..=KILLS {
        archive.put("in/station.txt", "\n".repeat(kill as usize) + TRANSCRIPT);
        let mut run = start(&archive, "in");
        std::thread::sleep(duration * kill / (KILLS + 1));
        run.kill().unwrap();
        run.wait().unwrap();
        assert_eq!(archive.text("out/station/corrections.csv"), corrections);
    }
    archive.convert("out");
    assert_eq!(archive.verdicts("station"), ["runs"; 4]);
}

#[test]
fn a_disk_that_takes_no_more_leaves_the_old_results_whole() {
    let archive = Archive::mixed();
    archive.convert("out");
    archive.correct("oost");
    let before = archive.snapshot("out/oost");
    archive.put("in/oost.txt", format!("\n{TRANSCRIPT}"));
    // Writes past 2 KiB now fail with an error, as on a full disk.
    let full = archive.run_under("trap '' XFSZ; ulimit -f 4", &["convert", "in", "-o", "out"]);
    assert_named(&failed(&full, 2), "cannot write", "out");
    assert!(archive.snapshot("out/oost") == before);
    archive.convert("out");
    archive.put(
        "calm/oost/corrections.csv",
        archive.text("out/oost/corrections.csv"),
    );
    archive.convert("calm");
    archive.assert_equal("out", "calm");
}

#[test]
fn runs_side_by_side_give_what_one_run_gives() {
    let archive = Archive::mixed();
    let inputs = ["in", "in", "in/scan oost", "in/zuid.txt"];
    for mut run in inputs.map(|input| start(&archive, input)) {
        assert!(run.wait().unwrap().success());
    }
    archive.convert("calm");
    archive.assert_equal("out", "calm");
}

#[test]
#[cfg(target_os = "linux")]
fn a_worker_that_dies_is_replaced_and_nothing_is_lost() {
    let archive = Archive::mixed();
    let mut run = start(&archive, "in");
    let is_child = |process: &fs::DirEntry| {
        let status = fs::read_to_string(process.path().join("status")).unwrap_or_default();
        status.contains(&format!("\nPPid:\t{}\n", run.id()))
    };
    let deadline = Instant::now() + Duration::from_secs(60);
    let worker = loop {
        if let Some(worker) = fs::read_dir("/proc").unwrap().flatten().find(is_child) {
            break worker.file_name();
        }
        assert!(Instant::now() < deadline, "no worker was started");
    };
    succeeded(
        Command::new("sh")
            .args(["-c", "kill -KILL $0"])
            .arg(worker)
            .output()
            .unwrap(),
    );
    assert!(run.wait().unwrap().success());
    archive.convert("calm");
    archive.assert_equal("out", "calm");
}
