//! Bulk loading: from sorted keys to the parts and directory of one level.
//!
//! A partitioner turns the keys into jobs, workers encode each job's blocks, and the blocks are
//! written in the trie's pre-order. `ranges` is the default partitioner, and `alternating` the paper's.

mod alternating;
mod buffer;
mod codec;
mod pipeline;
mod ranges;
mod summary;
mod tree;

pub(crate) use codec::Deflater;
pub(crate) use tree::Tree;

use crate::Result;
use crate::layout::{Layout, Partitioning};
use crate::sort::{Resources, SortOrder, Sorter};
use crate::store::Folder;
use indicatif::ProgressBar;
use pipeline::Pipeline;
use ranges::{Bands, Shape, Stretches};
use rscas_core::format::{Level, Split, TrieKind};
use summary::Summariser;

/// Where a level goes, and what it may use.
pub(crate) struct Loader<'a> {
    pub folder: &'a Folder,
    pub layout: Layout,
    pub resources: &'a Resources,
    pub progress: &'a ProgressBar,
}

impl Loader<'_> {
    /// The orders that a sorter must keep for [`Self::level`].
    pub fn orders(layout: &Layout) -> &'static [SortOrder] {
        if layout.is_compact { &[SortOrder::Value] } else { &[SortOrder::Value, SortOrder::Name] }
    }

    /// Writes a level of the sorter's keys, unless it has none.
    pub fn level(&self, sorter: &Sorter) -> Result<Option<Level>> {
        let shape = Shape::new(sorter.estimate(), &self.layout);
        crate::progress::restart(
            self.progress,
            "writing",
            sorter.estimate() * Self::orders(&self.layout).len() as u64,
        );
        let pipeline = Pipeline { loader: self, threads: shape.threads_within(self.resources) };

        let mut by_value = sorter.take(SortOrder::Value)?;
        let interleaved = if self.layout.partitioning == Partitioning::Ranges {
            let mut bands = Bands::new(shape);
            pipeline.run(
                Split::Value,
                || bands.next(&mut by_value),
                |band| shape.divide_band(&band),
            )?
        } else {
            let mut leaves = alternating::Leaves::new(&mut by_value, &self.layout, self.resources)?;
            pipeline.run(Split::Value, || leaves.next(), |leaf| leaf.encode())?
        };
        drop(by_value);
        let Some(interleaved) = interleaved else { return Ok(None) };
        let mut level = Level { bytes: 0, tries: Vec::new() };
        self.attach(&mut level, TrieKind::INTERLEAVED, interleaved)?;
        if self.layout.is_compact {
            return Ok(Some(level));
        }

        let mut summariser = Summariser::new(self.resources.share(4));
        let (mut by_name, mut stretches) =
            (sorter.take(SortOrder::Name)?, Stretches::new(shape.name_leaf));
        let next = || {
            stretches.next(|buffer| {
                let Some(key) = by_name.next()? else { return Ok(false) };
                summariser.note(key)?;
                buffer.push(key);
                Ok(true)
            })
        };
        let name_first =
            pipeline.run(Split::Path, next, |keys| shape.divide_stretch(&keys, shape.name_leaf))?;
        drop(by_name);
        name_first.map(|tree| self.attach(&mut level, TrieKind::NAME_FIRST, tree)).transpose()?;

        let (mut entries, mut stretches) =
            (summariser.finish()?, Stretches::new(shape.summary_leaf));
        let next = || stretches.next(|buffer| entries.push_next(buffer));
        let summary = pipeline
            .run(Split::Path, next, |keys| shape.divide_stretch(&keys, shape.summary_leaf))?;
        summary.map(|tree| self.attach(&mut level, TrieKind::SUMMARY, tree)).transpose()?;
        Ok(Some(level))
    }

    /// Writes the pages of a trie whose blocks are written, and adds it to a level.
    pub fn attach(&self, level: &mut Level, kind: TrieKind, tree: Tree) -> Result<()> {
        level.tries.push(tree.into_trie(kind, self.folder, &self.layout)?);
        Ok(())
    }
}
