//! Writes each trie of a level, as the table of kinds describes it.

use super::alternating::Leaves;
use super::annex::Annex;
use super::buffer::KeyBuffer;
use super::pipeline::Pipeline;
use super::ranges::{Bands, Shape, Stretches};
use super::summary::Summariser;
use crate::directory::{Tree, write_pages};
use crate::layout::{Layout, Partitioning};
use crate::publish::Folder;
use crate::sort::{Merge, PostingSorter, Resources, Sorter};
use crate::{Result, ValueType};
use rscas_core::format::grams::MAX_NUMBERED_BLOCKS;
use rscas_core::format::{Content, Level, SortOrder, Split, StructureKind};
use rscas_core::progress::{Measure, Progress};

/// Where a level goes, and what it may use.
pub(crate) struct BulkLoader<'a> {
    pub folder: &'a Folder,
    pub layout: Layout,
    pub resources: &'a Resources,
    pub progress: &'a Progress,
    /// The type of the values, if they are summed.
    pub summed: Option<ValueType>,
}

impl BulkLoader<'_> {
    /// The orders that a sorter must keep for [`Self::level`].
    pub fn orders(layout: &Layout) -> Vec<SortOrder> {
        let is_sorted =
            |kind: &StructureKind| matches!(kind.content, Content::Keys | Content::LongCells);
        layout.kinds().filter(is_sorted).map(|kind| kind.order).collect()
    }

    /// Writes a level of the sorter's keys, unless it has none.
    pub fn level(&self, sorter: &Sorter) -> Result<Option<Level>> {
        let shape = Shape::new(sorter.estimate(), &self.layout);
        let of_keys = self.layout.kinds().filter(|kind| kind.content == Content::Keys);
        let work = sorter.estimate() * of_keys.count() as u64;
        self.progress.start("writing", Measure::Share, Some(work));
        let mut annex = Annex::of(sorter.take(SortOrder::Pair)?, &self.layout, self.resources)?;
        let annexed = annex.as_ref().map_or(0, |annex| annex.columns);
        let mut level = Level { annexed, ..Level::default() };
        // The table lists a trie after those whose keys it is made from.
        let mut summariser =
            Summariser::new(self.resources.share(4), self.layout.version, self.summed);
        let mut postings = self.posting_sorter();
        for kind in self.layout.kinds() {
            let tree = match (kind.content, kind.order) {
                (Content::Keys, SortOrder::Value) => {
                    self.interleave(shape, sorter.take(kind.order)?.without(annexed))?
                }
                (Content::Keys, order) => {
                    let mut keys = sorter.take(order)?.without(annexed);
                    self.by_path(shape, kind, Some(&mut postings), |buffer| {
                        let Some(key) = keys.next()? else { return Ok(false) };
                        if kind.reverses_labels() {
                            summariser.note(key)?;
                        }
                        buffer.push(key);
                        Ok(true)
                    })?
                }
                (Content::FolderEntries, _) => {
                    let mut entries = summariser.finish()?;
                    let shape = shape.for_summary_of(summariser.files);
                    self.by_path(shape, kind, None, |buffer| entries.push_next(buffer))?
                }
                (Content::Grams, _) if !can_number(&level) => continue,
                (Content::Grams, _) => self.grams(sorter.estimate(), &mut postings)?,
                (Content::LongCells, _) => {
                    let Some(annex) = &mut annex else { continue };
                    let quiet = BulkLoader { progress: &Progress::default(), ..*self };
                    quiet.by_path(shape, kind, None, |buffer| annex.push_next(buffer))?
                }
            };
            let Some(tree) = tree else { return Ok(None) };
            level.structures.push(write_pages(tree, kind, self.folder, &self.layout)?);
        }
        Ok(Some(level))
    }

    /// A sorter for [`Self::grams`].
    pub fn posting_sorter(&self) -> PostingSorter {
        PostingSorter::new(self.resources.share(8))
    }

    /// Writes the blocks of the gram index of a level with about so many keys.
    pub fn grams(&self, keys: u64, postings: &mut PostingSorter) -> Result<Option<Tree>> {
        let mut sorted = postings.finish()?;
        let pull = |buffer: &mut KeyBuffer| sorted.next(|key| buffer.push(key));
        // Its keys are not those whose progress is counted.
        let quiet = BulkLoader { progress: &Progress::default(), ..*self };
        quiet.by_path(Shape::new(keys, &self.layout), StructureKind::GRAMS, None, pull)
    }

    fn pipeline(&self, shape: Shape, kind: StructureKind) -> Pipeline<'_> {
        let threads = shape.threads_within(self.resources);
        Pipeline {
            folder: self.folder,
            layout: &self.layout,
            progress: self.progress,
            threads,
            blocks: shape.blocks_of(kind),
            summed: self.summed.filter(|_| kind.has_sums),
        }
    }

    fn interleave(&self, shape: Shape, mut keys: Merge) -> Result<Option<Tree>> {
        let pipeline = self.pipeline(shape, StructureKind::INTERLEAVED);
        if self.layout.partitioning == Partitioning::Ranges {
            let mut bands = Bands::new(shape);
            return pipeline.run(
                Split::Value,
                None,
                || bands.next(&mut keys),
                |band, piece| shape.divide_band(&band, piece),
            );
        }
        let mut leaves = Leaves::new(&mut keys, &self.layout, self.resources)?;
        pipeline.run(Split::Value, None, || leaves.next(), |leaf, piece| leaf.encode(piece))
    }

    /// Writes the keys that `pull` gives in order of path, until it returns false.
    fn by_path(
        &self,
        shape: Shape,
        kind: StructureKind,
        postings: Option<&mut PostingSorter>,
        mut pull: impl FnMut(&mut KeyBuffer) -> Result<bool> + Send,
    ) -> Result<Option<Tree>> {
        let mut stretches = Stretches::new(shape.leaf_of(kind));
        let next = || stretches.next(&mut pull);
        self.pipeline(shape, kind).run(Split::Path, postings, next, |keys, piece| {
            shape.divide_stretch(&keys, kind, piece)
        })
    }
}

/// Whether a gram index has numbers for all the blocks of a level.
pub(crate) fn can_number(level: &Level) -> bool {
    level.structures.iter().all(|trie| trie.root.root().blocks <= MAX_NUMBERED_BLOCKS)
}
