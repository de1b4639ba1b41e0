//! What the decoders have to say, for `--verbose`.

use std::fmt::Display;
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};

static IS_SHOWN: AtomicBool = AtomicBool::new(false);

/// From now on, this process writes them to its standard error.
pub fn show_decoder_messages() {
    IS_SHOWN.store(true, Ordering::Relaxed);
}

pub fn say(message: impl Display) {
    if IS_SHOWN.load(Ordering::Relaxed) {
        writeln!(std::io::stderr(), "{message}").ok();
    }
}
