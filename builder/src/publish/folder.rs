//! The locked folder of an index. Every change to it goes through here, where tests can fail it.

use super::lock::{LOCK_FILE, Lock};
use super::recognise::is_genuine;
use crate::{Error, ErrorCode, Result};
use rscas_core::format::{ENTRY_FILE, Entry, Part};
use rscas_core::internal::ErrorExt;
use rscas_core::message::{io_error, shown};
use rscas_core::sync::lock;
use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

pub(super) const TEMPORARY_PREFIX: &str = ".rscas-tmp-";
/// Marks a folder as an index's before it has an entry file, so that a crash leaves it usable.
const CLAIM_FILE: &str = ".rscas-tmp-claim";

/// A change to the folder.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(test), allow(dead_code, reason = "only tests read the old name of a rename"))]
pub(crate) enum Operation<'a> {
    Create(&'a str),
    Write(&'a str),
    Sync(&'a str),
    Rename(&'a str, &'a str),
    Remove(&'a str),
    SyncFolder,
}

/// Sees each operation before it happens, and may fail it.
pub(crate) type Watcher = Arc<dyn Fn(Operation) -> io::Result<()> + Send + Sync>;

pub(crate) struct Folder {
    path: PathBuf,
    /// Held until the folder is dropped.
    lock: Option<Lock>,
    watcher: Option<Watcher>,
    /// How many folders were made, this one and those above it, while it holds no version yet.
    made: Mutex<usize>,
    /// The files made since the last version, to remove if no version follows.
    unpublished: Mutex<Vec<String>>,
    /// The files that are named like these parts and are not, so that each is read only once.
    strangers: Mutex<BTreeSet<Part>>,
    serial: AtomicU64,
}

impl Folder {
    /// Locks the folder of an existing index.
    pub fn open(path: &Path, watcher: Option<Watcher>) -> Result<Self> {
        rscas_reader::internal::read_entry(path)?;
        Self::lock(path, watcher, 0)
    }

    /// Locks a folder for a new index. It must be missing, empty or an index.
    pub fn create(path: &Path, watcher: Option<Watcher>) -> Result<Self> {
        rscas_reader::internal::ensure_local(path)?;
        let made =
            path.ancestors().take_while(|own| !own.as_os_str().is_empty() && !own.exists()).count();
        let refusal = |what: &str| {
            let cause = format!(
                "{}: {what}, so it is left alone; choose a new or empty folder",
                shown(path)
            );
            Error::new(ErrorCode::NotAnIndex, cause)
        };
        if made == 0 && !path.is_dir() {
            return Err(refusal("this is a file and not an index's folder"));
        }
        fs::create_dir_all(path)
            .map_err(|error| io_error(path, "cannot make the folder", error))?;
        let folder = Self::lock(path, watcher, made)?;
        let mut start = Vec::new();
        let read = File::open(path.join(ENTRY_FILE))
            .and_then(|file| file.take(16).read_to_end(&mut start));
        if read.is_ok() && Entry::is_recognised(&start) {
            return Ok(folder);
        }
        let names = folder.names()?;
        if !names.is_empty() && !names.iter().any(|name| name == CLAIM_FILE) {
            return Err(refusal("the folder is not empty and is not an rscas index"));
        }
        drop(folder.create_named(CLAIM_FILE.to_owned())?);
        folder.sync()?;
        // Otherwise a crash could lose the folder itself, with all that was synced inside it.
        let whole = path.canonicalize().unwrap_or_default();
        whole.ancestors().skip(1).take(made).for_each(|parent| _ = sync_folder(parent));
        Ok(folder)
    }

    fn lock(path: &Path, watcher: Option<Watcher>, made: usize) -> Result<Self> {
        Ok(Self {
            path: path.to_owned(),
            lock: Some(Lock::take(path)?),
            watcher,
            made: Mutex::new(made),
            unpublished: Mutex::default(),
            strangers: Mutex::default(),
            serial: AtomicU64::new(0),
        })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The names of its files, but for the lock.
    pub fn names(&self) -> Result<Vec<String>> {
        let name =
            |entry: io::Result<fs::DirEntry>| Ok(entry?.file_name().to_string_lossy().into_owned());
        let mut names: Vec<String> = fs::read_dir(&self.path)
            .and_then(|entries| entries.map(name).collect())
            .map_err(|error| io_error(&self.path, "cannot list the folder", error))?;
        names.retain(|name| name != LOCK_FILE);
        Ok(names)
    }

    /// Whether the file of this part's name is one that rscas wrote. One that cannot be read is not.
    pub fn holds_genuine(&self, part: &Part) -> bool {
        let mut strangers = lock(&self.strangers);
        if strangers.contains(part) {
            return false;
        }
        let verdict = is_genuine(&self.path, part).ok();
        strangers.extend((verdict == Some(false)).then_some(*part));
        verdict == Some(true)
    }

    fn perform<T>(&self, operation: Operation, act: impl FnOnce() -> io::Result<T>) -> Result<T> {
        let watched = self.watcher.as_ref().map_or(Ok(()), |watcher| watcher(operation));
        watched.and_then(|()| act()).map_err(|error| {
            let (name, what) = match operation {
                Operation::Create(name) => (name, "cannot create the file"),
                Operation::Write(name) | Operation::Sync(name) => (name, "cannot write the file"),
                Operation::Rename(_, name) => (name, "cannot put the file in place"),
                Operation::Remove(name) => (name, "cannot remove the file"),
                Operation::SyncFolder => ("", "cannot sync the folder"),
            };
            io_error(&self.path.join(name), what, error)
        })
    }

    /// Starts a file under a temporary name.
    pub fn create_file(&self) -> Result<NewFile<'_>> {
        self.create_named(format!("{TEMPORARY_PREFIX}{}", self.serial.fetch_add(1, Relaxed)))
    }

    fn create_named(&self, name: String) -> Result<NewFile<'_>> {
        let path = self.path.join(&name);
        // Debris of this name may be a hard link to a file of another index.
        let create = || fs::remove_file(&path).or(Ok(())).and_then(|()| File::create_new(&path));
        let file = self.perform(Operation::Create(&name), create)?;
        lock(&self.unpublished).push(name.clone());
        Ok(NewFile { folder: self, name, file })
    }

    /// Takes in a part from another folder: as a hard link where that works, and else as a copy.
    pub fn adopt(&self, from: &Path, part: &Part) -> Result<()> {
        let name = &part.to_string();
        let (source, target) = (&from.join(name), self.path.join(name));
        let length = fs::metadata(source)
            .map_err(|error| io_error(source, "cannot read the file", error))?
            .len();
        part.check_length(length).map_err(|error| error.within(shown(from)))?;
        if lock(&self.unpublished).contains(name) {
            return Ok(());
        }
        if !target.exists()
            && self.perform(Operation::Create(name), || fs::hard_link(source, &target)).is_ok()
        {
            lock(&self.unpublished).push(name.to_owned());
            return self.perform(Operation::Sync(name), || sync_file(&target));
        }
        let mut copy = self.create_file()?;
        let mut original =
            File::open(source).map_err(|error| io_error(source, "cannot read the file", error))?;
        self.perform(Operation::Write(&copy.name), || io::copy(&mut original, &mut copy.file))?;
        copy.keep_as(name)
    }

    pub fn remove(&self, name: &str) -> Result<()> {
        self.perform(Operation::Remove(name), || fs::remove_file(self.path.join(name)))
    }

    /// Makes the folder's list of names durable.
    pub fn sync(&self) -> Result<()> {
        self.perform(Operation::SyncFolder, || sync_folder(&self.path))
    }

    /// Notes that the files made so far may now belong to a version.
    pub fn keep_all(&self) {
        lock(&self.unpublished).clear();
        *lock(&self.made) = 0;
    }

    /// Removes the files made since the last version, as far as it can. The next write gets the rest.
    pub fn discard(&self) {
        let mut names = lock(&self.unpublished);
        // The claim is the oldest, and has to outlast the others.
        while let Some(name) = names.pop() {
            let is_last = name != CLAIM_FILE || self.names().is_ok_and(|names| names.len() <= 1);
            if is_last && self.path.join(&name).exists() && self.remove(&name).is_err() {
                return;
            }
        }
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        self.discard();
        drop(self.lock.take());
        _ = self.path.ancestors().take(*lock(&self.made)).try_for_each(fs::remove_dir);
    }
}

/// Some of Windows's file systems replace no file that is open. A part that is written again, as
/// by a merge, is open for reading and needs no replacing.
fn replace(new: &Path, target: &Path) -> io::Result<()> {
    fs::rename(new, target).or_else(|error| match have_same_bytes(new, target) {
        Ok(true) => fs::remove_file(new),
        _ => Err(error),
    })
}

fn have_same_bytes(a: &Path, b: &Path) -> io::Result<bool> {
    let (mut files, mut pieces) = ([File::open(a)?, File::open(b)?], [Vec::new(), Vec::new()]);
    loop {
        for (file, piece) in files.iter_mut().zip(&mut pieces) {
            piece.clear();
            file.take(1 << 20).read_to_end(piece)?;
        }
        if pieces[0] != pieces[1] || pieces[0].is_empty() {
            return Ok(pieces[0] == pieces[1]);
        }
    }
}

/// Windows syncs only a handle that can write, and elsewhere the file may not allow one.
fn sync_file(path: &Path) -> io::Result<()> {
    File::open(path)?.sync_all().or_else(|error| match error.kind() {
        ErrorKind::PermissionDenied => File::options().write(true).open(path)?.sync_all(),
        _ => Err(error),
    })
}

/// Windows, and some network and FUSE file systems, have no way to. A failed write is still an error.
fn sync_folder(path: &Path) -> io::Result<()> {
    const EBADF: i32 = 9;
    let cannot = |error: &io::Error| {
        matches!(error.kind(), ErrorKind::InvalidInput | ErrorKind::Unsupported)
            || error.raw_os_error() == Some(EBADF)
    };
    if !cfg!(unix) {
        return Ok(());
    }
    File::open(path)?.sync_all().or_else(|error| if cannot(&error) { Ok(()) } else { Err(error) })
}

/// A file that is being written.
pub(crate) struct NewFile<'a> {
    folder: &'a Folder,
    name: String,
    file: File,
}

impl NewFile<'_> {
    pub fn write_at(&mut self, offset: u64, bytes: &[u8]) -> Result<()> {
        self.folder.perform(Operation::Write(&self.name), || {
            self.file.seek(SeekFrom::Start(offset))?;
            self.file.write_all(bytes)
        })
    }

    /// Syncs the file, and then gives it its name.
    pub fn keep_as(self, name: &str) -> Result<()> {
        let (folder, target) = (self.folder, self.folder.path.join(name));
        folder.perform(Operation::Sync(&self.name), || self.file.sync_all())?;
        drop(self.file);
        let is_new = !target.exists();
        folder.perform(Operation::Rename(&self.name, name), || {
            replace(&folder.path.join(&self.name), &target)
        })?;
        lock(&folder.unpublished).extend(is_new.then(|| name.to_owned()));
        Ok(())
    }
}
