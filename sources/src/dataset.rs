//! A folder of Parquet files, as Spark, DuckDB and pyarrow write one table.

use std::path::{Path, PathBuf};

use percent_encoding::percent_decode;
use rscas_core::Result;
use walkdir::{DirEntry, WalkDir};

use crate::refusal::{bad_input, read_error};

/// Markers and checksums, which every reader of such folders passes over.
fn is_hidden(entry: &DirEntry) -> bool {
    entry.depth() > 0 && matches!(entry.file_name().as_encoded_bytes(), [b'.' | b'_', ..])
}

fn is_parquet(path: &Path) -> bool {
    path.extension().is_some_and(|own| {
        ["parquet", "parq", "pq"].iter().any(|known| own.eq_ignore_ascii_case(known))
    })
}

/// Whether a folder has Parquet files and no others. The first other file ends the search.
pub(crate) fn is_dataset(folder: &Path) -> bool {
    let entries = WalkDir::new(folder).into_iter().filter_entry(|entry| !is_hidden(entry));
    let mut files = entries
        .filter(|entry| !entry.as_ref().is_ok_and(|own| own.file_type().is_dir()))
        .peekable();
    files.peek().is_some()
        && files.all(|entry| entry.is_ok_and(|own| is_parquet(own.path())))
        && !is_delta(folder)
}

/// Its files include those that later versions have dropped.
fn is_delta(folder: &Path) -> bool {
    folder.join("_delta_log").is_dir()
}

/// Its files in order. Hive gives them no extension, so all count if none has one.
pub(crate) fn files(folder: &Path) -> Result<Vec<PathBuf>> {
    if is_delta(folder) {
        return Err(bad_input(
            "this is a Delta table, whose files hold deleted rows too; export it as plain Parquet",
        ));
    }
    let mut files = Vec::new();
    for entry in
        WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(|entry| !is_hidden(entry))
    {
        let entry = entry.map_err(|error| read_error(error.into()))?;
        files.extend((!entry.file_type().is_dir()).then(|| entry.into_path()));
    }
    let has_extensions = files.iter().any(|path| is_parquet(path));
    files.retain(|path| is_parquet(path) || !has_extensions);
    if files.is_empty() {
        Err(bad_input("it holds no Parquet file; --as folder indexes a folder"))
    } else {
        Ok(files)
    }
}

/// The columns that folders such as `year=2024` give to a file.
pub(crate) fn partitions(folder: &Path, file: &Path) -> Vec<(Vec<u8>, Vec<u8>)> {
    let labels = file.parent().and_then(|own| own.strip_prefix(folder).ok()).into_iter().flatten();
    let partition = |label: &std::ffi::OsStr| {
        let label = label.as_encoded_bytes();
        let (name, text) = label.split_at(memchr::memchr(b'=', label)?);
        let text = if text == b"=__HIVE_DEFAULT_PARTITION__" { &[] } else { &text[1..] };
        Some((percent_decode(name).collect(), percent_decode(text).collect()))
    };
    labels.filter_map(partition).collect()
}
