//! An open part, which a writer can delete and which stays readable afterwards.

use memmap2::Mmap;
use rscas_core::format::Location;
use rscas_core::sync::lock;
use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Mutex;

pub(crate) enum PartFile {
    Mapped(Mmap),
    /// Windows deletes a file that is open, but not one that is mapped.
    Open(Mutex<File>, u64),
}

impl PartFile {
    pub fn open(path: &Path) -> io::Result<Self> {
        let file = File::open(path)?;
        if cfg!(windows) { Self::unmapped(file) } else { Self::mapped(&file) }
    }

    fn mapped(file: &File) -> io::Result<Self> {
        // SAFETY: parts are immutable. A writer makes new ones and unlinks old ones, which leaves a map as it is.
        #[allow(unsafe_code)]
        unsafe { Mmap::map(file) }.map(Self::Mapped)
    }

    fn unmapped(file: File) -> io::Result<Self> {
        let length = file.metadata()?.len();
        Ok(Self::Open(Mutex::new(file), length))
    }

    pub fn length(&self) -> u64 {
        match self {
            Self::Mapped(map) => map.len() as u64,
            Self::Open(_, length) => *length,
        }
    }

    pub fn read(&self, location: &Location) -> io::Result<Cow<'_, [u8]>> {
        match self {
            Self::Mapped(map) => {
                let bytes = map.get(location.offset as usize..location.end() as usize);
                Ok(bytes.unwrap_or_default().into())
            }
            Self::Open(file, _) => {
                let (mut bytes, mut file) = (vec![0; location.length as usize], lock(file));
                file.seek(SeekFrom::Start(location.offset))?;
                file.read_exact(&mut bytes).map(|()| bytes.into())
            }
        }
    }

    /// Leaves the pages that have been read to the operating system's cache.
    pub fn release_pages(&self) {
        #[cfg(unix)]
        if let Self::Mapped(map) = self {
            // SAFETY: the map is shared and read-only, so its pages come back from the file unchanged.
            #[allow(unsafe_code)]
            let _ = unsafe { map.unchecked_advise(memmap2::UncheckedAdvice::DontNeed) };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rscas_core::format::{Extension, Part};

    #[test]
    fn either_kind_outlives_the_removal_of_its_file() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("part");
        std::fs::write(&path, b"0123456789").unwrap();
        let files = [PartFile::open(&path), PartFile::unmapped(File::open(&path).unwrap())];
        std::fs::remove_file(&path).unwrap();
        let part = Part { id: [0; 16], length: 10, extension: Extension::BIN };
        for file in files.map(Result::unwrap) {
            assert_eq!(file.length(), 10);
            assert_eq!(&*file.read(&Location { part, offset: 6, length: 4 }).unwrap(), b"6789");
            assert_eq!(&*file.read(&Location { part, offset: 1, length: 2 }).unwrap(), b"12");
        }
    }
}
