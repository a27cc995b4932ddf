//! How long work tells whoever watches it how far it has come. Its phases come one at a time.

use std::sync::Arc;

/// What a phase counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// Steps that mean something only as a share of their total.
    Share,
    /// Bytes.
    Bytes,
    /// Things of this name, such as "files".
    Things(&'static str),
}

/// Shows progress.
pub trait Meter: Send + Sync {
    /// A new phase begins, at zero.
    fn start(&self, activity: &str);

    /// What the phase counts, and where it ends if that is known.
    fn set_total(&self, measure: Measure, total: Option<u64>);

    /// So much more is done.
    fn advance(&self, amount: u64);

    /// The last phase is over.
    fn finish(&self);
}

/// The way to a [`Meter`]. By default there is none.
#[derive(Clone, Default)]
pub struct Progress(pub Option<Arc<dyn Meter>>);

impl Progress {
    /// Whether anyone watches, so that a total is worth working out.
    pub fn is_watched(&self) -> bool {
        self.0.is_some()
    }

    /// Begins a phase.
    pub fn start(&self, activity: &str, measure: Measure, total: Option<u64>) {
        self.0.iter().for_each(|meter| meter.start(activity));
        self.set_total(measure, total);
    }

    /// Gives a phase the total that was not known at its start.
    pub fn set_total(&self, measure: Measure, total: Option<u64>) {
        self.0.iter().for_each(|meter| meter.set_total(measure, total));
    }

    /// Counts work as done.
    pub fn advance(&self, amount: u64) {
        self.0.iter().for_each(|meter| meter.advance(amount));
    }

    /// Ends the last phase.
    pub fn finish(&self) {
        self.0.iter().for_each(|meter| meter.finish());
    }
}
