//! The annex, which holds a level's late cells once for each value and reference.

use super::linker::{Linker, ShardLevel};
use super::recipe::{Audit, Build, Check, LevelInput, Recipe};
use crate::Result;
use crate::bulk::{KeyBuffer, Observer, Piece, TrieLoader};
use crate::sort::tape::Tape;
use rscas_core::column::ColumnSet;
use rscas_core::format::annex::{self, VALUE_BYTES, push_locator};
use rscas_core::format::{Level, Outline, SortOrder, Split, Structure, StructureKind};
use rscas_core::key::{Key, NO_REFERENCE, common_prefix};
use rscas_core::tail;

pub(super) struct Annex;

impl Recipe for Annex {
    fn kind(&self) -> StructureKind {
        StructureKind::ANNEX
    }

    /// The census reads the rows in this order, and keeps what the annex needs.
    fn sort_order(&self) -> Option<SortOrder> {
        Some(SortOrder::Pair)
    }

    fn start<'a>(&self, input: &'a LevelInput<'a>) -> Vec<Box<dyn Build + 'a>> {
        vec![Box::new(AnnexBuild(input))]
    }

    /// A column may be late in one shard and not in another, so some shards may have no annex.
    fn link(&self, linker: &Linker, _: &Level) -> Result<Vec<Structure>> {
        let members = linker.members(StructureKind::ANNEX);
        let columns =
            members.iter().fold(ColumnSet::default(), |all, (_, annex)| all.union(annex.columns));
        // A locator must lead to one block, so the bounds of two shards may not overlap.
        let keep_within_shard = |shard: &ShardLevel, node: &mut Outline| {
            let root = shard.level.interleaved().root();
            let [low, high] = annex::bounds(root.min, root.max);
            node.low = low.max(std::mem::take(&mut node.low));
            node.high = high.min(std::mem::take(&mut node.high));
        };
        let linked = linker.join(&members, Split::Path, &keep_within_shard)?;
        Ok(linked.map(|annex| annex.about(columns)).into_iter().collect())
    }

    fn check<'a>(&self, _: Audit<'a>) -> Box<dyn Check + 'a> {
        Box::new(Annex)
    }
}

/// Nothing else has its cells to compare with. The check of the interleaved trie makes sure that
/// each row has an entry here.
impl Check for Annex {
    fn agrees(&self) -> bool {
        true
    }
}

struct AnnexBuild<'a>(&'a LevelInput<'a>);

impl Observer for AnnexBuild<'_> {}

impl Build for AnnexBuild<'_> {
    fn write(self: Box<Self>, _: &Level, _: &[&dyn Observer]) -> Result<Option<Structure>> {
        let LevelInput { loader, shape, census, .. } = self.0;
        let Some(pairs) = census.take_pairs() else { return Ok(None) };
        let mut entries = Entries::of(pairs, census.late_columns)?;
        let trie = TrieLoader::new(loader, StructureKind::ANNEX, *shape);
        let annex = trie.by_path_with(|buffer| entries.push_next(buffer), add_block)?;
        Ok(annex.map(|annex| annex.about(census.late_columns)))
    }
}

fn add_block(piece: &mut Piece, entries: &[Key]) {
    // Numbered, the pairs are in the order of the paths, and cost next to nothing.
    let numbered: Vec<Key> =
        entries.iter().zip(0..).map(|(key, value)| Key { value, ..*key }).collect();
    // The last entry stands for every locator that starts with it.
    piece.block_with(&numbered, |extent| {
        extent.high.pop();
        extent.high.push(annex::BEYOND);
    });
}

/// The keys of an annex, in order.
struct Entries {
    columns: ColumnSet,
    /// One key for each value and reference.
    pairs: Tape,
    /// The locator of the key at which the tape stands, unless it has ended.
    locator: Option<Vec<u8>>,
    /// How many bytes it has in common with the locator before.
    shared_with_last: usize,
}

impl Entries {
    fn of(pairs: Tape, columns: ColumnSet) -> Result<Self> {
        let mut entries = Self { columns, pairs, locator: None, shared_with_last: 0 };
        entries.locator = entries.next_locator()?;
        Ok(entries)
    }

    fn next_locator(&mut self) -> Result<Option<Vec<u8>>> {
        if !self.pairs.advance()? {
            return Ok(None);
        }
        let key = self.pairs.key();
        let mut locator = Vec::new();
        push_locator(key.value, key.reference(), &mut locator);
        Ok(Some(locator))
    }

    /// Adds the next key to `buffer`, if there is one.
    fn push_next(&mut self, buffer: &mut KeyBuffer) -> Result<bool> {
        let Some(locator) = self.locator.take() else { return Ok(false) };
        let mut own_tail = Vec::new();
        tail::push_head(NO_REFERENCE, &mut own_tail);
        for (column, cell) in tail::cells(self.pairs.key().tail).enumerate() {
            tail::push_cell(if self.columns.has(column) { cell } else { Some(&[]) }, &mut own_tail);
        }
        self.locator = self.next_locator()?;
        // An entry's path is as much of its locator as tells it from both neighbours.
        let shared_with_next =
            self.locator.as_ref().map_or(0, |next| common_prefix(&locator, next));
        let length = (shared_with_next.max(self.shared_with_last) + 1).max(VALUE_BYTES);
        self.shared_with_last = shared_with_next;
        buffer.push(Key { path: &locator[..length], value: 0, tail: &own_tail });
        Ok(true)
    }
}
