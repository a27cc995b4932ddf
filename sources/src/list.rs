//! Checks and names the sources before any is read, so that a mistake is found at once.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use crate::address::{as_remote, without_credentials};
use crate::dataset;
use crate::options::{SourceKind, SourceOptions};
use crate::refusal::{bad_argument, read_error};
use rscas_core::Result;
use rscas_core::internal::ErrorExt;
use rscas_core::message::printable;

/// One file, folder or repository.
#[derive(Default)]
pub(super) struct Source {
    /// Where it stands among the sources.
    pub(super) position: usize,
    pub(super) path: PathBuf,
    /// The path, fit for a message.
    pub(super) shown: String,
    /// Its own name, with no extension such as `.git` or `.csv.gz`.
    pub(super) name: String,
    /// As much of the end of its path as tells it from the other sources.
    pub(super) distinct_name: String,
    /// What goes before each of its paths: nothing, or labels that each start with `/`.
    pub(super) prefix: Vec<u8>,
    /// `Git` or `Folder` for a directory. What a file is shows only once it is open.
    pub(super) directory: Option<SourceKind>,
    /// The size of a regular file.
    pub(super) stored_bytes: Option<u64>,
    /// For a folder inside a work tree that is read as git: the top, and the way down from it.
    pub(super) within_work_tree: Option<(PathBuf, String)>,
    /// Whether it is one of a folder of Parquet files.
    pub(super) is_in_dataset: bool,
    /// The names and cells that its folders in a dataset stand for.
    pub(super) partitions: Vec<(Vec<u8>, Vec<u8>)>,
    /// What to say of how it was taken.
    pub(super) notice: Option<String>,
    counts_rows: AtomicBool,
}

impl Source {
    /// Says that it has no lines, but numbered rows.
    pub(super) fn count_rows(&self) {
        self.counts_rows.store(true, Ordering::Relaxed);
    }

    pub(super) fn counts_rows(&self) -> bool {
        self.counts_rows.load(Ordering::Relaxed)
    }

    /// What a place in it is called.
    pub(super) fn unit(&self) -> &'static str {
        if self.counts_rows() { "row" } else { "line" }
    }

    /// The labels that tell this reading of a repository from others.
    pub(super) fn scope(&self) -> Vec<u8> {
        let folder = self
            .within_work_tree
            .iter()
            .flat_map(|(_, folder)| [0].into_iter().chain(folder.bytes()));
        self.prefix.iter().copied().chain(folder).collect()
    }
}

pub(super) fn list(paths: &[PathBuf], options: &SourceOptions) -> Result<Vec<Source>> {
    if paths.iter().filter(|path| *path == Path::new("-")).count() > 1 {
        return Err(bad_argument("standard input can be read only once"));
    }
    let mut sources = Vec::new();
    for (position, path) in paths.iter().enumerate() {
        let shown = match path.as_os_str().as_encoded_bytes() {
            b"-" => "standard input".to_owned(),
            bytes => printable(&without_credentials(bytes)),
        };
        let source = inspect(position, path, &shown, options);
        sources.push(source.map_err(|error| error.within(shown))?);
    }
    let mut by_name = BTreeMap::new();
    for source in sources.iter().filter(|_| options.under_name) {
        if let Some(other) = by_name.insert(&source.name, source).filter(|o| o.path != source.path)
        {
            return Err(bad_argument(format!(
                "{} and {} have the same name; add them one at a time, each with its own --prefix",
                other.shown, source.shown
            )));
        }
    }
    tell_apart(&mut sources);
    let mut all = Vec::new();
    for source in sources {
        match source.directory {
            Some(SourceKind::Parquet) => {
                all.extend(files_of(&source).map_err(|error| error.within(&source.shown))?)
            }
            _ => all.push(source),
        }
    }
    all.iter_mut().enumerate().for_each(|(position, source)| source.position = position);
    Ok(all)
}

fn files_of(folder: &Source) -> Result<Vec<Source>> {
    let mut notice = folder.notice.clone();
    let source = |path: PathBuf| {
        Ok(Source {
            shown: printable(path.as_os_str().as_encoded_bytes()),
            name: folder.name.clone(),
            prefix: folder.prefix.clone(),
            stored_bytes: Some(path.metadata().map_err(read_error)?.len()),
            is_in_dataset: true,
            partitions: dataset::partitions(&folder.path, &path),
            notice: notice.take(),
            path,
            ..Source::default()
        })
    };
    dataset::files(&folder.path)?.into_iter().map(source).collect()
}

/// The top of the work tree that holds `folder`, and the way down from it.
fn work_tree_above(folder: &Path) -> Option<(PathBuf, String)> {
    let folder = folder.canonicalize().ok()?;
    let top = folder
        .ancestors()
        .find(|own| git_directory(own).is_some())
        .filter(|top| top.join(".git").exists())?;
    let labels: Option<Vec<_>> =
        folder.strip_prefix(top).ok()?.iter().map(|label| label.to_str()).collect();
    Some((
        top.to_owned(),
        labels.filter(|labels| labels.first().is_some_and(|own| *own != ".git"))?.join("/"),
    ))
}

fn inspect(position: usize, path: &Path, shown: &str, options: &SourceOptions) -> Result<Source> {
    let is_stdin = path == Path::new("-");
    let metadata = (!is_stdin).then(|| path.metadata()).transpose();
    let metadata =
        metadata.map_err(|error| as_remote(path).unwrap_or_else(|| read_error(error)))?;
    let is_directory = metadata.as_ref().is_some_and(|metadata| metadata.is_dir());
    let directory = match (is_directory, options.kind) {
        (false, Some(SourceKind::Git | SourceKind::Folder)) => {
            return Err(bad_argument("--as names a kind of folder, and this is not one"));
        }
        (false, _) => None,
        (true, None) if git_directory(path).is_some() => Some(SourceKind::Git),
        (true, None) if options.folder_value.is_none() && dataset::is_dataset(path) => {
            Some(SourceKind::Parquet)
        }
        (true, None) => Some(SourceKind::Folder),
        (true, kind @ Some(SourceKind::Git | SourceKind::Folder | SourceKind::Parquet)) => kind,
        (true, Some(_)) => {
            return Err(bad_argument("--as names a kind of file, and this is a folder"));
        }
    };
    let above =
        (is_directory && git_directory(path).is_none()).then(|| work_tree_above(path)).flatten();
    let notice = match (directory, options.kind) {
        (Some(SourceKind::Folder), None) if above.is_some() => {
            Some("indexed the files of this folder in a work tree; --as git indexes its history")
        }
        (Some(SourceKind::Parquet), None) => {
            Some("read its folder as one table; --as folder indexes the files themselves")
        }
        _ => None,
    };
    let name = if is_directory { directory_name(path) } else { file_stem(path) };
    if options.under_name && (is_stdin || name.is_empty()) {
        return Err(bad_argument("it has no name for --under-name; use --prefix"));
    }
    let asked_labels = options.prefix.iter().flat_map(|prefix| prefix.split('/'));
    let labels = asked_labels.chain(options.under_name.then_some(name.as_str()));
    let prefix = labels.filter(|label| !label.is_empty()).flat_map(|label| ["/", label]);
    Ok(Source {
        position,
        path: path.to_owned(),
        shown: shown.to_owned(),
        prefix: prefix.collect::<String>().into_bytes(),
        name,
        distinct_name: String::new(),
        directory,
        stored_bytes: metadata.filter(|metadata| metadata.is_file()).map(|file| file.len()),
        within_work_tree: above.filter(|_| directory == Some(SourceKind::Git)),
        notice: notice.map(str::to_owned),
        ..Source::default()
    })
}

/// Where git keeps the repository that `folder` is, or is the top of.
pub(super) fn git_directory(folder: &Path) -> Option<PathBuf> {
    let is_repository = |path: &Path| {
        path.join("HEAD").is_file()
            && (path.join("objects").is_dir() || path.join("commondir").is_file())
    };
    let inner = folder.join(".git");
    if inner.is_file() || is_repository(&inner) {
        Some(inner)
    } else {
        is_repository(folder).then(|| folder.to_owned())
    }
}

fn directory_name(path: &Path) -> String {
    // `.` and `..` have no name of their own, but a link has.
    let named = |path: &Path| {
        let path = if path.ends_with(".git") { path.parent()? } else { path };
        Some(path.file_name()?.to_string_lossy().into_owned())
    };
    let name = named(path).or_else(|| named(&path.canonicalize().ok()?)).unwrap_or_default();
    name.strip_suffix(".git").unwrap_or(&name).to_owned()
}

/// `path` without the extension of its compression.
pub(super) fn uncompressed_name(path: &Path) -> &Path {
    let is_compression = |extension: &std::ffi::OsStr| {
        ["gz", "zst", "zstd", "xz", "bz2"].iter().any(|known| extension.eq_ignore_ascii_case(known))
    };
    let is_compressed = path.extension().is_some_and(is_compression);
    Path::new(if is_compressed { path.file_stem() } else { path.file_name() }.unwrap_or_default())
}

fn file_stem(path: &Path) -> String {
    uncompressed_name(path).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// References are published, so they carry no more of a local path than they must.
fn tell_apart(sources: &mut [Source]) {
    let ending = |path: &Path, count: usize| {
        let mut labels: Vec<_> =
            path.iter().rev().take(count).map(|l| l.to_string_lossy()).collect();
        labels.reverse();
        labels.join("/")
    };
    let mut unnamed: Vec<_> = sources.iter_mut().filter(|s| s.path != Path::new("-")).collect();
    for count in 1.. {
        let mut owners = BTreeMap::<_, std::collections::BTreeSet<_>>::new();
        for source in &mut unnamed {
            source.distinct_name = ending(&source.path, count);
            owners.entry(source.distinct_name.clone()).or_default().insert(source.path.clone());
        }
        unnamed.retain(|source| {
            owners[&source.distinct_name].len() > 1 && source.path.iter().count() > count
        });
        if unnamed.is_empty() {
            break;
        }
    }
}
