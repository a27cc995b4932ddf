//! Sorts the keys of a gram index. There are more of them than of all others, but each is one number.
//!
//! Those that pass the memory are sorted into runs on tapes, which a [`Sorter`] merges.

use super::merge::Merge;
use super::sorter::{Resources, Sorter};
use super::tape::TapeWriter;
use crate::Result;
use rscas_core::format::SortOrder;
use rscas_core::format::grams::Posting;
use rscas_core::key::{Key, NO_REFERENCE};

/// Workers wait while a run is sorted, so it is not made longer than this.
const MAX_RUN_POSTINGS: usize = 8 << 20;

pub(crate) struct PostingSorter {
    held: Vec<Posting>,
    room: usize,
    resources: Resources,
    spilled: Option<Sorter>,
}

impl PostingSorter {
    pub fn new(resources: Resources) -> Self {
        let room = (resources.memory / size_of::<Posting>()).min(MAX_RUN_POSTINGS);
        Self { held: Vec::new(), room, resources, spilled: None }
    }

    /// Takes a posting that it has not been given before.
    #[inline]
    pub fn push(&mut self, posting: Posting) -> Result<()> {
        self.held.push(posting);
        if self.held.len() < self.room { Ok(()) } else { self.spill() }
    }

    fn spill(&mut self) -> Result<()> {
        self.held.sort_unstable();
        let mut tape = TapeWriter::new(&self.resources.spill, None);
        self.held.drain(..).try_for_each(|posting| with_key(posting, |key| tape.push(key)))?;
        let new = || Sorter::of_stored(SortOrder::Path, self.resources.clone());
        self.spilled.get_or_insert_with(new).add_run(tape.finish()?);
        Ok(())
    }

    /// Takes out all that it holds, in order.
    pub fn finish(&mut self) -> Result<SortedPostings> {
        if self.spilled.is_some() {
            self.spill()?;
        }
        let mut held = std::mem::take(&mut self.held);
        held.sort_unstable();
        Ok(match self.spilled.take() {
            Some(sorter) => SortedPostings::Merged(sorter.take(SortOrder::Path)?),
            None => SortedPostings::Held(held.into_iter()),
        })
    }
}

pub(crate) enum SortedPostings {
    Held(std::vec::IntoIter<Posting>),
    Merged(Merge),
}

impl SortedPostings {
    /// Shows `visit` the next key, and says whether there was one.
    #[inline]
    pub fn next(&mut self, visit: impl FnOnce(Key)) -> Result<bool> {
        Ok(match self {
            Self::Held(held) => held.next().map(|posting| with_key(posting, visit)).is_some(),
            Self::Merged(merge) => merge.next()?.map(visit).is_some(),
        })
    }
}

#[inline]
fn with_key<T>(posting: Posting, act: impl FnOnce(Key) -> T) -> T {
    let (gram, length) = posting.gram();
    act(Key { path: &gram[..length], value: posting.value(), tail: NO_REFERENCE })
}
