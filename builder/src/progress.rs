//! The one progress bar that the phases of a command take in turn.

use indicatif::{ProgressBar, ProgressStyle};

/// Starts the progress bar afresh. `done` is a template for how much has been read.
pub(crate) fn start_progress(bar: &ProgressBar, message: &str, total: Option<u64>, done: &str) {
    bar.reset();
    style_progress(bar, total, done);
    bar.set_message(message.to_owned());
}

/// A bar if the total is known, and otherwise a counter.
pub(crate) fn style_progress(bar: &ProgressBar, total: Option<u64>, done: &str) {
    let template = match total {
        Some(_) => format!("{{msg}} {{wide_bar}} {done}, {{eta}} left"),
        None => format!("{{spinner}} {{msg}} {done}"),
    };
    if let Ok(style) = ProgressStyle::with_template(&template) {
        bar.set_style(style);
    }
    bar.set_length(total.unwrap_or(u64::MAX));
}

/// Starts a phase that goes through about `total` keys.
pub(crate) fn restart(bar: &ProgressBar, message: &str, total: u64) {
    start_progress(bar, message, Some(total), "{percent}%");
}
