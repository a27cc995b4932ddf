//! `rscas explore`: from sources to an open explorer, leaving nothing behind.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

use rscas_core::format::ENTRY_FILE;
use rscas_core::internal::ErrorExt;
use rscas_sources::{Keep, SourceOptions};
use signal_hook::consts::signal;
use tempfile::TempDir;

use super::build;
use super::serve::Listening;
use super::server::Names;
use super::terminal::say;
use crate::{Error, ErrorCode, Result};
use rscas_core::message::{io_error, shown};

/// The signals after which the command cleans up and ends.
#[cfg(unix)]
const ENDING_SIGNALS: &[i32] = &[signal::SIGINT, signal::SIGTERM, signal::SIGHUP];
/// Windows raises SIGBREAK for Ctrl-Break.
#[cfg(windows)]
const ENDING_SIGNALS: &[i32] = &[signal::SIGINT, signal::SIGBREAK];

const SIGNAL_POLL_PERIOD: Duration = Duration::from_millis(50);

/// Build an index if need be, serve it, and open the explorer
///
/// Sources are indexed with all their columns, in a temporary folder, which is removed on Ctrl-C. To keep the index, use
/// `rscas build`. No other website can read what is served.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  rscas explore                      this folder, or its history if it is a git repository
  rscas explore ~/Pictures           files by size
  rscas explore index --no-open      an index that is built already")]
pub(super) struct Arguments {
    /// Git repositories, folders, tables or documents, or else one index
    #[arg(value_name = "SOURCE", default_value = ".")]
    sources: Vec<PathBuf>,

    #[command(flatten)]
    address: Listening,

    /// Only print the URL, and start no browser
    #[arg(long)]
    no_open: bool,

    #[command(flatten)]
    options: build::Options,

    #[command(flatten)]
    names: Names,
}

enum Event {
    Built(std::thread::Result<Result<()>>),
    Interrupted,
}

pub(super) fn run(
    Arguments { sources, address, no_open, options, mut names }: Arguments,
) -> Result<()> {
    let (sender, events) = mpsc::channel();
    report_interruption_to(sender.clone())?;

    // A table's own headings are better than none, unless its columns were chosen by number.
    let source = SourceOptions::from(options.source.clone());
    let is_heading = |name: &String| name != "none" && name.parse::<usize>().is_err();
    names.value_name = names.value_name.or(source.value_column.filter(is_heading));
    names.ref_name = names.ref_name.or(source.ref_column.filter(is_heading));

    let scratch;
    let index = match &sources[..] {
        [index] if index.join(ENTRY_FILE).is_file() => {
            rscas_reader::internal::read_entry(index)?;
            if !options.exclude.is_empty() {
                let cause = "this index is built already, so --exclude would hide nothing; `rscas remove` takes keys out";
                return Err(Error::new(ErrorCode::BadArgument, cause).within(shown(index)));
            }
            index.clone()
        }
        _ => {
            scratch = Scratch::new()?;
            let index = scratch.0.path().to_owned();
            let output = index.clone();
            // On a thread of its own, so that this one can clean up at any moment.
            std::thread::spawn(move || {
                let build = std::panic::AssertUnwindSafe(|| {
                    build::build(&sources, &output, &options, Keep::WhatFits)
                });
                _ = sender.send(Event::Built(std::panic::catch_unwind(build)));
            });
            let Ok(Event::Built(outcome)) = events.recv() else {
                return Err(Error::new(ErrorCode::Io, "interrupted"));
            };
            outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
            index
        }
    };
    let server = address.serve(&index, true, &names, false)?;
    if !no_open && open::that_detached(server.url()).is_err() {
        say("No browser could be started; open the address in one.");
    }
    _ = events.recv();
    Ok(())
}

/// Sends [`Event::Interrupted`] when one of the ending signals comes.
fn report_interruption_to(sender: Sender<Event>) -> Result<()> {
    let has_come = Arc::new(AtomicBool::new(false));
    for &signal in ENDING_SIGNALS {
        signal_hook::flag::register(signal, has_come.clone()).map_err(|error| {
            Error::new(ErrorCode::Io, format!("cannot watch for Ctrl-C: {error}"))
        })?;
    }
    // On Windows signal-hook can only set a flag, so a thread has to poll it.
    std::thread::spawn(move || {
        while !has_come.load(SeqCst) {
            std::thread::sleep(SIGNAL_POLL_PERIOD);
        }
        _ = sender.send(Event::Interrupted);
    });
    Ok(())
}

/// A temporary folder that only this user can read.
struct Scratch(TempDir);

impl Scratch {
    fn new() -> Result<Self> {
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        let failure =
            |error| io_error(&std::env::temp_dir(), "cannot make a temporary folder", error);
        builder.prefix("rscas-explore-").tempdir().map(Self).map_err(failure)
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        // An interrupted build may add a file while the folder is being emptied.
        let is_gone = |folder: &Path| std::fs::remove_dir_all(folder).is_ok() || !folder.exists();
        _ = (0..100).any(|_| is_gone(self.0.path()));
    }
}
