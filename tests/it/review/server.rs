//! What `bvs review` serves, and what it refuses.

use std::io::{Read, Write};
use std::net::TcpStream;

use serde_json::json;

use super::*;

impl Server {
    /// Sends a request as it is given, and returns the status and the rest of the answer.
    fn exchange(&self, line: &str, headers: &[String], body: &str) -> (u16, String) {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        write!(
            stream,
            "{line} HTTP/1.1\r\n{}\r\n\r\n{body}",
            headers.join("\r\n")
        )
        .unwrap();
        let mut answer = String::new();
        stream.read_to_string(&mut answer).unwrap();
        (answer.split(' ').nth(1).unwrap().parse().unwrap(), answer)
    }

    fn get(&self, path: &str) -> (u16, String) {
        self.exchange(
            &format!("GET {path}"),
            &[format!("Host: {}", self.host)],
            "",
        )
    }

    /// Posts as the page does, but for the headers that are replaced or, without a value, left out.
    fn post(&self, body: &str, other: &[(&str, &str)]) -> u16 {
        let usual = [
            ("Host", self.host.clone()),
            ("Origin", format!("http://{}", self.host)),
            ("Content-Type", "application/json".into()),
            ("Content-Length", body.len().to_string()),
        ];
        let headers = usual.iter().filter_map(|(name, value)| {
            let value = other
                .iter()
                .find(|(other, _)| other == name)
                .map_or(value.as_str(), |it| it.1);
            (!value.is_empty()).then(|| format!("{name}: {value}"))
        });
        self.exchange("POST /veldhorst/decide", &headers.collect::<Vec<_>>(), body)
            .0
    }

    /// A decision on the page as it is now.
    fn decision(&self, station: &Station, value: &str) -> String {
        let (_, page) = self.get("/veldhorst/review.html");
        let revision = page
            .split("data-revision=\"")
            .nth(1)
            .unwrap()
            .split('"')
            .next();
        let answer = json!({ "finding": station.finding("severity", "error")["id"], "answer": { "value": value } });
        json!({ "revision": revision, "decision": { "answer": answer } }).to_string()
    }
}

#[test]
fn only_the_pages_own_origin_is_served() {
    let station = Station::typed("veldhorst", ARRIVAL);
    let server = station.serve();
    assert!(server.host.starts_with("127.0.0.1:"));
    let decision = server.decision(&station, "52R");
    for (header, status) in [
        (("Host", "other.invalid"), 403),
        (("Host", ""), 403),
        (("Origin", "http://other.invalid"), 403),
        (("Origin", "null"), 403),
        (("Origin", ""), 403),
        (("Content-Type", "text/plain"), 415),
        (("Content-Length", "999999999999999"), 413),
    ] {
        assert_eq!(server.post(&decision, &[header]), status, "{header:?}");
    }
    assert_eq!(server.post(&" ".repeat(1 << 20), &[]), 413);
    assert_eq!(server.post("{", &[]), 400);
    assert_eq!(
        server
            .exchange("GET /", &["Host: other.invalid".into()], "")
            .0,
        403
    );
    assert_eq!(station.corrections(), []);
    assert_eq!(server.post(&decision, &[]), 200);
    assert_eq!(station.verdicts(), ["runs", "runs"]);
}

#[test]
fn a_refusal_says_why_in_both_languages() {
    let station = Station::typed("veldhorst", ARRIVAL);
    let server = station.serve();
    let (_, missing) = server.get("/zandweer/review.html");
    assert!(missing.contains("no such page") && missing.contains("niet in de uitvoermap"));
    let (_, foreign) = server.exchange("GET /", &["Host: other.invalid".into()], "");
    assert!(
        foreign.contains("Open the address that it printed"),
        "{foreign}"
    );
}

#[test]
fn what_was_not_converted_is_to_be_converted_first() {
    use crate::support::project;
    for command in ["check", "review"] {
        for path in ["scans", "scans/boskerk.pdf", "scans/drielo.tif"] {
            let output = bvs(&[&command, &project(path)]);
            let said = String::from_utf8_lossy(&output.stderr);
            assert!(!output.status.success());
            assert!(
                said.contains("bvs convert") && said.contains("first"),
                "{said}"
            );
        }
    }
}

#[test]
fn a_decision_is_saved_though_a_file_cannot_follow_it() {
    for blocked in ["findings.csv", "veldhorst/review.html"] {
        let station = Station::typed("veldhorst", ARRIVAL);
        let server = station.serve();
        let decision = server.decision(&station, "52R");
        let blocked = station.out().join(blocked);
        fs::remove_file(&blocked).unwrap();
        fs::create_dir(&blocked).unwrap();
        assert_eq!(server.post(&decision, &[]), 200);
        assert_eq!(station.corrections().len(), 1);
        fs::remove_dir(&blocked).unwrap();
        if blocked.ends_with("findings.csv") {
            assert_eq!(station.verdicts(), ["runs", "runs"]);
            // The server catches up after it has answered.
            assert!((0..500).any(|_| {
                std::thread::sleep(std::time::Duration::from_millis(20));
                server.get("/findings.csv").1.contains("52R")
            }));
        }
    }
}

#[test]
fn nothing_outside_the_folder_is_served() {
    let station = Station::typed("veldhorst", ARRIVAL);
    let outside = station.folder.path().join("outside.csv");
    fs::write(&outside, "private").unwrap();
    std::os::unix::fs::symlink(&outside, station.out().join("link.csv")).unwrap();
    std::os::unix::fs::symlink(station.folder.path(), station.path("up")).unwrap();
    fs::write(station.out().join(".bvs/own.csv"), "private").unwrap();
    let server = station.serve();
    for path in [
        "/",
        "/findings.csv",
        "/veldhorst/regulation.xml",
        "/veldhorst/review.html?x",
    ] {
        assert_eq!(server.get(path).0, 200, "{path}");
    }
    let absolute = format!("/{}", outside.display());
    for path in [
        "/../outside.csv",
        "/%2e%2e/outside.csv",
        "/..%2Foutside.csv",
        "/link.csv",
        &absolute,
        "/veldhorst/up/outside.csv",
        "/.bvs/own.csv",
        "/%00",
        "/../review.html",
    ] {
        assert_eq!(server.get(path).0, 404, "{path}");
    }
}

#[test]
fn of_decisions_on_the_same_page_only_the_first_is_taken() {
    let station = Station::typed("veldhorst", ARRIVAL);
    let servers = [station.serve(), station.serve()];
    let decisions: Vec<_> = (0..6)
        .map(|tab| servers[tab % 2].decision(&station, &format!("7{tab}R")))
        .collect();
    let mut statuses: Vec<u16> = std::thread::scope(|scope| {
        let tabs = decisions.iter().zip(servers.iter().cycle());
        let posts: Vec<_> = tabs
            .map(|(decision, server)| scope.spawn(|| server.post(decision, &[])))
            .collect();
        posts.into_iter().map(|post| post.join().unwrap()).collect()
    });
    let winner = statuses.iter().position(|status| *status == 200).unwrap();
    statuses.sort_unstable();
    assert_eq!(statuses, [200, 409, 409, 409, 409, 409]);
    let afters: Vec<_> = station
        .corrections()
        .iter()
        .map(|row| row["after"].clone())
        .collect();
    assert_eq!(afters, [format!("7{winner}R")]);
}
