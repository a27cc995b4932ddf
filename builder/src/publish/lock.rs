//! Keeps a second writer out of an index's folder.
//!
//! There are two locks, and the operating system frees both when the process ends, however it ends.
//! The one on a file counts everywhere: NFS shares between clients only the lock of a regular file
//! that is open for writing. The one on the folder is all that release 0.1.0 takes on Unix.

use crate::{Error, ErrorCode, Result};
use rscas_core::internal::ErrorExt;
use rscas_core::message::{io_error, shown};
use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

pub(super) const LOCK_FILE: &str = ".rscas-lock";
/// Each further attempt needs another writer to end within a few system calls.
const ATTEMPTS: usize = 5;
const SHARING_VIOLATION: i32 = 32;

pub(super) struct Lock {
    path: PathBuf,
    /// Held until the lock is dropped.
    file: Option<File>,
    _folder: Option<File>,
}

impl Lock {
    pub fn take(folder: &Path) -> Result<Self> {
        let path = folder.join(LOCK_FILE);
        let failure = |error| io_error(&path, "cannot lock the index", error);
        let taken = |cure: &str| {
            let cause = format!("another process is writing to this index; {cure}");
            Error::new(ErrorCode::Locked, cause).within(shown(folder))
        };
        let busy = || taken("try again when it has finished");
        // Where a folder cannot be opened or locked, no writer of release 0.1.0 can be at work.
        let handle = File::open(folder).ok();
        if let Some(Err(TryLockError::WouldBlock)) = handle.as_ref().map(File::try_lock) {
            return Err(busy());
        }
        for _ in 0..ATTEMPTS {
            let file = match open(&path) {
                // The writer before is removing it.
                Err(error) if cfg!(windows) && error.raw_os_error() == Some(SHARING_VIOLATION) => {
                    continue;
                }
                opened => opened.map_err(failure)?,
            };
            match file.try_lock() {
                Ok(()) if is_current(&file, &path) => {
                    return Ok(Self { path, file: Some(file), _folder: handle });
                }
                Ok(()) => {}
                Err(TryLockError::WouldBlock) => return Err(busy()),
                Err(TryLockError::Error(error)) if error.kind() == ErrorKind::Unsupported => {
                    _ = fs::remove_file(&path);
                    let what = "this file system has no locks; write elsewhere and copy the folder";
                    return Err(io_error(folder, what, error));
                }
                Err(TryLockError::Error(error)) => return Err(failure(error)),
            }
        }
        Err(taken(&format!("if none is, remove {LOCK_FILE}")))
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        if let Some(file) = self.file.take() {
            _ = remove(file, &self.path);
        }
    }
}

#[cfg(not(windows))]
fn remove(file: File, path: &Path) -> io::Result<()> {
    fs::remove_file(path)?;
    // Tells a writer that opened it just now, and whose NFS client still has the name cached.
    file.set_len(1)
}

/// It goes only if nobody else has it open, so no writer ever locks a file that was removed.
#[cfg(windows)]
fn remove(file: File, path: &Path) -> io::Result<()> {
    use std::os::windows::fs::OpenOptionsExt;
    const DELETE_ON_CLOSE: u32 = 0x0400_0000;
    drop(file);
    File::options().write(true).share_mode(0).custom_flags(DELETE_ON_CLOSE).open(path).map(drop)
}

fn open(path: &Path) -> io::Result<File> {
    let opened = File::options().read(true).write(true).create(true).truncate(false).open(path);
    // Another user's crash may have left it, and a local disk locks a read-only handle too.
    opened.or_else(|error| match error.kind() {
        ErrorKind::PermissionDenied => File::open(path).map_err(|_| error),
        _ => Err(error),
    })
}

/// Whether the file is still the one at `path`. A lock on one that was removed excludes nobody.
#[cfg(unix)]
fn is_current(file: &File, path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let (Ok(held), Ok(named)) = (file.metadata(), fs::metadata(path)) else { return false };
    held.len() == 0 && (held.dev(), held.ino()) == (named.dev(), named.ino())
}

#[cfg(not(unix))]
fn is_current(_: &File, _: &Path) -> bool {
    true
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn either_lock_alone_keeps_a_writer_out_and_a_writer_holds_both() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(LOCK_FILE);
        // What release 0.1.0 holds, and what shows of a writer on another NFS client.
        let others: [&dyn Fn() -> File; 2] =
            [&|| File::open(folder.path()).unwrap(), &|| open(&path).unwrap()];
        for other in others {
            let held = other();
            held.try_lock().unwrap();
            assert_eq!(Lock::take(folder.path()).err().unwrap().code(), ErrorCode::Locked);
            drop(held);
            let lock = Lock::take(folder.path()).unwrap();
            assert!(matches!(other().try_lock(), Err(TryLockError::WouldBlock)));
            drop(lock);
            assert!(!path.exists());
        }
    }

    #[test]
    fn a_file_that_was_opened_as_its_writer_ended_is_no_lock() {
        let folder = tempfile::tempdir().unwrap();
        let (first, path) = (Lock::take(folder.path()).unwrap(), folder.path().join(LOCK_FILE));
        let late = open(&path).unwrap();
        assert!(is_current(&late, &path));
        drop(first);
        let _next = Lock::take(folder.path()).unwrap();
        assert!(!is_current(&late, &path));
    }
}
