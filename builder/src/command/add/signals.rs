//! Puts off Ctrl-C and SIGTERM until what has been read is committed.

use crate::{Error, ErrorCode, Result};
use rscas_core::internal::ErrorExt;
use rscas_sources::Stop;
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

/// The number of the signal that came, or zero.
#[derive(Default)]
pub(super) struct Signals(Arc<AtomicUsize>);

impl Signals {
    /// From now on a signal only asks the sources to stop.
    pub fn divert_to(&self, stop: &Stop) -> Result<()> {
        for signal in [SIGINT, SIGTERM].into_iter().chain(hang_up()) {
            // Handlers run in this order, so whoever sees the stop also finds the number.
            flag::register_usize(signal, self.0.clone(), signal as usize)
                .and_then(|_| flag::register(signal, stop.flag()))
                .map_err(|error| {
                    Error::new(ErrorCode::Io, format!("cannot watch for Ctrl-C: {error}"))
                })?;
        }
        Ok(())
    }

    /// Ends the process as the signal that came would have, so that a shell or a supervisor knows
    /// why it ended.
    pub fn end_process(&self) -> ! {
        let signal = self.0.load(SeqCst) as i32;
        _ = low_level::emulate_default_handler(signal);
        std::process::exit(128 + signal)
    }
}

/// The signal of a terminal that closes. Under `nohup`, which leaves no terminal, it stays ignored.
#[cfg(unix)]
fn hang_up() -> Option<i32> {
    std::io::IsTerminal::is_terminal(&std::io::stderr()).then_some(signal_hook::consts::SIGHUP)
}

#[cfg(not(unix))]
fn hang_up() -> Option<i32> {
    None
}
