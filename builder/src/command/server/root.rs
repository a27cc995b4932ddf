//! Maps a URL's path to a file inside the served folder, and never to one outside it.

use rscas_core::internal::ErrorExt;
use std::fs::File;
use std::path::{Path, PathBuf};

use crate::{Error, ErrorCode, Result};

pub(super) struct Root {
    /// Canonical, so that a canonical path below it starts with it.
    root: PathBuf,
}

impl Root {
    pub fn open(path: &Path) -> Result<Self> {
        let refuse = |code, cause: &dyn std::fmt::Display| {
            Error::new(code, format!("cannot serve {}: {cause}", path.display()))
        };
        match path.canonicalize() {
            Ok(root) if root.is_dir() => Ok(Self { root }),
            Ok(_) => Err(refuse(ErrorCode::BadArgument, &"it is not a folder")),
            Err(error) => Err(refuse(ErrorCode::NotFound, &error)),
        }
    }

    /// Opens the regular file at a decoded, relative path, and gives its length.
    pub fn file(&self, path: &str) -> Option<(File, u64)> {
        // A leading dot covers `..` and hidden files. `\` and `:` mean something to Windows.
        let is_plain = |label: &str| {
            !label.is_empty() && !label.starts_with('.') && !label.contains(['\\', ':', '\0'])
        };
        if !path.split('/').all(is_plain) {
            return None;
        }
        let target = self.root.join(path).canonicalize().ok()?;
        // Asked before opening, since opening a named pipe would block.
        if !target.starts_with(&self.root) || !target.is_file() {
            return None;
        }
        let file = File::open(target).ok()?;
        let length = file.metadata().ok()?.len();
        Some((file, length))
    }
}
