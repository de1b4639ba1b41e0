//! A small WebDriver client for headless Chromium.

use std::io::{BufRead, BufReader};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

pub const ENTER: &str = "\u{e007}";

/// Generous, because it only bounds a test that has already failed.
const PATIENCE: Duration = Duration::from_secs(120);

const FLAGS: [&str; 9] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-dev-shm-usage",
    "--window-size=1440,900",
];

/// A browser with one tab. It closes when it is dropped.
pub struct Browser {
    driver: Child,
    session: String,
    profile: tempfile::TempDir,
}

/// An HTTP client that returns every status, and uses no proxy.
pub fn client() -> ureq::Agent {
    let config = ureq::Agent::config_builder().proxy(None);
    config.http_status_as_error(false).build().into()
}

fn on_path(names: &[&str]) -> PathBuf {
    let path = std::env::var_os("PATH").unwrap_or_default();
    (names.iter())
        .flat_map(|name| std::env::split_paths(&path).map(move |folder| folder.join(name)))
        .find(|program| program.is_file())
        .unwrap_or_else(|| panic!("{} is not on the PATH; `make test` installs it", names[0]))
}

impl Browser {
    /// Starts a browser whose user prefers this language, such as `nl`.
    pub fn start(language: &str) -> Self {
        let mut driver = Command::new(on_path(&["chromedriver"]))
            .arg("--port=0")
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut log = BufReader::new(driver.stdout.take().unwrap()).lines();
        let port = log.find_map(|line| {
            let line = line.ok()?;
            let (_, port) = line.split_once("successfully on port ")?;
            port.trim_end_matches('.').parse::<u16>().ok()
        });
        std::thread::spawn(move || log.count());
        let mut browser = Self {
            driver,
            session: format!(
                "http://127.0.0.1:{}/session",
                port.expect("chromedriver's port")
            ),
            profile: tempfile::tempdir().unwrap(),
        };

        let profile = browser.profile.path();
        let mut flags = FLAGS.map(String::from).to_vec();
        flags.push(format!("--user-data-dir={}", profile.display()));
        flags.push(format!("--accept-lang={language}"));
        // Chromium refuses to start its sandbox as root.
        if profile.metadata().unwrap().uid() == 0 {
            flags.push("--no-sandbox".into());
        }
        let mut options = json!({
            "args": flags,
            "prefs": { "intl.accept_languages": language },
        });
        // The driver of a snap starts its own browser, and no other.
        if !Path::new("/snap/bin/chromium").exists() {
            options["binary"] = json!(on_path(&["chromium", "chromium-browser", "google-chrome"]));
        }
        let wishes =
            json!({ "goog:chromeOptions": options, "goog:loggingPrefs": { "browser": "SEVERE" } });
        let started = browser.post("", json!({ "capabilities": { "alwaysMatch": wishes } }));
        browser.session += &format!("/{}", started["sessionId"].as_str().unwrap());
        browser
    }

    #[track_caller]
    fn post(&self, command: &str, body: Value) -> Value {
        let request = client().post(format!("{}{command}", self.session));
        let mut response = request.send(body.to_string()).unwrap();
        let mut answer: Value = serde_json::from_reader(response.body_mut().as_reader()).unwrap();
        let message = &answer["value"]["message"];
        assert!(
            response.status().is_success(),
            "{command} {:.500}: {message}",
            body.to_string()
        );
        answer["value"].take()
    }

    #[track_caller]
    pub fn open(&self, url: &str) {
        self.post("/url", json!({ "url": url }));
    }

    /// Opens a page from disk.
    #[track_caller]
    pub fn open_file(&self, path: &Path) {
        const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.');
        let path = path.canonicalize().unwrap();
        self.open(&format!(
            "file://{}",
            utf8_percent_encode(path.to_str().unwrap(), ESCAPED)
        ));
    }

    /// The value of a JavaScript expression.
    #[track_caller]
    pub fn evaluate(&self, expression: &str) -> Value {
        let script = format!("return ({expression})");
        self.post("/execute/sync", json!({ "script": script, "args": [] }))
    }

    /// The text that the user sees in each element that a CSS selector finds.
    #[track_caller]
    pub fn texts(&self, selector: &str) -> Vec<String> {
        let selector = json!(selector);
        let all = format!("[...document.querySelectorAll({selector})].map(e => e.innerText)");
        serde_json::from_value(self.evaluate(&all)).unwrap()
    }

    /// Waits until a JavaScript expression is true.
    #[track_caller]
    pub fn wait_until(&self, expression: &str) {
        let deadline = Instant::now() + PATIENCE;
        while self.evaluate(&format!("!!({expression})")) != json!(true) {
            assert!(
                Instant::now() < deadline,
                "never true: {expression}\n{:?}",
                self.errors()
            );
            std::thread::sleep(Duration::from_millis(50));
        }
    }

    #[track_caller]
    pub fn click(&self, selector: &str) {
        // The driver itself would leave it under a sticky header.
        let element = format!("document.querySelector({})", json!(selector));
        self.evaluate(&format!("{element}?.scrollIntoView({{ block: 'center' }})"));
        self.post(
            &format!("/element/{}/click", self.element(selector)),
            json!({}),
        );
    }

    /// Fills in a file field.
    #[track_caller]
    pub fn choose_file(&self, selector: &str, file: &Path) {
        let command = format!("/element/{}/value", self.element(selector));
        self.post(&command, json!({ "text": file }));
    }

    pub fn download_to(&self, folder: &Path) {
        let params = json!({ "behavior": "allow", "downloadPath": folder });
        let command = json!({ "cmd": "Browser.setDownloadBehavior", "params": params });
        self.post("/goog/cdp/execute", command);
    }

    /// Waits until a download is complete.
    #[track_caller]
    pub fn wait_for_file(&self, file: &Path) {
        let deadline = Instant::now() + PATIENCE;
        while !file.metadata().is_ok_and(|it| it.len() > 0) {
            assert!(
                Instant::now() < deadline,
                "no {file:?}: {:?}",
                self.errors()
            );
            std::thread::sleep(Duration::from_millis(50));
        }
    }

    #[track_caller]
    fn element(&self, selector: &str) -> String {
        let found = self.post(
            "/element",
            json!({ "using": "css selector", "value": selector }),
        );
        let id = found
            .as_object()
            .and_then(|ids| ids.values().next()?.as_str());
        id.unwrap().to_owned()
    }

    /// Types on the keyboard, into whatever has the focus.
    #[track_caller]
    pub fn press(&self, keys: &str) {
        let strokes: Vec<Value> = (keys.chars())
            .flat_map(|key| ["keyDown", "keyUp"].map(|way| json!({ "type": way, "value": key })))
            .collect();
        let keyboard = json!({ "type": "key", "id": "keyboard", "actions": strokes });
        self.post("/actions", json!({ "actions": [keyboard] }));
    }

    /// Presses a key while Ctrl is down.
    #[track_caller]
    pub fn press_with_control(&self, key: char) {
        const CONTROL: char = '\u{e009}';
        let strokes = [
            ("keyDown", CONTROL),
            ("keyDown", key),
            ("keyUp", key),
            ("keyUp", CONTROL),
        ]
        .map(|(way, key)| json!({ "type": way, "value": key }));
        let keyboard = json!({ "type": "key", "id": "keyboard", "actions": strokes });
        self.post("/actions", json!({ "actions": [keyboard] }));
    }

    /// Moves each pointer, a `mouse` or a `touch`, from one point of the window to another while it is down.
    #[track_caller]
    pub fn drag(&self, kind: &str, paths: &[[[i64; 2]; 2]]) {
        let to = |[x, y]: [i64; 2]| json!({ "type": "pointerMove", "x": x, "y": y });
        let button = |way: &str| json!({ "type": way, "button": 0 });
        let pointers = paths.iter().enumerate().map(|(index, &[from, end])| {
            let halfway = [0, 1].map(|axis| from[axis].midpoint(end[axis]));
            let actions = [to(from), button("pointerDown"), to(halfway), to(end), button("pointerUp")];
            json!({ "type": "pointer", "id": format!("{kind} {index}"), "parameters": { "pointerType": kind }, "actions": actions })
        });
        self.post("/actions", json!({ "actions": Vec::from_iter(pointers) }));
    }

    /// The point of the window at the middle of the element that a CSS selector finds.
    #[track_caller]
    pub fn middle(&self, selector: &str) -> [i64; 2] {
        let middle = "(it => [it.x + it.width / 2, it.y + it.height / 2].map(Math.round))";
        let element = format!("document.querySelector({})", json!(selector));
        serde_json::from_value(
            self.evaluate(&format!("{middle}({element}.getBoundingClientRect())")),
        )
        .unwrap()
    }

    /// Pastes a text into whatever has the focus.
    #[track_caller]
    pub fn paste(&self, text: &str) {
        let script = "const clipboardData = new DataTransfer();
            clipboardData.setData('text/plain', arguments[0]);
            document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));";
        self.post("/execute/sync", json!({ "script": script, "args": [text] }));
    }

    /// Fails if axe finds a serious or critical barrier on the page as it is now.
    #[track_caller]
    pub fn assert_accessible(&self) {
        let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
        let axe = std::fs::read_to_string(target.join("axe/node_modules/axe-core/axe.min.js"))
            .expect("axe-core is missing; `make test` installs it");
        let script = axe
            + ";return window.axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations
                .filter(({ impact }) => impact === 'serious' || impact === 'critical')
                .flatMap(({ id, nodes }) => nodes.map((it) => `${id} at ${it.target}: ${it.failureSummary}`)))";
        self.post("/timeouts", json!({ "script": PATIENCE.as_secs() * 1000 }));
        let found = self.post("/execute/sync", json!({ "script": script, "args": [] }));
        assert!(found == json!([]), "{found:#}");
    }

    /// The script errors and failed requests since the last call.
    pub fn errors(&self) -> Vec<String> {
        let log = self.post("/se/log", json!({ "type": "browser" }));
        let entries = log.as_array().into_iter().flatten();
        entries.map(|entry| entry["message"].to_string()).collect()
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Failures are ignored: a panic here would hide the test's own.
        let _ = client().delete(&self.session).call();
        let _ = self.driver.kill();
        let _ = self.driver.wait();
    }
}
