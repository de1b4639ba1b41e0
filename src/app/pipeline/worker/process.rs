//! The worker process, seen from outside.

use std::collections::BTreeMap;
use std::io::{self, BufReader};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::protocol::{self, Event, Ticket, WorkerAnswer, WorkerRequest};
use super::{SUBCOMMAND, locked};
use crate::app::pipeline::Problem;

/// A request on which nothing moves for this long is taken to hang.
const PATIENCE: Duration = Duration::from_secs(15 * 60);

/// The process ended before it answered. The text says how.
pub struct Crash(pub String);

/// Who waits for each request. Gone once the process has ended.
type Waiting = Mutex<Option<BTreeMap<Ticket, Sender<Event>>>>;

pub struct Process {
    child: Mutex<Child>,
    requests: Mutex<ChildStdin>,
    waiting: Arc<Waiting>,
    tickets: AtomicU64,
}

impl Process {
    pub fn start(jobs: usize, verbose: bool) -> io::Result<Self> {
        let mut child = Command::new(std::env::current_exe()?)
            .args([SUBCOMMAND, &jobs.to_string()])
            // Tesseract's own threads would only fight ours.
            .env("OMP_THREAD_LIMIT", "1")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(if verbose {
                Stdio::inherit()
            } else {
                Stdio::null()
            })
            .spawn()?;
        let pipes = child.stdin.take().zip(child.stdout.take());
        let (requests, events) = pipes.ok_or(io::ErrorKind::BrokenPipe)?;
        let waiting = Arc::new(Waiting::new(Some(BTreeMap::new())));
        let listeners = Arc::clone(&waiting);
        std::thread::Builder::new().spawn(move || {
            for (ticket, event) in protocol::receive(BufReader::new(events)) {
                if let Some(listener) = locked(&listeners).as_ref().and_then(|l| l.get(&ticket)) {
                    listener.send(event).ok();
                }
            }
            *locked(&listeners) = None;
        })?;
        Ok(Self {
            child: Mutex::new(child),
            requests: Mutex::new(requests),
            waiting,
            tickets: AtomicU64::new(0),
        })
    }

    pub fn is_alive(&self) -> bool {
        locked(&self.waiting).is_some()
    }

    /// Waits for the answer, and hands the events before it to `listen`.
    pub fn ask(
        &self,
        request: &WorkerRequest,
        mut listen: impl FnMut(Event),
    ) -> Result<Result<WorkerAnswer, Problem>, Crash> {
        let ticket = Ticket(self.tickets.fetch_add(1, Ordering::Relaxed));
        let (sender, events) = mpsc::channel();
        locked(&self.waiting)
            .as_mut()
            .and_then(move |w| w.insert(ticket, sender));
        // If the process has gone, the channel says so.
        protocol::send(&mut *locked(&self.requests), ticket, request).ok();
        loop {
            match events.recv_timeout(PATIENCE) {
                Ok(Event::Answered(answer)) => {
                    locked(&self.waiting)
                        .as_mut()
                        .and_then(|w| w.remove(&ticket));
                    return Ok(answer);
                }
                Ok(event) => listen(event),
                Err(RecvTimeoutError::Disconnected) => return Err(Crash(self.end())),
                Err(RecvTimeoutError::Timeout) => {
                    self.end();
                    return Err(Crash(format!(
                        "no progress in {} minutes",
                        PATIENCE.as_secs() / 60
                    )));
                }
            }
        }
    }

    /// Ends the process if it still runs, and says how it ended.
    fn end(&self) -> String {
        *locked(&self.waiting) = None;
        let mut child = locked(&self.child);
        child.kill().ok();
        child
            .wait()
            .map_or_else(|error| error.to_string(), |status| status.to_string())
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.end();
    }
}
