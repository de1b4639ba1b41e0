//! Progress on standard error: a bar on a terminal, and plain lines in a log.

use std::io::{self, Write};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use indicatif::{HumanDuration, ProgressBar, ProgressStyle};

use super::worker::locked;

const BAR: &str = "{wide_bar} {pos}/{len} pages{msg}";
const LOG_INTERVAL: Duration = Duration::from_secs(10);

pub struct ProgressReport {
    bar: ProgressBar,
    clock: Mutex<Clock>,
}

struct Clock {
    started: Instant,
    logged: Instant,
    /// Pages from the cache took no time, and must not count towards the pace.
    really_read: u32,
}

impl ProgressReport {
    pub fn of_pages(pages: u64) -> Self {
        let bar = if pages == 0 {
            ProgressBar::hidden()
        } else {
            ProgressBar::new(pages)
        };
        bar.set_length(pages);
        bar.set_style(ProgressStyle::with_template(BAR).expect("the template is valid"));
        bar.tick();
        let now = Instant::now();
        let clock = Clock {
            started: now,
            logged: now,
            really_read: 0,
        };
        Self {
            bar,
            clock: Mutex::new(clock),
        }
    }

    pub fn page_read(&self) {
        let mut clock = locked(&self.clock);
        clock.really_read += 1;
        self.bar.inc(1);
        let (done, total) = (self.bar.position(), self.bar.length().unwrap_or_default());
        let pace = clock.started.elapsed() / clock.really_read;
        let left = HumanDuration(pace.mul_f64(total.saturating_sub(done) as f64));
        self.bar.set_message(format!(", about {left} left"));
        if clock.logged.elapsed() >= LOG_INTERVAL {
            clock.logged = Instant::now();
            self.log(&format!("{done} of {total} pages, about {left} left"));
        }
    }

    pub fn pages_skipped(&self, pages: u32) {
        self.bar.inc(pages.into());
    }

    /// A line for the log; a terminal has the bar instead.
    pub fn log(&self, line: &str) {
        if self.bar.is_hidden() && !io::IsTerminal::is_terminal(&io::stderr()) {
            writeln!(io::stderr(), "{line}").ok();
        }
    }
}

impl Drop for ProgressReport {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
