//! Gathers the folder summary from the totals of files, which come in name-first order.
//!
//! Each file's totals go straight to a sorter. Folders are added up in a table of bounded size; when
//! that is full, their totals so far go to the sorter too, and are added up as they come out.

use crate::bulk::KeyBuffer;
use crate::sort::{Merge, Resources, Sink, Sorter};
use crate::{Result, ValueType};
use hashbrown::HashMap;
use rscas_core::column::CellRef;
use rscas_core::format::SortOrder;
use rscas_core::format::summary::{Totals, deepest, depth_prefix, too_deep};
use rscas_core::key::{Key, push_reversed};
use rscas_core::row::widen;

const BYTES_A_FOLDER: usize = 160;

pub(super) struct Summariser {
    sorter: Sorter,
    sink: Sink,
    /// The reversed path of the file in hand, and its totals so far.
    reversed_path: Vec<u8>,
    file_totals: Option<Totals>,
    /// The totals of the files directly in each folder, whose path ends in `/`.
    folders: HashMap<Vec<u8>, Totals>,
    folder_bytes: usize,
    room: usize,
    deepest: usize,
    /// How many distinct paths have passed.
    pub files: u64,
    summed: Option<ValueType>,
    /// It travels as a cell, and keeps equal totals of one folder from being taken for one key.
    serial: u64,
    scratch: [Vec<u8>; 3],
}

impl Summariser {
    pub fn new(resources: Resources, version: u32, summed: Option<ValueType>) -> Self {
        let room = resources.memory / 4;
        let sorter = Sorter::new(vec![SortOrder::Path], Some(ValueType::Time), resources);
        Self {
            sink: sorter.new_sink(),
            sorter,
            reversed_path: Vec::new(),
            file_totals: None,
            folders: HashMap::new(),
            folder_bytes: 0,
            room,
            deepest: deepest(version),
            summed,
            files: 0,
            serial: 0,
            scratch: Default::default(),
        }
    }

    /// Takes the totals of some rows of one file. Those of a file must come one after another.
    pub fn note(&mut self, reversed_path: &[u8], totals: &Totals) -> Result<()> {
        if self.reversed_path != reversed_path {
            self.end_file()?;
            reversed_path.clone_into(&mut self.reversed_path);
        }
        self.file_totals.get_or_insert_default().add(totals);
        Ok(())
    }

    fn end_file(&mut self) -> Result<()> {
        let Some(totals) = self.file_totals.take() else { return Ok(()) };
        self.files += 1;
        let mut path = std::mem::take(&mut self.scratch[0]);
        path.clear();
        push_reversed(&self.reversed_path, &mut path);
        let labels = slashes(&path);
        let stand_in = if labels > self.deepest { too_deep(&path, self.deepest) } else { None };
        if stand_in.is_none() {
            self.push(&path, labels, &totals, 0)?;
        }
        let folder = stand_in.unwrap_or_else(|| parent(&path, 0));
        match self.folders.get_mut(folder) {
            Some(sum) => sum.add(&totals),
            None => {
                self.folders.insert(folder.to_vec(), totals);
                self.folder_bytes += folder.len() + BYTES_A_FOLDER;
            }
        }
        self.scratch[0] = path;
        if self.folder_bytes > self.room { self.end_folders() } else { Ok(()) }
    }

    /// Empties the table, passing each folder's totals up to those above it.
    fn end_folders(&mut self) -> Result<()> {
        let mut folders: Vec<_> = self.folders.drain().collect();
        folders.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        self.folder_bytes = 0;
        // The totals of each folder from the root down to `open`.
        let (mut open, mut sums): (&[u8], Vec<Option<Totals>>) = (b"/", vec![None]);
        for (folder, totals) in folders
            .iter()
            .map(|(path, totals)| (&path[..], Some(totals)))
            .chain([(&b"/"[..], None)])
        {
            while !folder.starts_with(open) {
                let finished = sums.pop().flatten();
                if let Some(finished) = &finished {
                    self.serial += 1;
                    self.push(open, sums.len(), finished, self.serial)?;
                }
                add_to_last(&mut sums, finished.as_ref());
                open = parent(open, 1);
            }
            sums.resize(slashes(folder), None);
            add_to_last(&mut sums, totals);
            open = folder;
        }
        Ok(())
    }

    fn push(&mut self, path: &[u8], labels: usize, totals: &Totals, serial: u64) -> Result<()> {
        let [_, entry, reference] = &mut self.scratch;
        entry.clear();
        entry.extend(depth_prefix(labels));
        entry.extend_from_slice(path);
        reference.clear();
        totals.push_reference(self.summed, reference);
        widen(reference, &[CellRef::Text(&serial.to_le_bytes())])?;
        self.sink.push_stored(Key { path: entry, value: totals.min, tail: reference })
    }

    pub fn finish(&mut self) -> Result<Entries> {
        self.end_file()?;
        self.end_folders()?;
        self.sink.flush()?;
        Ok(Entries {
            keys: self.sorter.take(SortOrder::Path)?,
            path: Vec::new(),
            totals: None,
            summed: self.summed,
            reference: Vec::new(),
        })
    }
}

fn slashes(path: &[u8]) -> usize {
    path.iter().filter(|&&byte| byte == b'/').count()
}

/// The path up to its last `/`, not counting the last `skipped` bytes.
fn parent(path: &[u8], skipped: usize) -> &[u8] {
    &path[..path[..path.len() - skipped]
        .iter()
        .rposition(|&byte| byte == b'/')
        .map_or(0, |at| at + 1)]
}

fn add_to_last(sums: &mut [Option<Totals>], totals: Option<&Totals>) {
    if let Some((sum, totals)) = sums.last_mut().zip(totals) {
        sum.get_or_insert_default().add(totals);
    }
}

/// The summary's keys, in order.
pub(super) struct Entries {
    keys: Merge,
    path: Vec<u8>,
    totals: Option<Totals>,
    summed: Option<ValueType>,
    reference: Vec<u8>,
}

impl Entries {
    /// Adds the next key to `buffer`, if there is one.
    pub fn push_next(&mut self, buffer: &mut KeyBuffer) -> Result<bool> {
        loop {
            let key = self.keys.next()?;
            let totals = key
                .map(|key| Totals::decode(key.value, key.reference(), self.summed))
                .transpose()?;
            if let (Some(sum), Some(more)) = (&mut self.totals, &totals)
                && key.is_some_and(|key| key.path == self.path)
            {
                sum.add(more);
                continue;
            }
            let finished = std::mem::replace(&mut self.totals, totals);
            if let Some(finished) = &finished {
                self.reference.clear();
                finished.push_reference(self.summed, &mut self.reference);
                buffer.push(Key { path: &self.path, value: finished.min, tail: &self.reference });
            }
            key.iter().for_each(|key| key.path.clone_into(&mut self.path));
            if finished.is_some() || key.is_none() {
                return Ok(finished.is_some());
            }
        }
    }
}
