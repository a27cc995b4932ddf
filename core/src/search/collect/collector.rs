//! What the pipeline asks of each kind of answer.

use crate::Result;
use crate::format::Block;
use crate::format::summary::Totals;
use crate::search::answer::{Batch, Outcome};
use crate::search::filter::Match;
use crate::search::needs::Needs;
use crate::search::order::Rank;
use crate::search::plan::Target;

/// Makes one kind of answer. Every match reaches it once: as a row, or within a [`Subtotal`].
pub(crate) trait Collector: Send + Sync {
    /// What it needs of the matches. It is asked once, before the search starts.
    fn needs(&self) -> Needs;

    /// Has a look at the matches in a block before they are copied out as rows. It may put them in
    /// order, and it removes those that it has used or cannot use.
    fn preview(&mut self, _block: &Block, _matches: &mut Vec<Match>) -> Result<()> {
        Ok(())
    }

    /// Takes matches in any order.
    fn take_rows(&mut self, batch: Batch) -> Result<()>;

    /// Takes totals in place of rows, of the kinds that its needs allow. Those of one call ascend.
    fn take_totals(&mut self, _subtotals: &[Subtotal]) -> Result<()> {
        Ok(())
    }

    /// The next rows of the answer, if it has any that come before the `frontier`. That is the least
    /// rank of the matches that it has not been given, in a search that has an order.
    fn next_rows(&mut self, _frontier: Option<&Rank>) -> Option<Batch> {
        None
    }

    /// Whether nothing from the `frontier` on can change the answer.
    fn is_complete(&self, _frontier: Option<&Rank>) -> bool {
        false
    }

    /// The answer.
    fn finish(&self, unread: Unread) -> Outcome;

    /// An empty collector of the same answer, for another thread. There is none if the answer depends
    /// on the order in which the matches come.
    #[cfg(not(target_family = "wasm"))]
    fn fork(&self) -> Option<Box<dyn Collector>> {
        None
    }

    /// Gives what a fork has collected to the collector that it came from.
    #[cfg(not(target_family = "wasm"))]
    fn merge_into(&self, _origin: &mut dyn Collector) -> Result<()> {
        Ok(())
    }
}

/// The totals of some matching rows.
pub(crate) struct Subtotal<'a> {
    pub scope: Scope<'a>,
    pub totals: Totals,
}

/// Which rows a subtotal is of.
#[derive(Clone, Copy)]
pub(crate) enum Scope<'a> {
    /// Rows whose values lie in one of the collector's buckets.
    Bucket,
    /// The rows of the file with this path.
    File(&'a [u8]),
    /// The rows below the folder with this path. They come again as those of its files, so only a
    /// listing wants them.
    Folder(&'a [u8]),
    /// Rows in the collector's group of this name.
    Group(&'a [u8]),
}

/// What a search has left unread when it ends. An estimate is made of this.
pub(crate) struct Unread<'a> {
    pub targets: &'a [&'a Target],
    /// No more rows match in all, by what the directories have shown.
    pub rows_at_most: u64,
}
