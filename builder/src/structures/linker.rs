//! Writes one directory over the blocks of several shards, which stay as they are.

use crate::Result;
use crate::bulk::BulkLoader;
use crate::directory::{Directory, Tree};
use rscas_core::format::{Block, Level, Outline, Split, Structure, StructureKind, Subject};
use rscas_reader::internal::Snapshot;
use std::collections::BTreeSet;
use std::path::Path;

/// One level of one shard.
pub(crate) struct ShardLevel<'a> {
    pub folder: &'a Path,
    pub snapshot: &'a Snapshot,
    pub level: &'a Level,
}

/// The levels that become one, in ascending order of their values.
pub(crate) struct Linker<'a> {
    pub loader: BulkLoader<'a>,
    pub shards: Vec<ShardLevel<'a>>,
}

/// A shard's level, and one of its structures.
pub(crate) type Member<'a> = (&'a ShardLevel<'a>, &'a Structure);

/// A column index that every shard has.
pub(crate) struct SharedIndex<'a> {
    pub subject: Subject,
    members: Vec<Member<'a>>,
    /// For each member, how many blocks the host has in the shards before.
    blocks_before: Vec<u64>,
}

impl SharedIndex<'_> {
    /// Shows `visit` each block of each member, in order, with what the numbers
    /// of the host's blocks must grow by.
    pub fn visit_blocks(&self, mut visit: impl FnMut(&Block, u64) -> Result<()>) -> Result<()> {
        for ((shard, structure), &before) in self.members.iter().zip(&self.blocks_before) {
            let blocks = Directory::read(shard.snapshot, structure)?.blocks_by_number();
            shard.snapshot.visit_blocks(&blocks, |_, block| visit(block, before))?;
        }
        Ok(())
    }
}

impl Linker<'_> {
    /// Whether some shard is in a newer format than the whole will be.
    pub fn mixes_formats(&self) -> bool {
        self.shards.iter().any(|shard| shard.snapshot.entry.version != self.loader.layout.version)
    }

    /// The structure of this kind in each shard that has one.
    pub fn members(&self, kind: StructureKind) -> Vec<Member<'_>> {
        self.shards.iter().filter_map(|shard| Some((shard, shard.level.structure(kind)?))).collect()
    }

    /// The same, but none unless every shard has one. Part of such a structure would lose rows.
    pub fn members_of_all(&self, kind: StructureKind) -> Vec<Member<'_>> {
        let members = self.members(kind);
        if members.len() == self.shards.len() { members } else { Vec::new() }
    }

    /// The column indexes of this kind that every shard has.
    pub fn shared_indexes(&self, kind: StructureKind) -> Vec<SharedIndex<'_>> {
        let of_first = self.shards.iter().take(1).flat_map(|shard| &shard.level.structures);
        let subjects = of_first.filter(|own| own.kind == kind).filter_map(|own| own.subject);
        subjects.filter_map(|subject| self.shared_index(kind, subject)).collect()
    }

    fn shared_index(&self, kind: StructureKind, subject: Subject) -> Option<SharedIndex<'_>> {
        let mut index = SharedIndex { subject, members: Vec::new(), blocks_before: Vec::new() };
        let mut blocks = 0;
        for shard in &self.shards {
            index.members.push((shard, shard.level.index(kind, subject.field, subject.host)?));
            index.blocks_before.push(blocks);
            blocks += shard.level.host(subject.host)?.root.root().blocks;
        }
        Some(index)
    }

    /// Joins the directories of each such index, whose units stay as they are.
    pub fn join_indexes(&self, kind: StructureKind) -> Result<Vec<Structure>> {
        let mut linked = Vec::new();
        for index in self.shared_indexes(kind) {
            linked.extend(self.join(&index.members, Split::Unsorted, &|_, _| {})?);
        }
        Ok(linked)
    }

    /// Takes over the blocks of some members, and puts their directories under one node that divides
    /// by `split`. `adjust` may change each node of a member.
    pub fn join(
        &self,
        members: &[Member],
        split: Split,
        adjust: &dyn Fn(&ShardLevel, &mut Outline),
    ) -> Result<Option<Structure>> {
        let Some((_, first)) = members.first() else { return Ok(None) };
        let mixes_formats = self.mixes_formats();
        let mut tree = Tree::default();
        let mut roots = Vec::new();
        for (shard, structure) in members {
            let mut directory = Directory::read(shard.snapshot, structure)?;
            for node in &mut directory.tree.nodes {
                // Format 1 has no sums.
                if mixes_formats {
                    node.sum = None;
                }
                adjust(shard, node);
            }
            let (_, blocks) = directory.blocks();
            let parts: BTreeSet<_> = blocks.iter().map(|(location, _)| location.part).collect();
            for part in &parts {
                self.loader.folder.adopt(shard.folder, part)?;
            }
            roots.push(tree.graft(directory.tree));
        }
        // Only a division by value is a node of the trie. The others merely gather the shards.
        tree.join(split, split != Split::Value, roots);
        Ok(self.loader.structure(first.kind, Some(tree))?.map(|joined| joined.on(first.subject)))
    }
}
