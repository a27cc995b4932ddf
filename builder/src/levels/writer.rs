//! The one writer of an index. Each change writes new parts, and then publishes one new version.

use super::exclusions::{self, Exclusions};
use super::options::{self, WriteOptions};
use crate::bulk::BulkLoader;
use crate::indexing::{self, IndexWishes, Indexing};
use crate::layout::Layout;
use crate::publish::{Folder, Publication};
use crate::sort::tape::Spill;
use crate::sort::{Resources, Sorter};
use crate::structures::{RECIPES, sort_orders, write_level};
use crate::{Column, Error, ErrorCode, Index, Result, ValueType, directory};
use rscas_core::column::check_columns;
use rscas_core::format::{Entry, Level, Part};
use rscas_core::internal::ErrorExt;
use rscas_core::progress::Progress;
use rscas_reader::internal::IndexExt;
use rscas_reader::internal::{Resident, read_entry};
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

/// The one writer of an index.
pub(crate) struct Writer {
    pub(super) folder: Folder,
    /// It always shows the current version.
    pub index: Index,
    /// The next version.
    pub(super) draft: Entry,
    /// The parts of the current version.
    parts: BTreeSet<Part>,
    pub(super) layout: Layout,
    /// They name columns, and so wait until the first change, when those are known.
    index_wishes: IndexWishes,
    pub exclusions: Exclusions,
    pub resources: Resources,
    pub(super) grace: Duration,
    pub(super) progress: Progress,
    /// The current version is not known to be durable, or its debris to be gone.
    is_unfinished: bool,
}

impl Writer {
    /// Starts an index with no keys. An index that is there stays until the first version is published.
    pub fn create(path: &Path, value_type: ValueType, options: &WriteOptions) -> Result<Self> {
        let layout = options.layout.check()?;
        check_may_index(&layout, &options.index_wishes)?;
        let folder = Folder::create(path, options.watcher.clone())?;
        // A damaged index may be replaced, but one that a newer version wrote is not ours to judge.
        let old_parts = match directory::parts_of(path) {
            Err(error) if error.code() == ErrorCode::NewerFormat => return Err(error),
            parts => parts.unwrap_or_default(),
        };
        let entry = Entry {
            version: layout.version,
            properties: layout.properties(),
            ..Entry::new(value_type)
        };
        let mut writer = Self::new(folder, entry, layout, options)?;
        writer.parts.extend(old_parts);
        writer.set_columns(&options.columns)?;
        writer.index_wishes = options.index_wishes.clone();
        Ok(writer)
    }

    pub fn open(path: &Path, options: &WriteOptions) -> Result<Self> {
        let folder = Folder::open(path, options.watcher.clone())?;
        let entry = read_entry(path)?;
        let layout = entry
            .check_writable()
            .and_then(|()| Layout::of(&entry))
            .map_err(|error| error.within(rscas_core::message::shown(path)))?;
        Self::new(
            folder,
            entry,
            Layout { page_nodes: options.layout.page_nodes, ..layout },
            options,
        )
    }

    fn new(folder: Folder, entry: Entry, layout: Layout, options: &WriteOptions) -> Result<Self> {
        let resources =
            Resources::new(options.checked_memory()?, options.threads, Spill::new(folder.path()));
        let index =
            Index::for_writer(folder.path(), entry.clone(), (resources.memory / 8).min(256 << 20));
        let parts = directory::parts(&index.snapshot(), &entry)?;
        let (grace, progress) = (options.grace, options.progress.clone());
        let exclusions = Exclusions::of(&entry)
            .map_err(|error| index.snapshot().named(error))?
            .with(options.exclude.iter().map(String::as_str))?;
        let mut writer = Self {
            folder,
            index,
            draft: entry,
            parts,
            layout,
            index_wishes: IndexWishes::default(),
            exclusions,
            resources,
            grace,
            progress,
            is_unfinished: true,
        };
        if let Some(text) = writer.exclusions.text() {
            writer.put_property(exclusions::PROPERTY, &text);
        }
        writer.set_property("title", options.title.as_deref())?;
        writer.set_property("link", options.link_template.as_deref())?;
        Ok(writer)
    }

    /// The type of the values. An empty index of integers, which is the default, takes any.
    pub fn fixed_type(&self) -> Option<ValueType> {
        Some(self.draft.value_type)
            .filter(|&own| own != ValueType::Int || !self.draft.levels.is_empty())
    }

    pub fn set_value_type(&mut self, value_type: ValueType) {
        self.draft.value_type = self.fixed_type().unwrap_or(value_type);
    }

    /// Gives a new index its columns.
    pub fn set_columns(&mut self, columns: &[Column]) -> Result<()> {
        check_columns(columns)?;
        self.layout.check_keeps(!columns.is_empty())?;
        self.draft.columns = columns.to_vec();
        Ok(())
    }

    /// Sets the policy that the next version's new levels follow.
    pub(super) fn set_indexing(&mut self, indexing: Indexing) {
        self.layout.indexing = indexing;
        match indexing.text().filter(|_| self.layout.allows_indexes()) {
            Some(text) if self.property(indexing::PROPERTY) == Some(&text) => {}
            Some(text) => self.put_property(indexing::PROPERTY, &text),
            None => self.draft.properties.retain(|(name, _)| name != indexing::PROPERTY),
        }
    }

    pub fn columns(&self) -> &[Column] {
        &self.draft.columns
    }

    pub fn property(&self, name: &str) -> Option<&str> {
        self.draft.property(name)
    }

    /// Sets a property of the next version, if there is a text.
    pub fn set_property(&mut self, name: &str, text: Option<&str>) -> Result<()> {
        let Some(text) = text else { return Ok(()) };
        options::check_property(name, text)?;
        self.put_property(name, text);
        Ok(())
    }

    fn put_property(&mut self, name: &str, text: &str) {
        self.draft.properties.retain(|(known, _)| known != name);
        self.draft.properties.push((name.to_owned(), text.to_owned()));
        self.draft.properties.sort();
    }

    /// A sorter whose keys can become a level.
    pub fn sorter(&self, value_type: Option<ValueType>) -> Sorter {
        Sorter::new(sort_orders(RECIPES, &self.layout), value_type, self.resources.clone())
            .abbreviating(self.layout.abbrev)
    }

    pub(super) fn loader(&self) -> BulkLoader<'_> {
        BulkLoader {
            folder: &self.folder,
            layout: self.layout,
            resources: &self.resources,
            progress: &self.progress,
            columns: &self.draft.columns,
            summed: self.draft.summed(),
        }
    }

    /// Writes a level of the sorter's keys, unless it has none.
    pub(super) fn write_level(&self, sorter: &Sorter) -> Result<Option<Level>> {
        write_level(RECIPES, &self.loader(), sorter)
    }

    /// Publishes a version whose keys are the sorter's alone.
    pub fn replace(&mut self, sorter: &Sorter) -> Result<()> {
        sorter.value_type().into_iter().for_each(|value_type| self.set_value_type(value_type));
        self.change(self.grace, None, |writer| {
            Ok(writer.write_level(sorter)?.into_iter().collect())
        })
    }

    /// Publishes the next version, unless it is the current one and that is known to be durable.
    pub fn publish_draft(&mut self) -> Result<()> {
        match self.is_unfinished || self.draft.encode() != self.index.snapshot().entry.encode() {
            true => self.change(self.grace, None, |writer| Ok(writer.draft.levels.clone())),
            false => Ok(()),
        }
    }

    /// Publishes the levels that `make` returns. They take the place of `flushed` too.
    pub(super) fn change(
        &mut self,
        grace: Duration,
        flushed: Option<&Resident>,
        make: impl FnOnce(&mut Self) -> Result<Vec<Level>>,
    ) -> Result<()> {
        if !self.index_wishes.is_empty() {
            self.set_indexing(self.index_wishes.resolve(self.columns())?);
            self.index_wishes = IndexWishes::default();
        }
        let outcome = make(self).and_then(|levels| self.publish(levels, grace, flushed));
        if outcome.is_err() {
            self.folder.discard();
            // The draft must not go on naming parts that went with that.
            let current = &self.index.snapshot().entry;
            (self.draft.notes, self.draft.takedowns) = (current.notes, current.takedowns.clone());
        }
        outcome
    }

    fn publish(
        &mut self,
        mut levels: Vec<Level>,
        grace: Duration,
        flushed: Option<&Resident>,
    ) -> Result<()> {
        levels.sort_by_key(|level| std::cmp::Reverse(level.keys()));
        let mut next = self.fit(Entry { levels, ..self.draft.clone() })?;
        let mut parts: BTreeSet<Part> = next.notes.iter().map(|notes| notes.part).collect();
        if let Some(takedowns) = &next.takedowns {
            parts.extend(directory::level_parts(&self.index.snapshot(), takedowns)?);
        }
        for level in &mut next.levels {
            let own = directory::level_parts(&self.index.snapshot(), level)?;
            level.bytes = own.iter().map(|part| part.length).sum();
            parts.extend(own);
        }
        let bytes = next.encode();
        let entry = Entry::decode(&bytes)?;
        let (old_parts, extension) = (self.parts.clone(), self.layout.extension);
        Publication { entry: &bytes, parts: &parts, old_parts: &old_parts, extension, grace }
            .publish(&self.folder, || {
                self.index.change(|snapshot| {
                    snapshot.move_to(Arc::new(entry.clone()));
                    snapshot
                        .residents
                        .retain(|trie| flushed.is_none_or(|flushed| !trie.is(flushed)));
                });
                (self.draft, self.parts, self.is_unfinished) = (entry, parts.clone(), true);
            })?;
        self.is_unfinished = false;
        Ok(())
    }
}

/// Refuses to force an index on a layout that has none.
pub(super) fn check_may_index(layout: &Layout, wishes: &IndexWishes) -> Result<()> {
    if wishes.forced.is_empty() || layout.allows_indexes() {
        return Ok(());
    }
    let cause = "--index cannot be had with --compact or in format 1, which have no column indexes";
    Err(Error::new(ErrorCode::BadArgument, cause))
}
