//! Standard output, which takes results, and standard error, which takes all else.

use crate::command::output::{Format, RowWriter};
use crate::{Error, ErrorCode, Info, Result, ValueType};
use indicatif::DecimalBytes;
use rscas_core::internal::ErrorExt;
use rscas_core::message::counted;
use std::io::{self, IsTerminal, StdoutLock, Write};

/// Writes a line to standard error. A control character that got this far is not passed on.
pub(super) fn say(message: &str) {
    let safe = message.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}");
    _ = writeln!(io::stderr(), "{safe}");
}

/// Writes a line to standard output.
pub(super) fn print(line: &str) -> Result<()> {
    written(writeln!(io::stdout(), "{line}"))
}

/// Checks a write to standard output. If its reader has gone, the process ends quietly.
pub(super) fn written(outcome: io::Result<()>) -> Result<()> {
    outcome.map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => std::process::exit(0),
        _ => Error::new(ErrorCode::Io, format!("cannot write to standard output: {error}"))
            .caused_by(error),
    })
}

pub(super) fn row_writer(
    format: Option<Format>,
    value_type: ValueType,
) -> RowWriter<StdoutLock<'static>> {
    let default = if io::stdout().is_terminal() { Format::Table } else { Format::Tsv };
    RowWriter::new(io::stdout().lock(), format.unwrap_or(default), value_type)
}

/// Such as "1,200 keys in 2 levels, 35.10 kB".
pub(super) fn contents(info: &Info) -> String {
    let levels = if info.levels.len() > 1 {
        format!(" in {} levels", info.levels.len())
    } else {
        String::new()
    };
    format!("{}{levels}, {}", counted(info.keys, "key"), DecimalBytes(info.bytes))
}
