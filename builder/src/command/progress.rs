//! The one progress bar that the phases of a command take in turn.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use rscas_core::progress::{Measure, Meter, Progress};
use std::sync::Arc;

struct Bar(ProgressBar);

/// A bar that shows on a terminal alone, and leaves no trace.
pub(super) fn progress_bar() -> Progress {
    let bar = ProgressBar::no_length().with_finish(ProgressFinish::AndClear);
    Progress((!bar.is_hidden()).then(|| Arc::new(Bar(bar)) as _))
}

impl Meter for Bar {
    fn start(&self, activity: &str) {
        self.0.reset();
        self.0.set_message(activity.to_owned());
    }

    /// A bar if the total is known, and otherwise a counter.
    fn set_total(&self, measure: Measure, total: Option<u64>) {
        let done = match measure {
            Measure::Share => "{percent}%".to_owned(),
            Measure::Bytes => "{bytes}".to_owned(),
            Measure::Things(name) => format!("{{human_pos}} {name}"),
        };
        let template = match total {
            Some(_) => format!("{{msg}} {{wide_bar}} {done}, {{eta}} left"),
            None => format!("{{spinner}} {{msg}} {done}"),
        };
        if let Ok(style) = ProgressStyle::with_template(&template) {
            self.0.set_style(style);
        }
        self.0.set_length(total.unwrap_or(u64::MAX));
    }

    fn advance(&self, amount: u64) {
        self.0.inc(amount);
    }

    fn finish(&self) {
        self.0.finish_and_clear();
    }
}
